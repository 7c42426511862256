"""Which placed parts make up a document's assembly."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import FreeCAD

from ..host import direct
from ..host.objects import Document, DocumentObject
from ..model.parts import Placed, Walk, is_broken_link, is_folder, is_link, is_original, is_part, used_up

# The records that an assembly keeps.
INTENT_KIND, DRILLED_KIND = "mate", "drilled-together"


class Contents(NamedTuple):
    """`broken` are links that lead nowhere, and `hidden` the loose solids that were left out for being hidden."""

    placed: list[Placed]
    broken: list[DocumentObject]
    hidden: list[DocumentObject]


def load_linked_files(document: Document) -> list[Document]:
    """The document and all that it links to. FreeCAD loads only the linked objects of a file, and not its drawings."""
    if not any(each.Partial for each in _linked(document)):
        return _linked(document)
    active, tried = FreeCAD.ActiveDocument, set()
    touched = {obj.FullName for each in _linked(document) for obj in each.Objects if "Touched" in obj.State}
    while partial := next((d for d in _linked(document) if d.Partial and d.FileName not in tried), None):
        tried.add(partial.FileName)
        FreeCAD.openDocument(partial.FileName, True)
    # The links were cut and joined again, which asks for a recompute that would change nothing.
    for obj in (obj for each in _linked(document) for obj in each.Objects if obj.FullName not in touched):
        obj.purgeTouched()
    if active in FreeCAD.listDocuments().values():
        FreeCAD.setActiveDocument(active.Name)
    return _linked(document)


def contents_of(document: Document, tick: Callable[[float], None]) -> Contents:
    """`tick` is told the share that is done."""
    links, others = _top_level(document)
    assemblies = [obj for obj in others if _is_assembly(obj) and not is_original(obj)]
    is_shown = [obj.Visibility for obj in others]
    shown = [*itertools.compress(others, is_shown), *(obj for obj in links if obj.Visibility or not is_original(obj))]
    hidden = [obj for obj, visible in zip(others, is_shown, strict=True) if not (visible or is_original(obj))]
    walk, placed = Walk(with_hidden=True), []
    # Somebody who works on the drawing may have hidden the whole model.
    for roots in (assemblies, shown, hidden):
        for index, root in enumerate(roots):
            if not index % 20:
                tick(index / len(roots))
            placed += walk.placed(root)
        if placed or walk.broken:
            left_out = [obj for obj in hidden if roots is shown and _has_solids(obj)]
            parts = dict.fromkeys([each.part for each in placed])
            broken = list(dict.fromkeys([*walk.broken, *_broken_sources(parts)]))
            return Contents(placed if len(parts) == len(placed) else _distinct(placed), broken, left_out)
    return Contents([], [], [])


def name_in(document: Document, obj: DocumentObject) -> str:
    """For a finding: an object of another file is named with that file."""
    return direct.name_of(obj) if direct.document_of(obj) == document else obj.FullName


def _distinct(placed: list[Placed]) -> list[Placed]:
    """An original that lies exactly under its link or its array is one part, not two."""
    found: dict[object, Placed] = {}
    for each in placed:
        found.setdefault((each.part, direct.cells(each.matrix)), each)
    return list(found.values())


def _broken_sources(parts: Iterable[DocumentObject]) -> Iterator[DocumentObject]:
    """A mirror or a cut of a link that leads nowhere still has the shape with which it was saved."""
    for part in filter(direct.used_by, parts):
        # FreeCAD lists them by their address in memory, which differs from run to run.
        yield from sorted(filter(is_broken_link, part.OutListRecursive), key=lambda link: link.FullName)


def _linked(document: Document) -> list[Document]:
    return list(dict.fromkeys([document, *document.getDependentDocuments(False)]))


def without_links(documents: Iterable[Document]) -> list[DocumentObject]:
    """The objects that are no plain links. Those can be thousands, and are slow to ask anything."""
    found = []
    for document in documents:
        links = set(document.findObjects("App::Link"))
        found += [obj for obj in document.Objects if obj not in links]
    return found


def _top_level(document: Document) -> tuple[list[DocumentObject], list[DocumentObject]]:
    """The links, and the other holders of solids, that are in nothing but plain folders."""
    others = [obj for obj in without_links([document]) if is_part(obj) or is_link(obj) or direct.is_a(obj, "App::Part")]
    held = used_up(document).union(document.findObjects("App::LinkElement"))
    for obj in filter(direct.used_by, others):
        held.update(obj.ElementList if obj.isDerivedFrom("App::LinkGroup") else () if is_link(obj) else _members(obj))
    links = document.findObjects("App::Link")
    return [obj for obj in links if obj not in held], [obj for obj in others if obj not in held]


def _members(group: DocumentObject) -> Iterator[DocumentObject]:
    for member in getattr(group, "Group", ()):
        yield member
        if is_folder(member):
            yield from _members(member)


def _is_assembly(obj: DocumentObject) -> bool:
    """Of the Assembly workbench or Assembly4. Where a document has one, what lies outside is its stock of parts."""
    if not direct.is_a(obj, "App::Part"):
        return False
    return (
        getattr(obj, "Type", "") in ("Assembly", "Assembly4 Model") or getattr(obj, "AssemblyType", "") == "Part::Link"
    )


def _has_solids(obj: DocumentObject) -> bool:
    return any(each.part.Shape.Solids for each in Walk(with_hidden=True).placed(obj))
