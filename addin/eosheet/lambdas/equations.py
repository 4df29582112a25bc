"""One equation with fixed constants, as formulas of T and rho in its own units."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy

from eosheet.engine.derivatives import Term
from eosheet.engine.derivatives.tracing import RHO, TracedModel, run_on_symbols
from eosheet.engine.model import Formula, Model
from eosheet.engine.pure.surface import Surface
from eosheet.lambdas.notation import MAX_PAIRS, Definition, NotCovered, call, written
from eosheet.lambdas.printer import steps

FORMULAS: dict[str, tuple[str, tuple[Term, ...]]] = {
    "z": ("Z − 1, and ρ ∂Z/∂ρ", (("z", 0, 0), ("z", 0, 1))),
    "energy": ("α, the Helmholtz energy over RT, and T ∂α/∂T", (("alpha", 0, 0), ("alpha", 1, 0))),
    "slopes": ("ρ ∂Z/∂ρ, and T times its derivative by T", (("z", 0, 1), ("z", 1, 1))),
    "twice_B2": ("Twice the second virial coefficient: ∂²(ρZ)/∂ρ² at ρ = 0", (("p", 0, 2),)),
}
DILUTE_ENERGY = 0.0001  # a larger α has 11 good digits, even if its terms cancel
VERY_DILUTE = 1e-12  # as a part of the density limit


def equation_formulas(name: str, surface: Surface) -> list[Definition]:
    model = surface.model
    constants = [sympy.Float(value) for value in surface.parameters]
    equation = run_on_symbols(model, constants)
    if keeps_its_digits(surface):
        return in_parts(name, model, equation, ["z", "energy", "twice_B2"])
    parts = in_parts(name, model, equation, ["z", "slopes", "twice_B2"])
    energy = f"{name}.integral(T, rho)"
    if model.alphar:  # the integral costs a hundred times as much
        parts += in_parts(f"{name}.stated", model, equation, ["energy"])
        either = f"IF(MAX(ABS(stated)) > {DILUTE_ENERGY}, stated, {energy})"
        energy = call("LET", "stated", f"{name}.stated.energy(T, rho)", either)
    what = f"{FORMULAS['energy'][0]}, with all their digits even in a dilute gas."
    whole = Definition(f"{name}.energy", what, f"LAMBDA(T, rho, {energy})")
    return [*parts, *written("integral", S=name), whole]


def alpha0_formulas(name: str, model: Model, alpha0: Formula) -> list[Definition]:
    """The formula `energy`, for the ideal gas's α⁰ in place of the model's α."""
    ideal = replace(model, alphar=alpha0)
    return in_parts(name, ideal, run_on_symbols(ideal, []), ["energy"])


def keeps_its_digits(surface: Surface) -> bool:
    """Whether α, as the plugin wrote it, is right in a very dilute gas. ln(1 − bρ) is not."""
    if not surface.model.alphar:
        return False
    T = 1.1 * surface.critical.T if surface.critical else 1.0
    rho = VERY_DILUTE * min(surface.limit(T), 1.0)
    exact = [surface.residuals(order, T, rho)[0] for order in (0, 1)]
    return bool(
        np.allclose(surface.residuals.terms(FORMULAS["energy"][1], T, rho), exact, 1e-10, 0)
    )


def in_parts(
    name: str, model: Model, equation: sympy.Expr, wanted: Sequence[str]
) -> list[Definition]:
    """The wanted `FORMULAS`. All of them add up, so a sum that is too long is cut in two."""
    stated = {"alphar" if model.alphar else "z": lambda T, rho: equation}
    traced = TracedModel(Model(model.name, max_density=lambda T: 1.0, **stated))  # type: ignore[arg-type]
    definitions = []
    for key in wanted:
        what, terms = FORMULAS[key]
        at_zero = {RHO: sympy.S.Zero} if key == "twice_B2" else {}
        lines = steps(traced.program, [traced.term(*term) for term in terms], at_zero)
        body = call("LET", *lines) if len(lines) > 1 else lines[0]
        comment = f"{what}, in the equation's own units. Each f depends on T, and each g on ρ too."
        definitions.append(Definition(f"{name}.{key}", comment, f"LAMBDA(T, rho, {body})"))
        if len(lines) > MAX_PAIRS or not definitions[-1].fits:
            break
    else:
        return definitions
    if not (model.alphar and equation.is_Add):
        raise NotCovered("its equation is too long for a formula")
    middle = len(equation.args) // 2
    halves = {f"{name}_a": equation.args[:middle], f"{name}_b": equation.args[middle:]}
    sums = [
        Definition(
            f"{name}.{key}",
            f"{FORMULAS[key][0]}, as the sum of two parts of the equation.",
            call("LAMBDA", "T", "rho", " + ".join(f"{half}.{key}(T, rho)" for half in halves)),
        )
        for key in wanted
    ]
    return sums + [
        definition
        for half, terms in halves.items()
        for definition in in_parts(half, model, sympy.Add(*terms), wanted)
    ]
