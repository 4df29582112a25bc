"""Finds a named fluid's equation, in a model that has one for each of its fluids."""

from eosheet.cells.labels import has_labels
from eosheet.cells.reading import Grid, quote
from eosheet.cells.spelling import near_misses
from eosheet.engine.memory import kept
from eosheet.engine.model import Model
from eosheet.engine.pure.equation.one_fluid import OneFluid, PseudoPure
from eosheet.errors import InputError
from eosheet.fluids.lookup import fold
from eosheet.registry import registry
from eosheet.registry.validation import fluid_equation
from eosheet.substances.constants import table_constants
from eosheet.substances.own_names import MAX_LISTED, composition_named, own_key


def bind_own_fluid(model: Model, fluid: Grid | None) -> OneFluid:
    filled = [cell for row in fluid or () for cell in row if cell is not None]
    if not fluid or len(filled) != 1 or not isinstance(filled[0], str) or has_labels(fluid):
        example = model.example.get("fluid", next(iter(model.fluids)))
        raise InputError(
            f"{model.name} has an equation for each of its fluids, and takes no constants: "
            f"fluid must be a name, such as {quote(example)}"
        )
    return equation_of(model, own_name(model, filled[0]))


def own_name(model: Model, name: str) -> str:
    """What the model calls the fluid, which may be any of its names in the fluid table."""
    own = {fold(key): key for key in model.fluids}
    if fold(name) in own:
        return own[fold(name)]
    if key := own_key(model, name):
        return key
    if fractions := composition_named(model, name):
        raise InputError(
            f"{name} is a mixture of {', '.join(fractions)}: use it in EOS_PROP, or give those "
            "fluids to the MIX functions"
        )
    listed = f": it is for {', '.join(own.values())}" if len(own) <= MAX_LISTED else ""
    try:
        fluid = registry().fluids.find(name)
    except InputError:
        near = near_misses(fold(name[:100]), own)
        if not (near or listed):
            raise
        advice = listed or f"; did you mean {own[near[0]]}?"
        raise InputError(f"{model.name} has no equation for {quote(name)}{advice}") from None
    raise InputError(f"{model.name} has no equation for {fluid.name}{listed}")


@kept(256)  # so that all of a fluid's names share what was slow to find
def equation_of(model: Model, name: str) -> OneFluid:
    stated = fluid_equation(model, name)
    try:
        constants = table_constants(registry().fluids.find(name))
    except InputError:
        constants = {}
    return (PseudoPure if stated.dome else OneFluid)(model, name, stated, constants)
