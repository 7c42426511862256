"""What is wrong with a document's drawings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.classes import parse_class, split_classes
from ...engine.errors import ToleranceError, quoted
from ...engine.numbers import format_angle, format_number
from ...engine.spec import Spec, deviations_text
from ...engine.typed import beside_callout
from ...engine.zones import class_limits
from ...i18n import tr
from ...report.callout import MOVED, deviations_at
from ...report.dimensions import Effective
from ...report.findings import Finding, finding, worst_first
from ..geometric import checks as geometric
from ..geometric.kinds import may_state_any
from ..host.objects import Dimension, Document, Page
from ..pages import waiting
from ..pages.measuring import awaits_projection
from ..pages.navigation import dimensions, page_dimensions, page_of, pages
from ..pages.printing import Printing
from ..tolerances import hand_edits, hole_text, nominal
from ..tolerances.effective import OWN, Reader
from ..tolerances.general import page_notes, unreadable_note
from ..tolerances.misprints import misprint, misprinted_nominal
from ..tolerances.own_limits import same_deviations
from ..tolerances.refusals import limits_are_near, wrong_side
from ..tolerances.stored_callout import StoredCallout
from .live_pictures import stale_pictures
from .origins import missing_files, other_version
from .threads import thread_findings


class _Problem(NamedTuple):
    code: str
    message: str
    milder: bool = False


class DrawingReport(NamedTuple):
    dimensions: list[Effective]
    findings: list[Finding]

    def trusted(self) -> list[Effective]:
        """The dimensions, with the reason in place of the limits of those on which there is an error or a warning."""
        doubts = {each.object: each.message for each in reversed(self.findings) if each.severity != "hint"}
        return [
            each._replace(upper=None, lower=None, note=doubts[each.name]) if each.name in doubts else each
            for each in self.dimensions
        ]


def check_drawing(document: Document, reader: Reader | None = None) -> DrawingReport:
    """Every dimension's effective tolerance, and the findings on all pages, worst first. Changes nothing."""
    waiting.finish_projection()
    reader = reader or Reader()
    objects = dimensions(document)
    found = reader.every(objects)
    findings = [
        finding(code, each.name, message, milder=milder)
        for dimension, each in zip(objects, found, strict=True)
        if each.page
        for code, message, milder in _dimension_problems(dimension, each, reader)
    ]
    findings = other_version(document, missing_files(document, findings))
    findings += thread_findings(objects, found, reader)
    findings += _conflicts(objects, found, reader)
    findings += _page_findings(document, found, reader)
    findings += geometric.geometric_findings(document, reader) if may_state_any(document) else ()
    return DrawingReport(found, worst_first(findings))


def _dimension_problems(dimension: Dimension, found: Effective, reader: Reader) -> Iterator[_Problem]:
    printing = reader.printing(dimension)
    try:
        stored = reader.stored(dimension)
    except ToleranceError as error:
        yield _Problem("data-unreadable", str(error))
        return
    if found.value is None:
        yield from _unmeasurable(dimension, printing, stored is not None)
        return
    if stored:
        stored = stored if printing == stored.written else hand_edits.with_hand_edits(dimension, stored)
        yield from _live_problems(dimension, hole_text.following_model(dimension, stored, reader.tracer), found, reader)
    elif found.kind not in ("exact", "area"):
        yield from _typed_problems(dimension, printing, found, reader)
    if not stored and (wrong := misprinted_nominal(dimension, printing, found, reader.units(dimension.Document))):
        yield _Problem(*wrong)
    if reader.true_length(dimension, found.value):
        yield _Problem("dimension-foreshortened", found.note)
        return
    if found.origin == "feature":
        return
    yield from _class_problems(found, found.value)
    is_untraced_diameter = found.feature is None and (dimension.Type == "Diameter" or printing.parts.is_diameter)
    if is_untraced_diameter and reader.tracer.matches_no_round_feature(dimension):
        message = tr(
            "Its part has no ⌀{size}. Check which edges it measures.", size=format_number(round(found.value, 4))
        )
        yield _Problem("diameter-not-in-model", message)
    if found.source == "explicit" and found.upper is not None:
        general = reader.general(dimension, found._replace(upper=None, lower=None))
        if (general.upper, general.lower) == (found.upper, found.lower):
            yield _Problem("same-as-general", tr("This equals the general tolerance, so it can be left out."))
    elif found.origin == "general" and found.source == "none":
        yield _Problem("outside-general-table", found.note)


def _unmeasurable(dimension: Dimension, printing: Printing, live: bool) -> Iterator[_Problem]:
    page = page_of(dimension)
    if awaits_projection(dimension):
        if page and page.KeepUpdated:
            message = tr("Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.")
            yield _Problem("view-empty", message)
    else:
        # Typed-over text does not depend on the measurement.
        message = tr("It measures nothing. Attach it to its edges again, or delete it.")
        yield _Problem("dimension-broken", message, printing.typed_over and not live)


def _live_problems(dimension: Dimension, stored: StoredCallout, found: Effective, reader: Reader) -> Iterator[_Problem]:
    if reason := reader.refusal(dimension, stored):
        yield _Problem("tolerance-not-allowed", reason)
    elif stored.draft:
        yield _Problem("upper-below-lower", found.note)
    elif reader.fault(dimension, stored) == MOVED:
        yield _Problem("dimension-jumped", found.note)
    elif reader.is_stale(dimension, stored):
        message = tr("The sheet is out of date; it should read {text}. Run Repair.", text=quoted(found.callout))
        yield _Problem("callout-stale", message)
    elif beside_callout(stored.prefix, stored.suffix, "°" if found.angular else "mm"):
        yield _Problem("tolerance-unreadable", found.note)


def _typed_problems(dimension: Dimension, printing: Printing, found: Effective, reader: Reader) -> Iterator[_Problem]:
    size, units = found.value or 0, reader.units(dimension.Document)
    reading = reader.reading(dimension, printing, size)
    upper, lower = deviations_at(reading.figures, size) if reading.figures else (None, None)
    if printing.typed_over and (typed := _typed_over(printing, found, reading.figures, units.sheet_unit)):
        message = tr(
            "The sheet says {text}, but the model measures {size}. Correct one of them.",
            text=quoted(typed),
            size=format_angle(round(size, 4)) if found.angular else f"{format_number(round(size, 4))} mm",
        )
        # 30 for 29.94 is more likely tidied than wrong.
        value = nominal.typed_value(printing, "°" if found.angular else units.sheet_unit)
        yield _Problem("typed-over", message, bool(value and abs(value.size - size) <= value.half_place))
        return
    if reading.unreadable:
        yield _Problem(
            "tolerance-unreadable",
            tr("Cannot read {text}. Enter it with Tolerance.", text=quoted(reading.unreadable)),
        )
    if reading.doubtful and found.kind != "thread":
        message = tr(
            "{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.",
            text=reading.classes[0],
        )
        yield _Problem("class-ambiguous", message)
    elif reading.classes and dimension.Type == "Radius":
        yield _Problem("tolerance-not-allowed", found.note)
    elif len(reading.classes) == 1 and upper is not None and lower is not None:
        yield from _mismatch(reading.classes[0], size, upper, lower, units.sheet_unit == "in")
    if upper is not None and lower is not None and upper < lower:
        yield _Problem("upper-below-lower", tr("The upper deviation is below the lower. Swap them or correct a sign."))
    if wrong := misprint(printing, size, found.angular, units):
        yield _Problem(wrong[0], f"{wrong[1]} {tr('Run Repair.')}")


def _typed_over(printing: Printing, found: Effective, figures: Spec | None, unit: str) -> str:
    """The typed text, if it contradicts the model."""
    size = found.value or 0
    if figures and figures.kind == "limits":
        return "" if limits_are_near(figures, size) else found.callout
    typed = nominal.typed_value(printing, "°" if found.angular else unit)
    return printing.parts.value if typed and typed.differs_from(size) else ""


def _mismatch(name: str, size: float, upper: float, lower: float, inch: bool) -> Iterator[_Problem]:
    try:
        zone = class_limits(size, parse_class(name))
    except ToleranceError:
        return
    if not same_deviations((upper, lower), zone, inch):
        message = tr(
            "{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.",
            name=name,
            size=format_number(size),
            right=deviations_text(zone.upper_mm, zone.lower_mm),
            wrong=deviations_text(upper, lower),
        )
        yield _Problem("class-mismatch", message)


def _class_problems(found: Effective, size: float) -> Iterator[_Problem]:
    classes = [parse_class(name) for name in split_classes(found.tolerance_class)]
    for cls in classes if found.upper is None else ():
        try:
            class_limits(size, cls)
        except ToleranceError as error:
            yield _Problem("class-undefined", str(error))
    if len(classes) == 1 and found.feature and classes[0].feature != found.feature:
        yield _Problem("class-wrong-side", wrong_side(str(classes[0])))


def _conflicts(objects: Sequence[Dimension], found: Sequence[Effective], reader: Reader) -> Iterator[Finding]:
    """One feature with two tolerances of its own."""
    by_feature: dict[object, list[Effective]] = defaultdict(list)
    for dimension, each in zip(objects, found, strict=True):
        is_own = each.source in OWN and each.origin != "feature"
        if is_own and each.page and each.feature and not each.angular and None not in (each.upper, each.lower):
            trace = reader.tracer.trace(dimension)
            by_feature[trace.key if trace else each.name].append(each)
    for first, *others in by_feature.values():
        for each in others:
            if (each.upper, each.lower) != (first.upper, first.lower):
                message = tr(
                    "{other} gives the same feature {text}. Keep one of the two tolerances.",
                    other=first.label,
                    text=quoted(first.callout),
                )
                yield finding("tolerance-conflict", each.name, message)


def _page_findings(document: Document, found: Sequence[Effective], reader: Reader) -> Iterator[Finding]:
    relying = {each.page for each in found if each.source == "none" and each.kind in ("linear", "edge", "angle")}
    stated: list[tuple[Page, str]] = []
    for page in pages(document):
        if not page.KeepUpdated and page_dimensions(page):
            message = tr("The page is not kept updated, so it may differ from the model. Switch Keep Updated on.")
            yield finding("page-not-updated", page.Name, message)
        if note := reader.note(page):
            stated.append((page, note._replace(edition=None).text()))
        elif text := unreadable_note(page):
            message = tr("Cannot read {text}. Enter it with General tolerances.", text=quoted(text))
            yield finding("general-note-unreadable", page.Name, message)
        elif notes := page_notes(page):
            texts = ", ".join(dict.fromkeys(each.found.note.text() for each in notes))
            message = tr("The page states {notes}. Keep one, with General tolerances.", notes=texts)
            yield finding("general-notes-differ", page.Name, message)
        elif page.Label in relying:
            message = tr("The page states no general tolerance. Add one with General tolerances.")
            yield finding("general-note-missing", page.Name, message)
    texts_in_use = [text for _, text in stated]
    usual = max(texts_in_use, key=texts_in_use.count, default="")
    for page, text in stated:
        if text != usual:
            message = tr(
                "This page states {note}, others {other}. Make them agree, unless that is meant.",
                note=text,
                other=usual,
            )
            yield finding("general-notes-differ", page.Name, message, milder=True)
    for symbol in stale_pictures(document):
        yield finding("picture-stale", symbol.Name, tr("This table or picture is out of date. Run Repair."))
