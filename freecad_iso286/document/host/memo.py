"""Asking FreeCAD only once."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Memo(dict[_Key, _Value]):
    """`memo[key]` is `read(key)`, as it was at the first asking."""

    def __init__(self, read: Callable[[_Key], _Value]) -> None:
        self._read = read

    def __missing__(self, key: _Key) -> _Value:
        value = self[key] = self._read(key)
        return value

    def fill(self, keys: Iterable[_Key]) -> None:
        """One call into FreeCAD for many objects takes half as long as between other calls, which evict its code."""
        self.update({key: self._read(key) for key in keys if key not in self})
