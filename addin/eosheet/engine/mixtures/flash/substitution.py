"""Successive substitution of K values, which solves most flashes and starts the others.

Each step balances the feed with the Rachford-Rice equation, and then sets Ki = φi(x)/φi(y).
The steps are accelerated by Broyden's method, which learns the Jacobian from the steps so far.

C. G. Broyden, "A class of methods for solving nonlinear simultaneous equations", Math. Comp. 19
(1965) 577.
"""

import math
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import Floats, Isothermal, Shares
from eosheet.engine.mixtures.equation.mixture import MAX_LOG_K
from eosheet.engine.mixtures.flash.balance import rachford_rice
from eosheet.engine.numerics.descent import TOLERANCE
from eosheet.engine.numerics.iterations import iteration_log

MAX_STEPS = 16
SLOW = 0.7  # unless each error is this much of the last or less, Newton's method is the quicker


class Estimate(NamedTuple):
    """Two phases that balance the feed. K is the first one's composition over the second's."""

    log_K: np.ndarray
    shares: Shares
    is_converged: bool


def broyden(
    inverse: np.ndarray, change: np.ndarray, last_change: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The matrix that turns a substitution's change into Newton's step, and the next such step.

    It is corrected as little as will make it explain the last step (Broyden's second method).
    """
    difference = change - last_change
    difference /= difference.dot(difference)
    step = inverse.dot(change)
    return inverse - step[:, None] * difference, step * (1 - difference.dot(change))


def substitute(
    at: Isothermal, P: float, z: np.ndarray, log_K: np.ndarray, near: Floats
) -> Estimate | None:
    """The last estimate that balances the feed, converged or not. None if the first does not."""
    log = iteration_log("flash by substitution")
    estimate, ratio, error, feed = None, 1.0, math.inf, z.tolist()
    inverse, last_change = np.eye(len(z)), log_K
    for count in range(MAX_STEPS):
        if log_K.dot(log_K) > MAX_LOG_K**2:
            log_K = log_K.clip(-MAX_LOG_K, MAX_LOG_K)
        K = np.exp(log_K)
        if not (ratio := rachford_rice(feed, K.tolist(), ratio) or 0.0):
            break
        first_share, second_share = ratio / (1 + ratio), 1 / (1 + ratio)
        x = z / (first_share * K + second_share)
        first, second = at.root(P, x * K, near[0]), at.root(P, x, near[1])
        near = first.packing, second.packing
        step = change = second.log_phi - first.log_phi - log_K
        last_error, error = error, math.sqrt(change.dot(change))
        if log:
            log(beta=first_share, K=K, residual=error)
        estimate = log_K, [(first_share, first), (second_share, second)]
        if error < TOLERANCE:
            return Estimate(*estimate, True)
        if not error < SLOW * last_error:
            if count > 1:
                break
        elif count:
            inverse, step = broyden(inverse, change, last_change)
        log_K, last_change = log_K + step, change
    return estimate and Estimate(*estimate, False)
