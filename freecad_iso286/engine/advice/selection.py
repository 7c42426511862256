"""From a range of clearance to the fits that stay inside it."""

from __future__ import annotations

import heapq
import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from operator import itemgetter
from typing import NamedTuple

from ...i18n import tr
from ..classes import GRADES, Feature, ToleranceClass, letters, recommended_fits
from ..errors import ToleranceError
from ..fits import Fit, fit_of
from ..numbers import exact, format_number, parse_number, plain_text
from ..rules import derive_in_step, step_index
from ..zones import Limits, limits, standard_size

# A part costs 1 + COST_AT_IT7 × COST_PER_GRADE ^ (7 − grade).
COST_AT_IT7 = {"hole": 0.8, "shaft": 0.65}
COST_PER_GRADE = 1.65
PREFERRED_FACTOR, FIRST_CHOICE_FACTOR = 0.9, 0.85
FINEST_WORKSHOP_GRADE = 5
MAX_RANGE_UM = 1e6

_MISSES = 4


class Candidate(NamedTuple):
    """A fit with the relative cost of its chosen sides, and how far it reaches below and above the range."""

    fit: Fit
    cost: float
    below_um: float = 0.0
    above_um: float = 0.0


class Selection(NamedTuple):
    """`fits` are all that stay inside the range, best first. Only where there is none, `misses` has the nearest."""

    size_mm: float
    min_clearance_um: float
    max_clearance_um: float
    fits: list[Candidate]
    misses: list[Candidate]


class _Group(NamedTuple):
    """Every pairing of some holes with some shafts. All have the same cost and span."""

    holes: Sequence[Limits]
    shafts: Sequence[Limits]
    cost: float
    finest_rank: int


def select_fits(
    size_mm: float,
    min_clearance_um: float,
    max_clearance_um: float,
    *,
    hole: str | None = None,
    shaft: str | None = None,
) -> Selection:
    """The fits of ISO 286-1:2010 whose clearance stays inside a range. An interference is a negative clearance.

    These are the hole-basis and shaft-basis fits with the hole of the shaft's grade or up to two coarser. Where `hole`
    or `shaft` fixes one side, as a class or deviations in mm, every class of the other side is tried.

    >>> select_fits(25, 25, 75).fits[0].fit.designation
    'H7/ef7'
    >>> select_fits(40, -30, -2, hole="0/-0.012").fits[0].fit.shaft.designation
    'k6'
    """
    size_mm = standard_size(size_mm)
    low, high = clearance_range(min_clearance_um, max_clearance_um)
    fixed = _fixed_side(size_mm, hole, shaft)
    preferred, middle = recommended_fits(), low + high
    ranked: list[tuple[float, bool, float, Candidate]] = []
    for holes, shafts, cost, _ in _groups(size_mm, fixed, high - low):
        for one in holes:
            for other in shafts:
                least, most = one.lower_um - other.upper_um, one.upper_um - other.lower_um
                if least >= low - 1e-7 and most <= high + 1e-7:
                    first = preferred.get((one.tolerance_class or "", other.tolerance_class or ""))
                    factor = 1.0 if first is None else FIRST_CHOICE_FACTOR if first else PREFERRED_FACTOR
                    if not (least.is_integer() and most.is_integer()):
                        least, most = round(least * 1e6) / 1e6, round(most * 1e6) / 1e6
                    found = Candidate(Fit(one, other, least, most), cost)
                    ranked.append((cost * factor, one.lower_um != 0, abs(least + most - middle), found))
    for column in (2, 1, 0):  # three stable sorts on plain keys are quicker than one on tuples
        ranked.sort(key=itemgetter(column))
    misses = [] if ranked else _nearest_misses(list(_groups(size_mm, fixed, math.inf)), low, high)
    return Selection(size_mm, low, high, [each[-1] for each in ranked], misses)


def clearance_range(minimum_um: float, maximum_um: float, interference: bool = False) -> tuple[float, float]:
    """A checked range as clearances; one of `interference` changes its signs."""
    if not (abs(minimum_um) <= MAX_RANGE_UM and abs(maximum_um) <= MAX_RANGE_UM):
        raise ToleranceError(tr("Numbers above {limit} are refused.", limit=format_number(MAX_RANGE_UM)))
    if minimum_um > maximum_um:
        raise ToleranceError(
            tr(
                "The minimum, {minimum} µm, is above the maximum, {maximum} µm.",
                minimum=format_number(minimum_um),
                maximum=format_number(maximum_um),
            )
        )
    return (exact(-maximum_um), exact(-minimum_um)) if interference else (exact(minimum_um), exact(maximum_um))


def parse_um(text: str) -> float:
    """A number of µm, unless `mm` follows it."""
    number, _, unit = re.sub(r"(?i) ?([mµu]m)$", r"\n\1", plain_text(text)).partition("\n")
    return exact(parse_number(number) * (1000 if unit.lower() == "mm" else 1))


def relative_cost(feature: Feature, rank: int) -> float:
    """A rule of thumb for making one part to a grade; 1 is a part with no tolerance worth mentioning."""
    return 1 + COST_AT_IT7[feature] * COST_PER_GRADE ** (7 - rank)


def zones_of_grade(size_mm: float, feature: Feature, grade: str) -> list[Limits]:
    """Every class of a grade that exists at a size within the standard and leaves something of the part."""
    floor_um = -1000 * size_mm
    zones = _zones(step_index(size_mm), feature, grade)
    return [Limits(size_mm, upper, lower, name) for upper, lower, name in zones if lower > floor_um]


@cache
def _zones(index: int, feature: Feature, grade: str) -> list[tuple[float, float, str]]:
    derived = ((letter, derive_in_step(index, ToleranceClass(letter, grade))) for letter in letters(feature))
    return [(zone.upper_um, zone.lower_um, letter + grade) for letter, zone in derived if zone]


def _fixed_side(size_mm: float, hole: str | None, shaft: str | None) -> tuple[Feature, Limits] | None:
    if hole is not None and shaft is not None:
        raise ToleranceError(tr("Fix the hole or the shaft, not both."))
    bare = Limits(size_mm, 0, 0)
    if hole is not None:
        return "hole", fit_of(limits(size_mm, hole), bare).hole
    return None if shaft is None else ("shaft", fit_of(bare, limits(size_mm, shaft)).shaft)


def _groups(size_mm: float, fixed: tuple[Feature, Limits] | None, max_span_um: float) -> Iterator[_Group]:
    """The fits to try, leaving out grades that are too wide for `max_span_um` wherever their zones lie."""
    index = step_index(size_mm)
    max_span_um += 1e-7
    basic = {rank: derive_in_step(index, ToleranceClass("H", grade)) for rank, grade in enumerate(GRADES, -1)}
    widths = {rank: zone.it_um for rank, zone in basic.items() if zone and zone.it_um <= max_span_um}

    @cache
    def zones(feature: Feature, rank: int) -> list[Limits]:
        return zones_of_grade(size_mm, feature, GRADES[rank + 1])

    for rank, width in widths.items():
        if fixed:
            side, given = fixed
            if width + given.tolerance_um <= max_span_um:
                free: Feature = "shaft" if side == "hole" else "hole"
                holes, shafts = ([given], zones(free, rank)) if side == "hole" else (zones(free, rank), [given])
                yield _Group(holes, shafts, relative_cost(free, rank), rank)
            continue
        for hole_rank in range(rank, rank + 3):
            if hole_rank in widths and width + widths[hole_rank] <= max_span_um:
                cost = relative_cost("hole", hole_rank) + relative_cost("shaft", rank)
                holes, shafts = zones("hole", hole_rank), zones("shaft", rank)
                big_h, small_h = "H" + GRADES[hole_rank + 1], "h" + GRADES[rank + 1]
                yield _Group([each for each in holes if each.tolerance_class == big_h], shafts, cost, rank)
                others = [each for each in holes if each.tolerance_class != big_h]
                yield _Group(others, [each for each in shafts if each.tolerance_class == small_h], cost, rank)


def _nearest_misses(groups: list[_Group], low: float, high: float) -> list[Candidate]:
    """The nearest of all and, because those tend to be in gauge grades, the nearest that a workshop makes."""
    fine: list[tuple[float, float, int, Limits, Limits]] = []
    usual = fine.copy()
    for number, group in enumerate(groups):
        found = usual if group.finest_rank >= FINEST_WORKSHOP_GRADE else fine
        for one in group.holes:
            for other in group.shafts:
                below, above = low - one.lower_um + other.upper_um, one.upper_um - other.lower_um - high
                miss = (below if below > 0 else 0) + (above if above > 0 else 0)
                found.append(((miss * 1e6 + 0.5) // 1, group.cost, number, one, other))
    usual = heapq.nsmallest(_MISSES, usual)
    nearest = {*heapq.nsmallest(_MISSES, fine + usual), *usual}
    fits = [(fit_of(one, other), cost) for _, cost, _, one, other in sorted(nearest)]
    return [
        Candidate(fit, cost, max(0.0, exact(low - fit.min_clearance_um)), max(0.0, exact(fit.max_clearance_um - high)))
        for fit, cost in fits
    ]
