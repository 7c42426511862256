"""The command Check drawing."""

from __future__ import annotations

from ..document.drawing.check import check_drawing as run_check
from ..document.host.objects import Dimension, Document
from ..document.pages.navigation import page_of
from ..document.tolerances.size_kinds import set_size_kind
from ..engine.errors import ToleranceError
from ..i18n import tr
from ..report.dimensions import KINDS, dimensions_table
from ..report.findings import findings_table
from .accepting import Accepting
from .completeness import CompletenessTab
from .export import show_page
from .messages import busy
from .panels import Window
from .qt import QtWidgets
from .repair import RepairWindow
from .selection import drawn_document, select
from .widgets import Message, TableView, button, menu_button


def check_drawing() -> None:
    DrawingWindow(drawn_document()).present()


class DrawingWindow(Window):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Check drawing"), document, 1120, 480)
        self.findings, self.dimensions = TableView(many=True), TableView(many=True)
        self.summary, self.detail = Message(), Message()
        self.search = QtWidgets.QLineEdit()
        self.search.setPlaceholderText(tr("Filter"))
        self.search.setClearButtonEnabled(True)
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.addTab(self.findings, tr("Findings"))
        self.tabs.addTab(self.dimensions, tr("Dimensions"))
        self.completeness = CompletenessTab(document, self.refresh)
        self.tabs.addTab(self.completeness, tr("Completeness"))
        self.search.textChanged.connect(self.completeness.table.filter)
        self.tabs.currentChanged.connect(lambda _: self.completeness.refresh(self._shows_completeness()))
        top = QtWidgets.QHBoxLayout()
        top.addWidget(self.summary, 2)
        top.addWidget(self.search, 1)
        self.body.addLayout(top)
        self.body.addWidget(self.tabs, 1)
        self.body.addWidget(self.detail)

        kinds = {tr("automatic"): None, **{tr(KINDS[kind]): kind for kind in ("linear", "edge", "reference")}}
        actions = {text: lambda kind=kind: self.set_kind(kind) for text, kind in kinds.items()}
        self.buttons.addWidget(button(tr("Check again"), self.refresh))
        self.buttons.addWidget(button(tr("Repair"), lambda: RepairWindow(document, self._repaired).present()))
        self.buttons.addWidget(menu_button(tr("Treat as"), actions))
        self.accepting = Accepting(document, self.tabs, self.findings, self.refresh)
        self.buttons.addWidget(self.accepting.button)
        for table in (self.findings, self.dimensions):
            self.search.textChanged.connect(table.filter)
            table.selected.connect(self._row_selected)
        self.refresh()
        self.tabs.setCurrentIndex(0 if self.report.findings else 1)
        self._open = True

    def closed(self) -> None:
        self._open = False
        self.completeness.release()

    def refresh(self) -> None:
        with busy():
            self.report = run_check(self.document)
        self.report = self.report._replace(findings=self.accepting.sort_out(self.report.findings))
        labelled = [each._replace(object=self.document.getObject(each.object).Label) for each in self.report.findings]
        self.findings.show_table(findings_table(labelled))
        self.dimensions.show_table(dimensions_table(self.report.dimensions))
        self.summary.info(self.accepting.summary())
        self.detail.info(tr("Click a row to select it on the sheet."))
        self.completeness.refresh(self._shows_completeness(), is_outdated=True)

    def set_kind(self, kind: str | None) -> None:
        chosen = [obj for obj in self._selected() if hasattr(obj, "FormatSpec")]
        if not chosen:
            raise ToleranceError(tr("Select the rows of some dimensions first."))
        set_size_kind(chosen, kind)
        self.refresh()

    def _shows_completeness(self) -> bool:
        return self.tabs.currentWidget() is self.completeness

    def _repaired(self) -> None:
        if self._open:
            self.refresh()

    def _selected(self) -> list[Dimension]:
        if self.tabs.currentWidget() is self.findings:
            names = [self.report.findings[row].object for row in self.findings.selected_rows()]
        else:
            names = [self.report.dimensions[row].name for row in self.dimensions.selected_rows()]
        return [obj for name in names if (obj := self.document.getObject(name))]

    def _row_selected(self) -> None:
        table = self.tabs.currentWidget()
        if objects := self._selected():
            self.detail.info(str(table.table.rows[table.selected_rows()[0]][-1]))
            if page := page_of(objects[0]):
                show_page(page)
            select(*objects)
            table.setFocus()
