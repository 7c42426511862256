"""The fields for a chain's requirement and simulation."""

from __future__ import annotations

from ...document.chains.stored import Definition
from ...engine.chains.entry import parse_length
from ...engine.chains.model import DEFAULT_SAMPLES, MAX_SEED, METHODS, Requirement
from ...engine.numbers import format_number
from ...i18n import tr
from ..qt import QtCore, QtWidgets
from ..widgets import choice

_SAMPLES = (10_000, DEFAULT_SAMPLES, 1_000_000)


class Settings(QtWidgets.QWidget):
    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.least, self.most = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
        self.method = choice({key: tr(name) for key, name in METHODS.items()})
        self.samples = choice({count: str(count) for count in _SAMPLES})
        self.seed = QtWidgets.QSpinBox()
        self.seed.setRange(0, MAX_SEED)
        self.seed.setKeyboardTracking(False)
        for field, hint in ((self.least, tr("minimum")), (self.most, tr("maximum"))):
            field.setPlaceholderText(hint)
            field.setAccessibleName(hint)
        for signal in (self.least.textEdited, self.most.textEdited, self.method.activated, self.samples.activated):
            signal.connect(lambda _: self.changed.emit())
        self.seed.valueChanged.connect(lambda _: self.changed.emit())
        layout = QtWidgets.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for name, field in (
            *((tr("Required gap (mm)"), self.least), ("…", self.most), (tr("Judge by"), self.method)),
            *((tr("Samples"), self.samples), (tr("Seed"), self.seed)),
        ):
            layout.addWidget(QtWidgets.QLabel(name))
            layout.addWidget(field)

    def show_definition(self, definition: Definition) -> None:
        self.blockSignals(True)
        for field, limit in zip((self.least, self.most), definition.requirement, strict=True):
            field.setText("" if limit is None else format_number(limit))
        if self.samples.findData(definition.samples) < 0:
            self.samples.addItem(str(definition.samples), definition.samples)
        self.method.setCurrentIndex(self.method.findData(definition.method))
        self.samples.setCurrentIndex(self.samples.findData(definition.samples))
        self.seed.setValue(definition.seed)
        self.blockSignals(False)

    def filled_in(self, definition: Definition) -> Definition:
        """Raises where a limit cannot be read."""
        return definition._replace(
            requirement=Requirement(parse_length(self.least.text()), parse_length(self.most.text())),
            method=self.method.currentData(),
            samples=self.samples.currentData(),
            seed=self.seed.value(),
        )
