"""A bubble or dew point straight from Wilson's K, which works far from a critical point.

It is successive substitution in ln K and in ln P or ln T, with Broyden's acceleration, and needs no
second derivatives. Each step starts from the densities of the last, and so seldom seeks a root.
Where that is slow, Newton's method on the tie line finishes.
"""

import math
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.mixtures.boundaries.specifications import (
    GIVEN_COMPOSITION,
    Given,
    solve_tie_line,
)
from eosheet.engine.mixtures.boundaries.tie_line import LOG_K, Kind, TieLine, unknowns
from eosheet.engine.mixtures.equation.isothermal import (
    DENSE,
    LIQUID_LIKE,
    VAPOR_LIKE,
    Isothermal,
    MixtureRoot,
    sums_of,
)
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.stability import normalized
from eosheet.engine.mixtures.flash.substitution import broyden
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.surface.isotherm import PRESSURE
from eosheet.errors import NoSolution, NotConverged

MAX_STEPS = 20
READY_FOR_BROYDEN = 0.3  # until the changes are this small, they are too far from linear
LAST_CHANGE = 5e-11  # that a substitution would make
NEWTON_STEPS_FROM_AFAR = 20
MAX_MOVE = {"T": 1.0, "P": 0.1}  # of ln P at a given T, or of ln T at a given P, in one step
TO_LIQUID = 0.4  # the rise in ln P, if the feed is no liquid at the first guess
LEAST_Z_DIFFERENCE = 0.5  # a smaller one would make the step in ln P too bold
# Newton's step in ln ρ is trusted up to this. Beyond it, the root is sought anew.
TRUSTED_STEP = {LIQUID_LIKE: 0.1, VAPOR_LIKE: 0.3}
LAST_STEP = 1e-8  # relative, in a density. It leaves an error of about its square
PROBE = 1e-6  # in ln ρ, to see whether the new phase takes more room than it had in the old
WILSON_FACTOR = 1.3  # between the temperatures that are tried for Wilson's estimate
# A vapor is plainly one if it has less than this share of the liquid's packing. Any closer, and
# there may be several points, or the trivial solution, which only the envelope can sort out.
CLEARLY_THINNER = 0.5


class Composition:
    """One composition at one temperature, for any density."""

    def __init__(self, at: Isothermal, x: np.ndarray) -> None:
        self.at, self.x, self.basis = at, x, at.matrices.dot(x)
        sums = sums_of(self.basis, x)
        self.limit = at.limit(sums)
        self.unit = self.limit if self.limit < math.inf else 1.0  # of the packing
        self.pressure = derivatives_of(at.mixture.fluid).kernel(PRESSURE)(at.own_T, *sums)
        self.gradient = at.mixture.kernels.gradient(at.own_T, *sums)

    def root(self, P: float, near: float, like: float) -> MixtureRoot:
        """By Newton's method, from a packing that is close to it. From any other it is sought."""
        p, rho, trusted = P / self.at.pressure_unit, near * self.unit, TRUSTED_STEP[like]
        for _ in range(MAX_STEPS if rho < self.limit else 0):
            found, slope = self.pressure(rho)
            if not abs(p - found) < min(trusted * rho, self.limit - rho) * slope:
                break
            rho += (step := (p - found) / slope)
            if abs(step) < LAST_STEP * rho:
                return MixtureRoot(self.x, rho, rho / self.unit, self.log_phi(p, rho))
        return self.at.phase(P, self.x, like)

    def log_phi(self, p: float, rho: float) -> np.ndarray:
        _, by_n, *by_sums = self.gradient(rho)
        return np.array([by_n + math.log(rho / p), *by_sums]).dot(self.basis)

    def partial_volumes(self, P: float, root: MixtureRoot) -> np.ndarray:
        """Each is ∂ln f/∂p, by a small difference."""
        p, change = P / self.at.pressure_unit, PROBE * root.rho
        rise = change * self.pressure(root.rho)[1]
        return (self.log_phi(p, root.rho + change) - root.log_phi) / rise


class Estimate(NamedTuple):
    """The old phase and the new one, and the size of the change that substitution would make."""

    old: Composition
    P: float
    log_K: np.ndarray
    phases: list[MixtureRoot]
    error: float


def wilson_point(mixture: Mixture, z: np.ndarray, given: Given, sign: int) -> tuple[float, float]:
    """T and P at which Σ Ki zi = 1 with Wilson's K, or with a negative sign Σ zi/Ki = 1."""
    (name, value), (Tc, Pc, _), log_z = given, mixture.critical_points, np.log(z)

    def excess(T: float, P: float) -> float:
        return sign * normalized(log_z + sign * mixture.wilson_log_K(T, P))[1]

    if name == "T":  # From a higher pressure, substitution may fall into the trivial solution.
        return value, min(math.exp(excess(value, 1.0)), float(z.dot(Pc)))
    return bracket_and_solve(lambda T: excess(T, value), float(Tc.max()), WILSON_FACTOR), value


def estimates(
    mixture: Mixture, z: np.ndarray, given: Given, kind: Kind, start: TieLine | None
) -> Iterator[Estimate]:
    """Each step renews K, which is the new phase over the old, and moves towards Σ Ki zi = 1."""
    log = iteration_log(f"{kind} point by substitution")
    sign = 1 if kind == "bubble" else -1  # of the change in ln K as the feed is heated
    likes = (LIQUID_LIKE, VAPOR_LIKE) if kind == "bubble" else (VAPOR_LIKE, LIQUID_LIKE)
    T, P = (start.T, start.P) if start else wilson_point(mixture, z, given, sign)
    log_K = start.X[LOG_K] if start else sign * mixture.wilson_log_K(T, P)
    u, log_z = np.array([*log_K.tolist(), math.log(P if given.name == "T" else T)]), np.log(z)
    (Tc, _, slopes), most = mixture.critical_points, MAX_MOVE[given.name]
    old, packings = Composition(Isothermal(mixture, T), z), [math.inf, math.inf]
    inverse, last_change, is_bubble_P = np.eye(len(u)), None, sign > 0 and given.name == "T"
    for count in range(MAX_STEPS):
        T, P = given.state(math.exp(u.item(-1)))
        if given.name == "P":
            old = Composition(Isothermal(mixture, T), z)
        first = old.root(P, packings[0], likes[0])
        if count < 2 and is_bubble_P and first.packing < DENSE:
            u[-1] += TO_LIQUID
            continue
        y, log_total = normalized(log_z + u[:-1])
        second = Composition(old.at, y).root(P, packings[1], likes[1])
        packings, log_K = [first.packing, second.packing], first.log_phi - second.log_phi
        excess = normalized(log_z + log_K)[1]
        if given.name == "T":  # A vapor's ln K falls with ln P by about the difference in Z,
            Z_difference = abs(1 / first.rho - 1 / second.rho) * P / old.at.pressure_unit
            move = min(max(sign * excess / max(Z_difference, LEAST_Z_DIFFERENCE), -most), most)
        else:  # and rises with ln T as Wilson's does.
            rises = slopes * Tc / T
            move = min(max(-sign * excess / y.dot(rises), -most), most)
            log_K += sign * move * (rises - y.dot(rises))
        changes = [each - excess for each in (log_K - u[:-1]).tolist()] + [move]
        step = change = np.array(changes)
        error = math.hypot(*changes)
        if log:
            log(T=T, P=P, residual=error)
        yield Estimate(old, P, u[:-1] - log_total, [first, second], error)
        if not error > LAST_CHANGE:
            return
        if last_change is not None:
            inverse, step = broyden(inverse, change, last_change)
        last_change = change if error < READY_FOR_BROYDEN else None
        u = u + step
        if is_bubble_P:  # the vapor's density follows P
            packings[1] *= math.exp(step.item(-1))


def direct_saturation(
    mixture: Mixture, z: np.ndarray, given: Given, kind: Kind, start: TieLine | None = None
) -> TieLine | None:
    """None if the search ends at anything but a plain point of this kind. It may not be stable."""
    try:
        best = min(estimates(mixture, z, given, kind, start), key=attrgetter("error"))
        old, P, log_K, (first, second), error = best
        tie = TieLine(mixture, z, unknowns(log_K, first.rho, second.rho, old.at.T, 0.0), at=old.at)
    except (NoSolution, ArithmeticError, ValueError) as failure:
        message = f"the search for a {kind} point did not converge at {mixture.show(*given)}"
        raise NotConverged(message) from failure
    is_converged = error <= LAST_CHANGE
    if is_converged:  # which spares the tie line its second derivatives
        tie.P, tie.phases, tie.error = P, best.phases, error
        tie.packing = first.packing, second.packing
    else:
        tie = solve_saturation(tie, given)
    if not (min(tie.packing) < CLEARLY_THINNER * max(tie.packing) and tie.kind == kind):
        return None
    if is_converged and given.name == "T":  # as `is_normal`, but quicker
        swells = second.x.dot(old.partial_volumes(P, first)) < 1 / second.rho
        # The feed's root was sought on this very isotherm, and then only followed.
        return tie if swells == (kind == "bubble") and tie.is_root(1) else None
    return tie if is_normal(tie, given) and tie.is_physical else None


def solve_saturation(start: TieLine, given: Given) -> TieLine:
    specifications = [given.specification, GIVEN_COMPOSITION]
    return solve_tie_line(start, start.X, specifications, NEWTON_STEPS_FROM_AFAR)


def is_normal(tie: TieLine, given: Given) -> bool:
    """Not retrograde: a bubble grows on heating or expansion, a drop on cooling or compression."""
    by_lnP, by_lnT = 0.0, 0.0  # of the second phase's distance from the first one's tangent plane
    for sign, x, rho, phase in zip((-1, 1), tie.x, tie.rho, tie.derivatives, strict=True):
        volume = tie.x[1] @ phase.pressures / (x @ phase.pressures)  # ρ Σ yi (partial volume)i
        by_lnP += sign * volume / rho
        by_lnT += sign * (tie.x[1] @ phase.mu_by_T - volume * (phase.Z + phase.Z_by_T))
    return bool(by_lnP > 0 if given.name == "T" else by_lnT < 0) == (tie.kind == "bubble")
