"""What a `fluid` is: a pure fluid, or a blend that its model knows by name as a mixture."""

from eosheet.cells.reading import Grid
from eosheet.engine.memory import kept
from eosheet.engine.model import Blend, Model
from eosheet.registry import registry
from eosheet.substances.binding import bind_fluid, find_model
from eosheet.substances.mixtures import named_mixture
from eosheet.substances.property_values import Bound
from eosheet.substances.reference_state import with_reference


def bind_matter(model: Grid, fluid: Grid | None, reference: Grid | None) -> Bound:
    return with_reference(bind_among(registry(), model, fluid), reference)


@kept(256)
def bind_among(_installed: object, model: Grid, fluid: Grid | None) -> Bound:
    """What a name means depends on the plugins that are installed."""
    return fluid_or_blend(find_model(model), fluid)


def fluid_or_blend(model: Model | Blend, fluid: Grid | None) -> Bound:
    if not (blend := named_mixture(model, fluid)):
        return bind_fluid(model, fluid)
    from eosheet.substances.feeds import bind_feed

    return bind_feed(*blend, None)
