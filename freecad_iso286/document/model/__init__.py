"""Solids, faces and features, and nothing of tolerances or pages."""

from ...deferring import defer_imports

defer_imports(__name__)
