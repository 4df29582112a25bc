"""P-x-y and T-x-y curves of a binary, from a pure component to the other or to a critical point."""

import numpy as np

from eosheet.engine.memory import remembered
from eosheet.engine.mixtures.boundaries.binary_curve import BinaryCurve, Request, Row, pure_row
from eosheet.engine.mixtures.boundaries.curve_starts import (
    away_from_pure,
    beside_critical_locus,
    nearly_pure,
)
from eosheet.engine.mixtures.boundaries.path import warn_of_range
from eosheet.engine.mixtures.boundaries.specifications import tie_length
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.errors import NoSolution, NotConverged, collect_warnings, or_none, warn


def closed_loop(mixture: Mixture, request: Request) -> BinaryCurve | None:
    """A curve that starts at a critical point, since it touches neither pure component."""
    for tie in beside_critical_locus(mixture, request.given):
        if tie.is_physical and not tie.is_liquid_liquid and not tie.third_phase():
            widening = tie_length(tie)[1]
            behind = BinaryCurve(tie, request, -widening, None)
            curve = BinaryCurve(tie, request, widening, behind.last)
            curve.path[:0] = behind.path.turned_round()
            return curve
    return None


def curves(mixture: Mixture, request: Request) -> list[BinaryCurve]:
    """One curve from pure to pure, or one from each component that can boil, or a loop."""
    given, failure = request.given, None
    found: list[BinaryCurve] = []
    for index in (1, 0):
        try:
            start = or_none(nearly_pure, mixture, index, given)  # None if it does not boil
        except NotConverged as error:  # no loss, if the curve from the other end arrives here
            start, failure = None, error
        if start:
            first = pure_row(mixture, index, given)
            found.append(BinaryCurve(start, request, away_from_pure(start, index), first))
            if found[0].ends_pure:
                return found
    if failure:
        raise failure
    if not found and (loop := closed_loop(mixture, request)):
        return [loop]
    if not found:
        raise NoSolution(
            f"no mixture of these two has a liquid and a vapor at {mixture.show(*given)}"
        )
    return found


def rows_of_parts(parts: list[BinaryCurve], points: int) -> list[Row]:
    """Rows evenly spaced in x1, from curves that start at pure components and do not meet."""
    reach = {part.first.x1: part for part in parts}
    low = max(reach[0].x1_at_nodes) if 0 in reach else 0.0
    high = min(reach[1].x1_at_nodes) if 1 in reach else 1.0
    if low < high:
        warn(f"from x1 = {low:.4g} to {high:.4g} the unsplit liquid has no vapor, so has no rows")
    x1 = np.linspace(0, 1, points)
    if len(parts) == 1:
        x1 = np.linspace(0, low, points) if 0 in reach else np.linspace(1, high, points)
    elif ((low < x1) & (x1 < high)).any():  # the rows keep their spacing, but step over the gap
        x1 *= 1 - (high - low)
        x1 = np.where(x1 > low, np.maximum(1 - (x1[-1] - x1), high), x1)
    return [reach[0 if 0 in reach and each <= low else 1].row_at(each) for each in x1.tolist()]


@remembered
def diagram(mixture: Mixture, request: Request, points: int) -> list[Row]:
    with collect_warnings() as doubts:
        rows = rows_of(mixture, request, points)
    for doubt in dict.fromkeys(doubts):  # each once, however many points share it
        warn(doubt)
    return rows


def rows_of(mixture: Mixture, request: Request, points: int) -> list[Row]:
    first, *others = found = curves(mixture, request)
    warn_of_range(stretch for curve in found for stretch in curve.path)
    is_apart = bool(others) and any(curve.last.x1 != curve.last.y1 for curve in found)
    if request.ignores_split and (is_apart or first.is_broken) and first.first.x1 in (0, 1):
        return rows_of_parts(found, points)
    if not others:
        rows = first.rows(points)
        return rows[::-1] if first.ends_pure and first.last.x1 == 0 else rows
    (second,) = others
    if is_apart:  # one is cut at a high pressure, and its x1 may hardly have moved
        warn("the curve is in two parts, which do not meet")
        share = 0.5
    else:
        ends = f"x1 = {first.last.x1:.4g} and {second.last.x1:.4g}"
        warn(f"the curve is in two parts, with one phase between the critical points at {ends}")
        share = first.span / (first.span + second.span)
    if points < 4:  # too few for the two ends of each part
        return first.rows(points)
    count = min(max(round(points * share), 2), points - 2)
    return first.rows(count) + second.rows(points - count)[::-1]
