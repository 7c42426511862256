"""What a report remembers of a mate's two features, so that a later command changes those and no others."""

from __future__ import annotations

from collections.abc import Iterable

from ...engine.errors import ToleranceError
from ...i18n import tr
from ..model.parts import Library
from ..model.picking import PartFeature
from ..model.surfaces import Shape


class Remembered:
    """`shape` is the part's at the time of the check, in which alone the numbers of the faces mean anything."""

    __slots__ = "feature", "is_scaled", "shape"

    def __init__(self, feature: PartFeature, shape: Shape, is_scaled: bool) -> None:
        self.feature, self.shape, self.is_scaled = feature, shape, is_scaled


def current_features(remembered: Iterable[Remembered], library: Library) -> list[PartFeature]:
    """Raises where a part has been changed or deleted since the check."""
    features = []
    for each in remembered:
        try:
            part = each.feature.part
            is_current = part.Document.getObject(part.Name or "") == part and library.geometry(part).shape.isPartner(
                each.shape
            )
        except (ReferenceError, RuntimeError, AttributeError):
            is_current = False
        if not is_current:
            raise ToleranceError(tr("The model has changed in the meantime. Start again."))
        features.append(each.feature)
    return features
