"""Calls a function of this package inside FreeCAD and brings its result back."""

from __future__ import annotations

import importlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from freecad_iso286.cli.launch import private_environment, start_script
from freecad_iso286.cli.result import Result
from freecad_iso286.engine.errors import ToleranceError
from freecad_iso286.engine.numbers import parse_number

DEFAULT_TIMEOUT_S = "900"


def in_freecad(job: Callable[..., Result], /, **values: Any) -> Result:
    """Run `job(**values)` in freecadcmd. `job` is a module-level function, and `values` fit in JSON."""
    return _call(job, values, gui=False, settings=None)


def in_freecad_gui(job: Callable[..., Result], settings: str | None, /, **values: Any) -> Result:
    """Run `job(**values)` in FreeCAD's GUI, on a copy of the `settings` file and without the user's addons."""
    return _call(job, values, gui=True, settings=settings)


def _call(job: Callable[..., Result], values: dict[str, Any], *, gui: bool, settings: str | None) -> Result:
    timeout_s = parse_number(os.environ.get("ISO286_TIMEOUT") or DEFAULT_TIMEOUT_S)
    with tempfile.TemporaryDirectory(prefix="iso286-", ignore_cleanup_errors=True) as folder:
        scratch = Path(folder)
        request, answer = scratch / "request.json", scratch / "answer.json"
        request.write_text(json.dumps([job.__module__, job.__name__, values]), encoding="ascii")
        environment = private_environment(scratch / "home") if gui else dict(os.environ)
        if settings and os.path.isfile(settings):
            shutil.copyfile(settings, scratch / "home" / "user.cfg")
        with (scratch / "log").open("wb") as log:
            try:
                status = start_script(
                    Path(__file__), [str(request), str(answer)], scratch, environment,
                    gui=gui, timeout_s=timeout_s, log=None if os.environ.get("ISO286_DEBUG") else log,
                )  # fmt: skip
            except subprocess.TimeoutExpired:
                raise ToleranceError(
                    f"FreeCAD did not finish within {timeout_s:g} s and was stopped. ISO286_TIMEOUT sets the limit."
                ) from None
        if not answer.exists():
            raise ToleranceError(
                f"FreeCAD crashed or stopped early (status {status}). If a newer FreeCAD saved the file, use that one."
            )
        reply = json.loads(answer.read_text(encoding="ascii"))
    if isinstance(reply, str):
        raise ToleranceError(reply)
    return Result(*reply)


def _serve(request: Path, answer: Path) -> None:
    module, function, values = json.loads(request.read_text(encoding="ascii"))
    try:
        reply = json.dumps(getattr(importlib.import_module(module), function)(**values))
    except (ToleranceError, OSError) as error:
        reply = json.dumps(str(error))
    except Exception as error:
        if os.environ.get("ISO286_DEBUG"):
            raise
        reply = json.dumps(f"FreeCAD failed with {type(error).__name__}: {error} (ISO286_DEBUG=1 shows more)")
    answer.write_text(reply, encoding="ascii")


# FreeCAD runs this file as a script, which is why its imports are absolute.
if __name__ == "__main__":
    _serve(Path(sys.argv[1]), Path(sys.argv[2]))
