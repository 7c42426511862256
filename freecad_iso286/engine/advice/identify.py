"""Backwards: from deviations or limits of size to the class."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...i18n import tr
from ..classes import GRADES, Feature, parse_class, preferred_classes
from ..errors import ToleranceError, quoted
from ..numbers import decimals_of, exact
from ..parser import parse
from ..rules import MAX_SIZE_MM
from ..spec import Spec
from ..zones import Limits, spec_limits, standard_size
from .selection import zones_of_grade

_NEAREST = 6


class Match(NamedTuple):
    """A class, and how far each of its limits lies above the given one."""

    limits: Limits
    upper_off_um: float
    lower_off_um: float

    @property
    def exact(self) -> bool:
        return self.upper_off_um == self.lower_off_um == 0

    @property
    def inside(self) -> bool:
        """Whether every part made to the class meets the given limits."""
        return self.upper_off_um <= 0 <= self.lower_off_um


def identify(tolerance: str, size_mm: float | None = None, feature: Feature | None = None) -> list[Match]:
    """The classes that have exactly these deviations (in mm) or limits; failing that, the nearest, best first.

    Limits that come with no `size_mm` are tried against the round sizes next to them.

    >>> [match.limits.designation for match in identify("25 -0.007/-0.020", feature="shaft")]
    ['g6']
    >>> identify("24.993/24.980")[0].limits.size_mm
    25.0
    """
    spec = parse(tolerance)
    if spec.kind not in ("deviations", "limits") or spec.angular:
        raise ToleranceError(tr("Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25."))
    size_mm = spec.size if size_mm is None else size_mm
    if size_mm is None and spec.kind == "deviations":
        raise ToleranceError(tr("{text} has no size. Write it like 25 +0.021/0.", text=quoted(tolerance)))
    sizes = _round_sizes(spec) if size_mm is None else [standard_size(size_mm)]
    sides: tuple[Feature, ...] = (feature,) if feature else ("hole", "shaft")
    matches = [match for size in sizes for match in _matches(spec_limits(spec, size), sides)]
    roundest = max(1, min(map(decimals_of, sizes)))
    # Any limit is the nominal size of an H or h zone, so an odd one counts only where nothing rounder is exact.
    plausible = [match for match in matches if decimals_of(match.limits.size_mm) <= roundest]
    found = [match for match in plausible if match.exact] or [match for match in matches if match.exact]
    if found:
        return sorted(found, key=_oddness)
    nearest = sorted(plausible, key=lambda match: exact(abs(match.upper_off_um) + abs(match.lower_off_um)))
    shown = nearest[:_NEAREST]
    safe = next((match for match in nearest if match.inside), None)
    return shown if safe is None or safe in shown else [*shown, safe]


def _matches(given: Limits, sides: tuple[Feature, ...]) -> list[Match]:
    return [
        Match(zone, exact(zone.upper_um - given.upper_um), exact(zone.lower_um - given.lower_um))
        for side in sides
        for grade in GRADES
        for zone in zones_of_grade(given.size_mm, side, grade)
    ]


def _round_sizes(spec: Spec) -> list[float]:
    whole = math.floor(spec.lower), math.ceil(spec.upper), round((spec.upper + spec.lower) / 2)
    sizes = (*whole, round(spec.lower, 1), round(spec.upper, 1), spec.lower, spec.upper)
    return sorted({float(size) for size in sizes if 0 < size <= MAX_SIZE_MM}) or [standard_size(spec.lower)]


def _oddness(match: Match) -> tuple[int, bool, bool]:
    cls = parse_class(match.limits.designation)
    return decimals_of(match.limits.size_mm), cls.letter not in "Hh", str(cls) not in preferred_classes(cls.feature)
