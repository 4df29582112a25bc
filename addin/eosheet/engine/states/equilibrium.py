"""Phases in equilibrium, whose properties are theirs, weighted by their shares."""

from collections.abc import Sequence

from eosheet.engine.numerics.attempts import anywhere
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.states.ideal_gas import entropy_of_mixing
from eosheet.engine.states.phase import Matter, Properties, SinglePhase
from eosheet.errors import NoSolution


class Equilibrium(Properties):
    """Two phases or more, of which one may be about to form, and so have a share of 0.

    A departure is from the whole of the `matter` as one ideal gas. The phases of a blend that is
    taken as one fluid may differ in T.
    """

    def __init__(self, matter: Matter, shares: Sequence[tuple[Value, SinglePhase]]) -> None:
        self.matter, self.R, self.all_shares = matter, matter.R, shares
        self.present = [each for each in shares if type(each[0]) is not float or each[0]]
        (_, thinnest), (_, densest) = shares[0], shares[-1]
        self.T, self.P = (
            thinnest.T if is_same(thinnest.T, densest.T) else self.mean("T"),
            thinnest.P,
        )
        self.rho = self.present[0][1].rho if len(self.present) == 1 else 1 / self.mean("V")

    @property
    def shares(self) -> Sequence[tuple[Value, SinglePhase]]:
        return self.all_shares

    @property
    def has_vapor(self) -> bool:
        return True

    def mean(self, name: str) -> Value:
        total = 0.0
        for share, phase in self.present:
            total = total + share * getattr(phase, name)
        return total

    def only_phase(self, wanted: str) -> SinglePhase:
        """For a property that several phases do not have."""
        if len(self.present) > 1:
            count = {2: "two", 3: "three"}.get(len(self.present), "several")
            raise NoSolution(f"{wanted} is not defined for {count} phases, and Q = {self.VF:.6g}")
        return self.present[0][1]

    @property
    def phase_by_shares(self) -> str:
        if len(self.present) > 1:
            return "two-phase" if len(self.present) == 2 else "three-phase"
        return "vapor" if self.VF else "liquid"

    @property
    def entropy_of_unmixing(self) -> float:
        """Over R. It is below 0, since the phases differ in composition."""
        if self.is_pure:
            return 0.0
        parts = sum(share * entropy_of_mixing(phase.matter.x) for share, phase in self.present)
        return parts - entropy_of_mixing(self.matter.x)

    H = property(lambda self: self.mean("H"))
    U = property(lambda self: self.mean("U"))
    S = property(lambda self: self.mean("S"))
    Udep = property(lambda self: self.mean("Udep"))
    Hdep = property(lambda self: self.mean("Hdep"))

    @property
    def Sdep(self) -> Value:
        return self.mean("Sdep") + self.R * self.entropy_of_unmixing

    @property
    def Adep(self) -> Value:
        return self.mean("Adep") - self.R * self.T * self.entropy_of_unmixing

    @property
    def log_phi(self) -> Value:
        if self.is_pure and is_same(self.vapor.T, self.liquid.T):
            # It is alike in both phases, and a dilute vapor's has the more digits.
            return self.present[0][1].log_phi
        return self.mean("log_phi") - self.entropy_of_unmixing

    @property
    def Hvap(self) -> Value:
        if not self.is_pure:
            raise NoSolution(
                "Hvap is for a pure fluid. A mixture boils over a range of T: "
                "take its H at Q = 0 from its H at Q = 1"
            )
        vapor, liquid = self.vapor, self.liquid
        return vapor.Hdep - liquid.Hdep if is_same(vapor.T, liquid.T) else vapor.H - liquid.H


def is_same(first: Value, second: Value) -> bool:
    return first is second or not anywhere(abs(first - second) > 0)


FluidState = SinglePhase | Equilibrium


def wet_state(liquid: SinglePhase, vapor: SinglePhase, Q: Value) -> Equilibrium:
    """Of a pure fluid, with the vapor's share Q."""
    return Equilibrium(vapor.matter, [(Q, vapor), (1 - Q, liquid)])
