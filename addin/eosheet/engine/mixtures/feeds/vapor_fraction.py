"""A feed of which a given share Q of the moles is vapor, at a given T or P.

Q need not change steadily: a retrograde liquid forms, and then evaporates again. Of several states
with the same Q, the answer is the first on the way from the gas, as for a dew point.
"""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from eosheet.engine.mixtures.boundaries.curve_starts import pure_point
from eosheet.engine.mixtures.boundaries.saturation import crossings_of, plain_saturation, saturation
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.boundaries.tie_line import TieLine
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.feeds.feed_state import Feed, FeedState
from eosheet.engine.mixtures.feeds.processes import Search, at_T_and_P
from eosheet.engine.numerics.brackets import bracketed
from eosheet.errors import NoSolution, or_none

SAMPLES = 12  # flashes between one phase boundary and the next
ZOOMS = 6  # on the flash that comes nearest to Q, each to a sixth of the last range
ACCEPTED = 1e-6  # a greater miss in Q is a jump, where a dense gas begins to count as a liquid
NO_VAPOR = -0.1  # stands for the Q of liquids alone, so that Q = 0 is where the vapor appears


def with_vapor_fraction(feed: Feed, given: Given, Q: float) -> FeedState:
    mixture, z = feed.mixture, feed.z
    if not mixture.model.condenses:
        raise NoSolution(f"{mixture.model.name} has no liquid, and so no Q")
    if mixture.size == 1:
        T, P, *densities = pure_point(mixture, 0, given)
        liquid, vapor = (feed.unsplit(T, rho).phase for rho in densities)
        return FeedState(feed, Isothermal(mixture, T), P, [(Q, vapor), (1 - Q, liquid)])
    if Q == 1:
        return saturated(feed, saturation(mixture, z, given, "dew"))
    if Q == 0 and (tie := or_none(saturation, mixture, z, given, "bubble")):
        return saturated(feed, tie)
    for states in paths(feed, given, Q):
        for pair in pairwise(states):
            if state := between(feed, given, Q, *pair):
                return state
    raise NoSolution(f"no state of this mixture has {mixture.show(*given)} and Q = {Q:.9g}")


def saturated(feed: Feed, tie: TieLine) -> FeedState:
    """The feed, with none yet of the phase that is about to form."""
    shares = [(1.0, tie.phases[0]), (0.0, tie.phases[1])]
    return FeedState(feed, tie.at, tie.P, shares[::-1] if tie.thinner else shares)


def position(state: FeedState, given: Given) -> float:
    return state.P if given.name == "T" else state.T


def paths(feed: Feed, given: Given, Q: float) -> Iterator[list[FeedState]]:
    """Runs of states, from the gas onwards, between which Q may be found. The quickest is first."""
    ends = [plain_saturation(feed.mixture, feed.z, given, kind) for kind in ("dew", "bubble")]
    if all(ends):
        yield [saturated(feed, tie) for tie in ends if tie]
    crossings = crossings_of(feed.mixture, tuple(feed.z.tolist()), given)
    edges = sorted(map(given.other, crossings.stable))
    values = [probe.value for probe in crossings.sweep.probes if probe.trial]
    for low, high in pairwise(edges):
        values += np.geomspace(low, high, SAMPLES + 2)[1:-1].tolist()
    states = [saturated(feed, tie) for tie in crossings.stable]
    for _ in range(ZOOMS):
        states += [at_T_and_P(feed, *given.state(value)) for value in values]
        states.sort(key=lambda state: position(state, given), reverse=given.name == "P")
        yield states
        if not states:
            return
        misses = [abs(state.Q - Q) if len(state.shares) > 1 else math.inf for state in states]
        nearest = int(np.argmin(misses))
        states = states[max(nearest - 1, 0) : nearest + 2]
        span = position(states[0], given), position(states[-1], given)
        values = np.geomspace(*span, SAMPLES + 2)[1:-1].tolist()


def between(
    feed: Feed, given: Given, Q: float, first: FeedState, second: FeedState
) -> FeedState | None:
    """The state with this Q, if these two are on either side of one."""
    if min(len(first.shares), len(second.shares)) == 1:
        return None

    def miss(state: FeedState) -> float:
        if len(state.shares) == 1:  # within rounding of one end, and so like it
            ends = (first, second)
            return miss(min(ends, key=lambda end: abs(math.log(end.V / state.V))))
        return state.Q - Q if Q or state.has_vapor else NO_VAPOR

    misses = miss(first), miss(second)
    if (misses[0] > 0) == (misses[1] > 0):
        return None
    search = Search(lambda value: at_T_and_P(feed, *given.state(value)), miss)
    search.sides = {
        each > 0: (each, end) for each, end in zip(misses, (first, second), strict=True)
    }
    bracketed(search, position(first, given), position(second, given), *misses)
    nearest = min(search.sides.values(), key=lambda side: abs(side[0]))[1]
    for state in (nearest, search.found()):
        if len(state.shares) > 1 and state.has_vapor and abs(state.Q - Q) < ACCEPTED:
            return state
    return None
