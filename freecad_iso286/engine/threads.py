"""Screw threads by their designations: ISO metric, unified, Whitworth, pipe and trapezoidal."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from .. import deferring
from ..i18n import tr
from .errors import ToleranceError, quoted
from .numbers import MM_PER_INCH, exact, format_number, plain_text
from .tables import read_rows

Side = Literal["hole", "shaft"]

# How far a modelled diameter may be from the one that it stands for.
_SLACK_MM = 0.02
# The ends of ISO 261's coarse series, which the table of tapping drills leaves out.
_MORE_COARSE = {1.0: 0.25, 1.1: 0.25, 1.2: 0.25, 1.4: 0.3, 68.0: 6.0}

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,4})?"
_DASH = r"\s?[-−–‑]\s?"
_BY = r"\s?[xX×*х]\s?"
_INCHES = r"(?:[0-9]{1,2}[ -](?=[0-9]+/))?[0-9]{1,2}(?:/[1-9][0-9]?)?"
_INCH_SIGN = r"""(?:["″”]|'')?"""
_ISO_CLASS = r"(?:[0-9][A-Za-z]){1,2}"
_LEFT = rf"(?:{_DASH}|\s)?LH"
_END = r"(?![\w/]|[.,][0-9])"
_METRIC = deferring.pattern(
    rf"(?P<letter>[MМ]|Tr)\s?(?P<size>{_NUMBER})(?:(?:{_BY}|{_DASH}(?=[0-9]?[.,][0-9]))(?P<pitch>{_NUMBER}))?"
    rf"(?P<early>{_LEFT})?(?:(?:{_DASH}|\s)(?P<class>{_ISO_CLASS}(?:\s?/\s?{_ISO_CLASS})?))?(?P<left>{_LEFT})?{_END}"
)
_INCH = deferring.pattern(
    rf"(?P<size>(?:#|No\.?)\s?[0-9]{{1,2}}|0?\.[0-9]{{2,4}}|[1-6]\.[0-9]{{2,4}}|{_INCHES}){_INCH_SIGN}"
    rf"(?:(?:{_DASH}|{_BY})(?P<count>{_NUMBER}|[0-9]{{1,2}} 1/2))?(?:{_DASH}|\s)?"
    rf"(?P<series>(?i:UNC|UNF|UNEF|UNS|UN|BSW|BSF|NPTF|NPT|BSPP|BSPT|BSP))"
    rf"(?:(?:{_DASH}|\s)(?P<class>[0-9][ABab]))?(?P<left>{_LEFT})?{_END}"
)
_PIPE = deferring.pattern(
    rf"(?P<series>G|Rp|Rc|R|NPTF|NPT)\s?(?P<size>{_INCHES}){_INCH_SIGN}(?:\s?(?P<class>[AB]))?(?P<left>{_LEFT})?{_END}"
)
_BRITISH_PIPES = {"BSP": "G", "BSPP": "G", "BSPT": "R"}


class Thread(NamedTuple):
    """`system` is `metric`, `unified`, `whitworth`, `pipe` or `trapezoidal`. `name` has no class: `M8x1`."""

    system: str
    name: str
    major_mm: float
    pitch_mm: float
    tolerance_class: str = ""
    left_hand: bool = False

    @property
    def text(self) -> str:
        """The whole designation, written so that it cannot be taken for an ISO 286 class."""
        text = self.printed.replace("×", "x")
        if not re.fullmatch("[MG](?:1[0-8]|[1-9])", text):
            return text
        return text + ('"' if self.system == "pipe" else f"x{format_number(self.pitch_mm)}")

    @property
    def printed(self) -> str:
        joint = " " if self.system == "pipe" else "-"
        name = self.name.replace("x", "×")
        return name + (joint + self.tolerance_class if self.tolerance_class else "") + "-LH" * self.left_hand

    @property
    def side(self) -> Side | None:
        """Whether it is an internal or an external thread, where its designation says so."""
        name = self.tolerance_class
        if self.system == "pipe":
            return "shaft" if name else "hole" if self.name.startswith(("Rp", "Rc")) else None
        if not name or "/" in name:
            return None
        is_internal = name.endswith("B") if self.system == "unified" else name.isupper()
        return "hole" if is_internal else "shaft"

    def fits(self, side: Side | None, size_mm: float) -> bool:
        """Whether a cylinder may stand for it: one of its major diameter, or a hole of its core or tapping drill."""
        if side and self.side not in (None, side):
            return False
        side, under = side or self.side, self.major_mm - size_mm
        if abs(under) <= _SLACK_MM:
            return True
        is_tapered = self.name.startswith("R") or "NPT" in self.name
        ranges = {"hole": (0.7, 2.1 if is_tapered else 1.3), "shaft": (0.0, 0.7 if is_tapered else 0.25)}
        return any(
            low * self.pitch_mm <= under <= high * self.pitch_mm + _SLACK_MM
            for key, (low, high) in ranges.items()
            if side in (None, key)
        )

    def mates_with(self, other: Thread) -> bool:
        """Whether the two have one diameter, pitch and hand."""
        alike = abs(self.major_mm - other.major_mm) < 0.01 and abs(self.pitch_mm - other.pitch_mm) < 0.001
        return alike and (self.system, self.left_hand) == (other.system, other.left_hand)

    def for_side(self, side: Side) -> Thread:
        """Of a fit such as M8-6H/6g, the nut's or the screw's thread."""
        classes = self.tolerance_class.split("/")
        return self._replace(tolerance_class=classes[-1 if side == "shaft" else 0])


def parse_thread(text: str) -> Thread:
    """Read a designation.

    >>> parse_thread("M 12 × 1,5 - 6H").text
    'M12x1.5-6H'
    >>> parse_thread("1/4 UNC").name
    '1/4-20 UNC'
    """
    if thread := read_thread(text):
        return thread
    raise ToleranceError(tr("{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.", text=quoted(text)))


@lru_cache(maxsize=1024)
def read_thread(text: str) -> Thread | None:
    """None where the text does not look like a thread. Raises where it does, but no such thread exists."""
    cleaned = plain_text(text[:100])
    # `m6` is a shaft's class, but `m8x1` and `m8-6H` can only be threads.
    cleaned = re.sub(rf"^m(?=\s?{_NUMBER}(?:{_BY}|{_DASH})[0-9])", "M", cleaned)
    for pattern, build in _READERS:
        if (match := pattern.fullmatch(cleaned)) and not _is_radius_or_class(match):
            return build(match)
    return None


def match_thread(text: str, at: int = 0) -> tuple[Thread, int] | None:
    """The thread that starts at `at` in a longer text, and where it ends."""
    for pattern, build in _READERS:
        if _may_match(pattern, text, at) and (match := pattern.match(text, at)) and not _is_radius_or_class(match):
            try:
                return build(match), match.end()
            except ToleranceError:
                continue
    return None


def _may_match(pattern: re.Pattern[str], text: str, at: int) -> bool:
    """Compiling these patterns takes longer than reading all the texts of a small drawing."""
    if pattern is _INCH:
        return any(series in text[at : at + 40].upper() for series in ("UN", "BS", "NPT"))
    return text.startswith(("M", "М", "Tr") if pattern is _METRIC else ("G", "R", "NPT"), at)


def find_thread(text: str) -> Thread | None:
    """The first thread in a dimension's text, such as `⌀5 (6x M6)`."""
    found = split_at_thread(text)
    return found[1] if found else None


@lru_cache(maxsize=1024)
def split_at_thread(text: str) -> tuple[str, Thread, str] | None:
    """The text before its first thread, that thread, and the text behind it."""
    for start in re.finditer(r"(?:(?<![\w/.,#%-])|(?<=[0-9][xX]))[MМTGRN#0-9.]", text[:200]):
        at = start.start()
        # `M6x20` is a thread with its length, and `M4 x2` one with its count.
        bare = re.compile(rf"[MМ]{_NUMBER}(?={_BY}[1-9][0-9]*\b(?![.,][0-9]))").match(text, at)
        found = match_thread(text, at) or (match_thread(text[: bare.end()], at) if bare else None)
        if found:
            return text[:at], found[0], text[found[1] :]
    return None


def threads_between(hole_mm: float, shaft_mm: float) -> list[Thread]:
    """The standard threads of which a shaft has the major diameter, and a hole the core. The coarsest comes first.

    Fine pitches lie close together, so their holes must be near a tapping drill or a minor diameter.
    """
    found = []
    for each in _by_diameter().get(round(shaft_mm), ()):
        depth = (shaft_mm - hole_mm) / each.pitch_mm
        low, high = (0.75, 1.35) if is_coarse(each) else (0.93, 1.1) if each.system == "metric" else (0.8, 1.25)
        if abs(each.major_mm - shaft_mm) < _SLACK_MM and low <= depth <= high:
            found.append(each)
    return found


def is_coarse(thread: Thread) -> bool:
    return thread.name.endswith("UNC") or (thread.system == "metric" and "x" not in thread.name)


@lru_cache(maxsize=256)
def coarse_thread(shaft_mm: float) -> Thread | None:
    """The ordinary screw of this diameter."""
    near = (each for each in _by_diameter().get(round(shaft_mm), ()) if abs(each.major_mm - shaft_mm) < _SLACK_MM)
    return next(filter(is_coarse, near), None)


@cache
def _by_diameter() -> dict[int, list[Thread]]:
    # A third-choice diameter with a pitch of 1 mm, such as M25x1, is rarer than a mistyped fit.
    rows = [row for row in read_rows("iso261_threads") if row["diameter_choice"] != "3" or float(row["pitch_mm"]) > 1]
    texts = [f"M{row['d_mm']}x{row['pitch_mm']}" for row in rows]
    texts += [f"{size} {'BSP' if series == 'G' else series}" for series, size in _inch_rows()]
    found: dict[int, list[Thread]] = {}
    for thread in map(parse_thread, texts):
        for key in {round(thread.major_mm + slack) for slack in (-_SLACK_MM, _SLACK_MM)}:
            found.setdefault(key, []).append(thread)
    return found


@cache
def _metric_pitches() -> tuple[dict[float, float], dict[float, list[float]], set[float]]:
    """The coarse and the fine pitches by diameter, and all pitches that ISO 965 knows."""
    coarse, fine = dict(_MORE_COARSE), dict[float, list[float]]()
    for row in read_rows("iso261_threads"):
        if row["series"] == "coarse":
            coarse[float(row["d_mm"])] = float(row["pitch_mm"])
        else:
            fine.setdefault(float(row["d_mm"]), []).append(float(row["pitch_mm"]))
    return coarse, fine, {float(row["pitch_mm"]) for row in read_rows("iso965_deviations")}


@cache
def _inch_rows() -> dict[tuple[str, str], dict[str, str]]:
    return {(row["series"], row["size"]): row for row in read_rows("inch_threads")}


def _is_radius_or_class(match: re.Match[str]) -> bool:
    """R2 and G7 are no pipe threads, while R1/2, G1 and R2" are."""
    if match.re.pattern != _PIPE.pattern or "/" in match["size"] or re.search("[\"″”']", match[0]):
        return False
    return match["series"] == "R" or (match["series"] == "G" and int(match["size"]) > 4)


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _metric(match: re.Match[str]) -> Thread:
    size, name = _decimal(match["size"]), (match["class"] or "").replace(" ", "")
    pitch = _decimal(match["pitch"]) if match["pitch"] else None
    left_hand = bool(match["left"] or match["early"])
    if match["letter"] == "Tr":
        if not pitch or pitch > size / 2:
            raise _no_such_thread(match[0], "Tr20x4")
        return Thread("trapezoidal", f"Tr{format_number(size)}x{format_number(pitch)}", size, pitch, name, left_hand)
    coarse, fine, known = _metric_pitches()
    base = f"M{format_number(size)}"
    pitch = coarse.get(size) if pitch is None else pitch
    if pitch is None or pitch not in known or pitch > coarse.get(size, size / 7):
        nearest = min((*coarse, *fine), key=lambda each: abs(each - size))
        pitches = [""] * (nearest in coarse) + [f"x{format_number(each)}" for each in fine.get(nearest, ())]
        raise _no_such_thread(match[0], ", ".join(f"M{format_number(nearest)}{each}" for each in pitches))
    nut, screw = r"[4-8]([GH])(?:[4-8]\1)?", r"[3-9](?P<letter>[efgh])(?:[468](?P=letter))?"
    if name and not re.fullmatch(rf"{nut}(?:/{screw})?", name) and not re.fullmatch(screw, name):
        raise _no_such_class(name, "6H, 6g, 5g6g, 6H/6g")
    full = base if pitch == coarse.get(size) else f"{base}x{format_number(pitch)}"
    return Thread("metric", full, size, pitch, name, left_hand)


def _inch(match: re.Match[str]) -> Thread:
    series, size = match["series"].upper(), re.sub(r"(?:#|No\.?)\s?", "#", match["size"]).replace("-", " ")
    count = _mixed(match["count"].replace(",", ".")) if match["count"] else None
    name = (match["class"] or "").upper()
    if series in _BRITISH_PIPES or series.startswith("NPT"):
        return _pipe_thread(_BRITISH_PIPES.get(series, series), size, count, name, match)
    if name and not (series.startswith("UN") and name[0] in "123"):
        raise _no_such_class(name, "2A, 2B")
    # `10-24` is size #10, and `1-8` one inch.
    is_numbered = count >= 24 and series not in ("UN", "UNS") if count else (series, size) not in _inch_rows()
    if size.isdigit() and (is_numbered or 6 < int(size) <= 12):
        size = "#" + size
    inches = _inches(size)
    listed = next((key[1] for key in _inch_rows() if key[0] == series and abs(_inches(key[1]) - inches) < 6e-4), None)
    if listed and count in (None, standard := float(_inch_rows()[series, listed]["threads_per_inch"])):
        size, inches, count = listed, _inches(listed), standard
    elif series not in ("UN", "UNS") or not count or not 4 <= count <= 80 or inches * count < 3:
        example = f"{listed}-{_inch_rows()[series, listed]['threads_per_inch']} {series}" if listed else "1/4-20 UNC"
        raise _no_such_thread(match[0], example)
    system, full = "unified" if series.startswith("UN") else "whitworth", f"{size}-{format_number(count)} {series}"
    return Thread(system, full, exact(inches * MM_PER_INCH), exact(MM_PER_INCH / count), name, bool(match["left"]))


def _inches(size: str) -> float:
    if size.startswith("#"):
        return 0.06 + 0.013 * int(size[1:])
    return _mixed(size)


def _mixed(text: str) -> float:
    """Such as `1 1/2`."""
    fractions = (each.partition("/") for each in text.split())
    return sum(float(top) / float(bottom or 1) for top, _, bottom in fractions)


def _pipe(match: re.Match[str]) -> Thread:
    return _pipe_thread(match["series"], match["size"].replace("-", " "), None, match["class"] or "", match)


def _pipe_thread(series: str, size: str, count: float | None, name: str, match: re.Match[str]) -> Thread:
    is_american = series.startswith("NPT")
    row = _inch_rows().get(("NPT" if is_american else "G", size))
    if row is None or count not in (None, float(row["threads_per_inch"])):
        raise _no_such_thread(match[0], "1/4-18 NPT" if is_american else f"{series}1/4")
    if name and not (series == "G" and name in ("A", "B")):
        raise _no_such_class(name, "G1/4 A, G1/4 B")
    full = f"{size}-{row['threads_per_inch']} {series}" if is_american else series + size
    # Without its inch sign, R1 would be a radius.
    full += '"' * (size.isdigit() and (series == "R" or (series == "G" and int(size) > 4)))
    pitch = exact(MM_PER_INCH / float(row["threads_per_inch"]))
    return Thread("pipe", full, float(row["pipe_major_mm"]), pitch, name, bool(match["left"]))


def _no_such_thread(text: str, examples: str) -> ToleranceError:
    return ToleranceError(tr("There is no thread {text}. There is {examples}.", text=quoted(text), examples=examples))


def _no_such_class(name: str, examples: str) -> ToleranceError:
    return ToleranceError(
        tr("{text} is no class of this thread. Write it like {examples}.", text=quoted(name), examples=examples)
    )


_READERS: tuple[tuple[re.Pattern[str], Callable[[re.Match[str]], Thread]], ...] = (
    (_METRIC, _metric),
    (_INCH, _inch),
    (_PIPE, _pipe),
)
