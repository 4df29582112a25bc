"""What every equation of state offers once it is bound to a fluid, in the caller's units."""

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from eosheet.engine.derivatives import Term
from eosheet.engine.memory import lazy
from eosheet.engine.model import Blend, Model
from eosheet.engine.numerics.attempts import only_if, secant
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.elementary import Value, log, where
from eosheet.engine.pure.doubts import Doubts, quiet_above
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T, shortcut
from eosheet.engine.pure.surface import TC_ROUNDING
from eosheet.engine.scale import Scale
from eosheet.engine.states.doubts import SUSPECT_P, warn_of
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.ideal_gas import IdealGas, ideal_gas_of
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution, NotConverged

P_SAT, LIQUID, VAPOR = range(3)
BOILING_TR, BOILING_FACTOR = 0.85, 1.2  # where the search for a boiling point starts, and its step
LOG_P_TOLERANCE = 1e-9  # a boiling point that misses ln P by more has been caught in a jump
PC_ROUNDING = 10 * TC_ROUNDING  # since Psat changes up to ten times as fast as T, in relative terms
# For most fluids ln(Pc/Psat) is about 7 (Tc/T − 1). A first guess goes no further than this drop.
USUAL_SLOPE, FIRST_DROP = 7.0, 2.0
NO_CONSTANTS: Mapping[str, Any] = {}


class StatePoint(NamedTuple):
    T: float
    P: float
    rho: float


class PhaseBranch(NamedTuple):
    """The ends of a phase's branch of an isotherm."""

    low: StatePoint
    high: StatePoint


class Equation(ABC):
    """A model bound to one fluid, which gives that fluid's states in the caller's units.

    The rules on phases and on the saturation curve are here, since they are the same for all
    models. Each subclass finds roots in its own way. `constants` is whatever else is known of the
    fluid: its molar mass, its ideal-gas heat capacity, and the range that its source states.
    """

    x: Sequence[float] = (1.0,)
    T_triple: float | None = None  # if the model knows it
    may_lose_Cv = True  # whether its Cv may fall below 0 with no other sign of trouble
    has_reference = False  # whether H and S are counted from a state that the user chose
    has_own_glide = False  # whether it knows a blend's dew point from its bubble point
    may_fold = False  # whether two of its stable states may have the same U and V, or T and V

    def __init__(
        self,
        model: Model | Blend,
        parameters: tuple[float, ...],
        scale: Scale,
        constants: Mapping[str, Any] = NO_CONSTANTS,
    ) -> None:
        self.model, self.parameters, self.constants = model, parameters, constants
        self.scale, self.R, self.show = scale, scale.R, scale.show
        self.quiet_T = quiet_above(self)  # most cells need no more of `doubts` than this

    @property
    def is_reduced(self) -> bool:
        return self.scale.is_reduced

    @lazy
    def ideal(self) -> IdealGas:
        return ideal_gas_of(self.constants, self.scale)

    def with_ideal_gas(self, ideal: IdealGas) -> "Equation":
        """The same fluid with another ideal gas, such as one with another reference state."""
        other = copy.copy(self)
        other.ideal, other.has_reference = ideal, True
        return other

    def ideal_gas_of(self, component: int) -> IdealGas:
        return self.ideal

    @lazy
    def doubts(self) -> Doubts:
        return Doubts(self)

    def warn_of(self, state: FluidState, typed: str = "") -> None:
        if state.T < self.quiet_T or state.P > SUSPECT_P or self.doubts.checks_stability:
            warn_of(self.doubts.of_state(state, typed))

    def warn_outside(self, T: float, P: float | None = None, rho: float | None = None) -> None:
        """For a point of the equation at a typed T, which need not be a stable state."""
        if not T >= self.quiet_T:  # a T of NaN checks the parameters alone
            warn_of(self.doubts.of_point(T, P, rho, "T"))

    @abstractmethod
    def pressure(self, T: float, rho: float) -> float:
        """The equation's own pressure, loop included."""

    @abstractmethod
    def branches(self, T: float) -> list[PhaseBranch]:
        """The vapor's branch and, if the isotherm has one, the liquid's."""

    @abstractmethod
    def outer_roots(self, T: float, P: float) -> tuple[float | None, float | None]:
        """The density on each of those branches, or None."""

    @abstractmethod
    def middle_root(self, T: float, P: float) -> SinglePhase | None:
        """The unstable root of the main loop."""

    @abstractmethod
    def liquid_is_stable(self, T: float, P: float, vapor: float, liquid: float) -> bool:
        """Whether the liquid has the lower fugacity. On the saturation line the vapor wins."""

    @property
    @abstractmethod
    def critical_or_none(self) -> StatePoint | None: ...

    @abstractmethod
    def on_saturation_curve(self, T: float, which: int) -> float:
        """The pressure or a density, at a T that is not above the critical one."""

    @abstractmethod
    def virial(self, order: int, T: float) -> float:
        """The coefficient of ρ^(order − 1) in Z."""

    def residuals(self, order: int, T: Value, rho: Value) -> tuple[Value, Value]:
        """T^order times that derivative by T, of A_res/RT and of Z − 1. A blend has neither."""
        raise NotImplementedError

    def terms(self, terms: tuple[Term, ...], T: Value, rho: Value) -> tuple[Value, ...]:
        raise NotImplementedError

    @abstractmethod
    def at(self, T: Value, P: Value, rho: Value) -> SinglePhase: ...

    def state(self, T: float, P: float, phase: PhaseChoice = "stable") -> SinglePhase:
        return self.at(T, P, self.density(T, P, phase))

    def density(self, T: float, P: float, phase: PhaseChoice = "stable") -> float:
        if rho := self.root(T, P, phase):
            return rho
        raise self.no_root(T, P, phase)

    def root(self, T: float, P: float, phase: PhaseChoice) -> float | None:
        """The density of that phase, if there is one."""
        vapor, liquid = self.outer_roots(T, P)
        if phase != "stable" and not self.is_supercritical(T):
            return liquid if phase == "liquid" else vapor
        if vapor and liquid:
            return liquid if self.liquid_is_stable(T, P, vapor, liquid) else vapor
        return vapor or liquid

    def no_root(self, T: float, P: float, phase: PhaseChoice) -> NoSolution:
        vapor, *liquid = self.branches(T)
        ends = self.show("P", vapor.high.P)
        limits = {"vapor": f"the {'vapor' if liquid else 'pressure'} rises only to {ends}"}
        if not liquid:
            limits["liquid"] = "the isotherm has no liquid branch"
        elif P < liquid[0].low.P:
            limits["liquid"] = f"the liquid starts at {self.show('P', liquid[0].low.P)}"
        else:
            limits["liquid"] = f"the liquid rises only to {self.show('P', liquid[0].high.P)}"
        if phase == "stable" or self.is_supercritical(T):
            what, cause = "state", " and ".join(list(limits.values())[: 1 + len(liquid)])
        else:
            what, cause = phase, limits[phase]
        where = f"{self.show('T', T)} and {self.show('P', P)}"
        return NoSolution(f"{self.model.name} has no {what} at {where}: {cause}")

    def phase_at(self, T: float, rho: float) -> PhaseChoice | None:
        """Whose branch a density lies on, if on either."""
        phases: tuple[PhaseChoice, ...] = ("vapor", "liquid")
        for phase, (low, high) in zip(phases, self.branches(T), strict=False):
            if low.rho <= rho <= high.rho:
                return phase
        return None

    def phase_of(self, state: FluidState) -> str:
        if self.is_supercritical(state.T):
            return "supercritical" if self.critical_or_none else "vapor"
        if isinstance(state, Equilibrium):
            return state.phase_by_shares
        is_clear = shortcut(self.is_stable, state.T, state.P, state.rho)
        on_branch = None if is_clear else self.phase_at(state.T, state.rho)
        return on_branch or ("liquid" if state.rho > self.critical.rho else "vapor")

    def roots(self, T: float, P: float) -> list[tuple[SinglePhase, str]]:
        """Each root, largest volume first, and whether it is stable."""
        stable, outer = self.density(T, P), list(filter(None, self.outer_roots(T, P)))
        nearest = min(outer, key=lambda rho: abs(rho - stable))
        roots = [
            (self.at(T, P, rho), "stable" if rho == nearest else "metastable") for rho in outer
        ]
        if middle := self.middle_root(T, P):
            roots.append((middle, "unstable"))
        return sorted(roots, key=lambda root: root[0].rho)

    @property
    def critical(self) -> StatePoint:
        critical = self.critical_or_none
        if critical is None:
            raise NoSolution(f"{self.model.name} has no critical point for this fluid")
        return critical

    def is_supercritical(self, T: float) -> bool:
        critical = self.critical_or_none
        return critical is None or T >= critical.T * (1 - TC_ROUNDING)

    @property
    def span_of_dome(self) -> tuple[float | None, float]:
        """The T at which the liquid freezes or leaves the stated range, if any, and the top."""
        lowest, Tc = max(self.doubts.T_triple, self.doubts.limits.temperatures[0]), self.critical.T
        return lowest if 0 < lowest < Tc else None, Tc

    def saturated(self, T: float, which: int = P_SAT) -> float:
        """The vapor pressure, or the density of the LIQUID or VAPOR."""
        critical = self.critical
        if T > critical.T * (1 + TC_ROUNDING):
            raise self.above_critical("T", T)
        if T >= critical.T:
            return critical.rho if which else critical.P
        try:
            return self.on_saturation_curve(T, which)
        except NotConverged:
            raise
        except NoSolution as error:
            where = self.show("T", T)
            raise NoSolution(f"{self.model.name} has no saturation at {where}: {error}") from None

    def above_critical(self, name: str, value: float) -> NoSolution:
        limit = self.show(name, getattr(self.critical, name))
        return NoSolution(f"{self.show(name, value)} is above the critical point, {limit}")

    def saturated_states(self, T: Value, P: Value = None) -> tuple[SinglePhase, SinglePhase]:
        """The liquid and the vapor, with their pressure if that is known. T may be an array."""
        wanted = (LIQUID, VAPOR, P_SAT) if P is None else (LIQUID, VAPOR)
        if isinstance(T, np.ndarray):
            liquid, vapor, *pressure = self.stored_saturation(T, wanted)
        else:
            liquid, vapor, *pressure = (self.saturated(T, which) for which in wanted)
        P = pressure[0] if pressure else P
        return self.at(T, P, liquid), self.at(T, P, vapor)

    def boiling_temperature(self, P: float) -> float:
        critical = self.critical
        if P > critical.P * (1 + PC_ROUNDING):
            raise self.above_critical("P", P)
        if P >= critical.P:
            return critical.T
        if (T := shortcut(self.boiling_temperatures, P)) and T > 0:
            return T

        def excess(T: float) -> float:
            return math.log(self.saturated(T) / P)

        try:
            T = bracket_and_solve(
                excess, critical.T * BOILING_TR, BOILING_FACTOR, ceiling=critical.T
            )
        except NotConverged:
            raise
        except NoSolution as error:
            where = self.show("P", P)
            raise NoSolution(f"no boiling temperature at {where}, because {error}") from None
        if abs(excess(T)) > LOG_P_TOLERANCE:
            raise NoSolution(f"the saturation curve jumps across {self.show('P', P)}")
        return T

    def spinodals(self, T: float) -> tuple[StatePoint, StatePoint]:
        """Where the liquid's branch begins, and where the vapor's ends."""
        if T > self.critical.T * (1 + TC_ROUNDING):
            raise self.above_critical("T", T)
        if self.is_supercritical(T):
            return self.critical, self.critical
        vapor, *liquid = self.branches(T)
        if not liquid:
            raise NoSolution(f"the isotherm at {self.show('T', T)} has no liquid branch")
        return liquid[0].low, vapor.high

    # Shortcuts, which give NaN or False wherever they are unsure.

    @abstractmethod
    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray | None:
        """`density` on arrays, or None if the states are too few for that to pay."""

    @abstractmethod
    def stored_saturation(self, T: Value, wanted: Sequence[int]) -> Sequence[Value]:
        """`saturated` for each of these members, from the stored curve alone."""

    @abstractmethod
    def trial(self, T: Value, P: Value, rho: Value) -> SinglePhase:
        """A step in a search. Of P and rho, the equation takes one and works out the other."""

    @abstractmethod
    def is_stable(self, T: Value, P: Value, rho: Value) -> Value:
        """Whether a state of the equation is the stable one at its T and P."""

    def saturation_pressures(self, T: np.ndarray) -> np.ndarray:
        return self.stored_saturation(T, (P_SAT,))[0]

    def boiling_temperatures(self, P: Value) -> Value:
        """By the secant method, since ln Psat is nearly straight in Tc/T."""
        Tc, Pc, _ = self.critical
        pressure = self.saturation_pressures if isinstance(P, np.ndarray) else self.saturated
        drop = log(Pc / only_if(P < Pc, P))
        start = 1 + where(drop < FIRST_DROP, drop, FIRST_DROP) / USUAL_SLOPE
        ratio = secant(lambda ratio: log(pressure(Tc / ratio) / P), 1.0, drop, start)
        return only_if(ratio > 1 + NEAR_CRITICAL_T, Tc / ratio)
