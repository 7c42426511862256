"""Bought machine elements: their sizes, their limits, and the seats that they ask for."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .bearings import Bearing, bearing, seat_classes

__all__ = ["Bearing", "bearing", "seat_classes"]


def __getattr__(name: str) -> object:
    """Loaded on first use, as the check of a part needs only the rings."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.bearings"), name)
