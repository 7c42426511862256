"""Measuring a part as a whole, to tell whether it is a ring, a pin or a bar."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

from ...engine.elements.matching import Form, Round
from ...engine.numbers import snap
from .features import HALF_DEGREES, PARALLEL, SAME_MM, Geometry, is_coaxial
from .surfaces import Cylinder, Matrix, Vector

# A retaining ring has an inside and an outside with different centres.
_AXES = 3
_MOST_BAR_FACES = 60


def form_of(members: Sequence[tuple[Geometry, Matrix]], *, as_bar: bool) -> Form:
    """Of some shapes together, each where its matrix puts it. Measured either `as_bar` or as something round."""
    members = [(geometry, matrix) for geometry, matrix in members if geometry.solids]
    if as_bar:
        return Form(bars=_bars(members[0][0]) if len(members) == 1 else ())
    points = [matrix.multiply(vertex.Point) for geometry, matrix in members for vertex in geometry.shape.Vertexes]
    volume = sum(abs(geometry.shape.Volume) for geometry, _ in members)
    cylinders = [each.moved(matrix) for geometry, matrix in members for each in geometry.cylinders]
    rounds = _rounds([each for each in cylinders if each.span >= HALF_DEGREES], points, volume)
    return Form(tuple(itertools.islice(rounds, _AXES)))


def _rounds(cylinders: list[Cylinder], points: list[Vector], volume: float) -> Iterator[Round]:
    while cylinders:
        first = max(cylinders, key=lambda each: each.size * each.length * each.span)
        own = [each for each in cylinders if is_coaxial(first, each)]
        cylinders = [each for each in cylinders if not is_coaxial(first, each)]
        holes, outsides = (tuple(sorted({c.size for c in own if c.side == side})) for side in ("hole", "shaft"))
        length = snap(_extent(points, first.direction))
        reach = 2 * max((point - first.centre).cross(first.direction).Length for point in points)
        yield Round(holes, outsides, length, reach, volume / (math.pi / 4 * reach**2 * length))


def _bars(geometry: Geometry) -> tuple[tuple[float, float], ...]:
    if len(geometry.solids) != 1 or geometry.shape.countElement("Face") > _MOST_BAR_FACES:
        return ()
    points = [vertex.Point for vertex in geometry.shape.Vertexes]
    widths = geometry.widths("shaft", 1, 100)
    overall = [each for each in widths if _extent(points, each.direction) < each.size + SAME_MM]
    volume = geometry.shape.Volume if len(overall) > 1 else 0
    return tuple(
        (one.size, other.size)
        for one, other in itertools.permutations(overall, 2)
        if abs(one.direction.dot(other.direction)) < PARALLEL and volume > one.size * other.size * 0.75 * one.size
    )


def _extent(points: list[Vector], direction: Vector) -> float:
    levels = [point.dot(direction) for point in points]
    return max(levels) - min(levels)
