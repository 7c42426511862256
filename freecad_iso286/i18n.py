"""The one door through which visible text passes, so that Qt can translate it without being imported here."""

from __future__ import annotations

from collections.abc import Callable

CONTEXT = "ISO286"

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text` and fill its `{name}` fields.

    `text` is a string literal or was marked with `mark`; users' text only ever goes in `values`.
    """
    translated = _translate(text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Put a literal in the catalogue that is translated later, where `tr` shows it."""
    return text
