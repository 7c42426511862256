"""Finding the mates among placed parts, by geometry alone."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

import numpy

from ..host import direct
from ..host.objects import DocumentObject
from ..model.features import SAME_MM, SizeFeature, Width, common_extent
from ..model.parts import Library, Placed
from ..model.surfaces import Cylinder, Vector
from . import candidates
from .neighbours import Array, expanded, near_pairs
from .pairs import Pair, Settings, preferred_settings

__all__ = ["Pair", "Search", "Settings", "preferred_settings"]

# Two parts of cylinders make a pair only if they face each other over this angle.
LEAST_COMMON_DEGREES = 20
# A cylinder of more than this many times a hole's size is no shaft of that hole, but a part in the wrong place.
MOST_OVERSIZE = 5


class _Spread(NamedTuple):
    """Every feature at every placement of its part, one row each."""

    features: list[SizeFeature]
    placed: Array
    solid: Array
    is_hole: Array
    size: Array
    span: Array
    direction: Array
    corners: Array

    def pairs(self, settings: Settings, slack_mm: float) -> tuple[Array, Array]:
        """Holes and shafts of different solids that are parallel and near each other."""
        angle = math.radians(settings.angle_degrees)
        holes, shafts = near_pairs(self.direction, self.corners, self.is_hole, angle, slack_mm)
        askew = numpy.linalg.norm(numpy.cross(self.direction[holes], self.direction[shafts]), axis=1)
        apart = (self.placed[holes] != self.placed[shafts]) | (self.solid[holes] != self.solid[shafts])
        keep = apart & (askew <= math.sin(angle))
        return holes[keep], shafts[keep]

    def records(self, holes: Array, shafts: Array, engaged: Array) -> Iterator[Pair]:
        order = numpy.lexsort((shafts, holes))
        holes, shafts = holes[order], shafts[order]
        columns = zip(
            *(self.placed[side].tolist() for side in (holes, shafts)),
            *([self.features[index] for index in side.tolist()] for side in (holes, shafts)),
            *(self.size[side].tolist() for side in (holes, shafts)),
            engaged[order].tolist(),
            strict=True,
        )
        return map(direct.record, itertools.repeat(Pair), columns)


class Search:
    """`matrices` are those of the placed parts, as one array."""

    def __init__(self, placed: Sequence[Placed], library: Library, settings: Settings) -> None:
        self._placed, self._library, self._settings = placed, library, settings
        self._by_part = defaultdict(list)
        for index, each in enumerate(placed):
            self._by_part[each.part].append(index)
        self.matrices = _matrices_of(placed)
        turns = self.matrices[:, :3, :3]
        squares = turns.transpose(0, 2, 1) @ turns
        self._scales = numpy.round(numpy.sqrt(squares[:, 0, 0]), 6)
        # A link that is stretched one way has no cylinders left.
        is_even = numpy.abs(squares - squares[:, :1, :1] * numpy.eye(3)).max(axis=(1, 2), initial=0) < 1e-6
        self._is_usable = is_even & (self._scales > 0)

    def cylinders(
        self, tick: Callable[[float], None], tapped: Callable[[DocumentObject, SizeFeature], object] | None = None
    ) -> Iterator[Pair]:
        """A hole that is `tapped` is paired with thinner shafts too, which may be screws of the wrong size."""
        parts = list(self._by_part)
        features = dict(zip(parts, map(candidates.round_features, self._library.read(parts, tick)), strict=True))
        spread, settings = self._spread(features, _axes_table), self._settings
        holes, shafts = spread.pairs(settings, settings.offset_mm)
        sizes = spread.size[holes], spread.size[shafts]
        most = numpy.maximum(settings.size_mm, numpy.minimum(*sizes) * settings.gap_percent / 100)
        keep = (sizes[0] - sizes[1] <= most + 1e-9) & (sizes[1] <= MOST_OVERSIZE * sizes[0])
        if tapped:
            rows = numpy.unique(holes[~keep & (sizes[0] > sizes[1])]).tolist()
            nuts = [row for row in rows if tapped(self._placed[spread.placed[row]].part, spread.features[row])]
            keep |= numpy.isin(holes, nuts) & (sizes[0] > sizes[1])
        holes, shafts, is_far = holes[keep], shafts[keep], (sizes[1] - sizes[0] > most + 1e-9)[keep]

        origin, axis = spread.corners[holes, 0], spread.direction[holes]
        ends = numpy.einsum("nkj,nj->nk", spread.corners[shafts] - origin[:, None], axis)
        length = numpy.linalg.norm(spread.corners[holes, 1] - origin, axis=1)
        start, end = numpy.maximum(ends.min(axis=1), 0), numpy.minimum(ends.max(axis=1), length)
        middle = origin + axis * ((start + end) / 2)[:, None]
        offset = numpy.linalg.norm(numpy.cross(middle - spread.corners[shafts, 0], spread.direction[shafts]), axis=1)
        keep = (end - start > 10 * SAME_MM) & (offset <= settings.offset_mm + 1e-9)
        is_far &= keep
        keep[is_far] = self._overlap(spread, holes[is_far], shafts[is_far], middle[is_far])
        keep[keep] = ~self._are_opposite(spread, holes[keep], shafts[keep])
        holes, shafts, start, end = holes[keep], shafts[keep], start[keep], end[keep]
        keep = ~(self._is_behind_a_sleeve(spread, holes, shafts, start, end) | self._is_relief(spread, holes, shafts))
        return spread.records(holes[keep], shafts[keep], (end - start)[keep])

    def widths(self, toleranced: Mapping[DocumentObject, Sequence[Width]]) -> Iterator[Pair]:
        """Keys in their keyways, and any width with a tolerance of its own in whatever it fills."""
        slack, geometries = self._settings.size_mm, {part: self._library.geometry(part) for part in self._by_part}
        keys = {part: candidates.keys(each) for part, each in geometries.items() if not each.is_turned}
        marked = (found for by_part in (keys, toleranced) for part, found in by_part.items() if part in geometries)
        wanted = {(each.side == "shaft", each.size) for found in marked for each in found}
        if not wanted:
            return
        features = {}
        for part, geometry in geometries.items():
            partners = (geometry.widths("hole" if hole else "shaft", mm - slack, mm + slack) for hole, mm in wanted)
            every = itertools.chain(keys.get(part, ()), toleranced.get(part, ()), *partners)
            features[part] = list({each.faces: each for each in every}.values())
        spread = self._spread(features, _widths_table)
        is_key, is_toleranced = (
            {(part, each.faces) for part, found in marked.items() for each in found} for marked in (keys, toleranced)
        )
        holes, shafts = spread.pairs(self._settings, self._settings.offset_mm + slack)
        gaps = numpy.abs(spread.size[holes] - spread.size[shafts])
        apart = numpy.einsum("nj,nj->n", spread.corners[shafts, 0] - spread.corners[holes, 0], spread.direction[holes])
        keep = (gaps <= slack + 1e-9) & (numpy.abs(apart) <= self._settings.offset_mm + gaps / 2 + 1e-9)
        for pair in spread.records(holes[keep], shafts[keep], gaps[keep]):
            slot, bar, at = pair.hole_feature, pair.shaft_feature, (self._placed[pair.hole], self._placed[pair.shaft])
            assert isinstance(slot, Width) and isinstance(bar, Width)
            counts = (at[0].part, slot.faces) in is_toleranced or (at[1].part, bar.faces) in is_toleranced
            if counts or ((at[1].part, bar.faces) in is_key and candidates.is_keyway(slot)):
                matrix = at[0].matrix.inverse().multiply(at[1].matrix)
                extents = common_extent(bar.first.moved(matrix), bar.second.moved(matrix), slot.first, slot.second)
                if min(extents) > 10 * SAME_MM:
                    yield pair._replace(engaged_mm=max(extents) * float(self._scales[pair.hole]))

    def _overlap(self, spread: _Spread, holes: Array, shafts: Array, middles: Array) -> list[bool]:
        """Whether a far larger shaft fills the hole's wall, and is not a tube or a housing around that part."""
        known: dict[object, bool] = {}
        found = []
        for hole, shaft, middle in zip(holes.tolist(), shafts.tolist(), middles, strict=True):
            at, feature = spread.placed[shaft], spread.features[shaft]
            assert isinstance(feature, Cylinder)
            axis = self.matrices[at, :3, :3] @ tuple(feature.direction)
            along = float((middle - spread.corners[shaft].mean(axis=0)) @ axis / (axis @ axis))
            key = self._placed[at].part, feature.faces, round(along, 3), float(spread.size[hole] / self._scales[at])
            if key not in known:
                known[key] = candidates.is_solid_at(feature, self._library.geometry(key[0]), *key[2:])
            found.append(known[key])
        return found

    def _are_opposite(self, spread: _Spread, holes: Array, shafts: Array) -> Array:
        """The half bore of a connecting rod and the back of its cap share an axis, but lie on either side of it."""
        known: dict[object, tuple[float, ...]] = {}

        def facing(row: int) -> Array:
            at, feature = spread.placed[row], spread.features[row]
            assert isinstance(feature, Cylinder)
            part = self._placed[at].part
            if (part, feature.faces) not in known:
                known[part, feature.faces] = tuple(candidates.facing(feature, self._library.geometry(part)))
            return self.matrices[at, :3, :3] @ known[part, feature.faces]

        reach = (spread.span[holes] + spread.span[shafts]) / 2 - LEAST_COMMON_DEGREES
        opposite = numpy.zeros(len(holes), dtype=bool)
        for index in numpy.flatnonzero(reach < 180).tolist():
            one, other = facing(holes[index]), facing(shafts[index])
            opposite[index] = one @ other < math.cos(math.radians(reach[index])) * math.hypot(*one) * math.hypot(*other)
        return opposite

    def _is_behind_a_sleeve(self, spread: _Spread, holes: Array, shafts: Array, start: Array, end: Array) -> Array:
        """A shaft in a thin bush has no gap to the bore in which the bush sits."""
        behind = numpy.zeros(len(holes), dtype=bool)
        has_gap = spread.size[holes] - spread.size[shafts] > self._settings.size_mm
        by_hole = defaultdict(list)
        for index in numpy.flatnonzero(numpy.isin(holes, holes[has_gap])).tolist():
            by_hole[holes[index]].append(index)
        for members in (numpy.array(each) for each in by_hole.values() if each[1:]):
            sizes = spread.size[shafts[members]]
            for index in members[has_gap[members] & (sizes < sizes.max())]:
                larger = members[sizes > spread.size[shafts[index]]]
                covered = numpy.minimum(end[larger], end[index]) - numpy.maximum(start[larger], start[index])
                behind[index] = covered.max() > SAME_MM
        return behind

    def _is_relief(self, spread: _Spread, holes: Array, shafts: Array) -> Array:
        """The gap at a groove or an undercut is not worth listing where the same two parts make a fit around it."""
        gaps = spread.size[holes] - spread.size[shafts]
        is_fit, has_gap = numpy.abs(gaps) <= self._settings.size_mm, gaps > self._settings.size_mm
        solids = spread.placed * (int(spread.solid.max(initial=0)) + 1) + spread.solid.astype(int)
        keys = (solids[other] * len(solids) + own for own, other in ((holes, shafts), (shafts, holes)))
        return has_gap & numpy.any([numpy.isin(key, key[is_fit]) for key in keys], axis=0)

    def _spread(
        self, features: Mapping[DocumentObject, Sequence[SizeFeature]], table_of: Callable[[Any], tuple[Array, Array]]
    ) -> _Spread:
        own = list(itertools.chain.from_iterable(features.values()))
        places = [self._by_part[part] for part in features]
        counts, copies = (numpy.fromiter(map(len, each), int) for each in (features.values(), places))
        at = numpy.fromiter(itertools.chain.from_iterable(places), int)
        firsts, counts = (numpy.repeat(each, copies) for each in (numpy.cumsum(counts) - counts, counts))
        at, row = expanded(at, numpy.arange(len(own)), firsts, firsts + counts * self._is_usable[at])
        facts, vectors = table_of(own)
        solid, is_hole, size, span = facts[:, row]
        turns, scales = self.matrices[at, :3, :3], self._scales[at]
        moved = vectors[row] @ turns.transpose(0, 2, 1)
        direction = moved[:, 0] / numpy.linalg.norm(moved[:, 0], axis=1)[:, None]
        corners = moved[:, 1:] + self.matrices[at, None, :3, 3]
        sizes = numpy.where(scales == 1, size, numpy.round(size * scales, 6))
        return _Spread([own[index] for index in row.tolist()], at, solid, is_hole > 0, sizes, span, direction, corners)


def _matrices_of(placed: Iterable[Placed]) -> Array:
    values = itertools.chain.from_iterable([direct.cells(each.matrix) for each in placed])
    return numpy.fromiter(values, float).reshape(-1, 4, 4)


def _axes_table(cylinders: Sequence[Cylinder]) -> tuple[Array, Array]:
    """Rows of solid, side, size and span; and for each cylinder its direction and the two ends of its axis."""
    sides, sizes, centres, directions, lengths, spans, _, solids = (
        zip(*cylinders, strict=True) if cylinders else [()] * 8
    )
    centre, direction = _coordinates(centres), _coordinates(directions)
    half = direction * (numpy.array(lengths) / 2)[:, None]
    facts = numpy.array([solids, [each == "hole" for each in sides], sizes, spans], dtype=float)
    return facts, numpy.stack([direction, centre - half, centre + half], axis=1)


def _widths_table(widths: Sequence[Width]) -> tuple[Array, Array]:
    """Likewise, with the corners of the middle plane."""
    vectors = []
    for each in widths:
        direction = each.direction
        shift = direction * (each.centre - each.first.centre).dot(direction)
        vectors += [direction, *(corner + shift for corner in each.first.corners)]
    facts = numpy.array([(each.solid, each.side == "hole", each.size, 0) for each in widths], dtype=float)
    return facts.reshape(-1, 4).T, _coordinates(vectors).reshape(-1, 5, 3)


def _coordinates(vectors: Sequence[Vector]) -> Array:
    return numpy.stack([numpy.fromiter(map(itemgetter(at), vectors), float, len(vectors)) for at in range(3)], axis=1)
