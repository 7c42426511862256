"""Limits and fits as tables and as JSON data."""

from __future__ import annotations

from typing import Any

from ..engine import Fit, Limits
from ..engine.fits import TYPE_NAMES
from ..engine.numbers import decimals_of, format_number, format_signed
from ..i18n import mark, tr
from .table import Table, facts, number, signed

BASIS_NAMES = {
    "hole": mark("hole basis"),
    "shaft": mark("shaft basis"),
    "both": mark("hole and shaft basis"),
    None: mark("neither hole nor shaft basis"),
}


def limits_data(found: Limits) -> dict[str, Any]:
    names = "size_mm", "upper_um", "lower_um", "tolerance_um", "max_mm", "min_mm", "feature"
    return {"class": found.tolerance_class, **{name: getattr(found, name) for name in names}}


def fit_data(found: Fit) -> dict[str, Any]:
    names = "type", "min_clearance_um", "max_clearance_um", "mean_clearance_um", "span_um", "basis", "preferred"
    return {
        "fit": found.designation,
        **{name: getattr(found, name) for name in (*names, "first_choice")},
        "hole": limits_data(found.hole),
        "shaft": limits_data(found.shaft),
    }


def limits_table(*sides: Limits) -> Table:
    places = max(3, decimals_of(*(limit for side in sides for limit in (side.max_mm, side.min_mm))))
    return Table(
        "",
        (tr("Size"), tr("Upper (µm)"), tr("Lower (µm)"), tr("Maximum (mm)"), tr("Minimum (mm)")),
        [
            (
                f"{format_number(side.size_mm)} {side.designation}",
                signed(side.upper_um),
                signed(side.lower_um),
                number(side.max_mm, places),
                number(side.min_mm, places),
            )
            for side in sides
        ],
    )


def fit_table(found: Fit) -> Table:
    hole, shaft = format_number(found.hole.size_mm), format_number(found.shaft.size_mm)
    notes = [tr("A negative clearance is an interference.")] if found.min_clearance_um < 0 else []
    if hole != shaft:
        notes.append(tr("The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.", hole=hole, shaft=shaft))
    rows = [
        (tr("Type"), tr(TYPE_NAMES[found.type])),
        (tr("Minimum clearance"), f"{format_signed(found.min_clearance_um)} µm"),
        (tr("Maximum clearance"), f"{format_signed(found.max_clearance_um)} µm"),
        (tr("Mean clearance"), f"{format_signed(found.mean_clearance_um)} µm"),
        (tr("Span"), f"{format_number(found.span_um)} µm"),
        (tr("System"), tr(BASIS_NAMES[found.basis])),
        (tr("Preferred fit"), tr("yes") if found.preferred else tr("no")),
    ]
    return facts(f"{hole} {found.designation}", rows, notes)
