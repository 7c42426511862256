"""Waits until views are projected, at the scale that they now have.

TechDraw measures on the projected geometry and divides by the view's present scale. Where the scale has changed since
the projection, every size is wrong by that ratio. 0.20 leaves a projection group so whenever it picks a new automatic
scale, and any version may after an undo.
"""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..host import versions
from ..host.objects import Document, View
from .navigation import is_dimension, is_view

# By document and view: the scale at which it was last projected, or None if that is not known. `watch` fills it in.
_scales: dict[str, dict[str, float | None]] = {}
_maybe_busy: set[str] = set()
_application: Any = None
_spares_qt = False


def spare_qt(is_on: bool = True) -> None:
    """From now on load Qt only where a view needs it. For a process that only reads: 0.20 warns of edits without it."""
    global _spares_qt
    _spares_qt = is_on


def is_projecting() -> bool:
    """From 1.0 on views are projected on threads; until these end, dimensions keep their old value.

    A section is cut, then projected, then filled with faces, and an event starts each step. Those are delivered here.
    """
    if _spares_qt and not versions.may_project_on_threads():
        _maybe_busy.clear()
        return False
    qt = versions.qt_core()
    pool = qt.QThreadPool.globalInstance()
    for _ in range(3):
        if pool.activeThreadCount():
            return True
        if qt.QCoreApplication.instance():
            qt.QCoreApplication.sendPostedEvents(None, qt.QEvent.FutureCallOut)
    if pool.activeThreadCount():
        return True
    _maybe_busy.clear()
    return False


def finish_projection() -> None:
    """Wait until every view is projected and its dimensions have their new values."""
    _wait()
    for document in FreeCAD.listDocuments().values():
        # Projecting a view can change an automatic scale once more.
        for _ in range(0 if document.Restoring or document.Recomputing else 3):
            if not redraw_outdated(document):
                break
            _wait()


def redraw_outdated(document: Document) -> bool:
    """Project again each view that was rescaled or is distrusted, and say if there was any. No view may be busy."""
    found = ((document.getObject(name), scale) for name, scale in _scales.get(document.Name, {}).items())
    outdated = [view for view, scale in found if view and is_view(view) and versions.view_scale(view) != scale]
    if not outdated:
        return False
    untouched = [obj for obj in document.Objects if "Touched" not in obj.State]
    for view in outdated:
        view.recompute()
        # 1.x does this itself once the view is projected.
        for dimension in () if is_projecting() else filter(is_dimension, dict.fromkeys(view.InList)):
            dimension.recompute()
    for obj in untouched:
        obj.purgeTouched()
    return True


def view_recomputed(view: View) -> None:
    """A view that is still busy ignores a recompute, and so does not take up a new scale."""
    scales, scale = _scales.setdefault(view.Document.Name, {}), versions.view_scale(view)
    scales[view.Name] = None if view.FullName in _maybe_busy and scale != scales.get(view.Name, scale) else scale
    _maybe_busy.add(view.FullName)


def distrust(view: View) -> None:
    """For a view that may have ignored a recompute."""
    _scales.setdefault(view.Document.Name, {})[view.Name] = None


def forget(document: Document) -> None:
    _scales.pop(document.Name, None)


def _wait() -> None:
    global _application
    if _spares_qt and not versions.may_project_on_threads():
        _maybe_busy.clear()
        return
    qt = versions.qt_core()
    if qt.QCoreApplication.instance() is None:
        _application = qt.QCoreApplication([])
    while is_projecting():
        qt.QThreadPool.globalInstance().waitForDone(20)
        qt.QCoreApplication.sendPostedEvents(None, qt.QEvent.FutureCallOut)
