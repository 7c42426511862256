"""A dimension with the tolerance that holds for it, as a record, a table and JSON data."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..engine.classes import Feature, parse_class, split_classes
from ..engine.errors import ToleranceError
from ..engine.numbers import exact, format_angle
from ..engine.spec import signed_angle
from ..engine.zones import Limits, class_limits
from ..i18n import mark, tr
from .table import Number, Table, number, signed

KINDS = {
    "linear": mark("linear size"),
    "edge": mark("broken edge"),
    "angle": mark("angle"),
    "reference": mark("reference"),
    "exact": mark("theoretically exact"),
    "thread": mark("thread"),
    "area": mark("area"),
}
SOURCES = {"class": mark("class"), "explicit": mark("explicit"), "general": mark("general"), "none": mark("none")}
FEATURES = {"hole": mark("hole"), "shaft": mark("shaft")}


class Effective(NamedTuple):
    """`value`, `upper` and `lower` are in mm, or in degrees where `angular`; None where they are not known.

    `source` is a key of `SOURCES`, and `kind` one of `KINDS`. `origin` says how the tolerance was written: `live`
    (by this workbench), `numeric`, `typed`, `feature` (on another dimension), `general` or empty.
    `tolerance_class` may be a pair, which has no
    deviations of its own. `note` names the general tolerance, or says why figures are missing.
    `thread` is like `M8x1`, and `thread_designation` like `M8×1-6H`.
    """

    name: str
    label: str
    page: str
    value: float | None
    angular: bool = False
    upper: float | None = None
    lower: float | None = None
    tolerance_class: str | None = None
    source: str = "none"
    origin: str = ""
    feature: Feature | None = None
    kind: str = "linear"
    quantity: int = 1
    callout: str = ""
    note: str = ""
    thread: str | None = None
    thread_designation: str = ""

    @property
    def limits(self) -> Limits | None:
        """For a length with both deviations."""
        if self.angular or self.value is None or self.upper is None or self.lower is None:
            return None
        return Limits(self.value, exact(self.upper * 1000), exact(self.lower * 1000), self.tolerance_class)

    def own_side(self) -> Effective:
        """A pair such as RC4 or H7/g6 on one part's hole or shaft gives that its own class."""
        classes = split_classes(self.tolerance_class)
        if len(classes) != 2 or self.note or not (self.feature and self.value):
            return self
        try:
            zone = class_limits(self.value, parse_class(classes[self.feature == "shaft"]))
        except ToleranceError as error:
            return self._replace(note=str(error))
        return self._replace(upper=zone.upper_mm, lower=zone.lower_mm, tolerance_class=zone.tolerance_class)


def dimension_data(each: Effective) -> dict[str, Any]:
    return {"class" if key == "tolerance_class" else key: value for key, value in each._asdict().items()}


def dimensions_table(found: Sequence[Effective]) -> Table:
    columns = (
        *(tr("Dimension"), tr("Page"), tr("Callout"), tr("Value"), tr("Upper"), tr("Lower")),
        *(tr("Source"), tr("Feature"), tr("Kind"), tr("Note")),
    )
    rows = [
        (
            each.label,
            each.page,
            each.callout,
            Number(each.value, format_angle(each.value)) if each.angular and each.value else number(each.value),
            *(Number(d, signed_angle(d)) if each.angular and d else signed(d) for d in (each.upper, each.lower)),
            tr(SOURCES[each.source]),
            tr(FEATURES[each.feature]) if each.feature else "",
            tr(KINDS[each.kind]),
            each.note,
        )
        for each in found
    ]
    return Table(tr("Dimensions"), columns, rows, [tr("Lengths are in mm.")])
