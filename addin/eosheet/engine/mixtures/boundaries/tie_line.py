"""Two phases in equilibrium, solved for their densities, so that no root has to be chosen.

For N components the vector X holds N + 4 unknowns:

    ln Ki                   yi/xi, where x is the first phase and y the second
    LOG_RHO_X, LOG_RHO_Y    the logarithms of their densities
    LOG_T                   ln T
    SHIFT                   x has exp(SHIFT) times as much of the first component as z would give it

There are N + 2 equations: equal chemical potentials, Σ yi = 1, and equal pressures. Two
`specifications` complete them. The equations stay regular through azeotropes and for traces.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from eosheet.engine.memory import lazy
from eosheet.engine.mixtures.equation.isothermal import (
    GAS_PACKING,
    GAS_Z,
    LIQUID_LIKE,
    VAPOR_LIKE,
    Isothermal,
    MixtureRoot,
    PhaseDerivatives,
)
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.stability import (
    EQUILIBRIUM_TOLERANCE,
    TrialPhase,
    stability_test,
)
from eosheet.engine.pure.shortcuts.policy import shortcut

LOG_RHO_X, LOG_RHO_Y, LOG_T, SHIFT = range(-4, 0)
LOG_K = slice(LOG_RHO_X)

Kind = Literal["bubble", "dew"]

DISTINCT = 0.05  # phases with a greater `separation` are well away from a critical point
# How closely a density must match a root of its isotherm, which is blurred where that is flat.
SAME_ROOT, SAME_ROOT_NEAR_CRITICAL = 1e-6, 0.02
MAX_PACKING = 0.98  # a phase this close to its density limit is on its way to infinite pressure


class Equations(NamedTuple):
    residual: np.ndarray
    jacobian: np.ndarray
    pressures: list[tuple[float, np.ndarray]]  # P/RT of each phase, with its gradient


class TieLine:
    """The equations at X, which need not solve them yet. The second phase has this `share` of z."""

    def __init__(
        self,
        mixture: Mixture,
        z: np.ndarray,
        X: np.ndarray,
        share: float = 0.0,
        at: Isothermal | None = None,
    ) -> None:
        self.mixture, self.z, self.X, self.share = mixture, z, X, share
        self.K = np.exp(X[LOG_K])
        x = z / (1 - share + share * self.K) if share else z.copy()
        x[0] *= math.exp(X[SHIFT])
        x /= sum(x.tolist())
        y = x * self.K
        self.total = x.dot(self.K)
        self.x, self.rho = (x, y / self.total), (math.exp(X[LOG_RHO_X]), math.exp(X[LOG_RHO_Y]))
        self.at = at or Isothermal(mixture, math.exp(X[LOG_T]))
        self.T, self.log_ratios = self.at.T, log_ratios(X)

    def moved(self, X: np.ndarray) -> "TieLine":
        return TieLine(self.mixture, self.z, X, self.share)

    @lazy
    def packing(self) -> tuple[float, ...]:
        return tuple(map(self.at.packing, self.x, self.rho))

    @lazy
    def derivatives(self) -> list[PhaseDerivatives]:
        return [self.at.derivatives(self.x[k], self.rho[k], with_T=True) for k in (0, 1)]

    def concentrations_by_X(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The gradients of ln ci, where ci = ρ xi, in each phase; and that of ln Σ Ki xi."""
        (x, y), size, share = self.x, len(self.z), self.share
        first = np.zeros((size, size + 4))
        first[0, SHIFT] = 1.0
        if share:
            first[:, LOG_K] = np.diag(-share * self.K / (1 - share + share * self.K))
        first -= x @ first
        second = first + np.eye(size, size + 4)
        second -= (of_total := y @ second)
        first[:, LOG_RHO_X] = second[:, LOG_RHO_Y] = 1.0
        return first, second, of_total

    @lazy
    def equations(self) -> Equations:
        *log_c_by_X, total_by_X = self.concentrations_by_X()
        mu_by_X, pressures, size = [], [], len(self.z)
        for phase, w, rho, by_X in zip(self.derivatives, self.x, self.rho, log_c_by_X, strict=True):
            mu_by_X.append(phase.by_amount * w @ by_X)
            mu_by_X[-1][:, LOG_T] = phase.mu_by_T
            gradient = rho * (phase.pressures * w @ by_X)
            gradient[LOG_T] = rho * phase.Z_by_T
            pressures.append((rho * phase.Z, gradient))
        ((p0, by_X0), (p1, by_X1)), scale = pressures, sum(self.rho)
        mu_residual = self.log_ratios + self.derivatives[1].mu - self.derivatives[0].mu
        residual = np.array([*mu_residual.tolist(), math.log(self.total), (p1 - p0) / scale])
        jacobian = np.eye(size + 2, size + 4)
        jacobian[:size] += mu_by_X[1] - mu_by_X[0]
        jacobian[size], jacobian[size + 1] = total_by_X, (by_X1 - by_X0) / scale
        jacobian[:size, LOG_RHO_X] -= 1.0
        jacobian[:size, LOG_RHO_Y] += 1.0
        return Equations(residual, jacobian, pressures)

    @lazy
    def error(self) -> float:
        return float(abs(self.equations.residual).max())

    @property
    def thinner(self) -> int:
        """The index of the phase that counts as the vapor."""
        return int(self.packing[1] < self.packing[0])

    @property
    def kind(self) -> Kind:
        """Which point the first phase is at."""
        return "bubble" if self.thinner else "dew"

    @lazy
    def P(self) -> float:
        """From the thinner phase: a liquid's pressure may be all rounding."""
        return float(self.equations.pressures[self.thinner][0]) * self.at.pressure_unit

    @lazy
    def separation_weights(self) -> np.ndarray:
        """Times `log_ratios`, the `separation`, which changes sign at a critical point."""
        weighted = (self.x[0] + self.x[1]) / 2 * self.log_ratios
        return weighted / math.sqrt(weighted @ self.log_ratios or 1.0)

    @property
    def separation(self) -> float:
        """How unlike the phases are: 0 only at a critical point, or for the trivial solution."""
        return float(self.separation_weights @ self.log_ratios)

    @lazy
    def phases(self) -> list[MixtureRoot]:
        p = self.P / self.at.pressure_unit
        return [
            MixtureRoot(x, rho, packing, phase.mu - math.log(p / rho))
            for x, rho, packing, phase in zip(
                self.x, self.rho, self.packing, self.derivatives, strict=True
            )
        ]

    def branch(self, side: int) -> int | None:
        """0 if a phase is its isotherm's vapor or only root, 1 if its liquid, None if neither."""
        roots = self.at.roots(self.P, self.at.sums(self.x[side]))[:2]
        tolerance = SAME_ROOT if self.separation > DISTINCT else SAME_ROOT_NEAR_CRITICAL
        for index, root in enumerate(roots):
            if root and abs(root / self.rho[side] - 1) < tolerance:
                return index
        return None

    @property
    def is_physical(self) -> bool:
        """The equations also have solutions under tension, and inside an isotherm's loop."""
        return self.P > 0 and self.is_root(0) and self.is_root(1)

    def is_root(self, side: int) -> bool:
        return shortcut(self.is_marched_to, side) or self.branch(side) is not None

    def is_marched_to(self, side: int) -> bool:
        """Whether a phase is the first root from its own end of the isotherm."""
        at, like = self.at, VAPOR_LIKE if side == self.thinner else LIQUID_LIKE
        roots = None if at.cubic else at.marched_roots(self.P, at.sums(self.x[side]), like)
        return bool(roots and roots[0] and abs(roots[0] / self.rho[side] - 1) < SAME_ROOT)

    @property
    def is_solved(self) -> bool:
        return self.error < EQUILIBRIUM_TOLERANCE

    @property
    def is_liquid_liquid(self) -> bool:
        thin, dense = self.phases[self.thinner], self.phases[1 - self.thinner]
        if thin.packing < GAS_PACKING and self.P > GAS_Z * thin.rho * self.at.pressure_unit:
            return False
        is_liquid = self.separation > DISTINCT and self.branch(self.thinner) == 1
        return is_liquid and is_second_liquid(self.at, thin, dense)

    def third_phase(self) -> TrialPhase | None:
        """The phase that would form from these two, or None if they are stable."""
        tolerance = EQUILIBRIUM_TOLERANCE + self.error  # it may have been interpolated
        return stability_test(self.at, self.P, self.phases, tolerance)


def is_liquid_root(at: Isothermal, P: float, phase: MixtureRoot) -> bool:
    """Whether the isotherm of this composition has a loop, and the phase is on its dense side."""
    liquid = at.roots(P, at.sums(phase.x))[1]
    return liquid is not None and abs(liquid / phase.rho - 1) < SAME_ROOT_NEAR_CRITICAL


def is_second_liquid(at: Isothermal, thin: MixtureRoot, dense: MixtureRoot) -> bool:
    """Whether the thinner phase, which has a liquid's root, is a liquid and no compressed gas.

    A gas is mostly of a supercritical component, and has the smaller molecules, as methane over
    oil has. Oil over water is a liquid however much methane it holds.
    """
    has_larger_molecules = thin.packing / thin.rho > dense.packing / dense.rho
    return has_larger_molecules or at.T < at.mixture.critical_points[0][thin.x.argmax()]


def log_ratios(X: np.ndarray) -> np.ndarray:
    """ln of each component's concentration in the second phase over that in the first."""
    return X[LOG_K] + (X[LOG_RHO_Y] - X[LOG_RHO_X])


def unknowns(log_K: np.ndarray, first: float, second: float, T: float, shift: float) -> np.ndarray:
    return np.array([*log_K.tolist(), math.log(first), math.log(second), math.log(T), shift])
