"""The commands Inspection sheet, Measurements and Selective assembly."""

from .measurements import read_measurements
from .selective import selective_assembly
from .sheet import inspection_sheet

__all__ = ["inspection_sheet", "read_measurements", "selective_assembly"]
