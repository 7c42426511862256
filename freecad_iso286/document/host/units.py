"""The unit schema and the decimal sign in which FreeCAD prints."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import FreeCAD

from ...engine.numbers import MM_PER_UNIT
from .objects import Document
from .versions import qt_core

# By the number of the unit schema: the unit of a sheet's bare numbers, if it has one.
_SHEET_UNITS = {0: "mm", 1: None, 2: "in", 3: "in", 4: "cm", 5: None, 6: "mm", 7: None, 8: "mm", 9: "m"}
_IMPERIAL = (2, 3, 5, 7)
_CIVIL = 7
_USUAL_MM = 1.0, 5000.0


class Units(NamedTuple):
    """The unit schema and decimal sign in which FreeCAD prints a document's dimensions."""

    schema: int
    sign: str

    @property
    def unit(self) -> str:
        """The unit of our callouts, and of numbers typed for them."""
        return "in" if self.schema in _IMPERIAL else "mm"

    @property
    def sheet_unit(self) -> str:
        """The unit of numbers that somebody typed on the sheet."""
        return _SHEET_UNITS.get(self.schema) or self.unit

    def prints_plainly(self, value: float, angular: bool) -> bool:
        """Whether every FreeCAD prints this value as a bare decimal in `unit`, or in degrees."""
        if angular:
            return self.schema != _CIVIL
        return _SHEET_UNITS.get(self.schema) == self.unit and self.preferred_unit(value)[0] == self.unit

    def preferred_unit(self, value_mm: float) -> tuple[str, float]:
        """The unit that the schema picks for a length of this magnitude, and its size in mm."""
        usual = _usual_unit(self.schema) if _USUAL_MM[0] <= abs(value_mm) <= _USUAL_MM[1] else None
        return usual or _preferred_unit(self.schema, abs(value_mm))

    def printed_unit(self, value_mm: float) -> tuple[str, float]:
        """The unit in which this FreeCAD prints a numeric tolerance, and its size in mm."""
        unit = "m" if self.schema == 1 else self.sheet_unit
        preferred = self.preferred_unit(value_mm)
        return preferred if preferred[0] != unit and _prints_in_preferred_unit() else (unit, MM_PER_UNIT[unit])


def _preferred_unit(schema: int, value_mm: float) -> tuple[str, float]:
    _, factor, name = FreeCAD.Units.schemaTranslate(FreeCAD.Units.Quantity(value_mm, FreeCAD.Units.Length), schema)
    return "in" if name == '"' else name, factor


@cache
def _usual_unit(schema: int) -> tuple[str, float] | None:
    """Larger lengths never get a smaller unit, so one that holds at both ends of a range holds between them."""
    low, high = (_preferred_unit(schema, each) for each in _USUAL_MM)
    return low if low == high else None


def units_of(document: Document) -> Units:
    """From 1.0 on a document has its own schema, which the GUI adopts while the document is active."""
    schema = FreeCAD.Units.getSchema()
    on_screen = FreeCAD.GuiUp and document == FreeCAD.ActiveDocument and not document.Restoring
    ignored = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").GetBool("IgnoreProjectSchema")
    if hasattr(document, "UnitSystem") and not on_screen and not ignored:
        schema = document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem)
    return Units(schema, _decimal_sign())


def _decimal_sign() -> str:
    if FreeCAD.GuiUp:
        return "," if qt_core().QLocale().decimalPoint() == "," else "."
    # Loading Qt would take a fifth of a small check.
    half = FreeCAD.Units.Quantity(0.5)
    half.Format = {"Precision": 1, "NumberFormat": "f", "Denominator": 8}
    return "," if "," in half.UserString else "."


@cache
def _prints_in_preferred_unit() -> bool:
    """FreeCAD 1.1 prints ±0.05 as ± 50, having picked µm. Try it, since later versions may not."""
    active, schema = FreeCAD.ActiveDocument, FreeCAD.Units.getSchema()
    probe = FreeCAD.newDocument("Iso286Probe", hidden=True, temp=True)
    try:
        FreeCAD.Units.setSchema(0)
        dimension = probe.addObject("TechDraw::DrawViewDimension", "Dimension")
        dimension.FormatSpecOverTolerance = "%.3f"
        dimension.OverTolerance = 0.05
        return "50.000" in dimension.getText().replace(",", ".")
    finally:
        FreeCAD.closeDocument(probe.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)
        FreeCAD.Units.setSchema(schema)
