import csv
import random
from pathlib import Path

import pytest

from freecad_iso286.engine import ToleranceError, fit, fit_of, limits, parse_limits
from freecad_iso286.engine.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS, ToleranceClass
from freecad_iso286.engine.numbers import snap
from freecad_iso286.engine.rules import step_ends
from freecad_iso286.engine.zones import is_defined, nearest_defined

CLASSES = [ToleranceClass(letter, grade) for letter in HOLE_LETTERS + SHAFT_LETTERS for grade in GRADES]


def test_every_printed_limit_at_both_ends_of_its_step():
    with (Path(__file__).parents[1] / "data" / "printed_limits.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 4268
    for row in rows:
        for size in (float(row["size_over"]) + 0.001, float(row["size_upto"])):
            found = limits(size, row["class"])
            assert (found.upper_um, found.lower_um) == (float(row["upper_um"]), float(row["lower_um"])), row


def test_number_of_defined_cells():
    cells = [cls for cls in CLASSES for size in step_ends()[1:] if is_defined(size, cls)]
    assert (len(cells), len(set(cells))) == (30903, 1077)


@pytest.mark.parametrize(
    ("text", "upper", "lower"),
    [
        ("20 e12", -40, -250),
        ("420 k6", 45, 5),
        ("90 K6", 4, -18),
        ("130 T6", -115, -140),
        ("130 T12", -122, -522),
        ("200 C10", 425, 240),
        ("40 js8", 19.5, -19.5),
        ("300 M6", -9, -41),
        ("2 N9", -4, -29),
        ("600 N9", -44, -219),
        ("30.0000001 H7", 21, 0),
        ("30.001 H7", 25, 0),
        ("25.021/25", 21, 0),
    ],
)
def test_worked_limits(text, upper, lower):
    assert parse_limits(text)[1:3] == (upper, lower)


@pytest.mark.parametrize(
    ("size", "pair", "low", "high", "kind"),
    [
        (60, "G7/f6", 40, 89, "clearance"),
        (40, "H7/s6", -59, -18, "interference"),
        (25, "H7/n6", -28, 6, "transition"),
        (2, "H7/p6", -12, 4, "transition"),
        (5, "H7/p6", -20, 0, "interference"),
        (25, "H7/h6", 0, 34, "clearance"),
    ],
)
def test_worked_fits(size, pair, low, high, kind):
    found = fit(size, pair)
    assert (found.min_clearance_um, found.max_clearance_um, found.type) == (low, high, kind)


def test_fit_figures():
    found = fit(25, "H7/g6")
    assert (found.mean_clearance_um, found.span_um, found.basis, found.preferred) == (24, 34, "hole", True)
    assert [fit(25, pair).basis for pair in ("F8/h7", "H7/h6", "F7/g6")] == ["shaft", "both", None]
    assert not fit(25, "H7/ef7").preferred
    assert fit(25, "+0.1/0", "-0.2/-0.3")[2:] == (200, 400)
    assert fit_of(limits(25.1, "H7"), limits(25, "h6"))[2:] == (100, 134)


@pytest.mark.parametrize(
    ("size", "name", "words"),
    [
        (20, "t6", "t6 starts above 24 mm; at 20 mm the nearest classes are s6 and u6."),
        (1, "a11", "starts above 1 mm"),
        (60, "cd7", "ends at 50 mm"),
        (25, "j9", "only in grades.*j7"),
        (25, "K9", "ends at 3 mm.*K8"),
        (25, "P2", "Δ.*P3"),
        (3151, "H7", "ends at 3150"),
        (0, "H7", "greater than 0"),
        (float("nan"), "H7", "greater than 0"),
        (25, "±50", "Deviations are in mm"),
        (25, "30 H7", "for size 30"),
    ],
)
def test_refusals_name_the_cause(size, name, words):
    with pytest.raises(ToleranceError, match=words):
        limits(size, name)


def test_sides_cannot_be_swapped():
    with pytest.raises(ToleranceError, match="shaft class"):
        fit(25, "g6", "H7")


def test_random_classes_are_exact_or_have_defined_neighbours():
    rng = random.Random(286)
    for _ in range(3000):
        size, cls = round(10 ** rng.uniform(-0.5, 3.49), 3), rng.choice(CLASSES)
        if is_defined(size, cls):
            found = limits(size, str(cls))
            assert found.max_mm == float(f"{found.max_mm:.5f}") > found.min_mm
        else:
            assert all(is_defined(size, other) for other in nearest_defined(size, cls))
            with pytest.raises(ToleranceError, match="nearest"):
                limits(size, str(cls))


def test_snap_removes_noise_only():
    assert [snap(x) for x in (30.0000001, 29.99999, 1.5875, 0.396875, 30.0005)] == [30, 30, 1.5875, 0.396875, 30.0005]
