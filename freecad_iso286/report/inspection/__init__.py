"""Inspection sheets, lots and selective assembly as tables, pictures, pages and JSON data."""
