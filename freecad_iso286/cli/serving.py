"""Inside FreeCAD: makes the calls that `bridge` asks for."""

from __future__ import annotations

import importlib
import json
import os
import sys
from pathlib import Path
from typing import Any

from freecad_iso286.engine.errors import ToleranceError


def take(folder: Path, index: int) -> bool:
    """Claim a call, unless another process has."""
    try:
        (folder / f"{index}.taken").touch(exist_ok=False)
    except FileExistsError:
        return False
    return True


def _serve(folder: Path, first: int) -> None:
    module, function, calls = json.loads((folder / "request").read_text(encoding="ascii"))
    for index in (first, *(each for each in range(len(calls)) if each != first)):
        if index != first and not take(folder, index):
            continue
        with (folder / f"{first}.process" / "calls").open("a") as file:
            print(index, file=file)
        if index != first:
            _close_documents()
        partial = folder / f"{index}.partial"
        partial.write_text(_reply(module, function, calls[index]), encoding="ascii")
        partial.replace(folder / f"{index}.answer")


def _reply(module: str, function: str, values: dict[str, Any]) -> str:
    try:
        return json.dumps(getattr(importlib.import_module(module), function)(**values))
    except (ToleranceError, OSError) as error:
        return json.dumps(str(error))
    except Exception as error:
        if os.environ.get("ISO286_DEBUG"):
            raise
        return json.dumps(f"FreeCAD failed with {type(error).__name__}: {error} (ISO286_DEBUG=1 shows more)")


def _close_documents() -> None:
    import FreeCAD

    from freecad_iso286.document.pages.waiting import finish_projection

    finish_projection()
    while names := list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(names[0])


# FreeCAD runs this file as a script, which is why its imports are absolute.
if __name__ == "__main__":
    _serve(Path(sys.argv[1]), int(sys.argv[2]))
