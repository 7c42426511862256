"""Whether a measured part is good."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...i18n import mark, tr
from ..classes import Feature
from ..errors import ToleranceError
from ..numbers import exact, format_number
from ..zones import Limits

# From best to worst. `out` is rework or scrap, where it is not known on which side the material lies.
VERDICTS = {
    "good": mark("good"),
    "incomplete": mark("incomplete"),
    "undecided": mark("undecided"),
    "rework": mark("rework"),
    "out": mark("out of tolerance"),
    "scrap": mark("scrap"),
}
REJECTED = ("rework", "out", "scrap")
# The usual 4:1 rule: the tolerance should be four times as wide as the band of ±U.
_TOLERANCE_PER_UNCERTAINTY = 8


class Remark(NamedTuple):
    """Something to tell beside a result. `code` is stable."""

    code: str
    message: str


class Requirement(NamedTuple):
    """What a reading is held against, in `unit`: `mm`, `in` or `°`. A limit is None where there is none."""

    nominal: float | None
    minimum: float | None = None
    maximum: float | None = None
    feature: Feature | None = None
    unit: str = "mm"

    @property
    def has_limits(self) -> bool:
        return self.minimum is not None or self.maximum is not None

    @property
    def width(self) -> float | None:
        return None if self.minimum is None or self.maximum is None else exact(self.maximum - self.minimum)

    @property
    def gauges(self) -> tuple[float | None, float | None]:
        """The go size, at which the part has most material, and the no-go size."""
        if self.feature is None:
            return None, None
        return (self.minimum, self.maximum) if self.feature == "hole" else (self.maximum, self.minimum)

    @property
    def believable(self) -> tuple[float, float]:
        """The range outside which a reading is a slip of the pen or in another unit, and no bad part."""
        if self.nominal is None:
            return 0.0, 1e9
        slack = 10 * (self.width or 0)
        lowest = 0.0 if self.minimum is None and self.has_limits else min(self.nominal / 5, self.nominal - slack)
        highest = 1e9 if self.maximum is None and self.has_limits else max(self.nominal * 5, self.nominal + slack)
        return max(0.0, lowest), highest


def requirement_of(zone: Limits, feature: Feature | None = None) -> Requirement:
    """`feature` is for explicit deviations; a class says by itself whether it is for a hole or a shaft."""
    if feature and zone.feature and feature != zone.feature:
        raise ToleranceError(tr("The class {name} contradicts the choice of hole or shaft.", name=zone.designation))
    return Requirement(zone.size_mm, zone.min_mm, zone.max_mm, feature or zone.feature)


def judge(requirement: Requirement, lows: Iterable[float], highs: Iterable[float], uncertainty: float = 0) -> list[str]:
    """The verdict of each part, from its smallest and its largest reading."""
    if not 0 <= uncertainty < math.inf:
        raise ToleranceError(tr("The measurement uncertainty cannot be negative."))
    minimum = -math.inf if requirement.minimum is None else requirement.minimum
    maximum = math.inf if requirement.maximum is None else requirement.maximum
    good_from, good_to = exact(minimum + uncertainty), exact(maximum - uncertainty)
    bad_below, bad_above = exact(minimum - uncertainty), exact(maximum + uncertainty)
    small, large = {"hole": ("rework", "scrap"), "shaft": ("scrap", "rework"), None: ("out", "out")}[
        requirement.feature
    ]
    both = worst((small, large))
    inside = "good" if requirement.has_limits else "undecided"

    def not_good(low: float, high: float) -> str:
        if low < bad_below:
            return both if high > bad_above else small
        return large if high > bad_above else "undecided"

    parts = zip(lows, highs, strict=True)
    return [inside if good_from <= low and high <= good_to else not_good(low, high) for low, high in parts]


def worst(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=list(VERDICTS).index)


def instrument_remarks(requirement: Requirement, uncertainty: float) -> list[Remark]:
    if requirement.width is None or exact(uncertainty * _TOLERANCE_PER_UNCERTAINTY) <= requirement.width:
        return []
    message = tr(
        "The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.",
        width=format_number(requirement.width),
        most=format_number(requirement.width / _TOLERANCE_PER_UNCERTAINTY),
        unit=requirement.unit,
    )
    return [Remark("coarse-instrument", message)]
