"""Tables and diagrams on a sheet, as TechDraw symbols: movable, vector, and visible without the workbench."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCAD

from ... import deferring
from ...engine.errors import ToleranceError
from ...i18n import tr
from ...report.svg import PAPER, Theme, in_millimetres, picture_size
from ..host import store
from ..host.objects import DocumentObject, Page
from ..host.undo import undo_step
from .layout import free_spot

# From a symbol and its data, the SVG that it should show now; None where it is to stay as it is.
Renderer = Callable[[DocumentObject, dict[str, Any], Theme], str | None]

# A number within a tag, so never one that the picture prints.
_COORDINATE = deferring.pattern(r"(-?[0-9]+(?:\.[0-9]+)?)(?=[^<>]*>)")


def sheet_theme() -> Theme:
    """Black on paper, in the font of TechDraw's dimensions."""
    labels = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Labels")
    return PAPER._replace(font=labels.GetString("LabelFont", "osifont"))


def place_picture(page: Page, label: str, svg: str) -> DocumentObject:
    """Put a fixed picture on a free spot of a page. Draw it in `sheet_theme()`."""
    with undo_step(label, page.Document):
        symbol = _add_symbol(page, label)
        _show(symbol, in_millimetres(svg))
        _move_to_free_spot(symbol, page)
    return symbol


def place_live_picture(
    page: Page,
    label: str,
    kind: str,
    renderer: Renderer,
    data: dict[str, Any],
    source: DocumentObject | None = None,
) -> DocumentObject:
    """Put a picture on a page that is kept current. `source` becomes its `Iso286Source`."""
    with undo_step(label, page.Document):
        symbol = _add_symbol(page, label)
        store.write(symbol, kind, {**data, "font": _page_font(page)})
        if source is not None:
            store.add_property(symbol, "App::PropertyLinkHidden", "Iso286Source")
            symbol.Iso286Source = source
        refresh(symbol, renderer)
        _move_to_free_spot(symbol, page)
    return symbol


def refresh(symbol: DocumentObject, renderer: Renderer) -> None:
    if (svg := _draw(symbol, renderer)) is not None and not is_same(svg, symbol.Symbol):
        _show(symbol, svg)


def is_stale(symbol: DocumentObject, renderer: Renderer) -> bool:
    """Whether a live picture shows something else than it should. Another decimal sign says the same."""
    try:
        svg = _draw(symbol, renderer)
    except ToleranceError:
        return False
    return svg is not None and not is_same(svg.replace(",", "."), symbol.Symbol.replace(",", "."))


def _draw(symbol: DocumentObject, renderer: Renderer) -> str | None:
    data = store.read(symbol)
    svg = renderer(symbol, data, PAPER._replace(font=str(data.get("font", PAPER.font))))
    return svg and in_millimetres(svg)


def is_same(first: str, second: str) -> bool:
    """From 3.12 on Python adds floats differently, so a coordinate's last digit depends on the FreeCAD."""
    if first == second:
        return True
    a, b = _COORDINATE.split(first), _COORDINATE.split(second)
    return a[::2] == b[::2] and all(abs(float(x) - float(y)) < 0.011 for x, y in zip(a[1::2], b[1::2], strict=True))


def _page_font(page: Page) -> str:
    fonts = [view.ViewObject.Font for view in page.Views if hasattr(view.ViewObject, "Font")]
    return max(fonts, key=fonts.count) if fonts else sheet_theme().font


def _add_symbol(page: Page, label: str) -> DocumentObject:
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


def _move_to_free_spot(symbol: DocumentObject, page: Page) -> None:
    width, height = picture_size(symbol.Symbol)
    symbol.X, symbol.Y = free_spot(page, width, height, ignore=symbol)
    symbol.recompute()
    symbol.purgeTouched()
