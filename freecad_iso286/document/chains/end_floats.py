"""The end float of each stack of parts that is held between two shoulders.

A part that is pushed along is stopped by the next one, and that by another. Where this leads back to the first part,
the stack is held, and the gaps on the way round are its end float.
"""

from __future__ import annotations

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import FreeCAD

from ...report.mates import AssemblyReport
from ..assembly.candidates import keys
from ..host.objects import Document
from ..model.parts import Placed
from . import between
from .contacts import SLIGHT_OVERLAP_MM, Facing
from .legs import Assembly, FoundChain, Route

# A wider gap is room, not float.
MOST_GAP_MM = 3.0
_MOST_VISITED = 400
# A solid, with a number for the direction.
_Node = tuple[int, int, int]


def end_floats(document: Document, report: AssemblyReport) -> list[list[FoundChain]]:
    """One chain for each stack of a checked assembly, with identical ones together. Changes nothing."""
    assembly = Assembly(document, report.reader, report.placed)
    groups = defaultdict(list)
    for chain in map(assembly.chain, float_routes(assembly, report)):
        parts = tuple(leg.at.part for leg in chain.route.legs)
        groups[parts, tuple((each.source, each.sized, each.sign) for each in chain.entries)].append(chain)
    return [each for each in groups.values() if each[0].entries]


def float_routes(assembly: Assembly, report: AssemblyReport | None = None) -> Iterator[Route]:
    """Without a report, all parts that touch are taken to be fastened."""
    return _Stacks(assembly, report).routes()


class _Stacks:
    def __init__(self, assembly: Assembly, report: AssemblyReport | None) -> None:
        self._assembly, self._is_checked = assembly, report is not None
        # By the shape of their mate, the pairs of parts that sit in each other. Bolted ones count as cylinders.
        self._joined: dict[str, set[object]] = {"cylinder": set(), "width": set()}
        numbers: dict[object, int] = {_address(each): assembly.leader(at) for at, each in enumerate(assembly.placed)}
        for mate in (*report.mates, *report.gaps) if report else ():
            self._joined[mate.verdict.shape].add(frozenset((numbers[mate.hole[1:3]], numbers[mate.shaft[1:3]])))
        for pattern in report.patterns if report else ():
            self._joined["cylinder"].add(frozenset((numbers[pattern.first[1:3]], numbers[pattern.second[1:3]])))
        has_several = len(assembly.placed) > 1 or any(len(each.part.Shape.Solids) > 1 for each in assembly.placed)
        self._stops = assembly.contacts.facing(MOST_GAP_MM, least_mm=-SLIGHT_OVERLAP_MM) if has_several else []
        self._stops = [
            each
            for each in self._stops
            if assembly.solid(each.low, each.low_plane) != assembly.solid(each.high, each.high_plane)
        ]
        ways: dict[object, int] = {}
        self._ends: list[tuple[_Node, _Node]] = []
        self._ahead: dict[_Node, list[int]] = defaultdict(list)
        self._behind: dict[_Node, list[int]] = defaultdict(list)
        for each in self._stops:
            way = ways.setdefault(tuple([math.floor(value * 1000 + 0.3183) for value in each.direction]), len(ways))
            low, high = assembly.solid(each.low, each.low_plane), assembly.solid(each.high, each.high_plane)
            self._ends.append(((*low, way), (*high, way)))
        self._in_loops = _in_loops(self._ends)
        for number in sorted(range(len(self._stops)), key=lambda number: self._stops[number].gap_mm):
            self._ahead[self._ends[number][0]].append(number)
            self._behind[self._ends[number][1]].append(number)
        self._is_real = cache(lambda number: assembly.contacts.overlap(self._stops[number]))

    def routes(self) -> Iterator[Route]:
        done: set[object] = set()
        for number in sorted(self._in_loops, key=lambda number: (-abs(self._stops[number].gap_mm), number)):
            if self._key(number) in done or not self._is_nearest(number):
                continue
            loop = self._way_back(number)
            if loop and (loop[1:] or not self._is_key(number)):
                done.update(self._key(each) for each in (number, *(each for each, _ in loop)))
                if route := self._route(self._stops[number], loop):
                    yield route._replace(is_float=True)

    def _key(self, number: int) -> object:
        """Equal for the several faces on which two parts meet at once."""
        return self._ends[number], round(self._stops[number].gap_mm, 3)

    def _is_nearest(self, number: int) -> bool:
        """Whether nothing else stops one of the two parts sooner."""
        (low, high), gap = self._ends[number], self._stops[number].gap_mm
        sooner = (
            [n for n in others if self._stops[n].gap_mm < gap - 1e-4]
            for others in (self._ahead[low], self._behind[high])
        )
        return not all(any(map(self._is_real, each)) for each in sooner) and self._is_real(number)

    def _way_back(self, first: int) -> list[tuple[int, bool]] | None:
        """The stops that lead round with the least gap, each with whether it pushes. One that pulls must be fastened.

        A stack with no gap at all shows its holder only by what is bolted, or sits in it.
        """
        (goal, start), has_gap = self._ends[first], self._stops[first].gap_mm != 0
        order = itertools.count()
        seen: set[_Node] = set()
        heap: list[tuple[tuple[int, float, int], int, _Node, list[tuple[int, bool]]]] = [((0, 0.0, 0), -1, start, [])]
        while heap and len(seen) < _MOST_VISITED:
            (pulls, gaps, _), _, node, way = heapq.heappop(heap)
            if node in seen or (way and not self._is_real(way[-1][0])):
                continue
            if node == goal:
                return way
            seen.add(node)
            steps = [(number, True) for number in self._ahead[node]]
            for number in self._behind[node]:
                touches = not self._stops[number].gap_mm and self._key(number) != self._key(first)
                held = (node, start, *(end for each, _ in way for end in self._ends[each]))
                if touches and (has_gap or any(self._are_joined(self._ends[number][0], each) for each in held)):
                    steps.append((number, False))
            for number, pushes in steps:
                to = self._ends[number][pushes]
                if number in self._in_loops and to not in seen:
                    cost = pulls + (not pushes and not self._are_joined(node, to)), gaps + self._stops[number].gap_mm
                    heapq.heappush(heap, ((*cost, len(way)), next(order), to, [*way, (number, pushes)]))
        return None

    def _are_joined(self, first: _Node, second: _Node) -> bool:
        return not self._is_checked or self._pair(first, second) in self._joined["cylinder"]

    def _is_key(self, number: int) -> bool:
        """A key in its keyway is a mate, and no stack."""
        stop = self._stops[number]
        if self._pair(*self._ends[number]) not in self._joined["width"]:
            return False
        return any(
            keys(self._assembly.library.geometry(self._assembly.placed[at].part)) for at in (stop.low, stop.high)
        )

    def _pair(self, *nodes: _Node) -> object:
        return frozenset(node[0] for node in nodes)

    def _route(self, first: Facing, loop: Sequence[tuple[int, bool]]) -> Route | None:
        """From one side of the first gap to its other, the long way round.

        Two of its parts may have run deep into each other at another shoulder, which is then what stops them.
        """
        deepest, walk = self._assembly.contacts.deepest, []
        first = deepest(first)
        for number, pushes in reversed(loop):
            stop = deepest(self._stops[number]) if pushes else self._stops[number]
            low, high = between.Spot(stop.low, stop.low_plane), between.Spot(stop.high, stop.high_plane)
            walk.append(between.Crossing(*((high, low) if pushes else (low, high)), number, bool))
        ends = between.Spot(first.low, first.low_plane), between.Spot(first.high, first.high_plane)
        return between.route_of(self._assembly, FreeCAD.Vector(*first.direction), ends[0], walk, ends[1])


def _address(at: Placed) -> tuple[str, str]:
    return at.root.Name, at.path


def _in_loops(ends: Sequence[tuple[_Node, _Node]]) -> set[int]:
    """The numbers of the stops that are left when loose ends are cut off, again and again."""
    ways_out: dict[_Node, set[tuple[_Node, _Node]]] = defaultdict(set)
    for both in ends:
        ways_out[both[0]].add(both)
        ways_out[both[1]].add(both)
    loose = [node for node, ways in ways_out.items() if len(ways) == 1]
    while loose:
        for both in list(ways_out[loose.pop()]):
            for node in both:
                ways_out[node].discard(both)
                loose += [node] * (len(ways_out[node]) == 1)
    return {number for number, both in enumerate(ends) if both in ways_out[both[0]]}
