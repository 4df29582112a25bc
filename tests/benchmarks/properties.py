"""EOS_PROP against CoolProp's PropsSI, with the fluid given by its name in every call."""

from functools import partial

import numpy as np
from benchmarks.peers import propane_states, race, random
from CoolProp.CoolProp import PropsSI

from eosheet.functions import EOS_PROP

WET = 1 / 3  # the share of P-H states that have two phases


def ours(output, name1, name2, model, fluid, reference=None):
    return lambda x, y: EOS_PROP(output, name1, x, name2, y, model, fluid, None, reference)


def theirs(output, name1, name2, fluid):
    return lambda x, y: PropsSI(output, name1, x, name2, y, fluid)


def cell_by_cell(function, x, y):
    return np.array(list(map(function, x.tolist(), y.tolist())))


def at_once(function, x, y):
    return function(x, y)


def enthalpies(count, apply):
    """The two differ in their ideal gas, so that difference is worked out beforehand."""
    mine = ours("H", "T", "P", "PR", "propane")
    peers = theirs("Hmolar", "T", "P", "PR::Propane")

    def draw():
        T, P = propane_states(count)
        ideal = mine(T, 1e-15) - PropsSI("Hmolar", "T", T, "Dmolar", 1e-10, "PR::Propane")
        return T, P, P * 1e6, ideal

    return race(
        draw,
        lambda T, P, Pa, ideal: apply(mine, T, P),
        lambda T, P, Pa, ideal: apply(peers, T, Pa) + ideal,
        1e-9,
        atol=1e-6,
    )


def temperatures(count, apply):
    """CoolProp's cubics cannot do this, so it uses its reference equation for propane.

    Each side gets its own H of the same states, and must find its own T again.
    """
    mine, peers = ours("T", "P", "H", "PR", "propane"), theirs("T", "P", "Hmolar", "Propane")

    def T_and_H(of, T, P, Q):
        wet = len(Q)
        return (
            np.append(of("T", "P", "Q")(P[:wet], Q), T[wet:]),
            np.append(of("H", "P", "Q")(P[:wet], Q), of("H", "P", "T")(P[wet:], T[wet:])),
        )

    def draw():
        (T, P), Q = propane_states(count), random.random(int(WET * count))
        P[: len(Q)] = 10 ** random.uniform(-1.5, 0.6, len(Q))
        own = T_and_H(partial(ours, model="PR", fluid="propane"), T, P, Q)
        other = T_and_H(
            lambda name, *pair: theirs({"H": "Hmolar"}.get(name, name), *pair, "Propane"),
            *(T, P * 1e6, Q),
        )
        return (P, *own), (P * 1e6, *other)

    def found_over_true(function, P, T, H):
        return apply(function, P, H) / T

    return race(
        draw,
        lambda states, _: found_over_true(mine, *states),
        lambda _, states: found_over_true(peers, *states),
        1e-6,
    )


def water(count, apply):
    """The same equation on both sides."""
    mine = ours("H [J/kg]", "T", "P [Pa]", "HEOS", "water", "triple")
    return race(
        lambda: (random.uniform(280, 1000, count), 10 ** random.uniform(4, 8, count)),
        partial(apply, mine),
        partial(apply, theirs("H", "T", "P", "Water")),
        1e-9,
    )


def steam_temperatures(count=300):
    """A third of the states are wet, and the rest are liquid, vapor or supercritical."""

    def draw():
        T, P = random.uniform(280, 1000, count), 10 ** random.uniform(4, 7.5, count)
        wet = int(WET * count)
        P[:wet] = 10 ** random.uniform(4, 7.3, wet)
        H = theirs("H", "T", "P", "Water")(T, P)
        H[:wet] = theirs("H", "Q", "P", "Water")(random.random(wet), P[:wet])
        return P, H

    mine = ours("T", "P [Pa]", "H [J/kg]", "HEOS", "water", "triple")
    peers = theirs("T", "P", "H", "Water")
    return race(draw, partial(cell_by_cell, mine), partial(cell_by_cell, peers), 1e-6)


one_enthalpy = partial(enthalpies, 1000, cell_by_cell)
many_enthalpies = partial(enthalpies, 10_000, at_once)
one_temperature = partial(temperatures, 300, cell_by_cell)
many_temperatures = partial(temperatures, 1000, at_once)
one_state_of_water = partial(water, 500, cell_by_cell)
many_states_of_water = partial(water, 10_000, at_once)
