"""Judging one mate."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine import Fit, fit_of
from ...engine.advice.service import ServiceFit, fit_in_service
from ...engine.fits import TYPE_NAMES
from ...engine.numbers import exact, format_number
from ...i18n import tr
from ...report.findings import Finding, finding
from ...report.mates import Problem, Side, Verdict, range_text
from .intents import Record
from .screws import screwed

# A shaft that is larger by more than this is no mistyped fit. It may be a seal, an insert or a self-tapping screw.
OVERLAP_SHARE = 0.1


def judge(
    near_mm: float, shape: str, hole: Side, shaft: Side, engaged_mm: float, record: Record, joint: str
) -> Verdict:
    """`joint` names the joint that moves the shaft in the hole, if any. Sizes within `near_mm` make a fit."""
    gap_mm = exact(hole.size_mm - shaft.size_mm)
    if (hole.element or shaft.element) and (sprung := _sprung(shape, hole, shaft)):
        kind, seat = sprung
        if not (hole.limits and shaft.limits and kind == "fit"):
            return Verdict(kind, shape, hole, shaft, engaged_mm, problems=tuple(_of_the_seat(seat, seat is hole)))
    kind = "gap" if gap_mm > near_mm else "fit"
    if shape == "cylinder" and (faults := screwed(hole, shaft, near_mm)) is not None:
        return Verdict("thread", shape, hole, shaft, engaged_mm, problems=faults)
    if gap_mm < -max(near_mm, OVERLAP_SHARE * hole.size_mm):
        kind = "overlap"
    fit = fit_of(hole.limits, shaft.limits) if hole.limits and shaft.limits and kind in ("fit", "gap") else None
    warm = fit_in_service(fit, record.service) if fit and record.service else None
    facts = kind, shape, hole, shaft, engaged_mm, fit, record.intent, record.service, warm
    problems = [*_of_the_fit(Verdict(*facts), fit, joint)] if fit else []
    if gap_mm < -1e-4:
        text = tr("The shaft is modelled {size} mm larger than its hole.", size=format_number(round(-gap_mm, 4)))
        problems.append(Problem("shaft-larger-than-hole", text, kind != "fit" or gap_mm >= -near_mm))
    if kind == "fit":
        problems += _of_the_sides(hole, shaft)
    return Verdict(*facts, tuple(problems))


def findings_of(verdict: Verdict, name: str) -> Iterator[Finding]:
    for problem in verdict.problems:
        message = tr(
            "{shaft} in {hole}, {size}: {problem}",
            shaft=verdict.shaft.part,
            hole=verdict.hole.part,
            size=verdict.size_text,
            problem=problem.text,
        )
        yield finding(problem.code, name, message, milder=problem.milder)


def _sprung(shape: str, hole: Side, shaft: Side) -> tuple[str, Side] | None:
    """The kind of mate and its rigid side, where the other is a ring or a seal, which takes its seat's size."""
    for own, seat in ((hole, shaft), (shaft, hole)):
        if own.element and own.element.kind in ("ring", "seal") and shape == "cylinder":
            return "ring" if own.element.kind == "ring" else "fit", seat
    return None


def _of_the_seat(seat: Side, is_hole: bool) -> Iterator[Problem]:
    if seat.limits is None and seat.element is None:
        yield Problem("mate-half-toleranced", _lacking(is_hole))
    yield from _of_general_tolerances(seat)


def _lacking(is_hole: bool) -> str:
    return tr("The hole has no tolerance.") if is_hole else tr("The shaft has no tolerance.")


def _of_the_sides(hole: Side, shaft: Side) -> Iterator[Problem]:
    if hole.element and shaft.element and {hole.element.kind, shaft.element.kind} <= {"screw", "other"}:
        return
    if hole.limits is None and shaft.limits is None:
        yield Problem("mate-untoleranced", tr("Neither side has a tolerance."))
    elif hole.limits is None or shaft.limits is None:
        yield Problem("mate-half-toleranced", _lacking(hole.limits is None))
    yield from _of_general_tolerances(hole, shaft)


def _of_general_tolerances(*sides: Side) -> Iterator[Problem]:
    for side in sides:
        if side.origin == "general":
            text = tr("The fit rests on the general tolerance {note}.", note=side.source)
            yield Problem("mate-general-tolerance", text)
            return


def _of_the_fit(verdict: Verdict, fit: Fit, joint: str) -> Iterator[Problem]:
    intent, warm = verdict.intent, verdict.in_service
    if intent and not intent.is_met_by(fit):
        text = tr("Intended: {intent}. Found: {found}.", intent=intent.text, found=_described(fit))
        yield Problem("mate-not-as-intended", text)
    if intent and warm and not intent.is_met_by(warm):
        text = tr("Intended: {intent}. In service: {found}.", intent=intent.text, found=_described(warm))
        yield Problem("mate-not-as-intended-in-service", text)
    if not intent and warm and warm.type != fit.type:
        yield Problem("mate-changes-in-service", tr("Its type changes in service: {found}.", found=_described(warm)))
    tightest = min(fit.min_clearance_um, (warm or fit).min_clearance_um)
    # A bearing turns within itself, as may any ring that is meant to be pressed on.
    is_seat = any(side.element and side.element.kind in ("bearing", "seal") for side in (verdict.hole, verdict.shaft))
    is_meant = intent is not None and intent.is_met_by(fit) and fit.min_clearance_um < 0
    if joint and tightest < 0 and not (is_meant or is_seat):
        text = tr(
            "{joint} is meant to move, but the interference reaches {size} µm.",
            joint=joint,
            size=format_number(-tightest),
        )
        on_general = "general" in (verdict.hole.origin, verdict.shaft.origin)
        yield Problem("joint-interference", text, on_general)


def _described(fit: Fit | ServiceFit) -> str:
    return f"{tr(TYPE_NAMES[fit.type])}, {range_text(fit.min_clearance_um, fit.max_clearance_um)}"
