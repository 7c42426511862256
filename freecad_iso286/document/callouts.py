"""Live tolerances on dimensions: putting them on, taking them off, and the text that they print."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ..engine.errors import ToleranceError, quoted
from ..engine.numbers import exact, format_number
from ..engine.parser import parse
from ..engine.spec import Spec
from ..engine.zones import require_same_size
from ..i18n import tr
from ..report.callout import BROKEN, INVALID, STYLES, UNDEFINED, Callout, Notation, compose, deviations_at, fault
from . import host, preferences, projecting, store
from .intent import CALLOUT, Intent, intent_of, typing_unit, usable_intent, with_hand_edits
from .measuring import awaits_projection, measure
from .printing import Printing, printing_of, read_printing, without_tolerance, write_printing
from .sheets import is_angular, is_dimension, page_dimensions, page_of
from .store import DocumentObject
from .undo import undo_step

# The face tolerances that a dimension is linked to. `model.linking` looks after it, and imports this module.
FACES = "Iso286Faces"
CLASS_TYPES = ("Distance", "DistanceX", "DistanceY", "DistanceZ", "Diameter")


def set_tolerance(
    dimensions: Iterable[DocumentObject], tolerance: str, style: str | None = None, *, stacked: bool = False
) -> None:
    """Put a tolerance on TechDraw dimensions, in place of any that they have. One undo step, all or nothing.

    `tolerance` is what a user would type; bare numbers are in mm, or in inches on an inch drawing. `style` is
    `class`, `class-deviations`, `class-limits`, `deviations` or `limits`. `stacked` is for a pair such as H7/g6.
    Faces that are linked to the dimensions change with them.
    """
    dimensions = list(dimensions)
    projecting.finish_projection()
    plans = [plan(dimension, tolerance, style, stacked=stacked) for dimension in dimensions]
    with undo_step(tr("Tolerance"), *(dimension.Document for dimension in dimensions)):
        for dimension, intent in zip(dimensions, plans, strict=True):
            write(dimension, intent)
        for dimension in (each for each in dimensions if hasattr(each, FACES)):
            from .model import linking

            linking.dimension_set(dimension)


def remove_tolerance(dimensions: Iterable[DocumentObject]) -> int:
    """Give dimensions back the text that they had; strip those toleranced by hand. Returns how many changed."""
    dimensions = list(dimensions)
    changed = 0
    with undo_step(tr("Remove tolerance"), *(dimension.Document for dimension in dimensions)):
        linked = [dimension for dimension in dimensions if hasattr(dimension, FACES)]
        for dimension in dimensions:
            printing = printing_of(dimension)
            reading = read_printing(printing, typing_unit(dimension, on_sheet=True))
            if intent := usable_intent(dimension):
                write_printing(dimension, with_hand_edits(dimension, intent).own)
            elif (reading.classes and not reading.doubtful) or reading.figures or reading.unreadable:
                write_printing(dimension, without_tolerance(printing, reading.rest))
            elif not store.kind_of(dimension):
                continue
            store.erase(dimension)
            changed += 1
        for dimension in linked:
            from .model import linking

            linking.dimension_cleared(dimension)
    return changed


def restyle(dimensions: Iterable[DocumentObject], style: str, *, stacked: bool = False) -> None:
    """Give another style to those of the dimensions that have a callout."""
    intents = {each: intent for each in dimensions if (intent := intent_of(each))}
    with undo_step(tr("Style"), *(dimension.Document for dimension in intents)):
        for dimension, intent in intents.items():
            write(dimension, with_hand_edits(dimension, intent)._replace(style=style, stacked=stacked))


def plan(
    dimension: DocumentObject,
    tolerance: str | Spec,
    style: str | None = None,
    *,
    stacked: bool = False,
    keep_doubtful: bool = False,
) -> Intent:
    """Work out what `write` is to store, changing nothing. Raises with the reason where it is refused.

    A tolerance typed by hand is replaced. Text such as M6 counts as one only if the new tolerance is that class,
    or if it has deviations beside it and `keep_doubtful` is off.
    """
    if not is_dimension(dimension):
        raise ToleranceError(tr("{name} is not a TechDraw dimension.", name=dimension.Label))
    if style is not None and style not in STYLES:
        raise ToleranceError(
            tr("{text} is no style. The styles are {styles}.", text=quoted(style), styles=", ".join(STYLES))
        )
    spec = parse(tolerance, typing_unit(dimension)) if isinstance(tolerance, str) else tolerance
    if spec.kind == "size":
        raise ToleranceError(tr("{text} is a size, not a tolerance such as H7 or ±0.1.", text=quoted(tolerance)))
    previous = usable_intent(dimension)
    previous = previous and with_hand_edits(dimension, previous)
    own = previous.own if previous else printing_of(dimension)
    size = measure(dimension)
    try:
        if reason := refusal(dimension, spec, own):
            raise ToleranceError(reason)
        if any(path.lstrip(".") in Printing._fields for path, _ in dimension.ExpressionEngine):
            raise ToleranceError(tr("An expression sets its text or tolerance. Clear that first."))
        if size is None:
            raise ToleranceError(tr("The dimension is broken or not drawn yet. Repair its references first."))
        style = style or default_style(spec)
        spec = _relative(spec, size, typing_unit(dimension))
        compose(spec, size, style, Notation())
    except ToleranceError as error:
        raise ToleranceError(f"{dimension.Label}: {error}") from None
    if previous:
        return previous._replace(tolerance=spec.tolerance_text, style=style, stacked=stacked)
    unit = typing_unit(dimension, on_sheet=True)
    reading = read_printing(own, unit)
    if reading.doubtful and ((reading.figures and not keep_doubtful) or reading.classes == spec.classes):
        reading = read_printing(own, unit, confirmed=True)
    sign = chosen_sign(page_of(dimension))
    return Intent(spec.tolerance_text, style, stacked, sign, own.lead, reading.rest, size, own, own)


def refusal(dimension: DocumentObject, spec: Spec, own: Printing) -> str:
    """Why this dimension cannot carry this tolerance; empty if it can."""
    if dimension.Type == "Area":
        return tr("An area takes no tolerance. Tolerance the lengths that make it.")
    if dimension.TheoreticalExact:
        return tr("A theoretically exact dimension has no tolerance. Switch that off first.")
    if own.typed_over:
        return tr("Its value is typed over, so no tolerance could follow the model. Restore the measured value first.")
    if spec.classes and is_angular(dimension):
        return tr("ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.")
    if spec.classes and (dimension.Type == "Radius" or own.parts.is_radius):
        return tr("ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.")
    if spec.kind in ("deviations", "limits") and spec.angular != is_angular(dimension):
        return tr("A length and an angle cannot be mixed in one tolerance.")
    return ""


def write(dimension: DocumentObject, intent: Intent, units: host.Units | None = None) -> None:
    """Store `intent` and print it for today's size. Nothing changes where both are current."""
    _write(dimension, intent, measure(dimension), units or host.units(dimension.Document), printing_of(dimension))


def _write(dimension: DocumentObject, intent: Intent, size: float | None, units: host.Units, now: Printing) -> None:
    printing = derive(dimension, intent, size, units)[1]
    was_touched = "Touched" in dimension.State
    write_printing(dimension, printing, now)
    data = intent._replace(size=size)._asdict() | {"own": intent.own._asdict(), "written": printing._asdict()}
    store.write(dimension, CALLOUT, data)
    if not was_touched:
        dimension.purgeTouched()


def refresh(dimension: DocumentObject, units: host.Units | None = None) -> None:
    """Bring one callout up to date, unless its view is not drawn."""
    intent, size = intent_of(dimension), measure(dimension)
    if intent and not (size is None and awaits_projection(dimension)):
        now = printing_of(dimension)
        intent = intent if now == intent.written else with_hand_edits(dimension, intent)
        _write(dimension, intent, size, units or host.units(dimension.Document), now)


def is_stale(dimension: DocumentObject, intent: Intent, size: float | None, units: host.Units) -> bool:
    """Whether the sheet says something else than it should. Another decimal sign says the same."""
    if size is None and awaits_projection(dimension):
        return False
    now = printing_of(dimension)
    return all(derive(dimension, intent, size, units._replace(sign=sign))[1] != now for sign in ".,")


def derive(
    dimension: DocumentObject, intent: Intent, size: float | None, units: host.Units
) -> tuple[Callout, Printing]:
    """The callout for a size, and the properties that print it."""
    spec = intent.spec._replace(angular=is_angular(dimension))
    refused = bool(refusal(dimension, intent.spec, intent.own))
    return _derived(intent, spec, size, units, refused, dimension.Inverted)


@lru_cache(maxsize=8192)
def _derived(
    intent: Intent, spec: Spec, size: float | None, units: host.Units, refused: bool, inverted: bool
) -> tuple[Callout, Printing]:
    plain = size is not None and units.prints_plainly(size, spec.angular)
    notation = Notation(units.unit, intent.sign or units.sign, size is not None and not plain)
    upper = lower = None
    if size is None or refused:
        callout = fault(spec, size, BROKEN if size is None else INVALID, notation, intent.prefix, intent.suffix)
    else:
        try:
            callout = compose(spec, size, intent.style, notation, intent.prefix, intent.suffix, stacked=intent.stacked)
            upper, lower = deviations_at(spec, size)
        except ToleranceError:
            callout = fault(spec, size, UNDEFINED, notation, intent.prefix, intent.suffix)
    # Where TechDraw would print the same nominal, let it: that one stays true without the workbench.
    live = plain and callout.nominal and not inverted and (notation.sign == units.sign or not callout.decimals)
    text = f"{callout.before}%.{max(3, callout.decimals)}w{callout.after}" if live else callout.line
    # Literal deviations, because 1.1 prints numeric ones in µm and 0.20 mangles their format.
    return callout, Printing(text, not live, False, True, callout.over, callout.under, upper or 0.0, lower or 0.0)


def _relative(spec: Spec, size: float, unit: str) -> Spec:
    """A tolerance that names no size, so that it can follow the model."""
    # An inch drawing shows 25 mm as 0.9843, and that is what its user types.
    if not (unit == "in" and spec.size is not None and abs(spec.size - size) < 0.0013):
        require_same_size(spec, size)
    if spec.kind == "limits":
        if not limits_are_near(spec, size):
            raise ToleranceError(
                tr(
                    "The limits {limits} are not near the size {size}.",
                    limits=spec.tolerance_text,
                    size=format_number(size),
                )
            )
        spec = spec._replace(kind="deviations", upper=exact(spec.upper - size), lower=exact(spec.lower - size))
    if spec.kind == "deviations" and size + spec.lower <= 0 and not spec.angular:
        raise ToleranceError(tr("The lower limit would not be above 0. Deviations are in {unit}.", unit=unit))
    return spec._replace(size=None)


def limits_are_near(spec: Spec, size: float) -> bool:
    return max(abs(spec.upper - size), abs(spec.lower - size)) <= max(0.1 * size, 0.5, spec.upper - spec.lower)


def default_style(spec: Spec | None) -> str:
    return {"pair": "class", "limits": "limits"}.get(spec.kind if spec else "") or preferences.default_style()


def chosen_sign(page: DocumentObject | None) -> str:
    """The decimal sign for new text: the preferred one, or a comma where the page's typed tolerances use one."""
    if page is None or preferences.decimal_sign():
        return preferences.decimal_sign()
    for each in page_dimensions(page):
        if each.ArbitraryTolerances and (
            match := re.search("[0-9]([.,])[0-9]", each.FormatSpecOverTolerance + " " + each.FormatSpecUnderTolerance)
        ):
            return "," if match[1] == "," != host.units(page.Document).sign else ""
    return ""


def wrong_side(name: str) -> str:
    """Says that a class is on the other kind of feature."""
    if name[0].isupper():
        return tr("{name} is a hole class; a shaft takes small letters, such as g6.", name=name)
    return tr("{name} is a shaft class; a hole takes capitals, such as H7.", name=name)
