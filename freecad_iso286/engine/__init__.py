"""The standards and their arithmetic. Needs neither FreeCAD nor Qt."""

from .errors import ToleranceError
from .fits import Fit, fit, fit_of
from .general import general_deviation_arcmin, general_deviation_mm, general_geometric_mm
from .zones import Limits, limits, parse_limits

__all__ = [
    "Fit",
    "Limits",
    "ToleranceError",
    "fit",
    "fit_of",
    "general_deviation_arcmin",
    "general_deviation_mm",
    "general_geometric_mm",
    "limits",
    "parse_limits",
]
