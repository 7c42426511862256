"""What `dimensions`, `sheet` and `check` do with a STEP file, inside FreeCAD."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..engine.errors import ToleranceError
from .result import Result

if TYPE_CHECKING:
    import argparse

    from ..document.files.step import OpenStep
    from ..report.findings import Finding


def is_step(path: str) -> bool:
    return path.lower().endswith((".step", ".stp"))


def step_data(step: OpenStep) -> dict[str, Any]:
    from ..report.dimensions import dimension_data
    from ..report.geometric.lists import indications_data
    from ..report.step import unread_data

    dimensions = [dimension_data(each) for each in step.dimensions]
    return {"dimensions": dimensions, **indications_data(step.indications), "unread": unread_data(step.unread)}


def dimensions_job(path: str) -> Result:
    from ..document.files.step import read_step
    from ..report.dimensions import dimensions_table
    from ..report.findings import findings_table
    from ..report.geometric.lists import indications_table
    from ..report.table import to_text

    step = read_step(path)
    findings = _about_the_file(step)
    others = [table for table in (indications_table(step.indications), findings_table(findings)) if table.rows]
    data = step_data(step) | {"findings": [each._asdict() for each in findings]}
    return Result(data, to_text(dimensions_table(step.dimensions), *others))


def sheet_job(arguments: argparse.Namespace) -> Result:
    from ..document.files.step import read_step
    from ..document.inspection.numbering import lines_of_page
    from ..report.inspection import lists
    from ..report.inspection.remarks import findings_data
    from ..report.step import inspection_lines, unread_data
    from ..report.table import to_text
    from .measurements import export

    if arguments.output:
        raise ToleranceError("A STEP file has no drawing for balloons. Leave out -o, and use --csv or --html.")
    step = read_step(arguments.file)
    every = inspection_lines(step.dimensions, step.indications, step.sizes_of_frames)
    if not every:
        raise ToleranceError(f"{arguments.file} states no dimensions or tolerances to inspect.")
    lines, title, parts = lines_of_page(every, arguments.page), Path(arguments.file).stem, arguments.parts
    export(arguments, [], lambda: lists.list_table(lines, parts), lambda: lists.list_html(lines, parts, title))
    findings, remarks = _about_the_file(step), lists.limit_remarks(lines)
    data = {
        "characteristics": list(map(lists.characteristic_data, lines)),
        "findings": [*(each._asdict() for each in findings), *findings_data(remarks)],
        "unread": unread_data(step.unread),
    }
    notes = [*(f"{each.object}: {each.message}" for each in findings), *(each.message for each in remarks)]
    return Result(data, to_text(lists.list_table(lines, 0)._replace(notes=notes)))


def _about_the_file(step: OpenStep) -> list[Finding]:
    """What is only text in the document is listed in full all the same."""
    return [each for each in step.findings if each.code != "step-text-only"]
