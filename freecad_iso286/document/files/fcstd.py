"""An FCStd file as the archive that it is."""

from __future__ import annotations

import os
import zipfile
import zlib
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from ...engine.errors import ToleranceError
from ...i18n import tr

MAIN = "Document.xml"
MAX_UNPACKED_BYTES = 4 * 2**30
_UTF8 = 0x800


def read_object_names(path: str | Path) -> list[str]:
    """The objects of an FCStd file. Raises for a file that is missing, damaged or something else."""
    try:
        return list(named(part(ElementTree.fromstring(checked_main(path)), "ObjectData")))
    except (KeyError, ElementTree.ParseError):
        raise _damaged(path) from None


def checked_main(path: str | Path) -> bytes:
    """The XML of the document. Raises for a file that is missing, damaged or something else."""
    if not os.path.isfile(path):
        raise ToleranceError(tr("There is no file {path}.", path=path))
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ToleranceError(tr("{path} unpacks to more than 4 GiB, which is refused.", path=path))
            if archive.testzip() is None and b"<ObjectData" in (main := archive.read(MAIN)):
                expat.ParserCreate().Parse(main, True)
                return main
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, NotImplementedError, RuntimeError, expat.ExpatError):
        pass
    raise _damaged(path)


def _damaged(path: str | Path) -> ToleranceError:
    return ToleranceError(tr("{path} is not a FreeCAD document, or it is damaged.", path=path))


def entries_by_name(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """FreeCAD writes names in UTF-8 without the flag that says so, and Python takes them for code page 437."""
    found = {}
    for entry in archive.infolist():
        try:
            found[entry.filename if entry.flag_bits & _UTF8 else entry.filename.encode("cp437").decode()] = entry
        except UnicodeError:
            found[entry.filename] = entry
    return found


def part(parent: Element, tag: str) -> Element:
    found = parent.find(tag)
    if found is None:
        raise KeyError(tag)
    return found


def named(parent: Element, tag: str = "Object") -> dict[str, Element]:
    return {child.attrib["name"]: child for child in parent.findall(tag)}
