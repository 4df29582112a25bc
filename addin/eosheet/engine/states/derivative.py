"""Any first derivative of a phase's properties, exactly."""

import numpy as np

from eosheet.engine.numerics.attempts import anywhere, only_if
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution

COMPLEX_STEP = 1e-40  # so small that its square is lost beside any real part
CANCELLATION = 1e-14  # a Jacobian that is this small a part of its terms is 0
ARRAY_CANCELLATION = 1e-4  # with a smaller part, an array leaves the state to be solved by itself
# Their slopes in T are heat capacities, and those at constant T need none.
INTEGRALS_OF_CP = {"H", "U", "S"}
NEED_CP_AT_CONSTANT_T = {"sound", "JT", "ks", "heat_capacity_ratio"}


class Slopes:
    """`slopes[name]` are those of a property in ln T and ln ρ."""

    def __init__(self, phase: SinglePhase) -> None:
        self.moved = phase.complex_steps((COMPLEX_STEP * 1j, 0), (0, COMPLEX_STEP * 1j))

    def __getitem__(self, name: str) -> list[Value]:
        return [getattr(each, name).imag / COMPLEX_STEP for each in self.moved]


def derivative(phase: SinglePhase, of: str, by: str, constant: str) -> Value:
    """(∂of/∂by) at constant `constant`, as a ratio of Jacobians in T and ρ."""
    slopes, names, is_sound = Slopes(phase), {of, by, constant}, True
    if constant != "T" and names & INTEGRALS_OF_CP:
        is_sound = phase.Cv > 0
    elif constant == "T" and not (phase.matter.ideal.has_Cp or names & NEED_CP_AT_CONSTANT_T):
        # The ideal gas's Cp drops out, so any will do that keeps Cv above 0.
        stand_in = phase.matter.with_ideal_gas(IdealGas((1000 * phase.R,), phase.R))
        for each in slopes.moved:
            each.matter = stand_in
    c, d = slopes[constant]

    def jacobian(name: str) -> Value:
        a, b = slopes[name]
        if isinstance(phase.T, np.ndarray):
            return only_if(abs(a * d - b * c) > ARRAY_CANCELLATION * abs(a * d), a * d - b * c)
        return 0.0 if abs(a * d - b * c) <= CANCELLATION * abs(a * d) else a * d - b * c

    if anywhere((denominator := jacobian(by)) == 0):
        raise NoSolution(
            f"d({of})/d({by})|{constant} is undefined: {by} cannot vary by itself here"
        )
    return only_if(is_sound, jacobian(of) / denominator + 0.0)
