"""The fluids and temperatures at which a model is tried."""

import math
from functools import cached_property
from typing import Any

from eosheet.cells.reading import read_grid
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import KNOWN
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.pure.equation.one_fluid import OneFluid
from eosheet.errors import (
    InputError,
    collect_warnings,
    suppress_no_solution,
)
from eosheet.functions.families.models import CARBON_DIOXIDE, EXAMPLE, REDUCED_EXAMPLE
from eosheet.substances.binding import equation_for, parameters_of
from eosheet.substances.constants import read_constants
from eosheet.substances.own_fluids import bind_own_fluid

COMMON_FLUIDS = ("methane", "carbon dioxide", "n-heptane")
REDUCED_TEMPERATURES = (0.5, 0.6, 0.7, 0.85, 0.95, 1.05, 1.5, 2.5)


class Fault(Exception):
    """What is wrong with a model, in its author's terms."""


class Note(str):
    """What a check found, if it is allowed but may be a slip."""


class Trial:
    """A model with one fluid. `tolerance` is for its critical point."""

    def __init__(self, model: Model | Blend, fluid: Any, tolerance: float) -> None:
        self.model, self.family, self.tolerance = model, model, tolerance
        self.own: OneFluid | None = None  # in a model that has an equation for each fluid
        self.given: dict[str, float] = {}
        if isinstance(model, Model) and model.by_fluid:
            self.own = bind_own_fluid(model, read_grid(fluid, "fluid"))
            self.model = self.own.model
            self.equation: Equation = self.own.as_pure()
        else:
            self.bind(model, fluid)
        self.show = self.equation.show

    def bind(self, model: Model | Blend, fluid: Any) -> None:
        constants = read_constants(model, read_grid(fluid, "fluid"))
        parameters = parameters_of(model, constants)
        if isinstance(model, Blend):
            check_weights(model, parameters)
        self.given = dict(zip(model.parameter_names, parameters, strict=True))
        self.equation = equation_for(model, constants)

    @cached_property
    def parts(self) -> list[Helmholtz]:
        """The model on the general path, or each part of a blend."""
        if self.own:
            return [self.own.as_pure()]
        parts = self.model.parts if isinstance(self.model, Blend) else [self.model]
        own = [tuple(self.given[name] for name in part.parameter_names) for part in parts]
        return [Helmholtz(*pair, self.equation.scale) for pair in zip(parts, own, strict=True)]

    @cached_property
    def Tc(self) -> float:
        """The critical temperature or, if there is none, a typical temperature."""
        if critical := self.parts[0].critical_or_none:
            is_stated = isinstance(self.model, Blend) or self.model.cubic
            return self.given.get("Tc", critical.T) if is_stated else critical.T
        example: dict[str, Any] = REDUCED_EXAMPLE if self.equation.is_reduced else EXAMPLE
        return self.given.get("Tc") or float(self.model.example.get("T", example["T"]))

    @cached_property
    def temperatures(self) -> list[float]:
        """Those within the model's stated range, if any are."""
        candidates = [ratio * self.Tc for ratio in REDUCED_TEMPERATURES]
        return list(filter(self.is_in_range, candidates)) or candidates

    def is_in_range(self, T: float) -> bool:
        with collect_warnings() as doubts:
            self.equation.warn_outside(T)
        return not doubts


def check_weights(blend: Blend, parameters: tuple[float, ...]) -> None:
    weights = list(blend.weights(*parameters))
    if len(weights) != len(blend.parts):
        raise Fault(f"weights must give one weight for each of the {len(blend.parts)} parts")
    if not math.isclose(sum(weights), 1):
        raise Fault(f"the weights add up to {sum(weights):.9g}, and not to 1")


def fluids_for(model: Model | Blend, fluid: Any) -> dict[str, Any]:
    """Each fluid to try, by what the report calls it."""
    if fluid is not None:
        return {fluid if isinstance(fluid, str) else labelled(fluid): fluid}
    fluids: dict[str, Any] = {name: name for name in model.fluids}
    if isinstance(model, Model) and model.pure and model.by_fluid:  # its mixing is what is new
        name = model.example.get("fluid", next(iter(fluids)))
        return {name: name}
    example = {name: model.example[name] for name in model.parameter_names if name in model.example}
    required = [each.name for each in model.parameters if not each.optional]
    filled = {name: CARBON_DIOXIDE[name] for name in required if name in CARBON_DIOXIDE} | example
    missing = [name for name in required if name not in filled and (example or name not in KNOWN)]
    if model.units == "own" or missing:
        if not fluids:
            lacking = ", ".join(missing or model.parameter_names)
            place = "fluids" if model.units == "own" else "example"
            raise InputError(
                f"{model.name} needs values for {lacking}: give a fluid, or add {place}={{…}} to it"
            )
    elif example or not required or model.units == "reduced":
        fluids[labelled(filled)] = filled or None
    elif not fluids:
        fluids = {name: name for name in COMMON_FLUIDS if is_allowed(model, name)}
    return fluids or {COMMON_FLUIDS[0]: COMMON_FLUIDS[0]}


def labelled(constants: Any) -> str:
    return "; ".join(f"{name}={value}" for name, value in dict(constants).items())


def is_allowed(model: Model | Blend, name: str) -> bool:
    """Whether a fluid's parameters are within their bounds, and the ranges stated for them."""
    with suppress_no_solution():
        constants = read_constants(model, ((name,),))
        for stated in model.valid:
            if constants.keys() >= set(stated.needs):
                values = [constants[each] for each in stated.needs]
                if not stated.low <= (stated.of or float)(*values) <= stated.high:
                    return False
        return True
    return False
