"""The error that every layer raises for bad input."""


class ToleranceError(ValueError):
    """Input that cannot be used. The message is one line that names the cause."""


def quoted(text: object, limit: int = 60) -> str:
    """Users' text for a message: on one line, and cut where it is long."""
    line = " ".join(str(text)[: limit * 4].split())
    return f"“{line if len(line) <= limit else line[:limit] + '…'}”"
