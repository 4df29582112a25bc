"""A feed at equilibrium, from any pair of properties that fixes it.

At equilibrium H and S rise with T along an isobar, U rises with T along an isochore, and V falls
with P along an isotherm. So each pair is a bracketed search over flashes at T and P, which need
not know where phases appear.
"""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial

from eosheet.engine.mixtures.boundaries.envelope import coldest
from eosheet.engine.mixtures.equation.isothermal import Isothermal, MixtureRoot
from eosheet.engine.mixtures.feeds.feed_state import Feed, FeedState
from eosheet.engine.mixtures.flash.multiphase import unlike
from eosheet.engine.mixtures.flash.stable_phases import flash, flash_from, thinnest_first
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.errors import InputError, NoSolution, NotConverged, or_none, suppress_no_solution

PAIRS = "T-P, P-H, P-S, T-V, U-V, T-Q or P-Q, with rho for V"
T_FACTOR, P_FACTOR = 1.25, 4.0  # the steps in search of a bracket
SECANT_STEPS = 8  # enough to solve for one phase, which one flash then confirms
HOTTEST = 1000.0  # times the first T that is tried
SOLVED = 1e-11  # a miss in H/RT, S/R or relative V that is within the tolerance of a flash
# Two states whose T or P differ only by rounding have the same phase if `unlike` is below this.
SAME_PHASE = 1e-4

StateAt = Callable[[float], FeedState]


def at_T_and_P(feed: Feed, T: float, P: float) -> FeedState:
    at = Isothermal(feed.mixture, T)
    return FeedState(feed, at, P, flash(at, P, feed.z))


def as_one_phase(feed: Feed, T: float, P: float) -> FeedState:
    at = Isothermal(feed.mixture, T)
    return FeedState(feed, at, P, [(1.0, at.phase(P, feed.z))])


class Flashes:
    """`at_T_and_P` for a search: each flash starts from the phases of the last."""

    def __init__(self, feed: Feed) -> None:
        self.feed = feed
        self.last: FeedState | None = None

    def __call__(self, T: float, P: float) -> FeedState:
        feed, last, at = self.feed, self.last, Isothermal(self.feed.mixture, T)
        shares = None
        if last and len(last.shares) > 1:
            shift = feed.mixture.wilson_log_K(T, P) - feed.mixture.wilson_log_K(last.T, last.P)
            shares = flash_from(at, P, feed.z, last.shares, shift)
        self.last = FeedState(feed, at, P, shares or flash(at, P, feed.z))
        return self.last


def find_state(feed: Feed, given: Mapping[str, float]) -> FeedState:
    """`given` has two properties, neither of them Q, in the caller's units."""
    known = {
        "V" if name == "rho" else name: 1 / value if name == "rho" else value
        for name, value in given.items()
    }
    flashes = Flashes(feed)
    try:
        match sorted(known):
            case ["P", "T"]:
                return at_T_and_P(feed, known["T"], known["P"])
            case ["H", "P"] | ["P", "S"]:
                name, P = "H" if "H" in known else "S", known["P"]
                states = (partial(flashes, P=P), partial(as_one_phase, feed, P=P))
                return heated(feed, name, known[name], *states)
            case ["T", "V"]:
                return at_T_and_V(flashes, known["T"], known["V"])
            case ["U", "V"]:
                return heated(feed, "U", known["U"], partial(at_T_and_V, flashes, V=known["V"]))
    except NotConverged:
        raise
    except NoSolution as error:
        if "T" in known and "P" in known:
            raise
        where = " and ".join(feed.mixture.show(*each) for each in given.items())
        raise NoSolution(f"no state of this mixture has {where}: {error}") from None
    raise InputError(f"a mixture's state needs {PAIRS}, and not {'-'.join(given)}")


def heated(
    feed: Feed, name: str, goal: float, state_at: StateAt, rough: StateAt | None = None
) -> FeedState:
    """The T at which H, S or U has this value. `rough` is a cheaper `state_at`, for a start."""
    mixture = feed.mixture
    start = max(feed.ideal_gases[0].T0, float(feed.z @ mixture.critical_points[0]) / 2)
    lowest = coldest(mixture) or start / HOTTEST
    unit = mixture.scale.R * (1.0 if name == "S" else start)

    def bounded(T: float) -> FeedState:
        if T > HOTTEST * start or feed.ideal("Cp", T) < mixture.scale.R:
            raise NoSolution(
                f"the ideal-gas heat capacity does not reach past {mixture.show('T', T)}"
            )
        return state_at(T)

    def miss(state: FeedState) -> float:
        return (getattr(state, name) - goal) / unit

    if rough:
        with suppress_no_solution(ArithmeticError):  # the search needs no good start
            estimate = secant(lambda T: miss(rough(T)), start)
            if estimate > lowest and feed.ideal("Cp", estimate) > mixture.scale.R:
                start = estimate
    search = Search(bounded, miss)
    if (first := search(start)) < 0:
        bracket_and_solve(search, start, T_FACTOR, first)
    elif first > 0:  # in 1/T, which has a ceiling
        arguments = 1 / start, T_FACTOR, -first, 1 / lowest
        if not or_none(bracket_and_solve, lambda inverse: -search(1 / inverse), *arguments):
            T = search.sides[True][1].T
            raise NoSolution(f"{name} is still higher at {mixture.show('T', T)}")
    return search.found()


def secant(miss: Callable[[float], float], T: float) -> float:
    """A few steps towards a zero, or towards a jump, none of them by more than T_FACTOR."""
    last = miss(T)
    step = -math.copysign(T * (1 - 1 / T_FACTOR), last)
    for _ in range(SECANT_STEPS):
        T += step
        if abs(new := miss(T)) < SOLVED or not (new - last) / step > 0:
            break
        step = min(max(step * new / (last - new), T / T_FACTOR - T), T * T_FACTOR - T)
        last = new
    return T


def at_T_and_V(flashes: Flashes, T: float, V: float) -> FeedState:
    feed, last = flashes.feed, flashes.last
    at, P = Isothermal(feed.mixture, T), feed.mixture.scale.R * T / V
    if feed.mixture.model.condenses and at.packing(feed.z, 1 / (V * feed.mixture.scale.rho)) >= 1:
        raise NoSolution("that is denser than the molecules can be packed")

    def search_from(P: float) -> FeedState:
        search = Search(partial(flashes, T), lambda state: 1 - state.V / V)
        if first := search(P):
            bracket_and_solve(search, P, P_FACTOR, first)
        return search.found()

    if last and len(last.shares) > 1:  # then P follows T much as a vapor pressure does
        shift = feed.mixture.wilson_log_K(T, last.P) - feed.mixture.wilson_log_K(last.T, last.P)
        state = search_from(last.P * math.exp(last.shares[0][1].x @ shift))
        if len(state.shares) > 1:
            return state
    with suppress(ArithmeticError, ValueError):  # one phase is only the first thing to try
        if (unsplit := feed.unsplit(T, 1 / V)).P > 0:
            state = flashes(T, P := unsplit.P)
            if len(state.shares) == 1 and unlike(state.phase, unsplit.phase) < SAME_PHASE:
                return unsplit
    return search_from(P)


class Search:
    """A miss as a function of T or P, which keeps the nearest state on either side of its zero.

    The miss is linear in a property that adds up over the phases.
    """

    def __init__(self, state_at: StateAt, miss: Callable[[FeedState], float]) -> None:
        self.state_at, self.miss = state_at, miss
        self.sides: dict[bool, tuple[float, FeedState]] = {}

    def __call__(self, value: float) -> float:
        state = self.state_at(value)
        miss = self.miss(state)
        miss = 0.0 if abs(miss) < SOLVED else miss
        self.sides[miss > 0] = miss, state
        return miss

    def found(self) -> FeedState:
        """Once the bracket has closed.

        The miss jumps where a pure fluid or an azeotrope boils, or a binary has three phases.
        The state is then the lever rule between the two sides.
        """
        below, first = self.sides[False]
        if not below:
            return first
        above, second = self.sides[True]
        shares: list[tuple[float, MixtureRoot]] = []
        for weight, state in ((above / (above - below), first), (below / (below - above), second)):
            for share, phase in state.shares:
                same = next((each for each in shares if unlike(each[1], phase) < SAME_PHASE), None)
                shares = [each for each in shares if each is not same]
                shares.append((weight * share + (same[0] if same else 0.0), phase))
        return FeedState(first.feed, first.at, first.P, thinnest_first(shares))
