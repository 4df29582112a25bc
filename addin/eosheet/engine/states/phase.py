"""One phase or two, with every property that follows from the Helmholtz energy.

The same formulas serve floats, arrays and the complex states of `complex_step`. An array has NaN
wherever one state would raise an error, or is close to doing so.
"""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from eosheet.engine.derivatives import Term
from eosheet.engine.memory import lazy
from eosheet.engine.numerics.attempts import only_if
from eosheet.engine.numerics.brackets import FLAT_SLOPE
from eosheet.engine.numerics.elementary import Value, exp, log, log1p, sqrt, where
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.errors import InputError, NoSolution

FLAT = 1e-13  # a smaller (∂P/∂ρ)/RT is zero, to within rounding
NEAR_IDEAL = 0.5  # with a smaller |Z − 1|, that difference has more good digits than Z itself
MAX_EXPONENT = 700  # exp of more than this is close to the largest float


class EquationOfState(Protocol):
    """What a state asks of the equation that it belongs to."""

    R: float

    @property
    def ideal(self) -> IdealGas:
        """The ideal gas that the fluid departs from."""

    def show(self, name: str, value: float, /) -> str:
        """A quantity with its unit, for a message."""

    def residuals(self, order: int, T: Value, rho: Value) -> tuple[Value, Value]:
        """T^order times that derivative by T, of A_res/RT and of Z − 1."""

    def residuals_up_to(self, order: int, T: Value, rho: Value) -> Sequence[Value]:
        """alpha, z and z_rho; for order 1, also alpha_T and z_T; and for order 2, alpha_TT."""

    def terms(self, terms: tuple[Term, ...], T: Value, rho: Value) -> tuple[Value, ...]:
        """Any other derivatives."""


class Properties:
    """What one phase and two have in common."""

    T: Value
    P: Value
    rho: Value
    R: float
    equation: EquationOfState

    @property
    def ideal(self) -> IdealGas:
        return self.equation.ideal

    @property
    def Udep(self) -> Value:
        raise NotImplementedError

    @property
    def Hdep(self) -> Value:
        raise NotImplementedError

    @property
    def Sres(self) -> Value:
        """S less that of the ideal gas at the same T and rho, which exists under tension too."""
        raise NotImplementedError

    @property
    def V(self) -> Value:
        return 1 / self.rho

    @property
    def Z(self) -> Value:
        return self.P / (self.rho * self.R * self.T)

    @property
    def H(self) -> Value:
        return self.equation.ideal.H(self.T) + self.Hdep

    @property
    def U(self) -> Value:
        return self.ideal.H(self.T) - self.R * self.T + self.Udep

    @property
    def S(self) -> Value:
        return self.ideal.S(self.T, self.rho * self.R * self.T) + self.Sres

    @property
    def G(self) -> Value:
        return self.H - self.T * self.S

    @property
    def A(self) -> Value:
        return self.U - self.T * self.S


class SinglePhase(Properties):
    """`alpha` is A_res/RT and `z` is Z − 1.

    The suffix _T marks T ∂/∂T of either, _TT marks T² ∂²/∂T², and _rho marks ρ ∂/∂ρ.
    """

    def __init__(self, equation: EquationOfState, T: Value, P: Value, rho: Value) -> None:
        self.equation, self.R = equation, equation.R
        self.T, self.P, self.rho = T, P, rho

    def take(self, terms: Sequence[Value]) -> "SinglePhase":
        """Keep the result of `residuals_up_to`. A formula below asks for its highest term first."""
        alpha, z, self.z_rho = terms[:3]
        # A liquid's Z is the small difference of large terms. P gives it with all its digits.
        self.alpha_and_z = alpha, where(abs(z) < NEAR_IDEAL, z, self.Z - 1)
        if len(terms) > 3:
            self.alpha_T_and_z_T = terms[3], terms[4]
        if len(terms) > 5:
            self.alpha_TT = terms[5]
        return self

    @lazy
    def alpha_and_z(self) -> tuple[Value, Value]:
        return self.take(self.equation.residuals_up_to(0, self.T, self.rho)).alpha_and_z

    @lazy
    def z_rho(self) -> Value:
        return self.take(self.equation.residuals_up_to(0, self.T, self.rho)).z_rho

    @lazy
    def alpha_T_and_z_T(self) -> tuple[Value, Value]:
        return self.take(self.equation.residuals_up_to(1, self.T, self.rho)).alpha_T_and_z_T

    @lazy
    def alpha_TT(self) -> Value:
        return self.take(self.equation.residuals_up_to(2, self.T, self.rho)).alpha_TT

    @property
    def log_Z(self) -> Value:
        return self.logarithm_of_Z(self.alpha_and_z[1])

    def logarithm_of_Z(self, z: Value) -> Value:
        if isinstance(self.P, np.ndarray):
            return np.where(abs(z) < NEAR_IDEAL, np.log1p(z), np.log(self.Z))
        if self.P.real <= 0:
            raise NoSolution(
                f"{self.equation.show('P', self.P.real)} is not above 0, "
                "so there is no ideal gas at the same T and P to depart from"
            )
        return log1p(z) if abs(z) < NEAR_IDEAL else log(self.Z)

    @property
    def log_phi(self) -> Value:
        return sum(self.alpha_and_z) - self.log_Z

    @property
    def phi(self) -> Value:
        return exp_if_finite(self.log_phi, "the fugacity coefficient")

    @property
    def log_fug(self) -> Value:
        return log(self.rho * self.R * self.T) + sum(self.alpha_and_z)

    @property
    def fug(self) -> Value:
        return exp_if_finite(self.log_fug, "the fugacity")

    @property
    def Udep(self) -> Value:
        return -self.R * self.T * self.alpha_T_and_z_T[0]

    @property
    def Hdep(self) -> Value:
        return self.Udep + self.R * self.T * self.alpha_and_z[1]

    @property
    def Sres(self) -> Value:
        return -self.R * (self.alpha_T_and_z_T[0] + self.alpha_and_z[0])

    @property
    def Sdep(self) -> Value:
        return self.Sres + self.R * self.log_Z

    @property
    def Gdep(self) -> Value:
        return self.R * self.T * self.log_phi

    @property
    def Adep(self) -> Value:
        return self.R * self.T * (self.alpha_and_z[0] - self.log_Z)

    @property
    def bulk_modulus(self) -> Value:
        """The isothermal bulk modulus over ρRT, which is (∂P/∂ρ)_T / RT."""
        return self.Z + self.z_rho

    @property
    def thermal_pressure(self) -> Value:
        """(∂P/∂T)_ρ / ρR."""
        return self.Z + self.alpha_T_and_z_T[1]

    @property
    def compressibility(self) -> Value:
        """The isothermal compressibility times ρRT, which is infinite at the critical point."""
        modulus = self.bulk_modulus
        if isinstance(modulus, np.ndarray):
            return only_if(modulus.real > FLAT_SLOPE, 1 / modulus)
        if abs(modulus.real) < FLAT:
            raise NoSolution("that property is infinite at the critical point and on a spinodal")
        return 1 / modulus

    @property
    def Cvdep(self) -> Value:
        return -self.R * (self.alpha_TT + 2 * self.alpha_T_and_z_T[0])

    @property
    def Cp_less_Cv_departure(self) -> Value:
        """R (thermal_pressure²/bulk_modulus − 1), rearranged to keep its digits in a dilute gas."""
        z_T, z = self.alpha_T_and_z_T[1], self.alpha_and_z[1]
        return self.R * (z + 2 * z_T + (z + z_T) ** 2 - self.z_rho) * self.compressibility

    @property
    def Cpdep(self) -> Value:
        return self.Cvdep + self.Cp_less_Cv_departure

    @property
    def Cv(self) -> Value:
        return self.ideal.Cp(self.T) - self.R + self.Cvdep

    @property
    def Cp(self) -> Value:
        return self.ideal.Cp(self.T) + self.Cpdep

    @property
    def kappaT(self) -> Value:
        return self.compressibility / (self.rho * self.R * self.T)

    @property
    def alphaP(self) -> Value:
        return self.thermal_pressure * self.compressibility / self.T

    @property
    def isentropic_modulus(self) -> Value:
        """(∂P/∂ρ)_S / RT, which is bulk_modulus × Cp/Cv."""
        return self.R / self.Cv * self.thermal_pressure**2 + self.bulk_modulus

    @property
    def JT(self) -> Value:
        """(T alphaP − 1) V/Cp."""
        denominator = self.rho * self.Cv * self.isentropic_modulus
        return (self.alpha_T_and_z_T[1] - self.z_rho) / denominator

    @property
    def sound(self) -> Value:
        if math.isnan(self.ideal.kilograms):
            raise InputError("the speed of sound needs the molar mass: add MW to the fluid")
        modulus = self.isentropic_modulus
        if isinstance(modulus, np.ndarray):
            modulus = only_if(modulus.real > 0, modulus)
        elif modulus.real < 0:
            raise NoSolution(f"there is no speed of sound, as Cv is {self.Cv.real:.6g} here")
        return sqrt(self.R * self.T * modulus / self.ideal.kilograms)

    @lazy
    def third_order(self) -> tuple[Value, ...]:
        """alpha_TTT, z_TT, z_Trho and z_rhorho."""
        others = self.equation.terms((("z", 2, 0), ("z", 1, 1), ("z", 0, 2)), self.T, self.rho)
        return self.equation.residuals(3, self.T, self.rho)[0], *others

    def complex_step(self, along_T: Value, along_rho: Value) -> "SinglePhase":
        """This state with ln T and ln ρ moved by tiny imaginary steps.

        Each property then carries its exact derivative along that move in its imaginary part
        (Squire and Trapp, SIAM Review 40, 110, 1998).
        """
        T, rho = self.T, self.rho
        alpha_TT, (alpha_T, z_T), (alpha, z) = self.alpha_TT, self.alpha_T_and_z_T, self.alpha_and_z
        alpha_TTT, z_TT, z_Trho, z_rhorho = self.third_order

        def move(value: Value, by_T: Value, by_rho: Value) -> Value:
            return value + by_T * along_T + by_rho * along_rho

        ideal_P = rho * self.R * T
        bulk_modulus = where(abs(self.bulk_modulus) > FLAT, self.bulk_modulus, 0.0)
        P = move(self.P, ideal_P * self.thermal_pressure, ideal_P * bulk_modulus)
        moved = SinglePhase(self.equation, move(T, T, 0), P, move(rho, 0, rho))
        moved.alpha_and_z = move(alpha, alpha_T, z), move(z, z_T, self.z_rho)
        moved.alpha_T_and_z_T = (
            move(alpha_T, alpha_T + alpha_TT, z_T),
            move(z_T, z_T + z_TT, z_Trho),
        )
        moved.alpha_TT = move(alpha_TT, 2 * alpha_TT + alpha_TTT, z_TT)
        moved.z_rho = move(self.z_rho, z_Trho, self.z_rho + z_rhorho)
        return moved


class TwoPhase(Properties):
    """Saturated liquid and vapor, with the vapor's share Q of the moles."""

    def __init__(self, liquid: SinglePhase, vapor: SinglePhase, Q: Value) -> None:
        self.liquid, self.vapor, self.Q = liquid, vapor, Q
        self.equation, self.T, self.P, self.R = vapor.equation, vapor.T, vapor.P, vapor.R
        self.rho = 1 / self.mean("V")

    def mean(self, name: str) -> Value:
        return (1 - self.Q) * getattr(self.liquid, name) + self.Q * getattr(self.vapor, name)

    def has(self, names: tuple[str, ...]) -> bool:
        """Whether two phases have this property. They have no derivative, of three names."""
        return len(names) == 1 and (hasattr(TwoPhase, names[0]) or names[0] in vars(self))

    Udep = property(lambda self: self.mean("Udep"))
    Hdep = property(lambda self: self.mean("Hdep"))
    Sdep = property(lambda self: self.mean("Sdep"))
    Adep = property(lambda self: self.mean("Adep"))
    Sres = property(lambda self: self.Sdep - self.R * log(self.Z))
    Gdep = property(lambda self: self.vapor.Gdep)
    phi = property(lambda self: self.vapor.phi)
    fug = property(lambda self: self.vapor.fug)


def exp_if_finite(logarithm: Value, what: str) -> Value:
    """An underflow is an error too, since a result of 0 would pass for an answer."""
    if isinstance(logarithm, np.ndarray):
        return np.where(abs(logarithm.real) < MAX_EXPONENT, np.exp(logarithm), np.nan)
    if not abs(logarithm.real) < MAX_EXPONENT:
        raise NoSolution(f"{what}, exp({logarithm.real:.6g}), is beyond what a cell can hold")
    return exp(logarithm)
