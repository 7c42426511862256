"""Builds parts and assemblies whose features and mates are known by construction. Runs inside FreeCAD."""

from collections import Counter

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.assembly.check import check_assembly
from freecad_iso286.document.tolerances.linking import set_face_tolerance


def rod(size, length, at=(0, 0, 0), direction=(0, 0, 1)):
    return Part.makeCylinder(size / 2, length, Vector(at), Vector(direction))


def tube(outside, inside, length, at=(0, 0, 0)):
    return rod(outside, length, at).cut(rod(inside, length, at))


def box(x, y, z):
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def part(document, name, shape):
    made = document.addObject("Part::Feature", name)
    made.Shape = shape
    return made


def link(holder, target, at=(0, 0, 0), name="Link"):
    """`holder` is a document or a container, and `at` a point or a placement."""
    made = (holder.newObject if hasattr(holder, "newObject") else holder.addObject)("App::Link", name)
    made.LinkedObject = target
    made.Placement = at if isinstance(at, Placement) else Placement(Vector(at), Rotation())
    return made


def anywhere(chance):
    turn = Rotation(Vector(*(chance.gauss(0, 1) for _ in range(3))), chance.uniform(0, 360))
    return Placement(Vector(*(chance.uniform(-500, 500) for _ in range(3))), turn)


def round_faces(obj, size, near=None):
    """The faces of this diameter, as a selection gives them; with `near`, only the one nearest to that point."""
    found = {
        f"Face{number}": face
        for number, face in enumerate(obj.Shape.Faces, 1)
        if isinstance(face.Surface, Part.Cylinder) and abs(2 * face.Surface.Radius - size) < 1e-6
    }
    names = [min(found, key=lambda name: found[name].CenterOfMass.distanceToPoint(Vector(near)))] if near else found
    return [(obj, name) for name in names]


def flat_faces(obj, axis, *levels):
    """The faces that lie at these values of `X`, `Y` or `Z`."""
    return [
        (obj, f"Face{number}")
        for number, face in enumerate(obj.Shape.Faces, 1)
        if getattr(face.BoundBox, axis + "Length") < 1e-6
        and any(abs(getattr(face.BoundBox, axis + "Min") - level) < 1e-6 for level in levels)
    ]


def tolerance(obj, size, text, near=None):
    return set_face_tolerance(round_faces(obj, size, near), text)[0]


def step_of(body, kind, name, **values):
    """A PartDesign primitive such as `SubtractiveCylinder`. `at` places it."""
    made = body.newObject(f"PartDesign::{kind}", name)
    made.Placement = Placement(Vector(values.pop("at", (0, 0, 0))), Rotation())
    made.Refine = True
    for key, value in values.items():
        setattr(made, key, value)
    body.Document.recompute()
    return made


def pin_in_bush(document, hole=25, shaft=25):
    """They are engaged over 20 mm."""
    return part(document, "Bush", tube(60, hole, 20)), part(document, "Pin", rod(shaft, 50, (0, 0, -10)))


def sizes(document):
    document.recompute()
    return Counter(mate.verdict.hole.size_mm for mate in check_assembly(document).mates)


def codes(document):
    return sorted(finding.code for finding in check_assembly(document).findings)


def only_mate(document):
    (mate,) = check_assembly(document).mates
    return mate


def in_own_files(folder, bush_too=None):
    """A saved assembly of a ⌀25 pin in a bush, each in its own file. `bush_too` adds to the bush's file."""
    assembly, bushes, pins = (FreeCAD.newDocument(name) for name in ("Machine", "BushFile", "PinFile"))
    bush, pin = part(bushes, "Bush", tube(60, 25, 20)), part(pins, "Pin", rod(25, 50, (0, 0, -10)))
    if bush_too:
        bush_too(bush)
    for document in (bushes, pins, assembly):
        document.recompute()
        document.saveAs(str(folder / f"{document.Name}.FCStd"))
    link(assembly, bush, name="BushLink"), link(assembly, pin, name="PinLink")
    assembly.recompute()
    assembly.save()
    FreeCAD.setActiveDocument(assembly.Name)
    return assembly


def hidden(*objects):
    for obj in objects:
        obj.Visibility = False
    return objects
