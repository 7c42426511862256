"""Where the addon's own files are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the addon's top folder inside the package; in a checkout or a Mod folder it is around it.
ADDON = PACKAGE / "addon" if (PACKAGE / "addon").is_dir() else PACKAGE.parent
RESOURCES = ADDON / "resources"
FOLDER_NAME = "ISO286"


def addon_files() -> dict[Path, Path]:
    """What a Mod folder needs: each file's place within the addon, and where it is now."""
    top = [ADDON / name for name in ("Init.py", "InitGui.py", "package.xml", "LICENSE", "README.md")]
    files = {path.relative_to(ADDON): path for path in (*top, *RESOURCES.rglob("*"))}
    files |= {
        path.relative_to(PACKAGE.parent): path for path in PACKAGE.rglob("*") if PACKAGE / "addon" not in path.parents
    }
    return {name: path for name, path in sorted(files.items()) if path.is_file() and "__pycache__" not in name.parts}
