"""The TechDraw properties that decide what a dimension prints, and the tolerance that a reader sees in them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..engine.numbers import MM_PER_UNIT, exact, format_number, plain_text
from ..engine.spec import Spec, deviations_text
from ..engine.typed import (
    FIELD,
    Parts,
    closing_class,
    leading_bound,
    read_stacked,
    read_suffix,
    split_text,
    stray_figures,
    try_parse,
)
from ..engine.zones import matches_class_somewhere
from .host import Units
from .measuring import measure
from .sheets import is_angular
from .store import DocumentObject


class Printing(NamedTuple):
    """Named as TechDraw names them. The numbers are in mm or degrees."""

    FormatSpec: str
    Arbitrary: bool
    EqualTolerance: bool
    ArbitraryTolerances: bool
    FormatSpecOverTolerance: str
    FormatSpecUnderTolerance: str
    OverTolerance: float
    UnderTolerance: float

    @property
    def parts(self) -> Parts:
        return split_text(self.FormatSpec, self.Arbitrary)

    @property
    def lead(self) -> str:
        """The text before the value, less a `min` or `max`."""
        return leading_bound(self.parts.prefix)[1]

    @property
    def typed_over(self) -> bool:
        return self.Arbitrary or not FIELD.search(self.FormatSpec)

    @property
    def numeric(self) -> tuple[float, float] | None:
        """Upper and lower deviation, where TechDraw prints them from its numbers."""
        if self.ArbitraryTolerances or (self.Arbitrary and self.EqualTolerance):
            return None
        both = self.OverTolerance, -self.OverTolerance if self.EqualTolerance else self.UnderTolerance
        return both if any(both) else None

    @property
    def literal(self) -> tuple[str, str]:
        """The upper and lower text, where TechDraw prints them as typed."""
        over, under = self.FormatSpecOverTolerance.strip(), self.FormatSpecUnderTolerance.strip()
        if not self.ArbitraryTolerances or (self.Arbitrary and self.EqualTolerance):
            return "", ""
        return ("±" + over.lstrip("+± ") if over else "", "") if self.EqualTolerance else (over, under)


class Reading(NamedTuple):
    """A tolerance as a reader of the sheet finds it.

    `figures` are deviations, limits, min or max; the upper may be below the lower. `unreadable` is tolerance text
    that means nothing to us. `rest` is the text behind the value, less the tolerance.
    """

    classes: tuple[str, ...]
    doubtful: bool
    figures: Spec | None
    envelope: bool
    unreadable: str
    rest: str

    @property
    def is_empty(self) -> bool:
        return not (self.classes or self.figures or self.unreadable)


def printing_of(dimension: DocumentObject) -> Printing:
    return Printing(
        dimension.FormatSpec,
        dimension.Arbitrary,
        dimension.EqualTolerance,
        dimension.ArbitraryTolerances,
        dimension.FormatSpecOverTolerance,
        dimension.FormatSpecUnderTolerance,
        exact(dimension.OverTolerance.Value),
        exact(dimension.UnderTolerance.Value),
    )


def write_printing(dimension: DocumentObject, wanted: Printing, current: Printing | None = None) -> None:
    """TechDraw ties upper and lower together while its switches say so; they are therefore set last."""
    current = current or printing_of(dimension)
    if current == wanted:
        return
    if current.EqualTolerance or not current.ArbitraryTolerances:
        dimension.EqualTolerance, dimension.ArbitraryTolerances = False, True
        current = current._replace(EqualTolerance=False, ArbitraryTolerances=True)
    # TechDraw warns whenever a text without a field is not marked as arbitrary.
    order = ("Arbitrary", "FormatSpec") if wanted.Arbitrary else ("FormatSpec", "Arbitrary")
    for name in (*Printing._fields[4:], *order, "EqualTolerance", "ArbitraryTolerances"):
        if getattr(current, name) != getattr(wanted, name):
            setattr(dimension, name, getattr(wanted, name))


def without_tolerance(printing: Printing, rest: str) -> Printing:
    text = printing.lead + printing.parts.value + rest
    return Printing(text, printing.Arbitrary, True, False, "%+.2w", "%+.2w", 0.0, 0.0)


@lru_cache(maxsize=1024)
def read_printing(printing: Printing, unit: str, *, confirmed: bool = False) -> Reading:
    """`unit` is that of bare numbers, or `°`. `confirmed` takes a doubtful class such as M6 for a class."""
    typed = read_suffix(printing.parts.suffix, unit, confirmed=confirmed)
    classes, figures, unreadable = typed.classes, typed.figures, ""
    if numeric := printing.numeric:
        figures = Spec("deviations", upper=numeric[0], lower=numeric[1], angular=unit == "°")
    elif any(literal := printing.literal):
        stacked = read_stacked(*literal, unit) or _upside_down(*literal, unit)
        if stacked is None or stacked.kind == "size":
            says_nothing = all(re.fullmatch(r"[±+\-() ]*[0.,]*\)?", plain_text(text)) for text in literal)
            unreadable = "" if says_nothing else " ".join(literal).strip()
        elif stacked.classes:
            classes = classes or stacked.classes
        else:
            figures = stacked
    if figures is None and printing.typed_over and not classes:
        both_limits = try_parse(printing.parts.value + printing.parts.suffix, unit)
        if both_limits and both_limits.kind == "limits":
            return Reading((), False, both_limits, both_limits.envelope, "", "")
    if typed.figures and figures and (figures.upper, figures.lower) != (typed.figures.upper, typed.figures.lower):
        unreadable = f"{typed.figures.tolerance_text} {figures.tolerance_text}"
    stray, rest = ("", typed.rest) if typed.figures else stray_figures(typed.rest)
    if figures is None and not classes:
        figures = leading_bound(printing.parts.prefix)[0]
    reading = Reading(classes, typed.doubtful, figures, typed.envelope, unreadable or stray, rest)
    return reading if unit == "°" else _with_closing_class(reading, confirmed)


def _with_closing_class(reading: Reading, confirmed: bool) -> Reading:
    """FreeCAD's Hole/Shaft Fit appends its class to any text, even to another class. Its deviations give it away."""
    closing = closing_class(reading.rest)
    if closing is None:
        return reading
    name, two_meanings, rest = closing
    stated = () if reading.doubtful else reading.classes
    if reading.figures and matches_class_somewhere(name, reading.figures.upper, reading.figures.lower):
        while (earlier := closing_class(rest)) and not earlier[1]:
            rest = earlier[2]
        return reading._replace(classes=stated or (name,), doubtful=False, rest=rest)
    if reading.classes or two_meanings:
        return reading
    return reading._replace(classes=(name,), doubtful=not confirmed, rest=rest if confirmed else reading.rest)


def _upside_down(over: str, under: str, unit: str) -> Spec | None:
    spec = read_stacked(under, over, unit)
    return spec._replace(upper=spec.lower, lower=spec.upper) if spec and spec.kind == "deviations" else None


def shown_text(dimension: DocumentObject, units: Units) -> str:
    """What a dimension says now, on one line."""
    return as_printed(printing_of(dimension), measure(dimension), is_angular(dimension), units)


def as_printed(printing: Printing, size: float | None, angular: bool, units: Units) -> str:
    """With its numbers in full, whatever FreeCAD makes of them."""
    factor = 1 if angular else MM_PER_UNIT[units.sheet_unit]
    text = printing.FormatSpec
    if not printing.typed_over:
        prefix, _, suffix = printing.parts
        text = prefix + ("??" if size is None else format_number(round(size / factor, 4))) + "°" * angular + suffix
    if numeric := printing.numeric:
        upper, lower = (round(each / factor, 6) for each in numeric)
        return f"{text} {deviations_text(upper, lower, angular)}"
    return f"{text} {'/'.join(filter(None, printing.literal))}".strip()
