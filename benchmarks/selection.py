"""A selection must keep up with typing: it may take as long as 2,000 calls of `fit`."""

from __future__ import annotations

from collections.abc import Callable

from benchmarks.timing import Ratio, best_seconds
from freecad_iso286.engine import fit, rules
from freecad_iso286.engine.advice import selection
from freecad_iso286.engine.advice.selection import select_fits

NEEDS = "python"
CALLS = 2000


def _fits() -> None:
    for _ in range(CALLS):
        fit(25, "H7/g6")


def _in_a_new_size_step() -> None:
    rules.derive_in_step.cache_clear()
    selection._zones.cache_clear()
    select_fits(25, 25, 75)


CASES: dict[str, Callable[[], object]] = {
    "25 to 75 µm": lambda: select_fits(25, 25, 75),
    "one side fixed": lambda: select_fits(40, -30, -2, hole="0/-0.012"),
    "nearest misses": lambda: select_fits(25, 30, 32),
    "every fit qualifies": lambda: select_fits(25, -10000, 10000),
    "first in its size step": _in_a_new_size_step,
}


def measure() -> list[Ratio]:
    ratios = []
    for name, job in CASES.items():
        job()
        baseline, seconds = best_seconds(_fits, job, rounds=15)
        detail = f"{1000 * seconds:.2f} ms; {CALLS} fits {1000 * baseline:.2f} ms"
        ratios.append(Ratio(f"selection, {name}", seconds / baseline, 1.0, detail))
    return ratios
