"""What a page's SVG template holds besides the values of its fields."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..host.objects import Page

# x scale, y scale, x shift, y shift. Title blocks are not rotated.
_Transform = tuple[float, float, float, float]


class Template(NamedTuple):
    """`fields` are the places of the editable texts, as fractions of the sheet from its upper left corner."""

    fixed_text: str
    fields: list[tuple[float, float]]


def read_template(page: Page) -> Template:
    try:
        with open(page.Template.PageResult, "rb") as file:
            return _read(file.read())
    except (AttributeError, OSError, ValueError, ZeroDivisionError, ElementTree.ParseError):
        return Template("", [])


@lru_cache(maxsize=8)
def _read(content: bytes) -> Template:
    """Each page has its own copy of the file."""
    root = ElementTree.fromstring(content)
    left, top, width, height = _numbers(root.get("viewBox", "0 0 1 1"))
    fixed, fields = [], []
    for text, (sx, sy, dx, dy) in _texts(root, (1, 1, -left, -top)):
        if any(name.endswith("editable") for name in text.attrib):
            x, y = ([*_numbers(text.get(axis, "")), 0][0] for axis in "xy")
            fields.append(((sx * x + dx) / width, (sy * y + dy) / height))
        else:
            fixed.append("".join(text.itertext()))
    return Template("\n".join(fixed), fields)


def _texts(element: Element, outer: _Transform) -> Iterator[tuple[Element, _Transform]]:
    sx, sy, dx, dy = outer
    for name, arguments in re.findall(r"(\w+)\s*\(([^)]*)\)", element.get("transform", "")):
        values = [*_numbers(arguments), *[0.0] * 6]
        steps = {
            "translate": (1, 1, values[0], values[1]),
            "scale": (values[0], values[1] or values[0], 0, 0),
            "matrix": (values[0], values[3], values[4], values[5]),
        }
        a, d, e, f = steps.get(name, (1, 1, 0, 0))
        sx, sy, dx, dy = sx * a, sy * d, dx + sx * e, dy + sy * f
    if element.tag.endswith("}text"):
        yield element, (sx, sy, dx, dy)
    else:
        for child in element:
            yield from _texts(child, (sx, sy, dx, dy))


def _numbers(text: str) -> list[float]:
    return [float(number) for number in re.findall(r"[-+]?[0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?", text)]
