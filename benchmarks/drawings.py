"""Keeping callouts current, and checking drawings, on plates with 50 dimensioned holes each, no two of one size."""

from __future__ import annotations

import itertools
import sys
import tempfile
import time
from pathlib import Path

import FreeCAD
import Part

from benchmarks.timing import Ratio, best_seconds
from freecad_iso286.document.drawing.check import check_drawing
from freecad_iso286.document.host.objects import Document
from freecad_iso286.document.live import updates, watch
from freecad_iso286.document.pages import drafting, waiting
from freecad_iso286.document.pages.navigation import dimensions, of_type, pages
from freecad_iso286.document.pages.view_geometry import view_edges
from freecad_iso286.document.tolerances.editing import set_tolerance
from freecad_iso286.document.tolerances.general import set_general_tolerance

NEEDS = "freecad"
HOLES = 50
OTHER_VIEWS = ((0, -1, 0), (1, 0, 0)), ((1, -1, 1), (1, 1, 0))


def measure() -> list[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        (open_500, check_500), (open_bare, check_bare) = (
            _open_and_check(_build(500, views), Path(folder)) for views in (3, 1)
        )
    return [
        *_keeping_current(),
        Ratio("check of 500 dimensions / opening", check_500 / open_500, 0.1, f"{check_500:.3f} s, {open_500:.2f} s"),
        Ratio("the same, one view a part", check_bare / open_bare, 0.1, f"{check_bare:.3f} s, {open_bare:.2f} s"),
        _growth(),
    ]


def _build(count: int, views_per_part: int, *, all_live: bool = False) -> Document:
    """A third of the dimensions have a callout, a third a typed class and a third the general tolerance."""
    document = FreeCAD.newDocument()
    with updates.paused():
        views = []
        for number in range(count // HOLES):
            plate = document.addObject("Part::Cut", "Plate")
            plate.Base, plate.Tool = (
                document.addObject("Part::Box", "Blank"),
                document.addObject("Part::Feature", "Drills"),
            )
            plate.Base.Length, plate.Base.Width = 200, 100
            plate.Tool.Shape = _drills(number / 1000)
            page = drafting.add_page(document, "Page")
            views.append(drafting.add_view(page, [plate], "View", (0, 0, 1), (1, 0, 0), at=(150, 120)))
            for direction, right in OTHER_VIEWS[: views_per_part - 1]:
                drafting.add_view(page, [plate], "View", direction, right, at=(150, 50))
        _recompute(document)
        for view in views:
            for name, edge in view_edges(view).items():
                if edge.Closed:
                    drafting.add_dimension(view, "Dimension", "Diameter", [name], at=(0, 0), text="⌀%.2w")
        _recompute(document)
        made = dimensions(document)
        assert len(made) == count
        set_tolerance(made if all_live else made[::3], "H7")
        for dimension in [] if all_live else made[1::3]:
            dimension.FormatSpec = "⌀%.2w H8"
        set_general_tolerance(pages(document), "mK")
    return document


def _drills(growth_mm: float) -> Part.Shape:
    places = (FreeCAD.Vector(10 + 20 * (index % 10), 10 + 20 * (index // 10), 0) for index in range(HOLES))
    return Part.makeCompound(
        [Part.makeCylinder(2 + (index / 10 + growth_mm) / 2, 10, at) for index, at in enumerate(places)]
    )


def _recompute(document: Document) -> None:
    document.recompute()
    waiting.finish_projection()


def _open_and_check(document: Document, folder: Path) -> tuple[float, float]:
    path = str(folder / f"{document.Name}.FCStd")
    document.saveAs(path)
    opening, checking = [], []
    with updates.paused():
        for _ in range(3):
            FreeCAD.closeDocument(document.Name)
            start = time.process_time()
            document = FreeCAD.openDocument(path)
            waiting.finish_projection()
            opening.append(time.process_time() - start)
            reports = []
            _forget_results()
            checking += best_seconds(lambda: reports.append(check_drawing(document)), rounds=1)  # noqa: B023
            assert all(each.limits and each.feature == "hole" for each in reports[0].dimensions)
    FreeCAD.closeDocument(document.Name)
    return min(opening), min(checking)


def _growth() -> Ratio:
    """The small drawing is checked ten times a round, so that both jobs last as long and meet the same noise."""

    def check(document: Document, times: int) -> None:
        for _ in range(times):
            _forget_results()
            check_drawing(document)

    small, large = _build(500, 1), _build(5000, 1)
    with updates.paused():
        ten_small, one_large = best_seconds(lambda: check(small, 10), lambda: check(large, 1))
    for document in (small, large):
        FreeCAD.closeDocument(document.Name)
    return Ratio(
        "check of 5,000 / of 500", 10 * one_large / ten_small, 12, f"{one_large:.3f} s, {ten_small / 10:.3f} s"
    )


def _forget_results() -> None:
    """A check that is timed must not profit from the one before."""
    for name, module in list(sys.modules.items()):
        for function in list(vars(module).values()) if name.startswith("freecad_iso286") else ():
            if hasattr(function, "cache_clear") and function.cache_info().maxsize:
                function.cache_clear()


def _keeping_current() -> list[Ratio]:
    """The time spent in the observer, against the rest of the same recomputes; two separate runs differ by more."""
    document = _build(500, 3, all_live=True)
    updates.update(document)
    drills = [obj for obj in of_type(document, "Part::Feature") if obj.Name.startswith("Drills")]
    growths = itertools.count(1)
    ratios = []
    for name, resized in (("one plate resized", drills[:1]), ("every size changed", drills)):
        timed = _TimedObserver()
        start = time.process_time()
        for growth in itertools.islice(growths, 3):
            for number, obj in enumerate(drills):
                obj.Shape = _drills(number / 1000 + (growth if obj in resized else 0))
            _recompute(document)
        rest = time.process_time() - start - timed.stop()
        assert dimensions(document)[0].FormatSpecOverTolerance == f"+{dimensions(document)[0].OverTolerance.Value:.3f}"
        detail = f"{timed.seconds / 3:.3f} s, {rest / 3:.2f} s"
        ratios.append(Ratio(f"500 callouts / recompute, {name}", timed.seconds / rest, 0.05, detail))
    FreeCAD.closeDocument(document.Name)
    return ratios


class _TimedObserver:
    """Stands in for the addon's observer, and times its calls."""

    def __init__(self) -> None:
        self.seconds, self._depth = 0.0, 0
        FreeCAD.removeDocumentObserver(watch.OBSERVER)
        for name in dir(watch.OBSERVER):
            if name.startswith("slot"):
                setattr(self, name, lambda *arguments, name=name: self._call(name, arguments))
        FreeCAD.addDocumentObserver(self)

    def stop(self) -> float:
        FreeCAD.removeDocumentObserver(self)
        FreeCAD.addDocumentObserver(watch.OBSERVER)
        return self.seconds

    def _call(self, name: str, arguments: tuple[object, ...]) -> None:
        self._depth += 1
        start = time.thread_time()
        getattr(watch.OBSERVER, name)(*arguments)
        self._depth -= 1
        if not self._depth:
            self.seconds += time.thread_time() - start
