"""iso286 check part.FCStd
iso286 check cad --strict --junit results.xml --html report.html
"""

from __future__ import annotations

import argparse

from ..check_job import job
from ..checking import check_files
from ..result import Result

# The options that `job` gets.
OPTIONS = ("strict", "complete")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="FreeCAD documents, STEP files, or folders of them")
    parser.add_argument("--strict", action="store_true", help="let warnings fail too")
    parser.add_argument("--complete", action="store_true", help="name the sizes and positions that no dimension gives")
    reports = parser.add_argument_group("for a repository")
    reports.add_argument("--junit", metavar="FILE", help="write the results as JUnit XML")
    reports.add_argument("--html", metavar="FILE", help="write one self-contained report with the sheets")
    reports.add_argument("-j", "--jobs", type=int, metavar="N", help="files at a time; by default one for each core")


def run(arguments: argparse.Namespace) -> Result:
    return check_files(job, arguments, {name: getattr(arguments, name) for name in OPTIONS})
