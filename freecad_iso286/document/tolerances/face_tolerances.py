"""Tolerances on the faces of a part. Each is an annotation label that links to the part, in the part's own file."""

from __future__ import annotations

import json
import os
import stat
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import FreeCAD

from ...engine.classes import Feature, parse_class
from ...engine.errors import ToleranceError
from ...engine.figures import is_believable, too_much
from ...engine.numbers import exact, format_number
from ...engine.parser import parse
from ...engine.spec import Spec
from ...engine.threads import parse_thread
from ...engine.zones import Limits, spec_limits
from ...i18n import tr
from ..host import store
from ..host.objects import Document, DocumentObject
from ..model.anchors import Anchor, Finder, read_anchors
from ..model.features import SizeFeature
from ..model.parts import Library, is_link
from ..model.picking import PartFeature
from ..model.surfaces import Cylinder, Matrix
from .refusals import limits_are_near, wrong_side
from .threaded import planned_on

KIND = "face"
PART = "Iso286Part"


class Stored(NamedTuple):
    """`revision` counts its changes, so that a drawing in another file can tell who is behind."""

    spec: Spec
    revision: int
    anchors: list[Anchor]


class Faces:
    """Finds what face tolerances are on. Make a new one after any change of shape."""

    def __init__(self, library: Library | None = None) -> None:
        self.library = library or Library()
        self._finders: dict[DocumentObject, Finder] = {}
        self._pieces: dict[DocumentObject, list[SizeFeature]] = {}

    def finder(self, part: DocumentObject) -> Finder:
        if part not in self._finders:
            self._finders[part] = Finder(part, self.library)
        return self._finders[part]

    def pieces(self, obj: DocumentObject) -> list[SizeFeature]:
        """Empty where the face is lost. Raises where the data is damaged."""
        if obj not in self._pieces:
            anchors, part = read(obj).anchors, part_of(obj)
            self._pieces[obj] = self.finder(part).features(anchors) if part else []
        return self._pieces[obj]

    def require_found(self, obj: DocumentObject) -> None:
        if not self.pieces(obj):
            raise ToleranceError(
                tr("The face of {name} is lost. Delete {name} and tolerance the face again.", name=obj.Label)
            )

    def feature(self, obj: DocumentObject) -> PartFeature:
        """What a tolerance is on. Raises where that is lost."""
        self.require_found(obj)
        return PartFeature(getattr(obj, PART), tuple(self.pieces(obj)))

    def limits(self, obj: DocumentObject) -> Limits:
        self.require_found(obj)
        return spec_limits(read(obj).spec, self.pieces(obj)[0].size)

    def size_limits(self, obj: DocumentObject) -> Limits | None:
        """Like `limits`, but None for a thread. Raises where a thread no longer fits its face."""
        if read(obj).spec.kind != "thread":
            return self.limits(obj)
        planned_on(self.feature(obj).pieces[0], read(obj).spec)
        return None

    def on(self, part: DocumentObject, pieces: Iterable[SizeFeature]) -> list[DocumentObject]:
        """The tolerances that any of these features of a part have."""
        wanted = {(each.size, each.faces) for each in pieces}
        readable = filter(is_readable, tolerances_of(part))
        return [obj for obj in readable if any((each.size, each.faces) in wanted for each in self.pieces(obj))]


def is_face_tolerance(obj: DocumentObject) -> bool:
    return store.kind_of(obj) == KIND


def face_limits(obj: DocumentObject) -> Limits:
    """The limits of a face tolerance at today's size. Raises `ToleranceError` where its face is lost."""
    return Faces().limits(obj)


def part_of(obj: DocumentObject) -> DocumentObject | None:
    return getattr(obj, PART, None)


def tolerances_of(part: DocumentObject) -> list[DocumentObject]:
    # A part may have thousands of links, which are slow to ask for a property.
    users = [obj for obj in dict.fromkeys(part.InList) if not is_link(obj)]
    return [obj for obj in users if is_face_tolerance(obj) and part_of(obj) == part]


def read(obj: DocumentObject) -> Stored:
    if stored := _decoded(store.text(obj)):
        return stored
    raise store.damaged(obj)


@lru_cache(maxsize=1024)
def _decoded(text: str) -> Stored | None:
    try:
        data = json.loads(text)
        if (spec := parse(data["tolerance"])).kind in ("class", "deviations", "thread"):
            return Stored(spec, int(data["revision"]), read_anchors(data["anchors"]))
    except (KeyError, TypeError, ValueError, IndexError):
        pass
    return None


def is_readable(obj: DocumentObject) -> bool:
    try:
        read(obj)
    except ToleranceError:
        return False
    return True


def for_side(spec: Spec, side: Feature) -> Spec:
    """Of a pair such as H7/g6, the class of one side."""
    return spec._replace(kind="class", classes=(spec.classes[side == "shaft"],)) if spec.kind == "pair" else spec


def plan(feature: SizeFeature, spec: Spec) -> Spec:
    """The tolerance to store on a feature. Raises with the reason where it is refused."""
    if spec.kind == "thread":
        return planned_on(feature, spec)
    spec = for_side(spec, feature.side)
    if spec.kind == "class" and parse_class(spec.classes[0]).feature != feature.side:
        raise ToleranceError(wrong_side(spec.classes[0]))
    zone = spec_limits(spec, feature.size)
    if spec.kind == "limits" and not limits_are_near(spec, feature.size):
        limits, size = spec.tolerance_text, format_number(feature.size)
        raise ToleranceError(tr("The limits {limits} are not near the size {size}.", limits=limits, size=size))
    if zone.min_mm <= 0:
        raise ToleranceError(tr("The lower limit would not be above 0. Deviations are in {unit}.", unit="mm"))
    if not is_believable(spec, feature.size, has_unit=True):
        raise too_much(spec.tolerance_text, feature.size, "mm")
    if spec.kind == "limits":
        spec = spec._replace(kind="deviations", upper=exact(zone.upper_mm), lower=exact(zone.lower_mm))
    return spec._replace(size=None)


def require_writable(documents: Iterable[Document], home: Document | None) -> None:
    """Refuse a change that could not be saved. `home` is the user's own document, which Save As can rescue."""
    for document in documents:
        path = document.FileName
        if document == home or not os.path.exists(path):
            continue
        if document.Partial:
            raise ToleranceError(tr("{path} is only partly loaded. Open it first.", path=path))
        if not os.access(path, os.W_OK) or not os.stat(path).st_mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH):
            raise ToleranceError(tr("{path} is read-only, so nothing was changed.", path=path))


def create(feature: PartFeature, spec: Spec, faces: Faces) -> DocumentObject:
    part = feature.part
    anchors = faces.finder(part).anchors(feature.pieces)
    obj = part.Document.addObject("App::AnnotationLabel", "FaceTolerance")
    store.add_property(obj, "App::PropertyLinkGlobal", PART)
    setattr(obj, PART, part)
    if container := part.getParentGeoFeatureGroup():
        container.Group = [*container.Group, obj]
    _write(obj, Stored(spec, 1, anchors))
    refresh(obj, faces)
    store.set_label(obj, f"{part.Label} {obj.LabelText[0]}")
    outwards = obj.BasePosition - shown_at(obj).multiply(feature.pieces[0].centre)
    obj.TextPosition = outwards.normalize() * 0.35 * faces.library.geometry(part).box.DiagonalLength
    obj.purgeTouched()
    return obj


def change(obj: DocumentObject, spec: Spec, faces: Faces) -> None:
    stored = read(obj)
    if stored.spec != spec:
        _write(obj, stored._replace(spec=spec, revision=stored.revision + 1))
    refresh(obj, faces)


def refresh(obj: DocumentObject, faces: Faces) -> None:
    """Follow the part's edits with the anchors and the label. Nothing changes where they are current."""
    stored, pieces, part = read(obj), faces.pieces(obj), part_of(obj)
    was_touched = "Touched" in obj.State
    if pieces and part:
        _write(obj, stored._replace(anchors=faces.finder(part).renewed(stored.anchors, pieces)))
        face = faces.library.geometry(part).shape.getElement(f"Face{pieces[0].faces[0]}")
        u0, u1, v0, v1 = face.ParameterRange
        point = shown_at(obj).multiply(face.valueAt((u0 + u1) / 2, (v0 + v1) / 2))
        if point.distanceToPoint(obj.BasePosition) > 1e-4:
            obj.BasePosition = point
    text, old = _text(stored.spec, pieces), "".join(obj.LabelText[:1])
    if text != old:
        obj.LabelText = [text]
        if old and old in obj.Label:
            store.set_label(obj, obj.Label[: obj.Label.rindex(old)] + text)
    if not was_touched:
        obj.purgeTouched()


def describe(feature: SizeFeature) -> str:
    return "⌀" * isinstance(feature, Cylinder) + format_number(round(feature.size, 4))


def _text(spec: Spec, pieces: Sequence[SizeFeature]) -> str:
    tolerance = spec.tolerance_text
    if not pieces:
        return tr("{tolerance} (face lost)", tolerance=tolerance)
    try:
        if spec.kind == "thread":
            return parse_thread(planned_on(pieces[0], spec).thread).printed
        spec_limits(spec, pieces[0].size)
    except ToleranceError:
        return tr("{tolerance} (undefined)", tolerance=f"{describe(pieces[0])} {tolerance}")
    return f"{describe(pieces[0])} {tolerance}"


def _write(obj: DocumentObject, stored: Stored) -> None:
    anchors = [anchor.data() for anchor in stored.anchors]
    store.write(obj, KIND, {"tolerance": stored.spec.tolerance_text, "revision": stored.revision, "anchors": anchors})


def shown_at(obj: DocumentObject) -> Matrix:
    """A label follows its part or, where that is a hidden original, the first link that shows it."""
    part = getattr(obj, PART)
    if not part.Visibility and obj.getParentGeoFeatureGroup() is None:
        for link in sorted(part.InList, key=lambda each: each.ID):
            if is_link(link) and link.Document == obj.Document and link.getLinkedObject(True) == part:
                container = link.getParentGeoFeatureGroup()
                outer = container.getGlobalPlacement().toMatrix() if container else FreeCAD.Matrix()
                return link.getSubObject("", 6, outer)
    return part.Placement.toMatrix()
