"""The tolerance that holds for each feature of a part: its face's, a dimension's, a bought part's, or a general one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...engine import Limits
from ...engine.classes import parse_class, split_classes
from ...engine.errors import ToleranceError
from ...engine.numbers import exact
from ...engine.zones import class_limits
from ...i18n import tr
from ...report.dimensions import Effective
from ...report.findings import Finding, finding
from ...report.mates import Side
from ..host import direct
from ..host.objects import Dimension, Document, DocumentObject, Page
from ..model.features import SizeFeature, Width
from ..model.lineage import Lineage
from ..model.parts import is_part
from ..pages.measuring import awaits_projection
from ..pages.navigation import is_dimension, is_view, page_of, view_of
from ..tolerances import face_tolerances
from ..tolerances.effective import Reader
from ..tolerances.face_tolerances import Faces
from .contents import name_in

if TYPE_CHECKING:
    from ..tolerances.bought import BoughtParts

# These only place what they hold, and say nothing about it.
_PLACING = frozenset(
    (
        "App::Part",
        "App::Link",
        "App::LinkElement",
        "App::LinkGroup",
        "App::DocumentObjectGroup",
        "Assembly::AssemblyObject",
    )
)


class Stated(NamedTuple):
    """What a face tolerance or a dimension says about a feature. A dimension may say no more than its size.

    Of several dimensions, the one with the lowest `rank` holds: one that measures this feature alone comes first.
    """

    obj: DocumentObject
    origin: str
    limits: Limits | None
    feature: SizeFeature
    rank: int = 0


class Tolerances:
    """Reads the face tolerances and drawings among `objects`, for an assembly. Make a new one after any change."""

    def __init__(self, assembly: Document, objects: Sequence[DocumentObject], reader: Reader) -> None:
        self._assembly, self._objects, self._reader = assembly, objects, reader
        self.faces = Faces(reader.tracer.library)
        self._lineage, self._inherited = Lineage(reader.tracer.library), cache(self._inherit)
        self.findings: list[Finding] = []
        self._stated: dict[DocumentObject, dict[object, list[Stated]]] = defaultdict(lambda: defaultdict(list))
        self._undrawn: dict[DocumentObject, set[DocumentObject]] = defaultdict(set)
        self._features: dict[DocumentObject, list[tuple[DocumentObject, SizeFeature]]] = defaultdict(list)
        self._sides: dict[object, Side] = {}
        self._shapeless = direct.without_shapes(objects)
        self._blank: dict[DocumentObject, bool] = {}
        for obj in filter(face_tolerances.is_face_tolerance, self._shapeless):
            self._read_face(obj)

    @cached_property
    def bought(self) -> BoughtParts:
        # The tables of bought parts are slow to load, and a part by itself seldom needs them.
        from ..tolerances.bought import BoughtParts

        return BoughtParts(self._assembly, self._reader.tracer.library, self._objects)

    def read_drawings(self, tick: Callable[[float], None] | None = None) -> None:
        dimensions = list(filter(is_dimension, self._shapeless))
        for index, dimension in enumerate(dimensions):
            if tick:
                tick(index / len(dimensions))
            self._read_dimension(dimension)
        for by_feature in self._stated.values():
            self.findings += [each for stated in by_feature.values() for each in self._disagreements(stated)]

    def has_faces(self) -> bool:
        return bool(self._stated)

    def stated(self, part: DocumentObject, feature: SizeFeature) -> list[Stated]:
        """Where a part says no more than the size, what it was made from may say more."""
        own = self._stated[part].get((feature.size, feature.faces), []) if part in self._stated else []
        is_said = any(each.origin != "general" for each in own)
        return own if is_said else own + self._inherited(part).get(feature.faces, [])

    def widths(self) -> dict[DocumentObject, list[Width]]:
        """The widths that have a tolerance of their own, and those of bought keys."""
        own = {
            part: [
                each.feature
                for group in found.values()
                for each in group
                if each.limits and isinstance(each.feature, Width)
            ]
            for part, found in self._stated.items()
        }
        for part in filter(is_part, filter(direct.used_by, self._objects)) if any(own.values()) else ():
            kept = (each for group in self._inherited(part).values() for each in group if each.limits)
            own[part] = [*own.get(part, ()), *(each.feature for each in kept if isinstance(each.feature, Width))]
        for part, bought in self.bought.parts.items():
            if bought.element.kind == "key":
                size_mm = bought.element.size_mm
                own[part] = [*own.get(part, ()), *self.faces.library.geometry(part).widths("shaft", size_mm, size_mm)]
        return own

    def features_of(self, obj: DocumentObject) -> list[tuple[DocumentObject, SizeFeature]]:
        """All that a dimension stands for."""
        return self._features[obj]

    def undrawn_pages(self, parts: set[DocumentObject]) -> list[DocumentObject]:
        """The pages of these parts whose dimensions could not be read."""
        return [page for page, shown in self._undrawn.items() if shown & parts]

    def side(self, part: DocumentObject, feature: SizeFeature, size_mm: float) -> Side:
        """`size_mm` is the size as placed. A scaled link is another part, to which no tolerance carries over."""
        key = part, feature.faces, size_mm
        found = self._sides.get(key)
        if found is None:
            found = Side(self.label(part), size_mm)
            if size_mm == feature.size and not self._is_blank(part):
                thread = self._reader.threads.of(part, feature)
                found = found._replace(thread=thread) if thread else self._side(found, part, feature)
            self._sides[key] = found
        return found

    def _is_blank(self, part: DocumentObject) -> bool:
        """Whether nothing can be said about a part, as after an import: it has no history, label or drawing."""
        found = self._blank.get(part)
        if found is None:
            is_known = direct.used_by(part) or part in self._stated or part in self.bought.parts
            found = self._blank[part] = not is_known and _PLACING.issuperset(
                map(direct.type_of, direct.all_users_of(part))
            )
        return found

    def name_of(self, obj: DocumentObject) -> str:
        return name_in(self._assembly, obj)

    def label(self, part: DocumentObject) -> str:
        """Parts in files of their own are mostly all called Body."""
        part = bought.holder if (bought := self.bought.parts.get(part)) and bought.is_composite else part
        document, label = direct.document_of(part), part.Label
        if document == self._assembly or label.startswith(file := document.Label):
            return label
        return file if label == "Body" else f"{file} ({label})"

    def _side(self, bare: Side, part: DocumentObject, feature: SizeFeature) -> Side:
        stated, bought = self.stated(part, feature), self.bought.of(part)
        bare = bare._replace(element=bought.element if bought else None)
        if own := min((each for each in stated if each.limits), key=lambda each: each.rank, default=None):
            return bare._replace(limits=own.limits, origin=own.origin, source=own.obj.Label)
        # A tolerance that cannot be used is still meant to replace the general one.
        if unusable := next((each for each in stated if each.origin != "general"), None):
            return bare._replace(source=unusable.obj.Label)
        if bought:
            zone = self.bought.limits(part, feature)
            return bare._replace(limits=zone, origin="standard" if zone else "none", source=bought.element.name)
        pages = [page_of(each.obj) for each in stated] or [*self._pages.get(self._drawn_as(part, feature), ())]
        notes = {note for page in pages if page and (note := self._reader.note(page))}
        places: list[int | None] = [
            self._reader.places(each.obj, feature.size) for each in stated if is_dimension(each.obj)
        ]
        try:
            found = {
                note.deviations(feature.size, "linear", feature.side, each): note
                for note in notes
                for each in places or [None]
            }
        except ToleranceError:
            return bare
        if len(found) != 1:
            return bare
        (upper, lower), note = found.popitem()
        zone = Limits(feature.size, exact(upper * 1000), exact(lower * 1000))
        return bare._replace(limits=zone, origin="general", source=note.text())

    def _inherit(self, part: DocumentObject) -> dict[tuple[int, ...], list[Stated]]:
        """What the origins of a mirror, a clone or a boolean state for the features that it still has."""
        found = defaultdict(list)
        for depth, origin in enumerate(self._lineage.origins(part), 1):
            for each in (each for group in self._stated.get(origin.part, {}).values() for each in group):
                for feature in self._lineage.features(part, origin, each.feature):
                    found[feature.faces].append(each._replace(feature=feature, rank=each.rank + 3 * depth))
        return found

    def _drawn_as(self, part: DocumentObject, feature: SizeFeature) -> DocumentObject:
        drawn = (
            [] if part in self._pages else [each for each in self._lineage.origins(part) if each.part in self._pages]
        )
        return next((each.part for each in drawn if self._lineage.comes_from(part, each, feature)), part)

    @cached_property
    def _pages(self) -> dict[DocumentObject, set[Page]]:
        """The pages that show a part by itself or, failing that, among others."""
        alone: dict[DocumentObject, set[Page]] = defaultdict(set)
        among: dict[DocumentObject, set[Page]] = defaultdict(set)
        for view in filter(is_view, self._shapeless):
            parts = {each.part for each in self._reader.tracer.parts(view)}
            if page := page_of(view):
                for part in parts:
                    (alone if len(parts) == 1 else among)[part].add(page)
        return {**among, **alone}

    def _add(self, part: DocumentObject, stated: Stated) -> None:
        self._stated[part][stated.feature.size, stated.feature.faces].append(stated)
        self._features[stated.obj].append((part, stated.feature))

    def _read_face(self, obj: DocumentObject) -> None:
        code, pieces, zone = "data-unreadable", [], None
        try:
            pieces = self.faces.pieces(obj)
            code = "class-undefined" if pieces else "face-lost"
            zone = self.faces.size_limits(obj)
        except ToleranceError as error:
            self.findings.append(finding(code, self.name_of(obj), str(error)))
        for piece in pieces:
            self._add(self.faces.feature(obj).part, Stated(obj, "face", zone, piece))

    def _read_dimension(self, dimension: Dimension) -> None:
        tracer, page = self._reader.tracer, page_of(dimension)
        if page is None:
            return
        found = self._reader.effective(dimension)
        if found.value is None and awaits_projection(dimension) and (view := view_of(dimension)):
            self._undrawn[page].update(each.part for each in tracer.parts(view))
        if found.value is None or found.kind != "linear":
            return
        classes = {parse_class(name).feature: name for name in split_classes(found.tolerance_class)}
        only = tracer.trace(dimension)
        for trace in [only] if only else filter(None, (tracer.trace(dimension, side) for side in classes)):
            is_own = found.source in ("class", "explicit") or (
                found.origin != "general" and self._is_unclear(dimension, found)
            )
            zone = _limits(found, classes.get(trace.side), trace.features[0].size) if is_own else None
            for feature in tracer.counted(trace, found.quantity):
                rank = 1 if trace.features == (feature,) else 2
                self._add(trace.part, Stated(dimension, "dimension" if is_own else "general", zone, feature, rank))

    def _is_unclear(self, dimension: Dimension, found: Effective) -> bool:
        """Whether a dimension without figures has a reason other than that its page states no general tolerance."""
        return found.note != self._reader.general(dimension, found._replace(note="")).note

    def _disagreements(self, stated: Sequence[Stated]) -> Iterator[Finding]:
        usable = sorted(((each, each.limits) for each in stated if each.limits), key=lambda pair: pair[0].rank)
        for each, zone in usable[1:]:
            first, holding = usable[0]
            if zone[1:3] == holding[1:3]:
                continue
            if first.origin != each.origin:
                message = tr(
                    "The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.",
                    drawn=zone.designation,
                    modelled=holding.designation,
                    name=first.obj.Label,
                )
                yield finding("drawing-model-disagree", self.name_of(each.obj), message)
            elif not self._drawing_check_sees(first, each):
                message = tr(
                    "{other} gives the same feature {text}. Keep one of the two tolerances.",
                    other=first.obj.Label,
                    text=holding.designation,
                )
                yield finding("tolerance-conflict", self.name_of(each.obj), message, milder=first.rank != each.rank)

    def _drawing_check_sees(self, first: Stated, second: Stated) -> bool:
        if not (is_dimension(first.obj) and is_dimension(second.obj)) or {first.obj.Document, second.obj.Document} != {
            self._assembly
        }:
            return False
        one, other = (self._reader.tracer.trace(each) for each in (first.obj, second.obj))
        return one is not None and other is not None and one.key == other.key


def _limits(found: Effective, own_class: str | None, size_mm: float) -> Limits | None:
    if found.tolerance_class is None:
        return found.limits and found.limits._replace(size_mm=size_mm)
    if own_class is None or (found.limits is None and own_class == found.tolerance_class):
        return None
    try:
        return class_limits(size_mm, parse_class(own_class))
    except ToleranceError:
        return None
