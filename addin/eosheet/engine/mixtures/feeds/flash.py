"""What the flash of a mixture has of its own. Each state of a search is a flash at T and P.

So a search need not know where phases appear. Each flash starts from the phases of the last.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from types import MappingProxyType
from typing import Literal

import numpy as np

from eosheet.engine.mixtures.boundaries.path import coldest, highest
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.equation.isothermal import Isothermal, Shares
from eosheet.engine.mixtures.feeds.equilibria import MAX_PHASES, check_count
from eosheet.engine.mixtures.feeds.feed import ALIKE, Feed, MixturePhase, solved
from eosheet.engine.mixtures.feeds.quality_line import QualityLine
from eosheet.engine.mixtures.feeds.vapor_fraction import Quality, with_quality
from eosheet.engine.mixtures.flash.stable_phases import flash, flash_from
from eosheet.engine.numerics.attempts import attempt, secant
from eosheet.engine.pure.flash import PureFlash
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.flash import COLDEST_START, Flash, Line, PhaseChoice, StateAt
from eosheet.errors import NoSolution, NotConverged, or_none

T_RANGE = 1000.0  # a search goes no further than this factor from its usual start
# A line of constant Q starts at this share of the mean Tc, or else of the mean Pc.
START_TR, START_PR = 0.8, 0.05
MOST_COHESION = 2.0  # that of a mixture is less than so many times that of its pure liquids
MOST_PACKING = 1.5  # the phases of a split may pack better than the feed, but not by so much
FROZEN_TR = 0.5  # of the lowest Tc
PRESSURE_SLOPE = 4.0  # how fast ln P falls with the coldness, on such a line


class FeedFlash(Flash):
    """With `by_mass`, Q is the vapor's share of the mass."""

    factors = MappingProxyType({"T": 1.25, "P": 4.0, "depth": 2.0})
    rounding, reach = 1e-11, 1000.0

    def __init__(self, feed: Feed, phase: PhaseChoice = "stable", by_mass: bool = False) -> None:
        self.matter = self.feed = feed
        self.mixture, self.phase, self.by_mass = feed.mixture, phase, by_mass
        self.last: tuple[float, float, Shares] | None = None  # T, P and the phases

    @np.errstate(all="ignore")  # the solvers test for NaN and overflow themselves
    def find(self, given: Mapping[str, float]) -> FluidState:
        if "Q" in given and not self.mixture.model.condenses:
            raise NoSolution(f"{self.mixture.model.name} has no liquid, and so no Q")
        if self.mixture.size == 1:
            return self.of_one_component(given)
        if "T" not in given:  # an isotherm is quick to search
            self.check_within_reach(given)
        found = super().find(given)
        check_count(len(found.shares), lambda: found.where)
        return found

    def check_within_reach(self, given: Mapping[str, float]) -> None:
        """Refuse at once what a search towards the cold would take long to rule out."""
        floored = {"H", "U", "S"}
        if given.keys() & {"V", "rho"}:
            self.check_room(given.get("V") or 1 / given["rho"])
            floored.remove("S")  # a small V may crush it
        for name in given.keys() & floored:
            self.check_floor(name, given[name])

    def check_room(self, V: float) -> None:
        """No split has room for a feed that is far too dense at both ends of the range of T."""
        mixture, rho = self.mixture, 1 / (V * self.mixture.scale.rho)

        def is_too_dense(T: float) -> bool:
            return Isothermal(mixture, T).packing(self.feed.z, rho) > MOST_PACKING

        if mixture.model.condenses and all(attempt(is_too_dense, T) for T in self.limits_of("T")):
            raise NoSolution(f"{self.feed.show('V', V)} is denser than the molecules can be packed")

    def check_floor(self, name: str, value: float) -> None:
        """No H, U or S is far below the pure liquids', at the lowest T that a search would try."""
        feed, mixture, (Tc, Pc, slopes) = self.feed, self.mixture, self.mixture.critical_points
        if not (T := coldest(mixture)):
            return
        ideal = partial(feed.ideal.S, P=highest(mixture, feed.z)) if name == "S" else feed.ideal.H
        gas = min(ideal(T), ideal(feed.ideal.T0 / 2))
        cohesion = feed.R * slopes * (2 if name == "S" else Tc)  # about that lost on condensing
        if value > gas - MOST_COHESION * feed.z.dot(cohesion):
            return
        for index, x in enumerate(np.eye(mixture.size)):
            if liquid := attempt(feed.with_composition(x).one_phase, T, Pc.item(index), "liquid"):
                cohesion[index] = max(cohesion[index], -getattr(liquid, f"{name}dep"))
        if value < gas - MOST_COHESION * feed.z.dot(cohesion):
            floor = f"far lower than that of the liquids at {feed.show('T', T)}"
            raise NoSolution(f"there is no state with {feed.show(name, value)}, which is {floor}")

    def of_one_component(self, given: Mapping[str, float]) -> FluidState:
        feed, (pure,) = self.feed, self.mixture.pure
        found = PureFlash(pure.with_ideal_gas(feed.ideal), self.phase).find(given)
        at, unit = Isothermal(self.mixture, found.T), self.mixture.scale.rho
        roots = [(share, each.rho / unit) for share, each in found.shares]
        return feed.state_of([(n, MixturePhase(feed, at, found.P, rho)) for n, rho in roots])

    def at_T_and_P(self, T: float, P: float) -> FluidState:
        if self.phase != "stable":
            return self.feed.one_phase(T, P, self.phase)
        return self.at_equilibrium(T, P)

    def at_equilibrium(self, T: float, P: float) -> FluidState:
        at, z, shares = Isothermal(self.mixture, T), self.feed.z, None
        if self.last:
            shares = shortcut(flash_from, at, P, z, self.last[2], self.shift_since_last(T, P))
        shares = shares or flash(at, P, z)
        self.last = (T, P, shares) if len(shares) > 1 else None
        return self.feed.state(at, P, shares)

    def shift_since_last(self, T: float, P: float) -> np.ndarray:
        """An estimate of the change in each ln K."""
        assert self.last
        return self.mixture.wilson_log_K(T, P) - self.mixture.wilson_log_K(*self.last[:2])

    def at_density(self, T: float, rho: float) -> FluidState:
        feed, mixture, P = self.feed, self.mixture, rho * self.feed.R * T
        packing = Isothermal(mixture, T).packing(feed.z, rho / mixture.scale.rho)
        if mixture.model.condenses and packing >= 1:
            where = f"{feed.show('T', T)} and {feed.show('V', 1 / rho)}"
            raise NoSolution(f"{where} is denser than the molecules can be packed")
        isotherm = Line("P", partial(self.at_T_and_P, T), feed.show("T", T))
        if self.last:  # then P follows T much as a vapor pressure does
            _, last_P, ((_, vapor), *_) = self.last
            start = last_P * math.exp(vapor.x @ self.shift_since_last(T, last_P))
            state = self.solve_for(isotherm, [start], "V", 1 / rho, sign=-1)
            if len(state.shares) > 1:
                return state
        with suppress(ArithmeticError, ValueError):  # one phase is only the first thing to try
            if (unsplit := feed.unsplit(T, rho)).P > 0:
                (_, root), *others = solved(self.at_T_and_P(T, P := unsplit.P))[1]
                if not others and abs(root.packing - packing) < ALIKE:
                    return unsplit
        return self.solve_for(isotherm, [P], "V", 1 / rho, sign=-1)

    def saturated(self, name: Literal["T", "P"], level: float, Q: float) -> FluidState:
        goal = Quality("VF_by_mass" if self.by_mass else "VF", Q)
        return with_quality(self.feed, self.at_equilibrium, Given(name, level), goal)

    def lines_of_quality(self, Q: float) -> Iterator[StateAt]:
        """Two phases are traced. Three need a search at each P, which cannot reach the top."""
        top, Tc = self.first_guesses("P")[0], float(self.feed.z @ self.mixture.critical_points[0])
        if not self.by_mass or Q in (0, 1):
            start = or_none(self.saturated, "T", START_TR * Tc, Q)
            start = start or or_none(self.saturated, "P", START_PR * top, Q)
            if start and len(start.shares) == 2:
                yield (line := QualityLine(self.feed, Q, start)).state
                if line.is_whole:
                    return
        at_P = cache(lambda P: self.saturated("P", P, Q))
        yield lambda coldness: at_P(top * math.exp(-PRESSURE_SLOPE * min(coldness, COLDEST_START)))
        raise NotConverged(
            f"the search along Q = {Q:.9g} did not converge below {self.feed.show('P', top)}, "
            "and cannot go higher: give Q with T or P"
        )

    def warmest_with(self, line: Line, name: str, V: float) -> FluidState:
        """A line of three phases has no critical point, to tell which way V changes."""
        depth = next((each for each in (0.0, 0.1, 0.3, 1.0) if or_none(line.state, each)), 0.0)
        if not depth:
            return super().warmest_with(line, name, V)
        is_rising = line.state(depth).V < line.state(1.1 * depth).V
        return self.solve_for(line, [depth], name, V, 1 if is_rising else -1, is_rounded=True)

    def first_guesses(self, variable: str) -> list[float]:
        Tc, Pc, _ = self.mixture.critical_points
        if variable == "P":
            return [float(self.feed.z @ Pc) * factor for factor in (1, 1e-3)]
        return [max(self.feed.ideal.T0, float(self.feed.z @ Tc) / 2)]

    def guesses_on_isobar(self, P: float, name: str, value: float) -> list[float]:
        """Where one phase has the value, or else where about half the feed would be vapor."""
        feed, (usual,) = self.feed, self.first_guesses("T")
        Tc, Pc, slopes = self.mixture.critical_points

        def miss(T: float) -> float:
            at = Isothermal(self.mixture, T)
            found = getattr(feed.state(at, P, [(1.0, at.phase(P, feed.z))]), name)
            if name == "V":
                return math.log(found / value)
            return (found - value) / (feed.R * (1.0 if name == "S" else usual))

        unsplit = shortcut(lambda: secant(miss, usual, miss(usual), usual * 1.05)) or math.nan
        boiling = float(feed.z @ (slopes * Tc) / (feed.z @ (np.log(Pc / P) + slopes)))  # Wilson's
        low, high = self.limits_of("T")
        return [T for T in (unsplit, boiling) if low < T < high] + [usual]

    def limits_of(self, variable: str) -> tuple[float, float]:
        mixture = self.mixture
        if variable == "P":
            return 0.0, highest(mixture, self.feed.z) if mixture.model.condenses else math.inf
        (usual,) = self.first_guesses("T")
        return coldest(mixture) or usual / T_RANGE, usual * T_RANGE

    def line(self, variable: str, state: StateAt, name: str, level: float) -> Line:
        ideal, frozen = self.feed.ideal, FROZEN_TR * self.mixture.critical_points[0].min()
        last: FluidState | None = None
        end: tuple[float, NoSolution] | None = None

        def at_T(T: float) -> FluidState:
            """Where it is cold enough to freeze, a fourth phase or a refusal ends the line."""
            nonlocal last, end
            if end and T < end[0]:
                raise end[1]
            if ideal.has_Cp and ideal.Cp(T) < self.feed.R:
                where = self.feed.show("T", T)
                raise NoSolution(f"the ideal-gas heat capacity does not reach past {where}")
            if last and T < last.T < frozen:
                may_condense = name == "P" and last.has_vapor
                if len(last.shares) - may_condense > MAX_PHASES:
                    return last
            try:
                return (last := state(T))
            except NoSolution as refusal:
                if T < frozen and not isinstance(refusal, NotConverged):
                    end = T * (1 + self.rounding), refusal
                raise

        checked = at_T if variable == "T" else state
        return Line(variable, checked, self.feed.show(name, level), self.limits_of(variable))

    def across_jump(self, sides: Sequence[FluidState], name: str, value: float) -> FluidState:
        return self.feed.lever_rule(sides, name, value)
