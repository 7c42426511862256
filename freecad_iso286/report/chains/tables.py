"""The results of a chain in words and tables."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.chains.analysis import Analysis, Range
from ...engine.chains.backwards import Grading, Solution, free_indices
from ...engine.chains.entry import factor_text
from ...engine.chains.model import DISTRIBUTIONS, METHODS, Chain, Link, Requirement, incomplete_text
from ...engine.chains.simulation import Simulation
from ...engine.numbers import decimals_of, format_number
from ...i18n import tr
from ..table import Cell, Number, Table, number


def verdict_text(analysis: Analysis) -> str:
    """The outcome in one sentence, and what the links have to add."""
    return " ".join([_outcome_text(analysis), *(link.note for link in analysis.chain.links if link.note)])


def _outcome_text(analysis: Analysis) -> str:
    chain, gap = analysis.chain, analysis.deciding
    if gap is None:
        return incomplete_text(chain)
    least, most = (format_number(each, places(analysis)) for each in gap)
    values = {"method": tr(METHODS[chain.method]), "min": least, "max": most}
    if analysis.status == "unjudged":
        return tr("{method}: the gap is {min} to {max} mm.", **values)
    values["required"] = requirement_text(chain.requirement)
    if analysis.status == "pass":
        return tr("Pass. {method}: the gap is {min} to {max} mm. Required: {required}.", **values)
    return tr("Fail. {method}: the gap is {min} to {max} mm. Required: {required}.", **values)


def requirement_text(requirement: Requirement) -> str:
    least, most = (None if each is None else format_number(each) for each in requirement)
    if least and most:
        return tr("{min} to {max} mm", min=least, max=most)
    return f"≥ {least} mm" if least else f"≤ {most} mm" if most else ""


def places(analysis: Analysis) -> int:
    """Decimals that show the worst case in full, and in which no range seems to meet a limit that it misses."""
    requirement = analysis.chain.requirement
    count = min(6, max(3, decimals_of(0, *(analysis.worst_case or ()), *filter(None, requirement))))
    for gap in filter(None, (analysis.worst_case, analysis.rss)):
        while count < 9 and requirement.holds(*(round(end, count) for end in gap)) != requirement.holds(*gap):
            count += 1
    return count


def sign_text(link: Link) -> str:
    """`+`, `−`, or with a factor `−½ ×`."""
    return ("+" if link.sign > 0 else "−") + (f"{factor_text(link.factor)} ×" if link.factor != 1 else "")


def links_table(analysis: Analysis) -> Table:
    links = analysis.chain.links
    shares: list[Sequence[Cell]] = [[percent(part) for part in share] for share in analysis.shares]
    rows = [
        (link.name, sign_text(link), link.text, *ends, tr(DISTRIBUTIONS[link.distribution]), *share)
        for link, ends, share in zip(links, _ends(links), shares or [(None, None)] * len(links), strict=True)
    ]
    columns = (
        *(tr("Link"), tr("Sign"), tr("Size"), tr("Minimum (mm)"), tr("Maximum (mm)"), tr("Distribution")),
        *(tr("Share of worst case"), tr("Share of variance")),
    )
    return Table(analysis.chain.name, columns, rows)


def results_table(analysis: Analysis, simulation: Simulation | None = None) -> Table:
    """With the verdict and the assumptions as notes."""
    if analysis.worst_case is None or analysis.rss is None:
        return Table("", (), (), [verdict_text(analysis)])
    requirement, count = analysis.chain.requirement, places(analysis)

    def row(name: str, gap: Range, mean_mm: float, rejects: Cell) -> tuple[Cell, ...]:
        figures = (name, *(number(end, count) for end in gap), number(mean_mm, count + 1))
        verdict = tr("pass") if requirement.holds(*gap) else tr("fail")
        return (*figures, verdict, rejects) if requirement.is_stated else figures

    rows = [
        row(tr("Worst case"), analysis.worst_case, analysis.worst_case.mean_mm, None),
        row(tr("RSS"), analysis.rss, analysis.rss.mean_mm, _ppm(analysis.rss_rejects_ppm or 0, 0.01)),
    ]
    if simulation:
        # Having seen none among n, fewer than 3 in n is what can be said with 95 % confidence.
        rejects = _ppm(simulation.rejects_ppm, 0 if simulation.rejects_ppm else 3e6 / simulation.samples)
        rows.append(row(tr("Monte Carlo"), simulation.range, simulation.mean_mm, rejects))
    columns = tr("Method"), tr("Minimum (mm)"), tr("Maximum (mm)"), tr("Mean (mm)"), tr("Verdict"), tr("Rejects (ppm)")
    return Table("", columns[: len(rows[0])], rows, [verdict_text(analysis), *assumptions(simulation)])


def assumptions(simulation: Simulation | None) -> list[str]:
    notes = [
        tr("Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C."),
        tr("RSS: links independent, normal and centred in their zones, with the limits at ±3σ."),
    ]
    if simulation:
        notes.append(
            tr(
                "Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, "
                "each with its own distribution, normal ones not cut off.",
                count=simulation.samples,
                seed=simulation.seed,
            )
        )
    return notes


def solution_table(chain: Chain, solution: Solution) -> Table:
    link = chain.links[solution.position]
    count = max(3, decimals_of(solution.min_mm or 0, solution.max_mm or 0))
    text = link._replace(limits=solution.limits).text if solution.limits else ""
    row = link.name, text, number(solution.min_mm, count), number(solution.max_mm, count)
    title = tr("{method}: the limits that {name} must have", method=tr(METHODS[chain.method]), name=link.name)
    return Table(title, _limit_columns(), [row])


def grading_table(chain: Chain, grading: Grading) -> Table:
    """`chain` is the one that was asked about."""
    links = [grading.chain.links[index] for index in free_indices(chain)]
    rows = [(link.name, link.text, *ends) for link, ends in zip(links, _ends(links), strict=True)]
    least, most = (format_number(round(end, 4)) for end in grading.gap)
    notes = [tr("{method}: the gap is {min} to {max} mm.", method=tr(METHODS[chain.method]), min=least, max=most)]
    title = tr("Coarsest common grade: IT{grade}", grade=grading.grade)
    if grading.moved is not None:
        name = chain.links[grading.moved].name
        title = tr("With the zone of {name} moved: IT{grade}", name=name, grade=grading.grade)
    return Table(title, _limit_columns(), rows, notes)


def percent(share: float) -> Number:
    return Number(100 * share, f"{100 * share:.1f} %")


def _limit_columns() -> tuple[str, ...]:
    return tr("Link"), tr("Size"), tr("Minimum (mm)"), tr("Maximum (mm)")


def _ends(links: Sequence[Link]) -> list[list[Cell]]:
    ends = [(link.limits.min_mm, link.limits.max_mm) if link.limits else (None, None) for link in links]
    count = max(3, decimals_of(*(end or 0 for pair in ends for end in pair)))
    return [[number(end, count) for end in pair] for pair in ends]


def _ppm(value: float, least: float) -> Number:
    if value < least:
        return Number(value, f"< {format_number(float(f'{least:.2g}'))}")
    return Number(value, format_number(float(f"{value:.3g}")))
