"""Which kind of size a dimension is, and so which general tolerance it takes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from ...engine.errors import ToleranceError, quoted
from ...engine.typed import Parts
from ...i18n import tr
from ...report.dimensions import KINDS
from ..host import store, undo
from ..host.objects import Dimension
from ..pages.navigation import is_angular
from ..pages.printing import printing_of
from ..tracing.trace import Tracer
from .reading import read_printing

KIND_PROPERTY = "Iso286SizeKind"


def set_size_kind(chosen: Iterable[Dimension], kind: str | None) -> None:
    """Say which general table applies (`linear`, `edge`), or that none does (`reference`). None decides by itself."""
    chosen = list(chosen)
    if kind not in (None, "linear", "edge", "reference"):
        raise ToleranceError(tr("{text} is none of: {names}.", text=quoted(kind), names="linear, edge, reference"))
    with undo.undo_step(tr("Kind of dimension"), *(dimension.Document for dimension in chosen)):
        for dimension in chosen:
            if is_angular(dimension) and kind in ("linear", "edge"):
                raise ToleranceError(tr("{name} is an angle; it can only be made a reference.", name=dimension.Label))
            store.add_property(dimension, "App::PropertyString", KIND_PROPERTY)
            store.assign(dimension, KIND_PROPERTY, kind or "")


def kind_of_size(dimension: Dimension, parts: Parts, tracer: Tracer) -> str:
    """A key of `KINDS`."""
    said = _kind_in(parts)
    if dimension.TheoreticalExact or (said == "exact" and read_printing(printing_of(dimension), "mm").is_empty):
        return "exact"
    if dimension.Type == "Area":
        return "area"
    if (chosen := getattr(dimension, KIND_PROPERTY, "")) in KINDS:
        return chosen
    if said == "reference":
        return said
    if is_angular(dimension):
        return "angle"
    if said == "thread":
        return said
    rounds_an_edge = dimension.Type == "Radius" and tracer.is_edge_radius(dimension)
    return "edge" if said == "edge" or rounds_an_edge else "linear"


@lru_cache(maxsize=1024)
def _kind_in(parts: Parts) -> str:
    """The kind that a dimension's text alone says."""
    if parts.is_basic or parts.is_reference:
        return "exact" if parts.is_basic else "reference"
    return "thread" if parts.is_thread else "edge" if parts.is_chamfer else "linear"
