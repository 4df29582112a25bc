"""What a `fluid` is: a pure fluid, or a blend that its model knows by name as a mixture."""

from eosheet.cells.reading import Grid
from eosheet.engine.model import Blend, Model
from eosheet.substances.binding import bind_fluid, find_model
from eosheet.substances.mixtures import named_mixture
from eosheet.substances.property_values import Bound
from eosheet.substances.reference_state import with_reference


def bind_matter(model: Grid, fluid: Grid | None, reference: Grid | None) -> Bound:
    return with_reference(fluid_or_blend(find_model(model), fluid), reference)


def fluid_or_blend(model: Model | Blend, fluid: Grid | None) -> Bound:
    if not (blend := named_mixture(model, fluid)):
        return bind_fluid(model, fluid)
    from eosheet.substances.feeds import bind_feed

    return bind_feed(*blend, None)
