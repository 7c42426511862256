"""Finding room for a balloon beside a dimension's text. Points are complex numbers, in mm on the page."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import FreeCAD

from ...report.svg import text_width
from .. import host, layout
from ..printing import printing_of, shown_text
from ..projection import view_edges, view_element
from ..sheets import is_angular, is_dimension, page_dimensions, references_2d, view_of
from ..store import DocumentObject

RADIUS = 4.5
_GAP = 0.8
_CELL = 1.5
_DISTANCES = (0, 2, 4.5, 8, 12, 17, 24, 34)


class Patch(NamedTuple):
    """A rectangle whose length lies along the unit vector `along`."""

    centre: complex
    half_length: float
    half_height: float
    along: complex = 1

    def nearest(self, point: complex) -> complex:
        local = (point - self.centre) / self.along
        x = min(max(local.real, -self.half_length), self.half_length)
        y = min(max(local.imag, -self.half_height), self.half_height)
        return self.centre + complex(x, y) * self.along

    def distance(self, point: complex) -> float:
        return abs(point - self.nearest(point))


class Room:
    """What is on one page. A balloon keeps off texts and other balloons, and off lines where it can."""

    def __init__(self, page: DocumentObject, ours: list[DocumentObject]) -> None:
        self._size = layout.page_size(page)
        self._ink: set[tuple[int, int]] = set()
        units = host.units(page.Document)
        self.texts = {each.Name: _text_patch(each, units) for each in page_dimensions(page) if view_of(each)}
        self._taken = [*self.texts.values()]
        self._title = _box_patch(layout.title_block(page))
        views = [member for view in page.Views for member in getattr(view, "Views", None) or [view]]
        for view, box in zip(views, layout.occupied(page)[1:], strict=True):
            if view.isDerivedFrom("TechDraw::DrawViewPart"):
                self._draw(_view_lines(view))
            elif is_dimension(view):
                self._draw(_dimension_lines(view, self.texts[view.Name]) if view.Name in self.texts else iter(()))
            elif view not in ours:
                self._taken.append(_box_patch(box))

    def covers_text(self, centre: complex) -> bool:
        return any(text.distance(centre) < RADIUS / 2 for text in self.texts.values())

    def take(self, centre: complex) -> None:
        self._taken.append(Patch(centre, 0.85 * RADIUS, 0.85 * RADIUS))

    def spot_for(self, name: str) -> complex:
        """The best centre for the balloon of a dimension."""
        text = self.texts[name]
        reach = text.half_length + text.half_height + 2 * (RADIUS + _DISTANCES[-1])
        near = [each for each in self._taken if each is not text and each.distance(text.centre) < reach]
        others = [each for each in self.texts.values() if each in near]
        best, least = text.centre, math.inf
        for distance in _DISTANCES:
            for penalty, spot in _around(text, RADIUS + _GAP + distance):
                if (
                    distance + penalty < least
                    and (cost := distance + penalty + self._cost(spot, text, near, others)) < least
                ):
                    best, least = spot, cost
        return best

    def _cost(self, spot: complex, text: Patch, near: list[Patch], others: list[Patch]) -> float:
        overlap = sum(max(0.0, RADIUS + _GAP - each.distance(spot)) for each in near)
        width, height = self._size
        inside = min(spot.real - layout.LEFT_MARGIN, width - layout.MARGIN - spot.real)
        inside = min(inside, spot.imag - layout.MARGIN, height - layout.MARGIN - spot.imag)
        column, row, span = round(spot.real / _CELL), round(spot.imag / _CELL), range(-3, 4)
        lines = sum((column + x, row + y) in self._ink for x in span for y in span if x * x + y * y <= 10)
        mistakable = any(each.distance(spot) < text.distance(spot) for each in others)
        in_title = self._title.distance(spot) < RADIUS and self._title.distance(text.centre) > 0
        return (
            1000 * (overlap > 0)
            + 100 * overlap
            + 60 * max(0.0, RADIUS - 2 - inside)
            + lines
            + 8 * (mistakable + in_title)
        )

    def _draw(self, lines: Iterator[tuple[complex, complex]]) -> None:
        for start, end in lines:
            steps = min(1000, math.ceil(abs(end - start) / _CELL)) or 1
            points = ((start + (end - start) * step / steps) / _CELL for step in range(steps + 1))
            self._ink.update((round(point.real), round(point.imag)) for point in points)


def _around(text: Patch, away: float) -> Iterator[tuple[float, complex]]:
    """Points at a distance from a text, each with what speaks against it: little at its ends, more at its corners."""
    for step in range(16):
        direction = cmath.rect(1, step * math.pi / 8)
        x, y = (round(each, 6) for each in (direction.real, direction.imag))
        corner = complex(math.copysign(text.half_length, x) * bool(x), math.copysign(text.half_height, y) * bool(y))
        yield 1.5 if x and y else 0.5 * bool(y), text.centre + (corner + away * direction) * text.along
    for side in (1, -1):
        for shift in (0.6, -0.6):
            yield 1, text.centre + complex(shift * text.half_length, side * (text.half_height + away)) * text.along


def _box_patch(box: layout.Box) -> Patch:
    centre = complex(box.left + box.right, box.bottom + box.top) / 2
    return Patch(centre, (box.right - box.left) / 2, (box.top - box.bottom) / 2)


def _text_patch(dimension: DocumentObject, units: host.Units) -> Patch:
    """Only the GUI knows the font and style. Without it, FreeCAD's defaults are assumed."""
    provider, printing = dimension.ViewObject, printing_of(dimension)
    size = provider.Fontsize.Value if provider else layout.TEXT_HEIGHT
    text = shown_text(dimension, units)
    stacked = all(printing.literal) or (printing.numeric and not printing.EqualTolerance)
    line, _, figures = text.rpartition(" ") if stacked else (text, "", "")
    padding = "0" * (3 if "f" in printing.parts.value or printing.numeric else 0)
    width = text_width(line + padding, size) + max(text_width(each, 0.8 * size) for each in figures.split("/"))
    height = size * (2.0 if stacked else 1.3 * (text.count("\n") + 1))
    centre = complex(*layout.position(dimension))
    level = provider and provider.StandardAndStyle != "ISO Oriented"
    along = 1 if level else _direction(dimension, centre)
    if along is None:
        return Patch(centre, width / 2 + 1, width / 2 + 1)
    return Patch(centre, width / 2 + 1, height / 2, along)


def _direction(dimension: DocumentObject, text: complex) -> complex | None:
    """That of the dimension line at the text, where it is known."""
    if dimension.Type in ("DistanceX", "DistanceY"):
        return 1 if dimension.Type == "DistanceX" else 1j
    points, vector = _anchors(dimension), 0j
    if dimension.Type in ("Diameter", "Radius") and len(points) == 1:
        vector = text - points[0]
    elif dimension.Type == "Distance" and len(points) == 2:
        vector = points[1] - points[0]
    elif dimension.Type == "Distance" and len(points) == 4:
        vector = (points[1] - points[0]) * 1j
    elif dimension.Type == "Angle3Pt" and len(points) == 3:
        vector = (text - points[1]) * 1j
    return vector / abs(vector) if abs(vector) > 1e-6 else None


def _anchors(dimension: DocumentObject) -> list[complex]:
    """The vertices, the centres of the circles and the ends of the other edges that a dimension hangs on."""
    view, points = view_of(dimension), []
    for element in filter(None, (view_element(view, name) for name in references_2d(dimension))):
        if element.ShapeType == "Edge" and element.Curve.TypeId == "Part::GeomCircle":
            points.append(element.Curve.Center)
        else:
            points += [vertex.Point for vertex in element.Vertexes]
    return _on_page(view, points)


def _dimension_lines(dimension: DocumentObject, text: Patch) -> Iterator[tuple[complex, complex]]:
    anchors = _anchors(dimension)
    if dimension.Type in ("Diameter", "Radius"):
        yield from ((anchor, text.centre) for anchor in anchors)
    elif not is_angular(dimension) and (along := _direction(dimension, text.centre)):
        # The line runs below the text, which is read from the bottom or from the right.
        along = along if along.real > 1e-6 or along.imag > 0.999 else -along
        base = text.centre - 1j * along * text.half_height
        for anchor in anchors:
            foot = base + along * ((anchor - base) / along).real
            yield from ((anchor, foot), (foot, base))


def _view_lines(view: DocumentObject) -> Iterator[tuple[complex, complex]]:
    points: list[FreeCAD.Vector] = []
    ends = set()
    for edge in view_edges(view).values():
        points += edge.discretize(2 if edge.Curve.TypeId == "Part::GeomLine" else 17) if edge.Length > 1e-6 else []
        ends.add(len(points))
    return (line for index, line in enumerate(pairwise(_on_page(view, points)), 1) if index not in ends)


def _on_page(view: DocumentObject, points: list[FreeCAD.Vector]) -> list[complex]:
    origin, scale = complex(*layout.position(view)), host.view_scale(view)
    return [origin + complex(point.x, point.y) * scale for point in points]
