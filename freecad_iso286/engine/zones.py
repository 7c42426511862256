"""Limits of size: where the tolerance zone of one feature lies."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..i18n import tr
from . import inch_fits
from .classes import GRADES, Feature, ToleranceClass, letters, parse_class
from .errors import ToleranceError, quoted
from .numbers import exact, format_number
from .parser import parse
from .rules import MAX_SIZE_MM, derive, step_ends, why_undefined
from .spec import Spec, deviations_text
from .tables import cell_at


class Limits(NamedTuple):
    """A nominal size with its two deviations. `tolerance_class` is None where they are explicit."""

    size_mm: float
    upper_um: float
    lower_um: float
    tolerance_class: str | None = None

    @property
    def max_mm(self) -> float:
        return exact(self.size_mm + self.upper_um / 1000)

    @property
    def min_mm(self) -> float:
        return exact(self.size_mm + self.lower_um / 1000)

    @property
    def upper_mm(self) -> float:
        return exact(self.upper_um / 1000)

    @property
    def lower_mm(self) -> float:
        return exact(self.lower_um / 1000)

    @property
    def tolerance_um(self) -> float:
        return exact(self.upper_um - self.lower_um)

    @property
    def feature(self) -> Feature | None:
        """Hole or shaft, where a class says so."""
        return parse_class(self.tolerance_class).feature if self.tolerance_class else None

    @property
    def iso_class(self) -> ToleranceClass | None:
        """None for explicit deviations, and for a side of an inch fit."""
        cls = parse_class(self.tolerance_class) if self.tolerance_class else None
        return None if cls is None or cls.is_inch else cls

    @property
    def designation(self) -> str:
        """The class, or else the deviations in mm."""
        return self.tolerance_class or deviations_text(self.upper_mm, self.lower_mm)


def limits(size_mm: float, tolerance: str, unit: str = "mm") -> Limits:
    """The limits of a class of ISO 286-1:2010, or of explicit deviations in `unit`, at a nominal size.

    >>> bore = limits(25, "H7")
    >>> bore.upper_um, bore.lower_um, bore.max_mm
    (21.0, 0.0, 25.021)
    >>> limits(20, "+0.2/-0").max_mm
    20.2
    """
    return _of_a_part(spec_limits(parse(tolerance, unit, checked_size(size_mm)), size_mm))


def parse_limits(text: str) -> Limits:
    """The limits of a size typed with its tolerance, such as `35 j6`, `20 +0/-0.1` or `25.021/25`.

    >>> parse_limits("Ø35 j6").min_mm
    34.995
    """
    spec = parse(text)
    size_mm = spec.lower if spec.kind == "limits" else spec.size
    if size_mm is None:
        raise ToleranceError(tr("{text} has no size. Write it like 25 H7.", text=quoted(text)))
    return _of_a_part(spec_limits(spec, size_mm))


def _of_a_part(found: Limits) -> Limits:
    """`25 ±50` is most likely meant in µm."""
    if found.tolerance_class is None and found.min_mm <= 0:
        raise ToleranceError(tr("The lower limit would not be above 0. Deviations are in {unit}.", unit="mm"))
    return found


def spec_limits(spec: Spec, size_mm: float) -> Limits:
    """The two limits that `spec` gives at `size_mm`. A size within `spec` must be the same."""
    size_mm = checked_size(size_mm)
    if spec.kind == "pair" and parse_class(spec.classes[0]).is_inch:
        name = spec.tolerance_text
        raise ToleranceError(tr("{name} is a fit. For one of its parts, write {name} hole or {name} shaft.", name=name))
    if spec.angular or spec.kind not in ("class", "deviations", "limits"):
        raise ToleranceError(tr("A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1."))
    require_same_size(spec, size_mm)
    if spec.kind == "class":
        return class_limits(size_mm, parse_class(spec.classes[0]))
    origin = size_mm if spec.kind == "limits" else 0
    return Limits(size_mm, round((spec.upper - origin) * 1000, 6) + 0.0, round((spec.lower - origin) * 1000, 6) + 0.0)


def require_same_size(spec: Spec, size: float) -> None:
    if spec.size is not None and abs(spec.size - size) > 1e-6:
        raise ToleranceError(
            tr(
                "The tolerance is for size {typed}, but the size is {size}.",
                typed=format_number(spec.size),
                size=format_number(size),
            )
        )


def checked_size(size_mm: float) -> float:
    """A size without noise (30.0000001 is 30), refused unless it is finite and over 0."""
    rounded = round(float(size_mm), 6)
    if not 0 < rounded < math.inf:
        raise ToleranceError(tr("The size must be greater than 0."))
    return rounded


def standard_size(size_mm: float) -> float:
    """Like `checked_size`, and within the range of ISO 286."""
    rounded = checked_size(size_mm)
    if rounded > MAX_SIZE_MM:
        raise ToleranceError(
            tr("ISO 286 ends at {limit} mm, but the size is {size} mm.", limit=MAX_SIZE_MM, size=format_number(rounded))
        )
    return rounded


def class_limits(size_mm: float, cls: ToleranceClass) -> Limits:
    if cls.is_inch:
        size_mm = checked_size(size_mm)
        if (deviations_um := inch_fits.inch_deviations_um(size_mm, cls)) is None:
            raise ToleranceError(inch_fits.why_no_inch_fit(size_mm, cls))
        return Limits(size_mm, *deviations_um, str(cls))
    size_mm = standard_size(size_mm)
    derived = derive(size_mm, cls)
    if derived is None:
        first, *others = nearest_defined(size_mm, cls)
        values = {"reason": why_undefined(size_mm, cls), "size": format_number(size_mm), "first": first}
        if others:
            message = tr(
                "{reason}; at {size} mm the nearest classes are {first} and {second}.", second=others[0], **values
            )
            raise ToleranceError(message)
        raise ToleranceError(tr("{reason}; at {size} mm the nearest class is {first}.", **values))
    return Limits(size_mm, derived.upper_um, derived.lower_um, str(cls))


def is_defined(size_mm: float, cls: ToleranceClass) -> bool:
    if cls.is_inch:
        return inch_fits.inch_deviations_um(round(size_mm, 6), cls) is not None
    return 0 < size_mm <= MAX_SIZE_MM and derive(round(size_mm, 6), cls) is not None


def standard_tolerance_um(size_mm: float, grade: str) -> float | None:
    """The width of an IT grade, or None where the standard has none."""
    if not is_defined(size_mm, ToleranceClass("h", grade)):
        return None
    return cell_at("it_grades", round(size_mm, 6), "IT" + grade)


def matches_class_somewhere(name: str, upper_mm: float | None, lower_mm: float | None) -> bool:
    """Whether a class has these deviations at any size: the mark of figures that a change of size left behind."""
    if upper_mm is None or lower_mm is None:
        return False
    if (cls := parse_class(name)).is_inch:
        return any(
            abs(up - upper_mm * 1000) + abs(low - lower_mm * 1000) < 1 for _, up, low in inch_fits.inch_zones_um(cls)
        )
    zones = filter(None, (derive(size_mm, cls) for size_mm in step_ends()))
    return any(abs(z.upper_um - upper_mm * 1000) < 0.51 and abs(z.lower_um - lower_mm * 1000) < 0.51 for z in zones)


def nearest_defined(size_mm: float, cls: ToleranceClass) -> list[ToleranceClass]:
    """The defined neighbours of a class: by grade if its letter exists at this size, else by letter."""
    by_grade = [cls._replace(grade=grade) for grade in GRADES]
    by_letter = [cls._replace(letter=letter) for letter in letters(cls.feature)]
    for row in (by_grade, by_letter):
        at = row.index(cls)
        sides = (next((c for c in side if is_defined(size_mm, c)), None) for side in (row[:at][::-1], row[at + 1 :]))
        if found := [neighbour for neighbour in sides if neighbour]:
            return found
    return nearest_defined(size_mm, cls._replace(grade="1" if cls.rank < 1 else "13"))
