"""Finding FreeCAD and running a Python script inside it."""

from __future__ import annotations

import contextlib
import glob
import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import IO

from ..engine.errors import ToleranceError
from ..paths import PACKAGE

FLATPAK_IDS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")

_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_FOLDERS = (
    r"%ProgramFiles%\FreeCAD*\bin",
    r"%LocalAppData%\Programs\FreeCAD*\bin",
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "~/Applications/FreeCAD*.app/Contents/Resources/bin",
    "/snap/bin",
)


def find_freecad(*, gui: bool) -> list[str]:
    """The command that starts FreeCAD, with or without its GUI."""
    if chosen := os.environ.get("ISO286_FREECAD"):
        return _chosen_freecad(chosen, gui)
    installed = [path for pattern in _FOLDERS for path in glob.glob(os.path.expandvars(os.path.expanduser(pattern)))]
    for folder in (None, *sorted(installed, reverse=True)):
        if program := _program_in(folder, gui):
            return [program]
    for app in FLATPAK_IDS if shutil.which("flatpak") else ():
        if subprocess.run(["flatpak", "info", app], capture_output=True, check=False).returncode == 0:
            return ["flatpak", "run", "--filesystem=/tmp", f"--command={'FreeCAD' if gui else 'FreeCADCmd'}", app]
    raise ToleranceError("FreeCAD was not found. Install it, or set ISO286_FREECAD to its program or folder.")


def _chosen_freecad(chosen: str, gui: bool) -> list[str]:
    if os.path.isdir(chosen):
        for below in ("", "bin", "Contents/Resources/bin"):
            if program := _program_in(os.path.join(chosen, below), gui):
                return [program]
    elif program := shutil.which(chosen):
        name = Path(program).name.removesuffix(".exe")
        if name in _NAMES[not gui] and (sibling := _program_in(os.path.dirname(program), gui)):
            return [sibling]
        return [program] if gui or "cmd" in name.lower() else [program, "--console"]
    raise ToleranceError(f"ISO286_FREECAD is {chosen}, but there is no FreeCAD program there.")


def _program_in(folder: str | None, gui: bool) -> str | None:
    return next(filter(None, (shutil.which(name, path=folder) for name in _NAMES[gui])), None)


def private_environment(home: Path) -> dict[str, str]:
    """An environment in which FreeCAD keeps its settings, addons and caches in `home`."""
    home.mkdir(parents=True, exist_ok=True)
    names = ["FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP", "XDG_CONFIG_HOME", "XDG_DATA_HOME"]
    return {**os.environ, **dict.fromkeys(names, str(home))}


def start_script(
    script: Path,
    arguments: list[str],
    scratch: Path,
    environment: dict[str, str],
    *,
    gui: bool,
    timeout_s: float,
    log: IO[bytes] | None = None,
) -> int:
    """Run `script` as `__main__` inside FreeCAD and return its exit status. Raises `TimeoutExpired` on a hang."""
    starter, status = scratch / "iso286_start.py", scratch / "status"
    status.unlink(missing_ok=True)
    shutil.copyfile(Path(__file__).with_name("starter.py"), starter)
    job = {"package": str(PACKAGE), "argv": [str(script), *arguments], "cwd": os.getcwd(), "status": str(status)}
    environment = {**_without_our_python(environment), "ISO286_JOB": json.dumps(job)}
    command = [*find_freecad(gui=gui), str(starter)]
    if gui and sys.platform.startswith("linux"):
        command = _with_display(command, environment)
    try:
        process = subprocess.Popen(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
        )
    except OSError as error:
        raise ToleranceError(f"FreeCAD cannot be started: {error.strerror} ({command[0]}).") from error
    try:
        process.wait(timeout_s)
    except BaseException:
        _kill(process)
        raise
    # The script's own word counts: xvfb-run can fail while it tidies up, and FreeCAD ends with 0 after some crashes.
    return int(status.read_text()) if status.exists() else process.returncode or 1


def _without_our_python(environment: dict[str, str]) -> dict[str, str]:
    """FreeCAD's Python would take an active virtual environment for its own, and lose its packages."""
    folders = environment.get("PATH", os.defpath).split(os.pathsep)
    path = os.pathsep.join(folder for folder in folders if not os.path.isfile(os.path.join(folder, "..", "pyvenv.cfg")))
    ours = ("VIRTUAL_ENV", "PYTHONPATH", "PYTHONHOME")
    return {**{name: value for name, value in environment.items() if name not in ours}, "PATH": path}


def _with_display(command: list[str], environment: dict[str, str]) -> list[str]:
    # FreeCAD aborts or hangs on Qt's offscreen platform, and 0.20's start page refuses to run as root.
    environment.pop("QT_QPA_PLATFORM", None)
    if os.geteuid() == 0:
        environment["QTWEBENGINE_DISABLE_SANDBOX"] = "1"
    if shutil.which("xvfb-run"):
        environment.pop("WAYLAND_DISPLAY", None)
        return ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", *command]
    if environment.get("DISPLAY") or environment.get("WAYLAND_DISPLAY"):
        return command
    raise ToleranceError("Drawing a sheet needs a display. Install Xvfb (the packages xvfb and xauth).")


def _kill(process: subprocess.Popen[bytes]) -> None:
    if sys.platform != "win32":
        with contextlib.suppress(ProcessLookupError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(5)
    process.kill()
    process.wait()
