"""Checks the form of what a plugin declares, so that one plugin cannot break the lists of all."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from numbers import Real
from typing import Any

from eosheet.cells.declarations import Argument, Choice, Function, Number
from eosheet.engine.constants import R
from eosheet.engine.model import (
    Blend,
    Compositions,
    FluidEquation,
    Mixing,
    MixtureEquation,
    Model,
    MultiFluid,
    Range,
)
from eosheet.engine.pairs import Published
from eosheet.engine.potential import Potential
from eosheet.errors import EosError, InputError, place_of
from eosheet.registry.naming import check_names

R_TOLERANCE = 0.005  # allows for an old or rounded gas constant, but not for a wrong unit
RANGES = "valid must be a list of Range, with numbers as bounds"


def check_declaration(item: Model | Blend | Potential | Function) -> None:
    demands = of_function(item) if isinstance(item, Function) else of_model(item)
    if unmet := [demand for demand, is_met in demands.items() if not is_met]:
        raise InputError(f"in {item.name}, {unmet[0]}")
    if isinstance(item, Function):
        check_names(item.name, [argument.name for argument in item.arguments])
    elif isinstance(item, Model | Blend) and item.units != "own":  # before it claims its name
        check_names(f"{item.name}_Z", ["T", "P", "V", "rho", *item.parameter_names, "phase"])


def of_model(item: Model | Blend | Potential) -> dict[str, bool]:
    demands = {
        "title and citation must be text": are(str, [item.title, item.citation]),
        "the bounds of a parameter must be numbers": all(map(has_bounds, item.parameters)),
        "a parameter's default must be a number": all(
            is_number(each.default) for each in item.parameters if each.optional
        ),
        "example must be a dict": isinstance(item.example, Mapping),
    }
    if not isinstance(item, Potential):
        demands[RANGES] = are_ranges(item.valid)
        demands["synonyms and common must be lists of text"] = all(
            are(str, each) and not isinstance(each, str) for each in (item.synonyms, item.common)
        )
        demands["fluids must give a dict of constants for each name"] = (
            isinstance(item.fluids, Mapping)
            and are(str, list(item.fluids))
            and are(Mapping, list(item.fluids.values()))
        )
    if isinstance(item, Model):
        demands["mixing must be a Mixing, a MixtureEquation or a MultiFluid"] = isinstance(
            item.mixing, Mixing | MixtureEquation | MultiFluid | None
        )
        demands["the bounds and the default of a Pair must be numbers"] = all(
            has_bounds(each) and is_number(each.default) for each in item.pairs
        )
        demands["cubic is for K, MPa and cm³/mol: in other units, give alphar alone"] = (
            not item.cubic or item.units == "laboratory"
        )
    return demands


def made(model: Model, what: str, entry: Any) -> Any:
    """A declaration may be a function, so that it is made only when it is first needed."""
    try:
        return entry() if callable(entry) else entry
    except EosError:
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}{place_of(error)}"
        raise model.fault(f"{what} cannot be made: {cause}") from error


@lru_cache(maxsize=64)  # since what is compiled for a departure function is kept under it
def published_rows(model: Model) -> list[Published]:
    rows = made(model, "published", lambda: list(made(model, "published", model.published)))
    for row in rows:
        if not (isinstance(row, Published) and are(str, [row.first, row.second])):
            raise model.fault(f"published must be a list of Published, but has {row!r:.40}")
        for label, value in row.values.items():
            pair = model.pair_labels.get(label)
            if not (pair and is_number(value) and pair.interval[0] < value < pair.interval[1]):
                raise model.fault(
                    f"{label} = {value!r:.20}, published for {row.first} with {row.second}, must "
                    f"be one of {', '.join(model.pair_labels)}, and within its bounds"
                )
        if row.departure and not isinstance(model.mixing, MultiFluid):
            raise model.fault("a published departure function is for a MultiFluid")
    return rows


def named_mixtures(model: Model) -> Compositions:
    mixtures = made(model, "named_mixtures", model.named_mixtures)
    if not (isinstance(mixtures, Mapping) and are(Mapping, list(mixtures.values()))):
        raise model.fault("named_mixtures must give a dict of mole fractions for each name")
    return mixtures


@lru_cache(maxsize=512)  # likewise
def fluid_equation(model: Model, fluid: str) -> FluidEquation:
    """One entry of `by_fluid`, which is made and checked only when its fluid is asked for."""
    assert model.by_fluid
    stated = made(model, f"the equation of {fluid}", model.by_fluid[fluid])
    if not isinstance(stated, FluidEquation):
        raise model.fault(f"by_fluid must give a FluidEquation for {fluid}, not {stated!r:.40}")
    demands = {
        f"R must be in J/(mol K), and so close to {R:.5g}": (
            is_number(stated.R) and abs(stated.R / R - 1) < R_TOLERANCE
        ),
        "MW and T_triple must be numbers above 0": all(
            each is None or (is_number(each) and each > 0) for each in (stated.MW, stated.T_triple)
        ),
        "a MultiFluid needs T_r and rho_r, as numbers above 0": (
            not isinstance(model.mixing, MultiFluid)
            or all(each and is_number(each) and each > 0 for each in (stated.T_r, stated.rho_r))
        ),
        "alpha0 and dome must be functions": all(
            each is None or callable(each) for each in (stated.alpha0, stated.dome)
        ),
        RANGES: are_ranges(stated.valid),
    }
    if unmet := [demand for demand, is_met in demands.items() if not is_met]:
        raise model.fault(f"for {fluid}, {unmet[0]}")
    return stated


def of_function(item: Function) -> dict[str, bool]:
    if not are(Argument, arguments := item.arguments):
        return {"arguments must be a list of Number, Text, Choice or Block": False}
    texts = [item.summary, item.category, item.example, *(each.help for each in arguments)]
    optional = [each.optional for each in arguments]
    return {
        "compute must be a function": callable(item.compute),
        "summary, category, example and help must be text": are(str, texts),
        'returns must be "value", "row" or "table"': item.returns in ("value", "row", "table"),
        "the optional arguments must come last": optional == sorted(optional),
        "the bounds of a Number must be numbers": all(
            has_bounds(each) for each in arguments if isinstance(each, Number)
        ),
        "the options of a Choice must be a dict with text as its keys": all(
            isinstance(each.options, Mapping) and are(str, list(each.options))
            for each in arguments
            if isinstance(each, Choice)
        ),
    }


def are(kind: Any, items: object) -> bool:
    return isinstance(items, Sequence) and all(isinstance(item, kind) for item in items)


def are_ranges(valid: Sequence[Range]) -> bool:
    return are(Range, valid) and all(is_number(each.low) and is_number(each.high) for each in valid)


def is_number(value: object) -> bool:
    return isinstance(value, float | int | Real) and not math.isnan(value)


def has_bounds(number: Number) -> bool:
    return all(map(is_number, [number.above, number.at_least, number.below, number.at_most]))
