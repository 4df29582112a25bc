"""A mixture's components, composition and kij, from cells."""

import numpy as np

from eosheet.cells.reading import Grid, quote, read_number
from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.equation.rule import rule_of
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import bind
from eosheet.engine.scale import REDUCED, Scale, molecular_scale
from eosheet.errors import EosError, InputError
from eosheet.substances.binding import equation_for, find_model
from eosheet.substances.components import RATIOS, split_components
from eosheet.substances.constants import read_constants

MAX_COMPONENTS = 100
ROUNDING = 1e-15  # 1 − 0.9 − 0.1 is below zero, but is meant as zero
MAX_AMOUNT = 1e300  # so that the amounts can be added without overflow
SYMMETRY_TOLERANCE = 1e-12  # kij and kji may come from formulas that round differently
KIJ = Number("kij", at_most=1)


def read_mixture(model: Grid, fluids: Grid, kij: Grid | None) -> Mixture:
    return mixture_of(find_model(model), fluids, kij)


@kept(128)
def mixture_of(model: Model | Blend, fluids: Grid, kij: Grid | None) -> Mixture:
    rule_of(model)  # a model with no rule says so first
    components, has_ratios = split_components(model, fluids)
    if len(components) > MAX_COMPONENTS:
        raise InputError(f"fluids has {len(components)} components: the limit is {MAX_COMPONENTS}")
    if has_ratios and model.units != "reduced":
        raise InputError(f"{' and '.join(RATIOS)} are for reduced models, and {model.name} is none")
    pure, constants = [], []
    for number, component in enumerate(components, 1):
        try:
            equation = equation_for(model, read_constants(model, component.fluid))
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
    scale = REDUCED if has_ratios else common_scale(model, [each.scale for each in pure])
    names = [component.name for component in components]
    return Mixture(pure, constants, read_kij(kij, len(pure)), scale, names)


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
    given = [cell for row in cells for cell in row]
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


def read_kij(cells: Grid | None, size: int) -> np.ndarray:
    """A blank takes the value across the diagonal, or else 0, so that one triangle will do."""
    kij = np.zeros((size, size))
    if cells is None:
        return kij
    if len(cells) == len(cells[0]) == 1 and size == 2:
        cells = ((None, cells[0][0]),)
    # Blank rows at the end of a range have been dropped.
    is_tall_enough = len(cells) >= size - 1 or any(None in row for row in cells)
    if len(cells[0]) != size or len(cells) > size or not is_tall_enough:
        raise InputError(
            f"kij is {len(cells)} by {len(cells[0])}, but {size} components need a {size} by "
            f"{size} matrix" + ", or one number" * (size == 2)
        )
    given = {
        (i, j): KIJ.check(read_number(cell, f"kij in row {i + 1}, column {j + 1}"))
        for i, row in enumerate(cells)
        for j, cell in enumerate(row)
        if cell is not None
    }
    for (i, j), value in given.items():
        if i == j and value:
            raise InputError(f"kij must be 0 on its diagonal, but row {i + 1} has {quote(value)}")
        if abs(value - given.get((j, i), value)) > SYMMETRY_TOLERANCE:
            raise InputError(
                f"kij must be symmetric, but has {quote(value)} in row {i + 1}, column {j + 1} "
                f"and {quote(given[j, i])} in row {j + 1}, column {i + 1}"
            )
        kij[i, j] = kij[j, i] = value
    return kij
