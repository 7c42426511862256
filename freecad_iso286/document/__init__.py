"""Reads and writes FreeCAD documents. FreeCAD imports this package at every start, so its names load on first use."""

import importlib

_MODULES = {
    "add_fit_table": "sheet_tables",
    "add_general_table": "sheet_tables",
    "build_example": "example",
    "check_document": "check",
    "effective_tolerances": "effective",
    "remove_tolerance": "callouts",
    "repair_drawings": "repair",
    "set_face_tolerance": "model.linking",
    "set_general_tolerance": "general",
    "set_tolerance": "callouts",
    "show_model_tolerances": "model.linking",
    "update": "live",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
