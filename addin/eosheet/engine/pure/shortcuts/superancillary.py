"""The saturation curve as piecewise Chebyshev series.

The idea is from Bell and Deiters, Superancillary equations for cubic equations of state,
Ind. Eng. Chem. Res. 60, 9983 (2021).

ln p, ln ρ_liquid and ln ρ_vapor are smooth in x = √ln(Tc/T), from the critical point down. The
pieces lie on a fixed partition of x and are fitted on demand, so none depends on what was asked
before. Where no piece fits, as at the end of a curve, callers solve directly.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain

import numpy as np
from numpy.polynomial import chebyshev

from eosheet.engine.memory import lazy
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.chebyshev import log_series
from eosheet.engine.numerics.elementary import Value, horner
from eosheet.engine.pure.shortcuts import policy

DEGREE = 16
TOLERANCE = 3e-12  # for a series' last terms: just above the rounding in the points that it fits
SLOTS_PER_UNIT = 128  # x is cut into slots, and a slot is the narrowest piece
WIDEST = 16  # slots in a piece, which is halved until it fits
SLOTS = 3 * SLOTS_PER_UNIT  # x = 3 is T = 0.0001 Tc, colder than any curve goes
# Each Chebyshev polynomial as a power series, highest power first.
POWERS = np.array(
    [np.pad(chebyshev.cheb2poly([0] * n + [1]), (0, DEGREE - n))[::-1] for n in range(DEGREE + 1)]
)
NEAR_CRITICAL_X = 1e-3  # at a smaller x, shortcuts leave the state to the general path

# The middle of a piece, the inverse of its half-width, and three power series in between.
Piece = tuple[float, float, list[list[float]]]
NOT_STORED = (math.nan,) * 3


class Superancillary:
    """The three members of the curve are a pressure, and the liquid's and the vapor's density."""

    def __init__(self, solve: Callable[..., Sequence[float]], is_shared: bool) -> None:
        """`solve(x, [guess])` solves directly. A curve shared by all fluids is fitted at once."""
        self.solve = solve
        price = policy.SHARED_PIECE_OF_CURVE if is_shared else policy.PIECE_OF_CURVE
        self.demands: dict[range, policy.Demand] = defaultdict(partial(policy.Demand, price))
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
            return NOT_STORED[: len(wanted)]
        t = (x - piece[0]) * piece[1]
        return [math.exp(horner(piece[2][which], t)) for which in wanted]

    def request(self, x: float) -> Piece | None:
        piece = self.piece(int(x * SLOTS_PER_UNIT), int(x != self.last_miss))
        self.last_miss = x  # the caller keeps that solution, so asking again costs nothing
        return piece

    @lazy
    def table(self) -> np.ndarray:
        """The pieces that arrays have used, with a column for each slot."""
        return np.full((2 + 3 * (DEGREE + 1), SLOTS + 1), np.nan)

    def on_array(self, x: np.ndarray, wanted: Sequence[int]) -> list[np.ndarray]:
        is_covered = (x > NEAR_CRITICAL_X) & (x * SLOTS_PER_UNIT < SLOTS)
        slots = np.where(is_covered, x * SLOTS_PER_UNIT, SLOTS).astype(np.intp)
        counts, table = np.bincount(slots), self.table
        for slot in sorted(set(np.flatnonzero(counts).tolist()) - self.in_table):
            if piece := self.piece(slot, int(counts[slot])):
                table[:, slot] = [piece[0], piece[1], *chain(*piece[2])]
                self.in_table.add(slot)
        t = (x - table[0].take(slots)) * table[1].take(slots)
        series = table[2:].reshape(3, DEGREE + 1, -1)
        return [np.exp(horner(series[k].take(slots, axis=1), t)) for k in wanted]

    def piece(self, slot: int, requests: int) -> Piece | None:
        """The piece for a slot, which is fitted once it has been asked for often enough."""
        width = WIDEST
        while slot < SLOTS and slot not in self.pieces:
            region = range(slot - slot % width, slot - slot % width + width)
            if region not in self.misfits:
                if not self.demands[region].pays_after(requests):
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
        series = log_series(self.solve, low, high, [warmest, coldest], DEGREE)
        if not abs(series[:, -2:]).max() < TOLERANCE:
            return None
        return (low + high) / 2, 2 / (high - low), (series @ POWERS).tolist()
