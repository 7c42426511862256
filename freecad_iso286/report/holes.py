"""What a hole callout says around its size: `4×` before it, and `↧12 ⌴⌀11 ↧6.5` behind."""

from __future__ import annotations

import re

from .. import deferring
from ..engine.numbers import MM_PER_UNIT, format_number
from .callout import BROKEN, Notation

DEPTH, COUNTERBORE, COUNTERSINK = "↧", "⌴", "⌵"
# Like `BROKEN`, it stands on the sheet and is not translated.
THROUGH = "THRU"

_LENGTH = r"[0-9]*[.,]?[0-9]+(?: (?:mm|in)\b)?"
_ACROSS = rf"\s*[⌀Øø]?\s*{_LENGTH}"
_DEEP = r"(?i:deep|depth|dp|tief|prof\w*)\b\.?"
_OURS = deferring.pattern(
    rf"\s*(?:/?{DEPTH}\s*{_LENGTH}(?:/{THROUGH})?|{COUNTERBORE}{_ACROSS}|{COUNTERSINK}{_ACROSS}(?:\s*[x×X]\s*{_LENGTH}°)?"
    rf"|\?\? {BROKEN})"
)
_WORDED = deferring.pattern(
    rf"\s*(?:,\s+)?(?:(?:[x×X]\s*)?{_LENGTH}\s*{_DEEP}|\b{_DEEP}\s*{_LENGTH}|\b(?i:thru|through|durch)\b(?i: all)?)"
)
_COUNT = r"(?:[0-9]{1,4}\s*(?:[x×X]|(?i:holes|places|plcs?|pl)\b\.?)|[x×X]\s*[0-9]{1,4})"
_COUNT_BEFORE = deferring.pattern(rf"^\s*(?:{_COUNT}|[0-9]{{1,4}}\s*-)\s*")
_COUNT_BEHIND = deferring.pattern(rf"\s*\(\s*{_COUNT}\s*\)|\s+{_COUNT}\s*$")


def count_text(count: int) -> str:
    return f"{count}× " if count > 1 else ""


def depth_text(depth_mm: float | None, notation: Notation) -> str:
    return "" if depth_mm is None else f" {DEPTH}{_length(depth_mm, notation)}"


def thread_depth_text(thread_mm: float | None, hole_mm: float | None, notation: Notation) -> str:
    """The depth of the thread and, where the drill goes further, that of the hole.

    >>> thread_depth_text(12, 16, Notation())
    ' ↧12/↧16'
    """
    if thread_mm is None or thread_mm == hole_mm:
        return depth_text(hole_mm, notation)
    return f"{depth_text(thread_mm, notation)}/{depth_text(hole_mm, notation).strip() or THROUGH}"


def counterbore_text(diameter_mm: float, depth_mm: float, notation: Notation) -> str:
    return f" {COUNTERBORE}⌀{_length(diameter_mm, notation)}{depth_text(depth_mm, notation)}"


def countersink_text(diameter_mm: float, degrees: float, notation: Notation) -> str:
    return f" {COUNTERSINK}⌀{_length(diameter_mm, notation)}×{notation.local(format_number(degrees))}°"


def own_words(prefix: str, suffix: str, *, worded_too: bool = False) -> tuple[str, str]:
    """The texts around a size without counts, depths and recesses. `worded_too` also takes `10 deep` and `THRU`."""
    suffix = _OURS.sub("", suffix)
    suffix = _COUNT_BEHIND.sub("", _WORDED.sub("", suffix) if worded_too else suffix)
    return _COUNT_BEFORE.sub("", prefix), re.sub(r"\s*\(\s*\)", "", suffix)


def _length(size_mm: float, notation: Notation) -> str:
    shown = round(size_mm / MM_PER_UNIT[notation.unit], 4 if notation.unit == "in" else 3)
    return notation.local(format_number(shown)) + f" {notation.unit}" * notation.name_unit
