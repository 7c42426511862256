"""`fit()` against `pressfit.fit`, over sizes that do not repeat."""

from __future__ import annotations

import random

import pressfit

from benchmarks.timing import Ratio, best_seconds
from freecad_iso286.engine import fit

NEEDS = "python"
CALLS, ROUNDS = 20_000, 5


def measure() -> list[Ratio]:
    rng = random.Random(286)
    pairs = ["H7/g6", "H7/k6", "H8/f7", "H7/s6", "H11/c11", "H7/n6"]
    sizes = [size / 1000 for size in rng.sample(range(1_000, 500_000), CALLS * ROUNDS)]
    rounds = [[(size, rng.choice(pairs)) for size in sizes[index::ROUNDS]] for index in range(ROUNDS)]
    for_us, for_them = iter(rounds), iter(rounds)
    ours, theirs = best_seconds(
        lambda: [fit(size, pair).type for size, pair in next(for_us)],
        lambda: [pressfit.fit(pair, size) for size, pair in next(for_them)],
        rounds=ROUNDS,
    )
    return [
        Ratio("fit() / pressfit.fit", ours / theirs, 1, f"{ours / CALLS * 1e6:.1f} µs, {theirs / CALLS * 1e6:.1f} µs")
    ]
