"""iso286 accept old.FCStd --reason "Released in 2019" -o accepted.FCStd
iso286 accept part.FCStd typed-over:Dimension003 --reason "Stock size" -o accepted.FCStd
"""

from __future__ import annotations

import argparse
import os
import shutil

from ...engine.errors import ToleranceError, quoted
from ...report.checks import accepted_table, full_summary
from ...report.files import replacing
from ...report.findings import Finding
from ...report.table import to_text
from .. import completing
from ..bridge import in_freecad
from ..check_job import findings_data
from ..launch import scratch_folder
from ..result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", help="a FreeCAD document; it is never changed")
    parser.add_argument(
        "which", nargs="*", metavar="FINDING", help="CODE, OBJECT or CODE:OBJECT; by default all errors and warnings"
    )
    action = parser.add_mutually_exclusive_group(required=True)
    action.add_argument("--reason", help="why they may stay")
    action.add_argument("--reopen", action="store_true", help="take acceptances back")
    parser.add_argument("--complete", action="store_true", help="include the findings of check --complete")
    parser.add_argument("-o", "--output", metavar="COPY", help="the document to write; without it, nothing is written")


def run(arguments: argparse.Namespace) -> Result:
    if arguments.file.lower().endswith((".step", ".stp")):
        raise ToleranceError("A STEP file cannot keep accepted findings. Open it in FreeCAD and save it as FCStd.")
    with scratch_folder() as folder:
        copy = os.path.join(folder, "copy.FCStd")
        options = {name: getattr(arguments, name) for name in ("which", "reason", "complete")}
        data, text, _ = in_freecad(job, path=arguments.file, copy=copy, **options)
        if arguments.output:
            with replacing(arguments.output) as temporary:
                shutil.copyfile(copy, temporary)
    written = f"Wrote {arguments.output}" if arguments.output else "Nothing was written; -o names the copy."
    return Result(data | {"output": arguments.output}, f"{text}\n{written}")


def job(path: str, copy: str, which: list[str], reason: str | None, complete: bool) -> Result:
    from ...document.check import check
    from ...document.drawing.accepted import accept_findings, reopen_findings, split_accepted
    from ...document.files.changed_copy import saving_copy
    from ...document.files.opening import open_document

    document = open_document(path)
    findings = [*check(document).findings, *(completing.check(document)[2] if complete else ())]
    still_open, accepted = split_accepted(document, findings)
    with saving_copy(document, copy):
        if reason is None:
            reopen_findings(document, _chosen([each.finding for each in accepted], which) if which else None)
        else:
            faults = [each for each in still_open if each.severity != "hint"]
            accept_findings(document, _chosen(findings, which) if which else faults, reason)
    still_open, accepted = split_accepted(document, findings)
    table = to_text(accepted_table(accepted)) + "\n" if accepted else ""
    return Result(findings_data(still_open, accepted), table + full_summary(still_open, accepted))


def _chosen(findings: list[Finding], which: list[str]) -> list[Finding]:
    chosen = []
    for name in ("".join(name.split()) for name in which):
        found = [each for each in findings if name in (each.code, each.object, f"{each.code}:{each.object}")]
        if not found:
            known = ", ".join(list(dict.fromkeys(f"{each.code}:{each.object}" for each in findings))[:8]) or "none"
            raise ToleranceError(f"There is no such finding as {quoted(name)}. There are: {known}.")
        chosen += found
    return chosen
