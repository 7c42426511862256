"""The circles and points that a view shows, and those on which a dimension hangs."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import Part

from ..host import direct
from ..host.objects import Dimension, View
from .navigation import view_of
from .view_geometry import elements_of, view_edges, view_vertices

SAME_MM = 2e-3
# x and y, and the radius of a circle or else 0.
Mark = tuple[float, float, float]
# Distances from here tell one layout of circles from its turned or mirrored self.
_ASKEW = 3.1 + 7.3j


class Outline:
    """One view, read as far as it is asked about. Make a new one after any change."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._surroundings: dict[Mark, tuple[list[float], list[float]]] = {}

    @cached_property
    def edges(self) -> list[Any]:
        return list(view_edges(self._view).values())

    @cached_property
    def look(self) -> list[float]:
        """The view's direction and rotation."""
        view = self._view
        return [round(each, 4) + 0.0 for each in (*view.Direction, *view.XDirection, view.Rotation.Value)]

    @cached_property
    def circles(self) -> list[Mark]:
        """The arcs of one circle count once."""
        return list(self._distinct_circles)

    @cached_property
    def _distinct_circles(self) -> dict[Mark, None]:
        return dict.fromkeys(filter(None, map(_circle, self.edges)))

    def has_exactly(self, mark: Mark) -> bool:
        return mark in (self._distinct_circles if mark[2] else self.points)

    def surroundings(self, circle: Mark) -> tuple[list[float], list[float]]:
        """The radii about a circle's centre, and figures that tell its place among the circles of its size.

        Those are the number of all circles, that of its size, a sum over their layout, and x and y from their middle.
        """
        if circle not in self._surroundings:
            x, y, radius = circle
            alike = [complex(u, v) for u, v, _ in self.of_radius(radius)] or [complex(x, y)]
            middle = sum(alike) / len(alike)
            layout, place = sum([abs(each - middle - _ASKEW) for each in alike]), complex(x, y) - middle
            counts = [len(self.circles), len(alike), round(layout, 3), round(place.real, 3), round(place.imag, 3)]
            self._surroundings[circle] = sorted({radius, *[r for _, _, r in self.about(circle)]}), counts
        return self._surroundings[circle]

    def about(self, circle: Mark) -> list[Mark]:
        """The circles with the same centre."""
        return self._grouped[0].get((_cell(circle[0]), _cell(circle[1])), [])

    def of_radius(self, radius: float) -> list[Mark]:
        return self._grouped[1].get(_cell(radius), [])

    @cached_property
    def _grouped(self) -> tuple[dict[tuple[int, int], list[Mark]], dict[int, list[Mark]]]:
        by_centre, by_radius = defaultdict(list), defaultdict(list)
        for each in self.circles:
            by_centre[_cell(each[0]), _cell(each[1])].append(each)
            by_radius[_cell(each[2])].append(each)
        return by_centre, by_radius

    @cached_property
    def points(self) -> list[Mark]:
        return [_mark(x, y) for x, y in view_vertices(self._view).values()]

    @cached_property
    def box(self) -> list[float]:
        """Left, right, bottom and top."""
        reach = [(x + s * r, y + s * r) for x, y, r in (*self.points, *self.circles) for s in (-1, 1)] or [(0.0, 0.0)]
        return [round(end(axis), 4) for axis in zip(*reach, strict=True) for end in (min, max)]

    def shows(self, mark: Mark) -> bool:
        return has(self.circles if mark[2] else self.points, mark)

    def arcs_between(self, first: Mark, second: Mark) -> list[float]:
        """The lengths of the arcs that join two points."""
        ends = ((edge, _marks(*edge.Vertexes)) for edge in self.edges if _circle(edge))
        return [edge.Length for edge, own in ends if len(own) == 2 and has(own, first) and has(own, second)]

    def blends(self, arc: Any) -> bool:
        """Whether an arc runs on without a corner at both of its ends."""
        others = [end for edge in self.edges if not _is_same(edge, arc) for end in _ends(edge)]
        return all(
            any(point.distanceToPoint(at) < SAME_MM and onwards.dot(tangent) < -0.999 for at, onwards in others)
            for point, tangent in _ends(arc)
        )


class Outlines(dict[View, Outline]):
    """Those of any views. Clear it after any change."""

    def __init__(self, elements: Callable[[Dimension], list[Any]] = elements_of) -> None:
        self._elements = elements
        self._marks: dict[tuple[Dimension, float], tuple[View | None, list[Mark]]] = {}

    def __missing__(self, view: View) -> Outline:
        return self.setdefault(view, Outline(view))

    def under(self, dimension: Dimension, size: float) -> tuple[View | None, list[Mark]]:
        """The view and the marks of a dimension that now has this size."""
        if (found := self._marks.get((dimension, size))) is None:
            found = self._marks[dimension, size] = view_of(dimension), _marks(*self._elements(dimension))
        return found

    def clear(self) -> None:
        super().clear()
        self._marks.clear()


def marks_of(dimension: Dimension) -> list[Mark]:
    """Its vertices and circles, and the ends of its other edges. Empty where one of them is gone."""
    return _marks(*elements_of(dimension))


def is_at(first: Mark, second: Mark) -> bool:
    return math.dist(first, second) < SAME_MM


def has(marks: list[Mark], mark: Mark) -> bool:
    return any(is_at(each, mark) for each in marks)


def _marks(*elements: Any) -> list[Mark]:
    marks = []
    for each in elements:
        if isinstance(each, Part.Edge) and (circle := _circle(each)):
            marks.append(circle)
        else:
            marks += [_mark(vertex.X, vertex.Y) for vertex in each.Vertexes]
    return marks


def _circle(edge: Any) -> Mark | None:
    curve = direct.curve(edge)
    if not isinstance(curve, Part.Circle):
        return None
    centre = direct.circle_centre(curve)
    return _mark(centre[0], centre[1], direct.circle_radius(curve))


def _cell(value: float) -> int:
    # Shifted, so that no round figure lies where two cells meet.
    return math.floor(value / SAME_MM + 0.3183)


def _mark(x: float, y: float, radius: float = 0.0) -> Mark:
    return round(x * 1e4) / 1e4, round(y * 1e4) / 1e4, round(radius * 1e4) / 1e4


def _ends(edge: Any) -> Iterator[tuple[Any, Any]]:
    """Each end, with the direction in which the edge leaves it."""
    for at, sense in ((edge.FirstParameter, 1), (edge.LastParameter, -1)) if edge.Length > SAME_MM else ():
        yield edge.valueAt(at), edge.tangentAt(at) * sense


def _is_same(first: Any, second: Any) -> bool:
    return first.CenterOfMass.distanceToPoint(second.CenterOfMass) < SAME_MM
