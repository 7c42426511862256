"""Which flat faces of different parts lie on each other, or face each other across a small gap."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import FreeCAD
import numpy
import Part

from ..assembly.neighbours import near_pairs
from ..host.objects import DocumentObject
from ..model.features import SAME_MM, common_extent
from ..model.parts import Library, Placed
from ..model.surfaces import Matrix, Plane, Shape, Vector

TOUCHING_MM = 2 * SAME_MM
# Faces that are further past each other are mostly the two ends of a height, and need a closer look.
SLIGHT_OVERLAP_MM = 2.0
# A narrower rim of common material is a press fit that is modelled with its interference.
_RIM_MM = 0.1
_ANGLE = 1e-4
_INSIDE_MM = 0.02
_MOST_EDGES = 12


class Facing(NamedTuple):
    """The plane of the placed part number `low` looks along `direction` at that of `high`, which may lie beside it.

    The gap is negative where the two have gone past each other.
    """

    low: int
    low_plane: Plane
    high: int
    high_plane: Plane
    gap_mm: float
    direction: tuple[float, float, float]


class Contacts:
    def __init__(self, placed: Sequence[Placed], library: Library) -> None:
        self._placed, self._library = placed, library
        self._flats: dict[int, _Flat] = {}
        self._overlaps: dict[object, bool] = {}

    def facing(self, most_mm: float, along: Vector | None = None, least_mm: float = 0.0) -> list[Facing]:
        """In every direction, or only `along` one. Ask `overlap` about those that matter, as that is slow."""
        planes, at, normals, corners = self._spread()
        ahead = numpy.array(tuple(along) if along else (0.2718281, 0.5772156, 0.8414709))
        rows = numpy.flatnonzero(numpy.linalg.norm(numpy.cross(normals, ahead), axis=1) < (_ANGLE if along else 2))
        normals, corners, at = normals[rows], corners[rows], at[rows]
        # Each plane is moved out by half the gap, so that the search need not reach as far sideways too.
        reaching = numpy.concatenate([corners[:, :2], corners[:, 2:] + normals[:, None] * most_mm / 2], axis=1)
        reaching = numpy.concatenate([reaching, corners[:, 2:] + normals[:, None] * least_mm / 2], axis=1)
        low, high = near_pairs(normals, reaching, normals @ ahead > 0, _ANGLE, TOUCHING_MM)
        gaps = numpy.einsum("nj,nj->n", corners[high].mean(axis=1) - corners[low].mean(axis=1), normals[low])
        solids = numpy.array([planes[row].solid for row in rows.tolist()])
        keep = (gaps >= least_mm - TOUCHING_MM) & (gaps <= most_mm + TOUCHING_MM)
        keep &= numpy.linalg.norm(normals[low] + normals[high], axis=1) < _ANGLE
        keep &= (at[low] != at[high]) | (solids[low] != solids[high])
        order = numpy.lexsort((high[keep], low[keep]))
        low, high, gaps = low[keep][order], high[keep][order], gaps[keep][order]
        return list(
            map(
                Facing,
                *(at[low].tolist(), [planes[row] for row in rows[low].tolist()]),
                *(at[high].tolist(), [planes[row] for row in rows[high].tolist()]),
                *(numpy.where(abs(gaps) > TOUCHING_MM, gaps, 0).round(6).tolist(), map(tuple, normals[low].tolist())),
            )
        )

    def overlap(self, facing: Facing) -> bool:
        """Whether the two faces have an area in common. Parts that are merely level have none."""
        low, high = self._placed[facing.low], self._placed[facing.high]
        matrix = low.matrix.inverse().multiply(high.matrix)
        key = id(facing.low_plane), id(facing.high_plane), *_cell(matrix)
        if key not in self._overlaps:
            matrix.move(facing.low_plane.direction * -facing.gap_mm)
            one, other = self._flat(low.part, facing.low_plane), self._flat(high.part, facing.high_plane)
            self._overlaps[key] = _overlap(one, other, matrix) and (facing.gap_mm >= 0 or self._collide(facing))
        return self._overlaps[key]

    def are_buried(self, facing: Facing) -> bool:
        """Whether each of two faces that have passed each other lies in the other's solid."""
        ways = (*facing[:2], facing.high, facing.high_plane.solid), (*facing[2:4], facing.low, facing.low_plane.solid)
        low, high = self._placed[facing.low], self._placed[facing.high]
        matrix = low.matrix.inverse().multiply(high.matrix)
        key = "buried", id(facing.low_plane), id(facing.high_plane), *_cell(matrix)
        if key not in self._overlaps:
            matrix.move(facing.low_plane.direction * -facing.gap_mm)
            one, other = self._flat(low.part, facing.low_plane), self._flat(high.part, facing.high_plane)
            self._overlaps[key] = _overlap(one, other, matrix) and all(self.cuts(*each) for each in ways)
        return self._overlaps[key]

    def deepest(self, facing: Facing) -> Facing:
        """The faces of the same two solids that have run furthest into each other that way; else those given."""
        direction = FreeCAD.Vector(*facing.direction)

        def levels(at: int, plane: Plane) -> list[tuple[Plane, float]]:
            own = self._placed[at]
            return [
                (each, own.matrix.multiply(each.centre).dot(direction))
                for each in self._library.geometry(own.part).planes
                if each.solid == plane.solid and each.direction.distanceToPoint(plane.direction) < _ANGLE
            ]

        pairs = itertools.product(levels(*facing[:2]), levels(*facing[2:4]))
        deeper = [
            facing._replace(low_plane=low, high_plane=high, gap_mm=round(end - start, 6))
            for (low, start), (high, end) in pairs
            if end - start < -SLIGHT_OVERLAP_MM
        ]
        deeper.sort(key=lambda each: each.gap_mm)
        return next((each for each in deeper if self.are_buried(each)), facing)

    def cuts(self, at: int, plane: Plane, other: int, solid: int) -> bool:
        """Whether a plane of one placed part passes through the material of a solid of another."""
        own, cut = self._placed[at], self._placed[other]
        matrix = cut.matrix.inverse().multiply(own.matrix)
        key = id(plane), cut.part, solid, *_cell(matrix)
        if key not in self._overlaps:
            # Drawn back into its own part, so that a face which merely touches cuts nothing.
            matrix.move(plane.moved(matrix).direction * -2 * TOUCHING_MM)
            geometry, faces = self._library.geometry(cut.part), Part.makeCompound(self._flat(own.part, plane).faces)
            self._overlaps[key] = faces.BoundBox.transformed(matrix).intersect(geometry.box) and _cuts(
                faces, matrix, (geometry.shape.Solids or geometry.shape.Shells)[solid]
            )
        return self._overlaps[key]

    def _collide(self, facing: Facing) -> bool:
        """Whether both parts have material between their faces. The two sides of a stack of shims have not."""
        sides = [(self._placed[facing.low], facing.low_plane), (self._placed[facing.high], facing.high_plane)]
        for (own, plane), (other, opposite) in (sides, sides[::-1]):
            matrix, shape = other.matrix.inverse().multiply(own.matrix), self._library.geometry(other.part).shape
            solid, flat = (shape.Solids or shape.Shells)[opposite.solid], self._flat(other.part, opposite)
            for point in self._flat(own.part, plane).points():
                is_across = flat.contains(matrix.multiply(point + plane.direction * facing.gap_mm))
                if is_across and solid.isInside(matrix.multiply(point - plane.direction * SAME_MM), 1e-6, False):
                    return True
        return False

    def _flat(self, part: DocumentObject, plane: Plane) -> _Flat:
        if id(plane) not in self._flats:
            self._flats[id(plane)] = _Flat(plane, self._library.geometry(part).shape)
        return self._flats[id(plane)]

    def _spread(self) -> tuple[list[Plane], numpy.ndarray, numpy.ndarray, numpy.ndarray]:
        """Every plane at every placement of its part."""
        by_part = defaultdict(list)
        for index, each in enumerate(self._placed):
            by_part[each.part].append(index)
        own: list[Plane] = []
        rows: list[int] = []
        owners: list[int] = []
        for part, indices in by_part.items():
            planes = self._library.geometry(part).planes
            for index in indices:
                rows += range(len(own), len(own) + len(planes))
                owners += [index] * len(planes)
            own += planes
        at = numpy.array(owners, dtype=int)
        matrices = numpy.array([each.matrix.A for each in self._placed]).reshape(-1, 4, 4)[at]
        table = numpy.array([[(v.x, v.y, v.z) for v in (each.direction, *each.corners)] for each in own])
        moved = numpy.einsum("nij,nkj->nki", matrices[:, :3, :3], table.reshape(-1, 5, 3)[rows])
        normals = moved[:, 0] / numpy.maximum(numpy.linalg.norm(moved[:, 0], axis=1), 1e-12)[:, None]
        return [own[row] for row in rows], at, normals, moved[:, 1:] + matrices[:, None, :3, 3]


class _Flat:
    def __init__(self, plane: Plane, shape: Shape) -> None:
        self.plane, self.faces = plane, [shape.getElement(f"Face{face}") for face in plane.faces]

    @cached_property
    def ring(self) -> tuple[Vector, float, float] | None:
        """The centre and the two radii of a disc or a ring."""
        edges = self.faces[0].Edges
        if self.faces[1:] or len(edges) > 2 or not all(edge.isClosed() for edge in edges):
            return None
        circles = [edge.Curve for edge in edges]
        if not all(isinstance(each, Part.Circle) for each in circles):
            return None
        if circles[0].Center.distanceToPoint(circles[-1].Center) > SAME_MM:
            return None
        inner, outer = sorted([0.0, *(each.Radius for each in circles)])[-2:]
        return circles[0].Center, inner, outer

    def contains(self, point: Vector) -> bool:
        if ring := self.ring:
            return bool(ring[1] < point.distanceToPoint(ring[0]) < ring[2])
        return any(face.isPartOfDomain(*face.Surface.parameter(point)) for face in self.faces)

    def points(self) -> Iterator[Vector]:
        """Some that lie just inside the edges."""
        for edge in self.faces[0].Edges[:_MOST_EDGES]:
            at = edge.FirstParameter + 0.43 * (edge.LastParameter - edge.FirstParameter)
            if not edge.Degenerated:
                aside = edge.tangentAt(at).cross(self.plane.direction) * _INSIDE_MM
                yield from filter(self.contains, (edge.valueAt(at) + aside, edge.valueAt(at) - aside))


def _cell(matrix: Matrix) -> list[int]:
    return [math.floor(each * 1e4 + 0.3183) for each in matrix.A[:12]]


def _cuts(faces: Shape, matrix: Matrix, solid: Shape) -> bool:
    moved = faces.copy()
    moved.transformShape(matrix, True)
    return any(2 * each.Area > _RIM_MM * each.Length for each in moved.common(solid).Faces)


def _overlap(one: _Flat, other: _Flat, matrix: Matrix) -> bool:
    """`matrix` lays the other into the plane of the one."""
    if min(common_extent(one.plane, other.plane.moved(matrix))) < SAME_MM:
        return False
    if one.ring and other.ring and abs(abs(matrix.determinant()) - 1) < 1e-6:
        apart = one.ring[0].distanceToPoint(matrix.multiply(other.ring[0]))
        (inner, outer), (least, most) = one.ring[1:], other.ring[1:]
        return bool(min(outer + most - apart, apart + most - inner, apart + outer - least) > SAME_MM)
    back = matrix.inverse()
    if any(one.contains(matrix.multiply(each)) for each in other.points()):
        return True
    if any(other.contains(back.multiply(each)) for each in one.points()):
        return True
    moved = Part.makeCompound(other.faces).copy()
    moved.transformShape(matrix, True)
    return bool(Part.makeCompound(one.faces).common([moved], 2 * TOUCHING_MM).Area > SAME_MM)
