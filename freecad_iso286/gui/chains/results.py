"""The tabs that show a chain's figures and pictures, and that work backwards from its requirement."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from ...engine.chains.analysis import Analysis
from ...engine.chains.backwards import free_indices, gradings, solve_link
from ...engine.chains.model import Chain
from ...engine.chains.simulation import NumpyMissing, Simulation, simulate
from ...engine.errors import ToleranceError
from ...engine.zones import Limits
from ...i18n import tr
from ...report.chains.page import chain_page
from ...report.chains.pictures import PICTURES, chain_svg
from ...report.chains.tables import assumptions, grading_table, results_table, solution_table
from ...report.svg import MM_PER_PX, picture_size
from ...report.table import Table, cell_text
from ..qt import QtWidgets
from ..widgets import Message, SvgView, TableView, button, theme

_EMPTY = Table("", (), ())
_GRADE, _GRADE_MOVED = -1, -2


class BackwardsTab(QtWidgets.QWidget):
    """`apply` gets the new limits by the position of their links."""

    def __init__(self, apply: Callable[[dict[int, Limits]], None]) -> None:
        super().__init__()
        self._chain: Chain | None = None
        self._limits: dict[int, Limits] = {}
        self.question = QtWidgets.QComboBox()
        self.question.setMinimumContentsLength(30)
        self.question.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.question.activated.connect(lambda _: self._answer())
        self.apply_button = button(tr("Apply"), lambda: apply(self._limits))
        self.apply_button.setToolTip(tr("Give the links these limits, on the drawing too, and save the chain"))
        self.message, self.table = Message(), TableView(sortable=False)
        top = QtWidgets.QHBoxLayout()
        top.addWidget(self.question, 1)
        top.addWidget(self.apply_button)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.message)
        layout.addWidget(self.table, 1)

    def show_chain(self, chain: Chain | None) -> None:
        links = chain.links if chain else ()
        same_links = self._chain is not None and len(self._chain.links) == len(links)
        open_ones = [position for position, link in enumerate(links) if link.limits is None]
        asked = self.question.currentData() if same_links else open_ones[0] if len(open_ones) == 1 else _GRADE
        self._chain = chain
        self.question.clear()
        self.question.addItem(tr("Coarsest common grade"), _GRADE)
        self.question.addItem(tr("Coarsest common grade, moving one zone"), _GRADE_MOVED)
        for position, link in enumerate(links):
            self.question.addItem(tr("Limits of link {number}, {name}", number=position + 1, name=link.name), position)
        self.question.setCurrentIndex(max(0, self.question.findData(asked)))
        self._answer()

    def _answer(self) -> None:
        table, self._limits = _EMPTY, {}
        try:
            if self._chain:
                table, self._limits = _work_backwards(self._chain, self.question.currentData())
            self.message.info("\n".join([table.title, *table.notes]))
        except ToleranceError as error:
            self.message.info(str(error))
        self.table.show_table(table)
        self.apply_button.setEnabled(bool(self._limits))


def _work_backwards(chain: Chain, question: int) -> tuple[Table, dict[int, Limits]]:
    if question >= 0:
        solution = solve_link(chain, question)
        return solution_table(chain, solution), {question: solution.limits} if solution.limits else {}
    grading = gradings(chain)[0 if question == _GRADE else -1]
    limits = {position: grading.chain.links[position].limits for position in free_indices(chain)}
    return grading_table(chain, grading), {position: each for position, each in limits.items() if each}


def _turned(table: Table) -> Table:
    """With a column for each row, which is half as wide."""
    if not table.rows:
        return table
    header, *rows = ([cell_text(cell) for cell in column] for column in zip(table.columns, *table.rows, strict=True))
    return Table("", header, rows)


class ResultTabs(QtWidgets.QTabWidget):
    def __init__(self, apply: Callable[[dict[int, Limits]], None]) -> None:
        super().__init__()
        self.analysis: Analysis | None = None
        self.simulation: Simulation | None = None
        self.pictures = {name: SvgView() for name in ("arrows", "shares", "histogram")}
        for name, view in self.pictures.items():
            area = QtWidgets.QScrollArea()
            area.setWidgetResizable(True)
            area.setFrameShape(QtWidgets.QFrame.NoFrame)
            area.setWidget(view)
            self.addTab(area, tr(PICTURES[name]))
        self.backwards = BackwardsTab(apply)
        self.addTab(self.backwards, tr("Backwards"))
        self.figures, self.assumptions = TableView(sortable=False), Message()
        self.figures.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)

    def show_analysis(self, analysis: Analysis | None) -> None:
        if analysis == self.analysis and analysis is not None:
            return
        self.analysis, self.simulation = analysis, None
        if analysis and not analysis.chain.open_links:
            with suppress(NumpyMissing):
                self.simulation = simulate(analysis.chain)
        table = results_table(analysis, self.simulation) if analysis else _EMPTY
        self.figures.show_table(_turned(table))
        self.assumptions.info("\n".join(assumptions(self.simulation)) if table.rows else "")
        for name, view in self.pictures.items():
            view.show_svg(chain_svg(name, analysis, self.simulation, theme(self), captioned=False) if analysis else "")
            # A long chain scrolls rather than shrinks until it cannot be read.
            view.setMinimumHeight(int(0.75 * picture_size(view.svg)[1] / MM_PER_PX))
        self.backwards.show_chain(analysis.chain if analysis else None)

    def report(self, analysis: Analysis) -> str:
        answer = self.backwards.table.table
        return chain_page(
            analysis, self.simulation, *[answer] * bool(answer.rows and self.currentWidget() is self.backwards)
        )
