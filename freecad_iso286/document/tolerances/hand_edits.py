"""What a user's later edits in TechDraw's own fields make of a callout."""

from __future__ import annotations

from ... import deferring
from ...engine.numbers import format_signed
from ...engine.spec import Spec
from ...engine.typed import FIELD, read_suffix, try_parse
from ...report.callout import BROKEN, INVALID, MOVED, UNDEFINED, deviations_at
from ..host.objects import Dimension
from ..pages.printing import Printing, printing_of, without_tolerance
from . import value_field
from .reading import read_printing
from .refusals import limits_are_near
from .stored_callout import StoredCallout, typing_unit
from .threaded import with_edited_thread

_FAULT = deferring.pattern(rf" \?\? (?:{BROKEN}|{INVALID}|{MOVED}|{UNDEFINED})")
_LOWER_LIMIT = deferring.pattern(r"/[0-9]+(?:[.,][0-9]+)?(?: (?:mm|in)\b|°)?")
# What makes ±1.5 of ±1, or H7/g6 of H7.
_TYPED_ON = deferring.pattern(r"\w|[.,][0-9]|[/-][A-Za-z]{1,2}[0-9]")


def with_hand_edits(dimension: Dimension, stored: StoredCallout) -> StoredCallout:
    """Take over what the user changed in TechDraw's own fields since the callout was written.

    Text around the callout and a new class are kept, and so are new deviations unless a class dictates them.
    """
    now, written = printing_of(dimension), stored.written
    if now == written or dimension.TheoreticalExact:
        return stored
    if edited := with_edited_thread(stored, now.FormatSpec):
        return edited
    unit = typing_unit(dimension)
    if appended := _appended_class(now, written):
        return stored._replace(spec=appended._replace(envelope=stored.spec.envelope))
    if now.FormatSpec != written.FormatSpec or now.Arbitrary != written.Arbitrary:
        field, text = value_field.edited(now.FormatSpec, written.FormatSpec, stored.field, stored.prefix)
        if field != stored.field:
            stored = stored._replace(
                field=field, own=stored.own._replace(FormatSpec=stored.prefix + field + stored.suffix)
            )
        if text != written.FormatSpec or now.Arbitrary != written.Arbitrary:
            edited = _with_edited_text(stored, now._replace(FormatSpec=text), unit)
            stored = edited if edited.spec == stored.spec else edited._replace(apart=False, draft=None)
    if now[2:] != written[2:] and stored.spec.kind == "deviations":
        by_numbers = now[6:] != written[6:] or now.EqualTolerance
        stored = _with_numbers(stored, now) if by_numbers else _with_literals(stored, now, unit)
    return stored


def _with_numbers(stored: StoredCallout, now: Printing) -> StoredCallout:
    """TechDraw applies each number as it is typed, so the two need not make a tolerance yet. Both are kept as they are.

    Changing only the upper number of a ± tolerance changes its one figure.
    """
    upper, lower = now.OverTolerance, now.UnderTolerance
    is_one_figure = stored.spec.upper == -stored.spec.lower and not stored.apart
    tied = now.EqualTolerance or (is_one_figure and upper >= 0 and lower == stored.written.UnderTolerance)
    lower = 0.0 - upper if tied else lower
    stored = stored._replace(apart=not tied)
    if upper > lower and (stored.spec.angular or (stored.size or 0) + lower > 0):
        return stored._replace(spec=stored.spec._replace(upper=upper, lower=lower), draft=None)
    return stored._replace(draft=(format_signed(upper), format_signed(lower), upper, lower))


def _with_literals(stored: StoredCallout, now: Printing, unit: str) -> StoredCallout:
    if now[4:6] == stored.written[4:6]:
        return stored
    figures = read_printing(
        now._replace(FormatSpec=value_field.DEFAULT, Arbitrary=False, ArbitraryTolerances=True), unit
    ).figures
    if (
        figures
        and figures.upper > figures.lower
        and (figures.kind != "limits" or limits_are_near(figures, stored.size or 0))
    ):
        return _with_figures(stored, figures)._replace(draft=None)
    return stored._replace(draft=now[4:])


def _appended_class(now: Printing, written: Printing) -> Spec | None:
    """FreeCAD's Hole/Shaft Fit appends a class to whatever text is there, and sets the deviations' formats."""
    before, _, name = now.FormatSpec.rpartition(" ")
    spec = try_parse(name, "mm") if before == written.FormatSpec and FIELD.search(now.FormatSpecOverTolerance) else None
    return spec if spec and spec.kind == "class" and spec.size is None else None


def _with_edited_text(stored: StoredCallout, now: Printing, unit: str) -> StoredCallout:
    if now.Arbitrary and not stored.written.Arbitrary:
        return stored._replace(own=without_tolerance(now, now.parts.suffix))
    around = _around_callout(stored, now)
    if not (around or now.parts.value):
        return stored._replace(own=without_tolerance(now, ""))
    prefix, suffix = around or (now.parts.prefix, _FAULT.sub("", now.parts.suffix))
    if not around and now.Arbitrary and (lower := _LOWER_LIMIT.match(suffix)):
        stored, suffix = _with_figures(stored, try_parse(now.parts.value + lower[0], unit)), suffix[lower.end() :]
    # Of several tolerances in a row, the last is the newest.
    while (typed := read_suffix(suffix, unit, stored.size)) and (
        spec := Spec("pair" if typed.classes[1:] else "class", classes=typed.classes)
        if typed.classes
        else typed.figures
    ):
        if typed.doubtful and (around or not stored.spec.classes):
            break
        stored = stored._replace(spec=spec._replace(envelope=typed.envelope))
        suffix = read_suffix(suffix, unit, stored.size, confirmed=True).rest
    if stored.measures:
        stored = stored._replace(own=stored.own._replace(FormatSpec=prefix + stored.own.parts.value + suffix))
    elif stored.own.typed_over and not (around or now.typed_over):
        stored = stored._replace(own=without_tolerance(now, suffix))
    elif (prefix, suffix) != (stored.prefix, stored.suffix):
        stored = stored._replace(
            own=stored.own._replace(FormatSpec=prefix + (stored.field or stored.own.parts.value) + suffix)
        )
    return stored._replace(prefix=prefix, suffix=suffix)


def _around_callout(stored: StoredCallout, now: Printing) -> tuple[str, str] | None:
    """The text before and behind what was written for the tolerance; None if that itself was edited."""
    ours = stored.written.FormatSpec.removeprefix(stored.prefix).removesuffix(stored.suffix)
    if not ours:
        # Stacked limits leave only the user's own text on the line.
        before, own, behind = now.FormatSpec.partition(stored.prefix) if stored.prefix else (now.FormatSpec, "", "")
        return (before + own, behind) if now.Arbitrary else None
    prefix, found, suffix = now.FormatSpec.partition(ours)
    typed_on = suffix != stored.suffix and (ours[-1].isalnum() or ours[-1] in "°'") and _TYPED_ON.match(suffix)
    return (prefix, suffix) if found and not typed_on else None


def _with_figures(stored: StoredCallout, figures: Spec | None) -> StoredCallout:
    """New deviations or limits, unless a class dictates them."""
    if stored.spec.kind != "deviations" or not (figures and figures.upper > figures.lower):
        return stored
    upper, lower = deviations_at(figures, stored.size or 0)
    return stored._replace(spec=stored.spec._replace(upper=upper or 0.0, lower=lower or 0.0))
