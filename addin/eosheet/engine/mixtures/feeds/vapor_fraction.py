"""A feed of which a given share Q of the moles is vapor, at a given T or P.

Q need not change steadily: a retrograde liquid forms, and then evaporates again. Of several states
with the same Q, the answer is the first on the way from the gas, as for a dew point.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.boundaries.path import coldest, highest
from eosheet.engine.mixtures.boundaries.saturation import crossings_of, plain_saturation, saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.sweep import SPACING
from eosheet.engine.mixtures.boundaries.tie_line import TieLine
from eosheet.engine.mixtures.feeds.feed import Feed, solved
from eosheet.engine.mixtures.flash.gibbs import unlike
from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.flash import Search, StateAt
from eosheet.errors import NoSolution, or_none

SAMPLES = 12  # flashes between one phase boundary and the next
MAX_ZOOMS = 6  # on the flash that comes nearest to Q, each to a sixth of the last range
SHALLOW = 1.25  # if its neighbors miss Q by less than so many times as much, none between hits it
SAME_FLUID = 0.1  # in `unlike`: a gas that has begun to count as a liquid, and no other phase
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
    bubble = shortcut(plain_saturation, feed.mixture, feed.z, given, "bubble")
    if Q.value == 0 and bubble:
        return saturated(feed, bubble)

    @cache
    def state_at(value: float) -> FluidState:
        return flash(*given.state(value))

    def first_in(states: Iterable[FluidState]) -> FluidState | None:
        found = (between(feed, state_at, given, Q, pair) for pair in pairwise(states))
        return next(filter(None, found), None)

    state = shortcut(first_in, from_dew_point(feed, state_at, given, bubble))
    # At Q = 0, only a vapor over several liquids is left to a search over flashes.
    if state and (Q.value or len(state.shares) > 2):
        return state
    if Q.value == 0 and (tie := or_none(saturation, feed.mixture, feed.z, given, "bubble")):
        return saturated(feed, tie)
    for states in runs(feed, state_at, given, Q):
        if state := first_in(states):
            return state
    raise NoSolution(f"no state of this mixture has {feed.show(*given)} and Q = {Q.value:.9g}")


def saturated(feed: Feed, tie: TieLine) -> FluidState:
    """The feed, shared between the ends of a tie line."""
    first, second = (1.0 - tie.share, tie.phases[0]), (tie.share, tie.phases[1])
    return feed.state(tie.at, tie.P, [second, first] if tie.thinner else [first, second])


def from_dew_point(
    feed: Feed, state_at: StateAt, given: Given, bubble: TieLine | None
) -> Iterator[FluidState]:
    """To a plain bubble point, or else in steps for as long as there are vapor and liquid."""
    if not (dew := plain_saturation(feed.mixture, feed.z, given, "dew")):
        return
    yield (state := saturated(feed, dew))
    if bubble:
        yield saturated(feed, bubble)
        return
    while len(state.shares) > 1 and state.has_vapor:
        T, P = state.T / SPACING["T"], state.P * SPACING["P"]
        if coldest(feed.mixture) > T or highest(feed.mixture, feed.z) < P:
            return
        yield (state := state_at(P if given.name == "T" else T))


def runs(feed: Feed, state_at: StateAt, given: Given, Q: Quality) -> Iterator[list[FluidState]]:
    """Of states, from the gas onwards, between which Q may be found."""
    crossings = crossings_of(feed.mixture, tuple(feed.z.tolist()), given)
    edges = sorted(map(given.other, crossings.stable))
    values = [probe.value for probe in crossings.sweep.probes if probe.trial]
    for low, high in pairwise(edges):
        values += np.geomspace(low, high, SAMPLES + 2)[1:-1].tolist()
    states = [saturated(feed, tie) for tie in crossings.stable]
    for _ in range(MAX_ZOOMS):
        for value in sorted(values, reverse=given.name == "P"):
            states.append(last := state_at(value))
            if feed.mixture.critical_points[0].min() > last.T and not last.has_vapor:
                break  # nothing boils again, once every component could be a liquid
        states.sort(key=given.other, reverse=given.name == "P")
        yield states
        if not states:
            return
        misses = [abs(Q.miss(state)) if len(state.shares) > 1 else math.inf for state in states]
        nearest = int(np.argmin(misses))
        around = slice(max(nearest - 1, 0), nearest + 2)
        if max(misses[around]) < SHALLOW * misses[nearest]:
            return
        states = states[around]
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
    (first_share, first), (second_share, second) = (solved(end)[1][0] for end in ends)
    is_renamed = ends[0].has_vapor != ends[1].has_vapor and unlike(first, second) < SAME_FLUID
    if is_renamed and Q.name == "VF" and min(first_share, second_share) > Q.value:
        return None

    def split_state_at(value: float) -> FluidState:
        state = state_at(value if Q.value else float(f"{value:.11g}"))  # as sharp as a bubble is
        if len(state.shares) == 1:  # within rounding of one end, and so like it
            return min(ends, key=lambda end: abs(math.log(end.V / state.V)))
        return state

    search, places = Search(split_state_at, Q.miss), list(map(given.other, ends))
    search.found = dict(zip(places, zip(misses, ends, strict=True), strict=True))
    state, *other = sides = search.sides(bracketed(search, *places, *misses))
    if other and abs(Q.miss(state)) > ACCEPTED:
        state = feed.lever_rule(sides, *Q)
    return state if state.has_vapor and abs(Q.miss(state)) < ACCEPTED else None
