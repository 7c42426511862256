"""What an imported file says that no face tolerance, frame or datum can hold: distances, angles, radii, notes.

Each is a label on the part, and goes out again with the next export. It is lost when one of its faces changes.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import FreeCAD

from ...engine.errors import ToleranceError
from ...engine.step import records
from ...i18n import tr
from ...report.findings import Finding, finding
from ..host import store
from ..host.objects import Document, DocumentObject
from ..model.parts import Library
from ..model.surfaces import Shape
from ..tolerances.face_tolerances import PART, part_of, shown_at

KIND = "imported"
_LONGEST_LABEL = 60


class Carried(NamedTuple):
    """`item` has today's face numbers, and is None for what is only kept as `text`."""

    text: str
    item: records.Dimension | records.Note | None
    is_lost: bool


def carry(
    part: DocumentObject, text: str, faces: records.Faces, item: records.Dimension | records.Note | None, shape: Shape
) -> DocumentObject:
    """`shape` is the part's own."""
    obj = part.Document.addObject("App::AnnotationLabel", "ImportedTolerance")
    store.add_property(obj, "App::PropertyLinkGlobal", PART)
    setattr(obj, PART, part)
    if container := part.getParentGeoFeatureGroup():
        container.Group = [*container.Group, obj]
    marks = [[face, *_mark(shape.getElement(f"Face{face}"))] for face in faces]
    fields = {type(item).__name__.lower(): item._replace(part=0)._asdict()} if item else {}
    store.write(obj, KIND, {"text": text, "marks": marks, **fields})
    box = shape.BoundBox
    point = FreeCAD.Vector(*marks[0][2:]) if marks else FreeCAD.Vector(box.XMin, box.YMin, box.ZMin)
    obj.BasePosition = shown_at(obj).multiply(point)
    outwards = obj.BasePosition - shown_at(obj).multiply(box.Center) + FreeCAD.Vector(0.1, 0.2, 0.3)
    earlier = 0 if marks else len(labels_of(part))
    obj.TextPosition = outwards.normalize() * box.DiagonalLength * (0.3 + 0.05 * earlier)
    obj.LabelText = text.splitlines()
    store.set_label(obj, f"{part.Label} {' '.join(text.split())[:_LONGEST_LABEL]}")
    obj.purgeTouched()
    return obj


def labels_of(part: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in dict.fromkeys(part.InList) if store.kind_of(obj) == KIND and part_of(obj) == part]


def read(obj: DocumentObject, library: Library) -> Carried:
    data, part = store.read(obj), part_of(obj)
    try:
        shape = library.geometry(part).shape if part else None
        numbers = {face: _found(shape, face, mark) if shape else None for face, *mark in data["marks"]}
        is_lost = part is None or None in numbers.values()
        return Carried(data["text"].strip(), None if is_lost else _item(data, numbers), is_lost)
    except (AttributeError, KeyError, TypeError, ValueError):
        raise store.damaged(obj) from None


def refresh(obj: DocumentObject, library: Library) -> None:
    found = read(obj, library)
    was_touched = "Touched" in obj.State
    text = tr("{tolerance} (face lost)", tolerance=found.text) if found.is_lost else found.text
    store.assign(obj, "LabelText", text.splitlines())
    if not was_touched:
        obj.purgeTouched()


def carried_findings(document: Document) -> Iterator[Finding]:
    library = Library()
    for obj in store.objects_of_kind(document, KIND):
        try:
            if read(obj, library).is_lost:
                yield finding("face-lost", obj.Name, lost_message(obj))
        except ToleranceError as error:
            yield finding("data-unreadable", obj.Name, str(error))


def lost_message(obj: DocumentObject) -> str:
    return tr("The face of {name} is lost. Delete {name} and tolerance the face again.", name=obj.Label)


def _item(data: dict[str, Any], numbers: dict[int, Any]) -> records.Dimension | records.Note | None:
    if "note" in data:
        note = records.Note(**data["note"])
        return note._replace(text=note.text.strip(), faces=tuple(numbers[face] for face in note.faces))
    if "dimension" not in data:
        return None
    found = records.Dimension(**data["dimension"])
    figures = found.nominal, found.upper or 0.0, found.lower or 0.0
    if found.role not in ("", *records.ROLES) or not all(isinstance(each, int | float) for each in figures):
        raise ValueError(data)
    features = tuple(tuple(numbers[face] for face in faces) for faces in found.features)
    return found._replace(features=features, extras=tuple(found.extras))


def _mark(face: Shape) -> list[float]:
    return [round(value, 6) for value in (face.Area, *face.CenterOfMass)]


def _found(shape: Shape, number: int, mark: list[float]) -> int | None:
    def is_it(face: Shape) -> bool:
        return all(abs(a - b) < 1e-4 + 1e-7 * abs(a) for a, b in zip(_mark(face), mark, strict=True))

    faces = [] if shape.isNull() else shape.Faces
    if 0 < number <= len(faces) and is_it(faces[number - 1]):
        return number
    found = [index for index, face in enumerate(faces, 1) if is_it(face)]
    return found[0] if len(found) == 1 else None
