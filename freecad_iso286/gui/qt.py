"""Qt, through FreeCAD's wrapper for PySide2 and PySide6."""

import importlib

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

QtSvg = importlib.import_module(QtCore.QObject.__module__.partition(".")[0] + ".QtSvg")
Qt = QtCore.Qt

__all__ = ["Qt", "QtCore", "QtGui", "QtSvg", "QtWidgets"]
