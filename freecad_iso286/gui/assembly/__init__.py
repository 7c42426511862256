"""The command Check assembly."""

from .window import check_assembly

__all__ = ["check_assembly"]
