"""The states of a feed that has two phases and one Q, from cold ones up to its critical point."""

import math

from eosheet.engine.mixtures.boundaries.continuation import Segment
from eosheet.engine.mixtures.boundaries.path import End, Path, at_critical_point, at_extreme
from eosheet.engine.mixtures.boundaries.specifications import GIVEN_COMPOSITION, log_P
from eosheet.engine.mixtures.boundaries.tie_line import TieLine, unknowns
from eosheet.engine.mixtures.feeds.feed import Feed, solved
from eosheet.engine.mixtures.feeds.vapor_fraction import saturated
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.flash import COLDEST_START
from eosheet.errors import NoSolution

PLACE_ROUNDING = 1e-9


class QualityLine:
    """It is walked both ways from a state that has that Q.

    `is_whole` stays true while it ends at a critical point, and no state that was asked of it has
    had a third phase.
    """

    def __init__(self, feed: Feed, Q: float, start: FluidState) -> None:
        at, ((_, vapor), (_, liquid)) = solved(start)
        X = unknowns(liquid.log_phi - vapor.log_phi, liquid.rho, vapor.rho, at.T, 0.0)
        self.feed, tie = feed, TieLine(feed.mixture, feed.z, X, Q)
        down = Path()
        down.walk(tie, GIVEN_COMPOSITION, -log_P(tie)[1], at_extreme)
        self.path = down.turned_round()
        self.is_whole = self.path.walk(tie, GIVEN_COMPOSITION, log_P(tie)[1], at_top) != "extreme"

    def state(self, coldness: float) -> FluidState:
        """A coldness of 0 is the top of the path, and `COLDEST_START` is its cold end."""
        place = len(self.path) * (1 - math.sqrt(coldness / COLDEST_START))
        if place < -PLACE_ROUNDING:
            raise NoSolution("the line is not followed to a lower pressure")
        index = min(max(int(place), 0), len(self.path) - 1)
        tie = self.path[index].at(place - index)
        if not tie.is_physical or tie.is_liquid_liquid or tie.third_phase():
            self.is_whole = False
            raise NoSolution("two phases are not stable there")
        return saturated(self.feed, tie)


def at_top(segment: Segment) -> End | None:
    return at_critical_point(segment) or at_extreme(segment)
