"""Mates and their verdicts, as records, tables and JSON data."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ..engine.errors import ToleranceError, quoted
from ..engine.fits import TYPE_NAMES
from ..engine.numbers import exact, format_number
from ..i18n import mark, tr
from .finding_codes import severity_of
from .findings import Finding, findings_table
from .table import Cell, Number, Table, number

if TYPE_CHECKING:
    from ..engine import Fit, Limits
    from ..engine.advice.service import Service, ServiceFit
    from ..engine.elements.element import Element
    from ..engine.threads import Thread
    from .html import Figure
    from .patterns.verdicts import PatternVerdict

ORIGINS = {
    "face": mark("face"),
    "dimension": mark("dimension"),
    "standard": mark("standard"),
    "general": mark("general"),
    "none": mark("none"),
}
VERDICTS = {"error": mark("error"), "warning": mark("warning"), "ok": mark("OK")}


class Intent(NamedTuple):
    """What a mate is meant to be: a type of fit, or else a range of clearance in µm that holds the fit."""

    type: str | None = None
    min_clearance_um: float | None = None
    max_clearance_um: float | None = None

    def check(self) -> None:
        low, high = self.min_clearance_um, self.max_clearance_um
        if self.type is not None and self.type not in TYPE_NAMES:
            raise ToleranceError(tr("{text} is no type of fit.", text=quoted(str(self.type))))
        if (self.type is None) == (low is None and high is None):
            raise ToleranceError(tr("Give a type of fit or a range of clearance."))
        if not (-1e7 if low is None else low) < (1e7 if high is None else high):
            raise ToleranceError(tr("The minimum clearance must be less than the maximum."))

    def is_met_by(self, fit: Fit | ServiceFit) -> bool:
        low, high = self.min_clearance_um, self.max_clearance_um
        within = (low is None or fit.min_clearance_um >= low) and (high is None or fit.max_clearance_um <= high)
        return within and self.type in (None, fit.type)

    @property
    def text(self) -> str:
        if self.type:
            return tr(TYPE_NAMES[self.type])
        return range_text(self.min_clearance_um, self.max_clearance_um)


class Side(NamedTuple):
    """The hole or the shaft of a mate. `part` is a label, and `origin` a key of `ORIGINS`.

    `source` names the face tolerance, the dimension, the bought part or the general tolerance that the limits come
    from. `element` is what a bought part is.
    """

    part: str
    size_mm: float
    limits: Limits | None = None
    origin: str = "none"
    source: str = ""
    thread: Thread | None = None
    element: Element | None = None


class Problem(NamedTuple):
    code: str
    text: str
    milder: bool = False


class Verdict(NamedTuple):
    """All that identical mates share. `shape` is `cylinder` or `width`.

    `kind` is `fit`, `gap`, `thread`, `ring` (a retaining ring), or `overlap` for a shaft far larger than its hole.
    """

    kind: str
    shape: str
    hole: Side
    shaft: Side
    engaged_mm: float
    fit: Fit | None = None
    intent: Intent | None = None
    service: Service | None = None
    in_service: ServiceFit | None = None
    problems: tuple[Problem, ...] = ()

    @property
    def status(self) -> str:
        """A key of `VERDICTS`."""
        found = {severity_of(each.code, milder=each.milder) for each in self.problems}
        return "error" if "error" in found else "warning" if "warning" in found else "ok"

    @property
    def size_text(self) -> str:
        text = format_number(round(self.hole.size_mm, 4))
        if self.shaft.size_mm != self.hole.size_mm and (other := format_number(round(self.shaft.size_mm, 4))) != text:
            text = f"{text} / {other}"
        return "⌀" + text if self.shape == "cylinder" else text


class Occurrence(NamedTuple):
    """One side of a mate where the assembly has it. `root` and `path` address its part as a selection does.

    `label` is the way to it through the tree. `feature` and `matrix` are for the document layer and the 3D view.
    """

    label: str
    root: str
    path: str
    faces: tuple[int, ...]
    feature: Any = None
    matrix: Any = None


class Mate(NamedTuple):
    verdict: Verdict
    hole: Occurrence
    shaft: Occurrence


class Pattern(NamedTuple):
    """Two parts that are joined on several axes, each with all its faces on them."""

    verdict: PatternVerdict
    first: Occurrence
    second: Occurrence


class AssemblyReport(NamedTuple):
    """`gaps` are the coaxial pairs that are no fits: those with a plain gap, threads and gross overlaps.

    `placed` and `reader` let the document layer go on from the check, until anything changes.
    """

    mates: list[Mate]
    gaps: list[Mate]
    findings: list[Finding]
    patterns: Sequence[Pattern] = ()
    placed: Any = None
    reader: Any = None


def range_text(low_um: float | None, high_um: float | None) -> str:
    if low_um is None or high_um is None:
        return f"≤ {format_number(high_um or 0)} µm" if low_um is None else f"≥ {format_number(low_um)} µm"
    return f"{format_number(low_um)} … {format_number(high_um)} µm"


def grouped(mates: Sequence[Mate]) -> list[list[Mate]]:
    """Identical mates together, the worst first."""
    groups, plain = defaultdict(list), {}
    for mate in mates:
        verdict = mate.verdict
        if id(verdict) not in plain:
            hole, shaft = (side._replace(source="") for side in (verdict.hole, verdict.shaft))
            plain[id(verdict)] = verdict._replace(hole=hole, shaft=shaft)
        groups[plain[id(verdict)]].append(mate)

    def order(each: Verdict) -> tuple[object, ...]:
        return list(VERDICTS).index(each.status), -each.hole.size_mm, each.hole.part, each.shaft.part

    return [groups[verdict] for verdict in sorted(groups, key=order)]


def mate_data(mate: Mate) -> dict[str, Any]:
    verdict, fit, warm = mate.verdict, mate.verdict.fit, mate.verdict.in_service
    in_service = warm and {"type": warm.type, **warm._asdict()}
    return {
        "kind": verdict.kind,
        "shape": verdict.shape,
        "size_mm": verdict.hole.size_mm,
        "hole": _side_data(verdict.hole, mate.hole),
        "shaft": _side_data(verdict.shaft, mate.shaft),
        "type": fit and fit.type,
        "min_clearance_um": fit and fit.min_clearance_um,
        "max_clearance_um": fit and fit.max_clearance_um,
        "engaged_mm": verdict.engaged_mm,
        "intent": verdict.intent and verdict.intent._asdict(),
        "service": verdict.service and verdict.service._asdict(),
        "in_service": in_service,
        "verdict": verdict.status,
        "codes": [each.code for each in verdict.problems],
    }


def assembly_tables(report: AssemblyReport) -> list[Table]:
    return [mates_table(grouped(report.mates)), gaps_table(grouped(report.gaps))]


def assembly_page(name: str, report: AssemblyReport, *more: Table | Figure) -> str:
    """A self-contained HTML report."""
    from . import html

    mates, gaps = assembly_tables(report)
    title = tr("Fits of {name}", name=name)
    return html.page(title, findings_table(report.findings), mates, *([gaps] if gaps.rows else []), *more)


def mates_table(groups: Sequence[Sequence[Mate]]) -> Table:
    columns = [
        *(tr("Verdict"), tr("Qty"), tr("Size"), tr("Hole"), tr("Shaft"), tr("Hole tolerance"), tr("Shaft tolerance")),
        *(tr("Type"), tr("Min (µm)"), tr("Max (µm)"), tr("Engaged (mm)"), tr("Intent"), tr("In service")),
    ]
    rows = [_mate_row(group[0].verdict, len(group)) for group in groups]
    # The last two are left out while nobody has recorded any.
    kept = [index for index in range(len(columns)) if index < len(columns) - 2 or any(row[index] for row in rows)]
    notes = [tr("Min and max are clearances; a negative one is an interference.")]
    return Table(tr("Mates"), [columns[i] for i in kept], [[row[i] for i in kept] for row in rows], notes)


def gaps_table(groups: Sequence[Sequence[Mate]]) -> Table:
    columns = (tr("Qty"), tr("Size"), tr("Hole"), tr("Shaft"), tr("Gap (mm)"), tr("Engaged (mm)"), tr("Note"))
    rows = []
    for group in groups:
        each = group[0].verdict
        gap = number(round(exact(each.hole.size_mm - each.shaft.size_mm), 4))
        note = {"thread": tr("thread"), "overlap": tr("overlap"), "ring": tr("retaining ring")}.get(each.kind, "")
        if each.kind == "thread":
            from .threads import thread_names

            note = " ".join(
                [note, *thread_names(each.hole.thread, each.shaft.thread, each.hole.size_mm, each.shaft.size_mm)]
            )
        if each.fit and "general" not in (each.hole.origin, each.shaft.origin):
            note = f"{each.fit.designation}: {range_text(each.fit.min_clearance_um, each.fit.max_clearance_um)}"
        rows.append((number(len(group)), _size(each), each.hole.part, each.shaft.part, gap, _engaged(each), note))
    return Table(tr("Gaps and threads"), columns, rows)


def _mate_row(each: Verdict, count: int) -> list[Cell]:
    fit, warm = each.fit, each.in_service
    return [
        *(tr(VERDICTS[each.status]), number(count), _size(each), each.hole.part, each.shaft.part),
        *(_tolerance(side) for side in (each.hole, each.shaft)),
        tr(TYPE_NAMES[fit.type]) if fit else "",
        *(number(fit.min_clearance_um if fit else None), number(fit.max_clearance_um if fit else None), _engaged(each)),
        each.intent.text if each.intent else "",
        range_text(warm.min_clearance_um, warm.max_clearance_um) if warm else "",
    ]


def _size(each: Verdict) -> Cell:
    return Number(each.hole.size_mm, each.size_text)


def _engaged(each: Verdict) -> Cell:
    return number(round(each.engaged_mm, 2))


def _tolerance(side: Side) -> str:
    return (
        f"{side.limits.designation} ({tr(ORIGINS[side.origin])})"
        if side.limits
        else side.element.text
        if side.element
        else tr("none")
    )


def _side_data(side: Side, at: Occurrence) -> dict[str, Any]:
    zone = side.limits
    return {
        "part": side.part,
        "instance": at.label,
        "object": f"{at.root}.{at.path}".rstrip(".*"),
        "faces": [f"Face{face}" for face in at.faces],
        "size_mm": side.size_mm,
        "class": zone and zone.tolerance_class,
        "upper_um": zone and zone.upper_um,
        "lower_um": zone and zone.lower_um,
        "origin": side.origin,
        "source": side.source,
        "thread": side.thread and side.thread.name,
        "bought": side.element and {"kind": side.element.kind, "name": side.element.name},
    }
