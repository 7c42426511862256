"""A histogram with its limits. What lies outside them is hatched, so that it reads without colour."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from ..engine.numbers import decimals_of, exact, format_number
from ..i18n import tr
from .svg import Svg, Theme, text_width

WIDTH, PLOT_HEIGHT = 520, 150
SMALL_PX = 11.0
# A limit further from the bars than this many times their width is only pointed at, or it would squeeze them flat.
_REACH = 4


def histogram_svg(
    edges: Sequence[float],
    counts: Sequence[float],
    lower: float | None,
    upper: float | None,
    theme: Theme,
    *,
    title: str = "",
    unit: str = "mm",
) -> str:
    """`edges` rise and are one more than `counts`. They and the limits are in `unit`."""
    spread = edges[-1] - edges[0]
    near = [
        limit
        for limit in (lower, upper)
        if limit is not None and (not spread or edges[0] - _REACH * spread <= limit <= edges[-1] + _REACH * spread)
    ]
    first, last = min([edges[0], *near]), max([edges[-1], *near])
    margin = 0.05 * (last - first) or 0.01
    first, last = first - margin, last + margin
    tallest = max(counts, default=0) or 1
    left, right = text_width(format_number(tallest), SMALL_PX) + 16, WIDTH - 16
    top = 44 + 22 * bool(title)
    base = top + PLOT_HEIGHT

    def x_of(value: float) -> float:
        return left + (right - left) * min(max((value - first) / (last - first), 0), 1)

    svg = Svg(max(WIDTH, text_width(title) + 16), base + 40, theme)
    svg.text(8, 18, title, bold=True)
    low, high = -math.inf if lower is None else lower, math.inf if upper is None else upper
    for (start, end), count in zip(pairwise(edges), counts, strict=True):
        if count:
            height = max(1.5, PLOT_HEIGHT * count / tallest)
            svg.rect(x_of(start), base - height, max(1, x_of(end) - x_of(start)), height, fill=theme.first)
            for begin, finish in ((start, min(end, low)), (max(start, high), end)):
                if finish > begin:
                    svg.rect(x_of(begin), base - height, x_of(finish) - x_of(begin), height, fill=theme.second)
                    svg.hatch(x_of(begin), base - height, x_of(finish) - x_of(begin), height, gap=4)
    svg.polyline([(left, top), (left, base), (right, base)])
    for count in filter(lambda each: each == int(each), _ticks(0, tallest, 5)):
        y = base - PLOT_HEIGHT * count / tallest
        svg.line(left - 4, y, left, y)
        svg.text(left - 7, y + 4, format_number(count), anchor="end", size=SMALL_PX)
    _draw_scale(svg, _ticks(first, last, 7), x_of, base)
    svg.text((left + right) / 2, base + 34, unit, anchor="middle", size=SMALL_PX)
    for limit, name, y in ((lower, tr("Lower limit"), top - 24), (upper, tr("Upper limit"), top - 8)):
        if limit is not None:
            label = f"{name} {format_number(limit)}"
            if limit in near:
                svg.line(x_of(limit), y + 3, x_of(limit), base, stroke=theme.alert, width=1.5, dashed=True)
            else:
                label = f"< {label}" if limit < first else f"{label} >"
            _centred(svg, x_of(limit), y, label, theme.alert)
    return svg.render()


def _draw_scale(svg: Svg, ticks: list[float], x_of: Callable[[float], float], base: float) -> None:
    places = decimals_of(0, *ticks)
    for tick in ticks:
        svg.line(x_of(tick), base, x_of(tick), base + 4)
        _centred(svg, x_of(tick), base + 17, format_number(tick, places), "")


def _centred(svg: Svg, x: float, y: float, text: str, fill: str) -> None:
    """Text above or below `x`, moved inwards where it would leave the picture."""
    half = text_width(text, SMALL_PX) / 2 + 2
    svg.text(min(max(x, half), svg.width - half), y, text, anchor="middle", size=SMALL_PX, fill=fill)


def _ticks(first: float, last: float, most: int) -> list[float]:
    """Round values from `first` to `last`, at most about `most` steps."""
    power = 10.0 ** math.floor(math.log10((last - first) / most))
    step = next(each * power for each in (1, 2, 5, 10, 20) if (last - first) / (each * power) <= most)
    return [exact(index * step) for index in range(math.ceil(first / step), math.floor(exact(last / step)) + 1)]
