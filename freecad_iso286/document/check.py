"""The whole check of a document: its drawings, its assembly and its chains."""

from __future__ import annotations

from typing import NamedTuple

from ..report.checks import Accepted
from ..report.dimensions import Effective
from ..report.findings import Finding, worst_first
from .assembly.check import AssemblyReport, check_assembly
from .chains.listing import stored_chains
from .drawing.accepted import split_accepted
from .drawing.check import check_drawing
from .host.linked_files import missing_file
from .host.objects import Document
from .step.carried import carried_findings
from .tolerances.effective import Reader


class Report(NamedTuple):
    dimensions: list[Effective]
    assembly: AssemblyReport
    findings: list[Finding]


def _one_for_each_missing_file(document: Document, drawn: list[Finding], placed: list[Finding]) -> list[Finding]:
    """A part's file that is missing leaves both its views and its links empty. The drawing's finding says more."""

    def path(each: Finding) -> str:
        obj = document.getObject(each.object) if each.code == "linked-file-missing" else None
        return missing_file(obj) if obj else ""

    named = set(map(path, drawn)) - {""}
    return [*drawn, *(each for each in placed if path(each) not in named)]


def _chain_findings(document: Document) -> list[Finding]:
    """The code for chains is slow to load, and most documents have none."""
    if not stored_chains(document):
        return []
    from .chains.check import chain_findings

    return chain_findings(document)


def check(document: Document) -> Report:
    reader = Reader()
    drawing = check_drawing(document, reader)
    # The assembly check loads the rest of a linked file, which replaces the objects that were read.
    is_loaded = not any(each.Partial for each in (document, *document.getDependentDocuments(False)))
    assembly = check_assembly(document, reader=reader if is_loaded else None)
    findings = dict.fromkeys(
        [
            *_one_for_each_missing_file(document, drawing.findings, assembly.findings),
            *_chain_findings(document),
            *carried_findings(document),
        ]
    )
    return Report(drawing.dimensions, assembly, worst_first(findings))


def check_document(document: Document) -> list[Finding]:
    """The open findings on a document's drawings, assembly and chains, worst first. Changes nothing."""
    return split_accepted(document, check(document).findings)[0]


def accepted_findings(document: Document) -> list[Accepted]:
    """The findings that `check_document` leaves out, each as `finding` and `reason`."""
    return split_accepted(document, check(document).findings)[1]
