"""Where a TechDraw view shows the model. FreeCAD does not tell, so its projection is worked out again."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD
import Part

from ..host import versions
from ..host.objects import DocumentObject, View
from ..model.parts import Placed, Walk
from ..model.surfaces import Matrix, Shape

# By sources and axes: their box as the first view along those axes saw it, and the way back from that view.
_Boxes = dict[tuple[object, ...], tuple[Any, Matrix]]


class Viewpoint(NamedTuple):
    """`matrix` takes the document's coordinates to a view's: x right, y up, z towards the viewer, in model mm.

    FreeCAD centres a view on a mesh where there is one, so x and y are true only to within `slack` mm.
    A section has taken away what has a z above `cut`.
    """

    matrix: Matrix
    slack: float
    cut: float = math.inf


def shown_parts(view: View, walk: Walk) -> list[Placed]:
    return [
        each._replace(matrix=versions.source_offset(source).multiply(each.matrix))
        for source in _sources(view)
        for each in walk.placed(source)
    ]


def viewpoint_of(view: View) -> Viewpoint | None:
    return Viewpoints().of(view)


class Viewpoints:
    """They are slow to work out on a large part, so views share what they can. Make a new one after any change."""

    def __init__(self) -> None:
        self._known: dict[View, Viewpoint | None] = {}
        self._boxes: _Boxes = {}

    def of(self, view: View, *, unbroken: bool = False) -> Viewpoint | None:
        """None for a view that is not one parallel projection of its parts.

        With `unbroken`, a broken view has the viewpoint of the whole; `without_breaks` takes its edges there.
        """
        if getattr(view, "Perspective", True) or (is_broken(view) and not unbroken):
            return None
        if view not in self._known:
            is_detail = view.isDerivedFrom("TechDraw::DrawViewDetail")
            self._known[view] = self._of_detail(view) if is_detail else _own_viewpoint(view, self._boxes)
        return self._known[view]

    def _of_detail(self, view: View) -> Viewpoint | None:
        base = view.BaseView
        viewpoint = self.of(base) if base and not base.isDerivedFrom("TechDraw::DrawViewDetail") else None
        if viewpoint is None:
            return None
        matrix = _turned(viewpoint.matrix, 0 if versions.details_turn_with_base() else -base.Rotation.Value)
        matrix.move(-view.AnchorPoint.x, -view.AnchorPoint.y, 0)
        return viewpoint._replace(matrix=_turned(matrix, view.Rotation.Value))


def _own_viewpoint(view: View, boxes: _Boxes) -> Viewpoint | None:
    towards = FreeCAD.Vector(view.Direction).normalize()
    up = towards.cross(view.XDirection)
    if up.Length < 1e-9 or getattr(view, "ProjectionStrategy", "Offset") == "NoParallel":
        return None
    right = up.normalize().cross(towards)
    matrix = FreeCAD.Matrix(*right, 0, *up, 0, *towards, 0, 0, 0, 0, 1)
    shapes = [
        _moved(Part.getShape(each, noElementMap=True), matrix.multiply(versions.source_offset(each)))
        for each in _sources(view)
    ]
    shape = shapes[0] if len(shapes) == 1 else Part.makeCompound([each for each in shapes if not each.isNull()])
    if shape.isNull() or not shape.countElement("Face"):
        return None
    axes = frozenset(_line_along(each) for each in (right, up, towards))
    if (key := (tuple(_sources(view)), axes)) not in boxes:
        boxes[key] = shape.optimalBoundingBox(False), matrix.inverse()
    box, cut = boxes[key][0].transformed(matrix.multiply(boxes[key][1])), math.inf
    slack = 0.01 + 0.002 * box.DiagonalLength
    if view.isDerivedFrom("TechDraw::DrawViewSection"):
        is_plain = not hasattr(view, "CuttingToolWireObject")
        origin = matrix.multiply(view.SectionOrigin)
        normal = matrix.multiply(view.SectionNormal).normalize()
        if is_plain and normal.z > 1 - 1e-9:
            cut = origin.z
        if not _fills(view, box, slack):
            if not is_plain:
                return None
            box = _behind(shape, origin, normal, box).optimalBoundingBox(False)
    matrix.move(-box.Center.x, -box.Center.y, 0)
    return Viewpoint(_turned(matrix, view.Rotation.Value), slack, cut)


def _line_along(direction: Any) -> tuple[float, ...]:
    """The same for opposite directions."""
    return max(tuple(round(sense * each, 9) for each in direction) for sense in (1, -1))


def is_broken(view: View) -> bool:
    return bool(getattr(view, "Breaks", None))


def without_breaks(view: Any, viewpoint: Viewpoint, element: Shape) -> Shape:
    """A vertex, line or circle of a broken view, where it would lie in the whole view."""
    origin, back = (
        viewpoint.matrix.multiply(FreeCAD.Vector()),
        FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), -view.Rotation.Value),
    )

    def moved(point: Any) -> Any:
        # FreeCAD answers in the unturned view, from the document's origin, and with y downwards.
        whole = view.mapPoint2dFromView(back.multVec(point))
        return back.inverted().multVec(FreeCAD.Vector(whole.x, -whole.y, 0)) + FreeCAD.Vector(origin.x, origin.y, 0)

    if element.ShapeType == "Vertex":
        return Part.Vertex(moved(element.Point))
    if isinstance(element.Curve, Part.Circle):
        return Part.makeCircle(element.Curve.Radius, moved(element.Curve.Center))
    return Part.makeLine(*(moved(each.Point) for each in element.Vertexes))


def _sources(view: View) -> list[DocumentObject]:
    if base := getattr(view, "BaseView", None):
        return _sources(base)
    return [each for each in (*getattr(view, "Source", ()), *getattr(view, "XSource", ())) if each]


def _turned(matrix: Matrix, degrees: float) -> Matrix:
    return FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), degrees).toMatrix().multiply(matrix)


def _moved(shape: Shape, matrix: Matrix) -> Shape:
    if not shape.isNull():
        shape.Placement = FreeCAD.Placement(matrix).multiply(shape.Placement)
    return shape


def _fills(view: View, box: Any, slack: float) -> bool:
    """Whether a section is as wide and high as its uncut parts, as most are. That saves cutting them again."""
    edges = view.getVisibleEdges()
    drawn = Part.makeCompound(edges[: len(edges) - len(view.CosmeticEdges) - len(view.CenterLines)])
    if not drawn.countElement("Edge"):
        return False
    # These edges have y downwards, so turning them on undoes the view's rotation.
    drawn.rotate(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), view.Rotation.Value)
    shown, scale = drawn.optimalBoundingBox(False), versions.view_scale(view)
    return max(abs(shown.XLength / scale - box.XLength), abs(shown.YLength / scale - box.YLength)) < slack / 2


def _behind(shape: Shape, origin: Any, normal: Any, box: Any) -> Shape:
    reach = 2 * (box.DiagonalLength + (box.Center - origin).Length)
    tool = Part.makeCylinder(reach, reach, origin, normal)
    return Part.makeCompound([solid.cut(tool) for solid in shape.Solids])
