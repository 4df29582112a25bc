"""Which two constants a fluid leaves open, and their values for a given critical point."""

from typing import Any

from eosheet.cells.labels import has_labels
from eosheet.cells.reading import Grid
from eosheet.engine.constants import AVOGADRO
from eosheet.engine.model import Blend, Model
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.parameters import KNOWN, Number
from eosheet.engine.scale import CM3_PER_CUBIC_ANGSTROM, Scale
from eosheet.errors import InputError, NoSolution
from eosheet.fitting.critical_matching import Matching
from eosheet.substances.binding import parameters_of, scale_of
from eosheet.substances.constants import is_name, read_constants
from eosheet.typed.models import TypedModel, alphabetically

MOLECULAR = [KNOWN["epsk"], KNOWN["sigma"]]


def match_critical_point(
    model: Model | Blend, Tc: float, Pc: float, fluid: Grid | None
) -> list[tuple[str, float]]:
    if not model.condenses:
        raise NoSolution(f"{model.name} has no critical point")
    given, critical = given_by(model, fluid), {"Tc": Tc, "Pc": Pc}
    free = free_constants(model, given)
    names = [number.name for number in free]
    given = critical | given
    if free == MOLECULAR and model.units == "reduced":  # corresponding states, in closed form
        scale = scale_of(model, parameters_of(model, given), critical)
        values = scale.T, (AVOGADRO * CM3_PER_CUBIC_ANGSTROM * scale.rho) ** (-1 / 3)
        return list(zip(names, values, strict=True))

    def setting(*values: Value) -> tuple[tuple[Value, ...], Scale]:
        known = given | dict(zip(names, values, strict=True))
        parameters = tuple(known.get(each.name, each.default) for each in model.parameters)
        units = {name: known[name] for name in known.keys() - critical}
        return parameters, scale_of(model, parameters, units)

    return list(zip(names, Matching(model, free, setting, Tc, Pc).solve(), strict=True))


def given_by(model: Model | Blend, fluid: Grid | None) -> dict[str, Any]:
    """A name's ε and σ, from the model's own table, are not the user's choice."""
    if getattr(model, "by_fluid", None):
        raise InputError(f"{model.name} has no parameters to match")
    given = read_constants(model, fluid, heed_name_label=False)
    if model.units == "own" and not {"R", "units"} <= given.keys():
        raise InputError(f"the constants of {model.name} must be labelled, with R and units")
    if fluid and not has_labels(fluid) and is_name(model, fluid):
        return {name: given[name] for name in given.keys() - {"epsk", "sigma"}}
    return given


def free_constants(model: Model | Blend, given: dict[str, Any]) -> list[Number]:
    """Of more than two, those that have some other source are passed over."""
    molecular = MOLECULAR if model.units == "reduced" else []
    missing = [each for each in [*model.parameters, *molecular] if each.name not in given]
    if is_typed := isinstance(model, TypedModel):
        missing.sort(key=lambda number: alphabetically(number.name))
    required = [each for each in missing if not each.optional]
    choices = [missing, required]
    if is_typed:  # as in an α(T/Tc), where Tc is the one that is being matched
        choices.append([each for each in required if each.name not in ("Tc", "Pc")])
    if molecular and all(each in missing for each in molecular):  # Tc and Pc are then reduced
        choices.append([each for each in choices[-1] if each not in molecular])
    if free := next((choice for choice in choices if len(choice) == 2), None):
        return free
    left = ", ".join(each.name for each in (required if len(required) > 2 else missing))
    raise InputError(
        f"a critical point fixes two parameters of {model.name}, so fluid must give all the "
        f"others, but it leaves out {left or 'none'}"
    )
