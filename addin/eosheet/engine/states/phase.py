"""A phase: T, ρ and a composition, with every property that follows from its Helmholtz energy.

The same formulas serve floats, arrays and the complex states of `complex_step`. An array has NaN
wherever one state would raise an error, or is close to doing so.
"""

import math
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np

from eosheet.engine.memory import lazy
from eosheet.engine.numerics.attempts import only_if
from eosheet.engine.numerics.brackets import FLAT_SLOPE
from eosheet.engine.numerics.elementary import Value, exp, log, log1p, sqrt, where
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.errors import InputError, NoSolution

ZERO_MODULUS = 1e-13  # a smaller (∂P/∂ρ)/RT is zero, to within rounding
NEAR_IDEAL = 0.5  # with a smaller |Z − 1|, that difference has more good digits than Z itself
MAX_EXPONENT = 700  # exp of more than this is close to the largest float


class Matter(Protocol):
    """What a state is a state of: a pure fluid, or a mixture with the mole fractions `x`."""

    R: float
    x: Sequence[float]

    @property
    def ideal(self) -> IdealGas:
        """The ideal gas that it departs from."""

    def with_ideal_gas(self, ideal: IdealGas, /) -> "Matter": ...

    def ideal_gas_of(self, component: int, /) -> IdealGas: ...

    def show(self, name: str, value: float, /) -> str:
        """A quantity with its unit, for a message."""

    def phase_of(self, state: Any, /) -> str:
        """The name of a state's phase, such as "liquid" or "two-phase"."""


class Properties:
    """What one phase and several have in common. `i` is always the index of a component."""

    T: Value
    P: Value
    rho: Value
    R: float
    matter: Matter
    H: Value
    U: Value
    S: Value
    log_phi: Value  # of a mixture as a whole, this is Gdep/RT

    @property
    def shares(self) -> Sequence[tuple[Value, "SinglePhase"]]:
        """Each phase with its share of the moles, thinnest first."""
        raise NotImplementedError

    @property
    def has_vapor(self) -> bool:
        """Whether the thinnest phase is one."""
        raise NotImplementedError

    @property
    def where(self) -> str:
        return f"{self.matter.show('T', self.T)} and {self.matter.show('P', self.P)}"

    @property
    def phase(self) -> str:
        return self.matter.phase_of(self)

    @property
    def VF(self) -> Value:
        return self.shares[0][0] if self.has_vapor else 0.0

    @property
    def VF_by_mass(self) -> Value:
        if len(self.shares) == 1 or not self.has_vapor or self.is_pure:
            return self.VF
        return self.VF * self.vapor.MW / self.MW

    @property
    def is_pure(self) -> bool:
        return 1 in self.matter.x and sum(map(bool, self.matter.x)) == 1

    @property
    def vapor(self) -> "SinglePhase":
        if not self.has_vapor:
            raise NoSolution(f"there is no vapor at {self.where}")
        return self.shares[0][1]

    @property
    def liquid(self) -> "SinglePhase":
        """Of two, the thinner."""
        if not (liquids := self.shares[self.has_vapor :]):
            raise NoSolution(f"there is no liquid at {self.where}")
        return liquids[0][1]

    @property
    def denser_liquid(self) -> "SinglePhase":
        if len(self.shares[self.has_vapor :]) < 2:
            raise NoSolution(f"there is no second liquid at {self.where}")
        return self.shares[-1][1]

    def K(self, i: int) -> Value:
        """y/x, in a form that also holds for a component that is absent."""
        return exp_if_finite(self.liquid.log_phi_of(i) - self.vapor.log_phi_of(i), "K")

    def fug_of(self, i: int) -> Value:
        """It is the same in every phase, but a trace may underflow in some."""
        if not self.matter.x[i]:
            return 0.0
        richest = max((phase for _, phase in self.shares), key=lambda phase: phase.matter.x[i])
        logarithm = richest.log_phi_of(i) + log(richest.P) + math.log(richest.matter.x[i])
        return exp_if_finite(logarithm, "the fugacity")

    @property
    def MW(self) -> float:
        """In g/mol."""
        if math.isnan(kilograms := self.matter.ideal.kilograms):
            raise InputError("that needs the molar mass: add MW to the constants of each fluid")
        return 1000 * kilograms

    @property
    def V(self) -> Value:
        return 1 / self.rho

    @property
    def Z(self) -> Value:
        return self.P / (self.rho * self.R * self.T)

    @property
    def log_fug(self) -> Value:
        return self.log_phi + log(self.P)

    @property
    def G(self) -> Value:
        return self.H - self.T * self.S

    @property
    def A(self) -> Value:
        return self.U - self.T * self.S

    @property
    def Gdep(self) -> Value:
        return self.R * self.T * self.log_phi

    @property
    def phi(self) -> Value:
        return exp_if_finite(self.log_phi, "the fugacity coefficient")

    @property
    def fug(self) -> Value:
        return exp_if_finite(self.log_fug, "the fugacity")


class SinglePhase(Properties):
    """`alpha` is A_res/RT and `z` is Z − 1, both at a constant composition.

    The suffix _T marks T ∂/∂T of either, _TT marks T² ∂²/∂T², and _rho marks ρ ∂/∂ρ.
    A subclass supplies them.
    """

    def __init__(self, matter: Matter, T: Value, P: Value, rho: Value) -> None:
        self.matter, self.R = matter, matter.R
        self.T, self.P, self.rho = T, P, rho

    def residuals_up_to(self, order: int) -> Sequence[Value]:
        """alpha, z and z_rho; for order 1, also alpha_T and z_T; and for order 2, alpha_TT."""
        raise NotImplementedError

    def third_order(self) -> Sequence[Value]:
        """alpha_TTT, z_TT, z_Trho and z_rhorho."""
        raise NotImplementedError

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
        return self.take(self.residuals_up_to(0)).alpha_and_z

    @lazy
    def z_rho(self) -> Value:
        return self.take(self.residuals_up_to(0)).z_rho

    @lazy
    def alpha_T_and_z_T(self) -> tuple[Value, Value]:
        return self.take(self.residuals_up_to(1)).alpha_T_and_z_T

    @lazy
    def alpha_TT(self) -> Value:
        return self.take(self.residuals_up_to(2)).alpha_TT

    @property
    def log_Z(self) -> Value:
        return self.logarithm_of_Z(self.alpha_and_z[1])

    def logarithm_of_Z(self, z: Value) -> Value:
        if isinstance(self.P, np.ndarray):
            return np.where(abs(z) < NEAR_IDEAL, np.log1p(z), np.log(self.Z))
        if self.P.real <= 0:
            raise NoSolution(
                f"{self.matter.show('P', self.P.real)} is not above 0, "
                "so there is no ideal gas at the same T and P to depart from"
            )
        return log1p(z) if abs(z) < NEAR_IDEAL else log(self.Z)

    @property
    def log_phi(self) -> Value:
        return sum(self.alpha_and_z) - self.log_Z

    @property
    def log_fug(self) -> Value:
        return log(self.rho * self.R * self.T) + sum(self.alpha_and_z)

    @property
    def H(self) -> Value:
        return self.matter.ideal.H(self.T) + self.Hdep

    @property
    def U(self) -> Value:
        return self.matter.ideal.H(self.T) - self.R * self.T + self.Udep

    @property
    def S(self) -> Value:
        return self.matter.ideal.S(self.T, self.rho * self.R * self.T) + self.Sres

    @property
    def Udep(self) -> Value:
        return -self.R * self.T * self.alpha_T_and_z_T[0]

    @property
    def Hdep(self) -> Value:
        return self.Udep + self.R * self.T * self.alpha_and_z[1]

    @property
    def Sres(self) -> Value:
        """S less that of the ideal gas at the same T and rho, which exists under tension too."""
        return -self.R * (self.alpha_T_and_z_T[0] + self.alpha_and_z[0])

    @property
    def Sdep(self) -> Value:
        return self.Sres + self.R * self.log_Z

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
        if abs(modulus.real) < ZERO_MODULUS:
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
    def unchecked_Cv(self) -> Value:
        return self.matter.ideal.Cp(self.T) - self.R + self.Cvdep

    @property
    def Cv(self) -> Value:
        Cv = self.unchecked_Cv
        if isinstance(Cv, np.ndarray):
            return only_if(Cv.real > 0, Cv)
        if Cv.real <= 0:
            raise NoSolution(f"there are no heat capacities here: {impossible_Cv(Cv.real)}")
        return Cv

    @property
    def Cp(self) -> Value:
        return self.Cv + self.R + self.Cp_less_Cv_departure

    @property
    def heat_capacity_ratio(self) -> Value:
        return self.Cp / self.Cv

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
    def ks(self) -> Value:
        """The isentropic exponent, −(V/P)(∂P/∂V)_S."""
        return self.isentropic_modulus / self.Z

    @property
    def sound(self) -> Value:
        if math.isnan(kilograms := self.matter.ideal.kilograms):
            raise InputError("sound needs the molar mass: add MW to the constants of each fluid")
        return sqrt(self.R * self.T * self.isentropic_modulus / kilograms)

    @property
    def shares(self) -> Sequence[tuple[Value, "SinglePhase"]]:
        return [(1.0, self)]

    @property
    def has_vapor(self) -> bool:
        return self.phase != "liquid"

    # A mixture's phase replaces the next three.

    def log_phi_of(self, i: int) -> Value:
        return self.log_phi

    def slopes_by_amount(self, i: int) -> tuple[Value, Value]:
        """(V/RT) ∂P/∂ni, and T ∂/∂T of the residual μi/RT, both at constant V."""
        return self.bulk_modulus, sum(self.alpha_T_and_z_T)

    def unmixed(self, i: int) -> "SinglePhase":
        """The pure component at the same T and P, in the same kind of phase."""
        return self

    def mass_fraction(self, i: int) -> float:
        if self.is_pure or not self.matter.x[i]:
            return self.matter.x[i]
        return self.matter.x[i] / self.MW * 1000 * self.matter.ideal_gas_of(i).kilograms

    def phi_of(self, i: int) -> Value:
        return exp_if_finite(self.log_phi_of(i), "the fugacity coefficient")

    def gamma(self, i: int) -> Value:
        logarithm = self.log_phi_of(i) - self.unmixed(i).log_phi
        return exp_if_finite(logarithm, "the activity coefficient")

    def Vbar(self, i: int) -> Value:
        """−(∂P/∂ni)/(∂P/∂V)."""
        return self.V * self.slopes_by_amount(i)[0] * self.compressibility

    def Hbar(self, i: int) -> Value:
        """The ideal gas's H, less RT² ∂ln φi/∂T at constant P."""
        by_amount, by_T = self.slopes_by_amount(i)
        slope = by_T + 1 - by_amount * self.compressibility * self.thermal_pressure
        return self.matter.ideal_gas_of(i).H(self.T) - self.R * self.T * slope

    def excess(self, name: str) -> Value:
        """Over the ideal solution, of V or of a departure."""
        present = [(i, x) for i, x in enumerate(self.matter.x) if x]
        return getattr(self, name) - sum(x * getattr(self.unmixed(i), name) for i, x in present)

    GE = property(lambda self: self.excess("Gdep"))
    HE = property(lambda self: self.excess("Hdep"))
    SE = property(lambda self: self.excess("Sdep"))
    VE = property(lambda self: self.excess("V"))

    def complex_steps(self, *moves: tuple[Value, Value]) -> list["SinglePhase"]:
        """This state, with ln T and ln ρ moved by each pair of tiny imaginary steps.

        Each property then carries its exact derivative along that move in its imaginary part
        (Squire and Trapp, SIAM Review 40, 110, 1998).
        """
        third_order = self.third_order()
        return [self.complex_step(*move, third_order) for move in moves]

    def complex_step(
        self, along_T: Value, along_rho: Value, third_order: Sequence[Value]
    ) -> "SinglePhase":
        T, rho = self.T, self.rho
        alpha_TT, (alpha_T, z_T), (alpha, z) = self.alpha_TT, self.alpha_T_and_z_T, self.alpha_and_z
        alpha_TTT, z_TT, z_Trho, z_rhorho = third_order

        def move(value: Value, by_T: Value, by_rho: Value) -> Value:
            return value + by_T * along_T + by_rho * along_rho

        ideal_P = rho * self.R * T
        bulk_modulus = where(abs(self.bulk_modulus) > ZERO_MODULUS, self.bulk_modulus, 0.0)
        P = move(self.P, ideal_P * self.thermal_pressure, ideal_P * bulk_modulus)
        moved = SinglePhase(self.matter, move(T, T, 0), P, move(rho, 0, rho))
        moved.alpha_and_z = move(alpha, alpha_T, z), move(z, z_T, self.z_rho)
        moved.alpha_T_and_z_T = (
            move(alpha_T, alpha_T + alpha_TT, z_T),
            move(z_T, z_T + z_TT, z_Trho),
        )
        moved.alpha_TT = move(alpha_TT, 2 * alpha_TT + alpha_TTT, z_TT)
        moved.z_rho = move(self.z_rho, z_Trho, self.z_rho + z_rhorho)
        return moved


def impossible_Cv(Cv: float) -> str:
    return f"the equation gives Cv = {Cv:.6g}, and no stable fluid has a Cv that is not above 0"


def exp_if_finite(logarithm: Value, what: str) -> Value:
    """An underflow is an error too, since a result of 0 would pass for an answer."""
    if isinstance(logarithm, np.ndarray):
        return np.where(abs(logarithm.real) < MAX_EXPONENT, np.exp(logarithm), np.nan)
    if not abs(logarithm.real) < MAX_EXPONENT:
        raise NoSolution(f"{what}, exp({logarithm.real:.6g}), is beyond what a cell can hold")
    return exp(logarithm)
