"""A mixture's components, composition and kij, from cells."""

from itertools import chain
from typing import Any

import numpy as np

from eosheet.cells.reading import Grid, quote, read_number
from eosheet.engine.memory import remembered
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.equation.rule import rule_of
from eosheet.engine.model import Blend, Model, MultiFluid
from eosheet.engine.pure.equation import bind
from eosheet.engine.scale import LABORATORY, REDUCED, Scale, molecular_scale
from eosheet.errors import EosError, InputError
from eosheet.substances.binding import bind_fluid, find_model
from eosheet.substances.components import RATIOS, split_components
from eosheet.substances.own_names import composition_named
from eosheet.substances.pair_values import read_pair_values

MAX_COMPONENTS = 100
ROUNDING = 1e-15  # 1 − 0.9 − 0.1 is below zero, but is meant as zero
MAX_AMOUNT = 1e300  # so that the amounts can be added without overflow


def read_mixture(model: Grid, fluids: Grid, kij: Grid | None) -> Mixture:
    return mixture_of(find_model(model), fluids, kij)


def named_mixture(model: Model | Blend, fluid: Grid | None) -> tuple[Mixture, Grid] | None:
    """The components and their fractions, if `fluid` is a name such as a refrigerant blend's."""
    filled = [cell for row in fluid or () for cell in row if cell is not None]
    if len(filled) != 1 or not (fractions := composition_named(model, str(filled[0]))):
        return None
    kij = (("published",),) if isinstance(model, Model) and model.published else None
    return mixture_of(model, (tuple(fractions),), kij), (tuple(fractions.values()),)


@remembered
def mixture_of(model: Model | Blend, fluids: Grid, kij: Grid | None) -> Mixture:
    rule = rule_of(model)  # a model with no rule says so first
    assert isinstance(model, Model)
    components, has_ratios = split_components(model, fluids)
    if len(components) > MAX_COMPONENTS:
        raise InputError(f"fluids has {len(components)} components: the limit is {MAX_COMPONENTS}")
    if has_ratios and model.units != "reduced":
        raise InputError(f"{' and '.join(RATIOS)} are for reduced models, and {model.name} is none")
    pure, constants = [], []
    for number, component in enumerate(components, 1):
        try:
            equation = bind_fluid(model, component.fluid)
        except EosError as error:
            raise type(error)(f"component {number} of fluids: {error}") from None
        constants.append(dict(zip(model.parameter_names, equation.parameters, strict=True)))
        if model.units == "reduced":
            epsk, rho = equation.scale[:2]
            sigma = 1.0 if equation.is_reduced else (molecular_scale(1, 1).rho / rho) ** (1 / 3)
            constants[-1] |= {"epsk": epsk, "sigma": sigma}
            if has_ratios:
                scale = Scale(epsk, sigma**-3, epsk / sigma**3, 1.0)
                equation = bind(model, equation.parameters, scale)
        pure.append(equation)
    if model.by_fluid:  # each fluid has an R of its own
        scale = LABORATORY._replace(R=rule.R) if isinstance(rule, MultiFluid) else LABORATORY
    else:
        scale = REDUCED if has_ratios else common_scale(model, [each.scale for each in pure])
    names = [component.name for component in components]
    return Mixture(model, pure, constants, read_pair_values(model, names, kij), scale, names)


def common_scale(model: Model | Blend, scales: list[Scale]) -> Scale:
    if model.units == "reduced" and not any(scale.is_reduced for scale in scales):
        return molecular_scale(1.0, 1.0)
    if len(set(scales)) > 1:
        raise InputError("the components of fluids must all be given in the same units")
    return scales[0]


def read_composition(cells: Grid, name: str, size: int) -> np.ndarray:
    """Mole fractions that add up to 1."""
    if len(cells) > 1 and len(cells[0]) > 1:
        raise InputError(f"{name} must be one row or one column of mole fractions")
    given: list[Any] = [*chain(*cells)]
    try:
        if len(given) == size and min(given) >= 0 and 0 < (total := sum(given)) < MAX_AMOUNT:
            return np.array([each / total for each in given])
    except TypeError:  # a text or a blank
        pass
    while given[-1] is None:
        given.pop()
    if len(given) != size:
        raise InputError(
            f"{name} and fluids differ in length: {name} has {len(given)}, and fluids has {size}"
        )
    fractions = [
        cell if type(cell) is float else read_number(cell, f"fraction {number} of {name}")
        for number, cell in enumerate(given, 1)
    ]
    for number, fraction in enumerate(fractions, 1):
        if not -ROUNDING <= fraction < MAX_AMOUNT:
            fault = "negative" if fraction < 0 else "too large"
            raise InputError(f"fraction {number} of {name}, {quote(fraction)}, is {fault}")
    fractions = [max(fraction, 0.0) for fraction in fractions]
    if not (total := sum(fractions)):
        raise InputError(f"the fractions of {name} are all zero")
    return np.array(fractions) / total
