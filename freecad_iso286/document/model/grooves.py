"""Keyways and ring grooves, each with the shaft or bore that it is cut into."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

from ...engine.elements.rings import WIDEST_GROOVE_MM, Ring, ring
from ...engine.numbers import snap
from .features import HALF_DEGREES, PARALLEL, SAME_MM, Geometry, Width, is_coaxial, width_between
from .surfaces import Cylinder, Plane, Vector

# A chamfer or a fillet may keep two faces this far apart.
_EDGE_MM = 1.0


class Keyway(NamedTuple):
    """`depth_mm` counts from the uncut `cylinder`, and is None without a flat floor.

    `outwards` leads from the axis to the keyway, and `along` is its range on the axis. `floor` are face numbers.
    """

    slot: Width
    cylinder: Cylinder
    depth_mm: float | None
    outwards: Vector
    along: tuple[float, float]
    floor: tuple[int, ...] = ()

    def holds(self, point: Vector) -> bool:
        """Whether a key with its centre here lies in it."""
        axis, offset = self.cylinder.direction, point - self.cylinder.centre
        reach = self.slot.size
        return (
            abs(offset.dot(self.slot.direction)) < reach / 2
            and abs(offset.dot(self.outwards) - self.cylinder.size / 2) < min(reach, self.cylinder.size / 2)
            and self.along[0] - reach <= point.dot(axis) <= self.along[1] + reach
        )


class Groove(NamedTuple):
    """`land_mm` is the diameter beside it. `slot` is None where it lacks two flat sides.

    It `is_level` with that diameter on both sides, unlike an undercut at a shoulder.
    """

    land_mm: float
    slot: Width | None
    is_level: bool


def has_cuts(geometry: Geometry) -> bool:
    """Whether there is any keyway or ring groove."""
    return any(ring_grooves(geometry)) or bool(keyways(geometry))


def keyways(geometry: Geometry) -> list[Keyway]:
    if geometry.is_turned:
        return []
    best: dict[tuple[int, ...], Keyway] = {}
    for cylinder in (each for each in geometry.cylinders if each.span >= HALF_DEGREES and _is_cut(geometry, each)):
        for slot in _slots_about(geometry, cylinder):
            found, other = _keyway(geometry, slot, cylinder), best.get(slot.faces)
            if found and (other is None or _common_length(found) > _common_length(other)):
                best[slot.faces] = found
    return list(best.values())


def groove_at(geometry: Geometry, floor: Cylinder) -> Groove | None:
    """None unless a cylinder is the floor of a groove."""
    sign, axis = (1 if floor.side == "shaft" else -1), floor.direction
    lands: list[list[tuple[float, float]]] = [[], []]
    for each in (*geometry.cylinders, *geometry.cone_ends):
        if (each.side, each.solid) == (floor.side, floor.solid) and sign * (each.size - floor.size) > SAME_MM:
            offset = (each.centre - floor.centre).dot(axis)
            apart = abs(offset) - (each.length + floor.length) / 2
            if -SAME_MM < apart < _EDGE_MM and is_coaxial(floor, each):
                # A cone's end stands for the land only where a chamfer has taken all of it.
                lands[offset > 0].append((not each.length, sign * each.size))
    if not all(lands):
        return None
    slots = [
        each
        for each in geometry.widths("hole", floor.length, floor.length + 2 * _EDGE_MM)
        if each.direction.cross(axis).Length < PARALLEL
        and abs((each.centre - floor.centre).dot(axis)) < _EDGE_MM / 2
        and (each.centre - floor.centre).cross(axis).Length < floor.size / 2
    ]
    slot, is_level = min(slots, key=lambda each: each.size, default=None), min(lands[0]) == min(lands[1])
    return Groove(sign * min(lands[0] + lands[1])[1], slot, is_level)


def ring_grooves(geometry: Geometry) -> Iterator[tuple[Cylinder, Width, Ring]]:
    """The floor and the slot of each groove that is about as wide and deep as that of a ring for its shaft or bore."""
    # Rings come in whole millimetres.
    sizes = [each[:2] for each in geometry.cylinders if (each.size + 0.1) % 1 < 0.2]
    if not sizes:
        return
    short = [each for each in geometry.cylinders if each.span > 359 and each.length <= 1.25 * WIDEST_GROOVE_MM]
    standards = [found for side, size in dict.fromkeys(sizes) if short and (found := ring(side, size))]
    for floor in short:
        for standard in (each for each in standards if each.side == floor.side):
            depth = (floor.size - standard.size_mm) / (standard.groove_mm - standard.size_mm)
            if 0.6 <= depth <= 1.4 and 0.7 <= floor.length / standard.groove_width_mm <= 1.25:
                groove = groove_at(geometry, floor)
                if groove and groove.slot and groove.is_level and abs(groove.land_mm - standard.size_mm) < SAME_MM:
                    yield floor, groove.slot, standard


def _is_cut(geometry: Geometry, cylinder: Cylinder) -> bool:
    """Whether anything interrupts a cylinder. Most holes are whole, and need no closer look."""
    return cylinder.span < 359.9 or max(geometry.edge_counts(cylinder)) > 4


def _slots_about(geometry: Geometry, cylinder: Cylinder) -> Iterator[Width]:
    """Those near a cylinder whose middle plane holds its axis."""
    flanks = [
        (plane, distance)
        for plane in geometry.planes
        if plane.solid == cylinder.solid and abs(plane.direction.dot(cylinder.direction)) < PARALLEL
        if 0.4 < (distance := (cylinder.centre - plane.centre).dot(plane.direction)) < cylinder.size / 3.8
        if (plane.centre - cylinder.centre).cross(cylinder.direction).Length < cylinder.size
    ]
    for (one, distance), (other, other_distance) in itertools.combinations(flanks, 2):
        if abs(distance - other_distance) < 20 * SAME_MM and (slot := width_between(one, other)):
            yield slot


def _keyway(geometry: Geometry, slot: Width, cylinder: Cylinder) -> Keyway | None:
    axis, radius = cylinder.direction, cylinder.size / 2
    offset = slot.centre - cylinder.centre
    outwards = slot.direction.cross(axis)
    outwards = outwards if offset.dot(outwards) > 0 else -outwards
    points = _points(geometry, slot.first)
    heights = [(point - cylinder.centre).dot(outwards) for point in points]
    along = [point.dot(axis) for point in points]
    is_shaft = cylinder.side == "shaft"
    mouth, bottom = (max(heights), min(heights)) if is_shaft else (min(heights), max(heights))
    if min(heights) <= 0 or abs(mouth - math.sqrt(radius**2 - slot.size**2 / 4)) > min(_EDGE_MM, slot.size / 8):
        return None
    floors = [
        (abs(level - bottom), level, plane.faces)
        for plane in geometry.planes
        if plane.solid == slot.solid
        and plane.direction.dot(outwards) * (1 if is_shaft else -1) > 1 - PARALLEL
        and abs((plane.centre - slot.centre).dot(slot.direction)) < slot.size / 2
        and min(along) - slot.size < plane.centre.dot(axis) < max(along) + slot.size
        and abs((level := (plane.centre - cylinder.centre).dot(outwards)) - bottom) < _EDGE_MM + slot.size / 40
    ]
    found = Keyway(slot, cylinder, None, outwards, (min(along), max(along)))
    if floors:
        _, level, faces = min(floors)
        found = found._replace(depth_mm=snap(abs(level - radius)), floor=faces)
    return found if _common_length(found) > SAME_MM else None


def _common_length(keyway: Keyway) -> float:
    middle, half = keyway.cylinder.centre.dot(keyway.cylinder.direction), keyway.cylinder.length / 2
    return min(keyway.along[1], middle + half) - max(keyway.along[0], middle - half)


def _points(geometry: Geometry, plane: Plane) -> list[Vector]:
    faces = [geometry.shape.getElement(f"Face{face}") for face in plane.faces]
    middles = (edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2) for face in faces for edge in face.Edges)
    return [*(vertex.Point for face in faces for vertex in face.Vertexes), *middles]
