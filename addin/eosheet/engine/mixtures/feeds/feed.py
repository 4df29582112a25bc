"""A feed's phases and equilibria. `states` has their properties, and needs only what is here."""

import math
from collections.abc import Callable, Sequence
from copy import copy
from typing import TypeVar

import numpy as np

from eosheet.engine.memory import lazy
from eosheet.engine.mixtures.boundaries.tie_line import is_liquid_root, is_second_liquid
from eosheet.engine.mixtures.equation.as_fluid import as_fluid, check_has_no_loop
from eosheet.engine.mixtures.equation.isothermal import (
    DENSE,
    TIE,
    Isothermal,
    MixtureRoot,
    PhaseDerivatives,
    Shares,
    sums_of,
)
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.feeds.doubts import warn_of_phases
from eosheet.engine.mixtures.feeds.naming import is_surely_no_liquid, name_of
from eosheet.engine.mixtures.flash.gibbs import unlike
from eosheet.engine.mixtures.flash.stable_phases import thinnest_first
from eosheet.engine.model import Model
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.shortcuts.policy import shortcut
from eosheet.engine.states.doubts import of_Cv, warn_of
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.ideal_gas import IdealGas, IdealMixture
from eosheet.engine.states.phase import MAX_EXPONENT, SinglePhase
from eosheet.errors import of_component

AnyFeed = TypeVar("AnyFeed", bound="Feed")

ABSENT = 1e-200  # below this, a product of two fractions is not far from underflow
# Two states whose T or P differ only by rounding have the same phase if `unlike` is below this.
ALIKE = 1e-4


class Feed:
    """A mixture of one composition. The solvers see only the components that are present.

    Those make `mixture`, and have the fractions `z`. `x` has a fraction for every component.
    `ideal_gases` gives each one's ideal gas by its index, if that is not the pure fluid's own.
    """

    has_reference = False  # whether H and S are counted from a state that the user chose

    def __init__(
        self, whole: Mixture, x: np.ndarray, ideal_gases: Callable[[int], IdealGas] | None = None
    ) -> None:
        self.mixture, self.z = whole, x
        self.x: Sequence[float] = x.tolist()
        if min(self.x) <= ABSENT:
            self.mixture, self.z = whole.among(x > ABSENT), x[x > ABSENT]
            self.x = self.mixture.restored(self.z).tolist()
        self.ideal_gas_of = ideal_gases or whole.ideal_gas_of
        self.R = whole.scale.R

    @property
    def model(self) -> Model:
        return self.mixture.model

    @property
    def is_reduced(self) -> bool:
        return self.mixture.scale.is_reduced

    def show(self, name: str, value: float) -> str:
        return self.mixture.show(name, value)

    @lazy
    def ideal(self) -> IdealGas:
        places, z = self.mixture.places, self.z.tolist()
        gases = [self.ideal_gas_of(index) for index in places]
        kilograms = sum(x * gas.kilograms for x, gas in zip(z, gases, strict=True))
        numbers = [index + 1 for index in places]
        return IdealMixture(
            R=self.R,
            kilograms=kilograms,
            T0=gases[0].T0,
            P0=gases[0].P0,
            gases=gases,
            x=z,
            numbers=numbers,
        )

    def with_ideal_gas(self: AnyFeed, ideal: IdealGas) -> AnyFeed:
        other = copy(self)
        other.ideal, other.has_reference = ideal, True
        if isinstance(ideal, IdealMixture):
            other.ideal_gas_of = dict(
                zip(self.mixture.places, ideal.gases, strict=True)
            ).__getitem__
        return other

    def with_composition(self, z: np.ndarray) -> "Feed":
        if z is self.z:
            return self
        other = copy(self)
        other.z, other.x = z, self.mixture.restored(z).tolist()
        vars(other).pop("ideal", None)
        return other

    def state(self, at: Isothermal, P: float, shares: Shares) -> FluidState:
        """From what a solver has found."""
        phases = []
        for share, root in shares:
            phase = MixturePhase(self.with_composition(root.x), at, P, root.rho)
            phase.root = root
            phases.append((share, phase))
        return self.state_of(phases)

    def state_of(self, phases: Sequence[tuple[float, "MixturePhase"]]) -> FluidState:
        return phases[0][1] if len(phases) == 1 else MixtureEquilibrium(self, phases)

    def unsplit(self, T: float, rho: float) -> "MixturePhase":
        """One phase at a density in the caller's units, whether or not it is stable."""
        at, own_rho = Isothermal(self.mixture, T), rho / self.mixture.scale.rho
        z = at.residuals(self.z, 0).up_to(0, at.own_T, own_rho)[1]
        return MixturePhase(self, at, (1 + z) * rho * self.R * T, own_rho)

    def one_phase(
        self, T: float, P: float, wanted: PhaseChoice, with_phi: bool = False
    ) -> "MixturePhase":
        """The root that a pure fluid with this isotherm would have, whether or not it splits."""
        at, z = Isothermal(self.mixture, T), self.z
        basis = at.matrices.dot(z)
        sums = sums_of(basis, z)
        vapor, liquid, _ = at.roots(P, sums)
        rho = liquid if wanted == "liquid" else vapor if wanted == "vapor" else None
        if not (vapor or liquid):
            at.check_has_value(z)
        if not rho and wanted != "stable":
            check_has_no_loop(at, P, z, wanted)
        if not rho and vapor and liquid:
            ratio = at.log_fugacity_ratio(P / at.pressure_unit, sums, vapor, liquid)
            rho = liquid if ratio > TIE else vapor if ratio < -TIE else None
        elif not rho:
            rho = vapor or liquid
        if not rho and not at.scan(sums):  # it says why there is none, and breaks a tie exactly
            rho = as_fluid(at, z).density(T, P) / self.mixture.scale.rho
        phase = MixturePhase(self, at, P, rho := rho or at.phase(P, z).rho)
        if with_phi:
            phase.log_phis = at.log_phi(P / at.pressure_unit, basis, sums, rho)
        return phase

    def warn_of(self, state: FluidState, typed: str = "") -> None:
        at, shares = solved(state)
        warn_of_phases(at, state.P, [root[:2] for _, root in shares], typed)
        if self.mixture.pure[0].may_lose_Cv and self.ideal.has_Cp:
            warn_of(of_Cv(phase) for _, phase in state.shares)

    @np.errstate(all="ignore")
    def phase_of(self, state: "MixturePhase | Equilibrium") -> str:
        if isinstance(state, Equilibrium):
            return state.phase_by_shares
        mixture = self.mixture
        if not mixture.model.condenses:
            return "vapor"
        if mixture.size == 1:
            return mixture.pure[0].phase_of(state)
        return name_of(state.at, state.P, state.root)

    def lever_rule(self, sides: Sequence[FluidState], name: str, value: float) -> FluidState:
        """The blend of two states, at one T and P to within rounding, that has this value.

        A property jumps so where a pure fluid or an azeotrope boils, or a binary has three phases.
        """
        first, second = (getattr(state, name) for state in sides)
        weights = (second - value) / (second - first), (value - first) / (second - first)
        shares: Shares = []
        for weight, state in zip(weights, sides, strict=True):
            for share, root in solved(state)[1]:
                same = next((each for each in shares if unlike(each[1], root) < ALIKE), None)
                shares = [each for each in shares if each is not same]
                shares.append((weight * share + (same[0] if same else 0.0), root))
        return self.state(solved(sides[0])[0], sides[0].P, thinnest_first(shares))


class MixturePhase(SinglePhase):
    """`own_rho` is in the units of the solvers."""

    matter: Feed

    def __init__(self, feed: Feed, at: Isothermal, P: float, own_rho: float) -> None:
        super().__init__(feed, at.T, P, own_rho * feed.mixture.scale.rho)
        self.at, self.own_rho = at, own_rho

    def residuals_up_to(self, order: int) -> Sequence[Value]:
        return self.at.residuals(self.matter.z, order).up_to(order, self.at.own_T, self.own_rho)

    def third_order(self) -> Sequence[Value]:
        return self.at.residuals(self.matter.z, 3).third_order(self.at.own_T, self.own_rho)

    @lazy
    def root(self) -> MixtureRoot:
        return self.at.phase(self.P, self.matter.z, self.at.packing(self.matter.z, self.own_rho))

    @lazy
    def log_phis(self) -> np.ndarray:
        return self.root.log_phi

    @lazy
    def in_whole(self) -> "MixturePhase":
        """The same phase with every component, for one that is absent."""
        feed = copy(self.matter)
        feed.mixture, feed.z = feed.mixture.whole, np.array(feed.x)
        return MixturePhase(feed, Isothermal(feed.mixture, self.T), self.P, self.own_rho)

    @lazy
    def derivatives(self) -> PhaseDerivatives:
        return self.at.derivatives(self.matter.z, self.own_rho, with_T=True)

    def warn(self) -> None:
        """Of one phase at a typed T and P."""
        warn_of_phases(self.at, self.P, [(self.matter.z, self.own_rho)], "TP")

    def holding(self, i: int) -> tuple["MixturePhase", int]:
        """This phase as one that has the component, and the component's place in that."""
        places = self.matter.mixture.places
        return (self, places.index(i)) if i in places else (self.in_whole, i)

    def log_phi_of(self, i: int) -> float:
        phase, place = self.holding(i)
        return float(phase.log_phis[place])

    def phis(self) -> list[float] | None:
        """Each component's at once. None if one is absent, or has no value."""
        logarithms = self.log_phis.tolist()
        is_plain = len(logarithms) == len(self.matter.x) and math.hypot(*logarithms) < MAX_EXPONENT
        return list(map(math.exp, logarithms)) if is_plain else None

    def slopes_by_amount(self, i: int) -> tuple[float, float]:
        phase, place = self.holding(i)
        return float(phase.derivatives.pressures[place]), float(phase.derivatives.mu_by_T[place])

    def unmixed(self, i: int) -> SinglePhase:
        whole, is_dense = self.matter.mixture.whole, self.root.packing > DENSE
        is_liquid = self.phase == "liquid" or (self.phase == "supercritical" and is_dense)
        kind: PhaseChoice = "liquid" if is_liquid else "vapor"
        with of_component(i + 1):
            return Feed(whole, np.eye(whole.size)[i]).one_phase(self.T, self.P, kind)

    @lazy
    @np.errstate(all="ignore")
    def has_vapor(self) -> bool:
        """A gas need not wait for the envelope, which tells "vapor" from "supercritical"."""
        is_gas = shortcut(lambda: is_surely_no_liquid(self.at, self.P, self.root))
        return is_gas or self.phase != "liquid"


class MixtureEquilibrium(Equilibrium):
    @lazy
    def has_vapor(self) -> bool:
        at, ((_, thin), (_, dense), *_) = solved(self)
        return not (is_liquid_root(at, self.P, thin) and is_second_liquid(at, thin, dense))


def solved(state: FluidState) -> tuple[Isothermal, Shares]:
    """A mixture's state as the solvers hold it."""
    phases = [(share, phase) for share, phase in state.shares if isinstance(phase, MixturePhase)]
    return phases[0][1].at, [(share, phase.root) for share, phase in phases]
