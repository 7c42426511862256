"""The file that FreeCAD is started on. It runs the script that `launch.start_script` names, then ends FreeCAD.

It is copied to an empty folder first, because FreeCAD puts a script's folder on the import path.
"""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD


def run_job(job_text: str) -> None:
    job = json.loads(job_text)
    os.chdir(job["cwd"])
    sys.path.append(job["path"])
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
    # A normal exit would write the user's settings and, in the GUI, ask about unsaved documents.
    os._exit(status)


if job_text := os.environ.pop("ISO286_JOB", ""):
    if FreeCAD.GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, lambda: run_job(job_text))
    else:
        run_job(job_text)
