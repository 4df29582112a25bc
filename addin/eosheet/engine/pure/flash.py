"""The pure-fluid flash: the state that has two given properties."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from eosheet.engine.model import Blend
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.first_root import first_root
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.pure.quick_flash import looks_dry, quick_state
from eosheet.engine.states.phase import SinglePhase, TwoPhase
from eosheet.errors import InputError, NoSolution, NotConverged, or_none, suppress_no_solution

FluidState = SinglePhase | TwoPhase

PAIRS = "T-P, T-V, T-Q, T-S, P-V, P-Q, P-H, P-S, P-U, V-U, V-H, V-S, V-Q or H-S, with rho for V"
Q_ROUNDING = 1e-12  # a vapor fraction this close to 0 or 1 differs from it only by rounding
EDGE_ROUNDING = 1e-11  # this close to the saturation line, a state is on it
# Each step in the search for a bracket. The depth is a measure of how far T is below Tc.
FACTORS = {"T": 1.12, "P": 10.0, "depth": 2.0}
FIRST_DEPTHS = (1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 0.1, 0.3, 1)
LATER_STARTS = (0.1, 0.01, 1e-3)
LEAST_LOG_P = -500  # a first guess of ln(P/Pc) is no lower than this
H_ROUNDING = 1e-13  # what a search within a search leaves of H, as a fraction
FIRST_TR = (1.1, 0.8, 0.6, 2, 0.45, 5, 0.3, 20, 100)  # guesses of T/Tc, the likeliest first
TOLERANCE = 1e-7  # a state that misses its property by more than this has been caught in a jump

CRITICAL_LINE = 1e-4  # an isobar or isotherm this close to the critical one is nearly flat there
CRITICAL_T, CRITICAL_RHO = 0.01, 0.2  # how far that flat region extends, as fractions
MAX_CRITICAL_STEPS = 12
STEP_TOLERANCE = 1e-11  # Newton's step in ln T and ln ρ is then close to rounding
COMPLEX_STEP = 1e-100  # so small that its square is lost beside any real part
# Rounding leaves a critical isotherm a loop of this height in T, and this width in density.
SAME_TC, SAME_RHOC = 1e-9, 1e-3


@dataclass
class Flash:
    """Inside the dome the answer has two phases, unless `phase` asks for a metastable one."""

    equation: Equation
    phase: PhaseChoice = "stable"

    def find(self, given: dict[str, float]) -> FluidState:
        if "T" in given and "P" in given:  # the commonest pair, which `match` would slow down
            return self.equation.state(given["T"], given["P"], self.phase)
        match given:
            case {"T": T, "V": V}:
                return self.at_density(T, 1 / V)
            case {"T": T, "rho": rho}:
                return self.at_density(T, rho)
            case {"T": T, "Q": Q}:
                return TwoPhase(*self.equation.saturated_states(T), Q)
            case {"T": T, "S": S}:
                return self.on_isotherm(T, S)
            case {"P": P, "Q": Q}:
                return TwoPhase(*self.saturated_at(P), Q)
            case {"P": P, "V": V}:
                return self.on_isobar(P, "V", V)
            case {"P": P, "H": H}:
                return self.on_isobar(P, "H", H)
            case {"P": P, "S": S}:
                return self.on_isobar(P, "S", S)
            case {"P": P, "U": U}:
                return self.on_isobar(P, "U", U)
            case {"V": V, "Q": Q}:
                return self.at_quality(Q, V)
            case {"V": V, **other} if other.keys() & {"U", "H", "S"}:
                return self.on_isochore(V, *other.popitem())
            case {"H": H, "S": S}:
                return self.on_isentrope(S, H)
            case {"rho": rho, **other} if other.keys() & {"P", "U", "H", "S", "Q"}:
                return self.find({"V": 1 / rho, **other})
        raise InputError(f"{'-'.join(given)} is not one of the input pairs: {PAIRS}")

    def saturated_at(self, P: float) -> tuple[SinglePhase, SinglePhase]:
        return self.equation.saturated_states(self.equation.boiling_temperature(P), P)

    def shortcut(self, given: dict[str, float]) -> FluidState | None:
        if self.phase != "stable":
            return None
        return attempt(quick_state, self.equation, given)

    def at_density(self, T: float, rho: float) -> FluidState:
        equation, is_supercritical = self.equation, self.equation.is_supercritical(T)
        dome = None if is_supercritical else or_none(lambda: equation.saturated_states(T))
        if dome and self.phase == "stable" and (mixture := lever_rule(dome, "V", 1 / rho)):
            return mixture
        P = equation.pressure(T, rho)
        if self.phase == "stable" and attempt(equation.is_stable, T, P, rho):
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
        def state(T: float, phase: PhaseChoice) -> SinglePhase:
            return self.equation.state(T, P, phase)

        def general() -> FluidState:
            is_dry = attempt(looks_dry, self.equation, P, name, value)
            if is_dry and (found := self.shortcut({"P": P, name: value})):
                return found
            dome = or_none(self.saturated_at, P)
            return self.from_saturation("T", state, dome, name, value, ("P", P))

        return first_found(partial(self.near_critical, "P", P, name, value), general)

    def on_isotherm(self, T: float, S: float) -> FluidState:
        def state(P: float, phase: PhaseChoice) -> SinglePhase:
            return self.equation.state(T, P, phase)

        def general() -> FluidState:
            dome = or_none(self.equation.saturated_states, T)
            return self.from_saturation("P", state, dome, "S", S, ("T", T))

        return first_found(partial(self.near_critical, "T", T, "S", S), general)

    def on_isochore(self, V: float, name: str, value: float) -> FluidState:
        if found := self.shortcut({"V": V, name: value}):
            return found
        guesses = self.first_guesses("T")
        if self.phase != "stable":  # a metastable liquid exists only near the stable state's T
            stable = or_none(lambda: Flash(self.equation).on_isochore(V, name, value))
            guesses = [stable.T, *guesses] if stable else guesses
        where = self.equation.show("V", V)

        def search(starts: list[float]) -> FluidState:
            state = partial(self.at_density, rho=1 / V)
            return self.solve_for("T", state, starts, name, value, where)

        def in_dome() -> FluidState | None:
            edge = or_none(self.at_quality, float(V * self.equation.critical.rho > 1), V)
            if not edge:  # The dome may end below Tc, with an open top.
                wet = or_none(search, guesses[1:])
                return wet if isinstance(wet, TwoPhase) else None
            if math.isclose(value, getattr(edge, name), rel_tol=EDGE_ROUNDING):
                return edge
            is_inside = value < getattr(edge, name)
            return or_none(search, [edge.T * (1 - EDGE_ROUNDING)]) if is_inside else None

        # A blend's isochore has gaps and jumps above the dome, so do not come down through them.
        if isinstance(self.equation.model, Blend) and self.phase == "stable":
            return first_found(in_dome, partial(search, guesses))
        return search(guesses)

    def on_isentrope(self, S: float, H: float) -> FluidState:
        """dH = V dP at constant S, so there is only one such state."""
        if found := self.shortcut({"S": S, "H": H}):
            return found
        equation, critical = self.equation, self.equation.critical_or_none
        T, P = (critical.T, critical.P / 2) if critical else (equation.ideal.T0, equation.ideal.P0)
        # Start a dilute gas at a low pressure, since at a high one it would be absurdly hot.
        P *= math.exp(min(max((equation.ideal.S(T, P) - S) / equation.R, LEAST_LOG_P), 0))
        guesses = [P * factor for factor in (1, 0.1, 10, 1e-3, 100, 1e-6)]
        if self.phase != "stable" and (stable := or_none(Flash(equation).on_isentrope, S, H)):
            guesses.insert(0, stable.P)
        where = equation.show("S", S)
        return self.solve_for(
            "P", lambda P: self.on_isobar(P, "S", S), guesses, "H", H, where, rounding=H_ROUNDING
        )

    def at_quality(self, Q: float, V: float) -> FluidState:
        """The warmest such state. If Q is below a half, V first falls and then rises on cooling."""
        equation, critical = self.equation, self.equation.critical

        def state(depth: float) -> TwoPhase:  # in fine steps near Tc, and in even ones far below
            return TwoPhase(*equation.saturated_states(critical.T / (1 + math.log1p(depth))), Q)

        if math.isclose(V * critical.rho, 1, rel_tol=TOLERANCE):
            return state(0.0)
        sign = 1 if V * critical.rho > 1 else -1

        def is_too_warm(depth: float) -> bool:
            """Then so is all above it, and the search can skip the slow states close to Tc."""
            found = state(depth).V
            return found < V if sign > 0 else found > max(V, state(2 * depth).V)

        start = next(([depth] for depth in LATER_STARTS if or_none(is_too_warm, depth)), [])
        return self.solve_for("depth", state, [*start, *FIRST_DEPTHS], "V", V, f"Q = {Q:.9g}", sign)

    def from_saturation(
        self,
        variable: str,
        state: Callable[[float, PhaseChoice], SinglePhase],
        dome: tuple[SinglePhase, SinglePhase] | None,
        name: str,
        value: float,
        line: tuple[str, float],
    ) -> FluidState:
        """Follow a line of constant P or T from where it meets the dome, if it does."""
        if dome and self.phase == "stable" and (mixture := lever_rule(dome, name, value)):
            return mixture
        if found := self.shortcut(dict([line, (name, value)])):
            return found
        where = self.equation.show(*line)
        if not dome:
            guesses = self.first_guesses(variable)
            return self.solve_for(
                variable, lambda x: state(x, self.phase), guesses, name, value, where
            )
        side: PhaseChoice = "liquid" if value < getattr(dome[0], name) else "vapor"
        start = [getattr(dome[0], variable)]
        if self.phase == "stable" or (self.phase == side and not lever_rule(dome, name, value)):
            return self.solve_for(variable, lambda x: state(x, side), start, name, value, where)
        if self.phase == "liquid" and variable == "T" and not lever_rule(dome, name, value):
            hot = or_none(
                lambda: self.solve_for("T", lambda x: state(x, side), start, name, value, where)
            )
            if hot and self.equation.is_supercritical(hot.T):  # which counts as a liquid too
                return hot

        def metastable(x: float) -> SinglePhase:
            found = state(x, self.phase)
            if self.phase == "liquid" and self.equation.is_supercritical(found.T):
                raise self.equation.above_critical("T", found.T)
            return found

        return self.solve_for(variable, metastable, start, name, value, where)

    def first_guesses(self, variable: str) -> list[float]:
        """Several, since the model may have no state at the first."""
        critical, scale = self.equation.critical_or_none, self.equation.scale
        if variable == "P":
            return [
                (critical.P if critical else scale.P) * 10.0**-power for power in range(0, 30, 3)
            ]
        T = critical.T if critical else self.equation.ideal.T0
        return [T * factor for factor in FIRST_TR]

    def solve_for(
        self,
        variable: str,
        state: Callable[[float], FluidState],
        guesses: list[float],
        name: str,
        value: float,
        where: str,
        sign: int = 1,
        rounding: float = 0.0,
    ) -> FluidState:
        """Change the variable until the named property has that value.

        On the whole the property rises with the variable if `sign` is 1, except that S falls with
        P. Where it turns back, as cold water's volume does, the state nearest the start is found.
        """
        log = iteration_log("flash")
        sign = -1 if (variable, name) == ("P", "S") else sign

        def excess(x: float) -> float:
            found = getattr(state(x), name)
            if log:
                log(**{variable: x, name: found})
            return 0.0 if abs(found - value) < rounding * abs(value) else sign * (found - value)

        start = next((x for x in guesses if or_none(state, x)), guesses[0])
        what = "state" if self.phase == "stable" else self.phase
        failure = f"found no {what} with {self.equation.show(name, value)} at {where}"
        try:
            found = state(first_root(excess, start, FACTORS[variable]))
        except NotConverged as error:
            wanted = f"{self.equation.show(name, value)} at {where}"
            raise NotConverged(f"while looking for {wanted}, {error}") from None
        except NoSolution as error:
            raise NoSolution(f"{failure}, because {error}") from None
        except (ArithmeticError, ValueError):
            raise NoSolution(failure) from None
        unit = {"V": value, "S": found.R}.get(name, found.R * found.T)
        if abs(getattr(found, name) - value) > TOLERANCE * max(unit, abs(value)):
            raise NoSolution(f"{failure}: {name} jumps past that value")
        return found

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
                moved = (
                    state.complex_step(COMPLEX_STEP * 1j, 0),
                    state.complex_step(0, COMPLEX_STEP * 1j),
                )
                slopes = [
                    [getattr(each, key).imag * (1 / COMPLEX_STEP) for each in moved]
                    for key in given
                ]
                step = np.linalg.solve(slopes, [given[key] - getattr(state, key) for key in given])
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


def lever_rule(dome: tuple[SinglePhase, SinglePhase], name: str, value: float) -> TwoPhase | None:
    """The two phases that have this value on average, if it lies between theirs."""
    liquid, vapor = (getattr(state, name) for state in dome)
    slack = Q_ROUNDING * (abs(value) if name == "V" else abs(vapor - liquid))
    if not (liquid - slack <= value <= vapor + slack and liquid < vapor):
        return None
    if min(value - liquid, vapor - value) <= slack:
        return TwoPhase(*dome, float(vapor - value < value - liquid))
    return TwoPhase(*dome, (value - liquid) / (vapor - liquid))
