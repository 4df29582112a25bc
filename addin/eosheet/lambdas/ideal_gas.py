"""A fluid's ideal gas as formulas: from the fluid table's Cp, or from its model's own α⁰."""

from collections.abc import Sequence
from contextlib import suppress

from eosheet.engine.model import Model
from eosheet.engine.pure.equation import Equation
from eosheet.engine.states.ideal_gas import HEAT_CAPACITY, MONATOMIC_CP, ContinuedIdealGas, IdealGas
from eosheet.errors import InputError
from eosheet.fluids.fluid import Fluid
from eosheet.fluids.table import continuation_of
from eosheet.lambdas.fluids import by_name, from_table, key_of
from eosheet.lambdas.notation import PREFIX, Definition, array, call, in_halves, written
from eosheet.registry import registry
from eosheet.substances.binding import bind_fluid

EVERYWHERE = array([[0, 1e300]])  # the range of a polynomial that has no continuation
FROM_ELSEWHERE = -1  # in place of the fluid's row in the table


def ideal_gas_formulas() -> list[Definition]:
    return [
        *in_halves(
            f"{PREFIX}table.Cp_points",
            "For the n-th fluid, the range of its Cp polynomial, then points (T, Cp) beyond it.",
            [continuation(fluid) for fluid in registry().fluids.fluids],
            lambda some: call("LAMBDA", "n", call("CHOOSE", "n", *some)),
            lambda a, b, half: f"LAMBDA(n, IF(n <= {len(half)}, {a}(n), {b}(n - {len(half)})))",
        ),
        *written("ideal_gas", monatomic=MONATOMIC_CP, everywhere=EVERYWHERE),
    ]


def continuation(fluid: Fluid) -> str:
    if not (continued := continuation_of(fluid)):
        return EVERYWHERE
    limits = fluid.constants["CpTmin"], fluid.constants["CpTmax"]
    ends = [(T, round(IdealGas(continued.coefficients).Cp(T), 11)) for T in limits]
    return array([limits, *sorted([*continued.below, *ends, *continued.above])])


def gas_by_name(model: Model, own_fluids: Sequence[str]) -> Definition:
    """The row `gas` of ideal_gas.txt. The model has the last word on its `own_fluids`."""
    own = {}
    for fluid in own_fluids:
        with suppress(InputError):  # and its constants are an error too
            own[fluid] = gas_row(fluid, bind_fluid(model, ((fluid,),)))
    source = f"IF(ISERROR({from_table('CpA')}), 0, key)"
    columns = [from_table(heading, "0") for heading in [*HEAT_CAPACITY, "MW"]]
    return by_name(f"{PREFIX}{model.name}.gas", own, call("HSTACK", *columns, source, "0"))


def gas_row(fluid: str, equation: Equation) -> list[float]:
    ideal = equation.ideal
    if isinstance(ideal, ContinuedIdealGas):
        source = int(key_of(fluid))
    else:
        source = FROM_ELSEWHERE if ideal.has_Cp else 0
    Cp = ideal.coefficients or [0] * len(HEAT_CAPACITY)
    return [*Cp, equation.constants.get("MW", 0), source, equation.T_triple or 0]
