"""What a label or a part number claims a part to be. Only its shape can confirm that."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ... import deferring
from ...i18n import tr
from ..errors import ToleranceError, quoted
from ..numbers import plain_text
from .bearings import Bearing, bearings_named, may_be_wider
from .element import KINDS

MAX_LENGTH = 200
MADE = "made"

# Each standard, with the kind of part and the standard whose table is used for it.
_STANDARDS = {
    "DIN471": ("ring", "DIN 471"),
    "DIN472": ("ring", "DIN 472"),
    **dict.fromkeys(("DIN6885", "ISO773", "ISOR773"), ("key", "DIN 6885")),
    **dict.fromkeys(("ISO8734", "DIN6325"), ("dowel", "ISO 8734")),
    **dict.fromkeys(("ISO2338", "DIN7"), ("dowel", "ISO 2338")),
    "DIN3760": ("seal", "DIN 3760"),
    **dict.fromkeys(
        "ISO4762 ISO4014 ISO4017 ISO10642 ISO7380 ISO1207 ISO7045 ISO14579 DIN912 DIN931 DIN933 DIN7984".split(),
        ("screw", ""),
    ),
    **dict.fromkeys("ISO4032 ISO4035 ISO7040 ISO7089 ISO7090 DIN125 DIN934 DIN985 DIN6799".split(), ("other", "")),
}
_STANDARD = deferring.pattern(
    r"(DIN|ISO)[ _/-]*(R?)[ _-]*([0-9]+?)(?:00[1-9])?(?![0-9])(?:-[12](?![0-9x×.,]))?", re.IGNORECASE
)
_WORDS = {
    "bearing": "bearing kugellager rillenkugellager wälzlager lager roulement rodamiento cuscinetto",
    "key": "key passfeder paßfeder clavette chaveta linguetta",
    "ring": "circlip circlips retainingring snapring sicherungsring seegerring seeger",
    "dowel": "dowel parallelpin zylinderstift passstift",
    "seal": "seal oilseal simmerring wellendichtring radialwellendichtring rwdr",
    "screw": "screw bolt schraube zylinderschraube vis tornillo vite",
}
_KIND_OF_WORD = {word: kind for kind, words in _WORDS.items() for word in words.split()}
# A part with one of these in its name is made for the element that it names, or looks like it.
_MADE = frozenset(
    "spacer distance shim washer sleeve bush bushing housing holder carrier cap cover plate block seat gauge "
    "jig tool hülse distanzring distanzhülse buchse gehäuse deckel scheibe".split()
)
_OTHER_KINDS = frozenset("plain sleeve thrust tapered taper woodruff hex allen spring wooden".split())
_WORD = deferring.pattern(r"[A-ZÄÖÜ]+(?![a-zäöüß])|[A-ZÄÖÜ]?[a-zäöüß]+")
_TELLING_WORDS = "|".join(("6[0-9][0-9]", "din", "iso", "ring", "parallel", *_KIND_OF_WORD))
_TELLING, _TELLING_SMALL = deferring.pattern(_TELLING_WORDS, re.IGNORECASE), deferring.pattern(_TELLING_WORDS)
_FIGURE = deferring.pattern(r"[0-9]+(?:[.,][0-9]+)?")
_PIN_CLASS = deferring.pattern(r"(?<![A-Za-z])([fghkmnp][4-9]|h1[01]|H8)(?![0-9])")
_THREAD = deferring.pattern(r"(?<![A-Za-z])M ?([0-9]+(?:[.,][0-9])?)")


class Claim(NamedTuple):
    """`figures` are the sizes that the name gives, in its order. A `doubtful` claim is offered, but never assumed."""

    kind: str
    standard: str = ""
    figures: tuple[float, ...] = ()
    bearing: Bearing | None = None
    may_be_wider: bool = False
    tolerance_class: str = ""
    doubtful: bool = False

    @property
    def is_specific(self) -> bool:
        return bool(self.standard or self.bearing)


def claims(text: str) -> tuple[Claim, ...]:
    """What a name may mean, the likeliest first.

    >>> claims("Circlip DIN 471 25x1,2")[0][:3]
    ('ring', 'DIN 471', (25.0, 1.2))
    """
    # Most names tell nothing, and a search that minds the case finds that out several times sooner.
    return () if text.isascii() and not _TELLING_SMALL.search(text.lower()) else _claims(text)


@lru_cache(maxsize=4096)
def _claims(text: str) -> tuple[Claim, ...]:
    text = plain_text(text[:MAX_LENGTH])
    if not _TELLING.search(text):
        return ()
    words = [word.lower() for word in _WORD.findall(text)]
    found = list(_by_standard(text)) or list(_by_number(text)) + list(_by_word(text, words))
    return tuple(each._replace(doubtful=_is_doubtful(each, words)) for each in found)


def stated_claims(text: str) -> tuple[Claim, ...]:
    """What a user says that a part is: a name, a key of `KINDS`, or `made`, for which there are none."""
    word = plain_text(text[:MAX_LENGTH]).lower()
    if word == MADE:
        return ()
    if word in KINDS or word == "bought":
        return (Claim(word if word in KINDS else "other"),)
    if not claims(text):
        examples = f"6205, DIN 471 25, {', '.join(KINDS)}, {MADE}"
        raise ToleranceError(tr("{text} is not one of: {names}.", text=quoted(text), names=examples))
    return claims(text)


def fastener_claim(type_name: str, diameter: str, has_length: bool) -> Claim:
    """Of an object of the Fasteners workbench, by its properties: `DIN471` and `25 mm`, or `ISO4762` and `M6`."""
    for found in _by_standard(f"{type_name[:MAX_LENGTH]} {diameter[:MAX_LENGTH]}"):
        return found
    thread = _THREAD.search(diameter)
    return Claim("screw", "", _figures(thread[1])) if thread and has_length else Claim("other")


def _is_doubtful(claim: Claim, words: list[str]) -> bool:
    """The last noun says what a part is: a `Cover seal` is a seal, but a `Seal cover` or a `Cover for seal` is not."""
    named = next((words[:at] for at, word in enumerate(words) if word in ("for", "für")), words)
    nouns = [word for word in named if word in _MADE or word in _KIND_OF_WORD]
    if claim.kind == "other":
        nouns = [word for word in nouns if word not in ("washer", "scheibe")]
    if claim.kind in ("screw", "other"):
        return bool(nouns) and nouns[-1] in _MADE - {"cap"}
    return (
        (bool(nouns) and nouns[-1] in _MADE) or not _OTHER_KINDS.isdisjoint(named) or _follows_for(claim, named, words)
    )


def _follows_for(claim: Claim, named: list[str], words: list[str]) -> bool:
    """Whether only what a part is for names the element, as in `Puller for bearing`."""
    return named != words and not claim.is_specific and claim.kind not in map(_KIND_OF_WORD.get, named)


def _by_standard(text: str) -> Iterator[Claim]:
    for match in _STANDARD.finditer(text):
        if known := _STANDARDS.get("".join(match.groups()).upper()):
            kind, standard = known
            rest = text[match.end() :] if _FIGURE.search(text, match.end()) else text[: match.start()]
            yield _claim(kind, standard, rest)


def _by_number(text: str) -> Iterator[Claim]:
    for found in bearings_named(text):
        yield Claim("bearing", bearing=found, may_be_wider=may_be_wider(found, text))


def _by_word(text: str, words: list[str]) -> Iterator[Claim]:
    joined = [first + second for first, second in pairwise(words)]
    for kind in dict.fromkeys(_KIND_OF_WORD[word] for word in (*joined, *words) if word in _KIND_OF_WORD):
        # A bearing with a number is that bearing or none, and a screw that names no thread may be a spindle.
        if (kind == "bearing" and any(bearings_named(text))) or (kind == "screw" and not _THREAD.search(text)):
            continue
        found = _claim(kind, "", text)
        yield found if kind == "screw" or (kind == "seal" and found.figures[2:]) else found._replace(figures=())


def _claim(kind: str, standard: str, text: str) -> Claim:
    if kind == "screw" and (thread := _THREAD.search(text)):
        return Claim(kind, standard, _figures(thread[1]))
    named = _PIN_CLASS.search(text) if kind == "dowel" else None
    figures = _figures(_PIN_CLASS.sub(" ", text) if named else text)
    return Claim(kind, standard, figures, tolerance_class=named[1].lower() if named else "")


def _figures(text: str) -> tuple[float, ...]:
    """Without the 001 by which FreeCAD tells a copy from its original."""
    text = re.sub(r"0[0-9][1-9]$|0[1-9]0$", "", text)
    return tuple(float(each.replace(",", ".")) for each in _FIGURE.findall(text))
