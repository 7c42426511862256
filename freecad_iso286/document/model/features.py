"""The features of size of a shape: its cylinders, and its pairs of opposed planes."""

from __future__ import annotations

import bisect
import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

import FreeCAD
import Part

from ...engine.classes import Feature
from ...engine.numbers import snap
from ..host import direct
from ..host.direct import lazy
from . import surfaces
from .surfaces import Arc, Cylinder, Matrix, Plane, Shape, Vector, one_sense, square_to

SAME_MM = 1e-3
PARALLEL = 1e-5
# Less than this is a fillet or a blend. A bearing shell reaches 180°, less its relief.
HALF_DEGREES = 170
# Hardly any two features of a part are level along this.
_ACROSS = FreeCAD.Vector(0.31, 0.57, 0.76)
_UNMOVED, _ORIGIN = FreeCAD.Matrix(), FreeCAD.Vector()
_FREE_FORM = frozenset(surfaces.FREE_FORM)
# Rounding leaves the axes of a turned part no further apart.
_NOISE = 1e-10


class Width(NamedTuple):
    """Two opposed planes: a slot (`hole`) where they face each other, a key or a thickness (`shaft`) otherwise."""

    side: Feature
    size: float
    first: Plane
    second: Plane

    @property
    def faces(self) -> tuple[int, ...]:
        return tuple(sorted(self.first.faces + self.second.faces))

    @property
    def direction(self) -> Vector:
        return one_sense(self.first.direction)

    @property
    def centre(self) -> Vector:
        return (self.first.centre + self.second.centre) / 2

    @property
    def solid(self) -> int:
        return self.first.solid


SizeFeature: TypeAlias = Cylinder | Width


def width_between(first: Plane, second: Plane) -> Width | None:
    """None unless the planes belong to one solid, are opposed, and lie at least partly across from each other."""
    if first.solid != second.solid or (first.direction + second.direction).Length > PARALLEL:
        return None
    distance = (second.centre - first.centre).dot(first.direction)
    if abs(distance) < SAME_MM or min(common_extent(first, second)) < SAME_MM:
        return None
    first, second = sorted((first, second), key=lambda plane: plane.faces)
    return Width("hole" if distance > 0 else "shaft", snap(abs(distance)), first, second)


def common_extent(first: Plane, *others: Plane) -> list[float]:
    """How far parallel planes overlap along the two sides of the first; negative where they do not."""
    extents = []
    for axis in _sides(first):
        ranges = [_range(plane.corners, axis) for plane in (first, *others)]
        extents.append(min(high for _, high in ranges) - max(low for low, _ in ranges))
    return extents


def is_coaxial(first: Cylinder, second: Cylinder) -> bool:
    return (
        first.direction.cross(second.direction).Length < PARALLEL
        and (second.centre - first.centre).cross(first.direction).Length < SAME_MM
    )


def common_length(first: Cylinder, second: Cylinder) -> float:
    """How far two coaxial cylinders overlap; negative where they do not."""
    apart = abs((second.centre - first.centre).dot(first.direction))
    return min(first.length, second.length, (first.length + second.length) / 2 - apart)


class Solid:
    """One solid, read where it was modelled and only as far as it is asked about."""

    def __init__(self, shape: Shape) -> None:
        self.shape, self._faces = shape, direct.faces(shape)
        self.face_count = len(self._faces)

    @lazy
    def _surfaces(self) -> list[Any]:
        return surfaces.surfaces_of(self._faces)

    @lazy
    def faces(self) -> list[tuple[Shape, Any, int]]:
        """Each with its surface and its number."""
        return list(zip(self._faces, self._surfaces, itertools.count(1)))

    @lazy
    def cylinders(self) -> list[Cylinder]:
        return self.read_cylinders([self])[0]

    @staticmethod
    def read_cylinders(solids: Sequence[Solid]) -> list[list[Cylinder]]:
        """Those of each, which it then keeps. Some dozens are read sooner together than one by one."""
        faces, round_ones, numbers, ends = [], [], [], []
        for solid in solids:
            for at, surface in enumerate(solid._surfaces):
                if type(surface) is Part.Cylinder:
                    faces.append(solid._faces[at])
                    round_ones.append(surface)
                    numbers.append(at + 1)
            ends.append(len(faces))
        every, start = surfaces.read_arcs(faces, round_ones, numbers), 0
        for solid, end in zip(solids, ends, strict=True):
            arcs, start = every[start:end], end
            if not _FREE_FORM.isdisjoint(map(type, solid._surfaces)):
                arcs += [each for each in solid._free_forms if isinstance(each, Arc)]
            cylinders = [each[0] for each in arcs]
            solid.cylinders = cylinders if _all_differ(cylinders) else list(_joined_arcs(arcs))
        return [solid.cylinders for solid in solids]

    @lazy
    def cone_ends(self) -> list[Cylinder]:
        cones = (each for each in self.faces if isinstance(each[1], Part.Cone))
        return [end for cone in cones for end in surfaces.read_cone_ends(*cone)]

    @lazy
    def planes(self) -> list[Plane]:
        flat = [surfaces.read_plane(*each) for each in self.faces if isinstance(each[1], Part.Plane)]
        return list(self._joined_planes(flat + [each for each in self._free_forms if isinstance(each, Plane)]))

    def is_turned(self) -> bool:
        """Whether it has cylinders, all whole and on one axis, and no plane that is not square to that."""
        cylinders, apart = self.cylinders, direct.distance_to_line
        if not cylinders:
            return False
        point, axis = cylinders[0][2:4]
        for _, _, centre, direction, _, span, _, _ in cylinders:
            if span < 359.9 or (centre is not point and apart(centre, point, axis) > _NOISE):
                return False
            if direction != axis and apart(direction, _ORIGIN, axis) > _NOISE:
                return False
        for each in self._surfaces:
            kind = type(each)
            if -0.999 < direct.plane_axis(each) * axis < 0.999 if kind is Part.Plane else kind in _FREE_FORM:
                return False
        return True

    def edge_count(self, face: int) -> int:
        return int(direct.count(self._faces[face - 1], "Edge"))

    @lazy
    def _free_forms(self) -> list[Arc | Plane | None]:
        return [surfaces.read_free_form(*each) for each in self.faces if type(each[1]) in _FREE_FORM]

    def _joined_planes(self, planes: list[Plane]) -> Iterator[Plane]:
        by_plane = defaultdict(list)
        for plane in planes:
            by_plane[_cell(plane.direction * 100), _step(plane.corners[0].dot(plane.direction))].append(plane)
        for group in by_plane.values():
            if len(group) == 1:
                yield group[0]
                continue
            edges = ([edge.hashCode() for edge in self._faces[plane.faces[0] - 1].Edges] for plane in group)
            for members in connected(list(edges)):
                yield _enclosing([group[index] for index in members])


class Geometry:
    """The features of a part's shape, in the part's own coordinates and with the part's own face numbers."""

    def __init__(self, shape: Shape, *, is_unplaced: bool = False) -> None:
        """A shape that `is_unplaced` has no placement, and so can serve as its own solid."""
        self.shape = shape
        self.solids: list[tuple[Solid, Matrix]] = []
        # The one solid, where that has the part's own coordinates and face numbers.
        self._only: Solid | None = None
        if is_unplaced and not direct.is_null(shape) and direct.shape_type(shape) == "Solid":
            self._only = Solid(shape)
            self.solids.append((self._only, _UNMOVED))
            return
        for each in direct.solids(shape) or shape.Shells:
            placement, each.Placement = each.Placement, FreeCAD.Placement()
            self.solids.append((Solid(each), direct.to_matrix(placement)))
        if len(self.solids) == 1 and self.solids[0][1] == _UNMOVED:
            solid = self.solids[0][0]
            self._only = solid if solid.face_count == direct.count(shape, "Face") else None

    @lazy
    def box(self) -> Any:
        return self.shape.BoundBox

    @lazy
    def cylinders(self) -> list[Cylinder]:
        return self._only.cylinders if self._only else self._gathered(lambda solid: solid.cylinders)

    @lazy
    def planes(self) -> list[Plane]:
        return self._gathered(lambda solid: solid.planes)

    @lazy
    def cone_ends(self) -> list[Cylinder]:
        return self._gathered(lambda solid: solid.cone_ends)

    @lazy
    def is_turned(self) -> bool:
        """Whether it is one solid with nothing but whole cylinders on one axis, and no flats, slots or keyways."""
        return len(self.solids) == 1 and self.solids[0][0].is_turned()

    def _gathered(self, read: Callable[[Solid], Sequence[Any]]) -> list[Any]:
        return [each for index, (solid, _) in enumerate(self.solids) for each in self.own(index, read(solid))]

    def own(self, index: int, read: Sequence[Any]) -> list[Any]:
        """Cylinders or planes of one of the solids, as the part has them."""
        if self._only:
            return list(read)
        matrix, numbers = self.solids[index][1], self._face_numbers[index]
        return [
            each.moved(matrix)._replace(faces=tuple(numbers[face - 1] for face in each.faces), solid=index)
            for each in read
        ]

    def edge_counts(self, cylinder: Cylinder) -> Iterator[int]:
        """Those of a cylinder's faces."""
        if self._only:
            return map(self._only.edge_count, cylinder.faces)
        solid, numbers = self.solids[cylinder.solid][0], self._face_numbers[cylinder.solid]
        return (solid.edge_count(numbers.index(face) + 1) for face in cylinder.faces)

    def cylinders_at(self, centre: Vector) -> list[Cylinder]:
        """Those with this centre, and perhaps a few others."""
        level, (levels, cylinders) = centre * _ACROSS, self._by_centre
        return cylinders[bisect.bisect(levels, level - 2 * SAME_MM) : bisect.bisect(levels, level + 2 * SAME_MM)]

    @lazy
    def _by_centre(self) -> tuple[list[float], list[Cylinder]]:
        cylinders = sorted(self.cylinders, key=lambda each: each.centre * _ACROSS)
        return [each.centre * _ACROSS for each in cylinders], cylinders

    @lazy
    def axes(self) -> dict[object, list[Cylinder]]:
        """The cylinders by `axis_key`."""
        found = defaultdict(list)
        for each in self.cylinders:
            found[axis_key(each)].append(each)
        return dict(found)

    def surface_at(self, face: int) -> Cylinder | Plane | None:
        return self._by_face.get(face)

    @lazy
    def _by_face(self) -> dict[int, Cylinder | Plane]:
        every: list[Cylinder | Plane] = [*self.cylinders, *self.planes]
        return {face: each for each in every for face in each.faces}

    def widths(self, side: Feature, least: float, most: float) -> Iterator[Width]:
        """Every slot, or every thickness, with a size in this range."""
        sign = 1 if side == "hole" else -1
        for forwards, backwards, levels in self._opposed:
            for plane in forwards:
                level = plane.corners[0].dot(plane.direction)
                low, high = sorted((level + sign * least, level + sign * most))
                for other in backwards[bisect.bisect(levels, low - SAME_MM) : bisect.bisect(levels, high + SAME_MM)]:
                    if (width := width_between(plane, other)) and width.side == side:
                        yield width

    @lazy
    def _opposed(self) -> list[tuple[list[Plane], list[Plane], list[float]]]:
        by_direction: dict[object, tuple[list[Plane], list[Plane]]] = defaultdict(lambda: ([], []))
        for plane in self.planes:
            sense = one_sense(plane.direction)
            by_direction[plane.solid, _cell(sense * 100)][sense.dot(plane.direction) < 0].append(plane)
        opposed = []
        for forwards, backwards in filter(all, by_direction.values()):
            backwards.sort(key=lambda plane: -plane.corners[0].dot(plane.direction))
            opposed.append((forwards, backwards, [-plane.corners[0].dot(plane.direction) for plane in backwards]))
        return opposed

    @lazy
    def _face_numbers(self) -> list[Sequence[int]]:
        counts = [solid.face_count for solid, _ in self.solids]
        if sum(counts) == self.shape.countElement("Face"):
            numbers: list[Sequence[int]] = []
            for count in counts:
                start = numbers[-1][-1] + 1 if numbers else 1
                numbers.append(range(start, start + count))
            return numbers
        # Solids share faces, or there are loose ones.
        by_hash = {face.hashCode(): index for index, face in enumerate(self.shape.Faces, 1)}
        return [[by_hash[face.hashCode()] for face in each.Faces] for each in self.shape.Solids or self.shape.Shells]


def connected(members: Sequence[Iterable[object]]) -> list[list[int]]:
    """Group the indices of those members that are joined, directly or through others, by a key that they share."""
    leader = list(range(len(members)))

    def find(index: int) -> int:
        while leader[index] != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    holder: dict[object, int] = {}
    for index, keys in enumerate(members):
        for key in keys:
            leader[find(index)] = find(holder.setdefault(key, index))
    groups = defaultdict(list)
    for index in range(len(members)):
        groups[find(index)].append(index)
    return list(groups.values())


def direction_key(cylinder: Cylinder) -> object:
    """Equal for parallel cylinders."""
    return _cell(cylinder.direction * 10)


def axis_key(cylinder: Cylinder) -> object:
    """Equal for the coaxial cylinders of one shape."""
    direction, centre = cylinder.direction, cylinder.centre
    return _cell(direction * 10), _cell(centre - direction * (centre * direction))


def _step(value: float) -> int:
    # Shifted, so that no round figure lies where two steps meet.
    return math.floor(value * 100 + 0.3183)


def _cell(vector: Vector) -> tuple[int, int, int]:
    floor = math.floor
    return floor(vector[0] * 100 + 0.3183), floor(vector[1] * 100 + 0.3183), floor(vector[2] * 100 + 0.3183)


def _all_differ(arcs: list[Cylinder]) -> bool:
    """Whether no two faces are near enough in size to lie on one cylinder."""
    last = 0.0
    for size in sorted([each[1] for each in arcs]):
        if size - last < 1.1 * SAME_MM:
            return False
        last = size
    return True


def _joined_arcs(arcs: list[Arc]) -> Iterator[Cylinder]:
    by_size = defaultdict(list)
    for arc in arcs:
        by_size[arc.cylinder.side, round(arc.cylinder.size + 1.3e-4, 3)].append(arc)
    if len(by_size) == len(arcs):
        yield from (arc.cylinder for arc in arcs)
        return
    by_surface = defaultdict(list)
    for size, group in by_size.items():
        for arc in group:
            by_surface[size, axis_key(arc.cylinder) if len(group) > 1 else None].append(arc)
    for group in by_surface.values():
        if len(group) == 1:
            yield group[0].cylinder
            continue
        axis = group[0].cylinder.direction
        starts = [arc.cylinder.centre.dot(axis) - arc.cylinder.length / 2 for arc in group]
        runs: list[tuple[list[float], list[Arc]]] = []
        for start, arc in sorted(zip(starts, group, strict=True), key=lambda each: each[0]):
            if not runs or start > runs[-1][0][1] + SAME_MM:
                runs.append(([start, start], []))
            runs[-1][0][1] = max(runs[-1][0][1], start + arc.cylinder.length)
            runs[-1][1].append(arc)
        for (start, end), run in runs:
            first = run[0].cylinder
            if len(run) == 1:
                yield first
                continue
            yield first._replace(
                centre=first.centre + axis * ((start + end) / 2 - first.centre.dot(axis)),
                length=end - start,
                span=_span(run),
                faces=tuple(sorted(arc.cylinder.faces[0] for arc in run)),
            )


def _span(arcs: list[Arc]) -> float:
    x, y = square_to(arcs[0].cylinder.direction)
    middles = (math.degrees(math.atan2(arc.middle.dot(y), arc.middle.dot(x))) for arc in arcs)
    spans = (arc.cylinder.span for arc in arcs)
    ranges = sorted(((middle - span / 2) % 360, span) for middle, span in zip(middles, spans, strict=True))
    reached, widest = max(start + span for start, span in ranges) - 360, 0.0
    for start, span in ranges:
        widest, reached = max(widest, start - reached), max(reached, start + span)
    return 360 - widest


def _sides(plane: Plane) -> tuple[Vector, Vector]:
    along = plane.corners[1] - plane.corners[0]
    along = along / along.Length if along.Length > 1e-9 else square_to(plane.direction)[0]
    return along, plane.direction.cross(along)


def _range(points: Iterable[Vector], axis: Vector) -> tuple[float, float]:
    places = [point.dot(axis) for point in points]
    return min(places), max(places)


def _enclosing(planes: list[Plane]) -> Plane:
    first = planes[0]
    points = [corner - first.corners[0] for plane in planes for corner in plane.corners]
    x, y = _sides(first)
    (x0, x1), (y0, y1) = _range(points, x), _range(points, y)
    corners = tuple(first.corners[0] + x * u + y * v for u, v in ((x0, y0), (x1, y0), (x1, y1), (x0, y1)))
    return first._replace(corners=corners, faces=tuple(sorted(plane.faces[0] for plane in planes)))
