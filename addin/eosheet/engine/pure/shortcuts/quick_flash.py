"""Shortcuts for the flash, by the same steps for one state and for arrays.

Newton's method in ln T and ln ρ starts from the nearest state of the atlas. Its answer counts only
if it is surely stable. A stable fluid has just one state with a given P and H, or U and V, so that
is the state which the general search would find.
"""

from collections.abc import Iterator

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.model import Blend
from eosheet.engine.numerics.attempts import anywhere, attempt, only_if, secant
from eosheet.engine.numerics.brackets import STRAGGLERS, is_moderate
from eosheet.engine.numerics.elementary import Value, exp, log, sqrt, where
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.shortcuts.atlas import PureFluid, atlas_of
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T
from eosheet.engine.states.equilibrium import Equilibrium, FluidState, wet_state
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.phase import SinglePhase

TwoProperties = dict[str, Value]

# The pairs that take a search, in the order of their names here. Unless the fluid expands on
# heating, as cold water does not, those of the second kind may fit two states.
UNIQUE_PAIRS = {("P", "H"), ("P", "S"), ("V", "U"), ("V", "S"), ("S", "H")}
SEARCHED_PAIRS = UNIQUE_PAIRS | {("P", "V"), ("P", "U"), ("T", "S"), ("V", "H")}
EXPANDS = 0.05  # a smaller (∂P/∂T)_ρ / ρR is close to such a turn
MAX_STEPS = 12
# Newton's step leaves about its square as an error, which a liquid's P magnifies unless given.
LAST_STEP, LAST_STEP_AT_P = 1e-8, 1e-7
LONGEST_STRIDE = 0.3  # in ln T, and for a dense fluid in ln ρ
MAX_LOG_T_CHANGE = 0.5  # an answer further from its first guess may lie past a wild stretch
Q_MARGIN = 1e-6  # nearer to 0 or 1, a vapor fraction has lost digits, and the phase is in doubt
# With a smaller Z over the bulk modulus, rounding reaches the tenth digit of a liquid's pressure.
LEAST_COMPRESSION = 1e-3


def quick_state(equation: PureFluid, given: TwoProperties) -> FluidState | None:
    """One stable state. If T or P is given, two phases are left to the caller."""
    if (point := attempt(single_phase, equation, given)) and point[2] > 0:
        return equation.at(*point)
    if given.keys() & {"T", "P"} or not (wet := two_phases(equation, given)):
        return None
    return wet if Q_MARGIN < wet.VF < 1 - Q_MARGIN else None


def looks_dry(equation: PureFluid, P: float, name: str, value: float) -> bool:
    """Whether to try one phase before finding the dome. If that is stable, it is the only state."""
    return ("P", name) in UNIQUE_PAIRS and atlas_of(equation).is_beside_dome(P, name, value)


def single_phase(equation: PureFluid, given: TwoProperties) -> tuple[Value, Value, Value] | None:
    """T, P and rho."""
    if equation.may_fold and "P" not in given:
        return None
    if not (chart := atlas_of(equation).chart(given)):
        return None
    first_T, P, rho = chart.nearest(given)
    is_on_grid = type(P) is float and "T" not in given and "V" not in given
    first = charted_state(equation, first_T, P, rho) if is_on_grid else None
    first_T, rho = given.get("T", first_T), 1 / given["V"] if "V" in given else rho
    T, P, rho = converge(equation, given, first_T, given.get("P", P), rho, MAX_STEPS, first)
    is_charted = (
        (chart.coldest <= T) & (T <= chart.hottest) & (abs(log(T / first_T)) < MAX_LOG_T_CHANGE)
    )
    if not anywhere(is_charted):
        return None
    T = only_if(is_charted, T)
    return T, P, only_if(equation.is_stable(T, P, rho), rho)


@kept(4096)
def charted_state(equation: PureFluid, T: float, P: float, rho: float) -> SinglePhase:
    """Many searches start from it, and so share their first step."""
    return equation.trial(T, P, rho)


def converge(
    equation: PureFluid,
    given: TwoProperties,
    T: Value,
    P: Value,
    rho: Value,
    steps: int,
    first: SinglePhase | None = None,
) -> tuple[Value, Value, Value]:
    """Newton's method. T is NaN unless that ends on a state that is clearly stable by itself.

    A blend goes by T and P, and any other model by T and rho. `first` is the first trial, if known.
    """
    log = iteration_log("flash by Newton's method")
    pair, tolerance = tuple(given), LAST_STEP_AT_P if "P" in given else LAST_STEP
    for left in reversed(range(steps)):
        state, first = first or equation.trial(T, P, rho), None
        f, a, b = miss_and_slopes(state, pair[0], given[pair[0]])
        g, c, d = miss_and_slopes(state, pair[1], given[pair[1]])
        by_T, by_rho = (f * d - b * g) / (a * d - b * c), (a * g - c * f) / (a * d - b * c)
        size = abs(by_T) + abs(by_rho)
        # An ideal gas is straight in ln ρ, so there a long step in it does no harm.
        imperfection = abs(state.z_rho) / (1 + abs(state.z_rho))
        length = abs(by_T) + imperfection * abs(by_rho)
        part = LONGEST_STRIDE / where(length > LONGEST_STRIDE, length, LONGEST_STRIDE)
        T = given["T"] if "T" in given else T * exp(part * by_T)
        rho = 1 / given["V"] if "V" in given else state.rho * exp(part * by_rho)
        if "P" not in given:
            rise = (state.thermal_pressure * by_T + state.bulk_modulus * by_rho) * part
            P = state.P + rise * state.rho * state.R * state.T
        if log:
            log(T=T, rho=rho, step=size)
        is_moving = size > tolerance
        if not left or not (is_moving if type(size) is float else is_moving.mean() > STRAGGLERS):
            break
    modulus, thermal = state.bulk_modulus, state.thermal_pressure
    is_sure = (size <= tolerance) & is_moderate(modulus)
    is_sure &= pair in UNIQUE_PAIRS or pair == ("T", "V") or thermal > EXPANDS
    is_sure &= pair[1] == "V" or state.unchecked_Cv > 0
    found = only_if(is_sure, T), P, rho
    if left and anywhere(is_moving):  # the stragglers of an array go on by themselves
        T, P, rho = T[is_moving], P[is_moving], rho[is_moving]
        rest = converge(equation, among(given, is_moving), T, P, rho, left)
        for whole, each in zip(found, rest, strict=True):
            whole[is_moving] = each
    return found


def miss_and_slopes(state: SinglePhase, name: str, value: Value) -> tuple[Value, Value, Value]:
    """How far a property is from its value, and its slopes in ln T and ln ρ, all in one unit."""
    if name == "T":
        return 0.0, 1.0, 0.0
    if name == "V":
        return log(value * state.rho), 0.0, -1.0
    Z, modulus, thermal = state.Z, state.bulk_modulus, state.thermal_pressure
    if name == "P":
        is_gas = abs(modulus - Z) < Z  # and then ln P is nearer to straight than P is
        miss = Z * log(value / where(is_gas, state.P, value))
        return (
            where(is_gas, miss, (value - state.P) / (state.rho * state.R * state.T)),
            thermal,
            modulus,
        )
    Cv, miss = state.unchecked_Cv / state.R, (value - getattr(state, name)) / state.R
    if name == "S":
        return miss, Cv, -thermal
    if name == "U":
        return miss / state.T, Cv, Z - thermal
    return miss / state.T, Cv + thermal, modulus - thermal


def two_phases(equation: PureFluid, given: TwoProperties) -> Equilibrium | None:
    """Where the first property's lever rule also gives the second. Q may be outside 0 to 1."""
    if not (equation.critical_or_none and (chart := atlas_of(equation).chart(given, is_wet=True))):
        return None
    Tc, (first, (name, value)) = equation.critical_or_none.T, given.items()

    def state(x: Value) -> Equilibrium:
        """No step in x = √ln(Tc/T) leads above Tc."""
        dome = equation.saturated_states(Tc * exp(-x * x))
        return wet_state(*dome, vapor_fraction(dome, *first))

    def miss(x: Value) -> Value:
        found = state(x)
        return (found.mean(name) - value) / (equation.R * (1 if name == "S" else Tc))

    x = sqrt(log(Tc / chart.nearest(given)[0]))
    x = secant(miss, x, miss(x), 1.02 * x)
    is_charted = (x * x > NEAR_CRITICAL_T) & (Tc * exp(-x * x) >= chart.coldest)
    return state(only_if(is_charted, x)) if anywhere(is_charted) else None


def vapor_fraction(dome: tuple[SinglePhase, SinglePhase], name: str, value: Value) -> Value:
    liquid, vapor = (getattr(state, name) for state in dome)
    return only_if(liquid < vapor, (value - liquid) / (vapor - liquid))


def among(given: TwoProperties, at: np.ndarray) -> TwoProperties:
    return {name: value[at] for name, value in given.items()}


def states_on_arrays(
    equation: PureFluid, phase: PhaseChoice, given: TwoProperties
) -> Iterator[tuple[np.ndarray, FluidState]]:
    """Groups of like states, each with its places in the arrays. Doubtful ones are left out."""
    if "rho" in given and "V" not in given:
        given = {**given, "V": 1 / given["rho"]}
    given = {name: given[name].copy() for name in "TPVSHUQ" if name in given}
    pair, places = tuple(given), np.arange(len(next(iter(given.values()))))
    if pair == ("T", "P"):
        if (rho := equation.densities(given["T"], given["P"], phase)) is not None:
            yield places, equation.at(given["T"], given["P"], rho)
    elif pair in (("T", "Q"), ("P", "Q")):
        Q = given["Q"]
        for is_alike, share in ((Q == 0, 0.0), (Q == 1, 1.0), ((Q > 0) & (Q < 1), None)):
            if (at := places[is_alike]).size:
                yield (
                    at,
                    wet_state(
                        *dome_at(equation, among(given, at)), Q[at] if share is None else share
                    ),
                )
    elif phase == "stable" and (pair in SEARCHED_PAIRS or pair == ("T", "V")):
        yield from searched_states(equation, given, places)


def dome_at(equation: PureFluid, given: TwoProperties) -> tuple[SinglePhase, SinglePhase]:
    if "T" in given:
        return equation.saturated_states(given["T"])
    return equation.saturated_states(equation.boiling_temperatures(given["P"]), given["P"])


def searched_states(
    equation: PureFluid, given: TwoProperties, places: np.ndarray
) -> Iterator[tuple[np.ndarray, FluidState]]:
    """As in `Flash`, the lever rule comes first if T or P is given."""
    (line, level), (name, value) = given.items()
    critical, is_left = equation.critical_or_none, np.ones(len(places), dtype=bool)
    if line in "TP" and critical and (at := places[level < getattr(critical, line)]).size:
        dome = dome_at(equation, among(given, at))
        Q = vapor_fraction(dome, name, value[at])
        if (is_wet := (Q > Q_MARGIN) & (Q < 1 - Q_MARGIN)).any():
            yield at, wet_state(*dome, only_if(is_wet, Q))
        is_left[at[is_wet]] = False
        if (line, name) not in UNIQUE_PAIRS:
            is_left[at] = (Q < -Q_MARGIN * (name != "V")) | (Q > 1 + Q_MARGIN)
    at = places[is_left]
    if at.size and (point := single_phases(equation, among(given, at))):
        state = equation.at(*point)
        if line != "P":
            state = equation.at(
                only_if(state.Z > LEAST_COMPRESSION * state.bulk_modulus, state.T), *point[1:]
            )
        yield at, state
        at = at[np.isnan(point[2])]
    if at.size and line not in "TP" and (wet := two_phases(equation, among(given, at))):
        is_wet = (wet.VF > Q_MARGIN) & (wet.VF < 1 - Q_MARGIN)
        yield at, wet_state(wet.liquid, wet.vapor, only_if(is_wet, wet.VF))


def single_phases(equation: PureFluid, given: TwoProperties) -> tuple[Value, Value, Value] | None:
    if tuple(given) != ("T", "V") or isinstance(equation.model, Blend):
        return single_phase(equation, given)
    T, rho = given["T"], 1 / given["V"]
    P = equation.trial(T, None, rho).P
    return T, P, only_if(equation.is_stable(T, P, rho), rho)
