"""Judging the hole patterns of an assembly. Identical ones share one verdict, which is worked out once."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from ....engine.errors import ToleranceError
from ....engine.patterns.fasteners import leaning
from ....engine.patterns.margins import WorstCase, worst_case
from ....engine.patterns.model import Place, Seat, Site, Step
from ....i18n import tr
from ....report.findings import Finding, finding
from ....report.mates import Occurrence, Pattern
from ....report.patterns.verdicts import Axis, PatternVerdict, verdict_text
from ...host import direct
from ...host.objects import DocumentObject
from ...model.parts import Placed
from ...model.picking import PartFeature
from ...model.surfaces import Matrix
from ...tolerances.effective import Reader
from ..distances import Distances, Framed
from ..neighbours import Array
from ..remembered import Remembered
from ..search import Pair, Search, Settings
from ..tolerances import Tolerances
from ..wholes import Wholes
from .axes import is_slot
from .bores import Bores
from .drilled import Drilled
from .places import Locator, Places
from .search import Hold, Joint, PatternSearch
from .seats import Seats
from .sleeves import Support, sleeved_shafts

MOST_AXES = 500
# A hole that is this much larger than its screw makes no mate, but may still be part of a pattern.
_LOOSEST_PERCENT = 70
# One part's share in a pattern, with the numbers of its faces.
_Holes = tuple[Remembered, tuple[int, ...]]


class Patterns:
    """`found` are the patterns among placed parts, whose mates are `pairs`."""

    def __init__(
        self,
        placed: Sequence[Placed],
        matrices: Array,
        pairs: Sequence[Pair],
        objects: Sequence[DocumentObject],
        tolerances: Tolerances,
        reader: Reader,
        settings: Settings,
    ) -> None:
        self._placed, self._distances = placed, Distances(objects, reader, tolerances.faces)
        self._seats = Seats(placed, tolerances, settings.size_mm)
        self._drilled = Drilled(objects, self._distances)
        self._known: dict[object, tuple[PatternVerdict, _Holes, _Holes]] = {}
        search = PatternSearch(placed, matrices, pairs, self._distances.library, settings)
        if empty := self._too_wide(search, settings):
            wider = Search(placed, self._distances.library, settings._replace(gap_percent=_LOOSEST_PERCENT))
            loose = [each for each in wider.cylinders(lambda _: None) if each.hole_mm in empty]
            search = PatternSearch(placed, matrices, [*pairs, *loose], self._distances.library, settings)
        self._strays, self._wholes = search.strays, cache(lambda: Wholes(placed, tolerances.bought))
        self._bores = Bores(placed, self._seats, self._distances, self._wholes)
        self.found = [self._pattern(*each) for each in search.patterns]
        bores = (each for each in search.bores if not self._is_screwed(each))
        self.found += [self._through(Support(a, one), Support(b, other)) for a, b, one, other in bores]
        self.found += [self._through(*each) for each in sleeved_shafts(placed, search.in_line, pairs, self._wholes)]

    def findings(self, name: Callable[[Occurrence], str]) -> Iterator[Finding]:
        for pattern in reversed({id(each.verdict): each for each in reversed(self.found)}.values()):
            if pattern.verdict.status != "ok":
                code = "pattern-unjudged" if pattern.verdict.worst is None else "pattern-may-not-assemble"
                yield finding(code, name(pattern.first), verdict_text(pattern.verdict))
        yield from self._drilled.findings

    def _too_wide(self, search: PatternSearch, settings: Settings) -> set[float]:
        """The empty holes for which a part that joins nothing yet has a shaft that is too thin to make a mate."""
        if not search.empty:
            return set()
        parts = {each.part for at, each in enumerate(self._placed) if at not in search.busy}
        cylinders = (each for part in parts for each in self._distances.library.geometry(part).cylinders)
        shafts = {each.size for each in cylinders if each.side == "shaft"}
        return {
            hole
            for hole in search.empty
            if any(settings.gap_percent < 100 * (hole / shaft - 1) <= _LOOSEST_PERCENT for shaft in shafts)
        }

    def _pattern(self, one: int, other: int, joints: Sequence[Joint]) -> Pattern:
        first, second = self._placed[one], self._placed[other]
        if id(joints) not in self._known:
            verdict, shown = self._with_doubts(joints, first.matrix.inverse().multiply(second.matrix))
            ones, others = ([joint[:2][side] for joint in shown] for side in (0, 1))
            self._known[id(joints)] = verdict, self._remembered(ones), self._remembered(others)
        return self._placed_pattern(id(joints), first, second)

    def _with_doubts(self, joints: Sequence[Joint], matrix: Matrix) -> tuple[PatternVerdict, Sequence[Joint]]:
        """What the arithmetic leaves out can only make things worse. So a warning stands, and an OK does not."""
        plain = [joint for joint in joints if not any(is_slot(hold.feature) for hold in joint[:2])]
        verdict = self._judge(plain, matrix) if plain else None
        doubt = tr("Slots are left to you.") if len(plain) < len(joints) else ""
        if stray := self._strays.get(id(joints)):
            fastener, part = (self._placed[at].labels[-1] for at in (stray[0].at, stray[1]))
            doubt = tr("{fastener} meets no hole in {part}.", fastener=fastener, part=part)
        elif verdict and verdict.status == "ok" and verdict.sites and any(map(self._seats.is_countersunk, plain)):
            doubt = tr("Countersunk heads centre their screws, which takes up play.")
        if verdict and (not doubt or verdict.status == "warning"):
            return verdict, plain
        return self._outline(joints)._replace(problem=doubt), joints

    def _through(self, *supports: Support) -> Pattern:
        bores, journals = [each.bore for each in supports], [each.journal for each in supports]
        housing, shaft = self._placed[bores[0].at], self._placed[journals[0].at]
        holds = (*bores, *journals, *(hold for each in supports for hold in each.sleeve or ()))
        key = housing.part, shaft.part, *(id(each.feature) for each in holds)
        if key not in self._known:
            self._known[key] = self._bores.judge(supports), self._remembered(bores), self._remembered(journals)
        return self._placed_pattern(key, housing, shaft)

    def _placed_pattern(self, key: object, first: Placed, second: Placed) -> Pattern:
        verdict, one, other = self._known[key]
        return direct.record(Pattern, (verdict, _occurrence(first, *one), _occurrence(second, *other)))

    def _remembered(self, holds: Sequence[Hold]) -> _Holes:
        part = self._placed[holds[0].at].part
        feature = PartFeature(part, tuple(each.feature for each in holds))
        faces = tuple(sorted({face for piece in feature.pieces for face in piece.faces}))
        return Remembered(feature, self._distances.library.geometry(part).shape, False), faces

    def _is_screwed(self, holds: Sequence[Hold]) -> bool:
        """A screw through a clamp's slit: its thread was cut through the same hole."""
        return self._seats.is_threaded(holds[0], holds[2]) or self._seats.is_threaded(holds[1], holds[3])

    def _outline(self, joints: Sequence[Joint]) -> PatternVerdict:
        parts = [self._placed[hold.at].part for hold in joints[0][:2]]
        axes = tuple(
            Axis(
                max(each.feature.size for each in joint[:2]),
                self._seats.is_pin(joint),
                self._drilled.has(parts[0], joint[0].feature, parts[1], joint[1].feature),
            )
            for joint in joints
        )
        return PatternVerdict("holes", (self._seats.side(joints[0][0]).part, self._seats.side(joints[0][1]).part), axes)

    def _judge(self, joints: Sequence[Joint], matrix: Matrix) -> PatternVerdict:
        """`matrix` takes the second part's coordinates to the first's."""
        parts, verdict = [self._placed[hold.at].part for hold in joints[0][:2]], self._outline(joints)
        left = [joint for joint, axis in zip(joints, verdict.axes, strict=True) if not axis.is_drilled]
        if len(left) < 2:
            return verdict._replace(worst=WorstCase(0.0, ()))
        try:
            if len(joints) > MOST_AXES:
                raise ToleranceError(tr("A pattern may have up to {count} holes.", count=MOST_AXES))
            self._seats.require_unscaled(joints[0][:2])
            seatings = [self._seats.seating(joint) for joint in left]
        except ToleranceError as error:
            return verdict._replace(problem=str(error))
        locators = [Locator(parts[side], [j[side].feature for j in left], self._distances) for side in (0, 1)]  # type: ignore[union-attr]
        found = [locators[0].places(), _carried(locators[1].places(), locators[1], locators[0], matrix, left)]
        sites = []
        for index, (joint, seating) in enumerate(zip(left, seatings, strict=True)):
            seats = []
            for side, (kind, limits) in enumerate(seating.seats):
                leans = kind in ("thread", "pressed") and seating.seats[1 - side][0] == "clear"
                own, other = joint[:2][side], joint[:2][1 - side]
                lever = self._lever(own, other, found[side].frames[index]) if leans else 1.0
                seats.append(Seat(kind, limits, found[side].places[index] if found[side].places else Place(0), lever))
            sites.append(Site(seating.fastener, seats[0], seats[1]))
        notes = [each.note for each in seatings]
        if any(seat.lever > 1 for site in sites for seat in site.seats):
            notes.append(tr("A zone without Ⓟ lets its fastener lean, which takes up play."))
        problem = " ".join(dict.fromkeys(each.problem for each in found if each.problem))
        return verdict._replace(
            sites=tuple(sites),
            worst=None if problem else worst_case(tuple(sites)),
            problem=problem,
            sources=tuple(tuple(each.sources) for each in found),
            notes=tuple(dict.fromkeys(filter(None, notes))),
        )

    def _lever(self, own: Hold, other: Hold, framed: Framed | None) -> float:
        if framed is None:
            return 1.0
        if projected := framed.frame.projected_mm:
            return round(leaning(other.engaged_mm - projected - 1e-6, projected), 5)
        frames = (
            each for each in self._distances.frames(self._placed[own.at].part) if own.feature.faces[0] in each.faces
        )
        square = [each.frame.value_mm for each in frames if each.frame.characteristic == "perpendicularity"]
        share = min(1.0, min(square) / framed.frame.value_mm) if square and framed.frame.value_mm else 1.0
        return round(leaning(share * other.engaged_mm, own.engaged_mm), 5)


def _occurrence(at: Placed, holes: Remembered, faces: tuple[int, ...]) -> Occurrence:
    _, matrix, root, path, labels = at
    return direct.record(Occurrence, (" / ".join(labels), direct.name_of(root), path, faces, holes, matrix))


def _carried(found: Places, own: Locator, onto: Locator, matrix: Matrix, joints: Sequence[Joint]) -> Places:
    """The places of the second part, in the plane of the first. What is left of rounding is no offset."""
    origin = onto.point(matrix.multiply(own.x * 0))
    x, y = (onto.point(matrix.multiply(each)) - origin for each in (own.x, own.y))

    def turned(reach: complex) -> complex:
        return reach.real * cmath.rect(1, cmath.phase(x)) + reach.imag * cmath.rect(1, cmath.phase(y))

    places = []
    for place, (first, second, _) in zip(found.places, joints, strict=False):
        drawn, met = onto.point(first.feature.centre), onto.point(matrix.multiply(second.feature.centre))
        at = (drawn if abs(met - drawn) < 1e-4 else met) + turned(place.at - own.point(second.feature.centre))
        steps, slips = (frozenset(Step(s.key, turned(s.reach)) for s in each) for each in (place.steps, place.slips))
        places.append(place._replace(at=at, steps=steps, slips=slips))
    return found._replace(places=places)
