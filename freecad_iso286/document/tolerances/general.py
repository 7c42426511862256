"""The general-tolerance note of a page: finding it, and writing it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ... import deferring
from ...engine.errors import ToleranceError, quoted
from ...engine.general import EDITION
from ...engine.general_note import merged
from ...engine.notes import FoundNote, GeneralNote, NoteReading, parse_note, read_notes, says_general
from ...engine.numbers import plain_text
from ...i18n import tr
from ...report import svg
from ..host import store
from ..host.objects import DocumentObject, Page
from ..host.undo import undo_step
from ..host.units import units_of
from ..pages import layout, waiting
from ..pages.templates import read_template

FIELD_KIND = "general-field"
NOTE_LEAD = "General tolerances "
NOTE_TEXT_MM = 3.5

_FIELD_NAME = deferring.pattern(r"(?i)tol[eé]ra|toller|(?:^|[^a-z])tol(?:$|[^a-z])")
_OTHER_TOLERANCES = deferring.pattern(r"(?i)angul|angle|winkel|geom|princip|grundsatz|tolerancing|tolerierung")
_JOINT = deferring.pattern(r"[\s,;/&+-]*(?:(?:and|und|et|y|e|DIN|EN)\s+)*")


class Place(NamedTuple):
    """A text on a page: a title-block `field`, the lines of an annotation, or one that `is_fixed` and only read."""

    owner: DocumentObject
    field: str | None
    text: str
    is_fixed: bool = False


class PageNote(NamedTuple):
    place: Place
    found: FoundNote


def page_notes(page: Page) -> list[PageNote]:
    """All that a page states of the general tolerance of sizes, the title block's first."""
    return [PageNote(place, each) for place, read in _readings(page) for each in read.found if not _is_part_two(each)]


def general_note(page: Page) -> GeneralNote | None:
    """The page's note. None also where it contradicts itself, or where a part of it cannot be read."""
    readings = [read for _, read in _readings(page)]
    if any(read.unreadable for read in readings):
        return None
    return merged(each.note for read in readings for each in read.found)


def unreadable_note(page: Page) -> str:
    """On a page with no `general_note`, the text that is meant as one and is not understood; or nothing."""
    readings = _readings(page)
    if texts := [read.unreadable for _, read in readings if read.unreadable]:
        return "; ".join(texts)
    if len({each.found.note for each in page_notes(page)}) > 1:
        return ""
    meant = [
        place.text for place, read in readings if read.found or (place.field and _is_about_tolerances(page, place))
    ]
    return "; ".join(text for text in meant if any(c.isdigit() for c in text))


def title_fields(page: Page) -> dict[str, str]:
    return {name: text for name, text in getattr(page.Template, "EditableTexts", {}).items() if name}


def default_field(page: Page) -> str | None:
    """The title-block field for the note: one that holds a note, else one that is named for it."""
    fields = title_fields(page)
    holding = [each.place.field for each in page_notes(page) if each.place.field]
    citing = [name for name, text in fields.items() if re.search(r"ISO\W*2768", text)]
    return next(iter(holding + citing + [name for name in fields if _is_tolerance_field(page, name)]), None)


def set_general_tolerance(pages: Iterable[Page], note: str, *, field: str | None = None, edition: bool = False) -> None:
    """State a general tolerance (`mK`, `ISO 2768-f`, `±0.2`, `±IT13/2`) on TechDraw pages, in one undo step.

    It replaces the notes that a page has. Otherwise it goes in the title-block `field` (by default the one named
    for it), or in a note beside the title block. `edition` adds the year of ISO 2768.
    """
    pages = list(pages)
    if field is not None and not any(field in title_fields(page) for page in pages):
        raise ToleranceError(tr("The title block has no field {name}.", name=quoted(field)))
    waiting.finish_projection()
    with undo_step(tr("General tolerances"), *(page.Document for page in pages)):
        for page in pages:
            units = units_of(page.Document)
            parsed = parse_note(note, units.unit)
            parsed = parsed._replace(edition=EDITION) if edition and parsed.size_class else parsed
            text = parsed.text(units.sheet_unit).replace(".", units.sign)
            _state_on_page(page, text, parsed.geometry_class, field if field in title_fields(page) else None)


def _state_on_page(page: Page, text: str, geometry_class: str | None, chosen_field: str | None) -> None:
    notes = page_notes(page)
    field = chosen_field or default_field(page)
    for place, read in _readings(page):
        if read.unreadable and place.field is not None and _is_tolerance_field(page, place.field):
            _rewrite(place, text)
        elif read.unreadable:
            _rewrite(place._replace(is_fixed=True), text)
        elif read.found:
            _rewrite(place, _restated(place, read.found, text, geometry_class))
    if field and field not in [each.place.field for each in notes]:
        _rewrite(Place(page.Template, field, ""), text)
    if field and not _is_tolerance_field(page, field):
        store.write(page, FIELD_KIND, {"field": field})
    if not field and not notes:
        _add_note(page, NOTE_LEAD + text)


def _restated(place: Place, found: Sequence[FoundNote], note: str, geometry_class: str | None) -> str:
    """The text with `note` in place of its first statement, and without the others. The user's words stay."""
    text, runs = place.text, [found[0]]
    for each in found[1:]:
        if not _is_part_two(runs[-1]) and _JOINT.fullmatch(text, runs[-1].end, each.start):
            runs[-1] = runs[-1]._replace(end=each.end)
        else:
            runs.append(each)
    first = next((each for each in runs if not _is_part_two(each)), None)
    for each in reversed(runs):
        lead, old, tail = text[: each.start], text[each.start : each.end], text[each.end :]
        if _is_part_two(each):
            # A citation of ISO 2768-2 that stands apart from the note must not go on stating the old class.
            text = lead + (old[:-1] + geometry_class if geometry_class else "") + tail
        elif each != first:
            text = lead + tail
        elif plain_text(old) != note:
            # "DIN" belongs to the citation, and a bare value is only recognised with words beside it.
            if not note.startswith("ISO"):
                lead = re.sub(r"(?:\b(?:DIN|EN|BS|NF|UNE|UNI|NBR|TS)[ -]*)+$", "", lead)
                lead = lead if place.field or says_general(lead) else lead + NOTE_LEAD
            text = lead + note + tail
    return text


def _is_part_two(found: FoundNote) -> bool:
    return bool(found.note.geometry_class) and not found.note.size_class


def _rewrite(place: Place, text: str) -> None:
    owner = place.owner
    if text == place.text:
        return
    if place.is_fixed:
        raise ToleranceError(
            tr("{name} states a general tolerance that cannot be rewritten. Change it there.", name=owner.Label)
        )
    if place.field is not None:
        store.assign(owner, "EditableTexts", {**owner.EditableTexts, place.field: text})
    else:
        store.assign(owner, "Text", text.split("\n"))
    if "Touched" in owner.State:
        owner.recompute()
        owner.purgeTouched()


def _add_note(page: Page, text: str) -> None:
    spot = layout.free_spot(page, svg.text_width(text, NOTE_TEXT_MM) + 4, 2 * NOTE_TEXT_MM)
    annotation = page.Document.addObject("TechDraw::DrawViewAnnotation", "GeneralTolerances")
    page.addView(annotation)
    annotation.Text, annotation.TextSize = [text], NOTE_TEXT_MM
    annotation.X, annotation.Y = spot
    annotation.recompute()
    annotation.purgeTouched()


def _readings(page: Page) -> list[tuple[Place, NoteReading]]:
    unit = units_of(page.Document).sheet_unit
    return [
        (place, read_notes(place.text, bare_value=_is_about_tolerances(page, place), unit=unit))
        for place in _places(page)
    ]


def _places(page: Page) -> Iterator[Place]:
    for name, text in title_fields(page).items():
        yield Place(page.Template, name, text)
    for view in page.Views:
        if view.isDerivedFrom("TechDraw::DrawViewAnnotation"):
            yield Place(view, None, "\n".join(view.Text))
        elif view.isDerivedFrom("TechDraw::DrawRichAnno"):
            yield Place(view, None, _without_markup(view.AnnoText), is_fixed=True)
    if fixed := read_template(page).fixed_text:
        yield Place(page.Template, None, fixed, is_fixed=True)


def _without_markup(rich: str) -> str:
    import html

    body = re.sub(r"(?i)<(?:br|/p|/li|/tr)\b[^>]*>", "\n", re.sub(r"(?is)<style.*?</style>", "", rich))
    return html.unescape(re.sub(r"<[^>]*>", " ", re.sub(r"(?i)</?span[^>]*>", "", body)))


def _is_tolerance_field(page: Page, name: str) -> bool:
    picked = store.kind_of(page) == FIELD_KIND and store.read(page).get("field") == name
    return picked or bool(_FIELD_NAME.search(name) and not _OTHER_TOLERANCES.search(name))


def _is_about_tolerances(page: Page, place: Place) -> bool:
    if place.field is not None and _is_tolerance_field(page, place.field):
        return True
    # A template's fixed text has the heading of the field, and figures of all kinds.
    return not (place.is_fixed and place.owner == page.Template) and says_general(place.text)
