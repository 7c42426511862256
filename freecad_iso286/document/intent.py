"""What a dimension with a callout stores, and what its user's later edits make of that."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import NamedTuple

from ..engine.errors import ToleranceError
from ..engine.parser import parse
from ..engine.spec import Spec
from ..engine.typed import FIELD
from ..report.callout import STYLES, deviations_at
from . import host, store
from .printing import Printing, printing_of, read_printing, without_tolerance
from .sheets import is_angular
from .store import DocumentObject

CALLOUT = "callout"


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
    if now.FormatSpec != written.FormatSpec or now.Arbitrary != written.Arbitrary:
        intent = _with_edited_text(intent, now, unit)
    if intent.spec.kind == "deviations" and now[2:] != written[2:]:
        by_numbers = now._replace(ArbitraryTolerances=False) if now[6:] != written[6:] else now
        figures = read_printing(by_numbers, unit).figures
        if figures and figures.kind in ("deviations", "limits") and figures.upper > figures.lower:
            upper, lower = deviations_at(figures, intent.size or 0)
            spec = intent.spec._replace(upper=upper or 0.0, lower=lower or 0.0)
            intent = intent._replace(tolerance=spec.tolerance_text)
    return intent


def _with_edited_text(intent: Intent, now: Printing, unit: str) -> Intent:
    ours = intent.written.FormatSpec.removeprefix(intent.prefix).removesuffix(intent.suffix)
    prefix, found, suffix = now.FormatSpec.partition(ours) if ours else (now.FormatSpec, "found", "")
    if now.Arbitrary and not intent.written.Arbitrary:
        return intent._replace(own=without_tolerance(now, now.parts.suffix))
    if not found or (FIELD.match(ours) and suffix[:1].isalnum() and ours[-1:].isalnum()):
        if not now.parts.value:
            return intent._replace(own=without_tolerance(now, ""))
        prefix, suffix = now.parts.prefix, now.parts.suffix
    # FreeCAD's Hole/Shaft Fit appends its class to whatever is there, so the last one counts.
    while (
        typed := read_printing(without_tolerance(now._replace(FormatSpec="%f", Arbitrary=False), suffix), unit)
    ) and (
        spec := Spec("pair" if typed.classes[1:] else "class", classes=typed.classes)
        if typed.classes
        else typed.figures
    ):
        if typed.doubtful and (found or not intent.spec.classes):
            break
        intent = intent._replace(tolerance=spec._replace(envelope=typed.envelope).tolerance_text)
        suffix = read_printing(now._replace(FormatSpec="%f" + suffix, Arbitrary=False), unit, confirmed=True).rest
    if (prefix, suffix) != (intent.prefix, intent.suffix):
        intent = intent._replace(own=intent.own._replace(FormatSpec=prefix + intent.own.parts.value + suffix))
    return intent._replace(prefix=prefix, suffix=suffix)
