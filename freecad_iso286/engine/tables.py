"""The standards' tables, read from `data/` on first use."""

from __future__ import annotations

import csv
import math
from bisect import bisect_left
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Step(NamedTuple):
    """A size step: from over `over_mm` up to and including `upto_mm`. `cells` leaves out undefined ones."""

    over_mm: float
    upto_mm: float
    cells: dict[str, float]


def read_rows(name: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def steps(name: str) -> tuple[Step, ...]:
    return tuple(
        Step(
            float(row.pop("over_mm")),
            float(row.pop("upto_mm") or math.inf),
            {column: float(cell) for column, cell in row.items() if cell},
        )
        for row in read_rows(name)
    )


@cache
def upper_ends(name: str) -> tuple[float, ...]:
    return tuple(step.upto_mm for step in steps(name))


def step_at(name: str, size_mm: float) -> Step | None:
    """The step that holds `size_mm`, or None outside the table. A table's lowest size belongs to its first step."""
    table = steps(name)
    index = bisect_left(upper_ends(name), size_mm)
    return table[index] if index < len(table) and size_mm >= table[0].over_mm else None


def cell_at(name: str, size_mm: float, column: str) -> float | None:
    step = step_at(name, size_mm)
    return step.cells.get(column) if step else None
