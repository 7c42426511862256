"""Telling a dimension that has jumped to another feature from one whose feature has changed.

TechDraw refers to edges by number, and the numbers change with an edit or with the version of FreeCAD. So a toleranced
dimension remembers what it hung on, and what stood around that. It has jumped if it now hangs on something that was
there before. All of this is read from the view, which agrees with the dimension even while it lags behind the model.
"""

from __future__ import annotations

import bisect
import itertools
import json
import math
from functools import lru_cache
from typing import NamedTuple

from ..host import store
from ..host.objects import Dimension, View
from ..pages.navigation import is_angular, view_of
from ..pages.outlines import SAME_MM, Mark, Outline, Outlines, has, is_at, marks_of

MEASURED = "Iso286Measured"
_MOST_LEVELS = 64
# The GUI centres a view on a mesh of its part, so the same view lies a little differently there.
_SHIFT_MM = 0.3
_encode = json.JSONEncoder(check_circular=False).encode


class Measured(NamedTuple):
    """`look` is the view's direction and rotation, and `jumped_to` the size at which a jump was last seen.

    For a circle, `around` and `counts` are its `Outline.surroundings`. Otherwise `around` has the levels of the
    view's points in the direction of measurement, and `counts` the left, right, bottom and top of the view.
    Then `points` is their number, `across` has the number of levels in the other direction and the marks' ranks among
    them, and `centres` is how many of the marks are the centre of a circle.
    """

    size: float
    marks: list[Mark]
    look: list[float]
    around: list[float]
    counts: list[float]
    jumped_to: float | None = None
    points: int = 0
    across: tuple[int, ...] = ()
    centres: int = 0


def has_jumped(dimension: Dimension, size: float, last_size: float | None, outlines: Outlines) -> bool:
    """`last_size` is all that a callout of format 1 remembers."""
    old, (view, marks) = _measured(dimension), outlines.under(dimension, size)
    if view is None or not marks:
        return False
    if old is None:
        if not last_size or not _is_round(dimension, marks) or abs(size - last_size) < SAME_MM:
            return False
        x, y, radius = marks[0]
        return has(outlines[view].circles, (x, y, radius * last_size / size))
    if _has_lost_a_centre(old, view, marks, outlines):
        return True
    if _are_at(marks, old.marks):
        return False
    # Turning a view moves all its points, and changes no size.
    is_turned = old.look != outlines[view].look
    if is_turned and abs(size - old.size) < SAME_MM:
        return False
    if size == old.jumped_to or is_turned:
        return True
    outline, is_round = _current(outlines, view, marks), _is_round(dimension, marks)
    if is_round != (len(old.counts) == 5):
        # One version may draw as a spline what another draws as a circle.
        return abs(size - old.size) > SAME_MM
    if is_round:
        return _is_other_circle(old, _around_circle(size, marks, outline), outline)
    return _is_other_distance(dimension, old, size, marks, outline)


def remember(dimension: Dimension, size: float, outlines: Outlines, *, anew: bool = False) -> None:
    """Note what a dimension measures now. Unless `anew`, nothing changes where it hangs where it did."""
    old, (view, marks) = _measured(dimension), outlines.under(dimension, size)
    if view is None or not marks:
        return
    if not anew and old and not old.jumped_to and abs(size - old.size) < SAME_MM and _are_at(marks, old.marks):
        return
    outline = _current(outlines, view, marks)
    if _is_round(dimension, marks):
        measured = _around_circle(size, marks, outline)
    else:
        direction = _direction(dimension, marks)
        levels = _levels(outline.points, direction)
        measured = Measured(size, marks, outline.look, levels * (len(levels) <= _MOST_LEVELS), outline.box)
        measured = measured._replace(
            points=len(outline.points),
            across=_ranks_across(marks, outline, direction),
            centres=_centres(marks, outline),
        )
    _write(dimension, measured)


def note_jump(dimension: Dimension, size: float) -> None:
    """So that a later edit of the feature that it has left does not make the jump look like a change."""
    if old := _measured(dimension):
        _write(dimension, old._replace(jumped_to=size))


def hangs_where_it_did(dimension: Dimension, outlines: Outlines) -> bool:
    if (old := _measured(dimension)) is None:
        return True
    view, marks = view_of(dimension), marks_of(dimension)
    if old.jumped_to or view is None or not _are_at(marks, old.marks):
        return False
    return not _has_lost_a_centre(old, view, marks, outlines)


def is_remembered(dimension: Dimension) -> bool:
    return _measured(dimension) is not None


def forget(dimension: Dimension) -> None:
    if hasattr(dimension, MEASURED):
        dimension.removeProperty(MEASURED)


def _has_lost_a_centre(old: Measured, view: View, marks: list[Mark], outlines: Outlines) -> bool:
    """When a hole moves by its radius, 1.1 keeps a dimension on the old spot, which is now a point of the rim."""
    if not (old.centres and _are_at(marks, old.marks)):
        return False
    # From rim to rim it has the same size.
    return 0 < old.centres - _centres(marks, _current(outlines, view, marks)) < len(marks)


def _centres(marks: list[Mark], outline: Outline) -> int:
    return sum(bool(outline.about(each)) for each in marks if not each[2])


def _is_other_circle(old: Measured, now: Measured, outline: Outline) -> bool:
    (*old_centre, old_radius), (*centre, radius) = old.marks[0], now.marks[0]
    (old_total, old_alike, old_layout, *old_place), (total, alike, layout, *place) = old.counts, now.counts
    if abs(radius - old_radius) < SAME_MM:
        if alike == old_alike - 1 > 0:
            # The middle of those that are left tells whether it is its own that is gone.
            rest = complex(*old_centre) - complex(*old_place) * old_alike / alike
            return abs(complex(*centre) - complex(*place) - rest) < _SHIFT_MM
        is_same_layout = old_alike == alike and abs(layout - old_layout) < 10 * SAME_MM * alike
        return is_same_layout and math.dist(place, old_place) > _SHIFT_MM
    if math.dist(centre, old_centre) > _SHIFT_MM:
        still_there = len(outline.of_radius(old_radius))
        if still_there >= old_alike or total < old_total:
            return True
    if len(now.around) == len(old.around) and now.around.index(radius) == old.around.index(old_radius):
        return False
    others = [each for each in old.around if each != old_radius]
    if _among(others, radius) or _among(now.around, old_radius):
        return True
    return len(now.around) == len(old.around) and not all(_among(now.around, r) for r in others)


def _is_other_distance(dimension: Dimension, old: Measured, size: float, marks: list[Mark], outline: Outline) -> bool:
    """A view is centred on its part, so all that stays moves with one of the view's sides, or with none."""
    direction = _direction(dimension, old.marks)
    moves = [now - then for now, then in zip(outline.box, old.counts, strict=True)]
    is_same_size = abs(size - old.size) < SAME_MM
    if is_same_size and (is_angular(dimension) or any(abs(each) > SAME_MM for each in moves)):
        return False
    shown = _levels(outline.points, direction)
    # In how many of the two directions it has passed its neighbours. Points that come or go number all anew.
    passed, renumbered = 0, False
    if old.points and not (is_same_size or is_angular(dimension)):
        # What reached across the middle of a symmetric part still does.
        was_centred = _is_centred(_levels(old.marks, direction), old.around)
        if was_centred and _is_centred(shown, shown) and not _is_centred(_levels(marks, direction), shown):
            return True
        renumbered = old.points != len(outline.points)
        if len(shown) == len(old.around):
            passed += _ranks(marks, shown, direction) != _ranks(old.marks, old.around, direction)
        across = _ranks_across(marks, outline, direction)
        passed += across[:1] == old.across[:1] and across != old.across
    for dx, dy in itertools.product({0.0, *moves[:2]}, {0.0, *moves[2:]}):
        then = [(x + dx, y + dy, r) for x, y, r in old.marks]
        levels = _levels([(x - dx, y - dy, r) for x, y, r in marks], direction)
        were_there = all(_among(old.around, each) for each in levels)
        if all(map(outline.shows, then)):
            if is_same_size and all(_among(_levels(old.marks, direction), each) for each in levels):
                return False
            if is_angular(dimension) or not old.around or were_there or passed:
                return True
        if were_there and (renumbered or passed == 2):
            return True
        if renumbered and all(_among(shown, each) for each in _levels(then, direction)):
            return True
    return False


def _is_centred(levels: list[float], among: list[float]) -> bool:
    pairs = zip(levels, reversed(levels), strict=True)
    return bool(among) and all(abs(low + high - among[0] - among[-1]) < 2 * SAME_MM for low, high in pairs)


def _around_circle(size: float, marks: list[Mark], outline: Outline) -> Measured:
    return Measured(size, marks, outline.look, *outline.surroundings(marks[0]))


def _current(outlines: Outlines, view: View, marks: list[Mark]) -> Outline:
    """From 1.0 on a view may be projected again within one recompute."""
    if view in outlines and not outlines[view].has_exactly(marks[0]):
        del outlines[view]
    return outlines[view]


def _is_round(dimension: Dimension, marks: list[Mark]) -> bool:
    return dimension.Type in ("Diameter", "Radius") and len(marks) == 1 and marks[0][2] > 0


def _direction(dimension: Dimension, marks: list[Mark]) -> complex:
    if dimension.Type in ("DistanceX", "DistanceY"):
        return 1 if dimension.Type == "DistanceX" else 1j
    along = complex(*marks[min(1, len(marks) - 1)][:2]) - complex(*marks[0][:2])
    return along / abs(along) * (1j if len(marks) == 4 else 1) if along else 1


def _levels(marks: list[Mark], direction: complex) -> list[float]:
    return sorted({round((complex(x, y) / direction).real, 3) + 0.0 for x, y, _ in marks})


def _ranks_across(marks: list[Mark], outline: Outline, direction: complex) -> tuple[int, ...]:
    levels = _levels(outline.points, direction * 1j)
    return len(levels), *_ranks(marks, levels, direction * 1j)


def _ranks(marks: list[Mark], levels: list[float], direction: complex) -> tuple[int, ...]:
    return tuple(bisect.bisect(levels, each - SAME_MM) for each in _levels(marks, direction))


def _among(values: list[float], value: float) -> bool:
    return any(abs(each - value) < SAME_MM for each in values)


def _are_at(first: list[Mark], second: list[Mark]) -> bool:
    """But for a small shift of the whole view."""
    if first == second or not first or len(first) != len(second):
        return first == second
    if len(first) == 1:
        return abs(first[0][2] - second[0][2]) < SAME_MM and math.dist(first[0][:2], second[0][:2]) < _SHIFT_MM
    first, second = sorted(first), sorted(second)
    dx, dy = second[0][0] - first[0][0], second[0][1] - first[0][1]
    return math.hypot(dx, dy) < _SHIFT_MM and all(map(is_at, ((x + dx, y + dy, r) for x, y, r in first), second))


def _write(dimension: Dimension, measured: Measured) -> None:
    store.add_property(dimension, "App::PropertyString", MEASURED)
    store.assign(dimension, MEASURED, text := _encode(measured._asdict()))
    # The next recompute would read it back.
    _cached(text)[:] = [measured]


def _measured(dimension: Dimension) -> Measured | None:
    text = getattr(dimension, MEASURED, "")
    if not (cached := _cached(text)):
        cached.append(_decoded(text))
    return cached[0]


@lru_cache(maxsize=8192)
def _cached(text: str) -> list[Measured | None]:
    """What a text holds; empty until that is known."""
    return []


def _decoded(text: str) -> Measured | None:
    """What is damaged counts as not remembered."""
    try:
        found = Measured(**json.loads(text))
        marks = [(float(x), float(y), float(radius)) for x, y, radius in found.marks]
        around, counts = list(map(float, found.around)), list(map(float, found.counts))
        is_whole = len(counts) == 4 or (len(counts) == 5 and marks[0][2] in around)
        size, across, centres = float(found.size), tuple(found.across), int(found.centres)
        found = found._replace(size=size, marks=marks, around=around, counts=counts, across=across, centres=centres)
        return found if is_whole else None
    except (TypeError, ValueError, IndexError):
        return None
