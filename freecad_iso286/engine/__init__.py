"""The standards and their arithmetic. Needs neither FreeCAD nor Qt."""

from typing import TYPE_CHECKING

from ..deferring import defer_imports

if TYPE_CHECKING:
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

defer_imports(
    __name__,
    {
        "ToleranceError": "errors",
        **dict.fromkeys(("Fit", "fit", "fit_of"), "fits"),
        **dict.fromkeys(("general_deviation_arcmin", "general_deviation_mm", "general_geometric_mm"), "general"),
        **dict.fromkeys(("Limits", "limits", "parse_limits"), "zones"),
    },
)
