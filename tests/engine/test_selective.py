import random
from itertools import pairwise

import pytest

from freecad_iso286.engine import ToleranceError, fit
from freecad_iso286.engine.inspection.selective import fewest_groups, pair_parts, size_groups


def test_groups_of_unequal_tolerances():
    groups = size_groups(fit(40, "+0.024/0", "-0.010/-0.022"), 3)
    assert [(g.hole.min_mm, g.hole.max_mm, g.shaft.min_mm, g.shaft.max_mm, *g[2:]) for g in groups] == [
        (40, 40.008, 39.978, 39.982, 18, 30),
        (40.008, 40.016, 39.982, 39.986, 22, 34),
        (40.016, 40.024, 39.986, 39.99, 26, 38),
    ]


def test_groups_cover_both_zones_without_a_gap():
    whole = fit(25, "H7/s6")
    for count in range(1, 51):
        groups = size_groups(whole, count)
        for side in (0, 1):
            assert (groups[0][side].lower_um, groups[-1][side].upper_um) == (whole[side].lower_um, whole[side].upper_um)
            assert all(a[side].upper_um == b[side].lower_um for a, b in pairwise(groups))


def test_the_fewest_groups():
    """With two tolerances of 21 µm, n groups give 21 ± 21/n."""
    whole = fit(25, "H7/h7")
    assert [len(fewest_groups(whole, 21 - half, 21 + half)) for half in (21, 10.5, 7, 6.9, 1)] == [1, 2, 3, 4, 21]
    with pytest.raises(ToleranceError, match="No number of groups"):
        fewest_groups(whole, 25, 40)
    with pytest.raises(ToleranceError, match="from 1 to 50"):
        size_groups(whole, 0)


def most_pairs(holes, shafts, least, most):
    if not holes:
        return 0
    fitting = [index for index, shaft in enumerate(shafts) if least <= holes[0] - shaft <= most]
    taken = (1 + most_pairs(holes[1:], shafts[:index] + shafts[index + 1 :], least, most) for index in fitting)
    return max([most_pairs(holes[1:], shafts, least, most), *taken])


def test_pairing_equals_brute_force():
    generator = random.Random(11)
    for _ in range(600):
        holes, shafts = ([generator.randint(19990, 20010) for _ in range(generator.randint(0, 6))] for _ in "hs")
        least = generator.randint(-8, 8)
        most = least + generator.randint(0, 8)
        found = pair_parts([each / 1000 for each in holes], [each / 1000 for each in shafts], least, most)
        assert len(found.pairs) == most_pairs(holes, shafts, least, most)
        assert all(least <= clearance == holes[h] - shafts[s] <= most for h, s, clearance in found.pairs)
        assert sorted([pair.hole for pair in found.pairs] + found.holes_left) == list(range(len(holes)))
        assert sorted([pair.shaft for pair in found.pairs] + found.shafts_left) == list(range(len(shafts)))


def test_a_range_upside_down_is_refused():
    with pytest.raises(ToleranceError, match="above the maximum"):
        pair_parts([20], [20], 30, 10)
