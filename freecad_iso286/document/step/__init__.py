"""Carrying tolerances into STEP files, and out of them."""

from ...deferring import defer_imports

defer_imports(__name__)
