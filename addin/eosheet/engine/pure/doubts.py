"""Which doubts there are about a pure fluid's numbers."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Protocol

import numpy as np

from eosheet.engine.constants import TABLE_NAME
from eosheet.engine.numerics.attempts import anywhere
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.validity import FLUID_LIMITS, BoundModel, Limits
from eosheet.engine.states.doubts import SUSPECT_P, SUSPECT_TR, Doubt, frozen, of_Cv, of_units
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import or_none, suppress_no_solution

LEAST_GLIDE = 0.2  # K: with a smaller one, a blend boils as a pure fluid does
TRIPLE_ROUNDING = 0.02  # K: sources differ by this much, and water's 0 °C is ordinary


class BoundFluid(BoundModel, Protocol):
    """What is used here of an `Equation`, which describes each member."""

    constants: Mapping[str, Any]
    T_triple: float | None
    may_lose_Cv: bool
    may_fold: bool
    has_own_glide: bool

    @property
    def ideal(self) -> IdealGas: ...
    @property
    def critical_or_none(self) -> Any: ...
    def at(self, T: Value, P: Value, rho: Value) -> SinglePhase: ...
    def boiling_temperature(self, P: float) -> float: ...


def quiet_above(equation: BoundFluid) -> float:
    """The T above which a state at an ordinary pressure draws no doubt, unless from its Cv."""
    constants = equation.constants
    if equation.model.valid or not constants.keys().isdisjoint((*FLUID_LIMITS, "glide")):
        return math.inf
    share_of_Tc = 1.0 if equation.may_lose_Cv and "CpA" in constants else SUSPECT_TR
    return max(constants.get("Ttriple", 0.0), share_of_Tc * constants.get("Tc", 0.0))


class Doubts:
    """`typed` has the names of T and P, where the user gave them with no unit."""

    def __init__(self, equation: BoundFluid) -> None:
        self.equation, constants = equation, equation.constants
        self.limits = Limits(equation, constants)
        self.name, self.Tc = constants.get(TABLE_NAME, "this fluid"), constants.get("Tc", 0.0)
        self.T_triple = constants.get("Ttriple") or equation.T_triple or 0.0
        self.glide = 0.0 if equation.has_own_glide else constants.get("glide", 0.0)
        self.ordinary_T = math.inf if self.glide else max(self.T_triple, SUSPECT_TR * self.Tc)
        self.checks_Cv = equation.may_lose_Cv and equation.ideal.has_Cp
        self.checks_stability = self.checks_Cv or equation.may_fold

    def is_ordinary(self, T: Value, P: Value) -> bool:
        """Whether one state can only be outside a stated range, or unstable."""
        return type(T) is float and T >= self.ordinary_T and (P is None or P <= SUSPECT_P)

    def of_state(self, state: FluidState, typed: str) -> Iterable[Doubt]:
        if self.is_ordinary(state.T, state.P) and not self.checks_stability:
            return self.limits.exceeded(state.T, state.P, state.rho)
        return self.of_any_state(state, typed)

    def of_any_state(self, state: FluidState, typed: str) -> Iterator[Doubt]:
        if isinstance(state, Equilibrium):
            yield from self.of_saturation(state.T, state.P, state.rho, typed)
        else:
            yield from self.of_phase(state.T, state.P, state.rho, typed)
        yield from self.of_stability(state.liquid if isinstance(state, Equilibrium) else state)

    def of_root(self, T: Value, P: Value, rho: Value) -> Iterator[Doubt]:
        """For a model's own functions of T and P, which check only a liquid's stability."""
        yield from self.of_phase(T, P, rho, "TP")
        if self.checks_stability and anywhere(is_liquid := self.is_liquid_below(self.Tc, T, rho)):
            for doubt in self.of_stability(self.equation.at(T, P, rho)):
                yield doubt._replace(holds=doubt.holds & is_liquid)

    def of_stability(self, phase: SinglePhase) -> Iterator[Doubt]:
        with suppress_no_solution():  # a blend has no slopes at its critical point
            if self.equation.may_fold:
                swelling = "V rises with P here, as no real fluid's does"
                yield Doubt(
                    phase.bulk_modulus < 0, lambda: f"{self.equation.model.name}'s {swelling}"
                )
            if self.checks_Cv:
                yield of_Cv(phase)

    def of_phase(self, T: Value, P: Value, rho: Value, typed: str) -> Iterator[Doubt]:
        yield from self.of_point(T, P, rho, typed, self.is_liquid_below(self.T_triple, T, rho))
        if self.glide > LEAST_GLIDE:
            yield Doubt(np.vectorize(self.is_within_glide, [bool])(T, P), self.of_glide)

    def of_saturation(
        self, T: Value, P: Value = None, rho: Value = None, typed: str = "T"
    ) -> Iterator[Doubt]:
        yield from self.of_point(T, P, rho, typed, True)
        yield Doubt(self.glide > LEAST_GLIDE, self.of_glide)

    def of_point(
        self, T: Value, P: Value, rho: Value, typed: str, is_liquid: Value = False
    ) -> Iterator[Doubt]:
        yield from self.limits.exceeded(T, P, rho)
        if self.is_ordinary(T, P):
            return
        is_cold = T < (self.T_triple or math.inf) - TRIPLE_ROUNDING
        freezing = frozen(is_liquid & is_cold, self.name, T, self.T_triple)
        yield freezing
        if not self.equation.scale.is_reduced:
            yield from of_units(
                typed, T, P, freezing.holds | (is_cold & (T < SUSPECT_TR * self.Tc))
            )

    def is_liquid_below(self, highest: float, T: Value, rho: Value) -> Value:
        critical = anywhere(T < highest) and self.equation.critical_or_none
        return (T < highest) & (rho > critical.rho) if critical else False

    def is_within_glide(self, T: float, P: float) -> bool:
        """Then the real blend has two phases, or has the other one."""
        boiling = T < self.Tc and P > 0 and or_none(self.equation.boiling_temperature, P)
        return bool(boiling) and abs(T - (boiling or 0.0)) < self.glide / 2

    def of_glide(self) -> str:
        return (
            f"{self.name} is a blend, which boils over about {self.glide:g} K, but "
            f"{self.equation.model.name} takes it for one fluid with one boiling point"
        )
