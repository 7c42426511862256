"""Which objects are parts, and where links, arrays and containers place them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import FreeCAD
import Part

from ..host import direct
from ..host.objects import Document, DocumentObject
from .features import Geometry, Solid
from .surfaces import Matrix, Shape

# The properties through which an operation uses up another object's shape.
_OPERANDS = ("Base", "Tool", "Tools", "Shapes", "Links", "Objects", "BaseFeature", "Source", "Faces", "SourceObject")
# What `getSubObject` is to return.
_OBJECT, _MATRIX = 1, 4
_HELPERS = (
    "PartDesign::Feature",
    "PartDesign::ShapeBinder",
    "PartDesign::SubShapeBinder",
    "Part::Datum",
    "Part::Part2DObject",
)
# By type, as far as the type says.
_IS_PART: dict[str, bool] = {}
_DEEPEST = 50
_AT_ONCE = 16
_IDENTITY, _NOWHERE = FreeCAD.Matrix(), FreeCAD.Placement()
# Ends the path of a part within a Part compound, whose members a selection cannot address.
COMPOUND_PATH = "*"

# A part, its matrix, its path and its labels.
_Found = tuple[DocumentObject, Matrix, str, tuple[str, ...]]


class Placed(NamedTuple):
    """One occurrence of a part. `matrix` takes the part's own coordinates to the document's.

    `root` and `path` address it as a selection does. `labels` are those of the links and containers on the way.
    """

    part: DocumentObject
    matrix: Matrix
    root: DocumentObject
    path: str
    labels: tuple[str, ...]


class Library:
    """Reads each part's shape once. Make a new one after any change."""

    def __init__(self) -> None:
        self._parts: dict[DocumentObject, Geometry] = {}

    def geometry(self, part: DocumentObject) -> Geometry:
        found = self._parts.get(part)
        if found is None:
            found = self._parts[part] = Geometry(own_shape(part), is_unplaced=True)
        return found

    def read(self, parts: Sequence[DocumentObject], tick: Callable[[float], None]) -> list[Geometry]:
        """The geometry of each, for whoever needs the cylinders of all. `tick` is told the share that is done."""
        new = [part for part in parts if part not in self._parts]
        for start in range(0, len(new), _AT_ONCE):
            tick(start / len(new))
            some = new[start : start + _AT_ONCE]
            geometries = [Geometry(shape, is_unplaced=True) for shape in list(map(own_shape, some))]
            Solid.read_cylinders([solid for each in geometries for solid, _ in each.solids])
            self._parts.update(zip(some, geometries, strict=True))
        return [self._parts[part] for part in parts]


class Walk:
    """Finds the parts under objects. Links that lead nowhere are gathered in `broken`."""

    def __init__(self, *, with_hidden: bool) -> None:
        self.broken: dict[DocumentObject, None] = {}
        self._with_hidden = with_hidden
        self._documents: dict[Document, tuple[set[DocumentObject], set[DocumentObject]]] = {}
        self._contents: dict[DocumentObject, list[_Found]] = {}

    def placed(self, root: DocumentObject) -> list[Placed]:
        label = (root.Label,)
        if direct.type_of(root) == "Part::Feature" and not is_link(root):
            return [direct.record(Placed, (root, direct.to_matrix(root.Placement), root, "", label))]
        found = self._under(root, _IDENTITY, 0, with_placement=True)
        return [
            direct.record(Placed, (part, matrix, root, path, label + labels)) for part, matrix, path, labels in found
        ]

    def _under(self, obj: DocumentObject, matrix: Matrix, depth: int, *, with_placement: bool) -> list[_Found]:
        if obj is None or matrix is None or depth > _DEEPEST:
            return []
        target, matrix = direct.linked(obj, True, matrix, with_placement)
        if target not in self._contents:
            self._contents[target] = []
            self._contents[target] = list(self._inside(target, depth))
        return [
            (part, matrix if inner is _IDENTITY else matrix.multiply(inner), path, labels)
            for part, inner, path, labels in self._contents[target]
        ]

    def _inside(self, obj: DocumentObject, depth: int) -> Iterator[_Found]:
        if is_broken_link(obj):
            self.broken[obj] = None
        elif obj.isDerivedFrom("Part::Compound") and obj.Links:
            for member in obj.Links:
                for part, matrix, _, labels in self._under(member, _IDENTITY, depth + 1, with_placement=True):
                    yield part, matrix, COMPOUND_PATH, (member.Label, *labels)
        elif is_part(obj):
            yield obj, _IDENTITY, "", ()
        elif obj.isDerivedFrom("PartDesign::Feature"):
            body = body_of(obj)
            if body and body.Tip == obj:
                yield body, obj.Placement.inverse().toMatrix(), "", ()
            else:
                yield obj, _IDENTITY, "", ()
        else:
            yield from self._members(obj, depth)

    def _members(self, group: DocumentObject, depth: int) -> Iterator[_Found]:
        # An array's own scale comes both with the array and with each element.
        scale = group.getLinkedObject(False, _IDENTITY, False)[1]
        unscaled = scale.inverse() if scale.determinant() else scale
        is_array = is_link(group) and not group.isDerivedFrom("App::LinkGroup")
        for name, member, outer in self._elements(group) if is_array else self._children(group):
            matrix = group.getSubObject(name, _MATRIX, unscaled, False)
            for part, inner, path, labels in self._under(member, matrix, depth + 1, with_placement=False):
                yield part, inner, name + path, outer + labels

    def _elements(self, array: DocumentObject) -> Iterator[tuple[str, DocumentObject, tuple[str, ...]]]:
        original = None
        for name in array.getSubObjects():
            if self._with_hidden or array.isElementVisible(name[:-1]):
                if name[:-1].isdigit():
                    original = original or array.getSubObject(name, _OBJECT)
                    yield name, original, (f"[{int(name[:-1]) + 1}]",)
                elif element := array.getSubObject(name, _OBJECT):
                    yield name, element, (element.Label,)

    def _children(self, group: DocumentObject) -> Iterator[tuple[str, DocumentObject, tuple[str, ...]]]:
        names = group.getSubObjects()
        members = [group.getSubObject(name, _OBJECT) for name in names]
        if group.Document not in self._documents:
            folders = set(group.Document.findObjects("App::DocumentObjectGroup"))
            self._documents[group.Document] = folders, used_up(group.Document)
        folders, operands = self._documents[group.Document]
        in_folders = {each for member in members if member in folders for each in member.Group}
        is_link_group = is_link(group)
        for name, member in zip(names, members, strict=True):
            if member is None or member in in_folders or member in operands:
                continue
            shown = group.isElementVisible(name[:-1]) if is_link_group else member.Visibility
            if shown or (self._with_hidden and not is_original(member)):
                yield name, member, () if member in folders else (member.Label,)


def is_link(obj: DocumentObject) -> bool:
    return direct.has_extension(obj, "App::LinkBaseExtension")


def is_broken_link(obj: DocumentObject) -> bool:
    return is_link(obj) and hasattr(obj, "LinkedObject") and obj.LinkedObject is None


def is_folder(obj: DocumentObject) -> bool:
    return direct.is_a(obj, "App::DocumentObjectGroup")


def is_part(obj: DocumentObject) -> bool:
    """Whether an object has a shape of its own that is more than a step towards a body, a binder or a datum."""
    if (by_type := _IS_PART.get(direct.type_of(obj))) is None:
        by_type = _IS_PART[obj.TypeId] = obj.isDerivedFrom("Part::Feature") and not any(
            map(obj.isDerivedFrom, _HELPERS)
        )
    return by_type and not (is_link(obj) and obj.getSubObjects())


def body_of(obj: DocumentObject) -> DocumentObject | None:
    return next((each for each in obj.InList if each.isDerivedFrom("PartDesign::Body") and obj in each.Group), None)


def used_up(document: Document) -> set[DocumentObject]:
    """The objects that are steps towards another shape. What is only copied or drawn stays a part while shown."""
    found = set()
    for user in filter(direct.used_by, document.findObjects("App::GeoFeature")):
        if user.isDerivedFrom("PartDesign::Body") or user.isDerivedFrom("PartDesign::Boolean"):
            found.update(user.Group)
        for obj in user.OutList if user.isDerivedFrom("Part::Feature") else ():
            is_operand = any(_holds(getattr(user, name, None), obj) for name in _OPERANDS)
            if is_operand and not (obj.Visibility and (_is_copy(user) or _is_drawn_from(user))):
                found.add(obj)
    return found


def is_original(obj: DocumentObject) -> bool:
    """Whether an object is there to be linked to, or is a folder of such."""
    if is_folder(obj):
        return any(map(is_original, obj.Group))
    users = (user for user in obj.InList if user.Document == obj.Document and is_link(user))
    return any(_holds(getattr(user, "LinkedObject", None), obj) for user in users)


def own_shape(part: DocumentObject) -> Shape:
    """A part's shape without its placement."""
    shape = part.Shape
    if direct.is_null(shape):
        return Part.Shape()
    # This copy leaves out the element map of 1.x, which every face would otherwise be given its share of.
    shape = Part.cast_to_shape(shape)
    shape.Placement = _NOWHERE
    return shape


def _is_copy(user: DocumentObject) -> bool:
    is_draft_clone = hasattr(user, "Objects") and hasattr(user, "Scale")
    is_body_clone = user.isDerivedFrom("PartDesign::FeatureBase") and not getattr(body_of(user), "BaseFeature", None)
    return user.isDerivedFrom("Part::Mirroring") or is_draft_clone or is_body_clone


def _is_drawn_from(user: DocumentObject) -> bool:
    """Whether an object takes only lines or some faces from another: a projection, a section, a Draft facebinder."""
    is_facebinder = hasattr(user, "Faces") and hasattr(user, "Sew")
    return is_facebinder or user.isDerivedFrom("Part::Part2DObject") or user.isDerivedFrom("Part::Section")


def _holds(value: object, obj: DocumentObject) -> bool:
    return any(_holds(each, obj) for each in value) if isinstance(value, list | tuple) else value is obj
