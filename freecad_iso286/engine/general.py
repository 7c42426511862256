"""General tolerances of ISO 2768-1:1989 and ISO 2768-2:1989."""

from __future__ import annotations

from typing import Literal

from ..i18n import mark, tr
from .errors import ToleranceError, quoted
from .numbers import format_number
from .tables import Step, step_at, steps
from .zones import checked_size

EDITION = "1989"
SIZE_CLASSES = {"f": mark("fine"), "m": mark("medium"), "c": mark("coarse"), "v": mark("very coarse")}
GEOMETRY_CLASSES = ("H", "K", "L")

SizeKind = Literal["linear", "edge", "angle"]

SIZE_TABLES = {"linear": "iso2768_1_linear", "edge": "iso2768_1_broken_edges", "angle": "iso2768_1_angular_arcmin"}
GEOMETRY_TABLES = {
    "straightness": "iso2768_2_straightness_flatness",
    "flatness": "iso2768_2_straightness_flatness",
    "perpendicularity": "iso2768_2_perpendicularity",
    "symmetry": "iso2768_2_symmetry",
    "runout": "iso2768_2_runout",
}


def general_deviation_mm(size_mm: float, size_class: str, *, edge: bool = False) -> float:
    """The ± deviation of ISO 2768-1:1989 for a linear size, or for a broken edge (external radius, chamfer height).

    >>> general_deviation_mm(45, "m")
    0.3
    """
    return _size_cell(SIZE_TABLES["edge" if edge else "linear"], size_mm, size_class)


def general_deviation_arcmin(shorter_leg_mm: float, size_class: str) -> float:
    """The ± deviation of ISO 2768-1:1989 for an angle, in minutes of arc.

    >>> general_deviation_arcmin(40, "m")
    30.0
    """
    return _size_cell(SIZE_TABLES["angle"], shorter_leg_mm, size_class)


def general_geometric_mm(length_mm: float, geometry_class: str, characteristic: str) -> float:
    """The tolerance of ISO 2768-2:1989 for `straightness`, `flatness`, `perpendicularity`, `symmetry` or `runout`.

    >>> general_geometric_mm(45, "K", "flatness")
    0.2
    """
    if geometry_class not in GEOMETRY_CLASSES:
        raise ToleranceError(tr("ISO 2768-2 has the classes H, K and L, not {name}.", name=quoted(geometry_class)))
    if characteristic not in GEOMETRY_TABLES:
        raise ToleranceError(tr("ISO 2768-2 has no table for {name}.", name=quoted(characteristic)))
    return _cell(GEOMETRY_TABLES[characteristic], length_mm, geometry_class)


def class_steps(table: str, name: str) -> list[Step]:
    """The steps of a table in which a class has a value."""
    return [step for step in steps(table) if name in step.cells]


def _size_cell(table: str, size_mm: float, size_class: str) -> float:
    if size_class not in SIZE_CLASSES:
        raise ToleranceError(tr("ISO 2768-1 has the classes f, m, c and v, not {name}.", name=quoted(size_class)))
    return _cell(table, size_mm, size_class)


def _cell(table: str, size_mm: float, name: str) -> float:
    size_mm = checked_size(size_mm)
    step = step_at(table, size_mm)
    if step is None or name not in step.cells:
        covered = class_steps(table, name)
        values = {"name": name, "size": format_number(size_mm)}
        if size_mm <= covered[0].over_mm:
            message = mark("ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.")
            raise ToleranceError(tr(message, limit=format_number(covered[0].over_mm), **values))
        message = mark("ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.")
        raise ToleranceError(tr(message, limit=format_number(covered[-1].upto_mm), **values))
    return step.cells[name]
