"""Reads the arguments, runs one subcommand and prints its result.

A subcommand is a module of `cli.commands` with `add_arguments(parser)` and `run(arguments) -> Result`. Its docstring
holds the examples that its help shows, one a line.
"""

from __future__ import annotations

import argparse
import importlib
import json
import re
import sys
from collections.abc import Container, Iterable
from typing import Any, NoReturn

from .. import __version__
from ..engine.errors import ToleranceError, quoted
from . import terminal
from .outputs import run_with_outputs
from .result import BAD_INPUT, Result

COMMANDS = {
    "limits": "the limits of a size with its tolerance",
    "fit": "type and clearances of a fit",
    "general": "ISO 2768 general tolerances for a size",
    "select": "the fits that stay within a clearance or interference range",
    "identify": "the class that given deviations or limits stand for",
    "bearing": "a ball bearing's limits and its seats",
    "press": "what a press fit carries and whether it yields; or the fits for a torque",
    "dimensions": "every dimension of a document, with its effective tolerance",
    "annotate": "write a toleranced or repaired copy of a document, or export its sheets",
    "check": "check the drawings, assemblies and chains of documents",
    "accept": "write a copy of a document in which findings are accepted, with a reason",
    "diff": "the sizes, tolerances and fits that changed between two revisions",
    "chain": "add up a tolerance chain",
    "position": "the position tolerance with which bolts or dowels go through two parts",
    "sheet": "the inspection sheet of a drawing",
    "export": "write parts as STEP AP242 with their tolerances",
    "inspect": "judge measured parts",
    "groups": "size groups for selective assembly",
    "pair": "pair measured holes and shafts",
    "example": "build the example gearbox",
    "completion": "a script that lets a shell complete this command",
    "install": "put the workbench into FreeCAD's Mod folder",
}


class _Parser(argparse.ArgumentParser):
    examples = ""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, **options)
        # Values such as -0,1 and -0.02/-0.04 are no options.
        self._negative_number_matcher = re.compile(r"-[0-9.,]")

    def error(self, message: str) -> NoReturn:
        raise ToleranceError(f"{message} (see {self.prog} --help)")

    def format_help(self) -> str:
        lines = [f"  {line.strip()}\n" for line in self.examples.splitlines() if line.strip()]
        return super().format_help() + ("\nexample:\n" + "".join(lines) if lines else "")


def parsers(
    loaded: Container[str | None], listed: Iterable[str] = COMMANDS
) -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    """The parser of the whole command, and those of the subcommands in `loaded`, whose modules are imported."""
    parser = _Parser(prog="iso286", description="ISO 286 limits and fits, and ISO 2768 general tolerances.")
    parser.examples = 'iso286 fit "25 H7/g6"\niso286 check part.FCStd\niso286 COMMAND --help'
    parser.add_argument("--version", action="version", version=f"iso286 {__version__}")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    found: dict[str, argparse.ArgumentParser] = {}
    for name in listed:
        command = commands.add_parser(name, help=COMMANDS[name], description=COMMANDS[name])
        if name in loaded:
            module = importlib.import_module(f"{__package__}.commands.{name}")
            module.add_arguments(command)
            command.add_argument("--json", action="store_true", help="print one JSON object")
            command.set_defaults(run=module.run)
            command.examples = module.__doc__ or ""
            found[name] = command
    return parser, found


def run(argv: list[str]) -> Result:
    argv = [*argv[1:], "--help"] if argv[:1] == ["help"] else argv
    chosen = next((argument for argument in argv if not argument.startswith("-")), None)
    parser, commands = parsers([chosen], argv[:1] if argv and argv[0] in COMMANDS else COMMANDS)
    if not argv:
        return Result({}, parser.format_help().rstrip())
    if chosen is not None and chosen not in COMMANDS:
        parser.error(f"invalid choice of command: {quoted(chosen)}.{_suggestion(chosen, COMMANDS)}")
    try:
        arguments = parser.parse_args(argv)
    except ToleranceError:
        _refuse_mistyped_option(commands.get(chosen or "", parser), argv)
        raise
    arguments.json = "--json" in argv
    with terminal.progress(f"iso286 {chosen}"):
        return run_with_outputs(arguments)


def _refuse_mistyped_option(parser: argparse.ArgumentParser, argv: list[str]) -> None:
    known = parser._option_string_actions
    for option in (argument.partition("=")[0] for argument in argv if argument.startswith("--")):
        if option not in known and option != "--" and (hint := _suggestion(option, known)):
            parser.error(f"unrecognized option {quoted(option)}.{hint}")


def _suggestion(word: str, known: Iterable[str]) -> str:
    import difflib

    names, word = list(known), word[:40].lower()
    close = [name for name in names if len(word) > 2 and name.startswith(word)]
    close = close or difflib.get_close_matches(word, names, 1, 0.7 if word.startswith("-") else 0.6)
    return f" Did you mean {' or '.join(close)}?" if close else ""


def main(argv: list[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    terminal.use_stand_ins()
    try:
        result = run(argv)
    except (ToleranceError, OSError) as error:
        result = _refusal(error)
    except MemoryError:
        result = _refusal(ToleranceError("There is not enough memory for this input."))
    except KeyboardInterrupt:
        return 130
    try:
        if output := json.dumps(result.data, indent=2, allow_nan=False) if "--json" in argv else result.text:
            terminal.write(output + "\n")
    except ToleranceError as error:
        return _refusal(error).status
    return result.status


def _refusal(error: Exception) -> Result:
    cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else str(error)
    result = Result({"error": " ".join(cause.split())}, "", BAD_INPUT)
    terminal.tell(f"iso286: {result.data['error']}")
    return result
