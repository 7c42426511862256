"""Reading, cleaning and printing numbers.

Results are floats rounded to nine decimals, so each is the float nearest to its exact decimal value
and compares equal to the same number typed by a user.
"""

from __future__ import annotations

import math
import re
import unicodedata

from .. import deferring
from ..i18n import tr
from .errors import ToleranceError, quoted

MM_PER_INCH = 25.4
MM_PER_UNIT = {"mm": 1.0, "µm": 0.001, "cm": 10.0, "m": 1000.0, "in": MM_PER_INCH}

_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
        **dict.fromkeys("\u2032\u2019\u00b4", "'"),
        **dict.fromkeys("\u2033\u201d", '"'),
        **dict.fromkeys("\u00ba\u02da", "°"),
        **dict.fromkeys("\u200b\ufeff\u200e\u200f\u2060"),
        "\u03bc": "µ",
        "\u2044": "/",
    }
)
_NUMBER = deferring.pattern(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_SPACED_THOUSANDS = deferring.pattern(r"(?<=[0-9]) (?=[0-9]{3}(?![0-9]))")


def exact(value: float) -> float:
    """Remove binary noise, and the sign of a zero: 25 + 0.021 becomes 25.021."""
    return 0.0 if value == 0 else round(value, 9) + 0.0


def snap(measured: float) -> float:
    """Clean a size that comes from geometry: 30.0000001 is 30, while 1.5875 stays."""
    for places, noise in ((3, 2e-5), (4, 3e-6)):
        rounded = round(measured, places)
        if abs(measured - rounded) < noise:
            return rounded + 0.0
    return round(measured, 6)


def plain_text(text: str) -> str:
    """Replace typographic minus signs, primes, full-width forms and odd spaces by what a keyboard gives."""
    text = text.translate(_LOOKALIKES)
    if not text.isascii():
        text = "".join(unicodedata.normalize("NFKC", c) if "\uff01" <= c <= "\uff5e" else c for c in text)
    return " ".join(text.split())


def parse_number(text: str) -> float:
    """Read one finite number, written with a decimal point or comma."""
    cleaned = _SPACED_THOUSANDS.sub("", re.sub(r"^([+-]) ", r"\1", plain_text(text[:100])))
    if len(text) <= 100 and _NUMBER.fullmatch(cleaned):
        value = float(cleaned.replace(",", "."))
        if math.isfinite(value):
            return value
    raise ToleranceError(tr("{text} is not a number.", text=quoted(text)))


def decimals_of(*values: float) -> int:
    """The fewest decimals that show every one of `values` in full."""
    return max([len(f"{value:.9f}".rstrip("0").partition(".")[2]) for value in values])


def format_number(value: float, decimals: int | None = None) -> str:
    """Print without an exponent; by default in full, with no trailing zeros."""
    if decimals is None:
        text = f"{value:.9f}".rstrip("0").rstrip(".")
        return "0" if text == "-0" else text
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def format_signed(value: float, decimals: int | None = None) -> str:
    """Print a deviation: with its sign, or as a bare 0."""
    text = format_number(value, decimals)
    if float(text) == 0:
        return "0"
    return text if value < 0 else "+" + text


def format_angle(degrees: float) -> str:
    """Print an angle as degrees, minutes and seconds where that is exact (`0°30'`), else as decimal degrees."""
    total = round(abs(degrees) * 3600)
    if abs(abs(degrees) * 3600 - total) > 1e-4:
        return format_number(round(degrees, 6)) + "°"
    whole, rest = divmod(total, 3600)
    minutes, seconds = divmod(rest, 60)
    text = f"{whole}°" + (f"{minutes}'" if rest else "") + (f'{seconds}"' if seconds else "")
    return "-" + text if degrees < 0 and total else text
