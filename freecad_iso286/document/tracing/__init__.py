"""Which feature of the model a dimension measures."""

from ...deferring import defer_imports

defer_imports(__name__)
