"""The HTML report of a chain."""

from __future__ import annotations

from ...engine.chains.analysis import Analysis
from ...engine.chains.simulation import Simulation
from ...i18n import tr
from ..html import Figure, page
from ..svg import LIGHT
from ..table import Table
from .pictures import PICTURES, chain_svg
from .tables import links_table, results_table


def chain_page(analysis: Analysis, simulation: Simulation | None, *more: Table) -> str:
    """Results, links and pictures, then `more` tables."""
    pictures = ["arrows", *["shares"] * bool(analysis.shares), *["histogram"] * bool(simulation)]
    return page(
        analysis.chain.name or tr("Tolerance chain"),
        results_table(analysis, simulation)._replace(title=tr("Results")),
        links_table(analysis)._replace(title=tr("Links")),
        *(
            Figure(tr(PICTURES[each]), chain_svg(each, analysis, simulation, LIGHT, captioned=False))
            for each in pictures
        ),
        *more,
    )
