"""Each way to install, from outside the checkout, in folders with spaces and non-ASCII letters."""

import os
import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest

from freecad_iso286 import __version__
from freecad_iso286.paths import ADDON
from scripts import release_zip
from tests.cli.running import SAMPLE, refusal, svg_texts

# Run by FreeCAD alone, so that nothing but the Mod folder can supply the workbench.
TOLERATE = """
import os, traceback, FreeCAD, FreeCADGui
from PySide import QtCore

def tolerate():
    try:
        FreeCADGui.activateWorkbench("ISO286Workbench")
        import freecad_iso286
        from freecad_iso286.gui import export, panels
        folder = os.path.dirname(os.path.abspath(freecad_iso286.__path__[0]))
        assert os.path.samefile(os.path.dirname(folder), FreeCAD.getUserAppDataDir() + "Mod")
        metadata = FreeCAD.Metadata(os.path.join(folder, "package.xml"))
        assert metadata.Content["workbench"][0].Classname == "ISO286Workbench"
        assert os.path.isfile(os.path.join(folder, metadata.Icon))
        document = FreeCAD.openDocument(os.path.abspath("part.FCStd"))
        FreeCADGui.Selection.addSelection(document.Bore)
        FreeCADGui.runCommand("ISO286_Tolerance")
        panels.open_panels()[0].editor.set_text("H7")
        panels.open_panels()[0].accept()
        export.export_page(document.Page, export.Path("sheet.svg").resolve())
    except Exception:
        open("error.txt", "w").write(traceback.format_exc())
    os._exit(0)

QtCore.QTimer.singleShot(0, tolerate)
"""


class User:
    def __init__(self, tmp_path):
        self.home = tmp_path / "Jörg Çelik"
        self.home.mkdir()
        kept = {
            name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "FREECAD_", "PYTHON"))
        }
        self.environment = {**kept, "HOME": str(self.home), "QTWEBENGINE_DISABLE_SANDBOX": "1"}

    def run(self, *command):
        done = subprocess.run(
            list(map(str, command)), cwd=self.home, env=self.environment, capture_output=True, text=True, timeout=250
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def mod_folder(self):
        self.run("freecadcmd", "-c", "import os, FreeCAD; os.mkdir(FreeCAD.getUserAppDataDir() + 'Mod')")
        (folder,) = self.home.rglob("Mod")
        return folder

    def tolerates_a_drawing(self):
        shutil.copyfile(SAMPLE, self.home / "part.FCStd")
        (self.home / "macros").mkdir()
        (self.home / "macros" / "tolerate.py").write_text(TOLERATE)
        self.run("xvfb-run", "-a", "freecad", "macros/tolerate.py")
        assert not (self.home / "error.txt").exists(), (self.home / "error.txt").read_text()
        return {"⌀25 H7", "+0.021"} <= set(svg_texts(self.home / "sheet.svg"))


@pytest.fixture
def user(tmp_path):
    return User(tmp_path)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a repository of its own."""
    folder = tmp_path_factory.mktemp("source") / "repository"
    shutil.copytree(ADDON, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info"))
    git = ["git", "-C", str(folder), "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Snapshot"]):
        subprocess.run([*git, *command], check=True)
    return folder


def test_git_clone(user, repository):
    mod = user.mod_folder()
    user.run("git", "clone", "-q", repository, mod / "limits and fits")
    assert user.tolerates_a_drawing()
    assert "already in" in refusal(user.home, "install", "--mod", mod)


def test_release_zip(user, tmp_path):
    with zipfile.ZipFile(release_zip.build(tmp_path)) as archive:
        archive.extractall(user.mod_folder())
    assert user.tolerates_a_drawing()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip(user, repository, source):
    # The system's setuptools builds it, so that the test needs no network.
    user.run(sys.executable, "-m", "venv", "--system-site-packages", "venv")
    programs, offline = user.home / "venv" / "bin", ["--no-build-isolation", "--no-index"]
    target = f"git+{repository.as_uri()}"
    if source == "wheel":
        user.run(programs / "pip", "wheel", *offline, "-w", "wheels", target)
        (target,) = (user.home / "wheels").glob("*.whl")
    user.run(programs / "pip", "install", *offline, target)
    path = user.environment["PATH"]
    user.environment["PATH"] = f"{programs}{os.pathsep}{path}"
    for _ in range(2):
        assert "Installed in" in user.run(programs / "iso286", "install")
    assert "⌀25" in user.run(programs / "iso286", "dimensions", SAMPLE)
    user.environment["PATH"] = path
    shutil.rmtree(user.home / "venv")
    assert user.tolerates_a_drawing()


def test_the_two_version_numbers_agree():
    assert ElementTree.parse(ADDON / "package.xml").findtext("{*}version") == __version__
