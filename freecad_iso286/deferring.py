"""Loading code only when it is used. A small check would spend most of its time on imports."""

# FreeCAD imports this file at every start, so it imports nothing that Python has not loaded already.
import importlib
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    import re


def defer_imports(package: str, exports: "dict[str, str] | None" = None) -> None:
    """Let `from package import module` load that module at the first use of one of its names.

    `from package.module import name` loads it at once, as ever. `exports` gives the module behind each name that the
    package offers as its own.
    """
    own, exported = vars(sys.modules[package]), exports or {}

    def find(name: str) -> object:
        if name in exported:
            own[name] = getattr(importlib.import_module(f"{package}.{exported[name]}"), name)
        elif name.isidentifier() and (module := _module(f"{package}.{name}")):
            own[name] = module
        else:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return own[name]

    own.update(__getattr__=find, __dir__=lambda: sorted({*own, *exported}))


def _module(name: str) -> object:
    import importlib.util

    if name not in sys.modules:
        spec = importlib.util.find_spec(name)
        if spec is None or spec.origin is None or spec.loader is None:
            return None
        spec.loader = importlib.util.LazyLoader(spec.loader)
        sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[name])
    return sys.modules[name]


def pattern(text: str, flags: int = 0) -> "re.Pattern[str]":
    """Like `re.compile`, but at the first use."""
    return _Pattern(text, flags)  # type: ignore[return-value]


class _Pattern:
    def __init__(self, text: str, flags: int) -> None:
        self.pattern, self._flags = text, flags

    def __getattr__(self, name: str) -> object:
        import re

        found = vars(self)[name] = getattr(re.compile(self.pattern, self._flags), name)
        return found
