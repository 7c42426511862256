"""Which objects hold chains. Most documents have none, and need none of the other code to learn that."""

from __future__ import annotations

from ..host import store
from ..host.objects import Document, DocumentObject

KIND = "chain"


def is_chain(obj: DocumentObject) -> bool:
    return store.kind_of(obj) == KIND


def stored_chains(document: Document) -> list[DocumentObject]:
    """The objects that hold the document's chains."""
    return store.objects_of_kind(document, KIND)
