"""The tolerance that holds for each dimension: its own, however it was written, or else the page's general one."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import cast

from ..engine.classes import Feature
from ..engine.errors import ToleranceError, quoted
from ..engine.general import SizeKind
from ..engine.i18n import tr
from ..engine.notes import GeneralNote
from ..engine.numbers import exact, format_number
from ..engine.spec import Spec
from ..engine.typed import Parts, try_parse
from ..engine.zones import matches_class_somewhere
from ..report.callout import deviations_at
from ..report.dimensions import KINDS, Effective
from . import callouts, host, store
from .general import general_note
from .measuring import measure
from .model.trace import Tracer
from .printing import Printing, Reading, printing_of, read_printing
from .projection import shorter_leg
from .sheets import dimensions, is_angular, page_of
from .store import Document, DocumentObject
from .undo import undo_step

KIND_PROPERTY = "Iso286SizeKind"


def effective_tolerances(document: Document) -> list[Effective]:
    """The effective tolerance of every TechDraw dimension of a document. Changes nothing."""
    host.finish_projection()
    reader = Reader()
    return [reader.effective(dimension) for dimension in dimensions(document)]


def set_size_kind(chosen: Iterable[DocumentObject], kind: str | None) -> None:
    """Say which general table applies (`linear`, `edge`), or that none does (`reference`). None decides by itself."""
    chosen = list(chosen)
    if kind not in (None, "linear", "edge", "reference"):
        raise ToleranceError(tr("A dimension cannot be made a {kind}.", kind=quoted(kind)))
    with undo_step(tr("Kind of dimension"), *(dimension.Document for dimension in chosen)):
        for dimension in chosen:
            if is_angular(dimension) and kind in ("linear", "edge"):
                raise ToleranceError(tr("{name} is an angle; it can only be made a reference.", name=dimension.Label))
            store.add_property(dimension, "App::PropertyString", KIND_PROPERTY)
            store.assign(dimension, KIND_PROPERTY, kind or "")


class Reader:
    """Reads dimensions, and remembers their pages and parts. Make a new one after any change."""

    def __init__(self) -> None:
        self.tracer = Tracer()
        self._notes: dict[DocumentObject, GeneralNote | None] = {}
        self._units: dict[Document, host.Units] = {}

    def units(self, document: Document) -> host.Units:
        if document not in self._units:
            self._units[document] = host.units(document)
        return self._units[document]

    def note(self, page: DocumentObject | None) -> GeneralNote | None:
        if page not in self._notes:
            self._notes[page] = general_note(page) if page else None
        return self._notes[page]

    def reading(self, dimension: DocumentObject, printing: Printing, size: float | None) -> Reading:
        """What was typed on a dimension. Deviations that belong to a doubtful class settle the doubt."""
        unit = "°" if is_angular(dimension) else self.units(dimension.Document).sheet_unit
        reading = read_printing(printing, unit)
        if reading.doubtful and reading.figures and size is not None:
            if matches_class_somewhere(reading.classes[0], *deviations_at(reading.figures, size)):
                return read_printing(printing, unit, confirmed=True)
        return (
            reading._replace(classes=(), doubtful=False)
            if dimension.Type in ("Radius", "Area") and reading.doubtful
            else reading
        )

    def effective(self, dimension: DocumentObject) -> Effective:
        page, printing, size = page_of(dimension), printing_of(dimension), measure(dimension)
        trace = self.tracer.trace(dimension) if size is not None else None
        known = Effective(
            name=dimension.Name,
            label=dimension.Label,
            page=page.Label if page else "",
            value=size,
            angular=is_angular(dimension),
            feature=trace.side if trace else None,
        )
        try:
            intent = callouts.intent_of(dimension)
            if intent:
                return self._live(dimension, callouts.with_hand_edits(dimension, intent), known)
            return self._typed(dimension, printing, known)
        except ToleranceError as error:
            return known._replace(note=str(error))

    def general(self, dimension: DocumentObject, known: Effective) -> Effective:
        """`known` with the general tolerance of its page, or with the reason why there is none."""
        note = self.note(page_of(dimension))
        if known.value is None or known.kind not in ("linear", "edge", "angle"):
            return known
        if note is None:
            return known._replace(note=tr("The page states no general tolerance."))
        length = shorter_leg(dimension) if known.kind == "angle" else known.value
        if length is None:
            return known._replace(note=tr("The legs of this angle cannot be measured."))
        try:
            upper, lower = note.deviations(length, cast(SizeKind, known.kind), cast(Feature, known.feature))
        except ToleranceError as error:
            return known._replace(note=str(error))
        return known._replace(upper=upper, lower=lower, source="general", origin="general", note=note.text())

    def _live(self, dimension: DocumentObject, intent: callouts.Intent, known: Effective) -> Effective:
        callout, _ = callouts.derive(dimension, intent, known.value, self.units(dimension.Document))
        parts = Parts(intent.prefix, "", intent.suffix)
        known = known._replace(callout=callout.text, kind=self._kind(dimension, parts), quantity=parts.quantity)
        if known.value is None:
            return known._replace(note=tr("It cannot be measured."))
        if reason := callouts.refusal(dimension, intent.spec, intent.own):
            return known._replace(note=reason)
        return _stated(known, intent.spec, "live")

    def _typed(self, dimension: DocumentObject, printing: Printing, known: Effective) -> Effective:
        units, parts = self.units(dimension.Document), printing.parts
        known = known._replace(kind=self._kind(dimension, parts), quantity=parts.quantity)
        reading = self.reading(dimension, printing, known.value)
        known = known._replace(callout=_as_printed(printing, known, units))
        if known.value is None:
            return known._replace(note=tr("It cannot be measured."))
        if known.kind in ("exact", "area"):
            return known
        if printing.typed_over and not (reading.figures and reading.figures.kind == "limits"):
            typed = typed_value(printing, "°" if known.angular else units.sheet_unit)
            if typed is None:
                return known._replace(note=tr("Its text gives no size."))
            if abs(typed[0] - known.value) > typed[1]:
                return known._replace(note=tr("Its typed-over value differs from the model."))
        if reading.unreadable:
            return known._replace(note=tr("Cannot read the tolerance {text}.", text=quoted(reading.unreadable)))
        if reading.doubtful and not reading.figures:
            return known._replace(
                note=tr("{text} may be a class, or a thread, radius or count.", text=reading.classes[0])
            )
        if reading.classes and not reading.doubtful:
            return _typed_class(dimension, known, reading)
        if reading.figures:
            return _stated(known, reading.figures, "numeric" if printing.numeric else "typed")
        return self.general(dimension, known)

    def _kind(self, dimension: DocumentObject, parts: Parts) -> str:
        if dimension.TheoreticalExact:
            return "exact"
        if dimension.Type == "Area":
            return "area"
        if (chosen := getattr(dimension, KIND_PROPERTY, "")) in KINDS:
            return chosen
        if parts.is_reference:
            return "reference"
        if is_angular(dimension):
            return "angle"
        if parts.is_thread:
            return "thread"
        rounds_an_edge = dimension.Type == "Radius" and self.tracer.is_edge_radius(dimension)
        return "edge" if parts.is_chamfer or rounds_an_edge else "linear"


def typed_value(printing: Printing, unit: str) -> tuple[float, float] | None:
    """The number typed over a dimension, in mm or degrees, and how far its rounding may have moved it."""
    text = printing.parts.value
    spec = try_parse(text, unit) if text else None
    if spec is None or spec.size is None:
        return None
    digits = "".join(c for c in text.replace(",", ".") if c in "0123456789./")
    if "/" in digits:
        return spec.size, 0.01
    last_place = spec.size / float(digits) * 10 ** -len(digits.partition(".")[2])
    # A whole number is taken at its word: 30 does not stand for 30.4.
    return spec.size, min(last_place / 2, 0.05 if "." not in digits else 0.13) + 1e-6


def _typed_class(dimension: DocumentObject, known: Effective, reading: Reading) -> Effective:
    if dimension.Type == "Radius":
        return known._replace(
            note=tr("ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.")
        )
    found = _stated(known, Spec("pair" if reading.classes[1:] else "class", classes=reading.classes), "typed")
    if reading.figures is None or found.upper is None or known.value is None:
        return found
    printed = deviations_at(reading.figures, known.value)
    if same_deviations(printed, (found.upper, found.lower)):
        return found
    if matches_class_somewhere(reading.classes[0], *printed):
        return found._replace(note=tr("The printed deviations are those of another size."))
    return found._replace(upper=None, lower=None, note=tr("The class and the printed deviations disagree."))


def same_deviations(first: Iterable[float | None], second: Iterable[float | None]) -> bool:
    """Equal, but for the half micrometre that older tables round away."""
    pairs = zip(first, second, strict=True)
    return all(a is not None and b is not None and math.isclose(a, b, abs_tol=0.00051) for a, b in pairs)


def _stated(known: Effective, spec: Spec, origin: str) -> Effective:
    assert known.value is not None
    known = known._replace(
        tolerance_class="/".join(spec.classes) or None, source="class" if spec.classes else "explicit", origin=origin
    )
    try:
        upper, lower = deviations_at(spec, known.value)
    except ToleranceError as error:
        return known._replace(note=str(error))
    if upper is not None and lower is not None and upper < lower:
        return known._replace(note=tr("The upper deviation is below the lower."))
    return known._replace(upper=upper, lower=lower)


def _as_printed(printing: Printing, known: Effective, units: host.Units) -> str:
    """The text of somebody else's dimension on one line, with its numbers in full."""
    factor = 25.4 if units.unit == "in" and not known.angular else 1
    text = printing.FormatSpec
    if not printing.typed_over:
        value = "??" if known.value is None else format_number(round(known.value / factor, 4))
        text = printing.parts.prefix + value + "°" * known.angular + printing.parts.suffix
    if numeric := printing.numeric:
        upper, lower = (exact(round(each / factor, 6)) for each in numeric)
        return f"{text} {Spec('deviations', upper=upper, lower=lower, angular=known.angular).tolerance_text}"
    return f"{text} {'/'.join(filter(None, printing.literal))}".strip()
