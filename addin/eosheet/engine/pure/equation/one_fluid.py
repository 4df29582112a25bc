"""An equation that was made for one fluid, and may bring its own ideal gas, R and molar mass."""

import math
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from eosheet.engine.derivatives import Derivatives, derivatives_of
from eosheet.engine.model import FluidEquation, Model
from eosheet.engine.numerics.attempts import only_if
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.elementary import Value, log
from eosheet.engine.pure.equation.base import LIQUID, P_SAT
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.scale import LABORATORY
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.ideal_gas import IdealGas, ideal_gas_of
from eosheet.errors import NoSolution

ALPHA0 = (("alpha", 0, 0), ("alpha", 1, 0), ("alpha", 2, 0))
ON_CURVE = 1 + 1e-9  # a pressure within this factor of a dew or bubble point's is on that curve
GLIDE_FACTOR = 1.2  # each step down in T, in the search for a dew or bubble point


@dataclass(frozen=True, kw_only=True)
class HelmholtzIdealGas(IdealGas):
    """An ideal gas that is stated as α⁰ = A/RT. Its own zeros of H and S give way to ours."""

    alpha0: Derivatives

    @property
    def has_Cp(self) -> bool:
        return True

    def reduced(self, T: Value) -> tuple[Value, Value, Value]:
        """U/RT, S/R at unit density, and Cv/R. NumPy's functions also take a complex T."""
        alpha, alpha_T, alpha_TT = (
            alpha0_at(self.alpha0, T)
            if type(T) is float
            else self.alpha0.kernel(ALPHA0, True)(T)(1.0)
        )
        return -alpha_T, -alpha - alpha_T, -2 * alpha_T - alpha_TT

    @cached_property
    def at_T0(self) -> tuple[float, float, float]:
        return self.reduced(float(self.T0))

    def Cp(self, T: Value) -> Value:
        return self.R * (1 + self.reduced(T)[2])

    def H(self, T: Value) -> Value:
        return self.H0 + self.R * (T * (1 + self.reduced(T)[0]) - self.T0 * (1 + self.at_T0[0]))

    def S(self, T: Value, P: Value) -> Value:
        compression = log(P / self.P0 * self.T0 / T)
        return self.S0 + self.R * (self.reduced(T)[1] - self.at_T0[1] - compression)


@lru_cache(maxsize=64)  # a state asks for H, S and Cp at one T, in each phase and component
def alpha0_at(alpha0: Derivatives, T: float) -> tuple[float, ...]:
    return alpha0.kernel(ALPHA0)(T)(1.0)


@lru_cache(maxsize=256)  # so that it is compiled only once
def model_of(family: Model, stated: FluidEquation, is_ideal_gas: bool = False) -> Model:
    return Model(
        family.name,
        alphar=stated.alpha0 if is_ideal_gas else stated.alphar,
        max_density=stated.max_density,
        valid=[*family.valid, *stated.valid],
        condenses=family.condenses,
    )


class OneFluid(Helmholtz):
    def __init__(
        self, family: Model, fluid: str, stated: FluidEquation, constants: Mapping[str, Any]
    ) -> None:
        """`constants` are the fluid table's, which stand in for what the equation leaves out."""
        model = model_of(family, stated)
        if model.parameters:
            raise model.fault(f"the alphar of {fluid} must take T and rho alone")
        constants = {**constants, "MW": stated.MW} if stated.MW else constants
        if stated.alpha0:
            constants = {name: constants[name] for name in constants if not name.startswith("Cp")}
        self.may_lose_Cv = not stated.valid
        super().__init__(model, (), LABORATORY._replace(R=stated.R), constants)
        self.fluid, self.stated, self.T_triple = fluid, stated, stated.T_triple

    def as_pure(self) -> "OneFluid":
        return self

    @cached_property
    def alpha0(self) -> Derivatives:
        return derivatives_of(model_of(self.model, self.stated, is_ideal_gas=True))

    @cached_property
    def ideal(self) -> IdealGas:
        usual = ideal_gas_of(self.constants, self.scale)
        if not self.stated.alpha0:
            return usual
        return HelmholtzIdealGas(
            R=self.R, kilograms=usual.kilograms, T0=usual.T0, P0=usual.P0, alpha0=self.alpha0
        )


class PseudoPure(OneFluid):
    """A blend, such as air. Its equation has a loop, but that is not where the blend boils."""

    has_own_glide = True

    def as_pure(self) -> OneFluid:
        """The same equation with a pure fluid's dome."""
        pure = OneFluid.__new__(OneFluid)
        vars(pure).update(vars(self))  # with the reference state, if one was set
        return pure

    def dome(self, T: float) -> tuple[float, float] | None:
        """The dew and bubble pressures."""
        assert self.stated.dome
        pressures = self.stated.dome(T)
        return (min(pressures), max(pressures)) if pressures else None

    @cached_property
    def top_T(self) -> float:
        """Where the two curves end, by bisection."""
        inside, outside = self.critical.T / 2, 2 * self.critical.T
        while inside < (middle := (inside + outside) / 2) < outside:
            inside, outside = (middle, outside) if self.dome(middle) else (inside, middle)
        return inside

    @cached_property
    def top_P(self) -> float:
        return self.dew_and_bubble(self.top_T)[0]

    @property
    def span_of_dome(self) -> tuple[float | None, float]:
        lows = [each.low for each in self.model.valid if each.name == "T" and each.low > 0]
        return max(lows, default=None), self.top_T

    def above_top(self, name: str, value: float) -> NoSolution:
        end = self.show(name, self.top_T if name == "T" else self.top_P)
        return NoSolution(
            f"{self.show(name, value)} is above the end of {self.fluid}'s dew curve, {end}"
        )

    def dew_and_bubble(self, T: float) -> tuple[float, float]:
        if not (pressures := self.dome(T)):
            raise self.above_top("T", T)
        return pressures

    def glide(self, P: float) -> tuple[float, float]:
        """The dew and bubble temperatures."""
        if P > self.top_P * ON_CURVE:
            raise self.above_top("P", P)
        P = min(P, self.top_P)

        def on_curve(which: int) -> float:
            def excess(T: float) -> float:
                return math.log(max(self.dew_and_bubble(T)[which] / P, sys.float_info.min))

            return bracket_and_solve(excess, self.top_T, GLIDE_FACTOR, ceiling=self.top_T)

        return on_curve(0), on_curve(1)

    def glides(self, name: str, level: float, ends: tuple[float, float]) -> NoSolution:
        dew, bubble = (self.show("P" if name == "T" else "T", end) for end in ends)
        return NoSolution(
            f"{self.fluid} is a blend: at {self.show(name, level)} its dew point is {dew}, and "
            f"its bubble point {bubble}. Give EOS_PROP {name} and Q: 1 for dew, 0 for bubble, "
            "or between them"
        )

    def density(self, T: float, P: float, phase: PhaseChoice = "stable") -> float:
        if dome := self.dome(T):
            dew, bubble = dome
            if dew * ON_CURVE < P < bubble / ON_CURVE:
                raise self.glides("T", T, dome)
            if (rho := self.quick_root(T, P, phase)) and self.is_outside_dome(T, P, rho):
                return rho
            if phase == "stable" and all(roots := self.outer_roots(T, P)):
                return roots[P > dew * ON_CURVE] or 0.0
        return super().density(T, P, phase)

    def phase_of(self, state: FluidState) -> str:
        return state.phase_by_shares if isinstance(state, Equilibrium) else super().phase_of(state)

    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray | None:
        rho = self.as_pure().densities(T, P, phase)
        return rho if rho is None else only_if(self.is_outside_dome(T, P, rho), rho)

    def is_stable(self, T: Value, P: Value, rho: Value) -> Value:
        return self.as_pure().is_stable(T, P, rho) & self.is_outside_dome(T, P, rho)

    def is_outside_dome(self, T: Value, P: Value, rho: Value) -> Value:
        """And on the side of it that the density says."""
        if isinstance(T, np.ndarray):
            states = zip(T.tolist(), P.tolist(), rho.tolist(), strict=True)
            return np.array([each[2] > 0 and self.is_outside_dome(*each) for each in states], bool)
        dome = self.dome(T)
        return not dome or (P > dome[1] if rho > self.critical.rho else P < dome[0])

    def saturated(self, T: float, which: int = P_SAT) -> float:
        """Only an azeotrope has one vapor pressure."""
        dew, bubble = self.dew_and_bubble(T)
        if dew != bubble:
            raise self.glides("T", T, (dew, bubble))
        return self.density(T, dew, "liquid" if which == LIQUID else "vapor") if which else dew

    def boiling_temperature(self, P: float) -> float:
        dew, bubble = self.glide(P)
        if dew != bubble:
            raise self.glides("P", P, (dew, bubble))
        return dew

    def stored_saturation(self, T: Value, wanted: Sequence[int]) -> Sequence[Value]:
        return [T * np.nan for _ in wanted]
