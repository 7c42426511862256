"""The features of a view's parts as that view shows them, indexed by size and place."""

from __future__ import annotations

import bisect
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import FreeCAD
import Part

from ..model import surfaces
from ..model.features import HALF_DEGREES, SAME_MM, Geometry, SizeFeature, axis_key, width_between
from ..model.parts import Library, Placed
from ..model.surfaces import Cylinder, Matrix, Plane, Vector
from .viewpoint import Viewpoint

# A projected edge is exact to far better than this, unless TechDraw has fitted it with a spline.
SIZE_MM = 2e-3
SQUARE = 1e-4


class Hit(NamedTuple):
    """`feature` is in its part's coordinates, and `seen` is a cylinder in the view's."""

    placed: Placed
    feature: SizeFeature
    seen: Cylinder | None = None


class Seen:
    def __init__(self, viewpoint: Viewpoint, parts: list[Placed], library: Library) -> None:
        self.viewpoint = viewpoint
        self._parts: list[tuple[Placed, Geometry, Matrix]] = [
            (each, library.geometry(each.part), viewpoint.matrix.multiply(each.matrix)) for each in parts
        ]
        self._levels: dict[tuple[float, float], tuple[list[float], list[tuple[int, Plane, Plane]]]] = {}

    def circles(self, size: float, centre: Vector) -> list[Hit]:
        """The cylinders that are seen end-on as this circle, the nearest first."""
        slack, found, x, y = min(self.viewpoint.slack, size / 4), [], centre[0], centre[1]
        for places, cylinders in self._of_size(size):
            for hit, seen in cylinders[bisect.bisect(places, x - slack) : bisect.bisect(places, x + slack)]:
                if abs(seen.centre[1] - y) < slack and abs(seen.direction[2]) > 1 - SQUARE**2:
                    found.append((hit, seen))
        if found[1:]:
            found.sort(key=lambda each: -each[1].centre.z - each[1].length / 2)
        return [hit for hit, _ in found]

    def cylinders_between(self, size: float, ends: tuple[Vector, Vector], along: Vector) -> Iterator[Hit]:
        """The cylinders whose outlines pass through both ends of a distance that is measured `along`."""
        across, middle = FreeCAD.Vector(-along.y, along.x, 0), (ends[0] + ends[1]) / 2
        slack = self.viewpoint.slack
        for _, cylinders in self._of_size(size):
            for hit, seen in cylinders:
                if abs((middle - seen.centre).dot(along)) > min(slack, size / 4):
                    continue
                reach = abs(seen.direction.dot(across)) * seen.length / 2 + slack
                if (
                    abs(seen.direction.dot(along)) < SQUARE
                    and seen.span >= HALF_DEGREES
                    and all(abs((end - seen.centre).dot(across)) < reach for end in ends)
                ):
                    yield hit

    def nearest_the_cut(self, hits: list[Hit]) -> list[Hit]:
        """A section shows the cylinders that it cuts through, and hides those behind them."""
        cut = [hit for hit in hits if hit.seen and hit.seen.centre.z + _depth(hit.seen) > self.viewpoint.cut]
        return cut or hits

    def widths_between(self, size: float, ends: tuple[Vector, Vector], along: Vector) -> Iterator[Hit]:
        """The widths whose planes pass through the ends of a distance."""
        for (index, first, one), (other, second, two) in itertools.product(*(self._planes_at(e, along) for e in ends)):
            fits = index == other and abs(abs((one.centre - two.centre).dot(along)) - size) < SIZE_MM
            if fits and (width := width_between(first, second)):
                yield Hit(self._parts[index][0], width)

    def rounded_edges(self, radius: float, centre: Vector) -> Iterator[bool]:
        """For each torus that is seen in profile as an arc about this centre, whether it rounds off an edge."""
        for minor, major, middle, axis, convex in self._tori:
            if abs(minor - radius) < SIZE_MM and abs(axis.z) < SQUARE:
                offset = centre - FreeCAD.Vector(middle.x, middle.y, 0)
                if max(abs(offset.dot(axis)), abs(offset.cross(axis).Length - major)) < self.viewpoint.slack:
                    yield convex

    def _of_size(self, size: float) -> list[tuple[list[float], list[tuple[Hit, Cylinder]]]]:
        sizes, groups = self._cylinders
        return groups[bisect.bisect(sizes, size - SIZE_MM) : bisect.bisect(sizes, size + SIZE_MM)]

    @cached_property
    def _cylinders(self) -> tuple[list[float], list[tuple[list[float], list[tuple[Hit, Cylinder]]]]]:
        by_size = defaultdict(list)
        for placed, geometry, matrix in self._parts:
            for cylinder in (*geometry.cylinders, *geometry.cone_ends):
                seen = cylinder.moved(matrix)
                if self.viewpoint.cut == math.inf or seen.centre.z - _depth(seen) < self.viewpoint.cut - SAME_MM:
                    by_size[seen.size].append((Hit(placed, cylinder, seen), seen))
        sizes = sorted(by_size)
        groups = [by_size[size] for size in sizes]
        for group in groups:
            group.sort(key=lambda each: each[1].centre[0])
        return sizes, [([seen.centre[0] for _, seen in group], group) for group in groups]

    def _planes_at(self, point: Vector, along: Vector) -> list[tuple[int, Plane, Plane]]:
        key = round(along.x, 6), round(along.y, 6)
        if key not in self._levels:
            edge_on = [each for each in self._planes if each[2].direction.cross(along).Length < SQUARE]
            edge_on.sort(key=lambda each: each[2].centre.dot(along))
            self._levels[key] = [each[2].centre.dot(along) for each in edge_on], edge_on
        levels, planes = self._levels[key]
        across, slack = FreeCAD.Vector(-along.y, along.x, 0), self.viewpoint.slack
        low, high = (bisect.bisect(levels, point.dot(along) + offset) for offset in (-slack, slack))
        found = []
        for each in planes[low:high]:
            places = [(corner - point).dot(across) for corner in each[2].corners]
            if min(places) < slack and max(places) > -slack:
                found.append(each)
        return found

    @cached_property
    def _planes(self) -> list[tuple[int, Plane, Plane]]:
        every = (
            (index, plane, plane.moved(matrix))
            for index, (_, geometry, matrix) in enumerate(self._parts)
            for plane in geometry.planes
        )
        return [each for each in every if min(corner.z for corner in each[2].corners) < self.viewpoint.cut - SAME_MM]

    @cached_property
    def _tori(self) -> list[tuple[float, float, Vector, Vector, bool]]:
        found = []
        for _, geometry, outer in self._parts:
            for solid, inner in geometry.solids:
                matrix = outer.multiply(inner)
                for face, surface, _ in solid.faces:
                    if isinstance(surface, Part.Toroid):
                        centre = matrix.multiply(surface.Center)
                        axis = (matrix.multiply(surface.Center + surface.Axis) - centre).normalize()
                        convex = surfaces.is_convex_torus(face, surface)
                        found.append((surface.MinorRadius, surface.MajorRadius, centre, axis, convex))
        return found


def round_sizes(geometry: Geometry) -> list[float] | None:
    """Every diameter that could be dimensioned on a shape. None where it has surfaces that may have any."""
    sizes = [each.size for each in geometry.cylinders]
    for solid, _ in geometry.solids:
        for _, surface, _ in solid.faces:
            if surface is None or isinstance(surface, Part.SurfaceOfRevolution):
                return None
            if isinstance(surface, Part.Sphere):
                sizes.append(2 * surface.Radius)
            elif isinstance(surface, Part.Toroid):
                major, minor = surface.MajorRadius, surface.MinorRadius
                sizes += [2 * minor, 2 * major, 2 * (major + minor), 2 * abs(major - minor)]
    for edge in geometry.shape.Edges:
        try:
            curve = edge.Curve
        except TypeError:
            continue
        if isinstance(curve, Part.Circle):
            sizes.append(2 * curve.Radius)
        elif isinstance(curve, Part.BSplineCurve) and edge.isClosed():
            sizes.append(edge.Length / math.pi)
    return sizes


def can_be_cut_to(geometry: Geometry, size: float) -> bool:
    """Whether a section may cut a new circle of this diameter from a cone, a sphere or a torus."""
    for solid, _ in geometry.solids:
        for face, surface, _ in solid.faces:
            if isinstance(surface, Part.Cone):
                corners = itertools.product(face.ParameterRange[:2], face.ParameterRange[2:])
                radii = [face.valueAt(u, v).distanceToLine(surface.Center, surface.Axis) for u, v in corners]
            elif isinstance(surface, Part.Sphere):
                radii = [0, surface.Radius]
            elif isinstance(surface, Part.Toroid):
                radii = [surface.MajorRadius + sense * surface.MinorRadius for sense in (-1, 1)]
            else:
                continue
            if min(radii) <= size / 2 <= max(radii):
                return True
    return False


def is_pitch_circle(geometry: Geometry, size: float, slack: float) -> bool:
    """Whether holes or pins lie on a circle of this diameter: about another axis, or about their own middle."""
    axes = list({axis_key(each): each for each in geometry.cylinders}.values())
    if len(axes) > 300:
        return True
    for first, second in itertools.combinations(axes, 2):
        if first.direction.cross(second.direction).Length < SQUARE:
            apart = (second.centre - first.centre).cross(first.direction).Length
            if min(abs(apart - size), abs(2 * apart - size)) < slack:
                return True
    patterns = defaultdict(list)
    for each in geometry.cylinders:
        patterns[each.side, each.size].append(each)
    for pattern in patterns.values():
        middle = sum((each.centre for each in pattern), FreeCAD.Vector()) / len(pattern)
        if any(abs(2 * (each.centre - middle).cross(each.direction).Length - size) < slack for each in pattern):
            return True
    return False


def _depth(seen: Cylinder) -> float:
    """How far a cylinder reaches from its centre towards the viewer."""
    slant = abs(seen.direction.z)
    return slant * seen.length / 2 + max(0.0, 1 - slant**2) ** 0.5 * seen.size / 2
