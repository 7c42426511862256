"""Imports point one way: gui and cli → document → report → engine."""

import ast
import subprocess
import sys
from importlib.util import resolve_name

import pytest

from freecad_iso286.paths import ADDON, PACKAGE

QT_AND_GUI = {"FreeCADGui", "TechDrawGui", "pivy"}
ALLOWED = {
    "engine": {"engine"},
    "report": {"engine", "report"},
    "document": {"engine", "report", "document"},
    "gui": {"engine", "report", "document", "gui"},
    "cli": {"engine", "report", "document", "gui", "cli"},
}


def imports(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        package = ".".join(path.relative_to(ADDON).parts[:-1])
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.name, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from ((path.name, [*module.split("."), alias.name]) for alias in node.names)


@pytest.mark.parametrize("layer", ALLOWED)
def test_no_layer_imports_one_above_it(layer):
    used = {parts[1] for _, parts in imports(layer) if parts[0] == PACKAGE.name} & ALLOWED.keys()
    assert "engine" in used
    assert used <= ALLOWED[layer]


def outside(layer):
    return {
        (name, parts[0]) for name, parts in imports(layer) if parts[0] not in {PACKAGE.name, *sys.stdlib_module_names}
    }


def test_engine_and_report_need_only_the_standard_library():
    assert (outside("engine"), outside("report")) == ({("simulation.py", "numpy")}, set())


def test_document_uses_no_gui():
    assert not {module for _, module in outside("document")} & QT_AND_GUI
    assert {(name, parts[1]) for name, parts in imports("document") if parts[0] == "PySide"} == {("host.py", "QtCore")}


def test_importing_the_engine_loads_no_numpy():
    code = "import sys, freecad_iso286.engine; print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ADDON, text=True).strip() == "False"
