"""Choosing a fit, and what follows from the choice."""

from .selection import select_fits
from .service import Service, fit_in_service

__all__ = ["Service", "fit_in_service", "select_fits"]
