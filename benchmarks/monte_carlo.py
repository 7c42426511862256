"""A million samples of 20 links against numpy only drawing them, and the memory for ten times as many."""

from __future__ import annotations

import tracemalloc
from collections.abc import Sequence

import numpy

from benchmarks.timing import Ratio, best_seconds
from freecad_iso286.engine.chains.entry import parse_link
from freecad_iso286.engine.chains.model import DISTRIBUTIONS, Chain, Requirement
from freecad_iso286.engine.chains.simulation import simulate

NEEDS = "python"
SAMPLES, LINKS = 1_000_000, 20


def measure() -> list[Ratio]:
    cases = {name: [name] * LINKS for name in DISTRIBUTIONS} | {"mixed": ([*DISTRIBUTIONS] * LINKS)[:LINKS]}
    ratios = [_speed(name, distributions) for name, distributions in cases.items()]
    few, many = (_peak_kib(_chain(cases["mixed"], samples)) for samples in (SAMPLES, 10 * SAMPLES))
    return [*ratios, Ratio("Monte Carlo memory, 10 million / 1 million", many / few, 1.1, f"{many} / {few} KiB")]


def _chain(distributions: Sequence[str], samples: int) -> Chain:
    links = (parse_link(f"{10 + index} h9 {name}", (-1) ** index) for index, name in enumerate(distributions))
    return Chain(tuple(links), Requirement(-10.1, -9.9), samples=samples)


def _speed(name: str, distributions: Sequence[str]) -> Ratio:
    chain = _chain(distributions, SAMPLES)
    ours, drawing = best_seconds(lambda: simulate(chain), lambda: _draw(distributions), rounds=7)
    return Ratio(f"Monte Carlo / drawing, {name}", ours / drawing, 1.5, f"{ours * 1000:.0f} / {drawing * 1000:.0f} ms")


def _draw(distributions: Sequence[str]) -> None:
    """The quickest call that numpy has for each distribution: unscaled, and into one array where it allows that."""
    generator, numbers = numpy.random.default_rng(0), numpy.empty(SAMPLES)
    for name in distributions:
        if name == "triangular":
            generator.triangular(-1, 0, 1, SAMPLES)
        else:
            (generator.standard_normal if name == "normal" else generator.random)(out=numbers)


def _peak_kib(chain: Chain) -> int:
    tracemalloc.start()
    try:
        simulate(chain)
        return tracemalloc.get_traced_memory()[1] // 1024
    finally:
        tracemalloc.stop()
