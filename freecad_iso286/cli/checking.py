"""Checking one file or many, and what is printed and written about them."""

from __future__ import annotations

import argparse
import glob
import os
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from ..engine.errors import ToleranceError
from ..report import checks as reports
from ..report import findings, table
from ..report.files import refuse_overwriting, write_text
from . import exporting, terminal
from .bridge import Job, cores, each_in_freecad
from .check_job import DETAILS
from .result import BAD_INPUT, ERRORS_FOUND, Result

SUFFIXES = ".fcstd", ".step", ".stp"


def public(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if key != DETAILS}


def check_files(job: Job, arguments: argparse.Namespace, options: dict[str, Any]) -> Result:
    if arguments.jobs is not None and arguments.jobs < 1:
        raise ToleranceError("--jobs must be at least 1.")
    paths = find_files(arguments.files)
    for path in paths:
        refuse_overwriting(path, arguments.junit, arguments.html)
    processes = arguments.jobs or cores()
    replies = each_in_freecad(job, [{"path": path, **options} for path in paths], processes=processes)
    several = arguments.files[1:] or paths[1:] or os.path.isdir(arguments.files[0])
    answered = zip(paths, replies, strict=True) if several or arguments.junit or arguments.html else ()
    checks = [_file_check(path, reply, arguments.strict) for path, reply in answered]
    if arguments.junit:
        write_text(arguments.junit, reports.junit_xml(checks))
    if arguments.html:
        write_text(arguments.html, reports.check_page(_with_sheets(checks, replies, processes)))
    if several:
        return _of_several(checks, replies)
    if isinstance(replies[0], str):
        raise ToleranceError(replies[0])
    return replies[0]._replace(data=public(replies[0].data))


def find_files(names: Sequence[str]) -> list[str]:
    """The files named, and those in and below the folders named, each once."""
    found: dict[str, str] = {}
    # The shells of Windows leave a pattern to the command.
    matches = ([name] if os.path.exists(name) else sorted(glob.glob(name)) or [name] for name in names)
    for name in chain.from_iterable(matches):
        paths = list(_walk(name)) if os.path.isdir(name) else [name]
        if not paths:
            raise ToleranceError(f"The folder {name} holds no FreeCAD document or STEP file.")
        for path in paths:
            found.setdefault(os.path.realpath(path), path)
    return list(found.values())


def _walk(folder: str) -> Iterator[str]:
    def fail(error: OSError) -> None:
        raise error

    for place, folders, files in os.walk(folder, onerror=fail):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        wanted = (name for name in sorted(files) if name.lower().endswith(SUFFIXES) and not name.startswith("."))
        yield from (str(Path(place, name)) for name in wanted)


def _file_check(path: str, reply: Result | str, strict: bool) -> reports.FileCheck:
    if isinstance(reply, str):
        return reports.FileCheck(path, error=" ".join(reply.split()))

    def finding(data: dict[str, Any]) -> findings.Finding:
        return findings.Finding._make(data[key] for key in findings.Finding._fields)

    details = reply.data[DETAILS]
    tables = [
        table.Table(
            title, columns, [[table.Number(*c) if isinstance(c, list) else c for c in row] for row in rows], notes
        )
        for title, columns, rows, notes in details["tables"]
    ]
    accepted = [reports.Accepted(finding(each), each["reason"]) for each in reply.data["accepted"]]
    return reports.FileCheck(
        path, list(map(finding, reply.data["findings"])), accepted, strict, details["checked"], tables
    )


def _with_sheets(
    checks: list[reports.FileCheck], replies: list[Result | str], processes: int
) -> list[reports.FileCheck]:
    """A sheet that cannot be drawn leaves a note in the report, and does not change the verdict."""
    details = {c.path: r.data[DETAILS] for c, r in zip(checks, replies, strict=True) if isinstance(r, Result)}
    paths = [path for path, each in details.items() if each["pages"]]
    drawn = exporting.drawn_sheets(paths, details[paths[0]]["settings"], processes) if paths else {}
    for cause in dict.fromkeys(each for each in drawn.values() if isinstance(each, str)):
        terminal.tell(f"iso286: The report lacks sheets. {cause}")
    return [each._replace(sheets=drawn.get(each.path, ())) for each in checks]


def _of_several(checks: list[reports.FileCheck], replies: list[Result | str]) -> Result:
    files = [
        {"file": each.path, "status": reply.status, **public(reply.data)}
        if isinstance(reply, Result)
        else {"file": each.path, "status": BAD_INPUT, "error": each.error, "mates": [], "findings": [], "accepted": []}
        for each, reply in zip(checks, replies, strict=True)
    ]
    for each in checks:
        if each.error:
            terminal.tell(f"iso286: {each.named_error}")
    tables = [one._replace(title=f"{each.path}: {one.title}") for each in checks for one in each.finding_tables()]
    status = BAD_INPUT if any(each.error for each in checks) else ERRORS_FOUND * any(each.failing for each in checks)
    return Result({"files": files}, table.to_text(*tables, reports.files_table(checks)), status)
