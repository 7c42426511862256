"""The end floats that the assembly check offers, as a table and as JSON data."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...engine.chains.analysis import Analysis
from ...engine.chains.model import incomplete_text
from ...i18n import tr
from ..table import Table, number
from . import data, tables


class EndFloat(NamedTuple):
    """`times` stacks of these `parts` are alike. `found` is for the document layer and the 3D view."""

    parts: tuple[str, ...]
    times: int
    analysis: Analysis
    found: Any = None


def floats_table(floats: Sequence[EndFloat]) -> Table:
    columns = tr("Qty"), tr("Parts"), tr("Minimum (mm)"), tr("Maximum (mm)"), tr("Note")
    rows = []
    for each in floats:
        gap = each.analysis.worst_case
        note = incomplete_text(each.analysis.chain) if gap is None else tr("It may be clamped.") * (gap.min_mm < 0)
        ends = (number(end, tables.places(each.analysis)) for end in gap or (None, None))
        rows.append((number(each.times), " → ".join(each.parts), *ends, note))
    return Table(tr("End floats"), columns, rows)


def float_data(each: EndFloat) -> dict[str, Any]:
    return {"parts": list(each.parts), "count": each.times, **data.chain_data(each.analysis)}
