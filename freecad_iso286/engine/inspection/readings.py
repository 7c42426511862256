"""A lot of readings for one size, from a table with a row for each part or for each reading."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...i18n import tr
from ..delimited import Cells
from ..errors import ToleranceError, quoted
from ..numbers import exact
from . import headings
from .columns import find_header, listed, named_column, part_column, reading_columns, typical_size
from .values import read_column
from .verdicts import Remark, Requirement


class Readings(NamedTuple):
    """Parts in the order of the table: for each its name, and the mean, smallest and largest of its readings.

    `total` is the number of all readings, `columns` are the headings that they stood under, and `skipped` the lines
    below the header that gave none.
    """

    names: Sequence[str | int]
    sizes: Sequence[float]
    lows: Sequence[float]
    highs: Sequence[float]
    total: int
    columns: Sequence[str] = ()
    skipped: Sequence[int] = ()
    remarks: Sequence[Remark] = ()


def read_lot(
    cells: Cells,
    requirement: Requirement | None = None,
    *,
    columns: Sequence[str] = (),
    part: str | None = None,
    unit: str | None = None,
) -> Readings:
    r"""Read sizes in mm. `columns` and `part` are headings or positions from 1, and are found if not given.

    `unit` is that of bare numbers, where their heading names none. Without names, parts go by their line numbers.

    >>> from freecad_iso286.engine.delimited import parse_cells
    >>> lot = read_lot(parse_cells("Part;Value 1;Value 2;Mean\nA1;19,84;19,86;19,85"))
    >>> lot.names, lot.sizes, lot.total
    (['A1'], [19.85], 2)
    """
    header, body, remarks = _split_off_header(cells, columns)
    body, texts, summaries = _without_summaries(body)
    if not body.rows:
        raise no_readings()
    unit = unit or "mm"
    chosen = list(dict.fromkeys(named_column(header, name) for name in columns))
    chosen = chosen or reading_columns(header, body, requirement.nominal if requirement else None, unit)
    units = [headings.unit_of(header[index]) or unit for index in chosen]
    requirement = requirement or Requirement(typical_size(body, chosen[0], units[0]))
    read = [
        read_column(texts[index], own_unit, requirement, body.lines, header[index])
        for index, own_unit in zip(chosen, units, strict=True)
    ]
    naming, certain = (named_column(header, part), True) if part else part_column(header, chosen)
    names: Sequence[str | int] = body.lines if naming is None else texts[naming]
    if not all(names):
        names = [name or line for name, line in zip(names, body.lines, strict=True)]
    # One name throughout is that of the design, not of a single piece.
    merge = certain and len(names) > len(set(names)) > (0 if part else 1)
    values = [column for column, _ in read]
    if merge or any(gaps for _, gaps in read):
        found = _gathered(names, values, body.lines, merge)
    else:
        found = _of_full_rows(names, values)
    if not found.sizes:
        raise no_readings()
    if merge and naming is not None:
        message = tr("Rows with the same {column} are repeat readings of one part.", column=quoted(header[naming]))
        remarks.append(Remark("repeated-parts", message))
    if summaries:
        remarks.append(Remark("summary-rows", tr("Lines left out as summaries: {lines}.", lines=listed(summaries))))
    if found.skipped:
        remarks.append(Remark("no-reading", tr("Lines without a reading: {lines}.", lines=listed(found.skipped))))
    skipped = sorted([*summaries, *found.skipped])
    return found._replace(columns=[header[index] for index in chosen], skipped=skipped, remarks=remarks)


def table_headings(cells: Cells) -> list[str]:
    """What `columns` of `read_lot` can name."""
    return _split_off_header(cells, ())[0]


def no_readings() -> ToleranceError:
    return ToleranceError(tr("The table holds no readings."))


def title_remarks(cells: Cells, header: int) -> list[Remark]:
    lines = cells.lines[:header]
    return [Remark("title-rows", tr("Lines left out as a title: {lines}.", lines=listed(lines)))] if lines else []


def _split_off_header(cells: Cells, wanted: Sequence[str]) -> tuple[list[str], Cells, list[Remark]]:
    if not cells.rows:
        raise no_readings()
    index = find_header(cells, wanted)
    if index is not None:
        header = [heading or str(position) for position, heading in enumerate(cells.rows[index], 1)]
        body = cells.below(index)
        if body.rows and all(headings.is_unit(cell) for cell in body.rows[0] if cell):
            header = [f"{name} {unit}".strip() for name, unit in zip(header, body.rows[0], strict=True)]
            body = Cells(body.rows[1:], body.lines[1:])
        return header, body, title_remarks(cells, index)
    header = [str(position + 1) for position in range(max(map(len, cells.rows[:200])))]
    return header, Cells([header, *cells.rows], [0, *cells.lines]).below(0), []


def _without_summaries(body: Cells) -> tuple[Cells, list[list[str]], list[int]]:
    """The rows less those such as `Mean` and `Nominal`, their columns, and the lines left out."""
    texts = body.columns()
    labels = "\n" + "\n".join(texts[0] if texts[1:] else ()) + "\n"
    summaries = set(filter(headings.is_summary, set(re.findall(r"\n([^0-9\n]+)(?=\n)", labels))))
    if not summaries:
        return body, texts, []
    kept = [(line, row) for line, row in body.numbered() if row[0] not in summaries]
    left_out = [line for line, row in body.numbered() if row[0] in summaries]
    rest = Cells([row for _, row in kept], [line for line, _ in kept])
    return rest, rest.columns(), left_out


def _of_full_rows(names: Sequence[str | int], columns: list[list[float]]) -> Readings:
    if len(columns) == 1:
        return Readings(names, columns[0], columns[0], columns[0], len(names))
    sums = list(map(math.fsum, zip(*columns, strict=True)))
    means = {total: exact(total / len(columns)) for total in set(sums)}
    sizes = list(map(means.__getitem__, sums))
    return Readings(names, sizes, list(map(min, *columns)), list(map(max, *columns)), len(names) * len(columns))


def _gathered(names: Sequence[str | int], columns: list[list[float]], lines: Sequence[int], merge: bool) -> Readings:
    parts: dict[str | int, tuple[str | int, list[float]]] = {}
    empty = []
    for name, line, *row in zip(names, lines, *columns, strict=True):
        if values := [value for value in row if not math.isnan(value)]:
            parts.setdefault(name if merge else line, (name, []))[1].extend(values)
        else:
            empty.append(line)
    found = readings_of([name for name, _ in parts.values()], [values for _, values in parts.values()])
    return found._replace(skipped=empty)


def readings_of(names: Sequence[str | int], repeats: Sequence[Sequence[float]]) -> Readings:
    """From the one or more readings of each part."""
    sizes = [exact(math.fsum(each) / len(each)) for each in repeats]
    return Readings(names, sizes, list(map(min, repeats)), list(map(max, repeats)), sum(map(len, repeats)))
