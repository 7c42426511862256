"""What a stored callout prints at today's size."""

from __future__ import annotations

from functools import lru_cache

from ...engine.errors import ToleranceError
from ...engine.numbers import decimals_of
from ...report.callout import BROKEN, INVALID, MOVED, UNDEFINED, Callout, Notation, compose, deviations_at, fault
from ..host.objects import Dimension
from ..host.units import Units
from ..pages.measuring import awaits_projection
from ..pages.navigation import is_angular
from ..pages.outlines import Outlines
from ..pages.printing import Printing
from . import jumps, value_field
from .nominal import size_as
from .refusals import refusal
from .stored_callout import StoredCallout


def size_of(dimension: Dimension, stored: StoredCallout) -> float | None:
    """None also for a size of 0, which can have no tolerance."""
    return size_as(stored.measures, dimension, stored.size) or None


def fault_of(dimension: Dimension, stored: StoredCallout, size: float | None, outlines: Outlines) -> str:
    """The word that stands on the sheet in place of figures that cannot be trusted; empty for a sound callout."""
    if not size:
        return BROKEN
    if stored.draft or refusal(dimension, stored.spec, stored.own, stored.measures):
        return INVALID
    return MOVED if not stored.planned and jumps.has_jumped(dimension, size, stored.size, outlines) else ""


def is_stale(
    dimension: Dimension, stored: StoredCallout, size: float | None, units: Units, word: str, now: Printing
) -> bool:
    """Whether the sheet says something else than it should. Another decimal sign says the same."""
    if size is None and awaits_projection(dimension):
        return False
    if derive(dimension, stored, size, units, word)[1] == now:
        return False
    return derive(dimension, stored, size, units._replace(sign="." if units.sign == "," else ","), word)[1] != now


def derive(
    dimension: Dimension, stored: StoredCallout, size: float | None, units: Units, word: str = ""
) -> tuple[Callout, Printing]:
    """The callout for a size, and the properties that print it. `word` is the answer of `fault_of`."""
    angular = is_angular(dimension)
    return _derived(stored, size or None, units, word, angular, dimension.Inverted and not angular)


@lru_cache(maxsize=8192)
def _derived(
    stored: StoredCallout, size: float | None, units: Units, word: str, angular: bool, negative: bool
) -> tuple[Callout, Printing]:
    spec = stored.spec._replace(angular=angular)
    plain = size is not None and units.prints_plainly(size, angular)
    notation = Notation(units.unit, stored.sign or units.sign, size is not None and not plain)
    # Limits alone would lose the sign.
    style = "deviations" if negative and stored.style == "limits" else stored.style
    upper = lower = None
    if size is None or word:
        callout = fault(spec, size, word or BROKEN, notation, stored.prefix, stored.suffix)
    else:
        try:
            callout = compose(spec, size, style, notation, stored.prefix, stored.suffix, stacked=stored.stacked)
            upper, lower = deviations_at(spec, size)
        except ToleranceError:
            callout = fault(spec, size, UNDEFINED, notation, stored.prefix, stored.suffix)
    if stored.draft:
        over, under, upper, lower = stored.draft
        callout = callout._replace(over=over, under=under)
    # Only a nominal that is cut anyway, such as a diagonal, may be rounded further.
    may_round = (
        stored.field
        and size
        and decimals_of(size) > 5
        and units.unit == "mm"
        and upper is not None
        and lower is not None
    )
    slack = value_field.HARMLESS_SHARE * ((upper or 0) - (lower or 0)) if may_round else 0
    callout, field = value_field.formatted(callout, stored.field, notation, slack)
    callout = callout._replace(nominal="-" + callout.nominal) if negative and callout.nominal else callout
    # Where TechDraw would print the same nominal, let it: that one stays true without the workbench.
    live = plain and callout.nominal and not stored.measures and (notation.sign == units.sign or not callout.decimals)
    text = callout.before + field + callout.after if live else callout.line
    # Literal deviations, because 1.1 prints numeric ones in µm and 0.20 mangles their format.
    return callout, Printing(text, not live, False, True, callout.over, callout.under, upper or 0.0, lower or 0.0)
