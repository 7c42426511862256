"""Frames, datums and textures that users have made of balloons, and what those point at."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ... import deferring
from ...engine.errors import ToleranceError
from ...engine.geometric import Datum, Frame, Indication, parse_frames, parse_texture
from ...engine.geometric.reading import starts_as_frame, starts_as_texture
from ..host import store, versions
from ..host.objects import Dimension, DocumentObject, Page, View
from ..model.surfaces import Cylinder
from ..pages.navigation import is_dimension, is_view, view_of
from ..tolerances.effective import Reader
from .features import Feature
from .outlines import Scene, Scenes
from .pointing import dimension_in_line, surfaces_near

_COUNT = deferring.pattern(r"\s*([0-9]{1,4}) ?[x×X]\s*")
# How far from a line an arrow may end, on the sheet.
_NEAR_MM = 0.6


class Written(NamedTuple):
    """What a balloon says. `unreadable` is the reason where it is meant as a frame or a texture but cannot be read."""

    balloon: DocumentObject
    indications: Sequence[Indication]
    quantity: int = 1
    unreadable: str = ""


def users_balloons(page: Page) -> list[DocumentObject]:
    return [each for each in page.Views if each.isDerivedFrom("TechDraw::DrawViewBalloon") and not store.kind_of(each)]


def written_on(page: Page, unit: str) -> list[Written]:
    """A letter is a datum if it is drawn as one, or if a frame names it; others are the letters of parts."""
    balloons = users_balloons(page)
    found = [written for each in balloons if (written := _read(each, unit))]
    frames = [each for written in found for each in written.indications if isinstance(each, Frame)]
    named = {letter for frame in frames for letter in frame.letters}
    for balloon in balloons:
        letter = balloon.Text.strip("[]|- \n")
        is_drawn_so = balloon.BubbleShape in ("Square", "Rectangle") or "triangle" in balloon.EndType.lower()
        if re.fullmatch("[A-Z]", letter) and (is_drawn_so or letter in named):
            found.append(Written(balloon, [Datum(letter)]))
    return found


def without_count(text: str) -> tuple[int, str]:
    count = _COUNT.match(text)
    return (max(1, int(count[1])), text[count.end() :]) if count else (1, text)


def source_view(balloon: DocumentObject) -> View | None:
    source = balloon.SourceView
    return view_of(source) if source and is_dimension(source) else source if source and is_view(source) else None


def pointed_at(
    balloon: DocumentObject, quantity: int, reader: Reader, scenes: Scenes, *, may_be_axis: bool
) -> tuple[DocumentObject | None, tuple[Feature, ...]]:
    """The part and the features of a balloon. No features unless they are beyond doubt."""
    view, source = source_view(balloon), balloon.SourceView
    if view is None:
        return None, ()
    parts = {each.part for each in reader.tracer.parts(view)}
    found = _measured(source, quantity, reader) if is_dimension(source) else None
    if not is_dimension(source) and (scene := scenes.of(view)):
        turn = cmath.rect(1, math.radians(versions.balloon_tip_rotation(view)))
        tip = complex(balloon.OriginX.Value, balloon.OriginY.Value) * turn
        dimension = dimension_in_line(tip, scene, reader.tracer) if may_be_axis else None
        found = _measured(dimension, quantity, reader) if dimension else _at_the_tip(tip, scene, quantity)
    return found or (parts.pop() if len(parts) == 1 else None, ())


def _read(balloon: DocumentObject, unit: str) -> Written | None:
    quantity, text = without_count(balloon.Text)
    try:
        if starts_as_frame(text):
            return Written(balloon, parse_frames(text, unit), quantity)
        if starts_as_texture(text):
            return Written(balloon, [parse_texture(text)], quantity)
    except ToleranceError as error:
        return Written(balloon, [], quantity, str(error))
    return None


def _measured(dimension: Dimension, quantity: int, reader: Reader) -> tuple[DocumentObject, tuple[Feature, ...]] | None:
    trace = reader.tracer.trace(dimension)
    if trace is None:
        return None
    quantity = max(quantity, reader.effective(dimension).quantity)
    features = reader.tracer.counted(trace, quantity)
    return (trace.part, features) if len(features) >= quantity else None


def _at_the_tip(tip: complex, scene: Scene, quantity: int) -> tuple[DocumentObject, tuple[Feature, ...]] | None:
    hits = list(surfaces_near(tip, _NEAR_MM / versions.view_scale(scene.view) + scene.viewpoint.slack, scene))
    if len({(part, feature.faces) for part, feature in hits}) != 1:
        return None
    part, feature = hits[0]
    if quantity == 1:
        return part, (feature,)
    alike = tuple(
        each
        for each in scene.library.geometry(part).cylinders
        if isinstance(feature, Cylinder) and (each.side, each.size) == (feature.side, feature.size)
    )
    return (part, alike) if len(alike) == quantity else None
