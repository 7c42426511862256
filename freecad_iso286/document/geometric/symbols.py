"""The TechDraw symbols that show indications on a sheet. Expressions tie them to their view, also without us."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ...engine.drafting.room import Figure, Patch
from ...engine.errors import ToleranceError
from ...engine.geometric import Datum, Frame, Indication, Texture
from ...i18n import tr
from ...report.geometric.canvas import Lettering
from ...report.geometric.symbols import Content, Foot, Leader, body_corners, draw, figure_of, stands_on
from ...report.svg import picture_size
from ..host import store, versions
from ..host.objects import Dimension, DocumentObject, Page, View
from ..host.units import units_of
from ..model.features import Width
from ..model.surfaces import Cylinder
from ..pages import layout, pictures
from ..pages.navigation import page_of
from ..pages.printing import printing_of
from ..tolerances.face_tolerances import part_of
from . import kinds, labels
from .features import Feature, count_of, is_axis
from .lining import lettering_of, share_in_line, under_the_text
from .outlines import Outline
from .stated import Statements
from .tying import bound_place, tie

KIND = kinds.SYMBOL
SOURCES, VIEW, DIMENSION = "Iso286Sources", "Iso286View", "Iso286Dimension"
# As the `share` of a place on a circle, which is otherwise from 0 to 1.
UNDER_THE_TEXT, BEYOND_THE_TEXT = -1.0, -2.0


class Place(NamedTuple):
    """Where a symbol points: at `share` of the outline of that name, or where its dimension's line meets that.

    On a circle `share` then counts from the dimension's text. The rest is the `Leader`.
    """

    outline: str
    share: float
    reach: float
    rise: float = 0.0
    shift: float = 0.0


class Stored(NamedTuple):
    """`members` says, by the name of each label, which of its features is shown; `counted`, that it stands for all."""

    place: Place
    members: dict[str, int]
    counted: bool
    lettering: Lettering
    sign: str


class Aim(NamedTuple):
    """The tip, from the view's centre: `tip` in model mm, of which `fixed` is on the sheet and does not scale."""

    tip: complex
    fixed: complex
    leader: Leader
    foot: Foot


class Picture(NamedTuple):
    """Without an `aim` the symbol has lost its feature or its view."""

    content: Content
    aim: Aim | None
    stored: Stored
    outline: Outline | None = None


def is_symbol(obj: DocumentObject) -> bool:
    return store.kind_of(obj) == KIND


def sources_of(symbol: DocumentObject) -> list[DocumentObject]:
    return [each for each in getattr(symbol, SOURCES, ()) if each and labels.is_label(each)]


def symbols_of(label: DocumentObject) -> list[DocumentObject]:
    return [each for each in dict.fromkeys(label.InList) if is_symbol(each) and page_of(each)]


def read(symbol: DocumentObject) -> Stored:
    data = store.read(symbol)
    try:
        (name, *figures), (font, size) = data["place"], data["lettering"]
        members = {name: int(index) for name, index in data["members"].items()}
        place, lettering = Place(str(name), *map(float, figures)), Lettering(str(font), float(size))
        return Stored(place, members, bool(data["counted"]), lettering, "," if data["sign"] == "," else ".")
    except (KeyError, TypeError, ValueError, AttributeError):
        raise store.damaged(symbol) from None


def write(symbol: DocumentObject, stored: Stored) -> None:
    place = Place(stored.place.outline, *(round(each, 4) + 0.0 for each in stored.place[1:]))
    store.write(symbol, KIND, stored._replace(place=place)._asdict())


def add(
    page: Page, view: View, dimension: Dimension | None, sources: Sequence[DocumentObject], stored: Stored
) -> DocumentObject:
    """`refresh` draws it."""
    symbol = page.Document.addObject("TechDraw::DrawViewSymbol", "Iso286Symbol")
    symbol.ScaleType, symbol.Scale = "Custom", 1.0
    write(symbol, stored)
    for name, type_name, value in (
        (SOURCES, "XLinkList", [*sources]),
        (VIEW, "Link", view),
        (DIMENSION, "LinkHidden", dimension),
    ):
        store.add_property(symbol, f"App::Property{type_name}", name)
        setattr(symbol, name, value)
    page.addView(symbol)
    return symbol


def drop(symbol: DocumentObject, doomed: Collection[DocumentObject]) -> None:
    """Take labels out of a symbol, and delete it if it shows no other."""
    if kept := [each for each in sources_of(symbol) if each not in doomed]:
        setattr(symbol, SOURCES, kept)
        redraw([symbol])
        return
    if page := page_of(symbol):
        page.removeView(symbol)
    symbol.Document.removeObject(symbol.Name)


def content_of(indications: Sequence[Indication], count: int, unit: str, sign: str) -> Content:
    frames = tuple(each for each in indications if isinstance(each, Frame))
    datum = next((each.letter for each in indications if isinstance(each, Datum)), "")
    texture = next((each for each in indications if isinstance(each, Texture)), None)
    return Content(frames, datum, texture, f"{count}×" if count > 1 else "", unit, sign)


def aim_at(
    outlines: dict[str, Outline], place: Place, share: float, size: float, scale: float, *, in_line: bool
) -> Aim:
    """`size` is that of a feature whose axis is meant, else 0. Unless `in_line`, it gets its own dimension line."""
    outline = outlines[place.outline]
    tip, normal = outline.at(share)
    others = [each for name, each in outlines.items() if name != place.outline and size]
    if size and (outline.radius or others):
        away = tip - (outline.start if outline.radius else others[0].start)
        normal = normal if (away / normal).real > 0 else -normal
    extensions = []
    for each in () if in_line or outline.radius else (outline, *others):
        own = each.share_at(tip)
        start, end = ((each.at(at)[0] - tip) * scale for at in (min(max(own, 0), 1), own))
        extensions += [(start, end)] * (abs(end - start) > 0.01)
    fixed = 1j * normal * (tip / normal).imag * scale if in_line and not outline.radius else 0j
    foot = Foot(tuple(extensions), 0 if in_line else size * scale, "dot" if outline.facing else "arrow")
    return Aim(tip, fixed, Leader(normal, *place[2:]), foot)


def aim_on_reference_line(
    dimension: Dimension, circle: Outline, place: Place, scale: float, *, has_frames: bool
) -> Aim:
    """From the line under the level text of a diameter: downwards, or on along it. A datum stands on it."""
    tip = under_the_text(dimension)
    normal = -1j if place.share == UNDER_THE_TEXT else 1 if (tip / scale - circle.start).real > 0 else -1
    return Aim(tip / scale, tip, Leader(normal, *place[2:]), Foot(end="none" if has_frames else "arrow"))


def axis_size(indication: Indication, feature: Feature) -> float:
    return feature.size if isinstance(feature, Cylinder | Width) and is_axis(indication, feature) else 0.0


def stands_for(dimension: Dimension, features: Sequence[Feature]) -> bool:
    """What is in line with `4× ⌀8` is for all four holes."""
    return printing_of(dimension).parts.quantity <= len(features)


def longest(pieces: Sequence[Feature]) -> Feature:
    return max(pieces, key=lambda each: round(each.length, 3) if isinstance(each, Cylinder) else 0)


def picture_of(symbol: DocumentObject, statements: Statements) -> Picture | None:
    """What a symbol should show now. None where the file of its part is missing, and it has to stay as it is."""
    stored, sources, view, page = read(symbol), sources_of(symbol), getattr(symbol, VIEW, None), page_of(symbol)
    if page is None or (not sources and view and not statements.reader.tracer.parts(view) and view.XSource):
        return None
    stored = stored._replace(lettering=lettering_of(page, stored.lettering))
    indications, unit = [labels.read(each) for each in sources], units_of(symbol.Document).unit
    content = content_of(indications, 1, unit, stored.sign)
    if not sources:
        return Picture(content, None, stored)
    members = [statements.labels.members(each) for each in sources]
    if not all(members):
        return Picture(content._replace(above=tr("face lost")), None, stored)
    pieces = members[0][stored.members.get(sources[0].Name, 0) % len(members[0])]
    feature = longest(pieces)
    scene = statements.scenes.of(view) if view else None
    placed = next((each for each in scene.placed if each.part == part_of(sources[0])), None) if scene else None
    outlines = scene.outlines(placed, feature) if scene and placed else {}
    if view is None or stored.place.outline not in outlines:
        return Picture(content._replace(above=tr("not in its view")), None, stored)
    outline, scale, size = outlines[stored.place.outline], versions.view_scale(view), axis_size(indications[0], feature)
    dimension, share = getattr(symbol, DIMENSION, None), None
    # A dimension that reads 0 may only be waiting for its view.
    shown = statements.labels.features(sources[0]) if stored.counted else pieces
    if stored.place.share < 0 and outline.radius and isinstance(feature, Cylinder):
        size = feature.size
    if (
        dimension
        and size
        and stands_for(dimension, shown)
        and (not (value := abs(dimension.getRawValue())) or abs(value - size) < 0.01)
    ):
        share = share_in_line(dimension, outline, scale)
    count = count_of(statements.labels.features(sources[0])) if stored.counted else 1
    is_counted_there = share is not None and dimension and printing_of(dimension).parts.quantity == count
    content = content_of(indications, 1 if is_counted_there else count, unit, stored.sign)
    at = stored.place.share if share is None else share + stored.place.share * bool(outline.radius)
    aim = aim_at(outlines, stored.place, at, size, scale, in_line=share is not None)
    if dimension and share is not None and stored.place.share < 0 and outline.radius:
        aim = aim_on_reference_line(dimension, outline, stored.place, scale, has_frames=bool(content.frames))
    if content.texture and not aim.leader.shift and not stands_on(aim.leader.normal):
        aim = aim._replace(leader=Leader(aim.leader.normal, 3 * stored.lettering.size, 0, 2))
    return Picture(content, aim, stored, outline if share is None else None)


def refresh(symbol: DocumentObject, statements: Statements) -> None:
    """Nothing changes where the symbol is current."""
    picture = picture_of(symbol, statements)
    if picture is None:
        return
    content, aim, stored, _ = picture
    was_touched = "Touched" in symbol.State
    svg, middle = _drawn(picture)
    write(symbol, stored)
    if not pictures.is_same(svg, symbol.Symbol):
        symbol.Symbol = svg
        store.set_label(symbol, content.text() or symbol.Name)
        symbol.recompute()
    if aim:
        tie(symbol, getattr(symbol, VIEW), aim.tip, aim.fixed, middle)
    elif symbol.ExpressionEngine and getattr(symbol, VIEW, None) is None:
        for name in "XY":
            symbol.setExpression(name, None)
    if not was_touched:
        symbol.purgeTouched()


def redraw(symbols: Iterable[DocumentObject], statements: Statements | None = None) -> None:
    statements = statements or Statements([])
    for symbol in symbols:
        refresh(symbol, statements)
        symbol.purgeTouched()


def is_stale(symbol: DocumentObject, picture: Picture) -> bool:
    """Whether a symbol says something else than it should, or points elsewhere. Versions place lines a little apart."""
    svg, middle = _drawn(picture)
    if svg.split("\n")[1].replace(",", ".") not in symbol.Symbol.replace(",", "."):
        return True
    if picture.aim is None:
        return False
    view = getattr(symbol, VIEW)
    wanted = complex(*layout.position(view)) + picture.aim.tip * versions.view_scale(view) + middle
    apart = (wanted - bound_place(symbol)) / picture.aim.leader.normal
    return abs(apart.real) > (0.6 if picture.outline else 3) or abs(apart.imag) > 5


def drag(symbol: DocumentObject, by: complex, statements: Statements) -> None:
    """Move a symbol's body by so many mm. Its arrow stays on the feature, and slides along it where it can."""
    picture = picture_of(symbol, statements)
    if picture is None or picture.aim is None:
        return
    content, aim, stored, outline = picture.content, picture.aim, picture.stored, picture.outline
    low, high = body_corners(content, aim.leader, stored.lettering)
    scale, leader, place = versions.view_scale(getattr(symbol, VIEW)), aim.leader, stored.place
    target = by + complex((low + high).real / 2, (leader.points[-1] if leader.shift else (low + high) / 2).imag)
    if outline:
        moved = (target if outline.radius else by) / scale
        place = place._replace(share=outline.share_at(aim.tip + moved))
        tip, normal = outline.at(place.share)
        target -= (tip - aim.tip) * scale
        leader = leader._replace(normal=normal * (leader.normal / outline.at(stored.place.share)[1]))
    is_straight = (aim.foot.end == "none" and aim.leader.normal == -1j) or not (content.frames or content.texture)
    stays_upright = not leader.shift and outline and not outline.radius
    if not (stays_upright and content.texture and abs((by / leader.normal).real) < 3):
        leader = _leading_to(target, leader.normal, high - low, straight=is_straight)
    write(symbol, stored._replace(place=Place(place.outline, place.share, *leader[1:])))
    refresh(symbol, statements)


def figure_on_page(symbol: DocumentObject, statements: Statements) -> Figure:
    picture, centre = readable_picture(symbol, statements), complex(*layout.position(symbol))
    if picture is None or picture.aim is None:
        width, height = picture_size(symbol.Symbol)
        return Figure(Patch(centre, width / 2, height / 2))
    tip = centre - _drawn(picture)[1]
    return figure_of(picture.content, picture.aim.leader, picture.aim.foot, picture.stored.lettering, tip)


def _leading_to(target: complex, normal: complex, size: complex, *, straight: bool) -> Leader:
    """To a body whose middle, at the height of the leader's end, is `target`."""
    shortest, local = 5.0, target / normal
    if straight and abs(local.imag) < size.imag / 2:
        return Leader(normal, max(shortest, local.real - size.imag / 2))
    if abs(normal.imag) > 0.3:
        reach = max(shortest, target.imag / normal.imag)
    else:
        reach = max(shortest, local.real - size.real / 2 - 3)
    rest = target - normal * reach
    rise = rest.imag if abs(rest.imag) > 0.5 else 0.0
    side = 1 if (rest.real if rise or abs(normal.imag) > 0.3 else normal.real) > 0 else -1
    return Leader(normal, reach, rise, side * max(2.0, side * rest.real - size.real / 2))


def _drawn(picture: Picture) -> tuple[str, complex]:
    leader, foot = (picture.aim.leader, picture.aim.foot) if picture.aim else (Leader(1, 0, 0, 1), None)
    return draw(picture.content, leader, foot, picture.stored.lettering)


def readable_picture(symbol: DocumentObject, statements: Statements) -> Picture | None:
    try:
        return picture_of(symbol, statements)
    except ToleranceError:
        return None
