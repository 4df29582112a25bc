"""The tangent-plane stability test: would some new phase lower the Gibbs energy?

M. L. Michelsen, "The isothermal flash problem. Part I. Stability", Fluid Phase Equilib. 9 (1982) 1.

The plane that touches the Gibbs energy at a phase x is fixed by di = ln xi + ln φi(x). A trial
phase with the mole fractions w lies above that plane by the tangent-plane distance

    tpd(w) = Σ wi (ln wi + ln φi(w) − di)

and x is stable if no w makes this negative. With amounts W, which need not add up to 1,

    tm(W) = 1 + Σ Wi (ln Wi + ln φi(w) − di − 1)

has the same stationary points and the same sign at them, and can be minimized with no constraint.
Each trial phase takes a few steps of successive substitution, ln Wi = di − ln φi(w). Those that
are still undecided go on with Newton's method on tm.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import starmap
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import (
    LIQUID_LIKE,
    TINY,
    VAPOR_LIKE,
    Isothermal,
    MixtureRoot,
    is_far_from_critical,
)
from eosheet.engine.numerics.descent import is_stationary, minimize
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NotConverged

# A distance is negative only below minus one of these. A feed lies on its own plane to within
# rounding, but phases in equilibrium only to within the error that they were found with.
FEED_TOLERANCE, EQUILIBRIUM_TOLERANCE = 1e-14, 1e-8
CLEARLY_UNSTABLE = -0.01  # a trial with a distance below this makes the others needless
SUBSTITUTIONS = 10  # enough to decide most trials, and each is far cheaper than a Newton step
SAME_START = 0.01  # trials this close in ln W and packing would end at the same minimum
LOG_ABSENT, MAX_LOG_W = -700.0, 300.0  # bounds on ln W that keep exp from under- and overflow

# Most trials end above the plane, or at a phase that is there already: the trivial solution.
# These say when that is plain enough to stop early.
STATIONARY_SPREAD = 0.01  # of the residuals, as a share of the distance that they could change
SAME_BRANCH = 0.3  # a packing that differs by more, relatively, is that of another kind of phase
NEARBY = 0.1  # in mole fraction, and in relative packing
# A substitution that leaves so small a share of the way to a known phase, and so little in ln W,
# will end there. Near a critical point it may not, so that phase must be plainly a gas or a liquid.
CONTRACTION, LANDED = 0.3, 0.4
QUADRATIC_TOLERANCE = 0.2  # how far 2 tm / Σ (Wi − xi) ∂tm/∂Wi may be from 1, its value on a bowl
QUADRATIC_RISE = 0.01  # above this value of that sum, the trial is too far out to judge
# Where the packing changes so many times faster than the composition, as in a nearly pure fluid
# close to its critical point, a second phase may hide deep inside the bowl.
STEEP = 5.0
# A trial whose step still leaves its root after so many cuts is pressed against the root's end.
BLOCKED = 3
IDENTICAL = 1e-7  # in mole fraction: the distance is then below FEED_TOLERANCE


class KnownPhase(NamedTuple):
    """A phase that the plane touches."""

    x: np.ndarray
    log_x: np.ndarray
    packing: float
    is_far_from_critical: bool


class Candidate(NamedTuple):
    """A trial phase that successive substitution left undecided, or took below the plane."""

    tpd: float
    log_W: np.ndarray
    packing: float


class TangentPlane:
    """The tangent to the Gibbs energy at one phase, or at any number in equilibrium."""

    def __init__(
        self, at: Isothermal, P: float, phases: Sequence[MixtureRoot], tolerance: float
    ) -> None:
        self.at, self.P, self.tolerance = at, P, tolerance
        phases = sorted(phases, key=attrgetter("packing"))
        self.known: list[KnownPhase] = []  # thinnest first
        for x, rho, packing, _ in phases:
            is_plain = is_far_from_critical(P / (rho * at.pressure_unit), packing)
            self.known.append(KnownPhase(x, np.log(x + TINY), packing, is_plain))
        # Each di is from the phase that has most of that component, since a trace may underflow.
        self.d, most = self.known[0].log_x + phases[0].log_phi, phases[0].x
        for known, phase in zip(self.known[1:], phases[1:], strict=True):
            self.d = np.where(known.x > most, known.log_x + phase.log_phi, self.d)
            most = np.maximum(known.x, most)

    def trial_starts(self) -> Iterator[tuple[np.ndarray, float]]:
        """ln W of each trial phase, and the root that it is to take."""
        thinnest, densest = self.known[0].log_x, self.known[-1].log_x
        yield self.d, VAPOR_LIKE  # an ideal gas
        yield thinnest, LIQUID_LIKE  # the vapor's own composition, condensed
        if len(self.known) == 1:
            log_K = self.at.mixture.wilson_log_K(self.at.T, self.P)
            yield thinnest - log_K, LIQUID_LIKE  # a heavier liquid
            yield thinnest + log_K / 3, LIQUID_LIKE  # a somewhat lighter one
        else:  # a phase between the two
            yield (thinnest + densest) / 2, LIQUID_LIKE
        yield from pure_liquids(len(thinnest))

    def substitute(self, log_W: np.ndarray, packing: float) -> Candidate | None:
        """Successive substitution. None if the trial has no root, or will not pass the plane."""
        log = iteration_log("stability test by substitution")
        for _ in range(SUBSTITUTIONS):
            w, log_total = normalized(log_W)
            _, _, packing, log_phi = self.at.root(self.P, w, packing)
            next_log_W = self.d - log_phi
            residual = log_W - next_log_W
            tpd = float(w.dot(residual)) - log_total
            if log:
                log(w=w, tpd=tpd)
            if math.isnan(tpd) or self.stays_above(w, log_W, residual, tpd, packing):
                return None
            log_W = next_log_W
            if tpd < CLEARLY_UNSTABLE:
                break
        return Candidate(tpd, log_W, packing)

    def stays_above(
        self,
        W: np.ndarray,
        log_W: np.ndarray,
        residual: np.ndarray,
        distance: float,
        packing: float,
    ) -> bool:
        """Whether a trial is ending at the trivial solution, or at a positive minimum."""
        if distance < -self.tolerance:
            return False
        residuals = residual.tolist()
        for known in self.known:
            if (packing_difference := abs(packing / known.packing - 1)) > SAME_BRANCH:
                continue
            if known.is_far_from_critical:
                way = (log_W - known.log_x).tolist()
                if math.dist(way, residuals) < min(LANDED, CONTRACTION * math.hypot(*way)):
                    return True
            if packing_difference < NEARBY:
                offset = W - known.x
                # Around the trivial solution tm is a quadratic bowl, on which this sum is 2 tm.
                rise = float(offset.dot(residual))
                is_in_bowl = abs(2 * distance - rise) < QUADRATIC_TOLERANCE * rise
                reach = NEARBY if is_in_bowl and rise < QUADRATIC_RISE else IDENTICAL
                difference = max(map(abs, offset.tolist()))
                if difference < reach and packing_difference < STEEP * (difference + IDENTICAL):
                    return True
        # At a stationary point, ln Wi + ln φi − di is the same for every component.
        return max(residuals) - min(residuals) < STATIONARY_SPREAD * min(distance, 1.0)

    def minimize_tpd(self, low_enough: float = -math.inf) -> "TrialPhase | None":
        """The trial phase that is furthest below the plane, or None if the phases are stable."""
        trials, is_conclusive = [], True
        for candidate in self.candidates():
            start = TrialPhase(self, candidate.log_W, candidate.packing)
            if start.value < low_enough:
                return start
            trial, _ = minimize("stability test", start, TrialPhase.moved, TrialPhase.has_ended)
            if trial.value < -self.tolerance:  # any such point proves instability, minimum or not
                trials.append(trial)
            elif trial.has_root and not (is_stationary(trial) or trial.has_ended()):
                is_conclusive = False
        if not trials and not is_conclusive:
            raise NotConverged(f"the stability test did not converge at {self.at.where(self.P)}")
        return min(trials, key=attrgetter("value"), default=None)

    def candidates(self) -> list[Candidate]:
        """The trials that are worth Newton's method, lowest first, and each only once."""
        found = []
        for candidate in filter(None, starmap(self.substitute, self.trial_starts())):
            if candidate.tpd < CLEARLY_UNSTABLE:
                return [candidate]
            found.append(candidate)
        found.sort(key=attrgetter("tpd"))
        distinct: list[Candidate] = []
        for new in found:
            place = [*new.log_W, new.packing]
            if all(math.dist(place, [*old.log_W, old.packing]) > SAME_START for old in distinct):
                distinct.append(new)
        return distinct


@cache
def pure_liquids(size: int) -> list[tuple[np.ndarray, float]]:
    return [(log_W, LIQUID_LIKE) for log_W in LOG_ABSENT * (1 - np.eye(size))]


def normalized(log_W: np.ndarray) -> tuple[np.ndarray, float]:
    """The mole fractions, and the logarithm of the total amount."""
    W = np.exp(log_W)
    if not TINY < (total := sum(W.tolist())) < math.inf:
        log_total = float(np.logaddexp.reduce(log_W))
        return np.exp(log_W - log_total), log_total
    return W / total, math.log(total)


class TrialPhase:
    """A point for `minimize`: u is ln W, the `weights` are W, and the `value` is tm."""

    def __init__(self, plane: TangentPlane, u: np.ndarray, near: float) -> None:
        self.plane = plane
        self.u = u = np.minimum(u, MAX_LOG_W)
        self.weights = np.exp(u)
        self.total = self.weights.sum()
        w = self.weights / self.total
        self.phase = plane.at.root(plane.P, w, near)
        self.has_root = self.phase.rho > 0
        self.residual = u + self.phase.log_phi - plane.d  # ∂tm/∂Wi
        self.value = float(1 - self.total + self.weights @ self.residual)
        self.steps_off_root, self.is_at_end_of_root = 0, False

    def moved(self, u: np.ndarray) -> "TrialPhase":
        there = TrialPhase(self.plane, u, self.phase.packing)
        there.is_at_end_of_root = self.is_at_end_of_root = self.steps_off_root >= BLOCKED
        self.steps_off_root += not there.phase.packing > self.phase.packing / 2
        return there

    def coupling(self) -> np.ndarray:
        """∂ln φi/∂Wj."""
        w, rho, *_ = self.phase
        return self.plane.at.derivatives(w, rho).log_phi_by_amount(w) / self.total

    def has_ended(self) -> bool:
        """Whether it can get no further, or will plainly stay above the plane."""
        return self.is_at_end_of_root or self.plane.stays_above(
            self.weights, self.u, self.residual, self.value, self.phase.packing
        )


def stability_test(
    at: Isothermal,
    P: float,
    phases: Sequence[MixtureRoot],
    tolerance: float = EQUILIBRIUM_TOLERANCE,
) -> TrialPhase | None:
    """A further phase that would form from these, which are in equilibrium. None if stable."""
    return TangentPlane(at, P, phases, tolerance).minimize_tpd()
