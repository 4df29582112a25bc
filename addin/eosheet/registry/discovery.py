"""Finds the plugins, the built-in ones too, and keeps a faulty one from harming the rest."""

import inspect
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import metadata
from typing import Any, NamedTuple

import pluggy

from eosheet.cells.declarations import Function
from eosheet.cells.reading import quote
from eosheet.cells.spelling import Item, look_up, near_misses
from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.model import Blend, Model
from eosheet.engine.potential import Potential
from eosheet.errors import EosError, InputError, place_of
from eosheet.fluids.fluid import Fluid
from eosheet.fluids.lookup import FluidIndex
from eosheet.fluids.table import shipped_fluids
from eosheet.registry import hooks
from eosheet.registry.validation import check_declaration, fluid_equation

PROJECT = "eosheet"
HOOKS: dict[str, tuple[type, ...]] = {
    "eosheet_models": (Model, Blend),
    "eosheet_potentials": (Potential,),
    "eosheet_fluids": (Fluid,),
    "eosheet_functions": (Function,),
}
TOO_EARLY = (
    "worksheet functions do not exist yet while a plugin loads. Import `functions` from "
    "eosheet.plugin, and call them only inside your own functions"
)

loading = ContextVar("loading", default=False)


class Origin(NamedTuple):
    distribution: str
    plugin: str
    version: str

    @property
    def is_foreign(self) -> bool:
        return self.distribution != PROJECT


class Fault(NamedTuple):
    distribution: str
    plugin: str
    cause: str

    def __str__(self) -> str:
        return f"plugin {self.plugin} of {self.distribution}: {self.cause}"


class Entry(NamedTuple):
    origin: Origin
    item: Any


@dataclass(eq=False)
class Registry:
    """What the plugins offer, in the order of their claim to a name."""

    entries: list[Entry] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def add(self, origin: Origin, load: Callable[[], object]) -> None:
        """Take all that a plugin offers, or nothing if any of its hooks fails."""
        token = loading.set(True)
        try:
            items = list(offers(load()))
        except (Exception, SystemExit) as error:
            self.refuse(origin, error)
            return
        finally:
            loading.reset(token)
        for item in items:
            try:
                if not isinstance(item, Fluid):  # fluids are checked when one is first asked for
                    check_declaration(item)
                    self.check_name_is_free(item)
            except Exception as error:
                self.refuse(origin, error)
            else:
                self.entries.append(Entry(origin, item))
                vars(self).pop("models", None)

    def check_name_is_free(self, item: Any) -> None:
        kinds = next(kinds for kinds in HOOKS.values() if isinstance(item, kinds))
        for origin, rival in self.of(*kinds):
            if rival.name == item.name:
                raise InputError(f"the name {item.name} is taken by {origin.distribution}")

    def refuse(self, origin: Origin, error: BaseException) -> None:
        cause = str(error) if isinstance(error, EosError) else f"{type(error).__name__}: {error}"
        self.faults.append(Fault(origin.distribution, origin.plugin, cause + place_of(error)))

    def withdraw(self, entry: Entry, error: BaseException) -> None:
        self.entries.remove(entry)
        vars(self).pop("models", None)
        self.refuse(entry.origin, error)

    def of(self, *kinds: type) -> list[Entry]:
        return [entry for entry in self.entries if isinstance(entry.item, kinds)]

    @cached_property
    def models(self) -> dict[str, Model | Blend]:
        return {entry.item.name: entry.item for entry in self.of(Model, Blend)}

    @property
    def potentials(self) -> dict[str, Potential]:
        return {entry.item.name: entry.item for entry in self.of(Potential)}

    def model(self, name: str) -> Model | Blend:
        """By its name, or else by its title or a synonym, however that is spaced and dashed."""
        if model := self.models.get(name.strip().upper()):
            return model
        spelt_out: dict[str, tuple[str, Model | Blend]] = {}
        for model in self.models.values():
            for label in filter(bare_name, [model.name, model.title, *model.synonyms]):
                spelt_out.setdefault(bare_name(label), (label, model))
        if bare_name(name) in spelt_out:
            return spelt_out[bare_name(name)][1]
        meant = " or ".join(spelt_out[each][0] for each in near_misses(bare_name(name), spelt_out))
        advice = f"did you mean {meant}?" if meant else "EOS_MODELS() lists the models"
        if name in self.fluids:
            advice = "it is a fluid, which goes after the model. EOS_MODELS() lists the models"
            raise InputError(f"{quote(name)} is not a known model: {advice}")
        raise self.unknown(f"{quote(name)} is not a known model: {advice}")

    def potential(self, name: str) -> Potential:
        return self.look_up(name, self.potentials, "potential")

    def look_up(self, name: str, items: Mapping[str, Item], kind: str) -> Item:
        try:
            return look_up(name, items, kind)
        except InputError as error:
            raise self.unknown(str(error)) from None

    def unknown(self, message: str) -> InputError:
        return InputError(f"{message} {self.plugin_hint}")

    @property
    def plugin_hint(self) -> str:
        """An unknown name may belong to a plugin that is absent, or that failed to load."""
        if self.faults:
            return f"(A plugin of {self.faults[0].distribution} has a fault: run eosheet doctor)"
        return "(If it is spelt right, a plugin may be missing: run eosheet plugins)"

    def try_equations(self) -> None:
        """Find faults in third parties' models now, instead of at their first use."""
        for origin, model in self.of(Model, Blend):
            try:
                for part in getattr(model, "parts", [model]) if origin.is_foreign else ():
                    derivatives_of(first_equation(part)).kernel((("p", 1, 1),))
            except Exception as error:
                self.refuse(origin, error)

    @cached_property
    def fluids(self) -> FluidIndex:
        index = FluidIndex(shipped_fluids())
        for entry in self.of(Fluid):
            if cause := index.conflict(entry.item):
                self.withdraw(entry, InputError(cause))
            else:
                index = FluidIndex([*index.fluids, entry.item])
        return index


def bare_name(text: str) -> str:
    """Both "Peng–Robinson EOS" and "peng robinson" give "pengrobinson"."""
    letters = re.sub(r"[\W_]", "", text[:200].casefold())
    return re.sub(r"(?<=..)(eos|equation(ofstate)?|model)$", "", letters)


def first_equation(model: Model) -> Model:
    """A model may have an equation for each of many fluids. `check-plugin` tries them all."""
    if not model.by_fluid:
        return model
    stated = fluid_equation(model, next(iter(model.by_fluid)))
    return Model(model.name, alphar=stated.alphar, max_density=stated.max_density)


def offers(plugin: object) -> Iterator[Any]:
    manager = pluggy.PluginManager(PROJECT)
    manager.add_hookspecs(hooks)
    manager.register(plugin)
    manager.check_pending()  # a misspelt hook
    if not manager.get_hookcallers(plugin) and is_half_imported(plugin):
        raise InputError(TOO_EARLY)
    for hook, kinds in HOOKS.items():
        caller = getattr(manager.hook, hook)
        if inspect.isroutine(getattr(plugin, hook, None)) and not caller.get_hookimpls():
            raise InputError(f"put @hookimpl above {hook}")
        expected = f"{hook} must return a list of {kinds[0].__name__}"
        for items in caller() or [None] * len(caller.get_hookimpls()):
            if not isinstance(items, Iterable) or isinstance(items, str):
                raise InputError(f"{expected}, not {items!r:.60}")
            for item in items:
                if not isinstance(item, kinds):
                    raise InputError(f"{expected}, not of {type(item).__name__}")
                yield item
    if not manager.get_hookcallers(plugin):
        raise InputError(f"it implements none of the hooks {', '.join(HOOKS)}")


def is_half_imported(plugin: object) -> bool:
    """This happens if a test imports a plugin that asks for a worksheet function as it loads."""
    return getattr(getattr(plugin, "__spec__", None), "_initializing", False)


def built_in(name: str) -> Model:
    """One of eosheet's own models. A plugin may ask for it while it loads, to build on it."""
    points = metadata.distribution(PROJECT).entry_points.select(group=PROJECT)
    items = [item for point in points for item in offers(point.load())]
    return look_up(name, {item.name: item for item in items if isinstance(item, Model)}, "model")


def entry_points() -> dict[Origin, metadata.EntryPoint]:
    """The installed plugins, without running any."""
    about = cache(lambda distribution: distribution.metadata)  # which is slow to read
    return {
        Origin(str(about(point.dist)["Name"]), point.name, str(about(point.dist)["Version"])): point
        for point in metadata.entry_points(group=PROJECT)
    }


@cache
def registry() -> Registry:
    """The installed plugins. Ours load first, so that no other can take one of their names."""
    if loading.get():
        raise InputError(TOO_EARLY)
    points, found = entry_points(), Registry()
    for origin in sorted(points, key=lambda origin: (origin.is_foreign, origin)):
        found.add(origin, points[origin].load)
    return found
