"""Reading cylinders and planes, against what the solid itself says about where its material is."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.model.features import Geometry
from freecad_iso286.document.model.parts import Library
from freecad_iso286.document.model.surfaces import square_to
from tests.assemblies import box, part, rod, tube


def revolved(sense):
    corners = [(5, 0), (10, 0), (10, 20), (20, 20), (20, 23), (5, 23), (5, 0)][::sense]
    outline = Part.Face(Part.makePolygon([Vector(x, 0, z) for x, z in corners]))
    return outline.revolve(Vector(), Vector(0, 0, sense))


def extruded(sense):
    circles = [Part.Wire(Part.makeCircle(radius, Vector(), Vector(0, 0, sense))) for radius in (20, 5)]
    return Part.makeFace(circles, "Part::FaceMakerBullseye").extrude(Vector(0, 0, -10))


def reflected(shape):
    return shape.transformed(FreeCAD.Matrix(-1, 0, 0, 3, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1), True)


def placed_within(shape):
    shape.Placement = Placement(Vector(1, 2, 3), Rotation(Vector(1, 2, 3), 50))
    return Part.makeCompound([shape])


@pytest.mark.parametrize(
    "changed", [Part.Shape, reflected, placed_within, lambda s: s.mirror(Vector(), Vector(1, 1, 1))]
)
@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("made", [revolved, extruded])
def test_sides_and_normals_however_a_solid_was_made(document, made, sense, changed):
    geometry = Library().geometry(part(document, "Bush", changed(made(sense))))
    solid = geometry.shape.Solids[0]
    assert geometry.is_turned and [each.size for each in geometry.cylinders if each.side == "hole"] == [10]
    for each in geometry.cylinders:
        outside = each.centre + square_to(each.direction)[0] * (each.size / 2 + 0.1)
        assert solid.isInside(outside, 1e-6, False) == (each.side == "hole")
    for each in geometry.planes:
        face = geometry.shape.Faces[each.faces[0] - 1]
        assert each.direction.distanceToPoint(face.normalAt(0, 0)) < 1e-9


@pytest.mark.parametrize(
    "shape",
    [
        lambda: rod(20, 50).cut(box((8, 12), (-3, 3), (10, 30))),
        lambda: rod(20, 50).fuse(rod(10, 10, (0.01, 0, 50))),
        lambda: rod(20, 50).cut(rod(4, 30, (-15, 0, 25), (1, 0, 0))),
        lambda: rod(20, 50).toNurbs(),
        lambda: Part.makeCompound([tube(20, 10, 5), tube(40, 30, 5)]),
        lambda: box((0, 1), (0, 1), (0, 1)),
    ],
)
def test_what_is_more_than_turned(shape):
    assert not Geometry(shape()).is_turned


def test_parts_that_are_read_together_are_read_as_one_by_one(document):
    halves = Part.makeCylinder(5, 9, Vector(), Vector(0, 0, 1), 180)
    shapes = [
        halves.fuse(halves.mirror(Vector(), Vector(0, 1, 0))),
        box((0, 1), (0, 1), (0, 1)),
        Part.Shape(),
        Part.makeCompound([tube(20, 10, 5), rod(1.5875, 5).toNurbs()]),
    ]
    parts = [part(document, "Part", each) for n in range(9) for each in (*shapes, tube(30 + n, 10, 5))]
    together = Library().read(parts, lambda _: None)
    assert [each.cylinders for each in together] == [Library().geometry(each).cylinders for each in parts]
    assert [(each.size, each.span) for each in together[0].cylinders] == [(10, pytest.approx(360))]
