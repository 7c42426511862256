"""Where the threads and hole callouts of a drawing disagree with the model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...engine.errors import ToleranceError
from ...engine.threads import Thread, find_thread
from ...i18n import tr
from ...report.callout import LOST, require_fitting
from ...report.dimensions import Effective
from ...report.findings import Finding, finding
from ..host.objects import Dimension
from ..tolerances.effective import Reader
from ..tolerances.threaded import tapped_thread


def thread_findings(objects: Sequence[Dimension], found: Sequence[Effective], reader: Reader) -> Iterator[Finding]:
    for dimension, each in zip(objects, found, strict=True):
        if not each.page or each.value is None:
            continue
        if LOST in each.callout:
            message = tr("This hole callout measures no hole. Attach it to its edge again, or delete it.")
            yield finding("dimension-broken", each.name, message)
        elif each.thread and each.kind in ("linear", "thread"):
            yield from _of_a_thread(dimension, each, each.value, reader)


def _of_a_thread(dimension: Dimension, found: Effective, size: float, reader: Reader) -> Iterator[Finding]:
    trace, stated = reader.tracer.trace(dimension), find_thread(found.callout)
    feature = (trace.part, trace.features[0]) if trace else None
    modelled = feature and (tapped_thread(*feature, reader.tracer.holes) or reader.threads.modelled(*feature))
    if stated and modelled and (found.tolerance_class or not _agree(stated, modelled)):
        message = tr(
            "The model has the thread {name} here. Use Hole callout, or change the model.", name=modelled.printed
        )
        yield finding("thread-mismatch", found.name, message)
    elif stated and not modelled:
        try:
            require_fitting(stated, found.feature, size)
        except ToleranceError as error:
            # Thread lines that were drawn by hand trace to nothing, and may be of any size.
            if trace or found.origin == "live":
                yield finding("thread-mismatch", found.name, str(error))
    elif feature and modelled and not stated and not reader.threads.drawn(*feature):
        message = tr("No dimension gives the thread {name}. Use Hole callout.", name=modelled.printed)
        yield finding("thread-not-shown", found.name, message)


def _agree(stated: Thread, modelled: Thread) -> bool:
    return stated.mates_with(modelled) and stated.side in (None, modelled.side or stated.side)
