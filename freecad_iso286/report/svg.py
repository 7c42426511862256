"""A small SVG writer. It keeps to SVG Tiny, which is all that Qt and TechDraw draw. Units are CSS pixels."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from .. import deferring

FONT_PX = 13.0
MM_PER_PX = 25.4 / 96

_NOT_XML = deferring.pattern("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Theme(NamedTuple):
    """Colours and font of a picture. Colour never carries meaning alone: hatch or label as well."""

    ink: str = "#000000"
    background: str | None = "#ffffff"
    muted: str = "#666666"
    first: str = "#9ecae9"
    second: str = "#f6c48a"
    alert: str = "#b3261e"
    font: str = "sans-serif"


LIGHT = Theme()
DARK = Theme("#eeeeee", "#262626", "#aaaaaa", "#2b5d85", "#8a5a1d", "#ff8a80")
PAPER = Theme(background=None, muted="#000000", first="#ffffff", second="#ffffff", alert="#000000")


def text_width(text: str, size: float = FONT_PX) -> float:
    """An estimate on the wide side, as no font is at hand to measure."""
    return size * sum(0.34 if c in " .,:;'|il()/" else 0.85 if c in "mwMW%±+<>≤≥" else 0.65 for c in text)


class Svg:
    """Shapes are drawn in the theme's ink unless a colour is given."""

    def __init__(self, width: float, height: float, theme: Theme = LIGHT) -> None:
        self.width, self.height, self.theme = width, height, theme
        self._parts: list[str] = []
        if theme.background:
            self.rect(0, 0, width, height, fill=theme.background, stroke="none")

    def line(
        self, x1: float, y1: float, x2: float, y2: float, *, stroke: str = "", width: float = 1, dashed: bool = False
    ) -> None:
        dashes = {"stroke_dasharray": "5 3"} if dashed else {}
        self._add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke or self.theme.ink, stroke_width=width, **dashes)

    def rect(self, x: float, y: float, width: float, height: float, *, fill: str = "none", stroke: str = "") -> None:
        self._add("rect", x=x, y=y, width=width, height=height, fill=fill, stroke=stroke or self.theme.ink)

    def circle(self, x: float, y: float, radius: float, *, fill: str = "none", stroke: str = "") -> None:
        self._add("circle", cx=x, cy=y, r=radius, fill=fill, stroke=stroke or self.theme.ink)

    def polyline(self, points: Iterable[tuple[float, float]], *, fill: str = "none", stroke: str = "") -> None:
        listed = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self._add("polyline", points=listed, fill=fill, stroke=stroke or self.theme.ink)

    def hatch(self, x: float, y: float, width: float, height: float, *, rising: bool = True, gap: float = 7) -> None:
        """Fill a rectangle with lines at 45°."""
        for index in range(1, int((width + height) / gap) + 1):
            reach = index * gap
            ends = (max(0, reach - height), min(reach, height)), (min(reach, width), max(0, reach - width))
            (x1, y1), (x2, y2) = ((x + (dx if rising else width - dx), y + dy) for dx, dy in ends)
            self.line(x1, y1, x2, y2, width=0.5)

    def arrow(self, x1: float, y1: float, x2: float, y2: float, *, stroke: str = "", both: bool = False) -> None:
        """A line with a head at its end, or at `both` ends."""
        self.line(x1, y1, x2, y2, stroke=stroke)
        start, end = complex(x1, y1), complex(x2, y2)
        for tail, tip in ((start, end), (end, start))[: 1 + both] if start != end else ():
            back = (tail - tip) / abs(tail - tip) * min(8, abs(tail - tip) / 2)
            corners = tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j), tip
            self.polyline([(p.real, p.imag) for p in corners], fill=stroke or self.theme.ink, stroke=stroke)

    def text(
        self, x: float, y: float, text: str, *, anchor: str = "start", size: float = FONT_PX, fill: str = "",
        bold: bool = False,
    ) -> None:  # fmt: skip
        """`y` is the baseline; `anchor` is `start`, `middle` or `end`."""
        if text:
            style = {"font_family": self.theme.font, "font_weight": "bold" if bold else "normal"}
            self._add("text", text, x=x, y=y, text_anchor=anchor, font_size=size, fill=fill or self.theme.ink, **style)

    def render(self) -> str:
        width, height = round(self.width), round(self.height)
        # In mm, because the versions of TechDraw disagree about the size of a pixel.
        size = f'width="{width * MM_PER_PX:.2f}mm" height="{height * MM_PER_PX:.2f}mm" viewBox="0 0 {width} {height}"'
        return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size}>', *self._parts, "</svg>\n"])

    def _add(self, tag: str, content: str = "", /, **attributes: float | str) -> None:
        listed = " ".join(
            f'{name.replace("_", "-")}="{_xml(value) if isinstance(value, str) else round(value, 2)}"'
            for name, value in attributes.items()
        )
        self._parts.append(f"<{tag} {listed}>{_xml(content)}</{tag}>" if content else f"<{tag} {listed}/>")


def _xml(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))


def picture_size(svg: str) -> tuple[float, float]:
    """Width and height in mm; 0, 0 where the picture does not give them so."""
    match = re.search(r'width="([0-9.]+)mm" height="([0-9.]+)mm"', svg[:300])
    return (float(match[1]), float(match[2])) if match else (0.0, 0.0)


def in_millimetres(svg: str) -> str:
    """A picture that `Svg` rendered, with its units in mm. TechDraw 1.1 takes them for mm whatever they are."""
    head, _, body = svg.partition("\n")
    view_box = 'viewBox="0 0 {:.2f} {:.2f}"'.format(*picture_size(svg))
    scaled = f'<g transform="scale({MM_PER_PX:.6f})">\n' + body.removesuffix("</svg>\n")
    return re.sub('viewBox="[^"]*"', view_box, head) + f"\n{scaled}</g>\n</svg>\n"
