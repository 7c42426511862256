"""General-tolerance notes of a drawing: ISO 2768 classes, and the older single value or IT grade."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..i18n import tr
from .classes import GRADES, Feature
from .errors import ToleranceError, quoted
from .general import EDITION, SizeKind, general_deviation_arcmin, general_deviation_mm
from .numbers import MM_PER_UNIT, exact, format_number, plain_text
from .zones import standard_tolerance_um

_WORDS = {
    "f": "fine|fein|fina|fino|fin",
    "m": "medium|mittel|media|medio|média|médio|moyenne|moyen|orta",
    "v": "very coarse|sehr grob|muy grosera|très grossière",
    "c": "coarse|grob|grosera|grossière|kaba",
}
_YEAR = r"(?: ?: ?(?P<year>(?:19|20)[0-9]{2})(?:-[0-9]{2})?)?"
_CITATION = rf"(?:(?i:ISO) ?-? ?2768|(?i:EN) ?22768)(?: ?[-/] ?[12](?![0-9])| (?i:T|Teil|part) ?[12])?{_YEAR}"
_SIZE_CLASS = "|".join([*(f"(?i:{words})" for words in _WORDS.values()), "[fmcvFMCV]"])
_CLASSES = rf"(?P<size>{_SIZE_CLASS})(?:(?: ?[-/] ?| )?(?P<geometry>[HKLhkl]))?(?: ?- ?(?P<envelope>E))?(?!\w)"
_JOINT = r"[ ,:(-]*(?:(?i:class|classe|clase|klasse) )?"
_ISO = re.compile(_CITATION + _JOINT + _CLASSES)
_PART_TWO = re.compile(_CITATION + _JOINT + r"(?P<geometry>[HKL])(?!\w)")
_SEPARATOR = re.compile(r"[ ,;/&+-]*(?:(?:and|und|et|y|e|DIN|EN) )*")
_PLUS_MINUS = r"(?:±|\+ ?/? ?-) ?"
_BY_FEATURE = re.compile(rf"H ?([0-9]+)[ ,;/]+h ?\1(?![0-9])(?:[ ,;/]+{_PLUS_MINUS}IT ?\1 ?/ ?2)?")
_GRADE = re.compile(rf"{_PLUS_MINUS}IT ?([0-9]+) ?/ ?2")
_VALUE = re.compile(rf"""{_PLUS_MINUS}([0-9]*[.,]?[0-9]+)(?![0-9]|[.,][0-9]| ?(?:[°'%/]|deg))(?: ?(mm|in\b|"))?""")

# What makes a ± value belong to one size (0.5 ±0.1), or to one row of a table by decimal places (.XX ±.01).
_OWNER = re.compile(r"(?:[0-9](?: ?mm)?|[.,][Xx#]+ ?[:=]?) ?$")


class GeneralNote(NamedTuple):
    """One of: an ISO 2768 `size_class` with an optional `geometry_class`; one `deviation_mm`; an IT `grade`.

    With `by_feature`, the grade means H for holes, h for shafts and ±IT/2 for the rest.
    """

    size_class: str | None = None
    geometry_class: str | None = None
    edition: str | None = None
    envelope: bool = False
    deviation_mm: float | None = None
    grade: str | None = None
    by_feature: bool = False

    def text(self, unit: str = "mm") -> str:
        """The note as it is written on a drawing whose dimensions are in `unit`."""
        if self.size_class:
            year = f":{self.edition}" if self.edition else ""
            return f"ISO 2768{year}-{self.size_class}{self.geometry_class or ''}{'-E' if self.envelope else ''}"
        if self.grade:
            return (f"H{self.grade}, h{self.grade}, " if self.by_feature else "") + f"±IT{self.grade}/2"
        return f"±{format_number(self.deviation_mm or 0)}" + ("" if unit == "mm" else " mm")

    def deviations(
        self, size_mm: float, kind: SizeKind = "linear", feature: Feature | None = None
    ) -> tuple[float, float]:
        """Upper and lower deviation in mm; for an angle, whose shorter leg is `size_mm`, in degrees."""
        if self.size_class:
            if self.edition not in (None, EDITION) and int(self.edition or 0) > 2021:
                raise ToleranceError(tr("The values of {note} are not known here.", note=self.text()))
            if kind == "angle":
                half = exact(general_deviation_arcmin(size_mm, self.size_class) / 60)
            else:
                half = general_deviation_mm(size_mm, self.size_class, edge=kind == "edge")
            return half, -half
        if kind == "angle":
            raise ToleranceError(tr("The note {note} does not cover angles.", note=self.text()))
        if self.deviation_mm is not None:
            return self.deviation_mm, -self.deviation_mm
        width_um = standard_tolerance_um(size_mm, self.grade or "")
        if width_um is None:
            raise ToleranceError(
                tr("IT{grade} is undefined at {size} mm.", grade=self.grade, size=format_number(size_mm))
            )
        if self.by_feature and feature:
            return (exact(width_um / 1000), 0.0) if feature == "hole" else (0.0, exact(-width_um / 1000))
        return exact(width_um / 2000), exact(-width_um / 2000)


class FoundNote(NamedTuple):
    """A note, and the `start:end` slice of the searched text (after `plain_text`) that holds it."""

    note: GeneralNote
    start: int
    end: int


def find_note(text: str, *, bare_value: bool = False, unit: str = "mm") -> FoundNote | None:
    """Find a note in any text. A lone `±0.2` counts only with `bare_value`, since other remarks hold those too."""
    text = plain_text(text[:5000])
    if match := _ISO.search(text):
        word = match["size"].lower()
        size_class = next(name for name, words in _WORDS.items() if word == name or word in words.split("|"))
        second = match if match["geometry"] else _PART_TWO.search(text)
        geometry = second["geometry"].upper() if second else None
        note = GeneralNote(size_class, geometry, match["year"], bool(match["envelope"]))
        end = match.end() + ("(" in match[0] and text[match.end() : match.end() + 1] == ")")
        if second and second.start() >= end and _SEPARATOR.fullmatch(text[end : second.start()]):
            end = second.end()
        return FoundNote(note, match.start(), end)
    for pattern in (_BY_FEATURE, _GRADE):
        if (
            (match := pattern.search(text))
            and match[1] in GRADES
            and (pattern is _GRADE or "IT" in match[0] or bare_value)
        ):
            return FoundNote(GeneralNote(grade=match[1], by_feature=pattern is _BY_FEATURE), *match.span())
    values = list(_VALUE.finditer(text)) if bare_value else []
    # Several values are a table by decimal places or by size, which one number cannot stand for.
    stands_alone = len(values) == 1 and not _OWNER.search(text, 0, values[0].start())
    if stands_alone and (value := float(values[0][1].replace(",", "."))) > 0:
        own_unit = {None: unit, "mm": "mm"}.get(values[0][2], "in")
        return FoundNote(GeneralNote(deviation_mm=exact(value * MM_PER_UNIT[own_unit])), *values[0].span())
    return None


def find_part_two(text: str) -> FoundNote | None:
    """Find a citation of ISO 2768-2 alone. Its class is the last letter of the slice."""
    match = _PART_TWO.search(plain_text(text[:5000]))
    return FoundNote(GeneralNote(geometry_class=match["geometry"]), *match.span()) if match else None


def parse_note(text: str, unit: str = "mm") -> GeneralNote:
    """Read a note typed on its own: `mK`, `ISO 2768-m`, `±0.2`, `±IT13/2` or `H13, h13, ±IT13/2`.

    >>> parse_note("DIN ISO 2768 mK").text()
    'ISO 2768-mK'
    """
    cleaned = plain_text(text[:200])
    for candidate in (cleaned, "ISO 2768-" + cleaned, "ISO " + cleaned):
        found = find_note(candidate, bare_value=True, unit=unit)
        if found and found.end == len(candidate):
            return found.note
    raise ToleranceError(
        tr(
            "{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.",
            text=quoted(text),
        )
    )
