"""Balloons and the inspection sheet of a document, and readings from spreadsheets."""
