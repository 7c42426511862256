"""A stack of frames, a datum or a texture with its leader, as one picture. The arrow's tip is the origin."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from ... import deferring
from ...engine.drafting.room import Figure, Patch, patch_around
from ...engine.geometric import Frame, Texture
from .canvas import Canvas, Lettering
from .signs import draw_sign

_CIRCLED = {"Ⓜ": "M", "Ⓛ": "L", "Ⓟ": "P"}
_PIECES = deferring.pattern("[ⓂⓁⓅ]|[^ⓂⓁⓅ]+")
# In letter heights: a frame's row, a circled letter, and the short and the long leg of the texture symbol.
_ROW, _RING, _SHORT, _LONG = 2.0, 1.65, 1.4, 3.0
_SLANT = 3**-0.5
_AIR_MM = 1.0


class Content(NamedTuple):
    """Frames, with or without a datum below them; a datum alone; or a texture. `above` is a count or a warning."""

    frames: tuple[Frame, ...] = ()
    datum: str = ""
    texture: Texture | None = None
    above: str = ""
    unit: str = "mm"
    sign: str = "."

    def text(self) -> str:
        shown = [each.text(self.unit, self.sign) for each in (*self.frames, self.texture) if each]
        return "; ".join(filter(None, [self.above, *shown, self.datum]))


class Leader(NamedTuple):
    """From the tip it runs `reach` along `normal`, then `rise` upwards, then `shift` to the right, in mm.

    With no shift a datum stands straight on its leader, and a texture on the surface itself.
    """

    normal: complex
    reach: float
    rise: float = 0.0
    shift: float = 0.0

    @property
    def points(self) -> list[complex]:
        elbow = self.normal * self.reach
        return list(dict.fromkeys([0j, elbow, elbow + 1j * self.rise, elbow + complex(self.shift, self.rise)]))


class Foot(NamedTuple):
    """What is drawn at the tip: `extensions` of outlines, a dimension line `across` a size, and the leader's `end`."""

    extensions: tuple[tuple[complex, complex], ...] = ()
    across: float = 0.0
    end: Literal["arrow", "dot", "none"] = "arrow"


def body_corners(content: Content, leader: Leader, lettering: Lettering) -> tuple[complex, complex]:
    """The lower left and the upper right corner of all but the leader."""
    origin, turn = _origin(content, leader, lettering)
    low, high = _extent(content, lettering)
    corners = [origin + turn * complex(x, y) for x in (low.real, high.real) for y in (low.imag, high.imag)]
    xs, ys = [each.real for each in corners], [each.imag for each in corners]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def figure_of(content: Content, leader: Leader, foot: Foot, lettering: Lettering, tip: complex) -> Figure:
    """What a symbol takes up on its page, with some air about its body."""
    body = patch_around((tip + each for each in body_corners(content, leader, lettering)), _AIR_MM)
    if not leader.reach:
        # It stands on a line, which is not in its way.
        lift = leader.normal * (_AIR_MM + 0.5) / 2
        body = Patch(body.centre + lift, body.half_length - abs(lift.real), body.half_height - abs(lift.imag))
    lines = [*pairwise(leader.points), *[(0j, -leader.normal * foot.across)] * bool(foot.across)]
    return Figure(body, *(tuple((tip + a, tip + b) for a, b in each) for each in (lines, foot.extensions)))


def stands_on(normal: complex) -> bool:
    """Whether a texture symbol that stands on a surface can be read from the bottom or from the right."""
    return normal.imag > -1e-6 and normal.real < 0.5


def draw(content: Content, leader: Leader, foot: Foot | None, lettering: Lettering) -> tuple[str, complex]:
    """The SVG, and its middle. Without a `foot` it has no leader, and points at nothing."""
    canvas = Canvas(lettering)
    if foot is not None:
        _draw_leader(canvas, content, leader, foot)
    origin, canvas.turn = _origin(content, leader, lettering)
    if content.texture:
        _draw_texture(canvas, content.texture, content, origin / canvas.turn)
        if leader.shift and foot is not None:
            canvas.line([leader.points[-1], origin + math.copysign(0.8, leader.shift) * lettering.height], thin=True)
    elif content.frames:
        _draw_frames(canvas, content, origin)
    elif content.datum:
        _draw_datum(canvas, content.datum, origin + _datum_width(content.datum, lettering) / 2)
    if content.above:
        low, high = _extent(content, lettering)
        canvas.text(origin / canvas.turn + complex(low.real, high.imag - lettering.height), content.above)
    return canvas.render(content.text())


def preview_svg(content: Content, lettering: Lettering, ink: str) -> str:
    """For a screen: frames, datum and texture side by side, without leaders."""
    canvas, plain = Canvas(lettering, ink), content._replace(texture=None)
    if plain.frames:
        _draw_frames(canvas, plain, 0)
    elif plain.datum:
        _draw_datum(canvas, plain.datum, lettering.height)
    if content.texture:
        beside = _extent(plain, lettering)[1].real + 2 * lettering.height
        _draw_texture(canvas, content.texture, content, complex(beside, -2 * lettering.height))
    return canvas.render(content.text(), zoom=3)[0]


def _origin(content: Content, leader: Leader, lettering: Lettering) -> tuple[complex, complex]:
    """Where the body is drawn, and how it is turned: a texture's point, or the middle of the first row's left end."""
    entry, normal, height = leader.points[-1], leader.normal, lettering.height
    if content.texture:
        low, high = _extent(content, lettering)
        if not leader.shift:
            return 0j, normal / 1j
        return entry - (low.real if leader.shift > 0 else high.real), 1
    width = sum(_cell_widths(content, 0, lettering)) if content.frames else _datum_width(content.datum, lettering)
    if leader.shift:
        return entry - width * (leader.shift < 0), 1
    return entry + normal / max(abs(normal.real) / (width / 2), abs(normal.imag) / height) - width / 2, 1


@lru_cache(maxsize=256)
def _extent(content: Content, lettering: Lettering) -> tuple[complex, complex]:
    height = lettering.height
    if content.texture:
        lines = content.texture.lines(content.sign)
        top = _texture_height(lines) * height
        low = complex(-_SHORT * _SLANT * height, 0)
        high = complex(top * _SLANT + max((lettering.width(each) + 0.5 * height for each in lines), default=0), top)
    else:
        rows = len(content.frames) or 1
        widths = [sum(_cell_widths(content, row, lettering)) for row in range(len(content.frames))]
        below = (rows - 0.5) * _ROW + (1.7 + _ROW) * bool(content.frames and content.datum)
        low, high = -1j * below * height, complex(max(widths or [_datum_width(content.datum, lettering)]), height)
    if content.above:
        high = complex(max(high.real, low.real + lettering.width(content.above)), high.imag + 1.4 * height)
    return low, high


def _draw_leader(canvas: Canvas, content: Content, leader: Leader, foot: Foot) -> None:
    height, normal = canvas.lettering.height, leader.normal
    for start, end in foot.extensions:
        canvas.line([start, end + (end - start) / abs(end - start) * 0.6 * height], thin=True)
    if foot.across:
        far, inside = -normal * foot.across, foot.across > 2.5 * height
        canvas.line([0, far if inside else far - normal * 1.6 * height], thin=True)
        canvas.arrow(far, normal if inside else -normal, height)
        if inside:
            canvas.arrow(0, -normal, height)
    if content.texture and not leader.shift:
        return
    canvas.line(leader.points, thin=True)
    if foot.end == "none":
        return
    if foot.end == "dot":
        canvas.circle(0, height / 6, filled=True)
    elif content.frames or content.texture:
        canvas.arrow(0, normal, height)
    else:
        _draw_triangle(canvas, 0, normal)


def _draw_triangle(canvas: Canvas, base: complex, normal: complex) -> None:
    height = 0.9 * canvas.lettering.height
    canvas.arrow(base + normal * height, -normal, height, _SLANT)


def _draw_frames(canvas: Canvas, content: Content, origin: complex) -> None:
    lettering, height = canvas.lettering, canvas.lettering.height
    for row, frame in enumerate(content.frames):
        left = origin - 1j * row * _ROW * height
        cells = zip(frame.cells(content.unit, content.sign), _cell_widths(content, row, lettering), strict=True)
        for column, (text, width) in enumerate(cells):
            canvas.box(left - 1j * height, width, _ROW * height)
            if column:
                _draw_cell(canvas, text, left + width / 2)
            else:
                draw_sign(canvas, frame.characteristic, left + width / 2)
            left += width
    if content.datum:
        base = origin + complex(1.2 * _ROW, -(len(content.frames) - 0.5) * _ROW) * height
        _draw_triangle(canvas, base, -1j)
        canvas.line([base, base - 1.7j * height], thin=True)
        _draw_datum(canvas, content.datum, base - 2.7j * height)


def _draw_cell(canvas: Canvas, text: str, middle: complex) -> None:
    lettering, height = canvas.lettering, canvas.lettering.height
    left = middle - _text_width(text, lettering) / 2
    for piece in _PIECES.findall(text):
        centre = left + _text_width(piece, lettering) / 2
        if piece in _CIRCLED:
            canvas.circle(centre + 0.05 * height, 0.7 * height)
            canvas.text(centre + (0.05 - 0.39j) * height, _CIRCLED[piece], centred=True, scale=0.76)
        else:
            canvas.text(centre - 0.5j * height, piece, centred=True)
        left += _text_width(piece, lettering)


def _draw_datum(canvas: Canvas, letter: str, middle: complex) -> None:
    width, height = _datum_width(letter, canvas.lettering), canvas.lettering.height
    canvas.box(middle - complex(width / 2, height), width, _ROW * height)
    canvas.text(middle - 0.5j * height, letter, centred=True)


def _draw_texture(canvas: Canvas, texture: Texture, content: Content, point: complex) -> None:
    height, lines = canvas.lettering.height, texture.lines(content.sign)
    short = point + complex(-_SLANT, 1) * _SHORT * height
    top = point + complex(_SLANT, 1) * _texture_height(lines) * height
    end = complex(point.real + _extent(content._replace(above=""), canvas.lettering)[1].real, top.imag)
    canvas.line([short, point, top, end])
    if texture.removal == "required":
        canvas.line([short, short + 2 * _SLANT * _SHORT * height])
    elif texture.removal == "forbidden":
        canvas.circle(point + 1j * _SHORT * height * 2 / 3, _SHORT * height / 3)
    for index, text in enumerate(lines, 1):
        canvas.text(top + complex(0.2, -1.4 * index) * height, text)


def _texture_height(lines: list[str]) -> float:
    return max(_LONG, 1.4 * len(lines) + 1)


def _cell_widths(content: Content, row: int, lettering: Lettering) -> list[float]:
    _, *cells = content.frames[row].cells(content.unit, content.sign)
    return [_ROW * lettering.height, *(_datum_width(text, lettering) for text in cells)]


def _datum_width(text: str, lettering: Lettering) -> float:
    return max(_ROW * lettering.height, _text_width(text, lettering) + 0.8 * lettering.height)


def _text_width(text: str, lettering: Lettering) -> float:
    pieces = _PIECES.findall(text)
    return sum(_RING * lettering.height if piece in _CIRCLED else lettering.width(piece) for piece in pieces)
