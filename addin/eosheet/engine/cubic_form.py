"""The cubic family, P = RT/(V − b) − a/((V + δ1 b)(V + δ2 b)), and its roots in closed form."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import acos, copysign, cos, sqrt

import numpy as np

from eosheet.engine.constants import R
from eosheet.engine.numerics.elementary import Value, log1p

P_ROUNDING, Q_ROUNDING = 1e-15, 1e-16  # smaller p and q in Cardano's formula mean a triple root
MAX_POLISH = 1e-7  # a larger relative step of Newton's method means a double root, where it is wild
# An array leaves a state to be solved by itself where two roots are close: that is, where the
# cubic's slope, or the relative discriminant of the remaining quadratic, is below these.
MIN_SLOPE, MIN_DISCRIMINANT = 1e-5, 1e-8

OuterRoots = tuple[float | None, float | None]


@dataclass(frozen=True)
class CubicForm:
    """The shape of the attraction. In x = bρ and θ = a/(bRT), all its fluids are alike."""

    delta1: float
    delta2: float

    @cached_property
    def u(self) -> float:
        return float(self.delta1 + self.delta2)

    @cached_property
    def w(self) -> float:
        return float(self.delta1 * self.delta2)

    @cached_property
    def critical_x(self) -> float:
        """Where the cubic's three roots meet (Elliott and Lira, section 7.8)."""
        r1, r2 = 1 + self.delta1, 1 + self.delta2
        return 1 / (1 + (r1 * r2**2) ** (1 / 3) + (r2 * r1**2) ** (1 / 3))

    @cached_property
    def omega_b(self) -> float:
        """B at the critical point, from −a2 = 3 Zc (Eq B.52)."""
        return 1 / (3 / self.critical_x + self.u - 1)

    @cached_property
    def omega_a(self) -> float:
        """A at the critical point, from a1 = 3 Zc² (Eq B.52)."""
        B = self.omega_b
        return 3 * (B / self.critical_x) ** 2 + self.u * B * (1 + B) - self.w * B**2

    def attraction(self, x: Value) -> Value:
        """The integral of dx/((1 + δ1 x)(1 + δ2 x))."""
        spread, ratio = self.delta1 - self.delta2, x / (1 + self.delta2 * x)
        return log1p(spread * ratio) / spread if spread else ratio

    def alphar(self, x: Value, theta: Value) -> Value:
        return -log1p(-x) - theta * self.attraction(x)

    def polynomial(self, A: Value, B: Value) -> tuple[Value, Value, Value]:
        """a2, a1 and a0 of Z³ + a2 Z² + a1 Z + a0 = 0 (Eq 7.25)."""
        u, w = self.u, self.w
        return (u - 1) * B - 1, A + ((w - u) * B - u) * B, -B * (A + w * B * (1 + B))

    def roots(self, theta: float, B: float) -> tuple[float, ...]:
        """Each x = bρ below 1, lowest first: one of them, or three.

        Cardano's and Viète's formulas lose a liquid root of 1e-15 beside a vapor root of 1. So
        only the largest Z comes from them, and the others from the quadratic that is left, in Z/B.
        """
        a2, a1, a0 = self.polynomial(theta * B, B)
        shift = a2 / 3
        p, q = a1 / 3 - shift * shift, (shift * (2 * shift * shift - a1) + a0) / 2
        if abs(p) < P_ROUNDING and abs(q) < Q_ROUNDING:
            return (-B / shift,)
        discriminant = q * q + p * p * p
        if discriminant >= 0:
            r = (abs(q) + sqrt(discriminant)) ** (1 / 3)
            Z = copysign(1.0, -q) * (r - p / r) - shift
        else:
            m = sqrt(-p)
            cosine = q / (p * m)
            Z = 2 * m * cos(acos(cosine if -1 < cosine < 1 else copysign(1.0, cosine)) / 3) - shift
        residual, slope = ((Z + a2) * Z + a1) * Z + a0, (3 * Z + 2 * a2) * Z + a1
        if abs(residual) < MAX_POLISH * slope * Z:
            Z -= residual / slope
        product = (theta + self.w * (1 + B)) / Z
        mean = (theta + (self.w - self.u - product) * B - self.u) / (2 * Z)
        if mean > 1 and mean * mean > product:
            middle = mean + sqrt(mean * mean - product)
            if middle < product and middle * B <= Z:
                return B / Z, 1 / middle, middle / product
        return (B / Z,)

    def vapor_and_liquid(self, theta: float, B: float, b: float) -> OuterRoots:
        """The density of each, or None. Without a loop in the isotherm, the one root is a vapor."""
        roots = self.roots(theta, B)
        if len(roots) == 3:
            return roots[0] / b, roots[2] / b
        if roots[0] > self.critical_x and theta * self.omega_b > self.omega_a:
            return None, roots[0] / b
        return roots[0] / b, None

    def outer_roots(self, theta: np.ndarray, B: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`roots` for arrays: the lowest and the highest, or NaN close to a double root."""
        a2, a1, a0 = self.polynomial(theta * B, B)
        shift = a2 / 3
        p, q = a1 / 3 - shift * shift, (shift * (2 * shift * shift - a1) + a0) / 2
        discriminant = q * q + p * p * p
        r = np.cbrt(np.abs(q) + np.sqrt(np.abs(discriminant)))
        Z = np.copysign(1.0, -q) * (r - p / r)
        three = np.flatnonzero(discriminant < 0)
        m = np.sqrt(-p[three])
        Z[three] = 2 * m * np.cos(np.arccos(np.clip(q[three] / (p[three] * m), -1, 1)) / 3)
        Z -= shift
        slope = (3 * Z + 2 * a2) * Z + a1
        Z -= (((Z + a2) * Z + a1) * Z + a0) / slope
        product = (theta + self.w * (1 + B)) / Z
        mean = (theta + (self.w - self.u - product) * B - self.u) / (2 * Z)
        spread = mean * mean - product
        middle = mean + np.sqrt(np.abs(spread))
        is_clear = (slope > MIN_SLOPE) & (np.abs(spread) > MIN_DISCRIMINANT * product)
        lowest = np.where(is_clear, B / Z, np.nan)
        has_three = is_clear & (mean > 1) & (spread > 0) & (middle < product)
        return lowest, np.where(has_three, middle / product, lowest)


@dataclass(frozen=True)
class Cubic:
    """A cubic model: its form, and `coefficients(T, *parameters)`, which gives a and b."""

    form: CubicForm
    coefficients: Callable[..., tuple[Value, Value]]

    def alphar(self, T: Value, rho: Value, *parameters: Value) -> Value:
        a, b = self.coefficients(T, *parameters)
        return self.form.alphar(b * rho, a / (b * R * T))

    def max_density(self, T: Value, *parameters: Value) -> Value:
        return 1 / self.coefficients(T, *parameters)[1]
