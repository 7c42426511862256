"""The observer that `Init.py` installs at every start. It imports the rest only once a document holds our data."""

import sys

import FreeCAD

_LIVE = __name__.replace("watch", "live")


class _Observer:
    def slotRecomputedObject(self, obj: object) -> None:
        if hasattr(obj, "Iso286Kind"):
            from . import live

            live.object_recomputed(obj)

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
        if live := sys.modules.get(_LIVE):
            live.forget(document)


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
