"""Which features of a solid can take part in a mate at all."""

from __future__ import annotations

from collections.abc import Iterator

from ..model.features import (
    HALF_DEGREES,
    PARALLEL,
    SAME_MM,
    Geometry,
    Solid,
    Width,
    common_extent,
    common_length,
    is_coaxial,
    width_between,
)
from ..model.surfaces import Cylinder, Plane, Vector, square_to

# Parallel and Woodruff keys keep within these: the width in mm, and height and length as multiples of the width.
WIDEST_KEY_MM = 100
KEY_HEIGHTS = 0.3, 3.0
SHORTEST_KEY = 1.5
MOST_KEY_FACES = 40


def round_features(geometry: Geometry) -> list[Cylinder]:
    """Whole cylinders, bearing shells and cradles, but no fillets, and not the round ends of a slot or a key."""
    if geometry.is_turned:
        return geometry.cylinders
    return [
        each
        for each in geometry.cylinders
        if each.span > 360 - HALF_DEGREES or (each.span >= HALF_DEGREES and not _ends_a_slot(each, geometry))
    ]


def facing(cylinder: Cylinder, geometry: Geometry) -> Vector:
    """From the axis towards the middle of a cylinder that does not reach all the way round."""
    faces = [geometry.shape.getElement(f"Face{face}") for face in cylinder.faces]
    first, *others = ((face.CenterOfMass - cylinder.centre) * face.Area for face in faces)
    outwards = sum(others, first)
    return outwards - cylinder.direction * outwards.dot(cylinder.direction)


def is_solid_at(shaft: Cylinder, geometry: Geometry, along: float, diameter: float) -> bool:
    """Whether a shaft has material just outside a `diameter`, at a distance `along` its axis from its middle."""
    centre = shaft.centre + shaft.direction * along
    ring = shaft._replace(centre=centre, length=20 * SAME_MM)
    bores = (each for each in geometry.cylinders if each.side == "hole" and each.solid == shaft.solid)
    if any(each.size > diameter - 0.1 and is_coaxial(ring, each) and common_length(ring, each) > 0 for each in bores):
        return False
    solid, reach = (geometry.shape.Solids or geometry.shape.Shells)[shaft.solid], diameter / 2 + 0.11
    points = (centre + axis * sense * reach for axis in square_to(shaft.direction) for sense in (1, -1))
    return sum(solid.isInside(point, 1e-6, False) for point in points) > 2


def keys(geometry: Geometry) -> list[Width]:
    """The widths of those solids that are plainly keys. A bar has two, as nothing says which way up it lies."""
    widths = [
        width_between(*geometry.own(index, flanks))
        for index, (solid, _) in enumerate(geometry.solids)
        for flanks in _key_flanks(solid)
    ]
    return list(filter(None, widths))


def is_keyway(slot: Width) -> bool:
    """Whether a slot is a groove, rather than the gap of a fork or the space between two walls."""
    return min(common_extent(slot.first, slot.second)) <= KEY_HEIGHTS[1] * slot.size


def _ends_a_slot(cylinder: Cylinder, geometry: Geometry) -> bool:
    """A cradle may run into flanks too, but they lead to no second end."""
    if not _runs_into_flanks(cylinder, geometry):
        return False
    outwards = facing(cylinder, geometry).normalize()
    return cylinder.side == "shaft" or any(
        (each.side, each.size, each.solid) == (cylinder.side, cylinder.size, cylinder.solid)
        and HALF_DEGREES <= each.span <= 360 - HALF_DEGREES
        and (each.centre - cylinder.centre).cross(cylinder.direction).dot(outwards.cross(cylinder.direction)) < -SAME_MM
        and abs((each.centre - cylinder.centre).dot(outwards.cross(cylinder.direction))) < SAME_MM
        for each in geometry.cylinders
    )


def _runs_into_flanks(cylinder: Cylinder, geometry: Geometry) -> bool:
    tangent = [
        plane
        for plane in geometry.planes
        if plane.solid == cylinder.solid
        and abs(plane.direction.dot(cylinder.direction)) < PARALLEL
        and abs(abs((plane.centre - cylinder.centre).dot(plane.direction)) - cylinder.size / 2) < SAME_MM
    ]
    edges = {edge.hashCode() for face in cylinder.faces for edge in geometry.shape.getElement(f"Face{face}").Edges}
    flanks = (geometry.shape.getElement(f"Face{face}") for plane in tangent for face in plane.faces)
    return any(edge.hashCode() in edges for flank in flanks for edge in flank.Edges)


def _key_flanks(solid: Solid) -> Iterator[tuple[Plane, Plane]]:
    if not 4 <= solid.face_count <= MOST_KEY_FACES or any(each.span > 360 - HALF_DEGREES for each in solid.cylinders):
        return
    volume = None
    for index, first in enumerate(solid.planes):
        for second in solid.planes[index + 1 :]:
            width = width_between(first, second)
            if width is None or width.side == "hole" or width.size > WIDEST_KEY_MM:
                continue
            height, length = sorted(common_extent(first, second))
            if KEY_HEIGHTS[0] <= height / width.size <= KEY_HEIGHTS[1] and length > 0.99 * width.size:
                # The flanks must be those of the whole solid, allowing for its round ends, and not of a tab on it.
                volume = volume or solid.shape.Volume
                if SHORTEST_KEY * width.size <= volume / (height * width.size) < 1.5 * (length + width.size):
                    yield first, second
