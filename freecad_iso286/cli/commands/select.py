"""iso286 select 25 --clearance 25 75"""

from __future__ import annotations

import argparse

from ...engine.advice.selection import clearance_range, parse_um, select_fits
from ...engine.parser import parse_size
from ...report.advice.choosing import selection_data, selection_table
from ...report.table import to_text
from ..result import Result

SHOWN = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("size", help="the nominal size in mm")
    wanted = parser.add_mutually_exclusive_group(required=True)
    wanted.add_argument("--clearance", nargs=2, metavar=("MIN", "MAX"), help="in µm; negative is interference")
    wanted.add_argument("--interference", nargs=2, metavar=("MIN", "MAX"), help="in µm")
    parser.add_argument("--hole", help="fix the hole: a class, or deviations in mm")
    parser.add_argument("--shaft", help="fix the shaft: a class, or deviations in mm")
    parser.add_argument("--all", action="store_true", help=f"list every fit in the table, not only the best {SHOWN}")


def run(arguments: argparse.Namespace) -> Result:
    minimum, maximum = map(parse_um, arguments.clearance or arguments.interference)
    wanted = clearance_range(minimum, maximum, interference=bool(arguments.interference))
    found = select_fits(parse_size(arguments.size), *wanted, hole=arguments.hole, shaft=arguments.shaft)
    return Result(selection_data(found), to_text(selection_table(found, None if arguments.all else SHOWN)))
