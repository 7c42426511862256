import itertools
import math
import random
import statistics
from fractions import Fraction

import pytest

from freecad_iso286.engine import ToleranceError
from freecad_iso286.engine.chains.analysis import analyse
from freecad_iso286.engine.chains.backwards import NoSolution, common_grade, gradings, solve_link, with_limits
from freecad_iso286.engine.chains.entry import parse_length, parse_link
from freecad_iso286.engine.chains.model import Chain, Requirement
from freecad_iso286.engine.chains.routes import Span, find_routes, route_through
from freecad_iso286.engine.chains.simulation import simulate

PUMP = "+200 m6", "-35 j6", "-130 f7", "-35 j6"


def chain(*texts, required=(None, None), **more):
    links = tuple(parse_link(text[1:], -1 if text[0] == "-" else 1) for text in texts)
    return Chain(links, Requirement(*required), **more)


def random_terms(rng):
    """(weight, size, upper, lower), the last two in µm."""
    for _ in range(rng.randint(2, 6)):
        lower = rng.randint(-200, 200)
        yield Fraction(rng.choice((-2, -1, 1, 2, 4)), 2), rng.randint(5, 400), lower + rng.randint(1, 300), lower


def chain_of(terms):
    return chain(*(f"{'+-'[w < 0]}{abs(w)} * {s} {u:+}/{lo:+} µm" for w, s, u, lo in terms))


def test_known_answers():
    assert analyse(chain("+30 +0.1/0", "+20 0/−0.1", "+15 ±0.1")).worst_case == (64.8, 65.2)
    pump = analyse(chain(*PUMP))
    assert (pump.nominal_mm, pump.worst_case) == (0, (0.038, 0.139))
    half = math.sqrt(29**2 + 16**2 + 40**2 + 16**2) / 2000
    assert pump.rss == pytest.approx((0.0885 - half, 0.0885 + half), abs=1e-9)


def test_worst_case_is_the_extreme_of_all_corners():
    rng = random.Random(1)
    for _ in range(200):
        terms = list(random_terms(rng))
        ends = [[w * (s + Fraction(d, 1000)) for d in (u, lo)] for w, s, u, lo in terms]
        gaps = list(map(sum, itertools.product(*ends)))
        found = analyse(chain_of(terms))
        assert found.worst_case == (float(min(gaps)), float(max(gaps)))
        assert found.worst_case.min_mm < found.rss.min_mm < found.rss.max_mm < found.worst_case.max_mm


@pytest.mark.parametrize(
    ("required", "method", "status"),
    [
        ((0.038, 0.139), "worst_case", "pass"),
        ((0.038001, None), "worst_case", "fail"),
        ((None, 0.138999), "worst_case", "fail"),
        ((0.05, 0.12), "rss", "pass"),
        ((0.07, 0.12), "rss", "fail"),
        ((None, None), "rss", "unjudged"),
    ],
)
def test_verdict(required, method, status):
    assert analyse(chain(*PUMP, required=required, method=method)).status == status


def test_rejects_and_shares():
    found = analyse(chain("+20 ±0.3", "-10 ±0.4", required=(9.5, 10.5)))
    assert found.rss_rejects_ppm == pytest.approx(2699.8, abs=0.1)
    assert [*found.shares[0], *found.shares[1]] == pytest.approx([3 / 7, 9 / 25, 4 / 7, 16 / 25])
    assert analyse(chain("+20 ±0.1 uniform", "+20 ±0.1")).shares[0].variance == pytest.approx(0.75)


@pytest.mark.parametrize("text", ["+20", "+?", "+0"])
def test_a_link_without_tolerance_never_counts_as_zero(text):
    incomplete = chain("+30 h7", "+Spacer = " + text[1:], required=(0, 100))
    assert analyse(incomplete)[1:] == ("incomplete", None, None, None, None, ())
    with pytest.raises(ToleranceError, match="Spacer"):
        simulate(incomplete)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("20 +0/-0.1", (1, 19.9, 20)),
        ("Ø 20,5  +0,1 / −0,2", (1, 20.3, 20.6)),
        ("1/2 * 40 H7", (0.5, 40, 40.025)),
        ("0,5 × 40H7", (0.5, 40, 40.025)),
        ("0 ±0.05", (1, -0.05, 0.05)),
        ("0 +0,05/0", (1, 0, 0.05)),
        ("0.5 in ±0.001", (1, 12.6746, 12.7254)),
        ("25.021/25", (1, 25, 25.021)),
    ],
)
def test_typed_links(text, expected):
    link = parse_link(text)
    assert (link.factor, link.limits.min_mm, link.limits.max_mm) == expected
    assert parse_link(link.text).limits == link.limits


@pytest.mark.parametrize(
    "text", ["H7", "25 H7/g6", "30° ±1°", "20 max", "0 h7", "0 * 20 h7", "1/0 * 20 h7", "-5 ±1", "2 h7 normal uniform"]
)
def test_refused_links(text):
    with pytest.raises(ToleranceError):
        parse_link(text)


def test_typed_requirements():
    assert [parse_length(each) for each in ("", "−0,05", "50 µm", "0.1mm", "0.01 in")] == [
        None,
        -0.05,
        0.05,
        0.1,
        0.254,
    ]


@pytest.mark.parametrize(
    "change", [{"links": ()}, {"requirement": Requirement(2, 1)}, {"samples": 10**9}, {"seed": -1}, {"method": "x"}]
)
def test_senseless_chains(change):
    with pytest.raises(ToleranceError):
        analyse(chain(*PUMP)._replace(**change))


# Monte Carlo: each expected value is a closed form, and each bound about four standard errors.
@pytest.mark.parametrize(
    ("texts", "stdev", "outside", "percentile"),
    [
        (["+10 ±0.3"], 0.1, 2 * statistics.NormalDist().cdf(-2), 0.3),
        (["+10 ±0.3 uniform"], 0.3 / math.sqrt(3), 1 / 3, 0.3 * (1 - 0.0027)),
        (["+10 ±0.3 triangular"], 0.3 / math.sqrt(6), 1 / 9, 0.3 * (1 - math.sqrt(0.0027))),
        (["+20 +0.3/0 uniform", "-½*20 +0.6/0 uniform"], 0.3 / math.sqrt(6), 1 / 9, 0.3 * (1 - math.sqrt(0.0027))),
    ],
)
def test_simulation_against_closed_forms(texts, stdev, outside, percentile):
    count = 1_000_000
    found = simulate(chain(*texts, required=(9.8, 10.2), samples=count))
    assert found.mean_mm == pytest.approx(10, abs=4 * stdev / 1000)
    assert found.stdev_mm == pytest.approx(stdev, rel=0.003)
    assert found.rejects_ppm == pytest.approx(1e6 * outside, abs=4 * math.sqrt(count * outside * (1 - outside)))
    assert found.range == pytest.approx((10 - percentile, 10 + percentile), abs=0.0035)
    assert sum(found.counts) == count and len(found.edges_mm) == len(found.counts) + 1


def test_simulation_counts_each_side_and_follows_its_seed():
    lopsided = chain("+10 +1/0 uniform", required=(10.1, 10.7), samples=50_001)
    found = simulate(lopsided)
    assert (found.below / 50_001, found.above / 50_001) == pytest.approx((0.1, 0.3), abs=0.01)
    assert simulate(lopsided) == found
    assert simulate(lopsided._replace(seed=1)).counts != found.counts


def test_open_link():
    spacer = chain("+60 +0.2/0", "-20 0/-0.1", "-40", required=(0.1, 0.6))
    assert solve_link(spacer, 2)[1:3] == (39.7, 39.9)
    assert solve_link(spacer._replace(requirement=Requirement(0.1, None)), 2)[1:] == (None, 39.9, None)
    assert solve_link(chain("+30 ±0.1", "-½ * ?", required=(4.8, 5.2)), 1)[1:3] == (49.8, 50.2)
    assert solve_link(chain("+30 ±0.3", "-20", required=(9.5, 10.5), method="rss"), 1).limits.designation == "±0.4"


def test_open_link_without_an_answer():
    with pytest.raises(NoSolution, match=r"0\.2 mm.*0\.2 mm"):
        solve_link(chain("+30 ±0.1", "-20", required=(9.9, 10.1)), 1)
    with pytest.raises(NoSolution, match="negative"):
        solve_link(chain("+30 ±0.1", "+20", required=(9, 11)), 1)
    with pytest.raises(ToleranceError, match="Other"):
        solve_link(chain("+Other=30", "-20", required=(9, 11)), 1)


@pytest.mark.parametrize("method", ["worst_case", "rss"])
def test_solved_limits_pass_and_wider_ones_fail(method):
    rng = random.Random(2)
    for _ in range(200):
        made = chain_of(random_terms(rng))._replace(method=method)
        gap, position = analyse(made).worst_case, rng.randrange(len(made.links))
        made = made._replace(requirement=Requirement(gap.min_mm - rng.random(), gap.max_mm + rng.random()))
        found = solve_link(made, position).limits
        wider = found._replace(upper_um=found.upper_um + 0.5, lower_um=found.lower_um - 0.5)
        assert [analyse(with_limits(made, position, each)).status for each in (found, wider)] == ["pass", "fail"]


def test_common_grade():
    # IT9 is 87 µm at 100 mm, 74 at 60 and 62 at 39: 223 together. IT10 is 140, 120 and 100.
    sizes = "+100", "-60", "-39"
    assert common_grade(chain(*sizes, required=(0.8885, 1.1115))).grade == "9"
    assert common_grade(chain(*sizes, required=(0.889, 1.111))).grade == "8"
    assert common_grade(chain(*sizes, required=(0.889, 1.111), method="rss")).grade == "10"


def test_common_grade_keeps_zones_and_fixed_links():
    made = chain("+100 H6 free", "-60 0/-0.01 free", "-39 +0.03/+0.01 free", "+0 ±0.05", required=(0.5, 1.25))
    assert [link.text for link in common_grade(made).chain.links] == [
        "100 H9", "60 0/-0.074", "39 +0.051/-0.011", "0 ±0.05",
    ]  # fmt: skip


def test_a_moved_zone_where_the_nominal_gap_is_off_centre():
    (found,) = gradings(chain("+100", "-60", "-40", required=(0.1, 0.5)))
    assert (found.grade, found.moved, found.gap) == ("10", 0, (0.12, 0.48))
    with pytest.raises(NoSolution):
        gradings(chain("+100", "-99 ±0.5", required=(0.9, 1.1)))


def test_routes():
    spans = [Span("housing", 0, 50), Span("gear", 20.00001, 0), Span("spacer", 20, 49), Span("aside", 0, -7)]
    assert find_routes(spans, 50, 49) == [{"spacer": -1, "gear": -1, "housing": 1}]
    assert find_routes(spans, 49, 33) == []
    assert len(find_routes([*spans, Span("both", 0, 49)], 49, 50)) == 2
    assert route_through(spans[:3]) == {"spacer": -1, "gear": -1, "housing": 1}
    assert route_through(spans) is None


def test_a_gap_of_zero_is_a_loop():
    spans = [Span("a", 0, 35), Span("b", 35, 165), Span("c", 165, 200), Span("housing", 0, 200)]
    assert find_routes(spans, 35, 35) == [{"a": -1, "b": -1, "c": -1, "housing": 1}]
    assert find_routes(spans[:3], 35, 35) == []


def test_a_tree_of_dimensions_has_one_route_which_adds_up():
    rng = random.Random(3)
    for _ in range(200):
        places = rng.sample(range(100), 9)
        spans = [Span(str(at), place, rng.choice(places[:at])) for at, place in enumerate(places) if at]
        first, second = rng.sample(places, 2)
        (route,) = find_routes(spans, first, second)
        assert sum(route.get(span.key, 0) * abs(span.end - span.start) for span in spans) == abs(first - second)
        assert len(find_routes([*spans, Span("direct", first, second)], first, second)) == 2
