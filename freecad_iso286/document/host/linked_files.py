"""Links to other files that lead nowhere."""

from __future__ import annotations

import os
import re

from .objects import DocumentObject


def missing_file(obj: DocumentObject) -> str:
    """The name of a file that an object, or a link that it is made from, lacks. Empty if there is none."""
    import html

    # FreeCAD lists them in another order at every run.
    for each in (obj, *sorted(obj.OutListRecursive, key=lambda each: each.FullName)):
        is_broken = each.isDerivedFrom("App::Link") and each.LinkedObject is None
        # Only the saved form of a broken link still has the file's name.
        saved = each.Content if is_broken or hasattr(each, "XSource") else ""
        for path in map(html.unescape, re.findall(r'<XLink file="([^"]+)"', saved)):
            if is_broken or not os.path.exists(os.path.join(os.path.dirname(each.Document.FileName), path)):
                return os.path.basename(path)
    return ""
