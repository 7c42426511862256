"""The fit advisor's window. Expected figures are from printed tables."""

import gc

import FreeCAD
import FreeCADGui
import pytest

from freecad_iso286.engine import ToleranceError
from freecad_iso286.engine.advice.service import Service
from freecad_iso286.gui import widgets
from freecad_iso286.gui.advisor import open_advisor
from freecad_iso286.gui.panels import open_panels
from freecad_iso286.gui.qt import Qt, QtCore, QtGui, QtWidgets
from freecad_iso286.report.svg import DARK
from freecad_iso286.report.table import cell_text
from tests.assemblies import only_mate, pin_in_bush, round_faces
from tests.drawings import VERSION
from tests.gui import driving
from tests.gui.driving import pick, press, pump, screenshot, type_into


def listed(finder):
    return [cell_text(row[0]) for row in finder.results.table.rows]


def clearances(window):
    return window.fit.designation, window.fit.min_clearance_um, window.fit.max_clearance_um


def test_browsing_by_purpose_needs_no_document():
    assert FreeCAD.ActiveDocument is None
    window = driving.run("FitAdvisor")
    type_into(window.size_field, "Ø40,0")
    pick(window.by_purpose.purpose, "press")
    assert clearances(window) == ("H7/s6", -59, -18)
    assert "bushes" in window.by_purpose.message.text()
    assert "S7/h6" in window.summary.toPlainText()
    assert ">59 µm<" in window.diagram.svg
    screenshot("advisor-purpose", window)
    pick(window.by_purpose.basis, "shaft")
    assert listed(window.by_purpose)[:3] == ["S7/h6", "R7/h6", "P7/h6"]
    window.by_purpose.results.select_row(1)
    assert clearances(window) == ("R7/h6", -50, -9)
    assert window.width() <= 1340 and window.height() <= 700
    assert window.minimumSizeHint().width() * 4 / 3 <= 1340


def test_numbers_are_answered_as_they_are_typed():
    window = open_advisor(25)
    finder = window.by_numbers
    window.finders.setCurrentWidget(finder)
    type_into(finder.minimum, "25")
    type_into(finder.maximum, "7")
    assert "above the maximum" in finder.message.text() and not listed(finder)
    type_into(finder.maximum, "75")
    assert clearances(window) == ("H7/ef7", 28, 70)
    assert "rule of thumb" in finder.message.text()
    window.details.setCurrentWidget(window.making)
    screenshot("manual-advisor", window)
    type_into(window.size_field, "60")
    assert 25 <= window.fit.min_clearance_um < window.fit.max_clearance_um <= 75 and finder.results.selected_rows()
    type_into(window.shaft_field, "s6")
    assert not finder.results.selected_rows()
    type_into(window.size_field, "4000")
    assert "ends at 3150" in finder.message.text() and not listed(finder)
    assert window.fit is None and not window.diagram.svg and not window.working.toPlainText()


def test_a_fixed_bearing_and_a_miss():
    window = open_advisor(40)
    finder = window.by_numbers
    window.finders.setCurrentWidget(finder)
    pick(finder.kind, "interference")
    pick(finder.fixed_side, "hole")
    type_into(finder.fixed, "0/-0,012")
    type_into(finder.minimum, "2")
    type_into(finder.maximum, "30")
    assert clearances(window) == ("0/-0.012 | k6", -30, -2)
    type_into(finder.maximum, "9")
    assert "nearest misses" in finder.message.text() and listed(finder)
    assert window.fit.shaft.designation == "k6" and not finder.results.selected_rows()
    screenshot("advisor-misses", window)


def test_backwards_takes_the_size_from_the_limits():
    window = open_advisor(25)
    window.finders.setCurrentWidget(window.backwards)
    type_into(window.backwards.tolerance, "59,970/59,951")
    pick(window.backwards.feature, "shaft")
    assert listed(window.backwards) == ["60 f6"]
    window.backwards.results.select_row(0)
    assert window.size_field.text() == "60" and clearances(window) == ("H7/f6", 30, 79)
    type_into(window.backwards.tolerance, "-0.01/-0.04")
    screenshot("advisor-backwards", window)
    type_into(window.backwards.tolerance, "<b>x")
    assert "<b>x" in window.backwards.message.text() and not listed(window.backwards)


def test_letters_answer_to_clicks_and_keys():
    window = open_advisor(25, fit="H7/g6")
    pump()
    picture = window.letters.picture
    area = picture.picture_rect()
    point = QtCore.QPointF(area.right() - 0.025 * area.width(), area.center().y())
    click = QtGui.QMouseEvent(QtCore.QEvent.MouseButtonPress, point, point, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier)
    QtWidgets.QApplication.sendEvent(picture, click)
    assert window.fit.designation == "H7/zc6"
    press(picture, Qt.Key_Right)
    press(picture, Qt.Key_Left)
    assert window.fit.designation == "H7/zb6"
    pick(window.letters.feature, "hole")
    pick(window.letters.grade, "8")
    assert window.fit.designation == "H8/zb6"


def test_tab_goes_through_the_window_in_reading_order():
    window = open_advisor(25, on_choose=print)
    finder, letters = window.by_numbers, window.letters
    chain, widget = [], window.size_field
    while widget not in chain:
        chain.append(widget)
        widget = widget.nextInFocusChain()
    wanted = [window.size_field, window.hole_field, window.shaft_field, finder.kind, finder.minimum, finder.maximum]
    wanted += finder.fixed_side, finder.fixed, finder.results, letters.grade, letters.picture, window.working
    wanted += window.in_service.hole.temperature, window.in_service.shaft.expansion, window.choose
    places = [chain.index(each) for each in wanted]
    assert places == sorted(places)


def test_working_in_a_dark_theme():
    window = open_advisor(90)
    window.setStyleSheet("* { color: #eee; background: #333 }")
    type_into(window.shaft_field, "h6")
    type_into(window.hole_field, "K6/h5")
    assert window.fit.designation == "K6/h5"
    assert "−3 + 7 = +4" in window.working.toPlainText()
    assert DARK.background in window.diagram.svg
    window.details.setCurrentWidget(window.working)
    screenshot("advisor-dark", window)


def test_choosing_hands_over_both_sides_and_survives_a_refusal():
    chosen = []

    def on_choose(hole, shaft):
        if shaft == "g6":
            raise ToleranceError("The shaft is read-only.")
        chosen.append((hole, shaft))

    window = open_advisor(25, fit="0/-0.01 | g6", on_choose=on_choose)
    type_into(window.size_field, "30")
    window.choose.click()
    assert "read-only" in window.message.text() and window in open_panels()
    type_into(window.shaft_field, "q6")
    window.choose.click()
    assert "no letter q" in window.message.text()
    type_into(window.shaft_field, "k 5")
    assert window.fit.hole.size_mm == 25
    window.choose.click()
    assert chosen == [("0/-0.01", "k5")] and window not in open_panels()


def test_service_warns_and_is_stored():
    stored = []
    window = open_advisor(40, fit="H7/s6", service=Service(90, 90), on_service=stored.append)
    tab = window.in_service
    assert window.details.currentWidget() is tab and not tab.message.text()
    pick(tab.hole.material, "aluminium")
    # 40 mm × (23 − 11.5) × 70 K = 32.2 µm
    assert "+14.2" in tab.page.toPlainText() and "transition fit in service" in tab.message.text()
    screenshot("manual-advisor-service", window)
    type_into(tab.shaft.expansion, "12,5")
    assert tab.shaft.material.currentData() == ""
    tab.store.click()
    type_into(tab.hole.temperature, "-300")
    tab.store.click()
    assert "-273.15" in driving.messages()[0] and not tab.page.toPlainText()
    tab.remove.click()
    assert stored == [Service(90, 90, 23, 12.5), None]


def test_saving_and_placing_the_diagram(bush, tmp_path, monkeypatch):
    bush.rim.FormatSpec = "⌀%.2w g6"
    window = driving.run("FitAdvisor", bush.rim)
    assert clearances(window) == ("H7/g6", 10, 59)
    monkeypatch.setattr(widgets, "ask_save_path", lambda _parent, name: tmp_path / name)
    window.save.click()
    assert ">59 µm<" in (tmp_path / "60-H7-g6.svg").read_text(encoding="utf-8")
    before = len(bush.document.Objects)
    window.place.click()
    (symbol,) = (view for view in bush.page.Views if view.isDerivedFrom("TechDraw::DrawViewSymbol"))
    assert symbol.Label == "60 H7/g6" and ">59 µm<" in symbol.Symbol
    if VERSION >= (1, 1):  # earlier versions do not export the text of a symbol as text
        assert {"59 µm", "-29", "+30"} <= set(driving.sheet_texts(bush.page))
    bush.document.undo()
    assert len(bush.document.Objects) == before


def test_placing_without_a_drawing_is_answered():
    open_advisor().place.click()
    assert "Open a document" in driving.messages()[0]


@pytest.mark.parametrize(("start", "shown"), [("f7", "H7/f7"), ("G7", "G7/h6"), ("±0.1", "H7/g6"), ("", "H7/g6")])
def test_starting_from_less_than_a_fit(start, shown):
    assert open_advisor(25, fit=start).fit.designation == shown


@pytest.mark.parametrize(("typed", "written"), [("", "⌀25 F8"), ("H7/g6", "⌀25 F8/h7")])
def test_from_the_tolerance_panel_to_the_sheet(bush, typed, written):
    panel = driving.run("Tolerance", bush.bore)
    type_into(panel.editor.field, typed)
    panel.editor.advisor.click()
    window = open_panels()[-1]
    type_into(window.hole_field, "F8/h7")
    assert clearances(window) == ("F8/h7", 20, 74)
    window.choose.click()
    pick(panel.style, "class")
    assert window not in open_panels() and panel.accept()
    assert written in driving.sheet_texts(bush.page)


def test_from_the_tolerance_panel_to_a_face(document):
    _, pin = pin_in_bush(document)
    FreeCADGui.Selection.addSelection(*round_faces(pin, 25)[0])
    FreeCADGui.runCommand("ISO286_Tolerance")
    panel = open_panels()[-1]
    type_into(panel.editor.field, "f7")
    panel.editor.advisor.click()
    window = open_panels()[-1]
    assert clearances(window) == ("H7/f7", 20, 62)
    type_into(window.shaft_field, "k6")
    window.choose.click()
    assert panel.accept()
    assert only_mate(document).verdict.shaft.limits[:3] == (25, 15, 2)


def test_choosing_after_the_tolerance_panel_has_closed_is_answered(bush):
    panel = driving.run("Tolerance", bush.bore)
    panel.editor.advisor.click()
    window = open_panels()[-1]
    panel.reject()
    pump()
    window.choose.click()
    assert "has been closed" in window.message.text()


def test_typing_leaves_no_wrappers_that_pyside_could_take_for_parts_of_the_advisor(bush):
    panel = driving.run("Tolerance", bush.bore)
    type_into(panel.editor.field, "H7")
    assert not [each for each in gc.get_objects() if type(each) is QtGui.QStandardItem]
