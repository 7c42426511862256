"""What the addon adds to the start of FreeCAD's GUI: the time in which its Init.py and InitGui.py run."""

from __future__ import annotations

import shutil
import statistics
import tempfile
from pathlib import Path

from benchmarks.timing import Ratio
from freecad_iso286.cli.launch import private_environment, start_script
from freecad_iso286.paths import FOLDER_NAME, addon_files

NEEDS = "python"
STARTS = 5

_TIMED = """import time as _time
_began = _time.perf_counter()
{source}
with open({log!r}, "a") as _log:
    print(_time.perf_counter() - _began, file=_log)
"""


def measure() -> list[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        home, log, script = Path(folder) / "home", Path(folder) / "times", Path(folder) / "nothing.py"
        for name, source in addon_files().items():
            copy = home / "Mod" / FOLDER_NAME / name
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
            if str(name) in ("Init.py", "InitGui.py"):
                copy.write_text(_TIMED.format(source=source.read_text(), log=str(log)))
        script.touch()
        environment = {**private_environment(home), "PYTHONDONTWRITEBYTECODE": ""}
        # The first start compiles the modules, and is left out.
        with (Path(folder) / "output").open("wb") as output:
            for _ in range(STARTS + 1):
                start_script(script, [], Path(folder), environment, gui=True, timeout_s=120, log=output)
        times = [float(line) for line in log.read_text().split()]
    assert len(times) == 2 * (STARTS + 1), "Init.py and InitGui.py did not both run once at each start"
    added_ms = 1000 * statistics.median(map(sum, zip(times[2::2], times[3::2], strict=True)))
    return [Ratio("start of FreeCAD, added / 10 ms", added_ms / 10, 1, f"{added_ms:.1f} ms")]
