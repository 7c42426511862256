"""The parallel axes of one part, and which holes of two parts meet end to end."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy

from ...model.features import HALF_DEGREES, SAME_MM, Geometry, axis_key, direction_key
from ...model.surfaces import Cylinder, Vector, one_sense, square_to
from ..candidates import facing
from ..neighbours import Array
from ..search import Settings

# Holes match where one is at most this much larger than the other, and their axes within this share of the smaller.
MOST_RATIO, MOST_OFFSET = 1.5, 0.5


class Bore(NamedTuple):
    """The narrowest of the holes that follow each other on axis number `line`, and the two ends of them all.

    Of a slot, `feature` is one round end, and `travel` leads from its middle to that.
    """

    line: int
    feature: Cylinder
    ends: tuple[tuple[float, ...], ...]
    travel: tuple[float, ...] = (0.0, 0.0, 0.0)


class Bundle(NamedTuple):
    """The parallel axes of one solid, each with its whole cylinders. `bores` is empty unless there are several."""

    lines: list[list[Cylinder]]
    bores: list[Bore]

    def box(self) -> list[tuple[float, ...]]:
        """The direction, and then the corners of a box round the bores."""
        way = self.bores[0].feature.direction
        frame = numpy.array([tuple(each) for each in (*square_to(way), way)])
        points, travel = numpy.array([bore.ends for bore in self.bores]), _travels(self)[:, None]
        ends = numpy.concatenate([points - travel, points + travel]).reshape(-1, 3) @ frame.T
        margin = numpy.array([1, 1, 0]) * max(bore.feature.size for bore in self.bores) * MOST_OFFSET / 2
        corners = itertools.product(*zip(ends.min(axis=0) - margin, ends.max(axis=0) + margin, strict=True))
        return [tuple(way), *(tuple(numpy.array(each) @ frame) for each in corners)]


def is_slot(feature: Cylinder) -> bool:
    return feature.span <= 360 - HALF_DEGREES


def may_have_several_seats(geometry: Geometry) -> bool:
    """False for a part with no hole, and for a turned one with a single bore."""
    holes = [each[0] for each in geometry.cylinders].count("hole")
    return holes > 1 or (holes == 1 and not geometry.is_turned)


def bundles_of(geometry: Geometry) -> list[Bundle]:
    ways: dict[object, dict[object, list[Cylinder]]] = defaultdict(lambda: defaultdict(list))
    for each in geometry.cylinders:
        if not is_slot(each):
            ways[_way(each)][axis_key(each)].append(each)
    slots = {end.faces: (end, travel) for end, travel in _slots(geometry)}
    for end, _ in slots.values():
        ways[_way(end)][end.faces].append(end)
    cones = defaultdict(list)
    for each in geometry.cone_ends if any(len(lines) > 1 for lines in ways.values()) else ():
        if each.side == "hole":
            cones[each.solid, axis_key(each)].append(each)
    bundles = []
    for lines in ways.values():
        bores: list[Bore] = []
        for line, (key, features) in enumerate(lines.items()):
            if len(lines) > 1 and is_slot(end := features[0]):
                travel = slots[end.faces][1]
                ends = (tuple(end.centre - travel + end.direction * side * end.length / 2) for side in (-1, 1))
                bores.append(Bore(line, end, tuple(ends), tuple(travel)))
            elif len(lines) > 1 and (holes := [each for each in features if each.side == "hole"]):
                bores += _runs(line, holes, cones[holes[0].solid, key])
        bundles.append(Bundle(list(lines.values()), bores))
    return bundles


def meeting(first: Bundle, second: Bundle, matrix: Array, settings: Settings) -> list[tuple[float, Bore, Bore]]:
    """Each with the offset of its axes, the least first. `matrix` takes the second's coordinates to the first's."""
    if not first.bores or not second.bores:
        return []
    way = numpy.array(tuple(first.bores[0].feature.direction))
    other = matrix[:3, :3] @ tuple(second.bores[0].feature.direction)
    if numpy.linalg.norm(numpy.cross(way, other)) > math.sin(math.radians(settings.angle_degrees)):
        return []
    ones = numpy.array([bore.ends for bore in first.bores])
    others = numpy.array([bore.ends for bore in second.bores]) @ matrix[:3, :3].T + matrix[:3, 3]
    apart = others.mean(axis=1) - ones.mean(axis=1)[:, None]
    for travel in (_travels(first)[:, None], (_travels(second) @ matrix[:3, :3].T)[None]):
        if travel.any():
            share = (apart * travel).sum(axis=2) / numpy.maximum((travel * travel).sum(axis=2), 1e-12)
            apart = apart - share.clip(-1, 1)[..., None] * travel
    offsets = numpy.linalg.norm(numpy.cross(apart, way), axis=2)
    (low, high), (start, end) = (numpy.sort(each @ way, axis=1).T for each in (ones, others))
    sizes = [numpy.array([bore.feature.size for bore in each.bores]) for each in (first, second)]
    smaller, larger = numpy.minimum.outer(*sizes), numpy.maximum.outer(*sizes)
    keep = numpy.maximum(start - high[:, None], low[:, None] - end) <= settings.size_mm
    keep &= (larger <= MOST_RATIO * smaller) & (offsets <= MOST_OFFSET * smaller)
    found = [(float(offsets[a, b]), first.bores[a], second.bores[b]) for a, b in numpy.argwhere(keep).tolist()]
    return sorted(found, key=lambda each: each[0])


def _way(cylinder: Cylinder) -> object:
    return cylinder.solid, direction_key(cylinder)


def _travels(bundle: Bundle) -> Array:
    return numpy.array([bore.travel for bore in bundle.bores])


def _slots(geometry: Geometry) -> Iterator[tuple[Cylinder, Vector]]:
    """Two half holes of one size that face each other make a slot."""
    halves = [each for each in geometry.cylinders if each.side == "hole" and abs(each.span - 180) < 1]
    rows = defaultdict(list)
    for each in halves if halves[1:] else ():
        outwards = facing(each, geometry).normalize()
        along = one_sense(outwards)
        row = _way(each), each.size, axis_key(each._replace(direction=along))
        rows[row].append((each.centre.dot(along), outwards.dot(along) > 0, each))
    for ends in rows.values():
        for (_, is_last, one), (_, closes, other) in itertools.pairwise(sorted(ends, key=lambda end: end[0])):
            if closes and not is_last:
                yield other, (other.centre - one.centre) / 2


def _runs(line: int, holes: Sequence[Cylinder], cones: Sequence[Cylinder]) -> Iterator[Bore]:
    way, base = holes[0].direction, holes[0].centre
    reaches: dict[tuple[int, ...], list[float]] = defaultdict(list)
    for each in (*holes, *cones):
        reaches[each.faces] += [(each.centre - base).dot(way) + side * each.length / 2 for side in (-1, 1)]
    runs: list[list[float]] = []
    for low, high in sorted((min(each), max(each)) for each in reaches.values()):
        if not runs or low > runs[-1][1] + SAME_MM:
            runs.append([low, high])
        runs[-1][1] = max(runs[-1][1], high)
    for low, high in runs:
        if within := [each for each in holes if low <= (each.centre - base).dot(way) <= high]:
            ends = tuple(tuple(base + way * end) for end in (low, high))
            yield Bore(line, min(within, key=lambda each: each.size), ends)
