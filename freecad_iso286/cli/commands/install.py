"""iso286 install"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from pathlib import Path

from ...engine.errors import ToleranceError
from ...paths import FOLDER_NAME, PACKAGE, addon_files
from ..bridge import in_freecad
from ..result import Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--mod", metavar="FOLDER", help="the Mod folder; by default FreeCAD is asked for it")


def run(arguments: argparse.Namespace) -> Result:
    mod = Path(arguments.mod or in_freecad(job).data["mod"])
    target = mod / FOLDER_NAME
    for copy in (path.parent for path in mod.glob(f"*/{PACKAGE.name}")):
        if copy != target or copy.is_symlink() or (copy / ".git").exists():
            raise ToleranceError(f"The workbench is already in {copy}. Update it there, or remove that folder first.")
    if target.exists() and not (target / PACKAGE.name).is_dir():
        raise ToleranceError(f"{target} holds something else. Move it away first.")
    mod.mkdir(parents=True, exist_ok=True)
    # Built beside the Mod folder, so that FreeCAD never meets half a workbench.
    with tempfile.TemporaryDirectory(prefix=".iso286-", dir=mod.resolve().parent) as folder:
        new, old = Path(folder) / "new", Path(folder) / "old"
        for name, source in addon_files().items():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, new / name)
        if target.exists():
            target.rename(old)
        try:
            new.rename(target)
        except OSError:
            if old.exists():
                old.rename(target)
            raise
    return Result({"installed": str(target)}, f"Installed in {target}. Restart FreeCAD and pick the ISO 286 workbench.")


def job() -> Result:
    import FreeCAD

    return Result({"mod": str(Path(FreeCAD.getUserAppDataDir()) / "Mod")}, "")
