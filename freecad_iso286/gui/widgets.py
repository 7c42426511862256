"""Widgets that the panels share. All of them show text as plain text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

from ..report.files import write_text
from ..report.svg import DARK, LIGHT, Theme
from ..report.table import Number, Table, cell_text
from .messages import ask_save_path, telling_errors
from .qt import Qt, QtCore, QtGui, QtSvg, QtWidgets


def theme(widget: QtWidgets.QWidget) -> Theme:
    """Picture colours that suit the user's theme."""
    probe = QtWidgets.QLabel(widget)
    probe.ensurePolished()
    dark = probe.palette().color(QtGui.QPalette.WindowText).lightness() > 127
    probe.setParent(None)
    return (DARK if dark else LIGHT)._replace(font=widget.font().family())


def button(text: str, action: Callable[[], object]) -> QtWidgets.QPushButton:
    """A button whose action may raise `ToleranceError`."""
    made = QtWidgets.QPushButton(text)
    made.clicked.connect(lambda: _guarded(action))
    return made


def menu_button(text: str, actions: Mapping[str, Callable[[], object]]) -> QtWidgets.QPushButton:
    made = QtWidgets.QPushButton(text)
    menu = QtWidgets.QMenu(made)
    for name, action in actions.items():
        menu.addAction(name.replace("&", "&&")).triggered.connect(lambda *_, action=action: _guarded(action))
    made.setMenu(menu)
    return made


def choice(items: Mapping[Any, str], current: Any = None) -> QtWidgets.QComboBox:
    """A combo box of `{key: text}`, with string or integer keys. `currentData()` gives the key."""
    box = QtWidgets.QComboBox()
    for key, text in items.items():
        box.addItem(text, key)
    box.setCurrentIndex(max(0, box.findData(current)))
    return box


def save_text(parent: QtWidgets.QWidget, suggestion: str, text: str) -> None:
    if path := ask_save_path(parent, suggestion):
        write_text(path, text)


def _guarded(action: Callable[[], object]) -> None:
    with telling_errors():
        action()


class Message(QtWidgets.QLabel):
    """Wrapping text: a result, or an error that is marked by more than colour."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.setFocusPolicy(Qt.NoFocus)

    def info(self, text: str) -> None:
        self.setStyleSheet("")
        self.setText(text)

    def error(self, text: str) -> None:
        self.setStyleSheet("")
        self.setStyleSheet(f"color: {theme(self).alert}")
        self.setText("⚠ " + text)


class _TableModel(QtCore.QAbstractTableModel):
    def __init__(self, table: Table, parent: QtCore.QObject) -> None:
        super().__init__(parent)
        self.table = table

    def rowCount(self, _parent: Any = None) -> int:
        return len(self.table.rows)

    def columnCount(self, _parent: Any = None) -> int:
        return len(self.table.columns or (self.table.rows[0] if self.table.rows else ()))

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> str | None:
        wanted = role == Qt.DisplayRole and orientation == Qt.Horizontal and section < len(self.table.columns)
        return self.table.columns[section] if wanted else None

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        cell = self.table.rows[index.row()][index.column()]
        if role == Qt.DisplayRole:
            # A number is set to the right, where it would touch the next column's text.
            return cell.text + "\u2002" if isinstance(cell, Number) else cell_text(cell)
        if role == Qt.ToolTipRole and len(cell_text(cell)) > 30:
            return f"<p>{escape(cell_text(cell))}</p>"
        if role == Qt.TextAlignmentRole and isinstance(cell, Number):
            return 0x82  # right, and centred vertically: PySide2 and PySide6 agree only on a plain integer
        return None


class _Sorter(QtCore.QSortFilterProxyModel):
    def lessThan(self, left: Any, right: Any) -> bool:
        cells = (self.sourceModel().table.rows[index.row()][index.column()] for index in (left, right))
        first, second = ((0, c.value, "") if isinstance(c, Number) else (1, 0, (c or "").casefold()) for c in cells)
        return first < second


class TableView(QtWidgets.QTableView):
    """Shows a `Table`, sortable and filterable. Row numbers always mean the table's own order."""

    selected = QtCore.Signal()

    def __init__(self, *, many: bool = False, sortable: bool = True) -> None:
        super().__init__()
        self._model = _TableModel(Table("", (), ()), self)
        self._sorter = _Sorter(self)
        self._sorter.setSourceModel(self._model)
        self._sorter.setFilterKeyColumn(-1)
        self._sorter.setFilterCaseSensitivity(Qt.CaseInsensitive)
        self.setModel(self._sorter)
        view = QtWidgets.QAbstractItemView
        self.setSelectionBehavior(view.SelectRows)
        self.setSelectionMode(view.ExtendedSelection if many else view.SingleSelection)
        self.setHorizontalScrollMode(view.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(200)
        header.setSortIndicator(-1, Qt.AscendingOrder)
        self.setSortingEnabled(sortable)
        self.selectionModel().selectionChanged.connect(lambda *_: self.selected.emit())

    @property
    def table(self) -> Table:
        return self._model.table

    def show_table(self, table: Table) -> None:
        self._model.beginResetModel()
        self._model.table = table
        self._model.endResetModel()
        self.horizontalHeader().setVisible(bool(table.columns))
        # Sizing the last column by hand would stop it from stretching.
        self.horizontalHeader().setStretchLastSection(False)
        self.resizeColumnsToContents()
        self.horizontalHeader().setStretchLastSection(True)

    def filter(self, text: str) -> None:
        self._sorter.setFilterFixedString(text)

    def selected_rows(self) -> list[int]:
        return sorted(self._sorter.mapToSource(index).row() for index in self.selectionModel().selectedRows())

    def select_rows(self, rows: Iterable[int]) -> None:
        chosen, flags = QtCore.QItemSelection(), QtCore.QItemSelectionModel
        for index in (self._sorter.mapFromSource(self._model.index(row, 0)) for row in rows):
            chosen.select(index, index)
        self.selectionModel().select(chosen, flags.ClearAndSelect | flags.Rows)

    def select_row(self, row: int) -> None:
        self.selectRow(self._sorter.mapFromSource(self._model.index(row, 0)).row())


class SvgView(QtWidgets.QWidget):
    """Shows a picture, scaled to fit. `clicked` gives a point in the picture's own coordinates."""

    clicked = QtCore.Signal(float, float)

    def __init__(self, min_height: int = 160) -> None:
        super().__init__()
        self.svg = ""
        self._renderer = QtSvg.QSvgRenderer(self)
        self.setMinimumHeight(min_height)
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Expanding)

    def show_svg(self, svg: str) -> None:
        """An empty string clears the picture."""
        self.svg = svg
        if svg:
            self._renderer.load(QtCore.QByteArray(svg.encode()))
        self.update()

    def paintEvent(self, _event: Any) -> None:
        if self.svg:
            painter = QtGui.QPainter(self)
            self._renderer.render(painter, self.picture_rect())
            painter.end()

    def mousePressEvent(self, event: Any) -> None:
        area, point = self.picture_rect(), event.position() if hasattr(event, "position") else event.localPos()
        if self.svg and area.contains(point):
            scale = self._renderer.viewBoxF().width() / area.width()
            self.clicked.emit((point.x() - area.x()) * scale, (point.y() - area.y()) * scale)

    def picture_rect(self) -> QtCore.QRectF:
        box = self._renderer.viewBoxF()
        scale = min(self.width() / max(box.width(), 1), self.height() / max(box.height(), 1), 1.3)
        width, height = box.width() * scale, box.height() * scale
        return QtCore.QRectF((self.width() - width) / 2, (self.height() - height) / 2, width, height)
