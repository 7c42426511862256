"""The pictures of a chain: its arrows, the links' shares, the histogram, and its figures as a table."""

from __future__ import annotations

import textwrap
from itertools import accumulate, pairwise

from ...engine.chains.analysis import Analysis
from ...engine.chains.model import Chain, Link
from ...engine.chains.simulation import Simulation
from ...engine.numbers import exact
from ...i18n import mark, tr
from ..histogram import SMALL_PX, WIDTH, histogram_svg
from ..svg import Svg, Theme, text_width
from ..table import to_svg
from .tables import links_table, percent, results_table, sign_text, verdict_text

PICTURES = {
    "arrows": mark("Arrows"),
    "shares": mark("Contributions"),
    "histogram": mark("Histogram"),
    "table": mark("Table"),
}

_ROW, _LINE, _PAD = 24, 16, 8
_PLOT_WIDTH = 260
_SHORTEST_ARROW = 16
_LINE_LENGTH = 76


def chain_svg(
    picture: str, analysis: Analysis, simulation: Simulation | None, theme: Theme, *, captioned: bool = True
) -> str:
    """One of the `PICTURES`. Where there are no figures to draw, it says why.

    One that is not `captioned` leaves the chain's name and the verdict to what surrounds it.
    """
    chain = analysis.chain if captioned else analysis.chain._replace(name="")
    analysis = analysis._replace(chain=chain)
    if picture == "arrows":
        return _arrows(chain, verdict_text(analysis) if captioned else "", theme)
    if picture == "table":
        results = results_table(analysis, simulation)
        notes = [line for note in results.notes for line in textwrap.wrap(note, _LINE_LENGTH + 14)]
        links = links_table(analysis)
        links = links._replace(columns=links.columns[:5], rows=[row[:5] for row in links.rows])
        return to_svg(links, results._replace(notes=notes), theme=theme)
    if picture == "shares" and analysis.shares:
        return _shares(analysis, theme)
    if picture == "histogram" and simulation:
        return histogram_svg(simulation.edges_mm, simulation.counts, *chain.requirement, theme, title=_cut(chain.name))
    return notice_svg(chain.name, verdict_text(analysis), theme)


def notice_svg(title: str, text: str, theme: Theme) -> str:
    return _framed(title, text, WIDTH, 0, theme)[0].render()


def _framed(title: str, note: str, width: float, height: float, theme: Theme) -> tuple[Svg, float]:
    """A picture with a title above and a note below `height` of room, and the top of that room."""
    lines = textwrap.wrap(note, _LINE_LENGTH)
    top = _PAD + _ROW * bool(title)
    width = max(width, text_width(_cut(title)) + 2 * _PAD, *(text_width(each, SMALL_PX) + 2 * _PAD for each in lines))
    svg = Svg(width, top + height + _LINE * len(lines) + _PAD + 2, theme)
    svg.text(_PAD, 18, _cut(title), bold=True)
    for number, line in enumerate(lines, 1):
        svg.text(_PAD, top + height + _LINE * number, line, size=SMALL_PX)
    return svg, top


def _arrows(chain: Chain, note: str, theme: Theme) -> str:
    """Each link starts where the one above ends: adding ones point right. The gap closes the loop."""
    links = chain.links
    unknown = max(link.size_mm or 0 for link in links) / 4 or 1
    lengths = (link.weight * (unknown if link.size_mm is None else link.size_mm) for link in links)
    stops = [exact(stop) for stop in accumulate(lengths, initial=0.0)]
    names = [*(_cut(link.name, 28) if link.name != link.text else "" for link in links), tr("Gap")]
    sizes = [_signed(link) for link in links]
    size_x = 2 * _PAD + max(map(text_width, names))
    left = size_x + max(map(text_width, sizes)) + 2 * _PAD
    x_of = _spread(stops, left)
    svg, top = _framed(chain.name, note, max(x_of.values()) + 2 * _PAD, _ROW * len(names) + 4, theme)
    middles = [top + _ROW * (row + 0.5) for row in range(len(names))]
    for link, name, size, (start, end), y in zip(links, names, sizes, pairwise(stops), middles, strict=False):
        ink = "" if link.limits else theme.alert
        svg.text(_PAD, y + 4, name, fill=ink)
        svg.text(size_x, y + 4, size, fill=ink)
        svg.line(x_of[end], y - 5, x_of[end], y + _ROW + 5, stroke=theme.muted, width=0.5)
        if start == end:
            svg.circle(x_of[end], y, 3, fill=ink or theme.ink)
        else:
            svg.arrow(x_of[start], y, x_of[end], y, stroke=ink)
    origin, end, y = x_of[stops[0]], x_of[stops[-1]], middles[-1]
    svg.line(origin, middles[0] - 5, origin, y + 5, stroke=theme.muted, width=0.5)
    svg.text(_PAD, y + 4, names[-1], bold=True)
    svg.rect(min(origin, end) - 1, y - 5, abs(end - origin) + 2, 10, fill=theme.second)
    svg.hatch(min(origin, end) - 1, y - 5, abs(end - origin) + 2, 10, gap=4)
    return svg.render()


def _signed(link: Link) -> str:
    return " ".join(filter(None, (sign_text(link), link.text, "" if link.limits else "(?)")))


def _spread(stops: list[float], left: float) -> dict[float, float]:
    """Where each stop is drawn: to scale, but with short distances widened until they can be seen."""
    levels = sorted(set(stops))
    scale = _PLOT_WIDTH / (levels[-1] - levels[0] or 1)
    steps = (max(_SHORTEST_ARROW, scale * (high - low)) for low, high in pairwise(levels))
    return dict(zip(levels, accumulate(steps, initial=left), strict=True))


def _shares(analysis: Analysis, theme: Theme) -> str:
    ranked = sorted(zip(analysis.chain.links, analysis.shares, strict=True), key=lambda each: -each[1].variance)
    left = 2 * _PAD + max(text_width(_cut(link.name, 28)) for link, _ in ranked)
    row, bar = 30, 11
    note = tr("Plain bars: share of variance. Hatched bars: share of worst case.")
    svg, top = _framed(analysis.chain.name, note, left + _PLOT_WIDTH + 70, row * len(ranked), theme)
    scale = _PLOT_WIDTH / (max(map(max, analysis.shares)) or 1)
    for index, (link, share) in enumerate(ranked):
        y = top + row * index
        svg.text(_PAD, y + bar + 5, _cut(link.name, 28))
        for part, fill, bar_top in ((share.variance, theme.first, y), (share.worst_case, theme.second, y + bar)):
            svg.rect(left, bar_top, scale * part, bar, fill=fill)
            svg.text(left + scale * part + 5, bar_top + bar - 1.5, percent(part).text, size=SMALL_PX)
        svg.hatch(left, y + bar, scale * share.worst_case, bar)
    return svg.render()


def _cut(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
