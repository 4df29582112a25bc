"""A cubic model, for any values of its parameters."""

import sympy

from eosheet.engine.constants import R
from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped
from eosheet.engine.model import Model
from eosheet.engine.pure.equation.cubic import universal_surface
from eosheet.errors import InputError
from eosheet.functions.general.tables import COLUMNS
from eosheet.lambdas.branches import branch_table
from eosheet.lambdas.fluids import by_name, from_table, name_alone
from eosheet.lambdas.notation import (
    PREFIX,
    Definition,
    array,
    call,
    literal,
    local_names,
    written,
)
from eosheet.lambdas.printer import formula
from eosheet.lambdas.saturation import CURVES, saturation_curves
from eosheet.lambdas.wrappers import within
from eosheet.registry import registry
from eosheet.substances.binding import parameters_of
from eosheet.substances.constants import read_constants

GRID = [0.5, *(2.0**n for n in range(15))]  # of θ/θc. Below 1 the isotherms are all alike
MAX_COLDNESS = 250  # by then the vapor pressure is too small for a number


def is_cubic(owner: object) -> bool:
    return isinstance(owner, Model) and bool(owner.cubic) and owner.units == "laboratory"


def cubic_formulas(model: Model) -> list[Definition]:
    assert model.cubic
    name, form = PREFIX + model.name, model.cubic.form
    surface, places = universal_surface(form), range(2, len(model.parameters) + 2)
    values = {
        "M": name,
        "R": R,
        "T_and_parameters": ", ".join(["T", *(f"INDEX(constants, 1, {at})" for at in places)]),
        "delta_1": form.delta1,
        "delta_2": form.delta2,
        "attraction": formula(form.attraction(sympy.Symbol("x"))),
        "critical_theta": form.omega_a / form.omega_b,
        "critical": array([[form.omega_b, form.critical_x]]),
        "slots": len(places),
        "entries": ", ".join(f"entry(i, {at - 1})" for at in places),
    }
    return [
        *coefficients(name, model),
        *fluid_formulas(name, model),
        *written("cubic", **values),
        *written("mixture", **values),
        *branch_table(f"{name}.all", surface, GRID),
        *saturation_curves(f"{name}.all", surface, MAX_COLDNESS),
        *(
            Definition(
                f"{name}.{curve}",
                f"{what}, which as a function of x is the same for all the model's fluids.",
                f"LAMBDA(x, isotherm, {name}.all.{curve}(x))",
            )
            for curve, what in CURVES.items()
        ),
    ]


def coefficients(name: str, model: Model) -> list[Definition]:
    """The plugin's own a and b, and their derivatives."""
    assert model.cubic
    names = local_names(["T", *model.parameter_names], ["FLUID"])
    T, *parameters = (sympy.Symbol(each, real=True) for each in names)
    stated = model.cubic.coefficients(T, *map(SymbolicParameter, parameters))
    a, b = (sympy.S.One * unwrapped(each) for each in stated)
    return [
        Definition(f"{name}.{key}", comment, call("LAMBDA", *names, formula(expression)))
        for key, comment, expression in (
            ("a", "The attraction a, in MPa cm⁶/mol².", a),
            ("b", "The covolume b, in cm³/mol.", b),
            ("da_dT", "The derivative of a by T.", a.diff(T)),
            ("db_dT", "The derivative of b by T.", b.diff(T)),
        )
    ]


def fluid_formulas(name: str, model: Model) -> list[Definition]:
    what = "The critical temperature, and then the parameters: as given, or for a fluid's name."
    if not (numbers := model.parameters):
        return [Definition(f"{name}.fluid", what, f"LAMBDA(HSTACK({name}.critical_T({{0}}, 0)))")]
    cells = local_names(model.parameter_names, ["given", "checked", "total", "FLUID"])
    readers = ["number" if at < model.required_count else "optional" for at in range(len(cells))]
    typed = call(
        "HSTACK", *(call(PREFIX + r, cell) for r, cell in zip(readers, cells, strict=True))
    )
    named = name_alone(name, cells, numbers)
    places = {each.name: f"INDEX(given, 1, {at})" for at, each in enumerate(numbers, 1)}
    Tc = call(f"{name}.critical_T", "HSTACK(0, checked)", places.get("Tc", "0"))
    body = call(
        "LET",
        "given, " + call("IF", call("eosheet.is_name", cells[0]), named, typed),
        "checked, " + call("HSTACK", *(within(each, places[each.name]) for each in numbers)),
        "total, SUM(given, checked)",
        f"IF(ISERROR(total), total, HSTACK({Tc}, checked))",
    )
    defaults = (literal(each.default) if each.optional else "#VALUE!" for each in numbers)
    from_columns = call("HSTACK", *map(from_table, model.parameter_names, defaults))
    return [
        Definition(f"{name}.fluid", what, call("LAMBDA", *cells, body)),
        by_name(f"{name}.named", own_constants(model), from_columns),
    ]


def own_constants(model: Model) -> dict[str, tuple[float, ...] | None]:
    """The parameters of each fluid for which the table's columns do not tell them all."""
    unlisted = set(model.parameter_names) - set(COLUMNS)
    fluids = [each.name for each in registry().fluids.fluids if each.constants.keys() & unlisted]
    own: dict[str, tuple[float, ...] | None] = {}
    for fluid in [*model.fluids, *fluids]:
        try:
            own[fluid] = parameters_of(model, read_constants(model, ((fluid,),)))
        except InputError:
            own[fluid] = None
    return own
