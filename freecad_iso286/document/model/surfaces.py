"""Reading single faces: which lie on a cylinder, a plane or a torus, and on which side the material is."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

import FreeCAD
import Part

from ...engine.classes import Feature
from ...engine.numbers import snap
from ..host import direct

Vector: TypeAlias = Any
Matrix: TypeAlias = Any
Shape: TypeAlias = Any

FREE_FORM = (Part.BSplineSurface, Part.BezierSurface, Part.SurfaceOfExtrusion, Part.SurfaceOfRevolution)
# How far a free-form face may lie from the cylinder or plane that it is taken for.
FORM_ERROR_MM = 1e-3
# No axis that anybody models is square to this, so it tells the two senses of every axis apart.
_SKEW = FreeCAD.Vector(0.2718281, 0.5772156, 0.8414709)


class Cylinder(NamedTuple):
    """Adjoining faces on one cylinder. `centre` is halfway along the axis, and `faces` count from 1.

    `span` is the angle in degrees that the faces reach round: 360 less their widest opening.
    """

    side: Feature
    size: float
    centre: Vector
    direction: Vector
    length: float
    span: float
    faces: tuple[int, ...]
    solid: int

    def moved(self, matrix: Matrix) -> Cylinder:
        centre = matrix.multiply(self.centre)
        direction = matrix.multiply(self.centre + self.direction) - centre
        scale = direction.Length
        size, length = snap(self.size * scale), self.length * scale
        return Cylinder(self.side, size, centre, one_sense(direction / scale), length, *self[5:])


class Plane(NamedTuple):
    """Adjoining faces in one plane. `direction` points out of the material; the four `corners` enclose the faces."""

    direction: Vector
    corners: tuple[Vector, ...]
    faces: tuple[int, ...]
    solid: int

    @property
    def centre(self) -> Vector:
        return (self.corners[0] + self.corners[2]) / 2

    def moved(self, matrix: Matrix) -> Plane:
        corners = tuple(matrix.multiply(corner) for corner in self.corners)
        direction = matrix.multiply(self.corners[0] + self.direction) - corners[0]
        return Plane(direction.normalize(), corners, self.faces, self.solid)


class Arc(NamedTuple):
    """One cylindrical face, with the direction from the axis to its middle."""

    cylinder: Cylinder
    middle: Vector


def one_sense(direction: Vector) -> Vector:
    return direction if direction * _SKEW > 0 else -direction


def square_to(direction: Vector) -> tuple[Vector, Vector]:
    """Two unit vectors that are square to a direction and to each other."""
    first = direction.cross(_SKEW).normalize()
    return first, direction.cross(first)


def surface_of(face: Shape) -> Any:
    """None for the kinds of surface that FreeCAD has no Python type for."""
    try:
        return direct.surface(face)
    except (TypeError, Part.OCCError):
        return None


def surfaces_of(faces: list[Shape]) -> list[Any]:
    try:
        return list(map(direct.surface, faces))
    except (TypeError, Part.OCCError):
        return list(map(surface_of, faces))


def read_arc(face: Shape, surface: Any, index: int) -> Arc:
    return read_arcs([face], [surface], [index])[0]


def read_arcs(faces: Sequence[Shape], surfaces: Sequence[Any], indices: Iterable[int]) -> list[Arc]:
    """Cylindrical faces. FreeCAD answers one question about many faces much sooner than many questions about one."""
    of_faces = (list(map(read, faces)) for read in (direct.parameter_range, direct.orientation))
    of_surfaces = (list(map(read, surfaces)) for read in (direct.radius, direct.centre, direct.axis))
    value, normal, record, arcs = direct.value, direct.normal, direct.record, []
    for surface, index, (u0, u1, v0, v1), orientation, radius, origin, axis in zip(
        surfaces, indices, *of_faces, *of_surfaces, strict=True
    ):
        u, v = (u0 + u1) / 2, (v0 + v1) / 2
        centre = origin + axis * v
        outwards = value(surface, u, v) - centre
        # The face's Orientation alone says nothing: a pin and its bore can both be reversed. `*` is the dot product.
        side = "shaft" if (normal(surface, u, v) * outwards > 0) != (orientation == "Reversed") else "hole"
        direction = axis if axis * _SKEW > 0 else -axis
        # Nearly all sizes are whole micrometres, which are told sooner than `snap` rounds them.
        whole_um = int(radius * 2000 + 0.5)
        size = whole_um / 1000 if -0.01 < radius * 2000 - whole_um < 0.01 else snap(2 * radius)
        fields = side, size, centre, direction, v1 - v0, math.degrees(u1 - u0), (index,), 0
        arcs.append(record(Arc, (record(Cylinder, fields), outwards)))
    return arcs


def read_cone_ends(face: Shape, surface: Any, index: int) -> Iterator[Cylinder]:
    """The circles in which a taper, a countersink or a chamfer ends, each as a cylinder of no length."""
    u0, u1, v0, v1 = face.ParameterRange
    u, axis = (u0 + u1) / 2, surface.Axis
    normal = face.normalAt(u, (v0 + v1) / 2)
    for v in (v0, v1):
        point = surface.value(u, v)
        centre = surface.Center + axis * (point - surface.Center).dot(axis)
        side: Feature = "shaft" if normal.dot(point - centre) > 0 else "hole"
        if size := snap(2 * point.distanceToPoint(centre)):
            yield Cylinder(side, size, centre, one_sense(axis), 0.0, math.degrees(u1 - u0), (index,), 0)


def read_plane(face: Shape, surface: Any, index: int) -> Plane:
    u0, u1, v0, v1 = direct.parameter_range(face)
    at = surface.value
    corners = at(u0, v0), at(u1, v0), at(u1, v1), at(u0, v1)
    if type(surface) is not Part.Plane:
        return Plane(face.normalAt(u0, v0), corners, (index,), 0)
    # Asking a face for its normal takes as long as it has holes.
    normal = direct.normal(surface, u0, v0)
    return Plane(-normal if direct.orientation(face) == "Reversed" else normal, corners, (index,), 0)


def read_free_form(face: Shape, surface: Any, index: int) -> Arc | Plane | None:
    """Some STEP files, and every scaled shape, store cylinders and planes as B-splines."""
    u0, u1, v0, v1 = face.ParameterRange

    def at(u: float, v: float) -> tuple[float, float]:
        return u0 + u * (u1 - u0), v0 + v * (v1 - v0)

    try:
        first, second = (face.normalAt(*at(share, share)) for share in (0.3, 0.55))
        axis = first.cross(second)
        if axis.Length < 1e-6:
            plane = read_plane(face, surface, index)
            inside = (surface.value(*at(u / 4, v / 4)) - plane.corners[0] for u in range(5) for v in range(5))
            return plane if all(abs(point.dot(first)) < FORM_ERROR_MM for point in inside) else None
        if abs(axis.normalize().dot(face.normalAt(*at(0.8, 0.15)))) > 1e-3:
            return None
        points = [surface.value(*at(u / 6, v / 6)) for u in range(7) for v in range(7)]
        # One family of a cylinder's parameter lines is straight, and gives the axis more exactly than normals do.
        rulings = (points[6] - points[0], points[42] - points[0])
        ruling = max(rulings, key=lambda each: abs(each.dot(axis)))
        if ruling.cross(axis).Length < 1e-2 * ruling.Length:
            axis = ruling.normalize()
        return _fitted_arc(points, one_sense(axis), surface.value(*at(0.3, 0.3)), first, index)
    except (Part.OCCError, FreeCAD.Base.FreeCADError):
        return None


def _fitted_arc(points: list[Vector], axis: Vector, point: Vector, normal: Vector, index: int) -> Arc | None:
    flat = [each - axis * each.dot(axis) for each in points]
    circle = Part.Circle(flat[0], flat[16], flat[32])
    radii = [each - circle.Center for each in flat]
    if any(abs(each.Length - circle.Radius) > FORM_ERROR_MM for each in radii):
        return None
    error = max(abs(each.Length - circle.Radius) for each in radii)
    size = snap(2 * circle.Radius) if error < 1e-6 else round(2 * circle.Radius, 3)
    along = [each.dot(axis) for each in points]
    centre = circle.Center + axis * ((min(along) + max(along)) / 2)
    diagonal = radii[::8]
    span = math.degrees(sum(a.getAngle(b) for a, b in itertools.pairwise(diagonal)))
    side: Feature = "shaft" if normal.dot(point - centre) > 0 else "hole"
    return Arc(Cylinder(side, size, centre, axis, max(along) - min(along), span, (index,), 0), radii[24])


def is_convex_torus(face: Shape, surface: Any) -> bool:
    """Whether a toroidal face rounds off an edge, rather than filling a corner or being a whole bead."""
    u0, u1, v0, v1 = face.ParameterRange
    u, v = (u0 + u1) / 2, (v0 + v1) / 2
    outwards = surface.value(u, v) - surface.value(u, v + math.pi)
    return face.normalAt(u, v).dot(outwards) > 0 and v1 - v0 < math.radians(170)
