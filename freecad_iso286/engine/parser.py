"""The one parser for sizes and tolerances as people type them."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..i18n import tr
from .classes import parse_class
from .errors import ToleranceError, quoted
from .numbers import MM_PER_UNIT, exact, format_number, plain_text
from .spec import Spec

MAX_LENGTH = 200
DIAMETER_SIGNS = "⌀Øø∅Φφϕ"

_NUMBER = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?![0-9.,])"
_ANGLE = rf"""(?:{_NUMBER} ?(?:°|deg)(?: ?{_NUMBER} ?'(?!'))?|{_NUMBER} ?'(?!'))(?: ?{_NUMBER} ?(?:"|''))?"""
_INCH = r"""(?:"|(?i:inch(?:es)?|in)\.?)"""
_FRACTION = rf"(?:[0-9]+[ -])?[0-9]+/(?:2|4|8|16|32|64) ?{_INCH}"
# Not `m`: "25 m 6" is a class.
_VALUE = rf"(?:{_ANGLE}|{_FRACTION}|{_NUMBER}(?: ?(?:(?i:mm|cm)|[µu]m|{_INCH}))?)"
_DEVIATION = rf"(?:[+-] ?{_VALUE}|0(?:[.,]0*)?(?![0-9.,])(?: ?(?:°|mm|[µu]m|{_INCH}))?)"
_CLASS = r"[A-Za-z]{1,2} ?[0-9]+"

_SIZE = rf"(?:(?P<size>{_VALUE}) ?)??"
_CLASSES = re.compile(rf"{_SIZE}(?P<first>{_CLASS})(?: ?[/\\ -]? ?(?P<second>{_CLASS}))?(?: ?(?P<rest>[(±+0-].*))?")
_SYMMETRIC = re.compile(rf"{_SIZE}\(? ?± ?(?P<both>{_VALUE}) ?\)?")
_DEVIATIONS = re.compile(rf"{_SIZE}\(? ?(?P<a>{_DEVIATION}) ?(?:[/;]|\) ?\(|(?<= )|(?=[+-])) ?(?P<b>{_DEVIATION}) ?\)?")
_LIMITS = re.compile(rf"(?P<a>{_VALUE}) ?(?:/|\.\.\.?|…|to) ?(?P<b>{_VALUE})")
_BOUND = re.compile(rf"{_SIZE}(?P<word>(?i:min|max))\.?(?: ?(?P<after>{_VALUE}))?")
_ENVELOPE = re.compile(r" ?(?:[Ⓔⓔ]|\(E\))$")


class _Value(NamedTuple):
    number: float
    unit: str | None


def parse(text: str, unit: str = "mm") -> Spec:
    """Read a size, a tolerance or both. Numbers with no unit are in `unit`: `mm`, `cm`, `m`, `in` or `°`.

    >>> parse("ø 25,0 H 7").classes
    ('H7',)
    >>> parse("0.5 in ±0.001")[:5]
    ('deviations', 12.7, (), 0.0254, -0.0254)
    """
    if len(text) > MAX_LENGTH:
        raise ToleranceError(tr("A tolerance has at most {count} characters.", count=MAX_LENGTH))
    cleaned = re.sub(r"\+ ?/? ?-(?! ?[+-])", "±", plain_text(text)).lstrip(DIAMETER_SIGNS + " ")
    cleaned = re.sub(r"(?<![0-9.,+-])([1-3]) ([0-9]{3})(?![0-9])", r"\1\2", cleaned)
    cleaned, envelope = _ENVELOPE.subn("", cleaned)
    if not cleaned:
        raise ToleranceError(tr("Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0."))
    spec = _read(cleaned, unit)
    if spec is None:
        raise ToleranceError(
            tr("Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.", text=quoted(text))
        )
    if spec.size is not None and spec.size <= 0:
        raise ToleranceError(tr("The size must be greater than 0."))
    if spec.angular and spec.classes:
        raise ToleranceError(tr("ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'."))
    if spec.kind in ("deviations", "limits") and spec.upper == spec.lower:
        raise ToleranceError(tr("The two limits in {text} are equal, which leaves no tolerance.", text=quoted(text)))
    return spec._replace(envelope=bool(envelope))


def parse_size(text: str) -> float:
    """Read a bare length such as `25`, `Ø25,4` or `1 in`, in mm."""
    try:
        spec = parse(text)
    except ToleranceError:
        spec = None
    if spec is None or spec.kind != "size" or spec.size is None or spec.angular:
        raise ToleranceError(tr("{text} is not a size over 0, such as 25 or 0.5 in.", text=quoted(text)))
    return spec.size


def _read(text: str, unit: str) -> Spec | None:
    if re.fullmatch(_VALUE, text):
        (size,), angular = _convert([text], unit)
        return Spec("size", size, angular=angular)
    if match := _BOUND.fullmatch(text):
        if match["size"] and match["after"]:
            return None
        (size,), angular = _convert([match["size"] or match["after"]], unit)
        return Spec("min" if match["word"].lower() == "min" else "max", size, angular=angular)
    if match := _SYMMETRIC.fullmatch(text):
        return _deviations(match["size"], match["both"], "-" + match["both"], unit)
    if match := _DEVIATIONS.fullmatch(text):
        return _deviations(match["size"], match["a"], match["b"], unit)
    if match := _LIMITS.fullmatch(text):
        (a, b), angular = _convert([match["a"], match["b"]], unit)
        assert a is not None and b is not None
        # "0.2/0.1" is more likely two deviations whose signs were left out than a size that may halve.
        if min(a, b) <= max(a, b) / 2:
            raise ToleranceError(tr("Give the deviations in {text} their signs, as in +0.2/-0.1.", text=quoted(text)))
        return Spec("limits", upper=max(a, b), lower=min(a, b), angular=angular)
    if match := _CLASSES.fullmatch(text):
        return _classes(match, unit)
    return None


def _classes(match: re.Match[str], unit: str) -> Spec:
    classes = [parse_class(name) for name in (match["first"], match["second"]) if name]
    if match["rest"]:
        raise ToleranceError(tr("Give either a class or deviations, not both: {text}.", text=quoted(match[0])))
    if len(classes) == 2 and [cls.feature for cls in classes] != ["hole", "shaft"]:
        raise ToleranceError(
            tr(
                "{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.",
                text=quoted("/".join(map(str, classes))),
            )
        )
    (size,), angular = _convert([match["size"]], unit)
    return Spec("class" if len(classes) == 1 else "pair", size, tuple(map(str, classes)), angular=angular)


def _deviations(size_text: str | None, first: str, second: str, unit: str) -> Spec:
    size_unit = _value(size_text).unit if size_text else None
    (a, b), angular = _convert([first, second], size_unit or unit)
    assert a is not None and b is not None
    # A closing unit covers the size too (0.5 ±0.001 in), except µm, in which nobody gives a size.
    own_unit = _value(second).unit or _value(first).unit
    (size,), angular_size = _convert([size_text], own_unit if own_unit and own_unit != "µm" else unit)
    if size is not None and angular_size != angular:
        raise ToleranceError(tr("A length and an angle cannot be mixed in one tolerance."))
    if a < b and a * b > 0:
        raise ToleranceError(
            tr(
                "The upper deviation comes first, but {upper} is below {lower}.",
                upper=first.replace(" ", ""),
                lower=second.replace(" ", ""),
            )
        )
    return Spec("deviations", size, upper=max(a, b), lower=min(a, b), angular=angular)


def _convert(texts: list[str | None], unit: str) -> tuple[list[float | None], bool]:
    """Values in mm or degrees, and whether they are angles. A unit on one value covers the others."""
    values = [_value(text) if text else None for text in texts]
    units = [value.unit for value in values if value and value.unit]
    if "°" in units and set(units) != {"°"}:
        raise ToleranceError(tr("A length and an angle cannot be mixed in one tolerance."))
    common = units[-1] if units else unit
    numbers = [exact(v.number * MM_PER_UNIT.get(v.unit or common, 1.0)) if v else None for v in values]
    if any(abs(number or 0) > 1e9 for number in numbers):
        raise ToleranceError(tr("Numbers above {limit} are refused.", limit=format_number(1e9)))
    return numbers, common == "°"


def _value(text: str) -> _Value:
    sign = -1 if text.startswith("-") else 1
    text = text.lstrip("+- ").replace(",", ".")
    if re.fullmatch(_ANGLE, text):
        return _Value(sign * _degrees(text), "°")
    if re.fullmatch(_FRACTION, text):
        *whole, numerator, denominator = map(int, re.findall("[0-9]+", text))
        return _Value(sign * (sum(whole) + numerator / denominator), "in")
    suffix = text.lstrip("0123456789.")
    number = sign * float(text[: len(text) - len(suffix)])
    suffix = suffix.strip().lower()
    if suffix and suffix not in MM_PER_UNIT:
        suffix = "µm" if suffix == "um" else "in"
    return _Value(number, suffix or None)


def _degrees(text: str) -> float:
    parts = re.findall(r"""([0-9.]+) ?(°|deg|''|'|")""", text)
    if any(float(number) >= 60 for number, _ in parts[1:]):
        raise ToleranceError(tr("Minutes and seconds must be below 60 in {text}.", text=quoted(text)))
    per_degree = {"°": 1, "deg": 1, "'": 60, "''": 3600, '"': 3600}
    return sum(float(number) / per_degree[sign] for number, sign in parts)
