"""What a dimension with a callout stores."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import Any, NamedTuple

from ...engine.errors import ToleranceError
from ...engine.parser import parse
from ...engine.spec import Spec
from ...report.callout import STYLES
from ..host import store
from ..host.objects import Dimension
from ..host.units import units_of
from ..pages.navigation import is_angular
from ..pages.printing import Printing
from . import nominal

CALLOUT = "callout"


class Followed(NamedTuple):
    """What a callout takes from the model. `thread` is what the Hole feature said when it was last written.

    `scope` makes it a hole callout, for `all` holes that are alike, those of one `feature`, or only `one`.
    """

    thread: str = ""
    scope: str = ""
    counterbore: bool = True


class StoredCallout(NamedTuple):
    """What a dimension stores.

    `spec` names no size, and is of kind `size` in a hole callout without a tolerance.
    `sign` is the decimal sign, or empty to follow FreeCAD's. `prefix` and `suffix`
    are the user's text around the callout, `own` is how the dimension printed before it had one, and `written` is
    what was last written, for `size`.

    `field` is the user's own format for the nominal, and `measures` says whether that is a true length or an arc's.
    `apart` is set once the two deviations have been edited singly, and `draft` holds their texts and numbers while such
    an edit makes no tolerance. `planned` is never stored: it marks a tolerance that is being put on just now.
    """

    spec: Spec
    style: str
    stacked: bool
    sign: str
    prefix: str
    suffix: str
    size: float | None
    own: Printing
    written: Printing
    field: str = ""
    measures: nominal.Measures = ""
    apart: bool = False
    draft: tuple[str, str, float, float] | None = None
    planned: bool = False
    model: Followed | None = None

    @property
    def typed_over(self) -> bool:
        """Whether the user has put a number in the nominal's place that does not follow the model."""
        return self.own.typed_over and not self.measures

    def data(self) -> dict[str, Any]:
        data = self._asdict() | {"own": self.own._asdict(), "written": self.written._asdict()}
        for name in self._field_defaults:
            if name == "planned" or not data[name]:
                del data[name]
        if self.model:
            data["model"] = self.model._asdict()
        del data["spec"]
        return data | {"tolerance": self.spec.tolerance_text}


_parse_stored = lru_cache(maxsize=1024)(parse)


def stored_callout(dimension: Dimension) -> StoredCallout | None:
    """The stored tolerance, or None. Raises where the data is newer or damaged."""
    if store.kind_of(dimension) != CALLOUT:
        return None
    if stored := _decoded(store.text(dimension)):
        return stored
    raise store.damaged(dimension)


@lru_cache(maxsize=8192)
def _decoded(text: str) -> StoredCallout | None:
    try:
        data = json.loads(text)
        tolerance, model = data.pop("tolerance"), Followed(**data["model"]) if "model" in data else None
        data |= {"spec": _parse_stored(tolerance) if tolerance or not model else Spec("size"), "model": model}
        if "draft" in data:
            over, under, upper, lower = data["draft"]
            data["draft"] = str(over), str(under), float(upper), float(lower)
        stored = StoredCallout(**{**data, "own": Printing(**data["own"]), "written": Printing(**data["written"])})
        return stored if stored.style in STYLES and stored.spec.kind != "limits" and stored.spec.size is None else None
    except (AttributeError, KeyError, TypeError, ValueError):
        return None


def usable_callout(dimension: Dimension) -> StoredCallout | None:
    """Like `stored_callout`, but damaged data counts as none, so that it can be replaced."""
    try:
        return stored_callout(dimension)
    except ToleranceError:
        if getattr(dimension, store.FORMAT, 0) > store.FORMAT_VERSION:
            raise
        return None


def typing_unit(dimension: Dimension, *, on_sheet: bool = False) -> str:
    """The unit of bare numbers that are typed for this dimension, or that stand on its sheet."""
    units = units_of(dimension.Document)
    return "°" if is_angular(dimension) else units.sheet_unit if on_sheet else units.unit
