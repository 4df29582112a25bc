"""The saturation curve as piecewise Chebyshev series.

The idea is from Bell and Deiters, Superancillary equations for cubic equations of state,
Ind. Eng. Chem. Res. 60, 9983 (2021).

ln p, ln ρ_liquid and ln ρ_vapor are smooth in x = √ln(Tc/T), from the critical point down. The
pieces lie on a fixed partition of x and are fitted on demand, so none depends on what was asked
before. Where no piece fits, as at the end of a curve, callers solve directly.
"""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from itertools import chain

import numpy as np
from numpy.polynomial import chebyshev

from eosheet.engine.memory import lazy
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.elementary import Value, horner

DEGREE = 16
TOLERANCE = 3e-12  # for a series' last terms: just above the rounding in the points that it fits
SLOTS_PER_UNIT = 128  # x is cut into slots, and a slot is the narrowest piece
WIDEST = 16  # slots in a piece, which is halved until it fits
SLOTS = 3 * SLOTS_PER_UNIT  # x = 3 is T = 0.0001 Tc, colder than any curve goes
NODES = chebyshev.chebpts2(DEGREE + 1)  # with both ends, so that no piece overruns the curve
# Each Chebyshev polynomial as a power series, highest power first.
POWERS = np.array(
    [np.pad(chebyshev.cheb2poly([0] * n + [1]), (0, DEGREE - n))[::-1] for n in range(DEGREE + 1)]
)
# The ends come first. Then each node halves a gap, so that those before it give a close guess.
ORDER = (0, 16, 8, 4, 12, 2, 14, 6, 10, 1, 15, 3, 13, 5, 11, 7, 9)
REQUESTS_BEFORE_FIT = 3  # a fit takes about as long as this many direct solutions
NEAR_CRITICAL_X = 1e-3  # at a smaller x, shortcuts leave the state to the general path

# The middle of a piece, the inverse of its half-width, and three power series in between.
Piece = tuple[float, float, list[list[float]]]
UNKNOWN = (math.nan,) * 3


class Superancillary:
    """The three members of the curve are a pressure, and the liquid's and the vapor's density."""

    def __init__(self, solve: Callable[..., Sequence[float]], is_shared: bool) -> None:
        """`solve(x, [guess])` solves directly. A curve shared by all fluids is fitted at once."""
        self.solve = solve
        self.requests_before_fit = 0 if is_shared else REQUESTS_BEFORE_FIT
        self.requests: Counter[range] = Counter()
        self.last_miss = math.nan
        self.misfits: set[range] = set()
        self.pieces: dict[int, Piece | None] = {}
        self.ends: dict[float, Sequence[float] | None] = {}
        self.in_table: set[int] = set()

    def at(self, x: float, which: int) -> float | None:
        if piece := self.pieces.get(int(x * SLOTS_PER_UNIT)) or self.request(x):
            return math.exp(horner(piece[2][which], (x - piece[0]) * piece[1]))
        return None

    def members(self, ratio: Value, wanted: Sequence[int] = range(3)) -> Sequence[Value]:
        """For shortcuts, at Tc/T as a float or an array. NaN where no piece is stored."""
        if isinstance(ratio, np.ndarray):
            return self.on_array(np.sqrt(np.log(ratio)), wanted)
        x = math.sqrt(math.log(ratio)) if ratio > 1 else 0.0
        piece = x > NEAR_CRITICAL_X and (
            self.pieces.get(int(x * SLOTS_PER_UNIT)) or self.request(x)
        )
        if not piece:
            return UNKNOWN[: len(wanted)]
        t = (x - piece[0]) * piece[1]
        return [math.exp(horner(piece[2][which], t)) for which in wanted]

    def request(self, x: float) -> Piece | None:
        piece = self.piece(int(x * SLOTS_PER_UNIT), int(x != self.last_miss))
        self.last_miss = x  # the caller keeps that solution, so asking again costs nothing
        return piece

    @lazy
    def table(self) -> np.ndarray:
        """The pieces that arrays have used, with a column for each slot."""
        return np.full((2 + 3 * len(NODES), SLOTS + 1), np.nan)

    def on_array(self, x: np.ndarray, wanted: Sequence[int]) -> list[np.ndarray]:
        is_covered = (x > NEAR_CRITICAL_X) & (x * SLOTS_PER_UNIT < SLOTS)
        slots = np.where(is_covered, x * SLOTS_PER_UNIT, SLOTS).astype(np.intp)
        counts, table = np.bincount(slots), self.table
        for slot in sorted(set(np.flatnonzero(counts).tolist()) - self.in_table):
            if piece := self.piece(slot, int(counts[slot])):
                table[:, slot] = [piece[0], piece[1], *chain(*piece[2])]
                self.in_table.add(slot)
        t = (x - table[0].take(slots)) * table[1].take(slots)
        series = table[2:].reshape(3, len(NODES), -1)
        return [np.exp(horner(series[k].take(slots, axis=1), t)) for k in wanted]

    def piece(self, slot: int, requests: int) -> Piece | None:
        """The piece for a slot, which is fitted once it has been asked for often enough.

        So a fluid that is used only a few times, as during a regression, never pays for a fit.
        """
        width = WIDEST
        while slot < SLOTS and slot not in self.pieces:
            region = range(slot - slot % width, slot - slot % width + width)
            if region not in self.misfits:
                self.requests[region] += requests
                if self.requests[region] <= self.requests_before_fit:
                    break
                self.fit_or_split(region)
            width //= 2
        return self.pieces.get(slot)

    def fit_or_split(self, region: range) -> None:
        """Where no piece fits, each half must in turn be asked for often enough."""
        piece = attempt(self.fit, region.start / SLOTS_PER_UNIT, region.stop / SLOTS_PER_UNIT)
        if piece or len(region) == 1:
            self.pieces.update(dict.fromkeys(region, piece))
        else:
            self.misfits.add(region)

    def end(self, x: float) -> Sequence[float] | None:
        """Solved with no guess, which shows that a piece joins the true phases."""
        if x not in self.ends:
            self.ends[x] = attempt(self.solve, x)
        return self.ends[x]

    def fit(self, low: float, high: float) -> Piece | None:
        if not ((coldest := self.end(high)) and (warmest := self.end(low))):
            return None
        middle, half = (low + high) / 2, (high - low) / 2
        guessing, to_series = interpolation()
        logs = np.empty((len(NODES), 3))
        logs[:2] = np.log([warmest, coldest])
        for count, weights in enumerate(guessing, 2):
            # A guess that leads off the curve leaves a series that does not fit.
            x = middle + half * NODES.item(ORDER[count])
            logs[count] = np.log(self.solve(x, np.exp(weights @ logs[:count]).tolist()))
        series = (to_series @ (logs - logs[2])).T  # less the middle node, to keep its digits
        if not abs(series[:, -2:]).max() < TOLERANCE:
            return None
        series[:, 0] += logs[2]
        return middle, 1 / half, (series @ POWERS).tolist()


@cache
def interpolation() -> tuple[list[np.ndarray], np.ndarray]:
    """With the nodes in ORDER: the weights of those before each, and the way to a series."""
    basis = np.cos(np.outer(np.arccos(NODES[list(ORDER)]), range(len(NODES))))
    guessing = [np.linalg.solve(basis[:n, :n].T, basis[n, :n]) for n in range(2, len(NODES))]
    return guessing, np.linalg.inv(basis)
