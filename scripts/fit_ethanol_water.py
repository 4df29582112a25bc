"""Fit PRWS to ethanol (1) and water (2), and print the parameters for `wong_sandler.py`.

The measurements are those of Kamihama et al. (2012), doi:10.1021/je2008704, as read from VLizard
(github.com/Lemonexe/VLizard).

Near 351 K, PR's vapor pressure is 3% high for ethanol and 7% low for water. A plain fit of P and y
would lose the azeotrope to that, so the measured azeotrope gets a heavy weight. At so low a
pressure the data cannot tell kij from the two τ. It is left at 0, where b is close to Σ xi bi.
"""

import numpy as np
from scipy.optimize import least_squares

from eosheet.functions import MIX_BUBBLE_P

P = 0.1013  # MPa
T, X1, Y1 = np.transpose(
    [
        [368.18, 0.018, 0.18],
        [360.5, 0.079, 0.418],
        [359.7, 0.09, 0.441],
        [357.27, 0.147, 0.51],
        [355.38, 0.244, 0.567],
        [354.55, 0.311, 0.589],
        [354.11, 0.353, 0.604],
        [353.45, 0.425, 0.627],
        [352.96, 0.488, 0.652],
        [352.39, 0.57, 0.688],
        [352.11, 0.616, 0.713],
        [351.82, 0.67, 0.736],
        [351.64, 0.711, 0.76],
        [351.37, 0.802, 0.819],
        [351.3, 0.835, 0.844],
        [351.27, 0.869, 0.873],
        [351.26, 0.901, 0.9],
        [351.26, 0.914, 0.912],
        [351.27, 0.922, 0.92],
        [351.29, 0.94, 0.937],
        [351.35, 0.972, 0.969],
    ]
)
AZEOTROPE_WEIGHT = 20


def measured_azeotrope():
    """T and x1, where y1 − x1 changes its sign."""
    last = np.flatnonzero(Y1 > X1)[-1]
    around = slice(last, last + 2)
    return [np.interp(0, (X1 - Y1)[around], each[around]) for each in (T, X1)]


def errors(taus, T, x1, y1):
    """In ln P, and in the logarithm of the relative volatility."""
    kij = "tau12={}; tau21={}".format(*taus)
    found, y, _ = MIX_BUBBLE_P(T, [x1, 1 - x1], "PRWS", ["ethanol", "water"], kij)
    return np.log(found / P), np.log(y / (1 - y) * (1 - y1) / y1)


def residuals(taus):
    T_az, x_az = measured_azeotrope()
    points = [errors(taus, *point) for point in zip(T, X1, Y1, strict=True)]
    return [*np.ravel(points), AZEOTROPE_WEIGHT * errors(taus, T_az, x_az, x_az)[1]]


def fit():
    tau12, tau21 = least_squares(residuals, [0.5, 2], xtol=1e-6).x
    return {"tau12": round(float(tau12), 3), "tau21": round(float(tau21), 3)}


if __name__ == "__main__":
    print(fit())
