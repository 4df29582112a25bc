"""Peng-Robinson with Wong and Sandler's mixing rule, and NRTL for the excess Gibbs energy.

D. S. H. Wong and S. I. Sandler, AIChE J. 38 (1992) 671. The rule keeps the second virial
coefficient quadratic in x, and gives the liquid the activity model's gE at infinite pressure.
"""

import math

import numpy as np

from eosheet.plugin import (
    MixtureEquation,
    Model,
    Pair,
    Published,
    R,
    Value,
    exp,
    hookimpl,
)
from eosheet_models.cubics import PENG_ROBINSON, PR, peng_robinson

C = math.log(math.sqrt(2) - 1) / math.sqrt(2)

PAIRS = [
    Pair("kij", "binary interaction parameter of the second virial coefficient", at_most=1),
    Pair("tau", "the constant part of NRTL's τ", symmetric=False),
    Pair("g", "the part of NRTL's τ that is divided by T, in K", symmetric=False),
    Pair("alpha", "NRTL's non-randomness", default=0.3),
]
# Fitted by scripts/fit_ethanol_water.py to the 101.3 kPa isobar of Kamihama et al. (2012).
ETHANOL_WATER = Published("ethanol", "water", {"tau12": 0.6, "tau21": 2.218}, T=(350, 375))


def nrtl(x: Value, tau: Value, alpha: Value) -> Value:
    """gE/RT, of Renon and Prausnitz, AIChE J. 14 (1968) 135."""
    G = exp(-alpha * tau)
    return x @ (x @ (tau * G) / (x @ G))


def mixed(T: Value, x: Value, kij: Value, gE: Value, a: Value, b: Value) -> tuple[Value, Value]:
    """The mixture's b, and D = a/bRT, from its gE/RT and the components' a and b."""
    virial = b - a / (R * T)
    Q = x @ (np.add.outer(virial, virial) / 2 * (1 - kij)) @ x
    D = x @ (a / (b * R * T)) + gE / C
    return Q / (1 - D), D


def alphar(
    T: Value,
    rho: Value,
    x: Value,
    kij: Value,
    tau: Value,
    g: Value,
    alpha: Value,
    Tc: Value,
    Pc: Value,
    w: Value,
) -> Value:
    b, D = mixed(T, x, kij, nrtl(x, tau + g / T, alpha), *peng_robinson(T, Tc, Pc, w))
    return PENG_ROBINSON.alphar(b * rho, D)


def max_density(
    T: Value,
    x: Value,
    kij: Value,
    tau: Value,
    g: Value,
    alpha: Value,
    Tc: Value,
    Pc: Value,
    w: Value,
) -> Value:
    b, _ = mixed(T, x, kij, nrtl(x, tau + g / T, alpha), *peng_robinson(T, Tc, Pc, w))
    return 1 / b


PRWS = Model(
    "PRWS",
    pure=PR,
    mixing=MixtureEquation(alphar, max_density),
    pairs=PAIRS,
    published=[ETHANOL_WATER],
    title="Peng-Robinson with Wong and Sandler's rule",
    citation="Wong and Sandler (1992), with the NRTL of Renon and Prausnitz (1968)",
)


@hookimpl
def eosheet_models() -> list[Model]:
    return [PRWS]
