"""A state as Python programs see it, with a typed attribute for each output of `EOS_PROP`."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, NamedTuple, overload

from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.flash import FluidState
from eosheet.engine.states.phase import TwoPhase
from eosheet.errors import NoSolution
from eosheet.substances.property_names import NAMES, Property, parse_property


class Phase(NamedTuple):
    """One of a state's phases: its share of the moles, its mole fractions, and its own state."""

    share: float
    x: tuple[float, ...]
    state: "State"


class State:
    """A state. Its properties are named as in `EOS_PROP`: `state.Z`, or `state["H [kJ/kg]"]`.

    In their formulas, α is the model's A_res/RT, and _ig marks the ideal gas at the same T and P.
    A model in reduced units gives them in those. A property that the state lacks, such as the Cp
    of two phases, raises `NoSolution`.
    """

    def __init__(self, equation: Equation, found: FluidState) -> None:
        self._equation, self._found = equation, found

    @overload
    def __getitem__(self, label: Literal["phase"]) -> str: ...  # type: ignore[overload-overlap]

    @overload
    def __getitem__(self, label: str) -> float: ...

    def __getitem__(self, label: str) -> float | str:
        """A property in other units, `"H [kJ/kg]"`, or a derivative, `"d(P)/d(T)|V"`."""
        with finite_values():
            value = self._value(parse_property(label))
            if isinstance(value, float) and not math.isfinite(value):
                raise OverflowError(label)
        return value

    def _value(self, wanted: Property) -> float | str:
        return wanted.of(self._equation, self._found)

    def __dir__(self) -> list[str]:
        return list(NAMES)

    def __repr__(self) -> str:
        quality = f", Q={self.Q:.6g}" if len(self.phases) > 1 else ""
        return f"State(T={self.T:.6g}, P={self.P:.6g}, V={self.V:.6g}{quality})"

    @property
    def phases(self) -> list[Phase]:
        """The phases, thinnest first."""
        if not isinstance(found := self._found, TwoPhase):
            return [Phase(1.0, (1.0,), self)]
        shares = (found.Q, found.vapor), (1 - found.Q, found.liquid)
        return [Phase(share, (1.0,), State(self._equation, each)) for share, each in shares]

    @property
    def T(self) -> float:
        """Temperature, K."""
        return self["T"]

    @property
    def P(self) -> float:
        """Pressure, MPa."""
        return self["P"]

    @property
    def V(self) -> float:
        """Molar volume, V = 1/ρ, cm³/mol."""
        return self["V"]

    @property
    def rho(self) -> float:
        """Molar density, ρ = 1/V, mol/cm³."""
        return self["rho"]

    @property
    def Z(self) -> float:
        """Compressibility factor, Z = PV/RT, with no unit."""
        return self["Z"]

    @property
    def Q(self) -> float:
        """Quality, Q = (V − V_liquid)/(V_vapor − V_liquid), with no unit. One phase has none."""
        return self["Q"]

    @property
    def phase(self) -> str:
        """One of "liquid", "vapor", "two-phase", "three-phase" and "supercritical"."""
        return self["phase"]

    @property
    def fug(self) -> float:
        """Fugacity, f = P exp(Gdep/RT), MPa."""
        return self["fug"]

    @property
    def phi(self) -> float:
        """Fugacity coefficient, φ = f/P, with no unit."""
        return self["phi"]

    @property
    def H(self) -> float:
        """Enthalpy, H = H_ig + Hdep, J/mol."""
        return self["H"]

    @property
    def U(self) -> float:
        """Internal energy, U = H − PV, J/mol."""
        return self["U"]

    @property
    def S(self) -> float:
        """Entropy, S = S_ig + Sdep, J/(mol K)."""
        return self["S"]

    @property
    def G(self) -> float:
        """Gibbs energy, G = H − TS, J/mol."""
        return self["G"]

    @property
    def A(self) -> float:
        """Helmholtz energy, A = U − TS, J/mol."""
        return self["A"]

    @property
    def Cp(self) -> float:
        """Heat capacity at constant pressure, Cp = (∂H/∂T)_P, J/(mol K)."""
        return self["Cp"]

    @property
    def Cv(self) -> float:
        """Heat capacity at constant volume, Cv = (∂U/∂T)_V, J/(mol K)."""
        return self["Cv"]

    @property
    def Hdep(self) -> float:
        """Enthalpy departure, H − H_ig = RT (Z − 1 − T (∂α/∂T)_ρ), J/mol."""
        return self["Hdep"]

    @property
    def Udep(self) -> float:
        """Internal energy departure, U − U_ig = −RT² (∂α/∂T)_ρ, J/mol."""
        return self["Udep"]

    @property
    def Sdep(self) -> float:
        """Entropy departure, S − S_ig = R (ln Z − α − T (∂α/∂T)_ρ), J/(mol K)."""
        return self["Sdep"]

    @property
    def Gdep(self) -> float:
        """Gibbs energy departure, G − G_ig = RT (α + Z − 1 − ln Z), J/mol."""
        return self["Gdep"]

    @property
    def Adep(self) -> float:
        """Helmholtz energy departure, A − A_ig = RT (α − ln Z), J/mol."""
        return self["Adep"]

    @property
    def Cpdep(self) -> float:
        """Departure of Cp, Cp − Cp_ig = (∂Hdep/∂T)_P, J/(mol K)."""
        return self["Cpdep"]

    @property
    def Cvdep(self) -> float:
        """Departure of Cv, Cv − Cv_ig = (∂Udep/∂T)_V, J/(mol K)."""
        return self["Cvdep"]

    @property
    def sound(self) -> float:
        """Speed of sound, √((∂P/∂ρ)_S/M) with the molar mass M, m/s."""
        return self["sound"]

    @property
    def JT(self) -> float:
        """Joule-Thomson coefficient, (∂T/∂P)_H, K/MPa."""
        return self["JT"]

    @property
    def kappaT(self) -> float:
        """Isothermal compressibility, −(∂V/∂P)_T/V, 1/MPa."""
        return self["kappaT"]

    @property
    def alphaP(self) -> float:
        """Thermal expansion coefficient, (∂V/∂T)_P/V, 1/K."""
        return self["alphaP"]


@contextmanager
def finite_values() -> Iterator[None]:
    """Report an overflow, or the like, as the worksheet functions do."""
    try:
        yield
    except (ArithmeticError, ValueError) as error:
        raise NoSolution(f"there is no finite value for these inputs ({error})") from error
