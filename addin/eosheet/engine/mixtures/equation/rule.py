"""A model's mixing rule: its own, or the one that it gets if it states none."""

import inspect
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from types import SimpleNamespace
from typing import Any

from eosheet.engine.cubic_form import Cubic
from eosheet.engine.model import (
    NAME,
    Blend,
    Formula,
    Mixing,
    MixtureEquation,
    Model,
    MultiFluid,
    Range,
)
from eosheet.engine.numerics.elementary import Value, sqrt
from eosheet.errors import InputError

Component = SimpleNamespace


@lru_cache(maxsize=256)
def rule_of(model: Model | Blend) -> Mixing | MixtureEquation | MultiFluid:
    if isinstance(model, Model):
        if model.mixing is not None:
            if not isinstance(model.mixing, Mixing | MixtureEquation | MultiFluid):
                raise model.fault(f"mixing must be a Mixing, not {model.mixing!r:.40}")
            return model.mixing
        if model.units == "reduced":
            return one_fluid(model)
        if model.cubic:
            return quadratic(model.name, model.cubic)
        if not model.parameters and not model.condenses:  # an ideal gas: all fluids are alike
            return Mixing(lambda T, i, j, kij: (), model)
    raise InputError(f"{model.name} has no mixing rule, so it is for pure fluids only")


def quadratic(name: str, cubic: Cubic) -> Mixing:
    """a = Σ Σ xi xj (1 − kij) √(ai aj) and b = Σ xi bi."""

    def pair(T: Value, i: Component, j: Component, kij: Value) -> tuple[Value, Value]:
        (ai, bi), (aj, bj) = (cubic.coefficients(T, *vars(each).values()) for each in (i, j))
        return (1 - kij) * sqrt(ai * aj), (bi + bj) / 2

    return Mixing(pair, Model(name, cubic=Cubic(cubic.form, lambda T, a, b: (a, b))))


def one_fluid(model: Model) -> Mixing:
    """Van der Waals's one fluid (Koutras, Eqs 20 and 21). Other parameters are mole averages."""
    names = model.parameter_names
    sums = ["energy", "volume", *(f"mean{index}" for index in range(len(names)))]

    def pair(T: Value, i: Component, j: Component, kij: Value) -> tuple[Value, ...]:
        volume = ((i.sigma + j.sigma) / 2) ** 3
        means = ((getattr(i, name) + getattr(j, name)) / 2 for name in names)
        return (1 - kij) * sqrt(i.epsk * j.epsk) * volume, volume, *means

    def reduced(equation: Formula | None) -> Formula | None:
        def formula(T: Value, rho: Value, energy: Value, volume: Value, *means: Value) -> Value:
            assert equation
            return equation(T * volume / energy, rho * volume, *means)

        return equation and taking(["T", "rho", *sums], formula)

    def max_density(T: float, energy: float, volume: float, *means: float) -> float:
        assert model.max_density
        return model.max_density(T * volume / energy, *means) / volume

    def valid(stated: Range) -> Range:
        def of(T: float, P: float, rho: float, energy: float, volume: float, *means: float) -> Any:
            known = {"T": T * volume / energy, "P": P * volume**2 / energy, "rho": rho * volume}
            known.update(zip(names, means, strict=True))
            values = [known[name] for name in stated.needs]
            return stated.of(*values) if stated.of else values[0]

        name = stated.name if stated.of else f"{stated.name}*"
        return replace(stated, name=name, of=taking(["T", "P", "rho", *sums], of))

    fluid = Model(
        model.name if NAME.fullmatch(model.name) else "MIXTURE",
        alphar=reduced(model.alphar),
        z=reduced(model.z),
        max_density=taking(["T", *sums], max_density),
        valid=[valid(stated) for stated in model.valid],
    )
    return Mixing(pair, fluid)


def taking(names: Sequence[str], function: Formula) -> Formula:
    """Give a function of *arguments the names that `Model` looks for."""
    kind = inspect.Parameter.POSITIONAL_ONLY
    signature = inspect.Signature([inspect.Parameter(name, kind) for name in names])
    function.__dict__["__signature__"] = signature
    return function
