"""A feed with its components as the user listed them."""

from collections.abc import Callable
from itertools import combinations

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.feeds.feed import Feed
from eosheet.engine.mixtures.feeds.flash import FeedFlash
from eosheet.engine.states.flash import Flash, PhaseChoice
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.substances.own_names import identity


class ListedFeed(Feed):
    """A fluid that is listed twice is one component, in the place where it is `first_listed`."""

    def __init__(
        self, mixture: Mixture, listed: np.ndarray, ideal_gases: Callable[[int], IdealGas] | None
    ) -> None:
        self.names, self.listed, self.first_listed = mixture.names, listed, first_listed(mixture)
        self.has_reference = bool(ideal_gases)
        super().__init__(mixture, np.bincount(self.first_listed, listed, mixture.size), ideal_gases)

    def flash(self, phase: PhaseChoice, by_mass: bool) -> Flash:
        return FeedFlash(self, phase, by_mass)

    def as_listed(self, x: np.ndarray) -> np.ndarray:
        """A phase's fractions, with that of a fluid shared among the places where it is listed."""
        totals = np.bincount(self.first_listed, self.listed)[self.first_listed]
        return x[self.first_listed] * self.listed / np.where(totals, totals, 1.0)


@kept(256)
def first_listed(mixture: Mixture) -> list[int]:
    """For each component, the index of the first that has its name, constants and pairs."""
    first = list(range(mixture.size))
    traits = [
        (name and identity(name), dict(pure.constants))
        for name, pure in zip(mixture.names, mixture.pure, strict=True)
    ]
    for i, j in combinations(first, 2):
        if traits[i] == traits[j] and mixture.pairs.are_alike(i, j):
            first[j] = first[i]
    return first
