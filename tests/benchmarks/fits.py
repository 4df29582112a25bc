"""Fits, against the scripts that a researcher would write. Each round has new data."""

import feos
import numpy as np
from benchmarks.growth import in_new_process
from benchmarks.peers import race
from scipy.constants import R
from scipy.optimize import least_squares

from eosheet import functions
from eosheet.engine.memory import forget
from support import reference
from support.pcsaft import KELVIN, MPA, PER_CM3

random = np.random.default_rng(0)
ETHANOL_WATER = [[516.4, 6.384, 0.637], [647.3, 22.12, 0.344]]
ROOT_2 = np.sqrt(2)
FIRST_CALL = """
import time, warnings
from support.formulas import in_python
warnings.simplefilter("ignore")
start = time.process_time()
print([float(in_python({!r})), time.process_time() - start])
"""


def from_nothing(function, *arguments):
    """Nothing is left of earlier rounds but the compiled derivatives."""
    forget()
    return function(*arguments)


def saturated(parameters, temperatures):
    m, sigma, epsk = parameters
    record = feos.PureRecord(feos.Identifier(name="fit"), 1.0, m=m, sigma=sigma, epsilon_k=epsk)
    eos = feos.EquationOfState.pcsaft(feos.Parameters.new_pure(record))
    found = [feos.PhaseEquilibrium.pure(eos, T * KELVIN) for T in temperatures]
    return np.array(
        [(each.vapor.pressure() / MPA, each.liquid.density / PER_CM3) for each in found]
    )


def three_parameters():
    """Vapor pressures and liquid densities of hexane, with 0.3% of scatter."""
    start, temperatures = [2.8, 3.9, 250.0], np.linspace(280, 470, 20).tolist()
    exact = saturated([3.0576, 3.7983, 236.77], temperatures)

    def ours(measured):
        data = [["T", "Psat", "rhoL"], *np.column_stack([temperatures, measured]).tolist()]
        fluid = "m={}; sigma={}; epsk={}".format(*start)
        found = from_nothing(functions.EOS_FIT, data, "PCSAFT", fluid, "m, sigma, epsk")
        return found[:, 1].astype(float)

    def theirs(measured):
        return least_squares(lambda x: (saturated(x, temperatures) / measured - 1).ravel(), start).x

    return race(lambda: [exact * random.normal(1, 0.003, exact.shape)], ours, theirs, 1e-4)


def log_phi(T, P, x, kij, pick):
    """Peng and Robinson's closed form. `pick` is min for the liquid, and max for the vapor."""
    Tc, Pc, w = np.transpose(ETHANOL_WATER)
    alpha = (1 + (0.37464 + 1.54226 * w - 0.26992 * w**2) * (1 - np.sqrt(T / Tc))) ** 2
    a, b = 0.457235529 * (R * Tc) ** 2 / Pc * alpha, 0.077796074 * R * Tc / Pc
    cross = np.sqrt(np.outer(a, a)) * (1 - kij * (1 - np.eye(2))) @ x
    A, B = x @ cross * P / (R * T) ** 2, x @ b * P / (R * T)
    roots = np.roots([1, B - 1, A - 3 * B**2 - 2 * B, B**3 + B**2 - A * B])
    Z = pick(roots.real[(abs(roots.imag) < 1e-9) & (roots.real > B)])
    attraction = A / (2 * ROOT_2 * B) * np.log((Z + (1 + ROOT_2) * B) / (Z + (1 - ROOT_2) * B))
    share = b / (x @ b)
    return share * (Z - 1) - np.log(Z - B) - (2 * cross / (x @ cross) - share) * attraction


def bubble_point(T, x1, P, y1, kij):
    """By successive substitution, from the measured P and y1."""
    x, y = np.array([x1, 1 - x1]), np.array([y1, 1 - y1])
    for _ in range(200):
        new = x * np.exp(log_phi(T, P, x, kij, min) - log_phi(T, P, y, kij, max))
        change = abs(new - y).max()
        P, y = P * new.sum(), new / new.sum()
        if change < 1e-12:
            break
    return P, y[0]


def one_kij():
    """Ethanol and water at 363 K, with 1% of scatter."""
    x1 = np.linspace(0.03, 0.82, 80)
    exact = np.array([bubble_point(363.15, x, 0.14, 0.6, -0.085) for x in x1])

    def draw():
        measured = exact * random.normal(1, 0.01, exact.shape)
        return [np.column_stack([np.full(80, 363.15), x1, measured])]

    def theirs(data):
        def residuals(kij):
            P, y1 = np.transpose([bubble_point(*row, kij[0]) for row in data])
            return np.append(P / data[:, 2] - 1, y1 - data[:, 3])

        return least_squares(residuals, [0.0]).x[0]

    def ours(data):
        return from_nothing(functions.MIX_FIT, data, "PR", ETHANOL_WATER)[0, 1]

    return race(draw, ours, theirs, 1e-5)


def slowest_reference():
    """Each is the first call in its process."""
    times = []
    for row in reference.rows():
        if "MIX_FIT(" in row.formula or "EOS_FIT(" in row.formula:
            result, seconds = in_new_process(FIRST_CALL.format(row.formula))
            assert row.holds(result), row.formula
            times.append(seconds)
    return max(times)
