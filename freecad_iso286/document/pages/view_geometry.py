"""The edges and vertices of a projected view, in model mm from the view's centre, with y upwards."""

from __future__ import annotations

import itertools
from typing import Any

from ...engine.numbers import snap
from ..host.objects import Dimension, View
from .navigation import references_2d, view_of

Point = tuple[float, float]


def view_element(view: View | None, name: str) -> Any | None:
    """The `Part.Edge` or `Part.Vertex` behind a name such as `Edge3`; None if the view has no such one."""
    if view is None:
        return None
    try:
        return view.getEdgeBySelection(name) if name.startswith("Edge") else view.getVertexBySelection(name)
    except (ValueError, RuntimeError, TypeError, IndexError):
        return None


def elements_of(dimension: Dimension) -> list[Any]:
    """The edges and vertices on which a dimension hangs. Empty where one of them is gone."""
    elements = [view_element(view, name) for view, names in dimension.References2D for name in names if name]
    return elements if None not in elements else []


def view_edges(view: View) -> dict[str, Any]:
    return _elements(view, "Edge")


def view_vertices(view: View) -> dict[str, Point]:
    return {name: (vertex.X, vertex.Y) for name, vertex in _elements(view, "Vertex").items()}


def _elements(view: View, kind: str) -> dict[str, Any]:
    found = ((f"{kind}{index}", view_element(view, f"{kind}{index}")) for index in itertools.count())
    return dict(itertools.takewhile(lambda each: each[1] is not None, found))


def shorter_leg(angle: Dimension) -> float | None:
    """The length in mm of the shorter leg of an angle dimension."""
    view = view_of(angle)
    elements: list[Any] = [view_element(view, name) for name in references_2d(angle)]
    if None in elements:
        return None
    if [element.ShapeType for element in elements] == ["Vertex"] * 3:
        legs = [(end.Point - elements[1].Point).Length for end in (elements[0], elements[2])]
    else:
        legs = [getattr(element, "Length", 0) for element in elements]
    return snap(min(legs, default=0)) or None
