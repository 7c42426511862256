import ast
import re
import string

import pytest

from freecad_iso286.paths import PACKAGE
from scripts import translations

TEXT_SETTERS = {"QLabel", "QPushButton", "QCheckBox", "QGroupBox", "setText", "setToolTip", "setWindowTitle", "addRow"}
TEXT_SETTERS |= {"addTab", "setPlaceholderText", "Message", "button", "tell", "info", "error", "ToleranceError"}


def fields(text):
    return sorted((name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None)


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_the_catalogue_has_every_string_and_no_other(language):
    catalogue = translations.read_catalogue(language)
    assert {source for source, text in catalogue.items() if text} == set(translations.source_strings())
    assert [source for source, text in catalogue.items() if fields(source) != fields(text)] == []
    assert translations.CREDIT in translations.catalogue_path(language).read_text(encoding="utf-8")


def test_no_text_is_formatted_before_it_is_translated():
    for path, call in translations.translated_calls():
        assert not isinstance(call.args[0], (ast.JoinedStr, ast.BinOp)), f"{path}:{call.lineno}"
        if (
            isinstance(call.args[0], ast.Constant)
            and getattr(call.func, "id", "") == "tr"
            and all(k.arg for k in call.keywords)
        ):
            assert {name for name, _ in fields(call.args[0].value)} <= {k.arg for k in call.keywords}, (
                f"{path}:{call.lineno}"
            )


def test_no_words_reach_a_widget_or_an_error_untranslated():
    """The command line is in English."""
    found = []
    for path in [path for path in PACKAGE.rglob("*.py") if PACKAGE / "cli" not in path.parents]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in TEXT_SETTERS:
                parts = [
                    part for each in node.args for part in (each.values if isinstance(each, ast.JoinedStr) else [each])
                ]
                texts = [
                    str(part.value) for part in parts if isinstance(part, ast.Constant) and isinstance(part.value, str)
                ]
                found += [f"{path.name}: {text}" for text in texts if re.search("[A-Za-z]{4}", text)]
    assert found == []
