"""Finding where two parts are joined on several parallel axes, and where one shaft goes through two bores.

Thousands of pairs of parts are mostly a few kinds. So each pair gets a key cheaply, and only a new kind is looked into.
"""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy

from ...host.objects import DocumentObject
from ...model.features import SAME_MM, common_length
from ...model.parts import Library, Placed
from ...model.surfaces import Cylinder, Vector
from ..neighbours import Array, near_pairs
from ..search import Pair, Settings, matrices_of
from .axes import Bundle, bundles_of, may_have_several_seats, meeting

# Of more parts than this on one fastener, each is paired with its neighbours only.
_MOST_STACKED = 4


class Hold(NamedTuple):
    """A round feature of the placed part number `at`."""

    at: int
    feature: Cylinder
    engaged_mm: float


# What either part has on one axis, and the fastener if it is modelled. A spigot is its own fastener.
Joint = tuple[Hold, Hold, Hold | None]
# A placed part, and the number of one of its bundles.
_Plate = tuple[int, int]
# The mates of one shaft in two plates. Of a spigot, None stands for the plate that has it.
_Through = tuple[Pair | None, Pair | None]


class _Axis(NamedTuple):
    """The numbers of a feature's bundle and line. It is `beside` other axes, or has other holes `in_line`."""

    bundle: int
    line: int
    beside: bool
    in_line: bool


class PatternSearch:
    """`patterns` has two placed parts with their joints, which identical ones share and which name the first of those.

    Each of `bores` has two bores of one part, and their journals. `in_line` are the fits that could hold bushes.
    `strays` has, by the identity of the joints, a fastener that runs into solid material, and the part that this is.
    `empty` are the sizes of which such parts have several holes with nothing in them.
    `busy` are the placed parts that join two plates.
    """

    def __init__(self, placed: Sequence[Placed], pairs: Iterable[Pair], library: Library, settings: Settings) -> None:
        self._placed, self._settings, self._library = placed, settings, library
        parts: dict[DocumentObject, int] = {}
        self._kinds = [parts.setdefault(each.part, len(parts)) for each in placed]
        self._geometries = list(map(library.geometry, parts))
        self._bundles: list[Sequence[Bundle]] = [()] * len(parts)
        # By the identity of a feature, which the library keeps alive.
        self._axes: dict[int, _Axis] = {}
        for kind, geometry in enumerate(self._geometries):
            if may_have_several_seats(geometry):
                self._read(kind)
        self._known_matrices = numpy.zeros((len(placed), 4, 4))
        self._shared: dict[tuple[_Plate, _Plate], list[_Through]] = defaultdict(list)
        self._seated: dict[_Plate, list[Pair]] = defaultdict(list)
        self.bores: list[tuple[Hold, Hold, Hold, Hold]] = []
        self.in_line: list[Pair] = []
        self.strays: dict[int, tuple[Hold, int]] = {}
        self.empty: set[float] = set()
        self.busy: set[int] = set()
        for seats in self._by_shaft(pairs):
            self._add_shaft(seats)
        for both in self._near_plates():
            self._shared.setdefault(both, [])
        self.patterns = list(self._patterns()) if self._shared else []

    def _read(self, kind: int) -> None:
        self._bundles[kind] = bundles = bundles_of(self._geometries[kind])
        for number, bundle in enumerate(bundles):
            for line, features in enumerate(bundle.lines):
                axis = _Axis(number, line, len(bundle.lines) > 1, sum(each.side == "hole" for each in features) > 1)
                self._axes.update(dict.fromkeys(map(id, features), axis))

    def _by_shaft(self, pairs: Iterable[Pair]) -> Iterable[list[Pair]]:
        """For each shaft, its mates with the solids that could have more than this one seat."""
        found: dict[tuple[int, int, int], list[Pair]] = defaultdict(list)
        axes = self._axes
        for pair in pairs:
            hole = axes.get(id(pair.hole_feature))
            if not (hole and (hole.beside or hole.in_line)):
                continue
            if not self._bundles[kind := self._kinds[pair.shaft]]:
                self._read(kind)
            if shaft := axes.get(id(pair.shaft_feature)):
                found[pair.shaft, shaft.bundle, shaft.line].append(pair)
                if hole.in_line and abs(pair.hole_mm - pair.shaft_mm) <= self._settings.size_mm:
                    self.in_line.append(pair)
        return found.values()

    def _add_shaft(self, pairs: list[Pair]) -> None:
        axes = self._axes
        seats = {(pair.hole, axes[id(pair.hole_feature)].bundle): pair for pair in pairs}
        if len(seats) < len(pairs):
            seats = self._tightest(pairs)
        held = [each for each in seats.items() if axes[id(each[1].hole_feature)].beside]
        shaft = axes[id(pairs[0].shaft_feature)]
        for plate, pair in held:
            self._seated[plate].append(pair)
            if shaft.beside:
                self._share(plate, pair, (pair.shaft, shaft.bundle), None)
        if held[1:]:
            self.busy.add(pairs[0].shaft)
        is_long = len(held) > _MOST_STACKED
        for one, other in itertools.pairwise(self._in_order(held)) if is_long else itertools.combinations(held, 2):
            self._share(*one, *other)

    def _share(self, one: _Plate, first: Pair | None, other: _Plate, second: Pair | None) -> None:
        if one < other:
            self._shared[one, other].append((first, second))
        else:
            self._shared[other, one].append((second, first))

    def _tightest(self, pairs: Sequence[Pair]) -> dict[_Plate, Pair]:
        """Of each plate. The next one is a second bore if it lies well apart."""
        by_plate = defaultdict(list)
        for pair in sorted(pairs, key=lambda pair: pair.hole_mm - pair.shaft_mm):
            by_plate[pair.hole, self._axes[id(pair.hole_feature)].bundle].append(pair)
        for (first, journal), *others in (map(holds_of, each) for each in by_plate.values()):
            for second, other in others:
                if lie_apart(first, second):
                    self.bores.append((first, second, journal, other))
                    break
        return {plate: each[0] for plate, each in by_plate.items()}

    def _in_order(self, held: list[tuple[_Plate, Pair]]) -> list[tuple[_Plate, Pair]]:
        _, shaft = holds_of(held[0][1])
        along = shaft.feature.moved(self._placed[shaft.at].matrix).direction
        centres = [self._placed[pair.hole].matrix.multiply(pair.hole_feature.centre).dot(along) for _, pair in held]
        return [held[at] for at in sorted(range(len(held)), key=centres.__getitem__)]

    def _near_plates(self) -> Iterator[tuple[_Plate, _Plate]]:
        """Those whose holes are parallel and touch, where one of the two has empty holes."""
        drilled = [[(at, each) for at, each in enumerate(own) if each.bores] for own in self._bundles]
        boxes = {id(each): each for own in drilled for _, each in own}
        plates = [(at, number, bundle) for at, kind in enumerate(self._kinds) for number, bundle in drilled[kind]]
        unfilled = [row for row, each in enumerate(plates) if len(self._seated.get(each[:2], ())) < len(each[2].bores)]
        if len(plates) < 2 or not unfilled:
            return
        rows = {key: row for row, key in enumerate(boxes)}
        own = numpy.array([each.box() for each in boxes.values()])[[rows[id(each[2])] for each in plates]]
        matrices = self._matrices([each[0] for each in plates])
        moved = own @ matrices[:, :3, :3].transpose(0, 2, 1)
        ways = moved[:, 0] / numpy.maximum(numpy.linalg.norm(moved[:, 0], axis=1), 1e-12)[:, None]
        corners = moved[:, 1:] + matrices[:, None, :3, 3]
        items, angle = numpy.array([*unfilled, *range(len(plates))]), math.radians(self._settings.angle_degrees)
        is_first = numpy.arange(len(items)) < len(unfilled)
        near = near_pairs(ways[items], corners[items], is_first, angle, self._settings.size_mm / 2)
        ones, others = numpy.sort(items[numpy.array(near)], axis=0)
        for one, other in sorted(set(zip(ones[ones < others].tolist(), others[ones < others].tolist(), strict=True))):
            yield plates[one][:2], plates[other][:2]

    def _patterns(self) -> Iterator[tuple[int, int, list[Joint]]]:
        first, second = (self._matrices([both[side][0] for both in self._shared]) for side in (0, 1))
        first[numpy.abs(numpy.linalg.det(first)) < 1e-12] = numpy.eye(4)
        matrices = numpy.linalg.solve(first, second)
        cells = numpy.floor(matrices[:, :3] * 1e5 + 0.3183).astype(numpy.int64)
        known: dict[object, list[Joint]] = {}
        for row, ((one, other), shared) in enumerate(self._shared.items()):
            key = cells[row].tobytes(), self._kind(one), self._kind(other), len(shared)
            if key not in known:
                known[key] = self._joints(one, other, shared, matrices[row])
            if len(joints := known[key]) > 1 or id(joints) in self.strays:
                yield one[0], other[0], joints

    def _kind(self, plate: _Plate) -> object:
        """Equal for a part with the same fasteners in the same holes."""
        kinds, seated = self._kinds, self._seated.get(plate, ())
        fasteners = [(id(p.hole_feature), kinds[p.shaft], int(p.engaged_mm * 100 + 0.3183)) for p in seated]
        return kinds[plate[0]], plate[1], frozenset(fasteners)

    def _joints(self, one: _Plate, other: _Plate, shared: Sequence[_Through], matrix: Array) -> list[Joint]:
        """Holes with no fastener through both count where they meet. One may be out of line, which is a fault."""
        joints: dict[int, Joint] = {}
        for joint in itertools.starmap(_joint, shared):
            joints.setdefault(self._axes[id(joint[0].feature)].line, joint)
        bundles: list[Bundle] = [self._bundles[self._kinds[at]][number] for at, number in (one, other)]
        if bundles[0].lines[0][0].solid == bundles[1].lines[0][0].solid and one[0] == other[0]:
            return []
        seated = {(p.hole, id(p.hole_feature)): holds_of(p)[1] for at in (one, other) for p in self._seated.get(at, ())}
        for offset, *bores in meeting(bundles[0], bundles[1], matrix, self._settings):
            a, b = (
                Hold(at, each.feature, each.feature.length) for (at, _), each in zip((one, other), bores, strict=True)
            )
            fastener = seated.get((a.at, id(a.feature))) or seated.get((b.at, id(b.feature)))
            if (
                offset <= self._settings.offset_mm
                or joints
                or (fastener and all(self._passing(fastener, each) is not None for each in (a, b)))
            ):
                joints.setdefault(bores[0].line, (a, b, fastener))
        for (at, _), bundle in zip((one, other), bundles, strict=True):
            sizes = Counter(each.feature.size for each in bundle.bores if (at, id(each.feature)) not in seated)
            self.empty.update(size for size, count in sizes.items() if count > 1)
        kept = _kept([joints[line] for line in sorted(joints)])
        if kept and (stray := next(self._strays((one, other), kept), None)):
            self.strays[id(kept)] = stray
        return kept

    def _strays(self, plates: tuple[_Plate, _Plate], joints: Sequence[Joint]) -> Iterator[tuple[Hold, int]]:
        for side, plate in enumerate(plates):
            lines, facing = {self._axes[id(joint[:2][side].feature)].line for joint in joints}, joints[0][:2][1 - side]
            for hole, fastener in map(holds_of, self._seated.get(plate, ())):
                is_other = self._axes[id(hole.feature)].line not in lines and fastener.at != facing.at
                if is_other and (point := self._passing(fastener, facing)) is not None:
                    shape = self._library.geometry(self._placed[facing.at].part).shape
                    if (shape.Solids or shape.Shells)[facing.feature.solid].isInside(point, 1e-6, False):
                        yield fastener, facing.at

    def _passing(self, fastener: Hold, hole: Hold) -> Vector | None:
        """A point of a fastener's axis that is level with a hole, in the coordinates of that hole's part."""
        matrix = self._placed[hole.at].matrix.inverse().multiply(self._placed[fastener.at].matrix)
        shank = fastener.feature.moved(matrix)
        level, half = (hole.feature.centre - shank.centre).dot(shank.direction), hole.feature.length / 2
        low, high = max(-shank.length / 2, level - half), min(shank.length / 2, level + half)
        return shank.centre + shank.direction * (low + high) / 2 if high - low > 10 * SAME_MM else None

    def _matrices(self, numbers: Sequence[int]) -> Array:
        """Each is read once."""
        wanted = numpy.array(numbers)
        new = numpy.unique(wanted[self._known_matrices[wanted, 3, 3] == 0])
        self._known_matrices[new] = matrices_of(map(self._placed.__getitem__, new.tolist()))
        return self._known_matrices[wanted]


def lie_apart(first: Hold, second: Hold) -> bool:
    """Whether two holes in line are two bores: no counterbore, nor one bore with a groove."""
    return -common_length(first.feature, second.feature) >= min(first.feature.size, second.feature.size) / 3


def _joint(first: Pair | None, second: Pair | None) -> Joint:
    holds = [holds_of(each) for each in (first, second) if each]
    shaft = max((each[1] for each in holds), key=lambda each: each.feature.size)
    return holds[0][0] if first else shaft, holds[-1][0] if second else shaft, shaft


def holds_of(pair: Pair) -> tuple[Hold, Hold]:
    hole, shaft = pair.hole_feature, pair.shaft_feature
    assert isinstance(hole, Cylinder) and isinstance(shaft, Cylinder)
    return Hold(pair.hole, hole, pair.engaged_mm), Hold(pair.shaft, shaft, pair.engaged_mm)


def _kept(joints: list[Joint]) -> list[Joint]:
    """An empty hole counts where there are more like it, and is taken to get the fastener that one of those has."""
    sizes = [(one.feature.size, other.feature.size) for one, other, _ in joints]
    counts = Counter(sizes)
    fasteners = {size: joint[2] for size, joint in zip(sizes, joints, strict=True) if joint[2]}
    return [
        (one, other, fastener or fasteners.get(size))
        for size, (one, other, fastener) in zip(sizes, joints, strict=True)
        if fastener or counts[size] > 1
    ]
