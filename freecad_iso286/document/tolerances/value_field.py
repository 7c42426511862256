"""The place in a callout where TechDraw prints the nominal, with the decimals and brackets that its user chose."""

from __future__ import annotations

import re

from ... import deferring
from ...engine.numbers import format_number
from ...report.callout import Callout, Notation

# Decimals and letter. With `f` TechDraw keeps trailing zeros, and with `w` it drops them.
_FIELD = deferring.pattern(r"%\.([0-9])([fw])")
DEFAULT = "%.3w"
# Rounding a nominal is harmless while it moves the limits by no more than this share of the tolerance.
HARMLESS_SHARE = 0.1


def own_field(value: str, callout: Callout) -> str:
    """What a new callout keeps of the dimension's own field: `20.00` stays so."""
    match = _FIELD.fullmatch(value)
    return f"%.{max(int(match[1]), callout.decimals)}f" if match and match[2] == "f" else ""


def decimals_in(text: str) -> int | None:
    match = _FIELD.search(text)
    return int(match[1]) if match else None


def formatted(callout: Callout, field: str, notation: Notation, slack: float) -> tuple[Callout, str]:
    """The callout with its nominal as `field` prints it, and the field with as many decimals as that needs.

    `slack` is how far the nominal may be rounded.
    """
    if (match := _FIELD.search(field)) is None:
        return callout, f"%.{max(3, callout.decimals)}w"
    number = re.match(r"[0-9]+(?:[.,][0-9]+)?", callout.nominal)
    if number is None:
        return callout, field
    value, places = float(number[0].replace(",", ".")), int(match[1])
    if abs(round(value, places) - value) > slack:
        places = max(places, callout.decimals)
    text = format_number(value, places) if match[2] == "f" else format_number(round(value, places))
    before, after = ("(", ")") if field.startswith("(") else ("", "")
    nominal = before + notation.local(text) + callout.nominal[number.end() :] + after
    return callout._replace(
        nominal=nominal, decimals=len(text.partition(".")[2])
    ), f"{before}%.{places}{match[2]}{after}"


def edited(now: str, written: str, field: str, prefix: str) -> tuple[str, str]:
    """The field after an edit of the text, and that text as it would be with the field unchanged.

    TechDraw's tools change the decimals, and its box Reference puts brackets around the field alone.
    """
    new, old = _FIELD.search(now), _FIELD.search(written)
    if new is None or old is None:
        return field, now
    was_bracketed = field.startswith("(")
    around = now[: new.start()][-1:] + now[new.end() :][:1]
    bracketed = around == "()" and (was_bracketed or now[: new.start()].count("(") > prefix.count("("))
    if (new[0], bracketed) == (old[0], was_bracketed):
        return field, now
    bare = new[0] if new[0] != old[0] else field.strip("()") or DEFAULT
    unchanged = f"({old[0]})" if was_bracketed else old[0]
    return f"({bare})" if bracketed else bare, now[: new.start() - bracketed] + unchanged + now[new.end() + bracketed :]
