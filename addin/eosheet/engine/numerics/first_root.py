"""The first root along a function that may turn back, or have no value over a stretch."""

import math
from itertools import pairwise

from eosheet.engine.numerics.brackets import Function, bracket_and_solve, bracketed
from eosheet.errors import NoSolution, NotConverged, or_none

MAX_GAPS = 3
HOPS = (1 / 256, 1 / 64, 1 / 16, 1 / 4, 1 / 2, 1, 2, 3)  # across a gap, in steps of the search
NARROWEST_DIP = 1e-7  # as a fraction of x. The bottom of a dip is then flat to within rounding
SHALLOW = 0.03  # a dip whose sides are higher by only this share does not reach down to zero
GOLDEN = (3 - math.sqrt(5)) / 2

Interval = tuple[float, float]
Values = dict[float, float]
POSITIVE = 0.0, math.inf


def first_root(
    f: Function, start: float, factor: float, limits: Interval = POSITIVE, reach: float = math.inf
) -> float:
    """Like `bracket_and_solve`, but it crosses gaps, and finds a pair of roots within one step."""
    known = {start: f(start)}

    def noted(x: float) -> float:
        if x not in known:
            known[x] = f(x)
        return known[x]

    try:
        root = across_gaps(noted, known, start, factor, limits, reach)
    except NotConverged:
        raise
    except NoSolution:
        if hidden := root_in_a_dip(noted, known, start):
            return hidden
        raise
    passed = {x: y for x, y in known.items() if min(start, root) <= x <= max(start, root)}
    return root_in_a_dip(noted, passed, start) or root


def across_gaps(
    f: Function, known: Values, start: float, factor: float, limits: Interval, reach: float
) -> float:
    is_upward, x, (floor, ceiling) = f(start) < 0, start, limits
    failures: list[NoSolution] = []
    step, furthest = (factor, max) if is_upward else (1 / factor, min)
    for _ in range(1 + MAX_GAPS):
        try:
            return bracket_and_solve(f, x, factor, ceiling, floor, reach)
        except NotConverged as error:  # A fresh start may find the root, but not rule it out.
            failures.insert(0, error)
        except NoSolution as error:
            failures.append(error)
        if (f(x) < 0) != is_upward:  # it came back from the far side, so the root is in the gap
            break
        edge = furthest(each for each, y in known.items() if (y < 0) == is_upward)
        beyond = (edge * step**hop for hop in HOPS if floor < edge * step**hop < ceiling)
        if not (x := next((each for each in beyond if or_none(f, each) is not None), 0.0)):
            break
    raise failures[0]


def root_in_a_dip(f: Function, known: Values, start: float) -> float | None:
    """Wherever the known values came towards zero and turned away, look between them."""
    points = sorted(known.items(), key=lambda point: abs(point[0] - start))
    sign = math.copysign(1, known[start])
    steps = list(pairwise([points[0], *points]))
    for ((a, fa), (_, fb)), (_, (c, fc)) in pairwise(steps):
        is_dip = 0 < sign * fb <= sign * fa and sign * fb < sign * fc
        if is_dip and (x := or_none(below_zero, lambda x: sign * f(x), a, c)):
            return bracketed(f, a, x, fa, f(x))
    return None


def below_zero(f: Function, a: float, b: float) -> float | None:
    """A golden-section search for the minimum, which stops where f is not above zero."""
    x = a + GOLDEN * (b - a)
    fx = f(x)
    while fx > 0 and abs(b - a) > NARROWEST_DIP * x:
        if max(abs(f(a) - fx), abs(f(b) - fx)) < SHALLOW * fx:
            break
        if abs(x - a) > abs(b - x):
            a, b = b, a
        y = x + GOLDEN * (b - x)
        if (fy := f(y)) < fx:
            a, x, fx = x, y, fy
        else:
            b = y
    return x if fx <= 0 else None
