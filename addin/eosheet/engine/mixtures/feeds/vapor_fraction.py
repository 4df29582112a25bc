"""A feed of which a given share Q of the moles is vapor, at a given T or P.

Q need not change steadily: a retrograde liquid forms, and then evaporates again. Of several states
with the same Q, the answer is the first on the way from the gas, as for a dew point.
"""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.saturation import crossings_of, plain_saturation, saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import TieLine
from eosheet.engine.mixtures.feeds.feed import Feed
from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.flash import Search, StateAt
from eosheet.errors import NoSolution, or_none

SAMPLES = 12  # flashes between one phase boundary and the next
MAX_ZOOMS = 6  # on the flash that comes nearest to Q, each to a sixth of the last range
Q_SOLVED = 1e-11  # a smaller miss is within the tolerance of a flash
ACCEPTED = 1e-6  # a greater miss in Q is a jump, where a dense gas begins to count as a liquid
NO_VAPOR = -0.1  # stands for the Q of liquids alone, so that Q = 0 is where the vapor appears

FlashAt = Callable[[float, float], FluidState]  # of T and P


class Quality(NamedTuple):
    """`name` is that of the state's property, by moles or by mass."""

    name: str
    value: float

    def miss(self, state: FluidState) -> float:
        if not (self.value or state.has_vapor):
            return NO_VAPOR
        miss = getattr(state, self.name) - self.value
        return miss if abs(miss) > Q_SOLVED else 0.0


def with_quality(feed: Feed, flash: FlashAt, given: Given, Q: Quality) -> FluidState:
    if Q.value == 1:
        return saturated(feed, saturation(feed.mixture, feed.z, given, "dew"))
    if Q.value == 0 and (tie := or_none(saturation, feed.mixture, feed.z, given, "bubble")):
        return saturated(feed, tie)

    def state_at(value: float) -> FluidState:
        return flash(*given.state(value))

    for states in runs(feed, state_at, given, Q):
        for pair in pairwise(states):
            if state := between(feed, state_at, given, Q, pair):
                return state
    raise NoSolution(f"no state of this mixture has {feed.show(*given)} and Q = {Q.value:.9g}")


def saturated(feed: Feed, tie: TieLine) -> FluidState:
    """The feed, shared between the ends of a tie line."""
    first, second = (1.0 - tie.share, tie.phases[0]), (tie.share, tie.phases[1])
    return feed.state(tie.at, tie.P, [second, first] if tie.thinner else [first, second])


def runs(feed: Feed, state_at: StateAt, given: Given, Q: Quality) -> Iterator[list[FluidState]]:
    """Of states, from the gas onwards, between which Q may be found. The quickest is first."""
    ends = [
        shortcut(plain_saturation, feed.mixture, feed.z, given, kind) for kind in ("dew", "bubble")
    ]
    if all(ends):
        yield [saturated(feed, tie) for tie in ends if tie]
    crossings = crossings_of(feed.mixture, tuple(feed.z.tolist()), given)
    edges = sorted(map(given.other, crossings.stable))
    values = [probe.value for probe in crossings.sweep.probes if probe.trial]
    for low, high in pairwise(edges):
        values += np.geomspace(low, high, SAMPLES + 2)[1:-1].tolist()
    states = [saturated(feed, tie) for tie in crossings.stable]
    for _ in range(MAX_ZOOMS):
        states += map(state_at, values)
        states.sort(key=given.other, reverse=given.name == "P")
        yield states
        if not states:
            return
        misses = [abs(Q.miss(state)) if len(state.shares) > 1 else math.inf for state in states]
        nearest = int(np.argmin(misses))
        states = states[max(nearest - 1, 0) : nearest + 2]
        span = given.other(states[0]), given.other(states[-1])
        values = np.geomspace(*span, SAMPLES + 2)[1:-1].tolist()


def between(
    feed: Feed, state_at: StateAt, given: Given, Q: Quality, ends: tuple[FluidState, FluidState]
) -> FluidState | None:
    """The state with this Q, if these two are on either side of one."""
    if any(len(end.shares) == 1 for end in ends):
        return None
    misses = list(map(Q.miss, ends))
    if (misses[0] > 0) == (misses[1] > 0):
        return None

    def split_state_at(value: float) -> FluidState:
        state = state_at(value)
        if len(state.shares) == 1:  # within rounding of one end, and so like it
            return min(ends, key=lambda end: abs(math.log(end.V / state.V)))
        return state

    search, places = Search(split_state_at, Q.miss), list(map(given.other, ends))
    search.found = dict(zip(places, zip(misses, ends, strict=True), strict=True))
    state, *other = sides = search.sides(bracketed(search, *places, *misses))
    if other and abs(Q.miss(state)) > ACCEPTED:
        state = feed.lever_rule(sides, *Q)
    return state if state.has_vapor and abs(Q.miss(state)) < ACCEPTED else None
