"""Showing a tolerance on the sheet before it is applied."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack

import FreeCAD

from . import callouts, host, live
from .intent import Intent
from .measuring import measure
from .printing import Printing, printing_of, write_printing
from .store import Document, DocumentObject


class Preview:
    """Changes only what dimensions print, outside any undo step. `clear` gives that back, and so does a save."""

    def __init__(self) -> None:
        self._originals: dict[DocumentObject, Printing] = {}
        self._pause = ExitStack()

    def show(self, dimensions: Sequence[DocumentObject], intents: Sequence[Intent]) -> None:
        """`intents` are planned while nothing is shown, or they would take the preview for the user's own text."""
        self.clear()
        self._pause.enter_context(live.paused())
        FreeCAD.addDocumentObserver(self)
        self._pause.callback(FreeCAD.removeDocumentObserver, self)
        for dimension, intent in zip(dimensions, intents, strict=True):
            self._originals[dimension] = printing_of(dimension)
            _print(dimension, callouts.derive(dimension, intent, measure(dimension), host.units(dimension.Document))[1])

    def clear(self) -> None:
        self._restore()
        self._pause.close()

    def slotStartSaveDocument(self, _document: Document, _path: str) -> None:
        self._restore()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj in self._originals:
            _print(obj, self._originals.pop(obj))

    def _restore(self) -> None:
        while self._originals:
            _print(*self._originals.popitem())


def _print(dimension: DocumentObject, printing: Printing) -> None:
    was_touched = "Touched" in dimension.State
    write_printing(dimension, printing)
    if not was_touched:
        dimension.purgeTouched()
