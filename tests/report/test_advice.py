"""The working and the diagrams."""

import itertools
import random
import re
from xml.etree import ElementTree

import pytest

from freecad_iso286.engine import ToleranceError, fit, fit_of, limits
from freecad_iso286.engine.advice.selection import zones_of_grade
from freecad_iso286.engine.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS
from freecad_iso286.report.advice.diagrams import letters_diagram, zone_at, zone_diagram
from freecad_iso286.report.advice.working import limits_working
from freecad_iso286.report.svg import LIGHT, text_width
from freecad_iso286.report.table import to_text


def random_zones(rng, size, letters):
    while True:
        try:
            return limits(size, rng.choice(letters) + rng.choice(GRADES))
        except ToleranceError:
            continue


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        (90, "K6", ["over 80 up to 120 mm", "= 2.173 µm", "10·i", "IT6 = 22 µm", "−3 + 7 = +4", "= 89.982"]),
        (130, "T6", ["over 120 up to 140 mm: ei = +122", "−122 + 7 = −115", "= −140 µm"]),
        (130, "T12", ["no Δ applies", "ES = −ei = −122"]),
        (200, "C10", ["EI = −es = +240", "+240 + 185 = +425"]),
        (300, "M6", ["Exception", "ES = −9 µm"]),
        (30, "N9", ["Exception", "ES = 0 µm"]),
        (55, "J7", ["table of its own", "ES = +18"]),
        (40, "js8", ["±IT8/2 = ±19.5", "Older tables"]),
        (25, "ef7", ["es = −28", "−25 here"]),
        (2, "h3", ["√(1 × 3)", "table alone"]),
        (600, "k6", ["I = 0.004·D + 2.1 = 4.345"]),
    ],
)
def test_working(size, name, expected):
    text = to_text(limits_working(limits(size, name)))
    assert [each for each in expected if each not in text] == []


def test_every_sum_in_the_working_adds_up():
    rng, sums = random.Random(9), 0
    for _ in range(400):
        zone = random_zones(rng, round(10 ** rng.uniform(0, 3.49), 1), HOLE_LETTERS + SHAFT_LETTERS)
        text = to_text(limits_working(zone)).replace("−", "-")
        for first, sign, second, result in re.findall(r" ([+-]?[\d.]+) ([+-]) ([\d.]+) = ([+-]?[\d.]+)", text):
            assert float(first) + float(sign + second) == pytest.approx(float(result)), text
            sums += 1
    assert sums > 1100


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}" + tag))


def edges(svg, fill):
    (rect,) = (each for each in elements(svg, "rect") if each.get("fill") == fill)
    return float(rect.get("y")), float(rect.get("y")) + float(rect.get("height"))


@pytest.mark.parametrize(
    ("found", "levels", "labels"),
    [
        (fit(60, "G7/f6"), (40, 10, -30, -49), {"40 µm", "89 µm", "Minimum clearance", "-49"}),
        (fit(40, "H7/s6"), (25, 0, 59, 43), {"59 µm", "18 µm", "Maximum interference", "Minimum interference"}),
        (fit(25, "H7/n6"), (21, 0, 28, 15), {"28 µm", "6 µm", "Maximum interference", "Maximum clearance"}),
        (fit_of(limits(6.6, "H13"), limits(6, "h9")), (220, 0, -600, -630), {"Shaft 6 h9", "600 µm"}),
    ],
)
def test_the_zones_are_to_scale(found, levels, labels):
    svg = zone_diagram(found)
    (zero,) = {float(line.get("y1")) for line in elements(svg, "line") if line.get("stroke-width") == "1.6"}
    heights = [zero - y for y in (*edges(svg, LIGHT.first), *edges(svg, LIGHT.second))]
    assert heights[0] > 0
    assert heights == pytest.approx([level * heights[0] / levels[0] for level in levels], abs=0.1)
    assert labels <= {each.text for each in elements(svg, "text")}


def test_labels_stay_apart_and_inside_the_picture():
    rng = random.Random(4)
    for _ in range(200):
        size = rng.choice((2, 25, 400, 3000))
        svg = zone_diagram(fit_of(random_zones(rng, size, HOLE_LETTERS), random_zones(rng, size, SHAFT_LETTERS)))
        width, height = map(float, ElementTree.fromstring(svg).get("viewBox").split()[2:])
        boxes = []
        for each in elements(svg, "text"):
            x, y, font = (float(each.get(name)) for name in ("x", "y", "font-size"))
            length = text_width(each.text, font)
            left = x - length * {"start": 0, "middle": 0.5, "end": 1}[each.get("text-anchor")]
            boxes.append((left, y - 0.8 * font, left + length, y))
            assert 0 <= left <= width - length and font <= y <= height
        for a, b in itertools.combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], svg


def test_a_click_on_a_letter_finds_its_zone():
    zones = zones_of_grade(20, "shaft", "6")
    letters = [
        each for each in elements(letters_diagram(zones, fit(20, "H7/g6"), "shaft"), "text") if each.text.isalpha()
    ]
    found = {each.text: zone_at(zones, float(each.get("x"))) for each in letters}
    assert found.pop("µm") is None
    assert found == {letter: limits(20, letter + "6") for letter in SHAFT_LETTERS if letter != "t"}
