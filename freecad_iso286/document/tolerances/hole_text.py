"""Keeping what a callout says of its hole true to the model: the count, the thread, the depths and the recesses."""

from __future__ import annotations

from ...engine.spec import Spec
from ...engine.threads import parse_thread
from ...report import holes as texts
from ...report.callout import LOST, MOVED, Notation
from ..host.objects import Dimension
from ..host.units import units_of
from ..model.holes import Hole
from ..model.surfaces import Cylinder
from ..pages.measuring import measure
from ..pages.navigation import page_of
from ..tracing.trace import Trace, Tracer
from .face_tolerances import Faces, read, tolerances_of
from .stored_callout import StoredCallout
from .threaded import thread_spec, with_sign, without_sign


def hole_of(trace: Trace | None, tracer: Tracer) -> Hole | None:
    """The hole whose bore or counterbore a dimension measures."""
    if trace is None or not isinstance(cylinder := trace.features[0], Cylinder):
        return None
    hole = tracer.holes.at(trace.part, cylinder)
    return hole if hole and cylinder.size in (hole.bore.size, (hole.counterbore or (0,))[0]) else None


def counted_holes(trace: Trace, hole: Hole, scope: str, spec: Spec, tracer: Tracer) -> list[Hole]:
    """The holes that a callout with `spec` stands for. Those whose faces have another tolerance are left out."""
    alike = tracer.holes.alike(trace.part, hole)
    if scope == "feature":
        alike = [each for each in alike if each.feature == hole.feature]
    elif scope == "one":
        alike = [each for each in alike if any(feature.faces[0] in each.faces for feature in trace.features)]
    if not (alike[1:] and tolerances_of(trace.part)):
        return alike
    faces, tapped = Faces(tracer.library), {thread_spec(hole.thread)} if hole.thread else set()

    def said(each: Hole) -> set[Spec]:
        return {read(obj).spec for obj in faces.on(trace.part, each.walls)} - tapped

    own = said(hole)
    return [each for each in alike if said(each) in (own, own or {spec})]


def following_model(dimension: Dimension, stored: StoredCallout, tracer: Tracer) -> StoredCallout:
    """The callout for today's model. One that does not follow it, or whose view is not drawn anew, stays as it is."""
    model = stored.model
    if model is None or (size := measure(dimension)) is None or not getattr(page_of(dimension), "KeepUpdated", False):
        return stored
    if f" ?? {MOVED}" in stored.written.FormatSpec and not stored.planned:
        return stored
    trace = tracer.trace(dimension)
    hole = hole_of(trace, tracer)
    if trace is None or hole is None:
        prefix, suffix = texts.own_words(stored.prefix, stored.suffix)
        return stored._replace(prefix=prefix, suffix=LOST + suffix) if model.scope else stored
    is_bore = trace.features[0].size == hole.bore.size
    stored = _with_tapped(stored, hole.thread.text if hole.thread and is_bore else "")
    if not model.scope:
        return stored
    units = units_of(dimension.Document)
    notation = Notation(units.unit, stored.sign or units.sign, not units.prints_plainly(size, False))
    prefix, suffix = texts.own_words(stored.prefix, stored.suffix)
    sign = "" if stored.spec.kind == "thread" else "⌀" if is_bore else texts.COUNTERBORE + "⌀"
    count = texts.count_text(len(counted_holes(trace, hole, model.scope, stored.spec, tracer)))
    if is_bore:
        tail = _behind_a_bore(hole, notation, with_counterbore=model.counterbore)
    else:
        tail = texts.depth_text(hole.counterbore and hole.counterbore[1], notation)
    return stored._replace(
        prefix=count + without_sign(prefix).removesuffix(texts.COUNTERBORE) + sign, suffix=tail + suffix
    )


def _with_tapped(stored: StoredCallout, tapped: str) -> StoredCallout:
    """Follow a change of the Hole feature's thread. A class that the user gave in place of the model's is kept."""
    model, spec = stored.model, stored.spec
    if model is None or model.thread == tapped:
        return stored
    stored = stored._replace(model=model._replace(thread=tapped))
    if not tapped:
        return stored._replace(spec=Spec("size"), prefix=with_sign(stored.prefix)) if spec.kind == "thread" else stored
    if spec.kind not in ("size", "thread"):
        return stored
    thread, own = parse_thread(tapped), parse_thread(spec.thread or tapped)
    if model.thread and spec.thread != model.thread and own.system == thread.system:
        thread = thread._replace(tolerance_class=own.tolerance_class)
    return stored._replace(spec=thread_spec(thread), prefix=without_sign(stored.prefix))


def _behind_a_bore(hole: Hole, notation: Notation, *, with_counterbore: bool) -> str:
    text = texts.thread_depth_text(hole.thread_depth, hole.depth, notation)
    if hole.counterbore and with_counterbore:
        text += texts.counterbore_text(*hole.counterbore, notation)
    return text + (texts.countersink_text(*hole.countersink, notation) if hole.countersink else "")
