import random
import statistics as reference
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import pytest

from freecad_iso286.engine import ToleranceError, limits
from freecad_iso286.engine.delimited import parse_cells, read_cells
from freecad_iso286.engine.inspection.lots import inspect_lot
from freecad_iso286.engine.inspection.readings import read_lot, readings_of
from freecad_iso286.engine.inspection.values import parse_uncertainty_mm
from freecad_iso286.engine.inspection.verdicts import Requirement, judge, requirement_of

LOTS = Path(__file__).parents[1] / "data" / "measurements"
SHAFT = Requirement(20, 19.87, 20, "shaft")
HOLE = Requirement(20, 20, 20.13, "hole")


def read(text, requirement=SHAFT, **options):
    return read_lot(parse_cells(text), requirement, **options)


def lot_of(sizes, requirement=SHAFT, **options):
    return inspect_lot(requirement, readings_of(range(len(sizes)), [[size] for size in sizes]), **options)


def codes(found):
    return [remark.code for remark in found.remarks]


@pytest.mark.parametrize(
    ("name", "tolerance", "wanted", "counts"),
    [
        ("shafts-lot1", "h11", SHAFT, {"scrap": 20}),
        ("shafts-lot2", "h11", SHAFT, {"scrap": 20}),
        ("shafts-lot3", "h11", SHAFT, {"good": 20}),
        ("holes-lot1", "H11", HOLE, {"rework": 20}),
        ("holes-lot2", "H11", HOLE, {"good": 6, "rework": 14}),
        ("holes-lot3", "H11", HOLE, {"good": 20}),
    ],
)
def test_published_lots_against_exact_fractions(name, tolerance, wanted, counts):
    rows = [line.split("\t") for line in (LOTS / f"{name}.tsv").read_text().splitlines()[1:]]
    means = [sum(Fraction(cell.replace(",", ".")) for cell in row[1:4]) / 3 for row in rows]
    mean, stdev = float(reference.mean(means)), reference.stdev(means)
    within = float(reference.mean(abs(a - b) for a, b in pairwise(means))) / 1.128
    room = min(wanted.maximum - mean, mean - wanted.minimum)
    assert requirement_of(limits(20, tolerance)) == wanted
    lot = inspect_lot(wanted, read_lot(read_cells(LOTS / f"{name}.tsv"), wanted))
    expected = mean, stdev, within, 0.13 / 6 / stdev, room / 3 / stdev, 0.13 / 6 / within, room / 3 / within
    assert lot.statistics == pytest.approx(expected, rel=1e-6)
    assert (lot.counts, lot.readings.total, lot.readings.names) == (counts, 60, [row[0] for row in rows])
    # The holes are printed in the order of their size.
    assert ("sorted-or-drifting" in codes(lot)) == name.startswith("holes")
    assert "small-sample" in codes(lot)


def test_the_individuals_chart_of_the_nist_handbook():
    """The flow rates of section 6.3.2.2 of the NIST/SEMATECH e-Handbook."""
    found = lot_of([49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1], Requirement(50, 40, 60)).statistics
    assert found.control_limits == pytest.approx((45.8159, 55.8041), abs=1e-4)


def test_a_reading_on_a_limit_is_good_and_one_step_beyond_is_not():
    generator = random.Random(3)
    for _ in range(300):
        zone = limits(generator.randint(2, 4000) / 10 + 1, generator.choice(["H7", "g6", "js7", "P9", "s6", "F8"]))
        wanted = requirement_of(zone)
        sizes = zone.min_mm - 0.0001, zone.min_mm, zone.max_mm, zone.max_mm + 0.0001
        for text in ("{:.4f}", "{:.4f} mm", "{:.15g}"):
            lot = inspect_lot(wanted, read("\n".join(map(text.format, sizes)), wanted))
            assert lot.verdicts[:: 1 if zone.feature == "hole" else -1] == ["rework", "good", "good", "scrap"]


def test_uncertainty_leaves_a_band_undecided():
    lot = lot_of([19.864, 19.865, 19.87, 19.874, 19.875, 19.995, 19.996, 20.005, 20.006], uncertainty=0.005)
    assert lot.verdicts == ["scrap", *["undecided"] * 3, "good", "good", "undecided", "undecided", "rework"]
    assert (lot.rejected, "coarse-instrument" in codes(lot)) == (2, False)
    assert "coarse-instrument" in codes(lot_of([20.06], HOLE, uncertainty=0.03))
    assert [parse_uncertainty_mm(text) for text in ("", "±0,005", "5 µm", "5um")] == [0, 0.005, 0.005, 0.005]
    for text in ("-1", "nan", "5°"):
        with pytest.raises(ToleranceError, match="no uncertainty"):
            parse_uncertainty_mm(text)


def test_repeats_sides_and_single_limits():
    oval = readings_of("a", [[19.86, 20.01]])
    assert [inspect_lot(SHAFT, oval, by_mean=each).verdicts for each in (False, True)] == [["scrap"], ["good"]]
    assert judge(Requirement(20, 19.9, 20.1), [19.8, 20.2], [19.8, 20.2]) == ["out", "out"]
    capped = lot_of([1.0, 1.2, 1.4], Requirement(2, None, 2)).statistics
    assert (capped.pp, capped.ppk) == (None, pytest.approx(0.8 / 0.6))
    assert lot_of([19.9]).statistics == (19.9, *[None] * 6)
    assert (lot_of([19.9] * 3).statistics.ppk, codes(lot_of([19.9] * 3))) == (None, ["no-scatter"])
    with pytest.raises(ToleranceError, match="contradicts"):
        requirement_of(limits(20, "h11"), "hole")


@pytest.mark.parametrize(
    "text",
    [
        "19.9\n19.95\n20",
        "19,9\n19,95\n20,0\n",
        "Shafts of lot 3\n\nDiameter\n19,9 mm\n\n⌀19.95\n20mm\n",
        "Operator;Ann\nOrder;4711\nNominal;20,0\nPart;Size\nA;19,9\nB;19,95\nC;20\nMean;19,95\nStd. dev.;0,05",
        "No.,Size (µm),Temperature\n1,19900,20.1\n2,19950,20.2\n3,20000,20.1",
        "x,d\n19,19.9\n20,19.95\n21,20",
        "Part\t1\t2\tAverage\nA\t19.8\t20\t19.9\nB\t19.95\t\t19.95\nC\t20\t20\t20",
        "Part;Size\nA;19,8\nB;19,95\nA;20\nC;2,0E+01",
        "Part;Size\nShaft;19,9\nShaft;19,95\nShaft;20",
        "Operator;Size\nAnn;19,9\nAnn;19,95\nBo;20",
        "Part;Length;Diameter\nA;45,1;19,9\nB;45,0;19,95\nC;45,2;20",
        "x;d\n;[µm]\nA;19900\nB;19950\nC;20000",
        "A1 19.9\nA2 19.95\nA3 20.0",
        "A1;19.9\nA2;n/a\nA3;19.95\nA4;20",
        ",size\n0,19.9\n1,19.95\n2,20.0",
    ],
)
def test_tables_as_people_write_them(text):
    assert read(text).sizes == [19.9, 19.95, 20]


def test_units_and_large_sizes():
    assert read('Size [in]\n0.785\n0.786"\n19.9 mm').sizes == [19.939, 19.9644, 19.9]
    assert read("0.785", unit="in").sizes == [19.939]
    large = Requirement(1250, 1249, 1251)
    assert read("a\tb\nx\t1,250.5\ny\t1.250,5\nz\t1 250,5", large).sizes == [1250.5] * 3
    with pytest.raises(ToleranceError, match=r"Line 2.*“1,250” is ambiguous"):
        read("a\tb\nx\t1,250", large)


def test_every_row_is_a_part_or_is_named():
    generator = random.Random(5)
    for _ in range(200):
        kinds = generator.choices(["P{};19,9", "P{};19,91", "P{};", "P{};-", "Mean;19,9", "P{}"], k=12)
        found = read(
            "\n".join(["Lot 7", "Part;Size", *(kind.format(n) for n, kind in enumerate([*kinds, "P{};20"], 3))])
        )
        assert sorted([*(int(name[1:]) for name in found.names), *found.skipped]) == list(range(3, 16))
        told = " ".join(remark.message for remark in found.remarks)
        assert all(str(line) in told for line in found.skipped)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("Part;Left;Right\nA;19,9;19,8", {}, "Several columns.*“Left”, “Right”"),
        ("19.9\t19.8\n19.9\t19.8", {}, "Several columns"),
        ("Part;D1;D2\nA;19,9;22", {}, "Several columns"),
        ("Part;Size\nA;19,9\nB;19,9x", {}, "Line 3, column “Size”: “19,9x” is not a reading"),
        ("Part;Size\nA;broken\nB;19,9\nC;19,9", {}, "Line 2.*“broken”"),
        ("Size\nl9.9\n19.9", {}, "Line 2.*“l9.9”"),
        ("Size\n19.9\n1990", {}, "Line 3.*far from the size of 20 mm"),
        ("Size\n0.785\n0.786", {}, "Check its unit"),
        ("Size\n19.9\nnan", {}, "not a reading"),
        ("Size\n19.9\n1_9", {}, "not a reading"),
        ("Part;Value 1;Value 2\nA;19,9;1990", {}, "Several columns.*“Value 2”"),
        ("Part;Size\nA;19,9", {"columns": ["Sise"]}, "no column “Sise”.*“Part”, “Size”"),
        ("Size;Size\n19,9;19,9", {"columns": ["Size"]}, "Several columns are headed"),
        ("Part;Size\n", {}, "no readings"),
        ("", {}, "no readings"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_named(text, options, cause):
    with pytest.raises(ToleranceError, match=cause):
        read(text, **options)


def test_columns_by_heading_or_position():
    text = "Box;Left (mm);Right\nA;19,9;19,8\nA;19,7;19,6"
    assert read(text, columns=["left"]).sizes == read(text, columns=["2"]).sizes == [19.9, 19.7]
    assert read(text, columns=["Right", "2"], part="Box")[:5] == (["A"], [19.75], [19.6], [19.9], 4)
