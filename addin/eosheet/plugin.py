"""Everything that a plugin may import."""

from eosheet import functions
from eosheet.cells.declarations import Block, Choice, Function, Number, Text
from eosheet.engine.constants import R
from eosheet.engine.cubic_form import Cubic, CubicForm
from eosheet.engine.derivatives import fixed_point
from eosheet.engine.model import (
    Blend,
    FluidEquation,
    Mixing,
    MixtureEquation,
    Model,
    MultiFluid,
    Range,
)
from eosheet.engine.numerics.elementary import (
    Value,
    atan,
    cos,
    cosh,
    exp,
    expm1,
    log,
    log1p,
    log10,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
    where,
)
from eosheet.engine.pairs import Pair, Published
from eosheet.engine.potential import Potential
from eosheet.errors import InputError, NoSolution, NotConverged, warn
from eosheet.fluids.fluid import Fluid
from eosheet.functions.property_tables import PropertyTable
from eosheet.registry.discovery import built_in
from eosheet.registry.hooks import hookimpl

__all__ = [
    "Blend",
    "Block",
    "Choice",
    "Cubic",
    "CubicForm",
    "Fluid",
    "FluidEquation",
    "Function",
    "InputError",
    "Mixing",
    "MixtureEquation",
    "Model",
    "MultiFluid",
    "NoSolution",
    "NotConverged",
    "Number",
    "Pair",
    "Potential",
    "PropertyTable",
    "Published",
    "R",
    "Range",
    "Text",
    "Value",
    "atan",
    "built_in",
    "cos",
    "cosh",
    "exp",
    "expm1",
    "fixed_point",
    "functions",
    "hookimpl",
    "log",
    "log1p",
    "log10",
    "sin",
    "sinh",
    "sqrt",
    "tan",
    "tanh",
    "warn",
    "where",
]
