"""Where the branches of the isotherms surely reach, from scans at temperatures about 3% apart."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.pure.surface.isotherm import Isotherm, scan_together

ROWS_PER_LOG_T = 32  # rows of the table, for each unit of ln T
BLOCK = 8  # rows that are scanned together, which takes little longer than one alone
# Between two rows a branch may end a little sooner, so only these parts are trusted.
SAFE_DENSITY, SAFE_PRESSURE = 0.99, 0.9


class Reach(NamedTuple):
    """p rises with density up to `vapor_end`, and from `liquid_start` to `high` and `p_high`."""

    vapor_end: float
    liquid_start: float
    high: float
    p_high: float


UNKNOWN = Reach(math.nan, math.nan, math.nan, math.nan)


class BracketTable:
    """A usual isotherm has a loop if T is below Tc, and none otherwise. Others give NaN."""

    def __init__(self, isotherm: Callable[[float], Isotherm], Tc: float) -> None:
        self.isotherm, self.Tc = isotherm, Tc
        self.rows: dict[int, Reach] = {}
        self.gaps: dict[int, Reach] = {}

    def at(self, T: float) -> Reach:
        return self.above(math.floor(math.log(T) * ROWS_PER_LOG_T))

    def on_array(self, T: np.ndarray) -> np.ndarray:
        """A row for each member of a `Reach`."""
        is_known = (T > 0) & (T < math.inf)
        if not is_known.all():
            reach = np.full((len(UNKNOWN), len(T)), np.nan)
            reach[:, is_known] = self.on_array(T[is_known])
            return reach
        rows = np.floor(np.log(T) * ROWS_PER_LOG_T).astype(np.intp)
        first = int(rows.min()) if rows.size else 0
        counts = np.bincount(rows - first)
        table = np.full((len(UNKNOWN), len(counts)), np.nan)
        for index in np.flatnonzero(counts).tolist():
            table[:, index] = self.above(first + index)
        return table.take(rows - first, axis=1)

    def above(self, row: int) -> Reach:
        """What holds from this row to the next."""
        if row not in self.gaps:
            both = np.array([self.row(row), self.row(row + 1)])
            vapor_end, _, high, p_high = both.min(axis=0).tolist()
            self.gaps[row] = Reach(
                SAFE_DENSITY * vapor_end,
                float(both[:, 1].max()) / SAFE_DENSITY,
                SAFE_DENSITY * high,
                SAFE_PRESSURE * p_high,
            )
        return self.gaps[row]

    def row(self, row: int) -> Reach:
        if row not in self.rows:
            block = range(row - row % BLOCK, row - row % BLOCK + BLOCK)
            isotherms = [attempt(self.isotherm, math.exp(n / ROWS_PER_LOG_T)) for n in block]
            attempt(scan_together, [each for each in isotherms if each])
            for each, isotherm in zip(block, isotherms, strict=True):
                self.rows[each] = (isotherm and attempt(self.reach, isotherm)) or UNKNOWN
        return self.rows[row]

    def reach(self, isotherm: Isotherm) -> Reach:
        branches = isotherm.outer_branches
        if (len(branches) > 1) != (isotherm.T < self.Tc):
            return UNKNOWN
        return Reach(branches[0].high, branches[-1].low, branches[-1].high, branches[-1].p_high)
