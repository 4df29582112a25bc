"""What the multiparameter equations share: their kinds of terms, and the way that they mix.

δ = ρ/ρr and τ = Tr/T. A row of coefficients holds the arguments of the function that has the name
of its table. The mixing is that of O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from eosheet.plugin import Pair, Value, exp, sqrt


def power(delta: Value, tau: Value, n: float, d: int, t: float) -> Value:
    return n * delta**d * tau**t


def exponential(delta: Value, tau: Value, n: float, d: int, t: float, c: int, g: float) -> Value:
    return n * delta**d * tau**t * exp(-g * delta**c)


def double_exponential(delta: Value, tau: Value, *row: float) -> Value:
    """Of R125 (Lemmon and Jacobsen, 2005) and methanol (de Reuck and Craven, 1993)."""
    n, d, t, c, g, m, h = row
    return n * delta**d * tau**t * exp(-g * delta**c - h * tau**m)


def gaussian(delta: Value, tau: Value, *row: float) -> Value:
    n, d, t, eta, epsilon, beta, gamma = row
    return n * delta**d * tau**t * exp(-eta * (delta - epsilon) ** 2 - beta * (tau - gamma) ** 2)


def associating(delta: Value, tau: Value, *row: float) -> Value:
    """Of ammonia (Gao, Wu, Bell, Harvey and Lemmon, 2023)."""
    n, d, t, eta, epsilon, beta, gamma, b = row
    bell = exp(eta * (delta - epsilon) ** 2 + 1 / (beta * (tau - gamma) ** 2 + b))
    return n * delta**d * tau**t * bell


def nonanalytic(delta: Value, tau: Value, *row: float) -> Value:
    """Of carbon dioxide (Span and Wagner, 1996) and water (Wagner and Pruß, 2002)."""
    n, a, b, beta, A, B, C, D = row
    theta = (1 - tau) + A * ((delta - 1) ** 2) ** (1 / (2 * beta))
    Delta = theta**2 + B * ((delta - 1) ** 2) ** a
    psi = exp(-C * (delta - 1) ** 2 - D * (tau - 1) ** 2)
    return n * Delta**b * delta * psi


def departure(delta: Value, tau: Value, *row: float) -> Value:
    """Of the departure functions of GERG-2008."""
    n, d, t, eta, epsilon, beta, gamma = row
    return n * delta**d * tau**t * exp(-eta * (delta - epsilon) ** 2 - beta * (delta - gamma))


TERMS: dict[str, Callable[..., Value]] = {
    "power": power,
    "exponential": exponential,
    "double_exponential": double_exponential,
    "gaussian": gaussian,
    "associating": associating,
    "nonanalytic": nonanalytic,
    "departure": departure,
}


def residual(delta: Value, tau: Value, tables: dict[str, Sequence[Sequence[float]]]) -> Value:
    return sum(TERMS[kind](delta, tau, *row) for kind, rows in tables.items() for row in rows)


def departure_function(tables: dict[str, Sequence[Sequence[float]]]) -> Callable[..., Value]:
    return partial(residual, tables=tables)


def inverse(beta: float) -> float:
    return 1 / beta


PAIRS = [
    Pair("betaT", "asymmetry of the reducing temperature", default=1, above=0, reverse=inverse),
    Pair("gammaT", "factor on the pair's reducing temperature", default=1, above=0),
    Pair("betaV", "asymmetry of the reducing volume", default=1, above=0, reverse=inverse),
    Pair("gammaV", "factor on the pair's reducing volume", default=1, above=0),
    Pair("F", "weight of the pair's departure function"),
]


def kunz_wagner(
    xi: Value,
    xj: Value,
    i: Any,
    j: Any,
    betaT: Value,
    gammaT: Value,
    betaV: Value,
    gammaV: Value,
    F: Value,
) -> tuple[Value, Value, Value]:
    """A pair's share of Tr and of 1/ρr, and the weight of its departure function."""

    def share(beta: Value, gamma: Value) -> Value:
        return 2 * xi * xj * beta * gamma * (xi + xj) / (beta**2 * xi + xj)

    T = sqrt(i.T_r * j.T_r)
    volume = (i.rho_r ** (-1 / 3) + j.rho_r ** (-1 / 3)) ** 3 / 8
    return share(betaT, gammaT) * T, share(betaV, gammaV) * volume, xi * xj * F
