"""Where a view shows a feature, so that an arrow can point at it. Points are complex, in model mm from its centre."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import FreeCAD
import Part

from ..host.objects import DocumentObject, View
from ..model.features import SAME_MM, Width
from ..model.parts import Placed
from ..model.surfaces import Cylinder, Matrix, Plane, Shape, Vector
from ..tracing.trace import Tracer
from ..tracing.viewpoint import Viewpoint
from .anchors import point_on
from .features import Curved, Feature

_SQUARE = 1e-4
_STOPS = (0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92)
_CLEAR_MM = 0.02


class Outline(NamedTuple):
    """A line from `start` to `end` with the material behind `normal`, or a circle of `radius` about `start`.

    A circle's `normal` is 1 for a shaft and -1 for a hole. `spots` are places along the outline, from 0 to 1, each
    with a point of the surface in the view's coordinates. `facing` marks a point on a surface that faces the viewer,
    and `slanted` the side of a cylinder that is seen askew.
    """

    start: complex
    end: complex
    normal: complex
    spots: tuple[tuple[float, Vector], ...]
    radius: float = 0.0
    facing: bool = False
    slanted: bool = False

    def at(self, share: float) -> tuple[complex, complex]:
        """The point and the normal."""
        if self.radius:
            outwards = cmath.rect(1, 2 * math.pi * share)
            return self.start + self.radius * outwards, self.normal * outwards
        return self.start + share * (self.end - self.start), self.normal

    def share_at(self, point: complex) -> float:
        """That of the nearest place, on a line also beyond its ends."""
        if self.radius:
            return cmath.phase(point - self.start) / (2 * math.pi) % 1
        return ((point - self.start) / (self.end - self.start)).real if self.end != self.start else 0.0


class Scene:
    """What one view shows of its parts."""

    def __init__(self, view: View, viewpoint: Viewpoint, tracer: Tracer) -> None:
        self.view, self.viewpoint, self.library = view, viewpoint, tracer.library
        self.placed = [each for each in tracer.parts(view) if abs(each.matrix.determinant() - 1) < 1e-6]
        self.parts = list(dict.fromkeys(each.part for each in self.placed))
        self._edge_on: dict[tuple[object, ...], dict[str, Outline]] = {}

    def outlines(self, placed: Placed, feature: Feature) -> dict[str, Outline]:
        """By names that last while the feature and the view's direction do."""
        matrix, shape = self.viewpoint.matrix.multiply(placed.matrix), self.library.geometry(placed.part).shape
        if isinstance(feature, Width):
            planes = sorted((feature.first, feature.second), key=lambda each: each.direction.dot(feature.direction))
            found = (self.outlines(placed, each).get("edge") for each in planes)
            return {f"flank{index}": each for index, each in enumerate(found) if each}
        faces = [shape.getElement(f"Face{number}") for number in feature.faces]
        if isinstance(feature, Cylinder):
            lines = _of_cylinder(feature.moved(matrix), self.viewpoint.cut)
        elif isinstance(feature, Curved):
            lines = dict(_of_curved(faces[0], matrix))
        else:
            if (key := (placed.part, matrix.A, feature.faces)) not in self._edge_on:
                self._edge_on[key] = _of_plane(feature.moved(matrix), faces, matrix, self.viewpoint.cut)
            lines = self._edge_on[key]
        if not lines and isinstance(feature, Plane | Curved):
            point = point_on(faces[0])
            seen = matrix.multiply(point)
            if (matrix.multiply(point + faces[0].normalAt(*faces[0].Surface.parameter(point))) - seen).z > 0.2:
                lines = {
                    "face": Outline(_flat(seen), _flat(seen), cmath.rect(1, math.pi / 3), ((0, seen),), facing=True)
                }
        return {name: each for name, each in lines.items() if any(self._is_drawn(spot) for _, spot in each.spots)}

    def has(self, placed: Placed, feature: Feature, spot: Vector) -> bool:
        """Whether a spot is drawn and lies on the feature, which a keyway or a flat may have cut away."""
        if not isinstance(feature, Cylinder) or not self._is_drawn(spot):
            return self._is_drawn(spot)
        shape = self.library.geometry(placed.part).shape
        vertex = Part.Vertex(self.viewpoint.matrix.multiply(placed.matrix).inverse().multiply(spot))
        return any(shape.getElement(f"Face{n}").distToShape(vertex)[0] < 10 * SAME_MM for n in feature.faces)

    def is_shared(self, placed: Placed, feature: Feature, outline: Outline) -> bool:
        """Whether another plane lies level with a plane, and is seen as the same line."""
        if not isinstance(feature, Plane) or outline.facing:
            return False
        matrix = self.viewpoint.matrix.multiply(placed.matrix)
        for other in self.library.geometry(placed.part).planes:
            is_level = abs((other.centre - feature.centre).dot(feature.direction)) < SAME_MM
            if other.faces != feature.faces and is_level and other.direction.dot(feature.direction) > 1 - _SQUARE:
                shares = [outline.share_at(_flat(matrix.multiply(corner))) for corner in other.corners]
                if min(shares) < 0.9 and max(shares) > 0.1:
                    return True
        return False

    def is_visible(self, spot: Vector, normal: complex) -> bool:
        """Whether nothing lies between the viewer and the air just beside a spot."""
        start = spot + FreeCAD.Vector(normal.real, normal.imag, 1) * _CLEAR_MM
        top = min(self.viewpoint.cut, max(box.ZMax for _, box in self._faces) + 1)
        ahead = [
            face
            for face, box in self._faces
            if box.XMin <= start.x <= box.XMax and box.YMin <= start.y <= box.YMax and box.ZMax > start.z
        ]
        if top - start.z < _CLEAR_MM or not ahead:
            return True
        ray = Part.makeLine(start, FreeCAD.Vector(start.x, start.y, top))
        return bool(Part.makeCompound(ahead).distToShape(ray)[0] > _CLEAR_MM / 20)

    def _is_drawn(self, spot: Vector) -> bool:
        radius = getattr(self.view, "Radius", math.inf)
        return bool(spot.z < self.viewpoint.cut + SAME_MM and abs(_flat(spot)) < float(radius))

    @cached_property
    def _faces(self) -> list[tuple[Shape, FreeCAD.BoundBox]]:
        found = []
        for placed in self.placed:
            shape = Part.Shape(self.library.geometry(placed.part).shape)
            shape.Placement = FreeCAD.Placement(self.viewpoint.matrix.multiply(placed.matrix))
            found += [(face, face.optimalBoundingBox(False)) for face in shape.Faces]
        return found


class Scenes:
    """Remembers the views that it has read. Make a new one after any change."""

    def __init__(self, tracer: Tracer) -> None:
        self.tracer = tracer
        self._scenes: dict[DocumentObject, Scene | None] = {}

    def of(self, view: View) -> Scene | None:
        """None for a view that is empty, or not one parallel projection."""
        if view not in self._scenes:
            try:
                viewpoint = self.tracer.viewpoints.of(view)
            except (Part.OCCError, FreeCAD.Base.FreeCADError, ValueError):
                viewpoint = None
            self._scenes[view] = Scene(view, viewpoint, self.tracer) if viewpoint else None
        return self._scenes[view]


def _flat(point: Vector) -> complex:
    return complex(point.x, point.y)


def _of_cylinder(seen: Cylinder, cut: float) -> dict[str, Outline]:
    radius, sense = seen.size / 2, 1 if seen.side == "shaft" else -1
    if abs(seen.direction.z) > 1 - _SQUARE**2:
        depth = max(min(seen.centre.z + seen.length / 2, cut), seen.centre.z - seen.length / 2)
        centre = _flat(seen.centre)
        rim = ((step / 24, centre + cmath.rect(radius, step * math.pi / 12)) for step in range(24))
        spots = tuple((share, FreeCAD.Vector(point.real, point.imag, depth)) for share, point in rim)
        return {"circle": Outline(centre, centre, sense, spots, radius)}
    across, lines = seen.direction.cross(FreeCAD.Vector(0, 0, 1)).normalize(), {}
    for name, side in (("left", across), ("right", -across)):
        start, along = seen.centre + side * radius - seen.direction * (seen.length / 2), seen.direction * seen.length
        spots = tuple((share, start + along * share) for share in _STOPS)
        lines[name] = Outline(
            _flat(start), _flat(start + along), sense * _flat(side), spots, slanted=abs(seen.direction.z) > _SQUARE
        )
    return lines


def _of_plane(seen: Plane, faces: list[Shape], matrix: Matrix, cut: float) -> dict[str, Outline]:
    if abs(seen.direction.z) > _SQUARE:
        return {}
    normal = _flat(seen.direction) / abs(_flat(seen.direction))
    edges = (edge for face in faces for edge in face.Edges if edge.Length > SAME_MM)
    points = [matrix.multiply(point) for edge in edges for point in edge.discretize(25)]
    places = [((complex(point[0], point[1]) / normal).imag, point) for point in points if point[2] < cut + SAME_MM]
    low, high = min((at for at, _ in places), default=0), max((at for at, _ in places), default=0)
    if high - low < SAME_MM:
        return {}
    spots, shares = [], [((at - low) / (high - low), point) for at, point in places]
    for stop in _STOPS:
        if near := [each for each in shares if -0.07 < each[0] - stop < 0.07]:
            spots.append(min(near, key=lambda each: (-round(each[1][2], 3), abs(each[0] - stop))))
    level = (_flat(seen.centre) / normal).real
    return {"edge": Outline(complex(level, low) * normal, complex(level, high) * normal, normal, tuple(spots))}


def _of_curved(face: Shape, matrix: Matrix) -> Iterator[tuple[str, Outline]]:
    """Those of a grid of points at which the surface is seen edge-on."""
    u0, u1, v0, v1 = face.ParameterRange
    for column in range(9):
        for row in (4, 2, 6, 0, 8):
            u, v = u0 + (u1 - u0) * column / 8, v0 + (v1 - v0) * row / 8
            try:
                point, normal = face.valueAt(u, v), face.normalAt(u, v)
            except (Part.OCCError, FreeCAD.Base.FreeCADError):
                continue
            seen = matrix.multiply(point)
            normal = matrix.multiply(point + normal) - seen
            is_corner = row in (0, 8) and isinstance(face.Surface, Part.Cone | Part.Toroid)
            if abs(normal.z) < 0.02 and not is_corner and face.isPartOfDomain(u, v):
                outwards = _flat(normal) / abs(_flat(normal))
                yield f"{column},{row}", Outline(_flat(seen), _flat(seen), outwards, ((0, seen),))
