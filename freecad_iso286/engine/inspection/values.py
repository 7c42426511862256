"""Readings as they stand in cells."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...i18n import tr
from ..errors import ToleranceError, quoted
from ..numbers import MM_PER_UNIT, exact, format_number, parse_number, plain_text
from ..parser import DIAMETER_SIGNS
from ..typed import try_parse
from .verdicts import Requirement

NOT_MEASURED = frozenset(("", "-", "--", "–", "—", "?", "n/a", "#n/a", "na", "n.a."))

_START = re.compile(rf"[{DIAMETER_SIGNS}+ .,-]*[0-9]")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,'])\d{3}(?!\1)[.,]\d")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def value_of(text: str, unit: str, target: str) -> float | None:
    """A cell in the unit `target`, or None if it holds no such number. A bare number is in `unit`."""
    text = plain_text(text[:120])
    if not _START.match(text):
        return None
    if grouped := _GROUPED.match(text):
        text = text.replace(grouped[1], "", 1)
    try:
        return exact(parse_number(text) * MM_PER_UNIT.get(unit, 1) / MM_PER_UNIT.get(target, 1))
    except ToleranceError:
        spec = try_parse(text, unit)
    if spec is None or spec.kind != "size" or spec.size is None or spec.angular != (target == "°"):
        return None
    return exact(spec.size / MM_PER_UNIT.get(target, 1))


def read_reading(text: str, unit: str, requirement: Requirement, line: int, column: str) -> float:
    """One reading, in the unit of `requirement`. The error for a doubtful one names its place."""
    value = value_of(text, unit, requirement.unit)
    place = {"line": line, "column": quoted(column), "text": quoted(text)}
    if value is None:
        raise ToleranceError(tr("Line {line}, column {column}: {text} is not a reading.", **place))
    lowest, highest = requirement.believable
    if lowest <= value <= highest:
        return value
    if _THOUSANDS.match(text) and lowest <= value * 1000 <= highest:
        raise ToleranceError(
            tr("Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.", **place)
        )
    raise ToleranceError(
        tr(
            "Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.",
            size=f"{format_number(requirement.nominal or 0)} {requirement.unit}",
            **place,
        )
    )


def read_column(
    texts: Sequence[str], unit: str, requirement: Requirement, lines: Sequence[int], column: str
) -> tuple[list[float], bool]:
    """The readings of a column, with NaN where nothing was measured, and whether there is such a gap."""
    distinct = dict.fromkeys(texts)
    known = _bare_numbers(list(distinct), requirement) if unit == requirement.unit else None
    gaps = False
    if known is None:
        known = {}
        for line, text in zip(lines, texts, strict=True):
            if text not in known:
                missing = text.lower() in NOT_MEASURED
                gaps = gaps or missing
                known[text] = math.nan if missing else read_reading(text, unit, requirement, line, column)
    return list(map(known.__getitem__, texts)), gaps


def _bare_numbers(texts: list[str], requirement: Requirement) -> dict[str, float] | None:
    """The quick way, for a column of nothing but believable numbers of up to nine decimals."""
    joined = " ".join(texts).replace(",", ".")
    if joined.strip("0123456789. ") or max(map(len, texts), default=99) > 11:
        return None
    try:
        values = list(map(float, joined.split(" ")))
    except ValueError:
        return None
    lowest, highest = requirement.believable
    if len(values) != len(texts) or min(values) < lowest or max(values) > highest:
        return None
    return dict(zip(texts, values, strict=True))


def parse_uncertainty_mm(text: str) -> float:
    """Read `0.005`, `±0,005 mm` or `5 µm`. Nothing is 0."""
    value = value_of(text.strip().lstrip("±") or "0", "mm", "mm")
    if value is None or value < 0:
        raise ToleranceError(tr("{text} is no uncertainty. Write it like 0.005 or 5 µm.", text=quoted(text)))
    return value
