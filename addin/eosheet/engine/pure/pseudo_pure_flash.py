"""The wet states of a blend that is taken as one fluid.

At a given P, its liquid is at the bubble point's T and its vapor at the dew point's. Between them
every property follows the lever rule, T included. Any other pair of inputs finds one of these
same states.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Literal

from eosheet.engine.memory import kept
from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.equation.one_fluid import PseudoPure
from eosheet.engine.pure.flash import Dome, PureFlash, lever_rule
from eosheet.engine.pure.shortcuts.quick_flash import UNIQUE_PAIRS
from eosheet.engine.states.equilibrium import Equilibrium, FluidState, wet_state
from eosheet.engine.states.flash import PhaseChoice
from eosheet.errors import or_none

T_ROUNDING = 1e-13  # what the search for a dew or bubble point leaves of T, as a fraction


@kept(256)
def flash_of(equation: Equation, phase: PhaseChoice = "stable") -> PureFlash:
    return (PseudoPureFlash if isinstance(equation, PseudoPure) else PureFlash)(equation, phase)


class PseudoPureFlash(PureFlash):
    equation: PseudoPure

    def dome_at(self, name: str, level: float) -> Dome:
        """At a given T, the two are at different pressures."""
        blend = self.equation
        if name == "T":
            dew, bubble = blend.dew_and_bubble(level)
            return blend.state(level, bubble, "liquid"), blend.state(level, dew, "vapor")
        dew, bubble = blend.glide(level)
        return blend.state(bubble, level, "liquid"), blend.state(dew, level, "vapor")

    def saturated(self, name: Literal["T", "P"], level: float, Q: float) -> Equilibrium:
        if name == "P":
            return wet_state(*self.dome_at("P", level), Q)
        return self.across_glide(level, lambda _: Q) if 0 < Q < 1 else self.at_edge(level, Q)

    def at_edge(self, T: float, Q: float) -> Equilibrium:
        """The bubble or dew point. A bubble point may lie a little above the dew curve's end."""
        blend = self.equation
        P = blend.dew_and_bubble(T)[Q == 0]
        dew, bubble = blend.glide(min(P, blend.top_P))
        dew, bubble = (dew, T) if Q == 0 else (T, bubble)
        return wet_state(blend.state(bubble, P, "liquid"), blend.state(dew, P, "vapor"), Q)

    def across_glide(self, T: float, quality: Callable[[Dome], float]) -> Equilibrium:
        """At the pressure where a state of that quality has this T."""

        @cache
        def state(P: float) -> Equilibrium:
            dome = self.dome_at("P", P)
            return wet_state(*dome, quality(dome))

        def miss(P: float) -> float:
            return 0.0 if abs(state(P).T / T - 1) < T_ROUNDING else state(P).T - T

        dew, bubble = (min(P, self.equation.top_P) for P in self.equation.dew_and_bubble(T))
        if miss(bubble) < 0:
            raise self.equation.above_top("P", self.equation.dew_and_bubble(T)[1])
        return state(bracketed(miss, dew, bubble, miss(dew), miss(bubble)))

    def wet_on_isotherm(self, dome: Dome, name: str, value: float) -> Equilibrium | None:
        if not (between := lever_rule(dome, name, value)):
            return None
        if between.VF in (0, 1):
            return self.at_edge(dome[0].T, between.VF)

        def quality(dome: Dome) -> float:
            liquid, vapor = (getattr(state, name) for state in dome)
            return (value - liquid) / (vapor - liquid)

        return self.across_glide(dome[0].T, quality)

    def on_isobar(self, P: float, name: str, value: float) -> FluidState:
        """One phase is tried first, since there is no stored dome to look at."""
        found = self.quickly({"P": P, name: value}) if ("P", name) in UNIQUE_PAIRS else None
        return found or super().on_isobar(P, name, value)

    def on_isentrope(self, S: float, H: float, guesses: Sequence[float] = ()) -> FluidState:
        """The lever rule lets H rise a little as a cold liquid starts to boil, so that a wet state
        may have the H and S of a liquid. A search from the bubble point finds the liquid."""
        if found := self.quickly({"S": S, "H": H}):
            return found
        edge = or_none(self.at_quality, 0.0, "S", S)
        return super().on_isentrope(S, H, [edge.P] if edge else guesses)
