"""iso286 identify "25 +0.021/0" """

from __future__ import annotations

import argparse

from ...engine.advice.identify import identify
from ...engine.parser import parse_size
from ...report.advice.choosing import matches_data, matches_table
from ...report.table import to_text
from ..result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "tolerance", nargs="+", help='a size with deviations in mm, "25 +0.021/0", or limits, 25.021/25'
    )
    parser.add_argument(
        "--size", help="the nominal size; for limits without it, the round sizes next to them are tried"
    )
    side = parser.add_mutually_exclusive_group()
    for feature in ("hole", "shaft"):
        side.add_argument(f"--{feature}", dest="feature", action="store_const", const=feature, help=f"{feature}s only")


def run(arguments: argparse.Namespace) -> Result:
    size_mm = None if arguments.size is None else parse_size(arguments.size)
    matches = identify(" ".join(arguments.tolerance), size_mm, arguments.feature)
    return Result(matches_data(matches), to_text(matches_table(matches)))
