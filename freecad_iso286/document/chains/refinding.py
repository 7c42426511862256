"""Keeping the route of a chain that was found in 3D, and finding its links again in the parts as they are now."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import FreeCAD

from ...engine.chains.model import Link
from ...engine.errors import ToleranceError
from ...i18n import tr
from ..host.objects import Document
from ..model.anchors import read_anchors
from ..model.parts import Placed
from ..tolerances.face_tolerances import Faces
from .between import Spot, routes_between
from .end_floats import float_routes
from .legs import Assembly, FoundChain, Leg, Route, Surface, is_across, own_direction
from .sense import signed
from .stored import Definition, Entry, KeptRoute


def definition_of(document: Document, found: FoundChain, name: str = "") -> Definition:
    """A chain that `save_chain` can store, and that follows the parts."""
    route, faces = found.route, Faces()
    legs = [
        {
            "part": _address(leg.at),
            "faces": [
                [each.data() for each in faces.finder(leg.at.part).anchors([one])] for one in (leg.enter, leg.leave)
            ],
        }
        for leg in route.legs
    ]
    direction = [round(each, 9) + 0.0 for each in own_direction(route.legs[0].at, route.direction)]
    kept = KeptRoute(
        document, json.dumps({"direction": direction, "float": route.is_float, "legs": legs}, sort_keys=True)
    )
    return Definition(name or chain_name(found), found.entries, route=kept)


def chain_name(found: FoundChain) -> str:
    first, last = (found.route.legs[end].at.labels[-1] for end in (0, -1))
    return (
        tr("End float of {first} in {second}", first=_held(found), second=_holder(found))
        if found.route.is_float
        else f"{first} – {last}"
    )


def refound(definition: Definition) -> tuple[Definition, FoundChain | None]:
    """With today's links in place of those that were found. Links that the user added, and settings, are kept."""
    if definition.route is None:
        return definition, None
    assembly = Assembly(definition.route.document)
    try:
        route = _route(assembly, json.loads(definition.route.data))
    except (KeyError, TypeError, ValueError, IndexError):
        raise ToleranceError(
            tr("The ISO 286 data of {name} is damaged. Enter it again.", name=definition.name)
        ) from None
    found = route and assembly.chain(signed(assembly, route))
    problem = tr("The parts no longer lead from one face to the other. Pick the faces again.")
    entries = found.entries if found else (Entry(tr("Route"), sized=Link("", None, problem=problem), found=True),)
    old = {each.name: each for each in definition.entries if each.found}
    entries = tuple(
        each._replace(distribution=was.distribution, free=was.free) if (was := old.get(each.name)) else each
        for each in entries
    )
    return definition._replace(entries=(*entries, *(each for each in definition.entries if not each.found))), found


def _held(found: FoundChain) -> str:
    return min(found.route.legs, key=lambda leg: _reach(leg, found)).at.labels[-1]


def _holder(found: FoundChain) -> str:
    return max(found.route.legs, key=lambda leg: _reach(leg, found)).at.labels[-1]


def _reach(leg: Leg, found: FoundChain) -> float:
    return float((leg.leave.centre - leg.enter.centre).dot(own_direction(leg.at, found.route.direction)))


def _route(assembly: Assembly, data: dict[str, Any]) -> Route | None:
    """The same parts, or those with more between them. Resized parts that no longer touch are pushed together."""
    numbers = {_address(each): number for number, each in enumerate(assembly.placed)}
    addresses = [each["part"] for each in data["legs"]]
    spots = [_spot(assembly, numbers.get(leg["part"]), anchors) for leg in data["legs"] for anchors in leg["faces"]]
    if addresses[0] not in numbers:
        return None
    matrix = assembly.placed[numbers[addresses[0]]].matrix
    direction = (matrix.multiply(FreeCAD.Vector(*data["direction"])) - matrix.multiply(FreeCAD.Vector())).normalize()
    usable = [s for s in spots if s and is_across(s.surface, own_direction(assembly.placed[s.at], direction))]
    if data["float"]:
        fresh = [each for each in float_routes(assembly) if each.direction.cross(direction).Length < 1e-4]
    else:
        start, end = spots[0], spots[-1]
        fresh = (
            routes_between(assembly, start, end, direction)
            if start in usable and end in usable and start and end
            else []
        )
    left = {each for each in addresses if each in numbers}
    wider = [each for each in fresh if left <= {_address(leg.at) for leg in each.legs}]
    if len(usable) == len(spots):
        ways = zip(usable[::2], usable[1::2], strict=True)
        legs = tuple(Leg(assembly.placed[one.at], one.surface, other.surface) for one, other in ways)
        kept = Route(direction, legs, bool(data["float"]))
        same = [each for each in wider if len(each.legs) == len(legs)]
        return kept if not wider or any(_faces(each.legs) == _faces(legs) for each in same) else (same or wider)[0]
    return next(iter(wider or (fresh if len(fresh) == 1 and not data["float"] else ())), None)


def _faces(legs: Sequence[Leg]) -> set[object]:
    return {(_address(leg.at), each.faces) for leg in legs for each in (leg.enter, leg.leave)}


def _spot(assembly: Assembly, at: int | None, data: Any) -> Spot | None:
    anchors = read_anchors(data)
    if at is None:
        return None
    surfaces: Sequence[Surface] = assembly.distances.faces.finder(assembly.placed[at].part).surfaces(anchors)
    return Spot(at, surfaces[0]) if surfaces else None


def _address(at: Placed) -> str:
    return f"{at.root.Name}.{at.path} {at.part.Name}"
