"""The checks of files as text, as JUnit XML and as one HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from .. import deferring
from ..i18n import tr
from . import html
from .findings import SEVERITY_NAMES, Finding, findings_table, summary
from .table import Table, number, to_text

_NOT_XML = deferring.pattern("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Accepted(NamedTuple):
    """A finding that somebody has decided to live with."""

    finding: Finding
    reason: str


class FileCheck(NamedTuple):
    """`error` says why a file was not checked. `sheets` are its pages, or why they could not be drawn."""

    path: str
    findings: Sequence[Finding] = ()
    accepted: Sequence[Accepted] = ()
    strict: bool = False
    checked: str = ""
    tables: Sequence[Table] = ()
    error: str = ""
    sheets: Sequence[html.Picture] | str = ()

    @property
    def failing(self) -> list[Finding]:
        return [each for each in self.findings if each.severity in ("error", "warning")[: 1 + self.strict]]

    @property
    def verdict(self) -> str:
        return tr("not checked") if self.error else tr("failed") if self.failing else tr("passed")

    @property
    def named_error(self) -> str:
        return self.error if self.path in self.error else f"{self.path}: {self.error}"

    def finding_tables(self) -> list[Table]:
        tables = accepted_table(self.accepted), findings_table(self.findings)
        return [table._replace(notes=()) for table in tables if table.rows]

    def text(self) -> str:
        parts = to_text(*self.tables), self.checked, to_text(*self.finding_tables())
        return "\n\n".join(filter(None, (*parts, full_summary(self.findings, self.accepted))))


def full_summary(findings: Sequence[Finding], accepted: Sequence[Accepted]) -> str:
    return summary(findings) + (" " + tr("Accepted: {count}.", count=len(accepted)) if accepted else "")


def accepted_table(accepted: Sequence[Accepted]) -> Table:
    plain = findings_table([each.finding for each in accepted])
    rows = [(*row[:-1], each.reason, row[-1]) for row, each in zip(plain.rows, accepted, strict=True)]
    return Table(tr("Accepted"), (*plain.columns[:-1], tr("Reason"), plain.columns[-1]), rows)


def files_table(checks: Sequence[FileCheck]) -> Table:
    def counts(each: FileCheck) -> list[int]:
        return [
            *(sum(finding.severity == name for finding in each.findings) for name in SEVERITY_NAMES),
            len(each.accepted),
        ]

    rows = [(each.path, each.verdict, *(None if each.error else number(n) for n in counts(each))) for each in checks]
    total = full_summary([f for each in checks for f in each.findings], [a for each in checks for a in each.accepted])
    notes = [each.named_error for each in checks if each.error]
    columns = tr("File"), tr("Verdict"), tr("Errors"), tr("Warnings"), tr("Hints"), tr("Accepted")
    return Table(tr("Files"), columns, rows, [*notes, total])


def check_page(checks: Sequence[FileCheck]) -> str:
    sections: list[Table | html.Chapter | html.Picture | str] = [files_table(checks)]
    for each in checks:
        told = each.error or f"{each.checked} {full_summary(each.findings, each.accepted)}"
        sections += html.Chapter(f"{each.path}: {each.verdict}"), told, *reversed(each.finding_tables()), *each.tables
        sections += [each.sheets] if isinstance(each.sheets, str) else each.sheets
    return html.page("ISO 286", *sections)


def junit_xml(checks: Sequence[FileCheck]) -> str:
    """A suite for each file, and a case for each finding that fails or is accepted. A file with no fault passes one."""
    root = ElementTree.Element("testsuites", name="iso286 check")
    for each in checks:
        suite = ElementTree.SubElement(root, "testsuite", name=each.path)
        names: list[str] = []
        for finding, tag, message in (
            *((finding, "failure", finding.message) for finding in each.failing),
            *((finding, "skipped", f"{tr('Accepted')}: {reason}") for finding, reason in each.accepted),
        ):
            names.append(name := f"{finding.object}: {finding.code}")
            # CI servers show only one of several cases of one name.
            case = _case(suite, each.path, name if names.count(name) == 1 else f"{name} ({names.count(name)})")
            result = ElementTree.SubElement(case, tag, {"message": message})
            result.text = finding.message
            if tag == "failure":
                result.set("type", finding.code)
        if each.error:
            ElementTree.SubElement(_case(suite, each.path, "check"), "error", message=each.error).text = each.error
        elif not each.failing:
            _case(suite, each.path, "check")
        ElementTree.SubElement(suite, "system-out").text = each.error or each.text()
    for element in (root, *root):
        tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
        element.attrib |= {name: str(len(list(element.iter(tag)))) for name, tag in tags.items()}
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_NOT_XML.sub(" ", ElementTree.tostring(root, "unicode"))}\n'


def _case(suite: ElementTree.Element, path: str, name: str) -> ElementTree.Element:
    return ElementTree.SubElement(suite, "testcase", classname=path, name=name, file=path, time="0")
