"""States outside the range that a model's paper, or a fluid's source, states."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from eosheet.engine.model import Blend, Model, Range
from eosheet.engine.numerics.attempts import anywhere
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.scale import Scale
from eosheet.engine.states.doubts import Doubt

# A bound that was reached by changing units may be off by this fraction.
UNIT_ROUNDING = 1e-12
FLUID_LIMITS = ("Tmin", "Tmax", "Pmax")


class BoundModel(Protocol):
    @property
    def model(self) -> Model | Blend: ...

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

    @property
    def temperatures(self) -> tuple[float, float]:
        """The lowest and the highest that are stated, in the caller's units."""
        low, high = self.constants.get("Tmin", 0.0), self.constants.get("Tmax", math.inf)
        for stated in self.model.valid:
            if stated.name == "T" and not stated.of:
                low, high = (
                    max(low, stated.low * self.scale.T),
                    min(high, stated.high * self.scale.T),
                )
        return low, high

    def exceeded(self, T: Value, P: Value = None, rho: Value = None) -> Iterator[Doubt]:
        """Each range that is left, or for one state the first of them."""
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
                yield Doubt(fails, partial(self.doubt, check, value))
                if not isinstance(fails, np.ndarray):
                    return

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
