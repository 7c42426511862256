"""What the user has recorded about mates: what they are meant to be, and their temperatures in service.

One object holds one record for some pairs of features of two parts, wherever and however often those are placed.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from ...engine.advice.service import Service, check_service
from ...engine.errors import ToleranceError
from ...i18n import tr
from ...report.findings import Finding, finding
from ...report.mates import Intent, Mate
from ..host import store
from ..host.objects import Document, DocumentObject
from ..host.undo import undo_step
from ..model.anchors import Anchor, read_anchors
from ..model.features import SizeFeature
from ..tolerances.face_tolerances import Faces
from .contents import INTENT_KIND, without_links
from .remembered import current_features

KIND = INTENT_KIND
PARTS = ("Iso286Hole", "Iso286Shaft")


class Record(NamedTuple):
    intent: Intent | None = None
    service: Service | None = None


class _Entry(NamedTuple):
    """`keys` is empty where one of the two features is lost."""

    obj: DocumentObject
    record: Record
    anchors: list[list[Anchor]]
    keys: list[object]


class Intents:
    """The records among `objects`. Those of the assembly, which come first, overrule those of its sub-assemblies."""

    def __init__(self, objects: Sequence[DocumentObject], faces: Faces) -> None:
        self.problems: list[tuple[DocumentObject, Finding]] = []
        self.entries: list[_Entry] = []
        for obj in (each for each in reversed(objects) if store.kind_of(each) == KIND):
            try:
                entries = _read(obj, faces)
            except ToleranceError as error:
                self.problems.append((obj, finding("data-unreadable", obj.Name, str(error))))
                continue
            self.entries += entries
            if not all(entry.keys for entry in entries):
                message = tr("A face of {name} is lost. Delete {name} and record the mate again.", name=obj.Label)
                self.problems.append((obj, finding("intent-lost", obj.Name, message)))
        self._records = {key: entry.record for entry in self.entries for key in entry.keys}

    def findings(self, name_of: Callable[[DocumentObject], str]) -> list[Finding]:
        return [each._replace(object=name_of(obj)) for obj, each in self.problems]

    def record(self, hole: DocumentObject, bore: SizeFeature, shaft: DocumentObject, pin: SizeFeature) -> Record:
        return self._records.get((hole, bore.faces, shaft, pin.faces), _NOTHING)


_NOTHING = Record()


def record_intent(document: Document, mates: Iterable[Mate], intent: Intent | None) -> None:
    """Store in an assembly what some of its mates are meant to be, or with None forget it. One undo step."""
    if intent:
        intent.check()
    _change(document, mates, lambda record: record._replace(intent=intent))


def record_service(document: Document, mates: Iterable[Mate], service: Service | None) -> None:
    """Store the working temperatures of mates, at which the check then judges them too; None forgets them."""
    if service:
        check_service(service)
    _change(document, mates, lambda record: record._replace(service=service))


def _change(document: Document, mates: Iterable[Mate], changed: Callable[[Record], Record]) -> None:
    faces = Faces()
    chosen = list(dict.fromkeys((mate.hole.feature, mate.shaft.feature) for mate in mates))
    intents = Intents(without_links([document]), faces)
    records: dict[tuple[DocumentObject, DocumentObject, Record], list[list[list[Anchor]]]] = defaultdict(list)
    keys: set[object] = set()
    for sides in chosen:
        hole, shaft = current_features(sides, faces.library)
        pairs = [(hole.part, bore, shaft.part, pin) for bore in hole.pieces for pin in shaft.pieces]
        if (hole.part, hole.pieces[0].faces, shaft.part, shaft.pieces[0].faces) not in keys:
            keys.update((hole.part, bore.faces, shaft.part, pin.faces) for _, bore, _, pin in pairs)
            anchors = [faces.finder(each.part).anchors(each.pieces) for each in (hole, shaft)]
            records[hole.part, shaft.part, changed(intents.record(*pairs[0]))].append(anchors)
    with undo_step(tr("Intent"), document):
        for obj in dict.fromkeys(entry.obj for entry in intents.entries if keys.intersection(entry.keys)):
            others = [entry for entry in intents.entries if entry.obj == obj and not keys.intersection(entry.keys)]
            if others:
                store.write(obj, KIND, _data(others[0].record, [entry.anchors for entry in others]))
            else:
                document.removeObject(obj.Name)
        for (hole_part, shaft_part, record), anchored in records.items():
            if record != _NOTHING:
                _create(document, (hole_part, shaft_part), record, anchored)


def _create(
    document: Document, parts: Sequence[DocumentObject], record: Record, anchors: list[list[list[Anchor]]]
) -> None:
    obj = store.create(document, KIND, "MateIntent", _data(record, anchors))
    for name, part in zip(PARTS, parts, strict=True):
        # A list, because FreeCAD 1.0 can crash on undoing the creation of an object with an added single link.
        store.add_property(obj, "App::PropertyXLinkList", name)
        setattr(obj, name, [part])
    store.set_label(
        obj, f"{parts[0].Label} / {parts[1].Label}: {record.intent.text if record.intent else tr('In service')}"
    )
    obj.purgeTouched()


def _data(record: Record, anchors: list[list[list[Anchor]]]) -> dict[str, Any]:
    pairs = [[[anchor.data() for anchor in side] for side in pair] for pair in anchors]
    return {name: each and each._asdict() for name, each in record._asdict().items()} | {"pairs": pairs}


def _read(obj: DocumentObject, faces: Faces) -> list[_Entry]:
    data = store.read(obj)
    try:
        record = Record(data["intent"] and Intent(**data["intent"]), data["service"] and Service(**data["service"]))
        pairs = [[read_anchors(hole), read_anchors(shaft)] for hole, shaft in data["pairs"]]
        if record.intent:
            record.intent.check()
        check_service(record.service or Service())
    except (KeyError, TypeError, ValueError, IndexError):
        raise store.damaged(obj) from None
    hole, shaft = (next(iter(getattr(obj, name, ())), None) for name in PARTS)
    entries = []
    for pair in pairs:
        bores, pins = (faces.finder(p).features(a) if p else [] for p, a in zip((hole, shaft), pair, strict=True))
        entries.append(_Entry(obj, record, pair, [(hole, b.faces, shaft, p.faces) for b in bores for p in pins]))
    return entries
