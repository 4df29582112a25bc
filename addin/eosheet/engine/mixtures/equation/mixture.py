"""Components under a mixing rule, and what can be said of them before any state is solved."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property

import numpy as np

from eosheet.engine.cubic_form import Cubic
from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.composition_kernels import CompositionKernels, TracedKernels
from eosheet.engine.mixtures.equation.kernels import Kernels, kernels_of
from eosheet.engine.mixtures.equation.multi_fluid import MultiFluidKernels
from eosheet.engine.mixtures.equation.rule import rule_of
from eosheet.engine.model import Mixing, Model, MultiFluid
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pairs import PairValues, Published
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.equation.one_fluid import OneFluid
from eosheet.engine.scale import LABORATORY, Scale
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.errors import warn

FEW_COMPONENTS = 5  # their pairs are quicker one by one than as arrays
MAX_LOG_K = 300.0  # a K of exp(±300) can still be squared without overflow
TYPICAL_SLOPE = 5.0  # of ln Psat against ln T, for a component that has no critical point


class Mixture:
    """`constants` has each component's parameters by name, with epsk and sigma if reduced.

    `names` has what the user called each one, if anything. A mixture may be a part of a `whole`
    one, in which its components have these `places`.
    """

    def __init__(
        self,
        model: Model,
        pure: Sequence[Equation],
        constants: Sequence[dict[str, float]],
        pairs: PairValues,
        scale: Scale,
        names: Sequence[str],
    ) -> None:
        self.model, self.pure, self.constants, self.pairs = model, pure, constants, pairs
        self.size, self.scale, self.show, self.names = len(pure), scale, scale.show, names
        self.whole, self.places = self, list(range(self.size))
        rule = rule_of(model)
        columns = np.array([list(each.values()) for each in constants]).T
        self.doubled: Callable[[int], Callable[[float], np.ndarray]]  # as in `Isothermal`
        self.kernels: Kernels | CompositionKernels
        if isinstance(rule, Mixing):
            self.kernels = kernels_of(rule, tuple(constants[0]), len(model.pairs))
            self.columns, self.fluid, self.doubled = columns, rule.fluid, cache(self.by_rule)
            self.pair_terms = cache(self.bound_pair_terms)
            return
        fluids = tuple(each.stated for each in pure if isinstance(each, OneFluid))
        if isinstance(rule, MultiFluid):
            self.kernels = MultiFluidKernels(model, pairs, fluids)
        else:
            self.kernels = TracedKernels(model, columns, pairs, fluids)
        self.fluid, self.doubled = self.kernels.fluid, self.kernels.doubled

    @cached_property
    def cubic(self) -> Cubic | None:
        return self.fluid.cubic if self.scale == LABORATORY else None

    def by_rule(self, order: int) -> Callable[[float], np.ndarray]:
        assert isinstance(self.kernels, Kernels)
        shape, on_floats = (1 + len(self.fluid.parameters), self.size, self.size), None
        if self.size <= FEW_COMPONENTS:
            of_pairs = np.transpose(
                list(self.pairs.matrices.values()) or np.empty((0, 0, 0)), (1, 2, 0)
            )
            constants = [*self.columns.T.ravel().tolist(), *of_pairs.ravel().tolist()]
            on_floats = attempt(self.kernels.entries(self.size)(order), *constants)

        def doubled(T: float) -> np.ndarray:
            if on_floats and (entries := attempt(on_floats, T)):
                return np.fromiter(entries, float, len(entries)).reshape(shape)
            matrices = np.empty(shape)
            for index, term in enumerate(self.pair_terms(order)(T)):
                matrices[index] = term
            return matrices + matrices.transpose(0, 2, 1)

        return doubled

    def bound_pair_terms(self, order: int) -> Callable[[Value], Sequence[Value]]:
        """T is a float, or an array that has two more axes for the pairs."""
        assert isinstance(self.kernels, Kernels)
        own = (*self.columns[:, :, None], *self.columns[:, None, :])
        with np.errstate(all="ignore"):  # a rule with no value is reported where it is used
            return self.kernels.pair_terms(order)(*own, *self.pairs.matrices.values())

    @property
    def pair_values(self) -> dict[str, np.ndarray]:
        """By label. The entry i, j is for i as the pair's first fluid, and j as its second."""
        return {
            label: self.pairs.matrices[pair.name].transpose(axes)
            for pair in self.model.pairs
            for label, axes in zip(pair.labels, [(0, 1), (1, 0)], strict=False)
        }

    def with_pairs(self, values: Mapping[str, float]) -> "Mixture":
        """With these values, by label, for the first two components. Nothing is compiled anew."""
        pairs = self.pairs.among(range(self.size))
        pairs.put(0, 1, values)
        return Mixture(self.model, self.pure, self.constants, pairs, self.scale, self.names)

    @cached_property
    def limited_pairs(self) -> list[tuple[int, int, Published]]:
        """Those with published values that hold in a range of T."""
        rows = np.ndenumerate(self.pairs.published)
        return [(i, j, row) for (i, j), row in rows if i < j and row and row.T]

    def warn_of_pairs(self, T: float, x: np.ndarray) -> None:
        outside = [
            f"{row.first} with {row.second}, {row.T[0]:g} to {row.T[1]:g} K"
            for i, j, row in self.limited_pairs
            if x[i] and x[j] and row.T and not row.T[0] <= T <= row.T[1]
        ]
        if outside:
            where = self.show("T", T)
            warn(f"{where} is outside the range of what is published for {'; '.join(outside)}")

    def ideal_gas_of(self, index: int) -> IdealGas:
        return self.pure[index].ideal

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
        if isinstance(self.kernels, MultiFluidKernels):
            return np.array(self.kernels.reducing_points(self.scale.R)).T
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
        mixture.model,
        [mixture.pure[index] for index in indices],
        [mixture.constants[index] for index in indices],
        mixture.pairs.among(indices),
        mixture.scale,
        [mixture.names[index] for index in indices],
    )
    part.whole, part.places = mixture.whole, [mixture.places[index] for index in indices]
    return part
