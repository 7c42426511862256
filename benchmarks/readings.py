"""Reading and judging 100,000 readings against the csv module, and the growth of pairing."""

from __future__ import annotations

import csv
import math
import random
import tempfile
from pathlib import Path

from benchmarks.timing import Ratio, best_seconds
from freecad_iso286.engine import limits
from freecad_iso286.engine.delimited import read_cells
from freecad_iso286.engine.inspection.lots import inspect_lot
from freecad_iso286.engine.inspection.readings import read_lot
from freecad_iso286.engine.inspection.selective import pair_parts
from freecad_iso286.engine.inspection.verdicts import requirement_of

NEEDS = "python"
COUNT = 100_000


def measure() -> list[Ratio]:
    return [
        _reading("one column", ",", named=False, repeats=1),
        _reading("named parts", ",", named=True, repeats=1),
        _reading("4 a part, decimal commas", ";", named=True, repeats=4),
        _pairing(),
    ]


def _reading(name: str, separator: str, *, named: bool, repeats: int) -> Ratio:
    generator, wanted = random.Random(1), requirement_of(limits(20, "h11"))
    rows = [["Part"] * named + [f"Value {index + 1}" for index in range(repeats)]]
    for part in range(COUNT // repeats):
        sizes = (f"{generator.gauss(19.94, 0.03):.4f}" for _ in range(repeats))
        rows.append([f"P{part}"] * named + [size.replace(".", ",") if separator == ";" else size for size in sizes])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "lot.csv"
        path.write_text("".join(separator.join(row) + "\n" for row in rows), encoding="utf-8")

        def plain() -> list[float]:
            with path.open(newline="", encoding="utf-8") as file:
                reader = csv.reader(file, delimiter=separator)
                next(reader)
                if repeats == 1:
                    return [float(row[-1]) for row in reader]
                return [float(cell.replace(",", ".")) for row in reader for cell in row[1:]]

        def ours() -> int:
            return inspect_lot(wanted, read_lot(read_cells(path), wanted)).readings.total

        assert ours() == len(plain()) == COUNT
        own, baseline = best_seconds(ours, plain)
    detail = f"{own * 1000:.0f} ms with verdicts and statistics, csv {baseline * 1000:.0f} ms"
    return Ratio(f"100,000 readings, {name}", own / baseline, 5, detail)


def _pairing() -> Ratio:
    """1 is n log n exactly, and n² would give 6.7. Both lots are too large for the cache, which favours small ones."""
    generator, small, large = random.Random(2), 50_000, 400_000
    holes, shafts = ([round(generator.gauss(mean, 0.004), 5) for _ in range(large)] for mean in (25.01, 24.99))
    few, many = best_seconds(
        lambda: pair_parts(holes[:small], shafts[:small], 18, 22), lambda: pair_parts(holes, shafts, 18, 22), rounds=3
    )
    expected = large * math.log(large) / (small * math.log(small))
    detail = f"{small:,} of each in {few * 1000:.0f} ms, {large:,} in {many * 1000:.0f} ms"
    return Ratio("growth of pairing against n log n", many / few / expected, 2, detail)
