"""Bought parts in the assembly check: which of their faces count, and whether their seats are the standard's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import FreeCAD

from ...engine.elements.element import SAME_MM, Element
from ...engine.elements.keys import key_for_shaft
from ...engine.elements.rings import STANDARDS, ring
from ...engine.numbers import format_number
from ...i18n import tr
from ...report.findings import Finding, finding
from ..host.objects import DocumentObject
from ..model.features import Geometry, SizeFeature, Width
from ..model.grooves import Keyway, groove_at, keyways, ring_grooves
from ..model.parts import Placed
from ..model.surfaces import Cylinder
from ..tolerances.bought import Bought, BoughtParts, differs
from .pairs import Pair, preferred_settings
from .tolerances import Tolerances

# How far from its nominal size the seat of a seal may be modelled.
_SEAL_MM = 0.6
# A wider gap around a bearing is meant as one.
_LOOSE_MM = 0.6
_NO_RING = Element("ring", "")


def outward_pairs(pairs: list[Pair], placed: Sequence[Placed], bought: BoughtParts) -> list[Pair]:
    """Without the pairs within one bought part, and those with a face by which none sits in a machine."""
    if not bought.parts:
        return pairs
    of = [bought.of(each.part) for each in placed]

    def counts(pair: Pair) -> bool:
        hole, shaft = of[pair.hole], of[pair.shaft]
        if hole and shaft and hole.holder == shaft.holder:
            return False
        return (not hole or _sits_by(hole.element, pair.hole_feature, pair.shaft_mm)) and (
            not shaft or _sits_by(shaft.element, pair.shaft_feature, pair.hole_mm)
        )

    return list(filter(counts, pairs))


def bought_findings(placed: Sequence[Placed], pairs: Sequence[Pair], tolerances: Tolerances) -> Iterator[Finding]:
    yield from _recognition_findings({each.part for each in placed}, tolerances)
    yield from cut_findings(placed, pairs, tolerances)
    for seat, bearing, size_mm, seat_mm in _loose_seats(placed, pairs, tolerances.bought):
        message = f"{tolerances.label(seat)} ⌀{_mm(seat_mm)}, {bearing.text}: {model_at(size_mm)}"
        yield finding("bearing-seat-loose", tolerances.name_of(seat), message)


def model_at(size_mm: float) -> str:
    return tr("Model it at the nominal size, {size} mm.", size=format_number(round(size_mm, 4)))


def possible_bearing(offer: Bought) -> str:
    return tr(
        "{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.",
        name=offer.label,
        number=offer.element.name,
    )


def _recognition_findings(parts: set[DocumentObject], tolerances: Tolerances) -> Iterator[Finding]:
    bought = tolerances.bought
    for obj, reason in bought.damaged:
        yield finding("data-unreadable", tolerances.name_of(obj), reason)
    for holder, text, is_stated in bought.differing():
        if any(each.part in parts for each in bought.members(holder)):
            yield finding(
                "bought-part-differs", tolerances.name_of(holder), differs(holder, text), milder=not is_stated
            )
    for offer in bought.offers(parts):
        yield finding("bought-part-possible", tolerances.name_of(offer.holder), possible_bearing(offer))


def cut_findings(placed: Sequence[Placed], pairs: Sequence[Pair], tolerances: Tolerances) -> Iterator[Finding]:
    """Without a ring or a key in it, a cut may be meant for something else, and gets a hint."""
    library, bought = tolerances.faces.library, tolerances.bought
    seats = list(_ring_seats(placed, pairs, bought))
    filled = {(part, floor.faces) for part, floor, _ in seats}
    made = {
        part: library.geometry(part)
        for part in dict.fromkeys([each.part for each in placed])
        if part not in bought.parts
    }
    empty = [
        (part, floor, _NO_RING)
        for part, geometry in made.items()
        for floor, _, _ in ring_grooves(geometry)
        if (part, floor.faces) not in filled
    ]
    for part, floor, element in (*seats, *empty):
        if fault := groove_fault(library.geometry(part), floor, element):
            message = f"{tolerances.label(part)}: {fault}"
            yield finding("groove-not-standard", tolerances.name_of(part), message, milder=element is _NO_RING)
    for part, keyway, key in _keyed(placed, made, tolerances):
        if fault := keyway_fault(keyway, key):
            message = f"{tolerances.label(part)}: {fault}"
            yield finding("keyway-not-standard", tolerances.name_of(part), message, milder=key is None)


def keyway_fault(keyway: Keyway, key: Element | None) -> str:
    """Empty where the keyway, and the key in it, are those of DIN 6885 for their shaft."""
    standard = key_for_shaft(keyway.cylinder.size)
    if standard is None:
        return ""
    depth_mm, plus_mm = standard[4:6] if keyway.cylinder.side == "shaft" else standard[6:8]
    is_deep = keyway.depth_mm is None or -SAME_MM < keyway.depth_mm - depth_mm < plus_mm + SAME_MM
    sizes = {"size": _mm(keyway.cylinder.size), "width": _mm(standard.width_mm), "depth": _mm(depth_mm)}
    if abs(keyway.slot.size - standard.width_mm) > SAME_MM or not is_deep:
        return tr(
            "The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.",
            found=" × ".join(_mm(each) for each in (keyway.slot.size, keyway.depth_mm) if each),
            **sizes,
        )
    if key and key.size_mm != standard.width_mm:
        return _not_for(key, keyway.cylinder.size)
    return ""


def groove_fault(geometry: Geometry, floor: Cylinder, element: Element) -> str:
    """Empty where a ring, and the groove whose `floor` it sits on, are the standard's for their shaft or bore."""
    groove = groove_at(geometry, floor)
    if groove is None:
        return tr("There is no groove for {name}.", name=element.text)
    standard = ring(floor.side, groove.land_mm)
    if standard is None:
        return tr("The table of {name} has no size {size}.", name=STANDARDS[floor.side], size=_mm(groove.land_mm))
    if element.size_mm and element.size_mm != standard.size_mm:
        return _not_for(element, groove.land_mm)
    width_mm = groove.slot.size if groove.slot else floor.length
    if abs(floor.size - standard.groove_mm) > SAME_MM or abs(width_mm - standard.groove_width_mm) > SAME_MM:
        return tr(
            "The groove is {found}, but {name} has {standard} at ⌀{size}.",
            found=f"⌀{_mm(floor.size)} × {_mm(width_mm)}",
            name=STANDARDS[floor.side],
            standard=f"⌀{_mm(standard.groove_mm)} × {_mm(standard.groove_width_mm)}",
            size=_mm(groove.land_mm),
        )
    return ""


def _sits_by(element: Element, feature: SizeFeature, other_mm: float) -> bool:
    if element.kind not in ("bearing", "ring", "seal"):
        return True
    size = element.size("width" if isinstance(feature, Width) else "cylinder", feature.side, feature.size)
    if size and element.kind == "seal":
        return abs(other_mm - (element.size_mm if feature.side == "hole" else feature.size)) <= _SEAL_MM
    if element.kind == "ring" and isinstance(feature, Width):
        return False
    if size and element.kind == "ring":
        # Where it is not known to be for a shaft or for a bore, a wide gap shows the side by which it does not sit.
        play_mm = (feature.size - other_mm) * (1 if feature.side == "hole" else -1)
        return play_mm <= SAME_MM or bool(element.name) or (feature.side == "hole" and play_mm < 0.1 * feature.size)
    return size is not None


def _loose_seats(
    placed: Sequence[Placed], pairs: Sequence[Pair], bought: BoughtParts
) -> Iterator[tuple[DocumentObject, Element, float, float]]:
    """The parts that nearly fit a ring of a bearing which nothing else fits, each with both sizes."""
    bearings = {part: each.element for part, each in bought.parts.items() if each.element.kind == "bearing"}
    nearest: dict[tuple[int, float], tuple[float, float, int]] = {}
    for pair in (each for each in pairs if bearings and isinstance(each.hole_feature, Cylinder)):
        sides = (pair.hole, pair.hole_mm), (pair.shaft, pair.shaft_mm)
        for own, (other, seat_mm) in (sides, sides[::-1]):
            if placed[own[0]].part in bearings:
                found = pair.hole_mm - pair.shaft_mm, seat_mm, other
                nearest[own] = min(found, nearest.get(own, found))
    near_mm = preferred_settings().size_mm
    for (at, size_mm), (gap_mm, seat_mm, other) in nearest.items():
        if near_mm < round(gap_mm, 6) <= _LOOSE_MM:
            yield placed[other].part, bearings[placed[at].part], size_mm, seat_mm


def _ring_seats(
    placed: Sequence[Placed], pairs: Sequence[Pair], bought: BoughtParts
) -> Iterator[tuple[DocumentObject, Cylinder, Element]]:
    parts = {part: each.element for part, each in bought.parts.items() if each.element.kind == "ring"}
    rings = {at: parts[each.part] for at, each in enumerate(placed) if each.part in parts} if parts else {}
    seen = set()
    for pair in pairs if rings else ():
        for own, other, floor in (
            (pair.hole, pair.shaft, pair.shaft_feature),
            (pair.shaft, pair.hole, pair.hole_feature),
        ):
            part = placed[other].part
            if own in rings and isinstance(floor, Cylinder) and (part, floor.faces, rings[own]) not in seen:
                seen.add((part, floor.faces, rings[own]))
                yield part, floor, rings[own]


def _keyed(
    placed: Sequence[Placed], made: Mapping[DocumentObject, Geometry], tolerances: Tolerances
) -> Iterator[tuple[DocumentObject, Keyway, Element | None]]:
    """The keyways of made parts, each with the bought key in it, if any. One of the wrong width makes no mate."""
    library, bought = tolerances.faces.library, tolerances.bought
    cut = {part: found for part, geometry in made.items() if (found := keyways(geometry))}
    if not cut:
        return
    elements = ((one, what.element) for one in placed if (what := bought.of(one.part)))
    keys = [(one, element) for one, element in elements if element.kind == "key"]
    centres = [
        (key.matrix.multiply(solid.BoundBox.Center), element)
        for key, element in keys
        for solid in library.geometry(key.part).shape.Solids
    ]
    if centres:
        import numpy

        points = numpy.array([(*centre, 1.0) for centre, _ in centres])
    held: dict[tuple[DocumentObject, int], dict[Element, None]] = defaultdict(dict)
    for each in (each for each in placed if each.part in cut and centres and each.matrix.determinant()):
        local = (points @ numpy.array(each.matrix.inverse().A).reshape(4, 4).T)[:, :3]
        for index, keyway in enumerate(cut[each.part]):
            reach_mm = keyway.along[1] - keyway.along[0] + 3 * keyway.slot.size
            for at in numpy.flatnonzero(numpy.linalg.norm(local - tuple(keyway.slot.centre), axis=1) < reach_mm):
                if keyway.holds(FreeCAD.Vector(*local[at].tolist())):
                    held[each.part, index][centres[at][1]] = None
    for part, found in cut.items():
        for index, keyway in enumerate(found):
            yield from ((part, keyway, element) for element in held[part, index])
            if not held[part, index] and _looks_metric(keyway, found):
                yield part, keyway, None


def _looks_metric(keyway: Keyway, others: Sequence[Keyway]) -> bool:
    """Whether a slot is likely meant for a parallel key, and is no spline, no Woodruff keyway and no inch size."""
    standard, width_mm = key_for_shaft(keyway.cylinder.size), keyway.slot.size
    is_alone = sum(each.cylinder is keyway.cylinder for each in others) <= 2
    is_near = standard is not None and 0.6 <= width_mm / standard.width_mm <= 1.5
    return is_alone and is_near and keyway.depth_mm is not None and float(width_mm).is_integer()


def _not_for(element: Element, size_mm: float) -> str:
    return tr("{name} is not the one for ⌀{size}.", name=element.name, size=_mm(size_mm))


def _mm(size_mm: float) -> str:
    return format_number(round(size_mm, 3))
