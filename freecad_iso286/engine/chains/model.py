"""A chain, its links and the requirement on its gap. Lengths are in mm."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...i18n import mark, tr
from ..errors import ToleranceError, quoted
from ..numbers import format_number
from ..zones import Limits

DISTRIBUTIONS = {"normal": mark("normal"), "uniform": mark("uniform"), "triangular": mark("triangular")}
METHODS = {"worst_case": mark("Worst case"), "rss": mark("RSS")}

MAX_LINKS = 200
MAX_FACTOR = 1000
MAX_MM = 1e9
DEFAULT_SAMPLES, MIN_SAMPLES, MAX_SAMPLES = 100_000, 1000, 100_000_000
MAX_SEED = 2**31 - 1

_TOLERANCE_PER_STDEV = {"normal": 6.0, "uniform": math.sqrt(12), "triangular": math.sqrt(24)}


class Link(NamedTuple):
    """One size of a chain. It enters the gap times `sign` (1 or -1) and `factor` (0.5 for half a diameter).

    Where `limits` is None, `problem` says why, and `bare_size_mm` is the size if that much is known.
    A `free` link is one whose tolerance `common_grade` may choose. In a document, `origin` says where the limits
    come from: `dimension`, `general`, `face`, `standard`, `frame` or `fit`. A `note` goes with the verdict.
    """

    name: str
    limits: Limits | None
    sign: int = 1
    factor: float = 1.0
    distribution: str = "normal"
    free: bool = False
    bare_size_mm: float | None = None
    problem: str = ""
    origin: str = ""
    note: str = ""

    @property
    def size_mm(self) -> float | None:
        return self.limits.size_mm if self.limits else self.bare_size_mm

    @property
    def weight(self) -> float:
        return self.sign * self.factor

    @property
    def spread_mm(self) -> float:
        """By how much this link's tolerance moves the gap."""
        assert self.limits is not None
        return self.factor * self.limits.tolerance_um / 1000

    @property
    def stdev_mm(self) -> float:
        """The standard deviation that this link gives the gap. A normal link has its limits at ±3σ."""
        return self.spread_mm / _TOLERANCE_PER_STDEV[self.distribution]

    @property
    def text(self) -> str:
        """The size with its tolerance, as far as they are known."""
        if self.limits:
            return f"{format_number(self.limits.size_mm)} {self.limits.designation}"
        return "" if self.bare_size_mm is None else format_number(self.bare_size_mm)


class Requirement(NamedTuple):
    """The least and the greatest gap that will do. Either may be None."""

    min_mm: float | None = None
    max_mm: float | None = None

    @property
    def is_stated(self) -> bool:
        return self.min_mm is not None or self.max_mm is not None

    @property
    def bounds(self) -> tuple[float, float]:
        """Both limits, with infinity for a missing one."""
        return -math.inf if self.min_mm is None else self.min_mm, math.inf if self.max_mm is None else self.max_mm

    def holds(self, min_mm: float, max_mm: float) -> bool | None:
        """Whether a range lies within it; a gap on the limit does. None where nothing is required."""
        return self.bounds[0] <= min_mm and max_mm <= self.bounds[1] if self.is_stated else None


class Chain(NamedTuple):
    """`method`, a key of `METHODS`, decides between pass and fail. `samples` and `seed` are for `simulate`."""

    links: tuple[Link, ...]
    requirement: Requirement = Requirement()
    method: str = "worst_case"
    name: str = ""
    samples: int = DEFAULT_SAMPLES
    seed: int = 0

    @property
    def open_links(self) -> list[Link]:
        """Those without limits."""
        return [link for link in self.links if link.limits is None]


def validate(chain: Chain) -> None:
    """Refuse a chain that makes no sense. One that merely lacks tolerances is fine."""
    if not 1 <= len(chain.links) <= MAX_LINKS:
        raise ToleranceError(tr("A chain needs 1 to {count} links.", count=MAX_LINKS))
    _require_one_of(chain.method, METHODS)
    for link in chain.links:
        _require_one_of(link.distribution, DISTRIBUTIONS)
        if link.sign not in (1, -1):
            raise ToleranceError(tr("{text} is no sign. Write + or -.", text=quoted(link.sign)))
        checked_factor(link.factor)
    lowest, highest = chain.requirement.bounds
    if not lowest < highest:
        raise ToleranceError(tr("The required minimum must be below the maximum."))
    if any(limit is not None and abs(limit) > MAX_MM for limit in chain.requirement):
        raise ToleranceError(tr("Numbers above {limit} are refused.", limit=format_number(MAX_MM)))
    if not (isinstance(chain.samples, int) and MIN_SAMPLES <= chain.samples <= MAX_SAMPLES):
        raise ToleranceError(tr("Take {least} to {most} samples.", least=MIN_SAMPLES, most=MAX_SAMPLES))
    if not (isinstance(chain.seed, int) and 0 <= chain.seed <= MAX_SEED):
        raise ToleranceError(tr("The seed is a whole number from 0 to {most}.", most=MAX_SEED))


def checked_factor(factor: float) -> float:
    if not 1 / MAX_FACTOR <= factor <= MAX_FACTOR:
        raise ToleranceError(tr("A factor lies between {least} and {most}.", least=1 / MAX_FACTOR, most=MAX_FACTOR))
    return factor


def require_complete(chain: Chain) -> None:
    if chain.open_links:
        raise ToleranceError(incomplete_text(chain))


def incomplete_text(chain: Chain) -> str:
    """Names the links without limits, each with its reason."""
    reasons = [f"{link.name}: {link.problem or tr('It has no tolerance.')}" for link in chain.open_links]
    return tr("Incomplete. {reasons}", reasons=" ".join(reasons[:5] + ["…"] * (len(reasons) > 5)))


def _require_one_of(name: str, names: dict[str, str]) -> None:
    if name not in names:
        raise ToleranceError(tr("{text} is none of: {names}.", text=quoted(name), names=", ".join(names)))
