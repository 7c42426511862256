"""Tolerance chains that are stored in a document and follow its drawings and model."""

from ...deferring import defer_imports

defer_imports(__name__)
