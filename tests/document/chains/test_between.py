"""Chains that are found in 3D, and end floats, on stacks whose gaps are known by construction."""

import random

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.assembly.check import check_assembly
from freecad_iso286.document.chains.between import chains_between
from freecad_iso286.document.chains.check import chain_findings, offered_floats
from freecad_iso286.document.chains.editing import add_missing_dimensions
from freecad_iso286.document.chains.refinding import definition_of
from freecad_iso286.document.chains.resolving import evaluate_chain, resolve
from freecad_iso286.document.chains.stored import Definition, Entry, save_chain
from freecad_iso286.document.geometric.setting import set_datum, set_frame
from freecad_iso286.document.tolerances.linking import set_face_tolerance
from freecad_iso286.engine import ToleranceError
from freecad_iso286.engine.chains import Requirement, analyse
from freecad_iso286.report.chains.tables import verdict_text
from tests.assemblies import anywhere, box, flat_faces, link, part, rod, round_faces, tolerance, tube
from tests.rigs import SIDE, Drawing, channel, face, move_all, reopened, ring, two_plates


def gap(found):
    return analyse(resolve(Definition("", found.entries))).worst_case


def only(document, first, second):
    (found,) = chains_between(document, first, second)
    return found


def floats(document):
    document.recompute()
    return offered_floats(document, check_assembly(document))


@pytest.mark.parametrize("seed", range(5))
def test_seeded_stacks_with_decoys(document, seed):
    chance = random.Random(seed)
    lengths = [chance.randint(3, 20) for _ in range(chance.randint(1, 6))]
    lows = [chance.choice((0.02, 0.05, 0.1)) for _ in lengths]
    housing = channel(document, sum(lengths) + 0.5, "+0.2/0")
    for index, (length, low) in enumerate(zip(lengths, lows, strict=True)):
        z = sum(lengths[:index])
        if index % 2:
            last = part(document, f"Block{index}", box((-18, 18), (-15, 15), (z, z + length)).cut(rod(20, 200)))
            set_face_tolerance(flat_faces(last, "Z", z, z + length), f"0/-{low}")
        else:
            last = ring(document, f"Ring{index}", z, length, f"0/-{low}")
    ends = face(last, sum(lengths)), face(housing, sum(lengths) + 0.5)
    # Level with the stack's two ends, within it and beside it.
    set_face_tolerance(flat_faces(part(document, "Core", rod(19, sum(lengths) - 1)), "Z", 0, sum(lengths) - 1), "±1")
    ring(document, "Beside", 0, sum(lengths), "±1").Placement.Base.x = -200
    move_all(document, anywhere(chance))
    expected = pytest.approx((0.5, 0.7 + sum(lows)))
    found = only(document, *ends)
    assert (gap(found), [each.sign for each in found.entries]) == (expected, [-1] * len(lengths) + [1])
    assert gap(only(document, *ends[::-1])) == expected
    assert [each.analysis.worst_case for each in floats(document) if "Core" not in each.parts] == [expected]


def test_parts_that_are_merely_level_do_not_touch(document):
    lower = part(document, "Lower", box((0, 40), (0, 40), (0, 10)).cut(box((10, 40), (10, 40), (0, 10))))
    upper = part(document, "Upper", box((10, 40), (10, 40), (10, 20)))
    with pytest.raises(ToleranceError, match="No parts that touch lead from Lower to Upper"):
        chains_between(document, face(lower, 0), face(upper, 20))
    with pytest.raises(ToleranceError, match="parallel planes"):
        chains_between(document, face(lower, 0), flat_faces(upper, "X", 40)[0])
    upper.Shape = box((-20, 60), (20, 22), (10, 20))
    assert [each.at.part for each in only(document, face(lower, 0), face(upper, 20)).missing] == [lower, upper]


def stepped(document):
    """Its shoulder at z = 30 is dimensioned from the far end: 50 ±0.1 less 20 ±0.05."""
    shaft = part(
        document, "Shaft", box((-20, 20), (-20, 20), (0, 30)).fuse(box((-5, 5), (-5, 5), (30, 50))).removeSplitter()
    )
    drawing = Drawing(shaft, SIDE)
    drawing.distance("Y", (20, 0), (5, 50), "±0.1")
    return shaft, drawing, drawing.distance("Y", (20, 30), (5, 50), "±0.05")


def test_dimensions_in_a_linked_file_and_the_chain_that_follows_them(document, tmp_path):
    parts = FreeCAD.newDocument("ShaftFile")
    shaft, drawing, step = stepped(parts)
    parts.saveAs(str(tmp_path / "shaft.FCStd"))
    document.saveAs(str(tmp_path / "stack.FCStd"))
    placed, spacer = link(document, shaft, name="ShaftLink"), ring(document, "Spacer", 30, 8, "0/-0.1")
    document.recompute()
    found = only(document, (placed, face(shaft, 0)[1]), face(spacer, 38))
    assert (gap(found), [each.sign for each in found.entries]) == (pytest.approx((37.75, 38.15)), [1, -1, 1])
    definition = definition_of(document, found, "Height")
    entries = (*definition.entries, Entry("Paint", "0 +0.01/0"))
    save_chain(document, definition._replace(entries=entries, requirement=Requirement(37.8, 38.2)))
    assert [each.code for each in chain_findings(document)] == ["chain-fails"]

    parts.removeObject(step.Name)
    assert "No dimension gives the 30 mm" in chain_findings(document)[0].message
    drawing.distance("Y", (20, 0), (20, 30), "±0.02")
    parts.save(), document.save()
    path = document.FileName
    FreeCAD.closeDocument(document.Name), FreeCAD.closeDocument(parts.Name)
    document = FreeCAD.openDocument(path)
    assert evaluate_chain(document.Iso286Chain).worst_case == pytest.approx((37.88, 38.03))
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


def test_a_stored_chain_follows_a_resized_an_added_and_a_deleted_part(document, tmp_path):
    housing, lower = channel(document, 30.5, "+0.1/0"), ring(document, "Lower", 0, 10, "0/-0.1")
    upper = ring(document, "Upper", 10, 20, "0/-0.1")
    save_chain(document, definition_of(document, only(document, face(upper, 30), face(housing, 30.5))))
    document = reopened(document, tmp_path / "stack.FCStd")
    chain, lower = document.Iso286Chain, document.Lower
    assert evaluate_chain(chain).worst_case == pytest.approx((0.5, 0.8))
    lower.Shape = tube(40, 20, 9)
    document.recompute()
    assert evaluate_chain(chain).worst_case == pytest.approx((1.5, 1.8))
    ring(document, "Shim", 9, 1, "±0.01")
    assert evaluate_chain(chain).worst_case == pytest.approx((0.49, 0.81))
    document.removeObject("Lower")
    assert evaluate_chain(chain).status == "incomplete"
    FreeCAD.closeDocument(document.Name)


def test_a_missing_distance_is_named_and_added(document):
    housing, spacer = channel(document, 20.5, "+0.1/0"), ring(document, "Spacer", 0, 20)
    Drawing(spacer, SIDE, general="m")
    ends = face(spacer, 20), face(housing, 20.5)
    found = only(document, *ends)
    assert (gap(found), found.entries[0].name) == (None, "Spacer")
    assert found.entries[0].sized.problem.startswith("No dimension gives the 20 mm from Face")
    add_missing_dimensions(document, found)
    assert gap(only(document, *ends)) == pytest.approx((0.3, 0.8))


def test_several_routes_are_all_offered(document):
    base, lid = ring(document, "Base", 0, 5, "±0.01", 200, 10), ring(document, "Lid", 25, 5, "±0.01", 200, 10)
    pillar = ring(document, "Pillar", 0, 20, "±0.1")
    pillar.Visibility = False
    for x in (-60, 60):
        link(document, pillar, (x, 0, 5))
    ring(document, "Lower", 5, 10, "±0.2"), ring(document, "Upper", 15, 10, "±0.2")
    found = chains_between(document, face(base, 0), face(lid, 30))
    assert [gap(each) for each in found] == [pytest.approx((29.88, 30.12)), pytest.approx((29.58, 30.42))]
    assert found[1].text == "Base → Lower → Upper → Lid"
    with pytest.raises(ToleranceError, match="more than once"):
        chains_between(document, face(base, 0), face(pillar, 0))


def test_frames_and_the_float_of_a_fit_are_links(document):
    foot = part(document, "Foot", box((-20, 20), (-10, 10), (0, 50)).cut(rod(20, 20, (0, -10, 30), (0, 1, 0))))
    roller = part(document, "Roller", rod(20, 30, (0, -10, 30), (0, 1, 0)).fuse(rod(40, 10, (0, 20, 30), (0, 1, 0))))
    table = ring(document, "Table", -10, 10, "±0.1", 100, 5)
    tolerance(foot, 20, "H7"), tolerance(roller, 20, "g6")
    set_datum([face(foot, 0)], "A"), set_frame([face(foot, 0)], "flatness 0.02")
    set_frame(round_faces(foot, 20), "position ⌀0.1 A")
    set_datum(round_faces(roller, 20), "A"), set_frame(round_faces(roller, 40), "circular-runout 0.03 A")
    found = only(document, face(table, -10), round_faces(roller, 40)[0])
    reach = 0.1 + 0.05 + 0.01 + (0.021 + 0.020) / 2 + 0.015
    assert gap(found) == pytest.approx((40 - reach, 40 + reach))
    assert "Float of Roller in Foot" in [each.name for each in found.entries]


def test_a_bearing_brings_its_width(document):
    housing = channel(document, 15.2, "+0.1/0")
    bearing = ring(document, "Bearing", 0, 15, None, 52, 25)
    bearing.Label = "6205-2RS"
    found = only(document, face(bearing, 15), face(housing, 15.2))
    assert gap(found) == pytest.approx((0.2, 0.42))
    assert [each.origin for each in resolve(Definition("", found.entries)).links] == ["standard", "face"]
    # From the inner ring, across to the outer one, which alone lies on the shoulder.
    bearing.Shape = Part.makeCompound([tube(32, 25, 15), tube(52, 45, 15)])
    housing.Shape = housing.Shape.cut(rod(40, 10, (0, 0, -10)))
    document.recompute()
    assert gap(only(document, face(bearing, 15), face(housing, 15.2))) == pytest.approx((0.2, 0.42))


def test_bearings_of_several_objects_are_crossed_from_ring_to_ring(document):
    housing = channel(document, 40.3, "+0.1/0")
    housing.Shape = housing.Shape.cut(rod(44, 70, (0, 0, -10)))
    bearing = document.addObject("App::Part", "Bearing")
    bearing.Label, bearing.Visibility = "Bearing 6205", False
    outer = part(document, "Outer", tube(52, 45, 15))
    bearing.addObjects([part(document, "Inner", tube(32, 25, 15)), outer])
    _, upper = link(document, bearing), link(document, bearing, (0, 0, 25))
    ring(document, "Spacer", 15, 10, "0/-0.1", 31, 25)
    document.recompute()
    found = only(document, (upper, "Outer." + face(outer, 15)[1]), face(housing, 40.3))
    assert gap(found) == pytest.approx((0.3, 0.3 + 0.1 + 0.1 + 2 * 0.12))
    (stack,) = floats(document)
    assert gap(stack.found) == pytest.approx(gap(found))


def test_a_stack_that_is_too_long_has_a_negative_gap_but_shims_have_a_height(document):
    housing = channel(document, 10.1, "+0.1/0")
    ring(document, "Spacer", 0, 10, "0/-0.1")
    shim = ring(document, "Shim", 10, 0.6, "0/-0.02")
    shims = [ring(document, "Loose", 100 + z, 0.5, "0/-0.02") for z in (0, 0.5)]
    ends = face(shim, 10.6), face(housing, 10.1)
    height = face(shims[0], 100), face(shims[1], 101)
    move_all(document, anywhere(random.Random(3)))
    document.recompute()
    for found in (only(document, *ends), only(document, *ends[::-1]), *(each.found for each in floats(document))):
        assert gap(found) == pytest.approx((-0.5, -0.28))
    assert len(floats(document)) == 1
    assert gap(only(document, *height)) == pytest.approx((0.96, 1))


@pytest.mark.parametrize("excess", [0.4, 2.5, 7, 10.5, 25])
def test_a_stack_is_too_long_by_any_depth_and_through_the_wall(document, excess):
    housing = channel(document, 30, "+0.1/0")
    ring(document, "Spacer", 0, 29 + excess, "0/-0.1")
    shim = ring(document, "Shim", 29 + excess, 1, "0/-0.02")
    set_face_tolerance(flat_faces(housing, "Z", -10, 0), "±0.1")
    ends, foot = (face(shim, 30 + excess), face(housing, 30)), face(housing, -10)
    move_all(document, anywhere(random.Random(3)))
    document.recompute()
    for found in (only(document, *ends), only(document, *ends[::-1])):
        assert (gap(found), found.route.note) == (pytest.approx((-excess, 0.22 - excess)), "")
        chain = save_chain(document, definition_of(document, found)._replace(requirement=Requirement(0.1)))
        assert evaluate_chain(chain).worst_case == pytest.approx(gap(found))
    height = only(document, foot, ends[0])
    assert (gap(height), height.route.note) == (pytest.approx((39.78 + excess, 40.1 + excess)), "")


def test_a_chain_that_was_stored_with_its_overlap_as_a_gap_now_fails(document):
    housing, spacer = channel(document, 30, "+0.1/0"), ring(document, "Spacer", 0, 33, "0/-0.1")
    found = only(document, face(spacer, 33), face(housing, 30))
    wrong = found._replace(route=found.route._replace(direction=-found.route.direction))
    chain = save_chain(document, definition_of(document, wrong)._replace(requirement=Requirement(0.1)))
    assert evaluate_chain(chain).worst_case == pytest.approx((-3, -2.8))


def test_a_shoulder_that_cuts_the_other_ring_of_a_bearing(document):
    housing = channel(document, 14.5, "+0.1/0")
    housing.Shape = housing.Shape.cut(rod(40, 60, (0, 0, -10)))
    bearing = part(document, "Bearing", Part.makeCompound([tube(32, 25, 15), tube(52, 45, 15)]))
    bearing.Label = "6205"
    document.recompute()
    for end in flat_faces(bearing, "Z", 15):
        assert gap(only(document, end, face(housing, 14.5))) == pytest.approx((-0.5, -0.28))


@pytest.mark.parametrize("bore", [41, 39.95])
def test_faces_that_do_not_face_each_other_say_which_reaches_further(document, bore):
    housing = channel(document, 30, "+0.1/0")
    housing.Shape = housing.Shape.cut(rod(bore, 10, (0, 0, 30)))
    set_face_tolerance(flat_faces(housing, "Z", 0, 30), "+0.1/0")
    set_face_tolerance(flat_faces(housing, "Z", 30, 40), "0/-0.1")
    spacer = ring(document, "Spacer", 0, 35, "0/-0.1")
    for level, first, second in ((30, "Spacer", "Housing"), (40, "Housing", "Spacer")):
        for order in (1, -1):
            found = only(document, *(face(spacer, 35), face(housing, level))[::order])
            analysis = evaluate_chain(save_chain(document, definition_of(document, found)))
            assert analysis.nominal_mm == 5
            assert f"how far {first} reaches beyond {second}" in verdict_text(analysis)


def test_an_end_float_is_negative_where_another_shoulder_has_run_deep_into_its_holder(document):
    housing = channel(document, 30, "+0.1/0")
    stepped = part(document, "Stepped", rod(40, 29).fuse(rod(20, 35)).removeSplitter())
    set_face_tolerance(flat_faces(stepped, "Z", 0, 29), "0/-0.1")
    set_face_tolerance(flat_faces(stepped, "Z", 0, 35), "0/-0.2")
    assert [each.analysis.worst_case for each in floats(document)] == [pytest.approx((-5, -4.7))]
    housing.Shape = housing.Shape.cut(rod(20, 10, (0, 0, 30)))
    assert [each.analysis.nominal_mm for each in floats(document)] == [1]


def test_end_floats_with_no_gap_with_two_and_under_a_cover(document):
    channel(document, 20, "+0.2/+0.1")
    wheel = ring(document, "Wheel", 0, 20, "0/-0.1")
    part(document, "Axle", rod(20, 60, (0, 0, -20)))
    assert [each.analysis.worst_case for each in floats(document)] == [pytest.approx((0.1, 0.3))]
    wheel.Shape = tube(40, 20, 19.6, (0, 0, 0.2))
    document.recompute()
    (offered,) = floats(document)
    assert offered.analysis.worst_case == pytest.approx((0.5, 0.7))
    chain = save_chain(document, definition_of(document, offered.found))
    assert (chain.Label, evaluate_chain(chain).worst_case) == (
        "End float of Wheel in Housing",
        pytest.approx((0.5, 0.7)),
    )

    cup = part(document, "Cup", rod(60, 30).cut(rod(40, 20.3, (0, 0, 9.7))))
    cover, held = ring(document, "Cover", 30, 5, None, 60, 10), ring(document, "Held", 9.7, 20, "0/-0.1")
    set_face_tolerance(flat_faces(cup, "Z", 0, 30), "+0.1/0")
    set_face_tolerance(flat_faces(cup, "Z", 0, 9.7), "0/-0.05")
    for each in (cup, cover, held):
        each.Placement.Base.x = 300
    assert [each.analysis.worst_case for each in floats(document) if "Cup" in each.parts] == [
        pytest.approx((0.3, 0.55))
    ]


def test_screws_and_keys_have_no_end_float(document):
    base, _ = two_plates(document, "5", bolt=None)
    base.Shape = base.Shape.fuse(box((0, 80), (0, 60), (-5, 0))).cut(box((30, 50), (26, 34), (6, 10))).removeSplitter()
    part(document, "Screw", rod(6, 18, (10, 10, 2)).fuse(rod(10, 6, (10, 10, 20))))
    part(document, "Key", box((30.5, 49.5), (26, 34), (6, 9)))
    assert [each.parts for each in floats(document) if "Screw" in each.parts or len(each.parts) == 2] == []


def test_faces_of_a_link_array_in_a_container_and_of_a_mirror(document):
    washer = ring(document, "Disc", 0, 4, "±0.1")
    washer.Visibility = False
    machine = document.addObject("App::Part", "Machine")
    array = link(machine, washer, name="Pack")
    array.ShowElement, array.ElementCount = False, 4
    array.PlacementList = [Placement(Vector(0, 0, 4 * n), Rotation()) for n in range(4)]
    mirror = document.addObject("Part::Mirroring", "Under")
    mirror.Source, mirror.Normal = washer, Vector(0, 0, 1)
    washer.Visibility = False
    document.recompute()
    found = only(document, face(mirror, -4), (machine, f"Pack.2.{face(washer, 4)[1]}"))
    assert (len(found.entries), gap(found)) == (4, pytest.approx((15.6, 16.4)))
