"""Most of the time of a small check goes into loading code."""

import json

from freecad_iso286.cli.launch import private_environment, start_script
from tests.cli.running import SAMPLE

SCRIPT = """
import json, pathlib, sys
from freecad_iso286.cli.check_job import job
job(sys.argv[1])
pathlib.Path(sys.argv[2]).write_text(json.dumps(list(sys.modules)))
"""


def test_the_check_of_one_part_loads_nothing_for_assemblies_chains_or_step(tmp_path):
    script, answer = tmp_path / "script.py", tmp_path / "modules.json"
    script.write_text(SCRIPT)
    environment = private_environment(tmp_path / "home")
    assert not start_script(script, [str(SAMPLE), str(answer)], tmp_path, environment, gui=False, timeout_s=280)
    loaded = {name.removeprefix("freecad_iso286.document.") for name in json.loads(answer.read_text())}
    assert "drawing.check" in loaded
    assert not loaded & {"assembly.search", "assembly.neighbours", "chains.between", "step.importing"}
