"""Finding FreeCAD, however it was installed."""

from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
from pathlib import Path

from ..engine.errors import ToleranceError

FLATPAK_IDS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")

_NAMES = {False: ("freecadcmd", "FreeCADCmd", "freecad.cmd"), True: ("freecad", "FreeCAD")}
_FOLDERS = (
    r"%ProgramFiles%\FreeCAD*\bin",
    r"%LocalAppData%\Programs\FreeCAD*\bin",
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "~/Applications/FreeCAD*.app/Contents/Resources/bin",
    "/snap/bin",
)
_APPIMAGE_FOLDERS = (
    *("~/Applications", "~/AppImages", "~/Apps", "~/.local/bin", "~/bin", "~/Desktop", "~/Downloads", "~"),
    *("/opt", "/opt/[Ff]ree[Cc][Aa][Dd]*", "/Applications"),
)


def find_freecad(*, gui: bool) -> list[str]:
    """The command that starts FreeCAD, with or without its GUI."""
    if chosen := os.environ.get("ISO286_FREECAD"):
        return _chosen_freecad(chosen, gui)
    if program := _program_in(None, gui):
        return [program]
    for folder in _newest_first(_expanded(*_FOLDERS)):
        if program := _program_in(folder, gui):
            return [program]
    for app in FLATPAK_IDS if shutil.which("flatpak") else ():
        if subprocess.run(["flatpak", "info", app], capture_output=True, check=False).returncode == 0:
            return ["flatpak", "run", "--filesystem=/tmp", f"--command={'FreeCAD' if gui else 'FreeCADCmd'}", app]
    if command := _appimage([*_expanded(*_APPIMAGE_FOLDERS), *os.get_exec_path()], gui):
        return command
    raise ToleranceError("FreeCAD was not found. Install it, or set ISO286_FREECAD to its program or folder.")


def is_snap(command: list[str]) -> bool:
    """A Snap's programs are links to `snap`, and only there is the console program called `freecad.cmd`."""
    program = Path(command[0])
    marked = program.resolve().name == "snap" or program.with_name("freecad.cmd").exists()
    return os.name == "posix" and (marked or program.parent.parts[-2:] == ("snap", "bin"))


def _chosen_freecad(chosen: str, gui: bool) -> list[str]:
    if os.path.isdir(chosen):
        for below in ("", "bin", "Contents/Resources/bin"):
            if program := _program_in(os.path.join(chosen, below), gui):
                return [program]
        if command := _appimage([chosen], gui):
            return command
    elif program := shutil.which(chosen):
        name = Path(program).name.removesuffix(".exe")
        if name in _NAMES[not gui] and (sibling := _program_in(os.path.dirname(program), gui)):
            return [sibling]
        return [program] if gui or "cmd" in name.lower() else [program, "--console"]
    elif os.path.isfile(chosen):
        raise _not_executable(chosen)
    raise ToleranceError(f"ISO286_FREECAD is {chosen}, but there is no FreeCAD program there.")


def _program_in(folder: str | None, gui: bool) -> str | None:
    return next(filter(None, (shutil.which(name, path=folder) for name in _NAMES[gui])), None)


def _appimage(folders: list[str], gui: bool) -> list[str] | None:
    files = (path for folder in filter(None, folders) for path in glob.glob(os.path.join(glob.escape(folder), "[Ff]*")))
    found = _newest_first([path for path in files if re.fullmatch(r"(?i)freecad.*\.appimage", Path(path).name)])
    for path in found:
        if shutil.which(path):
            return [path] if gui else [path, "--console"]
    if found:
        raise _not_executable(found[0])
    return None


def _not_executable(path: str) -> ToleranceError:
    return ToleranceError(f"FreeCAD cannot be started: {path} is not executable. Run chmod +x on it.")


def _expanded(*patterns: str) -> list[str]:
    return [path for pattern in patterns for path in glob.glob(os.path.expandvars(os.path.expanduser(pattern)))]


def _newest_first(paths: list[str]) -> list[str]:
    def version(path: str) -> list[int]:
        match = re.search(r"(?i)freecad\D*(\d+(?:\.\d+)+)[^/\\]*(?:[/\\](?:bin|Contents.*))?$", path)
        return [int(part) for part in match[1].split(".")] if match else []

    return sorted(paths, key=lambda path: (version(path), path), reverse=True)
