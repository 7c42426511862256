"""Keeps callouts and pictures current as documents change. `watch` calls it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD

from ...engine.errors import ToleranceError
from ...i18n import tr
from ..drawing import live_pictures as pictures
from ..geometric import kinds
from ..host import preferences, store, versions
from ..host.objects import Dimension, Document, DocumentObject
from ..host.units import Units, units_of
from ..pages import legibility, waiting
from ..pages.measuring import has_source
from ..pages.navigation import is_dimension, view_of
from ..pages.outlines import Outlines
from ..pages.printing import printing_of
from ..step import carried
from ..tolerances import callouts, face_tolerances, jumps, linking, value_field
from ..tolerances.stored_callout import CALLOUT
from . import REWRITE_LISTENERS, following, holes, indications

POLL_MS = 100


class _State:
    """What is known about one open document."""

    def __init__(self) -> None:
        self.due = False
        self.interrupted = False
        self.units: Units | None = None
        # By dimension: the value for which its callout was last made sure of.
        self.values: dict[str, float] = {}
        self.inputs: dict[str, tuple[Any, ...]] = {}
        self.just_written: set[str] = set()
        self.recomputed_faces: set[str] = set()
        self.outlines = Outlines()
        # Recomputed with their value unchanged. They may have jumped all the same.
        self.redrawn: set[str] = set()
        self.reported: set[str] = set()


_states: dict[str, _State] = {}
_timer: Any = None
_paused = 0


def update(document: Document) -> None:
    """Wait for the views, then bring every callout, table and picture of a document up to date."""
    store.require_known_format(document)
    with paused():
        waiting.finish_projection()
        _refresh_all(document)


@contextmanager
def paused() -> Iterator[None]:
    """No automatic updates within the block: for previews, and for looking at a file as it was saved."""
    global _paused
    _paused += 1
    try:
        yield
    finally:
        _paused -= 1


def catch_up(document: Document) -> None:
    """Look at a document again after a pause, during which its changes went unseen."""
    document_changed(document, recomputed=False)


def stop() -> None:
    """Like `paused`, for the rest of the process."""
    global _paused
    _paused += 1


def object_recomputed(obj: DocumentObject) -> None:
    kind = store.kind_of(obj) if _is_on() else None
    if kind in (face_tolerances.KIND, carried.KIND, kinds.LABEL):
        state = _schedule(obj.Document)
        state.inputs.pop(obj.Name, None)
        state.recomputed_faces.add(obj.Name)
    if kind != CALLOUT or not is_dimension(obj):
        return
    state = _schedule(obj.Document)
    if state.interrupted and (view := view_of(obj)):
        waiting.distrust(view)
    # A value of 0 may only mean that the view is half drawn, so "broken" waits until all is quiet.
    if (value := obj.getRawValue()) and value != state.values.get(obj.Name):
        state.units = state.units or units_of(obj.Document)
        _refresh_callout(obj, state, state.units)
        state.values[obj.Name] = value
        state.just_written.add(obj.Name)
    else:
        state.redrawn.add(obj.Name)
    for problem in holes.follow_hole(obj, state.inputs):
        _report(state, problem)


def before_recompute(document: Document) -> None:
    if state := _states.get(document.Name):
        state.units = units_of(document)
        state.just_written.clear()
        state.outlines.clear()
        # A view that is still being projected ignores a recompute, and would go on showing the old size.
        state.interrupted = waiting.is_projecting()


def document_changed(document: Document, recomputed: bool) -> None:
    if not _is_on():
        return
    state = _schedule(document)
    if recomputed:
        state.interrupted = False
        # Faces need not wait for the views.
        with paused():
            _follow_the_model([obj for name in state.recomputed_faces if (obj := document.getObject(name))], state)
        state.recomputed_faces.clear()
    # The GUI leaves the rest to its timer, by when an undo or a paste is complete.
    if (FreeCAD.GuiUp and not recomputed) or document.Restoring or document.Transacting or waiting.is_projecting():
        return
    _refresh_when_drawn(document, after_recompute=recomputed)


def before_save(document: Document) -> None:
    if _is_on():
        with paused():
            waiting.finish_projection()
            _refresh_all(document)
            outlines = Outlines()
            for each in filter(is_dimension, store.objects_of_kind(document, CALLOUT)):
                callouts.adopt(each, outlines)


def forget(document: Document) -> None:
    _states.pop(document.Name, None)


def _is_on() -> bool:
    return not _paused and preferences.live_updating()


def _schedule(document: Document) -> _State:
    global _timer
    state = _states.get(document.Name) or _states.setdefault(document.Name, _State())
    if not state.due and FreeCAD.GuiUp:
        if _timer is None:
            _timer = versions.qt_core().QTimer()
            _timer.timeout.connect(poll)
        _timer.start(POLL_MS)
    state.due = True
    return state


def poll() -> None:
    """Do what had to wait. FreeCAD has no signal for the end of a projection or a change of unit schema."""
    if not _states and _timer is not None:
        _timer.stop()
    if not _is_on() or waiting.is_projecting():
        return
    for name, state in list(_states.items()):
        document = FreeCAD.getDocument(name)
        if document.Recomputing or document.Restoring:
            continue
        if state.due or state.units != units_of(document):
            _refresh_when_drawn(document)


def _refresh_when_drawn(document: Document, *, after_recompute: bool = False) -> None:
    if not (waiting.redraw_outdated(document) and waiting.is_projecting()):
        _refresh_all(document, after_recompute=after_recompute)


def _refresh_all(document: Document, *, after_recompute: bool = False) -> None:
    state = _schedule(document)
    done = state.just_written if after_recompute else set()
    state.outlines.clear()
    state.units = units_of(document)
    legibility.enlarge_stacked_figures()
    with paused():
        of_the_model = []
        for obj in document.Objects:
            kind = CALLOUT if obj.Name in done else store.kind_of(obj)
            if kind == CALLOUT and obj.Name not in done and is_dimension(obj):
                _refresh_if_changed(obj, state, state.units)
            if kind in (face_tolerances.KIND, carried.KIND, *kinds.KINDS) or (
                kind == CALLOUT and hasattr(obj, linking.FACES)
            ):
                of_the_model.append(obj)
        for problem in holes.follow_holes(document, state.inputs):
            _report(state, problem)
        _follow_the_model(of_the_model, state)
        for obj in pictures.live_pictures(document):
            try:
                pictures.refresh_picture(obj)
            except ToleranceError as error:
                _report(state, error)
    state.due = False
    state.redrawn.clear()


def _follow_the_model(objects: list[DocumentObject], state: _State) -> None:
    geometric = [obj for obj in objects if store.kind_of(obj) in kinds.KINDS]
    if geometric:
        indications.watch_moves(_schedule, before_save)
    for follow, own in (
        (following.follow_changes, [obj for obj in objects if obj not in geometric]),
        (indications.follow, geometric),
    ):
        for problem in follow(own, state.inputs) if own else ():
            _report(state, problem)


def _refresh_if_changed(dimension: Dimension, state: _State, units: Units) -> None:
    value = dimension.getRawValue()
    inputs = value, units, getattr(dimension, store.DATA, ""), dimension.TheoreticalExact, printing_of(dimension)
    if (
        not value
        or _has_moved(dimension, state)
        or inputs != state.inputs.get(dimension.Name)
        or not has_source(view_of(dimension))
    ):
        _refresh_callout(dimension, state, units)
        state.values[dimension.Name], state.inputs[dimension.Name] = value, inputs


def _has_moved(dimension: Dimension, state: _State) -> bool:
    return dimension.Name in state.redrawn and not jumps.hangs_where_it_did(dimension, state.outlines)


def _refresh_callout(dimension: Dimension, state: _State, units: Units) -> None:
    try:
        edited, written = callouts.refresh(dimension, units, state.outlines)
    except ToleranceError as error:
        _report(state, error)
        return
    if edited != written:
        for listener in REWRITE_LISTENERS:
            listener(dimension, edited, written)
        fewer, needed = value_field.decimals_in(edited.FormatSpec), value_field.decimals_in(written.FormatSpec)
        if (
            state.values.get(dimension.Name) == dimension.getRawValue()
            and (fewer or 0) < (needed or 0)
            and fewer is not None
        ):
            message = tr(
                "{name} keeps {count} decimals: with fewer it would print another size.",
                name=dimension.Label,
                count=needed,
            )
            FreeCAD.Console.PrintWarning(f"ISO 286: {message}\n")


def _report(state: _State, error: ToleranceError) -> None:
    if str(error) not in state.reported:
        state.reported.add(str(error))
        FreeCAD.Console.PrintWarning(f"ISO 286: {error}\n")
