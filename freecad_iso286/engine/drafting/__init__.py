"""The reasoning behind a drawing: what its dimensions fix, and where there is room for them."""

from ...deferring import defer_imports

defer_imports(__name__)
