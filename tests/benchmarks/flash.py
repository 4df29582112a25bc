"""Flashes and bubble points against thermo's FlashVL, and a natural gas against CoolProp.

T, P and the feed change in every call. We read the fluids and kij in every call and look for a
third phase, while FlashVL is set up once and does not look.
"""

import numpy as np
from benchmarks.peers import race
from CoolProp.CoolProp import PropsSI

from eosheet import functions
from support.mixtures import table, thermo_flash

TWO = ["methane", "n-butane"]
THREE = ["methane", "propane", "n-pentane"]
TEN = [
    *("nitrogen", "methane", "carbon dioxide", "ethane", "propane"),
    *("n-butane", "n-pentane", "n-hexane", "n-heptane", "n-decane"),
]
FLASHES = 150
random = np.random.default_rng(0)


def system(names):
    """The table of fluids, and kij that grow with the difference in Tc."""
    fluids = table(names)
    return fluids, [[round(abs(a[0] - b[0]) / 1e4, 3) for a in fluids] for b in fluids]


def feeds(size, count):
    T, P = random.uniform(250, 400, count), 10 ** random.uniform(-0.7, 1, count)
    z = random.dirichlet([3] * size, count)
    return list(zip(T.tolist(), P.tolist(), z.tolist(), strict=True))


def measure(names=THREE, model="PR", phase_counts=(1, 2)):
    """The share, V and composition of every phase are compared.

    FlashVL is timed at its own tolerance, which leaves shares off by up to 1e-3 near a critical
    point. So its results are converged further, off the clock, before they are compared.
    """
    fluids, kij = system(names)
    timed, exact = (thermo_flash(fluids, kij, model=model) for _ in range(2))
    exact.PT_SS_TOL = 1e-22  # in the sum of squares
    MIX_FLASH, flash = functions.MIX_FLASH, timed.flash

    def theirs(feeds):
        return [flash(T=T, P=P * 1e6, zs=z) for T, P, z in feeds]

    def draw():
        drawn = feeds(len(names), FLASHES)
        pairs = zip(drawn, theirs(drawn), strict=True)
        return [[feed for feed, state in pairs if state.phase_count in phase_counts]]

    def rows(state):
        """The phase with more of the lightest component comes first, as the thinner does."""
        state = exact.flash(T=state.T, P=state.P, zs=state.zs, hot_start=state)
        phases = zip(state.betas, state.phases, strict=True)
        return sorted(([b, each.V() * 1e6, *each.zs] for b, each in phases), key=lambda r: -r[2])

    return race(
        draw,
        lambda feeds: np.vstack([MIX_FLASH(*feed, model, fluids, kij) for feed in feeds]),
        theirs,
        1e-7,
        read=lambda states: [row for state in states for row in rows(state)],
    )


def measure_splitting():
    return measure(THREE, "PR", [2])


def measure_binary():
    return measure(TWO, "SRK", [2])


def measure_ten():
    return measure(TEN, "SRK", [2])


def measure_throttle():
    """T from P and H, with constant heat capacities."""
    (fluids, kij), Cp = system(THREE), [35.7, 73.6, 120.0]
    MIX_PROP, flash = functions.MIX_PROP, thermo_flash(fluids, kij, heat_capacities=Cp).flash
    fluids = [["Tc", "Pc", "w", "CpA"], *([*row, c] for row, c in zip(fluids, Cp, strict=True))]
    return race(
        lambda: [[(P, flash(T=T, P=P * 1e6, zs=z).H(), z) for T, P, z in feeds(3, FLASHES // 4)]],
        lambda feeds: [MIX_PROP("T", "P", P, "H", H, z, "PR", fluids, kij) for P, H, z in feeds],
        lambda feeds: [flash(P=P * 1e6, H=H, zs=z).T for P, H, z in feeds],
        1e-6,
    )


def bubble_points(names):
    """P and y. FlashVL leaves y off by up to 1e-5, and does not test that the liquid is stable."""
    fluids, kij = system(names)
    MIX_BUBBLE_P, flash = functions.MIX_BUBBLE_P, thermo_flash(fluids, kij).flash

    def draw():
        x = random.dirichlet([2] + [6] * (len(names) - 1), FLASHES)
        return [list(zip(random.uniform(250, 330, FLASHES).tolist(), x.tolist(), strict=True))]

    return race(
        draw,
        lambda liquids: [MIX_BUBBLE_P(T, x, "PR", fluids, kij) for T, x in liquids],
        lambda liquids: [flash(T=T, VF=0, zs=x) for T, x in liquids],
        1e-5,
        atol=1e-5,
        read=lambda states: [[state.P / 1e6, *state.gas.zs] for state in states],
    )


def bubble_point_of_three():
    return bubble_points(THREE)


def bubble_point_of_five():
    return bubble_points(["methane", "ethane", "propane", "n-butane", "n-hexane"])


def natural_gas():
    """The density of a gas that has split, with the same reference equations on both sides."""
    names, MIX_PROP = ["Methane", "Ethane", "Propane", "n-Butane"], functions.MIX_PROP

    def draw():
        states = random.uniform((200, 1), (240, 4), (20, 2)).tolist()
        return [[(T, P, random.dirichlet([160, 20, 12, 8]).tolist()) for T, P in states]]

    def theirs(T, P, z):
        fluid = "&".join(f"{name}[{x!r}]" for name, x in zip(names, z, strict=True))
        return PropsSI("Dmolar", "T", T, "P", P * 1e6, f"HEOS::{fluid}") / 1e6

    return race(
        draw,
        lambda feeds: [MIX_PROP("rho", "T", T, "P", P, z, "HEOS", names) for T, P, z in feeds],
        lambda feeds: [theirs(*feed) for feed in feeds],
        1e-5,
    )
