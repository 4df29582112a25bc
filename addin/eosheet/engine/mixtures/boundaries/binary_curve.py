"""One P-x-y or T-x-y curve of a binary: where it ends, and evenly spaced rows along it."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.continuation import (
    BEND,
    CUSP,
    Segment,
    distance,
    lost_near,
)
from eosheet.engine.mixtures.boundaries.curve_starts import PURE, pure_point
from eosheet.engine.mixtures.boundaries.path import End, Path, at_critical_point, evenly
from eosheet.engine.mixtures.boundaries.specifications import Given, shift, solve_tie_line
from eosheet.engine.mixtures.boundaries.tie_line import MAX_PACKING, SHIFT, TieLine
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.brackets import bracketed
from eosheet.errors import NoSolution, NotConverged, warn

# Where a curve with no end is cut, as multiples of the greater Pc and Tc.
CUT_PR, CUT_TR = 25.0, 0.3
ENDLESS = 1000.0  # times the greater Pc: about where the molecules of a cubic are close-packed
MAX_TESTED = 100  # rows that may get a stability test, besides the ends of all segments
NEAR_SPINODAL = 0.15  # a row is tested if ∂ln f1/∂ln x1 is below this


class Row(NamedTuple):
    """`value` is P or T, whichever is not given."""

    value: float
    x1: float
    y1: float
    V_liquid: float
    V_vapor: float


class Request(NamedTuple):
    """With `ignores_split`, a curve goes on where its liquid would rather be two."""

    given: Given
    ignores_split: bool


class BinaryCurve:
    """Segments up to a pure component or a critical point. The first phase is the liquid."""

    def __init__(
        self, start: TieLine, request: Request, onward: np.ndarray, first: Row | None
    ) -> None:
        given, self.ignores_split = request
        self.given, self.path = given, Path()
        self.first = first or self.row(start)
        why = self.path.walk(start, given.specification, onward, self.end_of)
        self.ends_pure, self.is_broken = why == "pure", why == "broken"
        tie = self.path.last
        self.last = self.row(tie)
        value, x1, y1, *volumes = self.last
        if why == "critical":
            self.last = Row(value, x1, x1, volumes[0], volumes[0])
        elif why == "cusp":  # the critical point of a component that is nearly pure
            self.last = Row(value, *[(x1 + y1) / 2] * 2, *[sum(volumes) / 2] * 2)
        elif why == "pure":
            self.last = pure_row(start.mixture, int(x1 < 0.5), given)
        elif why == "endless":
            self.cut_short(tie)

    def end_of(self, segment: Segment) -> End | None:
        tie = segment.end.tie
        if critical := at_critical_point(segment):
            return critical
        if self.is_endless(tie):
            return End("endless")
        # A liquid far inside its split may have no vapor at all.
        if self.ignores_split and self.path and not tie.is_physical:
            return End("broken", 0.0)
        self.check(tie)
        vanishing = int(segment.end.tangent[SHIFT] > 0)
        is_pure = max(x[vanishing] for x in tie.x) < PURE and tie.separation > CUSP
        return End("pure") if is_pure else None

    def check(self, tie: TieLine) -> None:
        """Refuse a tie line that is not stable, or that the model does not have."""
        if tie.P > 0 and tie.third_phase():
            if not self.ignores_split:
                raise self.refusal(tie, "meets two liquids: a third phase would form before")
            warn("part of the curve is not stable: its liquid would split into two")
        if not tie.is_physical:
            raise self.refusal(tie, f"leaves the domain of {tie.mixture.model.name} near")

    def is_endless(self, tie: TieLine) -> bool:
        """Whether a phase is all but close-packed, or a third one forms only past the cut."""
        reduced = tie.P / tie.mixture.critical_points[1].max() if self.given.name == "T" else 0.0
        if max(tie.packing) > MAX_PACKING or reduced > ENDLESS:
            return True
        return reduced > CUT_PR and tie.third_phase() is not None

    def cut_short(self, end: TieLine) -> None:
        Tc, Pc, _ = end.mixture.critical_points.max(axis=1)
        limit = Given("P", CUT_PR * Pc) if self.given.name == "T" else Given("T", CUT_TR * Tc)
        for count, (segment, _) in enumerate(self.path, 1):
            for tie in segment.crossings(*limit.specification):
                self.check(tie)
                self.path, self.last = Path(self.path[:count]), self.row(tie)
                warn(f"the curve has no critical point, and is cut at {end.mixture.show(*limit)}")
                return
        if not self.ignores_split:
            raise self.refusal(end, "has no critical point: the phases still differ at")
        self.last, self.is_broken = self.row(self.path.pop().ends[0]), True

    def refusal(self, tie: TieLine, what: str) -> NoSolution:
        show, name = tie.mixture.show, "P" if self.given.name == "T" else "T"
        where = f"x1 = {tie.x[0][0]:.3g}, {show(name, float(f'{self.given.other(tie):.4g}'))}"
        return NoSolution(f"the curve at {show(*self.given)} {what} {where}")

    def row(self, tie: TieLine) -> Row:
        volumes = (1 / (rho * tie.mixture.scale.rho) for rho in tie.rho)
        return Row(self.given.other(tie), float(tie.x[0][0]), float(tie.x[1][0]), *volumes)

    @property
    def x1_at_nodes(self) -> list[float]:
        """x1 at the ends of the segments."""
        inner = (float(segment.start.tie.x[0][0]) for segment, _ in self.path[1:])
        return [self.first.x1, *inner, self.last.x1]

    @property
    def span(self) -> float:
        return float(abs(np.diff(self.x1_at_nodes)).sum())

    def rows(self, count: int) -> list[Row]:
        """Evenly spaced in x1, which may turn back on the way."""
        x1_at_nodes = self.x1_at_nodes
        rows, stride = [self.first], math.ceil(count / MAX_TESTED)
        for number, (index, share) in enumerate(evenly(abs(np.diff(x1_at_nodes)), count)[1:-1]):
            x1 = round(float(np.interp(share, (0, 1), x1_at_nodes[index : index + 2])), 15)
            tie = self.tie_at(self.path[index].segment, x1)
            if number % stride == 0 and is_nearly_unstable(tie):
                self.check(tie)
            rows.append(self.row(tie)._replace(x1=x1))
        return [*rows, self.last]

    def row_at(self, x1: float) -> Row:
        """Where the curve first reaches this x1."""
        if x1 == self.first.x1:
            return self.first
        spans = zip(self.path, pairwise(self.x1_at_nodes), strict=True)
        segment = next(segment for (segment, _), ends in spans if min(ends) <= x1 <= max(ends))
        return self.row(self.tie_at(segment, x1))._replace(x1=x1)

    def tie_at(self, segment: Segment, x1: float) -> TieLine:
        goal = math.log(x1 / (1 - x1))

        def miss(s: float) -> float:
            return float(segment.interpolate(s)[0][SHIFT] - goal)

        ends = miss(0), miss(segment.length)
        s = 0.0 if abs(ends[0]) < abs(ends[1]) else segment.length
        if ends[0] * ends[1] < 0:
            s = bracketed(miss, 0.0, segment.length, *ends)
        X, like = segment.interpolate(s)[0], segment.start.tie
        if segment.is_critical:
            return like.moved(X)
        with suppress(NotConverged):  # the bracketed search below is slower, but surer
            tie = solve_tie_line(like, X, [self.given.specification, (shift, goal)])
            if distance(tie.X, X) < BEND:
                return tie
        for tie in segment.crossings(shift, goal):  # x1 is about to turn back
            return tie
        raise lost_near(like)


def is_nearly_unstable(tie: TieLine) -> bool:
    """A split that fits between a segment's ends is so narrow that it hugs its spinodal.

    There ∂ln f1/∂ln x1, which is 1 in an ideal solution, is zero. So it is at a critical point.
    """
    for x, phase in zip(tie.x, tie.derivatives, strict=True):
        own, other = phase.log_phi_by_amount(x)[0]
        if 1 + x[0] * (own - other) < NEAR_SPINODAL * min(1.0, tie.separation**2 / 4):
            return True
    return False


def pure_row(mixture: Mixture, index: int, given: Given) -> Row:
    T, P, liquid, vapor = pure_point(mixture, index, given)
    return Row(P if given.name == "T" else T, 1.0 - index, 1.0 - index, 1 / liquid, 1 / vapor)
