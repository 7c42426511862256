"""Telling the user something, and asking for a file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui

from ..engine.errors import ToleranceError
from ..i18n import tr
from .qt import Qt, QtWidgets


def tell(text: str) -> None:
    """Show a message in front of the active window, without blocking the caller."""
    box = QtWidgets.QMessageBox(QtWidgets.QApplication.activeWindow() or FreeCADGui.getMainWindow())
    box.setObjectName("ISO286_Message")
    box.setWindowTitle("ISO 286")
    box.setIcon(QtWidgets.QMessageBox.Information)
    box.setTextFormat(Qt.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()


@contextmanager
def telling_errors(show: Callable[[str], None] = tell) -> Iterator[None]:
    """Turn bad input into a message."""
    try:
        yield
    except ToleranceError as error:
        show(str(error))


def ask_save_path(parent: QtWidgets.QWidget, suggestion: str) -> Path | None:
    """Ask where to save a file of the type that `suggestion` ends in."""
    suffix = Path(suggestion).suffix
    dialog = QtWidgets.QFileDialog(parent, tr("Save as"), str(_folder() / suggestion), f"*{suffix}")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix[1:])
    return Path(dialog.selectedFiles()[0]) if dialog.exec_() else None


def ask_open_path(parent: QtWidgets.QWidget, patterns: str) -> Path | None:
    name, _ = QtWidgets.QFileDialog.getOpenFileName(parent, tr("Open"), str(_folder()), f"{patterns};;*")
    return Path(name) if name else None


def _folder() -> Path:
    document = FreeCAD.ActiveDocument
    return Path(document.FileName).parent if document and document.FileName else Path.home()


@contextmanager
def busy() -> Iterator[None]:
    """Show the waiting cursor."""
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()
