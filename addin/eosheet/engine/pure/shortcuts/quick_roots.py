"""Densities for a whole array, or for one of many cells, without looking at each isotherm.

The saturation curve tells the phase, and gives one end of a bracket around the density. The other
end comes from the table of brackets. Wherever that leaves doubt the result is NaN, and the caller
scans that state's own isotherm.
"""

import math
from collections.abc import Sequence

import numpy as np

from eosheet.engine.numerics.brackets import newton_on_arrays, newton_on_floats
from eosheet.engine.numerics.elementary import Value, where
from eosheet.engine.pure.shortcuts.stored_surface import StoredSurface
from eosheet.engine.pure.surface.isotherm import PRESSURE

SATURATION_MARGIN = 1e-7  # nearer than this to the vapor pressure, the phase is left to the caller
DENSITY_MARGIN = 1e-9  # a stored saturated density is off by far less than this
COMPRESSED = 1.001  # a liquid's first guess, as a multiple of the saturated liquid's density


def densities(surface: StoredSurface, T: np.ndarray, p: np.ndarray, phase: str) -> np.ndarray:
    """Of the "stable" phase or, below the critical point, of the "liquid" or the "vapor"."""
    vapor_end, liquid_start, high, p_high = surface.brackets.on_array(T)
    low, start = np.zeros_like(T), p.copy()
    high[~(p < p_high)] = np.nan
    if (cold := np.flatnonzero(surface.Tc > T)).size:
        low[cold], high[cold], start[cold] = bracket_below_critical(
            surface, T[cold], p[cold], phase, vapor_end[cold], liquid_start[cold], high[cold]
        )
    at = np.flatnonzero((low < high) & (p > 0))
    kernel = surface.residuals.derivatives.kernel(PRESSURE, True)
    rho = np.full_like(T, np.nan)
    rho[at] = newton_on_arrays(
        lambda T: kernel(T, *surface.parameters), T[at], p[at], low[at], high[at], start[at]
    )
    return rho


def density(surface: StoredSurface, T: float, p: float, phase: str) -> float:
    """Likewise for one state."""
    vapor_end, liquid_start, high, p_high = surface.brackets.at(T)
    low, high, start = 0.0, high if p < p_high else math.nan, p
    if T < surface.Tc:
        low, high, start = bracket_below_critical(
            surface, T, p, phase, vapor_end, liquid_start, high
        )
    if not low < high:
        return math.nan
    pressure = surface.residuals.derivatives.kernel(PRESSURE)(T, *surface.parameters)
    return newton_on_floats(pressure, p, low, high, start)


def bracket_below_critical(
    surface: StoredSurface,
    T: Value,
    p: Value,
    phase: str,
    vapor_end: Value,
    liquid_start: Value,
    high: Value,
) -> tuple[Value, Value, Value]:
    """Two densities on the phase's branch, and a first guess."""
    saturation, liquid, vapor = surface.stored_saturation(T)
    if phase == "vapor":  # perhaps metastable, and so beyond the saturated one
        return 0.0, where(vapor_end > vapor, vapor_end, vapor * (1 + DENSITY_MARGIN)), p
    liquid = liquid * (1 - DENSITY_MARGIN)
    if phase == "liquid":
        return where(liquid_start < liquid, liquid_start, liquid), high, COMPRESSED * liquid
    is_liquid = p > saturation * (1 + SATURATION_MARGIN)
    is_vapor = p < saturation * (1 - SATURATION_MARGIN)
    return (
        where(is_liquid, liquid, 0.0),
        where(is_liquid, high, where(is_vapor, vapor, math.nan)),
        where(is_liquid, COMPRESSED * liquid, p),
    )


def is_beside_dome(saturation: Sequence[Value], p: Value, rho: Value) -> Value:
    """Whether a state's pressure and its density both put it on the same side of the dome."""
    p_sat, liquid, vapor = saturation
    is_liquid = (p > p_sat * (1 + SATURATION_MARGIN)) & (rho > liquid * (1 - DENSITY_MARGIN))
    return is_liquid | ((p < p_sat * (1 - SATURATION_MARGIN)) & (rho < vapor))
