"""Tolerance zones drawn to scale. Holes and shafts differ in hatching and label, as well as in colour."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ...engine import Fit, Limits
from ...engine.classes import Feature, parse_class
from ...engine.fits import TYPE_NAMES
from ...engine.numbers import exact, format_number, format_signed
from ...i18n import tr
from ..svg import FONT_PX, LIGHT, Svg, Theme, text_width
from .practice import side_names

_WIDTH, _HEIGHT = 440, 240
_ZONE_WIDTH, _HOLE_X, _SHAFT_X = 64, 108, 288
_MIN_X, _MAX_X = 208, 252

_COLUMN, _FIRST_COLUMN_X, _LETTERS_HEIGHT = 20, 48, 170


def zone_diagram(fit: Fit, theme: Theme = LIGHT) -> str:
    """An SVG picture of both zones against the zero line, with their deviations and the extreme clearances."""
    svg = Svg(_WIDTH, _HEIGHT, theme)
    hole, shaft = fit.hole, fit.shaft
    offset_um = exact((shaft.size_mm - hole.size_mm) * 1000)
    levels = hole.upper_um, hole.lower_um, shaft.upper_um + offset_um, shaft.lower_um + offset_um
    y_of = _scale(levels, 64, _HEIGHT - 58)
    hole_top, hole_bottom, shaft_top, shaft_bottom = map(y_of, levels)

    title = f"{format_number(hole.size_mm)} {fit.designation}: {tr(TYPE_NAMES[fit.type])}"
    svg.text(_WIDTH / 2, 18, title, anchor="middle", size=_fitting(title, _WIDTH - 30), bold=True)
    svg.text(6, 42, "µm", fill=theme.muted)
    for x, name in zip((_HOLE_X, _SHAFT_X), side_names(fit), strict=True):
        svg.text(x + _ZONE_WIDTH / 2, 42, name, anchor="middle", size=_fitting(name, 170))
    _zone(svg, _HOLE_X, _ZONE_WIDTH, hole_top, hole_bottom, "hole")
    _zone(svg, _SHAFT_X, _ZONE_WIDTH, shaft_top, shaft_bottom, "shaft")

    gaps = [
        _deviations(svg, hole, _HOLE_X - 5, hole_top, hole_bottom, y_of(0), "end"),
        _deviations(svg, shaft, _SHAFT_X + _ZONE_WIDTH + 5, shaft_top, shaft_bottom, y_of(0), "start"),
    ]
    ends = [20, *(x for gap in gaps for x in gap), _WIDTH - 6]
    for start, end in zip(ends[::2], ends[1::2], strict=True):
        svg.line(start, y_of(0), max(start, end), y_of(0), width=1.6)
    svg.text(6, y_of(0) + 4.5, "0")

    least, most = _extreme_names(fit)
    _extreme(svg, _MIN_X, hole_bottom, shaft_top, least, fit.min_clearance_um)
    _extreme(svg, _MAX_X, hole_top, shaft_bottom, most, fit.max_clearance_um)
    return svg.render()


def letters_diagram(zones: Sequence[Limits], fit: Fit, feature: Feature, theme: Theme = LIGHT) -> str:
    """The `zones` of one grade side by side. The fit's own is hatched, and its other side is a dashed band."""
    chosen, partner = (fit.hole, fit.shaft) if feature == "hole" else (fit.shaft, fit.hole)
    width = _FIRST_COLUMN_X + 28 * _COLUMN + 6
    svg = Svg(width, _LETTERS_HEIGHT, theme)
    levels = [level for zone in (*zones, partner) for level in (zone.upper_um, zone.lower_um)]
    y_of = _scale(levels, 10, _LETTERS_HEIGHT - 26)
    for level in (partner.upper_um, partner.lower_um):
        svg.line(_FIRST_COLUMN_X, y_of(level), width - 6, y_of(level), stroke=theme.muted, dashed=True)
    svg.line(_FIRST_COLUMN_X - 3, y_of(0), width - 6, y_of(0))
    for level in (0, *(each for each in (max(levels), min(levels)) if abs(y_of(each) - y_of(0)) > 12)):
        svg.text(_FIRST_COLUMN_X - 5, y_of(level) + 4, format_signed(level), anchor="end", size=10)
    for index, zone in enumerate(zones):
        x, own = _FIRST_COLUMN_X + index * _COLUMN, zone == chosen
        _zone(svg, x + 2, _COLUMN - 4, y_of(zone.upper_um), y_of(zone.lower_um), feature, hatched=own)
        letter = parse_class(zone.designation).letter
        svg.text(x + _COLUMN / 2, _LETTERS_HEIGHT - 8, letter, anchor="middle", size=11, bold=own)
        if own:
            svg.rect(x, 3, _COLUMN, _LETTERS_HEIGHT - 6)
    svg.text(6, _LETTERS_HEIGHT - 8, "µm", size=10, fill=theme.muted)
    return svg.render()


def zone_at(zones: Sequence[Limits], x: float) -> Limits | None:
    """The zone in whose column of `letters_diagram` a point lies."""
    index = int((x - _FIRST_COLUMN_X) // _COLUMN)
    return zones[index] if 0 <= index < len(zones) else None


def _scale(levels_um: Sequence[float], top: float, bottom: float) -> Callable[[float], float]:
    highest, lowest = max(0, *levels_um), min(0, *levels_um)
    return lambda level_um: top + (highest - level_um) * (bottom - top) / (highest - lowest)


def _fitting(text: str, room: float) -> float:
    return min(FONT_PX, FONT_PX * room / text_width(text))


def _zone(svg: Svg, x: float, width: float, top: float, bottom: float, feature: Feature, hatched: bool = True) -> None:
    height = max(bottom - top, 0.5)
    svg.rect(x, top, width, height, fill=svg.theme.first if feature == "hole" else svg.theme.second)
    if hatched:
        svg.hatch(x, top, width, height, rising=feature == "hole")


def _deviations(svg: Svg, side: Limits, x: float, top: float, bottom: float, zero: float, anchor: str) -> list[float]:
    """Label a zone above its top and below its bottom. Gives the stretch that the zero line must leave free."""
    gap = []
    for deviation_um, baseline in ((side.upper_um, top - 3), (side.lower_um, bottom + FONT_PX)):
        text = format_signed(deviation_um)
        svg.text(x, baseline, text, anchor=anchor)
        if baseline - FONT_PX + 1 < zero < baseline + 2:
            reach = text_width(text) + 3
            gap = [x - reach, x + 2] if anchor == "end" else [x - 2, x + reach]
    return gap


def _extreme_names(fit: Fit) -> tuple[str, str]:
    return (
        tr("Minimum clearance") if fit.type == "clearance" else tr("Maximum interference"),
        tr("Minimum interference") if fit.type == "interference" else tr("Maximum clearance"),
    )


def _extreme(svg: Svg, x: float, hole_y: float, shaft_y: float, name: str, clearance_um: float) -> None:
    """Dimension the distance between a limit of the hole and one of the shaft, with its text below the zones."""
    muted = svg.theme.muted
    svg.line(_HOLE_X + _ZONE_WIDTH, hole_y, x + 5, hole_y, stroke=muted, width=0.6)
    svg.line(x - 5, shaft_y, _SHAFT_X, shaft_y, stroke=muted, width=0.6)
    svg.line(x, max(hole_y, shaft_y), x, _HEIGHT - 40, stroke=muted, width=0.6, dashed=True)
    svg.arrow(x, hole_y, x, shaft_y, both=True)
    anchor, x = ("end", x + 12) if x == _MIN_X else ("start", x - 12)
    svg.text(x, _HEIGHT - 25, f"{format_number(abs(clearance_um))} µm", anchor=anchor, bold=True)
    svg.text(x, _HEIGHT - 8, name, anchor=anchor, size=_fitting(name, 200))
