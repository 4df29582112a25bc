"""A feed shared among any number of phases at a given T and P, of which some may vanish.

Successive substitution decides which phases stay, and Newton's method on the Gibbs energy finishes.

M. L. Michelsen, "The isothermal flash problem. Part II. Phase-split calculation",
Fluid Phase Equilib. 9 (1982) 21.
M. L. Michelsen, "Calculation of multiphase equilibrium", Comput. Chem. Eng. 18 (1994) 545.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from operator import lt

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import (
    TINY,
    Floats,
    Isothermal,
    MixtureRoot,
    Shares,
)
from eosheet.engine.mixtures.flash.balance import balance
from eosheet.engine.mixtures.flash.failure import not_converged
from eosheet.engine.numerics.descent import ROUNDING, is_stationary, minimize
from eosheet.engine.numerics.iterations import iteration_log

DECIDING_STEPS = 5  # enough to show which phases vanish, and each is cheaper than a Newton step
ROUNDS = 12  # of substitution and Newton's method in turn
# A phase that Newton's method has shrunk to this much of itself may be vanishing. In logarithms
# that would never end, so substitution takes over.
SHRUNK = 1e-3
LOG_NEW_AMOUNTS = range(-1, -80, -2)  # ever less of a new phase, until the Gibbs energy falls
SAME_PHASE = 1e-5  # in relative packing and in ln K: closer than this is the trivial solution


class Distribution:
    """Each component of a feed shared among the phases, a row for each, as exp(`log_shares`).

    As a point for `minimize`, u has the logarithms of all amounts but each component's greatest,
    which is in its `host` phase, so that traces keep their digits. The `residual` is each ln f less
    that in the host, and the `value` is G/RT, less that of the feed as an ideal gas.
    """

    def __init__(
        self,
        at: Isothermal,
        P: float,
        z: np.ndarray,
        log_shares: np.ndarray,
        near: Floats,
        hosts: tuple[int, ...] = (),
    ) -> None:
        self.at, self.P, self.z = at, P, z
        self.log_shares = log_shares = log_shares - np.logaddexp.reduce(log_shares)
        self.hosts = hosts or tuple(log_shares.argmax(axis=0).tolist())
        self.free, self.held, self.transfers = transfers(len(near), self.hosts)
        self.amounts = z * np.exp(log_shares)
        self.fractions = self.amounts.sum(axis=1)
        column = self.fractions[:, None]
        self.phases = [at.root(P, *each) for each in zip(self.amounts / column, near, strict=True)]
        log_phi = np.array([phase.log_phi for phase in self.phases])
        log_f = (log_shares + log_phi - np.log(column)).ravel()  # ln(f/zP)
        self.value = float(self.amounts.ravel().dot(log_f))
        self.u, self.weights = log_shares.take(self.free), self.amounts.take(self.free)
        self.residual = self.transfers.dot(log_f)

    @property
    def packings(self) -> list[float]:
        return [phase.packing for phase in self.phases]

    @property
    def shares(self) -> Shares:
        return list(zip(self.fractions.tolist(), self.phases, strict=True))

    def moved(self, u: np.ndarray) -> "Distribution":
        """The hosts give up what the others gain, to the first order."""
        log_shares = self.log_shares.flatten()
        gains = (self.weights * (u - self.u)).dot(self.transfers).take(self.held)
        log_shares[self.held] += gains / self.amounts.take(self.held)
        log_shares[self.free] = u
        log_shares = log_shares.reshape(self.amounts.shape)
        return Distribution(self.at, self.P, self.z, log_shares, self.packings, self.hosts)

    def coupling(self) -> np.ndarray:
        size, blocks = len(self.z), np.zeros((self.amounts.size, self.amounts.size))
        for index, (share, (x, rho, *_)) in enumerate(self.shares):
            own = slice(index * size, (index + 1) * size)
            blocks[own, own] = (self.at.derivatives(x, rho).log_phi_by_amount(x) - 1) / share
        blocks[self.held, self.held] += 1 / self.amounts.take(self.held)
        return self.transfers.dot(blocks).dot(self.transfers.T)

    def twins(self) -> tuple[int, int] | None:
        """Two phases that have become one."""
        for i, j in combinations(range(len(self.phases)), 2):
            is_as_dense = abs(self.phases[i].packing / self.phases[j].packing - 1) < SAME_PHASE
            if is_as_dense and np.ptp(self.log_shares[i] - self.log_shares[j]) < SAME_PHASE:
                return i, j
        return None

    def merged(self, kept: int, other: int) -> "Distribution":
        log_shares, near = self.log_shares.copy(), self.packings
        log_shares[kept] = np.logaddexp(log_shares[kept], log_shares[other])
        del near[other]
        return Distribution(self.at, self.P, self.z, np.delete(log_shares, other, axis=0), near)

    def substituted(self, *new: MixtureRoot) -> "Distribution":
        """The distribution that the present fugacity coefficients would give, if they stayed."""
        phases = [*self.phases, *new]
        log_phi = np.array([phase.log_phi for phase in phases])
        log_K = log_phi.min(axis=0) - log_phi
        fractions = balance(self.z, np.exp(log_K), np.append(self.fractions, [0.0] * len(new)))
        stay = np.flatnonzero(fractions)
        log_shares = log_K[stay] + np.log(fractions[stay])[:, None]
        return Distribution(self.at, self.P, self.z, log_shares, [phases[i].packing for i in stay])


@lru_cache(maxsize=32)
def transfers(count: int, hosts: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Flat indices of the free amounts and the hosts', and rows that move one from its host."""
    size, unit = len(hosts), np.eye(count * len(hosts))
    held = np.array(hosts) * size + np.arange(size)
    free = np.delete(np.arange(count * size), held)
    return free, held, unit[free] - unit[held[free % size]]


def distribution_of(at: Isothermal, P: float, z: np.ndarray, shares: Shares) -> Distribution:
    log_shares = np.log([share * phase.x / z + TINY for share, phase in shares])
    return Distribution(at, P, z, log_shares, [phase.packing for _, phase in shares])


def with_further_phase(
    at: Isothermal, P: float, z: np.ndarray, old: Shares, new: MixtureRoot
) -> Shares:
    """The equilibrium to which a phase below the tangent plane of the others leads."""
    before = distribution_of(at, P, z, old)
    start = before.substituted(new)
    if not (start.value < before.value + ROUNDING and has_phase(start.phases, new, before.phases)):
        log_enrichment = np.log(new.x / z + TINY)
        for log_amount in LOG_NEW_AMOUNTS:
            row = log_enrichment - log_enrichment.max() + log_amount
            log_shares = np.vstack([before.log_shares, row])
            start = Distribution(at, P, z, log_shares, [*before.packings, new.packing])
            if start.value < before.value + ROUNDING:
                break
    return settle(start).shares


def has_phase(phases: Sequence[MixtureRoot], new: MixtureRoot, old: Sequence[MixtureRoot]) -> bool:
    """Whether one of the phases is more like the new one than like any of the old."""
    return any(unlike(each, new) < min(unlike(each, other) for other in old) for each in phases)


def unlike(first: MixtureRoot, second: MixtureRoot) -> float:
    return float(abs(first.x - second.x).max()) + abs(first.packing - second.packing)


def settle(here: Distribution) -> Distribution:
    """Downhill to a minimum of the Gibbs energy, leaving out the phases that vanish or merge."""
    log = iteration_log("phases by substitution")
    for count in range(ROUNDS):
        start = here
        # Two phases come here when substitution has already been too slow for them.
        for _ in range(DECIDING_STEPS if count or len(here.phases) > 2 else 0):
            if not math.isfinite(here.value):
                break
            if not (there := here.substituted()).value < here.value + ROUNDING:
                break
            here = there
            if log:
                log(fractions=here.fractions, value=here.value)
        while twins := here.twins():
            here = here.merged(*twins)
        if len(here.phases) == 1:
            return here
        least = (SHRUNK * here.fractions).tolist()

        def has_lost_a_phase(point: Distribution, least: Floats = least) -> bool:
            return any(map(lt, point.fractions.tolist(), least)) or bool(point.twins())

        here, is_minimum = minimize("flash", here, Distribution.moved, has_lost_a_phase)
        if is_stationary(here) and not has_lost_a_phase(here):
            is_lost_in_rounding = not is_minimum and len(here.phases) == 2  # by a critical point
            return here.merged(0, 1) if is_lost_in_rounding else here
        if count and here is start:  # neither method has moved, so every later round is the same
            break
        here = Distribution(here.at, here.P, here.z, here.log_shares, here.packings)  # new hosts
    raise not_converged(here.at, here.P, here.phases)
