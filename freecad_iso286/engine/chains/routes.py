"""Finding the dimensions that lead from one side of a gap to the other, along one direction."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Sequence
from typing import NamedTuple

SAME_MM = 1e-4


class Span(NamedTuple):
    """What the dimension `key` measures, from `start` to `end`. Half a diameter has a `factor` of 0.5."""

    key: str
    start: float
    end: float
    factor: float = 1.0


# The dimensions of a route in order, each with the signed factor by which it enters the gap.
Route = dict[str, float]

_Step = tuple[int, int]  # the index of a span, and 1 where it is walked upwards or -1 downwards


def find_routes(spans: Sequence[Span], first: float, second: float) -> list[Route]:
    """No route, the only one, or two of several. The gap counts from the lower place to the higher.

    Places that coincide are one: that is how touching parts join. Where the gap itself is 0, the route is a loop,
    and its longest dimension is taken to enclose the others.
    """
    graph = _Graph(spans, first, second)
    start, end = sorted((graph.level[first], graph.level[second]))
    walks = graph.walks(start, end, set()) if start != end else graph.loops(start)
    routes = [graph.route(walk, closed=start == end) for walk in walks]
    return [route for at, route in enumerate(routes) if route not in routes[:at]][:2]


def route_through(spans: Sequence[Span]) -> Route | None:
    """The signs of dimensions that join end to end; None where they do not."""
    graph = _Graph(spans)
    visits = Counter(graph.level[place] for span in spans for place in (span.start, span.end))
    loose = [level for level, count in visits.items() if count == 1] or list(visits)[:1] * 2
    routes = find_routes(spans, *loose) if len(loose) == 2 else []
    return routes[0] if len(routes) == 1 and len(routes[0]) == len(spans) else None


class _Graph:
    def __init__(self, spans: Sequence[Span], *more: float) -> None:
        self.spans = spans
        self.level: dict[float, float] = {}
        current = -float("inf")
        for place in sorted({*more, *(place for span in spans for place in (span.start, span.end))}):
            current = self.level[place] = place if place - current > SAME_MM else current
        self.exits: dict[float, list[tuple[_Step, float]]] = {level: [] for level in self.level.values()}
        for index, span in enumerate(spans):
            low, high = sorted((self.level[span.start], self.level[span.end]))
            if low != high:
                self.exits[low].append(((index, 1), high))
                self.exits[high].append(((index, -1), low))

    def walks(self, start: float, end: float, without: set[int]) -> list[list[_Step]]:
        """The shortest walk and, if there is any other, one of those: it must avoid some step of the first."""
        shortest = self._shortest(start, end, without)
        if shortest is None:
            return []
        others = (self._shortest(start, end, without | {index}) for index, _ in shortest)
        other = next(filter(None, others), None)
        return [shortest, other] if other else [shortest]

    def loops(self, level: float) -> list[list[_Step]]:
        return [[step, *walk] for step, to in self.exits[level] for walk in self.walks(to, level, {step[0]})]

    def route(self, walk: list[_Step], closed: bool) -> Route:
        longest = max(walk, key=lambda step: (abs(self.spans[step[0]].end - self.spans[step[0]].start), -step[0]))
        if closed and longest[1] < 0:
            walk = [(index, -sign) for index, sign in reversed(walk)]
        route: Route = {}
        for index, sign in walk:
            span = self.spans[index]
            route[span.key] = route.get(span.key, 0) + sign * span.factor
        return route

    def _shortest(self, start: float, end: float, without: set[int]) -> list[_Step] | None:
        reached: dict[float, list[_Step]] = {start: []}
        queue = deque([start])
        while queue and end not in reached:
            level = queue.popleft()
            for step, to in self.exits[level]:
                if step[0] not in without and to not in reached:
                    reached[to] = [*reached[level], step]
                    queue.append(to)
        return reached.get(end)
