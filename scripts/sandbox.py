"""Runs a Python script in FreeCAD, with this checkout installed and throw-away settings.

Usage: python3 scripts/sandbox.py [--gui] SCRIPT [ARGUMENT...]
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(CHECKOUT))

from freecad_iso286.cli.launch import private_environment, start_script  # noqa: E402


def environment_with_addon(home: Path) -> dict[str, str]:
    (home / "Mod").mkdir(parents=True)
    (home / "Mod" / "ISO286").symlink_to(CHECKOUT)
    return private_environment(home)


def run(script: Path, arguments: list[str], *, gui: bool, timeout_s: float = 180) -> int:
    with tempfile.TemporaryDirectory(prefix="iso286-") as folder:
        environment = environment_with_addon(Path(folder) / "home")
        environment.pop("DISPLAY", None)
        environment.pop("WAYLAND_DISPLAY", None)
        return start_script(script.resolve(), arguments, Path(folder), environment, gui=gui, timeout_s=timeout_s)


if __name__ == "__main__":
    script, *rest = sys.argv[1 + (sys.argv[1] == "--gui") :]
    sys.exit(run(Path(script), rest, gui=sys.argv[1] == "--gui"))
