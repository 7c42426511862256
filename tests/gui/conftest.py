import sys

import FreeCADGui
import pytest

from freecad_iso286.gui.export import use_white_paper
from freecad_iso286.gui.panels import open_panels
from tests.document.conftest import _tidy, bush, document  # noqa: F401
from tests.gui import driving


@pytest.fixture(autouse=True)
def _workbench():
    FreeCADGui.activateWorkbench("ISO286Workbench")
    use_white_paper()


@pytest.fixture(autouse=True)
def _close_panels(_tidy, monkeypatch):  # noqa: F811
    """Qt swallows an exception in a slot; here it fails the test."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: raised.append(error))
    yield
    for panel in reversed(open_panels()):
        panel.reject()
    driving.messages()
    FreeCADGui.Selection.clearSelection()
    driving.pump()
    if raised:
        raise raised[0]
