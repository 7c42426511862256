"""Reading the text of a dimension that somebody typed by hand."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from .classes import ToleranceClass, parse_class
from .errors import ToleranceError
from .numbers import plain_text
from .parser import DIAMETER_SIGNS, parse
from .spec import Spec

# The place where TechDraw prints the measured value, such as %.2f.
FIELD = re.compile(r"%[+-]?[0-9]*\.*[0-9]*[aefgrwAEFGRW]")

_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_COUNT = r"([0-9]{1,4})\s*[x×X]"
_TYPED_OVER = re.compile(
    rf"(\s*\(?\s*(?:{_COUNT}\s*(?=[{DIAMETER_SIGNS}R]|\s))?\s*(?:S?[{DIAMETER_SIGNS}R])?\s*)"
    rf"""((?:[0-9]+[ -])?[0-9]+/[0-9]+\s*(?:"|in\b)|{_NUMBER}(?:\s*(?:mm\b|in\b|"|°))?)"""
)
_CLASS = r"[A-Za-z]{1,2}[0-9]{1,2}"
_CLASSES = re.compile(
    rf"\s*(?:mm\s+)?(?P<open>\()?(?P<classes>{_CLASS}(?:\s*[/\-]\s*{_CLASS})?)(?(open)\))(?![\w×/]|[.,-][0-9])"
)
_VALUE = rf"""{_NUMBER}(?:\s*(?:°(?:\s*{_NUMBER}['′])?|['′]|mm\b|in\b|µm\b|"))?"""
_DEVIATION = rf"(?:[+\-−–]\s*{_VALUE}|0(?:[.,]0+)?(?![0-9.,]))"
_FIGURES = re.compile(
    rf"\s*(?P<open>\()?\s*(?P<figures>(?:±|\+\s*/?\s*[-−])\s*{_VALUE}|{_DEVIATION}\s*/?\s*{_DEVIATION}"
    r"|(?i:min|max)\b\.?)\s*?(?(open)\))"
)
_STRAY_FIGURES = re.compile(
    rf"(?P<words>[^0-9]*?)\s*(?P<open>\()?(?=±|\+\s*/?\s*[-−]|\+[0-9]|\+\s*[0-9]*[.,][0-9]|[-−–]\s*0?[.,][0-9])"
    rf"(?P<figures>(?:±|\+\s*/?\s*[-−]|[+\-−–])\s*{_VALUE}%?(?:\s*/?\s*{_DEVIATION})?)(?(open)\))"
)
_CLOSING_CLASS = re.compile(rf"\s({_CLASS})\s*$")
_LEADING_BOUND = re.compile(rf"\b((?i:min|max))\.?\s*(?=[{DIAMETER_SIGNS}R]?\s*$)")
_ENVELOPE = re.compile(r"\s*Ⓔ")
_THREAD_WORDS = re.compile(r"(?i)\s*(?:[x×]\s*[0-9]+[.,][0-9]|-\s*[4-8][HG]|thread|tap|gewinde|rosca|filet|CB\b|CSK\b)")
_THREAD_PREFIX = re.compile(r"(?:^|[^A-Za-z])(?:M|G|Tr|Rp|Rc)\s*$")
# Letters that also start a thread, a radius or a count, with the grades in which they are used for fits.
_TWO_MEANINGS = {"M": range(5, 9), "R": range(5, 9), "x": range(6, 11), "X": range(6, 11)}


class Parts(NamedTuple):
    """A dimension's text around its value. `value` is TechDraw's field, a typed-over number, or empty."""

    prefix: str
    value: str
    suffix: str

    @property
    def is_reference(self) -> bool:
        """Whether the value stands in brackets."""
        return self.prefix.count("(") > self.prefix.count(")") and ")" in self.suffix

    @property
    def is_thread(self) -> bool:
        return bool(_THREAD_PREFIX.search(self.prefix))

    @property
    def is_chamfer(self) -> bool:
        return bool(re.match(r"\s*[x×X]\s*[0-9]+\s*[°º]", self.suffix) or re.search(r"(?:^|\W)C\s*$", self.prefix))

    @property
    def is_diameter(self) -> bool:
        return self.prefix.rstrip().endswith(tuple(DIAMETER_SIGNS))

    @property
    def is_radius(self) -> bool:
        return self.prefix.rstrip().rpartition(" ")[2] in ("R", "SR")

    @property
    def quantity(self) -> int:
        """The 4 of `4× ⌀8`, `⌀8 (4x)` or `⌀8 (x4)`; otherwise 1."""
        match = re.match(rf"\s*{_COUNT}", self.prefix) or re.search(
            rf"(?:^\s|\()\s*{_COUNT}(?=\s*\)|\s*$|\s+[A-Z])|[(\s][x×]\s*([0-9]{{1,4}})\s*\)", self.suffix
        )
        return max(1, int(next(filter(None, match.groups())))) if match else 1


class Typed(NamedTuple):
    """What follows a value: `classes`, then `figures` (deviations, min or max), then the `rest`.

    `doubtful` classes may as well be a thread, a radius or a count; they stay in the rest.
    """

    classes: tuple[str, ...]
    doubtful: bool
    figures: Spec | None
    envelope: bool
    rest: str


@lru_cache(maxsize=1024)
def split_text(text: str, typed_over: bool = False) -> Parts:
    """Split a `FormatSpec`. With `typed_over`, TechDraw prints it as it is, so a field means nothing."""
    if not typed_over and (field := FIELD.search(text)):
        return Parts(text[: field.start()], field[0], text[field.end() :])
    if match := _TYPED_OVER.match(text):
        return Parts(match[1], match[3], text[match.end() :])
    return Parts(text, "", "")


def read_suffix(suffix: str, unit: str, *, confirmed: bool = False) -> Typed:
    """Read a tolerance from the text behind a value. `confirmed` says that a doubtful class is known to be one."""
    classes: tuple[str, ...] = ()
    rest = suffix
    if unit != "°" and (match := _CLASSES.match(suffix)):
        behind = suffix[match.end() :]
        classes, doubtful = _judge(match["classes"], behind, bool(match["open"]))
        if doubtful and not confirmed:
            return Typed(classes, True, read_suffix(behind, unit).figures, False, suffix)
        rest = behind if classes else suffix
    figures = None
    if (match := _FIGURES.match(rest)) and (figures := try_parse(match["figures"], unit)):
        rest = rest[match.end() :]
    envelope = _ENVELOPE.match(rest) if classes or figures else None
    return Typed(classes, False, figures, bool(envelope), rest[envelope.end() :] if envelope else rest)


def stray_figures(rest: str) -> tuple[str, str]:
    """Deviations that `read_suffix` left in the `rest` although no other number owns them, and the rest less those."""
    match = _STRAY_FIGURES.match(rest)
    return (match["figures"], match["words"] + rest[match.end() :]) if match else ("", rest)


def closing_class(rest: str) -> tuple[str, bool, str] | None:
    """A class that ends a text, whether it may be a thread, radius or count, and the text before it."""
    match = _CLOSING_CLASS.search(rest)
    classes, doubtful = _judge(match[1], "", False) if match else ((), False)
    return (classes[0], doubtful, rest[: match.start()]) if match and classes else None


def leading_bound(prefix: str) -> tuple[Spec | None, str]:
    """The `max.` of `max. ⌀25`, and the prefix without it."""
    match = _LEADING_BOUND.search(prefix)
    return (parse(match[1]), prefix[: match.start()] + prefix[match.end() :]) if match else (None, prefix)


def read_stacked(over: str, under: str, unit: str) -> Spec | None:
    """Read two literal tolerance texts: deviations, limits, or classes. An empty one is a deviation of 0."""
    over, under = (plain_text(text).strip("() ") for text in (over, under))
    if re.fullmatch(_CLASS, over or under):
        return try_parse("/".join(filter(None, (over, under))), unit)
    if not under and (spec := try_parse(over, unit)) and spec.kind in ("deviations", "min", "max"):
        return spec
    spec = try_parse(f"{over or 0}/{under or 0}", unit)
    # The parser forgives `-0.1/+0.1`, but on a sheet the upper deviation has to be on top.
    if spec and spec.kind == "deviations" and spec.upper > 0 >= spec.lower:
        return None if not re.search("[1-9]", over) or over.startswith("-") else spec
    return None if spec and spec.kind == "deviations" and spec.upper == 0 and re.search("[1-9]", over) else spec


def try_parse(text: str, unit: str) -> Spec | None:
    try:
        return parse(text, unit)
    except ToleranceError:
        return None


def _judge(text: str, behind: str, bracketed: bool) -> tuple[tuple[str, ...], bool]:
    """The classes in `text`, or none; and whether they could be something else."""
    spec = try_parse(text, "mm")
    if spec is None or len(spec.classes) != 1:
        return spec.classes if spec else (), False
    cls = parse_class(spec.classes[0])
    if cls.letter in _TWO_MEANINGS:
        possible = cls.rank in _TWO_MEANINGS[cls.letter] and not bracketed and not _THREAD_WORDS.match(behind)
        return (spec.classes, True) if possible else ((), False)
    return spec.classes if _in_use(cls) else (), False


def _in_use(cls: ToleranceClass) -> bool:
    """Nobody means a class by C1 (a chamfer), G1 (a pipe thread) or A2 (a steel)."""
    return cls.letter.lower() in ("h", "js") or cls.rank >= (6 if cls.letter in ("A", "B", "C") else 3)
