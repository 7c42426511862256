"""The assembly check: every shaft that sits in a hole, and what fit it makes."""

from __future__ import annotations

import gc
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...i18n import tr
from ...report.findings import Finding, finding, worst_first
from ...report.mates import AssemblyReport
from ..host.linked_files import missing_file
from ..host.objects import Document, DocumentObject
from ..model.parts import Placed
from ..pages import waiting
from ..tolerances.effective import Reader
from .contents import contents_of, load_linked_files, name_in, without_links
from .lone import lone_findings

if TYPE_CHECKING:
    from ...report.mates import Pattern
    from .pairs import Settings

__all__ = ["AssemblyReport", "check_assembly"]


@contextmanager
def _without_collecting() -> Iterator[None]:
    """The check keeps nearly all that it makes, so the garbage collector would only walk it again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_without_collecting()
def check_assembly(
    document: Document,
    progress: Callable[[float], object] | None = None,
    settings: Settings | None = None,
    reader: Reader | None = None,
) -> AssemblyReport:
    """Find and judge the mates of a document, with the files that it links to. Changes nothing.

    `progress` is told the share that is done, from 0 to 1; whatever it raises ends the check.
    A `reader` must have been made with the linked files loaded in full.
    """

    def stage(start: float, end: float) -> Callable[[float], None]:
        def tick(share: float) -> None:
            if progress:
                progress(start + share * (end - start))

        return tick

    objects = without_links(load_linked_files(document))
    waiting.finish_projection()
    reader, contents = reader or Reader(), contents_of(document, stage(0, 0.2))
    placed, findings = contents.placed, list(_missing_files(document, contents.broken))
    if has_several_solids(placed):
        # The search and its numpy take longer to load than one part takes to check.
        from .mating import find_mating

        mates, patterns, found = find_mating(document, objects, contents, reader, settings, stage)
    else:
        mates, patterns, found = [], [], list(lone_findings(document, objects, placed, reader, stage(0.7, 0.8)))
    findings += found
    stage(1, 1)(1)
    fits, gaps = ([mate for mate in mates if (mate.verdict.kind == "fit") == wanted] for wanted in (True, False))
    return AssemblyReport(fits, gaps, worst_first(dict.fromkeys(findings)), patterns, placed, reader)


def has_several_solids(placed: Sequence[Placed]) -> bool:
    return len(placed) > 1 or any(len(each.part.Shape.Solids) > 1 for each in placed)


def hole_patterns(document: Document) -> Sequence[Pattern]:
    """The pairs of parts that are joined on several axes, each with its verdict. Changes nothing."""
    return check_assembly(document).patterns


def _missing_files(document: Document, broken: Sequence[DocumentObject]) -> Iterator[Finding]:
    by_file = defaultdict(list)
    for link in broken:
        by_file[missing_file(link) or link].append(link)
    for path, links in by_file.items():
        message = tr("What {name} links to is missing, so the check is incomplete.", name=links[0].Label)
        if isinstance(path, str):
            names = ", ".join(link.Label for link in links[:5]) + ", …" * bool(links[5:])
            message = tr(
                "{path} is missing or lacks the linked part, so {names} cannot be checked.", path=path, names=names
            )
        yield finding("linked-file-missing", name_in(document, links[0]), message)
