"""Keeping datums, frames and textures current, and letting their symbols be dragged. `updates` calls it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import FreeCAD

from ...engine.errors import ToleranceError
from ..geometric import labels, symbols
from ..geometric.stated import Statements
from ..geometric.tying import bound_place, paint_in_place
from ..host import store, versions
from ..host.objects import Document, DocumentObject
from ..host.units import units_of
from ..pages import layout
from ..pages.printing import printing_of
from ..tolerances.face_tolerances import part_of, shown_at

# By document and symbol: how far it has been dragged along X and Y.
_dragged: dict[tuple[str, str], dict[str, float]] = {}
_observer: _Observer | None = None


def follow(objects: Sequence[DocumentObject], seen: dict[str, tuple[Any, ...]]) -> Iterator[ToleranceError]:
    """Refresh those whose inputs differ from what `seen` holds of them, and yield what could not be done."""
    statements = Statements([])
    for obj in sorted(objects, key=symbols.is_symbol):
        inputs = _of_symbol if symbols.is_symbol(obj) else _of_label
        if (obj.Document.Name, obj.Name) in _dragged and _observer and _is_mouse_down():
            _observer.come_back(obj.Document)
            continue
        moves = _dragged.pop((obj.Document.Name, obj.Name), None)
        if seen.get(obj.Name) == inputs(obj) and not moves:
            continue
        try:
            if moves:
                symbols.drag(obj, complex(moves.get("X", 0), moves.get("Y", 0)), statements)
            elif symbols.is_symbol(obj):
                symbols.refresh(obj, statements)
            else:
                labels.refresh(obj, statements.labels)
        except ToleranceError as error:
            yield error
        if symbols.is_symbol(obj) and obj.Name in seen:
            paint_in_place(obj)
        seen[obj.Name] = inputs(obj)


def watch_moves(moved: Callable[[Document], object], settle: Callable[[Document], object]) -> None:
    """Call `moved` when anything on a sheet moves, and `settle` before the undo step of a dragged symbol closes.

    Every change of every property is then looked at, so this waits for the first document with a symbol.
    """
    global _observer
    if _observer is None:
        _observer = _Observer(moved, settle)
        FreeCAD.addDocumentObserver(_observer)


class _Observer:
    def __init__(self, moved: Callable[[Document], object], settle: Callable[[Document], object]) -> None:
        self._moved, self._settle = moved, settle

    def come_back(self, document: Document) -> None:
        name = document.Name
        versions.qt_core().QTimer.singleShot(0, lambda: name in FreeCAD.listDocuments() and self._moved(document))

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name not in ("X", "Y") or not obj.TypeId.startswith("TechDraw::"):
            return
        document = obj.Document
        if document.Restoring or document.Transacting or document.Recomputing:
            return
        if symbols.is_symbol(obj):
            # A recompute would put it back, so the move is noted at once.
            away = complex(obj.X.Value, obj.Y.Value) - bound_place(obj)
            if abs(by := away.real if name == "X" else away.imag) < 0.05:
                return
            _dragged.setdefault((document.Name, obj.Name), {})[name] = by
        elif not any(symbols.is_symbol(each) for each in document.findObjects("TechDraw::DrawViewSymbol")):
            return
        self._moved(document)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        if not _dragged or _is_mouse_down():
            return
        for name in () if is_aborted else {name for name, _ in _dragged} & FreeCAD.listDocuments().keys():
            self._settle(FreeCAD.getDocument(name))
        _dragged.clear()

    def slotDeletedDocument(self, document: Document) -> None:
        for key in [key for key in _dragged if key[0] == document.Name]:
            del _dragged[key]


def _is_mouse_down() -> bool:
    """1.0 sets X and Y all through a drag, from where it began, so a symbol is left alone until it is dropped."""
    qt = versions.qt_core()
    return bool(FreeCAD.GuiUp and qt.QCoreApplication.instance().mouseButtons() != qt.Qt.NoButton)


def _of_label(label: DocumentObject) -> tuple[Any, ...]:
    part = part_of(label)
    return getattr(label, store.DATA, ""), part and (part.Shape.hashCode(), shown_at(label).A)


def _of_symbol(symbol: DocumentObject) -> tuple[Any, ...]:
    view, dimension = getattr(symbol, symbols.VIEW, None), getattr(symbol, symbols.DIMENSION, None)
    settings = "Direction", "XDirection", "Rotation", "Scale", "SectionOrigin", "AnchorPoint", "Source", "XSource"
    shapes = [getattr(each, "Placement", None) for each in getattr(view, "Source", ())]
    return (
        *(getattr(symbol, store.DATA, ""), layout.position(symbol), units_of(symbol.Document).unit, symbol.Symbol),
        [_of_label(each) for each in symbols.sources_of(symbol)],
        view and (layout.position(view), [getattr(view, name, None) for name in settings], shapes),
        dimension and (layout.position(dimension), printing_of(dimension), dimension.getRawValue()),
    )
