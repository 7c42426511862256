"""Writing files whole or not at all."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..engine.errors import ToleranceError
from ..i18n import tr


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Give a temporary name to write to; it takes the place of `path` if the block succeeds."""
    path = Path(path)
    temporary = path.parent / f".iso286-{uuid.uuid4().hex[:12]}{path.suffix}"
    try:
        temporary.touch(exist_ok=False)
        try:
            yield temporary
            if path.is_file():
                shutil.copymode(path, temporary)
            os.replace(temporary, path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise ToleranceError(tr("Cannot write {path}: {cause}.", path=path, cause=error.strerror or error)) from error


def write_text(path: str | Path, text: str) -> None:
    """Write UTF-8. A CSV file gets a byte-order mark, without which Excel garbles ⌀ and ±."""
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode("utf-8-sig" if Path(path).suffix.lower() == ".csv" else "utf-8", "replace"))


def refuse_overwriting(source: str | Path, *outputs: str | Path | None) -> None:
    for output in outputs:
        if output and os.path.exists(output) and os.path.exists(source) and os.path.samefile(source, output):
            raise ToleranceError(tr("{path} is the input file, which is never changed. Choose another.", path=output))
