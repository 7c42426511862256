"""What the headings of a table of links mean."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ...i18n import tr
from ..errors import ToleranceError, quoted
from ..numbers import MM_PER_UNIT, plain_text

# `minus` is a lower deviation whose heading has taken its sign. `either` is the size, unless another column is.
_HEADINGS = {
    "name": "name|link|label|description|part|item|feature|bezeichnung|benennung|glied|nom|nombre|nome",
    "sign": "sign|direction|dir|sense|operation|op|add sub|add subtract|vorzeichen|richtung|signe|sens|signo|segno",
    "size": "size|nominal|nom size|nominal size|nominal value|value|length|nennmass|valeur|valor|valore",
    "either": "dimension|dim|spec|mass|cote|cota|medida|quota",
    "tolerance": "tolerance|tol|class|tolerance class|fit|toleranz|tolerancia|tolleranza",
    "both": "±|± tol|tol ±|± tolerance|tolerance ±|plus minus",
    "upper": "upper|upper deviation|upper dev|upper tol|upper tolerance|es|plus|+|+ tol|tol +|plus tol|tol plus"
    "|+ tolerance|tolerance +|oberes abmass",
    "lower": "lower|lower deviation|lower dev|lower tol|lower tolerance|ei|unteres abmass",
    "minus": "minus|-|- tol|tol -|minus tol|tol minus|- tolerance|tolerance -",
    "max": "max|maximum|upper limit|hochstmass",
    "min": "min|minimum|lower limit|mindestmass",
    "factor": "factor|sensitivity|coefficient|multiplier|faktor|facteur|fattore",
    "quantity": "quantity|qty|count|anzahl",
    "distribution": "distribution|dist|verteilung|distribucion|distribuzione",
    "unit": "unit|units|einheit",
    "free": "free|frei",
}
_ROLES = {heading: role for role, headings in _HEADINGS.items() for heading in headings.split("|")}
_UNIT = re.compile(r" (?:in )?(mm|[µμu]m|cm|in|inch|inches)$")

SIGNS = {
    **dict.fromkeys("+ +1 1 add adds plus pos positive increasing".split(), 1),
    **dict.fromkeys("- -1 sub subtract subtracts minus neg negative decreasing".split(), -1),
}


class Column(NamedTuple):
    place: int
    unit: str | None


def is_header(row: list[str]) -> bool:
    roles = [_meaning(cell)[0] for cell in row]
    return bool({"size", "either", "max"} & set(roles)) and not any(re.match(r"[+-]? ?[0-9]", cell) for cell in row)


def is_units_row(row: list[str]) -> bool:
    """Whether a row under the header holds only the units of the columns."""
    cells = [cell.strip("()[]- ").lower() for cell in row]
    return any(cells) and all(_UNIT.fullmatch(" " + cell) for cell in cells if cell)


def find_columns(header: list[str], rows: list[list[str]]) -> dict[str, Column]:
    """The columns by their role. One that holds nothing but + and - gives the signs, whatever its heading."""
    columns: dict[str, Column] = {}
    for place, heading in enumerate(header):
        role, unit = _meaning(heading)
        cells = {plain_text(row[place]).lower() for row in rows} - {""}
        only_signs = bool(cells) and cells <= SIGNS.keys()
        if only_signs and ((role is None and cells != {"1"}) or role == "both" or cells <= {"+", "-"}):
            role = "sign"
        if role in columns and role != "name":
            first = header[columns[role].place]
            raise ToleranceError(
                tr("The columns {first} and {second} mean the same.", first=quoted(first), second=quoted(heading))
            )
        if role and cells:
            columns.setdefault(role, Column(place, unit))
    if either := columns.pop("either", None):
        columns.setdefault("name" if columns.keys() & {"size", "max"} else "size", either)
    return columns


def unit_named(text: str) -> str:
    name = plain_text(text).lower().replace("um", "µm")
    name = "in" if name in ("inch", "inches", '"') else name
    if name not in MM_PER_UNIT:
        raise ToleranceError(tr("{text} is none of: {names}.", text=quoted(text), names=", ".join(MM_PER_UNIT)))
    return name


def _meaning(heading: str) -> tuple[str | None, str | None]:
    """The role of a heading such as `Upper (µm)`, and its unit."""
    text = re.sub(r"\+ ?/? ?-", "±", plain_text(heading[:80])).casefold()
    text = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    text = " ".join(re.findall(r"[^\W_]+|[±+]|(?<![^\W_])-|-(?![^\W_])", text))
    unit = _UNIT.search(text)
    return _ROLES.get(text[: unit.start()] if unit else text), unit_named(unit[1]) if unit else None
