from xml.etree import ElementTree

import pytest

from freecad_iso286.engine.chains.analysis import analyse
from freecad_iso286.engine.chains.simulation import simulate
from freecad_iso286.report.chains.page import chain_page
from freecad_iso286.report.chains.pictures import PICTURES, chain_svg
from freecad_iso286.report.chains.tables import results_table, verdict_text
from freecad_iso286.report.svg import LIGHT
from tests.engine.test_chains import PUMP, chain
from tests.report.test_histogram import shapes


def test_arrows_follow_the_signs_and_join():
    svg = chain_svg("arrows", analyse(chain(*PUMP)), None, LIGHT)
    arrows = [(float(each.get("x1")), float(each.get("x2"))) for each in shapes(svg, "line", stroke_width="1")]
    lengths = [end - start for start, end in arrows]
    assert [200 * each / lengths[0] for each in lengths] == pytest.approx([200, -35, -130, -35], abs=0.1)
    assert [start for start, _ in arrows] == [end for _, end in arrows[-1:] + arrows[:-1]]


def test_the_largest_share_comes_first():
    svg = chain_svg("shares", analyse(chain("+A=20 ±0.3", "-B=10 ±0.4")), None, LIGHT)
    assert [each.text for each in shapes(svg, "text")][-6:] == ["B", "64.0 %", "57.1 %", "A", "36.0 %", "42.9 %"]


@pytest.mark.parametrize("picture", PICTURES)
def test_every_picture_of_an_incomplete_chain_says_so(picture):
    svg = chain_svg(picture, analyse(chain("+30 h7", "-<Shim> & co=?")), None, LIGHT)
    assert "Incomplete. <Shim> & co" in "".join(ElementTree.fromstring(svg).itertext())


def test_rounding_never_hides_a_miss():
    # RSS is 10 ± 0.14142.
    missing = analyse(chain("+20 ±0.1", "-10 ±0.1", required=(9.859, None), method="rss"))
    assert verdict_text(missing).startswith("Fail. RSS: the gap is 9.8586 to")


def test_no_rejects_seen_is_not_none_expected():
    made = chain(*PUMP, required=(0, 1))
    assert results_table(analyse(made), simulate(made)).rows[2][-1].text == "< 30"


def test_page():
    made = chain("+<script>=30 h7", "-20 ±0.1", required=(9, 11), name="{0} <b>")
    html = chain_page(analyse(made), simulate(made))
    assert html.count("<svg") == 3 and "±3σ" in html
    assert "<script>" not in html and "<h1>{0} &lt;b&gt;</h1>" in html
