"""The family of worksheet functions that every model gets."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from eosheet.cells.declarations import Argument, Block, Function, Number, Skippable
from eosheet.engine.memory import kept
from eosheet.engine.model import Blend, Model
from eosheet.engine.numerics.attempts import but_the_first
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.parameters import REQUIRED
from eosheet.engine.pure.curves import virial_coefficient
from eosheet.engine.pure.equation import Equation
from eosheet.engine.states.doubts import SUSPECT_P, Doubt, any_holds, warn_of
from eosheet.engine.states.phase import SinglePhase
from eosheet.functions import common
from eosheet.functions.families.fluid_names import or_name
from eosheet.functions.results import or_error
from eosheet.substances.binding import bind_fluid, equation_for

StateFormula = Callable[[Equation, Value, Value, Value], Value]

AT_T_AND_P: dict[str, tuple[str, StateFormula]] = {
    "Z": ("Compressibility factor{}", lambda eos, T, P, rho: P / (rho * eos.R * T)),
    "V": ("Molar volume{V}", lambda eos, T, P, rho: 1 / rho),
    "RHO": ("Molar density{rho}", lambda eos, T, P, rho: rho),
    "FUG": ("Fugacity{P}", lambda eos, *point: eos.at(*point).fug),
    "HDEP": ("Enthalpy departure{H}", lambda eos, *point: eos.at(*point).Hdep),
    "SDEP": ("Entropy departure{S}", lambda eos, *point: eos.at(*point).Sdep),
}
UNITS = {
    "T": ("K", "T*"),
    "P": ("MPa", "P*"),
    "V": ("cm³/mol", "V*"),
    "rho": ("mol/cm³", "ρ*"),
    "H": ("J/mol", "ε"),
    "S": ("J/(mol K)", "k"),
    "B": ("cm³/mol", "b0"),
}
CARBON_DIOXIDE = {"Tc": 304.2, "Pc": 7.382, "w": 0.228, "Vc": 94}  # Elliott and Lira, chapter 7
EXAMPLE = {"T": 280, "P": 1, "V": 2000, "rho": 0.0005, **CARBON_DIOXIDE}
REDUCED_EXAMPLE = {"T": 1.1, "P": 0.01, "V": 100, "rho": 0.01}


class Family:
    """Each method takes the state, then the model's parameters as the sheet gives them."""

    def __init__(self, model: Model | Blend) -> None:
        self.model = model
        numbers = [
            replace(number, default=REQUIRED if at < model.required_count else None)
            for at, number in enumerate(model.parameters)
        ]
        if model.units == "reduced":
            numbers += common.MOLECULAR_SCALE
        self.parameters = or_name(numbers)
        if model.units == "own":
            labelled = (
                f"a labelled range of the constants, R and units; or {', '.join(model.fluids)}"
            )
            help_text = "the fluid's name" if getattr(model, "by_fluid", None) else labelled
            self.parameters = [Block("fluid", help_text)]
        self.bound = kept(512)(self.bind)

    def bind(self, values: tuple[Any, ...]) -> Equation:
        if self.model.units == "own":
            return bind_fluid(self.model, *values)
        if values and isinstance(values[0], str):
            return bind_fluid(self.model, ((values[0],),))
        pairs = zip(self.parameters, values, strict=True)
        return equation_for(
            self.model, {each.name: value for each, value in pairs if value is not None}
        )

    def functions(self) -> list[Function]:
        T, P, V, rho = common.T, common.P, common.V, common.RHO
        family = [
            self.function(suffix, summary, *self.at_T_and_P(formula), [T, P], [common.PHASE])
            for suffix, (summary, formula) in AT_T_AND_P.items()
        ]
        roots = "A row per root, largest V first: Z, V{V}, fugacity{P}, Hdep{H}, Sdep{S}, stability"
        family += [
            self.function(
                "P", "The equation's own pressure{P}, loop included", self.P, None, [T, V]
            ),
            self.function("ZRHO", "The equation's own Z at a density", self.Z, None, [T, rho]),
            self.function("ROOTS", roots, self.roots, None, [T, P], returns="table"),
            self.function("B2", "Second virial coefficient{B}", self.B2, None, [T]),
        ]
        if self.model.condenses:
            sat = "A row: Psat{P}, V liquid, V vapor{V}, enthalpy of vaporization{H}"
            critical = "The critical point, as a row: Tc{T}, Pc{P}, Vc{V}, Zc"
            family += [
                self.function("PSAT", "Vapor pressure{P}", self.Psat, self.Psat_on_arrays, [T]),
                self.function(
                    "TSAT", "Boiling temperature{T}", self.Tsat, self.Tsat_on_arrays, [P]
                ),
                self.function(
                    "SAT", sat, self.saturation, self.saturation_on_arrays, [T], returns="row"
                ),
                self.function("CRIT", critical, self.critical, None, [], returns="row"),
            ]
        return family

    def function(
        self,
        suffix: str,
        summary: str,
        compute: Callable[..., Any],
        on_arrays: Callable[..., Any] | None,
        state: Sequence[Number],
        options: Sequence[Argument] = (),
        returns: Any = "value",
    ) -> Function:
        model, is_reduced = self.model, self.model.units == "reduced"
        units = {
            name: f" ({reduced} or {real})" if is_reduced else f" ({real})"
            for name, (real, reduced) in UNITS.items()
        }
        if not is_reduced:
            state = [replace(each, help=each.help.partition(" (")[0]) for each in state]
        name, arguments = f"{model.name}_{suffix}", [*state, *self.parameters, *options]
        return Function(
            name,
            compute,
            f"{summary.format('', **units)}. {model.title or model.name}.",
            arguments,
            returns=returns,
            columns=4 if returns == "row" else 1,
            category=model.name,
            common=suffix in model.common,
            example=self.example(name, arguments),
            on_arrays=on_arrays,
        )

    def example(self, name: str, arguments: Sequence[Argument]) -> str:
        model = self.model
        values: dict[str, Any] = {
            **(REDUCED_EXAMPLE if model.units == "reduced" else EXAMPLE),
            **{each.name: each.default for each in model.parameters if each.optional},
            **({"fluid": next(iter(model.fluids))} if model.fluids else {}),
            **model.example,
        }
        needed = (each for each in arguments if not each.optional or isinstance(each, Skippable))
        given = [values.get(each.name) for each in needed]
        cells = (f'"{cell}"' if isinstance(cell, str) else f"{cell}" for cell in given)
        return "" if None in given else f"={name}({','.join(cells)})"

    def at_T_and_P(self, formula: StateFormula) -> tuple[Callable[..., Any], Callable[..., Any]]:
        bound = self.bound

        def compute(T: float, P: float, *rest: Any) -> float:
            equation = bound(rest[:-1])
            rho = equation.density(T, P, rest[-1])
            if T < equation.quiet_T or P > SUSPECT_P:
                warn_of(equation.doubts.of_root(T, P, rho))
            return formula(equation, T, P, rho)

        def on_arrays(T: Value, P: Value, *rest: Any) -> np.ndarray | None:
            equation, (T, P) = bound(rest[:-1]), np.broadcast_arrays(T, P)
            if (rho := equation.densities(T, P, rest[-1])) is None:
                return None
            return unless_warned(formula(equation, T, P, rho), equation.doubts.of_root(T, P, rho))

        return compute, on_arrays

    def P(self, T: float, V: float, *parameters: Any) -> float:
        equation = self.bound(parameters)
        P = equation.pressure(T, 1 / V)
        equation.warn_outside(T, P, 1 / V)
        return P

    def Z(self, T: float, rho: float, *parameters: Any) -> float:
        equation = self.bound(parameters)
        P = equation.pressure(T, rho)
        equation.warn_outside(T, P, rho)
        return P / (rho * equation.R * T) if rho else 1.0

    def roots(self, T: float, P: float, *parameters: Any) -> list[tuple[Any, ...]]:
        return root_table(self.bound(parameters), T, P)

    def B2(self, T: float, *parameters: Any) -> float:
        return virial_coefficient(self.bound(parameters), 2, T)

    def Psat(self, T: float, *parameters: Any) -> float:
        equation = self.bound(parameters)
        P = equation.saturated(T)
        if T < equation.quiet_T:
            warn_of(equation.doubts.of_saturation(T))
        return P

    def Psat_on_arrays(self, T: np.ndarray, *parameters: Any) -> np.ndarray:
        equation = self.bound(parameters)
        return unless_warned(equation.saturation_pressures(T), equation.doubts.of_saturation(T))

    def Tsat(self, P: float, *parameters: Any) -> float:
        equation = self.bound(parameters)
        T = equation.boiling_temperature(P)
        if T < equation.quiet_T:
            warn_of(equation.doubts.of_saturation(T, typed=""))
        return T

    def Tsat_on_arrays(self, P: np.ndarray, *parameters: Any) -> np.ndarray:
        equation = self.bound(parameters)
        T = equation.boiling_temperatures(P)
        return unless_warned(T, equation.doubts.of_saturation(T, typed=""))

    def saturation(self, T: float, *parameters: Any) -> tuple[float, ...]:
        equation = self.bound(parameters)
        liquid, vapor = equation.saturated_states(T)
        warn_of(equation.doubts.of_saturation(T, vapor.P, liquid.rho))
        return saturation_row(liquid, vapor)

    def saturation_on_arrays(self, T: np.ndarray, *parameters: Any) -> np.ndarray:
        equation = self.bound(parameters)
        liquid, vapor = equation.saturated_states(T)
        rows = np.column_stack(saturation_row(liquid, vapor))
        return unless_warned(rows, equation.doubts.of_saturation(T, vapor.P, liquid.rho))

    def critical(self, *parameters: Any) -> tuple[float, ...]:
        equation = self.bound(parameters)
        T, P, rho = equation.critical
        equation.warn_outside(np.nan)  # the ranges of the parameters alone
        return T, P, 1 / rho, P / (rho * equation.R * T)


def saturation_row(liquid: SinglePhase, vapor: SinglePhase) -> tuple[Value, ...]:
    return vapor.P, liquid.V, vapor.V, vapor.Hdep - liquid.Hdep


def unless_warned(results: np.ndarray, doubts: Iterable[Doubt]) -> np.ndarray:
    has_warning = any_holds(doubts)
    return but_the_first(has_warning, results) if np.any(has_warning) else results


def root_table(equation: Equation, T: float, P: float) -> list[tuple[Any, ...]]:
    roots = equation.roots(T, P)
    warn_of(equation.doubts.of_root(T, P, roots[-1][0].rho))
    return [
        (root.Z, root.V, or_error(getattr, root, "fug"), root.Hdep, root.Sdep, stability)
        for root, stability in roots
    ]


def model_family(model: Model | Blend) -> list[Function]:
    return Family(model).functions()
