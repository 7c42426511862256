"""What a document keeps of a chain. Sizes and tolerances of linked objects are never kept: `resolve` reads them."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

import FreeCAD

from ...engine.chains import entry as typed
from ...engine.chains.model import DEFAULT_SAMPLES, Chain, Link, Requirement, validate
from ...engine.errors import ToleranceError
from ...i18n import tr
from ..host import store
from ..host.objects import Document, DocumentObject
from ..host.undo import undo_step
from ..pages.navigation import page_of
from .listing import KIND as KIND
from .listing import is_chain as is_chain
from .listing import stored_chains as stored_chains

# With the number of the link. FreeCAD empties it when the object is deleted, whereas a stored name could come to
# mean a later object. It is a list because FreeCAD 1.0 crashes on undoing a new object that has a single XLink.
SOURCE_PROPERTY = "Iso286Link"


class Entry(NamedTuple):
    """One link as the user gave it: typed `text` in mm, or else a `source`, which is a dimension or a face tolerance.

    With neither, the source is lost. One that was `found` in 3D is found anew each time, and may be `sized` by a frame,
    a fit or a standard instead. The other fields are those of `Link`.
    """

    name: str
    text: str | None = None
    source: DocumentObject | None = None
    sign: int = 1
    factor: float = 1.0
    distribution: str = "normal"
    free: bool = False
    found: bool = False
    sized: Link | None = None
    note: str = ""

    def link(self, sized: Link) -> Link:
        """This entry with the size and tolerance of `sized`."""
        return sized._replace(note=self.note, **{name: getattr(self, name) for name in _LINK_FIELDS})


_LINK_FIELDS = "name", "sign", "factor", "distribution", "free"


class KeptRoute(NamedTuple):
    """The parts and faces of a chain that was found in 3D, as JSON."""

    document: Document
    data: str


class Definition(NamedTuple):
    """A `Chain` whose links are still entries."""

    name: str
    entries: tuple[Entry, ...] = ()
    requirement: Requirement = Requirement()
    method: str = "worst_case"
    samples: int = DEFAULT_SAMPLES
    seed: int = 0
    route: KeptRoute | None = None

    def chain(self, links: list[Link]) -> Chain:
        return Chain(tuple(links), self.requirement, self.method, self.name, self.samples, self.seed)


def read_chain(obj: DocumentObject) -> Definition:
    """What a chain object holds. Raises where that is newer or damaged."""
    data = store.read(obj)
    try:
        entries = tuple(
            Entry(**each, source=None if "text" in each else _source(obj, number))
            for number, each in enumerate(data["links"], 1)
        )
        requirement = Requirement(data["min_mm"], data["max_mm"])
        definition = Definition(obj.Label, entries, requirement, data["method"], data["samples"], data["seed"])
        if "route" in data:
            definition = definition._replace(route=KeptRoute(obj.Document, json.dumps(data["route"], sort_keys=True)))
        _validate(definition)
    except (KeyError, TypeError, AttributeError, ToleranceError):
        raise store.damaged(obj) from None
    return definition


def save_chain(document: Document, definition: Definition, obj: DocumentObject | None = None) -> DocumentObject:
    """Store a chain in a new object, or in `obj`, as one undo step. Lengths are in mm."""
    _validate(definition)
    sources = [each.source if each.text is None and is_alive(each.source) else None for each in definition.entries]
    for source in filter(None, sources):
        if source.Document != document and not (source.Document.FileName and document.FileName):
            raise ToleranceError(tr("{name} is in another document. Save both documents first.", name=source.Label))
    data = {
        "links": [_entry_data(each) for each in definition.entries],
        **definition.requirement._asdict(),
        **{name: getattr(definition, name) for name in ("method", "samples", "seed")},
        **({"route": json.loads(definition.route.data)} if definition.route else {}),
    }
    with undo_step(tr("Tolerance chain"), document):
        obj = obj or store.create(document, KIND, "Iso286Chain", data)
        # A link into a missing file reads as empty, and must not come back to life under another entry.
        rearranged = store.read(obj).get("links") != data["links"]
        store.write(obj, KIND, data)
        store.assign(obj, "Label", definition.name.strip() or tr("Tolerance chain"))
        wanted = {f"{SOURCE_PROPERTY}{at}": _needed(each, document) for at, each in enumerate(sources, 1) if each}
        for name in wanted:
            store.add_property(obj, "App::PropertyXLinkList", name)
        for name in obj.PropertiesList:
            if name.startswith(SOURCE_PROPERTY) and (rearranged or getattr(obj, name) != wanted.get(name, [])):
                setattr(obj, name, wanted.get(name, []))
        obj.purgeTouched()
    return obj


def is_alive(obj: DocumentObject | None) -> bool:
    """A deleted object lingers for undo, and one of a closed document raises when touched."""
    try:
        return bool(obj and obj.Name and FreeCAD.getDocument(obj.Document.Name).getObject(obj.Name) == obj)
    except (ReferenceError, RuntimeError, NameError, AttributeError):
        return False


def _needed(source: DocumentObject, document: Document) -> list[DocumentObject]:
    """Of another file FreeCAD loads only what is linked to, and a dimension needs its page to be drawn and read."""
    page = page_of(source) if source.Document != document else None
    return [source, page] if page else [source]


def _source(obj: DocumentObject, number: int) -> DocumentObject | None:
    linked = getattr(obj, f"{SOURCE_PROPERTY}{number}", ())
    return next((each for each in linked if each and not each.isDerivedFrom("TechDraw::DrawPage")), None)


def _entry_data(entry: Entry) -> dict[str, Any]:
    names = (*_LINK_FIELDS, "text", *["found"] * entry.found)
    return {name: getattr(entry, name) for name in names if getattr(entry, name) is not None}


def _validate(definition: Definition) -> None:
    links = [each.link(typed.sized_link(each.name.strip(), each.text or "")) for each in definition.entries]
    validate(definition.chain(links))
