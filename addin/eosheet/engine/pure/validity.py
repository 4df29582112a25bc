"""Warnings for states outside the range that a model's paper, or a fluid's source, states."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import or_
from typing import NamedTuple, Protocol

from eosheet.engine.model import Blend, Model, Range
from eosheet.engine.numerics.attempts import anywhere
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.scale import Scale
from eosheet.errors import warn

# A bound that was reached by changing units may be off by this fraction.
UNIT_ROUNDING = 1e-12
FLUID_LIMITS = ("Tmin", "Tmax", "Pmax")


class BoundModel(Protocol):
    model: Model | Blend
    parameters: tuple[float, ...]
    scale: Scale


class Check(NamedTuple):
    """`places` are those of its quantities among T, P, rho and the parameters.

    If one of the fluid's constants states it, it is in the caller's units, and else in the model's.
    """

    stated: Range
    places: list[int]
    low: float
    high: float
    constant: str


class Limits:
    """`constants` may hold Tmin, Tmax and Pmax. A T, P or rho of None is not checked."""

    def __init__(self, equation: BoundModel, constants: Mapping[str, float]) -> None:
        self.model, self.scale, self.constants = equation.model, equation.scale, constants
        self.parameters = equation.parameters
        names = ["T", "P", "rho", *self.model.parameter_names]
        ranges = [(fluid_range(x, constants[x]), x) for x in FLUID_LIMITS if x in constants]
        self.checks = [
            Check(stated, list(map(names.index, stated.needs)), *widened(stated), constant)
            for stated, constant in ranges + [(stated, "") for stated in self.model.valid]
            if set(stated.needs) <= set(names)
        ]

    def strays(self, T: Value, P: Value, rho: Value) -> Iterator[tuple[Check, Value, Value]]:
        """Each check that fails anywhere, with its quantity, and where it fails."""
        scale, given = self.scale, (T, P, rho)
        own = (
            T / scale.T,
            None if P is None else P / scale.P,
            None if rho is None else rho / scale.rho,
            *self.parameters,
        )
        for check in self.checks:
            stated, places, low, high, constant = check
            if stated.of:
                values = [own[at] for at in places if own[at] is not None]
                value = stated.of(*values) if len(values) == len(places) else None
            else:
                value = (given if constant else own)[places[0]]
            if value is not None and anywhere(fails := (value < low) | (value > high)):
                yield check, value, fails

    def are_exceeded(self, T: Value, P: Value = None, rho: Value = None) -> Value:
        """For each state of an array, whether `warn` would say anything."""
        return reduce(or_, (fails for _, _, fails in self.strays(T, P, rho)), False)

    def warn(self, T: float, P: float | None = None, rho: float | None = None) -> None:
        for check, value, _ in self.strays(T, P, rho):
            return warn(self.doubt(check, value))
        return None

    def doubt(self, check: Check, value: float) -> str:
        stated, name, show = check.stated, check.stated.name, self.scale.show
        if check.constant:
            limit = show(name, self.constants[check.constant]).replace(name, check.constant, 1)
            return f"{show(name, value)} is outside the range of these constants, {limit}"
        star = "*" if self.model.units == "reduced" and not stated.of else ""
        limits = f"{self.model.name}, {str(stated).replace(name, name + star)}"
        return f"{name}{star} = {value:.6g} is outside the range stated for {limits}"


def fluid_range(constant: str, bound: float) -> Range:
    return Range("T", bound) if constant == "Tmin" else Range(constant[0], high=bound)


def widened(stated: Range) -> tuple[float, float]:
    low, high = stated.low, stated.high
    return low - UNIT_ROUNDING * abs(low), high + UNIT_ROUNDING * abs(high)


def warn_outside(
    equation: BoundModel,
    constants: Mapping[str, float],
    T: float,
    P: float | None = None,
    rho: float | None = None,
) -> None:
    if equation.model.valid or constants.keys() & FLUID_LIMITS:
        Limits(equation, constants).warn(T, P, rho)
