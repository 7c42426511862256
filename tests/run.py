"""Runs pytest three times: in plain Python, inside freecadcmd (tests/document) and inside the GUI (tests/gui)."""

import os
import subprocess
import sys
from pathlib import Path

from scripts import sandbox

IN_FREECAD = ("tests/document", "tests/gui")
NOTHING_SELECTED = 5
# Standard error as it is before pytest captures it.
TERMINAL = os.dup(2)


def main(arguments):
    paths = [argument for argument in arguments if argument.startswith(("tests/", "freecad_iso286/"))]
    options = ["-q", *(argument for argument in arguments if argument not in paths)]
    plain = [path for path in paths if not path.startswith(IN_FREECAD)]
    if not paths:
        plain = ["tests", "freecad_iso286/engine", "freecad_iso286/report", *(f"--ignore={p}" for p in IN_FREECAD)]
    statuses = []
    if plain:
        statuses.append(subprocess.call([sys.executable, "-m", "pytest", "--doctest-modules", *plain, *options]))
    for folder in IN_FREECAD:
        if chosen := [path for path in paths or [folder] if path.startswith(folder)]:
            inside = ["--inside", *chosen, *options]
            statuses.append(sandbox.run(Path(__file__), inside, gui=folder == "tests/gui", timeout_s=2400))
    allowed = (0, NOTHING_SELECTED) if "-k" in options else (0,)
    return 0 if 0 in statuses and all(status in allowed for status in statuses) else 1


def run_inside(arguments):
    import pytest

    import tests.run  # noqa: F401

    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    return int(pytest.main(["-p", "no:faulthandler", *arguments]))


if __name__ == "__main__":
    sys.exit(run_inside(sys.argv[2:]) if sys.argv[1:2] == ["--inside"] else main(sys.argv[1:]))
