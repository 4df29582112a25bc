"""The properties of a feed at equilibrium, summed over its phases."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eosheet.engine.mixtures.boundaries.tie_line import is_liquid_root, is_second_liquid
from eosheet.engine.mixtures.equation.isothermal import TINY, Isothermal, MixtureRoot, Shares
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.differences import slope
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.errors import NoSolution

CANCELLATION = 1e-10  # a Jacobian of differences that is this small a part of its terms is 0


@dataclass(frozen=True)
class Feed:
    """Components that are all present, their mole fractions, and the ideal gas of each."""

    mixture: Mixture
    composition: tuple[float, ...]
    ideal_gases: tuple[IdealGas, ...]

    @cached_property
    def z(self) -> np.ndarray:
        return np.array(self.composition)

    @property
    def kilograms(self) -> float:
        """In a mole."""
        return float(self.z @ [gas.kilograms for gas in self.ideal_gases])

    def ideal(self, name: str, *state: float) -> float:
        """The mole average of the pure ideal gases' H, S or Cp."""
        return float(self.z @ [getattr(gas, name)(*state) for gas in self.ideal_gases])

    def unsplit(self, T: float, rho: float) -> "FeedState":
        """One phase at a density in the caller's units, whether or not it is stable."""
        at, rho = Isothermal(self.mixture, T), rho / self.mixture.scale.rho
        mu, Z, *_ = at.derivatives(self.z, rho)
        phase = MixtureRoot(self.z, rho, at.packing(self.z, rho), mu - np.log(Z))
        return FeedState(self, at, float(Z) * rho * at.pressure_unit, [(1.0, phase)])


class FeedState:
    """The attributes are named as the outputs of `EOS_PROP`, and are in the caller's units.

    A departure is from the feed as one ideal gas at the same T and P.
    """

    def __init__(self, feed: Feed, at: Isothermal, P: float, shares: Shares) -> None:
        self.feed, self.at, self.T, self.P, self.shares = feed, at, at.T, P, shares
        self.R = feed.mixture.scale.R
        self.V = sum(share / phase.rho for share, phase in shares) / feed.mixture.scale.rho
        self.rho, self.Z = 1 / self.V, P * self.V / (self.R * self.T)

    @cached_property
    def residuals(self) -> list[tuple[float, float]]:
        """A/RT and U/RT of each phase, less those of the ideal gas at its T and V."""
        found = []
        for _, (x, rho, *_) in self.shares:
            phase = self.at.derivatives(x, rho, with_T=True)
            found.append(
                (float(x @ phase.mu + 1 - phase.Z), float(phase.Z_by_T - x @ phase.mu_by_T))
            )
        return found

    @property
    def Udep(self) -> float:
        terms = zip(self.shares, self.residuals, strict=True)
        return self.R * self.T * sum(share * U for (share, _), (_, U) in terms)

    @property
    def Hdep(self) -> float:
        return self.Udep + self.R * self.T * (self.Z - 1)

    @property
    def entropy_at_unit_pressure(self) -> float:
        """S, less that of the unmixed ideal gases at P = 1. A liquid's own P may be rounding."""
        total = 0.0
        for (share, phase), (A, U) in zip(self.shares, self.residuals, strict=True):
            total += share * (U - A - math.log(phase.rho * self.at.pressure_unit) + mixing(phase.x))
        return self.R * total

    @property
    def Sdep(self) -> float:
        return self.entropy_at_unit_pressure + self.R * (math.log(self.P) - mixing(self.feed.z))

    @property
    def Gdep(self) -> float:
        return self.Hdep - self.T * self.Sdep

    @property
    def Adep(self) -> float:
        return self.Udep - self.T * self.Sdep

    @property
    def phi(self) -> float:
        """Of the feed as a whole."""
        return math.exp(self.Gdep / (self.R * self.T))

    @property
    def fug(self) -> float:
        return self.P * self.phi

    @property
    def H(self) -> float:
        return self.feed.ideal("H", self.T) + self.Hdep

    @property
    def U(self) -> float:
        return self.feed.ideal("H", self.T) - self.R * self.T + self.Udep

    @property
    def S(self) -> float:
        return self.feed.ideal("S", self.T, 1.0) + self.entropy_at_unit_pressure

    @property
    def G(self) -> float:
        return self.H - self.T * self.S

    @property
    def A(self) -> float:
        return self.U - self.T * self.S

    @property
    def has_vapor(self) -> bool:
        """Whether the thinnest of several phases is one."""
        thin, dense = self.shares[0][1], self.shares[1][1]
        return not (
            is_liquid_root(self.at, self.P, thin) and is_second_liquid(self.at, thin, dense)
        )

    @property
    def Q(self) -> float:
        """The vapor's share of the moles."""
        if len(self.shares) == 1:
            raise NoSolution(f"Q is not defined for the single phase at {self.at.where(self.P)}")
        return self.shares[0][0] if self.has_vapor else 0.0

    @cached_property
    def phase(self) -> MixtureRoot:
        """The only one that has any moles, for the properties that several do not have."""
        phases = [phase for share, phase in self.shares if share]
        if len(phases) > 1:
            raise NoSolution(
                "heat capacities and other derivatives are not defined for the "
                f"{len(phases)} phases at {self.at.where(self.P)}"
            )
        return phases[0]

    @cached_property
    def pressure_slopes(self) -> tuple[float, float]:
        """∂P/∂T at constant V, and ρ ∂P/∂ρ at constant T."""
        x, rho, *_ = self.phase
        phase, ideal_P = self.at.derivatives(x, rho, with_T=True), rho * self.at.pressure_unit
        return ideal_P * float(phase.Z + phase.Z_by_T) / self.T, ideal_P * float(
            x @ phase.pressures
        )

    def partial(self, name: str, by_T: bool) -> float:
        """T ∂/∂T at constant V, or ρ ∂/∂ρ at constant T."""
        rho = self.phase.rho * self.feed.mixture.scale.rho

        def value(s: float) -> float:
            moved = (self.T * (1 + s), rho) if by_T else (self.T, rho * (1 + s))
            return getattr(self.feed.unsplit(*moved), name)

        return slope(value)

    def derivative(self, of: str, by: str, constant: str) -> float:
        """(∂of/∂by) at constant `constant`, as a ratio of Jacobians in T and ρ."""

        def jacobian(name: str) -> float:
            first = self.partial(name, True) * self.partial(constant, False)
            second = self.partial(name, False) * self.partial(constant, True)
            return 0.0 if abs(first - second) <= CANCELLATION * abs(first) else first - second

        if not (denominator := jacobian(by)):
            raise NoSolution(
                f"d({of})/d({by})|{constant} is undefined: {by} cannot vary by itself here"
            )
        return jacobian(of) / denominator + 0.0

    @cached_property
    def Cvdep(self) -> float:
        return self.partial("Udep", True) / self.T

    @property
    def Cpdep(self) -> float:
        return self.Cvdep + self.T * self.V * self.alphaP**2 / self.kappaT - self.R

    @property
    def Cv(self) -> float:
        return self.Cvdep + self.feed.ideal("Cp", self.T) - self.R

    @property
    def Cp(self) -> float:
        return self.Cpdep + self.feed.ideal("Cp", self.T)

    @property
    def kappaT(self) -> float:
        return 1 / self.pressure_slopes[1]

    @property
    def alphaP(self) -> float:
        return self.pressure_slopes[0] * self.kappaT

    @property
    def JT(self) -> float:
        return self.V * (self.T * self.alphaP - 1) / self.Cp

    @property
    def sound(self) -> float:
        return math.sqrt(self.Cp / self.Cv * self.V / self.kappaT / self.feed.kilograms)


def mixing(x: np.ndarray) -> float:
    """The ideal entropy of mixing, over R."""
    return -float(x @ np.log(x + TINY))
