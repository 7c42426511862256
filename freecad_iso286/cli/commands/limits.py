"""iso286 limits "25 H7" """

from __future__ import annotations

import argparse

from ...engine import parse_limits
from ...report.fits import limits_data, limits_table
from ...report.table import to_text
from ..result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("size", nargs="+", help='a size with its tolerance, such as "25 H7" or "20 +0.2/0"')


def run(arguments: argparse.Namespace) -> Result:
    found = parse_limits(" ".join(arguments.size))
    return Result(limits_data(found), to_text(limits_table(found)))
