"""The tolerance that a reader of the sheet finds on a dimension."""

from __future__ import annotations

from functools import lru_cache

from ...engine.figures import is_believable
from ...engine.spec import Spec
from ...engine.tokens import tokenize
from ...engine.typed import Reading, read_stacked, read_text
from ..pages.printing import Printing

__all__ = ["Reading", "read_printing"]


@lru_cache(maxsize=4096)
def read_printing(printing: Printing, unit: str, size: float | None = None, *, confirmed: bool = False) -> Reading:
    """`unit` is that of bare numbers, or `°`. `confirmed` takes a doubtful class such as M6 for a class.

    With the `size` that the dimension measures, a percentage is read, and figures that nobody means are not.
    """
    if size and not (printing.ArbitraryTolerances or printing.numeric):
        # Only figures depend on the size, and many dimensions share one text.
        unsized = read_printing(printing, unit, confirmed=confirmed)
        if not (unsized.figures or unsized.unreadable):
            return unsized
    stacked, unreadable = None, ""
    if numeric := printing.numeric:
        spec = Spec("deviations", upper=numeric[0], lower=numeric[1], angular=unit == "°")
        stacked, unreadable = (None, spec.tolerance_text) if size and not is_believable(spec, size) else (spec, "")
    elif _says_something(literal := " ".join(printing.literal).strip()):
        stacked = read_stacked(*printing.literal, unit, size)
        unreadable = "" if stacked else literal
    reading = read_text(printing.parts, unit, size, stacked, confirmed)
    return reading._replace(unreadable=unreadable or reading.unreadable)


def _says_something(text: str) -> bool:
    """Signs and zeros are what is left in the fields of a dimension that has no tolerance."""
    return any(token.text.strip("±+-()0.,") for token in tokenize(text[:200]))
