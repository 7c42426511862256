"""Giving faces their tolerances, and keeping those one with the dimensions that show them.

A linked dimension remembers the tolerance and the revision of each face when they last agreed. That tells which side
has changed, also where the drawing and the part are in two files of which only one was open, or saved.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence

from ...engine.errors import ToleranceError
from ...engine.parser import parse
from ...engine.spec import Spec
from ...i18n import tr
from .. import callouts, projecting, store
from ..effective import Reader
from ..intent import Intent, intent_of, usable_intent
from ..measuring import awaits_projection
from ..sheets import is_dimension, page_dimensions
from ..store import Document, DocumentObject
from ..undo import undo_step
from . import face_tolerances
from .face_tolerances import Faces, for_side, read, require_writable
from .picking import PartFeature, features_at
from .trace import Tracer

AGREED = "Iso286Agreed"


def set_face_tolerance(faces: Iterable[tuple[DocumentObject, str]], tolerance: str) -> list[DocumentObject]:
    """Put a tolerance on cylinders, or on two opposed planes, given like `(body, "Face3")`. One undo step.

    `tolerance` is a class or deviations in mm. Linked dimensions follow. Returns the face tolerance objects.
    """
    picked, known = list(faces), Faces()
    features = features_at(picked, known.library)
    return tolerance_features(features, parse(tolerance), known, picked[0][0].Document)


def tolerance_features(
    features: Sequence[PartFeature], spec: Spec, faces: Faces, home: Document | None
) -> list[DocumentObject]:
    texts = [face_tolerances.plan(feature.pieces[0], spec) for feature in features]
    documents = {feature.part.Document for feature in features}
    require_writable(documents, home)
    done = []
    with undo_step(tr("Tolerance"), *documents):
        for feature, text in zip(features, texts, strict=True):
            existing = faces.on(feature.part, feature.pieces)
            _spread(existing, text, faces, home)
            covered = {piece.faces for obj in existing for piece in faces.pieces(obj)}
            bare = tuple(piece for piece in feature.pieces if piece.faces not in covered)
            done += existing + ([face_tolerances.create(feature._replace(pieces=bare), text, faces)] if bare else [])
    return done


def remove_face_tolerances(objects: Iterable[DocumentObject], home: Document | None = None) -> int:
    """Delete face tolerances, and take them off the dimensions that are linked to them. One undo step."""
    tolerances, dimensions = _joined(objects, Faces())
    documents = {each.Document for each in (*tolerances, *dimensions)}
    require_writable(documents, home)
    with undo_step(tr("Remove tolerance"), *documents):
        for dimension in dimensions:
            unlink(dimension)
        callouts.remove_tolerance(dimensions)
        for obj in tolerances:
            obj.Document.removeObject(obj.Name)
    return len(tolerances)


def show_model_tolerances(page: DocumentObject) -> int:
    """Put face tolerances on the dimensions of a page that measure them, and link the two. Returns how many got one."""
    projecting.finish_projection()
    reader = Reader()
    faces, plans = Faces(reader.tracer.library), []
    for dimension in page_dimensions(page):
        trace = reader.tracer.trace(dimension)
        if trace is None or not faces.on(trace.part, trace.features):
            continue
        found = reader.effective(dimension)
        tolerances = faces.on(trace.part, reader.tracer.counted(trace, found.quantity))
        text, *others = {read(obj).tolerance for obj in tolerances}
        is_shown = set(linked_faces(dimension)) == set(tolerances) and _says(dimension, tolerances[0], faces) == text
        if found.kind == "linear" and not others and not is_shown:
            try:
                plans.append((dimension, _plan(dimension, text), tolerances))
            except ToleranceError:
                continue
    with undo_step(tr("Show model tolerances"), page.Document):
        for dimension, intent, tolerances in plans:
            callouts.write(dimension, intent)
            store.add_property(dimension, "App::PropertyXLinkList", callouts.FACES)
            setattr(dimension, callouts.FACES, tolerances)
            _agree(dimension)
    return len(plans)


def linked_faces(dimension: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in getattr(dimension, callouts.FACES, ()) if obj and face_tolerances.is_readable(obj)]


def unlink(dimension: DocumentObject) -> None:
    for name in (callouts.FACES, AGREED):
        if hasattr(dimension, name):
            # Emptied first, so that undo brings the value back with the property.
            setattr(dimension, name, type(getattr(dimension, name))())
            dimension.removeProperty(name)


def dimension_set(dimension: DocumentObject) -> None:
    """Carry a linked dimension's new tolerance to its faces and their other dimensions, within an undo step."""
    faces, intent = Faces(), intent_of(dimension)
    tolerances = linked_faces(dimension)
    if intent is None or not _still_measures(dimension, faces):
        unlink(dimension)
        return
    piece = next(piece for obj in tolerances for piece in faces.pieces(obj))
    _spread(tolerances, face_tolerances.plan(piece, intent.spec), faces, dimension.Document)


def dimension_cleared(dimension: DocumentObject) -> None:
    """Take the tolerance off the faces of a linked dimension that has lost its own, within an undo step."""
    tolerances = linked_faces(dimension) if _still_measures(dimension, Faces()) else []
    unlink(dimension)
    remove_face_tolerances(tolerances, dimension.Document)


def catch_up(dimension: DocumentObject) -> None:
    """Follow what changed unseen: a face while the drawing was closed, or the dimension's text by hand.

    Where both changed, or the part was not saved, neither is overruled, and the check reports that they disagree.
    """
    tolerances, intent = linked_faces(dimension), intent_of(dimension)
    try:
        agreed = json.loads(getattr(dimension, AGREED, ""))
        text, revisions = agreed["tolerance"], [int(agreed["revisions"][obj.Name]) for obj in tolerances]
    except (ValueError, KeyError, TypeError):
        return
    stored = [read(obj) for obj in tolerances]
    changed = {each.tolerance for each in stored} - {text}
    if not tolerances or intent is None or (not changed and _stands_for(intent.spec, text)):
        return
    faces = Faces()
    if any(each.revision < seen for each, seen in zip(stored, revisions, strict=True)):
        return
    if not changed:
        dimension_set(dimension)
    elif len(changed) == 1 and any(_stands_for(intent.spec, each) for each in (text, *changed)):
        _spread(tolerances, changed.pop(), faces, dimension.Document)


def _spread(start: Sequence[DocumentObject], text: str, faces: Faces, home: Document | None) -> None:
    tolerances, dimensions = _joined(start, faces)
    plans = {each: _plan(each, text) for each in dimensions if _says(each, tolerances[0], faces) != text}
    changing = [*plans, *(obj for obj in tolerances if read(obj).tolerance != text)]
    require_writable({each.Document for each in changing}, home)
    for obj in tolerances:
        face_tolerances.change(obj, text, faces)
    for dimension in dimensions:
        if dimension in plans:
            callouts.write(dimension, plans[dimension])
        _agree(dimension)


def _joined(start: Iterable[DocumentObject], faces: Faces) -> tuple[list[DocumentObject], list[DocumentObject]]:
    """All the face tolerances and dimensions that are linked to these, also through a dimension such as `2× ⌀6`."""
    tolerances, dimensions = list(dict.fromkeys(start)), []
    tracer = Tracer(faces.library)
    for obj in tolerances:
        for each in dict.fromkeys(obj.InList):
            linked = linked_faces(each) if is_dimension(each) and each not in dimensions else []
            if obj in linked and usable_intent(each) and not _has_strayed(each, faces, tracer):
                dimensions.append(each)
                tolerances += [other for other in linked if other not in tolerances]
    return tolerances, dimensions


def _still_measures(dimension: DocumentObject, faces: Faces) -> bool:
    found = any(faces.pieces(obj) for obj in linked_faces(dimension))
    return found and not _has_strayed(dimension, faces, Tracer(faces.library))


def _has_strayed(dimension: DocumentObject, faces: Faces, tracer: Tracer) -> bool:
    """Whether a dimension has come to measure something else than its faces. One that is not drawn has not."""
    trace, linked = tracer.trace(dimension), linked_faces(dimension)
    if trace is not None:
        return not set(faces.on(trace.part, trace.features)) & set(linked)
    size = abs(dimension.getRawValue())
    return bool(size) and all(abs(piece.size - size) > 1e-3 for obj in linked for piece in faces.pieces(obj))


def _says(dimension: DocumentObject, obj: DocumentObject, faces: Faces) -> str:
    intent, pieces = usable_intent(dimension), faces.pieces(obj)
    return for_side(intent.spec, pieces[0].side).tolerance_text if intent and pieces else ""


def _stands_for(spec: Spec, text: str) -> bool:
    return text in (for_side(spec, "hole").tolerance_text, for_side(spec, "shaft").tolerance_text)


def _plan(dimension: DocumentObject, text: str) -> Intent:
    intent = usable_intent(dimension)
    if intent and awaits_projection(dimension):
        return intent._replace(tolerance=text)
    return callouts.plan(dimension, parse(text), intent.style if intent else None)


def _agree(dimension: DocumentObject) -> None:
    stored = {obj.Name: read(obj) for obj in linked_faces(dimension)}
    revisions = {name: each.revision for name, each in stored.items()}
    store.add_property(dimension, "App::PropertyString", AGREED)
    agreed = {"tolerance": next(iter(stored.values())).tolerance, "revisions": revisions}
    store.assign(dimension, AGREED, json.dumps(agreed, sort_keys=True, ensure_ascii=False))
