"""The state that has two given properties, for a pure fluid or a mixture alike.

A subclass finds the state at T and P, at T and V, and at Q with either. Every other pair is a
search along a line of those states. Of two that fit, the answer is the one at the lower pressure,
except that P-V and V-Q give the warmer.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Literal, NamedTuple

from eosheet.engine.numerics.first_root import first_root
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.phase import Matter, SinglePhase
from eosheet.errors import InputError, NoSolution, NotConverged, or_none

PhaseChoice = Literal["stable", "liquid", "vapor"]
StateAt = Callable[[float], FluidState]

PAIRS = (
    "T-P, T-V, T-Q, T-H, T-S, T-U, P-V, P-Q, P-H, P-S, P-U, V-U, V-H, V-S, V-Q, Q-H, Q-S or H-S, "
    "with rho for V"
)
JUMP = 1e-7  # a state that misses its property by more than this has been caught in a jump
NESTED_ROUNDING = 1e-13  # what a search within a search leaves of a property, as a fraction
LEAST_LOG_P = -500  # a first guess of ln(P/Pc) is no lower than this
DILUTE_Z = 0.01  # with Z this close to 1, each departure is proportional to P
# A line of constant Q is walked in depth, which is exp(coldness) − 1. That makes fine steps near
# the critical point, and even ones far below it.
WARMEST_DEPTH = 1e-15
FIRST_DEPTHS = (1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 0.1, 0.3, 1)
LATER_DEPTHS = (0.1, 0.01, 1e-3)
CRITICAL_DEPTH = 1e-3  # states that are nearer to the critical point are many, and slow to find
WIGGLE = 0.05  # in H/RT or S/R: how far either may turn back among those states
USUAL_DEPTH = 0.7
COLDEST_START = 4.0  # where a walk from the cold end starts, unless the fluid freezes sooner


class Line(NamedTuple):
    """States as a function of one variable. `where` says what they have in common."""

    variable: str
    state: StateAt
    where: str
    limits: tuple[float, float] = (0.0, math.inf)


class Search:
    """How far the states of a line miss a goal. It keeps each state that it has found."""

    def __init__(self, state_at: StateAt, miss: Callable[[FluidState], float]) -> None:
        self.state_at, self.miss = state_at, miss
        self.found: dict[float, tuple[float, FluidState]] = {}

    def __call__(self, x: float) -> float:
        if x not in self.found:
            state = self.state_at(x)
            self.found[x] = self.miss(state), state
        return self.found[x][0]

    def sides(self, root: float) -> list[FluidState]:
        """The state at a root and, unless that is exact, the nearest on the goal's other side."""
        miss = self(root)
        others = [x for x, (other, _) in self.found.items() if miss * other < 0]
        others.sort(key=lambda x: abs(x - root))
        return [self.found[x][1] for x in [root, *others[:1]]]


class Flash(ABC):
    """Inside the dome the answer has several phases, unless `phase` asks for a metastable one."""

    matter: Matter
    phase: PhaseChoice = "stable"
    factors: Mapping[str, float] = {"T": 1.12, "P": 10.0, "depth": 2.0}  # steps towards a bracket
    rounding = 0.0  # a smaller miss in H/RT, S/R or ln V is within the error of a state
    reach = math.inf  # how many times steeper a property may grow before its line ends
    freezing_coldness = COLDEST_START

    @abstractmethod
    def at_T_and_P(self, T: float, P: float) -> FluidState: ...

    @abstractmethod
    def at_density(self, T: float, rho: float) -> FluidState: ...

    @abstractmethod
    def saturated(self, name: Literal["T", "P"], level: float, Q: float) -> FluidState: ...

    @abstractmethod
    def lines_of_quality(self, Q: float) -> Iterator[StateAt]:
        """The states with this Q, by a coldness that is 0 at the critical point, as Tc/T − 1 is.

        If there are several ways to them, the quickest is first.
        """

    @abstractmethod
    def first_guesses(self, variable: str) -> list[float]:
        """Of T or P. Several, since the model may have no state at the first."""

    def line(self, variable: str, state: StateAt, name: str, level: float) -> Line:
        """On which `name` has that level."""
        return Line(variable, state, self.matter.show(name, level))

    def across_jump(self, sides: Sequence[FluidState], name: str, value: float) -> FluidState:
        """The best state, when a search has closed in on two that both miss the value."""
        return sides[0]

    def find(self, given: Mapping[str, float]) -> FluidState:
        if "T" in given and "P" in given:  # the commonest pair, which `match` would slow down
            return self.at_T_and_P(given["T"], given["P"])
        match given:
            case {"T": T, "rho": rho}:
                return self.at_density(T, rho)
            case {"T": T, "V": V}:
                return self.at_density(T, 1 / V)
            case {"T": T, "Q": Q}:
                return self.saturated("T", T, Q)
            case {"P": P, "Q": Q}:
                return self.saturated("P", P, Q)
            case {"P": P, **other} if other.keys() & {"V", "H", "S", "U"}:
                return self.on_isobar(P, *other.popitem())
            case {"T": T, **other} if other.keys() & {"H", "S", "U"}:
                return self.on_isotherm(T, *other.popitem())
            case {"V": V, **other} if other.keys() & {"H", "S", "U"}:
                return self.on_isochore(V, *other.popitem())
            case {"Q": Q, **other} if other.keys() & {"V", "H", "S"}:
                return self.at_quality(Q, *other.popitem())
            case {"H": H, "S": S}:
                return self.on_isentrope(S, H)
            case {"rho": rho, **other} if other.keys() & {"P", "U", "H", "S", "Q"}:
                return self.find({"V": 1 / rho, **other})
        raise InputError(f"{'-'.join(given)} is not one of the input pairs: {PAIRS}")

    def on_isobar(self, P: float, name: str, value: float) -> FluidState:
        isobar = self.line("T", partial(self.at_T_and_P, P=P), "P", P)
        return self.solve_for(isobar, self.guesses_on_isobar(P, name, value), name, value)

    def guesses_on_isobar(self, P: float, name: str, value: float) -> list[float]:
        return self.first_guesses("T")

    def on_isotherm(self, T: float, name: str, value: float) -> FluidState:
        """S falls with P. H and U mostly fall and then rise, so they are followed from the gas."""
        isotherm = self.line("P", partial(self.at_T_and_P, T), "T", T)
        if name == "S":
            return self.solve_for(isotherm, self.first_guesses("P"), name, value, sign=-1)
        return self.walk(isotherm, [self.below_every_answer(isotherm, name, value)], name, value)

    def below_every_answer(self, isotherm: Line, name: str, value: float) -> float:
        """A pressure at which the gas has not yet departed half as far as H or U must."""
        top = self.first_guesses("P")[0]
        for P in (top * 10.0**-power for power in (*range(2, 20, 2), 40, 100, 200)):
            gas = or_none(isotherm.state, P)
            if isinstance(gas, SinglePhase) and abs(gas.Z - 1) < DILUTE_Z:
                departure = getattr(gas, f"{name}dep")
                wanted = value - (getattr(gas, name) - departure)
                if not departure or abs(wanted) < NESTED_ROUNDING * gas.R * gas.T:
                    raise NoSolution(
                        f"T and {name} do not fix this state, since an ideal gas has the same "
                        f"{name} at every pressure"
                    )
                return P * min(1.0, abs(wanted / departure) / 2)
        raise NoSolution(f"found no gas at {isotherm.where}, from which to look for that {name}")

    def on_isochore(self, V: float, name: str, value: float) -> FluidState:
        return self.solve_for(self.isochore(V), self.first_guesses("T"), name, value)

    def isochore(self, V: float) -> Line:
        return self.line("T", partial(self.at_density, rho=1 / V), "V", V)

    def on_isentrope(self, S: float, H: float, guesses: Sequence[float] = ()) -> FluidState:
        """dH = V dP at constant S, so there is only one such state."""
        T, P = self.first_guesses("T")[0], self.first_guesses("P")[0] / 2
        # Start a dilute gas at a low pressure, since at a high one it would be absurdly hot.
        P *= math.exp(min(max((self.matter.ideal.S(T, P) - S) / self.matter.R, LEAST_LOG_P), 0))
        guesses = [*guesses, *(P * factor for factor in (1, 0.1, 10, 1e-3, 100, 1e-6))]
        isentrope = self.line("P", lambda P: self.on_isobar(P, "S", S), "S", S)
        return self.solve_for(isentrope, guesses, "H", H, is_rounded=True)

    def at_quality(self, Q: float, name: str, value: float) -> FluidState:
        search = self.warmest_with if name == "V" else self.coldest_with
        where = f"Q = {Q:.9g}"
        failure = NoSolution(f"there is no state with {where}")
        for at_coldness in self.lines_of_quality(Q):

            def state(depth: float, at_coldness: StateAt = at_coldness) -> FluidState:
                return at_coldness(math.log1p(depth))

            try:
                return search(Line("depth", state, where, (WARMEST_DEPTH, math.inf)), name, value)
            except NotConverged:
                raise
            except NoSolution as error:
                failure = error
        raise failure

    def coldest_with(self, line: Line, name: str, value: float) -> FluidState:
        """A state that would be frozen is the answer only if no other fits."""
        if not is_near_critical(line, name, value):
            line = line._replace(limits=(CRITICAL_DEPTH, math.inf))
        coldest, seen = math.expm1(self.freezing_coldness), Search(line.state, lambda _: 0.0)
        line = line._replace(state=lambda depth: seen.sides(depth)[0])  # the walks share states
        # When it is cold an equation may go wild, so that the first walk never gets through.
        for start in (coldest, min(coldest, USUAL_DEPTH)):
            depths = [start / 2**halvings for halvings in range(10)]
            is_new = all(depth > start for depth in seen.found)
            if is_new and (warmer := or_none(self.walk, line, depths, name, value, False)):
                return warmer
        return self.walk(line, depths, name, value)

    def warmest_with(self, line: Line, name: str, V: float) -> FluidState:
        """If Q is below a half, V first falls and then rises on cooling."""
        critical = or_none(line.state, 0.0)
        if critical and math.isclose(V, critical.V, rel_tol=JUMP):
            return critical
        sign = -1 if critical and V < critical.V else 1

        def is_too_warm(depth: float) -> bool:
            """Then so is all above it, and the search can skip the slow states close to Tc."""
            found = line.state(depth).V
            return found < V if sign > 0 else found > max(V, line.state(2 * depth).V)

        start = next(([depth] for depth in LATER_DEPTHS if or_none(is_too_warm, depth)), [])
        return self.solve_for(line, [*start, *FIRST_DEPTHS], name, V, sign)

    def walk(
        self, line: Line, guesses: Sequence[float], name: str, value: float, is_upward: bool = True
    ) -> FluidState:
        """The first state with that value on one side of the start, whichever way it changes."""
        start = next((x for x in guesses if or_none(line.state, x)), guesses[0])
        is_below = getattr(line.state(start), name) < value
        return self.solve_for(line, [start], name, value, 1 if is_below == is_upward else -1, True)

    def solve_for(
        self,
        line: Line,
        guesses: Sequence[float],
        name: str,
        value: float,
        sign: int = 1,
        is_rounded: bool = False,
    ) -> FluidState:
        """Change the line's variable until the named property has that value.

        On the whole the property rises with the variable, or falls if `sign` is −1. Where it turns
        back, as cold water's volume does, the state nearest the start is found. `is_rounded` is for
        states that come from a search themselves, or a start that may be the answer.
        """
        log = iteration_log("flash")
        rounding = 10 * self.rounding + NESTED_ROUNDING if is_rounded else self.rounding

        def size(state: FluidState) -> float:
            unit = {"V": value, "S": state.R}.get(name, state.R * state.T)
            return max(unit, abs(value))

        def miss(state: FluidState) -> float:
            found = getattr(state, name)
            if log:
                log(T=state.T, P=state.P, **{name: found})
            if rounding and abs(found - value) < rounding * size(state):
                return 0.0
            is_by_density = name == "V" and line.variable == "P"  # which is the straighter
            return sign * (found - value) / (found if is_by_density else 1.0)

        search = Search(line.state, miss)
        wanted = f"{self.matter.show(name, value)} at {line.where}"
        failure = f"found no {'state' if self.phase == 'stable' else self.phase} with {wanted}"
        try:
            start = next((x for x in guesses if or_none(search, x) is not None), guesses[0])
            root = first_root(search, start, self.factors[line.variable], line.limits, self.reach)
        except NotConverged as error:
            raise NotConverged(f"while looking for {wanted}, {error}") from None
        except NoSolution as error:
            cause = str(error)
            if ends := [search.found[x][1] for x in line.limits if x in search.found]:
                side = "higher" if getattr(ends[0], name) > value else "lower"
                cause = f"{name} is still {side} at {ends[0].where}"
            raise NoSolution(f"{failure}, because {cause}") from None
        except (ArithmeticError, ValueError):
            raise NoSolution(failure) from None
        sides = search.sides(root)
        found = self.across_jump(sides, name, value) if len(sides) > 1 else sides[0]
        if abs(getattr(found, name) - value) > JUMP * size(found):
            raise NoSolution(f"{failure}: {name} jumps past that value")
        return found


def is_near_critical(line: Line, name: str, value: float) -> bool:
    """Whether H or S may have this value on a line of constant Q, within `CRITICAL_DEPTH`."""
    if not (top := or_none(line.state, 0.0)):
        return True
    unit, at_top = top.R * (1.0 if name == "S" else top.T), getattr(top, name)
    shallow = or_none(line.state, CRITICAL_DEPTH)
    change = abs(getattr(shallow, name) - at_top) if shallow else unit
    return abs(value - at_top) < 2 * change + WIGGLE * unit
