"""Opening a STEP file as a document."""

from __future__ import annotations

import os

import FreeCAD
import Part

from ...engine.errors import ToleranceError
from ...engine.i18n import tr
from ..store import Document

MAX_BYTES = 2**30
_START, _END = b"ISO-10303-21", b"END-ISO-10303-21"


def open_step(path: str) -> Document:
    """Read a STEP file into a new document, with the names and the structure of its assembly."""
    import Import

    _require_whole(path)
    document = FreeCAD.newDocument("Step")
    try:
        Import.insert(os.path.abspath(path), document.Name)
    except (OSError, RuntimeError, Part.OCCError):
        FreeCAD.closeDocument(document.Name)
        raise _damaged(path) from None
    if not any(obj.isDerivedFrom("Part::Feature") and obj.Shape.Faces for obj in document.Objects):
        FreeCAD.closeDocument(document.Name)
        raise ToleranceError(tr("{path} holds no solids, or it is damaged.", path=path))
    return document


def _require_whole(path: str) -> None:
    """The reader would take half a file for a smaller assembly."""
    if not os.path.isfile(path):
        raise ToleranceError(tr("There is no file {path}.", path=path))
    size = os.path.getsize(path)
    if size > MAX_BYTES:
        raise ToleranceError(tr("{path} is larger than 1 GiB, which is refused.", path=path))
    try:
        with open(path, "rb") as file:
            head = file.read(4096)
            file.seek(max(0, size - 65536))
            tail = file.read()
    except OSError as error:
        raise ToleranceError(tr("FreeCAD cannot open {path}: {cause}", path=path, cause=error.strerror)) from error
    if _START not in head or _END not in tail:
        raise _damaged(path)


def _damaged(path: str) -> ToleranceError:
    return ToleranceError(tr("{path} is not a STEP file, or it is damaged.", path=path))
