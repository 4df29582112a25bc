"""Two phases in equilibrium, solved for their densities, so that no root has to be chosen.

For N components the vector X holds N + 4 unknowns:

    ln Ki                   yi/xi, where x is the first phase and y the second
    LOG_RHO_X, LOG_RHO_Y    the logarithms of their densities
    LOG_T                   ln T
    SHIFT                   x is z with exp(SHIFT) times as much of the first component

There are N + 2 equations: equal chemical potentials, Σ yi = 1, and equal pressures. Two
`specifications` complete them. The equations stay regular through azeotropes and for traces.
"""

import math
from functools import cached_property
from typing import Literal

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import Isothermal, MixtureRoot
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.flash.stability import (
    EQUILIBRIUM_TOLERANCE,
    TrialPhase,
    stability_test,
)

LOG_RHO_X, LOG_RHO_Y, LOG_T, SHIFT = range(-4, 0)
LOG_K = slice(LOG_RHO_X)

Kind = Literal["bubble", "dew"]

DISTINCT = 0.05  # phases with a greater `separation` are well away from a critical point
# How closely a density must match a root of its isotherm, which is blurred where that is flat.
SAME_ROOT, SAME_ROOT_NEAR_CRITICAL = 1e-6, 0.02
MAX_PACKING = 0.98  # a phase this close to its density limit is on its way to infinite pressure


class TieLine:
    """The equations' `residual` and `jacobian` at X, which need not solve them yet."""

    def __init__(self, mixture: Mixture, z: np.ndarray, X: np.ndarray) -> None:
        self.mixture, self.z, self.X = mixture, z, X
        size = len(z)
        x = z.copy()
        x[0] *= math.exp(X[SHIFT])
        x /= x.sum()
        y = x * np.exp(X[:size])
        total = y.sum()
        y /= total
        self.x, self.rho = (x, y), (math.exp(X[LOG_RHO_X]), math.exp(X[LOG_RHO_Y]))
        self.T = math.exp(X[LOG_T])
        self.at = at = Isothermal(mixture, self.T)
        self.packing = tuple(map(at.packing, self.x, self.rho))
        self.derivatives = tuple(
            at.derivatives(self.x[k], self.rho[k], with_T=True) for k in (0, 1)
        )

        # How the logarithm of each concentration, ci = ρ xi, changes with X, in each phase.
        log_c_by_X = np.zeros((2, size, size + 4))
        log_c_by_X[:, 0, SHIFT] = 1.0
        log_c_by_X[1, :, :size] = np.eye(size)
        mean = y @ log_c_by_X[1]
        log_c_by_X[0, :, SHIFT] -= x[0]
        log_c_by_X[1] -= mean
        log_c_by_X[0, :, LOG_RHO_X] = log_c_by_X[1, :, LOG_RHO_Y] = 1.0
        mean[SHIFT] -= x[0]

        mu_by_X, self.pressures = [], []  # gradients of μ, and P/RT with its gradient
        for phase, w, rho, by_X in zip(self.derivatives, self.x, self.rho, log_c_by_X, strict=True):
            mu_by_X.append(phase.by_amount * w @ by_X)
            mu_by_X[-1][:, LOG_T] = phase.mu_by_T
            gradient = rho * (phase.pressures * w @ by_X)
            gradient[LOG_T] = rho * phase.Z_by_T
            self.pressures.append((rho * phase.Z, gradient))
        (p0, by_X0), (p1, by_X1) = self.pressures
        scale = sum(self.rho)
        self.log_ratios = log_ratios(X)
        self.residual = np.append(
            self.log_ratios + self.derivatives[1].mu - self.derivatives[0].mu,
            [math.log(total), (p1 - p0) / scale],
        )
        self.jacobian = np.vstack([mu_by_X[1] - mu_by_X[0], mean, (by_X1 - by_X0) / scale])
        self.jacobian[:size, :size] += np.eye(size)
        self.jacobian[:size, LOG_RHO_X] -= 1.0
        self.jacobian[:size, LOG_RHO_Y] += 1.0

    share = 0.0

    def moved(self, X: np.ndarray) -> "TieLine":
        return TieLine(self.mixture, self.z, X)

    @property
    def thinner(self) -> int:
        """The index of the phase that counts as the vapor."""
        return int(self.packing[1] < self.packing[0])

    @property
    def kind(self) -> Kind:
        """Which point the first phase is at."""
        return "bubble" if self.thinner else "dew"

    @property
    def P(self) -> float:
        """From the thinner phase: a liquid's pressure may be all rounding."""
        return float(self.pressures[self.thinner][0]) * self.at.pressure_unit

    @cached_property
    def separation_weights(self) -> np.ndarray:
        """Times `log_ratios`, the `separation`, which changes sign at a critical point."""
        weighted = (self.x[0] + self.x[1]) / 2 * self.log_ratios
        return weighted / math.sqrt(weighted @ self.log_ratios or 1.0)

    @property
    def separation(self) -> float:
        """How unlike the phases are: 0 only at a critical point, or for the trivial solution."""
        return float(self.separation_weights @ self.log_ratios)

    @cached_property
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
        return self.P > 0 and None not in (self.branch(0), self.branch(1))

    @property
    def is_solved(self) -> bool:
        return bool(abs(self.residual).max() < EQUILIBRIUM_TOLERANCE)

    @property
    def is_liquid_liquid(self) -> bool:
        thin, dense = self.phases[self.thinner], self.phases[1 - self.thinner]
        is_liquid = self.separation > DISTINCT and self.branch(self.thinner) == 1
        return is_liquid and is_second_liquid(self.at, thin, dense)

    def third_phase(self) -> TrialPhase | None:
        """The phase that would form from these two, or None if they are stable."""
        error = float(abs(self.residual).max())  # of a tie line that was interpolated
        return stability_test(self.at, self.P, self.phases, EQUILIBRIUM_TOLERANCE + error)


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
    return np.append(log_K, [math.log(first), math.log(second), math.log(T), shift])
