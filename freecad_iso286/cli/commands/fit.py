"""iso286 fit "25 H7/g6" """

from __future__ import annotations

import argparse

from ...engine import Fit, ToleranceError, fit
from ...engine.parser import parse, parse_size
from ...report.fits import fit_data, fit_table, limits_table
from ...report.table import to_text
from ..result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("fit", nargs="+", help='a size and two classes, such as "25 H7/g6"; or a size alone')
    parser.add_argument("--hole", help="with a size alone: the hole's class, or its deviations in mm")
    parser.add_argument("--shaft", help="with a size alone: the shaft's class, or its deviations in mm")


def run(arguments: argparse.Namespace) -> Result:
    found = _read_fit(" ".join(arguments.fit), arguments.hole, arguments.shaft)
    return Result(fit_data(found), to_text(fit_table(found), limits_table(found.hole, found.shaft)))


def _read_fit(text: str, hole: str | None, shaft: str | None) -> Fit:
    if hole and shaft:
        return fit(parse_size(text), hole, shaft)
    if hole or shaft:
        raise ToleranceError("--hole and --shaft go together.")
    size_mm = parse(text).size
    if size_mm is None:
        raise ToleranceError('The size is missing. Write the fit like "25 H7/g6".')
    return fit(size_mm, text)
