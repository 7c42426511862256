"""Tables and diagrams on a sheet, as TechDraw symbols: movable, vector, and visible without the workbench."""

from __future__ import annotations

import contextlib
import importlib
import re
from typing import Any

import FreeCAD

from ..engine.errors import ToleranceError
from ..i18n import tr
from ..report.svg import PAPER, Theme, in_millimetres, picture_size
from . import store
from .layout import free_spot
from .sheets import page_of
from .store import Document, DocumentObject
from .undo import undo_step

# The kinds of picture that are kept current, each with the `module.function(symbol, data, theme) -> svg` that draws it.
RENDERERS = {
    "chain-picture": "chains.on_sheet.draw_chain",
    "fit-table": "sheet_tables.draw_fit_table",
    "general-table": "sheet_tables.draw_general_table",
}
# A number within a tag, so never one that the picture prints.
_COORDINATE = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?)(?=[^<>]*>)")


def sheet_theme() -> Theme:
    """Black on paper, in the font of TechDraw's dimensions."""
    labels = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels")
    return PAPER._replace(font=labels.GetString("LabelFont", "osifont"))


def place_picture(page: DocumentObject, label: str, svg: str) -> DocumentObject:
    """Put a fixed picture on a free spot of a page. Draw it in `sheet_theme()`."""
    with undo_step(label, page.Document):
        symbol = _add_symbol(page, label)
        _show(symbol, in_millimetres(svg))
        _move_to_free_spot(symbol, page)
    return symbol


def place_live_picture(
    page: DocumentObject, label: str, kind: str, data: dict[str, Any], source: DocumentObject | None = None
) -> DocumentObject:
    """Put a picture of one of the `RENDERERS` on a page. `source` becomes its `Iso286Source`."""
    with undo_step(label, page.Document):
        symbol = _add_symbol(page, label)
        store.write(symbol, kind, {**data, "font": _page_font(page)})
        if source is not None:
            store.add_property(symbol, "App::PropertyLinkHidden", "Iso286Source")
            symbol.Iso286Source = source
        refresh(symbol)
        _move_to_free_spot(symbol, page)
    return symbol


def live_pictures(document: Document) -> list[DocumentObject]:
    return [obj for obj in document.Objects if store.kind_of(obj) in RENDERERS and page_of(obj)]


def draw(symbol: DocumentObject) -> str | None:
    """What a live picture should show now; None where it is to stay as it is."""
    module, function = RENDERERS[store.kind_of(symbol) or ""].rsplit(".", 1)
    data = store.read(symbol)
    theme = PAPER._replace(font=str(data.get("font", PAPER.font)))
    svg = getattr(importlib.import_module(f"{__package__}.{module}"), function)(symbol, data, theme)
    return svg and in_millimetres(svg)


def stale_pictures(document: Document) -> list[DocumentObject]:
    """The live pictures that show something else than they should. Another decimal sign says the same."""
    stale = []
    for symbol in live_pictures(document):
        with contextlib.suppress(ToleranceError):
            if (svg := draw(symbol)) is not None and not _same(svg.replace(",", "."), symbol.Symbol.replace(",", ".")):
                stale.append(symbol)
    return stale


def refresh(symbol: DocumentObject) -> None:
    if (svg := draw(symbol)) is not None and not _same(svg, symbol.Symbol):
        _show(symbol, svg)


def _same(first: str, second: str) -> bool:
    """From 3.12 on Python adds floats differently, so a coordinate's last digit depends on the FreeCAD."""
    if first == second:
        return True
    a, b = _COORDINATE.split(first), _COORDINATE.split(second)
    return a[::2] == b[::2] and all(abs(float(x) - float(y)) < 0.011 for x, y in zip(a[1::2], b[1::2], strict=True))


def _page_font(page: DocumentObject) -> str:
    fonts = [view.ViewObject.Font for view in page.Views if hasattr(view.ViewObject, "Font")]
    return max(fonts, key=fonts.count) if fonts else sheet_theme().font


def _add_symbol(page: DocumentObject, label: str) -> DocumentObject:
    symbol = page.Document.addObject("TechDraw::DrawViewSymbol", "Iso286Picture")
    symbol.Label = label or tr("Picture")
    page.addView(symbol)
    symbol.ScaleType = "Custom"
    symbol.Scale = 1.0
    return symbol


def _show(symbol: DocumentObject, svg: str) -> None:
    symbol.Symbol = svg
    symbol.recompute()
    symbol.purgeTouched()


def _move_to_free_spot(symbol: DocumentObject, page: DocumentObject) -> None:
    width, height = picture_size(symbol.Symbol)
    symbol.X, symbol.Y = free_spot(page, width, height, ignore=symbol)
    symbol.recompute()
    symbol.purgeTouched()
