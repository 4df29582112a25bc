"""A typed `Z`, `P`, `V` or `alphar` as a model."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from eosheet.engine.constants import R
from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.model import Model
from eosheet.engine.numerics.elementary import Value, where
from eosheet.engine.parameters import KNOWN, Number
from eosheet.errors import InputError, NoSolution
from eosheet.typed.expression import Node, apply, evaluate, name, number
from eosheet.typed.grammar import Statements, parse, read_statements
from eosheet.typed.limits import MAX_CACHED
from eosheet.typed.poles import denominators, end_of_gas, first_pole
from eosheet.typed.pressure_series import in_density

NAME = "the typed equation"
GAS = f"{NAME} (a gas only, as it has no rhomax and no pole)"
FORMS = ("Z", "P", "alphar")
STATE = ("T", "rho", "V")
IDENTITIES = ("V=1/rho", "rho=1/V")
NO_POLE = "has no pole, so it must state its density limit: add rhomax = …"
# This is R*T unless the fluid gives it a value, as one written for an earlier release may.
RT = Number("RT", default=0.0, at_least=0)
NEARLY_ZERO_DENSITY = 1e-100  # stands in for zero, where the equation has only a limit
IDEAL_GAS_TOLERANCE = 1e-12  # at zero density, Z may differ from 1 by rounding alone
DIVERGED = 1e20  # a value this large at NEARLY_ZERO_DENSITY is on its way to infinity


@dataclass(frozen=True, eq=False, kw_only=True)
class TypedModel(Model):
    """It gets no worksheet functions of its own, so no host limits its names."""

    def __post_init__(self) -> None:
        pass

    def fault(self, cause: str) -> InputError:
        return InputError(f"{NAME}: {cause}")


@lru_cache(maxsize=MAX_CACHED)
def typed_model(cells: tuple[str, ...]) -> Model:
    """The model that some cells state. The same text gives the same object, compiled once."""
    statements = read_statements(cells)
    is_reduced = take_units(statements)
    take_identities(statements)
    T, rho, gas_constant = name("T"), name("rho"), number(1.0 if is_reduced else R)
    V = apply("^", rho, number(-1.0))
    nodes = parse(statements, {"T": T, "rho": rho, "V": V, "R": gas_constant})
    form = form_of(statements)
    equation, rhomax = nodes[form], nodes.get("rhomax")
    if form in ("P", "V"):
        other = V if form == "P" else name("P")
        equation = apply(
            "*", equation, other, apply("^", apply("*", gas_constant, T), number(-1.0))
        )
    if is_in_P := "P" in equation.names and form != "alphar":
        equation = in_density(equation, apply("*", rho, gas_constant, T))
    if rhomax and rhomax.names & {"rho", "P"}:
        raise statements["rhomax"][0].fault("rhomax cannot depend on rho or V, nor on P")
    used = equation.names.union(rhomax.names if rhomax else ()).difference(STATE)
    check_names(statements, used, is_reduced)
    names = sorted(used, key=lambda each: (each == RT.name, alphabetically(each)))
    return Typed(form, equation, rhomax, names, is_reduced, is_in_P).model


def alphabetically(text: str) -> tuple[str, str]:
    return text.casefold(), text


def take_units(statements: Statements) -> bool:
    """Remove `units = reduced`, and say whether it was there. Misspelt, it must not be a helper."""
    for target, tokens in statements.items():
        is_reduced = [token.text.lower() for token in tokens[2:-1]] == ["reduced"]
        if (target.lower() == "units") != is_reduced:
            raise tokens[0].fault("write units = reduced, or nothing for K, MPa and cm³/mol")
    targets = [target for target in statements if target.lower() == "units"]
    for target in targets:
        del statements[target]
    return bool(targets)


def take_identities(statements: Statements) -> None:
    """Remove what only repeats the meaning of V or rho, and refuse any other meaning."""
    is_V_the_equation = statements.keys().isdisjoint(FORMS) and any(
        token.text == "P" for tokens in statements.values() for token in tokens
    )
    for target in ("T", "rho", "R") if is_V_the_equation else (*STATE, "R"):
        tokens = statements.pop(target, [])
        if tokens and "".join(token.text for token in tokens[:-1]) not in IDENTITIES:
            cause = (
                "R is built in"
                if target == "R"
                else "give Z, P or alphar from T and rho or V, or else Z or V from T and P"
            )
            raise tokens[0].fault(f"{target} cannot be defined: {cause}")


def form_of(statements: Statements) -> str:
    forms = [target for target in statements if target in (*FORMS, "V")]
    if not forms:
        raise InputError(f"{NAME} must define Z, P, V or alphar, in just that letter case")
    if len(forms) > 1:
        raise statements[forms[1]][0].fault(f"define {forms[0]} or {forms[1]}, not both")
    return forms[0]


def check_names(statements: Statements, parameters: frozenset[str], is_reduced: bool) -> None:
    tokens = [token for statement in statements.values() for token in statement[2:]]
    for token in tokens:
        if token.text in parameters and token.text in (*FORMS, "units"):
            raise token.fault(f"the equation can depend on T and rho or V, but not on {token.text}")
        if token.text in parameters and token.text in ("epsk", "sigma") and is_reduced:
            raise token.fault(f"{token.text} is 1 in reduced units: leave it out")
    for token, following in pairwise(tokens):
        if token.text == RT.name in parameters and following.text == "^":
            raise token.fault("a power of RT could mean two things: write R*T^n or (R*T)^n")
    for target in statements.keys() - {"rhomax", *(token.text for token in tokens)}:
        if target.lower().replace("_", "").replace("ρ", "rho") == "rhomax":
            raise statements[target][0].fault("the density limit is spelt rhomax")


class Typed:
    """`equation` is alphar if that is the `form` that was typed, and otherwise Z.

    One that was typed in P, or that states no density limit, describes only a gas. The dense root
    of a virial series is no liquid, and must not be taken for the stable one.
    """

    def __init__(
        self,
        form: str,
        equation: Node,
        rhomax: Node | None,
        names: Sequence[str],
        is_reduced: bool,
        is_in_P: bool,
    ) -> None:
        self.form, self.equation, self.rhomax, self.names = form, equation, rhomax, names
        self.R = 1.0 if is_reduced else R
        self.sums = denominators(equation)
        self.is_gas = is_in_P or not (self.sums or rhomax)
        limiting = [equation, rhomax] if self.is_gas else [*self.sums, rhomax]
        self.limit_varies = any(node and node.names & {"T", RT.name} for node in limiting)
        self.limit = lru_cache(maxsize=64)(self.find_limit)
        self.model = TypedModel(
            GAS if self.is_gas and not is_in_P else NAME,
            units="reduced" if is_reduced else "laboratory",
            parameters=tuple({**KNOWN, RT.name: RT}.get(each) or Number(each) for each in names),
            alphar=self.formula if form == "alphar" else None,
            z=None if form == "alphar" else self.formula,
            max_density=self.max_density,
            condenses=not self.is_gas,
        )

    def values(self, T: Value, parameters: Sequence[Value]) -> dict[str, Value]:
        values = {"T": T, **dict(zip(self.names, parameters, strict=True))}
        if (given := values.get(RT.name)) is not None:
            values[RT.name] = where(given > 0, given, self.R * T)
        return values

    def formula(self, T: Value, rho: Value, *parameters: Value) -> Value:
        try:
            with np.errstate(all="ignore"):
                return evaluate(self.equation, {**self.values(T, parameters), "rho": rho}, {})
        except ArithmeticError:  # a constant that appears by cancellation, as in LN(T - T)
            raise self.model.fault("a part of it has no finite value") from None

    def max_density(self, T: float, *parameters: float) -> float:
        """Every isotherm starts here, so this is where one without an ideal gas is refused."""
        self.check_ideal_gas(T, parameters)
        return self.limit(T if self.limit_varies else 1.0, parameters)

    @np.errstate(all="ignore")
    def find_limit(self, T: float, parameters: tuple[float, ...]) -> float:
        values = self.values(T, parameters)
        stated = float(evaluate(self.rhomax, values, {})) if self.rhomax else math.inf
        if not stated > 0:
            raise NoSolution(f"rhomax = {stated:g} must be above 0")
        limit = first_pole(self.sums, values, stated)
        if self.is_gas:
            slope = derivatives_of(self.model).kernel((("p", 0, 1),), True)(T, *parameters)
            return end_of_gas(lambda rho: slope(np.asarray(rho))[0] + 0 * rho, limit)
        if limit < math.inf:
            return limit
        if self.limit_varies:  # other temperatures may have one
            raise NoSolution(f"at T = {T:.9g}, {NAME} {NO_POLE}")
        raise InputError(f"{'with this fluid, ' if parameters else ''}{NAME} {NO_POLE}")

    def check_ideal_gas(self, T: float, parameters: tuple[float, ...]) -> None:
        quantity, ideal = ("alpha", 0) if self.form == "alphar" else ("z", 1)
        kernel = derivatives_of(self.model).kernel(((quantity, 0, 0),))(T, *parameters)
        try:
            (excess,) = kernel(0.0)
        except (ArithmeticError, ValueError):  # such as ρ ln ρ, which has a limit all the same
            try:
                (excess,) = kernel(NEARLY_ZERO_DENSITY)
            except (ArithmeticError, ValueError):
                raise NoSolution(f"{NAME} has no value at T = {T:.9g} in a thin gas") from None
        if IDEAL_GAS_TOLERANCE < abs(excess) < math.inf:
            label = "Z" if ideal else "alphar"
            found = f"tends to {excess + ideal:.13g}" if abs(excess) < DIVERGED else "has no limit"
            ideal_gas = {"P": "R*T/V", "V": "R*T/P"}.get(self.form)
            advice = f". {self.form} must tend to {ideal_gas}, with the built-in R" * bool(
                ideal_gas
            )
            raise self.model.fault(
                f"{label} {found} at zero density and T = {T:g}, "
                f"where an ideal gas has {ideal}{advice}"
            )
