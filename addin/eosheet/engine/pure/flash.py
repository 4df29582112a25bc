"""What the flash of a pure fluid has of its own: a dome that is known, and metastable phases."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Literal

import numpy as np

from eosheet.engine.model import Blend
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.pure.shortcuts.quick_flash import looks_dry, quick_state
from eosheet.engine.states.derivative import Slopes
from eosheet.engine.states.equilibrium import Equilibrium, FluidState, wet_state
from eosheet.engine.states.flash import COLDEST_START, Flash, PhaseChoice, StateAt
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution, NotConverged, or_none, suppress_no_solution

Dome = tuple[SinglePhase, SinglePhase]  # the liquid and the vapor

SHARE_ROUNDING = 1e-12  # a vapor fraction this close to 0 or 1 differs from it only by rounding
EDGE_ROUNDING = 1e-11  # this close to the saturation line, a state is on it
GUESSES_OF_TR = (1.1, 0.8, 0.6, 2, 0.45, 5, 0.3, 20, 100)  # T/Tc, the likeliest first
BELOW_TRIPLE = 0.999  # so that the triple point itself is among the liquid's states
STRETCHED = 1e-12  # of the vapor pressure: a liquid changes no more on the way to P = 0

CRITICAL_LINE = 1e-4  # an isobar or isotherm this close to the critical one is nearly flat there
CRITICAL_T, CRITICAL_RHO = 0.01, 0.2  # how far that flat region extends, as fractions
MAX_CRITICAL_STEPS = 12
STEP_TOLERANCE = 1e-11  # Newton's step in ln T and ln ρ is then close to rounding
# Rounding leaves a critical isotherm a loop of this height in T, and this width in density.
SAME_TC, SAME_RHOC = 1e-9, 1e-3


class PureFlash(Flash):
    def __init__(self, equation: Equation, phase: PhaseChoice = "stable") -> None:
        self.matter = self.equation = equation
        self.phase = phase

    def at_T_and_P(self, T: float, P: float) -> SinglePhase:
        return self.equation.state(T, P, self.phase)

    def saturated(self, name: Literal["T", "P"], level: float, Q: float) -> FluidState:
        return wet_state(*self.dome_at(name, level), Q)

    def dome_at(self, name: str, level: float) -> Dome:
        if name == "T":
            return self.equation.saturated_states(level)
        return self.equation.saturated_states(self.equation.boiling_temperature(level), level)

    def lines_of_quality(self, Q: float) -> Iterator[StateAt]:
        lowest, top = self.equation.span_of_dome
        self.freezing_coldness = top / (BELOW_TRIPLE * lowest) - 1 if lowest else COLDEST_START
        yield lambda coldness: self.saturated("T", top / (1 + coldness), Q)

    def wet_on_isotherm(self, dome: Dome, name: str, value: float) -> Equilibrium | None:
        return lever_rule(dome, name, value)

    def first_guesses(self, variable: str) -> list[float]:
        critical, ideal = self.equation.critical_or_none, self.equation.ideal
        if variable == "P":
            P = critical.P if critical else self.equation.scale.P
            return [P * 10.0**-power for power in range(0, 30, 3)]
        return [(critical.T if critical else ideal.T0) * factor for factor in GUESSES_OF_TR]

    def quickly(self, given: dict[str, float]) -> FluidState | None:
        return shortcut(quick_state, self.equation, given) if self.phase == "stable" else None

    def at_density(self, T: float, rho: float) -> FluidState:
        equation, is_supercritical = self.equation, self.equation.is_supercritical(T)
        may_be_wet = equation.has_own_glide or not is_supercritical  # a blend's dome ends higher
        dome = or_none(self.dome_at, "T", T) if may_be_wet else None
        if dome and self.phase == "stable" and (wet := self.wet_on_isotherm(dome, "V", 1 / rho)):
            return wet
        P = equation.pressure(T, rho)
        if self.phase == "stable" and shortcut(equation.is_stable, T, P, rho):
            return equation.at(T, P, rho)
        branch = equation.phase_at(T, rho)
        if is_supercritical or (self.phase == "stable" and not dome):
            # With no saturation curve to go by, check that this is the stable root at T and P.
            exists = self.is_critical(T, rho) or (
                branch and P > 0 and self.is_stable_root(T, P, rho)
            )
        else:
            exists = branch and self.phase in ("stable", branch)
        if not exists:
            what = "stable state" if is_supercritical or self.phase == "stable" else self.phase
            where = f"{equation.show('T', T)} and {equation.show('V', 1 / rho)}"
            raise NoSolution(
                f"{equation.model.name} has no {what} at {where}{self.volume_limits(T)}"
            )
        return equation.at(T, P, rho)

    def is_stable_root(self, T: float, P: float, rho: float) -> bool:
        equation = self.equation
        if len(equation.branches(T)) == 1:
            return True
        return equation.phase_at(T, equation.density(T, P)) == equation.phase_at(T, rho)

    def volume_limits(self, T: float) -> str:
        vapor, *liquid = self.equation.branches(T)
        text = f": V must be above {1 / vapor.high.rho:.6g}"
        for low, high in liquid:
            text += f" for a vapor, and from {1 / high.rho:.6g} to {1 / low.rho:.6g} for a liquid"
        return text

    def on_isobar(self, P: float, name: str, value: float) -> FluidState:
        def general() -> FluidState:
            is_dry = shortcut(looks_dry, self.equation, P, name, value)
            if is_dry and (found := self.quickly({"P": P, name: value})):
                return found
            return self.from_saturation("P", P, name, value)

        return first_found(partial(self.near_critical, "P", P, name, value), general)

    def on_isotherm(self, T: float, name: str, value: float) -> FluidState:
        general = partial(self.from_saturation, "T", T, name, value)
        return first_found(partial(self.near_critical, "T", T, name, value), general)

    def from_saturation(self, fixed: str, level: float, name: str, value: float) -> FluidState:
        """Follow an isobar or isotherm from where it meets the dome, if it does."""
        dome = or_none(self.dome_at, fixed, level)
        wet = dome and (self.wet_on_isotherm if fixed == "T" else lever_rule)(dome, name, value)
        if wet and self.phase == "stable":
            return wet
        if fixed == "T" and name != "S":
            return self.with_energy(level, name, value, dome)
        if found := self.quickly({fixed: level, name: value}):
            return found
        if not dome:
            general = super().on_isobar if fixed == "P" else super().on_isotherm
            return general(level, name, value)
        variable, sign = ("T", 1) if fixed == "P" else ("P", -1)

        def search(phase: PhaseChoice, is_metastable: bool = False) -> FluidState:
            def state(x: float) -> SinglePhase:
                T, P = (x, level) if fixed == "P" else (level, x)
                if is_metastable and phase == "liquid" and self.equation.is_supercritical(T):
                    raise self.equation.above_critical("T", T)
                return self.equation.state(T, P, phase)

            start = getattr(dome[phase == "vapor"], variable)
            return self.solve_for(
                self.line(variable, state, fixed, level), [start], name, value, sign
            )

        side: PhaseChoice = "liquid" if value < getattr(dome[0], name) else "vapor"
        if self.phase == "stable" or (self.phase == side and not wet):
            return search(side)
        if self.phase == "liquid" and fixed == "P" and not wet:
            hot = or_none(search, side)
            if hot and self.equation.is_supercritical(hot.T):  # which counts as a liquid too
                return hot
        return search(self.phase, is_metastable=True)

    def with_energy(self, T: float, name: str, value: float, dome: Dome | None) -> FluidState:
        """T and H, or T and U. A liquid is sought from the saturated one, and not from the gas."""
        is_liquid = self.phase == "liquid"
        if not (
            dome and (is_liquid or (self.phase == "stable" and value < getattr(dome[1], name)))
        ):
            return super().on_isotherm(T, name, value)
        P = dome[0].P
        line = self.line("P", lambda P: self.equation.state(T, P, "liquid"), "T", T)
        line = line._replace(limits=(STRETCHED * P, math.inf))
        if is_liquid and (stretched := or_none(self.walk, line, [P], name, value, False)):
            return stretched
        return self.walk(line, [P], name, value)

    def on_isochore(self, V: float, name: str, value: float) -> FluidState:
        if found := self.quickly({"V": V, name: value}):
            return found
        guesses = self.first_guesses("T")
        if self.phase != "stable":  # a metastable liquid exists only near the stable state's T
            stable = or_none(type(self)(self.equation).on_isochore, V, name, value)
            guesses = [stable.T, *guesses] if stable else guesses

        def search(starts: list[float]) -> FluidState:
            return self.solve_for(self.isochore(V), starts, name, value)

        def in_dome() -> FluidState | None:
            edge = or_none(self.at_quality, float(V * self.equation.critical.rho > 1), "V", V)
            if not edge:  # The dome may end below Tc, with an open top.
                wet = or_none(search, guesses[1:])
                return wet if isinstance(wet, Equilibrium) else None
            if math.isclose(value, getattr(edge, name), rel_tol=EDGE_ROUNDING):
                return edge
            is_inside = value < getattr(edge, name)
            return or_none(search, [edge.T * (1 - EDGE_ROUNDING)]) if is_inside else None

        # A blend's isochore has gaps and jumps above the dome, so do not come down through them.
        if isinstance(self.equation.model, Blend) and self.phase == "stable":
            return first_found(in_dome, partial(search, guesses))
        return search(guesses)

    def on_isentrope(self, S: float, H: float, guesses: Sequence[float] = ()) -> FluidState:
        if found := self.quickly({"S": S, "H": H}):
            return found
        if self.phase != "stable" and (
            stable := or_none(type(self)(self.equation).on_isentrope, S, H)
        ):
            guesses = [stable.P]
        return super().on_isentrope(S, H, guesses)

    def near_critical(
        self, fixed: str, level: float, name: str, value: float
    ) -> SinglePhase | None:
        """The single phase close to the critical point that has these properties, if one has.

        There T and P barely fix a state, but T and ρ do, so this is Newton's method in those.
        """
        equation, critical = self.equation, self.equation.critical_or_none
        if critical is None or not math.isclose(
            level, getattr(critical, fixed), rel_tol=CRITICAL_LINE
        ):
            return None
        given, T, rho = {fixed: level, name: value}, critical.T, critical.rho
        log = iteration_log("flash near the critical point")
        with suppress_no_solution(ArithmeticError, np.linalg.LinAlgError):
            for _ in range(MAX_CRITICAL_STEPS):
                state = equation.at(T, equation.pressure(T, rho), rho)
                slopes = Slopes(state)
                misses = [given[key] - getattr(state, key) for key in given]
                step = np.linalg.solve([slopes[key] for key in given], misses)
                T, rho = T * (1 + step.item(0)), rho * (1 + step.item(1))
                if log:
                    log(T=T, rho=rho, step=abs(step).max())
                if not (
                    abs(T / critical.T - 1) < CRITICAL_T
                    and abs(rho / critical.rho - 1) < CRITICAL_RHO
                ):
                    return None
                if abs(step).max() < STEP_TOLERANCE:
                    found = self.at_density(T, rho)
                    return found if isinstance(found, SinglePhase) else None
            raise NotConverged("the search near the critical point did not converge")
        return None

    def is_critical(self, T: float, rho: float) -> bool:
        """Whether this is the critical point. Rounding may leave the critical isotherm a loop."""
        critical = self.equation.critical_or_none
        if critical is None or not math.isclose(T, critical.T, rel_tol=SAME_TC):
            return False
        return math.isclose(rho, critical.rho, rel_tol=SAME_RHOC)


def first_found(
    special: Callable[[], FluidState | None], general: Callable[[], FluidState]
) -> FluidState:
    """If the special method gives up, the general one may find the state, but not rule it out."""
    try:
        found = special()
    except NotConverged:
        if found := or_none(general):
            return found
        raise
    return found or general()


def lever_rule(dome: Dome, name: str, value: float) -> Equilibrium | None:
    """The two phases that have this value on average, if it lies between theirs."""
    liquid, vapor = (getattr(state, name) for state in dome)
    slack = SHARE_ROUNDING * (abs(value) if name == "V" else abs(vapor - liquid))
    if not (liquid - slack <= value <= vapor + slack and liquid < vapor):
        return None
    if min(value - liquid, vapor - value) <= slack:
        return wet_state(*dome, float(vapor - value < value - liquid))
    return wet_state(*dome, (value - liquid) / (vapor - liquid))
