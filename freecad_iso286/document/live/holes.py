"""Keeping hole callouts and tapped threads current. A depth or a count can change while the diameter stays."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import FreeCAD

from ...engine.errors import ToleranceError
from ...report.callout import LOST
from ..host import store
from ..host.objects import Dimension, Document
from ..host.units import units_of
from ..pages.navigation import dimensions, view_of
from ..tolerances import callouts
from ..tolerances.face_tolerances import tolerances_of
from ..tolerances.hand_edits import with_hand_edits
from ..tolerances.hole_text import following_model
from ..tolerances.stored_callout import stored_callout
from ..tracing.trace import Tracer

_Seen = dict[str, tuple[Any, ...]]
# Dimensions are keyed by name and a word, so this is none of them.
_READ = " holes"


def follow_holes(document: Document, seen: _Seen) -> Iterator[ToleranceError]:
    """Refresh those whose inputs differ from what `seen` holds of them, and yield what could not be done."""
    seen.pop(_READ, None)
    tracer = Tracer()
    for dimension in filter(_follows_the_model, dimensions(document)):
        yield from _follow(dimension, seen, tracer)


def follow_hole(dimension: Dimension, seen: _Seen) -> Iterator[ToleranceError]:
    """For a dimension whose view has just been drawn. Without a GUI, no timer looks at the document after that."""
    if FreeCAD.GuiUp or dimension.Document.Recomputing or not _follows_the_model(dimension):
        return
    tracer = Tracer()
    shapes = _shapes(dimension, tracer)
    if seen.get(_READ, (None,))[0] == shapes:
        _, tracer.library, tracer.holes = seen[_READ]
    seen[_READ] = shapes, tracer.library, tracer.holes
    yield from _follow(dimension, seen, tracer)


def _follows_the_model(dimension: Dimension) -> bool:
    return '"model":' in getattr(dimension, store.DATA, "")


def _follow(dimension: Dimension, seen: _Seen, tracer: Tracer) -> Iterator[ToleranceError]:
    key, shapes = f"{dimension.Name} hole", _shapes(dimension, tracer)

    def inputs() -> tuple[Any, ...]:
        return getattr(dimension, store.DATA), dimension.getRawValue(), units_of(dimension.Document), shapes

    if seen.get(key) == inputs():
        return
    try:
        if stored := stored_callout(dimension):
            wanted = following_model(dimension, with_hand_edits(dimension, stored), tracer)
            if wanted != stored:
                callouts.write(dimension, wanted)
    except ToleranceError as error:
        yield error
    # A hole may only seem lost because its view lags behind the model.
    seen[key] = () if LOST in dimension.FormatSpec else inputs()


def _shapes(dimension: Dimension, tracer: Tracer) -> list[object]:
    view = view_of(dimension)
    parts = dict.fromkeys(each.part for each in tracer.parts(view)) if view else {}
    return [(part.Shape.hashCode(), [getattr(obj, store.DATA, "") for obj in tolerances_of(part)]) for part in parts]
