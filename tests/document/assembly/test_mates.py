import gc
import math
import random
import sys
from collections import Counter

import numpy
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from freecad_iso286.document.assembly.check import check_assembly
from freecad_iso286.document.assembly.neighbours import near_pairs
from freecad_iso286.document.host import preferences
from freecad_iso286.document.tolerances.linking import set_face_tolerance
from tests.assemblies import (
    anywhere,
    box,
    flat_faces,
    hidden,
    link,
    only_mate,
    part,
    pin_in_bush,
    rod,
    sizes,
    tube,
)
from tests.drawings import saved_state


def test_pin_in_bush(document):
    pin_in_bush(document)
    document.recompute()
    before = saved_state(document)
    verdict = only_mate(document).verdict
    assert (verdict.hole.part, verdict.shaft.part, verdict.hole.size_mm, verdict.engaged_mm) == ("Bush", "Pin", 25, 20)
    assert saved_state(document) == before


def test_one_part_or_none(document):
    assert check_assembly(document)[:4] == ([], [], [], [])
    part(document, "Bush", tube(60, 25, 20))
    assert check_assembly(document)[:4] == ([], [], [], [])


@pytest.mark.parametrize("seed", range(3))
def test_random_placements_with_decoys(document, seed):
    chance, expected = random.Random(seed), Counter()
    parts = {
        size: hidden(part(document, "Bush", tube(3 * size, size, 20)), part(document, "Pin", rod(size, 30)))
        for size in (4, 12.7, 40)
    }
    for _ in range(60):
        size, at, slide = chance.choice(list(parts)), anywhere(chance), chance.uniform(-25, 15)
        case = chance.choice(["mate", "turned round", "beside", "askew", "end to end", "other size"])
        relative = {
            "turned round": Placement(Vector(0, 0, slide + 30), Rotation(Vector(1, 0, 0), 180)),
            "beside": Placement(Vector(0.2, 0, slide), Rotation()),
            "askew": Placement(Vector(), Rotation(Vector(1, 0, 0), 0.5)),
            "end to end": Placement(Vector(0, 0, 20), Rotation()),
        }.get(case, Placement(Vector(0, 0, slide), Rotation(Vector(0, 0, 1), chance.uniform(0, 360))))
        pin_size = {4: 40, 12.7: 4, 40: 12.7}[size] if case == "other size" else size
        link(document, parts[size][0], at), link(document, parts[pin_size][1], at.multiply(relative))
        if case in ("mate", "turned round"):
            expected[size, round(min(20, slide + 30) - max(0, slide), 3)] += 1
    document.recompute()
    report = check_assembly(document)
    assert Counter((mate.verdict.hole.size_mm, mate.verdict.engaged_mm) for mate in report.mates) == expected
    assert not report.gaps


def test_the_index_misses_no_pair():
    chance = numpy.random.default_rng(5)
    directions = numpy.array([(0, 0, 1), (0, 0, -1), (0.6, 0.8, 0), (0.6, -0.8, 0)])[chance.integers(4, size=400)]
    directions = directions + chance.normal(0, 3e-4, (400, 3))
    directions /= numpy.linalg.norm(directions, axis=1)[:, None]
    starts = chance.integers(2, size=(400, 3)) * 10 + directions * chance.uniform(-30, 30, (400, 1))
    ends = starts + directions * chance.uniform(1, 20, (400, 1))
    is_hole = chance.random(400) < 0.5
    holes, shafts = near_pairs(directions, numpy.stack([starts, ends], axis=1), is_hole, 2e-3, 0.05)
    lines = [Part.makeLine(tuple(start), tuple(end)) for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]
    parallel = numpy.abs(directions @ directions.T) > math.cos(2e-3)
    expected = {
        (hole, shaft)
        for hole, shaft in zip(*numpy.nonzero(parallel & is_hole[:, None] & ~is_hole), strict=True)
        if lines[hole].distToShape(lines[shaft])[0] < 0.05
    }
    found = set(zip(holes, shafts, strict=True))
    assert len(expected) > 100
    assert expected <= found
    assert len(found) == len(holes) < 1.5 * len(expected)


def test_split_and_spline_faces_count_once(document):
    halves = [Part.makeCylinder(12.5, 25, Vector(0, 0, z), Vector(0, 0, 1), 180) for z in (0, 25)]
    pieces = halves + [half.rotated(Vector(), Vector(0, 0, 1), 180) for half in halves]
    part(document, "Pin", pieces[0].fuse(pieces[1:]))
    part(document, "Bush", tube(60, 25, 20, (0, 0, 15)).toNurbs()).Placement = Placement()
    mate = only_mate(document)
    assert (mate.verdict.hole.size_mm, mate.verdict.engaged_mm, len(mate.shaft.faces)) == (25, 20, 4)


def test_lands_make_one_mate_and_two_seats_make_two(document):
    part(document, "Liner", tube(60, 40, 50))
    part(document, "Piston", rod(40, 30).cut(tube(40, 36, 4, (0, 0, 10))))
    report = check_assembly(document)
    assert ([mate.verdict.engaged_mm for mate in report.mates], report.gaps) == ([26], [])
    at = (200, 0, 0)
    part(document, "Housing", tube(60, 20, 50, at).cut(rod(50, 30, (200, 0, 10))))
    part(document, "Shaft", rod(20, 50, at).fuse(rod(30, 10, (200, 0, 20))))
    assert sizes(document) == {40: 1, 20: 2}


def test_fillets_do_not_count_but_bearing_shells_do(document):
    block = box((0, 40), (0, 40), (0, 30))
    block = block.makeFillet(5, [edge for edge in block.Edges if edge.BoundBox.ZLength > 29])
    part(document, "Block", block), part(document, "Pocket", box((-10, 50), (-10, 50), (0, 30)).cut(block))
    part(document, "Cap", box((180, 220), (0, 20), (0, 10)).cut(rod(20, 10, (200, 0, 0))))
    part(document, "Journal", rod(20, 30, (200, 0, 0)))
    assert [mate.verdict.hole.part for mate in check_assembly(document).mates] == ["Cap"]


@pytest.mark.parametrize(
    ("hole", "shaft", "kind", "severities"),
    [
        (20.05, 19.98, "fit", []),
        (20, 20.04, "fit", ["warning"]),
        (20, 20.5, "fit", ["error"]),
        (6.6, 6, "gap", []),
        (5, 6, "thread", []),
        (20, 25, "overlap", ["warning"]),
    ],
)
def test_unequal_sizes(document, hole, shaft, kind, severities):
    pin_in_bush(document, hole, shaft)
    report = check_assembly(document)
    assert [mate.verdict.kind for mate in (report.mates if kind == "fit" else report.gaps)] == [kind]
    assert len(report.mates + report.gaps) == 1
    assert [each.severity for each in report.findings if each.code == "shaft-larger-than-hole"] == severities


def test_a_thin_bush_leaves_no_gap(document):
    part(document, "Housing", tube(60, 23, 20)), part(document, "Bush", tube(23, 20, 20))
    part(document, "Shaft", rod(20, 20))
    assert (sizes(document), check_assembly(document).gaps) == ({23: 1, 20: 1}, [])


def test_settings(document):
    _, pin = pin_in_bush(document, 25.3)
    pin.Placement.Base = Vector(0.1, 0, 0)
    assert sizes(document) == {}
    preferences.group().SetFloat("MateSizeTolerance", 0.5)
    preferences.group().SetFloat("MateAxisOffset", 0.2)
    assert sizes(document) == {25.3: 1}


def test_key_with_round_ends(document):
    key = box((-4, 4), (8.5, 15.5), (10, 30)).fuse([rod(8, 7, (0, 8.5, z), (0, 1, 0)) for z in (10, 30)])
    key = key.removeSplitter()
    hub = tube(60, 25, 40).cut(box((-4, 4), (0, 15.8), (0, 40)))
    at = anywhere(random.Random(2))
    for name, shape in (("Key", key), ("Shaft", rod(25, 60).cut(key)), ("Hub", hub)):
        link(document, *hidden(part(document, name, shape)), at)
    document.recompute()
    found = {(m.verdict.hole.part, m.verdict.size_text, m.verdict.engaged_mm) for m in check_assembly(document).mates}
    assert found == {("Hub", "⌀25", 40), ("Hub", "8", 20), ("Shaft", "8", 20)}


def test_a_plate_in_a_channel_counts_only_with_a_tolerance(document):
    channel = part(document, "Channel", box((-10, 60), (0, 100), (-10, 10)).cut(box((0, 50), (0, 100), (0, 10))))
    for z in (0, 5, 10):
        part(document, "Plate", box((0, 50), (0, 80), (z, z + 5)))
    assert sizes(document) == {}
    set_face_tolerance(flat_faces(channel, "X", 0, 50), "H9")
    assert sizes(document) == {50: 2}


def test_progress_and_cancel(document):
    pin_in_bush(document)
    shares = []
    check_assembly(document, shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    with pytest.raises(ZeroDivisionError):
        check_assembly(document, lambda share: 1 / (share < 0.5))


def test_a_square_block_in_a_pocket_is_no_key(document):
    block = part(document, "Block", box((0, 40), (0, 40), (0, 20)))
    part(document, "Tray", box((-10, 50), (-10, 50), (-10, 20)).cut(block.Shape))
    assert sizes(document) == {}


@pytest.mark.parametrize(("turn", "expected"), [(0, {25: 1}), (90, {25: 1}), (180, {})])
def test_halves_mate_only_where_they_face_each_other(document, turn, expected):
    half, at = box((0, 50), (-50, 50), (0, 20)), anywhere(random.Random(turn))
    part(document, "Cap", tube(60, 25, 20).common(half)).Placement = at
    shell = part(document, "Shell", tube(25, 15, 20).common(half))
    shell.Placement = at.multiply(Placement(Vector(), Rotation(Vector(0, 0, 1), turn)))
    assert sizes(document) == expected


def test_a_plain_part_by_itself_loads_no_more_of_the_assembly_code(document, monkeypatch):
    for name in ("mating", "tolerances", "bought", "intents", "distances", "patterns.drilled"):
        monkeypatch.setitem(sys.modules, f"freecad_iso286.document.assembly.{name}", None)
    part(document, "Bush", tube(30, 20, 10))
    assert check_assembly(document)[:3] == ([], [], [])


def test_items_that_start_level_are_paired_once():
    corners = numpy.array([[(0, 0, 0), (0, 0, 10)]] * 4, dtype=float)
    is_hole = numpy.array([True, False, False, True])
    holes, shafts = near_pairs(numpy.array([(0, 0, 1.0)] * 4), corners, is_hole, 2e-3, 0.05)
    assert sorted(zip(holes.tolist(), shafts.tolist(), strict=True)) == [(0, 1), (0, 2), (3, 1), (3, 2)]


def test_the_garbage_collector_runs_again_after_a_cancelled_check(document):
    def cancel(_):
        raise InterruptedError

    part(document, "Bush", tube(30, 20, 10))
    with pytest.raises(InterruptedError):
        check_assembly(document, cancel)
    assert gc.isenabled()
