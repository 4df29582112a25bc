"""The residual Helmholtz energy and its derivatives, with full relative precision."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from eosheet.engine.derivatives import Derivatives, Term
from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NotConverged

# Below this, ln(1 − bρ) and Z − 1 as a plugin writes them have lost three digits or more.
DILUTE = 1e-3
# Each level of the quadrature rule halves its step, and doubles the number of good digits.
COARSEST, FINEST = 3, 8
AGREEMENT = 1e-9  # when two levels agree this well, the finer one is exact to rounding

# So far below a dilute state, alpha equals z to `AGREEMENT` unless the formulas lose digits.
RAREFIED = 1e-12

# What the properties need, by the highest order of derivative by T.
UP_TO: list[tuple[Term, ...]] = [(("alpha", 0, 0), ("z", 0, 0), ("z", 0, 1))]
UP_TO += [(*UP_TO[0], ("alpha", 1, 0), ("z", 1, 0))]
UP_TO += [(*UP_TO[1], ("alpha", 2, 0))]


class Residuals:
    """`alpha` and `z` = Z − 1 of one fluid, each differentiated `order` times by T.

    Both are integrals of ∂z/∂ρ, which stays of order one in a dilute gas:

        z = ∫ z'(r) dr        alpha = ∫ z(r)/r dr = ∫ z'(r) ln(ρ/r) dr

    The integrals give alpha to a model that is stated as Z. They also replace the model's own
    formulas in a very dilute gas, such as at 1e-15 MPa, where those lose their digits.
    """

    def __init__(self, derivatives: Derivatives, parameters: tuple[Value, ...]) -> None:
        self.derivatives, self.parameters = derivatives, parameters
        self.has_alpha = derivatives.model.alphar is not None

    def among(self, at: np.ndarray) -> "Residuals":
        """For some of an array of states, whose parameters may differ, as a mixture's do."""
        some = tuple(each[at] if np.ndim(each) else each for each in self.parameters)
        return Residuals(self.derivatives, some)

    def terms(self, terms: tuple[Term, ...], T: Value, rho: Value) -> tuple[Value, ...]:
        kernel = self.derivatives.kernel(terms, isinstance(rho, np.ndarray))
        return kernel(T, *self.parameters)(rho)

    def alpha(self, T: float, rho: float) -> float:
        """alpha alone, to an absolute precision, which is all that a fugacity needs."""
        if self.has_alpha:
            return self.terms((("alpha", 0, 0),), T, rho)[0]
        return self.integrate(0, T, rho)[0]

    def up_to(self, order: int, T: Value, rho: Value, is_trial: bool = False) -> Sequence[Value]:
        """The terms `UP_TO[order]`, from one pass through the equation wherever that will do.

        A solver's trial needs only an absolute precision.
        """
        if not self.has_alpha:
            return self.one_by_one(order, T, rho)
        on_arrays = isinstance(rho, np.ndarray)
        values = self.derivatives.kernel(UP_TO[order], on_arrays)(T, *self.parameters)(rho)
        if is_trial:
            return values
        is_dilute = abs(values[1]) + abs(values[2]) < DILUTE
        if not on_arrays:
            is_lossy = is_dilute and not attempt(self.keeps_digits, order, T, rho)
            return self.one_by_one(order, T, rho) if is_lossy else values
        if (at := np.flatnonzero(is_dilute & (rho > 0))).size:
            at = at[~np.broadcast_to(self.among(at).keeps_digits(order, T[at], rho[at]), at.shape)]
        if at.size:
            mended = np.array(np.broadcast_arrays(rho, *values)[1:])
            mended[:, at] = np.broadcast_arrays(*self.among(at).one_by_one(order, T[at], rho[at]))
            return list(mended)
        return values

    def third_order(self, T: Value, rho: Value) -> Sequence[Value]:
        """What the slopes of the terms `UP_TO[2]` need besides those."""
        return self(3, T, rho)[0], *self.terms((("z", 2, 0), ("z", 1, 1), ("z", 0, 2)), T, rho)

    def keeps_digits(self, order: int, T: Value, rho: Value) -> Value:
        """Whether the model's own formulas hold in a dilute gas, as those with `log1p` do."""
        alpha, z, _, *by_T = self.terms(UP_TO[order], T, rho * RAREFIED)
        agree = abs(alpha - z) < AGREEMENT * abs(z)
        return agree & (abs(by_T[0] - by_T[1]) <= AGREEMENT * abs(by_T[1])) if by_T else agree

    def one_by_one(self, order: int, T: Value, rho: Value) -> Sequence[Value]:
        by_T = [value for each in range(1, order + 1) for value in self(each, T, rho)]
        return [*self(0, T, rho), *self.terms((("z", 0, 1),), T, rho), *by_T[:3]]

    def __call__(self, order: int, T: Value, rho: Value) -> tuple[Value, Value]:
        if self.has_alpha:
            terms = (("alpha", order, 0), ("z", order, 0), ("z", 0, 0), ("z", 0, 1))
            alpha, z, *sizes = self.terms(terms, T, rho)
        else:
            z, *sizes = self.terms((("z", order, 0), ("z", 0, 0), ("z", 0, 1)), T, rho)
            alpha = self.integrate(order, T, rho)[0]
        is_dilute = abs(sizes[0]) + abs(sizes[1]) < DILUTE
        if not isinstance(rho, np.ndarray):
            if is_dilute and abs(self.alpha(T, rho)) < DILUTE:
                alpha, z, _ = self.sums(COARSEST, order, T, rho)
            return alpha, z
        alpha, z = alpha + 0 * rho, z + 0 * rho
        if (at := np.flatnonzero(is_dilute & (rho > 0))).size:
            alpha[at], z[at], _ = self.among(at).sums(COARSEST, order, T[at], rho[at])
        return alpha, z

    def integrate(self, order: int, T: Value, rho: Value) -> tuple[Value, Value]:
        """Refine until two rules agree. An array gets NaN where the first two do not."""
        log = iteration_log("integral of Z")
        for level in range(COARSEST + 1, FINEST + 1):
            alpha, z, coarse = self.sums(level, order, T, rho)
            if log:
                log(level=level, change=np.max(abs(alpha - coarse), initial=0))
            agree = abs(alpha - coarse) <= AGREEMENT * (1 + abs(alpha))
            if isinstance(rho, np.ndarray):
                return np.where(agree, alpha, np.nan), z
            if agree:
                return alpha, z
        raise NotConverged("the integral of Z over density did not converge")

    def sums(self, level: int, order: int, T: Value, rho: Value) -> Sequence[Value]:
        """alpha and z by one rule, and alpha by the rule of the level below."""
        nodes, weights = double_exponential_rule(level)
        densities = np.multiply.outer(nodes, rho)
        with np.errstate(all="ignore"):
            (slopes,) = self.terms((("z", order, 1),), T, densities)
            sums = weights @ (
                slopes if np.shape(slopes) == densities.shape else slopes + 0 * densities
            )
        return sums if isinstance(rho, np.ndarray) else sums.tolist()


@cache
def double_exponential_rule(level: int) -> tuple[np.ndarray, np.ndarray]:
    """Nodes on (0, 1), with weights for ∫ f ln(1/s) ds/s and ∫ f ds/s (Takahasi and Mori, 1974).

    They crowd at the ends, so f/s may be singular at 0, or have a pole just past 1. A third row of
    weights is for the first integral by the level below, which has every other node.
    """
    step = 2.0**-level
    t = np.arange(-3.375, 3.25, step)
    ratio = np.exp(-np.pi * np.sinh(t))
    nodes = 1 / (1 + ratio)
    weights = step * np.pi * np.cosh(t) * ratio * nodes
    for_alpha, is_shared = weights * np.log1p(ratio), np.arange(len(t)) % 2 == 0
    return nodes, np.array([for_alpha, weights, 2 * for_alpha * is_shared])
