"""The two rows of fields with which the picked mates get a fit or an intent."""

from __future__ import annotations

from collections.abc import Callable

from ...engine.fits import TYPE_NAMES
from ...engine.numbers import format_number, parse_number
from ...i18n import tr
from ...report.mates import Intent
from ..qt import QtWidgets
from ..widgets import button, choice

RANGE = "range"


class MateFields(QtWidgets.QWidget):
    def __init__(self, apply_fit: Callable[[], None], advise: Callable[[], None], record: Callable[[], None]) -> None:
        super().__init__()
        self.fit = _field("H7/g6", tr("Fit"), apply_fit)
        self.apply = button(tr("Apply"), apply_fit)
        self.advisor = button(tr("Fit advisor"), advise)
        types = {key: tr(name) for key, name in TYPE_NAMES.items()}
        self.kind = choice({"": tr("none"), **types, RANGE: tr("range of clearance")})
        self.kind.setAccessibleName(tr("Intent"))
        self.least = _field(tr("Min (µm)"), tr("Min (µm)"), record)
        self.most = _field(tr("Max (µm)"), tr("Max (µm)"), record)
        self.record = button(tr("Record"), record)

        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (QtWidgets.QLabel(tr("Fit")), self.fit, self.apply, self.advisor):
            row.addWidget(widget)
        row.addStretch()
        for widget in (QtWidgets.QLabel(tr("Intent")), self.kind, self.least, self.most, self.record):
            row.addWidget(widget)
        self.kind.currentIndexChanged.connect(lambda _: self._enable())
        self._enable()

    def intent(self) -> Intent | None:
        kind = self.kind.currentData()
        if kind != RANGE:
            return Intent(kind) if kind else None
        texts = (field.text().strip().removesuffix("µm").removesuffix("um") for field in (self.least, self.most))
        return Intent(None, *(parse_number(text) if text else None for text in texts))

    def show_intent(self, intent: Intent | None) -> None:
        self.kind.setCurrentIndex(self.kind.findData((intent.type or RANGE) if intent else ""))
        for field, value in zip((self.least, self.most), (intent or Intent())[1:], strict=True):
            field.setText("" if value is None else format_number(value))

    def _enable(self) -> None:
        for field in (self.least, self.most):
            field.setEnabled(self.kind.currentData() == RANGE)


def _field(placeholder: str, name: str, action: Callable[[], None]) -> QtWidgets.QLineEdit:
    field = QtWidgets.QLineEdit()
    field.setPlaceholderText(placeholder)
    field.setAccessibleName(name)
    field.setMaximumWidth(12 * field.fontMetrics().averageCharWidth() + 20)
    field.returnPressed.connect(action)
    return field
