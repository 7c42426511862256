"""The stored chains' part in the check of a document."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...engine.chains import simulation as simulating
from ...engine.chains.analysis import Analysis, analyse
from ...engine.chains.model import MAX_LINKS
from ...engine.errors import ToleranceError
from ...report.chains import data as chain_json
from ...report.chains import tables as chain_tables
from ...report.chains.floats import EndFloat
from ...report.findings import Finding, finding
from ...report.mates import AssemblyReport
from ...report.table import Table
from ..host.objects import Document, DocumentObject
from . import refinding, resolving
from .end_floats import end_floats
from .listing import stored_chains
from .stored import Definition


def chain_findings(document: Document) -> list[Finding]:
    """A failing chain is an error. So is an incomplete one with a requirement, or deleting a link would mend it."""
    findings = []
    for obj, outcome in _outcomes(document):
        if isinstance(outcome, ToleranceError):
            findings.append(finding("chain-unreadable", obj.Name, str(outcome)))
        elif outcome.status in ("fail", "incomplete"):
            code = "chain-fails" if outcome.status == "fail" else "chain-incomplete"
            message = f"{obj.Label}: {chain_tables.verdict_text(outcome)}"
            findings.append(finding(code, obj.Name, message, milder=not outcome.chain.requirement.is_stated))
    return findings


def chain_summaries(document: Document) -> tuple[list[dict[str, Any]], list[Table]]:
    """Every readable chain as JSON data and as tables."""
    data, tables = [], []
    for obj, outcome in _outcomes(document):
        if isinstance(outcome, Analysis):
            simulation = None
            with suppress(simulating.NumpyMissing):
                simulation = None if outcome.chain.open_links else simulating.simulate(outcome.chain)
            data.append({"object": obj.Name, **chain_json.chain_data(outcome, simulation)})
            tables += [chain_tables.links_table(outcome), chain_tables.results_table(outcome, simulation)]
    return data, tables


def offered_floats(document: Document, report: AssemblyReport) -> list[EndFloat]:
    """The end floats of an assembly that has just been checked. They have no requirement, and so no findings."""
    floats = []
    for first, *others in end_floats(document, report):
        if len(first.entries) <= MAX_LINKS:
            chain = resolving.resolve(Definition(refinding.chain_name(first), first.entries), first.reader)
            parts = tuple(leg.at.labels[-1] for leg in first.route.legs)
            floats.append(EndFloat(parts, 1 + len(others), analyse(chain), first))
    return floats


def _outcomes(document: Document) -> Iterator[tuple[DocumentObject, Analysis | ToleranceError]]:
    if not (chains := stored_chains(document)):
        return
    reader = resolving.LinkReader()
    for obj in chains:
        try:
            yield obj, resolving.evaluate_chain(obj, reader)
        except ToleranceError as error:
            yield obj, error
