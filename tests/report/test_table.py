import csv
import io
from xml.etree import ElementTree

import pytest

from freecad_iso286.engine import ToleranceError
from freecad_iso286.report.files import replacing, write_text
from freecad_iso286.report.html import page
from freecad_iso286.report.table import Table, signed, to_csv, to_svg, to_text

HOSTILE = ["<script>&amp;", "=1+1", "+0.2/-0", "@x", 'a,"b"\n', "{0}%s\x1b[2J"]
TABLE = Table("<b>", ("Text", "Value"), [(text, signed(-0.5)) for text in HOSTILE], ["<i>"])


def test_csv_keeps_text_from_being_calculated_and_numbers_as_numbers():
    rows = list(csv.reader(io.StringIO(to_csv(TABLE))))
    assert [row[0] for row in rows[1:6]] == ["<script>&amp;", "'=1+1", "'+0.2/-0", "'@x", 'a,"b"\n']
    assert {row[1] for row in rows[1:]} == {"-0.5"}


def test_markup_stays_text():
    html = page("<u>", TABLE, "<s>")
    assert not any(tag in html for tag in ("<script>", "<b>", "<i>", "<u>", "<s>"))
    texts = [element.text for element in ElementTree.fromstring(to_svg(TABLE)) if element.text]
    assert {"<b>", "<script>&amp;", "<i>"} <= set(texts)


def test_terminal_text_has_one_line_a_row_and_no_control_characters():
    text = to_text(TABLE)
    assert len(text.splitlines()) == 10
    assert "\x1b" not in text


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "table.csv"
    write_text(path, "⌀")
    with pytest.raises(KeyError), replacing(path) as temporary:
        temporary.write_text("half")
        raise KeyError
    assert [each.read_bytes() for each in tmp_path.iterdir()] == ["⌀".encode("utf-8-sig")]
    with pytest.raises(ToleranceError, match="Cannot write"):
        write_text(tmp_path / "missing" / "x.html", "")
