import json
import subprocess
import sys
from pathlib import Path

import pytest

from freecad_iso286.cli.main import main

PUMP = ["--add", "200 m6", "--sub", "35 j6", "--sub", "130 f7", "--sub", "35 j6"]


@pytest.fixture
def chain(capsys):
    def run(*arguments):
        status = main(["chain", *map(str, arguments), "--json"])
        return status, json.loads(capsys.readouterr().out)

    return run


def test_arguments(chain):
    status, data = chain(*PUMP)
    assert (status, data["worst_case"]["min_mm"], data["worst_case"]["max_mm"]) == (0, 0.038, 0.139)
    assert data["rss"]["mean_mm"] == 0.0885 == pytest.approx(data["monte_carlo"]["mean_mm"], abs=2e-4)
    assert [link["sign"] for link in data["links"]] == [1, -1, -1, -1]


def test_exit_status(chain):
    assert chain(*PUMP, "--min", "0,05")[0] == 1
    assert chain(*PUMP, "--min", "0,05", "--method", "rss")[0] == 0
    assert chain(*PUMP, "--min", "-0,05")[0] == 0
    status, data = chain(*PUMP, "--sub", "Shim = 2")
    assert (status, data["status"], data["worst_case"]) == (1, "incomplete", None) and "Shim" in data["message"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "Give a CSV"),
        (["--sub", "35 q6"], "--sub “35 q6”"),
        ([*PUMP, "--min", "nan"], "not a number"),
        ([*PUMP, "--solve", "1"], "required gap"),
        ([*PUMP, "--min", "0", "--solve", "35 j6"], "needs one link"),
        ([*PUMP, "--min", "0", "--grade"], "No link is free"),
        (["missing.csv"], "missing.csv"),
    ],
)
def test_bad_input(chain, arguments, cause):
    status, data = chain(*arguments)
    assert status == 2 and cause in data["error"]


def test_backwards(chain):
    slot = "--add", "50 H7", "--sub", "50", "--min", "0.1"
    status, data = chain(*slot, "--max", "0.2", "--solve")
    assert (status, data["solution"]["min_mm"], data["solution"]["max_mm"]) == (0, 49.825, 49.9)
    assert chain(*slot, "--max", "0.2", "--grade")[1]["grades"][0]["grade"] == "IT9"
    status, data = chain(*slot, "--max", "0.11", "--solve")
    assert (status, data["solution"]) == (1, None)


def test_file_and_report(chain, tmp_path):
    source = tmp_path / "chain.csv"
    source.write_text("Name;Sign;Size\nA;+;30 +0,1/0\nB;+;20 0/-0,1\n")
    assert chain(source, "--add", "15 ±0.1", "--html", tmp_path / "out.html")[1]["worst_case"]["max_mm"] == 65.2
    assert "64.800 to 65.200" in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert chain(source, "--html", source)[0] == 2 and source.read_text().startswith("Name")


def test_without_numpy():
    """`-S` leaves out every installed package."""
    command = [sys.executable, "-S", "-E", "-m", "freecad_iso286", "chain", *PUMP, "--json"]
    data = json.loads(subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, check=True).stdout)
    assert (data["worst_case"]["min_mm"], data["rss"]["mean_mm"], data["monte_carlo"]) == (0.038, 0.0885, None)
    assert "numpy" in data["notes"][0]
