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
from ..neighbours import Array, expanded, near_pairs
from ..search import Pair, Settings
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
# A shaft's mate in a plate.
_Seat = tuple[_Plate, Pair]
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

    def __init__(
        self, placed: Sequence[Placed], matrices: Array, pairs: Iterable[Pair], library: Library, settings: Settings
    ) -> None:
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
        self._matrices = matrices
        self._shared: dict[tuple[_Plate, _Plate], list[_Through]] = defaultdict(list)
        self._seated: dict[_Plate, list[Pair]] = defaultdict(list)
        self.bores: list[tuple[Hold, Hold, Hold, Hold]] = []
        self.in_line: list[Pair] = []
        self.strays: dict[int, tuple[Hold, int]] = {}
        self.empty: set[float] = set()
        self.busy: set[int] = set()
        for (at, shaft), seats in self._by_shaft(pairs):
            self._add_shaft(at, shaft, seats)
        for both in self._near_plates():
            self._shared.setdefault(both, [])
        self.patterns = list(self._patterns()) if self._shared else []

    def _read(self, kind: int) -> None:
        self._bundles[kind] = bundles = bundles_of(self._geometries[kind])
        for number, bundle in enumerate(bundles):
            for line, features in enumerate(bundle.lines):
                axis = _Axis(number, line, len(bundle.lines) > 1, sum(each.side == "hole" for each in features) > 1)
                self._axes.update(dict.fromkeys(map(id, features), axis))

    def _by_shaft(self, pairs: Iterable[Pair]) -> Iterable[tuple[tuple[int, _Axis], list[_Seat]]]:
        """For each shaft, its mates with the solids that could have more than this one seat."""
        found: dict[tuple[int, _Axis], list[_Seat]] = defaultdict(list)
        axis_of = self._axes.get
        for pair in pairs:
            hole_at, shaft_at, bore, pin, hole_mm, shaft_mm, _ = pair
            hole = axis_of(id(bore))
            if hole is None or not (hole.beside or hole.in_line):
                continue
            shaft = axis_of(id(pin))
            if shaft is None and not self._bundles[kind := self._kinds[shaft_at]]:
                self._read(kind)
                shaft = axis_of(id(pin))
            if shaft is not None:
                found[shaft_at, shaft].append(((hole_at, hole.bundle), pair))
                if hole.in_line and abs(hole_mm - shaft_mm) <= self._settings.size_mm:
                    self.in_line.append(pair)
        return found.items()

    def _add_shaft(self, at: int, shaft: _Axis, seats: list[_Seat]) -> None:
        if len(dict(seats)) < len(seats):
            seats = list(self._tightest([pair for _, pair in seats]).items())
        held = []
        for seat in seats:
            plate, pair = seat
            if self._axes[id(pair.hole_feature)].beside:
                held.append(seat)
                self._seated[plate].append(pair)
                if shaft.beside:
                    self._share(seat, ((at, shaft.bundle), None))
        if len(held) == 2:
            self.busy.add(at)
            self._share(*held)
        elif len(held) > 2:
            self.busy.add(at)
            is_long = len(held) > _MOST_STACKED
            for one, other in itertools.pairwise(self._in_order(held)) if is_long else itertools.combinations(held, 2):
                self._share(one, other)

    def _share(self, seat: _Seat, partner: tuple[_Plate, Pair | None]) -> None:
        (one, first), (other, second) = seat, partner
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

    def _in_order(self, held: list[_Seat]) -> list[_Seat]:
        _, shaft = holds_of(held[0][1])
        along = shaft.feature.moved(self._placed[shaft.at].matrix).direction
        centres = [self._placed[pair.hole].matrix.multiply(pair.hole_feature.centre).dot(along) for _, pair in held]
        return [held[at] for at in sorted(range(len(held)), key=centres.__getitem__)]

    def _near_plates(self) -> list[tuple[_Plate, _Plate]]:
        """Those whose holes are parallel and touch, where one of the two has empty holes."""
        drilled = [
            (kind, at, each) for kind, own in enumerate(self._bundles) for at, each in enumerate(own) if each.bores
        ]
        if not drilled:
            return []
        kinds, numbers, counts = numpy.array([(kind, at, len(each.bores)) for kind, at, each in drilled]).T
        ranges = (kinds.searchsorted(self._kinds, side) for side in ("left", "right"))
        at, rows = expanded(numpy.arange(len(self._kinds)), numpy.arange(len(drilled)), *ranges)
        plates = list(zip(at.tolist(), numbers[rows].tolist(), strict=True))
        unfilled = numpy.flatnonzero([len(self._seated.get(each, ())) for each in plates] < counts[rows])
        if len(plates) < 2 or not len(unfilled):
            return []
        own, matrices = numpy.array([each.box() for _, _, each in drilled])[rows], self._matrices[at]
        moved = own @ matrices[:, :3, :3].transpose(0, 2, 1).copy()
        ways = moved[:, 0] / numpy.maximum(numpy.linalg.norm(moved[:, 0], axis=1), 1e-12)[:, None]
        corners = moved[:, 1:] + matrices[:, None, :3, 3]
        items, angle = (
            numpy.concatenate([unfilled, numpy.arange(len(plates))]),
            math.radians(self._settings.angle_degrees),
        )
        is_first = numpy.arange(len(items)) < len(unfilled)
        near = near_pairs(ways[items], corners[items], is_first, angle, self._settings.size_mm / 2)
        ones, others = numpy.sort(items[numpy.array(near)], axis=0)
        both = numpy.unique((ones * len(plates) + others)[ones < others])
        return [
            (plates[one], plates[other])
            for one, other in zip(*(each.tolist() for each in divmod(both, len(plates))), strict=True)
        ]

    def _patterns(self) -> Iterator[tuple[int, int, list[Joint]]]:
        first, second = (self._matrices[[both[side][0] for both in self._shared]] for side in (0, 1))
        matrices = _relative(first, second)
        cells = numpy.floor(matrices[:, :3] * 1e5 + 0.3183).astype(numpy.int64).reshape(-1, 12)
        known: dict[object, list[Joint]] = {}
        for row, (cell, ((one, other), shared)) in enumerate(
            zip(cells.view("V96").ravel().tolist(), self._shared.items(), strict=True)
        ):
            key = cell, self._kind(one), self._kind(other), len(shared)
            joints = known.get(key)
            if joints is None:
                joints = known[key] = self._joints(one, other, shared, matrices[row])
            if len(joints) > 1 or id(joints) in self.strays:
                yield one[0], other[0], joints

    def _kind(self, plate: _Plate) -> object:
        """Equal for a part with the same fasteners in the same holes."""
        kinds, seated = self._kinds, self._seated.get(plate)
        if not seated:
            return kinds[plate[0]], plate[1]
        fasteners = [
            (id(bore), kinds[at], int(engaged_mm * 100 + 0.3183)) for _, at, bore, _, _, _, engaged_mm in seated
        ]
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


def _relative(first: Array, second: Array) -> Array:
    """The matrices that take the coordinates of each second part to those of the first."""
    x, y, z = first[:, :3, :3].transpose(2, 0, 1)
    rows = numpy.stack([numpy.cross(y, z), numpy.cross(z, x), numpy.cross(x, y)], axis=1)
    determinants = (x * rows[:, 0]).sum(axis=1)
    usable = numpy.abs(determinants) >= 1e-12
    found = second.copy()
    found[usable, :3, 3] -= first[usable, :3, 3]
    found[usable, :3] = rows[usable] @ found[usable, :3] / determinants[usable, None, None]
    return found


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
