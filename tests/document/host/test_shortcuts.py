"""What is answered without asking FreeCAD or Qt in full must be what they would answer."""

import random
import zipfile
from types import SimpleNamespace

import FreeCAD
import pytest

from freecad_iso286.document.host import versions
from freecad_iso286.document.host.units import Units, units_of


@pytest.mark.parametrize("schema", range(len(FreeCAD.Units.listSchemas())))
def test_the_preferred_unit_is_freecads_at_any_size(schema):
    chance = random.Random(schema)
    for size in (0.0, 1.0, 5000.0, *(10 ** chance.uniform(-4, 6) for _ in range(200))):
        _, factor, name = FreeCAD.Units.schemaTranslate(FreeCAD.Units.Quantity(size, FreeCAD.Units.Length), schema)
        assert Units(schema, ".").preferred_unit(size) == (name.replace('"', "in"), factor)


@pytest.mark.parametrize(("name", "sign"), [("de_DE", ","), ("fr_FR", ","), ("en_US", "."), ("de_CH", ".")])
def test_the_decimal_sign_is_that_of_the_locale(document, name, sign):
    locale = versions.qt_core().QLocale
    before = locale()
    locale.setDefault(locale(name))
    try:
        assert units_of(document).sign == sign
    finally:
        locale.setDefault(before)


@pytest.mark.parametrize("compression", [zipfile.ZIP_DEFLATED, zipfile.ZIP_STORED])
@pytest.mark.parametrize("order", [1, -1])
def test_the_saving_version_is_found_however_the_file_was_packed(tmp_path, compression, order):
    entries = [("Document.xml", '<Document ProgramVersion="0.19R24291">'), ("Document.xml2", 'ProgramVersion="9.9"')]
    with zipfile.ZipFile(path := tmp_path / "part.FCStd", "w", compression) as archive:
        for name, content in entries[::order]:
            archive.writestr(name, content)
    assert versions.saved_by(SimpleNamespace(FileName=str(path))) == "0.19"
