"""FreeCAD itself: its types and versions, units, undo, stored data and preferences."""

from ...deferring import defer_imports

defer_imports(__name__)
