import FreeCAD
import Part
import pytest

from freecad_iso286.document.pages import drafting
from freecad_iso286.document.pages.view_geometry import view_edges
from freecad_iso286.document.tolerances.editing import set_tolerance
from freecad_iso286.document.tolerances.effective import Reader
from freecad_iso286.document.tolerances.general import set_general_tolerance
from freecad_iso286.document.tolerances.pairs import fit_of_dimensions
from freecad_iso286.document.tolerances.size_kinds import set_size_kind
from freecad_iso286.engine import ToleranceError
from tests.drawings import Wedge, recompute, type_by_hand


def figures(dimension):
    found = Reader().effective(dimension)
    return found.source, found.tolerance_class, found.upper, found.lower


NONE = ("none", None, None, None)
GENERAL = ("general", None, 0.2, -0.2)
H7 = ("class", "H7", 0.021, 0)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({}, GENERAL),
        ({"numbers": (0.05, -0.05)}, ("explicit", None, 0.05, -0.05)),
        ({"numbers": (0, -0.1)}, ("explicit", None, 0, -0.1)),
        ({"literal": ("+0,2", "-0")}, ("explicit", None, 0.2, 0)),
        ({"literal": ("", "")}, GENERAL),
        ({"literal": ("see", "note")}, NONE),
        ({"literal": ("-0.1", "+0.1")}, ("explicit", None, None, None)),
        ({"text": "⌀%.2fH7"}, H7),
        ({"text": "⌀25 H7"}, H7),
        ({"text": "⌀26 H7"}, NONE),
        ({"text": "⌀25.1/24.9"}, ("explicit", None, 0.1, -0.1)),
        ({"text": "⌀%.2f H7", "numbers": (0.021, 0), "number_format": "(%+.3f)"}, H7),
        ({"text": "⌀%.2f H7", "numbers": (0.5, 0)}, ("class", "H7", None, None)),
        ({"text": "⌀%.2f M6"}, NONE),
        ({"text": "⌀%.2f M6", "numbers": (-0.004, -0.017)}, ("class", "M6", -0.004, -0.017)),
        ({"text": "⌀%.2w (6x M6)"}, GENERAL),
        ({"text": "(⌀%.2f)"}, NONE),
        ({"text": "M%.0f"}, NONE),
        ({"text": "M6 threading"}, NONE),
    ],
)
def test_typed_tolerances(bush, typed, expected):
    set_general_tolerance([bush.page], "m")
    type_by_hand(bush.bore, **typed)
    assert figures(bush.bore) == expected


def test_the_right_general_table(bush):
    set_general_tolerance([bush.page], "m")
    assert figures(Wedge(bush).angle)[2] == pytest.approx(20 / 60)
    bush.length.FormatSpec = "%.2w×45°"
    assert figures(bush.length)[2] == 1
    for kind, upper in (("linear", 0.2), ("reference", None), (None, 1)):
        set_size_kind([bush.length], kind)
        assert figures(bush.length)[2] == upper
    bush.rim.TheoreticalExact = True
    assert figures(bush.rim) == NONE


def test_an_external_radius_is_a_broken_edge(bush):
    set_general_tolerance([bush.page], "m")
    block = Part.makeBox(40, 40, 10)
    part = bush.document.addObject("Part::Feature", "Block")
    part.Shape = block.makeFillet(4, [block.Edges[0]]).cut(Part.makeCylinder(5, 10, FreeCAD.Vector(40, 40, 0)))
    view = drafting.add_view(bush.page, [part], "Top", (0, 0, 1), (1, 0, 0), at=(60, 60))
    recompute(bush.document)
    arcs = {round(edge.Curve.Radius): name for name, edge in view_edges(view).items() if hasattr(edge.Curve, "Radius")}
    radii = [drafting.add_dimension(view, "R", "Radius", [arcs[radius]], at=(0, 0)) for radius in (4, 5)]
    recompute(bush.document)
    assert [figures(radius)[2] for radius in radii] == [0.5, 0.1]


def test_older_note_by_feature(bush):
    set_general_tolerance([bush.page], "H13, h13, ±IT13/2")
    assert [figures(each)[2:] for each in (bush.bore, bush.rim)] == [(0.33, 0), (0, -0.46)]


def test_an_unmeasurable_dimension_has_no_figures(bush):
    set_tolerance([bush.bore], "H7")
    bush.bore.References2D = [(bush.end, "Edge99")]
    recompute(bush.document)
    assert (Reader().effective(bush.bore).value, figures(bush.bore)) == (None, NONE)


def test_fit_of_two_dimensions_in_either_order(bush):
    set_tolerance([bush.bore], "H7")
    with pytest.raises(ToleranceError, match="Rim is not a length with two limits"):
        fit_of_dimensions(bush.bore, bush.rim)
    set_tolerance([bush.rim], "0/-0.1")
    found, _ = fit_of_dimensions(bush.rim, bush.bore)
    assert (found.min_clearance_um, found.max_clearance_um) == (-35000, -34879)
    set_tolerance([bush.rim], "H7")
    with pytest.raises(ToleranceError, match="Both dimensions are holes"):
        fit_of_dimensions(bush.bore, bush.rim)
