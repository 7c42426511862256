"""The figures behind a class. The formulas explain the tables of ISO 286-1:2010; the limits come from the tables."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..classes import ToleranceClass
from ..rules import Derivation, derive
from ..tables import step_at
from ..zones import Limits, class_limits

_GRADE_FACTORS = dict(enumerate((7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), 5))


class Working(NamedTuple):
    """Steps run from over their first size up to their second. Grades finer than IT5 have no `grade_factor`."""

    limits: Limits
    step_mm: tuple[float, float]
    deviation_step_mm: tuple[float, float]
    mean_size_mm: float
    tolerance_unit_um: float
    grade_factor: int | None
    derivation: Derivation


def working(size_mm: float, cls: ToleranceClass) -> Working:
    limits = class_limits(size_mm, cls)
    step = step_at("it_grades", limits.size_mm)
    deviation_step = step_at("hole_j" if cls.letter == "J" else "shaft_deviations", limits.size_mm)
    derivation = derive(limits.size_mm, cls)
    assert step and deviation_step and derivation
    # The first step starts at 0, but its mean is taken from 1 mm.
    mean_mm = math.sqrt(max(step.over_mm, 1) * step.upto_mm)
    unit_um = 0.45 * mean_mm ** (1 / 3) + 0.001 * mean_mm if step.upto_mm <= 500 else 0.004 * mean_mm + 2.1
    return Working(limits, step[:2], deviation_step[:2], mean_mm, unit_um, _GRADE_FACTORS.get(cls.rank), derivation)
