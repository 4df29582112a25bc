"""A mixture's critical point, to full accuracy, from an estimate such as the envelope gives.

The Hessian of the Helmholtz energy in the amounts, at constant T and V, has a lowest eigenvalue of
zero there, and so has the third derivative along its eigenvector.

R. A. Heidemann and A. M. Khalil, "The calculation of critical points", AIChE J. 26 (1980) 769.
"""

import math
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.tie_line import TieLine
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.differences import slope
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NotConverged

MAX_STEPS = 12
DIFFERENCE = 1e-6  # in ln T and ln ρ, for the Jacobian
LAST_STEP = 1e-9  # a step this short leaves only the rounding of the third derivative
LONGEST_STEP = 0.02  # in ln T and ln ρ: a longer step may lead to another critical point


class Landmark(NamedTuple):
    """A state of the feed as one phase, in the caller's units."""

    T: float
    P: float
    V: float


def point_of(tie: TieLine) -> Landmark:
    return Landmark(tie.T, tie.P, 1 / (tie.rho[0] * tie.mixture.scale.rho))


def critical_point(estimate: TieLine) -> Landmark:
    mixture, z = estimate.mixture, estimate.z
    onward = np.sqrt(z)  # fixes the eigenvector's sign from one call to the next
    u, log = (
        np.log([estimate.T, math.sqrt(math.prod(estimate.rho))]),
        iteration_log("critical point"),
    )
    for _ in range(MAX_STEPS):
        misses, onward = criticality(mixture, z, u, onward)
        nudged = [criticality(mixture, z, u + nudge, onward)[0] for nudge in DIFFERENCE * np.eye(2)]
        step = np.linalg.solve((nudged - misses).T / DIFFERENCE, -misses)
        u, size = u + step, abs(step).max()
        if log:
            log(T=math.exp(u[0]), residual=abs(misses).max(), step=size)
        if size < LAST_STEP:
            T, rho = np.exp(u).tolist()
            at = Isothermal(mixture, T)
            P = float(at.derivatives(z, rho).Z) * rho * at.pressure_unit
            return Landmark(T, P, 1 / (rho * mixture.scale.rho))
        if not size < LONGEST_STEP:
            break
    where = estimate.at.where(estimate.P)
    raise NotConverged(f"the search for the critical point did not converge near {where}")


def criticality(
    mixture: Mixture, z: np.ndarray, u: np.ndarray, onward: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The two conditions at u, which is ln T and ln ρ, and the eigenvector."""
    at, rho, roots = Isothermal(mixture, math.exp(u[0])), math.exp(u[1]), np.sqrt(z)
    values, vectors = np.linalg.eigh(np.outer(roots, roots) * at.derivatives(z, rho).by_amount)
    vector = vectors[:, 0] * math.copysign(1.0, vectors[:, 0] @ onward)
    change = roots * vector  # in the amounts

    def residual_curvature(s: float) -> float:
        total = (amounts := z + s * change).sum()
        return change @ at.derivatives(amounts / total, rho * total).by_amount @ change / total

    third = slope(residual_curvature) - (vector**3 / roots).sum()  # the ideal gas's is the second
    return np.array([1 + values[0], third]), vector
