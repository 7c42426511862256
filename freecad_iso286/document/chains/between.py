"""Finding a chain in 3D: the parts that touch, or sit in each other, between two faces of an assembly."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...engine.errors import ToleranceError
from ...i18n import tr
from ..assembly.search import Search, preferred_settings
from ..host.objects import Document, DocumentObject
from ..model.features import SAME_MM
from ..model.picking import part_and_face
from ..model.surfaces import Cylinder, Plane, Vector
from .legs import Assembly, FoundChain, Leg, Route, Surface, is_across, own_direction
from .sense import signed

MOST_ROUTES = 6
Picked = tuple[DocumentObject, str]
_Solid = tuple[int, int]


class Spot(NamedTuple):
    """A surface of the placed part number `at`."""

    at: int
    surface: Surface


class Crossing(NamedTuple):
    """From one part to the next. Both ways of one contact have the same `number`."""

    start: Spot
    end: Spot
    number: int
    is_real: Callable[[], bool]


def chains_between(document: Document, first: Picked, second: Picked) -> list[FoundChain]:
    """Every route between two faces, given like `(link, "Face3")`, the shortest first. Changes nothing.

    The faces are parallel planes, or cylinders, which stand for their axes. Raises where there is no route.
    """
    assembly = Assembly(document)
    start, end = _spot(assembly, *first), _spot(assembly, *second)
    if start.at == end.at and start.surface.faces == end.surface.faces:
        raise _wrong_faces()
    found = routes_between(assembly, start, end, _direction(assembly, start, end))
    if not found:
        names = {key: assembly.placed[each.at].labels[-1] for key, each in (("first", start), ("second", end))}
        raise ToleranceError(tr("No parts that touch lead from {first} to {second}.", **names))
    chains = distinct(assembly.chain(signed(assembly, each)) for each in found)[:MOST_ROUTES]
    if not chains:
        raise ToleranceError(tr("The two faces lie on each other, and no other route joins them."))
    return chains


def routes_between(assembly: Assembly, start: Spot, end: Spot, direction: Vector) -> list[Route]:
    """Fits are crossed only where contacts alone lead nowhere."""
    own = {(each.at, each.surface.faces) for each in (start, end)}
    crossings = [each for each in _contacts(assembly, direction) if {(s.at, s.surface.faces) for s in each[:2]} != own]
    ways = partial(_walks, assembly, start, end)
    walks = ways(crossings) or ways([*crossings, *_fits(assembly, direction)])
    return [route for walk in walks if (route := route_of(assembly, direction, start, walk, end))]


def route_of(assembly: Assembly, direction: Vector, start: Spot, walk: Sequence[Crossing], end: Spot) -> Route | None:
    """None where nothing leads from one piece of a bought part to another."""
    spots = [start, *(spot for crossing in walk for spot in (crossing.start, crossing.end)), end]
    ways = [_legs(assembly, direction, *both) for both in zip(spots[::2], spots[1::2], strict=True)]
    return Route(direction, tuple(leg for legs in ways for leg in legs)) if all(ways) else None


def _legs(assembly: Assembly, direction: Vector, enter: Spot, leave: Spot) -> list[Leg]:
    """A bearing that is built from several objects is crossed where its rings are flush."""
    first, second = assembly.placed[enter.at], assembly.placed[leave.at]
    if enter.at == leave.at:
        return [Leg(first, enter.surface, leave.surface)]
    level = second.matrix.multiply(leave.surface.centre).dot(direction)
    for each in (enter.surface, *assembly.library.geometry(first.part).planes):
        placed = each.moved(first.matrix)
        if is_across(placed, direction) and abs(placed.centre.dot(direction) - level) < SAME_MM:
            return [Leg(first, enter.surface, each), Leg(second, leave.surface, leave.surface)]
    return []


def distinct(chains: Iterable[FoundChain]) -> list[FoundChain]:
    """Routes through identical parts are one."""
    found: dict[object, FoundChain] = {}
    for chain in chains:
        found.setdefault(tuple((each.source, each.sized, each.sign) for each in chain.entries), chain)
    return [each for each in found.values() if each.entries]


def _spot(assembly: Assembly, root: DocumentObject, path: str) -> Spot:
    part, number = part_and_face(root, path, assembly.library)
    surface, given = assembly.library.geometry(part).surface_at(number), f"{root.Name}.{path}".split(".")
    if surface is None:
        raise _wrong_faces()

    def agreement(at: int) -> int:
        """How many of the last objects on the way to a placed part are the first that were given."""
        way = f"{assembly.placed[at].root.Name}.{assembly.placed[at].path}".rstrip(".*").split(".")
        return max((count for count in range(1, len(way) + 1) if way[-count:] == given[:count]), default=0)

    scores = {at: agreement(at) for at, each in enumerate(assembly.placed) if each.part == part}
    best = [at for at, score in scores.items() if score == max(scores.values())]
    if not best:
        raise ToleranceError(tr("{name} is hidden and in no assembly, so it was left out.", name=root.Label))
    if best[1:]:
        raise ToleranceError(tr("{name} is placed more than once. Pick the face on one of its links.", name=root.Label))
    return Spot(best[0], surface)


def _direction(assembly: Assembly, start: Spot, end: Spot) -> Vector:
    """From the first towards the second. Where they are level, out of the first face."""
    ends = [each.surface.moved(assembly.placed[each.at].matrix) for each in (start, end)]
    apart = ends[1].centre - ends[0].centre
    if plane := next((each for each in ends if isinstance(each, Plane)), None):
        direction = plane.direction if plane is ends[0] else -plane.direction
    else:
        direction = ends[0].direction.cross(ends[1].direction)
        if direction.Length < 1e-4:
            direction = apart - ends[0].direction * apart.dot(ends[0].direction)
    if direction.Length < 1e-4 or not all(is_across(each, direction / direction.Length) for each in ends):
        raise _wrong_faces()
    direction = direction / direction.Length
    return -direction if apart.dot(direction) < -SAME_MM else direction


def _wrong_faces() -> ToleranceError:
    return ToleranceError(tr("Select two parallel planes, or cylinders whose axes lie apart."))


def _contacts(assembly: Assembly, direction: Vector) -> Iterator[Crossing]:
    for number, each in enumerate(assembly.contacts.facing(0, direction)):
        low, high = Spot(each.low, each.low_plane), Spot(each.high, each.high_plane)
        is_real = cache(partial(assembly.contacts.overlap, each))
        yield Crossing(low, high, number, is_real)
        yield Crossing(high, low, number, is_real)


def _fits(assembly: Assembly, direction: Vector) -> Iterator[Crossing]:
    """The tightest first, as they hold the parts."""
    settings = preferred_settings()
    pairs = Search(assembly.placed, assembly.library, settings).cylinders(lambda _: None)
    for number, pair in enumerate(sorted(pairs, key=lambda each: each.hole_mm - each.shaft_mm), 1):
        bore, pin = pair.hole_feature, pair.shaft_feature
        assert isinstance(bore, Cylinder) and isinstance(pin, Cylinder)
        is_fit = abs(pair.hole_mm - pair.shaft_mm) <= settings.size_mm
        if is_fit and is_across(bore, own_direction(assembly.placed[pair.hole], direction)):
            hole, shaft = Spot(pair.hole, bore), Spot(pair.shaft, pin)
            yield Crossing(hole, shaft, -number, lambda: True)
            yield Crossing(shaft, hole, -number, lambda: True)


def _walks(assembly: Assembly, start: Spot, end: Spot, crossings: Sequence[Crossing]) -> list[list[Crossing]]:
    """The shortest, and those that avoid a crossing of one found before."""

    def solid(spot: Spot) -> _Solid:
        return assembly.solid(*spot)

    exits = defaultdict(list)
    for each in crossings:
        exits[solid(each.start)].append((each, solid(each.end)))
    walks: dict[tuple[int, ...], list[Crossing]] = {}
    queue: deque[frozenset[int]] = deque([frozenset()])
    while queue and len(walks) < 4 * MOST_ROUTES:
        without = queue.popleft()
        walk = _shortest(exits, solid(start), solid(end), without)
        if walk is not None and (key := tuple(each.number for each in walk)) not in walks:
            walks[key] = walk
            has_loops = len(crossings) > 2 * len(walk)
            queue += [without | {number} for number in key if has_loops]
    return sorted(walks.values(), key=len)


def _shortest(
    exits: dict[_Solid, list[tuple[Crossing, _Solid]]], start: _Solid, end: _Solid, without: frozenset[int]
) -> list[Crossing] | None:
    came_by: dict[_Solid, tuple[Crossing, _Solid] | None] = {start: None}
    queue = deque([start])
    while queue and end not in came_by:
        for each, to in exits[at := queue.popleft()]:
            if to not in came_by and each.number not in without and each.is_real():
                came_by[to] = each, at
                queue.append(to)
    if end not in came_by:
        return None
    walk = []
    while step := came_by[end]:
        walk.append(step[0])
        end = step[1]
    return walk[::-1]
