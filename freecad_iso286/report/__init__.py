"""Tables and diagrams as text, CSV, HTML and SVG. Needs neither FreeCAD nor Qt."""
