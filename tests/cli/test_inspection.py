import csv
import json
import shutil

import pytest

from freecad_iso286.cli.main import main
from freecad_iso286.paths import ADDON
from tests.cli.running import SAMPLE, answer

LOTS = ADDON / "tests" / "data" / "measurements"


def run(capsys, *arguments):
    status = main([*map(str, arguments), "--json"])
    return status, json.loads(capsys.readouterr().out)


def test_a_published_lot(capsys, tmp_path):
    """Its 60 readings add up to 1196.486 mm, and its printed means to 398.829 mm."""
    status, found = run(capsys, "inspect", "20 h11", LOTS / "shafts-lot3.tsv", "--html", tmp_path / "lot.html")
    assert (status, found["count"], found["accepted"], found["rejected"], found["readings"]) == (0, 20, 20, 0, 60)
    assert found["mean_mm"] == pytest.approx(1196.486 / 60)
    assert (tmp_path / "lot.html").read_text(encoding="utf-8").count("<svg") == 2
    status, found = run(
        capsys, "inspect", "20", "+0/-0.06", LOTS / "shafts-lot3.tsv", "--column", "Media", "--feature", "shaft"
    )
    assert (status, found["scrap"], found["mean_mm"]) == (1, 4, pytest.approx(398.829 / 20))


def test_groups_and_pairs(capsys, tmp_path):
    _, found = run(capsys, "groups", "25 H7/h7", "--clearance", 14, 28)
    assert [each["shaft"]["min_mm"] for each in found["groups"]] == [24.979, 24.986, 24.993]
    (tmp_path / "both.csv").write_text("No;Bore;Pin\n1;10,00;10,03\n2;10,02;10,01\n3;10,05;\n")
    both = tmp_path / "both.csv"
    _, found = run(
        capsys, "pair", both, both, "--hole-column", "Bore", "--shaft-column", "Pin", "--interference", 5, 15
    )
    assert [(each["hole"], each["shaft"], each["clearance_um"]) for each in found["pairs"]] == [
        ("1", "2", -10),
        ("2", "1", -10),
    ]
    assert (found["holes_left"], found["findings"][0]["code"]) == ([{"part": "3", "size_mm": 10.05}], "no-reading")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["inspect", "lot.tsv"], "no inspection sheet"),
        (["inspect", "20 h11", "absent.csv"], "Cannot read"),
        (["inspect", "20 h11", "lot.tsv", "--csv", "lot.tsv"], "never changed"),
        (["inspect", "200 h11", "lot.tsv"], "far from the size"),
        (["pair", "lot.tsv", "lot.tsv", "--clearance", "0", "9"], "same cells"),
        (["groups", "25 H7/g6", "-n", "99"], "from 1 to 50"),
        (["sheet", "lot.tsv", "--spreadsheet"], "needs -o"),
    ],
)
def test_bad_input(capsys, tmp_path, monkeypatch, arguments, cause):
    shutil.copyfile(LOTS / "shafts-lot1.tsv", tmp_path / "lot.tsv")
    monkeypatch.chdir(tmp_path)
    status, found = run(capsys, *arguments)
    assert (status, cause in found["error"]) == (2, True), found


def test_sheet_out_filled_in_and_read_back(capsys, tmp_path):
    answer(tmp_path, "annotate", SAMPLE, "--set", "Bore=H7", "--general", "m", "-o", "bush.FCStd")
    before = (tmp_path / "bush.FCStd").read_bytes()
    made = answer(
        tmp_path, "sheet", "bush.FCStd", "-o", "copy.FCStd", "--spreadsheet", "--csv", "sheet.csv", "--parts", 2
    )
    assert [(each["number"], each["go"], each["no_go"]) for each in made["characteristics"]] == [
        (1, 25, 25.021),
        (2, 60.3, 59.7),
        (3, 30.2, 29.8),
    ]
    assert (tmp_path / "bush.FCStd").read_bytes() == before
    assert answer(tmp_path, "sheet", "copy.FCStd") == {**made, "findings": []}
    assert "no readings" in answer(tmp_path, "inspect", "copy.FCStd", status=2)["error"]

    header, *rows = csv.reader((tmp_path / "sheet.csv").read_text(encoding="utf-8-sig").splitlines())
    readings = ["25.021", "25.01"], ["60", "60.31"], ["29.8", "30"]
    filled = [header, *(row[:-2] + cells for row, cells in zip(rows, readings, strict=True))]
    (tmp_path / "filled.tsv").write_text("\n".join(map("\t".join, filled)), encoding="utf-8")
    status, found = run(capsys, "inspect", tmp_path / "filled.tsv")
    assert (status, [(each["verdict"], each["faults"]) for each in found["parts"]]) == (
        1,
        [("good", []), ("rework", [2])],
    )
