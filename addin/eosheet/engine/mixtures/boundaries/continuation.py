"""Follows a curve of tie lines, around turning points and through critical points.

This is pseudo-arclength continuation: a step along the tangent predicts the next tie line, and
Newton's method corrects it at right angles to the tangent. The equations are singular at a
critical point, so one step jumps across it, and a cubic interpolates between the two sides.

M. L. Michelsen, "Calculation of phase envelopes and critical points for multicomponent mixtures",
Fluid Phase Equilib. 4 (1980) 1.
E. L. Allgower and K. Georg, Numerical Continuation Methods, Springer, 1990.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.specifications import (
    NEWTON_STEPS,
    Quantity,
    Specification,
    along,
    solve_tie_line,
)
from eosheet.engine.mixtures.boundaries.tie_line import SHIFT, TieLine, log_ratios
from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NotConverged

# Newton's error grows as the inverse cube of the separation. Below this one, interpolation
# across the critical point is the more accurate: both are good to about 1e-8 there.
NEAR_CRITICAL = 0.02
# A curve that comes this close to a critical point, and still cannot jump it, ends there in a
# cusp, as it does for a nearly pure component or an azeotrope.
CUSP = NEAR_CRITICAL / 100
# Rounding may stop Newton's method a little sooner, where the Jacobian's condition passes 1e10.
ILL_CONDITIONED = NEAR_CRITICAL / 10

FIRST_STEP, SHORTEST_STEP, MAX_SEGMENTS = 0.1, 1e-6, 1000
APPROACH = 0.6  # the share of the way to a critical point that one step may cover
BEND = 0.01  # how far a step should land from its tangent; one that is 4 times as far is refused
# A step is also refused if it lands this far off for its length: it may be on another curve.
MAX_TURN, MAX_TURN_ACROSS_CRITICAL = 0.2, 0.03
COLLAPSED = 0.3  # with less of its predicted separation, a step is falling to the trivial solution
# However straight the curve, SHIFT moves by 1 at most, or where it is dilute by this share of it.
DILUTE_STRIDE = 0.4
MIN_SHIFT_SLOPE = 0.02  # and so no step is longer than 50, even where SHIFT stands still
LARGE_LOGARITHM = 20  # beyond this, as for the ln K of a trace, a difference counts relatively
DIGITS = 12  # the decimals of a quantity that are not rounding errors


class Node(NamedTuple):
    tie: TieLine
    tangent: np.ndarray


class Segment(NamedTuple):
    """The curve between two nodes, as s runs from 0 to `length` along the first one's tangent."""

    start: Node
    end: Node
    length: float
    held: Specification

    @property
    def is_critical(self) -> bool:
        """Whether the phases trade places on the way."""
        return bool(self.start.tie.separation_weights @ self.end.tie.log_ratios < 0)

    def reversed(self) -> "Segment":
        (first, before), (last, after) = self.start, self.end
        length = float(after @ (last.X - first.X))
        return Segment(Node(last, -after), Node(first, -before), length, self.held)

    def interpolate(self, s: float) -> tuple[np.ndarray, np.ndarray]:
        """X and dX/ds on Hermite's cubic."""
        (first, before), (last, after) = self.start, self.end
        after = after / (after @ before)
        chord, t = (last.X - first.X) / self.length, s / self.length
        square, cube = 3 * chord - 2 * before - after, before + after - 2 * chord
        X = first.X + s * (before + t * (square + t * cube))
        return X, before + t * (2 * square + 3 * t * cube)

    def at(self, s: float) -> TieLine:
        if s in (0, self.length):
            return self.end.tie if s else self.start.tie
        X, (first, tangent) = self.interpolate(s)[0], self.start
        if self.is_critical:
            return first.moved(X)
        return solve_tie_line(first, X, [self.held, (along(tangent), float(tangent @ X))])

    def critical(self) -> float:
        """The s of the critical point."""

        def separation(s: float) -> float:
            return float(self.start.tie.separation_weights @ log_ratios(self.interpolate(s)[0]))

        return bracketed(separation, 0.0, self.length, separation(0), separation(self.length))

    def slopes(self, quantity: Quantity) -> list[float]:
        """At the two ends."""
        return [float(quantity(tie)[1] @ tangent) for tie, tangent in (self.start, self.end)]

    def turn(self, quantity: Quantity) -> float | None:
        """The s at which a quantity turns back, if it does."""

        def slope(s: float) -> float:
            tie, direction = self.at(s), self.interpolate(s)[1]
            if not self.is_critical:
                direction = tangent_at(tie, self.held[0], direction)
            return float(quantity(tie)[1] @ direction)

        first, last = self.slopes(quantity)
        return zero_to_rounding(slope, 0.0, self.length, first, last) if first * last < 0 else None

    def crossings(self, quantity: Quantity, goal: float) -> list[TieLine]:
        """Where a quantity equals `goal`: twice, if it turns back on the way."""

        def miss(s: float) -> float:
            return quantity(self.at(s))[0] - goal

        points = [(0.0, miss(0)), (self.length, miss(self.length))]
        greatest_change = self.length * max(map(abs, self.slopes(quantity)))
        if abs(points[0][1]) < greatest_change and (turn := self.turn(quantity)) is not None:
            points.insert(1, (turn, miss(turn)))
        return [
            self.at(zero_to_rounding(miss, a, b, at_a, at_b))
            for (a, at_a), (b, at_b) in pairwise(points)
            if (at_a > 0) != (at_b > 0)
        ]


def zero_to_rounding(
    f: Callable[[float], float], a: float, b: float, fa: float, fb: float
) -> float:
    """A zero of f, without chasing its rounding errors."""
    return bracketed(lambda s: round(f(s), DIGITS), a, b, fa, fb)


def distance(X: np.ndarray, other: np.ndarray) -> float:
    """The largest difference. That in the ln K of a component all but absent counts for less."""
    return float((abs(X - other) / np.maximum(1.0, abs(X) / LARGE_LOGARITHM)).max())


def tangent_at(tie: TieLine, held: Quantity, onward: np.ndarray) -> np.ndarray:
    """The unit vector along the curve, on the side of `onward`."""
    system = np.vstack([tie.equations.jacobian, held(tie)[1], onward])
    try:
        tangent = np.linalg.solve(system, np.eye(len(onward))[-1])
    except np.linalg.LinAlgError:
        raise lost_near(tie) from None
    return tangent / np.linalg.norm(tangent)


def follow(tie: TieLine, held: Specification, onward: np.ndarray) -> Iterator[Segment]:
    """Segments of the curve on which one specification holds, for as long as the caller asks.

    They run out only at a cusp. A curve that is lost anywhere else raises NotConverged.
    """
    log = iteration_log("continuation")
    node, step = Node(tie, tangent_at(tie, held[0], onward)), FIRST_STEP
    curvature, failures = np.zeros(len(onward)), 0
    for _ in range(MAX_SEGMENTS):
        tie, tangent = node
        if tie.separation < CUSP:
            return
        closing_rate = -float(tie.separation_weights @ log_ratios(tangent))
        to_critical = tie.separation / closing_rate if closing_rate > 0 else math.inf
        # Where a step fails so near, the equation's rounding may bar the way to a shorter jump.
        longest_jump = max(step, FIRST_STEP) if failures == 1 else step
        jumps = is_near_critical(tie) and 2 * to_critical <= longest_jump
        length = 2 * to_critical if jumps else min(step, APPROACH * to_critical)
        if length < SHORTEST_STEP:
            if tie.separation < ILL_CONDITIONED:
                return
            break
        predicted = tie.X + length * tangent
        found = correct(node, predicted, length**2 / 2 * curvature, held, jumps)
        bend = distance(found.X, predicted) if found else math.inf
        if log:
            log(T=tie.T, P=tie.P, separation=tie.separation, step=length, bend=bend)
        max_bend = min(4 * BEND, (MAX_TURN_ACROSS_CRITICAL if jumps else MAX_TURN) * length)
        predicted_separation = tie.separation * abs(1 - length / to_critical)
        if not found or found.separation < COLLAPSED * predicted_separation or bend > max_bend:
            step, failures = min(step, length / 2), failures + 1
            continue
        end = Node(found, tangent_at(found, held[0], tangent))
        yield Segment(node, end, length, held)
        node, curvature, failures = end, (end.tangent - tangent) / length, 0
        step = next_step(end, min(step, 2 * length), bend)
    raise lost_near(tie)


def is_near_critical(tie: TieLine) -> bool:
    """A heavy trace hardly counts in the separation, but its ln K bends the curve all the same."""
    widest = float(abs(tie.log_ratios).max())
    return tie.separation < NEAR_CRITICAL / 4 or max(tie.separation, widest / 4) < NEAR_CRITICAL


def correct(
    node: Node, predicted: np.ndarray, second_order: np.ndarray, held: Specification, jumps: bool
) -> TieLine | None:
    """The tie line abreast of a predicted one, or None if a shorter step should be tried."""
    abreast = along(node.tangent), float(node.tangent @ predicted)
    max_steps = 2 * NEWTON_STEPS if jumps else NEWTON_STEPS
    try:
        return solve_tie_line(node.tie, predicted + second_order, [held, abreast], max_steps)
    except NotConverged:
        return None


def next_step(node: Node, step: float, bend: float) -> float:
    """The bend grows as the square of the step. A step at most doubles."""
    step *= math.sqrt(BEND / max(bend, BEND / 4))
    max_shift = max(1.0, DILUTE_STRIDE * abs(node.tie.X[SHIFT]))
    return min(step, max_shift / max(abs(node.tangent[SHIFT]), MIN_SHIFT_SLOPE))


def lost_near(tie: TieLine) -> NotConverged:
    return NotConverged(
        f"the tracing of the phase boundary did not converge near {tie.at.where(tie.P)}"
    )
