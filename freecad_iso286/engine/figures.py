"""The parts of a written tolerance, and what its figures come to at a size."""

from __future__ import annotations

from typing import NamedTuple

from ..i18n import tr
from . import inch_fits
from .classes import GRADES, INCH_KINDS, ToleranceClass, inch_sides, parse_class
from .errors import ToleranceError, quoted
from .numbers import MM_PER_INCH, MM_PER_UNIT, exact, format_number
from .rules import MAX_SIZE_MM, derive
from .spec import Kind, Spec, deviations_text
from .tokens import Cursor, Value, keys

MAX_WORDS = keys(
    "max maxi maximum maximal máximo máxima massimo maks maksimum azami höchstens höchstmaß größtmaß макс"
    " 以下 最大 不大于 ≤ ⩽ ≦ <"
)
MIN_WORDS = keys(
    "min mini minimum minimal mínimo mínima asgari mind mindestens mindestmaß kleinstmaß мин 以上 最小 不小于 ≥ ⩾ ≧ >"
)

_FACTORS = {**MM_PER_UNIT, "thou": MM_PER_INCH / 1000, "°": 1.0}


class SizeNeededError(ToleranceError):
    """A tolerance that can only be read at a size."""


class Figures(NamedTuple):
    """Two `deviations` or two `limits`, as they were written."""

    kind: Kind
    first: Value
    second: Value


def take_class(cursor: Cursor) -> tuple[ToleranceClass, ...]:
    """One class, or both sides of an inch fit. Raises where a letter and a number are no class."""
    letter, grade = cursor.token, cursor.peek(1)
    if letter.kind != "word" or len(letter.text) > 2 or not letter.text.isascii() or not grade.is_whole:
        return ()
    cursor.advance(2)
    if letter.text.upper() not in INCH_KINDS:
        return (parse_class(letter.text + grade.text),)
    sides = inch_sides(letter.text + grade.text)
    side = cursor.take("hole", "shaft")
    return (sides[side.key == "shaft"],) if side else sides


def take_classes(cursor: Cursor) -> tuple[tuple[ToleranceClass, ...], list[Figures | None]]:
    """A class or a pair, and the figures that stand behind each: `H7`, `H7-g6`, `H7 (+0.021/0) / g6`."""
    classes = take_class(cursor)
    figures = [take_figures(cursor) or take_limits(cursor)] if classes else []
    if len(classes) == 1 and (second := cursor.attempt(_take_second_class)):
        return classes + second, [*figures, take_figures(cursor) or take_limits(cursor)]
    return classes, figures


def _take_second_class(cursor: Cursor) -> tuple[ToleranceClass, ...]:
    # The x10 of H7x10 is a depth.
    joined = cursor.take("/", "\\", "-")
    is_depth = not joined and cursor.token.key == "x"
    return () if is_depth else take_class(cursor)


def take_figures(cursor: Cursor) -> Figures | None:
    """Deviations, with or without brackets: `±0.1`, `+0.2/0`, `(+0.2) (0)`."""
    return cursor.attempt(_take_figures)


def _take_figures(cursor: Cursor) -> Figures | None:
    opened = cursor.take("(")
    if first := cursor.value("±"):
        second: Value | None = first._replace(number=-first.number)
    elif first := _take_deviation(cursor):
        cursor.take("/", ";", ",") or (opened and cursor.take(")") and cursor.take("("))
        second = _take_deviation(cursor)
    if first is None or second is None:
        return None
    if opened and not cursor.take(")"):
        return None
    return Figures("deviations", first, second)


def _take_deviation(cursor: Cursor) -> Value | None:
    return cursor.attempt(lambda _: value if (value := cursor.value("+", "-", "")) and _is_deviation(value) else None)


def _is_deviation(value: Value) -> bool:
    return bool(value.sign) or value.number == 0


def take_limits(cursor: Cursor) -> Figures | None:
    """Two limits of size, with or without brackets: `25.021/25`, `25.000-25.021`, `24.9 to 25.1`."""
    return cursor.attempt(_take_limits)


def _take_limits(cursor: Cursor) -> Figures | None:
    opened, first = cursor.take("("), cursor.value()
    # In `20 -0.1` the dash is a sign.
    is_sign = cursor.token.text == "-" and cursor.token.spaced and not cursor.peek(1).spaced
    joint = None if is_sign else cursor.take("/", "…", "-", "~", "to", "bis")
    cursor.take("⌀")
    second = cursor.value()
    if not (first and joint and second) or (opened and not cursor.take(")")):
        return None
    return (
        None if joint.text == "-" and not _are_near(first.number, second.number) else Figures("limits", first, second)
    )


def _are_near(first: float, second: float) -> bool:
    return min(first, second) > max(first, second) / 2


def take_bound(cursor: Cursor) -> Kind | None:
    """`max`, `mín.` or `≤`."""
    word = cursor.take_from(MAX_WORDS) or cursor.take_from(MIN_WORDS)
    if word and not cursor.token.spaced:
        cursor.take(".")
    return word and ("max" if word.key in MAX_WORDS else "min")


def take_envelope(cursor: Cursor) -> bool:
    bracketed = [cursor.peek(index).text for index in range(3)] == ["(", "E", ")"]
    return bool(cursor.advance(3) if bracketed else cursor.take("Ⓔ"))


def converted(value: Value, unit: str, size: float | None = None) -> float:
    """In mm or degrees. `unit` holds where the value has none, and `size` is what a percentage counts from."""
    unit = value.unit or unit
    if unit == "%" and size is not None:
        return exact(value.number * size / 100)
    if unit == "%":
        raise SizeNeededError(tr("{text} has no size. Write it like 25 H7.", text=quoted(value.text)))
    if value.is_fraction and not value.unit and unit not in ("in", "°"):
        raise ToleranceError(tr("Give {text} its unit.", text=quoted(value.text)))
    number = value.number * _FACTORS[unit]
    if abs(number) > 1e9:
        raise ToleranceError(tr("Numbers above {limit} are refused.", limit=format_number(1e9)))
    return exact(number)


def figures_spec(figures: Figures, unit: str, size: float | None = None) -> Spec:
    """Figures in mm or degrees. A unit on one covers the other. With a `size`, those that nobody means are refused."""
    kind, first, second = figures
    text = first.text if first.sign == "±" else f"{first.text}/{second.text}".replace(" ", "")
    own = second.unit or first.unit
    if first.unit and (first.unit == "°") != (own == "°"):
        raise ToleranceError(tr("A length and an angle cannot be mixed in one tolerance."))
    a, b = (converted(each, own or unit, size) for each in (first, second))
    spec = Spec(kind, upper=max(a, b), lower=min(a, b), angular=own == "°" or (unit == "°" and own in (None, "%")))
    if a == b:
        raise ToleranceError(tr("The two limits in {text} are equal, which leaves no tolerance.", text=quoted(text)))
    # "0.2/0.1" is more likely two deviations whose signs were left out than a size that may halve.
    if kind == "limits" and not _are_near(a, b):
        raise ToleranceError(tr("Give the deviations in {text} their signs, as in +0.2/-0.1.", text=quoted(text)))
    if kind == "deviations" and a < b and a * b > 0:
        upper, lower = (each.text.replace(" ", "") for each in (first, second))
        raise ToleranceError(
            tr("The upper deviation comes first, but {upper} is below {lower}.", upper=upper, lower=lower)
        )
    # ±30 on an angle has lost its minute sign.
    if size and spec.angular and kind == "deviations" and not own and max(abs(a), abs(b)) >= 15:
        raise ToleranceError(tr("Give {text} its unit.", text=quoted(text)))
    if size and not is_believable(spec, size, has_unit=bool(own)):
        if size + spec.lower <= 0:
            raise ToleranceError(tr("The lower limit would not be above 0. Deviations are in {unit}.", unit=unit))
        raise too_much(text, size, unit)
    return spec


def too_much(text: str, size_mm: float, unit: str) -> ToleranceError:
    return ToleranceError(
        tr(
            "{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.",
            text=quoted(text),
            size=format_number(round(size_mm, 4)),
            unit=unit,
        )
    )


def is_believable(spec: Spec, size_mm: float, has_unit: bool = False) -> bool:
    """False for deviations that were meant in a smaller unit: -7/-20 on 25, or the +46/0 of H7 on 200."""
    reach = max(abs(spec.upper), abs(spec.lower))
    if spec.kind != "deviations" or spec.angular or reach <= max(3, 0.05 * size_mm):
        return True
    if has_unit:
        return reach <= 0.5 * size_mm
    usual = (ToleranceClass(letter, grade) for letter in "H h js g f e k m n p".split() for grade in GRADES[6:13])
    return reach <= 0.25 * size_mm and all(_deviations_um(size_mm, cls) != (spec.upper, spec.lower) for cls in usual)


def require_agreement(cls: ToleranceClass, stated: Spec, size_mm: float, inch: bool) -> None:
    """Figures beside a class must be its own, but for rounding to whole micrometres or to 0.0001 in."""
    zone = _deviations_um(size_mm, cls)
    if zone is None:
        return
    origin = size_mm if stated.kind == "limits" else 0
    upper, lower = exact(stated.upper - origin), exact(stated.lower - origin)
    if max(abs(upper * 1000 - zone[0]), abs(lower * 1000 - zone[1])) > (2.55 if inch else 0.51):
        raise ToleranceError(
            tr(
                "{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.",
                name=cls,
                size=format_number(size_mm),
                right=deviations_text(exact(zone[0] / 1000), exact(zone[1] / 1000)),
                wrong=deviations_text(upper, lower),
            )
        )


def _deviations_um(size_mm: float, cls: ToleranceClass) -> tuple[float, float] | None:
    if cls.is_inch:
        return inch_fits.inch_deviations_um(size_mm, cls)
    derived = derive(size_mm, cls) if 0 < size_mm <= MAX_SIZE_MM else None
    return derived[:2] if derived else None
