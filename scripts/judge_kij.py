"""Whether a cubic's kij is clearly worse than 0, with CoolProp's HEOS as the yardstick.

A value is judged by bubble pressures. One kij cannot serve both sides of a mixture with water,
so such a value also passes if it suits the water that a gas or an oil holds.
"""

import math
import warnings
from functools import cache
from itertools import product
from typing import NamedTuple

import CoolProp
import numpy as np
from CoolProp.CoolProp import PropsSI, get_mixture_binary_pair_data

from eosheet import NoSolution
from eosheet.functions import FLUID, MIX_BUBBLE_P, MIX_PHI

CLEARLY, NOTICEABLY = 1.25, 0.03  # the least ratio of two errors, and their least difference
USUAL_TR = (0.6, 0.9)  # of the heavier fluid, if the source states no range
ISOTHERMS = 4
FRACTIONS = (1e-5, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.7)  # of the lighter fluid
RICHEST = 4  # so many of an isotherm's points are used, since the leanest say little of kij
HIGHEST_P = 15  # MPa
MIN_DENSITY_RATIO = 1.5  # a cubic and HEOS differ near a critical point, whatever kij is
WET_STATES = list(product((325, 375, 425), (5, 15)))  # K and MPa
TRACE = 1e-6


class Errors(NamedTuple):
    """Mean differences from HEOS in a quantity's logarithm."""

    with_kij: float
    with_zero: float

    @property
    def is_clearly_worse(self):
        return self.with_kij > max(CLEARLY * self.with_zero, self.with_zero + NOTICEABLY)


def numbers_of(pair):
    return [FLUID(name, "CAS") for name in pair]


def is_fitted(pair):
    """Many of HEOS's pairs are only a combining rule, which knows no more than a kij of 0."""
    for numbers in (numbers_of(pair), numbers_of(pair[::-1])):
        try:
            beta = float(get_mixture_binary_pair_data(*numbers, "betaT"))
            gamma = float(get_mixture_binary_pair_data(*numbers, "gammaT"))
            T1, T2 = (PropsSI("Tcrit", each) for each in numbers)
        except (ValueError, RuntimeError):
            continue
        linear = (T1 + T2) / 2 / math.sqrt(T1 * T2)
        return beta != 1 or not (gamma == 1 or math.isclose(gamma, linear, rel_tol=2e-4))
    return False


def isotherm(state, T):
    """T, x1 and P of bubble points."""
    points = []
    for x1 in FRACTIONS:
        state.set_mole_fractions([x1, 1 - x1])
        try:
            state.update(CoolProp.QT_INPUTS, 0, T)
        except ValueError:
            continue
        P = state.p() / 1e6
        liquid = state.saturated_liquid_keyed_output(CoolProp.iDmass)
        vapor = state.saturated_vapor_keyed_output(CoolProp.iDmass)
        if not (0 < P < HIGHEST_P and liquid > MIN_DENSITY_RATIO * vapor):
            break
        points.append((T, x1, P))
    return points[-RICHEST:]


@cache
def bubble_points(pair, Tmin, Tmax):
    numbers = numbers_of(pair)
    Tc, triple = (PropsSI(name, numbers[1]) for name in ("Tcrit", "Ttriple"))
    low, high = max(Tmin or USUAL_TR[0] * Tc, triple), min(Tmax or Tc, USUAL_TR[1] * Tc)
    state = CoolProp.AbstractState("HEOS", "&".join(numbers))
    return [point for T in np.linspace(low, high, ISOTHERMS) for point in isotherm(state, T)]


def mean_errors(ratios):
    return Errors(*np.mean(np.abs(np.log(ratios)), axis=0)) if ratios else None


def in_bubble_pressure(model, pair, kij, Tmin, Tmax):
    ratios = []
    for T, x1, P in bubble_points(pair, Tmin, Tmax):
        try:
            found = [MIX_BUBBLE_P(T, [x1, 1 - x1], model, pair, k, "ignore")[0] for k in (kij, 0)]
        except NoSolution:
            continue
        ratios.append(np.divide(found, P))
    return mean_errors(ratios)


def in_water_content(model, pair, kij):
    """A gas or an oil holds water in inverse proportion to the water's fugacity coefficient."""
    other, x = numbers_of(pair)[0], [1 - TRACE, TRACE]
    state = CoolProp.AbstractState("HEOS", "&".join(numbers_of(pair)))
    state.set_mole_fractions(x)
    state.specify_phase(CoolProp.iphase_gas)  # which only stops it from looking for a second phase
    ratios = []
    for T, P in WET_STATES:
        state.update(CoolProp.DmolarT_INPUTS, PropsSI("Dmolar", "T", T, "P", P * 1e6, other), T)
        found = [MIX_PHI(T, P, x, model, pair, k)[1] for k in (kij, 0)]
        ratios.append(np.divide(found, state.fugacity_coefficient(1)))
    return mean_errors(ratios)


def judge(model, pair, kij, Tmin=None, Tmax=None):
    """The errors in each test of the value. There are none if HEOS cannot say."""
    pair = tuple(sorted(pair, key=lambda name: FLUID(name, "Tc")))
    if not is_fitted(pair):
        return []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        tests = [in_bubble_pressure(model, pair, kij, Tmin, Tmax)]
        if pair[1] == "water":
            tests.append(in_water_content(model, pair, kij))
    return [errors for errors in tests if errors]


def fails(tests):
    return bool(tests) and all(errors.is_clearly_worse for errors in tests)
