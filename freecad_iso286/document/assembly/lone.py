"""What the assembly check finds in a single solid. Mostly that is nothing, so code is loaded only where needed."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from ..host import store
from ..model.grooves import has_cuts
from ..tolerances import face_tolerances
from .contents import DRILLED_KIND, INTENT_KIND

if TYPE_CHECKING:
    from ...report.findings import Finding
    from ..host.objects import Document, DocumentObject
    from ..model.parts import Placed
    from ..tolerances.effective import Reader


def lone_findings(
    document: Document,
    objects: Sequence[DocumentObject],
    placed: Sequence[Placed],
    reader: Reader,
    tick: Callable[[float], None],
) -> Iterator[Finding]:
    """On its face tolerances, its keyways and grooves, and the records that are left of an assembly."""
    kinds = set(map(store.kind_of, objects))
    is_cut = any(has_cuts(reader.tracer.library.geometry(each.part)) for each in placed)
    if not is_cut and kinds.isdisjoint((face_tolerances.KIND, INTENT_KIND, DRILLED_KIND)):
        return
    from .tolerances import Tolerances

    tolerances = Tolerances(document, objects, reader)
    if tolerances.has_faces():
        tolerances.read_drawings(tick)
    yield from tolerances.findings
    if is_cut:
        from .bought import cut_findings

        yield from cut_findings(placed, [], tolerances)
    if INTENT_KIND in kinds:
        from .intents import Intents

        yield from Intents(objects, tolerances.faces).findings(tolerances.name_of)
    if DRILLED_KIND in kinds:
        from .distances import Distances
        from .patterns.drilled import Drilled

        yield from Drilled(objects, Distances(objects, reader, tolerances.faces)).findings
