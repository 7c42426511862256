"""Links, factors and requirements as people type them."""

from __future__ import annotations

import re

from ...i18n import tr
from ..errors import ToleranceError, quoted
from ..numbers import MM_PER_UNIT, exact, format_number, parse_number, plain_text
from ..parser import MAX_LENGTH, parse
from ..zones import Limits, spec_limits
from .model import DISTRIBUTIONS, MAX_MM, Link, checked_factor

_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3"}
_ZERO_SIZE = re.compile(r"0(?:[.,]0*)?(?: ?mm)? ?(?=[±+(-]| 0)")
_WORD = re.compile(rf"(?i)[ ,;]+(free|{'|'.join(DISTRIBUTIONS)})$")


def parse_link(text: str, sign: int = 1, *, unit: str = "mm") -> Link:
    """Read `[NAME =] [FACTOR *] SIZE [DISTRIBUTION] [free]`. Sizes are in `unit` unless they name one.

    A size without a tolerance, or `?`, gives a link without limits.

    >>> link = parse_link("Bore = ½ * 40 H7 uniform", -1)
    >>> link.name, link.weight, link.limits.max_mm, link.distribution
    ('Bore', -0.5, 40.025, 'uniform')
    """
    if len(text) > 2 * MAX_LENGTH:
        raise ToleranceError(tr("A tolerance has at most {count} characters.", count=MAX_LENGTH))
    name, _, text = text.rpartition("=")
    text, words = plain_text(text), set()
    while match := _WORD.search(text):
        words.add(match[1].lower())
        text = text[: match.start()]
    if len(distributions := words - {"free"}) > 1:
        raise ToleranceError(tr("A link has one distribution."))
    factor, star, size = text.replace("×", "*").rpartition("*")
    return sized_link(name.strip() or size.strip(), size, unit)._replace(
        sign=sign,
        factor=parse_factor(factor) if star else 1.0,
        distribution=next(iter(distributions), "normal"),
        free="free" in words,
    )


def sized_link(name: str, text: str, unit: str = "mm") -> Link:
    """An adding link from `35 j6`, `20 +0/-0.1` or `0 ±0.05`; or an open one from `20` or `?`."""
    text = plain_text(text)
    if text in ("", "?"):
        return Link(name, None, problem=tr("It has no size."))
    if re.fullmatch(r"0[.,]?0*", text):
        return Link(name, None, bare_size_mm=0.0, problem=tr("It has no tolerance."))
    # Run-out, play and position are links of size 0, which no feature has.
    if zero := _ZERO_SIZE.match(text):
        around = parse(text[zero.end() :], unit)
        if around.kind != "deviations" or around.size is not None or around.angular:
            raise ToleranceError(tr("The size must be greater than 0."))
        return Link(name, Limits(0.0, exact(around.upper * 1000), exact(around.lower * 1000)))
    spec = parse(text, unit)
    if spec.kind == "size" and not spec.angular:
        return Link(name, None, bare_size_mm=spec.size, problem=tr("It has no tolerance."))
    if spec.size is None and spec.kind != "limits":
        raise ToleranceError(tr("{text} has no size. Write it like 25 H7.", text=quoted(text)))
    return Link(name, spec_limits(spec, spec.size or spec.lower))


def parse_factor(text: str) -> float:
    """`0.5`, `1/2` or `½`; nothing is 1."""
    text = plain_text(text)
    numerator, slash, denominator = _FRACTIONS.get(text, text or "1").partition("/")
    try:
        value = parse_number(numerator) / (parse_number(denominator) if slash else 1)
    except (ToleranceError, ZeroDivisionError):
        raise ToleranceError(tr("{text} is not a number.", text=quoted(text))) from None
    return checked_factor(value)


def factor_text(factor: float) -> str:
    known = (sign for sign, fraction in _FRACTIONS.items() if parse_factor(fraction) == factor)
    return next(known, format_number(factor))


def parse_length(text: str, unit: str = "mm") -> float | None:
    """A gap or a deviation in mm: it may be 0 or negative, and may name its unit. Nothing is None."""
    text = plain_text(text).replace("um", "µm")
    own = next((each for each in MM_PER_UNIT if text.endswith(each)), "")
    if not text:
        return None
    length = exact(parse_number(text.removesuffix(own)) * MM_PER_UNIT[own or unit])
    if abs(length) > MAX_MM:
        raise ToleranceError(tr("Numbers above {limit} are refused.", limit=format_number(MAX_MM)))
    return length
