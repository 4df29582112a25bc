"""The vapor's and the liquid's root of a multi-fluid mixture, and none from a loop between them.

Inside the dome a reference equation has loops that reach far beyond any real pressure. A root on
one can have so low a fugacity that it would seem the most stable phase of all. And a trial phase
may be far below its triple point, where the first and the last branch cannot be trusted either.
So every isotherm is scanned. That is cheap, since the terms' factors in δ are known beforehand.
"""

from collections.abc import Callable

import numpy as np

from eosheet.engine.mixtures.equation.marching import LAST_STEP, InDoubt, Pressure
from eosheet.engine.numerics.brackets import newton

DELTAS = np.concatenate(
    [np.geomspace(1e-12, 0.05, 30, endpoint=False), np.arange(1, 80) / 20, np.geomspace(4, 30, 40)]
)
# The δ that a branch must pass, to be a dense fluid's. In the reference equations no wild branch
# gets so far, nor does the narrow one that water has at 150 K. A real liquid's goes on to 3.8.
FIRST_IS_DENSE, LATER_IS_DENSE = 2.0, 3.5
STIFF_VAPOR = 2.0  # ∂p/∂ρ. That of a real vapor, which could condense, is below 1
FLAT = 0.01  # with a smaller ∂p/∂ρ, a loop may hide between two points of the scan


def rising(rises: np.ndarray) -> list[slice]:
    """Each stretch of points that all rise."""
    edges = ((rises[1:] != rises[:-1]).nonzero()[0] + 1).tolist()
    edges = [0] * rises.item(0) + edges + [len(rises)] * rises.item(-1)
    return list(map(slice, edges[::2], edges[1::2]))


class Scan:
    """p = P/RT and its slope at each density `rho` below the limit. A branch is a slice of them."""

    def __init__(
        self, pressure: Pressure, rho: np.ndarray, p: np.ndarray, slope: np.ndarray
    ) -> None:
        self.pressure, self.rho, self.p, self.slope = pressure, rho, p, slope
        branches = rising(slope > 0) if len(slope) else []
        if not branches or branches[0].start:  # so cold that even the vapor is out of reach
            branches.insert(0, slice(0, 0))
        # Beyond the liquid's branch there may be one more, as if of a solid.
        self.vapor, self.liquid = branches[0], next(filter(self.is_dense, branches), None)
        self.has_loop = self.liquid != self.vapor
        self.is_cut = self.has_loop and max(slope[self.vapor].tolist(), default=0) > STIFF_VAPOR
        if self.is_cut:  # it has run into a wild loop with no spinodal, as cold CO2's does
            self.vapor = slice(0, max(int((slope > STIFF_VAPOR).argmax()), 1))

    def is_dense(self, branch: slice) -> bool:
        """Whether it goes on as a dense fluid's does, to high densities and pressures."""
        if branch.stop == len(self.rho):
            return True
        Z = self.p.item(branch.stop - 1) / self.rho.item(branch.stop - 1)
        return Z > 1 and DELTAS[branch.stop] > (LATER_IS_DENSE if branch.start else FIRST_IS_DENSE)

    def vapor_root(self, p: float) -> float | None:
        last = self.vapor.stop - 1
        if last < 0:
            return None
        if p <= self.p[0]:
            return newton(self.pressure, p, 0.0, self.rho.item(0), p)
        if p > self.p[last] and (self.is_cut or self.is_out_of_reach(p, last, last + 1)):
            return None
        return self.root_on(self.vapor, p)

    def liquid_root(self, p: float) -> float | None:
        """Without a loop, that is the vapor's."""
        if not (self.has_loop and self.liquid):
            return self.vapor_root(p) if self.liquid else None
        first, last = self.liquid.start, self.liquid.stop - 1
        if p < self.p[first] and self.is_out_of_reach(p, first, first - 1):
            return None
        if p > self.p[last] and self.is_out_of_reach(p, last, last + 1):
            return None
        return self.root_on(self.liquid, p)

    def is_out_of_reach(self, p: float, end: int, beyond: int) -> bool:
        """A branch flattens towards its spinodal, which lies between these two points."""
        if beyond == len(self.rho):
            return False
        return abs(p - self.p[end]) > 2 * self.slope[end] * abs(self.rho[beyond] - self.rho[end])

    def root_on(self, branch: slice, p: float) -> float:
        above = branch.start + int(self.p[branch].searchsorted(p))
        if not branch.start < above < branch.stop:
            raise InDoubt
        low, high = self.rho.item(above - 1), self.rho.item(above)
        p_low, p_high = self.p.item(above - 1), self.p.item(above)
        slopes = self.slope.item(above - 1), self.slope.item(above)
        if min(slopes) < FLAT:
            raise InDoubt
        # Hermite's cubic for ρ against p.
        share = (p - p_low) / (p_high - p_low)
        bulges = [(p_high - p_low) / slope - (high - low) for slope in slopes]
        bulge = share * (1 - share) * ((1 - share) * bulges[0] - share * bulges[1])
        rho = low + share * (high - low) + bulge
        for _ in range(2):  # nearly always enough, and `newton` would take a third to be sure
            found, slope = self.pressure(rho)
            rho += (step := (p - found) / slope)
            if not low < rho < high:
                break
            if abs(step) < LAST_STEP * rho:
                return rho
        return newton(self.pressure, p, low, high, rho)

    def outer_roots(self, p: float) -> tuple[float | None, float | None]:
        return self.vapor_root(p), self.liquid_root(p) if self.has_loop else None

    def sound_roots(
        self, outer_roots: Callable[[float], tuple[float | None, float | None]], limit: float
    ) -> tuple[float | None, float | None]:
        """From the general method, which is given a limit that leaves out what lies beyond."""
        if not self.vapor.stop:
            return None, None
        end = (self.liquid or self.vapor).stop
        vapor, liquid = outer_roots(self.rho.item(end) if end < len(self.rho) else limit)
        if vapor and self.is_cut and vapor > self.rho[self.vapor.stop - 1]:
            vapor = None
        return vapor, liquid if self.liquid else None
