"""iso286 example gearbox"""

from __future__ import annotations

import argparse
from pathlib import Path

from ...engine.errors import ToleranceError
from .. import check_job
from ..bridge import in_freecad, in_freecad_gui
from ..checking import public
from ..result import Result

NAME = "Gearbox.FCStd"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", help=f"where to write {NAME} and its sheets as PDF")
    parser.add_argument("--bare", action="store_true", help="the assembly alone, with no tolerances and no drawings")


def run(arguments: argparse.Namespace) -> Result:
    folder = Path(arguments.folder)
    if (folder / NAME).exists():
        raise ToleranceError(f"{folder / NAME} exists already. Remove it or choose another folder.")
    folder.mkdir(parents=True, exist_ok=True)
    written = in_freecad_gui(job, None, folder=str(folder.resolve()), bare=arguments.bare).data["files"]
    listing = "\n".join(f"Wrote {folder / name}" for name in written)
    if arguments.bare:
        return Result({"files": written}, listing)
    checked = in_freecad(check_job.job, path=str(folder / NAME), strict=False)
    return Result({"files": written, **public(checked.data)}, f"{checked.text}\n\n{listing}", checked.status)


def job(folder: str, bare: bool) -> Result:
    import FreeCAD

    from ...gui.drawing import open_example
    from ...gui.export import export_pages, use_white_paper

    use_white_paper()
    open_example(bare=bare)
    document = FreeCAD.ActiveDocument
    document.saveAs(str(Path(folder) / NAME))
    return Result({"files": [NAME, *(path.name for path in export_pages(document, Path(folder), ".pdf"))]}, "")
