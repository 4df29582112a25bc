"""GERG-2008, for natural gases: O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032.

`gerg.json` has a row of coefficients for each term of a fluid or a departure function, as
`multifluid.py` takes them. A pair's row is its two fluids, βT, γT, βv and γv, and then perhaps F
and the name of its departure function.
"""

from functools import cache, partial
from pathlib import Path
from typing import Any

from eosheet.plugin import (
    FluidEquation,
    Model,
    MultiFluid,
    Published,
    Range,
    Value,
    exp,
    hookimpl,
    log,
    log1p,
)
from eosheet_models.multifluid import PAIRS, departure_function, kunz_wagner, residual

R = 8.314472
R_STAR = 8.314510  # with which Jaeschke and Schley (1995) fitted the ideal gases
MAX_DELTA = 5  # beyond any liquid up to 300 MPa, but for helium. No isotherm turns back before it
COMPONENTS = (
    *("methane", "nitrogen", "carbon dioxide", "ethane", "propane", "isobutane", "n-butane"),
    *("isopentane", "n-pentane", "n-hexane", "n-heptane", "n-octane", "n-nonane", "n-decane"),
    *("hydrogen", "oxygen", "carbon monoxide", "water", "hydrogen sulfide", "helium", "argon"),
)


@cache
def constants() -> dict[str, Any]:
    import json  # only now, since every start of eosheet loads this module

    return json.loads(Path(__file__).with_name("gerg.json").read_text("utf-8"))


def ideal(T: Value, rho: Value, tables: dict[str, Any]) -> Value:
    """ln ρ + (R*/R) [(n3 − 1) ln(1/T) + Σ n ln sinh(θ/T) − Σ n ln cosh(θ/T)].

    Constants and terms in 1/T only set the zeros of S and H. Without them, ln sinh and ln cosh
    are ln(1 ∓ exp(−2θ/T)), which cannot overflow.
    """
    sinh = sum(n * log1p(-exp(-2 * theta / T)) for n, theta in tables["sinh"])
    cosh = sum(n * log1p(exp(-2 * theta / T)) for n, theta in tables["cosh"])
    return log(rho) + R_STAR / R * ((1 - tables["n3"]) * log(T) + sinh - cosh)


def equation_of(name: str) -> FluidEquation:
    fluid = constants()["fluids"][name]
    T_r, rho_r = fluid["T_r"], fluid["rho_r"]
    return FluidEquation(
        alphar=lambda T, rho: residual(rho / rho_r, T_r / T, fluid["residual"]),
        alpha0=lambda T, rho: ideal(T, rho, fluid["ideal"]),
        max_density=lambda T: MAX_DELTA * rho_r,
        R=R,
        MW=fluid["MW"],
        T_r=T_r,
        rho_r=rho_r,
    )


def pairs() -> list[Published]:
    functions = {name: departure_function(rows) for name, rows in constants()["departures"].items()}
    return [
        Published(
            first,
            second,
            {pair.name: value for pair, value in zip(PAIRS, row, strict=False)},
            departure=functions.get(row[-1]),
        )
        for first, second, *row in constants()["pairs"]
    ]


# Most are short forms, made for the mixture. HEOS is the model for a pure fluid, so these are
# offered through the mixture's model only, and get no family of functions.
PURE_FLUIDS = Model(
    "GERG",
    by_fluid={name: partial(equation_of, name) for name in COMPONENTS},
    valid=[Range("T", 60, 700), Range("P", high=70)],  # the paper's extended range
)
GERG = Model(
    "GERG",
    pure=PURE_FLUIDS,
    mixing=MultiFluid(kunz_wagner, R=R),
    pairs=PAIRS,
    published=pairs,
    title="GERG-2008",
    citation="Kunz and Wagner (2012), from NIST's AGA8",
    example={"fluid": "methane"},
)


@hookimpl
def eosheet_models() -> list[Model]:
    return [GERG]
