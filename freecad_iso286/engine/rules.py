"""The rules of ISO 286-1:2010 that lead from its base tables to the two deviations of a class."""

from __future__ import annotations

from bisect import bisect_left
from functools import cache
from typing import Literal, NamedTuple

from ..i18n import tr
from .classes import SHAFT_LETTERS, ToleranceClass
from .numbers import exact, format_number
from .tables import cell_at, upper_ends

MAX_SIZE_MM = 3150

_A_TO_H = frozenset(SHAFT_LETTERS[: SHAFT_LETTERS.index("h") + 1])

Rule = Literal["table", "symmetric", "mirror", "hole-j", "delta", "m6-exception", "n-coarse"]


class Derivation(NamedTuple):
    """A class's deviations with the figures that led to them, all in µm.

    `table_um` is the cell that was read (for holes other than J, from the shaft table, before its sign changes).
    `fundamental` says which of the two deviations the rule gave; the other is `it_um` away.
    """

    upper_um: float
    lower_um: float
    it_um: float
    rule: Rule
    fundamental: Literal["upper", "lower", "both"]
    table_um: float
    delta_um: float


@cache
def step_ends() -> tuple[float, ...]:
    """The upper ends of the size ranges within which no class changes. Some rules change at 1 mm."""
    return (1.0, *upper_ends("shaft_deviations"))


def step_index(size_mm: float) -> int:
    return bisect_left(step_ends(), size_mm)


def derive(size_mm: float, cls: ToleranceClass) -> Derivation | None:
    """Apply the rules at a size within the standard. None where the class is undefined."""
    return derive_in_step(step_index(size_mm), cls)


@cache
def derive_in_step(index: int, cls: ToleranceClass) -> Derivation | None:
    size_mm = step_ends()[index]
    it_um = cell_at("it_grades", size_mm, "IT" + cls.grade)
    if it_um is None or (size_mm <= 1 and _unused_when_tiny(cls)):
        return None
    letter = cls.letter.lower()
    if letter == "js":
        return Derivation(it_um / 2, -it_um / 2, it_um, "symmetric", "both", 0.0, 0.0)
    if cls.letter == "J":
        upper = cell_at("hole_j", size_mm, str(cls))
        return None if upper is None else _from_upper(upper, it_um, "hole-j", upper)
    table_um = cell_at("shaft_deviations", size_mm, _column(cls))
    if table_um is None:
        return None
    if cls.feature == "shaft":
        return (_from_upper if letter in _A_TO_H else _from_lower)(table_um, it_um, "table", table_um)
    if letter in _A_TO_H:
        return _from_lower(-table_um, it_um, "mirror", table_um)
    return _hole_k_to_zc(size_mm, cls, it_um, table_um)


def _unused_when_tiny(cls: ToleranceClass) -> bool:
    return cls.letter.lower() in ("a", "b") or cls.rank >= 14 or (cls.letter == "N" and cls.rank > 8)


def _column(cls: ToleranceClass) -> str:
    if cls.letter == "j":
        return "j5_6" if cls.rank in (5, 6) else str(cls)
    if cls.letter == "k":
        return "k4_7" if 4 <= cls.rank <= 7 else "k_other"
    return "k4_7" if cls.letter == "K" else cls.letter.lower()


def _hole_k_to_zc(size_mm: float, cls: ToleranceClass, it_um: float, table_um: float) -> Derivation | None:
    if cls.letter == "K" and cls.rank > 8 and size_mm > 3:
        return None
    if 3 < size_mm <= 500:
        if cls == ("M", "6") and 250 < size_mm <= 315:
            return _from_upper(-9, it_um, "m6-exception", table_um)
        if cls.rank <= (8 if cls.letter in ("K", "M", "N") else 7):
            delta_um = cell_at("delta", size_mm, "IT" + cls.grade)
            return None if delta_um is None else _from_upper(delta_um - table_um, it_um, "delta", table_um, delta_um)
        if cls.letter == "N":
            return _from_upper(0, it_um, "n-coarse", table_um)
    return _from_upper(-table_um, it_um, "mirror", table_um)


def _from_upper(upper: float, it_um: float, rule: Rule, table_um: float, delta_um: float = 0.0) -> Derivation:
    return Derivation(exact(upper), exact(upper - it_um), it_um, rule, "upper", table_um, delta_um)


def _from_lower(lower: float, it_um: float, rule: Rule, table_um: float) -> Derivation:
    return Derivation(exact(lower + it_um), exact(lower), it_um, rule, "lower", table_um, 0.0)


def why_undefined(size_mm: float, cls: ToleranceClass) -> str:
    """The reason, as a clause, for which `derive` gives None."""
    ends = step_ends()
    defined = [index for index in range(len(ends)) if derive_in_step(index, cls)]
    if not defined:
        grades = "6, 7, 8" if cls.letter == "J" else "5, 6, 7, 8"
        return tr("{letter} exists only in grades {grades}", letter=cls.letter, grades=grades)
    index = step_index(size_mm)
    if index < defined[0]:
        return tr("{name} starts above {size} mm", name=cls, size=format_number(ends[defined[0] - 1]))
    if cls.feature == "hole" and cls.rank < 3 and derive(size_mm, cls._replace(grade="3")) and size_mm <= 500:
        return tr("{name} needs a Δ value, and ISO 286 gives none finer than IT3", name=cls)
    last = max(other for other in defined if other < index)
    return tr("{name} ends at {size} mm", name=cls, size=format_number(ends[last]))
