"""What is said on dimensions, faces and title blocks, and what holds."""

from ...deferring import defer_imports

defer_imports(__name__)
