from xml.etree import ElementTree

import pytest

from freecad_iso286.report.histogram import PLOT_HEIGHT, histogram_svg
from freecad_iso286.report.svg import LIGHT

EDGES, COUNTS = [10.0, 10.1, 10.2, 10.3], [2, 8, 4]


def shapes(svg, tag, **wanted):
    found = ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}" + tag)
    return [each for each in found if all(each.get(k.replace("_", "-")) == v for k, v in wanted.items())]


def test_bars_are_as_tall_as_their_counts():
    bars = shapes(histogram_svg(EDGES, COUNTS, None, None, LIGHT), "rect", fill=LIGHT.first)
    assert [float(bar.get("height")) / PLOT_HEIGHT for bar in bars] == [0.25, 1, 0.5]


def test_only_the_part_beyond_a_limit_is_hatched():
    svg = histogram_svg(EDGES, COUNTS, 10.0, 10.25, LIGHT)
    (outside,), last = shapes(svg, "rect", fill=LIGHT.second), shapes(svg, "rect", fill=LIGHT.first)[-1]
    assert float(outside.get("width")) == pytest.approx(float(last.get("width")) / 2, abs=0.02)
    assert outside.get("x") == shapes(svg, "line", stroke=LIGHT.alert)[1].get("x1")
    assert shapes(svg, "line", stroke_width="0.5")


def test_a_far_limit_is_pointed_at():
    svg = histogram_svg(EDGES, COUNTS, 0, None, LIGHT, title="<Gap> & more")
    assert {"< Lower limit 0", "<Gap> & more"} <= {text.text for text in shapes(svg, "text")}
    assert not shapes(svg, "line", stroke=LIGHT.alert)


def test_equal_readings_make_one_bar():
    assert len(shapes(histogram_svg([5, 5], [3], None, None, LIGHT), "rect", fill=LIGHT.first)) == 1
