"""The tolerance that holds for each dimension: its own, however it was written, or else the page's general one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import cast

from ...engine.classes import Feature
from ...engine.errors import ToleranceError, quoted
from ...engine.general import SizeKind
from ...engine.notes import GeneralNote
from ...engine.numbers import MM_PER_UNIT, format_number
from ...engine.typed import Parts, beside_callout
from ...engine.zones import matches_class_somewhere
from ...i18n import tr
from ...report.callout import MOVED, Callout, deviations_at
from ...report.dimensions import Effective
from ..host.memo import Memo
from ..host.objects import Dimension, Document, Page
from ..host.units import units_of
from ..pages import waiting
from ..pages.navigation import dimensions, is_angular, page_of
from ..pages.outlines import Outlines
from ..pages.printing import Printing, as_printed, printing_of
from ..pages.view_geometry import shorter_leg
from ..tracing.trace import Tracer
from . import callout_text, hand_edits, hole_text, nominal
from .general import general_note
from .own_limits import with_stated, with_typed_class
from .reading import Reading, read_printing
from .refusals import limits_are_near, refusal
from .size_kinds import kind_of_size
from .stored_callout import StoredCallout, stored_callout, usable_callout
from .threads import Threads

OWN = ("class", "explicit")


def effective_tolerances(document: Document) -> list[Effective]:
    """The effective tolerance of every TechDraw dimension of a document. Changes nothing."""
    waiting.finish_projection()
    return Reader().every(dimensions(document))


def _note_of(page: Page | None) -> GeneralNote | None:
    return general_note(page) if page else None


class Reader:
    """Reads dimensions, and remembers their pages and parts. Make a new one after any change."""

    def __init__(self) -> None:
        # A subclass may trace less; what decides a tolerance is always asked of this one.
        self.tracer = self._tracer = Tracer()
        self._attachments = self._tracer.attachments
        self._printings = Memo(printing_of)
        self.printing = self._printings.__getitem__
        self.units = Memo(units_of).__getitem__
        self.page = Memo(page_of).__getitem__
        self.note = Memo(_note_of).__getitem__
        self.threads = Threads(self._tracer, self.printing)
        self.outlines = Outlines(self._attachments.elements.__getitem__)
        self._stored = Memo(stored_callout)
        self._own: dict[Dimension, Effective] = {}
        self._with_own: dict[tuple[Document, float], list[Dimension]] = {}
        self._plain: set[Dimension] = set()
        self._sizes: dict[tuple[Dimension, str], float | None] = {}
        self._faults: dict[Dimension, str] = {}
        self._by_size: dict[Document, dict[float, list[Dimension]]] = {}

    def every(self, chosen: Sequence[Dimension]) -> list[Effective]:
        """`effective` of each, but quicker: one step after the other for all."""
        for memo in (self._printings, self._attachments.sizes, self._attachments.elements):
            memo.fill(chosen)
        for dimension in filter(self._attachments.sizes.get, chosen):
            self.tracer.trace(dimension)
        for dimension in chosen:
            self._by_itself(dimension)
        return list(map(self.effective, chosen))

    def stored(self, dimension: Dimension) -> StoredCallout | None:
        """Raises where the data is newer or damaged."""
        return self._stored[dimension]

    def reading(self, dimension: Dimension, printing: Printing, size: float | None) -> Reading:
        """What was typed on a dimension. Deviations that belong to a doubtful class settle the doubt."""
        unit = "°" if is_angular(dimension) else self.units(dimension.Document).sheet_unit
        reading = read_printing(printing, unit, size)
        figures = reading.figures
        unsigned = figures and figures.kind == "limits" and not (reading.classes or printing.typed_over)
        if figures and unsigned and size and not limits_are_near(figures, size):
            return reading._replace(figures=None, unreadable=" ".join(printing.literal))
        if not reading.doubtful:
            return reading
        if dimension.Type in ("Radius", "Area"):
            return reading._replace(classes=(), doubtful=False)
        if reading.figures and matches_class_somewhere(reading.classes[0], *deviations_at(reading.figures, size or 0)):
            return read_printing(printing, unit, size, confirmed=True)
        return reading

    def classes(self, dimension: Dimension) -> tuple[str, ...]:
        """The classes that a dimension states beyond doubt."""
        if stored := usable_callout(dimension):
            return stored.spec.classes
        reading = self.reading(dimension, self.printing(dimension), self._attachments.sizes[dimension])
        return () if reading.doubtful else reading.classes

    def _size(self, dimension: Dimension, stored: StoredCallout) -> float | None:
        if (dimension, stored.measures) not in self._sizes:
            self._sizes[dimension, stored.measures] = callout_text.size_of(dimension, stored)
        return self._sizes[dimension, stored.measures]

    def fault(self, dimension: Dimension, stored: StoredCallout) -> str:
        """The word that its callout should show on the sheet in place of figures, if any."""
        if dimension not in self._faults:
            self._faults[dimension] = callout_text.fault_of(
                dimension, stored, self._size(dimension, stored), self.outlines
            )
        return self._faults[dimension]

    def refusal(self, dimension: Dimension, stored: StoredCallout) -> str:
        """Why the dimension cannot carry its callout. A sound one has been asked already."""
        return self.fault(dimension, stored) and refusal(dimension, stored.spec, stored.own, stored.measures)

    def callout(self, dimension: Dimension, stored: StoredCallout) -> Callout:
        word = "" if stored.planned else self.fault(dimension, stored)
        return callout_text.derive(
            dimension, stored, self._size(dimension, stored), self.units(dimension.Document), word
        )[0]

    def is_stale(self, dimension: Dimension, stored: StoredCallout) -> bool:
        size, units = self._size(dimension, stored), self.units(dimension.Document)
        return callout_text.is_stale(
            dimension, stored, size, units, self.fault(dimension, stored), self.printing(dimension)
        )

    def true_length(self, dimension: Dimension, size: float | None) -> float | None:
        """Where a dimension gives as its `size` what the view has foreshortened."""
        true = self._tracer.true_length(dimension) if size else None
        return true if true != size else None

    def effective(self, dimension: Dimension) -> Effective:
        found = self.threads.completing(dimension, self._by_itself(dimension))
        if true := self.true_length(dimension, found.value):
            size = format_number(round(true, 4))
            note = tr("The view shows it foreshortened; its true length is {size} mm.", size=size)
            if found.angular:
                note = tr("The view shows it foreshortened; its true angle is {size}°.", size=size)
            return found._replace(upper=None, lower=None, note=note)
        return (
            self._of_its_feature(dimension, found) if dimension in self._plain and not found.thread else None
        ) or found

    def _of_its_feature(self, dimension: Dimension, plain: Effective) -> Effective | None:
        """A feature that has a tolerance on another dimension has no general one besides."""
        for other in self._toleranced(dimension.Document, round(plain.value or 0, 3)):
            own, mine, theirs = self._by_itself(other), self._tracer.trace(dimension), self._tracer.trace(other)
            if mine is None or theirs is None or mine.part != theirs.part or (own.upper is own.lower is None):
                continue
            covered = {each.faces for each in self._tracer.counted(theirs, own.quantity)}
            if all(each.faces in covered for each in self._tracer.counted(mine, plain.quantity)):
                kept = {name: getattr(own, name) for name in ("upper", "lower", "tolerance_class", "source")}
                return plain._replace(**kept, origin="feature", note=tr("As on {name}.", name=own.label))
        return None

    def _toleranced(self, document: Document, size: float) -> list[Dimension]:
        if document not in self._by_size:
            self._by_size[document] = defaultdict(list)
            for each in dimensions(document):
                self._by_size[document][round(self._attachments.values[each], 3)].append(each)
        if (document, size) not in self._with_own:
            alike = ((each, self._by_itself(each)) for each in self._by_size[document].get(size, ()))
            self._with_own[document, size] = [
                each for each, own in alike if own.page and own.kind == "linear" and own.source in OWN
            ]
        return self._with_own[document, size]

    def _by_itself(self, dimension: Dimension) -> Effective:
        if dimension not in self._own:
            self._own[dimension] = self._read(dimension)
        return self._own[dimension]

    def _read(self, dimension: Dimension) -> Effective:
        page, printing, size = self.page(dimension), self.printing(dimension), self._attachments.sizes[dimension]
        self._sizes[dimension, ""] = size or None
        trace = self.tracer.trace(dimension) if size else None
        names = dimension.Name, dimension.Label, page.Label if page else ""
        known = Effective(*names, size, is_angular(dimension), feature=trace.side if trace else None)
        try:
            stored = self._stored[dimension]
            if stored:
                edited = printing != stored.written
                return self._live(dimension, hand_edits.with_hand_edits(dimension, stored) if edited else stored, known)
            return self._typed(dimension, printing, known)
        except ToleranceError as error:
            return known._replace(note=str(error))

    def places(self, dimension: Dimension, size: float) -> int:
        """The decimal places that a dimension prints."""
        factor = 1 if is_angular(dimension) else MM_PER_UNIT[self.units(dimension.Document).sheet_unit]
        return self.printing(dimension).parts.places(size / factor)

    def general(self, dimension: Dimension, known: Effective) -> Effective:
        """`known` with the general tolerance of its page, or with the reason why there is none."""
        note = self.note(self.page(dimension))
        if known.value is None or known.kind not in ("linear", "edge", "angle"):
            return known
        if note is None:
            return known._replace(note=tr("The page states no general tolerance."))
        length = shorter_leg(dimension) if known.kind == "angle" else known.value
        if length is None:
            return known._replace(note=tr("The legs of this angle cannot be measured."))
        places = self.places(dimension, known.value) if note.by_places or note.angles else None
        try:
            upper, lower = note.deviations(length, cast(SizeKind, known.kind), cast(Feature, known.feature), places)
        except ToleranceError as error:
            return known._replace(origin="general", note=str(error))
        return known._replace(upper=upper, lower=lower, source="general", origin="general", note=note.text())

    def _live(self, dimension: Dimension, stored: StoredCallout, known: Effective) -> Effective:
        stored = hole_text.following_model(dimension, stored, self._tracer)
        known = known._replace(value=self._size(dimension, stored)) if stored.measures or known.value == 0 else known
        callout, bracketed = self.callout(dimension, stored), stored.field.startswith("(")
        parts = Parts(stored.prefix + "(" * bracketed, "", ")" * bracketed + stored.suffix)
        known = known._replace(
            callout=callout.text, kind=kind_of_size(dimension, parts, self.tracer), quantity=parts.quantity
        )
        if known.value is None:
            return known._replace(note=tr("It cannot be measured."))
        if reason := self.refusal(dimension, stored):
            return known._replace(note=reason)
        if stored.draft:
            return known._replace(
                note=tr("Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.")
            )
        if self.fault(dimension, stored) == MOVED:
            note = tr(
                "It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.",
                size=format_number(round(stored.size or 0, 4)),
            )
            return known._replace(note=note)
        if stray := beside_callout(stored.prefix, stored.suffix, "°" if known.angular else "mm"):
            return known._replace(origin="live", note=tr("Cannot read the tolerance {text}.", text=quoted(stray)))
        if stored.spec.kind == "thread":
            return known._replace(kind="thread", origin="live")
        return self.general(dimension, known) if stored.spec.kind == "size" else with_stated(known, stored.spec, "live")

    def _typed(self, dimension: Dimension, printing: Printing, known: Effective) -> Effective:
        units, parts = self.units(dimension.Document), printing.parts
        size = (
            nominal.typed_size(dimension, printing, units.sheet_unit, self._tracer)[1]
            if printing.typed_over
            else known.value
        )
        kind, callout = (
            "reference" if size == 0 else kind_of_size(dimension, parts, self.tracer),
            as_printed(printing, size, known.angular, units),
        )
        known = known._replace(value=size, kind=kind, quantity=parts.quantity, callout=callout)
        reading = self.reading(dimension, printing, size)
        if known.value is None:
            return known._replace(note=tr("It cannot be measured."))
        if known.kind in ("exact", "area"):
            return known
        if printing.typed_over and not (reading.figures and reading.figures.kind == "limits"):
            typed = nominal.typed_value(printing, "°" if known.angular else units.sheet_unit)
            if typed is None:
                return known._replace(note=tr("Its text gives no size."))
            if typed.differs_from(known.value):
                return known._replace(note=tr("Its typed-over value differs from the model."))
        if reading.unreadable:
            return known._replace(note=tr("Cannot read the tolerance {text}.", text=quoted(reading.unreadable)))
        if reading.doubtful and not reading.figures:
            return known._replace(
                note=tr("{text} may be a class, or a thread, radius or count.", text=reading.classes[0])
            )
        if reading.classes and not reading.doubtful:
            return with_typed_class(dimension, known, reading, units.sheet_unit == "in")
        if reading.figures:
            return with_stated(known, reading.figures, "numeric" if printing.numeric else "typed")
        if known.kind == "linear":
            self._plain.add(dimension)
        return self.general(dimension, known)
