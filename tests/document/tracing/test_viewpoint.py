import math
import random

import Part
import pytest
from FreeCAD import Rotation, Vector

from freecad_iso286.document.pages import drafting
from freecad_iso286.document.pages.view_geometry import view_vertices
from freecad_iso286.document.tracing.viewpoint import Viewpoints
from tests.assemblies import part
from tests.drawings import recompute

AXES = [((0, 0, 1), (1, 0, 0)), ((0, -1, 0), (1, 0, 0)), ((-1, 0, 0), (0, -1, 0)), ((0, 0, -1), (0, 1, 0))]


@pytest.mark.parametrize("seed", range(3))
def test_views_that_share_a_box_put_each_corner_where_techdraw_draws_it(document, seed):
    chance = random.Random(seed)
    sizes, at = [chance.uniform(10, 60) for _ in range(3)], Vector(*(chance.uniform(-50, 50) for _ in range(3)))
    parts = [part(document, f"Block{n}", Part.makeBox(*sizes[n:], *sizes[:n], at * (n + 1))) for n in range(2)]
    page, askew = drafting.add_page(document, "Page"), Rotation(Vector(1, 2, 3), chance.uniform(10, 80))
    shown = [
        (block, drafting.add_view(page, [block], "View", *(turn.multVec(Vector(v)) for v in axes), at=(100, 100)))
        for block in parts
        for turn in (Rotation(), askew)
        for axes in AXES
    ]
    recompute(document)
    viewpoints = Viewpoints()
    for block, view in shown:
        corners = [viewpoints.of(view).matrix.multiply(each.Point) for each in block.Shape.Vertexes]
        drawn = list(view_vertices(view).values())
        assert len(drawn) >= 4
        assert all(min(math.dist(point, (each.x, each.y)) for each in corners) < 1e-3 for point in drawn)
