"""Reads the arguments, runs one subcommand and prints its result.

A subcommand is a module of `cli.commands` with `add_arguments(parser)` and `run(arguments) -> Result`.
"""

from __future__ import annotations

import argparse
import importlib
import io
import json
import os
import re
import sys
from typing import NoReturn

from .. import __version__
from ..engine.errors import ToleranceError
from .result import BAD_INPUT, Result

COMMANDS = {
    "limits": "the limits of a size with its tolerance",
    "fit": "type and clearances of a fit",
    "general": "ISO 2768 general tolerances for a size",
    "select": "the fits that stay within a clearance or interference range",
    "identify": "the class that given deviations or limits stand for",
    "dimensions": "every dimension of a document, with its effective tolerance",
    "annotate": "write a toleranced or repaired copy of a document, or export its sheets",
    "check": "check a document's drawings, assembly and chains",
    "chain": "add up a tolerance chain",
    "sheet": "the inspection sheet of a drawing",
    "inspect": "judge measured parts",
    "groups": "size groups for selective assembly",
    "pair": "pair measured holes and shafts",
    "example": "build the example gearbox",
    "install": "put the workbench into FreeCAD's Mod folder",
}


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: str) -> None:
        super().__init__(allow_abbrev=False, **options)  # type: ignore[arg-type]
        # Values such as -0,1 and -0.02/-0.04 are no options.
        self._negative_number_matcher = re.compile(r"-[0-9.,]")

    def error(self, message: str) -> NoReturn:
        raise ToleranceError(f"{message} (see {self.prog} --help)")


def run(argv: list[str]) -> Result:
    parser = _Parser(prog="iso286", description="ISO 286 limits and fits, and ISO 2768 general tolerances.")
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    chosen = next((argument for argument in argv if not argument.startswith("-")), None)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:
            module = importlib.import_module(f"{__package__}.commands.{name}")
            module.add_arguments(command)
            command.add_argument("--json", action="store_true", help="print one JSON object")
            command.set_defaults(run=module.run)
    arguments = parser.parse_args(argv)
    return arguments.run(arguments)


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        result = run(argv)
    except (ToleranceError, OSError) as error:
        cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)
        result = Result({"error": " ".join(cause.split())}, "", BAD_INPUT)
        print(f"iso286: {result.data['error']}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    try:
        if output := json.dumps(result.data, indent=2, allow_nan=False) if "--json" in argv else result.text:
            print(output, flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return result.status
