"""What every benchmark uses."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable
from typing import NamedTuple


class Ratio(NamedTuple):
    """A measured ratio, which meets its target if it is no greater. `detail` gives the two figures behind it."""

    name: str
    value: float
    target: float | None
    detail: str

    @property
    def verdict(self) -> str:
        return "" if self.target is None else "met" if self.value <= self.target else "MISSED"


def best_seconds(*jobs: Callable[[], object], rounds: int = 5) -> list[float]:
    """The least processor time of each job. The jobs take turns, so that a busy machine slows all alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for index, job in enumerate(jobs):
            gc.collect()
            start = time.process_time()
            job()
            best[index] = min(best[index], time.process_time() - start)
    return best
