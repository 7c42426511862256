import random
from decimal import Decimal

import pytest

from freecad_iso286.engine import limits
from freecad_iso286.engine.parser import parse
from freecad_iso286.report.callout import Notation, compose


def lines(text, size, style="class-deviations", notation=None, suffix="", **more):
    callout = compose(parse(text), size, style, notation or Notation(), "⌀", suffix, **more)
    return [line for line in (callout.line, callout.over, callout.under) if line]


@pytest.mark.parametrize(
    ("text", "size", "style", "expected"),
    [
        ("H7", 25, "class", ["⌀25 H7"]),
        ("H7", 25, "class-deviations", ["⌀25 H7", "+0.021", "0"]),
        ("H7", 25, "class-limits", ["⌀25 H7", "25.021", "25.000"]),
        ("g6", 25, "deviations", ["⌀25", "-0.007", "-0.020"]),
        ("g6", 25, "limits", ["⌀", "24.993", "24.980"]),
        ("js8", 40, "class-deviations", ["⌀40 js8 (±0.0195)"]),
        ("js8", 40, "limits", ["⌀", "40.0195", "39.9805"]),
        ("h11", 20, "class-deviations", ["⌀20 h11", "0", "-0.130"]),
        ("H7", 15.875, "class-limits", ["⌀15.875 H7", "15.893", "15.875"]),
        ("H7", 0.79375, "class", ["⌀0.79375 H7"]),
        ("+0.2/-0.05", 25, "class", ["⌀25", "+0.20", "-0.05"]),
        ("±0.1", 25, "class-deviations", ["⌀25 ±0.1"]),
        ("max", 25, "limits", ["⌀25 max"]),
        ("H7 Ⓔ", 25, "class-deviations", ["⌀25 H7 (+0.021/0) Ⓔ"]),
        ("H7/g6", 25, "class", ["⌀25 H7/g6"]),
        ("H7/g6", 25, "class-deviations", ["⌀25", "H7 (+0.021/0)", "g6 (-0.007/-0.020)"]),
        ("±0°30'", 30, "deviations", ["⌀30° ±0°30'"]),
        ("+1°/-0°15'", 30, "limits", ["⌀", "31°", "29°45'"]),
    ],
)
def test_notation(text, size, style, expected):
    assert lines(text, size, style) == expected


def test_stacked_pair_comma_and_following_text():
    assert lines("H7/g6", 25, "class", stacked=True) == ["⌀25", "H7", "g6"]
    assert lines("H7", 12.7, notation=Notation(sign=","), suffix=" a.b") == ["⌀12,7 H7 (+0,018/0) a.b"]


def test_inches():
    inch = Notation("in")
    assert lines("H7", 12.7, notation=inch) == ["⌀0.5 H7", "+0.0007", "0"]
    assert lines("g6", 25.4, "limits", inch) == ["⌀", "0.9997", "0.9993"]
    assert lines("±0.005 in", 25.4, notation=inch) == ["⌀1 ±0.005"]


def test_inch_limits_lie_within_the_true_ones_and_keep_most_of_the_zone():
    rng = random.Random(254)
    for _ in range(1000):
        size, name = round(rng.uniform(2, 400), 2), rng.choice(["H", "g", "k", "P", "f"]) + str(rng.randint(4, 11))
        true = limits(size, name)
        nominal, upper, lower = (
            Decimal(t.lstrip("⌀±")) for t in [*lines(name, size, "deviations", Notation("in")), "0"][:3]
        )
        top, bottom = (Decimal(text) for text in lines(name, size, "limits", Notation("in"))[1:])
        assert (nominal + upper, nominal + lower) == (top, bottom)
        assert (
            Decimal(str(true.min_mm)) <= bottom * Decimal("25.4") < top * Decimal("25.4") <= Decimal(str(true.max_mm))
        )
        assert float(top - bottom) * 25400 >= 0.699 * true.tolerance_um
