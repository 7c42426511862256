"""What is said about where the planes and axes of a part lie: by dimensions, face tolerances and frames."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from ...engine.errors import ToleranceError
from ...engine.geometric import Datum, Frame
from ...engine.notes import GeneralNote
from ...engine.zones import Limits
from ..geometric.labels import is_label
from ..geometric.stated import Statements
from ..host.objects import Dimension, DocumentObject, Page
from ..model.features import PARALLEL, Width
from ..model.lineage import Lineage, Origin
from ..model.surfaces import Vector
from ..pages.navigation import is_dimension, is_page, is_view, page_of, view_of
from ..tolerances.effective import Reader
from ..tolerances.face_tolerances import Faces, is_face_tolerance, is_readable, part_of
from ..tracing.spans import Spans

_HEADINGS = {"DistanceX": 1 + 0j, "DistanceY": 1j}


class End(NamedTuple):
    """A `plane` or an `axis`, at `level` along some direction of its part."""

    kind: str
    level: float
    faces: frozenset[int]


class Distance(NamedTuple):
    """From a dimension or a face tolerance, its `source`. It has no `limits` where that gives none."""

    direction: Vector
    low: End
    high: End
    source: DocumentObject
    limits: Limits | None
    is_exact: bool = False


class Framed(NamedTuple):
    """A frame on some faces, with the faces of each of its datums. `system` is equal where the datums are."""

    frame: Frame
    faces: frozenset[int]
    datums: tuple[frozenset[int], ...]
    system: tuple[object, ...]
    source: DocumentObject


class Distances:
    """Reads each part when it is asked about, with what it was made from. Make a new one after any change."""

    def __init__(self, objects: Sequence[DocumentObject], reader: Reader, faces: Faces | None = None) -> None:
        self.reader, self.library, self._objects = reader, reader.tracer.library, objects
        self.faces, self.lineage = faces or Faces(self.library), Lineage(self.library)
        self._spans = Spans(reader.tracer)
        self.of, self.frames, self._own = cache(self._of), cache(self._frames), cache(self._read)
        self._stated, self._drawn = cache(self._own_frames), cache(self._read_dimension)
        self._on_faces = cache(lambda part: list(self._widths(part)))

    def along(self, part: DocumentObject, direction: Vector) -> Iterator[Distance]:
        """The distances in one direction, with their levels counted that way."""
        if self.lineage.origins(part):
            candidates = self.of(part)
        else:
            drawn = (each for each in self.dimensions(part) if self._may_run_along(each, part, direction))
            candidates = [*self._on_faces(part), *filter(None, (self._drawn(part, each) for each in drawn))]
        for each in candidates:
            if each.direction.cross(direction).Length < 10 * PARALLEL:
                low, high = (end._replace(level=-end.level) for end in (each.high, each.low))
                is_forwards = each.direction.dot(direction) > 0
                yield each if is_forwards else each._replace(direction=direction, low=low, high=high)

    def pages(self, part: DocumentObject) -> list[Page]:
        """Those that show a part by itself or, failing that, among others; failing that, those of its origins."""
        if part in self._pages:
            return self._pages[part]
        return next((self._pages[each.part] for each in self.lineage.origins(part) if each.part in self._pages), [])

    def note(self, part: DocumentObject) -> GeneralNote | None:
        notes = {note for page in self.pages(part) if (note := self.reader.note(page))}
        return notes.pop() if len(notes) == 1 else None

    def dimensions(self, part: DocumentObject) -> list[Dimension]:
        """All in the views that show a part."""
        return self._dimensions.get(part, [])

    def untraced(self, part: DocumentObject) -> Iterator[tuple[Dimension, Limits]]:
        """The distances with a tolerance of their own whose ends are not known. They may place anything."""
        for dimension in self.dimensions(part):
            if dimension.Type.startswith("Distance") and not self._spans.of(dimension):
                found = self.reader.effective(dimension)
                if found.source in ("class", "explicit") and found.limits and not found.feature:
                    yield dimension, found.limits

    def _of(self, part: DocumentObject) -> list[Distance]:
        inherited = (
            self._inherited(part, origin, each)
            for origin in self.lineage.origins(part)
            for each in self._own(origin.part)
        )
        return self._own(part) + [each for each in inherited if each.low.faces and each.high.faces]

    def _inherited(self, part: DocumentObject, origin: Origin, distance: Distance) -> Distance:
        shift = origin.matrix.multiply(distance.direction * 0)
        direction = origin.matrix.multiply(distance.direction) - shift
        low, high = (
            End(end.kind, end.level + shift.dot(direction), self.lineage.faces(part, origin, end.faces))
            for end in (distance.low, distance.high)
        )
        return distance._replace(direction=direction, low=low, high=high)

    def _read(self, part: DocumentObject) -> list[Distance]:
        return [*self._on_faces(part), *filter(None, (self._drawn(part, each) for each in self.dimensions(part)))]

    def _may_run_along(self, dimension: Dimension, part: DocumentObject, direction: Vector) -> bool:
        """Finding a dimension's ends is slow, and the type of most says which way they run."""
        heading, view = _HEADINGS.get(dimension.Type), view_of(dimension)
        if heading is None or view is None:
            return True
        ways = (sight.vector(heading) for sight in self._spans.sights(view) if sight.part == part)
        return any(each.cross(direction).Length < 20 * PARALLEL for each in ways)

    def _widths(self, part: DocumentObject) -> Iterator[Distance]:
        for obj in (each for each in self._labels[part] if is_face_tolerance(each) and is_readable(each)):
            for width in self.faces.pieces(obj):
                if isinstance(width, Width):
                    way, planes = width.direction, (width.first, width.second)
                    ends = (End("plane", each.centre.dot(way), frozenset(each.faces)) for each in planes)
                    low, high = sorted(ends, key=lambda end: end.level)
                    try:
                        yield Distance(way, low, high, obj, self.faces.limits(obj))
                    except ToleranceError:
                        yield Distance(way, low, high, obj, None)

    def _read_dimension(self, part: DocumentObject, dimension: Dimension) -> Distance | None:
        span = self._spans.of(dimension)
        if span is None or span.part != part or not span.first or not span.second:
            return None
        ends = (End(each.kind, each.level, frozenset(each.faces)) for each in (span.first, span.second))
        low, high = sorted(ends, key=lambda end: end.level)
        if not {low.kind, high.kind} <= {"plane", "axis"}:
            return None
        found = self.reader.effective(dimension)
        if found.kind == "reference":
            return None
        return Distance(span.direction, low, high, dimension, found.limits, found.kind == "exact")

    def _frames(self, part: DocumentObject) -> list[Framed]:
        found = [*self._stated(part)]
        for origin in self.lineage.origins(part):
            for each in self._stated(origin.part):
                faces, *datums = (self.lineage.faces(part, origin, one) for one in (each.faces, *each.datums))
                found += [each._replace(faces=faces, datums=tuple(datums))] if faces and all(datums) else []
        return found

    def _own_frames(self, part: DocumentObject) -> list[Framed]:
        """Those whose faces and datums are all there."""
        on_model = filter(None, map(self._statements.of_label, filter(is_label, self._labels[part])))
        stated = [each for each in (*on_model, *self._statements.in_balloons) if each.part == part and each.features]
        letters = {each.indication.letter: each.faces for each in stated if isinstance(each.indication, Datum)}
        found = []
        for each in stated:
            if isinstance(frame := each.indication, Frame) and set(frame.letters) <= letters.keys():
                datums = (frozenset(f for letter in name.split("-") for f in letters[letter]) for name in frame.datums)
                # Frames without datums hold their own holes together, and say nothing about each other's.
                system = part, *(frame.datums or (frame.text(),))
                found.append(Framed(frame, frozenset(each.faces), tuple(datums), system, each.owner))
        return found

    @cached_property
    def _statements(self) -> Statements:
        return Statements((obj.Document for obj in self._objects if is_page(obj)), self.reader)

    @cached_property
    def _labels(self) -> dict[DocumentObject | None, list[DocumentObject]]:
        """Asking a part for them would go through its thousands of links."""
        found = defaultdict(list)
        for obj in self._objects:
            if is_face_tolerance(obj) or is_label(obj):
                found[part_of(obj)].append(obj)
        return found

    @cached_property
    def _dimensions(self) -> dict[DocumentObject, list[Dimension]]:
        found = defaultdict(list)
        for dimension in filter(is_dimension, self._objects):
            view = view_of(dimension)
            shown = self.reader.tracer.parts(view) if view and is_view(view) and page_of(dimension) else ()
            for part in {each.part for each in shown}:
                found[part].append(dimension)
        return found

    @cached_property
    def _pages(self) -> dict[DocumentObject, list[Page]]:
        alone: dict[DocumentObject, dict[Page, None]] = defaultdict(dict)
        among: dict[DocumentObject, dict[Page, None]] = defaultdict(dict)
        for view in filter(is_view, self._objects):
            parts = {each.part for each in self.reader.tracer.parts(view)}
            if page := page_of(view):
                for part in parts:
                    (alone if len(parts) == 1 else among)[part][page] = None
        return {part: list(pages) for part, pages in {**among, **alone}.items()}
