"""From a mixture and the composition and reference that a user gives, to the engine's `Feed`."""

from eosheet.cells.reading import Grid
from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.errors import of_component
from eosheet.substances.inputs import STATES_KEPT
from eosheet.substances.listed_feed import ListedFeed
from eosheet.substances.mixtures import read_composition
from eosheet.substances.reference_state import with_reference


def bind_feed(mixture: Mixture, z: Grid, reference: Grid | None) -> ListedFeed:
    feed = feed_of(mixture, z, reference)
    if reference:  # each call repeats the warnings of the reference state
        for index in feed.mixture.places:
            feed.ideal_gas_of(index)
    return feed


@kept(STATES_KEPT)
def feed_of(mixture: Mixture, z: Grid, reference: Grid | None) -> ListedFeed:
    def ideal_gas(index: int) -> IdealGas:
        with of_component(index + 1):
            return with_reference(mixture.pure[index], reference).ideal

    listed = read_composition(z, "z", mixture.size)
    return ListedFeed(mixture, listed, ideal_gas if reference else None)
