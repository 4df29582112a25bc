"""Which functions can be written as formulas, and all the names that they need."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TypeGuard

from eosheet.cells.declarations import Function
from eosheet.engine.constants import AVOGADRO, R
from eosheet.engine.model import Blend, Model
from eosheet.engine.potential import Potential
from eosheet.engine.scale import CM3_PER_CUBIC_ANGSTROM
from eosheet.functions.catalogue import catalogue, functions_of
from eosheet.functions.property_tables import PropertyTable
from eosheet.lambdas.any_model import (
    OF_A_MIXTURE,
    PROPERTY,
    by_model,
    mixes,
    model_names,
    of_table,
    tables,
)
from eosheet.lambdas.cubics import cubic_formulas, is_cubic
from eosheet.lambdas.fluids import fluid_table, key_of
from eosheet.lambdas.notation import PREFIX, Definition, NotCovered, literal, written
from eosheet.lambdas.potentials import potential_formulas
from eosheet.lambdas.properties import property_formulas, state_formulas
from eosheet.lambdas.surfaces import covered_fluid, fluid_arguments, surface_formulas
from eosheet.lambdas.wrappers import family_wrapper, general_wrapper
from eosheet.registry import registry
from eosheet.substances.binding import PHASES
from eosheet.substances.reference_state import NAMED

Owner = Model | Blend | Potential
Definitions = dict[str, Definition]

PHASE_NUMBERS = ("stable", "vapor", "liquid")
# A model may have long equations for very many fluids. A workbook gets this one and those it names.
USUAL_FLUID = "water"
MAX_FLUIDS = 40  # for one model. Each takes seconds to write, and slows the opening of the file


class Library:
    """Gathers the definitions for one workbook. Its models and fluids are to be added first."""

    def __init__(self) -> None:
        self.members: dict[Owner, list[str]] = {}  # with the fluids whose equations each one gets
        self.known: dict[Owner, Definitions] = {}
        self.gathered: dict[str, Definitions] = {}

    @cached_property
    def owners(self) -> dict[str, Owner]:
        """For each function of a family, the model or potential that has it."""
        entries = registry().of(Model, Blend, Potential)
        return {function.name: item for _, item in entries for function in functions_of(item)}

    def add(self, owner: Owner) -> None:
        if not isinstance(owner, Model) or owner.units != "own":
            fluids = []
        else:
            fluids = [USUAL_FLUID] if takes_chosen_fluids(owner) else list(owner.fluids)
        self.members.setdefault(owner, fluids)

    def add_fluid(self, model: Model, name: str) -> None:
        """Raises InputError if the model has no such fluid, and else perhaps NotCovered."""
        fluids = self.members[model]
        if key_of(name) in map(key_of, fluids):
            return
        if len(fluids) >= MAX_FLUIDS:
            raise NotCovered(f"a model takes at most {MAX_FLUIDS} fluids")
        fluids.append(covered_fluid(model, name))

    def check(self, owner: Owner) -> None:
        """Raises NotCovered unless the member's whole family can be written."""
        for name in filter(self.owners.__contains__, self.offered_by(owner)):
            self.definitions(name)

    def example(self, function: Function) -> str:
        """The catalogue's example, unless the workbook lacks its fluid or its model."""
        owner = self.owners.get(function.name)
        if takes_chosen_fluids(owner):
            shown = owner.example.get("fluid", next(iter(owner.fluids), None))
            return function.example * (bool(owner.by_fluid) and shown in self.members[owner])
        named = [name for name in registry().models if f'"{name}"' in function.example]
        if not named or registry().models[named[0]] in self.members:
            return function.example
        # Any other cubic will do for a general function's example, which is for named fluids.
        cubics = [each.name for each in self.members if isinstance(each, Model) and mixes(each)]
        return function.example.replace(f'"{named[0]}"', f'"{cubics[0]}"') if cubics else ""

    def functions(self) -> dict[str, Definitions]:
        """Every covered function of the members, and those that go with them."""
        families = [name for name, owner in self.owners.items() if owner in self.members]
        covered = {}
        for function in [*families, PROPERTY, *tables(), *OF_A_MIXTURE, "FLUID"]:
            with suppress(NotCovered):
                covered[function] = self.definitions(function)
        return covered

    def definitions(self, function: str) -> Definitions:
        """The function's own definition and all that it needs. Raises NotCovered."""
        if function not in self.gathered:
            owner = self.owners.get(function)
            known = self.shared | (self.offered_by(owner) if owner else self.general(function))
            if function not in known:
                raise NotCovered("it needs the add-in")
            self.gathered[function] = needed(function, known)
        return self.gathered[function]

    @cached_property
    def shared(self) -> Definitions:
        phases = (
            f"{literal(word.lower())}, {PHASE_NUMBERS.index(PHASES[word])}" for word in PHASES
        )
        molar_volume = AVOGADRO * CM3_PER_CUBIC_ANGSTROM
        return by_names(
            [
                *written("cells", phases=", ".join(phases), molar_volume=molar_volume, R=R),
                *written("numerics"),
                *fluid_table(),
                *property_formulas(),
                family_wrapper(catalogue()["FLUID"]),
            ]
        )

    def general(self, name: str) -> Definitions:
        """All that a function which takes a model's name may need."""
        if table := tables().get(name):
            return self.for_table(catalogue()[name], table)
        if name != PROPERTY and name not in OF_A_MIXTURE:
            return {}
        function, known, models = catalogue()[name], dict(self.shared), []
        for model in (each for each in self.members if isinstance(each, Model)):
            with suppress(NotCovered):
                known |= self.offered_by(model)
                needed(f"{PREFIX}{model.name}.property", known)
                models.append(model)
        suitable = models if name == PROPERTY else list(filter(mixes, models))
        if not suitable:
            wanted = "model" if name == PROPERTY else "cubic"
            raise NotCovered(f"the workbook names no {wanted} for it: add one with --models")
        own = [model_names(models), by_model(function, suitable), general_wrapper(function)]
        return known | by_names(own)

    def for_table(self, function: Function, table: PropertyTable) -> Definitions:
        model = registry().model(table.model)
        fluids = map(key_of, self.members.get(model, []))
        lacks_fluid = takes_chosen_fluids(model) and key_of(table.fluid) not in fluids
        if model not in self.members or lacks_fluid or table.reference not in (None, *NAMED):
            raise NotCovered("the formulas lack its model, its fluid or its reference state")
        known = self.offered_by(model)
        return known | by_names([of_table(function, table, model.name), general_wrapper(function)])

    def offered_by(self, owner: Owner) -> Definitions:
        """All the definitions of a model or a potential. Raises NotCovered."""
        if owner not in self.known:
            known = by_names(formulas(owner, self.members[owner]))
            for function in functions_of(owner):
                if PREFIX + function.name in known:
                    known[function.name] = family_wrapper(function, f"{PREFIX}{owner.name}.fluid")
            self.known[owner] = known
        return self.known[owner]


def takes_chosen_fluids(owner: Owner | None) -> TypeGuard[Model]:
    """Whether the workbook gets an equation for each fluid that it names, and for few others."""
    if not isinstance(owner, Model):
        return False
    if owner.units == "own":
        return bool(owner.by_fluid) and USUAL_FLUID in owner.fluids
    return bool(owner.parameters) and not is_cubic(owner)


def formulas(owner: Owner, fluids: list[str]) -> list[Definition]:
    if isinstance(owner, Potential):
        return potential_formulas(owner)
    if isinstance(owner, Blend):
        raise NotCovered(f"{owner.name} is a blend of equations")
    if not functions_of(owner):
        raise NotCovered(f"{owner.name} is a model for mixtures")
    if is_cubic(owner):
        own = cubic_formulas(owner)
    elif fluids or not owner.parameters:
        own = surface_formulas(owner, sorted(fluids))
    else:
        raise NotCovered(
            f"{owner.name} has parameters and is not a cubic, so it takes its fluids by name: "
            "choose them with --fluids"
        )
    return [
        *own,
        *written("family", M=PREFIX + owner.name),
        *state_formulas(
            owner,
            [each.name for each in fluid_arguments(owner)],
            sorted(fluids) or list(owner.fluids),
        ),
    ]


def by_names(definitions: Iterable[Definition]) -> Definitions:
    return {each.name: each for each in definitions}


def needed(name: str, known: Mapping[str, Definition]) -> Definitions:
    found, waiting = {}, [name]
    while waiting:
        if (name := waiting.pop()) not in found:
            found[name] = definition = known[name]
            if not definition.fits:
                raise NotCovered(f"its formula {name} is too long for Excel")
            waiting += definition.needs
    return found
