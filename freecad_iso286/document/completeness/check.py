"""Whether the dimensions of each drawn part give all of it, and nothing twice."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...engine.drafting.equations import Equations, Form, combined
from ...engine.geometric import Frame
from ...engine.numbers import MM_PER_UNIT
from ...engine.typed import Parts, split_text
from ...report.completeness import PartReport, Surplus
from ..geometric.stated import Statements
from ..host.objects import Dimension, Document, DocumentObject, Page, View
from ..model.elements import NEAR_MM
from ..model.features import Width
from ..model.parts import Walk, body_of
from ..model.surfaces import Cylinder
from ..pages import waiting
from ..pages.anchoring import Circle, Distance, anchoring
from ..pages.navigation import dimensions, is_dimension, is_view, page_of, pages, view_of
from ..tolerances.effective import Reader
from ..tolerances.size_kinds import KIND_PROPERTY
from ..tracing.sight import Sight
from ..tracing.spans import FAILURES, Spans
from .gaps import find_gaps
from .givens import Given, Givens
from .makeup import Makeup
from .symmetry import Guides, Symmetry, drawn_guides


class Drawing(NamedTuple):
    """All views of a document that show one part alone, and their dimensions."""

    part: DocumentObject
    views: list[View]
    dimensions: list[Dimension]


class Survey:
    """Remembers the parts and views that it has read. Make a new one after any change of a part."""

    def __init__(self, reader: Reader | None = None) -> None:
        self.reader = reader or Reader()
        self.spans = Spans(self.reader.tracer)
        self.statements = Statements([], self.reader)
        self._makeups: dict[DocumentObject, Makeup] = {}

    def makeup(self, part: DocumentObject) -> Makeup:
        if part not in self._makeups:
            self._makeups[part] = Makeup(part, self.spans.elements(part), self.reader.tracer.holes)
        return self._makeups[part]

    def sights(self, views: Sequence[View]) -> dict[View, Sight]:
        return {view: sight for view in views for sight in self.spans.sights(view)}

    def parts_of(self, objects: Iterable[DocumentObject]) -> list[DocumentObject]:
        """The parts that some objects are, hold or place, or that pages and views show alone."""
        found: list[DocumentObject] = []
        for obj in objects:
            if page := page_of(obj):
                own = obj if is_view(obj) else view_of(obj) if is_dimension(obj) else None
                for drawing in self.drawings(obj.Document):
                    found += [drawing.part] * any(v == own if own else page_of(v) == page for v in drawing.views)
            else:
                found += [each.part for each in Walk(with_hidden=False).placed(body_of(obj) or obj)]
        return list(dict.fromkeys(found))

    def drawings(self, document: Document) -> list[Drawing]:
        by_part: dict[DocumentObject, Drawing] = {}
        by_view = {}
        for view in (obj for obj in document.Objects if is_view(obj) and page_of(obj)):
            shown = self.reader.tracer.parts(view)
            if len(shown) == 1 and self.reader.tracer.library.geometry(shown[0].part).solids:
                by_view[view] = by_part.setdefault(shown[0].part, Drawing(shown[0].part, [], []))
                by_view[view].views.append(view)
        on_pages = {each for page in pages(document) for each in page.Views}
        for dimension in dimensions(document):
            if (
                (shown_in := view_of(dimension))
                and shown_in in by_view
                and (dimension in on_pages or page_of(dimension))
            ):
                by_view[shown_in].dimensions.append(dimension)
        return list(by_part.values())


class Knowledge:
    """What a drawing says about its part. `planned` guides count as if they were drawn."""

    def __init__(self, survey: Survey, drawing: Drawing, planned: dict[View, Guides] | None = None) -> None:
        self.makeup, self.equations = survey.makeup(drawing.part), Equations()
        self.symmetry = Symmetry(self.makeup)
        self.twice: list[Surplus] = []
        self.miscounted: list[Surplus] = []
        self.untraced: list[str] = []
        self._survey, self._settled = survey, 0
        units = survey.reader.units(drawing.views[0].Document)
        self.givens = Givens(self.makeup, self.symmetry, MM_PER_UNIT[units.sheet_unit])
        for view in drawing.views:
            for guides in filter(None, (drawn_guides(view), (planned or {}).get(view))):
                for sight in survey.spans.sights(view) if any(guides) else ():
                    self.symmetry.read(sight, guides)
        found = list(self._read(drawing.dimensions))
        self._hold(form for _, given in found for form in given.shared)
        for dimension, given in found:
            faces = tuple(sorted(set(given.faces)))
            if sum(not self.equations.add(form) for form in given.own if form):
                self.twice.append(Surplus(dimension.Name, faces))
            if given.counted:
                self.miscounted.append(Surplus(dimension.Name, faces, given.counted))
        # What goes without saying comes last, as it is no fault to say it.
        self._hold(form for _, given in found for form in given.also)
        self._hold(self.makeup.implied)
        shown_on = dict.fromkeys(filter(None, map(page_of, drawing.views)))
        self._hold(form for page in shown_on for text in _notes(page) for form in self.givens.of_note(text))
        self._read_frames(drawing.part)
        self._settle()

    def learn(self, given: Given) -> bool:
        """Take in one more dimension, unless it says what is known."""
        if not given.own or any(map(self.equations.fixes, given.own)):
            return False
        if any(self.equations.fixes(combined((1, given.own[0]), (s, tie))) for tie in given.shared for s in (1, -1)):
            return False
        self._hold([*given.shared, *given.own, *given.also])
        self._take(given)
        self._settle()
        return True

    def _read_frames(self, part: DocumentObject) -> None:
        statements = self._survey.statements
        for stated in statements.of(part):
            frame = stated.indication
            if isinstance(frame, Frame) and frame.characteristic in ("symmetry", "position"):
                datums = filter(None, (statements.datum(part, letter) for letter in frame.letters))
                centres = [each for datum in datums for each in datum.features if isinstance(each, Cylinder | Width)]
                for width in (each for each in stated.features if isinstance(each, Width)):
                    self.symmetry.centre_on(width, centres)

    def _settle(self) -> None:
        self._hold(self.symmetry.implied[self._settled :])
        self._settled = len(self.symmetry.implied)

    def _hold(self, forms: Iterator[Form] | Sequence[Form]) -> None:
        for form in forms:
            self.equations.add(form)

    def _take(self, given: Given) -> None:
        by_face = self.makeup.elements.by_face
        self.givens.taken.update(
            by_face[face].number for face in given.faces if by_face[face].number in self.makeup.sizes
        )

    def _read(self, chosen: Sequence[Dimension]) -> Iterator[tuple[Dimension, Given]]:
        texts = {each: split_text(each.FormatSpec, each.Arbitrary) for each in chosen}
        for dimension in sorted(chosen, key=lambda each: texts[each].quantity > 1):
            is_reference = texts[dimension].is_reference or getattr(dimension, KIND_PROPERTY, "") == "reference"
            if is_reference or dimension.Type == "Area":
                continue
            try:
                given = self._given(dimension, texts[dimension])
            except FAILURES:
                given = None
            if given is None:
                self.untraced.append(dimension.Name)
            else:
                self._take(given)
                yield dimension, given

    def _given(self, dimension: Dimension, text: Parts) -> Given | None:
        view, held = view_of(dimension), anchoring(dimension)
        elements = self.makeup.elements
        sights = self._survey.spans.sights(view) if view else []
        if held and sights and (given := self.givens.of(sights[0], held, text)):
            return given
        if trace := self._survey.reader.tracer.trace(dimension):
            feature = trace.features[0]
            if not isinstance(feature, Width):
                return self.givens.of_sizes([elements.by_face[feature.faces[0]]], text)
            planes = [elements.by_face[each.faces[0]] for each in (feature.first, feature.second)]
            return Given([combined(*((1, each.first) for each in planes))], list(feature.faces))
        return None if sights or held is None else self._by_value(dimension, held, text)

    def _by_value(self, dimension: Dimension, held: object, text: Parts) -> Given | None:
        """In a broken view nothing lies where it is shown. A value that the part has only once tells what is meant."""
        makeup, value = self.makeup, abs(dimension.getRawValue())
        if isinstance(held, Circle) or text.is_diameter:
            radius = value if dimension.Type == "Radius" else value / 2
            rounds = [e for e in makeup.elements.of_kind("cylinder") if abs(e.radius - radius) < NEAR_MM]
            return self.givens.of_sizes(rounds[:1], text) if 0 < len(rounds) <= text.quantity else None
        view = view_of(dimension)
        if not isinstance(held, Distance) or view is None:
            return None
        placed = self._survey.reader.tracer.parts(view)[0]
        seen = view.XDirection * held.direction.real + view.Direction.cross(view.XDirection) * held.direction.imag
        found = {
            round(first.level, 2): (along, first.element, second.element)
            for along in makeup.elements.directions
            if abs((placed.matrix.multiply(along) - placed.matrix.multiply(along * 0)).dot(seen)) > 0.999
            for first in makeup.places(along)
            for second in makeup.elements.stations_at(along, first.level + value)
            if not second.flank
        }
        if len(found) != 1:
            return None
        ((along, one, other),) = found.values()
        shift = makeup.elements.shift
        return Given([combined((1, shift(one, along)), (-1, shift(other, along)))], [*one.faces, *other.faces])


def check_completeness(document: Document, reader: Reader | None = None) -> list[PartReport]:
    """For each part that has a view of its own: what no dimension gives, and what two give. Changes nothing."""
    waiting.finish_projection()
    survey = Survey(reader)
    return [report_on(survey, drawing) for drawing in survey.drawings(document)]


def report_on(survey: Survey, drawing: Drawing) -> PartReport:
    part, known = drawing.part, Knowledge(survey, drawing)
    return PartReport(
        part=part.Name,
        label=part.Label,
        document=part.Document.Name,
        face_count=known.makeup.elements.geometry.shape.countElement("Face"),
        missing=find_gaps(known.makeup, known.equations),
        twice=known.twice,
        miscounted=known.miscounted,
        unjudged=tuple(known.makeup.unjudged),
        untraced=known.untraced,
    )


def _notes(page: Page) -> Iterator[str]:
    for obj in page.Views:
        if (kind := obj.TypeId) == "TechDraw::DrawViewAnnotation":
            yield from obj.Text
        elif kind == "TechDraw::DrawViewBalloon":
            yield obj.Text
        elif kind == "TechDraw::DrawRichAnno":
            yield re.sub(r"(?s)<head>.*?</head>|<[^<>]*>", " ", obj.AnnoText)
