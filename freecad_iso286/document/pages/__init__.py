"""TechDraw's pages, views, dimensions and symbols, and nothing of tolerances."""

from ...deferring import defer_imports

defer_imports(__name__)
