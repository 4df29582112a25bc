"""A mixture at one temperature: the roots and fugacities of any composition."""

import cmath
import math
from collections.abc import Sequence
from operator import mul
from typing import Any, NamedTuple

import numpy as np

from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.memory import lazy
from eosheet.engine.mixtures.equation.composition_kernels import CompositionKernels
from eosheet.engine.mixtures.equation.marching import RootSearch, liquid_root, vapor_root
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.equation.wild_loops import Scan
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.pure.equation.cubic import MAX_B
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.pure.surface.isotherm import PRESSURE, Isotherm
from eosheet.engine.pure.surface.residuals import Residuals
from eosheet.errors import NoSolution, suppress_no_solution

# Which of two roots to take: the one nearer to a given packing, or the stable one.
VAPOR_LIKE, LIQUID_LIKE, STABLE = 0.0, math.inf, -1.0
DILUTE_PACKING = 1e-3
DENSE = 0.2  # above this packing, the liquid's root is sought first
HARDLY_MOVED = 0.02  # a root this close to the given packing makes the other one needless
GAS_Z, GAS_PACKING, LIQUID_Z, LIQUID_PACKING = 0.7, 0.1, 0.1, 0.6  # no critical point is beyond

TIE = 1e-7  # in ln f. Closer roots are told apart as those of a pure fluid are
TINY = 1e-300  # added to a mole fraction that may have underflowed, so that it has a logarithm

Floats = Sequence[float]  # a few of these are quicker one by one than as an array
Roots = tuple[float | None, float | None, float]  # the vapor's, the liquid's, the unit of packing


class MixtureRoot(NamedTuple):
    """As much of a phase as the solvers need.

    `packing` is the density over its limit, and says which of two phases is the thinner. The molar
    density cannot: compressed methane has more moles in a litre than oil has.
    """

    x: np.ndarray
    rho: float
    packing: float
    log_phi: np.ndarray


Shares = list[tuple[float, MixtureRoot]]  # each phase, with its share of the moles


class PhaseDerivatives(NamedTuple):
    """μi, the residual chemical potentials over RT, and Z, with their derivatives."""

    mu: np.ndarray
    Z: float
    by_amount: np.ndarray  # n ∂μi/∂nj, at constant T and V
    pressures: np.ndarray  # V/RT ∂P/∂ni, likewise
    mu_by_T: Any  # T ∂μi/∂T, at constant V
    Z_by_T: Any

    def log_phi_by_amount(self, x: np.ndarray) -> np.ndarray:
        """n ∂ln φi/∂nj at constant T and P."""
        pressures = self.pressures
        return self.by_amount + 1 - pressures[:, None] * (pressures / (pressures @ x))


def is_far_from_critical(Z: float, packing: float) -> bool:
    """Whether a phase is plainly a gas or plainly a liquid, and so has no other root close by."""
    return (Z > GAS_Z and packing < GAS_PACKING) or Z < LIQUID_Z or packing > LIQUID_PACKING


def is_the_wanted_root(Z: float, packing: float, near: float) -> bool:
    """Whether the root that was sought first makes it needless to look for the other."""
    if near in (VAPOR_LIKE, LIQUID_LIKE):
        return True
    return abs(packing - near) < HARDLY_MOVED and is_far_from_critical(Z, packing)


def sums_of(basis: np.ndarray, x: np.ndarray) -> list[float]:
    return [each / 2 for each in basis.dot(x).tolist()[1:]]


class Isothermal:
    """A mixture at one temperature.

    `matrices` are ones, then each 2M. Times x, they are the `basis`: the derivatives of n and of
    the sums by n_i. `mixture.doubled(order)` gives T^order times that derivative of them by T.
    """

    # A caller may set a liquid's packing here. Other liquids are then sought from the nearest one
    # known, which is quicker, but overlooks any extra branch that the equation has above them.
    like_liquid = 1.0

    def __init__(self, mixture: Mixture, T: float) -> None:
        self.mixture, self.T, self.own_T = mixture, T, T / mixture.scale.T
        self.pressure_unit = mixture.scale.R * T * mixture.scale.rho
        self.cubic, self.matrices = mixture.cubic, mixture.doubled(0)(self.own_T)

    def where(self, P: float) -> str:
        """The state, for a message."""
        return f"{self.mixture.show('T', self.T)} and {self.mixture.show('P', P)}"

    @lazy
    def slopes(self) -> np.ndarray:
        return self.mixture.doubled(1)(self.own_T)

    def residuals(self, x: np.ndarray, order: int) -> Residuals:
        """One composition as a pure fluid, whose derivatives by T are exact up to that order."""
        sums, warming = self.sums(x), self.mixture.kernels.warming_fluid
        if not (order and warming):
            return Residuals(derivatives_of(self.mixture.fluid), tuple(sums))
        for each in range(1, order + 1):
            sums += self.sums(x, each)
        unused = [0.0] * (len(warming.parameters) - 1 - len(sums))
        return Residuals(derivatives_of(warming), (self.own_T, *sums, *unused))

    def sums(self, x: np.ndarray, order: int = 0) -> list[float]:
        """The parameters of the rule's fluid, or T^order times that derivative of them by T."""
        matrices = self.mixture.doubled(order)(self.own_T) if order else self.matrices
        return sums_of(matrices.dot(x), x)

    def limit(self, sums: Sequence[float]) -> float:
        assert self.mixture.fluid.max_density
        return self.mixture.fluid.max_density(self.own_T, *sums)

    def packing(self, x: np.ndarray, rho: float) -> float:
        limit = self.limit(self.sums(x))
        return rho / limit if limit < math.inf else rho

    def cubic_roots(self, p: float, sums: Sequence[float]) -> Roots:
        assert self.cubic
        a, b = self.cubic.coefficients(self.T, *sums)
        theta = a / (b * self.pressure_unit)
        if not 0 < p * b < MAX_B or math.isnan(theta):
            return None, None, 1.0
        return *self.cubic.form.vapor_and_liquid(theta, p * b, b), 1 / b

    def roots(self, P: float, sums: Sequence[float]) -> Roots:
        """As for a pure fluid: without a loop in the isotherm, the one root counts as a vapor."""
        p = P / self.pressure_unit
        if self.cubic:
            return self.cubic_roots(p, sums)
        with suppress_no_solution(ArithmeticError, ValueError):  # outside the equation's domain
            limit = self.limit(sums)
            residuals = Residuals(derivatives_of(self.mixture.fluid), tuple(sums))

            def below(limit: float) -> tuple[float | None, float | None]:
                return Isotherm(residuals, self.own_T, limit).outer_roots(p)

            if scan := self.scan(sums):
                return *(shortcut(scan.outer_roots, p) or scan.sound_roots(below, limit)), limit
            return *below(limit), limit if limit < math.inf else 1.0
        return None, None, 1.0

    def scan(self, sums: Sequence[float]) -> Scan | None:
        """Only of a mixture that may have wild loops."""
        kernels = self.mixture.kernels
        return kernels.scan(self.own_T, *sums) if isinstance(kernels, CompositionKernels) else None

    def searches(
        self, sums: Sequence[float], limit: float, like_liquid: float = 1.0
    ) -> tuple[RootSearch, RootSearch]:
        """Shortcuts from p to the vapor's root, and to the liquid's. They may raise `InDoubt`."""
        if scan := self.scan(sums):
            return scan.vapor_root, scan.liquid_root
        pressure = derivatives_of(self.mixture.fluid).kernel(PRESSURE)(self.own_T, *sums)
        return (
            lambda p: vapor_root(pressure, p, limit),
            lambda p: liquid_root(pressure, p, limit, like_liquid),
        )

    def marched_roots(self, P: float, sums: Sequence[float], near: float) -> Roots | None:
        """A shortcut for `roots`. It may leave out a root that is not wanted, or repeat one."""
        p, limit = P / self.pressure_unit, self.limit(sums)
        if not limit < math.inf:
            return None
        start = near if max(near, self.like_liquid) < 1 else self.like_liquid
        likely, other = self.searches(sums, limit, start)
        if near > DENSE:
            likely, other = other, likely
        rho = likely(p)
        if rho and is_the_wanted_root(p / rho, rho / limit, near):
            return rho, None, limit
        found = [each for each in (rho, other(p)) if each]
        return (min(found), max(found), limit) if found else None

    def root(self, P: float, x: np.ndarray, near: float) -> MixtureRoot:
        """All but its x is NaN if there is no root."""
        p, basis = P / self.pressure_unit, self.matrices.dot(x)
        sums = sums_of(basis, x)
        if self.cubic:
            vapor, liquid, unit = self.cubic_roots(p, sums)
        else:
            vapor, liquid, unit = shortcut(self.marched_roots, P, sums, near) or self.roots(P, sums)
        if not (rho := vapor or liquid):
            return MixtureRoot(x, math.nan, math.nan, x * math.nan)
        if vapor and liquid and near == STABLE:
            rho = liquid if self.log_fugacity_ratio(p, sums, vapor, liquid) > 0 else vapor
        elif vapor and liquid and 2 * near * unit > vapor + liquid:
            rho = liquid
        return MixtureRoot(x, rho, rho / unit, self.log_phi(p, basis, sums, rho))

    def log_fugacity_ratio(self, p: float, sums: Floats, vapor: float, liquid: float) -> float:
        """Of the vapor's root over the liquid's."""
        F = self.mixture.kernels.gradient(self.own_T, *sums)
        return F(vapor)[0] - F(liquid)[0] + p / vapor - p / liquid + math.log(vapor / liquid)

    def log_phi(self, p: float, basis: np.ndarray, sums: Floats, rho: float) -> np.ndarray:
        F, _, *by_sums = self.mixture.kernels.gradient(self.own_T, *sums)(rho)
        # ∂F/∂n holds Z − 1, which is all rounding in a stiff liquid. So Z is taken from P.
        by_n = F - 2 * sum(map(mul, sums, by_sums)) + p / rho - 1 - math.log(p / rho)
        return np.array((by_n, *by_sums)).dot(basis)

    def phase(self, P: float, x: np.ndarray, near: float = STABLE) -> MixtureRoot:
        if not (phase := self.root(P, x, near)).rho > 0:
            raise self.no_root(P, x)
        return phase

    def no_root(self, P: float, x: np.ndarray) -> NoSolution:
        self.check_has_value(x)
        where = self.where(P)
        return NoSolution(f"{self.mixture.model.name} has no state of this mixture at {where}")

    def check_has_value(self, x: np.ndarray) -> None:
        """An equation with no value even for a dilute gas is at fault itself, whatever P is."""
        mixture, sums = self.mixture, self.sums(x)

        def dilute_terms() -> Sequence[float]:
            rho = DILUTE_PACKING * min(self.limit(sums), 1.0)
            return [*sums, *mixture.kernels.gradient(self.own_T, *sums)(rho)]

        if not all(map(cmath.isfinite, attempt(dilute_terms) or [math.nan])):
            raise NoSolution(
                f"the equation of {mixture.model.name} has no finite value for this mixture "
                f"at {mixture.show('T', self.T)}"
            )

    def derivatives(self, x: np.ndarray, rho: float, with_T: bool = False) -> PhaseDerivatives:
        """By the chain rule, from the derivatives of F in `kernels.py`. μi is ∂F/∂ni."""
        basis = self.matrices.dot(x)
        count = len(basis) + 1  # T, n and the sums
        sums = sums_of(basis, x)
        terms = np.array(self.mixture.kernels.hessian(self.own_T, 1.0, *sums)(rho))
        first, second = terms[1 : count + 1], terms[count + 1 :].reshape(count, count)
        mu = first[1:].dot(basis)
        by_amount = basis.T.dot(second[1:, 1:]).dot(basis) + self.matrices[1:].T.dot(first[2:])
        mu_by_T = Z_by_T = None
        if with_T:
            basis_by_T = self.slopes.dot(x)
            by_T = np.array([self.own_T, 0.0, *sums_of(basis_by_T, x)])
            mu_by_T = second[1:].dot(by_T).dot(basis) + first[1:].dot(basis_by_T)
            Z_by_T = x.dot(mu_by_T) - first.dot(by_T)
        return PhaseDerivatives(
            mu, 1 + x.dot(mu) - terms[0], by_amount, 1 + by_amount.dot(x), mu_by_T, Z_by_T
        )
