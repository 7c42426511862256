"""Finding one's way among TechDraw's pages, views and dimensions."""

from __future__ import annotations

import sys
from typing import Any, TypeGuard

from ...engine.errors import ToleranceError, quoted
from ...i18n import tr
from ..host import direct
from ..host.objects import Dimension, Document, DocumentObject, Page, View

DIMENSION = "TechDraw::DrawViewDimension"


def of_type(document: Document, type_name: str) -> list[Any]:
    # `findObjects` would raise while the type's module is not loaded.
    if type_name.startswith("App::") or type_name.partition("::")[0] in sys.modules:
        return document.findObjects(type_name)
    return [obj for obj in document.Objects if obj.isDerivedFrom(type_name)]


def pages(document: Document) -> list[Page]:
    return of_type(document, "TechDraw::DrawPage")


def is_page(obj: DocumentObject) -> TypeGuard[Page]:
    return direct.is_a(obj, "TechDraw::DrawPage")


def is_dimension(obj: DocumentObject) -> TypeGuard[Dimension]:
    return direct.is_a(obj, DIMENSION)


def is_view(obj: DocumentObject) -> TypeGuard[View]:
    """Whether an object is a projection of parts: a plain view, a member of a group, a section or a detail."""
    return obj.isDerivedFrom("TechDraw::DrawViewPart")


def dimensions(document: Document) -> list[Dimension]:
    return of_type(document, DIMENSION)


def page_dimensions(page: Page) -> list[Dimension]:
    return [view for view in page.Views if is_dimension(view)]


def page_of(obj: DocumentObject) -> Page | None:
    """The page that shows `obj`; a page is its own."""
    if not direct.type_of(obj).startswith("TechDraw::"):
        return None
    if is_page(obj):
        return obj
    for parent in direct.users_of(obj):
        if is_page(parent):
            return parent
    groups = [p for p in obj.InList if p.isDerivedFrom("TechDraw::DrawViewCollection") or p.TypeId.endswith("Clip")]
    return page_of(groups[0]) if groups else None


def view_of(dimension: Dimension) -> View | None:
    references = dimension.References2D
    return references[0][0] if references else None


def references_2d(dimension: Dimension) -> list[str]:
    """The names of the view's edges and vertices that a dimension hangs on, such as `Edge3`."""
    return [name for _, names in dimension.References2D for name in names if name]


def is_angular(dimension: Dimension) -> bool:
    return dimension.Type in ("Angle", "Angle3Pt")


def find_dimension(document: Document, name: str) -> Dimension:
    """By its name, or else by its label."""
    named = document.getObject(name)
    found = [named] if named and is_dimension(named) else [each for each in dimensions(document) if each.Label == name]
    if len(found) > 1:
        raise ToleranceError(tr("Several dimensions are labelled {name}. Use the name of one.", name=quoted(name)))
    if not found:
        names = [each.Name for each in dimensions(document)]
        listed = ", ".join(names[:8]) + (", …" if names[8:] else "") or tr("none")
        raise ToleranceError(
            tr("There is no dimension {name}. The document has: {names}.", name=quoted(name), names=listed)
        )
    return found[0]
