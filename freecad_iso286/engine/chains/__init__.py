"""One-dimensional tolerance chains: adding them up, simulating them, and working backwards from a requirement."""

from typing import TYPE_CHECKING

from ...deferring import defer_imports

if TYPE_CHECKING:
    from .analysis import analyse
    from .entry import parse_link
    from .model import Chain, Requirement
    from .simulation import simulate

__all__ = ["Chain", "Requirement", "analyse", "parse_link", "simulate"]

defer_imports(
    __name__,
    {"Chain": "model", "Requirement": "model", "analyse": "analysis", "parse_link": "entry", "simulate": "simulation"},
)
