"""A fit in service and in the workshop. Expected figures are worked out in the comments."""

import random

import pytest

from freecad_iso286.engine import ToleranceError, fit, limits
from freecad_iso286.engine.advice.making import making, preferred_sizes
from freecad_iso286.engine.advice.service import (
    Service,
    fit_in_service,
    interference_share,
    joining,
    parse_expansion,
    parse_temperature_c,
)


def test_an_aluminium_hub_lets_go_of_a_steel_shaft():
    # 40 H7/s6 is −59 to −18; 40 mm × (23 − 11.5) × 80 K = 36.8 µm
    hot = fit_in_service(fit(40, "H7/s6"), Service(100, 100, 23, 11.5))
    assert (hot.type, *hot) == ("transition", -22.2, 18.8, 36.8)


def test_equal_parts_at_equal_temperatures_keep_their_fit():
    same = fit_in_service(fit(25, "H7/h6"), Service(-40, -40))
    assert (same.type, *same) == ("clearance", 0, 34, 0)


def test_joining_temperatures():
    # 100 H7/s6 interferes by up to 93 µm; with 100 µm of play, 193 / 1.15 = 167.8 K
    assert joining(fit(100, "H7/s6"), Service()) == (100, 188, -148)
    # (59 + 40) / 0.46 = 215.2 K, which is just within reach of liquid nitrogen; u6 is not
    assert joining(fit(40, "H7/s6"), Service()) == (40, 236, -196)
    assert joining(fit(40, "H7/u6"), Service()).cool_shaft_to_c is None
    assert joining(fit(40, "H7/s6"), Service(20, 20, 0, -1)) == (40, None, None)
    assert joining(fit(40, "H7/h6"), Service()) is None


def test_heating_as_advised_gives_the_play():
    rng = random.Random(5)
    for _ in range(100):
        tight = fit(rng.uniform(10, 500), "H7/" + rng.choice(("k6", "p6", "u6")))
        service = Service(hole_expansion_um_per_m_k=rng.uniform(8, 25))
        advice = joining(tight, service)
        heated, cooler = (service._replace(hole_temperature_c=advice.heat_hole_to_c - less) for less in (0, 1))
        assert fit_in_service(tight, heated).min_clearance_um >= advice.play_um - 0.05
        assert fit_in_service(tight, cooler).min_clearance_um <= advice.play_um + 0.05


def test_the_share_with_interference_agrees_with_drawing_parts():
    rng = random.Random(1)
    # 25 H7/k6: the hole is 0 to +21, the shaft +2 to +15
    drawn = sum(rng.gauss(10.5, 21 / 6) < rng.gauss(8.5, 13 / 6) for _ in range(40000)) / 40000
    assert interference_share(fit(25, "H7/k6")) == pytest.approx(drawn, abs=0.01)
    assert interference_share(fit(25, "H7/k6"), change_um=-2) == 0.5


@pytest.mark.parametrize(
    "service", [Service(-274), Service(20, float("nan")), Service(20, 20, 11.5e-6), Service(0, 0, 1, 1e4)]
)
def test_impossible_service(service):
    with pytest.raises(ToleranceError, match="from -"):
        fit_in_service(fit(25, "H7/g6"), service)


def test_service_as_it_is_typed():
    assert {parse_temperature_c(text) for text in ("-40", "−40,0 °C", "-40°", "-40C")} == {-40}
    assert [parse_expansion(text) for text in ("Cast iron", "aluminum", "12,5")] == [10.5, 23, 12.5]
    with pytest.raises(ToleranceError, match="one of: steel"):
        parse_expansion("wood")


@pytest.mark.parametrize(
    ("text", "feature", "grade", "processes", "go", "no_go"),
    [
        ("H7", "hole", "7", ["reaming", "turning", "milling"], 30, 30.021),
        ("h6", "shaft", "6", ["cylindrical grinding"], 30, 29.987),
        ("H11", "hole", "11", ["drilling"], 30, 30.13),
        ("h11", "shaft", "11", ["turning", "milling", "planing of flats"], 30, 29.87),
        ("h01", "shaft", "01", [], 30, 29.9994),
        ("+0.02/0", "hole", "6", ["internal grinding", "reaming"], 30, 30.02),
        ("+0.0001/0", "hole", None, [], 30, 30.0001),
    ],
)
def test_making(text, feature, grade, processes, go, no_go):
    found = making(limits(30, text), feature)
    assert (found.grade, [each.name for each in found.processes], *found[2:]) == (grade, processes, go, no_go)


def test_preferred_sizes():
    assert [preferred_sizes(33, series) for series in (5, 10, 20, 40)] == [
        (25, 40),
        (31.5, 40),
        (31.5, 35.5),
        (31.5, 33.5),
    ]
    assert [preferred_sizes(size, 5) for size in (0.063, 99, 1000)] == [(0.063, 0.063), (63, 100), (1000, 1000)]
    for index in range(-40, 140):
        ideal = 10 ** (index / 40)
        assert min(abs(size / ideal - 1) for size in preferred_sizes(ideal, 40)) < 0.013
