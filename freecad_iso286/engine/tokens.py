"""The one tokenizer for what people write: in the panels, on the command line, on dimensions, in notes and cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Container
from functools import lru_cache
from typing import NamedTuple, TypeVar

from ..i18n import tr
from .errors import ToleranceError, quoted
from .numbers import plain_text

DIAMETER_SIGNS = "⌀Øø∅ΦφϕФф"
SIGNS = ("+", "-", "±")
UNITS = {
    key: unit
    for unit, keys in {
        "mm": "mm millimeter millimeters millimetre millimetres milimetros 毫米",
        "cm": "cm",
        "µm": "μm um μ mkm micron microns mikron micrometre micrometres micrometer micrometers mikrometer"
        " micra micras микрон 微米",
        "in": '" in inch inches zoll pouce pouces pulg pulgadas pol polegadas pollici дюима 英寸',
        "thou": "thou mil mils",
        "°": "° deg degree degrees grad 度",
        "'": "' 分",
        "%": "%",
    }.items()
    for key in keys.split()
}

# 一 and 。 stand for all East Asian letters and signs: a class of 40,000 characters is slow to compile.
_TOKEN = re.compile(
    rf"""(?P<number>[0-9]+(?:[.,][0-9]+)*|(?<![0-9.,])(?<![^\W\d]{{2}})\.[0-9]+|(?<![\w.,)°]),[0-9]+|[\d²³¹⁰⁴-⁹₀-₉]+)
    |(?P<plus_minus>\+\ ?/?\ ?-(?!\ ?[+-])|-/\+|∓|%%[pP])
    |(?P<diameter>[{DIAMETER_SIGNS}](?![^\W\d])|%%[cC])
    |(?P<word>[Nn]°|(?<=[0-9])(?:mm|in|µm)(?=[A-Za-z]{{1,2}}[0-9]|max|min)
        |[xXх](?=S?[MМRG](?![^\W\d]))
        |[一。]+|(?:(?![{DIAMETER_SIGNS}](?![^\W\d]))[^\W\d_²³¹⁰-₉一。])+)
    |(?P<mark>\.\.\.?|''|[<>]=|\S)""",
    re.VERBOSE,
)
_SPELLINGS = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
_MARKS = {"''": '"', "“": '"', "‘": "'", "`": "'", "..": "…", "...": "…", "<=": "≤", ">=": "≥", "ⓔ": "Ⓔ", "∕": "/"}
_LATIN = str.maketrans("АВСЕНКМРТХУасекмрхуΑΒΕΖΗΚΜΝΡΤΥΧ", "ABCEHKMPTXYacekmpxyABEZHKMNPTYX")
_BEHIND_INCHES = "max min typ ref bsc thru deep dia long wide thick after before places".split()
_DENOMINATORS = ("2", "4", "8", "16", "32", "64")

_Found = TypeVar("_Found")


class Token(NamedTuple):
    """A `number`, `word`, `mark` or the `end`. `start:end` is its slice of the text as it was typed.

    `text` is what a keyboard gives for it, and `key` the same in small letters without accents.
    """

    kind: str
    text: str
    key: str
    start: int
    end: int
    spaced: bool

    @property
    def is_whole(self) -> bool:
        return self.text.isascii() and self.text.isdigit() and len(self.text) < 10


class Value(NamedTuple):
    """A number with the `sign` and `unit` that were written with it, if any. `number` has that sign."""

    number: float
    unit: str | None
    sign: str
    text: str
    is_fraction: bool = False


@lru_cache(maxsize=2048)
def tokenize(text: str) -> tuple[Token, ...]:
    """Every character but the spaces belongs to one token.

    >>> [token.text for token in tokenize("4хØ25Н7 +/-０,1")]
    ['4', 'x', '⌀', '25', 'H', '7', '±', '0,1']
    """
    pieces = [" " if c.isspace() else c if c.isascii() else _SPELLINGS.get(c) or plain_text(c) for c in text]
    plain, origins = "".join(pieces), [index for index, piece in enumerate(pieces) for _ in piece]
    tokens = []
    for match in _TOKEN.finditer(plain if plain.isascii() else "".join(map(_stand_in, plain))):
        kind, word = match.lastgroup or "", plain[match.start() : match.end()]
        if kind == "word" and len(word) <= 4 and word.translate(_LATIN).isascii():
            word = word.translate(_LATIN)
        elif kind not in ("word", "number"):
            kind, word = "mark", {"plus_minus": "±", "diameter": "⌀"}.get(kind) or _MARKS.get(word, word)
        start, end = origins[match.start()], origins[match.end() - 1] + 1
        spaced = plain[match.start() - 1 : match.start()] == " "
        tokens.append(Token(kind, word, key_of(word) if kind == "word" else word, start, end, spaced))
    return tuple(tokens)


def _stand_in(character: str) -> str:
    return character if not "⺀" <= character <= "힣" else "一" if character.isalnum() else "。"


def key_of(word: str) -> str:
    if word.isascii():
        return word.lower()
    letters = unicodedata.normalize("NFKD", word.casefold().replace("ı", "i"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def is_preposition(behind: Token, then: Token) -> bool:
    """Whether an `in` before these tokens may be the word and not the unit: `in assembly`, `in X`, `in 2 places`."""
    if behind.kind != "word":
        return behind.is_whole and then.kind == "word"
    is_class = len(behind.text) <= 2 and behind.key not in UNITS and then.kind == "number"
    return not is_class and behind.key not in _BEHIND_INCHES


def keys(words: str) -> frozenset[str]:
    """A vocabulary, as the keys of its tokens."""
    plain = {word for word in words.split() if word.isascii() and word.isalpha() and word.islower()}
    others = " ".join(word for word in words.split() if word not in plain)
    return frozenset(plain.union(token.key for token in tokenize(others)))


class Cursor:
    """A place among the tokens of a text, whose bare numbers are in `unit`. Rules move it past what they use."""

    def __init__(self, text: str, unit: str = "mm") -> None:
        self.text, self.unit, self.tokens, self.at = text, unit, tokenize(text), 0
        self._end = Token("end", "", "", len(text), len(text), True)

    @property
    def token(self) -> Token:
        return self.tokens[self.at] if 0 <= self.at < len(self.tokens) else self._end

    @property
    def done(self) -> bool:
        return self.at >= len(self.tokens)

    def peek(self, ahead: int) -> Token:
        return self.tokens[self.at + ahead] if 0 <= self.at + ahead < len(self.tokens) else self._end

    def since(self, at: int) -> str:
        """The text from the token `at` up to here, as it was typed."""
        return self.text[self.tokens[at].start : self.peek(-1).end] if at < self.at else ""

    def advance(self, count: int = 1) -> Token:
        self.at += count
        return self.peek(-1)

    def take(self, *wanted: str) -> Token | None:
        return self.take_from(wanted)

    def take_from(self, wanted: Container[str]) -> Token | None:
        return self.advance() if self.at < len(self.tokens) and self.tokens[self.at].key in wanted else None

    def skip(self, wanted: Container[str]) -> None:
        """Pass a few tokens. Passing any number would take quadratic time on a ruled line."""
        for _ in range(6):
            if not self.take_from(wanted):
                break

    def whole(self) -> Token | None:
        return self.advance() if self.token.is_whole else None

    def attempt(self, rule: Callable[[Cursor], _Found | None]) -> _Found | None:
        """What `rule` finds here; where that is nothing, the tokens that it took are given back."""
        at, found = self.at, rule(self)
        if not found:
            self.at = at
        return found or None

    def value(self, *signs: str) -> Value | None:
        """A number with its unit: 25,4, 1 1/2", 21 µm, 0°30'. It must have one of `signs`, or by default none."""
        first = self.token
        if first.kind != "number" and first.text not in signs:
            return None
        return self.attempt(lambda _: self._value(signs or ("",)))

    def _value(self, signs: tuple[str, ...]) -> Value | None:
        at = self.at
        sign = self.advance().text if self.token.text in SIGNS else ""
        if sign not in signs:
            return None
        fraction = self.attempt(lambda _: self._fraction(bool(sign)))
        number = fraction or self._decimal(bool(sign))
        if number is None:
            return None
        unit = self._unit()
        if unit in ("°", "'") or (unit == "in" and self.unit == "°" and self.peek(-1).text == '"'):
            number, unit = self._angle(number, at), "°"
        return Value(-number if sign == "-" else number, unit, sign, self.since(at), bool(fraction))

    def _decimal(self, signed: bool = True) -> float | None:
        text = self.token.text.replace(",", ".")
        if self.token.kind != "number" or not text.isascii() or text.count(".") > 1:
            return None
        self.advance()
        thousands = self.token.text.replace(",", ".")
        if not signed and text in ("1", "2", "3") and re.fullmatch(r"[0-9]{3}(\.[0-9]+)?", thousands):
            text += thousands
            self.advance()
        if "." not in text and not self.token.spaced and self.peek(1).spaced and self.peek(1).kind != "number":
            self.take(".", ",")
        return float(text)

    def _fraction(self, signed: bool) -> float | None:
        whole = 0
        if self.token.is_whole and self.peek(1).text != "/":
            whole = int(self.advance().text)
            self.take("-")
        top, slash, bottom = self.whole(), self.take("/"), self.take_from(_DENOMINATORS)
        if not (top and slash and bottom and int(top.text)):
            return None
        if int(top.text) >= int(bottom.text) and UNITS.get(self.token.key) != "in":
            return None
        # In millimetres, 15/16 by itself is two limits.
        is_limits = self.done and self.unit == "mm" and not (signed or whole)
        return None if is_limits else whole + int(top.text) / int(bottom.text)

    def _unit(self) -> str | None:
        if self.token.key == "in" and is_preposition(self.peek(1), self.peek(2)):
            return None
        token = self.take_from(UNITS)
        if token and token.key in ("in", "deg") and not self.token.spaced:
            self.take(".")
        return UNITS[token.key] if token else None

    def _angle(self, number: float, at: int) -> float:
        per_degree = {"'": 60, "分": 60, '"': 3600}
        last = per_degree.get(self.peek(-1).text, 1)
        degrees = number / last
        while per_degree.get(self.peek(1).text, 0) > last and (part := self._decimal()) is not None:
            last = per_degree[self.advance().text]
            if part >= 60:
                raise ToleranceError(tr("Minutes and seconds must be below 60 in {text}.", text=quoted(self.since(at))))
            degrees += part / last
        return degrees
