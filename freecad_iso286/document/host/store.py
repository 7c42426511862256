"""How this workbench keeps data on a document object: a kind, a format version and one JSON object."""

from __future__ import annotations

import json
from typing import Any

from ...engine.errors import ToleranceError
from ...i18n import tr
from .objects import Document, DocumentObject

FORMAT_VERSION = 2
GROUP = "ISO 286"
KIND, FORMAT, DATA = "Iso286Kind", "Iso286Format", "Iso286Data"

_encode = json.JSONEncoder(sort_keys=True, ensure_ascii=False, check_circular=False).encode


def kind_of(obj: DocumentObject) -> str | None:
    # A link answers with the properties of the object that it points to.
    kind = getattr(obj, KIND, None)
    return kind if kind and not obj.hasExtension("App::LinkBaseExtension") else None


def objects_of_kind(document: Document, kind: str) -> list[DocumentObject]:
    return [obj for obj in document.Objects if kind_of(obj) == kind]


def text(obj: DocumentObject) -> str:
    """The stored JSON. Data of a newer format is an error."""
    if getattr(obj, FORMAT, 0) > FORMAT_VERSION:
        raise ToleranceError(
            tr("{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.", name=obj.Label)
        )
    return getattr(obj, DATA, "")


def read(obj: DocumentObject) -> dict[str, Any]:
    """The stored data, or an empty dict. Newer or damaged data is an error."""
    if not kind_of(obj):
        return {}
    stored = text(obj)
    try:
        data = json.loads(stored)
    except ValueError:
        data = None
    if not isinstance(data, dict):
        raise damaged(obj)
    return data


def damaged(obj: DocumentObject) -> ToleranceError:
    return ToleranceError(tr("The ISO 286 data of {name} is damaged. Enter it again.", name=obj.Label))


def write(obj: DocumentObject, kind: str, data: dict[str, Any]) -> None:
    """Store `data`, changing nothing if it is there already, also in an earlier format."""
    encoded, before = _encode(data), getattr(obj, DATA, None)
    if before is not None and getattr(obj, KIND, None) == kind and (version := getattr(obj, FORMAT, None)) is not None:
        if before == encoded:
            return
        if version == FORMAT_VERSION:
            setattr(obj, DATA, encoded)
            return
    for name, type_name, value in (
        (FORMAT, "App::PropertyInteger", FORMAT_VERSION),
        (DATA, "App::PropertyString", encoded),
        (KIND, "App::PropertyString", kind),
    ):
        if getattr(obj, name, None) != value:
            add_property(obj, type_name, name)
            setattr(obj, name, value)


def erase(obj: DocumentObject) -> None:
    for name in (KIND, DATA, FORMAT):
        if hasattr(obj, name):
            obj.removeProperty(name)


def create(document: Document, kind: str, name: str, data: dict[str, Any]) -> DocumentObject:
    """A new object that only holds data. It has no Python proxy, so it opens without the workbench."""
    obj = document.addObject("App::FeaturePython", name)
    write(obj, kind, data)
    obj.purgeTouched()
    return obj


def add_property(obj: DocumentObject, type_name: str, name: str) -> None:
    """Add a hidden property, unless it exists. Changing it asks for no recompute."""
    if not hasattr(obj, name):
        hidden, output = 4, 8
        obj.addProperty(type_name, name, GROUP, "", hidden | output)


def assign(obj: DocumentObject, name: str, value: Any) -> None:
    """Set a property only if that changes it, so that a current document stays unmodified."""
    if getattr(obj, name) != value:
        setattr(obj, name, value)


def set_label(obj: DocumentObject, text: str) -> None:
    """FreeCAD makes a label unique by counting up its last digits, so that a second `Ra 0.8` would read `Ra 0.009`."""
    obj.Label = text
    if obj.Label != text:
        obj.Label = f"{text} (#{obj.ID})"


def require_known_format(document: Document) -> None:
    for obj in document.Objects:
        if getattr(obj, FORMAT, 0) > FORMAT_VERSION:
            text(obj)
