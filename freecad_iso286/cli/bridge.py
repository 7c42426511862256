"""Calls a function of this package inside FreeCAD and brings its result back.

Starting FreeCAD takes longer than most jobs, so a process makes one call after the other. The processes and their
parent meet in a folder, where `N.taken` says that call N has begun, and `N.answer` holds its reply.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..engine.errors import ToleranceError
from ..engine.numbers import parse_number
from . import terminal
from .launch import private_environment, scratch_folder, spawn, uses_snap
from .result import Result
from .serving import take

DEFAULT_TIMEOUT_S = "900"
_SERVER = Path(__file__).with_name("serving.py")
_POLL_S = 0.1

Job = Callable[..., Result]


def in_freecad(job: Job, /, **values: Any) -> Result:
    """Run `job(**values)` in freecadcmd. `job` is a module-level function, and `values` fit in JSON."""
    return _only(each_in_freecad(job, [values]))


def in_freecad_gui(job: Job, settings: str | None, /, **values: Any) -> Result:
    """Run `job(**values)` in FreeCAD's GUI, on a copy of the `settings` file and without the user's addons."""
    return _only(each_in_freecad(job, [values], gui=True, settings=settings))


def _only(replies: list[Result | str]) -> Result:
    if isinstance(replies[0], str):
        raise ToleranceError(replies[0])
    return replies[0]


def each_in_freecad(
    job: Job, calls: Sequence[dict[str, Any]], *, processes: int = 1, gui: bool = False, settings: str | None = None
) -> list[Result | str]:
    """For each of `calls` the job's result, or why there is none. A crash or a hang spoils only its own call."""
    timeout_s = parse_number(os.environ.get("ISO286_TIMEOUT") or DEFAULT_TIMEOUT_S)
    replies: dict[int, Result | str] = {}
    workers: list[_Worker] = []
    ended = threading.Event()
    with scratch_folder() as name:
        folder = Path(name)
        (folder / "request").write_text(json.dumps([job.__module__, job.__name__, list(calls)]), encoding="ascii")
        untaken = (index for index in range(len(calls)) if take(folder, index))
        try:
            while len(replies) < len(calls):
                while len(workers) < processes and (index := next(untaken, None)) is not None:
                    workers.append(_Worker(folder, index, gui, settings, ended))
                if not workers:
                    break
                ended.wait(_POLL_S)
                ended.clear()
                for worker in [each for each in workers if each.has_ended(timeout_s)]:
                    workers.remove(worker)
                    if failure := worker.failure(timeout_s):
                        # What an earlier file left behind may be to blame, so it gets a process of its own first.
                        if worker.call == worker.first:
                            replies[worker.call] = failure
                        else:
                            workers.append(_Worker(folder, worker.call, gui, settings, ended))
                replies |= _answers(folder, replies)
                if calls[1:]:
                    terminal.report_step(f"{len(replies)} of {len(calls)} {'drawn' if gui else 'files'}")
            for worker in workers:
                worker.wait()
        finally:
            for worker in workers:
                worker.running.stop()
    return [_with_advice(replies.get(index, "FreeCAD stopped early."), call) for index, call in enumerate(calls)]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Worker:
    """A FreeCAD that begins with the call `first`, and goes on with any that are not yet taken."""

    def __init__(self, folder: Path, first: int, gui: bool, settings: str | None, ended: threading.Event) -> None:
        self.folder, self.first, self.call, self.since = folder, first, first, time.monotonic()
        own = folder / f"{first}.process"
        own.mkdir()
        environment = private_environment(own / "home") if gui else dict(os.environ)
        if settings and os.path.isfile(settings):
            shutil.copyfile(settings, own / "home" / "user.cfg")
        with (own / "log").open("wb") as file:
            log = None if os.environ.get("ISO286_DEBUG") else file
            self.running = spawn(_SERVER, [str(folder), str(first)], own, environment, gui=gui, log=log)
        threading.Thread(target=self._tell_of_end, args=(ended,), daemon=True).start()

    def _tell_of_end(self, ended: threading.Event) -> None:
        self.running.process.wait()
        ended.set()

    def has_ended(self, timeout_s: float) -> bool:
        """Or has been at one call for too long."""
        ended = self.running.process.poll() is not None
        with suppress(OSError, ValueError, IndexError):
            if (call := int((self.running.scratch / "calls").read_text().split("\n")[-2])) != self.call:
                self.call, self.since = call, time.monotonic()
        return ended or time.monotonic() - self.since > timeout_s

    def failure(self, timeout_s: float) -> str | None:
        """Stop the process, and say why its last call has no answer."""
        hung = self.running.process.poll() is None
        self.running.stop()
        status = self.running.status()
        if (self.folder / f"{self.call}.answer").exists():
            return None
        if hung:
            self.first = self.call
            return f"FreeCAD did not finish within {timeout_s:g} s and was stopped. ISO286_TIMEOUT sets the limit."
        if shutil.disk_usage(self.folder).free < 2**20:
            return f"FreeCAD stopped early, and the disk of {self.folder.parent} is full."
        return f"FreeCAD crashed or stopped early (status {status}). If a newer FreeCAD saved the file, use that one."

    def wait(self) -> None:
        """Let it end by itself, so that xvfb-run can tidy up."""
        with suppress(subprocess.TimeoutExpired):
            self.running.process.wait(5)


def _answers(folder: Path, known: dict[int, Result | str]) -> dict[int, Result | str]:
    paths = (path for path in folder.glob("*.answer") if int(path.stem) not in known)
    replies = {int(path.stem): json.loads(path.read_text(encoding="ascii")) for path in paths}
    return {index: reply if isinstance(reply, str) else Result(*reply) for index, reply in replies.items()}


def _with_advice(reply: Result | str, call: dict[str, Any]) -> Result | str:
    path = call.get("path") or call.get("file")
    if isinstance(reply, str) and path and os.path.isfile(path) and "no file" in reply and uses_snap():
        return f"The FreeCAD Snap cannot see {path}. Move it into your home folder, outside hidden folders."
    return reply
