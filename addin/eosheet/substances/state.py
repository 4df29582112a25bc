"""A state as Python programs see it, with a typed attribute for each output of `EOS_PROP`."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, NamedTuple, cast, overload

import numpy as np

from eosheet.engine.pure.equation import Equation
from eosheet.engine.states.equilibrium import FluidState
from eosheet.errors import NoSolution
from eosheet.substances.property_names import NAMES, parse_property
from eosheet.substances.property_values import Bound, bound_property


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

    def __init__(self, fluid: Bound, found: FluidState) -> None:
        self._fluid, self._found = fluid, found

    @overload
    def __getitem__(self, label: Literal["phase"]) -> str: ...  # type: ignore[overload-overlap]

    @overload
    def __getitem__(self, label: str) -> float: ...

    def __getitem__(self, label: str) -> float | str:
        """Any output by its label: `"H [kJ/kg]"`, `"y(methane)"`, `"Cp/Cv"`, `"d(P)/d(T)|V"`."""
        with finite_values():
            value = bound_property(parse_property(label), self._fluid).of(self._found)
            if isinstance(value, float) and not math.isfinite(value):
                raise OverflowError(label)
        return value

    def __dir__(self) -> list[str]:
        return [name for name in NAMES if name.isidentifier()]

    def __repr__(self) -> str:
        quality = f", Q={self.Q:.6g}" if len(self.phases) > 1 else ""
        return f"State(T={self.T:.6g}, P={self.P:.6g}, V={self.V:.6g}{quality})"

    @property
    def phases(self) -> list[Phase]:
        """The phases, thinnest first."""
        phases = []
        for share, phase in self._found.shares:
            fluid = cast(Bound, phase.matter)
            x = (
                np.array(fluid.x)
                if isinstance(fluid, Equation)
                else fluid.as_listed(np.array(fluid.x))
            )
            state = self if phase is self._found else State(fluid, phase)
            phases.append(Phase(share, tuple(x.tolist()), state))
        return phases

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

    @property
    def VF(self) -> float:
        """Vapor fraction, with no unit: Q, or for one phase VF = 0 in a liquid and 1 otherwise."""
        return self["VF"]

    @property
    def MW(self) -> float:
        """Molar mass, M = Σ xi Mi, g/mol."""
        return self["MW"]

    @property
    def Hvap(self) -> float:
        """Heat of vaporization of a saturated pure fluid, Hvap = H_vapor − H_liquid, J/mol."""
        return self["Hvap"]

    @property
    def ks(self) -> float:
        """Isentropic exponent, ks = −(V/P)(∂P/∂V)_S, with no unit."""
        return self["ks"]

    @property
    def GE(self) -> float:
        """Excess Gibbs energy, GE = Gdep − Σ xi Gdep_i, J/mol."""
        return self["GE"]

    @property
    def HE(self) -> float:
        """Excess enthalpy, HE = H − Σ xi H_i, J/mol."""
        return self["HE"]

    @property
    def SE(self) -> float:
        """Excess entropy, SE = Sdep − Σ xi Sdep_i, J/(mol K)."""
        return self["SE"]

    @property
    def VE(self) -> float:
        """Excess volume, VE = V − Σ xi V_i, cm³/mol."""
        return self["VE"]


@contextmanager
def finite_values() -> Iterator[None]:
    """Report an overflow, or the like, as the worksheet functions do."""
    try:
        yield
    except (ArithmeticError, ValueError) as error:
        raise NoSolution(f"there is no finite value for these inputs ({error})") from error
