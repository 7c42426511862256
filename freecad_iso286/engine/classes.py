"""Tolerance classes of ISO 286-1:2010, such as H7: a fundamental deviation and a grade."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from ..i18n import tr
from .errors import ToleranceError, quoted
from .numbers import plain_text
from .tables import read_rows

Feature = Literal["hole", "shaft"]

SHAFT_LETTERS = tuple("a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split())
HOLE_LETTERS = tuple(letter.upper() for letter in SHAFT_LETTERS)
GRADES = ("01", *(str(number) for number in range(19)))

_CLASS = re.compile(r"([A-Za-z]{1,2}) ?([0-9]+)")


class ToleranceClass(NamedTuple):
    letter: str
    grade: str

    def __str__(self) -> str:
        return self.letter + self.grade

    @property
    def feature(self) -> Feature:
        return "hole" if self.letter.isupper() else "shaft"

    @property
    def rank(self) -> int:
        """The grade as a number that sorts: IT01 is -1."""
        return -1 if self.grade == "01" else int(self.grade)


def letters(feature: Feature) -> tuple[str, ...]:
    return HOLE_LETTERS if feature == "hole" else SHAFT_LETTERS


@lru_cache(maxsize=2048)
def parse_class(text: str) -> ToleranceClass:
    """Read one class. Capitals are holes and small letters shafts; `Js` is the older spelling of `JS`."""
    match = _CLASS.fullmatch(plain_text(text[:40]))
    if not match:
        raise ToleranceError(tr("{text} is not a tolerance class such as H7 or g6.", text=quoted(text)))
    letter, grade = match.groups()
    if letter == "Js":
        letter = "JS"
    if letter.lower() not in SHAFT_LETTERS:
        raise ToleranceError(
            tr("ISO 286 has no letter {letter}. It has {letters}.", letter=letter, letters=" ".join(SHAFT_LETTERS))
        )
    if not (letter.isupper() or letter.islower()):
        raise ToleranceError(
            tr(
                "{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.",
                text=quoted(text),
                hole=letter.upper() + grade,
                shaft=letter.lower() + grade,
            )
        )
    if grade not in GRADES:
        raise ToleranceError(tr("ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.", grade=grade))
    return ToleranceClass(letter, grade)


@cache
def recommended_fits() -> dict[tuple[str, str], bool]:
    """The (hole, shaft) pairs that ISO 286-1 recommends, each with whether it is a first choice."""
    fits: dict[tuple[str, str], bool] = {}
    for row in read_rows("preferred_fits"):
        pair = row["hole"], row["shaft"]
        fits[pair] = fits.get(pair, False) or row["first_choice"] == "yes"
    return fits


@cache
def preferred_classes(feature: Feature) -> tuple[str, ...]:
    """The classes that occur in first-choice fits: H or h first, then by letter and grade."""
    side = 0 if feature == "hole" else 1
    found = {parse_class(pair[side]) for pair, first in recommended_fits().items() if first}
    order = letters(feature)
    return tuple(map(str, sorted(found, key=lambda c: (c.letter not in "Hh", order.index(c.letter), c.rank))))
