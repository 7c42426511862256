"""What the headings of a table of readings mean, in the languages that we know."""

from __future__ import annotations

import re
import unicodedata


def _vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


MEANS = _vocabulary("mean average avg xbar media medio promedio mittel mittelwert durchschnitt moyenne moy ortalama")
SERIALS = _vocabulary("serial sn seriennummer serie id")
PARTS = SERIALS | _vocabulary("part piece sample item teil werkstuck probe pieza muestra pezzo peca parca")
REMARKS = _vocabulary(
    "note notes remark remarks comment comments bemerkung bemerkungen notiz nota notas observaciones remarque"
    " remarques gauge instrument messmittel"
)
_READINGS = _vocabulary(
    "size diameter reading value measured measurement actual mass istmass messwert wert durchmesser valor medida"
    " diametro valeur mesure diametre valore misura"
)
_FIGURES = _vocabulary(
    "min max minimum maximum minimo maximo range stdev std sd sigma median total sum count cp cpk pp ppk spannweite"
    " standardabweichung summe anzahl rango desviacion ecart"
)
_SETTINGS = _vocabulary(
    "nominal nom target soll sollwert nennmass tolerance tol toleranz tolerancia limit limits upper lower usl lsl"
    " temperature temp temperatur temperatura humidity uncertainty deviation dev abweichung weight date datum fecha"
    " time order lot batch charge lote operator"
)
NO_READINGS = _FIGURES | _SETTINGS | _vocabulary("no nr number index")
_SUMMARIES = MEANS | _FIGURES | _SETTINGS | _vocabulary("standard value")
_UNIT = re.compile(r"""(?:^|[\s(\[_/,])(mm|cm|[µμu]m|inch(?:es)?|in|")\s*(?:[)\]].*)?$""", re.IGNORECASE)


def words(heading: str) -> list[str]:
    """In small letters, without accents, digits and unit."""
    plain = unicodedata.normalize("NFKD", _UNIT.sub("", heading[:200]).casefold())
    return re.findall(r"[^\W\d_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def says(heading: str, vocabulary: frozenset[str]) -> bool:
    return not vocabulary.isdisjoint(words(heading))


def names_parts(heading: str) -> bool:
    """True for `Part` and `Serial no.`, but not for `Part diameter`."""
    return says(heading, PARTS) and set(words(heading)) <= PARTS | {"no", "nr", "number", "name", "n"}


def is_familiar(heading: str) -> bool:
    """Whether a cell is surely a heading. `Part 1` may as well be a name."""
    return says(heading, _READINGS) or (names_parts(heading) and not any(map(str.isdigit, heading)))


def is_summary(label: str) -> bool:
    """Whether a row that starts with `label` holds a mean, a limit or the like, and no part."""
    found = words(label)
    return bool(found) and _SUMMARIES.issuperset(found) and not any(map(str.isdigit, label))


def unit_of(heading: str) -> str | None:
    """The unit of `Size (in)`, `size_um` or `Size in mm`."""
    match = _UNIT.search(heading[:200])
    if match is None:
        return None
    name = match[1].lower()
    return name if name in ("mm", "cm") else "µm" if name.endswith("m") else "in"


def is_unit(cell: str) -> bool:
    return bool(_UNIT.fullmatch(cell))


def same_heading(first: str, second: str) -> bool:
    return " ".join(first.casefold().split()) == " ".join(second.casefold().split())
