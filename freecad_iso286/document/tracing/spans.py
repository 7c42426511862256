"""Which two planes or axes of a part a dimension joins."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD
import Part

from ..host.objects import Dimension, DocumentObject, View
from ..model.elements import Elements
from ..model.surfaces import Vector
from ..pages.anchoring import Distance, anchoring
from ..pages.navigation import is_view, view_of
from .sight import End, Sight
from .trace import Tracer

FAILURES = (Part.OCCError, FreeCAD.Base.FreeCADError, ValueError, IndexError, RuntimeError)


class Span(NamedTuple):
    """`direction` points from the first end to the second, in the part's own coordinates."""

    part: DocumentObject
    direction: Vector
    first: End
    second: End


class Spans:
    """Remembers the views and parts that it has read. Make a new one after any change."""

    def __init__(self, tracer: Tracer) -> None:
        self.tracer = tracer
        self._elements: dict[DocumentObject, Elements] = {}
        self._sights: dict[View, list[Sight]] = {}

    def of(self, dimension: Dimension) -> Span | None:
        """None unless the dimension is a distance between planes, axes or flanks of exactly one part."""
        view = view_of(dimension)
        held = anchoring(dimension) if view is not None and is_view(view) else None
        if view is None or not isinstance(held, Distance) or abs(held.size - abs(dimension.getRawValue())) > 2e-3:
            return None
        found = []
        for sight in self.sights(view):
            along, first, second = sight.ends(held)
            if first and second and "slope" not in (first.kind, second.kind):
                if second.level < first.level:
                    along = -along
                    first, second = (end._replace(level=-end.level) for end in (first, second))
                found.append(Span(sight.part, along, first, second))
        return found[0] if len({each.part for each in found}) == 1 else None

    def elements(self, part: DocumentObject) -> Elements:
        if part not in self._elements:
            self._elements[part] = Elements(self.tracer.library.geometry(part))
        return self._elements[part]

    def sights(self, view: View) -> list[Sight]:
        """One for each part of a view, unless it is scaled. Empty for a view that is no plain projection."""
        if view not in self._sights:
            try:
                viewpoint = self.tracer.viewpoints.of(view)
                parts = [each for each in self.tracer.parts(view) if abs(abs(each.matrix.determinant()) - 1) < 1e-6]
                found = [Sight(view, viewpoint, each, self.elements(each.part)) for each in parts] if viewpoint else []
            except FAILURES:
                found = []
            self._sights[view] = found
        return self._sights[view]
