"""Which thread a cylinder has, and which one a dimension stands for."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from ...engine.errors import ToleranceError
from ...engine.threads import Thread, find_thread, parse_thread
from ...engine.typed import split_text
from ...i18n import tr
from ...report.dimensions import Effective
from ..host import store
from ..host.objects import Dimension, DocumentObject
from ..host.units import units_of
from ..model.features import SizeFeature
from ..model.surfaces import Cylinder
from ..pages.navigation import is_angular, is_dimension
from ..pages.printing import Printing, printing_of, shown_text
from ..tracing.trace import Tracer
from .face_tolerances import Faces, is_readable, read, tolerances_of
from .reading import read_printing
from .stored_callout import stored_callout
from .threaded import tapped_thread

_ByFaces = dict[tuple[int, ...], Thread]


@lru_cache(maxsize=1024)
def _names_a_thread(text: str, typed_over: bool) -> bool:
    return split_text(text, typed_over).is_thread or bool(find_thread(text))


class Threads:
    """Remembers what it has read. Make a new one after any change."""

    def __init__(self, tracer: Tracer, printing: Callable[[Dimension], Printing] = printing_of) -> None:
        self._tracer, self._printing = tracer, printing
        self._on_faces: dict[DocumentObject, _ByFaces] = {}
        self._drawn: dict[DocumentObject, _ByFaces] = {}

    def of(self, part: DocumentObject, feature: SizeFeature) -> Thread | None:
        """From a face tolerance, else from the Hole feature, else from a dimension in an open document."""
        return self.modelled(part, feature) or self.drawn(part, feature)

    def modelled(self, part: DocumentObject, feature: SizeFeature) -> Thread | None:
        if not isinstance(feature, Cylinder):
            return None
        if part not in self._on_faces:
            faces = Faces(self._tracer.library)
            texts = {obj: read(obj).spec.thread for obj in tolerances_of(part) if is_readable(obj)}
            self._on_faces[part] = {
                piece.faces: thread
                for obj, thread in ((obj, parse_thread(text)) for obj, text in texts.items() if text)
                for piece in faces.pieces(obj)
                if thread.fits(piece.side, piece.size)
            }
        return self._on_faces[part].get(feature.faces) or tapped_thread(part, feature, self._tracer.holes)

    def drawn(self, part: DocumentObject, feature: SizeFeature) -> Thread | None:
        if part not in self._drawn:
            found = self._drawn[part] = {}
            for dimension in filter(is_dimension, part.InListRecursive):
                thread = self.stated(dimension)
                trace = self._tracer.trace(dimension, thread.side) if thread else None
                if thread and trace and trace.part == part and thread.fits(trace.side, trace.features[0].size):
                    counted = self._tracer.counted(trace, printing_of(dimension).parts.quantity)
                    found.update((each.faces, thread.for_side(trace.side)) for each in counted)
        return self._drawn[part].get(feature.faces) if isinstance(feature, Cylinder) else None

    def stated(self, dimension: Dimension) -> Thread | None:
        """The thread that a dimension names. `⌀6.6 (M6)` names none: that is a clearance hole."""
        printing = self._printing(dimension)
        parts = printing.parts
        if not _names_a_thread(printing.FormatSpec, printing.Arbitrary) or is_angular(dimension):
            return None
        try:
            stored = stored_callout(dimension)
        except ToleranceError:
            return None
        if stored and printing == stored.written:
            return parse_thread(stored.spec.thread) if stored.spec.thread else None
        units = units_of(dimension.Document)
        thread, trace = find_thread(shown_text(dimension, units)), self._tracer.trace(dimension)
        feature = trace.features[0] if trace else None
        if thread is None or parts.is_thread or (stored and stored.spec.thread):
            return thread
        if not (isinstance(feature, Cylinder) if feature else dimension.Type == "Diameter" or parts.is_diameter):
            return None
        if trace and self.modelled(trace.part, trace.features[0]):
            reading = read_printing(printing, units.sheet_unit)
            return None if reading.classes and reading.figures else thread
        is_class = read_printing(printing, units.sheet_unit).classes
        fits = thread.fits(feature.side if feature else None, abs(dimension.getRawValue()))
        return thread if fits and not is_class else None

    def completing(self, dimension: Dimension, found: Effective) -> Effective:
        """`found` with its thread. Neither a thread nor its tapping drill takes the general tolerance."""
        if found.value is None or found.angular:
            return found
        trace = self._tracer.trace(dimension) if found.feature else None
        # A live callout has been brought up to date, and may be ahead of the sheet.
        thread = find_thread(found.callout) if found.kind == "thread" else None
        thread = thread or self.stated(dimension) or (self.modelled(trace.part, trace.features[0]) if trace else None)
        if thread is None:
            return found
        found = found._replace(thread=thread.name, thread_designation=thread.printed)
        if found.kind not in ("linear", "thread") or found.source in ("class", "explicit"):
            return found
        if found.note and found.origin != "general" and store.kind_of(dimension):
            return found
        note = tr("Thread gauge {name}", name=thread.printed)
        origin = "" if found.origin == "general" else found.origin
        return found._replace(kind="thread", upper=None, lower=None, source="none", origin=origin, note=note)
