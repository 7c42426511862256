"""Keeping callouts, labels and pictures current."""

from ...deferring import defer_imports

# Importing `typing` would add milliseconds to FreeCAD's start.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Called with a dimension whose callout was rewritten, how it printed before, and how it does now.
REWRITE_LISTENERS: "list[Callable[..., None]]" = []

defer_imports(__name__)
