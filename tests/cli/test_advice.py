"""select, identify, and the advisor's options of fit and limits."""

import json
import shlex

import pytest

from freecad_iso286.cli.main import main


@pytest.fixture
def run(capsys):
    def call(line, *more):
        status = main([*shlex.split(line), *map(str, more)])
        output = capsys.readouterr()
        assert (status, output.err) == (0, "")
        return json.loads(output.out) if "--json" in line else output.out

    return call


def test_select_has_all_fits_in_json_and_the_best_in_its_table(run):
    fits = run("select 25 --clearance 25 75 --json")["fits"]
    assert [fits[0][key] for key in ("fit", "type", "min_clearance_um", "max_clearance_um")] == [
        *("H7/ef7", "clearance", 28, 70)
    ]
    text = run("select Ø25,0 --clearance 0,025mm 75")
    assert text.count("/") == 10 < len(fits) and "rule of thumb" in text
    assert run("select 25 --clearance 25 75 --all").count("/") == len(fits)


def test_interference_is_negative_clearance(run):
    found = run("select 40 --interference 18 59 --json")
    assert found == run("select 40 --clearance -59 -18 --json") and found["fits"][0]["fit"] == "H7/s6"


def test_select_with_a_fixed_side_and_with_misses(run):
    assert run("select 40 --interference 2 30 --hole 0/-0,012 --json")["fits"][0]["shaft"]["class"] == "k6"
    found = run("select 40 --interference 2 10 --hole 0/-0.012 --json")
    assert found["fits"] == [] and ("k5", 15) in [(m["shaft"]["class"], m["below_um"]) for m in found["misses"]]
    assert "grades for gauges" in run("select 25 --clearance 28 34")


def test_identify(run):
    found = run("identify 60 -0.030 -0.049 --shaft --json")
    assert found["exact"] and [each["class"] for each in found["matches"]] == ["f6"]
    assert "No class has exactly" in run("identify 25.02/25 --size 25")


def test_explain(run):
    assert "−3 + 7 = +4" in run("limits 90 K6 --explain")
    found = run("fit 25 H7/g6 --explain --json")
    assert found["min_clearance_um"] == 7 and found["working"][-1]["text"] == "ES − ei = +21 − (−20) = +41 µm"


def test_fit_in_service_and_in_the_workshop(run):
    line = "fit 40 H7/s6 --temperatures 100 100 --materials aluminium 11,5 --making"
    found = run(line + " --json")
    service = found["service"]
    assert (found["type"], found["equivalent"], found["interference_share"]) == ("interference", "S7/h6", None)
    assert (service["type"], service["type_changes"], service["max_clearance_um"]) == ("transition", True, 18.8)
    assert service["joining"]["heat_hole_to_c"] == 128  # 99 µm / 0.92 µm/K = 107.6 K
    assert found["making"]["shaft"]["go_mm"] == 40.059
    assert "Warning: The type changes" in run(line)


def test_svg(run, tmp_path):
    run("fit 25 H7/g6 --svg", tmp_path / "zones.svg")
    assert ">41 µm<" in (tmp_path / "zones.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("select 25 --clearance 75 25", "minimum, 75 µm, is above"),
        ("select 25 --interference 50 10", "minimum, 50 µm, is above"),
        ("select 4000 --clearance 0 50", "ends at 3150"),
        ("select 25 --clearance nan 50", "not a number"),
        ("select 25", "--clearance"),
        ("identify +0.02/0", "no size"),
        ("fit 25 H7/g6 --svg part.FCStd", "ends in .svg"),
        ("fit 25 H7/g6 --svg missing/zones.svg", "Cannot write"),
        ("fit 25 H7/g6 --svg zones.svg --temperatures -300 20", "temperature"),
    ],
)
def test_bad_input(line, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(line)) == 2
    error = capsys.readouterr().err
    assert cause in error and error.count("\n") == 1 and not list(tmp_path.iterdir())
