"""A mixture's state as Python programs see it."""

import numpy as np

from eosheet.engine.mixtures.feeds.equilibria import restored
from eosheet.engine.mixtures.feeds.feed_state import FeedState
from eosheet.substances.feeds import BoundFeed
from eosheet.substances.property_names import Property
from eosheet.substances.state import Phase, State


class StateOfMixture(State):
    """Its properties are those of `MIX_PROP`."""

    def __init__(self, feed: BoundFeed, found: FeedState) -> None:
        self._feed, self._state = feed, found

    def _value(self, wanted: Property) -> float | str:
        with np.errstate(all="ignore"):
            return self._feed.value(wanted, self._state)

    @property
    def phases(self) -> list[Phase]:
        feed, found = self._feed, self._state
        parts = []
        for share, phase in found.shares:
            part = feed.with_composition(phase.x)
            state = StateOfMixture(part, FeedState(part.feed, found.at, found.P, [(1.0, phase)]))
            parts.append(Phase(share, tuple(restored(phase.x, feed.is_present).tolist()), state))
        return parts
