"""A tolerance chain as tables, JSON data, pictures and a page."""

from ...deferring import defer_imports

defer_imports(__name__)
