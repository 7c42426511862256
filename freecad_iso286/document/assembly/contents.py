"""Which placed parts make up a document's assembly."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import FreeCAD

from ..model.parts import Placed, Walk, is_folder, is_link, is_original, is_part, is_used_up
from ..store import Document, DocumentObject


class Contents(NamedTuple):
    """`broken` are links that lead nowhere, and `hidden` the loose solids that were left out for being hidden."""

    placed: list[Placed]
    broken: list[DocumentObject]
    hidden: list[DocumentObject]


def load_linked_files(document: Document) -> list[Document]:
    """The document and all that it links to. FreeCAD loads only the linked objects of a file, and not its drawings."""
    active = FreeCAD.ActiveDocument
    tried = set()
    while partial := next((d for d in _linked(document) if d.Partial and d.FileName not in tried), None):
        tried.add(partial.FileName)
        FreeCAD.openDocument(partial.FileName, True)
    if tried and active in FreeCAD.listDocuments().values():
        FreeCAD.setActiveDocument(active.Name)
    return _linked(document)


def contents_of(document: Document, tick: Callable[[float], None]) -> Contents:
    """`tick` is told the share that is done."""
    loose = [obj for obj in _top_level(document) if not is_used_up(obj)]
    assemblies = [obj for obj in loose if _is_assembly(obj) and not is_original(obj)]
    shown = [obj for obj in loose if obj.Visibility or is_link(obj)]
    hidden = [obj for obj in loose if not (obj.Visibility or is_link(obj) or is_original(obj))]
    walk, placed, taken = Walk(with_hidden=True), [], set()
    # Somebody who works on the drawing may have hidden the whole model.
    for roots in (assemblies, shown, hidden):
        for index, root in enumerate(roots):
            tick(index / len(roots))
            for each in walk.placed(root):
                # An original that lies exactly under its link or its array is one part, not two.
                key = each.part, each.matrix.A
                if key not in taken:
                    taken.add(key)
                    placed.append(each)
        if placed or walk.broken:
            left_out = [obj for obj in hidden if roots is shown and _has_solids(obj)]
            return Contents(placed, list(walk.broken), left_out)
    return Contents([], [], [])


def _linked(document: Document) -> list[Document]:
    return list(dict.fromkeys([document, *document.getDependentDocuments(False)]))


def _top_level(document: Document) -> Iterator[DocumentObject]:
    """What can hold solids, and is in no container but plain folders."""
    candidates = [obj for obj in document.Objects if is_link(obj) or is_part(obj) or obj.isDerivedFrom("App::Part")]
    held: set[DocumentObject] = set()
    for obj in candidates:
        if obj.isDerivedFrom("App::LinkGroup") or (is_link(obj) and "ElementList" in obj.PropertiesList):
            held.update(obj.ElementList)
        elif not is_link(obj):
            held.update(_members(obj))
    return (obj for obj in candidates if obj not in held and not obj.isDerivedFrom("App::LinkElement"))


def _members(group: DocumentObject) -> Iterator[DocumentObject]:
    for member in getattr(group, "Group", ()):
        yield member
        if is_folder(member):
            yield from _members(member)


def _is_assembly(obj: DocumentObject) -> bool:
    """Of the Assembly workbench or Assembly4. Where a document has one, what lies outside is its stock of parts."""
    marks = obj.isDerivedFrom("App::Part") and (getattr(obj, "Type", ""), getattr(obj, "AssemblyType", ""))
    return bool(marks) and (marks[0] in ("Assembly", "Assembly4 Model") or marks[1] == "Part::Link")


def _has_solids(obj: DocumentObject) -> bool:
    return any(each.part.Shape.Solids for each in Walk(with_hidden=True).placed(obj))
