"""The command Selective assembly."""

from __future__ import annotations

from collections.abc import Callable

from ...engine import ToleranceError, fit
from ...engine.advice.selection import parse_um
from ...engine.inspection.readings import Readings, read_lot
from ...engine.inspection.selective import MAX_GROUPS, fewest_groups, pair_parts, size_groups
from ...engine.parser import parse_size
from ...i18n import tr
from ...report.files import refuse_overwriting, write_text
from ...report.html import page
from ...report.inspection.selective import groups_table, pairing_table
from ...report.table import Table, to_csv
from ..messages import ask_save_path
from ..panels import Window
from ..qt import QtWidgets
from ..widgets import Message, TableView, menu_button
from .parts import TableSource, field, row


def selective_assembly() -> None:
    SelectiveWindow().present()


class SelectiveWindow(Window):
    def __init__(self) -> None:
        super().__init__(tr("Selective assembly"), None, 1040, 480)
        self.nominal = field("25", self.refresh, "25")
        self.hole, self.shaft = field("H7", self.refresh, "H7"), field("h7", self.refresh, "h7")
        self.count = QtWidgets.QSpinBox()
        self.count.setRange(0, MAX_GROUPS)
        self.count.setSpecialValueText(tr("fewest for the range"))
        self.count.setValue(3)
        self.holes, self.shafts = TableSource(), TableSource()
        self.least, self.most = field("10", self.refresh), field("30", self.refresh)
        self.view, self.message = TableView(), Message()

        grouping, pairing = QtWidgets.QWidget(), QtWidgets.QWidget()
        sides = tr("Size"), self.nominal, tr("Hole"), self.hole, tr("Shaft"), self.shaft
        grouping.setLayout(row(*sides, tr("Groups"), self.count))
        form = QtWidgets.QFormLayout(pairing)
        form.addRow(tr("Holes"), self.holes)
        form.addRow(tr("Shafts"), self.shafts)
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.addTab(grouping, tr("Size groups"))
        self.tabs.addTab(pairing, tr("Pairs"))
        self.body.addWidget(self.tabs)
        self.body.addLayout(row(tr("Least clearance (µm)"), self.least, tr("Most clearance (µm)"), self.most))
        self.body.addWidget(self.view, 1)
        self.body.addWidget(self.message)
        self.buttons.addWidget(menu_button(tr("Export"), {"CSV…": self.save_csv, "HTML…": self.save_html}))
        for signal in (self.count.valueChanged, self.tabs.currentChanged, self.holes.changed, self.shafts.changed):
            signal.connect(lambda *_: self.refresh())
        for limit in (self.least, self.most):
            limit.textEdited.connect(lambda *_: self.count.setValue(0) if self.tabs.currentIndex() == 0 else None)
        self.refresh()

    def refresh(self) -> None:
        self.view.show_table(Table("", (), ()))
        try:
            self.view.show_table(self._table())
            self.message.info("\n".join(self.view.table.notes))
        except ToleranceError as error:
            self.message.error(str(error))

    def save_csv(self) -> None:
        self._save(".csv", to_csv)

    def save_html(self) -> None:
        self._save(".html", lambda table: page(tr("Selective assembly"), table))

    def _save(self, suffix: str, render: Callable[[Table], str]) -> None:
        text = render(self._table())
        if path := ask_save_path(self, "selective-assembly" + suffix):
            for source in (self.holes, self.shafts):
                refuse_overwriting(source.path or "", path)
            write_text(path, text)

    def _table(self) -> Table:
        if self.tabs.currentIndex() == 0:
            whole, count = fit(parse_size(self.nominal.text()), self.hole.text(), self.shaft.text()), self.count.value()
            return groups_table(whole, size_groups(whole, count) if count else fewest_groups(whole, *self._range()))
        holes, shafts = _readings(self.holes, tr("Holes")), _readings(self.shafts, tr("Shafts"))
        return pairing_table(pair_parts(holes.sizes, shafts.sizes, *self._range()), holes, shafts)

    def _range(self) -> tuple[float, float]:
        if not (self.least.text().strip() and self.most.text().strip()):
            raise ToleranceError(tr("Type the range of clearance. An interference is negative."))
        return parse_um(self.least.text()), parse_um(self.most.text())


def _readings(source: TableSource, name: str) -> Readings:
    if source.cells is None:
        raise ToleranceError(tr("Open or paste the measured holes and shafts."))
    try:
        return read_lot(source.cells, columns=source.columns)
    except ToleranceError as error:
        raise ToleranceError(f"{name}: {error}") from error
