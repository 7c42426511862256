import pytest

from freecad_iso286.cli.main import run
from freecad_iso286.engine import ToleranceError, limits
from freecad_iso286.engine.elements import bearing, seat_classes
from freecad_iso286.engine.elements.keys import key_for_shaft, keyway_class
from freecad_iso286.engine.elements.matching import Form, Round, confirmed
from freecad_iso286.engine.elements.names import claims, fastener_claim
from freecad_iso286.engine.elements.rings import WIDEST_GROOVE_MM, ring, rings
from freecad_iso286.engine.tables import read_rows


def annulus(bore, outside, length):
    return Form((Round((bore,), (outside,), length, outside, 1 - (bore / outside) ** 2),))


def pin(size, length):
    return Form((Round((), (size,), length, size, 1.0),))


def recognised(label, form):
    found = (confirmed(claim, form) for claim in claims(label) if not claim.doubtful)
    return next((each.name for each in found if each), None)


@pytest.mark.parametrize(
    ("text", "sizes", "lower"),
    [
        ("6205", (25, 52, 15), (-10, -13, -120)),
        ("608zz", (8, 22, 7), (-8, -9, -120)),
        ("FAG 6206.2RSR.C3", (30, 62, 16), (-10, -13, -120)),
        ("6210-2Z/C3", (50, 90, 20), (-12, -15, -120)),
        ("63202RS", (100, 215, 47), (-20, -30, -200)),
        ("6801", (12, 21, 5), (-8, -9, -120)),
        ("618/8", (8, 16, 4), (-8, -8, -120)),
        ("688", (8, 16, 4), (-8, -8, -120)),
    ],
)
def test_a_bearing_as_catalogues_print_it(text, sizes, lower):
    found = run(["bearing", text]).data
    sides = [found[name] for name in ("bore", "outside", "width")]
    assert [(side["size_mm"], side["upper_um"], side["lower_um"], side["class"]) for side in sides] == [
        (size, 0, deviation, None) for size, deviation in zip(sizes, lower, strict=True)
    ]


def test_every_bearing_is_found_by_its_own_number_and_has_all_its_seats():
    for row in read_rows("bearings_deep_groove"):
        found = run(["bearing", row["designation"]]).data
        assert (found["bore"]["max_mm"], found["outside"]["max_mm"]) == (float(row["d_mm"]), float(row["D_mm"]))
        assert len(found["seats"]) == 12


@pytest.mark.parametrize(
    "text", ["6299", "16205", "62052", "62205", "6205 K", "62/22", "628/8", "6205 6206", "", "NU205"]
)
def test_what_is_not_in_the_table_is_refused(text):
    with pytest.raises(ToleranceError, match="deep groove"):
        bearing(text)


def test_a_sealed_miniature_bearing_may_be_wider():
    assert "may be wider" in run(["bearing", "688ZZ"]).text
    assert (recognised("688ZZ", annulus(8, 16, 5)), recognised("688", annulus(8, 16, 5))) == ("618/8", None)


@pytest.mark.parametrize(
    ("duty", "classes"),
    [
        ((25, "inner", "normal"), ("k5", "H7")),
        ((17, "inner", "heavy"), ("j5", "H7")),
        ((8, "inner", "normal"), ("js5", "H7")),
        ((25, "inner", "light"), ("j6", "H7")),
        ((150, "inner", "light"), ("m6", "H7")),
        ((25, "outer", "light"), ("g6", "M7")),
        ((25, "outer", "normal"), ("g6", "N7")),
        ((25, "outer", "shock"), ("g6", "P7")),
        ((25, "both", "heavy"), ("k5", "K7")),
    ],
)
def test_seats(duty, classes):
    seats = seat_classes(*duty)
    assert (seats.shaft[0], seats.housing[0]) == classes


@pytest.mark.parametrize(
    ("label", "form", "name"),
    [
        ("SKF 6205-2RS", annulus(25, 52, 15), "6205"),
        ("6205001", annulus(25, 52, 15), "6205"),
        ("608ZZ002", annulus(8, 22, 7), "608"),
        ("Kugellager_6205_2RS1", annulus(25, 52, 15), "6205"),
        ("BallBearing", annulus(25, 52, 15), "6205"),
        ("6206", annulus(30, 40, 16), None),
        ("6206", annulus(25, 52, 15), None),
        ("Bearing 6206", annulus(25, 52, 15), None),
        ("6206", annulus(30, 62, 10), None),
        ("Spacer for 6206", annulus(30, 62, 16), None),
        ("Housing bearing 6205", annulus(25, 52, 15), "6205"),
        ("6205 for the input shaft", annulus(25, 52, 15), "6205"),
        ("Puller for bearing", annulus(25, 52, 15), None),
        ("Plain bearing", annulus(25, 52, 15), None),
        ("Cover dowel", pin(6, 24), "ISO 2338 6 m6"),
        ("Dowel 6 h6", pin(6, 24), None),
        ("Cap screw M6", pin(6, 24), "M6"),
        ("Plate for DIN 934", annulus(6, 50, 5), None),
        ("Ring", annulus(25, 52, 15), None),
        ("DIN 471 25", annulus(23.9, 30, 1.2), "DIN 471 25"),
        ("DIN471-25x1,2", annulus(23.2, 30, 1.2), "DIN 471 25"),
        ("DIN 471 25001", annulus(25, 30, 1.2), "DIN 471 25"),
        ("DIN 471 100", annulus(96.5, 112, 3), "DIN 471 100"),
        ("DIN 471 25", annulus(23.9, 30, 5), None),
        ("DIN 471 30", annulus(23.9, 30, 1.2), None),
        ("Sicherungsring DIN 472 52", annulus(46, 55, 2), "DIN 472 52"),
        ("Key", Form(bars=((7, 8), (8, 7))), "DIN 6885 8×7"),
        ("DIN 6885-A 8x7x20", Form(bars=((8, 7),)), "DIN 6885 8×7"),
        ("DIN 6885-1 A8×7×20", Form(bars=((10, 8),)), None),
        ("Key", Form(bars=((6.35, 6.35),)), None),
        ("DIN 6885001", Form(bars=((8, 7),)), "DIN 6885 8×7"),
        ("Keyway", Form(bars=((8, 7),)), None),
        ("Dowel001", pin(6, 24), "ISO 2338 6 m6"),
        ("ISO 2338 - 6 h8 x 30", pin(6, 30), "ISO 2338 6 h8"),
        ("ISO 8734 6m6x24", pin(6, 24), "ISO 8734 6 m6"),
        ("ISO 8734 8x24", pin(6, 24), None),
        ("Dowel", pin(6.35, 24), None),
        ("Pin", pin(6, 24), None),
        ("DIN 3760 A 25x40x7", annulus(25, 40, 7), "DIN 3760 25×40×7"),
        ("Oil seal", annulus(25, 40, 7), "25×40×7"),
        ("Seal cover", annulus(25, 40, 7), None),
        ("M6x20-Screw", pin(6, 20), "M6"),
        ("ISO 4762 M8", pin(6, 20), None),
        ("Bolt", pin(6, 20), None),
    ],
)
def test_a_name_counts_only_with_the_form(label, form, name):
    assert recognised(label, form) == name


def test_the_properties_of_the_fasteners_workbench():
    assert confirmed(fastener_claim("DIN471", "25 mm", False), annulus(23.2, 30, 1.2)).name == "DIN 471 25"
    assert confirmed(fastener_claim("ISO8734", "6 mm", True), pin(6, 20)).name == "ISO 8734 6 m6"
    assert confirmed(fastener_claim("ISO7380-1", "M6", True), pin(6, 20)).name == "M6"
    assert confirmed(fastener_claim("ISO14583", "M6", True), pin(6, 20)).name == "M6"
    assert fastener_claim("ISO4033", "M6", False).kind == "other"


def test_keyways():
    assert [key_for_shaft(size)[2:4] for size in (22, 22.1, 30, 31)] == [(6, 6), (8, 7), (8, 7), (10, 8)]
    assert key_for_shaft(5) is None and key_for_shaft(501) is None
    assert [keyway_class(in_hub, "free") for in_hub in (False, True)] == ["H9", "D10"]


def test_a_groove_has_the_narrower_of_class_and_printed_deviation():
    for side, table in (("shaft", "din471_rings"), ("hole", "din472_rings")):
        for each, row in zip(rings(side), read_rows(table), strict=True):
            zone, width = limits(each.groove_mm, each.groove_tolerance), float(row["groove_diameter_tolerance_um"])
            assert zone[1:3] == ((0, -width) if side == "shaft" else (width, 0))
    assert ring("hole", 250).groove_tolerance == "+0.72/0" and ring("shaft", 23) is None


def test_no_groove_is_wider_than_the_search_for_them_allows():
    assert max(each.groove_width_mm for side in ("shaft", "hole") for each in rings(side)) == WIDEST_GROOVE_MM
