"""Which solids an assembly holds, however they are linked, copied or imported."""

import random
from collections import Counter

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.assembly.check import check_assembly
from freecad_iso286.document.files.changed_copy import saving_copy
from freecad_iso286.document.files.step import open_step
from freecad_iso286.engine import ToleranceError
from tests.assemblies import (
    anywhere,
    box,
    codes,
    hidden,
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
from tests.drawings import VERSION, close_all, open_file, real_file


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


def test_a_mirror_of_a_missing_file_is_not_trusted(tmp_path):
    assembly = in_own_files(tmp_path)
    mirror = assembly.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = *hidden(assembly.PinLink), Vector(1, 0, 0)
    assert sizes(assembly) == {25: 1} and codes(assembly) == ["mate-untoleranced"]
    assembly.save()
    close_all()
    (tmp_path / "PinFile.FCStd").unlink()
    assert "linked-file-missing" in codes(open_file(tmp_path / "Machine.FCStd"))
