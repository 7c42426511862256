"""Retaining rings of the normal type and their grooves: DIN 471 for shafts, DIN 472 for bores."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from ..classes import Feature
from ..numbers import exact
from ..spec import deviations_text
from ..tables import read_rows
from ..zones import limits

STANDARDS = {"shaft": "DIN 471", "hole": "DIN 472"}
WIDEST_GROOVE_MM = 5.15

# How far from the size of its shaft or bore a ring may be modelled, as it is when it lies loose.
_SPRING = 0.13
_SAME_MM = 0.011


class Ring(NamedTuple):
    """A ring for a shaft or a bore (`side`) of `size_mm`. The tolerances are classes, or deviations in mm."""

    side: Feature
    size_mm: float
    thickness_mm: float
    groove_mm: float
    groove_tolerance: str
    groove_width_mm: float
    width_tolerance: str

    def could_be(self, seat_mm: float, thickness_mm: float) -> bool:
        """Whether a ring is modelled with these sizes: loose, in its groove, or spread to the nominal size."""
        sprung = (self.size_mm - seat_mm) * (1 if self.side == "shaft" else -1)
        is_as_thick = self.thickness_mm - 0.06 - _SAME_MM <= thickness_mm <= self.groove_width_mm + _SAME_MM
        return is_as_thick and -_SAME_MM <= sprung <= _SPRING * self.size_mm


@cache
def rings(side: Feature) -> tuple[Ring, ...]:
    return tuple(_ring(side, size_mm) for size_mm in _rows(side))


def ring(side: Feature, size_mm: float) -> Ring | None:
    """None where the standard has no such size.

    >>> ring("shaft", 25)[3:]
    (23.9, 'h12', 1.3, 'H13')
    """
    whole_mm = round(size_mm)
    return _ring(side, whole_mm) if abs(whole_mm - size_mm) < _SAME_MM and whole_mm in _rows(side) else None


@cache
def _rows(side: Feature) -> dict[float, dict[str, str]]:
    """By size, which is whole millimetres."""
    table, size = ("din471_rings", "shaft_mm") if side == "shaft" else ("din472_rings", "bore_mm")
    return {float(row[size]): row for row in read_rows(table)}


@cache
def _ring(side: Feature, size_mm: float) -> Ring:
    row = _rows(side)[size_mm]
    groove_mm, name = float(row["groove_diameter_mm"]), row["groove_diameter_class"]
    tolerance_mm = exact(float(row["groove_diameter_tolerance_um"]) / 1000)
    # Where the printed deviation is narrower than the class, it holds.
    if exact(limits(groove_mm, name).tolerance_um / 1000) != tolerance_mm:
        name = deviations_text(*((0, -tolerance_mm) if side == "shaft" else (tolerance_mm, 0)))
    thickness_mm, width_mm = float(row["ring_thickness_mm"]), float(row["groove_width_mm"])
    return Ring(side, float(size_mm), thickness_mm, groove_mm, name, width_mm, row["groove_width_class"])
