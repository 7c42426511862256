"""What Repair does, or leaves to the user."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..i18n import tr
from .table import Table


class Repair(NamedTuple):
    """`before` is what the sheet reads now, and `options` what it could read; None stands for leaving it.

    With one option the repair is automatic, with two the user must choose, and with none it needs other work.
    """

    name: str
    label: str
    before: str
    reason: str
    options: Sequence[str | None]

    @property
    def automatic(self) -> bool:
        return len(self.options) == 1


def repair_data(each: Repair) -> dict[str, Any]:
    after = each.options[0] if each.automatic else None
    return {"name": each.name, "before": each.before, "after": after, "repaired": each.automatic, "reason": each.reason}


def repairs_table(repairs: Sequence[Repair], choices: dict[str, int] | None = None) -> Table:
    rows = []
    for each in repairs:
        chosen = (choices or {}).get(each.name, 0 if each.automatic else None)
        after = None if chosen is None else each.options[chosen]
        left = tr("(yours to decide)") if each.options and chosen is None else tr("(left as it is)")
        rows.append((each.label, each.before, left if after is None else after, each.reason))
    return Table(tr("Repair"), (tr("Dimension"), tr("Before"), tr("After"), tr("Why")), rows)
