import pytest

from freecad_iso286.engine.typed import read_stacked, read_suffix, split_text


def read(text):
    return read_suffix(split_text(text).suffix, "mm")


@pytest.mark.parametrize(
    "text",
    [
        *("M6 threading", "M5 CB THRU", "⌀%.2w (6x M6)", "%.2w (M3)", "%.2w (M6)", "⌀%.2w (M4 x2)", "2 x R%.2w"),
        *("4X⌀%.2f", "%.2w×45°", "%.2wx45°", "%.2w (CF40 knife)", '3/4"', "(%.2f)", "%.2f x2", "%.2f M10", "%.2f R2"),
        *("%.2f M6x1", "%.2f M8 tap", "%.2f M6-6H", "%.2f G1/4", "%.2f C1", "%.2f R7.5", "M%.0f", "R%.0f", "%.2f x 8"),
    ],
)
def test_no_class(text):
    assert read(text).classes == ()


@pytest.mark.parametrize(
    ("text", "classes", "rest"),
    [
        ("%.2fH7", ("H7",), ""),
        ("⌀%.2w H7 (Alésage)", ("H7",), " (Alésage)"),
        ("%.2w H7/g6", ("H7", "g6"), ""),
        ("%.2w M7/h6", ("M7", "h6"), ""),
        ("%.2w m6 THRU", ("m6",), " THRU"),
        ("%.2w (H7)", ("H7",), ""),
        ("%.2w H7 (+0,021/0) x 10", ("H7",), " x 10"),
        ("4× ⌀8 H7", ("H7",), ""),
    ],
)
def test_classes(text, classes, rest):
    found = read(text)
    assert (found.classes, found.doubtful, found.rest) == (classes, False, rest)


@pytest.mark.parametrize("name", ["M6", "R7", "x8"])
def test_doubtful_text_is_flagged_and_kept(name):
    found = read(f"⌀%.2f {name}")
    assert (found.classes, found.doubtful, found.rest) == ((name,), True, f" {name}")


def test_figures():
    assert read("%.2f +/-0,1 deep").figures[3:5] == (0.1, -0.1)
    assert read("%.2f MAX.").figures.kind == "max"
    assert read("%.2f minor").figures is None
    assert [read_stacked(*texts, "mm")[3:5] for texts in (("+0,2", "-0"), ("(0)", "(-0.1)"), ("+0.2", ""))] == [
        (0.2, 0),
        (0, -0.1),
        (0.2, 0),
    ]
    assert read_stacked("H7", "g6", "mm").classes == ("H7", "g6")


def test_quantity_and_kinds():
    texts = ["4× ⌀%.2f", "2 x R%.2w", "4X⌀%.2f", "⌀%.2w (10x)", "%.2w (6x M6)", "%.2w (M4 x2)", "%.2w×45°", "%.2f x 8"]
    assert [split_text(text).quantity for text in texts] == [4, 2, 4, 10, 6, 2, 1, 1]
    assert split_text("(⌀%.2f)").is_reference
    assert not split_text("%.2f (8x)").is_reference
    assert split_text("%.2w×45°").is_chamfer
    assert split_text("M%.0f").is_thread
