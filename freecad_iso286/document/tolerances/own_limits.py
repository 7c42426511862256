"""The limits that a dimension's own class or deviations give it."""

from __future__ import annotations

from ...engine.classes import join_classes
from ...engine.errors import ToleranceError
from ...engine.spec import Spec
from ...engine.zones import Limits, matches_class_somewhere
from ...i18n import tr
from ...report.callout import deviations_at
from ...report.dimensions import Effective
from ..host.objects import Dimension
from .reading import Reading


def with_typed_class(dimension: Dimension, known: Effective, reading: Reading, inch: bool) -> Effective:
    if dimension.Type == "Radius":
        return known._replace(
            note=tr("ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.")
        )
    found = with_stated(known, Spec("pair" if reading.classes[1:] else "class", classes=reading.classes), "typed")
    if reading.figures is None or found.limits is None or known.value is None:
        return found
    printed = deviations_at(reading.figures, known.value)
    if same_deviations(printed, found.limits, inch):
        return found
    if matches_class_somewhere(reading.classes[0], *printed):
        return found._replace(note=tr("The printed deviations are those of another size."))
    return found._replace(upper=None, lower=None, note=tr("The class and the printed deviations disagree."))


def same_deviations(printed: tuple[float | None, float | None], zone: Limits, inch: bool) -> bool:
    """Equal, but for rounding: to 0.0001 in on an inch drawing, or of js to whole micrometres as in older tables."""
    slack = 0.00255 if inch else 0.00051 if zone.upper_um == -zone.lower_um else 1e-7
    return all(
        a is not None and abs(a - b) < slack for a, b in zip(printed, (zone.upper_mm, zone.lower_mm), strict=True)
    )


def with_stated(known: Effective, spec: Spec, origin: str) -> Effective:
    size = known.value
    assert size is not None
    try:
        (upper, lower), note = deviations_at(spec, size), known.note
    except ToleranceError as error:
        upper, lower, note = None, None, str(error)
    if upper is not None and lower is not None and upper < lower:
        upper, lower, note = None, None, tr("The upper deviation is below the lower.")
    name, source = (join_classes(spec.classes), "class") if spec.classes else (None, "explicit")
    return known._replace(upper=upper, lower=lower, tolerance_class=name, source=source, origin=origin, note=note)
