"""A model against measurements: its deviations, and the constants that make them least."""

import math
import re
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from eosheet.cells.labels import spell, without_autocorrect
from eosheet.cells.reading import Grid, quote
from eosheet.engine.constants import AVOGADRO
from eosheet.engine.parameters import KNOWN, Number
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.flash import FluidState
from eosheet.engine.scale import CM3_PER_CUBIC_ANGSTROM
from eosheet.engine.states.ideal_gas import HEAT_CAPACITY
from eosheet.engine.states.phase import TwoPhase
from eosheet.errors import (
    EosError,
    InputError,
    NoSolution,
    collect_warnings,
    suppress_no_solution,
    warn,
)
from eosheet.fitting.least_squares import OUTLIER, Estimate, LeastSquares
from eosheet.fitting.measurements import Point
from eosheet.substances.binding import equation_for
from eosheet.substances.property_names import NEED_HEAT_CAPACITY, find_state, value_of

MOLECULAR = ("epsk", "sigma")
SINGLE_PHASE = (("P",), ("T",), ("Z",))  # what is seldom measured on two phases of a known density
LARGEST_RATIO = 1e100  # of calculated to measured: a larger one could overflow a sum of squares
EXACT = 1e-9  # with smaller deviations the data came from the model, and standard errors are noise


class TooSlow(EosError):
    """The time is up. This is not a NoSolution, after which a fit would try a shorter step."""

    code = "#NUM!"


@dataclass(frozen=True)
class Deadline:
    """In seconds of this thread's processor time, so that a busy machine changes no result."""

    end: float = math.inf
    message: str = ""

    def check(self) -> None:
        if time.thread_time() > self.end:
            raise TooSlow(self.message)


NEVER = Deadline()


class Fit(NamedTuple):
    estimates: list[Estimate]
    equation: Equation
    deviations: np.ndarray


def deviations(
    equation: Equation, points: Sequence[Point], deadline: Deadline = NEVER
) -> np.ndarray:
    """(calculated − measured)/measured. A point with no solution is an error."""
    return ratios(equation, points, deadline) - 1


def ratios(equation: Equation, points: Sequence[Point], deadline: Deadline) -> np.ndarray:
    found = []
    with collect_warnings() as doubts:
        for point in points:
            deadline.check()
            found.append(ratio(equation, point))
    kinds = {re.sub(r"[-+.\de]+", "", doubt): doubt for doubt in reversed(doubts)}
    for doubt in reversed(kinds.values()):  # the first of each kind, whatever its numbers
        warn(doubt)
    return np.array(found)


def ratio(equation: Equation, point: Point) -> float:
    names = point.column.property.names
    try:
        state = nearest_root(equation, point) or find_state(equation, point.phase, *point.inputs)
        if NEED_HEAT_CAPACITY.intersection(names):
            equation.ideal.check(state.T)
        if isinstance(state, TwoPhase) and names in SINGLE_PHASE and "Q" not in dict(point.inputs):
            warn(
                f"row {point.row} lies in the model's two-phase region: "
                "to compare one phase, name it in a column headed phase"
            )
        found = value_of(equation, names, state) / point.value
        if isinstance(found, complex) or not abs(found) < LARGEST_RATIO:
            raise OverflowError
    except NoSolution as error:
        raise type(error)(f"row {point.row}: {error}") from None
    except (ArithmeticError, ValueError):
        raise NoSolution(f"row {point.row}: {point.column.label} has no finite value") from None
    return float(found)


def nearest_root(equation: Equation, point: Point) -> FluidState | None:
    """At given T and P a measured density shows the phase, which the model may hold metastable."""
    given = dict(point.inputs)
    if not point.density or point.phase != "stable" or given.keys() != {"T", "P"}:
        return None
    T, P, (name, measured) = given["T"], given["P"], point.density
    roots = [rho for rho in equation.outer_roots(T, P) if rho]
    if not roots:
        return None
    states = (equation.at(T, P, rho) for rho in roots)
    nearest = min(states, key=lambda state: abs(getattr(state, name) - measured))
    is_metastable = len(roots) > 1 and nearest.rho != equation.density(T, P)
    if is_metastable and equation.is_supercritical(T):  # on a loop that no fluid has
        return None
    equation.warn_outside(T, P, nearest.rho)
    return nearest


def summary(relative: np.ndarray) -> list[tuple[str, float]]:
    percent = 100 * relative
    return [
        ("AAD %", abs(percent).mean()),
        ("bias %", percent.mean()),
        ("max %", abs(percent).max()),
        ("points", len(percent)),
    ]


def read_free(free: Grid, equation: Equation) -> list[Number]:
    """The parameters that `free` names, in one text or a range."""
    model = equation.model
    numbers = {each.name: each for each in model.parameters}
    if model.units == "own":
        del numbers["R"]
    if model.units == "reduced":
        numbers |= {name: KNOWN[name] for name in MOLECULAR}
    if "CpA" in equation.constants:
        numbers = numbers | {name: Number(name) for name in HEAT_CAPACITY if name not in numbers}
    if not numbers:
        raise InputError(f"{model.name} has no parameters to fit")
    cells = [cell for row in without_autocorrect(free, numbers) for cell in row if cell is not None]
    if stray := [cell for cell in cells if not isinstance(cell, str)]:
        raise InputError(f"free holds the number {quote(stray[0])}, but takes only names")
    words = re.findall(r"[^\s,;]+", " ".join(map(str, cells)))
    names = [spell(word, "free", numbers) for word in words]
    if not names:
        raise InputError(f"free must name some of {', '.join(numbers)}")
    for name in names:
        if names.count(name) > 1:
            raise InputError(f"free names {name} twice")
        if numbers[name].whole:
            raise InputError(f"{name} is a whole number, and cannot be fitted")
        if name in MOLECULAR and equation.is_reduced:
            raise InputError(f"to fit {name}, fluid must be a name, or give epsk and sigma")
    return [numbers[name] for name in names]


def starting_constants(equation: Equation, names: Sequence[str]) -> dict[str, Any]:
    """The fluid's constants, with those spelled out that are free but were only implied."""
    model, scale = equation.model, equation.scale
    implied = dict.fromkeys(set(names).intersection(HEAT_CAPACITY), 0.0)
    implied |= zip(model.parameter_names, equation.parameters, strict=True)
    if model.units == "reduced" and set(names).intersection(MOLECULAR):
        sigma = (scale.rho * AVOGADRO * CM3_PER_CUBIC_ANGSTROM) ** (-1 / 3)
        implied |= {"epsk": scale.T, "sigma": sigma}
    return {**implied, **equation.constants}


def fit(
    equation: Equation, points: Sequence[Point], free: Sequence[Number], deadline: Deadline = NEVER
) -> Fit:
    """Every point counts, or else it is an error."""
    names = [number.name for number in free]
    if len(points) < len(names):
        few = f"{len(points)} point{'s' * (len(points) > 1)}"
        raise NoSolution(f"{few} cannot determine the {len(names)} parameters {', '.join(names)}")
    constants = starting_constants(equation, names)

    def bound(x: np.ndarray) -> Equation:
        return rebind(equation, constants | dict(zip(names, x.tolist(), strict=True)))

    def approach(x: np.ndarray, chosen: Sequence[Point]) -> np.ndarray:
        """From afar a ratio of 0.01 is as bad as one of 100, so go by logarithms where possible."""
        first = ratios(bound(x), chosen, deadline)
        if len(chosen) == len(points) and abs(first - 1).max() < OUTLIER:
            return x

        def residuals(x: np.ndarray) -> np.ndarray:
            found = ratios(bound(x), chosen, deadline)
            return np.where(first > 0, np.log(np.maximum(found, 1e-300)), found - 1)

        return LeastSquares(residuals, free).descend(x, roughly=True)

    problem = LeastSquares(lambda x: deviations(bound(x), points, deadline), free)
    x, count = np.array([constants[name] for name in names], dtype=float), 0
    with collect_warnings():  # and drop them, since they are about trial values
        # Points that the start misses, say above its critical point, join as the others lead there.
        while count < len(points) and count < len(usable := solvable(bound(x), points, deadline)):
            x, count = approach(x, usable), len(usable)
        if problem.try_residuals(x) is None:
            raise problem.blocked(
                "the fit cannot reach every point from this start. "
                f"At {problem.show(x)}, {problem.obstacle}"
            )
        estimates = problem.fit(x)
    fitted = bound(np.array([each.value for each in estimates]))
    relative = deviations(fitted, points)
    warn_of_doubts(estimates, points, relative)
    return Fit(estimates, fitted, relative)


def warn_of_doubts(
    estimates: Sequence[Estimate], points: Sequence[Point], relative: np.ndarray
) -> None:
    worst = int(abs(relative).argmax())
    if abs(relative[worst]) > OUTLIER:
        warn(
            f"the fit is {abs(relative[worst]):.0%} off in row {points[worst].row}: "
            "check that row and the units, or try another start"
        )
    for name, value, error in estimates:
        is_exact = abs(relative[worst]) < EXACT
        if isinstance(error, float) and error > abs(value) and not is_exact:
            warn(f"the data leave even the sign of {name} in doubt: {value:.3g} ± {error:.3g}")


def rebind(equation: Equation, constants: Mapping[str, Any]) -> Equation:
    try:
        return equation_for(equation.model, constants)
    except (ArithmeticError, ValueError):
        raise NoSolution("the model has no finite value with these parameters") from None


def solvable(equation: Equation, points: Sequence[Point], deadline: Deadline) -> list[Point]:
    usable = []
    for point in points:
        with suppress_no_solution():
            ratios(equation, [point], deadline)
            usable.append(point)
    return usable
