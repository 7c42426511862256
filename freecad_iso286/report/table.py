"""The one table model, and its renderers for text, CSV, HTML and SVG."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..engine.numbers import format_number, format_signed
from . import svg as drawing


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
    from html import escape

    lines = [f"<h2>{escape(table.title)}</h2>"] if table.title else []
    lines.append("<table>")
    if table.columns:
        lines.append("<thead><tr>" + "".join(f"<th>{escape(name)}</th>" for name in table.columns) + "</tr></thead>")
    lines += ["<tr>" + "".join(map(_html_cell, row)) + "</tr>" for row in table.rows]
    return "\n".join([*lines, "</table>", *(f"<p>{escape(note)}</p>" for note in table.notes)])


def to_svg(*tables: Table, theme: drawing.Theme | None = None, size: float | None = None) -> str:
    """Ruled tables of one width, one below the other, for a drawing sheet. `size` is that of the text."""
    theme, size, text_width = theme or drawing.PAPER, size or drawing.FONT_PX, drawing.text_width
    rows: list[tuple[Sequence[Cell], list[float]]] = []
    for table in tables:
        widths = [
            max(text_width(cell_text(c), size) for c in cells) + size for cells in zip(*_grid(table), strict=True)
        ]
        rows += [([text], [text_width(text, size) + size]) for text in [table.title] if text]
        rows += [(row, widths) for row in _grid(table)]
        rows += [([text], [text_width(text, size) + size]) for text in table.notes]
    width, height = max(sum(widths) for _, widths in rows), 1.55 * size
    svg = drawing.Svg(width + 2, len(rows) * height + 2, theme)
    for index, (cells, widths) in enumerate(rows):
        x, y = 1.0, 1 + index * height
        svg.rect(x, y, width, height)
        for cell, own_width in zip(cells, widths, strict=True):
            cell_width = own_width + (width - sum(widths)) / len(widths)
            if cell:
                svg.rect(x, y, cell_width, height)
            svg.text(x + cell_width / 2, y + 0.74 * height, cell_text(cell), anchor="middle", size=size)
            x += cell_width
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
    from html import escape

    return ('<td class="number">' if isinstance(cell, Number) else "<td>") + escape(cell_text(cell)) + "</td>"
