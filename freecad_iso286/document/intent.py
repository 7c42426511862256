"""What a dimension with a callout stores, and what its user's later edits make of that."""

from __future__ import annotations

import json
import re
from functools import lru_cache
from typing import NamedTuple

from ..engine.errors import ToleranceError
from ..engine.parser import parse
from ..engine.spec import Spec
from ..engine.typed import FIELD, read_suffix, try_parse
from ..report.callout import BROKEN, INVALID, STYLES, UNDEFINED, deviations_at
from . import host, store
from .printing import Printing, printing_of, read_printing, without_tolerance
from .sheets import is_angular
from .store import DocumentObject

CALLOUT = "callout"

_FAULT = re.compile(rf" \?\? (?:{BROKEN}|{INVALID}|{UNDEFINED})")
_LOWER_LIMIT = re.compile(r"/[0-9]+(?:[.,][0-9]+)?(?: (?:mm|in)\b|°)?")
# What makes ±1.5 of ±1, or H7/g6 of H7.
_TYPED_ON = re.compile(r"\w|[.,][0-9]|[/-][A-Za-z]{1,2}[0-9]")


class Intent(NamedTuple):
    """What a dimension stores.

    `tolerance` is in mm or degrees. `sign` is the decimal sign, or empty to follow FreeCAD's. `prefix` and `suffix`
    are the user's text around the callout, `own` is how the dimension printed before it had one, and `written` is
    what was last written, for `size`.
    """

    tolerance: str
    style: str
    stacked: bool
    sign: str
    prefix: str
    suffix: str
    size: float | None
    own: Printing
    written: Printing

    @property
    def spec(self) -> Spec:
        return _parse_stored(self.tolerance)


_parse_stored = lru_cache(maxsize=1024)(parse)


def intent_of(dimension: DocumentObject) -> Intent | None:
    """The stored tolerance, or None. Raises where the data is newer or damaged."""
    if store.kind_of(dimension) != CALLOUT:
        return None
    if intent := _decoded(store.text(dimension)):
        return intent
    raise store.damaged(dimension)


@lru_cache(maxsize=8192)
def _decoded(text: str) -> Intent | None:
    try:
        data = json.loads(text)
        intent = Intent(**{**data, "own": Printing(**data["own"]), "written": Printing(**data["written"])})
        return intent if intent.style in STYLES and intent.spec.kind not in ("size", "limits") else None
    except (KeyError, TypeError, ValueError):
        return None


def usable_intent(dimension: DocumentObject) -> Intent | None:
    """Like `intent_of`, but damaged data counts as none, so that it can be replaced."""
    try:
        return intent_of(dimension)
    except ToleranceError:
        if getattr(dimension, store.FORMAT, 0) > store.FORMAT_VERSION:
            raise
        return None


def typing_unit(dimension: DocumentObject, *, on_sheet: bool = False) -> str:
    """The unit of bare numbers that are typed for this dimension, or that stand on its sheet."""
    units = host.units(dimension.Document)
    return "°" if is_angular(dimension) else units.sheet_unit if on_sheet else units.unit


def with_hand_edits(dimension: DocumentObject, intent: Intent) -> Intent:
    """Take over what the user changed in TechDraw's own fields since the callout was written.

    Text around the callout and a new class are kept, and so are new deviations unless a class dictates them.
    """
    now, written = printing_of(dimension), intent.written
    if now == written or dimension.TheoreticalExact:
        return intent
    unit = typing_unit(dimension)
    if appended := _appended_class(now, written):
        return intent._replace(tolerance=appended._replace(envelope=intent.spec.envelope).tolerance_text)
    if now.FormatSpec != written.FormatSpec or now.Arbitrary != written.Arbitrary:
        intent = _with_edited_text(intent, now, unit)
    if now[2:] != written[2:]:
        by_numbers = now._replace(ArbitraryTolerances=False) if now[6:] != written[6:] else now
        intent = _with_figures(intent, read_printing(by_numbers, unit).figures)
    return intent


def _appended_class(now: Printing, written: Printing) -> Spec | None:
    """FreeCAD's Hole/Shaft Fit appends a class to whatever text is there, and sets the deviations' formats."""
    before, _, name = now.FormatSpec.rpartition(" ")
    spec = try_parse(name, "mm") if before == written.FormatSpec and FIELD.search(now.FormatSpecOverTolerance) else None
    return spec if spec and spec.kind == "class" and spec.size is None else None


def _with_edited_text(intent: Intent, now: Printing, unit: str) -> Intent:
    if now.Arbitrary and not intent.written.Arbitrary:
        return intent._replace(own=without_tolerance(now, now.parts.suffix))
    around = _around_callout(intent, now)
    if not (around or now.parts.value):
        return intent._replace(own=without_tolerance(now, ""))
    prefix, suffix = around or (now.parts.prefix, _FAULT.sub("", now.parts.suffix))
    if not around and now.Arbitrary and (lower := _LOWER_LIMIT.match(suffix)):
        intent, suffix = _with_figures(intent, try_parse(now.parts.value + lower[0], unit)), suffix[lower.end() :]
    # Of several tolerances in a row, the last is the newest.
    while (typed := read_suffix(suffix, unit)) and (
        spec := Spec("pair" if typed.classes[1:] else "class", classes=typed.classes)
        if typed.classes
        else typed.figures
    ):
        if typed.doubtful and (around or not intent.spec.classes):
            break
        intent = intent._replace(tolerance=spec._replace(envelope=typed.envelope).tolerance_text)
        suffix = read_suffix(suffix, unit, confirmed=True).rest
    if intent.own.typed_over and not (around or now.typed_over):
        intent = intent._replace(own=without_tolerance(now, suffix))
    elif (prefix, suffix) != (intent.prefix, intent.suffix):
        intent = intent._replace(own=intent.own._replace(FormatSpec=prefix + intent.own.parts.value + suffix))
    return intent._replace(prefix=prefix, suffix=suffix)


def _around_callout(intent: Intent, now: Printing) -> tuple[str, str] | None:
    """The text before and behind what was written for the tolerance; None if that itself was edited."""
    ours = intent.written.FormatSpec.removeprefix(intent.prefix).removesuffix(intent.suffix)
    if not ours:
        # Stacked limits leave only the user's own text on the line.
        before, own, behind = now.FormatSpec.partition(intent.prefix) if intent.prefix else (now.FormatSpec, "", "")
        return (before + own, behind) if now.Arbitrary else None
    prefix, found, suffix = now.FormatSpec.partition(ours)
    typed_on = suffix != intent.suffix and (ours[-1].isalnum() or ours[-1] in "°'") and _TYPED_ON.match(suffix)
    return (prefix, suffix) if found and not typed_on else None


def _with_figures(intent: Intent, figures: Spec | None) -> Intent:
    """New deviations or limits, unless a class dictates them."""
    if intent.spec.kind != "deviations" or not (figures and figures.upper > figures.lower):
        return intent
    upper, lower = deviations_at(figures, intent.size or 0)
    return intent._replace(tolerance=intent.spec._replace(upper=upper or 0.0, lower=lower or 0.0).tolerance_text)
