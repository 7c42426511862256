"""Reading the general-tolerance notes of a drawing: in the title block, in annotations, or typed by themselves."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from .. import deferring
from ..i18n import tr
from .citations import take_citation, take_grade, take_named_class, take_places
from .errors import ToleranceError, quoted
from .figures import Figures, converted, take_figures
from .general_note import ANY_PLACES, GeneralNote, merged
from .phrases import is_stray, phrases
from .tokens import SIGNS, UNITS, Cursor, keys, tokenize

__all__ = ["FoundNote", "GeneralNote", "NoteReading", "find_note", "parse_note", "read_notes", "says_general"]

MAX_TEXT = 10_000
# No general tolerance of a drawing is wider.
MAX_DEVIATION_MM = 20

# The words that say what a ± value is for, by how they begin.
_GENERAL = tuple(
    keys(
        "general gerais geral genel allgemein freimaß unless untoleranced angegeben sauf salvo aksi"
        " unspecified неуказан 未注 普通 一般"
    )
)
_LENGTHS = _GENERAL + tuple(
    keys(
        "tol linear linéaire lineal length länge dim cote cota medida ölçü doğrusal decimal other remaining rest"
        " übrige sonstige default standard остальн размер 公差 线性"
    )
)
_ANGLES = (*keys("angle angul winkel açısal açılar угл ∠ 角"), "ang ", "aci ")
_FEATURES = tuple(
    keys(
        "hole bore shaft diam ⌀ radi chamfer fillet edge wall thick depth thread cast weld bohrung loch welle durchm"
        " fase kante wand dicke guss trou perçage alésage arbre rayon chanfrein épaisseur agujero taladro eje chaflán"
        " espesor furo eixo raio chanfro espessura delik pah kalınlık отверст вал"
    )
)
_NO_LENGTHS = tuple(
    keys(
        "hrc hrb hb hv hardness härte dureté dureza sertlik shore weight gewicht poids peso ağırlık kg temp torque nm"
        " coating plating schicht rough rauh flatness ebenheit straightness position profile runout bend"
    )
)
_FILLERS = keys("all alle tous toutes todas todos typ in en em are is to for of noted stated specified otherwise")
_RANGES = keys("over above up under below from than über bis von ab jusqu à a de hasta até más mais und and")
_CLAUSE_END = deferring.pattern(r"[;\n]|,(?![0-9])|(?<![0-9])\.\s")
_PLAIN_ROW = deferring.pattern(r"(?i)(?<![a-wyz])[.,][xх#]+(?![^\W\d])|place decimal")
_LIST_NUMBER = deferring.pattern(r"^[ \t]*(?:[0-9]{1,2}[.)](?![0-9])|[-*•](?= +[^\W\d]))", re.MULTILINE)


class FoundNote(NamedTuple):
    """What is stated in the `start:end` slice of a text. It may be a part of a note, such as one row."""

    note: GeneralNote
    start: int
    end: int


class NoteReading(NamedTuple):
    """`unreadable` is text that may change what was `found`, and that means nothing to us."""

    found: tuple[FoundNote, ...]
    unreadable: str


class _Statement(NamedTuple):
    """Either a `note`, or `figures` whose meaning lies in the words around them and in their `places`."""

    start: int
    end: int
    note: GeneralNote | None = None
    figures: Figures | None = None
    places: int = ANY_PLACES


@lru_cache(maxsize=1024)
def read_notes(text: str, *, bare_value: bool = False, unit: str = "mm") -> NoteReading:
    """All that a text states. A lone `±0.2` counts only with `bare_value`, since other remarks hold those too.

    >>> [each.note.text() for each in read_notes("X.X ±0.3\\nX.XX ±0.1\\nAngles ±30'").found]
    ['X.X ±0.3', 'X.XX ±0.1', "±0°30'"]
    """
    if bare_value and len(text) > MAX_TEXT:
        return NoteReading((), text[:MAX_TEXT])
    text = _LIST_NUMBER.sub(lambda match: "\n" * len(match[0]), text[:MAX_TEXT])
    statements = _relevant(list(_statements(text)), bare_value, bool(_PLAIN_ROW.search(text)))
    is_cited = any(each.note and each.note.size_class for each in statements)
    clauses = _CLAUSE_END.split(text)
    unit = next(filter(None, (_unit_named(each) for each in clauses if _has(each, _LENGTHS) and "±" not in each)), unit)
    found, unreadable = [], []
    for each, (before, behind) in zip(statements, _labels(text, statements), strict=True):
        label, note = f"{before} {behind}", each.note
        whole = f"{before}{text[each.start : each.end]}{behind}"
        if each.figures and _is_remark(each.figures, before, behind, is_cited):
            continue
        if each.figures:
            note = _meaning(each, each.figures, label, _unit_named(label) or unit)
        if (
            note is None
            or _has_strays(before.rstrip(" -–—") if _words(before) else before)
            or _has_strays(behind)
            or _is_qualified(note, behind)
        ):
            unreadable.append(whole)
        elif note != GeneralNote():
            # These words would say something false of any note that takes its place.
            is_own = not note.size_class and _has(before, (*_ANGLES, *_FEATURES)) and not says_general(before)
            start = text.rfind(before.strip(), 0, each.start) if is_own else each.start
            found.append(FoundNote(note, start, each.end))
    if found:
        unreadable += [
            each
            for each in _CLAUSE_END.split(_blanked(text, statements))
            if _is_bare_row(each) or (bare_value and _is_loose(each))
        ]
    return NoteReading(tuple(found), " ".join("; ".join(each.strip() for each in unreadable).split()))


def find_note(text: str, *, bare_value: bool = False, unit: str = "mm") -> FoundNote | None:
    """The one note that a text states, if all of it is understood."""
    found, unreadable = read_notes(text, bare_value=bare_value, unit=unit)
    note = None if unreadable else merged(each.note for each in found)
    return note and FoundNote(note, found[0].start, found[-1].end)


def parse_note(text: str, unit: str = "mm") -> GeneralNote:
    """Read a note typed on its own: `mK`, `ISO 2768-m`, `±0.2`, `±IT13/2`, `H13, h13, ±IT13/2` or `X.X ±0.2`.

    >>> parse_note("DIN ISO 2768 mK").text()
    'ISO 2768-mK'
    """
    for candidate in (text, "ISO 2768-" + text, "ISO " + text) if len(text) <= 200 else ():
        found = find_note(candidate, bare_value=True, unit=unit)
        if found and not _words(candidate[found.end :]):
            return found.note
    raise ToleranceError(
        tr(
            "{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.",
            text=quoted(text),
        )
    )


def says_general(text: str) -> bool:
    """Whether a text calls itself the tolerance of all that has none."""
    lines = text[:MAX_TEXT].splitlines()
    return _has(text[:MAX_TEXT], _GENERAL) or any(word.startswith("tol") for line in lines for word in _words(line)[:1])


def _statements(text: str) -> Iterator[_Statement]:
    cursor = Cursor(text)
    while not cursor.done:
        at, start = cursor.at, cursor.token.start
        with suppress(ToleranceError):
            if statement := cursor.attempt(_statement):
                yield statement._replace(start=start, end=cursor.peek(-1).end)
                continue
        cursor.at = at + 1


def _statement(cursor: Cursor) -> _Statement | None:
    at = cursor.at
    for rule in (take_citation, take_grade, take_named_class):
        note = rule(cursor)
        if note is not None and (rule is not take_named_class or "2768" in cursor.text):
            return _Statement(0, 0, note)
        cursor.at = at
    is_list_comma = cursor.token.text == "," and not cursor.token.spaced and at > 0
    places = None if is_list_comma else cursor.attempt(take_places)
    cursor.skip(("°", ":", "=", "…") if places else ())
    is_signed = cursor.token.text in ("±", "+", "(")
    figures = take_figures(cursor) if is_signed else None
    if figures and "°" in cursor.since(at):
        figures = figures._replace(first=figures.first._replace(unit="°"))
    return figures and _Statement(0, 0, figures=figures, places=places[0] if places else ANY_PLACES)


def _relevant(statements: list[_Statement], bare_value: bool, has_rows: bool) -> list[_Statement]:
    """H7, ±0.1 and `2 PLACES ±0.1` stand in all sorts of remarks."""
    has_grade = any(each.note and each.note.grade for each in statements)
    kept = []
    for each in statements:
        grade = each.note and (each.note.hole_grade or each.note.shaft_grade)
        if grade:
            is_kept = has_grade or (bare_value and int(grade) >= 11)
        else:
            is_kept = bool(each.note is not None or bare_value or has_rows)
        kept += [each] * is_kept
    return kept


def _labels(text: str, statements: list[_Statement]) -> list[tuple[str, str]]:
    """The words before and behind each statement, up to the end of its clause. A heading goes with the next line."""
    ends = [0, *(at for each in statements for at in (each.start, each.end)), len(text)]
    gaps = [_CLAUSE_END.split(text[start:end]) for start, end in zip(ends[::2], ends[1::2], strict=True)]
    # As in "±0.1 linear ±1 angular".
    words_follow = bool(statements) and not _words(" ".join(gaps[0])) and _has(gaps[-1][0], (*_ANGLES, "lin", "len"))
    labels = []
    for index in range(len(statements)):
        before, behind = gaps[index], gaps[index + 1]
        own = before[1:] if index and (words_follow or len(before) > 1) else before
        heading = next((each for each in reversed(own) if each.strip()), "") if statements[index].figures else ""
        if statements[index].places != ANY_PLACES and not _has(heading, _ANGLES + _FEATURES):
            heading = ""
        is_last = index == len(statements) - 1
        labels.append((heading or "".join(own[-1:]), behind[0] if words_follow or is_last or behind[1:] else ""))
    return labels


def _is_remark(figures: Figures, before: str, behind: str, is_cited: bool) -> bool:
    """Whether a tolerance is that of one size (chamfers 0.5 ±0.1), or of no length at all."""
    following = "".join(_words(behind)[:1])
    is_temperature = figures.first.unit == "°" and following in ("c", "f")
    if _has(f"{before} {following}", _NO_LENGTHS) or figures.first.unit == "%" or is_temperature:
        return True
    owners = [each for each in phrases(before) if each.role in ("stray", "size") and each.key not in ("iso", "din")]
    has_size = any(each.text not in SIGNS for each in owners)
    return has_size and (is_cited or bool(_unknown_words(f"{before} {behind}") - _RANGES))


def _meaning(statement: _Statement, figures: Figures, label: str, unit: str) -> GeneralNote | None:
    first, is_row = figures.first, statement.places != ANY_PLACES
    is_angle = first.unit == "°" or _has(label, _ANGLES)
    is_clear = is_angle or is_row or _has(label, _LENGTHS) or not _unknown_words(label)
    if first.number != -figures.second.number or not first.number or _has(label, _FEATURES) or not is_clear:
        return None
    with suppress(ToleranceError):
        own = first.unit or figures.second.unit
        half = abs(converted(first, own or ("°" if is_angle else unit)))
        if is_angle:
            return GeneralNote(angles=((statement.places, half),)) if own in (None, "°") and half else None
        if 0 < half <= MAX_DEVIATION_MM:
            return GeneralNote(by_places=((statement.places, half),)) if is_row else GeneralNote(deviation_mm=half)
    return None


def _is_qualified(note: GeneralNote, behind: str) -> bool:
    """`ISO 2768-m/f` has a second class, and `ISO 2768-f for holes` leaves the rest open."""
    words = _words(behind)
    is_for_some = words[:1] in (["for"], ["fur"], ["pour"], ["para"]) and _has(" ".join(words[1:2]), _FEATURES)
    return bool(note.size_class) and (is_for_some or not {"f", "m", "c", "v"}.isdisjoint(words[:2]))


def _has_strays(text: str) -> bool:
    """A unit is no stray where words or brackets announce it: `in mm`, `(mm)`."""
    found = phrases(text)
    return any(
        is_stray(each) and not (each.role == "unit" and index and found[index - 1].role == "word")
        for index, each in enumerate(found)
    )


def _is_loose(clause: str) -> bool:
    """Figures that no word owns, or a ± that starts no statement, as in `H14; h14; ±t2/2`."""
    if clause.lstrip().startswith("±"):
        return True
    return _has_strays(clause) and not _unknown_words(clause) and not _has(clause, _LENGTHS + _ANGLES)


def _is_bare_row(clause: str) -> bool:
    """A row that has lost its value."""
    return "." in clause and bool(_words(clause)) and all(set(word) == {"x"} for word in _words(clause))


def _blanked(text: str, statements: list[_Statement]) -> str:
    """The text in which a word stands for each statement."""
    for each in reversed(statements):
        text = f"{text[: each.start]} statement {text[each.end :]}"
    return text


def _unit_named(text: str) -> str | None:
    units = [UNITS.get(each.key) for each in phrases(text) if each.role == "unit"]
    return next((unit for unit in units if unit in ("mm", "µm", "in", "cm")), None)


def _words(text: str) -> list[str]:
    return [token.key for token in tokenize(text) if token.kind == "word" or token.text in ("∠", "⌀")]


def _has(text: str, stems: tuple[str, ...]) -> bool:
    return any(_begins(word, stems) for word in _words(text))


def _begins(word: str, stems: tuple[str, ...]) -> bool:
    """A stem that ends in a space is a whole word. Chinese and Japanese have no spaces, so there it may be anywhere."""
    return f"{word} ".startswith(stems) or (word > "⺀" and any(stem in word for stem in stems))


def _unknown_words(text: str) -> set[str]:
    known = _FILLERS | UNITS.keys() | {"iso", "din"}
    return {word for word in _words(text) if word not in known and not _begins(word, _LENGTHS + _ANGLES)}
