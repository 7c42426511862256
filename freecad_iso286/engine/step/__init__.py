"""Tolerances in STEP files: the syntax of ISO 10303-21, and the semantic PMI of AP242."""

from ...deferring import defer_imports

defer_imports(__name__)
