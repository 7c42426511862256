"""Builds parts and drawings whose sizes are known by construction. Runs inside FreeCAD."""

import shutil
from pathlib import Path

import FreeCAD
import pytest

from freecad_iso286.document import drafting, host

REAL_FILES = Path(__file__).resolve().parents[2] / "shared" / "real-files"
VERSION = tuple(int(part) for part in FreeCAD.Version()[:2])


def recompute(document):
    document.recompute()
    host.finish_projection()


class Bush:
    """A tube of ⌀60 × 30 with a ⌀25 bore, drawn end-on and from the side."""

    def __init__(self, document, bore=25, template=None):
        self.document = document
        self.outside = document.addObject("Part::Cylinder", "Outside")
        self.outside.Radius, self.outside.Height = 30, 30
        self.drill = document.addObject("Part::Cylinder", "Drill")
        self.drill.Radius, self.drill.Height = bore / 2, 100
        self.part = document.addObject("Part::Cut", "Bush")
        self.part.Base, self.part.Tool = self.outside, self.drill
        self.page = drafting.add_page(document, "Page", template)
        self.end = drafting.add_view(self.page, [self.part], "End", (0, 0, 1), (1, 0, 0), at=(90, 130))
        self.side = drafting.add_view(self.page, [self.part], "Side", (0, -1, 0), (0, 0, 1), at=(220, 130))
        recompute(document)
        self.bore = drafting.add_diameter(self.end, "Bore", bore, at=(-30, 45))
        self.rim = drafting.add_diameter(self.end, "Rim", 60, at=(45, -35))
        self.length = drafting.add_distance(self.side, "Length", (-15, 30), (15, 30), "DistanceX", at=(0, 42))
        recompute(document)

    def resize(self, bore):
        self.drill.Radius = bore / 2
        recompute(self.document)


def real_file(name, tmp_path):
    """A copy of one of the real files, with the files that it links to."""
    found = next(REAL_FILES.rglob(name), None)
    if found is None:
        pytest.skip(f"{name} is not in ../shared/real-files")
    project = REAL_FILES / found.relative_to(REAL_FILES).parts[0]
    shutil.copytree(project, tmp_path / "real", copy_function=shutil.copyfile, dirs_exist_ok=True)
    for folder in (tmp_path / "real").glob("**/"):
        folder.chmod(0o755)
    return tmp_path / "real" / found.relative_to(project)


def open_file(path):
    document = FreeCAD.openDocument(str(path))
    host.finish_projection()
    return document


def reopen(document, tmp_path):
    path = tmp_path / f"{document.Name}.FCStd"
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    return open_file(path)


def close_all():
    host.finish_projection()
    for name in FreeCAD.listDocuments():
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
    FreeCAD.Units.setSchema(0)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/ISO286").Clear()
