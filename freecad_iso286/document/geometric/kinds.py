"""The objects in which datums, frames and textures are found. Most documents have none."""

from __future__ import annotations

import FreeCAD

from ..host import store
from ..host.objects import Document
from ..pages.navigation import of_type

LABEL, SYMBOL = KINDS = "indication", "indication-symbol"


def may_state_any(document: Document) -> bool:
    """A part that the document draws may have its labels in another file."""
    on_sheets = of_type(document, "TechDraw::DrawViewSymbol")
    on_parts = [obj for each in FreeCAD.listDocuments().values() for obj in of_type(each, "App::AnnotationLabel")]
    balloons = of_type(document, "TechDraw::DrawViewBalloon")
    return any(store.kind_of(obj) in KINDS for obj in on_sheets + on_parts) or not all(map(store.kind_of, balloons))
