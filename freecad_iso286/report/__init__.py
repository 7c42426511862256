"""Tables and diagrams as text, CSV, HTML and SVG. Needs neither FreeCAD nor Qt."""

from ..deferring import defer_imports

defer_imports(__name__)
