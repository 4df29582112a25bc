"""A model bound to one fluid. This is what the rest of eosheet calculates with."""

from collections.abc import Mapping
from typing import Any

from eosheet.engine.model import Blend, Model
from eosheet.engine.pure.equation.base import (
    LIQUID,
    NO_CONSTANTS,
    P_SAT,
    VAPOR,
    Equation,
    StatePoint,
)
from eosheet.engine.pure.equation.blended import Blended
from eosheet.engine.pure.equation.cubic import CubicEquation
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.scale import LABORATORY, Scale
from eosheet.engine.states.flash import PhaseChoice

__all__ = ["LIQUID", "P_SAT", "VAPOR", "Equation", "PhaseChoice", "StatePoint", "bind"]


def bind(
    model: Model | Blend,
    parameters: tuple[float, ...],
    scale: Scale,
    constants: Mapping[str, Any] = NO_CONSTANTS,
) -> Equation:
    if isinstance(model, Blend):
        return Blended(model, parameters, scale, constants)
    if model.cubic and scale == LABORATORY:
        return CubicEquation(model, parameters, scale, constants)
    return Helmholtz(model, parameters, scale, constants)
