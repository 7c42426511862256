import gc
import math
import random
import sys
from collections import Counter

import FreeCAD
import numpy
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.assembly.check import check_assembly
from freecad_iso286.document.assembly.neighbours import near_pairs
from freecad_iso286.document.files.changed_copy import saving_copy
from freecad_iso286.document.files.step import open_step
from freecad_iso286.document.host import preferences
from freecad_iso286.document.tolerances.linking import set_face_tolerance
from freecad_iso286.engine import ToleranceError
from tests.assemblies import (
    anywhere,
    box,
    codes,
    flat_faces,
    in_own_files,
    link,
    only_mate,
    part,
    pin_in_bush,
    rod,
    sizes,
    step_of,
    tolerance,
    tube,
)
from tests.drawings import VERSION, close_all, open_file, real_file, saved_state


def hidden(*objects):
    for obj in objects:
        obj.Visibility = False
    return objects


def test_pin_in_bush(document):
    pin_in_bush(document)
    document.recompute()
    before = saved_state(document)
    verdict = only_mate(document).verdict
    assert (verdict.hole.part, verdict.shaft.part, verdict.hole.size_mm, verdict.engaged_mm) == ("Bush", "Pin", 25, 20)
    assert saved_state(document) == before


def test_one_part_or_none(document):
    assert check_assembly(document)[:4] == ([], [], [], [])
    part(document, "Bush", tube(60, 25, 20))
    assert check_assembly(document)[:4] == ([], [], [], [])


@pytest.mark.parametrize("seed", range(3))
def test_random_placements_with_decoys(document, seed):
    chance, expected = random.Random(seed), Counter()
    parts = {
        size: hidden(part(document, "Bush", tube(3 * size, size, 20)), part(document, "Pin", rod(size, 30)))
        for size in (4, 12.7, 40)
    }
    for _ in range(60):
        size, at, slide = chance.choice(list(parts)), anywhere(chance), chance.uniform(-25, 15)
        case = chance.choice(["mate", "turned round", "beside", "askew", "end to end", "other size"])
        relative = {
            "turned round": Placement(Vector(0, 0, slide + 30), Rotation(Vector(1, 0, 0), 180)),
            "beside": Placement(Vector(0.2, 0, slide), Rotation()),
            "askew": Placement(Vector(), Rotation(Vector(1, 0, 0), 0.5)),
            "end to end": Placement(Vector(0, 0, 20), Rotation()),
        }.get(case, Placement(Vector(0, 0, slide), Rotation(Vector(0, 0, 1), chance.uniform(0, 360))))
        pin_size = {4: 40, 12.7: 4, 40: 12.7}[size] if case == "other size" else size
        link(document, parts[size][0], at), link(document, parts[pin_size][1], at.multiply(relative))
        if case in ("mate", "turned round"):
            expected[size, round(min(20, slide + 30) - max(0, slide), 3)] += 1
    document.recompute()
    report = check_assembly(document)
    assert Counter((mate.verdict.hole.size_mm, mate.verdict.engaged_mm) for mate in report.mates) == expected
    assert not report.gaps


def test_the_index_misses_no_pair():
    chance = numpy.random.default_rng(5)
    directions = numpy.array([(0, 0, 1), (0, 0, -1), (0.6, 0.8, 0), (0.6, -0.8, 0)])[chance.integers(4, size=400)]
    directions = directions + chance.normal(0, 3e-4, (400, 3))
    directions /= numpy.linalg.norm(directions, axis=1)[:, None]
    starts = chance.integers(2, size=(400, 3)) * 10 + directions * chance.uniform(-30, 30, (400, 1))
    ends = starts + directions * chance.uniform(1, 20, (400, 1))
    is_hole = chance.random(400) < 0.5
    holes, shafts = near_pairs(directions, numpy.stack([starts, ends], axis=1), is_hole, 2e-3, 0.05)
    lines = [Part.makeLine(tuple(start), tuple(end)) for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]
    parallel = numpy.abs(directions @ directions.T) > math.cos(2e-3)
    expected = {
        (hole, shaft)
        for hole, shaft in zip(*numpy.nonzero(parallel & is_hole[:, None] & ~is_hole), strict=True)
        if lines[hole].distToShape(lines[shaft])[0] < 0.05
    }
    found = set(zip(holes, shafts, strict=True))
    assert len(expected) > 100
    assert expected <= found
    assert len(found) == len(holes) < 1.5 * len(expected)


@pytest.mark.parametrize("elements", [True, False])
def test_link_array(document, elements):
    plate = part(
        document, "Plate", box((-10, 90), (-10, 10), (0, 10)).cut([rod(8, 10, (x, 0, 0)) for x in (0, 20, 40)])
    )
    plate.Placement.Base = Vector(0, 100, 0)
    array = link(document, *hidden(part(document, "Pin", rod(8, 30))), (0, 100, 0))
    array.ShowElement, array.ElementCount = False, 4
    array.PlacementList = [Placement(Vector(20 * index, 0, 0), Rotation()) for index in range(4)]
    if elements:
        array.ShowElement = True
    assert sizes(document) == {8: 3}
    assert len({mate.shaft.label for mate in check_assembly(document).mates}) == 3
    array.Scale = 2
    part(document, "Ring", tube(30, 16, 5, (120, 100, 0)))
    assert sizes(document) == {16: 1}


@pytest.mark.parametrize("use_link", [True, False])
def test_draft_array(document, use_link):
    import Draft

    part(document, "Plate", box((-10, 90), (-10, 10), (0, 10)).cut([rod(8, 10, (x, 0, 0)) for x in (0, 20, 40)]))
    Draft.make_ortho_array(part(document, "Pin", rod(8, 30)), Vector(20, 0, 0), n_x=3, n_y=1, n_z=1, use_link=use_link)
    assert sizes(document) == {8: 3}


def test_nested_containers_folders_and_links_to_links(document):
    chance = random.Random(1)
    inner, outer = (document.addObject("App::Part", name) for name in ("Inner", "Outer"))
    bush, pin = pin_in_bush(document)
    folder = inner.newObject("App::DocumentObjectGroup", "Folder")
    inner.addObjects([bush, pin])
    folder.addObject(pin)
    inner.Placement, outer.Placement = anywhere(chance), anywhere(chance)
    first = link(outer, *hidden(inner), anywhere(chance))
    second = link(outer, first, anywhere(chance))
    ring = part(document, "Ring", tube(90, 60, 5))
    ring.Placement = outer.Placement.multiply(second.Placement)
    assert sizes(document) == {25: 2, 60: 1}


def test_link_group(document):
    group = document.addObject("App::LinkGroup", "Group")
    group.ElementList = [part(document, "Pin", rod(25, 50))]
    group.Placement.Base = Vector(100, 0, 0)
    part(document, "Here", tube(60, 25, 20)), part(document, "There", tube(60, 25, 20, (100, 0, 0)))
    document.recompute()
    assert only_mate(document).verdict.hole.part == "There"


def test_mirrored_and_scaled(document):
    pin = part(document, "Pin", rod(10, 30, (40, 0, 0)))
    mirror = document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = pin, Vector(1, 0, 0)
    link(document, pin, (0, 50, 0)).ScaleVector = Vector(-1, 1, 1)
    link(document, pin, (0, 100, 0)).Scale = 2
    holes = [rod(10, 10, at) for at in ((40, 0, 0), (-40, 0, 0), (-40, 50, 0))] + [rod(20, 10, (80, 100, 0))]
    part(document, "Plate", box((-100, 100), (-20, 120), (0, 10)).cut(holes))
    pin.Visibility = True
    assert sizes(document) == {10: 3, 20: 1}
    tolerance(pin, 10, "h6")
    assert [m.verdict.shaft.limits for m in check_assembly(document).mates if m.verdict.hole.size_mm == 20] == [None]


def test_compounds(document):
    both = part(document, "Both", Part.makeCompound([tube(60, 25, 20), rod(25, 50).translated(Vector(0, 0, 5))]))
    mate = only_mate(document)
    assert mate.verdict.engaged_mm == 15
    assert both.Shape.Faces[mate.shaft.faces[0] - 1].BoundBox.ZLength == pytest.approx(50)
    document.removeObject("Both")
    compound = document.addObject("Part::Compound", "Compound")
    compound.Links = pin_in_bush(document)
    compound.Placement.Base = Vector(200, 0, 0)
    part(document, "Ring", tube(90, 60, 5, (200, 0, 0)))
    assert sizes(document) == {25: 1, 60: 1}


def test_operands_earlier_features_and_hidden_originals_do_not_count(bush):
    document = bush.document
    body = document.addObject("PartDesign::Body", "Body")
    step_of(body, "AdditiveCylinder", "First", Radius=12.5, Height=40)
    step_of(body, "AdditiveCylinder", "Head", Radius=20, Height=5, at=(0, 0, 40))
    bush.drill.Visibility = True
    assert sizes(document) == {25: 1}
    link(document, *hidden(body), (100, 0, 0))
    assert sizes(document) == {}


def test_hiding_a_member_of_an_assembly_does_not_hide_its_mates(document):
    assembly = document.addObject("App::Part", "Assembly")
    bush, pin = pin_in_bush(document)
    assembly.addObjects([bush, *hidden(pin)])
    part(document, "Ring", tube(90, 60, 5))
    hidden(part(document, "Scrap", rod(25, 10)))
    assert sizes(document) == {25: 1, 60: 1}
    assert [each.object for each in check_assembly(document).findings if each.code == "part-hidden"] == ["Scrap"]


def test_originals_beside_an_assembly_are_its_stock(document):
    assembly = document.addObject("App::Part", "Assembly")
    assembly.Type = "Assembly"
    for each in pin_in_bush(document):
        link(assembly, each, (100, 0, 0))
    assert sizes(document) == {25: 1}


def test_split_and_spline_faces_count_once(document):
    halves = [Part.makeCylinder(12.5, 25, Vector(0, 0, z), Vector(0, 0, 1), 180) for z in (0, 25)]
    pieces = halves + [half.rotated(Vector(), Vector(0, 0, 1), 180) for half in halves]
    part(document, "Pin", pieces[0].fuse(pieces[1:]))
    part(document, "Bush", tube(60, 25, 20, (0, 0, 15)).toNurbs()).Placement = Placement()
    mate = only_mate(document)
    assert (mate.verdict.hole.size_mm, mate.verdict.engaged_mm, len(mate.shaft.faces)) == (25, 20, 4)


def test_lands_make_one_mate_and_two_seats_make_two(document):
    part(document, "Liner", tube(60, 40, 50))
    part(document, "Piston", rod(40, 30).cut(tube(40, 36, 4, (0, 0, 10))))
    report = check_assembly(document)
    assert ([mate.verdict.engaged_mm for mate in report.mates], report.gaps) == ([26], [])
    at = (200, 0, 0)
    part(document, "Housing", tube(60, 20, 50, at).cut(rod(50, 30, (200, 0, 10))))
    part(document, "Shaft", rod(20, 50, at).fuse(rod(30, 10, (200, 0, 20))))
    assert sizes(document) == {40: 1, 20: 2}


def test_fillets_do_not_count_but_bearing_shells_do(document):
    block = box((0, 40), (0, 40), (0, 30))
    block = block.makeFillet(5, [edge for edge in block.Edges if edge.BoundBox.ZLength > 29])
    part(document, "Block", block), part(document, "Pocket", box((-10, 50), (-10, 50), (0, 30)).cut(block))
    part(document, "Cap", box((180, 220), (0, 20), (0, 10)).cut(rod(20, 10, (200, 0, 0))))
    part(document, "Journal", rod(20, 30, (200, 0, 0)))
    assert [mate.verdict.hole.part for mate in check_assembly(document).mates] == ["Cap"]


@pytest.mark.parametrize(
    ("hole", "shaft", "kind", "severities"),
    [
        (20.05, 19.98, "fit", []),
        (20, 20.04, "fit", ["warning"]),
        (20, 20.5, "fit", ["error"]),
        (6.6, 6, "gap", []),
        (5, 6, "thread", []),
        (20, 25, "overlap", ["warning"]),
    ],
)
def test_unequal_sizes(document, hole, shaft, kind, severities):
    pin_in_bush(document, hole, shaft)
    report = check_assembly(document)
    assert [mate.verdict.kind for mate in (report.mates if kind == "fit" else report.gaps)] == [kind]
    assert len(report.mates + report.gaps) == 1
    assert [each.severity for each in report.findings if each.code == "shaft-larger-than-hole"] == severities


def test_a_thin_bush_leaves_no_gap(document):
    part(document, "Housing", tube(60, 23, 20)), part(document, "Bush", tube(23, 20, 20))
    part(document, "Shaft", rod(20, 20))
    assert (sizes(document), check_assembly(document).gaps) == ({23: 1, 20: 1}, [])


def test_settings(document):
    _, pin = pin_in_bush(document, 25.3)
    pin.Placement.Base = Vector(0.1, 0, 0)
    assert sizes(document) == {}
    preferences.group().SetFloat("MateSizeTolerance", 0.5)
    preferences.group().SetFloat("MateAxisOffset", 0.2)
    assert sizes(document) == {25.3: 1}


def test_key_with_round_ends(document):
    key = box((-4, 4), (8.5, 15.5), (10, 30)).fuse([rod(8, 7, (0, 8.5, z), (0, 1, 0)) for z in (10, 30)])
    key = key.removeSplitter()
    hub = tube(60, 25, 40).cut(box((-4, 4), (0, 15.8), (0, 40)))
    at = anywhere(random.Random(2))
    for name, shape in (("Key", key), ("Shaft", rod(25, 60).cut(key)), ("Hub", hub)):
        link(document, *hidden(part(document, name, shape)), at)
    document.recompute()
    found = {(m.verdict.hole.part, m.verdict.size_text, m.verdict.engaged_mm) for m in check_assembly(document).mates}
    assert found == {("Hub", "⌀25", 40), ("Hub", "8", 20), ("Shaft", "8", 20)}


def test_a_plate_in_a_channel_counts_only_with_a_tolerance(document):
    channel = part(document, "Channel", box((-10, 60), (0, 100), (-10, 10)).cut(box((0, 50), (0, 100), (0, 10))))
    for z in (0, 5, 10):
        part(document, "Plate", box((0, 50), (0, 80), (z, z + 5)))
    assert sizes(document) == {}
    set_face_tolerance(flat_faces(channel, "X", 0, 50), "H9")
    assert sizes(document) == {50: 2}


def test_links_to_other_files_and_a_missing_one(tmp_path):
    path = in_own_files(tmp_path, lambda bush: tolerance(bush, 25, "H7")).FileName
    close_all()
    assembly = open_file(path)
    assert only_mate(assembly).verdict.hole.limits.upper_um == 21
    assert FreeCAD.ActiveDocument == assembly
    close_all()
    (tmp_path / "PinFile.FCStd").unlink()
    (finding,) = check_assembly(open_file(path)).findings
    assert finding[:3] == ("linked-file-missing", "error", "PinLink")
    assert "PinFile.FCStd" in finding.message


def test_a_copy_keeps_its_links_to_other_files(tmp_path):
    assembly = in_own_files(tmp_path)
    with saving_copy(assembly, tmp_path / "Copy.FCStd"):
        assembly.PinLink.Label = "Renamed"
    close_all()
    assert only_mate(open_file(tmp_path / "Copy.FCStd")).shaft.label == "Renamed"


def test_progress_and_cancel(document):
    pin_in_bush(document)
    shares = []
    check_assembly(document, shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    with pytest.raises(ZeroDivisionError):
        check_assembly(document, lambda share: 1 / (share < 0.5))


def test_step(document, tmp_path):
    import Import

    assembly, chance = document.addObject("App::Part", "Assembly"), random.Random(4)
    originals = pin_in_bush(document)
    for at in (anywhere(chance) for _ in range(3)):
        for each in originals:
            link(assembly, each, at)
    document.recompute()
    path = tmp_path / "fits.step"
    Import.export([assembly], str(path))
    assert sizes(open_step(str(path))) == {25: 3}
    whole = path.read_bytes()
    hollow = whole[: whole.index(b"DATA;")] + b"DATA;\nENDSEC;\nEND-ISO-10303-21;\n"
    for content in (b"", b"text", whole[: len(whole) // 2], whole[:3000] + whole[6000:], hollow):
        path.write_bytes(content)
        with pytest.raises(ToleranceError, match="damaged"):
            open_step(str(path))


@pytest.mark.parametrize(("name", "expected"), [("asm_V4", {90: 4, 20: 4}), ("crank_and_slider_assembly", {8: 2})])
def test_real_assemblies(name, expected, tmp_path):
    if VERSION < (1, 0) and name.startswith("crank"):
        pytest.skip("FreeCAD 0.20 has no Assembly workbench")
    document = open_file(real_file(name + ".FCStd", tmp_path))
    report = check_assembly(document)
    assert Counter(mate.verdict.hole.size_mm for mate in report.mates) == expected
    assert not {"linked-file-missing", "shaft-larger-than-hole"} & set(codes(document))
    assert all(finding.severity != "error" for finding in report.findings)


def test_a2plus_parts_without_their_addon(tmp_path):
    document = open_file(real_file("marking-guage-assembly.FCStd", tmp_path))
    assert check_assembly(document)[:4] == ([], [], [], [])
    # As saved, the ⌀0.48 in flexure lies on the axis of the shaft's ⌀0.5 in bore, but clear of its end.
    (flexure,) = document.getObjectsByLabel("marking-gauge-01_flexure_001")
    flexure.Placement = Placement(Vector(0, 0, 100), Rotation()) * flexure.Placement
    (gap,) = check_assembly(document).gaps
    assert (gap.verdict.hole.size_mm, gap.verdict.shaft.size_mm, gap.verdict.engaged_mm) == (12.7, 12.192, 25.4)


@pytest.mark.parametrize("sewn", [Part.makeShell, lambda faces: Part.Solid(Part.makeShell(faces))])
def test_parts_that_an_addon_has_rebuilt_from_faces(document, sewn):
    """A2plus imports a part or a subassembly as one shell of all its faces, and hangs constraints on it."""
    bushes, pin = (document.addObject("Part::FeaturePython", name) for name in ("Bushes", "Pin"))
    bushes.Shape = sewn(tube(60, 25, 20).Faces + tube(60, 25, 20, (100, 0, 0)).Faces)
    pin.Shape = sewn(rod(25, 50, (0, 0, -10)).Faces)
    pin.Placement = Placement(Vector(100, 0, 0), Rotation())
    constraint = document.addObject("App::FeaturePython", "axisCoincident")
    constraint.addProperty("App::PropertyLink", "ParentTreeObject")
    constraint.ParentTreeObject = pin
    verdict = only_mate(document).verdict
    assert (verdict.hole.part, verdict.shaft.part, verdict.hole.size_mm, verdict.engaged_mm) == (
        "Bushes",
        "Pin",
        25,
        20,
    )


@pytest.mark.parametrize("kind", ["projection", "facebinder", "section"])
def test_a_part_from_which_lines_or_faces_are_taken_still_counts(document, kind):
    import Draft

    bush, _ = pin_in_bush(document)
    document.recompute()
    if kind == "projection":
        Draft.make_shape2dview(bush)
    elif kind == "facebinder":
        Draft.make_facebinder([(bush, ("Face2",))])
    else:
        section = document.addObject("Part::Section", "Section")
        section.Base, section.Tool = bush, document.addObject("Part::Plane", "Plane")
    assert sizes(document) == {25: 1}


def test_a_square_block_in_a_pocket_is_no_key(document):
    block = part(document, "Block", box((0, 40), (0, 40), (0, 20)))
    part(document, "Tray", box((-10, 50), (-10, 50), (-10, 20)).cut(block.Shape))
    assert sizes(document) == {}


@pytest.mark.parametrize(("turn", "expected"), [(0, {25: 1}), (90, {25: 1}), (180, {})])
def test_halves_mate_only_where_they_face_each_other(document, turn, expected):
    half, at = box((0, 50), (-50, 50), (0, 20)), anywhere(random.Random(turn))
    part(document, "Cap", tube(60, 25, 20).common(half)).Placement = at
    shell = part(document, "Shell", tube(25, 15, 20).common(half))
    shell.Placement = at.multiply(Placement(Vector(), Rotation(Vector(0, 0, 1), turn)))
    assert sizes(document) == expected


def test_a_mirror_of_a_missing_file_is_not_trusted(tmp_path):
    assembly = in_own_files(tmp_path)
    mirror = assembly.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = *hidden(assembly.PinLink), Vector(1, 0, 0)
    assert sizes(assembly) == {25: 1} and codes(assembly) == ["mate-untoleranced"]
    assembly.save()
    close_all()
    (tmp_path / "PinFile.FCStd").unlink()
    assert "linked-file-missing" in codes(open_file(tmp_path / "Machine.FCStd"))


def test_a_plain_part_by_itself_loads_no_more_of_the_assembly_code(document, monkeypatch):
    for name in ("mating", "tolerances", "bought", "intents", "distances", "patterns.drilled"):
        monkeypatch.setitem(sys.modules, f"freecad_iso286.document.assembly.{name}", None)
    part(document, "Bush", tube(30, 20, 10))
    assert check_assembly(document)[:3] == ([], [], [])


def test_items_that_start_level_are_paired_once():
    corners = numpy.array([[(0, 0, 0), (0, 0, 10)]] * 4, dtype=float)
    is_hole = numpy.array([True, False, False, True])
    holes, shafts = near_pairs(numpy.array([(0, 0, 1.0)] * 4), corners, is_hole, 2e-3, 0.05)
    assert sorted(zip(holes.tolist(), shafts.tolist(), strict=True)) == [(0, 1), (0, 2), (3, 1), (3, 2)]


def test_the_garbage_collector_runs_again_after_a_cancelled_check(document):
    def cancel(_):
        raise InterruptedError

    part(document, "Bush", tube(30, 20, 10))
    with pytest.raises(InterruptedError):
        check_assembly(document, cancel)
    assert gc.isenabled()
