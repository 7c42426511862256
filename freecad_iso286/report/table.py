"""The one table model, and its renderers for text, CSV, HTML and SVG."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from ..engine.numbers import format_number, format_signed
from .svg import FONT_PX, PAPER, Svg, Theme, text_width


class Number(NamedTuple):
    """A cell that sorts and exports as a number and is shown as `text`."""

    value: float
    text: str


Cell = str | Number | None


class Table(NamedTuple):
    """Without `columns` the table has no header row. `notes` are sentences printed below it."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()


def number(value: float | None, decimals: int | None = None) -> Number | None:
    return None if value is None else Number(value, format_number(value, decimals))


def signed(value: float | None, decimals: int | None = None) -> Number | None:
    return None if value is None else Number(value, format_signed(value, decimals))


def facts(title: str, rows: Iterable[tuple[str, Cell]], notes: Sequence[str] = ()) -> Table:
    """A table of names and values."""
    return Table(title, (), [(name, cell_text(value)) for name, value in rows], notes)


def cell_text(cell: Cell) -> str:
    return cell.text if isinstance(cell, Number) else cell or ""


def to_text(*tables: Table) -> str:
    return "\n\n".join(map(_one_text, tables))


def to_csv(table: Table) -> str:
    """Header and rows. Text that a spreadsheet program would calculate with starts with an apostrophe."""
    output = io.StringIO()
    csv.writer(output).writerows([_csv_cell(cell) for cell in row] for row in _grid(table))
    return output.getvalue()


def to_html(table: Table) -> str:
    """A fragment for `report.html.page`."""
    lines = [f"<h2>{escape(table.title)}</h2>"] if table.title else []
    lines.append("<table>")
    if table.columns:
        lines.append("<thead><tr>" + "".join(f"<th>{escape(name)}</th>" for name in table.columns) + "</tr></thead>")
    lines += ["<tr>" + "".join(map(_html_cell, row)) + "</tr>" for row in table.rows]
    return "\n".join([*lines, "</table>", *(f"<p>{escape(note)}</p>" for note in table.notes)])


def to_svg(*tables: Table, theme: Theme = PAPER) -> str:
    """Ruled tables, one below the other, for a drawing sheet."""
    pad, row_height = 0.5 * FONT_PX, 1.65 * FONT_PX
    all_widths = [_svg_widths(table, pad) for table in tables]
    width = max(map(sum, all_widths))
    svg = Svg(width + 2, sum(len(_grid(t)) + bool(t.title) + len(t.notes) for t in tables) * row_height + 2, theme)
    y = 1.0
    for table, widths in zip(tables, all_widths, strict=True):
        widths = [each + (width - sum(widths)) / len(widths) for each in widths]
        titles, notes = [[table.title]] * bool(table.title), [[note] for note in table.notes]
        for row, row_widths in [*((r, [width]) for r in titles), *((r, widths) for r in _grid(table))] + [
            (r, [width]) for r in notes
        ]:
            x = 1.0
            for cell, cell_width in zip(row, row_widths, strict=True):
                svg.rect(x, y, cell_width, row_height)
                svg.text(x + cell_width / 2, y + 0.72 * row_height, cell_text(cell), anchor="middle")
                x += cell_width
            y += row_height
    return svg.render()


def _grid(table: Table) -> list[Sequence[Cell]]:
    return [table.columns, *table.rows] if table.columns else list(table.rows)


def _one_text(table: Table) -> str:
    grid = _grid(table)
    columns = []
    for cells in zip(*grid, strict=True):
        texts = [_printable(cell_text(cell)) for cell in cells]
        align = str.rjust if any(isinstance(cell, Number) for cell in cells) else str.ljust
        width = max(map(len, texts))
        columns.append([align(text, width) for text in texts])
    lines = ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]
    if table.columns:
        lines.insert(1, "  ".join("-" * len(column[0]) for column in columns))
    return "\n".join(filter(None, [_printable(table.title), *lines, *map(_printable, table.notes)]))


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, Number):
        return format_number(cell.value)
    text = cell or ""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r")) else text


def _html_cell(cell: Cell) -> str:
    return ('<td class="number">' if isinstance(cell, Number) else "<td>") + escape(cell_text(cell)) + "</td>"


def _svg_widths(table: Table, pad: float) -> list[float]:
    widths = [max(text_width(cell_text(c)) for c in cells) + 2 * pad for cells in zip(*_grid(table), strict=True)] or [
        0
    ]
    spanning = max(map(text_width, (table.title, *table.notes))) + 2 * pad
    return [each + max(0, spanning - sum(widths)) / len(widths) for each in widths]
