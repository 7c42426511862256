"""Opening a file with only those views projected that a check reads. Projection is most of the time that it takes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD

from ..host import store, versions
from ..host.objects import Document, DocumentObject, View
from ..pages import waiting
from ..pages.navigation import dimensions, is_dimension, is_view, pages, view_of


@contextmanager
def without_projection() -> Iterator[None]:
    """Files that are opened within the block leave their views undrawn."""
    with _switched_off("GlobalUpdateDrawings"), _switched_off("AllowPageOverride"):
        yield


def project_annotated(documents: list[Document]) -> None:
    """Draw each view that carries a dimension, a balloon or one of our symbols, once."""
    views = [
        obj for each in documents for obj in each.Objects if is_view(obj) and any(map(_reads_its_view, obj.InList))
    ]
    drawn = [each for document in documents for each in dimensions(document)]
    with without_projection():
        for page in (page for each in documents for page in pages(each) if not page.KeepUpdated):
            page.KeepUpdated = True
    # Finding a view's faces can take longer than projecting it, and only an area or a centre line needs them.
    with_areas = {view_of(each) for each in drawn if each.Type == "Area"}
    with _switched_off("HandleFaces"):
        _draw([view for view in views if not view.CenterLines and view not in with_areas])
    _draw(views)
    # A section or a detail may need its base view drawn first.
    for view in [view for view in views if not versions.has_geometry(view) and _bases(view)]:
        for each in (*reversed(_bases(view)), view):
            _draw([each])
    for dimension in drawn:
        dimension.recompute()


def _draw(views: list[View]) -> None:
    for view in views:
        if not versions.has_geometry(view):
            view.recompute()
    # An empty view may be one that this build of FreeCAD projects on a thread after all.
    if not all(map(versions.has_geometry, views)):
        waiting.spare_qt(False)
    waiting.finish_projection()


def _bases(view: View) -> list[View]:
    base = getattr(view, "BaseView", None)
    return [base, *_bases(base)] if base else []


def _reads_its_view(obj: DocumentObject) -> bool:
    return is_dimension(obj) or obj.isDerivedFrom("TechDraw::DrawViewBalloon") or bool(store.kind_of(obj))


@contextmanager
def _switched_off(name: str) -> Iterator[None]:
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    was = group.GetBool(name) if name in group.GetBools() else None
    group.SetBool(name, False)
    try:
        yield
    finally:
        if was is None:
            group.RemBool(name)
        else:
            group.SetBool(name, was)
