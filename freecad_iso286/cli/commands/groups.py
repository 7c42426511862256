"""iso286 groups "25 H7/h7" --count 3"""

from __future__ import annotations

import argparse

from ...engine.inspection.selective import MAX_GROUPS, fewest_groups, size_groups
from ...report.html import page
from ...report.inspection.selective import groups_data, groups_table
from ...report.table import to_text
from ..measurements import add_export_arguments, add_range_arguments, export, wanted_range
from ..result import Result
from .fit import read_fit


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("fit", nargs="+", help='such as "25 H7/h7"; or a size alone, with --hole and --shaft')
    for name in ("hole", "shaft"):
        parser.add_argument(f"--{name}", help=f"the {name}'s class, or its deviations in mm")
    wanted = parser.add_mutually_exclusive_group(required=True)
    wanted.add_argument("-n", "--count", type=int, help=f"the number of groups, up to {MAX_GROUPS}")
    add_range_arguments(wanted)
    add_export_arguments(parser)


def run(arguments: argparse.Namespace) -> Result:
    whole = read_fit(" ".join(arguments.fit), arguments.hole, arguments.shaft)
    if arguments.count is None:
        groups = fewest_groups(whole, *wanted_range(arguments))
    else:
        groups = size_groups(whole, arguments.count)
    table = groups_table(whole, groups)
    export(arguments, [], lambda: table, lambda: page("Selective assembly", table))
    return Result(groups_data(whole, groups), to_text(table))
