"""Where the vapor's and the liquid's branches lie, so that a formula need not scan an isotherm.

The engine scans many isotherms here, once. For each range of temperature, the table then has a few
densities that stay on the same rising or falling stretch throughout the range. A search between
two of them can find only the phase that it was asked for.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from eosheet.engine.pure.surface import TC_ROUNDING, Surface
from eosheet.engine.pure.surface.isotherm import FRACTIONS, UNBOUNDED, Isotherm
from eosheet.errors import NoSolution
from eosheet.lambdas.notation import Definition, array, in_halves

MARGIN = 0.1  # of a stretch's width, which is kept clear at each end
LIMIT_SPREAD = 1.05  # a density limit that changes with T may change by this factor in a row
HALVINGS = 8  # of a step in T, where the isotherms change their shape
NEAR_CRITICAL = 1e-7  # the isotherms this close to Tc stand for all that are closer
UNKNOWN = -1

Stretch = tuple[float, float]


class Layout(NamedTuple):
    """What some isotherms have in common."""

    branches: int
    limits: Stretch
    # After the vapor, before the liquid, the liquid, and last a branch between them, if any.
    stretches: tuple[Stretch, ...]

    @property
    def row(self) -> list[float]:
        low, high = self.limits
        limit = low * FRACTIONS[-1] if low == high else float(f"{0.998 * low:.4g}")
        if self.branches == 1:
            return [limit, limit, 0, 0, 0]
        after_vapor, before_liquid, liquid, *inner = self.stretches
        between = inside(inner[0]) if inner else 0 if self.branches == 2 else UNKNOWN
        start = inside((liquid[0], liquid[0] + MARGIN * (liquid[1] - liquid[0])))
        return [limit, inside(after_vapor), inside(before_liquid), start, between]


def inside(stretch: Stretch) -> float:
    """Its middle, with no more digits than it takes."""
    low, high = stretch
    return round((low + high) / 2, 2 - math.floor(math.log10(high - low)))


def layout_at(surface: Surface, T: float) -> Layout | None:
    try:
        limit = surface.limit(T)
        branches = Isotherm(surface.residuals, T, limit).branches
    except (NoSolution, ArithmeticError, ValueError):
        return None
    falls = [(left.high, right.low) for left, right in pairwise(branches)]
    rises = [(branch.low, branch.high) for branch in branches]
    stretches = [falls[0], falls[-1], rises[-1]] if falls else []
    stretches += [rises[1]] if len(branches) == 3 else []
    inner = tuple((a + MARGIN * (b - a), b - MARGIN * (b - a)) for a, b in stretches)
    limit = min(limit, float(UNBOUNDED[-1]))
    return Layout(len(branches), (limit, limit), inner)


def common(one: Layout | None, other: Layout | None) -> Layout | None:
    if not (one and other and one.branches == other.branches):
        return None
    limits = min(one.limits + other.limits), max(one.limits + other.limits)
    pairs = zip(one.stretches, other.stretches, strict=True)
    shared = tuple((max(a[0], b[0]), min(a[1], b[1])) for a, b in pairs)
    if limits[1] > LIMIT_SPREAD * limits[0] or any(low >= high for low, high in shared):
        return None
    return Layout(one.branches, limits, shared)


def outer(layout: Layout | None) -> Layout | None:
    """The vapor and the liquid alone, which may be clear where what lies between them is not."""
    if layout and layout.branches > 1:
        return Layout(UNKNOWN, layout.limits, layout.stretches[:3])
    return layout


def ranges(surface: Surface, grid: Sequence[float]) -> Iterator[tuple[float, Layout | None]]:
    """The coldness at which each short range starts, and its layout if it has a single one."""
    Tc = surface.critical.T if surface.critical else 1.0
    at = cache(lambda coldness: layout_at(surface, Tc / coldness))

    def halved(low: float, high: float, times: int) -> Iterator[tuple[float, Layout | None]]:
        start, end = low, high
        if surface.critical:
            start = 1 + NEAR_CRITICAL if low == 1 else low
            end = 1 - NEAR_CRITICAL if high == 1 else high
        shared = common(at(start), at(end))
        if shared or not times or not (at(start) or at(end)):
            yield low, shared or common(outer(at(start)), outer(at(end)))
        else:
            middle = float(f"{math.sqrt(low * high):.6g}")
            yield from halved(low, middle, times - 1)
            yield from halved(middle, high, times - 1)

    for low, high in pairwise(grid):
        yield from halved(low, high, HALVINGS)


def branch_table(name: str, surface: Surface, grid: Sequence[float]) -> list[Definition]:
    """`grid` has values of the coldness Tc/T, among them 1. A model with no Tc uses 1/T."""
    rows: list[tuple[float, Layout | None]] = []
    for start, layout in [*ranges(surface, grid), (grid[-1], None)]:
        previous = rows[-1][1] if rows else None
        if shared := common(previous, layout):
            rows[-1] = rows[-1][0], shared
        elif layout or previous:
            rows.append((start, layout))
    table = [
        (start + TC_ROUNDING * (start == 1), layout.row if layout else [0] * 5)
        for start, layout in rows or [(0, None)]
    ]
    return in_halves(
        f"{name}.branches",
        "Five densities for this Tc/T: the limit; where the pressure falls after the vapor, and "
        "before the liquid; one of the liquid; and one on a rising stretch between them. "
        "0 means none, and -1 unknown. A limit of 0 means that T is not covered.",
        table,
        look_up,
        # MATCH fails before a table's first row.
        lambda first, second, _: (
            f"LAMBDA(coldness, IFERROR({second}(coldness), {first}(coldness)))"
        ),
    )


def look_up(table: Sequence[tuple[float, Sequence[float]]]) -> str:
    starts, densities = array([start] for start, _ in table), array(row for _, row in table)
    return f"LAMBDA(coldness, INDEX({densities}, MATCH(coldness, {starts}, 1), 0))"
