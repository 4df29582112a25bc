"""One phase of a given composition, whether or not it would split."""

from functools import cached_property

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import LIQUID_LIKE, VAPOR_LIKE, Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.pure import equation as pure
from eosheet.engine.pure.validity import warn_outside


def as_fluid(at: Isothermal, x: np.ndarray) -> pure.Equation:
    """The pure fluid that has this composition's isotherm."""
    return pure.bind(at.mixture.fluid, tuple(at.sums(x)), at.mixture.scale)


def warn_if_outside(at: Isothermal, P: float, x: np.ndarray, rho: float) -> None:
    at.mixture.warn_of_pairs(at.T, x)
    if at.mixture.fluid.valid:
        warn_outside(as_fluid(at, x), {}, at.T, P, rho * at.mixture.scale.rho)


class MixtureState:
    """`phase` picks the root as it would for that pure fluid."""

    def __init__(
        self, mixture: Mixture, T: float, P: float, x: np.ndarray, phase: pure.PhaseChoice
    ) -> None:
        self.at, self.T, self.P, self.x = Isothermal(mixture, T), T, P, x
        equation = as_fluid(self.at, x)
        has_loop = len(equation.branches(T)) > 1
        vapor, liquid = equation.outer_roots(T, P)
        if self.at.scan(sums := self.at.sums(x)):
            vapor, liquid, _ = self.at.roots(P, sums)
        if has_loop and phase != "stable":
            rho = liquid if phase == "liquid" else vapor
            if not rho:
                raise equation.no_root(T, P, phase)
        elif self.at.scan(sums):
            rho = self.at.phase(P, x).rho
        else:
            rho = equation.density(T, P)
        self.near = VAPOR_LIKE if rho == vapor else LIQUID_LIKE
        self.frozen = equation.at(T, P, rho)
        self.Z, self.V, self.rho = self.frozen.Z, self.frozen.V, rho / mixture.scale.rho
        warn_if_outside(self.at, P, x, self.rho)

    @cached_property
    def from_sums(self) -> float:
        """What the sums' change with T adds to the entropy of the fluid that holds them fixed."""
        at, x = self.at, self.x
        by_sums = at.mixture.kernels.gradient(at.own_T, 1.0, *at.sums(x))(self.rho)[1:]
        return -at.mixture.scale.R * float(at.slopes @ x @ x / 2 @ by_sums)

    @property
    def Hdep(self) -> float:
        return self.frozen.Hdep + self.T * self.from_sums

    @property
    def Sdep(self) -> float:
        return self.frozen.Sdep + self.from_sums

    @property
    def phi(self) -> np.ndarray:
        return np.exp(self.at.phase(self.P, self.x, self.near).log_phi)
