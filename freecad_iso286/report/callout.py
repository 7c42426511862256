"""The text of a toleranced dimension, in ISO notation."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ..engine.classes import Feature, join_classes, parse_class
from ..engine.errors import ToleranceError
from ..engine.numbers import MM_PER_INCH, MM_PER_UNIT, decimals_of, exact, format_angle, format_number, format_signed
from ..engine.spec import ENVELOPE, Spec, signed_angle
from ..engine.threads import Thread, parse_thread
from ..engine.zones import class_limits
from ..i18n import mark, tr

STYLES = {
    "class": mark("Class"),
    "class-deviations": mark("Class and deviations"),
    "class-limits": mark("Class and limits"),
    "deviations": mark("Deviations"),
    "limits": mark("Limits"),
}

# These stand on the sheet. They are not translated, so that a file does not change with its reader's language.
UNDEFINED, BROKEN, INVALID, MOVED = "UNDEFINED", "BROKEN", "INVALID", "MOVED"
# Behind a hole callout that measures no hole.
LOST = f" ?? {BROKEN}"


class Notation(NamedTuple):
    """How a drawing writes numbers. `unit` is `mm` or `in`; `name_unit` where its other dimensions use another."""

    unit: str = "mm"
    sign: str = "."
    name_unit: bool = False

    def local(self, text: str) -> str:
        return text.replace(".", self.sign)


class Callout(NamedTuple):
    """`before`, `nominal` and `after` make one line, and `over` and `under` are stacked behind it.

    `nominal` has at most `decimals` places; it is empty where two limits stand in for it.
    """

    before: str
    nominal: str
    decimals: int
    after: str
    over: str = ""
    under: str = ""

    @property
    def line(self) -> str:
        return self.before + self.nominal + self.after

    @property
    def text(self) -> str:
        """All of it on one line."""
        stacked = "/".join(filter(None, (self.over, self.under)))
        return self.line + (" " if stacked and self.nominal else "") + stacked


def deviations_at(spec: Spec, size: float) -> tuple[float | None, float | None]:
    """Upper and lower deviation in mm or degrees. A pair has no single ones, and min and max have one each."""
    if spec.kind == "class":
        return _class_deviations(spec.classes[0], size)
    if spec.kind == "deviations":
        return spec.upper, spec.lower
    if spec.kind == "limits":
        return exact(spec.upper - size), exact(spec.lower - size)
    return 0.0 if spec.kind == "max" else None, 0.0 if spec.kind == "min" else None


@lru_cache(maxsize=1024)
def _class_deviations(name: str, size: float) -> tuple[float, float]:
    found = class_limits(size, parse_class(name))
    return found.upper_mm, found.lower_mm


def compose(
    spec: Spec,
    size: float,
    style: str,
    notation: Notation,
    prefix: str = "",
    suffix: str = "",
    *,
    stacked: bool = False,
) -> Callout:
    """The callout of `spec` at `size` (mm or degrees) between the user's own `prefix` and `suffix`.

    `stacked` puts a pair's hole class over its shaft class. Raises where a class is undefined, or a thread
    does not fit the size.

    >>> compose(Spec("class", classes=("H7",)), 25, "class-deviations", Notation(), "⌀")
    Callout(before='⌀', nominal='25', decimals=0, after=' H7', over='+0.021', under='0')
    """
    if spec.kind == "thread":
        require_fitting(parse_thread(spec.thread), None, size)
        return Callout(prefix, "", 0, _thread_text(spec, notation) + suffix)
    if spec.kind == "size":
        return plain(size, spec.angular, notation, prefix, suffix)
    tail = (f" {ENVELOPE}" if spec.envelope else "") + suffix
    if spec.kind == "pair":
        return _pair(spec, size, style, notation, prefix, tail, stacked)
    upper, lower = deviations_at(spec, size)
    if upper is None or lower is None:
        return plain(size, spec.angular, notation, prefix, f" {spec.kind}{tail}")
    name = f" {spec.classes[0]}" if spec.classes and style.startswith("class") else ""
    if name and style == "class":
        return plain(size, False, notation, prefix, name + tail)
    as_limits = style.endswith("limits")
    shown, first, second = _figures(size, upper, lower, spec, notation, as_limits)
    callout = _nominal(shown, spec.angular, notation, prefix)
    values = "/".join(filter(None, (first, second)))
    # TechDraw stacks only at the very end, so text that follows the tolerance needs it on one line.
    one_line = not second or bool(tail.strip())
    if as_limits and not name:
        unit = f" {notation.unit}" if notation.name_unit and not spec.angular else ""
        if one_line:
            return Callout(prefix, "", 0, values + unit + tail)
        return Callout(prefix, "", 0, "", first + unit, second + unit)
    if one_line:
        return callout._replace(after=f"{name} ({values}){tail}" if name else f" {values}{tail}")
    return callout._replace(after=name, over=first, under=second)


def fault(spec: Spec, size: float | None, word: str, notation: Notation, prefix: str = "", suffix: str = "") -> Callout:
    """A callout that cannot be mistaken for a sound one."""
    if spec.kind == "thread":
        return Callout(prefix, "", 0, f"{_thread_text(spec, notation)} ?? {word}{suffix}")
    after = f"{' ' + join_classes(spec.classes) if spec.classes else ''} ?? {word}{suffix}"
    return Callout(prefix, "", 0, "??" + after) if size is None else plain(size, spec.angular, notation, prefix, after)


def require_fitting(thread: Thread, side: Feature | None, size: float) -> None:
    if thread.fits(side, size):
        return
    hole, shaft = (format_number(round(each, 2)) for each in (thread.major_mm - thread.pitch_mm, thread.major_mm))
    message = tr(
        "{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.",
        name=thread.printed, hole=hole, shaft=shaft, size=format_number(round(size, 4)),
    )  # fmt: skip
    raise ToleranceError(message)


def _thread_text(spec: Spec, notation: Notation) -> str:
    return notation.local(parse_thread(spec.thread).printed)


def plain(size: float, angular: bool, notation: Notation, prefix: str, after: str) -> Callout:
    """The nominal between two texts."""
    shown = _shown_size(size, "°" if angular else notation.unit, 4)
    return _nominal(shown, angular, notation, prefix)._replace(after=after)


def _nominal(shown: float, angular: bool, notation: Notation, prefix: str) -> Callout:
    unit = "°" if angular else f" {notation.unit}" if notation.name_unit else ""
    return Callout(prefix, notation.local(format_number(shown)) + unit, decimals_of(shown), "")


def figures_at(spec: Spec, size: float, notation: Notation, as_limits: bool) -> tuple[str, str]:
    """The upper and lower deviation, or limit, of one class."""
    zone = class_limits(size, parse_class(spec.classes[0]))
    _, first, second = _figures(size, zone.upper_mm, zone.lower_mm, spec, notation, as_limits)
    return (first, second) if second else ("+" + first[1:], "-" + first[1:])


def _pair(spec: Spec, size: float, style: str, notation: Notation, prefix: str, tail: str, stacked: bool) -> Callout:
    lines = []
    for name in spec.classes:
        values = figures_at(Spec("class", classes=(name,)), size, notation, style.endswith("limits"))
        lines.append(name if style == "class" else f"{name} ({'/'.join(values)})")
    callout = plain(size, False, notation, prefix, "")
    if style == "class" and parse_class(spec.classes[0]).is_inch:
        return callout._replace(after=f" {join_classes(spec.classes)}{tail}")
    if (stacked or style != "class") and not tail.strip():
        return callout._replace(over=lines[0], under=lines[1])
    return callout._replace(after=" " + ("/" if style == "class" else " / ").join(lines) + tail)


def _shown_size(size: float, unit: str, fallback_places: int) -> float:
    """The size in `unit`: in full if it ends, else (a diagonal, 25 mm in inches) to `fallback_places`."""
    value = exact(size / MM_PER_UNIT.get(unit, 1))
    sixty_fourths = unit != "°" and exact(size / MM_PER_INCH * 64).is_integer()
    return value if decimals_of(value) <= 5 or sixty_fourths else round(value, fallback_places)


def _figures(
    size: float, upper: float, lower: float, spec: Spec, notation: Notation, as_limits: bool
) -> tuple[float, str, str]:
    """The nominal as shown, and the upper and lower text. The lower is empty for a ± tolerance."""
    unit = "°" if spec.angular else notation.unit
    factor = MM_PER_UNIT.get(unit, 1)
    high, low = exact(upper / factor), exact(lower / factor)
    is_iso = any(not parse_class(name).is_inch for name in spec.classes)
    if unit == "in" and (is_iso or decimals_of(high, low) > 5):
        shown = _shown_size(size, unit, 4)
        top, bottom = _inward((size + upper) / factor, (size + lower) / factor)
        high, low = exact(top - shown), exact(bottom - shown)
        places = max(4, decimals_of(high, low))
    else:
        shown = _shown_size(size, unit, 5 if unit == "in" else 4)
        places = max((4 if unit == "in" else 3) if spec.classes else 0, decimals_of(high, low))
    if as_limits:
        both = exact(shown + high), exact(shown + low)
        places = max(places, decimals_of(*both))
        texts = [format_angle(limit) if spec.angular else format_number(limit, places) for limit in both]
    elif high == -low:
        texts = ["±" + (format_angle(high) if spec.angular else format_number(high, places)), ""]
    else:
        texts = [signed_angle(each) if spec.angular else format_signed(each, places) for each in (high, low)]
    return shown, notation.local(texts[0]), notation.local(texts[1])


def _inward(top: float, bottom: float) -> tuple[float, float]:
    """Round two limits towards each other, to four decimals or as many more as keep 70% of the zone."""
    for places in range(4, 10):
        scale = 10**places
        high, low = math.floor(round(top * scale, 6)) / scale, math.ceil(round(bottom * scale, 6)) / scale
        if high - low >= 0.7 * (top - bottom):
            break
    return high, low
