"""What a plugin says about an equation of state."""

import inspect
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from eosheet.engine import constants
from eosheet.engine.cubic_form import Cubic
from eosheet.engine.numerics.elementary import Value, as_symbols
from eosheet.engine.pairs import KIJ, Pair, Published
from eosheet.engine.parameters import KNOWN, Number
from eosheet.errors import InputError

Formula = Callable[..., Value]
Compositions = Mapping[str, Mapping[str, float]]  # by name, the mole fraction of each fluid

NAME = re.compile(r"[A-Z][A-Z0-9]*(_[A-Z0-9]+)*")
NOT_PARAMETERS = {"T", "P", "V", "rho", "phase"}
MOLECULAR = {"epsk", "sigma"}  # for a reduced model these are its units, and so no parameters
EQUATION = ("alphar", "z", "max_density", "cubic", "by_fluid")  # the ways to state a pure fluid


@dataclass(frozen=True)
class Range:
    """Where a paper says that its equation holds, in the model's own units.

    `name` is `T`, `P` or `rho`. Any other quantity is computed by `of`, whose arguments are
    picked by name from those three and the model's parameters.
    """

    name: str
    low: float = -math.inf
    high: float = math.inf
    of: Formula | None = None

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.of).parameters) if self.of else (self.name,)

    def __str__(self) -> str:
        if self.high == math.inf:
            return f"{self.name} ≥ {self.low:g}"
        return f"{f'{self.low:g} ≤ ' if self.low > -math.inf else ''}{self.name} ≤ {self.high:g}"


@dataclass(frozen=True, eq=False, kw_only=True)
class FluidEquation:
    """The equation of one fluid, in K, MPa and mol/cm³. It has no parameters.

    `alphar(T, rho)` is A_res/RT, and `alpha0(T, rho)` is the ideal gas's A/RT. For a blend that is
    treated as a pure fluid, `dome(T)` gives the dew and bubble pressures, or None if there are
    none. What is left out of `alpha0` and `MW` comes from the fluid table. A `MultiFluid` needs
    the reducing temperature and density, `T_r` and `rho_r`, which are about the critical ones.
    """

    alphar: Formula
    max_density: Formula
    alpha0: Formula | None = None
    R: float = constants.R
    MW: float | None = None
    T_triple: float | None = None
    T_r: float | None = None
    rho_r: float | None = None
    dome: Callable[[float], Sequence[float] | None] | None = None
    valid: Sequence[Range] = ()


@dataclass(frozen=True, eq=False)
class Declaration:
    """What every kind of model states besides its equation."""

    name: str
    _: KW_ONLY
    title: str = ""
    citation: str = ""
    valid: Sequence[Range] = ()
    units: Literal["laboratory", "reduced", "own"] = "laboratory"
    parameters: Sequence[Number] = ()
    fluids: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    example: Mapping[str, Any] = field(default_factory=dict)
    condenses: bool = True
    synonyms: Sequence[str] = ()  # other names for it in a cell, besides its title
    common: Sequence[str] = ()  # the members of its family that a course needs, such as "Z"

    def describe(self, found: Sequence[inspect.Parameter]) -> None:
        """Check the declaration, and complete `parameters` from the equation's signature."""
        if not isinstance(self.name, str) or not NAME.fullmatch(self.name):
            raise InputError(f"a model's name is capital letters and digits, not {self.name!r}")
        if self.units not in ("laboratory", "reduced", "own"):
            raise self.fault(f'units = {self.units!r} is not "laboratory", "reduced" or "own"')
        names = [each.name for each in found]
        if taken := NOT_PARAMETERS.intersection(names):
            raise self.fault(f"a parameter cannot be called {taken.pop()}")
        if self.units == "reduced" and (taken := MOLECULAR.intersection(names)):
            raise self.fault(f"in reduced units, a parameter cannot be called {taken.pop()}")
        if self.units == "own" and "R" not in names:
            raise self.fault("a model in its own units takes the parameter R")
        described = {number.name: number for number in self.parameters}
        if unknown := described.keys() - names:
            raise self.fault(f"{unknown.pop()} is described, but is no argument of the equation")
        for stated in self.valid:
            if unknown := set(stated.needs) - {"T", "P", "rho", *names}:
                raise self.fault(f"its valid range speaks of {unknown.pop()}, which is unknown")
        parameters = []
        for each in found:
            number = described.get(each.name) or KNOWN.get(each.name)
            number = number or Number(each.name, f"parameter {each.name} of {self.name}")
            has_default = each.default is not each.empty
            parameters.append(replace(number, default=each.default) if has_default else number)
        object.__setattr__(self, "parameters", tuple(parameters))

    def after(self, label: str, function: Formula, *leading: str) -> list[inspect.Parameter]:
        """The arguments that follow the leading ones."""
        if not callable(function):
            raise self.fault(f"{label} must be a function, not {function!r:.40}")
        found = list(inspect.signature(function).parameters.values())
        is_plain = all(each.kind <= each.POSITIONAL_OR_KEYWORD for each in found)
        if not is_plain or len(found) < len(leading):
            form = ", ".join([*leading, "then each parameter by name"])
            raise self.fault(f"the arguments of {label} must be {form}")
        return found[len(leading) :]

    def fault(self, cause: str) -> InputError:
        return InputError(f"model {self.name}: {cause}")

    @cached_property
    def parameter_names(self) -> tuple[str, ...]:
        return tuple(number.name for number in self.parameters)

    @cached_property
    def required_count(self) -> int:
        """How many parameters a row must give. The last ones may be left out if their default is 0.

        No other default will do, since some hosts cannot tell a blank cell from 0.
        """
        count = len(self.parameters)
        while count > 1 and (last := self.parameters[count - 1]).default == 0:
            if not last.interval[0] < 0 < last.interval[1]:
                break
            count -= 1
        return count


@dataclass(frozen=True, eq=False, kw_only=True)
class Model(Declaration):
    """An equation of state: `alphar(T, rho, *parameters)` = A_res/RT, or else `z`, likewise.

    `max_density(T, *parameters)` is a density that no state reaches. `cubic` lets the engine
    find roots in closed form, and by itself implies both `alphar` and `max_density`. So does a
    `mixing` that is a `MixtureEquation`.

    A model for certain fluids only gives `by_fluid` in place of all these: for each fluid's name,
    its `FluidEquation`, or a function that returns that when it is first needed.

    A model that only mixes another one's fluids in a new way gives that model as `pure`.
    `published` and `named_mixtures` too may be functions that return them.
    """

    alphar: Formula | None = None
    z: Formula | None = None
    max_density: Formula | None = None
    cubic: Cubic | None = None
    mixing: "Mixing | MixtureEquation | MultiFluid | None" = None
    by_fluid: Mapping[str, FluidEquation | Callable[[], FluidEquation]] | None = None
    pure: "Model | None" = None
    pairs: Sequence[Pair] = (KIJ,)
    published: Iterable[Published] | Callable[[], Iterable[Published]] = ()
    named_mixtures: Compositions | Callable[[], Compositions] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not (isinstance(self.pairs, Sequence) and all(isinstance(x, Pair) for x in self.pairs)):
            raise self.fault("pairs must be a list of Pair")
        if self.pure is not None:
            self.describe_like(self.pure)
        elif self.by_fluid is not None:
            self.describe_by_fluid()
        elif self.alphar and self.z:
            raise self.fault("give alphar or z, not both")
        elif isinstance(self.mixing, MixtureEquation):
            self.describe_mixture(self.mixing)
        else:
            self.describe_equation()
        self.match_mixing()

    @cached_property
    def pair_names(self) -> tuple[str, ...]:
        return tuple(pair.name for pair in self.pairs)

    @cached_property
    def pair_labels(self) -> dict[str, Pair]:
        return {label: pair for pair in self.pairs for label in pair.labels}

    def describe_equation(self) -> None:
        if equation := self.alphar or self.z:
            found = self.after("alphar" if self.alphar else "z", equation, "T", "rho")
        elif self.cubic:
            found = self.after("the cubic's coefficients", self.cubic.coefficients, "T")
            object.__setattr__(self, "alphar", self.cubic.alphar)
        else:
            raise self.fault("give alphar or z")
        self.describe(found)
        if self.cubic:
            self.match(
                "the cubic's coefficients", self.cubic.coefficients, ["T"], self.parameter_names
            )
        if self.max_density:
            self.match("max_density", self.max_density, ["T"], self.parameter_names)
        elif self.cubic:
            object.__setattr__(self, "max_density", self.cubic.max_density)
        else:
            raise self.fault(f"give max_density({', '.join(['T', *self.parameter_names])})")

    def describe_by_fluid(self) -> None:
        if not (isinstance(self.by_fluid, Mapping) and self.by_fluid):
            raise self.fault("by_fluid must be a dict, with a FluidEquation for each fluid's name")
        self.refuse_beside("by_fluid", "fluids")
        self.describe([])
        # As with constants in their own units, the worksheet functions take a fluid.
        object.__setattr__(self, "units", "own")
        object.__setattr__(self, "fluids", {name: {"name": name} for name in self.by_fluid})

    def describe_like(self, pure: "Model") -> None:
        if not isinstance(pure, Model) or not self.mixing:
            raise self.fault("pure must be a Model, and mixing must say how its fluids mix")
        self.refuse_beside("pure", "fluids", "parameters")
        for name in (*EQUATION, "units", "parameters", "fluids", "condenses"):
            object.__setattr__(self, name, getattr(pure, name))
        object.__setattr__(self, "valid", [*pure.valid, *self.valid])
        object.__setattr__(self, "example", self.example or pure.example)

    def describe_mixture(self, mixture: "MixtureEquation") -> None:
        """A pure fluid is a mixture of one component."""
        self.refuse_beside("a MixtureEquation")
        leading = ["T", "rho", "x", *self.pair_names]
        found = self.after("alphar", mixture.alphar, "T", "rho")
        if [each.name for each in found[: len(leading) - 2]] != leading[2:]:
            raise self.fault(f"the arguments of alphar must begin with {', '.join(leading)}")
        self.describe(found[len(leading) - 2 :])
        defaults = [pair.default for pair in self.pairs]

        def alone(parameters: Sequence[Value]) -> tuple[Value, Value, Value]:
            """x, the pair parameters and the others, all of them symbols if one is."""
            values = as_symbols(np.array([1, *defaults, *parameters])[:, None])
            return values[0], values[1 : len(defaults) + 1, None], values[len(defaults) + 1 :]

        def alphar(T: Value, rho: Value, *parameters: Value) -> Value:
            x, pairs, columns = alone(parameters)
            return mixture.alphar(T, rho, x, *pairs, *columns)

        def max_density(T: float, *parameters: float) -> float:
            return mixture.limit(T, *alone(parameters))

        object.__setattr__(self, "alphar", alphar)
        object.__setattr__(self, "max_density", max_density)

    def refuse_beside(self, given: str, *more: str) -> None:
        stray = [name for name in (*EQUATION, *more) if name != given and getattr(self, name)]
        if stray or self.units != "laboratory":
            raise self.fault(f"give {given} or {stray[0] if stray else 'units'}, not both")

    def match_mixing(self) -> None:
        mixing, pairs = self.mixing, self.pair_names
        if len(self.pair_labels) < len(pairs) or set(pairs) & set(self.parameter_names):
            raise self.fault("each pair parameter needs a name of its own")
        if isinstance(mixing, MixtureEquation):
            if self.units != "laboratory" and not self.by_fluid:
                raise self.fault("a MixtureEquation is for fluids in K, MPa and cm³/mol")
            own = ("fluids",) if self.by_fluid else self.parameter_names
            self.match("alphar", mixing.alphar, ("T", "rho", "x"), (*pairs, *own))
            own = (*pairs, *own) if mixing.limit_takes_pairs else own
            self.match("max_density", mixing.max_density, ("T", "x"), own)
        elif isinstance(mixing, MultiFluid):
            if not self.by_fluid:
                raise self.fault("a MultiFluid mixes the equations of by_fluid")
            self.match("pair", mixing.pair, ("xi", "xj", "i", "j"), pairs)
        elif mixing and self.by_fluid:
            raise self.fault("the mixing of by_fluid must be a MultiFluid or a MixtureEquation")
        elif pairs != ("kij",):
            if not isinstance(mixing, Mixing):
                raise self.fault("the usual mixing rules take kij alone: give mixing too")
            self.match("pair", mixing.pair, ("T", "i", "j"), pairs)

    def match(
        self, label: str, function: Formula, leading: Sequence[str], names: Sequence[str]
    ) -> None:
        """Values go by position, so another order of names would give wrong numbers."""
        if [each.name for each in self.after(label, function, *leading)] != list(names):
            raise self.fault(f"the arguments of {label} must be ({', '.join([*leading, *names])})")


@dataclass(frozen=True, eq=False, kw_only=True)
class Blend(Declaration):
    """A weighted sum of other models' Gibbs energies at the same T and P, as Lee-Kesler's is.

    `weights(*parameters)` gives a weight for each part, and they add up to 1. The parts take
    their parameters by name from the blend's, and share its critical point, `Tc` and `Pc`.
    """

    parts: Sequence[Model]
    weights: Callable[..., Sequence[float]]

    def __post_init__(self) -> None:
        self.describe(self.after("weights", self.weights))
        needed = {"Tc", "Pc"}.union(*(part.parameter_names for part in self.parts))
        if missing := needed.difference(self.parameter_names):
            raise self.fault(f"weights must take {missing.pop()} too")


@dataclass(frozen=True, eq=False)
class Mixing:
    """A mixture as one `fluid`, each of whose parameters is a sum Σi Σj xi xj Mij.

    `pair(T, i, j, *pair parameters)` gives Mij for each of them, in their order. i and j have
    the components' parameters as attributes, and for a reduced model `epsk` and `sigma` too;
    `fluid` then gets T in the unit of epsk, and rho as molecules in a cube of the unit of sigma.
    """

    pair: Callable[..., Sequence[Value]]
    fluid: Model

    def __post_init__(self) -> None:
        if not callable(self.pair) or not isinstance(self.fluid, Model):
            raise InputError("Mixing takes a function, pair(T, i, j, kij), and then a Model")


@dataclass(frozen=True, eq=False)
class MixtureEquation:
    """A_res/RT of any number of components: `alphar(T, rho, x, *pair parameters, *parameters)`.

    `x` and each parameter are arrays with an entry for each component, and each pair parameter is
    a matrix. With `by_fluid`, the one parameter is `fluids`, the components' equations.
    `max_density(T, x, *pair parameters, *parameters)` is a density that no state reaches. It may
    leave out the pair parameters.
    """

    alphar: Formula
    max_density: Formula

    @cached_property
    def limit_takes_pairs(self) -> bool:
        if not callable(self.max_density):
            return False
        counts = [len(inspect.signature(f).parameters) for f in (self.alphar, self.max_density)]
        return counts[1] == counts[0] - 1  # all but rho

    @np.errstate(all="ignore")  # the caller judges a limit that is not finite
    def limit(self, T: Value, x: Value, pairs: Iterable[Value], columns: Iterable[Value]) -> Value:
        return self.max_density(T, x, *(pairs if self.limit_takes_pairs else ()), *columns)


@dataclass(frozen=True, eq=False)
class MultiFluid:
    """Each fluid's own equation, at the mixture's δ = ρ/ρr and τ = Tr/T (Lemmon and Tillner-Roth).

        α = Σi xi αi(δ, τ) + Σi<j Wij αij(δ, τ)
        Tr = Σi xi² Tr,i + Σi<j Tij        1/ρr = Σi xi²/ρr,i + Σi<j Vij

    `pair(xi, xj, i, j, *pair parameters)` gives Tij, Vij and Wij. i and j have `T_r` and `rho_r`
    as attributes. αij is the `departure` that is published for the pair, if any.
    """

    pair: Callable[..., Sequence[Value]]
    R: float = constants.R
