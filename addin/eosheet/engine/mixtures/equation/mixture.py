"""Components under a mixing rule, and what can be said of them before any state is solved."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.composition_kernels import CompositionKernels
from eosheet.engine.mixtures.equation.kernels import Kernels, kernels_of
from eosheet.engine.mixtures.equation.rule import rule_of
from eosheet.engine.model import MixtureEquation
from eosheet.engine.pure.equation import Equation
from eosheet.engine.scale import Scale

MAX_LOG_K = 300.0  # a K of exp(±300) can still be squared without overflow
TYPICAL_SLOPE = 5.0  # of ln Psat against ln T, for a component that has no critical point


class Mixture:
    """`constants` has each component's parameters by name, with epsk and sigma if reduced.

    `names` has what the user called each one, if anything. A mixture may be a part of a `whole`
    one, in which its components have these `places`.
    """

    def __init__(
        self,
        pure: Sequence[Equation],
        constants: Sequence[dict[str, float]],
        kij: np.ndarray,
        scale: Scale,
        names: Sequence[str] = (),
    ) -> None:
        self.pure, self.constants, self.kij, self.size = pure, constants, kij, len(pure)
        self.model, self.scale, self.show = pure[0].model, scale, scale.show
        self.names = names or [""] * self.size
        self.whole, self.places = self, list(range(self.size))
        rule = rule_of(self.model)
        columns = np.array([list(each.values()) for each in constants]).T
        self.pair_terms: Callable[[int], Callable[[float], Sequence[Any]]]
        self.kernels: Kernels | CompositionKernels
        if isinstance(rule, MixtureEquation):
            self.kernels = own = CompositionKernels(self.model, rule, columns, kij)
            self.fluid, self.pair_terms = own.fluid, own.pair_terms
            return
        self.kernels = shared = kernels_of(rule, tuple(constants[0]))
        arguments = (*columns[:, :, None], *columns[:, None, :], kij)
        quietly = np.errstate(all="ignore")  # a rule with no value is reported where it is used
        self.fluid = rule.fluid
        self.pair_terms = cache(lambda order: quietly(shared.pair_terms(order))(*arguments))

    def among(self, is_present: np.ndarray) -> "Mixture":
        return self if is_present.all() else subset(self, tuple(np.flatnonzero(is_present)))

    def restored(self, x: np.ndarray) -> np.ndarray:
        """With a 0 for each other component of the whole mixture."""
        if self.whole is self:
            return x
        whole = np.zeros(self.whole.size)
        whole[self.places] = x
        return whole

    @cached_property
    def critical_points(self) -> np.ndarray:
        """Rows of Tc, Pc, and the slope of ln Psat against ln T there."""
        known: dict[int, tuple[float, float, float]] = {}
        for index, equation in enumerate(self.pure):
            if critical := equation.critical_or_none:
                state = equation.at(*critical)
                (z_T,) = equation.terms((("z", 1, 0),), critical.T, critical.rho)
                known[index] = critical.T, critical.P, 1 + z_T / state.Z
        never_condenses = (0.0, max((P for _, P, _ in known.values()), default=1.0), TYPICAL_SLOPE)
        return np.array([known.get(index, never_condenses) for index in range(self.size)]).T

    def wilson_log_K(self, T: float, P: float) -> np.ndarray:
        """Raoult's law, with ln Psat straight against 1/T, as in Wilson's estimate.

        The slope is the model's own at the critical point, so no acentric factor is needed.
        G. M. Wilson, paper 15C, 65th National Meeting of the AIChE, Cleveland.
        """
        Tc, Pc, slope = self.critical_points
        return np.maximum(np.log(Pc / P) + slope * (1 - Tc / T), -MAX_LOG_K)


@kept(256)
def subset(mixture: Mixture, indices: tuple[int, ...]) -> Mixture:
    part = Mixture(
        [mixture.pure[index] for index in indices],
        [mixture.constants[index] for index in indices],
        mixture.kij[np.ix_(indices, indices)],
        mixture.scale,
        [mixture.names[index] for index in indices],
    )
    part.whole, part.places = mixture.whole, [mixture.places[index] for index in indices]
    return part
