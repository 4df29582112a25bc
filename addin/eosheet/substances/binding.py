"""From the `model` and `fluid` that a user gives to the engine's `Equation`."""

from collections.abc import Mapping
from typing import Any

from eosheet.cells.reading import Grid, quote
from eosheet.cells.units import conversion
from eosheet.engine.constants import AVOGADRO, R
from eosheet.engine.memory import kept
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import REQUIRED
from eosheet.engine.pure.equation import Equation, bind
from eosheet.engine.scale import (
    CM3_PER_CUBIC_ANGSTROM,
    LABORATORY,
    REDUCED,
    Scale,
    molecular_scale,
)
from eosheet.errors import InputError
from eosheet.registry import registry
from eosheet.registry.validation import R_TOLERANCE
from eosheet.substances.constants import TABLE_NAME, read_constants
from eosheet.substances.own_names import MAX_LISTED

PHASES: dict[str, Any] = {
    "stable": "stable",
    **dict.fromkeys(["liquid", "L"], "liquid"),
    **dict.fromkeys(["vapor", "vapour", "gas", "V"], "vapor"),
}


def equation_for(model: Model | Blend, constants: Mapping[str, Any]) -> Equation:
    parameters = parameters_of(model, constants)
    return bind(model, parameters, scale_of(model, parameters, constants), constants)


def parameters_of(model: Model | Blend, constants: Mapping[str, Any]) -> tuple[float, ...]:
    values = [constants.get(each.name, each.default) for each in model.parameters]
    if REQUIRED in values:
        given = zip(model.parameter_names, values, strict=True)
        missing = [name for name, value in given if value is REQUIRED]
        raise InputError(f"{model.name} needs {', '.join(missing)}, {lack(model, constants)}")
    return tuple(map(float, values))


def lack(model: Model | Blend, constants: Mapping[str, Any]) -> str:
    """Where a missing constant was looked for."""
    if not (name := constants.get(TABLE_NAME)):
        return "which fluid does not give"
    if not model.fluids:
        return f"which the fluid table does not give for {name}"
    listed = ", ".join(list(model.fluids)[:MAX_LISTED])
    if len(model.fluids) > MAX_LISTED:
        listed += f" and {len(model.fluids) - MAX_LISTED} more"
    return f"which its own table does not give for {name}: that has {listed}"


def scale_of(
    model: Model | Blend, parameters: tuple[float, ...], constants: Mapping[str, Any]
) -> Scale:
    if model.units == "laboratory":
        return LABORATORY
    if model.units == "own":
        return own_scale(constants["R"], constants.get("units"))
    epsk, sigma = constants.get("epsk"), constants.get("sigma")
    if epsk is None and sigma is None and (given := constants.keys() & {"Tc", "Pc"}):
        if len(given) == 1:
            raise InputError(f"{model.name} needs both Tc and Pc, or else epsk and sigma")
        critical = bind(model, parameters, REDUCED).critical
        epsk = constants["Tc"] / critical.T
        molar_volume = critical.P * R * epsk / constants["Pc"]
        sigma = (molar_volume / (AVOGADRO * CM3_PER_CUBIC_ANGSTROM)) ** (1 / 3)
    return molecular_scale(epsk, sigma)


def own_scale(own_R: float, units: Any) -> Scale:
    """`units` names those of P, T and rho, in any order. A model's table may give their sizes."""
    if isinstance(units, tuple):
        P, T, rho = units
    else:
        names = [name.strip() for name in str(units or "").split(",")]
        if len(names) != 3:
            raise InputError('fluid must give three units, such as "psia, degR, lbmol/ft3"')
        P, T, rho = (size_among(names, native) for native in ("MPa", "K", "mol/cm**3"))
    gas_constant = own_R * P / (T * rho)
    if abs(gas_constant / R - 1) > R_TOLERANCE:
        raise InputError(
            f"R = {own_R:g} does not fit the units {quote(units)}, "
            f"in which it is {R * T * rho / P:.6g}"
        )
    return Scale(T, rho, P, gas_constant)


def size_among(names: list[str], native: str) -> float:
    failures = []
    for name in names:
        try:
            convert = conversion(name, native).to_native
        except InputError as error:
            failures.append(str(error))
            continue
        if convert(0.0):
            raise InputError(f"the constants' unit {quote(name)} must be absolute")
        return convert(1.0)
    raise InputError(f"units gives nothing like {native}: {'; '.join(failures)}")


def find_model(cells: Grid) -> Model | Blend:
    """A registered model by its name, or a typed equation."""
    if len(cells) == 1 == len(cells[0]) and type(name := cells[0][0]) is str and "=" not in name:
        return registry().model(name)
    given = [cell for row in cells for cell in row if cell is not None]
    if number := next((cell for cell in given if not isinstance(cell, str)), None):
        raise InputError(f"model must be a name or an equation, not {quote(number)}")
    statements = tuple(map(str, given))
    if len(statements) == 1 and "=" not in statements[0]:
        return registry().model(statements[0])
    from eosheet.typed import typed_model

    return typed_model(statements)


@kept(256)
def bind_fluid(model: Model | Blend, fluid: Grid | None) -> Equation:
    if isinstance(model, Model) and model.by_fluid:
        from eosheet.substances.own_fluids import bind_own_fluid

        return bind_own_fluid(model, fluid)
    return equation_for(model, read_constants(model, fluid))


def bind_cells(model: Grid, fluid: Grid | None) -> Equation:
    return bind_among(registry(), model, fluid)


@kept(256)
def bind_among(_installed: object, model: Grid, fluid: Grid | None) -> Equation:
    """What a name means depends on the plugins that are installed."""
    return bind_fluid(find_model(model), fluid)
