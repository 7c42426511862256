"""The tables and pictures on a page that are kept current."""

from __future__ import annotations

from typing import Any

from ...report import svg
from ..host import store
from ..host.objects import Document, DocumentObject
from ..pages import pictures
from ..pages.navigation import of_type, page_of
from ..tolerances import page_tables


# These two load most of the assembly check, which the observer otherwise does without.
def _draw_chain(symbol: DocumentObject, data: dict[str, Any], theme: svg.Theme) -> str | None:
    from ..chains.on_page import draw_chain

    return draw_chain(symbol, data, theme)


def _draw_note(symbol: DocumentObject, data: dict[str, Any], theme: svg.Theme) -> str | None:
    from ..assembly.patterns.drilled import draw_note

    return draw_note(symbol, data, theme)


RENDERERS: dict[str | None, pictures.Renderer] = {
    "chain-picture": _draw_chain,
    "drilled-note": _draw_note,
    "fit-table": lambda *given: page_tables.draw_fit_table(*given),
    "general-table": lambda *given: page_tables.draw_general_table(*given),
}


def refresh_picture(symbol: DocumentObject) -> None:
    pictures.refresh(symbol, RENDERERS[store.kind_of(symbol)])


def stale_pictures(document: Document) -> list[DocumentObject]:
    return [each for each in live_pictures(document) if pictures.is_stale(each, RENDERERS[store.kind_of(each)])]


def live_pictures(document: Document) -> list[DocumentObject]:
    return [
        obj for obj in of_type(document, "TechDraw::DrawViewSymbol") if store.kind_of(obj) in RENDERERS and page_of(obj)
    ]
