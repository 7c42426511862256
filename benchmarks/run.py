"""Runs the named benchmarks, or all, and prints each ratio beside its target. Exits 1 if one misses."""

from __future__ import annotations

import importlib
import json
import re
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import Ratio
from freecad_iso286.report.table import Table, number, to_text
from scripts import sandbox


def available() -> dict[str, str]:
    """Each benchmark with what it `NEEDS`: `python`, or `freecad`. Those of FreeCAD cannot be imported outside it."""
    sources = {path.stem: path.read_text(encoding="utf-8") for path in sorted(Path(__file__).parent.glob("*.py"))}
    return {name: match[1] for name, text in sources.items() if (match := re.search(r'(?m)^NEEDS = "(\w+)"', text))}


def measure(name: str) -> list[Ratio]:
    return importlib.import_module(f"benchmarks.{name}").measure()


def measure_in_freecad(name: str) -> list[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder) / "ratios.json"
        if sandbox.run(Path(__file__), ["--inside", name, str(answer)], gui=False, timeout_s=1800):
            sys.exit(f"The benchmark {name} failed.")
        return [Ratio(*each) for each in json.loads(answer.read_text())]


def main(names: list[str]) -> int:
    needs = available()
    if unknown := set(names) - needs.keys():
        sys.exit(f"No benchmark {', '.join(unknown)}. There are: {', '.join(needs)}.")
    ratios = [r for name in names or needs for r in (measure if needs[name] == "python" else measure_in_freecad)(name)]
    rows = [(r.name, number(r.value, 3), number(r.target), r.verdict, r.detail) for r in ratios]
    print("\n" + to_text(Table("", ("Benchmark", "Ratio", "Target", "", "Measured"), rows)))
    return int(any(ratio.verdict == "MISSED" for ratio in ratios))


if __name__ == "__main__":
    if sys.argv[1:2] == ["--inside"]:
        Path(sys.argv[3]).write_text(json.dumps(measure(sys.argv[2])))
    else:
        sys.exit(main(sys.argv[1:]))
