"""Most of the time of a small check goes into loading code."""

import json
import subprocess
import sys

import pytest

from freecad_iso286 import deferring, engine, report
from freecad_iso286.cli.launch import private_environment, start_script
from freecad_iso286.paths import ADDON
from tests.cli.running import SAMPLE

LOADED = "[name for name, module in sys.modules.items() if type(module) is type(sys)]"
SCRIPT = f"""
import json, pathlib, sys, FreeCAD
from freecad_iso286.cli.check_job import job
job(sys.argv[1])
pathlib.Path(sys.argv[2]).write_text(json.dumps([FreeCAD.Version()[:2], {LOADED}]))
"""


def loaded_by(code):
    command = [sys.executable, "-c", f"import json, sys\n{code}\nprint(json.dumps({LOADED}))"]
    return {name.removeprefix("freecad_iso286.") for name in json.loads(subprocess.check_output(command, cwd=ADDON))}


def test_the_check_of_one_part_loads_only_what_it_uses(tmp_path):
    script, answer = tmp_path / "script.py", tmp_path / "modules.json"
    script.write_text(SCRIPT)
    environment = private_environment(tmp_path / "home")
    assert not start_script(script, [str(SAMPLE), str(answer)], tmp_path, environment, gui=False, timeout_s=280)
    version, names = json.loads(answer.read_text())
    loaded = {name.removeprefix("freecad_iso286.document.") for name in names}
    assert "drawing.check" in loaded
    assert not loaded & {"assembly.search", "chains.stored", "geometric.checks", "step.importing", "numpy", "argparse"}
    assert ("PySide.QtCore" in loaded) == (version == ["1", "0"])


def test_the_command_leaves_the_standards_and_the_reports_to_freecad():
    loaded = loaded_by("from freecad_iso286.cli.main import parsers; parsers(['check'])")
    assert "cli.bridge" in loaded
    assert not loaded & {"engine.zones", "engine.tokens", "report.checks", "report.table", "xml.etree.ElementTree"}


def test_a_deferred_module_loads_at_its_first_use():
    code = "from freecad_iso286.engine import inch_fits"
    assert "engine.inch_fits" not in loaded_by(code)
    assert "engine.inch_fits" in loaded_by(f"{code}; inch_fits.inch_deviations_um")


def test_a_package_that_defers_has_its_own_names_and_no_others():
    assert set(engine.__all__) <= set(dir(engine))
    assert [getattr(engine, name).__name__ for name in engine.__all__] == engine.__all__
    assert not any(hasattr(report, name) for name in ("nothing", "table.Table", "__pycache__", ""))
    with pytest.raises(ImportError):
        from freecad_iso286.engine import nothing  # noqa: F401


def test_a_deferred_pattern_matches_as_a_compiled_one():
    assert deferring.pattern("h([0-9])", 2).sub(r"<\1>", "H7/h6") == "<7>/<6>"
