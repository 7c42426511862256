"""Choosing a fit, and what follows from the choice."""

from typing import TYPE_CHECKING

from ...deferring import defer_imports

if TYPE_CHECKING:
    from .press import Joint, fits_for_torque, press_fit
    from .selection import select_fits
    from .service import Service, fit_in_service

__all__ = ["Joint", "Service", "fit_in_service", "fits_for_torque", "press_fit", "select_fits"]

defer_imports(
    __name__,
    {
        **dict.fromkeys(("Joint", "fits_for_torque", "press_fit"), "press"),
        **dict.fromkeys(("Service", "fit_in_service"), "service"),
        "select_fits": "selection",
    },
)
