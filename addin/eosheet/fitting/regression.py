"""A pure fluid against measurements: its deviations, and the constants that make them least."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

import numpy as np

from eosheet.cells.reading import Grid
from eosheet.engine.constants import AVOGADRO
from eosheet.engine.parameters import KNOWN, Number
from eosheet.engine.pure.equation import Equation
from eosheet.engine.scale import CM3_PER_CUBIC_ANGSTROM
from eosheet.engine.states.ideal_gas import HEAT_CAPACITY
from eosheet.errors import InputError, NoSolution
from eosheet.fitting.fitter import Fit, Task, confirm_all, deviations_of, fit
from eosheet.fitting.free import read_free, within_bounds
from eosheet.fitting.measurements import Point
from eosheet.fitting.pure_states import MeasuredState, follow_states, place_of
from eosheet.substances.binding import equation_for

MOLECULAR = ("epsk", "sigma")


def states_of(points: Sequence[Point]) -> list[MeasuredState]:
    return [MeasuredState(tuple(shared)) for _, shared in groupby(points, place_of)]


def deviations(equation: Equation, points: Sequence[Point]) -> np.ndarray:
    """A point with no solution is an error."""
    return deviations_of(confirm_all(equation, states_of(points), {}).values())


def free_constants(free: Grid, equation: Equation) -> list[Number]:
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
    chosen = read_free(free, numbers)
    for name in (number.name for number in chosen):
        if name in MOLECULAR and equation.is_reduced:
            raise InputError(f"to fit {name}, fluid must be a name, or give epsk and sigma")
    return chosen


def starting_constants(equation: Equation, names: Sequence[str]) -> dict[str, Any]:
    """The fluid's constants, with those spelled out that are free but were only implied."""
    model, scale = equation.model, equation.scale
    implied = dict.fromkeys(set(names).intersection(HEAT_CAPACITY), 0.0)
    implied |= zip(model.parameter_names, equation.parameters, strict=True)
    if model.units == "reduced" and set(names).intersection(MOLECULAR):
        sigma = (scale.rho * AVOGADRO * CM3_PER_CUBIC_ANGSTROM) ** (-1 / 3)
        implied |= {"epsk": scale.T, "sigma": sigma}
    return {**implied, **equation.constants}


def fit_constants(equation: Equation, points: Sequence[Point], free: Sequence[Number]) -> Fit:
    names = [number.name for number in free]
    constants = starting_constants(equation, names)

    def bind(x: np.ndarray) -> Equation:
        try:
            return equation_for(
                equation.model, constants | dict(zip(names, x.tolist(), strict=True))
            )
        except (ArithmeticError, ValueError):
            raise NoSolution("the model has no finite value with these parameters") from None

    start = within_bounds(free, [constants[name] for name in names])
    return fit(Task(free, bind, follow_states), states_of(points), [start])
