"""The observer that `Init.py` installs at every start. It imports the rest only once a document needs it."""

import sys

import FreeCAD

# Importing `typing` would add milliseconds to FreeCAD's start.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from .store import DocumentObject

_LIVE, _PROJECTING = (f"{__package__}.{name}" for name in ("live", "projecting"))


class _Observer:
    def slotRecomputedObject(self, obj: "DocumentObject") -> None:
        if hasattr(obj, "Iso286Kind"):
            from . import live

            live.object_recomputed(obj)
        elif obj.isDerivedFrom("TechDraw::DrawViewPart"):
            from . import projecting

            projecting.view_recomputed(obj)

    def slotRecomputedDocument(self, document: object) -> None:
        _changed(document, recomputed=True)

    def slotBeforeRecomputeDocument(self, document: object) -> None:
        if live := sys.modules.get(_LIVE):
            live.before_recompute(document)

    def slotActivateDocument(self, document: object) -> None:
        _changed(document)

    def slotUndoDocument(self, document: object) -> None:
        _changed(document)

    def slotRedoDocument(self, document: object) -> None:
        _changed(document)

    def slotCommitTransaction(self, document: object) -> None:
        _changed(document)

    def slotStartSaveDocument(self, document: object, _path: str) -> None:
        if _is_ours(document):
            from . import live

            live.before_save(document)

    def slotDeletedDocument(self, document: object) -> None:
        for name in (_LIVE, _PROJECTING):
            if module := sys.modules.get(name):
                module.forget(document)


def _is_ours(document: object) -> bool:
    return any(hasattr(obj, "Iso286Kind") for obj in getattr(document, "Objects", ()))


def _changed(document: object, recomputed: bool = False) -> None:
    if _is_ours(document):
        from . import live

        live.document_changed(document, recomputed)


OBSERVER = _Observer()


def install() -> None:
    uninstall()
    FreeCAD.addDocumentObserver(OBSERVER)


def uninstall() -> None:
    FreeCAD.removeDocumentObserver(OBSERVER)
