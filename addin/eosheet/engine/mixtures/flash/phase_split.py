"""A feed split into two phases at a given T and P, at a minimum of the Gibbs energy.

M. L. Michelsen, "The isothermal flash problem. Part II. Phase-split calculation",
Fluid Phase Equilib. 9 (1982) 21.
"""

import math
from collections.abc import Sequence

import numpy as np

from eosheet.engine.mixtures.equation.as_fluid import warn_if_outside
from eosheet.engine.mixtures.equation.isothermal import Floats, Isothermal, MixtureRoot, Shares
from eosheet.engine.mixtures.flash.substitution import substitute
from eosheet.engine.numerics.descent import is_stationary, minimize
from eosheet.errors import NotConverged, collect_warnings

SAME_PHASE = 1e-5  # in relative packing and in ln K: closer than this is the trivial solution
# Between phases that are more alike in packing, a small residual does not mean a small error.
FAR_FROM_CRITICAL = 0.1
VANISHED = 1e-100  # a phase fraction that is on its way to zero
# A root ends here if so small a relative change in one fraction moves its packing by this much.
NUDGE, JUMP = 0.003, 0.02


class EndOfLiquid(NotConverged):
    """The Gibbs energy was still falling where the model's liquid root came to an end."""


class Split:
    """A feed shared between two phases, with exp(u) times as much of each component in the first.

    Neither amount is found as a difference, so traces keep their digits in both phases. As a
    point for `minimize`, its `value` is G/RT, less that of the feed as an ideal gas, and its
    `residual` is the difference in each ln f between the phases.
    """

    def __init__(
        self, at: Isothermal, P: float, z: np.ndarray, u: np.ndarray, near: Floats
    ) -> None:
        self.at, self.P, self.z, self.u = at, P, z, u
        log_shares = -np.logaddexp(0.0, np.array([-u, u]))
        amounts = z * np.exp(log_shares)
        self.fractions = amounts.sum(axis=1)
        x = amounts / self.fractions[:, None]
        first, second = self.phases = at.root(P, x[0], near[0]), at.root(P, x[1], near[1])
        self.packing = first.packing, second.packing
        log_phi = np.array([first.log_phi, second.log_phi])
        log_f = log_shares + log_phi - np.log(self.fractions)[:, None]  # ln(f/zP)
        self.value = float(np.vdot(amounts, log_f))
        self.residual = log_f[0] - log_f[1]
        self.weights = amounts[0] * amounts[1] / z

    def moved(self, u: np.ndarray) -> "Split":
        return Split(self.at, self.P, self.z, u, self.packing)

    def coupling(self) -> np.ndarray:
        first, second = (
            (self.at.derivatives(x, rho).log_phi_by_amount(x) - 1) / fraction
            for (x, rho, *_), fraction in zip(self.phases, self.fractions, strict=True)
        )
        return first + second

    def is_one_phase(self) -> bool:
        is_same = abs(self.packing[0] / self.packing[1] - 1) < SAME_PHASE
        return min(self.fractions) < VANISHED or (is_same and np.ptp(self.u) < SAME_PHASE)


def split_from_K(
    at: Isothermal,
    P: float,
    z: np.ndarray,
    log_K: np.ndarray,
    near: Floats,
    gibbs_to_beat: float = math.inf,
) -> Shares | None:
    """Two phases in equilibrium, by substitution from estimated K and then Newton's method.

    None if the estimate does not soon lead to two phases with a low enough Gibbs energy.
    """
    if not (estimate := substitute(at, P, z, log_K, near)):
        return None
    log_K, shares, is_converged = estimate
    (first_share, first), (second_share, second) = shares
    if is_converged and abs(first.packing / second.packing - 1) > FAR_FROM_CRITICAL:
        gibbs = z.dot(np.log(second.x / z) + second.log_phi)  # each ln f is alike in both phases
        if math.isfinite(gibbs):
            return shares if gibbs < gibbs_to_beat else None
    u = log_K + math.log(first_share / second_share)
    split = Split(at, P, z, u, (first.packing, second.packing))
    return minimize_gibbs(split) if split.value < gibbs_to_beat else None


def minimize_gibbs(start: Split) -> Shares | None:
    """The nearest minimum. None if the phases merge, or if rounding hides their difference."""
    split, is_minimum = minimize("flash", start, Split.moved, Split.is_one_phase)
    if split.is_one_phase():
        return None
    if not is_stationary(split):
        raise not_converged(split.at, split.P, split.phases)
    return list(zip(split.fractions.tolist(), split.phases, strict=True)) if is_minimum else None


def not_converged(at: Isothermal, P: float, phases: Sequence[MixtureRoot] = ()) -> NotConverged:
    """A fitted equation may have no liquid at all when it is much colder than its stated range."""
    for phase in phases:
        if phase.rho > 0 and is_at_end_of_root(at, P, phase):
            with collect_warnings() as doubts:
                warn_if_outside(at, P, phase.x, phase.rho)
            if doubts:
                return EndOfLiquid(
                    f"at {at.where(P)} a liquid would form that {at.mixture.model.name} cannot "
                    f"describe, since its root comes to an end: {doubts[0]}"
                )
    return NotConverged(f"the split into phases did not converge at {at.where(P)}")


def is_at_end_of_root(at: Isothermal, P: float, phase: MixtureRoot) -> bool:
    changes = NUDGE * np.eye(len(phase.x))
    for x in phase.x * (1 + np.vstack([changes, -changes])):
        packing = at.root(P, x / x.sum(), phase.packing).packing
        if not abs(packing / phase.packing - 1) < JUMP:
            return True
    return False
