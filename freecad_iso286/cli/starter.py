"""The file that FreeCAD is started on. It runs the script that `launch.spawn` names, then ends FreeCAD.

It is copied to an empty folder first, because FreeCAD puts a script's folder on the import path.
"""

import gc
import importlib.util
import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD


def load_package(folder: Path) -> None:
    """Import the caller's copy of the package, even if the Mod folder has another.

    The folder around it stays off the import path: it may hold another Python's numpy.
    """
    loaded = sys.modules.get(folder.name)
    if loaded and Path(loaded.__path__[0]).resolve() == folder:
        return
    # The installed copy may be an older one, which has the observer in another place.
    for place in ("document.live.watch", "document.watch"):
        if watch := sys.modules.get(f"{folder.name}.{place}"):
            watch.uninstall()
    for name in [name for name in sys.modules if name.partition(".")[0] == folder.name]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location(folder.name, folder / "__init__.py")
    assert spec and spec.loader
    sys.modules[folder.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[folder.name])


def obstacle(folder: str) -> str:
    """Why this FreeCAD cannot do the job, if it cannot. This file has to stay readable for Python 3.8."""
    if tuple(sys.version_info) < (3, 10):
        return (
            f"This FreeCAD has Python {sys.version_info[0]}.{sys.version_info[1]}, and ISO 286 needs 3.10 or later. "
            "Install FreeCAD 1.0 or later, or set ISO286_FREECAD to it."
        )
    if not os.path.isdir(folder):
        return f"FreeCAD cannot see the working folder {folder}. A Snap or Flatpak sees little but your home folder."
    return ""


def run_job(job_text: str) -> None:
    job = json.loads(job_text)
    if refusal := obstacle(job["cwd"]):
        Path(job["scratch"], "refusal").write_text(refusal, encoding="utf-8", errors="replace")
        os._exit(1)
    os.chdir(job["cwd"])
    # Loading and checking make many lasting objects and little garbage; collecting often took a fifth of the time.
    gc.set_threshold(200_000)
    # FreeCAD puts some forty folders before Python's own, and each import would search them all.
    sys.path.sort(
        key=lambda folder: (
            os.path.dirname(os.__file__) not in (folder, os.path.dirname(folder)) or "-packages" in folder
        )
    )
    load_package(Path(job["package"]))
    sys.argv = job["argv"]
    sys.stdout, sys.stderr = (open(fd, "w", 1, "utf-8", "replace", closefd=False) for fd in (1, 2))  # noqa: SIM115
    status = 0
    try:
        # Not `runpy`: it would replace the module `__main__`, in which FreeCAD runs its own commands.
        script = Path(sys.argv[0])
        exec(compile(script.read_bytes(), script, "exec"), {"__name__": "__main__", "__file__": str(script)})
    except SystemExit as stop:
        status = stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except BaseException:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    sys.stderr.flush()
    Path(job["scratch"], "status").write_text(str(status))
    # A normal exit would write the user's settings and, in the GUI, ask about unsaved documents.
    os._exit(status)


if job_text := os.environ.pop("ISO286_JOB", ""):
    if FreeCAD.GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, lambda: run_job(job_text))
    else:
        run_job(job_text)
