"""Brings the catalogues in resources/translations in line with the source, and compiles them.

Usage: python3 -m scripts.translations     Needs Qt's lrelease (Debian: qttools5-dev-tools).
New strings appear as unfinished; translate them in Qt Linguist or an editor, and run this again.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from freecad_iso286.i18n import CONTEXT
from freecad_iso286.paths import PACKAGE, RESOURCES

LANGUAGES = {"de": "de", "es": "es-ES", "fr": "fr", "pt_BR": "pt-BR", "tr": "tr"}
CREDIT = "Model-translated. No native speaker has reviewed it."


def catalogue_path(language: str) -> Path:
    return RESOURCES / "translations" / f"ISO286_{LANGUAGES[language]}.ts"


def translated_calls() -> Iterator[tuple[Path, ast.Call]]:
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in (
                "tr",
                "mark",
            ):
                yield path, node


def source_strings() -> list[str]:
    """Every visible string, once, in the order of the files."""
    firsts = (call.args[0] for _, call in translated_calls())
    strings = [first.value for first in firsts if isinstance(first, ast.Constant)]
    page = ElementTree.parse(RESOURCES / "preferences.ui")
    strings += [element.text for element in page.iter("string") if element.get("notr") != "true"]
    return list(dict.fromkeys(map(str, strings)))


def read_catalogue(language: str) -> dict[str, str]:
    if not catalogue_path(language).exists():
        return {}
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    ElementTree.SubElement(root, "extra-credit").text = CREDIT
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in sorted(source_strings()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translations.get(source) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(source)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue_path(language).write_text(head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def main() -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if lrelease is None:
        sys.exit("lrelease was not found. On Debian it is in the package qttools5-dev-tools.")
    for language in LANGUAGES:
        write_catalogue(language, read_catalogue(language))
        subprocess.run([lrelease, str(catalogue_path(language))], check=True)


if __name__ == "__main__":
    main()
