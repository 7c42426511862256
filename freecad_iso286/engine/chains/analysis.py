"""Adding up a chain: worst case, root sum of squares, and each link's share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..numbers import exact
from .model import Chain, Link, Requirement, validate

Status = Literal["pass", "fail", "incomplete", "unjudged"]


class Range(NamedTuple):
    min_mm: float
    max_mm: float

    @property
    def mean_mm(self) -> float:
        return exact((self.min_mm + self.max_mm) / 2)

    @property
    def span_mm(self) -> float:
        return exact(self.max_mm - self.min_mm)


class Share(NamedTuple):
    """A link's part, from 0 to 1, in the worst-case span and in the variance of the gap."""

    worst_case: float
    variance: float


class Analysis(NamedTuple):
    """An `incomplete` chain has no figures; an `unjudged` one has no requirement, and so no `rss_rejects_ppm`."""

    chain: Chain
    status: Status
    nominal_mm: float | None = None
    worst_case: Range | None = None
    rss: Range | None = None
    rss_rejects_ppm: float | None = None
    shares: tuple[Share, ...] = ()

    @property
    def deciding(self) -> Range | None:
        """The range by the chain's own method."""
        return self.rss if self.chain.method == "rss" else self.worst_case


def analyse(chain: Chain) -> Analysis:
    """The gap of a chain in mm, by worst case and by RSS about the mid-tolerance mean, with the verdict.

    RSS takes the links as independent and normal, with their limits at ±3σ.

    >>> from freecad_iso286.engine.chains.entry import parse_link
    >>> links = parse_link("30 +0.1/0"), parse_link("20 0/-0.1"), parse_link("15 ±0.1")
    >>> analyse(Chain(links)).worst_case
    Range(min_mm=64.8, max_mm=65.2)
    """
    validate(chain)
    if chain.open_links:
        return Analysis(chain, "incomplete")
    links, requirement = chain.links, chain.requirement
    worst, statistical = worst_case(links), rss(links)
    holds = requirement.holds(*(statistical if chain.method == "rss" else worst))
    span, variance = sum(link.spread_mm for link in links), sum(link.stdev_mm**2 for link in links)
    return Analysis(
        chain,
        "unjudged" if holds is None else "pass" if holds else "fail",
        exact(math.fsum(link.weight * (link.size_mm or 0) for link in links)),
        worst,
        statistical,
        _normal_rejects_ppm(statistical, requirement) if requirement.is_stated else None,
        tuple(Share(link.spread_mm / (span or 1), link.stdev_mm**2 / (variance or 1)) for link in links),
    )


def worst_case(links: Sequence[Link]) -> Range:
    return _around_mean(links, math.fsum(link.spread_mm for link in links))


def rss(links: Sequence[Link]) -> Range:
    return _around_mean(links, math.hypot(*(link.spread_mm for link in links)))


def added_up(links: Sequence[Link], method: str) -> Range:
    return rss(links) if method == "rss" else worst_case(links)


def _around_mean(links: Sequence[Link], span_mm: float) -> Range:
    mean = math.fsum(link.weight * end / 2 for link in links for end in _ends(link))
    return Range(exact(mean - span_mm / 2), exact(mean + span_mm / 2))


def _ends(link: Link) -> tuple[float, float]:
    assert link.limits is not None
    return link.limits.min_mm, link.limits.max_mm


def _normal_rejects_ppm(three_sigma: Range, requirement: Requirement) -> float:
    lowest, highest = requirement.bounds
    if not three_sigma.span_mm:
        return 0.0 if requirement.holds(*three_sigma) else 1e6
    margins = three_sigma.mean_mm - lowest, highest - three_sigma.mean_mm
    return 1e6 * sum(math.erfc(margin / (three_sigma.span_mm / 6) / math.sqrt(2)) / 2 for margin in margins)
