"""The fit advisor."""

from .window import open_advisor

__all__ = ["open_advisor"]
