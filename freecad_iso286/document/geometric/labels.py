"""Indications on the model. Each is an annotation label that links to its part, in the part's own file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD

from ...engine.errors import ToleranceError
from ...engine.geometric import Datum, Frame, Indication, parse_datum, parse_frame, parse_texture
from ...i18n import tr
from ..host import store
from ..host.objects import DocumentObject
from ..tolerances.face_tolerances import PART, Faces, part_of, shown_at
from . import anchors, kinds
from .features import Feature

KIND = kinds.LABEL
_READERS = {"frame": parse_frame, "datum": parse_datum, "texture": parse_texture}


class Labels:
    """Finds what labels are on. Make a new one after any change of shape."""

    def __init__(self, faces: Faces | None = None) -> None:
        self.faces = faces or Faces()
        self.library = self.faces.library
        self._members: dict[DocumentObject, list[list[Feature]]] = {}

    def members(self, label: DocumentObject) -> list[list[Feature]]:
        """The pieces of each feature. Empty where any feature is lost. Raises where the data is damaged."""
        if label not in self._members:
            part, data = part_of(label), store.read(label)
            try:
                found = [anchors.find(each, part, self.faces) for each in data["features"]] if part else []
            except (KeyError, TypeError, ValueError, IndexError):
                raise store.damaged(label) from None
            self._members[label] = found if all(found) else []
        return self._members[label]

    def features(self, label: DocumentObject) -> tuple[Feature, ...]:
        return tuple({each.faces: each for pieces in self.members(label) for each in pieces}.values())


def is_label(obj: DocumentObject) -> bool:
    return store.kind_of(obj) == KIND


def labels_of(part: DocumentObject) -> list[DocumentObject]:
    """Oldest first."""
    return sorted({obj for obj in part.InList if is_label(obj) and part_of(obj) == part}, key=lambda obj: obj.ID)


def read(label: DocumentObject) -> Indication:
    data = store.read(label)
    try:
        indication: Indication = _READERS[data["type"]](data["text"])  # type: ignore[operator]
    except (KeyError, TypeError, AttributeError, ToleranceError):
        raise store.damaged(label) from None
    return indication


def create(part: DocumentObject, features: Sequence[Feature], indication: Indication, labels: Labels) -> DocumentObject:
    data = [anchors.anchor([each], part, labels.faces) for each in features]
    earlier = len(labels_of(part))
    label = part.Document.addObject("App::AnnotationLabel", type(indication).__name__)
    store.add_property(label, "App::PropertyLinkGlobal", PART)
    setattr(label, PART, part)
    if container := part.getParentGeoFeatureGroup():
        container.Group = [*container.Group, label]
    _write(label, indication, data)
    _show(label, indication, [[each] for each in features], labels)
    store.set_label(label, f"{part.Label} {label.LabelText[0]}")
    box = labels.library.geometry(part).shape.BoundBox
    outwards = label.BasePosition - shown_at(label).multiply(box.Center) + FreeCAD.Vector(0, 0, 1e-3)
    # At several heights, so that the labels of one face do not cover each other.
    rise = FreeCAD.Vector(0, 0, 0.07 * (1 + earlier % 5))
    label.TextPosition = (outwards.normalize() * 0.25 + rise) * box.DiagonalLength
    label.purgeTouched()
    return label


def change(label: DocumentObject, indication: Indication, labels: Labels) -> None:
    _write(label, indication, store.read(label)["features"])
    refresh(label, labels)


def refresh(label: DocumentObject, labels: Labels) -> None:
    """Follow the part's edits with the anchors and the text. Nothing changes where they are current."""
    indication, members, part = read(label), labels.members(label), part_of(label)
    was_touched = "Touched" in label.State
    if members and part:
        pairs = zip(members, store.read(label)["features"], strict=True)
        _write(label, indication, [anchors.anchor(pieces, part, labels.faces, old) for pieces, old in pairs])
    _show(label, indication, members, labels)
    if not was_touched:
        label.purgeTouched()


def _show(label: DocumentObject, indication: Indication, members: list[list[Feature]], labels: Labels) -> None:
    text = (
        "" if isinstance(indication, Frame) else "▲ " if isinstance(indication, Datum) else "√ "
    ) + indication.text()
    if members and (part := part_of(label)):
        face = labels.library.geometry(part).shape.getElement(f"Face{members[0][0].faces[0]}")
        point = shown_at(label).multiply(anchors.point_on(face))
        if point.distanceToPoint(label.BasePosition) > 1e-4:
            label.BasePosition = point
        text = f"{len(members)}× {text}" if members[1:] else text
    else:
        text = tr("{tolerance} (face lost)", tolerance=text)
    if text != (old := "".join(label.LabelText[:1])):
        label.LabelText = [text]
        if old and old in label.Label:
            store.set_label(label, label.Label[: label.Label.rindex(old)] + text)


def _write(label: DocumentObject, indication: Indication, features: list[Any]) -> None:
    store.write(
        label, KIND, {"type": type(indication).__name__.lower(), "text": indication.text(), "features": features}
    )
