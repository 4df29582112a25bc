"""A shortcut to the usual bubble pressure, which fits and tables ask for many times over.

It is successive substitution with Broyden's acceleration, and needs no second derivatives. The
densities are among the unknowns, so a step evaluates each phase once and searches for no root:

    ln K of each component        ln ρ of the liquid        ln Z of the vapor        ln P

It never shows that there is no point. Where it is in any doubt, `saturation.py` takes over. A dew
point always goes there, since a vapor may have several that no local test can tell apart.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.mixtures.boundaries.direct_saturation import CLEARLY_THINNER, wilson_point
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import SAME_ROOT
from eosheet.engine.mixtures.equation.isothermal import Isothermal, MixtureRoot
from eosheet.engine.mixtures.equation.marching import InDoubt
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.stability import stability_test
from eosheet.engine.mixtures.flash.substitution import broyden, identity
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.surface.isotherm import PRESSURE

MAX_STEPS = 20
READY_FOR_BROYDEN = 0.3  # until the changes are this small, they are too far from linear
TOLERANCE = 1e-10  # in the change that a substitution would make
MAX_P_CHANGE = 1.0  # in ln P, in one step
LEAST_Z_DIFFERENCE = 0.5  # a smaller one would make that step too bold
NUDGE = 1e-6  # in the liquid's ln ρ, to see whether the bubble grows or vanishes


class BubblePoint(NamedTuple):
    at: Isothermal
    P: float
    phases: list[MixtureRoot]  # the liquid, then the vapor


class Composition:
    """One composition at one temperature, for any density. Pressures are p = P/RT."""

    def __init__(self, at: Isothermal, x: np.ndarray) -> None:
        self.x, self.basis = x, at.matrices.dot(x)
        sums = [each / 2 for each in self.basis.dot(x).tolist()[1:]]
        self.limit = at.limit(sums)
        self.pressure = derivatives_of(at.mixture.fluid).kernel(PRESSURE)(at.own_T, *sums)
        self.searches = partial(at.searches, sums, self.limit)
        self.gradient = at.mixture.kernels.gradient(at.own_T, 1.0, *sums)

    def near(self, p: float, rho: float) -> tuple[np.ndarray, float, float]:
        """From a density close to the root: ln φ, Newton's step in ln ρ, and ∂ln ρ/∂ln p."""
        found, slope = self.pressure(rho)
        if not slope > 0:
            raise InDoubt
        _, by_n, *by_sums = self.gradient(rho)
        weights = np.array([by_n + math.log(rho / p) + (p - found) / rho, *by_sums])
        return weights.dot(self.basis), (p - found) / (rho * slope), p / (rho * slope)

    def phase(self, rho: float, log_phi: np.ndarray) -> MixtureRoot:
        return MixtureRoot(self.x, rho, rho / self.limit, log_phi)


def quick_bubble(mixture: Mixture, x: np.ndarray, T: float) -> BubblePoint | None:
    """A stable point that is not retrograde. In doubt it gives None or raises, for `attempt`."""
    log = iteration_log("bubble point by Broyden's method")
    at, P = Isothermal(mixture, T), wilson_point(mixture, x, Given("T", T), 1)[1]
    liquid = Composition(at, x)
    start = liquid.searches()[1](P / at.pressure_unit) or math.nan
    u = np.array([*mixture.wilson_log_K(T, P).tolist(), math.log(start), 0, math.log(P)])
    inverse, last_change = identity(len(u)), None
    for _ in range(MAX_STEPS):
        *K, rho_liquid, Z, P = np.exp(u).tolist()
        p, y = P / at.pressure_unit, x * K
        vapor = Composition(at, y / sum(y.tolist()))
        log_phi_liquid, liquid_step, liquid_slope = liquid.near(p, rho_liquid)
        log_phi_vapor, vapor_step, vapor_slope = vapor.near(p, p / Z)
        log_K = log_phi_liquid - log_phi_vapor
        excess = math.log(x.dot(np.exp(log_K)))
        # Each ln K falls with ln P by about the difference between the phases' Z.
        move = excess / max(Z - p / rho_liquid, LEAST_Z_DIFFERENCE)
        move = min(max(move, -MAX_P_CHANGE), MAX_P_CHANGE)
        changes = [each - excess for each in (log_K - u[:-3]).tolist()]
        changes += [liquid_step + liquid_slope * move, (1 - vapor_slope) * move - vapor_step, move]
        error = math.hypot(*changes)
        if log:
            log(P=P, residual=error)
        if error < TOLERANCE:
            phases = [liquid.phase(rho_liquid, log_phi_liquid), vapor.phase(p / Z, log_phi_vapor)]
            point = BubblePoint(at, P, phases)
            return point if is_sure(point, liquid, vapor) else None
        step = change = np.array(changes)
        if last_change is not None:
            inverse, step = broyden(inverse, change, last_change)
        if last_change is not None or error < READY_FOR_BROYDEN:
            last_change = change
        u = u + step
    return None


def is_sure(point: BubblePoint, liquid: Composition, vapor: Composition) -> bool:
    at, P, (dense, thin) = point
    p = P / at.pressure_unit
    if not 0 < thin.packing < CLEARLY_THINNER * dense.packing:
        return False
    (vapor_root, _), (_, liquid_root) = vapor.searches(), liquid.searches(dense.packing)
    for root, phase in [(liquid_root(p), dense), (vapor_root(p), thin)]:
        if not (root and abs(root / phase.rho - 1) < SAME_ROOT):
            return False
    # A bubble forms on expansion if its molecules take less room in the liquid. There each
    # partial volume is ∂ln f/∂p, of which `near` has taken away the molar volume.
    denser = dense.rho * (1 + NUDGE)
    rise = liquid.pressure(denser)[0] - liquid.pressure(dense.rho)[0]
    change = liquid.near(p, denser)[0] - dense.log_phi
    volume = thin.x.dot(change) / rise + 1 / dense.rho
    at.like_liquid = dense.packing
    return volume < 1 / thin.rho and stability_test(at, P, point.phases) is None
