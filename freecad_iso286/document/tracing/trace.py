"""Tracing a dimension to the feature of size that it measures. A projected edge does not know its face."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import FreeCAD
import Part

from ...engine.classes import Feature
from ...engine.numbers import snap
from ..host import direct
from ..host.memo import Memo
from ..host.objects import Dimension, DocumentObject, View
from ..model import picking
from ..model.features import HALF_DEGREES, PARALLEL, SAME_MM, SizeFeature, Width, axis_key, is_coaxial
from ..model.holes import Holes
from ..model.parts import Library, Placed, Walk
from ..model.surfaces import Cylinder, Vector, square_to
from ..pages.measuring import Attachments
from ..pages.navigation import is_view, view_of
from ..pages.outlines import Outline
from ..pages.printing import printing_of
from .seen import SIZE_MM, Hit, Seen, can_be_cut_to, is_pitch_circle, round_sizes
from .true_length import Slant
from .viewpoint import Viewpoints, is_broken, shown_parts, without_breaks

_AXES = {"DistanceX": FreeCAD.Vector(1, 0, 0), "DistanceY": FreeCAD.Vector(0, 1, 0)}
# A larger radius is a contour. Taking it for one is the safe side: the linear tolerance is the tighter.
LARGEST_EDGE_RADIUS_MM = 30
_FAILURES = (Part.OCCError, FreeCAD.Base.FreeCADError, ValueError, IndexError, RuntimeError)


class Trace(NamedTuple):
    """What a dimension measures. Several `features` lie in line and are seen as one, like the holes of a fork."""

    part: DocumentObject
    features: tuple[SizeFeature, ...]

    @property
    def side(self) -> Feature:
        return self.features[0].side

    @property
    def key(self) -> Hashable:
        """Equal for dimensions that measure the same feature of the same part."""
        return self.part, self.features[0].size, frozenset(each.faces for each in self.features)


class Tracer:
    """Remembers the views and parts that it has read. Make a new one after any change."""

    def __init__(self, library: Library | None = None) -> None:
        self.library = library or Library()
        self.holes = Holes(self.library)
        self.attachments = Attachments()
        self.viewpoints = Viewpoints()
        self._broken = Memo(is_broken)
        self._walk = Walk(with_hidden=False)
        self._parts: dict[DocumentObject, list[Placed]] = {}
        self._views: dict[DocumentObject, Seen | None] = {}
        self._traces: dict[tuple[DocumentObject, Feature | None], Trace | None] = {}
        self._slants: dict[View, Slant] = {}
        self._round_sizes: dict[DocumentObject, list[float] | None] = {}

    def trace(self, dimension: Dimension, side: Feature | None = None) -> Trace | None:
        """None where the dimension measures no feature of size, or where it might measure more than one.

        In a view of an assembly a hole and its shaft are one line; `side` says which of them is wanted.
        """
        if (dimension, side) not in self._traces:
            try:
                hits = self._hits(dimension)
                hits = [hit for hit in hits if hit.feature.side == side] if side else hits
                self._traces[dimension, side] = self._one(hits, dimension)
            except _FAILURES:
                self._traces[dimension, side] = None
        return self._traces[dimension, side]

    def counted(self, trace: Trace, quantity: int) -> tuple[SizeFeature, ...]:
        """The features that `4× ⌀8` stands for: all those alike if the part has just so many, else the traced ones."""
        first, geometry = trace.features[0], self.library.geometry(trace.part)
        if quantity <= len(trace.features):
            return trace.features
        if isinstance(first, Width):
            widths = tuple(geometry.widths(first.side, first.size, first.size))
            return widths if len(widths) == quantity else trace.features
        alike = [
            each
            for each in geometry.cylinders
            if (each.side, each.size, each.span < HALF_DEGREES) == (first.side, first.size, first.span < HALF_DEGREES)
        ]
        parallel = [each for each in alike if each.direction.cross(first.direction).Length < PARALLEL]
        for found in (alike, parallel) if first.length else ():
            if quantity in (len(found), len(set(map(axis_key, found)))):
                return tuple(found)
        return self.holes.counted(trace.part, first, quantity) or trace.features

    def is_edge_radius(self, dimension: Dimension) -> bool:
        """Whether a radius is that of a rounded-off outer edge: no inner fillet, no contour, no half cylinder."""
        try:
            seen, elements = self._look(dimension) if dimension.Type == "Radius" else (None, [])
            radius = dimension.getRawValue()
            centre = _centre(elements[0], 2 * radius) if elements else None
            if seen is None or centre is None or radius > LARGEST_EDGE_RADIUS_MM:
                return False
            cylinders = [hit.seen for hit in seen.circles(2 * radius, centre) if hit.seen and hit.seen.length]
            found = [each.side == "shaft" and each.span < HALF_DEGREES for each in cylinders]
            found = found or list(seen.rounded_edges(radius, centre))
            view = view_of(dimension)
            return (
                bool(found)
                and all(found)
                and view is not None
                and (is_broken(view) or Outline(view).blends(elements[0]))
            )
        except _FAILURES:
            return False

    def true_length(self, dimension: Dimension) -> float | None:
        """None unless the view shows a distance shorter than it is, or an angle as another."""
        view = view_of(dimension) if dimension.Type.startswith(("Distance", "Angle")) else None
        if view is None or dimension.MeasureType == "True":
            return None
        try:
            if self.is_square(view) or self.trace(dimension):
                return None
            seen, elements = self._look(dimension)
            if seen is None or not all(each.ShapeType == "Vertex" or _is_straight(each) for each in elements):
                return None
            if dimension.Type.startswith("Angle"):
                found = self._slants[view].true_angle(seen.viewpoint, elements, abs(dimension.getRawValue()))
            else:
                found = self._slants[view].true_length(seen.viewpoint, elements, _AXES.get(dimension.Type))
        except _FAILURES:
            return None
        return found and snap(found)

    def is_square(self, view: View) -> bool:
        if view not in self._slants:
            self._slants[view] = Slant(view.Direction, self.parts(view), self.library)
        return self._slants[view].is_square

    def matches_no_round_feature(self, dimension: Dimension) -> bool:
        """Whether it is certain that nothing round in the view's parts has the size of this dimension."""
        view, size = view_of(dimension), abs(dimension.getRawValue())
        if view is None or not size or any(getattr(view, name, 1) for name in ("CosmeticEdges", "CosmeticVertexes")):
            return False
        try:
            parts = self.parts(view)
            if not parts or self._walk.broken or any(abs(abs(each.matrix.determinant()) - 1) > 1e-6 for each in parts):
                return False
            cut = dimension.Type == "Diameter" and getattr(view, "BaseView", None)
            return not any(
                self._has_round_size(part, size) or (cut and can_be_cut_to(self.library.geometry(part), size))
                for part in {each.part for each in parts}
            )
        except _FAILURES:
            return False

    def parts(self, view: View) -> list[Placed]:
        if view not in self._parts:
            self._parts[view] = shown_parts(view, self._walk)
        return self._parts[view]

    def _has_round_size(self, part: DocumentObject, size: float) -> bool:
        geometry, slack = self.library.geometry(part), 5 * SIZE_MM
        if part not in self._round_sizes:
            self._round_sizes[part] = round_sizes(geometry) if geometry.solids else None
        sizes = self._round_sizes[part]
        return (
            sizes is None or any(abs(each - size) < slack for each in sizes) or is_pitch_circle(geometry, size, slack)
        )

    def _look(self, dimension: Dimension) -> tuple[Seen | None, list[Any]]:
        view = self.attachments.views[dimension]
        if view is None or not (view in self._views or is_view(view)):
            return None, []
        if not (elements := self.attachments.elements[dimension]):
            return None, []
        if view not in self._views:
            self._views[view] = None
            if viewpoint := self.viewpoints.of(view, unbroken=True):
                self._views[view] = Seen(viewpoint, self.parts(view), self.library)
        seen = self._views[view]
        if seen and self._broken[view]:
            elements = [without_breaks(view, seen.viewpoint, each) for each in elements]
        return seen, elements

    def _hits(self, dimension: Dimension) -> list[Hit]:
        kind = dimension.Type
        if kind not in ("Diameter", "Distance", *_AXES):
            return []
        seen, elements = self._look(dimension)
        size = self.attachments.values[dimension]
        if seen is None or not size or (dimension.MeasureType == "True" and dimension.References3D):
            return self._hits_in_the_model(dimension, size)
        if kind == "Diameter":
            centre = _centre(elements[0], size)
            return [] if centre is None else _without_chamfers(seen.circles(size, centre))
        measured = _ends(elements, _AXES.get(kind), size)
        if measured is None:
            return []
        cylinders = _without_chamfers(list(seen.cylinders_between(size, *measured)))
        if printing_of(dimension).parts.is_diameter:
            return seen.nearest_the_cut(cylinders)
        widths = list(seen.widths_between(size, *measured))
        if widths:
            # The ends of a slot are half cylinders of the slot's own width.
            cylinders = [hit for hit in cylinders if hit.seen and hit.seen.span > 360 - HALF_DEGREES]
        return [*seen.nearest_the_cut(cylinders), *widths]

    def _hits_in_the_model(self, dimension: Dimension, size: float) -> list[Hit]:
        """For a dimension that refers to faces or to a circular edge of the model itself."""
        picked = [(obj, name) for obj, names in dimension.References3D for name in names]
        if len(picked) == 1 and "Edge" in picked[0][1] and dimension.Type == "Diameter":
            picked = picking.cylinders_at_edge(*picked[0])
        found = picking.features_at(picked, self.library) if picked else []
        kind = Cylinder if dimension.Type == "Diameter" else Width
        return [
            Hit(Placed(part, FreeCAD.Matrix(), part, "", ()), piece)
            for part, (piece,) in found
            if len(found) == 1 and isinstance(piece, kind) and abs(piece.size - size) < SIZE_MM
        ]

    def _one(self, hits: Sequence[Hit], dimension: Dimension) -> Trace | None:
        if len(hits) == 1:
            return Trace(hits[0].placed.part, (hits[0].feature,))
        if len({(hit.placed.part, hit.feature.side, type(hit.feature)) for hit in hits}) != 1:
            return None
        first = hits[0]
        features = list({hit.feature.faces: hit.feature for hit in hits}.values())
        if len(features) > 1 and not _are_in_line(features):
            # Features behind each other are all meant only where the dimension counts them.
            if len(features) > printing_of(dimension).parts.quantity:
                return None
        elif len(features) > 1 and first.seen and first.seen.length and abs(first.seen.direction.z) > 0.5:
            features = [*self._in_sight(sorted(hits, key=_depth))]
        return Trace(first.placed.part, tuple(features))

    def _in_sight(self, hits: list[Hit]) -> list[Cylinder]:
        """Of coaxial cylinders, the nearest and those behind it as far as no shoulder or wall comes between."""
        shape = self.library.geometry(hits[0].placed.part).shape
        nearest, *others = {
            hit.feature.faces: hit.feature for hit in hits if isinstance(hit.feature, Cylinder)
        }.values()
        clear = nearest.size / 2 + (10 if nearest.side == "shaft" else -10) * SAME_MM
        found = [nearest]
        for each in others:
            for offset in (sense * clear * axis for axis in square_to(nearest.direction) for sense in (1, -1)):
                if shape.distToShape(Part.makeLine(found[-1].centre + offset, each.centre + offset))[0] < SAME_MM:
                    return found
            found.append(each)
        return found


def _depth(hit: Hit) -> float:
    return -hit.seen.centre.z if hit.seen else 0.0


def _without_chamfers(hits: list[Hit]) -> list[Hit]:
    """The end of a cone counts only where it is not also that of a cylinder of the same part and side."""
    if len(hits) == 1:
        return hits
    cylinders = {(hit.placed.part, hit.feature.side) for hit in hits if hit.seen and hit.seen.length}
    return [
        hit for hit in hits if (hit.seen and hit.seen.length) or (hit.placed.part, hit.feature.side) not in cylinders
    ]


def _are_in_line(features: Sequence[SizeFeature]) -> bool:
    """Whether features are coaxial cylinders, or one width of which a flank is interrupted."""
    first = features[0]
    if isinstance(first, Width):
        return all(set(each.faces) & set(first.faces) for each in features)
    return all(isinstance(each, Cylinder) and is_coaxial(first, each) for each in features)


def _centre(edge: Any, size: float) -> Vector | None:
    """The centre of an edge that is a circle or an arc of this diameter."""
    if not isinstance(edge, Part.Edge):
        return None
    curve = direct.curve(edge)
    if not isinstance(curve, Part.Circle):
        points = edge.discretize(6)
        curve = Part.Circle(points[0], points[2], points[4])
        if any(abs(point.distanceToPoint(curve.Center) - curve.Radius) > SIZE_MM for point in points):
            return None
    return direct.circle_centre(curve) if abs(2 * direct.circle_radius(curve) - size) < SIZE_MM else None


def _ends(elements: list[Any], along: Vector | None, size: float) -> tuple[tuple[Vector, Vector], Vector] | None:
    """The two places between which a distance is measured, and the direction in which it is."""
    points = [[vertex.Point for vertex in each.Vertexes] for each in elements]
    lines = [each for each in elements if each.ShapeType == "Edge"]
    if len(elements) > 2 or not all(_is_straight(each) for each in lines):
        return None
    if len(elements) == 1:
        ends = points[0][0], points[0][-1]
    else:
        ends = (points[0][0] + points[0][-1]) / 2, (points[1][0] + points[1][-1]) / 2
    if along is None:
        along = ends[1] - ends[0]
        if lines and len(elements) == 2:
            along = (lines[0].Vertexes[1].Point - lines[0].Vertexes[0].Point).cross(FreeCAD.Vector(0, 0, 1))
        along = along.normalize()
    return (ends, along) if abs(abs((ends[1] - ends[0]).dot(along)) - size) < SIZE_MM else None


def _is_straight(edge: Any) -> bool:
    ends = edge.Vertexes
    return len(ends) == 2 and edge.Length - ends[0].Point.distanceToPoint(ends[1].Point) < 1e-5
