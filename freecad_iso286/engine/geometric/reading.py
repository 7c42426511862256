"""Reading frames, datum letters and textures as people type them. A token that no rule uses is refused by name."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import TypeVar

from ... import deferring
from ...i18n import tr
from ..errors import ToleranceError, quoted
from ..numbers import MM_PER_INCH, MM_PER_UNIT, exact
from ..tokens import Cursor, tokenize
from .indications import CHARACTERISTICS, Datum, Frame, Modifier, Removal, Texture

MAX_LENGTH, MAX_STACKED = 200, 20
MAX_ZONE_MM, MAX_ROUGHNESS_UM = 1000, 2000

# Other signs that fonts offer, and the names in the workbench's languages. Longer ones are tried first.
_SPELLINGS = {
    "straightness": "-|─|⎯|geradheit|rectitude|rectitud|rettilineità|retitude",
    "flatness": "▱|⌗|ebenheit|planéité|planitud|planarità|planeza",
    "roundness": "◯|⭘|⚪|circularity|rundheit|circularité|redondez|circolarità|circularidade",
    "cylindricity": "zylindrizität|zylinderform|cylindricité|cilindricidad|cilindricità|cilindricidade",
    "line-profile": "◠|profile of a line|profile of line|profile line|linienprofil|linienform",
    "surface-profile": "profile of a surface|profile of surface|profile surface|profile|flächenprofil|flächenform",
    "parallelism": "⫽|//|‖|parallel|parallelität|parallélisme|paralelismo|parallelismo",
    "perpendicularity": "⊥|⏊|perpendicular|squareness|rechtwinkligkeit|perpendicularité|perpendicularidad",
    "angularity": "⦟|∡|neigung|inclinaison|inclinación|inclinazione",
    "position": "⊕|⨁|⯐|true position|pos|localisation|posición|posizione|posição",
    "coaxiality": "⦾|⊚|⌾|concentricity|coaxial|koaxialität|konzentrizität|coaxialité|coaxialidad",
    "symmetry": "≡|symmetrie|symétrie|simetría|simmetria|simetria",
    "circular-runout": "⭧|➚|🡕|circular run out|runout|run out|radial runout|axial runout|rundlauf|planlauf",
    "total-runout": "↗↗|total run out|gesamtlauf|gesamtrundlauf|gesamtplanlauf",
}
_MODIFIERS: dict[Modifier, str] = {"M": "Ⓜ|(M)|MMC|MMR|M", "L": "Ⓛ|(L)|LMC|LMR|L"}
_REMOVALS: dict[str, str] = {
    "forbidden": "NMR|forbidden|prohibited|not allowed|not permitted|no removal|no material removal"
    "|no material removed|unmachined|not machined|spanlos",
    "required": "MRR|required|machined|spanend",
    "": "APA|any process",
}
_PARAMETERS = ("ra", "rz", "rzx", "rq", "rt", "rp", "rv", "rmax")
_GAPS = ("|", "│", ",", "[", "]")
_LETTER = deferring.pattern(r"([A-Z])\1?|[a-z]")
_FRAME_EXAMPLE, _TEXTURE_EXAMPLE = "position ⌀0.1 M A B", "Ra 0.8, Rz 6.3 machined, Ra 12.5 unmachined"

_Key = TypeVar("_Key")


def parse_frame(text: str, unit: str = "mm") -> Frame:
    """Read one tolerance frame of ISO 1101, by words or by signs. A number with no unit is in `unit`.

    >>> parse_frame("position ø0,1 M A B").text()
    '⌖|⌀0.1Ⓜ|A|B'
    >>> parse_frame("↗|0.02|A-B").datums
    ('A-B',)
    """
    cursor = _cursor(text, unit)
    characteristic = _characteristic(cursor)
    if characteristic is None:
        names = ", ".join(CHARACTERISTICS)
        raise ToleranceError(tr("{text} starts with none of: {names}.", text=quoted(text), names=names))
    cursor.skip(("|", "│", ":", "="))
    is_spherical = cursor.token.key == "s" and cursor.peek(1).key == "⌀" and bool(cursor.advance())
    is_round = bool(cursor.take("⌀", "d", "dia", "diam", "diameter"))
    at, value = cursor.at, _length_mm(cursor)
    if value is None:
        raise _refusal(cursor, _FRAME_EXAMPLE)
    written = cursor.since(at)
    frame = _with_modifiers(Frame(characteristic, value, is_round, spherical=is_spherical), cursor)
    frame = _with_datums(frame, cursor)
    if not cursor.done:
        raise _refusal(cursor, _FRAME_EXAMPLE)
    if not (1e-5 <= value <= MAX_ZONE_MM or (value == 0 and frame.modifier)):
        message = tr("{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.", text=quoted(written))
        raise ToleranceError(message)
    return frame


def parse_frames(text: str, unit: str = "mm") -> list[Frame]:
    """Stacked frames: one on each line, or with `;` between them."""
    lines = [line for line in re.split(r"[;\n]", text, maxsplit=MAX_STACKED) if line.strip()]
    return [parse_frame(line, unit) for line in lines or [text]]


def starts_as_frame(text: str) -> bool:
    """Whether a text is meant as a frame, be it readable or not: a characteristic, then a cell or a decimal."""
    cursor = _cursor(text[:MAX_LENGTH], "mm")
    is_dash = cursor.token.key == "-"
    if not _characteristic(cursor):
        return False
    is_decimal = cursor.token.kind == "number" and not cursor.token.is_whole
    return cursor.token.key in ("|", "│") or (not is_dash and (is_decimal or cursor.token.key == "⌀"))


def parse_datum(text: str) -> Datum:
    """A capital letter, or one that is doubled once the alphabet is used up."""
    words = [each.text for each in tokenize(text[:MAX_LENGTH]) if each.key not in (*_GAPS, "-")]
    if len(words) != 1 or not _LETTER.fullmatch(words[0].upper()):
        raise ToleranceError(tr("{text} is no datum. Write one letter, such as A.", text=quoted(text)))
    return Datum(words[0].upper())


def parse_texture(text: str) -> Texture:
    """Read upper limits of ISO 21920 roughness parameters, in µm, and whether material is to be removed.

    >>> parse_texture("Ra 0,8 removal required")
    Texture(limits=(('Ra', 0.8),), removal='required')
    """
    cursor = _cursor(text, "µm")
    limits: dict[str, float] = {}
    removals = set()
    while True:
        cursor.skip((",", ";", "/", "(", ")", "√"))
        if cursor.done:
            break
        if (removal := _removal(cursor)) is not None:
            removals.add(removal)
        elif (limit := cursor.attempt(_roughness)) and limit[0] not in limits:
            limits[limit[0]] = limit[1]
        else:
            raise _refusal(cursor, _TEXTURE_EXAMPLE)
    if len(removals) > 1 or not (limits or any(removals)):
        raise _refusal(cursor, _TEXTURE_EXAMPLE)
    found: Removal | None = "required" if "required" in removals else "forbidden" if "forbidden" in removals else None
    return Texture(tuple(limits.items()), found)


def starts_as_texture(text: str) -> bool:
    cursor = _cursor(text[:MAX_LENGTH], "µm")
    cursor.skip(("√", "mrr", "nmr", "apa"))
    is_named = cursor.token.key != "rp" and cursor.take_from(_PARAMETERS)
    cursor.skip(("=", ":", "≤"))
    return bool(is_named) and cursor.token.kind == "number"


def _cursor(text: str, unit: str) -> Cursor:
    if len(text) > MAX_LENGTH:
        raise ToleranceError(tr("A tolerance has at most {count} characters.", count=MAX_LENGTH))
    # Some keyboards add a selector for the colour of Ⓜ and ↗.
    return Cursor(re.sub("[\ufe0e\ufe0f]", "", text), unit)


def _refusal(cursor: Cursor, example: str) -> ToleranceError:
    rest = quoted(cursor.text[cursor.token.start :] or cursor.text)
    return ToleranceError(tr("Cannot read {text}. Write it like {example}.", text=rest, example=example))


@cache
def _phrases(spellings: str) -> list[tuple[str, ...]]:
    return [tuple(token.key for token in tokenize(each)) for each in spellings.split("|")]


def _take_phrase(cursor: Cursor, spellings: Mapping[_Key, str]) -> _Key | None:
    """The key of the longest phrase that follows. Its words may be joined by hyphens."""
    found, length = None, 0
    for key, phrases in spellings.items():
        for phrase in _phrases(phrases):
            ahead = 0
            for word in phrase:
                ahead += bool(ahead) and word.isalpha() and cursor.peek(ahead).key in ("-", "_")
                if cursor.peek(ahead).key != word:
                    break
                ahead += 1
            else:
                found, length = (key, ahead) if ahead > length else (found, length)
    cursor.at += length
    return found


def _characteristic(cursor: Cursor) -> str | None:
    cursor.skip(_GAPS)
    spellings = {key: f"{each.sign}|{key}|{tr(each.name)}|{_SPELLINGS[key]}" for key, each in CHARACTERISTICS.items()}
    return _take_phrase(cursor, {key: re.sub(r"(?<=\w)-", " ", text) for key, text in spellings.items()})


def _length_mm(cursor: Cursor) -> float | None:
    at, value = cursor.at, cursor.value()
    factor = {**MM_PER_UNIT, "thou": MM_PER_INCH / 1000}.get(value.unit or cursor.unit) if value else None
    if value is None or factor is None:
        cursor.at = at
        return None
    return exact(value.number * factor)


def _modifier(cursor: Cursor) -> Modifier | None:
    """Behind a bar, or before a hyphen, a bare M is a datum."""
    return None if cursor.peek(1).key == "-" else _take_phrase(cursor, _MODIFIERS)


def _with_modifiers(frame: Frame, cursor: Cursor) -> Frame:
    while True:
        cursor.skip((",",))
        if frame.modifier is None and (modifier := _modifier(cursor)):
            frame = frame._replace(modifier=modifier)
        elif not frame.combined and cursor.take("cz"):
            frame = frame._replace(combined=True)
        elif frame.projected_mm is None and _take_phrase(cursor, {True: "Ⓟ|(P)|P"}):
            frame = frame._replace(projected_mm=_length_mm(cursor) or 0.0)
        else:
            return frame


def _with_datums(frame: Frame, cursor: Cursor) -> Frame:
    datums, modifiers = [], []
    cursor.skip(_GAPS)
    while _LETTER.fullmatch(cursor.token.text):
        letters = [cursor.advance().text]
        while cursor.token.key == "-" and _LETTER.fullmatch(cursor.peek(1).text):
            letters.append(cursor.advance(2).text)
        datums.append("-".join(letters).upper())
        modifiers.append(_modifier(cursor))
        cursor.skip(_GAPS)
    if len(datums) > 3:
        raise ToleranceError(tr("A frame has at most three datums."))
    return frame._replace(datums=tuple(datums), datum_modifiers=tuple(modifiers) if any(modifiers) else ())


def _removal(cursor: Cursor) -> str | None:
    """`material removal` alone requires it."""
    is_named = _take_phrase(cursor, {True: "material removal is|material removal|removal is|removal"})
    found = _take_phrase(cursor, _REMOVALS)
    return "required" if is_named and found is None else found


def _roughness(cursor: Cursor) -> tuple[str, float] | None:
    cursor.take("u")
    name = cursor.take_from(_PARAMETERS)
    cursor.skip(("=", ":", "≤"))
    value = cursor.value() if name else None
    if name is None or value is None or value.unit not in (None, "µm"):
        return None
    is_inch = value.unit is None and cursor.take("μin", "uin")
    micrometres = exact(value.number * (MM_PER_INCH / 1000 if is_inch else 1))
    return (name.key.capitalize(), micrometres) if 1e-3 <= micrometres <= MAX_ROUGHNESS_UM else None
