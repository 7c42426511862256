"""Where FreeCAD 0.20, 1.0 and 1.1 differ."""

from __future__ import annotations

import builtins
import re
import sys
import zipfile
import zlib
from functools import cache
from typing import Any

import FreeCAD

from .objects import Document, DocumentObject


def qt_core() -> Any:
    """QtCore, which also works without a GUI."""
    from PySide import QtCore

    return QtCore


def drop_import_hook() -> None:
    """Once loaded, PySide reads the source of every module that is imported. Only for a process of our own."""
    if not FreeCAD.GuiUp:
        builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def may_project_on_threads() -> bool:
    """0.20 never does. Without a GUI, 1.1 does only for views that are cut from another."""
    if FreeCAD.GuiUp or not _is_at_least(1, 1):
        return _is_at_least(0, 21)
    cut = "TechDraw::DrawViewSection", "TechDraw::DrawViewDetail"
    documents = FreeCAD.listDocuments().values() if "TechDraw" in sys.modules else ()
    return any(document.findObjects(kind) for document in documents for kind in cut)


def view_scale(view: DocumentObject) -> float:
    """0.20 has no `getScale`, and its `Scale` is right only for a custom scale."""
    if hasattr(view, "getScale"):
        return view.getScale()
    group = next((parent for parent in view.InList if parent.isDerivedFrom("TechDraw::DrawProjGroup")), None)
    if group is not None:
        return view_scale(group)
    users = view.InListRecursive if view.ScaleType == "Page" else []
    page = next((each for each in users if each.isDerivedFrom("TechDraw::DrawPage")), None)
    return page.Scale if page else view.Scale


def has_geometry(view: DocumentObject) -> bool:
    try:
        return view.getEdgeByIndex(0) is not None
    except (ValueError, RuntimeError, AttributeError, TypeError):
        return False


def balloon_tip_rotation(view: DocumentObject) -> float:
    """The angle in degrees by which a balloon's tip is turned with its view. 0.20 does not turn it."""
    return view.Rotation.Value if FreeCAD.Version()[0] != "0" else 0.0


def source_offset(source: DocumentObject) -> Any:
    """The matrix by which a view moves a shape: from 1.0 on to where its containers put it, in 0.20 not at all."""
    if not (source.isDerivedFrom("Part::Feature") and _is_at_least(1, 0)):
        return FreeCAD.Matrix()
    return source.getGlobalPlacement().multiply(source.Placement.inverse()).toMatrix()


def cosmetics_turn_with_view() -> bool:
    """Whether a cosmetic edge is given before its view is rotated. 0.20 takes it as it is on the sheet."""
    return _is_at_least(1, 0)


def dimensions_have_arrow_size() -> bool:
    """0.20 has only a preference for it."""
    return _is_at_least(1, 0)


def details_turn_with_base() -> bool:
    """Whether a detail is taken from its base view as rotated on the sheet. 0.20 takes it unrotated."""
    return _is_at_least(1, 0)


def series() -> str:
    """Such as `1.1`."""
    return ".".join(FreeCAD.Version()[:2])


def saved_by(document: Document) -> str:
    """The series that last saved a document's file; empty if that is not known."""
    try:
        match = re.search(rb'ProgramVersion="([0-9]+\.[0-9]+)', _start_of_main_entry(document.FileName))
    except (OSError, KeyError, zipfile.BadZipFile, zlib.error):
        return ""
    return match[1].decode() if match else ""


def _start_of_main_entry(path: str) -> bytes:
    """FreeCAD puts it first, which saves reading an index with an entry for every dimension."""
    with open(path, "rb") as file:
        head = file.read(4000)
    is_deflated, name, extra = head[8:10] == b"\x08\x00", head[30:42], int.from_bytes(head[28:30], "little")
    if is_deflated and name == b"Document.xml" and head[26] == len(name):
        return zlib.decompressobj(-zlib.MAX_WBITS).decompress(head[42 + extra :], 2000)
    with zipfile.ZipFile(path) as archive, archive.open("Document.xml") as main:
        return main.read(2000)


@cache
def _is_at_least(*version: int) -> bool:
    """Only for behaviour that nothing can be asked about."""
    return tuple(int(part) for part in FreeCAD.Version()[:2]) >= version


def dimension_line_gap(size: float, share: float, stacked: int, steepness: float) -> float:
    """How far below a dimension's X and Y its line runs, as measured on exported sheets, for a font of `size` mm.

    `share` is the size of its stacked figures against that, even empty ones; 0 where it has none. In 0.20 the gap
    also depends on how many characters are `stacked`, and on the line's `steepness` from 0 to 1.
    """
    taller = max(0, 2 * share - 1) * size
    if _is_at_least(1, 0):
        return (0.707 * size + 0.87 if _is_at_least(1, 1) else 0.573 * size + 0.93) + 0.57 * taller
    aside = size * share * (0.12 + 0.22 * stacked) if stacked else 0
    level = (0.33 * size + 1.04) * max(0, 1 - steepness**2) ** 0.5
    return 0.56 * size + 0.34 + 0.43 * taller * bool(stacked) + aside * steepness + level


def keeps_room_for_figures() -> bool:
    """0.20 does so for stacked figures that it has painted once, which moves the dimension line until reopening."""
    return not _is_at_least(1, 0)
