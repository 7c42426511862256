"""What a subcommand hands back."""

from __future__ import annotations

from typing import Any, NamedTuple

FINE, ERRORS_FOUND, BAD_INPUT = 0, 1, 2


class Result(NamedTuple):
    """`data` is printed with `--json`, else `text`."""

    data: dict[str, Any]
    text: str
    status: int = FINE
