"""Radial bearings: the sizes of deep groove ball bearings, the Normal class of ISO 492, and the usual seats."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Set
from functools import cache, lru_cache
from typing import NamedTuple

from ... import deferring
from ...i18n import mark, tr
from ..errors import ToleranceError, quoted
from ..numbers import format_number, plain_text
from ..tables import read_rows
from ..zones import Limits

TURNING = {"inner": mark("inner ring turns"), "outer": mark("outer ring turns"), "both": mark("load direction varies")}
LOADS = {
    "light": mark("light load"),
    "normal": mark("normal load"),
    "heavy": mark("heavy load"),
    "shock": mark("shock load"),
}

# The row of the housing table for each load, from light to shock.
_HOUSING_ROWS = {
    "inner": ("stationary", ("any",) * 4),
    "outer": ("rotating", ("light", "normal_or_heavy", "normal_or_heavy", "heavy_thin_wall_or_shock")),
    "both": ("indeterminate", ("light_or_normal", "normal_or_heavy", "normal_or_heavy", "heavy_shock")),
}
_NUMBER = deferring.pattern(
    r"(?<![0-9])(?<![0-9][.,x×])(61[89][/_][3-9]|6[0-9]{2,4}?)(?=(?:2RS|2RZ|2Z|0[0-9]{2})?(?![0-9]))"
)
_CLOSED = deferring.pattern(r"Z|RS|DD|VV|LL")
_OTHER_FORM = deferring.pattern(r"[ -]?K(?![A-Z])|/(?:[1-9]|22|28|32)(?![0-9A-Z])")


class Bearing(NamedTuple):
    """`designation` is empty for a bearing that is known only by its sizes."""

    designation: str
    bore_mm: float
    outside_mm: float
    width_mm: float

    @property
    def bore(self) -> Limits:
        return _limits(self.bore_mm, _step("iso492_normal_inner_ring", "d", self.bore_mm), "bore")

    @property
    def outside(self) -> Limits:
        return _limits(self.outside_mm, _step("iso492_normal_outer_ring", "D", self.outside_mm), "outside")

    @property
    def width(self) -> Limits:
        return _limits(self.width_mm, _step("iso492_normal_inner_ring", "d", self.bore_mm), "width")

    @property
    def sizes_text(self) -> str:
        return "×".join(map(format_number, self[1:]))


class Seats(NamedTuple):
    """Each side's classes: the recommended one, then those that serve too. Empty beyond the table."""

    shaft: tuple[str, ...]
    housing: tuple[str, ...]


def bearing(text: str) -> Bearing:
    """A deep groove ball bearing by its number, with its limits in the Normal class of ISO 492.

    >>> found = bearing("SKF 6205-2RS")
    >>> found.bore.min_mm, found.outside.min_mm, found.width.min_mm
    (24.99, 51.987, 14.88)
    """
    found = list(dict.fromkeys(bearings_named(text)))
    if len(found) != 1:
        raise ToleranceError(
            tr(
                "{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore "
                "of 3 to 100 mm, such as 6205.",
                text=quoted(text),
            )
        )
    return found[0]


def bearings_named(text: str) -> Iterator[Bearing]:
    """Those whose number is in a label. FreeCAD numbers a second `6205` as `6205001`."""
    text = plain_text(text[:200]).upper()
    for match in _NUMBER.finditer(text.replace("X", "x")):
        found = _catalogue().get(match[1].replace("_", "/"))
        if found and not _OTHER_FORM.match(text, match.end()):
            yield found


def bearings_of_size(bore_mm: float, outside_mm: float, width_mm: float) -> Bearing | None:
    return _by_size().get((round(bore_mm, 2), round(outside_mm, 2), round(width_mm, 2)))


def is_bearing_section(bores_mm: Set[float], outsides_mm: Set[float]) -> bool:
    """Whether any bearing has one of these bores and one of these outside diameters."""
    outsides = _outsides()
    if outsides.keys().isdisjoint(bores_mm):
        return False
    return any(not outsides_mm.isdisjoint(outsides.get(bore_mm, ())) for bore_mm in bores_mm)


def may_be_wider(found: Bearing, text: str) -> bool:
    """The table has open bearings. Thin miniature ones can be wider with shields or seals."""
    return "/" in found.designation and bool(_CLOSED.search(text.upper()))


@lru_cache(maxsize=1024)
def seat_classes(bore_mm: float, turning: str = "inner", load: str = "normal") -> Seats:
    """What makers recommend for a ball bearing on a solid steel shaft, in a housing of steel or cast iron.

    `turning` is the ring that turns against the load, and `load` a key of `LOADS`.

    >>> seat_classes(25)
    Seats(shaft=('k5', 'k6'), housing=('H7',))
    """
    for value, known in ((turning, TURNING), (load, LOADS)):
        if value not in known:
            raise ToleranceError(tr("{text} is not one of: {names}.", text=quoted(value), names=", ".join(known)))
    ring_load, by_load = _HOUSING_ROWS[turning]
    key = ring_load, by_load[list(LOADS).index(load)]
    housings = [
        row["housing_class"]
        for row in read_rows("bearing_housing_classes")
        if (row["outer_ring_load"], row["load"]) == key
    ]
    if turning == "outer":
        shafts = _shafts(bore_mm, "any_ring_must_slide") + _shafts(bore_mm, "any_ring_need_not_slide")
    else:
        shafts = (_shafts(bore_mm, "light") if load == "light" else []) or _shafts(bore_mm, "normal_or_heavy")
    return Seats(tuple(dict.fromkeys(shafts)), tuple(housings))


def _shafts(bore_mm: float, load: str) -> list[str]:
    return [
        name
        for row in read_rows("bearing_shaft_classes")
        if row["load"] == load and float(row["d_over_mm"]) < bore_mm <= float(row["d_upto_mm"] or math.inf)
        for name in (row["shaft_class"], *re.findall(r"[a-z]+[0-9]", row["other_makers"]))
    ]


@cache
def _catalogue() -> dict[str, Bearing]:
    found = {}
    for row in read_rows("bearings_deep_groove"):
        name = row["designation"]
        found[name] = Bearing(name, float(row["d_mm"]), float(row["D_mm"]), float(row["B_mm"]))
        if row["series"] in ("618", "619"):
            found["6" + name[2:].replace("/", "")] = found[name]
    return found


@cache
def _by_size() -> dict[tuple[float, float, float], Bearing]:
    return {each[1:]: each for each in _catalogue().values()}


@cache
def _outsides() -> dict[float, set[float]]:
    return {bore_mm: {each[1] for each in _by_size() if each[0] == bore_mm} for bore_mm, _, _ in _by_size()}


@cache
def _step(table: str, size: str, size_mm: float) -> dict[str, str]:
    rows = read_rows(table)
    if size_mm >= float(rows[0][size + "_over_mm"]):
        for row in rows:
            if size_mm <= float(row[size + "_upto_mm"]):
                return row
    raise ToleranceError(tr("The table of {name} has no size {size}.", name="ISO 492", size=format_number(size_mm)))


def _limits(size_mm: float, row: dict[str, str], name: str) -> Limits:
    return Limits(size_mm, float(row[name + "_upper_um"]), float(row[name + "_lower_um"]))
