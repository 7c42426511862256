"""Where the addon's own files are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the addon's top folder inside the package; in a checkout or a Mod folder it is around it.
ADDON = PACKAGE / "addon" if (PACKAGE / "addon").is_dir() else PACKAGE.parent
RESOURCES = ADDON / "resources"
