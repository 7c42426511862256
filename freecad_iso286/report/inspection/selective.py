"""Size groups and pairs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...engine import Fit
from ...engine.inspection.readings import Readings
from ...engine.inspection.selective import Pairing, overall_clearance_um
from ...engine.inspection.verdicts import Remark
from ...engine.numbers import decimals_of, format_number, format_signed
from ...i18n import tr
from ..dimensions import FEATURES
from ..fits import fit_data
from ..table import Table, number, signed
from .lots import name_cell
from .remarks import findings_data


def groups_data(whole: Fit, groups: Sequence[Fit]) -> dict[str, Any]:
    smallest, largest = overall_clearance_um(groups)
    keys = "type", "min_clearance_um", "max_clearance_um", "hole", "shaft"
    return {
        "fit": whole.designation,
        "count": len(groups),
        "min_clearance_um": smallest,
        "max_clearance_um": largest,
        "groups": [{key: fit_data(each)[key] for key in keys} for each in groups],
    }


def groups_table(whole: Fit, groups: Sequence[Fit]) -> Table:
    sizes = [(each.hole.min_mm, each.hole.max_mm, each.shaft.min_mm, each.shaft.max_mm) for each in groups]
    needed = decimals_of(*(size for row in sizes for size in row))
    places = min(max(needed, 3), 4)
    rows = [
        (
            number(index),
            *(number(size, places) for size in row),
            *(signed(clearance, places - 3) for clearance in (each.min_clearance_um, each.max_clearance_um)),
        )
        for index, (each, row) in enumerate(zip(groups, sizes, strict=True), 1)
    ]
    low, high = (format_signed(limit, places - 3) for limit in overall_clearance_um(groups))
    notes = [
        tr(
            "Groups: {count}. Clearance: {low} to {high} µm; without sorting, {least} to {most} µm.",
            count=len(groups),
            low=low,
            high=high,
            least=format_signed(whole.min_clearance_um),
            most=format_signed(whole.max_clearance_um),
        )
    ]
    if needed > places:
        notes.append(tr("Sizes are shown to 0.1 µm."))
    if whole.hole.tolerance_um != whole.shaft.tolerance_um and groups[1:]:
        notes.append(tr("Hole and shaft have unequal tolerances, so the clearance changes from group to group."))
    columns = (
        *(tr("Group"), tr("Hole from (mm)"), tr("Hole to (mm)"), tr("Shaft from (mm)"), tr("Shaft to (mm)")),
        *(tr("Least clearance (µm)"), tr("Most clearance (µm)")),
    )
    return Table(f"{format_number(whole.hole.size_mm)} {whole.designation}", columns, rows, notes)


def pairing_data(found: Pairing, holes: Readings, shafts: Readings) -> dict[str, Any]:
    def left(side: Readings, positions: list[int]) -> list[dict[str, Any]]:
        return [{"part": str(side.names[index]), "size_mm": side.sizes[index]} for index in positions]

    return {
        "count": len(found.pairs),
        "pairs": [
            {
                "hole": str(holes.names[hole]),
                "shaft": str(shafts.names[shaft]),
                "hole_mm": holes.sizes[hole],
                "shaft_mm": shafts.sizes[shaft],
                "clearance_um": clearance_um,
            }
            for hole, shaft, clearance_um in found.pairs
        ],
        "holes_left": left(holes, found.holes_left),
        "shafts_left": left(shafts, found.shafts_left),
        "findings": findings_data(_remarks(holes, shafts)),
    }


def pairing_table(found: Pairing, holes: Readings, shafts: Readings) -> Table:
    """The pairs, then each part that is left over, in a row of its own."""
    places = min(4, max(3, decimals_of(*holes.sizes[:200], *shafts.sizes[:200])))
    entries: list[tuple[int | None, int | None, float | None]] = [*found.pairs]
    entries += [(hole, None, None) for hole in found.holes_left]
    entries += [(None, shaft, None) for shaft in found.shafts_left]
    rows = [
        (
            tr("left over") if clearance is None else number(index),
            *(
                cell
                for side, at in ((holes, hole), (shafts, shaft))
                for cell in (
                    (None, None) if at is None else (name_cell(side.names[at]), number(side.sizes[at], places))
                )
            ),
            signed(clearance, places - 3),
        )
        for index, (hole, shaft, clearance) in enumerate(entries, 1)
    ]
    notes = [
        tr(
            "Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.",
            count=len(found.pairs),
            holes=len(found.holes_left),
            shafts=len(found.shafts_left),
        )
    ]
    if any(side.total > len(side.sizes) for side in (holes, shafts)):
        notes.append(tr("A part with several readings is paired by their mean."))
    columns = tr("Pair"), tr("Hole"), tr("Hole (mm)"), tr("Shaft"), tr("Shaft (mm)"), tr("Clearance (µm)")
    return Table(tr("Pairs"), columns, rows, notes + [remark.message for remark in _remarks(holes, shafts)])


def _remarks(holes: Readings, shafts: Readings) -> list[Remark]:
    sides = ("hole", holes), ("shaft", shafts)
    return [Remark(code, f"{tr(FEATURES[name])}: {text}") for name, side in sides for code, text in side.remarks]
