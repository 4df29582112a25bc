"""A bubble or dew point straight from Wilson's K, which works far from a critical point.

It is successive substitution with Broyden's acceleration, and needs no second derivatives. The
densities are among the unknowns, so a step evaluates each phase once and seldom seeks a root:

    ln K, the new phase over the old      ln of the liquid's packing      ln Z of the vapor
    ln P or ln T, whichever is not given

Where that is slow, Newton's method on the tie line finishes.
"""

import math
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
    LIQUID_LIKE,
    VAPOR_LIKE,
    Isothermal,
    MixtureRoot,
)
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.stability import normalized
from eosheet.engine.mixtures.flash.substitution import broyden, identity
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.surface.isotherm import PRESSURE
from eosheet.errors import NoSolution, NotConverged

MAX_STEPS = 20
READY_FOR_BROYDEN = 0.3  # until the changes are this small, they are too far from linear
LAST_CHANGE = 2e-11  # that a substitution would make
NEWTON_STEPS_FROM_AFAR = 20
MAX_MOVE = {"T": 1.0, "P": 0.1}  # of ln P at a given T, or of ln T at a given P, in one step
LEAST_Z_DIFFERENCE = 0.5  # a smaller one would make the step in ln P too bold
# Newton's step in ln ρ is trusted up to this. Beyond it, the root is sought anew.
TRUSTED_STEP = {LIQUID_LIKE: 0.1, VAPOR_LIKE: 0.3}
PROBE = 1e-6  # in ln P or ln T, to see on which side the new phase grows
WILSON_FACTOR = 1.3  # between the temperatures that are tried for Wilson's estimate
# A vapor is plainly one if it has less than this share of the liquid's packing. Any closer, and
# there may be several points, or the trivial solution, which only the envelope can sort out.
CLEARLY_THINNER = 0.5


class Composition:
    """One composition at one temperature, for any density."""

    def __init__(self, at: Isothermal, x: np.ndarray) -> None:
        self.at, self.x, self.basis = at, x, at.matrices.dot(x)
        sums = [each / 2 for each in self.basis.dot(x).tolist()[1:]]
        self.limit = at.limit(sums)
        self.unit = self.limit if self.limit < math.inf else 1.0  # of the packing
        self.pressure = derivatives_of(at.mixture.fluid).kernel(PRESSURE)(at.own_T, *sums)
        self.gradient = at.mixture.kernels.gradient(at.own_T, 1.0, *sums)

    def near(self, P: float, rho: float, like: float) -> tuple[MixtureRoot, float]:
        """The root and ∂ln ρ/∂ln P, by one step of Newton's method from a density close to it."""
        p = P / self.at.pressure_unit
        found, slope = self.pressure(rho) if rho < self.limit else (math.nan, math.nan)
        if not abs(p - found) < TRUSTED_STEP[like] * rho * slope:
            rho = self.at.phase(P, self.x, like).rho
            found, slope = self.pressure(rho)
        _, by_n, *by_sums = self.gradient(rho)
        weights = np.array([by_n + math.log(rho / p) + (p - found) / rho, *by_sums])
        root = rho + (p - found) / slope
        return MixtureRoot(self.x, root, root / self.unit, weights.dot(self.basis)), p / (
            rho * slope
        )


class Step(NamedTuple):
    """The old and the new phase at one estimate, and the change that substitution would make."""

    at: Isothermal
    P: float
    phases: list[MixtureRoot]
    excess: float  # ln Σ Ki zi, which is above 0 where the new phase would grow
    change: np.ndarray


class Substitution:
    def __init__(self, mixture: Mixture, z: np.ndarray, given: Given, kind: Kind) -> None:
        self.mixture, self.z, self.log_z, self.given = mixture, z, np.log(z), given
        self.is_bubble = kind == "bubble"
        self.sign = 1 if self.is_bubble else -1  # of the change in ln K as the feed is heated
        self.old = Composition(Isothermal(mixture, given.value), z) if given.name == "T" else None

    def first_estimate(self, start: TieLine | None) -> np.ndarray:
        """A packing of 2 is no root, so the liquid's is sought."""
        if start:
            return np.array([*start.X[LOG_K], math.log(2), 0, math.log(self.given.other(start))])
        T, P = self.wilson_point()
        log_K = self.sign * self.mixture.wilson_log_K(T, P)
        return np.array([*log_K.tolist(), math.log(2), 0, math.log(P if self.old else T)])

    def wilson_point(self) -> tuple[float, float]:
        """T and P at which Σ Ki zi = 1 with Wilson's K."""
        (name, value), (Tc, Pc, _) = self.given, self.mixture.critical_points

        def rise(T: float, P: float) -> float:
            log_K = self.sign * self.mixture.wilson_log_K(T, P)
            return self.sign * normalized(self.log_z + log_K)[1]

        if name == "T":  # From a higher pressure, substitution may fall into the trivial solution.
            return value, min(math.exp(rise(value, 1.0)), float(self.z.dot(Pc)))
        return bracket_and_solve(lambda T: rise(T, value), float(Tc.max()), WILSON_FACTOR), value

    def step(self, u: np.ndarray) -> Step:
        """It renews K and the densities, then moves T or P towards Σ Ki zi = 1."""
        packing, Z, other = map(math.exp, u[-3:].tolist())
        T, P = self.given.state(other)
        old = self.old or Composition(Isothermal(self.mixture, T), self.z)
        new, p = Composition(old.at, normalized(self.log_z + u[:-3])[0]), P / old.at.pressure_unit
        dense, thin = (old, new) if self.is_bubble else (new, old)
        liquid, liquid_slope = dense.near(P, packing * dense.unit, LIQUID_LIKE)
        vapor, vapor_slope = thin.near(P, p / Z, VAPOR_LIKE)
        phases = [liquid, vapor] if self.is_bubble else [vapor, liquid]
        log_K = phases[0].log_phi - phases[1].log_phi
        excess = normalized(self.log_z + log_K)[1]
        if self.old:  # A vapor's ln K falls with ln P by about the difference between the two Z,
            move = excess / max(Z - p / liquid.rho, LEAST_Z_DIFFERENCE)
        else:  # and rises with ln T as Wilson's does.
            Tc, _, slopes = self.mixture.critical_points
            move = -excess * T / new.x.dot(slopes * Tc)
        most = MAX_MOVE[self.given.name]
        move = min(max(self.sign * move, -most), most)
        compression = move if self.old else 0.0
        changes = [each - excess for each in (log_K - u[:-3]).tolist()]
        changes.append(math.log(liquid.packing / packing) + liquid_slope * compression)
        changes.append(math.log(p / vapor.rho / Z) + (1 - vapor_slope) * compression)
        return Step(old.at, P, phases, excess, np.array([*changes, move]))

    def converge(self, u: np.ndarray) -> tuple[np.ndarray, Step, float]:
        """The best estimate, with its step and its error."""
        log = iteration_log(f"{'bubble' if self.is_bubble else 'dew'} point by substitution")
        inverse, last_change, best = identity(len(u)), None, None
        for _ in range(MAX_STEPS):
            step = self.step(u)
            move = change = step.change
            error = math.hypot(*change.tolist())
            if log:
                log(T=step.at.T, P=step.P, residual=error)
            best = best if best and not error < best[2] else (u, step, error)
            if not error > LAST_CHANGE:
                break
            if last_change is not None:
                inverse, move = broyden(inverse, change, last_change)
            last_change = change if error < READY_FOR_BROYDEN else None
            u = u + move
        assert best
        return best

    def is_normal(self, u: np.ndarray, step: Step) -> bool:
        """As `is_normal` of a tie line, by one more step in place of second derivatives."""
        probed = u.copy()
        probed[-1] += PROBE
        grows = self.step(probed).excess > step.excess
        return grows == (self.is_bubble == (self.given.name == "P"))


def direct_saturation(
    mixture: Mixture, z: np.ndarray, given: Given, kind: Kind, start: TieLine | None = None
) -> TieLine | None:
    """None if the search ends at anything but a plain point of this kind. It may not be stable."""
    try:
        substitution = Substitution(mixture, z, given, kind)
        u, step, error = substitution.converge(substitution.first_estimate(start))
        old, new = step.phases
        X = unknowns(u[:-3] - normalized(np.log(z) + u[:-3])[1], old.rho, new.rho, step.at.T, 0.0)
        tie = TieLine(mixture, z, X, at=step.at)
        is_converged = error <= LAST_CHANGE
        is_retrograde = is_converged and not substitution.is_normal(u, step)
    except (NoSolution, ArithmeticError, ValueError) as failure:
        where = mixture.show(*given)
        raise NotConverged(
            f"the search for a {kind} point did not converge at {where}"
        ) from failure
    if is_converged:  # which spares the tie line its second derivatives
        tie.P, tie.phases, tie.packing = step.P, step.phases, (old.packing, new.packing)
        tie.error = error
    else:
        tie = solve_saturation(tie, given)
        is_retrograde = not is_normal(tie, given)
    has_plain_vapor = min(tie.packing) < CLEARLY_THINNER * max(tie.packing)
    is_plain = has_plain_vapor and tie.kind == kind and not is_retrograde
    return tie if is_plain and tie.is_physical else None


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
