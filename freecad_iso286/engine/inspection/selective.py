"""Selective assembly: sorting holes and shafts into size groups, or pairing them one by one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...i18n import tr
from ..advice.selection import clearance_range
from ..errors import ToleranceError
from ..fits import Fit, fit_of
from ..numbers import format_signed
from ..zones import Limits

MAX_GROUPS = 50
_PER_MM = 10**9


class Pair(NamedTuple):
    """`hole` and `shaft` are positions in the lists of sizes."""

    hole: int
    shaft: int
    clearance_um: float


class Pairing(NamedTuple):
    """The pairs by rising size, and the positions of the parts left over."""

    pairs: list[Pair]
    holes_left: list[int]
    shafts_left: list[int]


def size_groups(whole: Fit, count: int) -> list[Fit]:
    """Split both tolerances into `count` equal parts. The smallest holes go with the smallest shafts.

    >>> from freecad_iso286.engine import fit
    >>> [(each.min_clearance_um, each.max_clearance_um) for each in size_groups(fit(25, "H7/h7"), 3)]
    [(14.0, 28.0), (14.0, 28.0), (14.0, 28.0)]
    """
    if not 1 <= count <= MAX_GROUPS:
        raise ToleranceError(tr("The number of groups must be from 1 to {most}.", most=MAX_GROUPS))
    return [fit_of(_slice(whole.hole, index, count), _slice(whole.shaft, index, count)) for index in range(count)]


def fewest_groups(whole: Fit, min_clearance_um: float, max_clearance_um: float) -> list[Fit]:
    """The fewest size groups that all stay within a range of clearance. An interference is negative.

    >>> from freecad_iso286.engine import fit
    >>> len(fewest_groups(fit(25, "H7/h7"), 15, 27))
    4
    """
    clearance_range(min_clearance_um, max_clearance_um)
    for count in range(1, MAX_GROUPS + 1):
        groups = size_groups(whole, count)
        smallest, largest = overall_clearance_um(groups)
        if min_clearance_um <= smallest and largest <= max_clearance_um:
            return groups
    raise ToleranceError(
        tr(
            "No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.",
            count=MAX_GROUPS,
            low=format_signed(smallest, 1),
            high=format_signed(largest, 1),
        )
    )


def overall_clearance_um(groups: Sequence[Fit]) -> tuple[float, float]:
    return min(each.min_clearance_um for each in groups), max(each.max_clearance_um for each in groups)


def pair_parts(
    holes_mm: Sequence[float], shafts_mm: Sequence[float], min_clearance_um: float, max_clearance_um: float
) -> Pairing:
    """As many pairs as possible whose clearance is within the range, ends included.

    Every hole accepts an equally long interval of shafts. So giving each hole, from the smallest up, the smallest
    shaft that it accepts never takes away a pair, and sorting is all the work.

    >>> pair_parts([20.02, 20.03], [20.01, 20.0, 19.9], 10, 20)
    Pairing(pairs=[Pair(hole=0, shaft=1, clearance_um=20.0), Pair(hole=1, shaft=0, clearance_um=20.0)], \
holes_left=[], shafts_left=[2])
    """
    clearance_range(min_clearance_um, max_clearance_um)
    least, most = (round(limit * _PER_MM / 1000) for limit in (min_clearance_um, max_clearance_um))
    shafts, sizes = _by_size(shafts_mm)
    found, at = Pairing([], [], []), 0
    for hole, size in zip(*_by_size(holes_mm), strict=True):
        while at < len(shafts) and size - sizes[at] > most:
            found.shafts_left.append(shafts[at])
            at += 1
        if at < len(shafts) and size - sizes[at] >= least:
            found.pairs.append(Pair(hole, shafts[at], (size - sizes[at]) * 1000 / _PER_MM))
            at += 1
        else:
            found.holes_left.append(hole)
    found.shafts_left.extend(shafts[at:])
    return found


def _by_size(sizes_mm: Sequence[float]) -> tuple[list[int], list[int]]:
    """The positions by rising size, and those sizes as whole numbers, which subtract exactly."""
    order = sorted(range(len(sizes_mm)), key=sizes_mm.__getitem__)
    return order, [round(sizes_mm[index] * _PER_MM) for index in order]


def _slice(side: Limits, index: int, count: int) -> Limits:
    upper, lower = (round(side.lower_um + side.tolerance_um * step / count, 6) + 0.0 for step in (index + 1, index))
    return Limits(side.size_mm, upper, lower)
