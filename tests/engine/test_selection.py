"""Selection by numbers, by purpose and backwards."""

import random
from functools import cache

import pytest

from freecad_iso286.engine import ToleranceError, fit, fit_of, limits
from freecad_iso286.engine.advice.identify import identify
from freecad_iso286.engine.advice.purposes import PURPOSES, equivalent_fit, fits_for_purpose, purpose_of
from freecad_iso286.engine.advice.selection import clearance_range, parse_um, relative_cost, select_fits
from freecad_iso286.engine.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS, parse_class, recommended_fits

SIZES = 0.4, 3, 18.5, 25, 90, 260, 500, 1200


@cache
def every_class(size, letters):
    found = []
    for name in (letter + grade for letter in letters for grade in GRADES):
        try:
            found.append(limits(size, name))
        except ToleranceError:
            continue
    return [zone for zone in found if zone.min_mm > 0]


@cache
def every_basis_fit(size):
    """The slow way: all holes against all shafts."""
    holes, shafts = (
        [(z, parse_class(z.designation)) for z in every_class(size, s)] for s in (HOLE_LETTERS, SHAFT_LETTERS)
    )
    return [
        fit_of(hole, shaft)
        for hole, big in holes
        for shaft, small in shafts
        if (big.letter == "H" or small.letter == "h") and 0 <= big.rank - small.rank <= 2
    ]


def assert_agrees(found, fits, low, high):
    inside = [each for each in fits if low <= each.min_clearance_um and each.max_clearance_um <= high]
    assert sorted(each.fit for each in found.fits) == sorted(inside)
    assert bool(found.misses) != bool(inside)
    if not inside:
        misses = [each.below_um + each.above_um for each in found.misses]
        least = min(max(0, low - each.min_clearance_um) + max(0, each.max_clearance_um - high) for each in fits)
        assert misses[0] == pytest.approx(least) and misses == pytest.approx(sorted(misses))
    return bool(inside)


def random_range(rng, fits):
    """Often with an end exactly on a fit's own limit."""
    if rng.random() < 0.4:
        return rng.choice(fits)[2:]
    low = round(rng.uniform(-300, 300), rng.choice((0, 1)))
    return low, round(low + rng.choice((0, 2, 10, 60, 400, 5000)) * rng.random(), 1)


def test_selection_agrees_with_an_exhaustive_search():
    rng, outcomes = random.Random(286), []
    for _ in range(250):
        size = rng.choice(SIZES)
        low, high = random_range(rng, every_basis_fit(size))
        outcomes.append(assert_agrees(select_fits(size, low, high), every_basis_fit(size), low, high))
    assert 30 < sum(outcomes) < 220


def test_a_fixed_side_agrees_with_an_exhaustive_search():
    rng = random.Random(7)
    for _ in range(120):
        size, side = rng.choice(SIZES), rng.choice(("hole", "shaft"))
        text = rng.choice(("0/-0.012", "+0.0301/+0.0107", "H8" if side == "hole" else "h9"))
        given = limits(size, text)
        if side == "hole":
            fits = [fit_of(given, shaft) for shaft in every_class(size, SHAFT_LETTERS)]
        else:
            fits = [fit_of(hole, given) for hole in every_class(size, HOLE_LETTERS)]
        low, high = random_range(rng, fits)
        assert_agrees(select_fits(size, low, high, **{side: text}), fits, low, high)


def names(found):
    return [each.fit.designation for each in found.fits]


def test_ranking():
    assert names(select_fits(25, 25, 75))[:3] == ["H7/ef7", "EF7/h7", "H8/ef6"]
    assert names(select_fits(60, 10, 59))[:2] == ["H7/g6", "G7/h6"]
    # H7/g7 is cheaper, but not preferred.
    ranked = names(select_fits(25, 7, 49))
    assert ranked.index("H7/g6") < ranked.index("H7/g7")
    assert names(select_fits(25, 60, 205, shaft="h9"))[0] == "D10/h9"


def test_the_cost_model_follows_the_textbook():
    for feature, grade, cost in (("hole", 8, 1.5), ("hole", 7, 1.8), ("shaft", 7, 1.65), ("shaft", 6, 2.1)):
        assert relative_cost(feature, grade) == pytest.approx(cost, rel=0.02)


def test_misses_include_workshop_grades():
    misses = {each.fit.designation: each[2:] for each in select_fits(25, 30, 32).misses}
    assert misses["H5/f5"] == (10, 6)


@pytest.mark.parametrize(
    ("arguments", "sides", "message"),
    [
        ((25, 75, 25), {}, "minimum, 75 µm, is above the maximum, 25 µm"),
        ((3151, 0, 50), {}, "ends at 3150"),
        ((0, 0, 50), {}, "greater than 0"),
        ((25, float("nan"), 50), {}, "refused"),
        ((25, 0, 50), {"hole": "H7", "shaft": "g6"}, "not both"),
        ((25, 0, 50), {"hole": "g6"}, "shaft class"),
        ((25, 0, 50), {"shaft": "H7"}, "hole class"),
        ((20, 0, 50), {"shaft": "t6"}, "starts above 24"),
    ],
)
def test_impossible_requests(arguments, sides, message):
    with pytest.raises(ToleranceError, match=message):
        select_fits(*arguments, **sides)


def test_ranges_as_they_are_typed():
    assert {parse_um(text) for text in ("25", " 25,0 ", "25µm", "25 μm", "25 um", "0,025 mm", "+25")} == {25}
    assert clearance_range(18, 59, interference=True) == (-59, -18)
    with pytest.raises(ToleranceError, match="not a number"):
        parse_um("25 in")


def test_every_preferred_and_customary_fit_is_listed_under_one_purpose():
    for basis in ("hole", "shaft"):
        listed = [each.designation for key in PURPOSES for each in fits_for_purpose(40, key, basis)]
        wanted = {*map("/".join, recommended_fits()), *(n for p in PURPOSES.values() for n in p.customary.split())}
        assert sorted(listed) == sorted(name for name in wanted if fit(40, name).basis in (basis, "both"))
    assert [purpose_of(fit(40, n)) for n in ("H7/s6", "H11/h11", "E9/h8", "H7/zc3")] == [
        *("press", "coarse", "easy-running", None)
    ]


def test_purposes_leave_out_what_the_size_does_not_have():
    assert "H7/t6" not in [each.designation for each in fits_for_purpose(20, "heavy-press")]
    assert fits_for_purpose(2, "press")[2].type == "transition"


def test_equivalent_fits():
    assert equivalent_fit(fit(45, "H7/r6")) == fit(45, "R7/h6")
    assert equivalent_fit(fit(45, "R7/h6"))[2:] == (-50, -9)
    for size, name in ((25, "H7/h6"), (25, "G7/f6"), (25, "H9/k9")):
        assert equivalent_fit(fit(size, name)) is None
    assert equivalent_fit(fit(25, "+0.02/0", "g6")) is None


def test_backwards_finds_every_class_again():
    rng = random.Random(3)
    for _ in range(60):
        size = rng.choice(SIZES)
        zone = rng.choice(every_class(size, rng.choice((HOLE_LETTERS, SHAFT_LETTERS))))
        matches = identify(f"{zone.upper_mm:+.6f}/{zone.lower_mm:+.6f}", size)
        assert zone in [match.limits for match in matches]
        assert all(match.limits[:3] == zone[:3] for match in matches)


@pytest.mark.parametrize(
    ("text", "size", "name"),
    [
        ("30,021/30", 30, "H7"),
        ("90.004/89.982", 90, "K6"),
        ("19.96/19.75", 20, "e12"),
        ("200.425/200.24", 200, "C10"),
        ("12.718/12.7", 12.7, "H7"),
        ("15.893/15.875", 15.875, "H7"),
        ("40 ±0.0195", 40, "js8"),
    ],
)
def test_backwards_from_printed_limits(text, size, name):
    best = identify(text, feature=parse_class(name).feature)[0]
    assert best.exact and (best.limits.size_mm, best.limits.designation) == (size, name)


def test_backwards_without_an_exact_class_offers_a_safe_one():
    matches = identify("25 +0.02/0", feature="hole")
    assert (matches[0].limits.designation, *matches[0][1:], matches[0].inside) == ("H7", 1, 0, False)
    assert "H6" in [match.limits.designation for match in matches if match.inside]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("+0.02/0", "no size"),
        ("25 H7", "two deviations"),
        ("4000.1/4000", "ends at 3150"),
        ("30° ±1°", "two deviations"),
    ],
)
def test_backwards_refuses(text, message):
    with pytest.raises(ToleranceError, match=message):
        identify(text)
