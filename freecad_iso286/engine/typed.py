"""Reading the text of a dimension that somebody typed by hand."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from .errors import ToleranceError
from .figures import figures_spec, take_limits
from .general_note import FRACTION
from .numbers import decimals_of
from .parser import try_parse as try_parse
from .phrases import TIMES, Phrase, is_stray, phrases
from .spec import Spec
from .tokens import SIGNS, UNITS, Cursor, keys, tokenize
from .zones import matches_class_somewhere

# The place where TechDraw prints the measured value, such as %.2f.
FIELD = re.compile(r"%[+-]?[0-9]*\.*[0-9]*[aefgrwAEFGRW]")
MAX_TEXT = 1000

_THREAD_LETTERS = ("M", "G", "Tr", "Rp", "Rc")
_REFERENCE = keys("ref reference réf référence referencia approx aprox ca circa 参考 ~ ≈")
_BASIC = keys("bsc basic ted")
_FILLERS = keys("typ typical - . , : ( ) [ ]")
_BEFORE_A_SIZE = keys("r sr cr s c t l sw dia") | _REFERENCE


class Parts(NamedTuple):
    """A dimension's text around its value. `value` is TechDraw's field, a typed-over number, or empty."""

    prefix: str
    value: str
    suffix: str

    @property
    def is_reference(self) -> bool:
        """Whether the value stands in brackets, or beside REF."""
        in_brackets = self.prefix.count("(") > self.prefix.count(")") and ")" in self.suffix
        return in_brackets or self._is_beside(_REFERENCE)

    @property
    def is_basic(self) -> bool:
        """Whether the text calls it theoretically exact."""
        return self._is_beside(_BASIC) or ("[" in self.prefix and self.suffix.strip() == "]")

    @property
    def is_thread(self) -> bool:
        """M%.0f, %.2f-20 UNC, or a thread that is typed in place of the value."""
        if self._symbol in _THREAD_LETTERS:
            return True
        if self.suffix.lstrip().startswith("-") and _phrases(self.suffix)[0].role == "thread":
            return True
        return not self.value and any(map(_is_thread, _phrases(self.prefix)))

    @property
    def is_chamfer(self) -> bool:
        behind = [token.key for token in tokenize(self.suffix[:20])]
        return self._symbol == "C" or (bool(behind) and behind[0] in TIMES and behind[2:3] == ["°"])

    @property
    def is_diameter(self) -> bool:
        return self._symbol == "⌀"

    @property
    def is_radius(self) -> bool:
        return self._symbol in ("R", "SR", "CR")

    @property
    def quantity(self) -> int:
        """The 4 of `4× ⌀8`, `4-⌀8`, `⌀8 (x4)` or `⌀8 4 PLACES`; otherwise 1."""
        return _quantity(self.prefix, self.suffix)

    def places(self, shown: float) -> int:
        """The decimal places that the value prints, where `shown` is the size in the sheet's unit; or `FRACTION`."""
        if not FIELD.fullmatch(self.value):
            return typed_places(self.value)
        _, point, digits = self.value[:-1].partition(".")
        precision, letter = min(int(digits.strip(".") or 0), 9) if point else 6, self.value[-1].lower()
        if letter == "f":
            return precision
        return decimals_of(float(f"{shown:.{precision}g}") if letter == "g" else round(shown, precision))

    @property
    def _symbol(self) -> str:
        return _last_token(self.prefix)

    def _is_beside(self, words: frozenset[str]) -> bool:
        before, behind = (
            [each.key for each in _phrases(text) if each.role != "count" and each.key not in _FILLERS | {"⌀", "r"}]
            for text in (self.prefix, self.suffix)
        )
        is_named = any(each.role == "size" and each.key in words for each in _phrases(self.suffix))
        return not is_named and not words.isdisjoint(before[-1:] + behind[:1])


class Reading(NamedTuple):
    """A tolerance as a reader of the sheet finds it.

    `doubtful` classes may as well be a thread, a radius or a count. `figures` are deviations, limits, min or max.
    `unreadable` is text that may change the tolerance and means nothing to us. `rest` is the text behind the value,
    less the tolerance.
    """

    classes: tuple[str, ...] = ()
    doubtful: bool = False
    figures: Spec | None = None
    envelope: bool = False
    unreadable: str = ""
    rest: str = ""

    @property
    def is_empty(self) -> bool:
        return not (self.classes or self.figures or self.unreadable)


@lru_cache(maxsize=1024)
def split_text(text: str, typed_over: bool = False) -> Parts:
    """Split a `FormatSpec`. With `typed_over`, TechDraw prints it as it is, so a field means nothing."""
    if not typed_over and (field := FIELD.search(text)):
        return Parts(text[: field.start()], field[0], text[field.end() :])
    for each in _phrases(text):
        is_symbol = each.key in _BEFORE_A_SIZE or each.role == "bound" or not (each.key.isalpha() or each.key in SIGNS)
        if not is_symbol or (each.role == "thread" and each.key != "r"):
            break
        number = next((token for token in tokenize(each.text) if token.kind == "number"), None)
        if number and each.role != "count":
            start = each.start + number.start
            with suppress(ToleranceError):
                if value := Cursor(text[start : start + 80], "in").value():
                    return Parts(text[:start], value.text, text[start + len(value.text) :])
            break
    return Parts(text, "", "")


def read_suffix(suffix: str, unit: str, size: float | None = None, *, confirmed: bool = False) -> Reading:
    """The tolerance directly behind a value, whatever follows. `confirmed` says that a doubtful class is one."""
    reading, used = _read_head(_phrases(suffix, unit), unit, size, confirmed)
    return reading._replace(rest=_without(suffix, used))


def read_text(
    parts: Parts, unit: str, size: float | None = None, stacked: Spec | None = None, confirmed: bool = False
) -> Reading:
    """All that a dimension's text says, with what TechDraw prints `stacked` behind it. `size` is in mm or degrees.

    >>> read_text(split_text("4× ⌀%.2w +21/0 µm THRU"), "mm", 25).figures.upper
    0.021
    >>> read_text(split_text("%.2w -1"), "mm", 30).unreadable
    '-1'
    """
    if len(parts.prefix + parts.suffix) > MAX_TEXT:
        return Reading(unreadable=(parts.prefix + parts.suffix)[:MAX_TEXT], rest=parts.suffix)
    limits, suffix = _typed_limits(parts, unit)
    before, behind = _phrases(parts.prefix, unit), _phrases(suffix, unit)
    reading, used = _read_head(behind, unit, size, confirmed)
    figures = reading.figures or limits
    if stacked and stacked.classes:
        classes = stacked.classes if reading.doubtful else reading.classes or stacked.classes
        unreadable = "" if classes == stacked.classes else stacked.tolerance_text
        reading = reading._replace(classes=classes, doubtful=False, unreadable=reading.unreadable or unreadable)
    elif stacked and figures and stacked[3:5] != figures[3:5]:
        reading = reading._replace(unreadable=f"{figures.tolerance_text} {stacked.tolerance_text}")
    figures = stacked if stacked and not stacked.classes else figures
    bound, prefix = leading_bound(parts.prefix)
    if bound and not (figures or reading.classes) and parts.value:
        figures, before = bound, _phrases(prefix, unit)
    late = [each for each in behind if each.role == "class" and each not in used and unit != "°"]
    reading, appended = _with_late_class(reading._replace(figures=figures), late, confirmed)
    if reading.classes[1:] and figures:
        reading = reading._replace(unreadable=figures.tolerance_text)
    left = [each for each in behind if each not in used + appended and not (reading.doubtful and each in late[-1:])]
    left = [each for each in left if not _is_unit_of_value(each, behind, unit)]
    strays = [each for each in (*before, *left) if is_stray(each) and (parts.value or each.role != "stray")]
    # A tolerance that cannot be read goes when another takes its place, but a stray number is the user's own text.
    figure_like = [
        each for each in left if each.role in ("figures", "bound") or (each.role == "stray" and each.key in SIGNS)
    ]
    unreadable = " ".join(filter(None, (reading.unreadable, *(each.text for each in strays))))
    return reading._replace(unreadable=unreadable, rest=_without(suffix, [*used, *appended, *figure_like]))


def typed_places(text: str) -> int:
    """The decimal places of a typed size, or `FRACTION`."""
    tokens = tokenize(text)
    if any(token.text == "/" for token in tokens):
        return FRACTION
    return max(
        (len(each.text.replace(",", ".").partition(".")[2]) for each in tokens if each.kind == "number"), default=0
    )


@lru_cache(maxsize=1024)
def beside_callout(prefix: str, suffix: str, unit: str) -> str:
    """What may change a callout's tolerance in the user's text around it. Numbers among words are left to the user."""
    behind = _phrases(suffix, unit)
    strays = [each for each in (*_phrases(prefix, unit), *behind) if is_stray(each)]
    return " ".join(each.text for each in strays if not each.key[0].isdigit() or each in behind[:1])


def leading_bound(prefix: str) -> tuple[Spec | None, str]:
    """The `max.` of `max. ⌀25`, and the prefix without it."""
    found = [each for each in _phrases(prefix) if each.key not in ("⌀", "r", "sr", "□")]
    if not found or found[-1].bound is None:
        return None, prefix
    return Spec(found[-1].bound), prefix[: found[-1].start] + prefix[found[-1].end :].lstrip()


def read_stacked(over: str, under: str, unit: str, size: float | None = None) -> Spec | None:
    """Read two literal tolerance texts: deviations, limits, or classes. An empty one is a deviation of 0.

    The upper deviation is the one on top, even where it is below the other.
    """
    over, under = (text.strip("() （）") for text in (over, under))
    alone = try_parse(over or under, unit, size)
    if alone and alone.classes:
        return try_parse("/".join(filter(None, (over, under))), unit, size)
    if alone and not under and alone.kind in ("deviations", "min", "max"):
        return alone
    for top, bottom in ((over, under), (under, over)):
        spec = try_parse(f"{top or 0}/{bottom or 0}", unit, size)
        if spec and spec.kind == "deviations" and spec.size is None:
            is_upside_down = _number(over) < _number(under)
            return spec._replace(upper=spec.lower, lower=spec.upper) if is_upside_down else spec
        if spec and spec.kind == "limits":
            return spec
    return None


@lru_cache(maxsize=1024)
def _quantity(prefix: str, suffix: str) -> int:
    return next((each.quantity for each in _phrases(prefix) + _phrases(suffix) if each.role == "count"), 1)


@lru_cache(maxsize=1024)
def _last_token(text: str) -> str:
    return "".join(token.text for token in tokenize(text[-MAX_TEXT:])[-1:])


def _number(text: str) -> float:
    value = Cursor(text).value("", *SIGNS)
    return value.number if value else 0.0


def _phrases(text: str, unit: str = "mm") -> tuple[Phrase, ...]:
    return phrases(text[:MAX_TEXT], unit)


def _is_thread(phrase: Phrase) -> bool:
    return phrase.role == "thread" or (phrase.key == "m" and phrase.role in ("size", "class"))


def _typed_limits(parts: Parts, unit: str) -> tuple[Spec | None, str]:
    """Two limits that are typed in place of the value, and the text behind them."""
    cursor = Cursor(parts.value + parts.suffix, unit)
    with suppress(ToleranceError):
        if not FIELD.match(parts.value) and (limits := take_limits(cursor)):
            return figures_spec(limits, unit), cursor.text[cursor.peek(-1).end :]
    return None, parts.suffix


def _read_head(found: Sequence[Phrase], unit: str, size: float | None, confirmed: bool) -> tuple[Reading, list[Phrase]]:
    """A class, figures and Ⓔ in this order, with no more than counts between them; and the phrases that say so."""
    head = [
        each for each in found if not (each.role == "count" or _is_filler(each) or _is_unit_of_value(each, found, unit))
    ]
    reading, used = Reading(), []
    if head and head[0].role == "class" and unit != "°":
        first = head.pop(0)
        reading = Reading(tuple(map(str, first.classes)), first.doubtful and not confirmed)
        used.append(first)
    if head and head[0].role in ("figures", "bound"):
        used.append(written := head.pop(0))
        try:
            figures = figures_spec(written.figures, unit, size) if written.figures else Spec(written.bound or "max")
        except ToleranceError:
            figures = None
        if (
            figures
            and written.figures
            and (figures.angular != (unit == "°") or (figures.kind == "limits" and not reading.classes))
        ):
            figures = None
        reading = reading._replace(figures=figures, unreadable="" if figures else written.text)
    if used and head and head[0].role == "envelope":
        reading, used = reading._replace(envelope=True), [*used, head[0]]
    return reading, used[1:] if reading.doubtful else used


def _with_late_class(reading: Reading, late: list[Phrase], confirmed: bool) -> tuple[Reading, list[Phrase]]:
    """FreeCAD's Hole/Shaft Fit appends its class to any text, even to another class. Its deviations give it away."""
    if not late:
        return reading, []
    names, figures = tuple(map(str, late[-1].classes)), reading.figures
    if figures and matches_class_somewhere(names[0], figures.upper, figures.lower):
        classes = names if reading.doubtful else reading.classes or names
        return reading._replace(classes=classes, doubtful=False), [
            *(each for each in late[:-1] if not each.doubtful),
            late[-1],
        ]
    if reading.classes or late[-1].doubtful:
        return reading, []
    return reading._replace(classes=names, doubtful=not confirmed), late[-1:] if confirmed else []


def _is_filler(phrase: Phrase) -> bool:
    return phrase.role == "word" and phrase.key in _FILLERS


def _is_unit_of_value(phrase: Phrase, found: Sequence[Phrase], unit: str) -> bool:
    return phrase.role == "unit" and phrase == found[0] and UNITS.get(phrase.key, phrase.key) == unit


def _without(text: str, dropped: Iterable[Phrase]) -> str:
    for each in sorted(set(dropped), key=lambda each: -each.start):
        text = text[: each.start].rstrip() + text[each.end :]
    return text
