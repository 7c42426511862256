import csv
import io
import random

import pytest

from freecad_iso286.engine import ToleranceError, delimited
from freecad_iso286.engine.delimited import cells_of, decode, parse_cells, read_cells
from freecad_iso286.report.table import Table, to_csv

ROWS = [["Teil", "Maß (µm)"], ["A1", "19,84"], ["A2", "19,85"]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_gives_the_same_rows(tmp_path, encoding, separator, end):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end).writerows(ROWS)
    (tmp_path / "a.csv").write_bytes(text.getvalue().encode(encoding))
    assert list(read_cells(tmp_path / "a.csv").numbered()) == list(enumerate(ROWS, 1))


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("19,84\n19,85", [["19,84"], ["19,85"]]),
        ("Size, mm\n19,84 mm\n20\n", [["Size, mm"], ["19,84 mm"], ["20"]]),
        ("Part,Size\n1,20\n2,21", [["Part", "Size"], ["1", "20"], ["2", "21"]]),
        ("1,19.84\n2,19.85", [["1", "19.84"], ["2", "19.85"]]),
        ("Lot 1; shafts\na,b\nx,1.5\ny,2.5", [["Lot 1; shafts"], ["a", "b"], ["x", "1.5"], ["y", "2.5"]]),
        ("Part  Value 1\nA1    19,84\nA2 19,85", [["Part", "Value 1"], ["A1", "19,84"], ["A2", "19,85"]]),
        ("1 250,5\n1 250,6", [["1 250,5"], ["1 250,6"]]),
        ("⌀ 19.84\n⌀ 19.85", [["⌀ 19.84"], ["⌀ 19.85"]]),
        ('a , "b;c" ,\xa0d\n1,2,0.5"', [["a", "b;c", "d"], ["1", "2", '0.5"']]),
        ("sep=,\n1,20", [["1", "20"]]),
        ("", []),
    ],
)
def test_separators(text, rows):
    assert list(parse_cells(text).rows) == rows


def test_rows_keep_their_lines():
    cells = parse_cells('sep=;\nTitle\n\n;;\nName;Size;Note\nA;1;"two\nlines"\n \nB;2\n')
    body = cells.below(cells.header_index(lambda row: "Size" in row))
    assert list(body.numbered()) == [(6, ["A", "1", "two\nlines"]), (9, ["B", "2", ""])]
    assert cells.header_index(lambda row: "Weight" in row) is None
    assert list(cells_of([["", ""], [" a ", "'+1"]]).numbered()) == [(2, ["a", "+1"])]


def test_spaces_and_quotes_change_nothing():
    generator = random.Random(1)
    for _ in range(300):
        rows = [generator.choices(["a b", "1.5", "", "x"], k=3) for _ in range(generator.randint(1, 4))]
        clean, dressed = (
            parse_cells(
                "\n".join(";".join(generator.choice(forms).format(c) for c in row) for row in [list("abc"), *rows])
            )
            for forms in (["{}"], ["{}"] * 9 + [" {}", "{} ", '"{}"'])
        )
        expected = [list(column) for column in zip(*filter(any, rows), strict=True)]
        assert clean.below(0).columns() == dressed.below(0).columns() == expected
        assert list(clean.lines) == list(dressed.lines)


def test_our_own_csv_comes_back():
    generator = random.Random(7)
    words = ["+0.2/-0", "=1+1", "-", "@a", "a,b", "a;b", '3/4"', "⌀25 H7", "it's", "19,5"]
    for _ in range(200):
        rows = [generator.choices(words, k=3) for _ in range(generator.randint(1, 5))]
        rows[0][0] = "first"
        assert list(parse_cells(to_csv(Table("", "abc", rows))).rows) == [list("abc"), *rows]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('a,b\n1,"2\n3,4', "Line 2 has a stray"),
        ('a;b\n1;"\n2;"\n3;x', "Line 2 has a stray"),
        ("a,b\nx,19,84\n", "Line 2 has more cells"),
        ("a\0b", "no text file"),
        ("\n" * (delimited.MAX_LINES + 1), "too large"),
        ("a;" * delimited.MAX_COLUMNS, "too large"),
    ],
    ids=range(6),
)
def test_refusals(text, cause):
    with pytest.raises(ToleranceError, match=cause):
        parse_cells(text).below(0)


def test_files_that_cannot_be_read(tmp_path):
    with (tmp_path / "big").open("wb") as file:
        file.truncate(delimited.MAX_BYTES + 1)
    for name, cause in (("big", "20 MB"), ("absent", "Cannot read")):
        with pytest.raises(ToleranceError, match=cause):
            read_cells(tmp_path / name)
    with pytest.raises(ToleranceError, match="encoding"):
        decode(b"a", "klingon")
    assert decode("Вал".encode("cp1251"), "cp1251") == "Вал"
