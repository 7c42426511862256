"""Reading today's sizes and tolerances for the links of a chain."""

from __future__ import annotations

from ...engine.chains.analysis import Analysis, analyse
from ...engine.chains.entry import sized_link
from ...engine.chains.model import Chain, Link
from ...engine.errors import ToleranceError
from ...engine.i18n import tr
from ...report.dimensions import KINDS, Effective
from .. import host
from ..effective import Reader
from ..general import general_note
from ..model.trace import Trace, Tracer
from ..sheets import is_dimension, page_of
from ..store import DocumentObject
from .stored import Definition, Entry, is_alive, read_chain


class LinkReader(Reader):
    """Chains are read after every recompute, so this looks at the model's faces only where that changes a tolerance."""

    def __init__(self) -> None:
        super().__init__()
        self.tracer = _SparingTracer()


class _SparingTracer(Tracer):
    def trace(self, dimension: DocumentObject) -> Trace | None:
        note = general_note(page) if (page := page_of(dimension)) else None
        return super().trace(dimension) if note and note.by_feature else None


def evaluate_chain(obj: DocumentObject) -> Analysis:
    """The gap, in mm, of a stored chain with the model as it is now. Changes nothing."""
    host.finish_projection()
    return analyse(resolve(read_chain(obj)))


def resolve(definition: Definition, reader: Reader | None = None) -> Chain:
    """A link whose limits cannot be had is left open, with the reason."""
    reader = reader or LinkReader()
    return definition.chain([entry.link(_sized(entry, reader)) for entry in definition.entries])


def can_be_link(obj: DocumentObject) -> bool:
    return is_dimension(obj)


def _sized(entry: Entry, reader: Reader) -> Link:
    source = entry.source
    try:
        if entry.text is not None:
            return sized_link(entry.name, entry.text)
        if source is None or not is_alive(source) or not can_be_link(source):
            raise ToleranceError(tr("What it was linked to is deleted, or in a file that is not open."))
        if page_of(source) is None:
            raise ToleranceError(tr("Its dimension is on no page."))
        return _dimension_link(reader.effective(source))
    except ToleranceError as error:
        return Link(entry.name, None, problem=str(error))


def _dimension_link(found: Effective) -> Link:
    if found.angular or found.kind == "area":
        raise ToleranceError(tr("Only a length can be a link."))
    if found.limits:
        return Link(found.name, found.limits)
    if found.note:
        problem = found.note
    elif found.source != "none":
        problem = tr("{text} does not give two limits.", text=found.callout)
    else:
        problem = tr("It has no tolerance ({kind}).", kind=tr(KINDS[found.kind]))
    return Link(found.name, None, bare_size_mm=found.value, problem=problem)
