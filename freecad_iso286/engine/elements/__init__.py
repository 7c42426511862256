"""Bought machine elements: their sizes, their limits, and the seats that they ask for."""

from typing import TYPE_CHECKING

from ...deferring import defer_imports

if TYPE_CHECKING:
    from .bearings import Bearing, bearing, seat_classes

__all__ = ["Bearing", "bearing", "seat_classes"]

defer_imports(__name__, dict.fromkeys(__all__, "bearings"))
