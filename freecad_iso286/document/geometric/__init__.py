"""Datums, tolerance frames and surface textures: on the model, on the sheet, and in users' balloons."""

from ...deferring import defer_imports

defer_imports(__name__)
