"""FreeCAD's attributes as plain functions, for loops over thousands of objects or faces.

`face.Surface` first searches a list of names and then keeps track of the result, which takes up to ten times as long
as the reading itself. These are the same getters without that detour.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import FreeCAD
import Part

from .objects import Document, DocumentObject

_Value = TypeVar("_Value")
_Object = FreeCAD.DocumentObject

name_of: Callable[[DocumentObject], str] = _Object.Name.__get__
type_of: Callable[[DocumentObject], str] = _Object.TypeId.__get__
document_of: Callable[[DocumentObject], Document] = _Object.Document.__get__
properties_of: Callable[[DocumentObject], list[str]] = _Object.PropertiesList.__get__
users_of: Callable[[DocumentObject], list[DocumentObject]] = _Object.InList.__get__
used_by: Callable[[DocumentObject], list[DocumentObject]] = _Object.OutList.__get__
all_users_of: Callable[[DocumentObject], list[DocumentObject]] = _Object.InListRecursive.__get__
is_a: Callable[[DocumentObject, str], bool] = _Object.isDerivedFrom
has_extension: Callable[[DocumentObject, str], bool] = _Object.hasExtension
linked = _Object.getLinkedObject

is_null, count, shape_type = Part.Shape.isNull, Part.Shape.countElement, Part.Shape.ShapeType.__get__
faces, solids, orientation = Part.Shape.Faces.__get__, Part.Shape.Solids.__get__, Part.Shape.Orientation.__get__
surface, parameter_range = Part.Face.Surface.__get__, Part.Face.ParameterRange.__get__
value, normal = Part.Cylinder.value, Part.Cylinder.normal
radius, centre, axis = Part.Cylinder.Radius.__get__, Part.Cylinder.Center.__get__, Part.Cylinder.Axis.__get__
curve, circle_centre, circle_radius = Part.Edge.Curve.__get__, Part.Circle.Center.__get__, Part.Circle.Radius.__get__
plane_axis = Part.Plane.Axis.__get__
to_matrix, cells = FreeCAD.Placement.toMatrix, FreeCAD.Matrix.A.__get__
distance_to_line = FreeCAD.Vector.distanceToLine
# Makes a named tuple from all its fields, in half the time of its constructor.
record = tuple.__new__


def without_shapes(objects: Iterable[DocumentObject]) -> list[DocumentObject]:
    """Those that could be a record, a label, a joint or part of a drawing. An object with a shape is none of these."""
    return [obj for obj in objects if not is_a(obj, "Part::Feature")]


class lazy(Generic[_Value]):
    """Like `cached_property`, which before Python 3.12 takes a lock that costs more than a small solid's answer."""

    def __init__(self, read: Callable[[Any], _Value]) -> None:
        self._read, self._name, self.__doc__ = read, read.__name__, read.__doc__

    def __get__(self, owner: Any, _: object = None) -> _Value:
        if owner is None:
            return self  # type: ignore[return-value]
        found = self._read(owner)
        setattr(owner, self._name, found)
        return found

    if TYPE_CHECKING:

        def __set__(self, owner: Any, value: _Value) -> None: ...
