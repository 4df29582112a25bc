"""A state of a blend, from the states of its parts at the same T and P."""

from collections.abc import Sequence
from typing import Protocol

from eosheet.engine.memory import lazy
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.states.phase import Matter, SinglePhase


class WeightedSum(Matter, Protocol):
    def mean(self, values: Sequence[Value]) -> Value:
        """The weighted sum of one value from each part."""


class BlendedPhase(SinglePhase):
    """The Gibbs energy and its derivatives by T and P add up. The rest is worked back from them."""

    def __init__(self, blend: WeightedSum, parts: Sequence[SinglePhase]) -> None:
        self.blend, self.parts = blend, parts
        super().__init__(blend, parts[0].T, parts[0].P, 1 / self.mean("V"))

    def mean(self, name: str) -> Value:
        return self.blend.mean([getattr(part, name) for part in self.parts])

    @lazy
    def alpha_and_z(self) -> tuple[Value, Value]:
        z = self.blend.mean([part.alpha_and_z[1] for part in self.parts])
        return self.mean("log_phi") - z + self.logarithm_of_Z(z), z

    @lazy
    def z_rho(self) -> Value:
        """Neither sum is a difference from Z, which would be all rounding in a liquid at low P."""
        ratios = [(part.Z / self.Z, part) for part in self.parts]
        by_log_P = [ratio * part.z_rho * part.compressibility for ratio, part in ratios]
        softness = [ratio * ratio * part.compressibility for ratio, part in ratios]
        return self.blend.mean(by_log_P) / self.blend.mean(softness)

    @lazy
    def alpha_T_and_z_T(self) -> tuple[Value, Value]:
        by_log_T = self.blend.mean(
            [
                part.Z * (part.alpha_T_and_z_T[1] - part.z_rho) / part.bulk_modulus
                for part in self.parts
            ]
        )
        return -self.Udep / (self.R * self.T), self.z_rho + by_log_T * self.bulk_modulus / self.Z

    @property
    def Udep(self) -> Value:
        return self.mean("Udep")

    @property
    def Sres(self) -> Value:
        return self.mean("Sdep") - self.R * self.log_Z

    @property
    def Cvdep(self) -> Value:
        return self.mean("Cpdep") - self.Cp_less_Cv_departure

    def complex_steps(self, *moves: tuple[Value, Value]) -> list[SinglePhase]:
        """Each part moves along the same T and P."""

        def move_of(part: SinglePhase, along_T: Value, along_rho: Value) -> tuple[Value, Value]:
            along_P = (self.thermal_pressure * along_T + self.bulk_modulus * along_rho) / self.Z
            return along_T, (part.Z * along_P - part.thermal_pressure * along_T) / part.bulk_modulus

        moved = [
            part.complex_steps(*(move_of(part, *move) for move in moves)) for part in self.parts
        ]
        return [BlendedPhase(self.blend, parts) for parts in zip(*moved, strict=True)]
