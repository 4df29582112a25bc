"""Reference equations: each fluid's own multiparameter Helmholtz energy, in δ = ρ/ρr and τ = Tr/T.

`heos_fluids/` has a file for each fluid, with its citation and a row of coefficients for each
term. `multifluid.py` has the formula of each kind of term.
"""

import math
import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from eosheet.plugin import (
    FluidEquation,
    Model,
    MultiFluid,
    Range,
    Value,
    exp,
    hookimpl,
    log,
    log1p,
    where,
)
from eosheet_models.heos_mixtures import published_pairs, refrigerant_blends
from eosheet_models.multifluid import PAIRS, kunz_wagner, residual

FOLDER = Path(__file__).with_name("heos_fluids")
MELTING_MARGIN = 0.01  # MPa, since a melting curve may miss the triple point by a little


def ideal(delta: Value, tau: Value, tables: dict[str, Any]) -> Value:
    """With c = −1, the last sum is Planck and Einstein's, for the molecule's vibrations."""
    return (
        log(delta)
        + (tables["log_tau"] + tables["tau_log_tau"] * tau) * log(tau)
        + sum(n * tau**t for n, t in tables["power"])
        + sum(n * log1p(c * exp(-theta * tau)) for n, theta, c in tables["einstein"])
    )


def dew_and_bubble(curves: Sequence[dict[str, Any]], T: float) -> tuple[float, ...] | None:
    """ln(P/Pj) = (Tj/T) Σ n (1 − T/Tj)^t, up to the blend's highest two-phase temperature, Tj."""
    if any(T >= j["T"] for j in curves):
        return None
    return tuple(
        j["P"] * exp(j["T"] / T * sum(n * (1 - T / j["T"]) ** t for n, t in j["terms"]))
        for j in curves
    )


def melting_pressure(stretches: Sequence[dict[str, Any]], T: Value) -> Value:
    """P = P0 + Σ a (T/T0 − shift)^t, on each stretch. Elsewhere no solid is known."""
    P = math.inf
    for each in stretches:
        low, high = each["range"]
        x = abs(T / each["T0"] - each["shift"])
        P = where((low <= T) & (T <= high), each["P0"] + sum(a * x**t for a, t in each["terms"]), P)
    return P


def stated_range(fluid: dict[str, Any]) -> list[Range]:
    def over_melting(T: Value, P: Value) -> Value:
        return P / (abs(melting_pressure(fluid["melting"], T)) + MELTING_MARGIN)

    valid = [Range("T", fluid["Tmin"], fluid["Tmax"]), Range("P", high=fluid["Pmax"])]
    return [*valid, Range("P/Pmelting", high=1, of=over_melting)] if "melting" in fluid else valid


def max_delta(limits: Sequence[Sequence[float]], T: float) -> float:
    """A few equations have a second loop in the cold solid, and so a lower limit there."""
    return [delta for lowest_T, delta in limits if T >= lowest_T][-1]


def equation_in(file: str) -> FluidEquation:
    import json  # only now, since every start of eosheet loads this module

    fluid = json.loads((FOLDER / file).read_text("utf-8"))
    T_r, rho_r = fluid["T_r"], fluid["rho_r"]
    is_blend = "dew" in fluid
    return FluidEquation(
        alphar=lambda T, rho: residual(rho / rho_r, T_r / T, fluid["residual"]),
        alpha0=lambda T, rho: ideal(rho / rho_r, T_r / T, fluid["ideal"]),
        max_density=lambda T: max_delta(fluid["max_delta"], T) * rho_r,
        R=fluid["R"],
        MW=fluid["MW"],
        T_triple=fluid["T_triple"],
        T_r=T_r,
        rho_r=rho_r,
        dome=partial(dew_and_bubble, [fluid["dew"], fluid["bubble"]]) if is_blend else None,
        valid=stated_range(fluid),
    )


HEOS = Model(
    "HEOS",
    by_fluid={
        file.removesuffix(".json"): partial(equation_in, file)
        for file in sorted(os.listdir(FOLDER))  # noqa: PTH208, as a Path for each would slow every start
        if file.endswith(".json")
    },
    mixing=MultiFluid(kunz_wagner),
    pairs=PAIRS,
    published=published_pairs,
    named_mixtures=refrigerant_blends,
    title="Reference equation of the fluid",
    common=("PSAT", "TSAT"),
    citation="A paper for each fluid, such as Wagner and Pruß (2002) for water, from CoolProp",
    example={"fluid": "carbon dioxide"},
)


@hookimpl
def eosheet_models() -> list[Model]:
    return [HEOS]
