"""Finding, among many placed holes and shafts, the few pairs that are parallel and touch, without trying all pairs."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy

Array: TypeAlias = Any

# No direction that anybody models is square to this.
_SKEW = numpy.array([0.3183099, 0.7071068, 0.6315103])


def near_pairs(directions: Array, corners: Array, is_hole: Array, angle: float, slack: float) -> tuple[Array, Array]:
    """Indices of holes and of shafts: every pair that is parallel within `angle` (radians) and within `slack` mm.

    An item has a unit direction and some corners: the ends of an axis, or a rectangle. A few further pairs come too.
    """
    items = numpy.arange(len(directions))
    groups = numpy.zeros(len(items), dtype=int)
    # These products are the same for both senses of a direction.
    products = directions[:, [0, 1, 0, 0, 1]] * directions[:, [0, 1, 1, 2, 2]]
    for column in products.T:
        items, groups = _split(items, groups, column[items] - angle, column[items] + angle, is_hole)
    if not len(items):
        return items, items
    # Measured along and across each group's own direction, a slanted axis has no more width than an upright one.
    _, first, groups = numpy.unique(groups, return_index=True, return_inverse=True)
    along = directions[items[first]]
    across = numpy.cross(along, _SKEW)
    across /= numpy.linalg.norm(across, axis=1)[:, None]
    frames = numpy.stack([across, numpy.cross(along, across), along], axis=2)
    local = (corners[items] @ frames[groups]).transpose(1, 0, 2).copy()
    low, high = numpy.zeros((2, len(directions), 3))
    low[items], high[items] = local.min(axis=0) - slack, local.max(axis=0) + slack
    for axis in (0, 1, 2, 0, 1):
        if is_sparse := _is_sparse(groups, is_hole[items]):
            break
        items, groups = _split(items, groups, low[items, axis], high[items, axis], is_hole)
    axes = range(1 if is_sparse else 3)
    sweeps = [_sweep(items, groups, low[items, axis], high[items, axis], is_hole[items]) for axis in axes]
    ranges = min(sweeps, key=lambda each: sum(int((ends - starts).sum()) for _, _, starts, ends in each))
    (holes, shafts), (more_shafts, more_holes) = (expanded(*each) for each in ranges)
    holes, shafts = numpy.concatenate([holes, more_holes]), numpy.concatenate([shafts, more_shafts])
    touch = ((low[holes] <= high[shafts]) & (low[shafts] <= high[holes])).all(axis=1)
    return holes[touch], shafts[touch]


def _is_sparse(groups: Array, is_hole: Array) -> bool:
    """Whether trying every pair within each group takes less than dividing them further."""
    holes = numpy.bincount(groups, weights=is_hole)
    return bool((holes * (numpy.bincount(groups) - holes)).sum() <= 3 * len(groups))


def _keyed(groups: Array, values: Array) -> Array:
    """Numbers that sort by group and then by value, as numpy orders complex ones by their real part first."""
    keys = groups.astype(complex)
    keys.imag = values
    return keys


def _split(items: Array, groups: Array, low: Array, high: Array, is_hole: Array) -> tuple[Array, Array]:
    """Divide groups wherever no interval bridges a gap, and drop those that lack holes or shafts."""
    if not len(items):
        return items, groups
    low, high = _keyed(groups, low), _keyed(groups, high)
    order = numpy.argsort(low, kind="stable")
    items, reached = items[order], numpy.maximum.accumulate(high[order])
    groups = numpy.concatenate([[0], numpy.cumsum(low[order][1:] > reached[:-1])])
    holes = numpy.bincount(groups, weights=is_hole[items])
    keep = ((holes > 0) & (holes < numpy.bincount(groups)))[groups]
    return items[keep], groups[keep]


def _sweep(items: Array, groups: Array, low: Array, high: Array, is_hole: Array) -> list[tuple[Array, ...]]:
    """For each hole the range of the shafts that start within it, and the other way round."""
    low, high = _keyed(groups, low), _keyed(groups, high)
    ranges = []
    # Two that start level are found from the hole only.
    for own, side in ((is_hole, "left"), (~is_hole, "right")):
        order = numpy.argsort(low[~own], kind="stable")
        starts = low[~own][order]
        ranges.append(
            (
                items[own],
                items[~own][order],
                starts.searchsorted(low[own], side),
                starts.searchsorted(high[own], "right"),
            )
        )
    return ranges


def expanded(own: Array, others: Array, starts: Array, ends: Array) -> tuple[Array, Array]:
    """Each of `own` paired with every one in its range of `others`."""
    counts = ends - starts
    within = numpy.arange(counts.sum()) - numpy.repeat(numpy.cumsum(counts) - counts, counts)
    return numpy.repeat(own, counts), others[numpy.repeat(starts, counts) + within]
