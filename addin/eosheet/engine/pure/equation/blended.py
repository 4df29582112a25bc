"""A weighted sum of fluids at the same T and P. Only like phases are blended."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial

from eosheet.engine.memory import kept
from eosheet.engine.model import Blend
from eosheet.engine.numerics.attempts import attempt, only_if
from eosheet.engine.numerics.brackets import newton
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.numerics.first_root import first_root
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.equation.base import (
    LIQUID,
    P_SAT,
    Equation,
    PhaseBranch,
    StatePoint,
)
from eosheet.engine.pure.equation.blended_phase import BlendedPhase
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T, shortcut
from eosheet.engine.pure.shortcuts.quick_roots import SATURATION_MARGIN, is_beside_dome
from eosheet.engine.pure.shortcuts.superancillary import Superancillary
from eosheet.engine.pure.surface.coexistence import (
    CONTINUED_TOLERANCE,
    FUGACITY_TOLERANCE,
    MAX_CONTINUED_STEPS,
)
from eosheet.engine.scale import Scale
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution, or_none, suppress_no_solution

PHASES: tuple[PhaseChoice, PhaseChoice] = ("vapor", "liquid")
INSIDE = 1e-14  # a step in from the end of a branch, which rounding could otherwise miss
P_FACTOR = 1.5  # each step in the search for the pressure at a given density
EQUAL_FUGACITIES = 1e-12  # a smaller ln(f_vapor/f_liquid) is saturation, where the vapor wins
SAME_DENSITY = 1e-9  # two phases differ by more than this fraction
SMALLEST_P = 1e-280  # below this, a vapor's volume is about to overflow
BELOW_SPINODAL = 3  # in ln P: where the search for a vapor pressure starts


class Blended(Equation):
    model: Blend

    def __init__(
        self,
        model: Blend,
        parameters: tuple[float, ...],
        scale: Scale,
        constants: Mapping[str, Any],
    ) -> None:
        super().__init__(model, parameters, scale, constants)
        self.given = dict(zip(model.parameter_names, parameters, strict=True))
        shares = zip(model.weights(*parameters), model.parts, strict=True)
        self.weights, self.parts = [], []
        for weight, part in shares:
            if weight:
                self.weights.append(weight)
                own = tuple(self.given[name] for name in part.parameter_names)
                self.parts.append(Helmholtz(part, own, scale))
        self.may_fold = min(self.weights) < 0
        self.curve = Superancillary(self.solve_saturation, is_shared=False)

    def mean(self, values: Sequence[Value]) -> Value:
        return sum(weight * value for weight, value in zip(self.weights, values, strict=True))

    def is_supercritical(self, T: float) -> bool:
        """Rounded constants may put the parts' own critical points a hair below Tc."""
        return super().is_supercritical(T) or all(part.is_supercritical(T) for part in self.parts)

    def parts_at(self, T: float, P: float, phase: PhaseChoice) -> list[SinglePhase]:
        """Each part in that phase, or nothing if one of them lacks it."""
        return parts_at(self, T, P, "stable" if self.is_supercritical(T) else phase)

    def blended_density(self, parts: Sequence[SinglePhase]) -> float | None:
        """None if there are no parts, or if a negative weight makes the volume negative."""
        V = self.mean([part.V for part in parts]) if parts else 0
        return 1 / V if V > 0 else None

    def at(self, T: Value, P: Value, rho: Value) -> SinglePhase:
        if isinstance(T, np.ndarray):
            return self.phases_on_arrays(T, only_if(rho > 0, P), rho > self.critical.rho)
        if (T, P, rho) == self.critical:
            parts = [part.at(T, P, part.critical.rho) for part in self.parts]
            return BlendedPhase(self, parts)
        if P <= 0:
            raise NoSolution(f"a blend's properties need {self.show('P', P)} to be above 0")
        states = []
        likelier_first = reversed(PHASES) if rho > self.critical.rho else PHASES
        for phase in likelier_first:
            if self.blended_density(parts := self.parts_at(T, P, phase)):
                states.append(BlendedPhase(self, parts))
                if math.isclose(states[-1].rho, rho, rel_tol=SAME_DENSITY):
                    break
        if not states:
            raise self.no_root(T, P, "stable")
        return min(states, key=lambda state: abs(state.rho - rho))

    def root(self, T: float, P: float, phase: PhaseChoice) -> float | None:
        """Where the phase is named, or the stored curve tells it, the other need not be found."""
        side = phase
        if phase == "stable":
            excess = P / self.stored_saturation(T, (P_SAT,))[0] - 1
            side = PHASES[excess > 0] if abs(excess) > SATURATION_MARGIN else "stable"
        rho = side != "stable" and self.blended_density(self.parts_at(T, P, side))
        return rho or super().root(T, P, phase)

    def outer_roots(self, T: float, P: float) -> tuple[float | None, float | None]:
        vapor, liquid = (self.blended_density(self.parts_at(T, P, phase)) for phase in PHASES)
        return vapor, None if liquid == vapor else liquid

    def no_root(self, T: float, P: float, phase: PhaseChoice) -> NoSolution:
        phases = PHASES if phase == "stable" else (phase,)
        if any(self.parts_at(T, P, each) for each in phases):
            where = f"{self.show('T', T)} and {self.show('P', P)}"
            return NoSolution(f"{self.model.name} gives a volume below 0 at {where}")
        return super().no_root(T, P, phase)

    def middle_root(self, T: float, P: float) -> SinglePhase | None:
        parts = [root for part in self.parts if (root := part.middle_root(T, P))]
        if len(parts) < len(self.parts) or not self.blended_density(parts):
            return None
        return BlendedPhase(self, parts)

    def log_fugacity_ratio(self, T: float, P: float) -> tuple[float, float]:
        """ln(f_vapor/f_liquid), and its slope in ln P."""
        pairs = [[part.state(T, P, phase) for phase in PHASES] for part in self.parts]
        log_ratio = self.mean([vapor.log_fug - liquid.log_fug for vapor, liquid in pairs])
        return log_ratio, self.mean([vapor.Z - liquid.Z for vapor, liquid in pairs])

    def liquid_is_stable(self, T: float, P: float, vapor: float, liquid: float) -> bool:
        return self.log_fugacity_ratio(T, P)[0] > EQUAL_FUGACITIES

    def branches(self, T: float) -> list[PhaseBranch]:
        """The pressures at which every part has the phase."""

        def point(P: float, phase: PhaseChoice) -> StatePoint:
            rho = self.blended_density(self.parts_at(T, P, phase)) if P else 0.0
            return StatePoint(T, P, math.nan if rho is None else rho)

        own = [part.branches(T) for part in self.parts]
        has_liquid = max(map(len, own)) > 1 and not self.is_supercritical(T)
        branches = []
        for index, phase in zip((0, -1), PHASES[: 1 + has_liquid], strict=False):
            index = -1 if self.is_supercritical(T) else index
            low = max(each[index].low.P for each in own) if phase == "liquid" else 0.0
            high = min(each[index].high.P for each in own)
            ends = low + INSIDE * abs(low), high - INSIDE * abs(high)
            branches.append(PhaseBranch(*(point(P, phase) for P in ends)))
        return branches

    def phase_at(self, T: float, rho: float) -> PhaseChoice | None:
        """Every density is on a branch here, since `pressure` refuses any other."""
        return "liquid" if rho > self.critical.rho else "vapor"

    def pressure(self, T: float, rho: float) -> float:
        if len(self.parts) == 1 or rho == 0:
            return self.parts[0].pressure(T, rho)
        if P := shortcut(self.quick_pressure, T, rho):
            return P
        branches = self.branches(T)
        index = len(branches) - 1 if rho > self.critical.rho else 0
        low, high = (end.P for end in branches[index])

        def excess(rise: float) -> float:
            parts = self.parts_at(T, low + rise, PHASES[index])
            if not parts or rise < INSIDE * abs(low):
                raise NoSolution("past the end of the branch")
            return 1 - rho * self.mean([part.V for part in parts])

        # A weight below 0 makes V rise with P beside a part's spinodal, so start well away from
        # that. With a large w it rises even there, and the answer may lie the other way.
        start = self.critical.P - min(low, 0.0) if index else min(rho * self.R * T, high / 2)
        searches = [excess, lambda rise: -excess(rise)] if self.may_fold else [excess]
        for miss in searches:
            with suppress_no_solution():
                return low + first_root(miss, start, P_FACTOR, (0.0, high - low))
        raise NoSolution(
            f"{self.model.name} blends only like phases at one pressure, and none has "
            f"{self.show('V', 1 / rho)} at {self.show('T', T)}"
        )

    def quick_pressure(self, T: float, rho: float) -> float | None:
        """Newton's method. With no weight below 0, a phase has each density at just one P."""
        Tc, Pc, critical_rho = self.critical
        if self.may_fold or abs(T / Tc - 1) < NEAR_CRITICAL_T:
            return None
        phase = PHASES[rho > critical_rho]
        P = Pc if phase == "liquid" else min(rho * self.R * T, self.saturated(min(T, Tc)))
        log = iteration_log("pressure of a blend")
        for _ in range(MAX_CONTINUED_STEPS):
            if not (P > 0 and (parts := self.parts_at(T, P, phase))):
                break
            V, slope = self.mean([x.V for x in parts]), self.mean([x.V * x.kappaT for x in parts])
            P += (step := (rho * V - 1) * V / slope)
            if log:
                log(P=P, step=step)
            if abs(step) < CONTINUED_TOLERANCE * P:
                return P
        return None

    @cached_property
    def critical_or_none(self) -> StatePoint:
        V = self.mean([1 / part.critical.rho for part in self.parts])
        if V <= 0:
            raise NoSolution(f"{self.model.name} gives a critical volume below 0")
        return StatePoint(self.given["Tc"], self.given["Pc"], 1 / V)

    def on_saturation_curve(self, T: float, which: int) -> float:
        P = self.stored_saturation(T, (P_SAT,))[0]
        P = P if P > 0 else vapor_pressure(self, T)
        return self.density(T, P, "liquid" if which == LIQUID else "vapor") if which else P

    def solve_saturation(self, x: float, near: Sequence[float] | None = None) -> list[float]:
        """At x = √ln(Tc/T), for the stored curve. `near` is a guess."""
        T = self.given["Tc"] * math.exp(-x * x)
        P = (near and attempt(self.equal_fugacities, T, near[0])) or vapor_pressure(self, T)
        return [P, self.density(T, P, "liquid"), self.density(T, P, "vapor")]

    def equal_fugacities(self, T: float, P: float) -> float | None:
        """The vapor pressure, by Newton's method from a close guess."""
        for _ in range(MAX_CONTINUED_STEPS):
            log_ratio, slope = self.log_fugacity_ratio(T, P)
            P *= math.exp(-log_ratio / slope)
            if abs(log_ratio) < CONTINUED_TOLERANCE * slope:
                return P
        return None

    def stored_saturation(self, T: Value, wanted: Sequence[int]) -> Sequence[Value]:
        return self.curve.members(self.given["Tc"] / T, wanted)

    def phases_on_arrays(self, T: np.ndarray, P: np.ndarray, is_liquid: Value) -> BlendedPhase:
        """NaN where a part lacks the phase, and close to Tc, which the parts may miss a little."""
        is_clear = abs(T / self.critical.T - 1) > NEAR_CRITICAL_T
        parts = []
        for part in self.parts:
            rho = np.full_like(T, np.nan)
            is_alike = is_clear & ((T > part.critical.T) == (T > self.critical.T))
            for phase in PHASES:
                at = np.flatnonzero(is_alike & (P > 0) & (is_liquid == (phase == "liquid")))
                if at.size and (found := part.densities(T[at], P[at], phase)) is not None:
                    rho[at] = found
            parts.append(part.at(T, P, rho))
        return BlendedPhase(self, parts)

    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray:
        rho = (
            self.trial(T, P, None).rho
            if phase == "stable"
            else self.phases_on_arrays(T, P, phase == "liquid").rho
        )
        return only_if(rho > 0, rho)

    def trial(self, T: Value, P: Value, rho: Value) -> SinglePhase:
        if not isinstance(T, np.ndarray):
            if not P > 0:
                raise NoSolution("a step led below zero pressure")
            return self.state(T, P)
        excess = P / self.saturation_pressures(T) - 1
        is_sure = (abs(excess) > SATURATION_MARGIN) | (T > self.critical.T)
        return self.phases_on_arrays(T, only_if(is_sure, P), excess > 0)

    def is_stable(self, T: Value, P: Value, rho: Value) -> Value:
        is_single = is_beside_dome(self.stored_saturation(T, range(3)), P, rho)
        return (is_single | (T > self.critical.T * (1 + NEAR_CRITICAL_T))) & (rho > 0)

    def virial(self, order: int, T: float) -> float:
        """The parts share a pressure, so their series are added in powers of P, and not of ρ."""
        if order == 2:  # where the two series agree
            return self.mean([part.virial(2, T) for part in self.parts])
        rho = Polynomial([0, 1])
        in_pressure = Polynomial([0])
        for weight, part in zip(self.weights, self.parts, strict=True):
            rest = Z = Polynomial([1, *(part.virial(n, T) for n in range(2, order + 1))])
            for power in range(order):
                coefficient = rest.coef[power] if power < len(rest.coef) else 0.0
                in_pressure += weight * coefficient * rho**power
                rest = rest - coefficient * (rho * Z) ** power
        Z = Polynomial([1])
        for _ in range(order):
            Z = in_pressure(rho * Z).truncate(order)
        return float(Z.deriv(order - 1)(0)) / math.factorial(order - 1)


@kept(16)  # a state is asked for its density, and then for the rest
def parts_at(blend: Blended, T: float, P: float, phase: PhaseChoice) -> list[SinglePhase]:
    states = []
    for part in blend.parts:
        if not (rho := or_none(part.root, T, P, phase)):
            return []
        states.append(part.at(T, P, rho))
    return states


@kept(64)
def vapor_pressure(blend: Blended, T: float) -> float:
    vapor, *liquid = blend.branches(T)
    low = max(liquid[0].low.P, SMALLEST_P) if liquid else math.inf
    high = min(branch.high.P for branch in (vapor, *liquid))

    def within(log_P: float) -> float:
        return min(max(math.exp(log_P), low), high)

    if low < high:
        ends = math.log(low), math.log(high)
        log_P = newton(
            lambda x: blend.log_fugacity_ratio(T, within(x)),
            0.0,
            *ends,
            ends[1] - BELOW_SPINODAL,
            floor=1,
        )
        if abs(blend.log_fugacity_ratio(T, within(log_P))[0]) < FUGACITY_TOLERANCE:
            return within(log_P)
    raise NoSolution(
        "the blended fugacities are equal at no pressure where all parts have both phases"
    )
