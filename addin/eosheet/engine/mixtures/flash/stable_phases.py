"""The phases that a feed forms at a given T and P.

Stability tests and phase splits take turns, as in Michelsen (1982), until the phases are stable.
A split from Wilson's K is tried first, since one that lowers G saves the test of the feed.
"""

import math
from contextlib import suppress

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import (
    LIQUID_LIKE,
    STABLE,
    VAPOR_LIKE,
    Floats,
    Isothermal,
    MixtureRoot,
    Shares,
)
from eosheet.engine.mixtures.flash.failure import EndOfLiquid, not_converged
from eosheet.engine.mixtures.flash.gibbs import (
    Distribution,
    distribution_of,
    settle,
    with_further_phase,
)
from eosheet.engine.mixtures.flash.stability import FEED_TOLERANCE, TrialPhase, stability_test
from eosheet.engine.mixtures.flash.substitution import substitute
from eosheet.engine.numerics.descent import ROUNDING
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.errors import NoSolution, NotConverged

# In G/RT. A feed that is unstable by less is on its phase boundary, as far as rounding can tell.
ON_BOUNDARY = 1e-10
MAX_ADDITIONS = 12  # each lowers G, and may drive out a phase that was there before
# Between phases that are more alike in packing, a small residual does not mean a small error.
FAR_FROM_CRITICAL = 0.1


def flash(at: Isothermal, P: float, z: np.ndarray) -> Shares:
    """Each phase with its share of the moles, thinnest first. No fraction in z may be zero."""
    feed = at.root(P, z, STABLE)
    can_split = len(z) > 1 and at.mixture.model.condenses
    try:
        if not feed.rho > 0:
            # In a reference equation the vapor's branch may end below P, and the liquid's begin
            # above it. Then the feed can only exist as a split.
            log_K = at.mixture.wilson_log_K(at.T, P)
            if can_split and (split := split_from_K(at, P, z, log_K, [VAPOR_LIKE, LIQUID_LIKE])):
                return stabilized(at, P, z, split)
            raise at.no_root(P, z)
        if not can_split or (split := first_split(at, P, feed)) is None:
            return [(1.0, feed)]
        return stabilized(at, P, z, split)
    except EndOfLiquid as error:  # no other start got round it
        raise NoSolution(str(error)) from None


def flash_from(
    at: Isothermal, P: float, z: np.ndarray, old: Shares, shift: np.ndarray
) -> Shares | None:
    """A shortcut for `flash`, from the several phases of a nearby state.

    `shift` estimates the change in each ln K of a vapor.
    """
    if len(old) > 2:
        shares = settle(distribution_of(at, P, z, old)).shares
    else:
        (_, thin), (_, dense) = old
        log_K = dense.log_phi - thin.log_phi
        if thin.packing < dense.packing / 2:
            log_K += shift
        shares = split_from_K(at, P, z, log_K, (thin.packing, dense.packing)) or []
    return stabilized(at, P, z, shares) if len(shares) > 1 else None


def thinnest_first(shares: Shares) -> Shares:
    return sorted(shares, key=lambda share: share[1].packing)


def stabilized(at: Isothermal, P: float, z: np.ndarray, shares: Shares) -> Shares:
    """From phases in equilibrium to those that are also stable, by adding one at a time."""
    for _ in range(MAX_ADDITIONS):
        if (trial := stability_test(at, P, [phase for _, phase in shares])) is None:
            return thinnest_first(shares)
        shares = with_further_phase(at, P, z, shares, trial.phase)
    raise NotConverged(f"the search for stable phases did not converge at {at.where(P)}")


def first_split(at: Isothermal, P: float, feed: MixtureRoot) -> Shares | None:
    """Two phases with a lower Gibbs energy than the feed, or None if the feed is stable."""
    z, log_K = feed.x, at.mixture.wilson_log_K(at.T, P)
    gibbs_to_beat = z @ feed.log_phi - ON_BOUNDARY
    if split := shortcut(split_from_K, at, P, z, log_K, [VAPOR_LIKE, LIQUID_LIKE], gibbs_to_beat):
        return split
    if (trial := stability_test(at, P, [feed], FEED_TOLERANCE)) is None:
        return None
    if (split := split_from_trial(trial, feed)) is None and trial.value <= -ON_BOUNDARY:
        raise not_converged(at, P)  # an unstable feed does have a split with a lower G
    return split


def split_from_trial(trial: TrialPhase, feed: MixtureRoot) -> Shares | None:
    """The split that begins with a little of a phase below the feed's tangent plane."""
    at, P, z = trial.plane.at, trial.plane.P, feed.x
    log_K, near = trial.u - np.log(z), [trial.phase.packing, feed.packing]
    gibbs_to_beat = z @ feed.log_phi + ROUNDING
    with suppress(NotConverged):  # Newton's method alone is slower, but surer
        if split := split_from_K(at, P, z, log_K, near, gibbs_to_beat):
            return split
    shares = with_further_phase(at, P, z, [(1.0, feed)], trial.phase)
    return shares if len(shares) > 1 else None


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
    log_shares = np.array([log_K + math.log(first_share / second_share), np.zeros(len(z))])
    start = Distribution(at, P, z, log_shares, (first.packing, second.packing))
    if start.value < gibbs_to_beat and len(shares := settle(start).shares) > 1:
        return shares
    return None
