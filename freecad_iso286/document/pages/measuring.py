"""What a dimension measures."""

from __future__ import annotations

import math

from ...engine.numbers import snap
from ..host import versions
from ..host.memo import Memo
from ..host.objects import Dimension, View
from .navigation import is_angular, references_2d, view_of
from .view_geometry import elements_of, view_element


class Attachments:
    """By dimension: its view, what it hangs on, TechDraw's value and `measure`. Make a new one after any change."""

    def __init__(self) -> None:
        self.views = views = Memo(view_of)
        self.elements = Memo(elements_of)
        self.values = values = Memo(_value)
        sourced = Memo(has_source)

        def size(dimension: Dimension) -> float | None:
            view = views[dimension]
            return _size(dimension, values[dimension]) if view is not None and sourced[view] else None

        self.sizes = Memo(size)


def measure(dimension: Dimension) -> float | None:
    """In mm or degrees (mm² for an area); None where TechDraw answers 0 because it cannot measure.

    Call `waiting.finish_projection` first if the model may just have changed.
    """
    view = view_of(dimension)
    return _size(dimension, _value(dimension)) if view is not None and has_source(view) else None


def _value(dimension: Dimension) -> float:
    return abs(dimension.getRawValue())


def _size(dimension: Dimension, value: float) -> float | None:
    if not math.isfinite(value) or (value == 360 and is_angular(dimension)):
        return None
    return snap(value) or (0.0 if _is_origin(dimension) else None)


def _is_origin(dimension: Dimension) -> bool:
    """Whether it is an ordinate of 0: its points are there, and are level."""
    if dimension.Type not in ("DistanceX", "DistanceY") or any(sign in dimension.FormatSpec for sign in "⌀Øø∅"):
        return False
    ends = [view_element(view_of(dimension), name) for name in references_2d(dimension)]
    if len(ends) != 2 or any(each is None for each in ends) or dimension.References3D:
        return False
    levels = [getattr(vertex, dimension.Type[-1]) for each in ends if each is not None for vertex in each.Vertexes]
    return max(levels) - min(levels) < 1e-6


def has_source(view: View | None) -> bool:
    """A view whose part was deleted goes on showing it."""
    return bool(getattr(view, "Source", True) or getattr(view, "XSource", None) or getattr(view, "BaseView", None))


def awaits_projection(dimension: Dimension) -> bool:
    """Whether a dimension without a value is merely not drawn yet, rather than broken."""
    view = view_of(dimension)
    return view is not None and has_source(view) and not versions.has_geometry(view)
