"""Which parts are bought: by what the user has said, or by a name with which the shape agrees."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import FreeCAD

from ... import deferring
from ...engine.elements.bearings import is_bearing_section
from ...engine.elements.element import Element
from ...engine.elements.matching import Form, confirmed
from ...engine.elements.names import MAX_LENGTH, Claim, claims, fastener_claim, stated_claims
from ...engine.errors import ToleranceError, quoted
from ...engine.zones import Limits
from ...i18n import tr
from ..host import direct, store
from ..host.objects import Document, DocumentObject
from ..host.undo import undo_step
from ..model.features import SizeFeature, Width
from ..model.forms import form_of
from ..model.parts import Library, Placed, Walk, body_of, is_folder, is_link, is_part

KIND = "bought"
PART = "Iso286Parts"
# A container with more parts than this is an assembly, whatever it is called.
MOST_MEMBERS = 120

_NUMBER_PROPERTY = deferring.pattern(r"(?i)label2|id|(part|article|item|order)_?(number|no|id|name)|(part)?description")


class Bought(NamedTuple):
    """`holder` is the object that is the whole bought part. It `is_composite` if other objects make it up."""

    element: Element
    holder: DocumentObject
    is_composite: bool = False
    is_stated: bool = False

    @property
    def label(self) -> str:
        return self.holder.Label


class BoughtParts:
    """Of a document and the files that it links to. Make a new one after any change.

    `objects` are those of all these files that are no plain links, where the caller has them.
    """

    def __init__(
        self, document: Document, library: Library | None = None, objects: Sequence[DocumentObject] | None = None
    ) -> None:
        self._documents = list(dict.fromkeys([document, *document.getDependentDocuments(False)]))
        self._library, self._objects = library or Library(), objects
        self._walk = Walk(with_hidden=True)
        self._forms: dict[tuple[DocumentObject, bool], Form] = {}
        self._settled: set[DocumentObject] = set()
        self._differing: dict[DocumentObject, tuple[str, bool]] = {}
        # The statements that cannot be read, each with the reason.
        self.damaged: list[tuple[DocumentObject, str]] = []
        # By each of the objects that have their solids.
        self.parts = self._recognised()

    def of(self, part: DocumentObject) -> Bought | None:
        return self.parts.get(part)

    def limits(self, part: DocumentObject, feature: SizeFeature) -> Limits | None:
        """Those with which a feature is bought."""
        bought, shape = self.of(part), "width" if isinstance(feature, Width) else "cylinder"
        size = bought.element.size(shape, feature.side, feature.size) if bought else None
        return size.limits if size else None

    def length_limits(self, part: DocumentObject, size_mm: float) -> Limits | None:
        """Those of the distance between two of a part's faces."""
        size = bought.element.size("width", "shaft", size_mm) if (bought := self.of(part)) else None
        return size.limits if size else None

    def _recognised(self) -> dict[DocumentObject, Bought]:
        found: dict[DocumentObject, Bought] = {}
        for holder, text, named, is_stated in (*self._statements(), *self._names()):
            members = self.members(holder)
            if not members or any(each.part in self._settled for each in members):
                continue
            if element := self.element(holder, named, is_stated=is_stated):
                bought = Bought(element, holder, members[0].part != holder and len(members) > 1, is_stated)
                found |= {each.part: bought for each in members}
            elif named and (is_stated or (len(members) == 1 and _is_a_number(text, named))):
                self._differing.setdefault(holder, (text, is_stated))
            if element or is_stated:
                self._settled.update(each.part for each in members)
        return found

    def differing(self) -> list[tuple[DocumentObject, str, bool]]:
        """Objects that are not what a text says, each with whether the user stated it."""
        return [
            (holder, text, is_stated)
            for holder, (text, is_stated) in self._differing.items()
            if is_stated or not self._is_settled(holder)
        ]

    def offers(self, parts: set[DocumentObject]) -> Iterator[Bought]:
        """Those among `parts`, and their containers, that have a bearing's sizes but no name to say so."""
        open_parts = parts - self.parts.keys() - self._settled
        containers = [obj for obj, is_one in self._holders.items() if not is_one or direct.is_a(obj, "Part::Compound")]
        likely = [obj for obj in self._holders if obj in open_parts and self._has_bearing_section((obj,))]
        for holder in likely + containers:
            if len(direct.used_by(holder)) > MOST_MEMBERS:
                continue
            members = [holder] if holder in open_parts else [each.part for each in self.members(holder)]
            is_likely = members and open_parts.issuperset(members) and self._has_bearing_section(members)
            if is_likely and (element := self.element(holder, (Claim("bearing"),))):
                open_parts.difference_update(members)
                yield Bought(element, holder, len(members) > 1)

    def standing(self, parts: Sequence[DocumentObject]) -> list[tuple[DocumentObject, str, str]]:
        """What each of `parts`, or the whole that it belongs to, is taken for, and why. Open questions come first."""
        offers = {each.holder: each for each in self.offers(set(parts))}
        rows = {holder: (each.element.text + "?", tr("by its sizes alone")) for holder, each in offers.items()}
        rows |= {
            holder: (tr("made part"), differs(holder, text))
            for holder, text, _ in self.differing()
            if holder not in rows
        }
        for each in filter(None, map(self.of, parts)):
            rows[each.holder] = each.element.text, tr("as you said") if each.is_stated else tr("by its name")
        covered = {each.part for holder in rows for each in self.members(holder)}
        for part in (each for each in parts if each not in covered and self._library.geometry(each).solids):
            rows[part] = tr("made part"), tr("as you said") if part in self._settled else ""
        return [(holder, *texts) for holder, texts in rows.items()]

    def members(self, holder: DocumentObject) -> list[Placed]:
        placed = self._walk.placed(holder)
        return (
            [each for each in placed if self._library.geometry(each.part).solids] if len(placed) <= MOST_MEMBERS else []
        )

    def element(self, holder: DocumentObject, named: Sequence[Claim], *, is_stated: bool = False) -> Element | None:
        """The first of the claims with which an object's shape agrees."""
        for claim in (each for each in named if is_stated or not each.doubtful):
            form = Form() if claim.kind == "other" else self._form(holder, as_bar=claim.kind == "key")
            if found := confirmed(claim, form, is_stated=is_stated):
                return found
        return None

    def _is_settled(self, holder: DocumentObject) -> bool:
        return any(each.part in self._settled for each in self.members(holder))

    def _has_bearing_section(self, parts: Sequence[DocumentObject]) -> bool:
        holes: set[float] = set()
        shafts: set[float] = set()
        for part in parts:
            for each in self._library.geometry(part).cylinders:
                (holes if each.side == "hole" else shafts).add(each.size)
        return bool(holes) and is_bearing_section(holes, shafts)

    def _form(self, holder: DocumentObject, *, as_bar: bool) -> Form:
        if (holder, as_bar) not in self._forms:
            members = [(self._library.geometry(each.part), each.matrix) for each in self.members(holder)]
            self._forms[holder, as_bar] = form_of(members, as_bar=as_bar)
        return self._forms[holder, as_bar]

    @cached_property
    def _all(self) -> Sequence[DocumentObject]:
        if self._objects is not None:
            return self._objects
        links = {link for each in self._documents for link in each.findObjects("App::Link")}
        return [obj for each in self._documents for obj in each.Objects if obj not in links]

    @cached_property
    def _holders(self) -> dict[DocumentObject, bool]:
        """Each with whether it is a part."""
        return {obj: is_one for obj in self._all if (is_one := is_part(obj)) or _can_hold(obj)}

    def _statements(self) -> Iterator[tuple[DocumentObject, str, Sequence[Claim], bool]]:
        """The assembly's come first, and so overrule those in the files of its parts."""
        for obj in (each for each in direct.without_shapes(self._all) if store.kind_of(each) == KIND):
            try:
                text = store.read(obj).get("what")
                if not isinstance(text, str):
                    raise store.damaged(obj)
                named = stated_claims(text)
            except ToleranceError as error:
                self.damaged.append((obj, str(error)))
                continue
            yield from ((holder, text, named, True) for holder in getattr(obj, PART, ()) if holder)

    def _names(self) -> Iterator[tuple[DocumentObject, str, Sequence[Claim], bool]]:
        """Containers come first, as the rings of a bearing often bear its number too."""
        has_named_files = any(_file_claims(each.Label) for each in self._documents)
        for obj in sorted(self._holders, key=self._holders.__getitem__):
            fastening, numbering = _telling(tuple(direct.properties_of(obj)))
            if fastening and (claim := _of_a_fastener(obj, fastening)):
                # A screw with a modelled thread has no shank to confirm it, and is bought all the same.
                yield obj, obj.Label, (claim, Claim("other")) if claim.kind == "screw" else (claim,), False
                continue
            for name in numbering:
                text = getattr(obj, name)
                named = claims(text) if text and isinstance(text, str) else ()
                # A folder may hold the pieces of a bearing. Named after anything else, it holds several parts.
                if named and (named := tuple(each for each in named if each.kind == "bearing" or not is_folder(obj))):
                    yield obj, text, named, False
            if has_named_files and not is_folder(obj) and (named := _file_claims(obj.Document.Label)):
                yield obj, "", named, False
        for link in (link for each in self._documents for link in each.findObjects("App::Link")):
            if (named := claims(link.Label)) and (holder := holder_of(link)):
                yield holder, link.Label, named, False


def set_bought_part(obj: DocumentObject, what: str | None, document: Document | None = None) -> Element | None:
    """Say what a part, a container or the original of a link is, in one undo step. None leaves it to its name again.

    `what` is a name such as `6205` or `DIN 471 25`, a kind such as `bearing` or `other`, or `made`. The shape must
    agree. It is stored in `document`, by default the object's own.
    """
    document, holder = document or obj.Document, holder_of(obj)
    known = BoughtParts(document)
    if holder is None or not known.members(holder):
        raise ToleranceError(tr("{name} is no single part.", name=obj.Label))
    named = stated_claims(what) if what is not None else ()
    element = known.element(holder, named, is_stated=True)
    if named and element is None:
        raise ToleranceError(differs(obj, what or ""))
    if holder.Document != document and not document.FileName:
        raise ToleranceError(tr("Save {name} first.", name=document.Label))
    members = {each.part for each in known.members(holder)}
    with undo_step(tr("Bought part"), document):
        for old in store.objects_of_kind(document, KIND):
            if any(each.part in members for other in getattr(old, PART, ()) for each in known.members(other)):
                document.removeObject(old.Name)
        if what is not None:
            made = store.create(document, KIND, "BoughtPart", {"what": what.strip()[:MAX_LENGTH]})
            store.add_property(made, "App::PropertyXLinkList", PART)
            setattr(made, PART, [holder])
            store.set_label(made, f"{holder.Label}: {element.text if element else tr('made part')}")
            made.purgeTouched()
    return element


def differs(obj: DocumentObject, text: str) -> str:
    return tr("{name} does not have the shape and sizes of {text}.", name=obj.Label, text=quoted(text))


def holder_of(obj: DocumentObject) -> DocumentObject | None:
    """The part or container that a link, an array of links or a body's feature stands for."""
    obj = obj.getLinkedObject(True)
    if is_link(obj) and isinstance(original := getattr(obj, "LinkedObject", None), FreeCAD.DocumentObject):
        obj = original.getLinkedObject(True)
    holder = body_of(obj) if obj.isDerivedFrom("PartDesign::Feature") else obj
    return holder if holder and _can_hold(holder) else None


def _can_hold(obj: DocumentObject) -> bool:
    return is_part(obj) or is_folder(obj) or obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::LinkGroup")


def _is_a_number(text: str, named: Sequence[Claim]) -> bool:
    """Whether a name is meant as a part number, unlike the `Link608` that FreeCAD counts up to."""
    is_counted = re.fullmatch(r"[A-Za-z]+[0-9]+", text) and not re.match(r"(?i)bearing|din|iso|skf", text)
    return bool(text) and not is_counted and any(each.is_specific and not each.doubtful for each in named)


def _file_claims(label: str) -> tuple[Claim, ...]:
    return tuple(each for each in claims(label) if each.is_specific and each.kind != "other")


@lru_cache(maxsize=256)
def _telling(properties: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Of an object's properties, those that a fastener has, and those that may hold a name or a part number."""
    fastening = tuple(name for name in properties if name.lower() in ("type", "diameter", "length"))
    return fastening, ("Label", *filter(_NUMBER_PROPERTY.fullmatch, properties))


def _of_a_fastener(obj: DocumentObject, properties: Sequence[str]) -> Claim | None:
    """The Fasteners workbench once wrote its properties in small letters."""
    for kind, diameter, length in (("Type", "Diameter", "Length"), ("type", "diameter", "length")):
        if kind in properties and diameter in properties:
            texts = getattr(obj, kind), getattr(obj, diameter)
            if all(isinstance(each, str) for each in texts) and re.match("ISO|DIN|EN|ASME|GOST|SAE|PEM", texts[0]):
                return fastener_claim(*texts, length in properties)
    return None
