"""Holes that are drilled together at assembly: the record of that, and the note on the drawings of both parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ....engine.errors import ToleranceError
from ....i18n import tr
from ....report.findings import Finding, finding
from ....report.mates import Pattern
from ....report.patterns.verdicts import holes_text
from ....report.svg import Svg, Theme, text_width
from ...host import store
from ...host.objects import Document, DocumentObject, Page
from ...host.undo import undo_step
from ...model.anchors import read_anchors
from ...model.features import SizeFeature
from ...model.picking import PartFeature
from ...pages import pictures, waiting
from ...pages.navigation import page_of
from ...tolerances.effective import Reader
from ...tolerances.face_tolerances import Faces, require_writable
from ..contents import DRILLED_KIND, load_linked_files, without_links
from ..distances import Distances
from ..remembered import current_features

KIND, NOTE = DRILLED_KIND, "drilled-note"
PARTS = ("Iso286First", "Iso286Second")


class _Record(NamedTuple):
    obj: DocumentObject
    parts: tuple[DocumentObject, DocumentObject]
    keys: set[frozenset[object]]


class Drilled:
    """The records among `objects`. One whose holes are lost no longer holds."""

    def __init__(self, objects: Sequence[DocumentObject], distances: Distances) -> None:
        self.records: list[_Record] = []
        self.findings: list[Finding] = []
        for obj in (each for each in objects if store.kind_of(each) == KIND):
            try:
                self._add(obj, distances)
            except ToleranceError as error:
                self.findings.append(finding("data-unreadable", obj.Name, str(error)))

    def has(self, first: DocumentObject, one: SizeFeature, second: DocumentObject, other: SizeFeature) -> bool:
        return any(frozenset(((first, one.faces), (second, other.faces))) in each.keys for each in self.records)

    def _add(self, obj: DocumentObject, distances: Distances) -> None:
        data = store.read(obj)
        first, second = (_linked(obj, name) for name in PARTS)
        ones, others = (
            _holes(obj, data.get(n), part, distances.faces) for n, part in (("first", first), ("second", second))
        )
        if first is None or second is None or not all(ones) or not all(others):
            message = tr("A face of {name} is lost. Delete {name} and record the mate again.", name=obj.Label)
            self.findings.append(finding("intent-lost", obj.Name, message))
            return
        holes = zip(ones, others, strict=False)
        keys: set[frozenset[object]] = {
            frozenset(((first, a.faces), (second, b.faces))) for one, other in holes for a in one for b in other
        }
        self.records.append(_Record(obj, (first, second), keys))
        for part, other in ((first, second), (second, first)):
            pages = distances.pages(part)
            if pages and not any(_notes(page, part, other) for page in pages):
                message = tr(
                    "{page} does not say that holes are drilled together. Record that again.", page=pages[0].Label
                )
                self.findings.append(finding("drilled-note-missing", obj.Name, message))


def record_drilled_together(document: Document, patterns: Iterable[Pattern], drilled: bool = True) -> list[Document]:
    """Record that the pin holes of patterns, or else all their holes, are drilled together at assembly; or forget it.

    The drawings of both parts get a note. One undo step. Returns the changed files.
    """
    objects = without_links(load_linked_files(document))
    waiting.finish_projection()
    distances = Distances(objects, Reader())
    chosen = [_chosen(each, distances) for each in {id(each.verdict): each for each in patterns}.values()]
    pages = [page for both in chosen for each in both for page in distances.pages(each.part)]
    pairs = {frozenset(each.part for each in both) for both in chosen}
    old = [obj for obj in objects if store.kind_of(obj) == KIND and _is_replaced(obj, pairs)]
    old += [
        note
        for page in pages
        for a, b in chosen
        for note in _notes(page, a.part, b.part) + _notes(page, b.part, a.part)
    ]
    changed = list(dict.fromkeys([document, *(each.Document for each in (*pages, *old))]))
    require_writable(changed, document)
    with undo_step(tr("Drilled together"), *changed):
        for obj in dict.fromkeys(old):
            if page := page_of(obj):
                page.removeView(obj)
            obj.Document.removeObject(obj.Name)
        for both in chosen if drilled else ():
            _create(document, both, distances)
    return changed


def draw_note(symbol: DocumentObject, data: dict[str, Any], theme: Theme) -> str | None:
    part = _linked(symbol, PARTS[0])
    if part is None:
        return None if symbol.Symbol else _note_svg(str(data.get("text")), theme)
    holes = _holes(symbol, data.get("holes"), part, Faces())
    if not all(holes):
        return _note_svg(tr("{tolerance} (face lost)", tolerance=tr("Drilled together")), theme)
    return _note_svg(str(data.get("text")).replace("{holes}", holes_text(each[0].size for each in holes), 1), theme)


def _note_svg(text: str, theme: Theme) -> str:
    svg = Svg(0.8 * text_width(text, 16) + 8, 26, theme)
    svg.text(4, 19, text, size=16)
    return svg.render()


def _chosen(pattern: Pattern, distances: Distances) -> list[PartFeature]:
    verdict, both = (
        pattern.verdict,
        current_features((pattern.first.feature, pattern.second.feature), distances.library),
    )
    holes = [at for at in range(len(verdict.axes)) if all(each.pieces[at].side == "hole" for each in both)]
    if not holes:
        raise ToleranceError(tr("Only holes in two parts can be drilled together."))
    pins = [at for at in holes if verdict.axes[at].is_pin] or holes
    return [each._replace(pieces=tuple(each.pieces[at] for at in pins)) for each in both]


def _create(document: Document, both: Sequence[PartFeature], distances: Distances) -> None:
    anchors = [
        [[anchor.data() for anchor in distances.faces.finder(each.part).anchors([hole])] for hole in each.pieces]
        for each in both
    ]
    obj = store.create(document, KIND, "DrilledTogether", {"first": anchors[0], "second": anchors[1]})
    for name, each in zip(PARTS, both, strict=True):
        _link(obj, name, each.part)
    obj.Label = f"{both[0].part.Label} / {both[1].part.Label}: {tr('Drilled together')}"
    obj.purgeTouched()
    for own, other, holes in zip(both, both[::-1], anchors, strict=True):
        for page in distances.pages(own.part)[:1]:
            _add_note(page, own.part, other.part, holes)


def add_missing_notes(document: Document, new_pages: Sequence[Page]) -> None:
    """For pages that were made after the record."""
    objects = without_links(load_linked_files(document))
    if not new_pages or not any(store.kind_of(each) == KIND for each in objects):
        return
    distances = Distances(objects, Reader())
    for obj, parts, _ in Drilled(objects, distances).records:
        for own, other, side in zip(parts, parts[::-1], ("first", "second"), strict=True):
            for page in [each for each in distances.pages(own) if each in new_pages][:1]:
                _add_note(page, own, other, store.read(obj)[side])


def _add_note(page: Page, part: DocumentObject, other: DocumentObject, holes: Any) -> None:
    name = other.Document.Label if other.Label == "Body" else other.Label
    # In the drawing's language of today, whatever that of whoever opens it.
    text = tr("{holes} drilled together with {part} at assembly", holes="{holes}", part=name)
    data = {"holes": holes, "text": text, "with": other.Name}
    symbol = pictures.place_live_picture(page, tr("Drilled together"), NOTE, draw_note, data)
    _link(symbol, PARTS[0], part)
    pictures.refresh(symbol, draw_note)


def _notes(page: Page, part: DocumentObject, other: DocumentObject) -> list[DocumentObject]:
    own = (each for each in page.Views if store.kind_of(each) == NOTE and _linked(each, PARTS[0]) == part)
    return [each for each in own if store.read(each).get("with") == other.Name]


def _is_replaced(obj: DocumentObject, pairs: set[frozenset[DocumentObject]]) -> bool:
    return frozenset(_linked(obj, name) for name in PARTS) in pairs


def _holes(obj: DocumentObject, data: Any, part: DocumentObject | None, faces: Faces) -> list[list[SizeFeature]]:
    try:
        anchors = [read_anchors(each) for each in data]
    except (KeyError, TypeError, ValueError, IndexError):
        raise store.damaged(obj) from None
    return [faces.finder(part).features(each) if part else [] for each in anchors]


def _link(obj: DocumentObject, name: str, part: DocumentObject) -> None:
    store.add_property(obj, "App::PropertyXLinkList", name)
    setattr(obj, name, [part])


def _linked(obj: DocumentObject, name: str) -> DocumentObject | None:
    linked: Iterator[DocumentObject] = iter(getattr(obj, name, ()))
    return next(linked, None)
