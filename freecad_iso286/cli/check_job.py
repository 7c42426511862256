"""Inside FreeCAD: the check of one file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import completing, step_files
from .result import ERRORS_FOUND, FINE, Result

if TYPE_CHECKING:
    from ..document.host.objects import Document
    from ..report.checks import Accepted
    from ..report.findings import Finding
    from ..report.mates import AssemblyReport
    from ..report.table import Table

# What the job tells the command beside its JSON data.
DETAILS = "details"


def job(path: str, strict: bool = False, complete: bool = False) -> Result:
    """The check of one file. It loads only the code that the file needs."""
    from ..document.check import check
    from ..document.files.opening import open_document
    from ..report.findings import worst_first
    from ..report.mates import assembly_tables, mate_data

    step = None
    if step_files.is_step(path):
        from ..document.files.step import read_step

        step = read_step(path)
    document = step.document if step else open_document(path, every_view=complete)
    report = check(document)
    if step:
        report = report._replace(dimensions=step.dimensions, findings=worst_first([*report.findings, *step.findings]))
    stacks, stack_tables = _patterns_and_chains(document, report.assembly)
    data = {
        "mates": [mate_data(mate) for mate in report.assembly.mates],
        "gaps": [mate_data(pair) for pair in report.assembly.gaps],
        **stacks,
        **(step_files.step_data(step) if step else {}),
    }
    tables, findings = [*assembly_tables(report.assembly), *stack_tables], report.findings
    if complete:
        more, more_tables, gaps = completing.check(document)
        data, tables, findings = data | more, [*tables, *more_tables], worst_first([*findings, *gaps])
    chains = len(stacks["chains"])
    checked = f"Dimensions: {len(report.dimensions)}. Mates: {len(report.assembly.mates)}. Chains: {chains}."
    return _result(document, data, tables, checked, findings, strict)


def _patterns_and_chains(document: Document, assembly: AssemblyReport) -> tuple[dict[str, Any], list[Table]]:
    from ..document.assembly.check import has_several_solids
    from ..document.chains.listing import stored_chains

    if not (has_several_solids(assembly.placed) or stored_chains(document)):
        return {"patterns": [], "end_floats": [], "chains": []}, []
    from ..document.chains.check import chain_summaries, offered_floats
    from ..report.chains.floats import float_data, floats_table
    from ..report.patterns.tables import grouped_patterns, pattern_data, patterns_table

    floats, (chains, chain_tables) = offered_floats(document, assembly), chain_summaries(document)
    data = {
        "patterns": [pattern_data(each) for each in assembly.patterns],
        "end_floats": [float_data(each) for each in floats],
        "chains": chains,
    }
    return data, [patterns_table(grouped_patterns(assembly.patterns)), floats_table(floats), *chain_tables]


def _result(
    document: Document, data: dict[str, Any], tables: list[Table], checked: str, findings: list[Finding], strict: bool
) -> Result:
    """`checked` says how much was looked at."""
    import FreeCAD

    from ..document.drawing.accepted import split_accepted
    from ..document.pages.navigation import pages
    from ..report.checks import FileCheck

    findings, accepted = split_accepted(document, findings)
    found = FileCheck("", findings, accepted, strict, checked, [table for table in tables if table.rows])
    details = {
        "checked": checked,
        "tables": found.tables,
        "pages": len(pages(document)),
        "settings": FreeCAD.ConfigGet("UserParameter"),
    }
    data = data | findings_data(findings, accepted) | {DETAILS: details}
    return Result(data, found.text(), ERRORS_FOUND if found.failing else FINE)


def findings_data(findings: Sequence[Finding], accepted: Sequence[Accepted]) -> dict[str, Any]:
    return {
        "findings": [each._asdict() for each in findings],
        "accepted": [each.finding._asdict() | {"reason": each.reason} for each in accepted],
    }
