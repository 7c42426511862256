"""Opening a file that the command line names."""

from __future__ import annotations

import os
from contextlib import nullcontext

import FreeCAD

from ...engine.errors import ToleranceError
from ...i18n import tr
from ..assembly.contents import load_linked_files
from ..host import versions
from ..host.objects import Document
from ..live import updates, watch
from ..pages import waiting
from ..pages.navigation import dimensions, is_view, pages
from .fcstd import checked_main
from .projected import project_annotated, without_projection


def open_document(path: str, *, every_view: bool = True) -> Document:
    """Open an FCStd file with all its pages projected, and its callouts as they were saved.

    Automatic updating stays off from here on, so this is for a process that only looks at files or writes copies.
    Without `every_view`, only views that carry something are projected, also in the files that it links to.
    """
    checked_main(path)
    updates.stop()
    watch.install()
    waiting.spare_qt(not every_view)
    try:
        with nullcontext() if every_view else without_projection():
            document = FreeCAD.openDocument(os.path.abspath(path))
            linked = [] if every_view else load_linked_files(document)
    except (OSError, RuntimeError) as error:
        raise ToleranceError(tr("FreeCAD cannot open {path}: {cause}", path=path, cause=error)) from error
    if not every_view:
        project_annotated(linked)
    for each in FreeCAD.listDocuments().values() if every_view else ():
        project(each)
    versions.drop_import_hook()
    return document


def project(document: Document) -> None:
    """Draw also the pages that are set not to keep up to date, and what opening left undrawn."""
    waiting.finish_projection()
    for page in pages(document):
        if not page.KeepUpdated:
            page.KeepUpdated = True
    views = [obj for obj in document.Objects if is_view(obj)]
    # A section or detail that was restored before its base view has to be drawn again, too.
    for _ in range(2):
        for view in views:
            if not versions.has_geometry(view):
                view.recompute()
        waiting.finish_projection()
    for dimension in dimensions(document):
        if not dimension.getRawValue():
            dimension.recompute()
