"""Sizes and numeric TechDraw tolerances that come out wrong on the sheet."""

from __future__ import annotations

import math
import re
from functools import lru_cache

import FreeCAD

from ...engine.numbers import MM_PER_UNIT, format_number
from ...engine.typed import FIELD
from ...i18n import tr
from ...report.dimensions import Effective
from ..host.objects import Dimension
from ..host.units import Units
from ..pages.printing import Printing
from .value_field import HARMLESS_SHARE

_SELF_LABELLING_SCHEMAS = (5, 7)
# A max or min has no width to compare a rounding with, so this share of the size stands in.
_ZONE_OF_ONE_LIMIT = 0.05


def misprint(printing: Printing, size: float, angular: bool, units: Units) -> tuple[str, str] | None:
    """A finding's code and message, if this FreeCAD prints one of the two deviations as another number."""
    if not (numeric := printing.numeric):
        return None
    formats = printing.FormatSpecOverTolerance, printing.FormatSpecUnderTolerance
    for value, text in list(zip(numeric, formats, strict=False))[: 1 if printing.EqualTolerance else 2]:
        if not value:
            continue
        unit, factor = ("°", 1.0) if angular else units.printed_unit(value)
        decimals = _decimals(text)
        if not angular and units.schema in _SELF_LABELLING_SCHEMAS:
            shown = FreeCAD.Units.schemaTranslate(
                FreeCAD.Units.Quantity(abs(value), FreeCAD.Units.Length), units.schema
            )[0]
            wrong = not re.search("[1-9]", shown)
        elif not angular and unit != units.printed_unit(size)[0] and not _shows_units():
            return "tolerance-wrong-unit", tr(
                "This FreeCAD prints {value} as {printed}, in {unit} with no unit.",
                value=f"{format_number(round(abs(value) / MM_PER_UNIT[units.unit], 6))} {units.unit}",
                printed=format_number(round(abs(value) / factor, 3)),
                unit=unit,
            )
        else:
            exact_value = abs(value) / factor
            shown = format_number(exact_value, decimals)
            # A conversion to inches seldom comes out even, so there a few percent do not count.
            wrong = not math.isclose(float(shown), exact_value, rel_tol=0.05 if unit == "in" else 1e-6)
        if wrong:
            return "tolerance-rounded", tr(
                "The format rounds the deviation {value} to {printed}.",
                value=format_number(round(abs(value) / factor, 6)),
                printed=shown,
            )
    return None


def misprinted_nominal(
    dimension: Dimension, printing: Printing, found: Effective, units: Units
) -> tuple[str, str] | None:
    """Like `misprint`, for the size itself. Rounding counts where it takes up a good part of the tolerance."""
    size = found.value
    if printing.typed_over or not size or found.kind == "area" or units.schema in _SELF_LABELLING_SCHEMAS:
        return None
    unit, factor = ("°", 1.0) if found.angular else units.printed_unit(size)
    field = printing.parts.value
    shown = format_number(round(size / factor, 6), _decimals(field))
    if field[-1] in "gG" and (digits := re.fullmatch(r"%\.([1-9])[gG]", field)):
        shown = format_number(float(f"{size / factor:.{digits[1]}g}"))
    if (
        unit not in ("°", "m" if units.schema == 1 else units.sheet_unit)
        and not getattr(dimension, "ShowUnits", False)
        and not _shows_units()
    ):
        value = f"{format_number(round(size / MM_PER_UNIT[units.unit], 6))} {units.unit}"
        printed = format_number(round(size / factor, 3))
        return "nominal-wrong-unit", tr(
            "This FreeCAD prints {value} as {printed}, in {unit} with no unit.", value=value, printed=printed, unit=unit
        )
    zone = None if found.upper is None or found.lower is None else found.upper - found.lower
    if (found.upper is None) != (found.lower is None):
        zone = _ZONE_OF_ONE_LIMIT * size
    share = 0.5 if found.source == "general" else HARMLESS_SHARE
    if zone and abs(float(shown) * factor - size) > share * zone + 1e-9:
        message = tr(
            "The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.",
            value=format_number(round(size / factor, 6)),
            printed=shown,
        )
        return "nominal-rounded", message
    return None


@lru_cache(maxsize=256)
def _decimals(text: str) -> int | None:
    """The decimals that a format keeps; None for one that keeps what is needed."""
    field = FIELD.search(text)
    match = re.search(r"\.([0-9]*)[fwFW]", field[0]) if field else None
    return min(int(match[1] or 0), 9) if match else None


def _shows_units() -> bool:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions").GetBool("ShowUnits")
