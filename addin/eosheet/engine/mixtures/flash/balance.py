"""The material balance: the shares of phases whose K values are known.

H. H. Rachford and J. D. Rice, J. Pet. Technol. 4 (10) (1952) 19.
M. L. Michelsen, "Calculation of multiphase equilibrium", Comput. Chem. Eng. 18 (1994) 545.
"""

import math
from operator import mul, truediv

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import TINY, Floats
from eosheet.engine.numerics.descent import ROUNDING
from eosheet.engine.numerics.iterations import iteration_log

MAX_STEPS = 200  # a share that starts far too small only doubles in each
LEAP = 30.0  # the most that the ratio of the amounts changes when a step leaves its bracket
LAST_STEP = 1e-8  # relative. It leaves an error of about its square
BALANCED = 1e-12  # in the sum of each phase's mole fractions
RIDGE = 1e-12  # keeps the Hessian regular when there are more phases than components


def rachford_rice(z: Floats, K: Floats, ratio: float) -> float | None:
    """The ratio r of the phases' amounts for which Σ zi (Ki − 1)/(1 + r Ki) = 0, if one is found.

    Newton's method is applied to the sum times its two outer denominators, which is straighter.
    """
    if not (sum(map(mul, z, K)) > 1 and sum(map(truediv, z, K)) > 1):
        return None
    greatest, least = 1 / max(K), 1 / min(K)
    low, high = 0.0, math.inf
    for _ in range(MAX_STEPS):
        value = slope = 0.0
        for zi, Ki in zip(z, K, strict=False):
            denominator = 1.0 + ratio * Ki
            term = zi * (Ki - 1.0) / denominator
            value += term
            slope -= term * Ki / denominator
        slope += value * (1 / (greatest + ratio) + 1 / (least + ratio))
        step = -value / slope if slope else math.nan
        if abs(step) < LAST_STEP * ratio:
            return ratio + step
        low, high = (ratio, high) if value > 0 else (low, ratio)
        ratio += step
        if not low < ratio < high:
            ratio = min(math.sqrt(low * high), low * LEAP) if low else high / LEAP
    return None


def balance(z: np.ndarray, K: np.ndarray, fractions: np.ndarray) -> np.ndarray:
    """The Rachford-Rice equations for any number of phases, with Kij proportional to 1/φij.

    The fractions β ≥ 0 minimize the convex Q = Σ βj − Σ zi ln Σ βj Kij (Michelsen, 1994).
    """

    def Q(fractions: np.ndarray) -> float:
        return float(fractions.sum() - z @ np.log(fractions @ K))

    log = iteration_log("material balance")
    fractions = np.maximum(fractions, (K * z).max(axis=1) / len(K))  # so that no x is far above 1
    for _ in range(MAX_STEPS):
        x_over_z = K / (fractions @ K)
        gradient = 1 - x_over_z @ z
        is_active = (fractions > 0) | (gradient < 0)
        if log:
            log(fractions=fractions, residual=abs(gradient[is_active]).max())
        if not abs(gradient[is_active]).max() > BALANCED:
            break
        hessian = (x_over_z * z) @ x_over_z.T
        hessian += np.diag(RIDGE * hessian.diagonal() + TINY)
        while True:  # an absent phase stays so if the step would make it negative
            step = np.zeros(len(K))
            step[is_active] = np.linalg.solve(
                hessian[is_active][:, is_active], -gradient[is_active]
            )
            if not (is_held := (fractions == 0) & (step < 0)).any():
                break
            is_active &= ~is_held
        room = np.where(step < 0, -fractions / step, np.inf)
        length, before = min(1.0, room.min()), Q(fractions)
        while Q(after := np.where(room > length, fractions + length * step, 0)) > before + ROUNDING:
            length /= 2
        fractions = after
    return fractions  # if unfinished, it is still a start: only `settle` says what is a solution
