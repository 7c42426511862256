"""The links of a route through an assembly: in each part, what joins the faces where it enters and leaves."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from ...engine.chains.model import Link
from ...engine.numbers import exact, format_number, snap
from ...engine.zones import Limits
from ...i18n import tr
from ...report.patterns.verdicts import diameter_text
from ..assembly.contents import contents_of, load_linked_files, without_links
from ..assembly.distances import Distance, Distances, End, Framed
from ..assembly.tolerances import Tolerances
from ..assembly.wholes import Wholes
from ..host.objects import Document, DocumentObject
from ..model.features import PARALLEL, SAME_MM
from ..model.parts import Placed
from ..model.surfaces import Cylinder, Plane, Vector
from ..pages import waiting
from ..pages.navigation import is_dimension
from ..tolerances.bought import BoughtParts
from ..tolerances.effective import Reader
from .contacts import Contacts
from .stored import Entry

Surface = Plane | Cylinder
_PLACING = ("position", "surface-profile")
_WOBBLING = ("circular-runout", "total-runout", "coaxiality", "parallelism", "perpendicularity", "flatness")


class Leg(NamedTuple):
    """The way through one part. A cylinder stands for its axis."""

    at: Placed
    enter: Surface
    leave: Surface


class Route(NamedTuple):
    """The gap counts along `direction`, from where the first leg enters to where the last one leaves.

    `note` warns where the two faces do not face each other, so that the result is no clearance.
    """

    direction: Vector
    legs: tuple[Leg, ...]
    is_float: bool = False
    note: str = ""


class FoundChain(NamedTuple):
    """`missing` are the legs that no dimension gives. `reader` has read the links, and holds until anything changes."""

    route: Route
    entries: tuple[Entry, ...]
    missing: tuple[Leg, ...]
    reader: Reader

    @property
    def text(self) -> str:
        return " → ".join(leg.at.labels[-1] for leg in self.route.legs)


class Assembly:
    """A document's parts, with what is said about them. Make a new one after any change."""

    def __init__(
        self, document: Document, reader: Reader | None = None, placed: Sequence[Placed] | None = None
    ) -> None:
        self.document, self._objects = document, without_links(load_linked_files(document))
        waiting.finish_projection()
        self.distances = Distances(self._objects, reader or Reader())
        self.library = self.distances.library
        self.placed = contents_of(document, lambda _: None).placed if placed is None else placed
        self.contacts = Contacts(self.placed, self.library)
        self._known: dict[object, list[Entry] | None] = {}

    def chain(self, route: Route) -> FoundChain:
        entries: list[Entry] = []
        missing = []
        for before, leg in zip((None, *route.legs), route.legs, strict=False):
            if before and isinstance(before.leave, Cylinder) and isinstance(leg.enter, Cylinder):
                entries += () if self._are_one(before.at, leg.at) else self._float(before, leg)
            direction = own_direction(leg.at, route.direction)
            key = leg.at.part, leg.enter.faces, leg.leave.faces, *(round(each, 5) for each in direction)
            if key not in self._known:
                self._known[key] = self._through(leg, direction)
            if (own := self._known[key]) is None:
                own = [_open(leg, direction)]
                missing.append(leg)
            entries += [each._replace(name=leg.at.labels[-1] + each.name, found=True) for each in own]
        entries[:1] = [each._replace(note=route.note) for each in entries[:1]]
        return FoundChain(route, tuple(entries), tuple(missing), self.distances.reader)

    def solid(self, at: int, surface: Surface) -> tuple[int, int]:
        """The numbers of a placed part and of its solid. The rings of a bearing are one solid here."""
        return self.solid_number(at, surface.solid)

    def solid_number(self, at: int, solid: int) -> tuple[int, int]:
        return self.leader(at), 0 if solid and self._wholes.of(at) else solid

    def number(self, at: Placed) -> int:
        return self._numbers[id(at)]

    def leader(self, at: int) -> int:
        """The first placed piece of the bought part to which this one belongs; else itself."""
        return self._wholes.leader(at) if self.placed[at].path else at

    def _are_one(self, first: Placed, second: Placed) -> bool:
        one, other = self.number(first), self.number(second)
        return one != other and self.leader(one) == self.leader(other)

    @cached_property
    def _numbers(self) -> dict[int, int]:
        return {id(each): number for number, each in enumerate(self.placed)}

    @cached_property
    def _wholes(self) -> Wholes:
        return Wholes(self.placed, self._bought)

    @cached_property
    def _tolerances(self) -> Tolerances:
        tolerances = Tolerances(self.document, self._objects, self.distances.reader)
        tolerances.read_drawings()
        return tolerances

    @cached_property
    def _bought(self) -> BoughtParts:
        return BoughtParts(self.document, self.library, self._objects)

    def _float(self, before: Leg, after: Leg) -> Iterator[Entry]:
        """An axis may lie anywhere within half the greatest clearance."""
        ends = sorted(((before.at, before.leave), (after.at, after.enter)), key=lambda end: getattr(end[1], "side", ""))
        hole, shaft = (self._tolerances.side(at.part, one, one.size) for at, one in ends if isinstance(one, Cylinder))
        name = tr("Float of {shaft} in {hole}", shaft=ends[1][0].labels[-1], hole=ends[0][0].labels[-1])
        if hole.limits is None or shaft.limits is None:
            bare = shaft if hole.limits else hole
            problem = tr("Give {size} of {part} a tolerance.", size=diameter_text(bare.size_mm), part=bare.part)
            yield Entry(name, sized=Link("", None, problem=problem), found=True)
        elif (play := exact(hole.limits.max_mm - shaft.limits.min_mm)) > 0:
            yield Entry(name, distribution="uniform", sized=Link("", _about(0, play), origin="fit"), found=True)

    def _through(self, leg: Leg, direction: Vector) -> list[Entry] | None:
        """Their names still lack that of the part. None where nothing gives the distance."""
        part, length = leg.at.part, (leg.leave.centre - leg.enter.centre).dot(direction)
        if abs(abs(leg.at.matrix.determinant()) - 1) > 1e-6 and abs(length) > SAME_MM:
            return None
        steps = self._steps(part, leg, direction) if abs(length) > SAME_MM else []
        if steps is None:
            limits = self._bought.length_limits(part, snap(abs(length)))
            return limits and [Entry("", sign=1 if length > 0 else -1, sized=Link("", limits, origin="standard"))]
        entries = []
        for distance, sign in steps:
            source = distance.source
            if is_dimension(source):
                entries.append(Entry(f": {source.Label}", source=source, sign=sign))
            elif distance.is_exact:
                entries.append(Entry(f": {source.Label}", sign=sign, sized=Link("", distance.limits, origin="frame")))
            else:
                entries.append(Entry("", source=source, sign=sign))
        used = {distance.source for distance, _ in steps}
        surfaces = {each.faces: each for each in (leg.enter, leg.leave)}.values()
        return entries + [entry for each in surfaces for entry in self._wobble(part, each, used)]

    def _wobble(self, part: DocumentObject, surface: Surface, used: set[DocumentObject]) -> Iterator[Entry]:
        """The widest frame of a face holds the others. Where its position is a link already, that holds them all."""
        frames = [each for each in self.distances.frames(part) if surface.faces[0] in each.faces]
        if any(each.source in used for each in frames):
            return
        kinds = (*_PLACING, *_WOBBLING[: 3 if isinstance(surface, Cylinder) else None])
        frames = [each for each in frames if each.frame.characteristic in kinds]
        if widest := max(frames, key=lambda each: each.frame.value_mm, default=None):
            zone = _about(0, self._zone_mm(part, widest, surface))
            yield Entry(f": {widest.frame.text()} Face{surface.faces[0]}", sized=Link("", zone, origin="frame"))

    def _zone_mm(self, part: DocumentObject, framed: Framed, surface: Surface) -> float:
        """With the greatest bonus."""
        if not framed.frame.modifier or not isinstance(surface, Cylinder):
            return framed.frame.value_mm
        limits = self._tolerances.side(part, surface, surface.size).limits
        return framed.frame.value_mm + (limits.tolerance_um / 1000 if limits else 0)

    def _steps(self, part: DocumentObject, leg: Leg, direction: Vector) -> list[tuple[Distance, int]] | None:
        """The fewest distances. Of two between the same levels, one on the very faces comes first."""
        geometry, wanted = self.library.geometry(part), {*leg.enter.faces, *leg.leave.faces}
        drawn = [each for each in self.distances.along(part, direction) if not each.is_exact]
        distances = sorted(
            (*self._by_frames(part, direction), *drawn),
            key=lambda each: (-bool(wanted & each.low.faces) - bool(wanted & each.high.faces), not _is_own(each, self)),
        )
        exits = defaultdict(list)
        for each in distances:
            lows, highs = ({_node(s, direction) for s in map(geometry.surface_at, e.faces) if s} for e in each[1:3])
            for low, high in ((low, high) for low in lows for high in highs):
                exits[low].append((high, each, 1))
                exits[high].append((low, each, -1))
        start, end = _node(leg.enter, direction), _node(leg.leave, direction)
        reached: dict[object, list[tuple[Distance, int]]] = {start: []}
        queue = deque([start])
        while queue and end not in reached:
            node = queue.popleft()
            for to, distance, sign in exits[node]:
                if to not in reached:
                    reached[to] = [*reached[node], (distance, sign)]
                    queue.append(to)
        return reached.get(end)

    def _by_frames(self, part: DocumentObject, direction: Vector) -> Iterator[Distance]:
        """A position is a theoretically exact distance from a datum, or within a pattern, with its zone about it."""
        geometry = self.library.geometry(part)

        def located(faces: frozenset[int]) -> list[Surface]:
            surfaces = {each.faces: each for each in map(geometry.surface_at, sorted(faces)) if each}
            return [each for each in surfaces.values() if is_across(each, direction)]

        for framed in (each for each in self.distances.frames(part) if each.frame.characteristic in _PLACING):
            own, bases = located(framed.faces), next(filter(None, map(located, framed.datums)), [])
            is_one = len({_node(each, direction) for each in bases}) == 1
            pairs = [(bases[0], each, 1) for each in own] if is_one else []
            for one, other, zones in pairs or [(a, b, 2) for at, a in enumerate(own) for b in own[at + 1 :]]:
                low, high = sorted((_end(each, direction) for each in (one, other)), key=lambda end: end.level)
                limits = _about(snap(high.level - low.level), zones * self._zone_mm(part, framed, other))
                yield Distance(direction, low, high, framed.source, limits, True)


def own_direction(at: Placed, direction: Vector) -> Vector:
    """A direction of the assembly, as a part has it."""
    back = at.matrix.inverse()
    return (back.multiply(direction) - back.multiply(direction * 0)).normalize()


def is_across(surface: Surface, direction: Vector) -> bool:
    """Whether a plane or an axis is at one level along a direction."""
    if isinstance(surface, Plane):
        return bool(surface.direction.cross(direction).Length < 10 * PARALLEL)
    return bool(abs(surface.direction.dot(direction)) < 10 * PARALLEL)


def _is_own(distance: Distance, assembly: Assembly) -> bool:
    source = distance.source
    return not is_dimension(source) or assembly.distances.reader.effective(source).source in ("class", "explicit")


def _open(leg: Leg, direction: Vector) -> Entry:
    length = (leg.leave.centre - leg.enter.centre).dot(direction)
    size, (first, second) = snap(abs(length)), (f"Face{each.faces[0]}" for each in (leg.enter, leg.leave))
    problem = tr(
        "No dimension gives the {size} mm from {first} to {second}.",
        size=format_number(size),
        first=first,
        second=second,
    )
    return Entry("", sign=1 if length > 0 else -1, sized=Link("", None, bare_size_mm=size, problem=problem))


def _about(size_mm: float, zone_mm: float) -> Limits:
    return Limits(size_mm, exact(zone_mm * 500), exact(-zone_mm * 500))


def _end(surface: Surface, direction: Vector) -> End:
    return End(
        "plane" if isinstance(surface, Plane) else "axis", surface.centre.dot(direction), frozenset(surface.faces)
    )


def _node(surface: Surface, direction: Vector) -> tuple[int, int]:
    """Faces in one plane share their dimension where they look the same way, as do axes in line."""
    sense = round(surface.direction.dot(direction)) if isinstance(surface, Plane) else 0
    return math.floor(surface.centre.dot(direction) * 500 + 0.3183), sense
