"""Builds the zip that is unpacked into FreeCAD's Mod folder, and prints its path.

Usage: python3 -m scripts.release_zip [FOLDER]
"""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from freecad_iso286 import __version__
from freecad_iso286.paths import ADDON, FOLDER_NAME, addon_files


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{FOLDER_NAME}-{__version__}.zip"
    manual = {page.relative_to(ADDON): page for page in sorted((ADDON / "docs").rglob("*.*"))}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, source in (addon_files() | manual).items():
            archive.write(source, FOLDER_NAME / name)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ADDON / "dist"))
