"""The mates and hole patterns among several solids, and what is wrong with them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...i18n import tr
from ...report.findings import Finding, finding
from ...report.mates import Mate, Occurrence, Pattern, Side
from ..host import direct
from ..host.objects import Document, DocumentObject
from ..model.features import SizeFeature, Width, connected
from ..model.parts import Placed
from ..model.picking import PartFeature
from ..tolerances.effective import Reader
from .bought import bought_findings, outward_pairs
from .contents import Contents
from .intents import Intents, Record
from .joints import Joints
from .patterns.judging import Patterns
from .remembered import Remembered
from .screws import without_tips
from .search import Pair, Search, Settings, preferred_settings
from .tolerances import Tolerances
from .verdicts import findings_of, judge


class Mating(NamedTuple):
    mates: list[Mate]
    patterns: Sequence[Pattern]
    findings: list[Finding]


def find_mating(
    document: Document,
    objects: Sequence[DocumentObject],
    contents: Contents,
    reader: Reader,
    settings: Settings | None,
    stage: Callable[[float, float], Callable[[float], None]],
) -> Mating:
    """`stage` gives the function to tell of progress between two shares of the whole check."""
    placed, settings = contents.placed, settings or preferred_settings()
    tolerances = Tolerances(document, objects, reader)
    shapeless = direct.without_shapes(objects)
    intents = Intents(shapeless, tolerances.faces)
    search = Search(placed, reader.tracer.library, settings)
    pairs = without_tips(list(search.cylinders(stage(0.2, 0.7), reader.threads.of)), placed, reader, settings)
    tolerances.read_drawings(stage(0.7, 0.8))
    pairs += search.widths(tolerances.widths())
    pairs = outward_pairs(pairs, placed, tolerances.bought)

    judging = _Judging(placed, tolerances, intents, Joints(shapeless), settings.size_mm)
    mates = list(judging.mates(pairs, stage(0.8, 1)))
    patterns = Patterns(placed, search.matrices, pairs, shapeless, tolerances, reader, settings)
    findings = [*_left_out(contents, tolerances, mates), *tolerances.findings]
    findings += [*bought_findings(placed, pairs, tolerances), *intents.findings(tolerances.name_of)]
    for mate in reversed({id(mate.verdict): mate for mate in reversed(mates) if mate.verdict.problems}.values()):
        findings += findings_of(mate.verdict, _nearest_name(document, mate.shaft))
    return Mating(mates, patterns.found, [*findings, *patterns.findings(partial(_nearest_name, document))])


def _left_out(contents: Contents, tolerances: Tolerances, mates: Sequence[Mate]) -> Iterator[Finding]:
    parts = {each.part for each in contents.placed} if mates else set()
    for page in tolerances.undrawn_pages(parts):
        message = tr("The page is not drawn, so its tolerances were not read. Switch Keep Updated on.")
        yield finding("drawing-not-read", tolerances.name_of(page), message)
    for obj in contents.hidden if len(contents.placed) > 1 else ():
        message = tr("{name} is hidden and in no assembly, so it was left out.", name=obj.Label)
        yield finding("part-hidden", obj.Name, message)


class _Judging:
    """Turns pairs of features into mates. Identical ones share one verdict, which is worked out once."""

    def __init__(
        self, placed: Sequence[Placed], tolerances: Tolerances, intents: Intents, joints: Joints, near_mm: float
    ) -> None:
        self._placed, self._tolerances, self._intents, self._joints = placed, tolerances, intents, joints
        self._judge = cache(partial(judge, near_mm))
        self._library = tolerances.faces.library
        self._remembered: dict[object, Remembered] = {}

    def mates(self, pairs: Iterable[Pair], tick: Callable[[float], None]) -> Iterator[Mate]:
        alike: dict[tuple[tuple[int, ...], Side, Side, Record], list[Pair]] = defaultdict(list)
        placed, side, recorded = self._placed, self._tolerances.side, self._intents.record
        for pair in pairs:
            hole_at, shaft_at, bore, pin, hole_mm, shaft_mm, _ = pair
            hole, shaft, solids = (
                placed[hole_at].part,
                placed[shaft_at].part,
                (hole_at, shaft_at, bore.solid, pin.solid),
            )
            alike[
                solids, side(hole, bore, hole_mm), side(shaft, pin, shaft_mm), recorded(hole, bore, shaft, pin)
            ].append(pair)
        for index, ((_, hole_side, shaft_side, record), group) in enumerate(alike.items()):
            if not index % 100:
                tick(index / len(alike))
            if len(group) == 1:
                yield self._mate(group, hole_side, shaft_side, record)
                continue
            # The lands of a piston make one mate with their bore, as do the ears of a fork with their pin.
            keys = [[(0, f) for f in p.hole_feature.faces] + [(1, f) for f in p.shaft_feature.faces] for p in group]
            for members in connected(keys):
                yield self._mate([group[at] for at in members], hole_side, shaft_side, record)

    def _mate(self, pairs: Sequence[Pair], hole_side: Side, shaft_side: Side, record: Record) -> Mate:
        hole_at, shaft_at, bore, pin, hole_mm, shaft_mm, engaged = pairs[0]
        hole, shaft = self._placed[hole_at], self._placed[shaft_at]
        bores, pins = [bore], [pin]
        if len(pairs) > 1:
            bores, pins = [pair.hole_feature for pair in pairs], [pair.shaft_feature for pair in pairs]
            engaged = sum(pair.engaged_mm for pair in pairs)
        shape, joint = "width" if isinstance(bore, Width) else "cylinder", self._joints.between(hole, shaft)
        verdict = self._judge(shape, hole_side, shaft_side, round(engaged, 3), record, joint)
        return direct.record(
            Mate, (verdict, self._occurrence(hole, bores, hole_mm), self._occurrence(shaft, pins, shaft_mm))
        )

    def _occurrence(self, at: Placed, pieces: Sequence[SizeFeature], size_mm: float) -> Occurrence:
        faces = tuple(sorted({face for each in pieces for face in each.faces})) if len(pieces) > 1 else pieces[0].faces
        key = at.part, faces, size_mm
        known = self._remembered.get(key)
        if known is None:
            distinct = {each.faces: each for each in pieces}.values() if len(pieces) > 1 else pieces
            shape = self._library.geometry(at.part).shape
            known = Remembered(direct.record(PartFeature, (at.part, tuple(distinct))), shape, size_mm != pieces[0].size)
            self._remembered[key] = known
        return direct.record(
            Occurrence, (" / ".join(at.labels), direct.name_of(at.root), at.path, faces, known, at.matrix)
        )


def _nearest_name(document: Document, at: Occurrence) -> str:
    """The last object on the way to a part that is in the assembly's own file."""
    if not at.path:
        return at.root
    way = document.getObject(at.root).getSubObjectList(at.path.rstrip("*"))
    own = [obj for obj in way if obj.Document == document]
    return next((obj for obj in own if obj.isDerivedFrom("App::Link")), own[-1]).Name
