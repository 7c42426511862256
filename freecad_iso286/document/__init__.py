"""Reads and writes FreeCAD documents."""
