"""The `iso286` command."""

from ..deferring import defer_imports

defer_imports(__name__)
