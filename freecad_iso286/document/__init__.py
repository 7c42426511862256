"""Reads and writes FreeCAD documents. FreeCAD imports this package at every start, so its names load on first use."""

from ..deferring import defer_imports

_MODULES = {
    "accept_findings": "drawing.accepted",
    "accept_fits": "chains.proposing",
    "add_fit_table": "tolerances.page_tables",
    "add_general_table": "tolerances.page_tables",
    "accepted_findings": "check",
    "add_missing": "drawing.completing",
    "build_example": "example",
    "check_completeness": "completeness.check",
    "apply_remedy": "assembly.patterns.remedy",
    "chains_between": "chains.between",
    "check_document": "check",
    "effective_tolerances": "tolerances.effective",
    "hole_patterns": "assembly.check",
    "list_indications": "geometric.listing",
    "remove_indications": "geometric.setting",
    "propose_fits": "chains.proposing",
    "record_drilled_together": "assembly.patterns.drilled",
    "export_step": "step.exporting",
    "import_step": "step.importing",
    "remove_tolerance": "tolerances.editing",
    "reopen_findings": "drawing.accepted",
    "repair_drawings": "drawing.repair",
    "set_datum": "geometric.setting",
    "set_exact": "geometric.exact",
    "set_bought_part": "tolerances.bought",
    "set_face_tolerance": "tolerances.linking",
    "set_frame": "geometric.setting",
    "set_general_tolerance": "tolerances.general",
    "set_texture": "geometric.setting",
    "set_hole_callouts": "tolerances.hole_callouts",
    "set_tolerance": "tolerances.editing",
    "show_model_tolerances": "geometric.placing",
    "update": "live.updates",
}
__all__ = list(_MODULES)

defer_imports(__name__, _MODULES)
