"""The check of a document's drawings, and their repair."""

from ...deferring import defer_imports

defer_imports(__name__)
