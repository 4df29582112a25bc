"""Newton's method for the minimum of a Gibbs energy, in variables u that are logarithms.

It has the two usual safeguards. The Hessian is shifted where it is not positive definite, so
that each step leads downhill, and a step is shortened until the energy no longer rises.
"""

import math
from collections.abc import Callable
from typing import Protocol, TypeVar

import numpy as np

from eosheet.engine.numerics.iterations import iteration_log

ROUNDING = 1e-12  # of a Gibbs energy over RT: a rise smaller than this is no rise
TOLERANCE = 1e-11  # the iteration aims for a residual and a step that are both below this
# Where rounding stops it sooner, the point still counts as a minimum within these.
ACCEPTED_RESIDUAL, ACCEPTED_STEP = 1e-9, 0.01
MAX_STEPS = 80
MAX_STEP_LENGTH = 2.0  # in u; or twice the residual, since a trace may be off by many powers of e
MAX_BACKTRACKS = 12  # each cuts the step to a third
SMALLEST_EIGENVALUE = 1e-14  # of a Hessian that is still positive definite beyond doubt
# A residual that no longer halves is rounding if it is below NOISE and the step is SHORT_STEP or
# less. Beside a critical point all residuals are tiny, so with a longer step it must be LAST_DIGIT.
NOISE, SHORT_STEP, LAST_DIGIT = 1e-10, 1e-6, 3e-15
REUSE_HESSIAN = 0.003  # after a step this short that cut the residual to this share of itself


class Point(Protocol):
    """The gradient is `weights` times `residual`, so that a trace counts as much as the rest."""

    u: np.ndarray
    value: float
    residual: np.ndarray
    weights: np.ndarray

    def coupling(self) -> np.ndarray:
        """The symmetric B for which the residual's Jacobian is I + B diag(weights)."""


P = TypeVar("P", bound=Point)


def newton_matrix(here: Point) -> np.ndarray | None:
    """Times the residual, this gives a step, which is downhill even where Newton's own is not."""
    coupling, roots = here.coupling(), np.sqrt(here.weights)
    left = coupling * roots
    if not abs(left.sum()) < np.inf:
        return None
    values, vectors = np.linalg.eigh(roots[:, None] * left)
    lowest = 1 + values[0]
    # The shift turns a negative eigenvalue into a positive one of half its size.
    diagonal = 1.0 if lowest > SMALLEST_EIGENVALUE else 1 + 10 * SMALLEST_EIGENVALUE - 1.5 * lowest
    # Woodbury's form of the inverse never divides by a weight, which may be that of a trace.
    inverse = (left.dot(vectors) / (diagonal + values)).dot(vectors.T * roots)
    inverse.flat[:: len(roots) + 1] -= 1
    return inverse / diagonal


def minimize(
    solver: str, here: P, move: Callable[[P, np.ndarray], P], can_stop: Callable[[P], bool]
) -> tuple[P, bool]:
    """The lowest point reached, and whether it is a minimum. `move` gives NaN for no state.

    A low point can prove something even if it is no minimum. So it is for the caller to raise
    NotConverged, where the point proves nothing and neither `can_stop` nor `is_stationary` holds.
    """
    log = iteration_log(solver)
    error, size, matrix = norm(here.residual), 0.0, None
    for _ in range(MAX_STEPS):
        if log:
            log(value=here.value, residual=error)
        if not error < np.inf or can_stop(here):
            break
        if matrix is None and (matrix := newton_matrix(here)) is None:
            break
        step = matrix.dot(here.residual)
        if (size := norm(step)) < TOLERANCE and error < TOLERANCE:
            break
        step *= min(1.0, max(MAX_STEP_LENGTH, 2 * error) / size)
        if (there := line_search(here, step, move)) is None:
            break
        before, error, here = error, norm(there.residual), there
        if error > before / 2 and before < (NOISE if size < SHORT_STEP else LAST_DIGIT):
            break
        if error > REUSE_HESSIAN * before or size > REUSE_HESSIAN:
            matrix = None
    return here, error < ACCEPTED_RESIDUAL and size < ACCEPTED_STEP


def line_search(here: P, step: np.ndarray, move: Callable[[P, np.ndarray], P]) -> P | None:
    for _ in range(MAX_BACKTRACKS):
        there = move(here, here.u + step)
        if there.value <= here.value + ROUNDING:
            return there
        step /= 3
    return None


def is_stationary(point: Point) -> bool:
    """True at a minimum, and also where the energy is too flat for a minimum to be located."""
    return norm(point.residual) < ACCEPTED_RESIDUAL


def norm(values: np.ndarray) -> float:
    return math.hypot(*values.tolist())
