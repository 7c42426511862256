"""One-dimensional tolerance chains: adding them up, simulating them, and working backwards from a requirement."""

from .analysis import analyse
from .entry import parse_link
from .model import Chain, Requirement
from .simulation import simulate

__all__ = ["Chain", "Requirement", "analyse", "parse_link", "simulate"]
