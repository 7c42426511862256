"""Which way the gap between two planes counts, and whether it is a gap at all.

Planes that face each other have a gap. Back to back they are either the two ends of a height, or have run past each
other, however far. Only the material tells these apart.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...i18n import tr
from ..model.features import SAME_MM
from ..model.surfaces import Plane, Vector
from .contacts import SLIGHT_OVERLAP_MM, Facing
from .legs import Assembly, Route


class _End(NamedTuple):
    """A plane of the placed part number `at`, with its outward normal and a point of it in the assembly."""

    at: int
    plane: Plane
    normal: Vector
    point: Vector


def signed(assembly: Assembly, route: Route) -> Route:
    """With a negative gap where the two ends have run into each other, and a note where that cannot be told."""
    ends = _ends(assembly, route)
    if route.is_float or not ends or assembly.solid(*ends[0][:2]) == assembly.solid(*ends[1][:2]):
        return route
    first, second = ends
    gap_mm = (second.point - first.point).dot(first.normal)
    if first.normal.dot(second.normal) > 0:
        is_first_beyond = route.direction.dot(first.normal) < 0
    elif gap_mm >= -SAME_MM:
        return route
    else:
        shoulders = [each for each in ends if _leads_before(route, each)]
        if _collide(assembly, first, second, gap_mm) or _cut_the_stack(assembly, route, shoulders):
            return route._replace(direction=first.normal)
        # A kept gap that has closed since is negative already.
        if not shoulders or route.direction.dot(first.normal) > 0:
            return route
        is_first_beyond = shoulders[-1] is second
    outer, inner = (assembly.placed[each.at].labels[-1] for each in (ends if is_first_beyond else ends[::-1]))
    note = tr("This is how far {first} reaches beyond {second}, not a gap between them.", first=outer, second=inner)
    return route._replace(note=note)


def _ends(assembly: Assembly, route: Route) -> list[_End]:
    """Empty unless both are planes."""
    ends = []
    for at, surface in ((route.legs[0].at, route.legs[0].enter), (route.legs[-1].at, route.legs[-1].leave)):
        if not isinstance(surface, Plane):
            return []
        moved = surface.moved(at.matrix)
        ends.append(_End(assembly.number(at), surface, moved.direction, moved.centre))
    return ends


def _leads_before(route: Route, end: _End) -> bool:
    """Whether the route passes in front of a face, as it does at a shoulder. That of a height stays behind it."""
    points = (leg.at.matrix.multiply(each.centre) for leg in route.legs for each in (leg.enter, leg.leave))
    return any((point - end.point).dot(end.normal) > 2 * SAME_MM for point in points)


def _collide(assembly: Assembly, first: _End, second: _End, gap_mm: float) -> bool:
    facing = Facing(first.at, first.plane, second.at, second.plane, gap_mm, tuple(first.normal))
    contacts = assembly.contacts
    return contacts.overlap(facing) if gap_mm >= -SLIGHT_OVERLAP_MM else contacts.are_buried(facing)


def _cut_the_stack(assembly: Assembly, route: Route, shoulders: Sequence[_End]) -> bool:
    """The last part of a stack may have gone right through a wall, or be the ring of a bearing that misses it."""
    if not shoulders:
        return False
    solids = {assembly.solid(assembly.number(leg.at), leg.enter) for leg in route.legs}
    leaders = {at for at, _ in solids}
    return any(
        assembly.contacts.cuts(shoulder.at, shoulder.plane, at, solid)
        for at, each in enumerate(assembly.placed)
        if assembly.leader(at) in leaders
        for solid in range(len(assembly.library.geometry(each.part).solids))
        for shoulder in shoulders
        if (own := assembly.solid_number(at, solid)) in solids and own != assembly.solid(*shoulder[:2])
    )
