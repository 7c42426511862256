"""Datums, frames and textures as symbols, tables and JSON data."""

from ...deferring import defer_imports

defer_imports(__name__)
