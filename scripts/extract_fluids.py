"""Write the fluid table from the `chemicals` package: python scripts/extract_fluids.py

fluid_names.txt chooses the fluids. docs/fluids.md gives the sources and the reasons for them,
and tests/fluids/test_table.py screens the result.
"""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from statistics import median_low
from xml.etree import ElementTree

import chemicals
import numpy as np
from chemicals import heat_capacity, vapor_pressure
from chemicals.dippr import EQ101
from CoolProp import CoolProp
from numpy.polynomial import Polynomial

import eosheet.fluids
from eosheet.fluids.fluid import is_cas_number
from eosheet.fluids.formula import hill_formula, only_counts_atoms
from eosheet.fluids.lookup import fold
from eosheet.hosts.files import write_atomically

R = 8.31446261815324
NAMES = Path(__file__).with_name("fluid_names.txt")
PACKAGE = Path(eosheet.fluids.__file__).parent

# The name in `chemicals` of each source of critical constants, best first, and ours.
CRITICAL_SOURCES = {
    "HEOS": "REFPROP",
    "IUPAC": "IUPAC",
    "CRC": "CRC",
    "PINAMARTINES": "Pina-Martinez",
    "MATTHEWS": "Mathews",
    "PSRK": "PSRK",
}
# Fluids whose first source gives a critical point that their vapor pressure contradicts.
SECOND_OPINION = {
    "96-37-7": "PINAMARTINES",  # Methylcyclopentane: Tc is 4% high, and w would be 0.10.
    "75-07-0": "PINAMARTINES",  # Acetaldehyde: Pc is 35% high.
    "75-09-2": "PINAMARTINES",  # Dichloromethane: Pc is 4% high.
}
# 1,2-Dichloroethane: at 298 K CoolProp's Cp is 4 to 6% above CRC's, TRC's and ChemSep's.
DOUBTFUL_IN_COOLPROP = {"107-06-2"}
# Formulas that `chemicals` lacks.
FORMULAS = {"ParaHydrogen": "H2", "OrthoHydrogen": "H2", "66711-86-2": "C4H2F6"}
FORMULAS |= {"ParaDeuterium": "D2", "OrthoDeuterium": "D2"}
# Likewise for triple points, and then for melting points, which lie within a kelvin of them.
TRIPLE_SOURCES = {"STAVELEY": "Staveley", "WEBBOOK": "WebBook"}
MELTING_SOURCES = {
    **dict.fromkeys(["CRC_ORG", "CRC_INORG"], "melting point in CRC"),
    "OPEN_NTBKM": "melting point in Bradley",
    "WEBBOOK": "melting point in WebBook",
}
TRIPLE_TOLERANCE = 2.0  # K
ATMOSPHERE = 101325  # Pa
POLING_TOLERANCE = 0.01
FIT_TOLERANCE = 0.015
CP_NAMES = ("CpA", "CpB", "CpC", "CpD", "CpE")


@dataclass(frozen=True)
class Curve:
    """A published ideal-gas Cp(T), in J/(mol K), and its range."""

    source: str
    cp: Callable[[float], float]
    low: float
    high: float


def main() -> None:
    first, later = (
        [line.split("; ") for line in part.splitlines() if line and line[0] != "#"]
        for part in NAMES.read_text(encoding="utf-8").split("[later]")
    )
    fluids = [fluid_row(*names) for names in first] + [coolprop_row(*names) for names in later]
    for (key, *_), fluid in zip(first + later, fluids, strict=True):
        fluid |= freezing_and_glide(key, float(fluid["Tc"])) | {"REFPROP": refprop_name(key, fluid)}
    write_csv(PACKAGE / "fluids.csv", fluids)
    write_csv(PACKAGE / "absent_isomers.csv", absent_isomers(fluids))
    print(f"wrote {len(fluids)} fluids to {PACKAGE}")


def fluid_row(cas: str, name: str, *synonyms: str) -> dict[str, str]:
    chemical = chemicals.search_chemical(cas)
    # NH3 rather than Hill's H3N.
    usual = [s for s in synonyms if only_counts_atoms(s) and hill_formula(s) == chemical.formula]
    Tc, Pc, method = critical_point(cas)
    Vc, volume_method = critical_volume(cas, method)
    w, w_source = acentric_factor(cas, Tc, Pc)
    cp, low, high, cp_source = heat_capacity_polynomial(cas, chemical.formula)
    constants = {"Tc": Tc, "Pc": Pc / 1e6, "w": w, "Vc": float(f"{Vc * 1e6:.5g}")}
    constants |= {"MW": round(chemical.MW, 5), **dict(zip(CP_NAMES, cp, strict=True))}
    constants |= {"CpTmin": low, "CpTmax": high}
    return {
        "name": name,
        "formula": usual[0] if usual else chemical.formula,
        "CAS": cas,
        **{key: f"{value:.8g}" for key, value in constants.items()},
        "synonyms": "; ".join(s for s in synonyms if s not in usual),
        "source": f"Tc, Pc: {CRITICAL_SOURCES[method]}; w: {w_source}; "
        f"Vc: {CRITICAL_SOURCES[volume_method]}; MW: formula; Cp: {cp_source}",
        "later": "",
    }


def coolprop_row(key: str, name: str, *synonyms: str) -> dict[str, str]:
    """The constants of the fluid's reference equation. A blend has no formula or CAS number."""
    state = CoolProp.AbstractState("HEOS", key)
    formula = FORMULAS.get(key, "")
    if is_cas_number(key) and not formula:
        formula = chemicals.search_chemical(key).formula
    curves = list(heat_capacities(CoolProp.get_fluid_param_string(key, "CAS")))
    curves[0] = replace(curves[0], low=min(curves[0].low, 250))
    cp, low, high, cp_source = fitted_polynomial(curves, *polynomial_range(curves, state.Tmin()))
    w = state.acentric_factor()
    if formula:  # The stored w may be a slip, but a blend has no one vapor pressure.
        state.update(CoolProp.QT_INPUTS, 0, 0.7 * state.T_critical())
        w = chemicals.omega_definition(state.p(), state.p_critical())
    constants = {
        "Tc": round(state.T_critical(), 3),
        "Pc": float(f"{state.p_critical() / 1e6:.5g}"),
        "w": round(w, 4),
        "Vc": float(f"{1e6 / state.rhomolar_critical():.5g}"),
        "MW": round(1000 * state.molar_mass(), 5),
    }
    constants |= {**dict(zip(CP_NAMES, cp, strict=True)), "CpTmin": low, "CpTmax": high}
    return {
        "name": name,
        "formula": formula,
        "CAS": key if is_cas_number(key) else "",
        **{label: f"{value:.8g}" for label, value in constants.items()},
        "synonyms": "; ".join(synonyms),
        "source": f"Tc, Pc: CoolProp; w: CoolProp; Vc: CoolProp; MW: CoolProp; Cp: {cp_source}",
        "later": "yes",
    }


def freezing_and_glide(key: str, Tc: float) -> dict[str, str]:
    """A blend has no triple point, and a pure fluid no glide."""
    name = coolprop_names().get(key, key)
    if not is_cas_number(key) and CoolProp.get_fluid_param_string(name, "pure") == "false":
        bubble, dew = (CoolProp.PropsSI("T", "P", ATMOSPHERE, "Q", Q, name) for Q in (0, 1))
        return {"Ttriple": "", "Ttriple source": "", "glide": f"{round(dew - bubble, 2):g}"}
    T, source = triple_point(key, Tc)
    return {"Ttriple": f"{round(T, 3):g}" if T else "", "Ttriple source": source, "glide": ""}


def triple_point(key: str, Tc: float) -> tuple[float | None, str]:
    """The first that another source confirms, since each has slips.

    Where it knows none, an equation lists the end of its range as its triple point. So a value
    that stands alone is taken only if it is as cold as most triple points are.
    """
    stated, measured = {}, {}
    if key in coolprop_names() or not is_cas_number(key):
        stated["CoolProp"] = CoolProp.PropsSI("Ttriple", coolprop_names().get(key, key))
    if is_cas_number(key):
        triple = {method: chemicals.Tt(key, method) for method in chemicals.Tt_methods(key)}
        melting = {method: chemicals.Tm(key, method) for method in chemicals.Tm_methods(key)}
        stated |= {"REFPROP": triple["HEOS"]} if "HEOS" in triple else {}
        measured = {name: triple[m] for m, name in TRIPLE_SOURCES.items() if m in triple}
        measured |= {name: melting[m] for m, name in MELTING_SOURCES.items() if m in melting}
    values = stated | measured
    for source, T in values.items():
        if any(abs(T - other) <= TRIPLE_TOLERANCE for s, other in measured.items() if s != source):
            return T, source
    lone = ((T, source) for source, T in values.items() if Tc / 2 > T)
    return min(lone, key=lambda each: each[0], default=(None, ""))


def refprop_name(key: str, fluid: dict[str, str]) -> str:
    """As CoolProp records it, unless the fluid has that name already."""
    if is_cas_number(key) and key not in coolprop_names():
        return ""
    name = CoolProp.get_fluid_param_string(coolprop_names().get(key, key), "REFPROP_name")
    known = ["N/A", fluid["name"], fluid["formula"], *fluid["synonyms"].split("; ")]
    return "" if fold(name) in map(fold, known) else name


@cache
def coolprop_names() -> dict[str, str]:
    return {CoolProp.get_fluid_param_string(name, "CAS"): name for name in CoolProp.FluidsList()}


def critical_point(cas: str) -> tuple[float, float, str]:
    """Tc and Pc, from one source so that they describe one point."""
    both = set(chemicals.Tc_methods(cas)) & set(chemicals.Pc_methods(cas))
    method = next(m for m in [SECOND_OPINION.get(cas), *CRITICAL_SOURCES] if m in both)
    return chemicals.Tc(cas, method), chemicals.Pc(cas, method), method


def critical_volume(cas: str, preferred: str) -> tuple[float, str]:
    # Where IUPAC has no measured Vc, CRC's estimate can be far out (phenol's Zc would be 0.29).
    methods = [preferred, "PINAMARTINES", *CRITICAL_SOURCES]
    method = next(method for method in methods if method in chemicals.Vc_methods(cas))
    return chemicals.Vc(cas, method), method


def acentric_factor(cas: str, Tc: float, Pc: float) -> tuple[float, str]:
    """Compiled values belong to other Tc and Pc, so apply Pitzer's definition to ours."""
    if "HEOS" in chemicals.omega_methods(cas):
        return chemicals.omega(cas, "HEOS"), "REFPROP"
    # The median, since each compilation has a few bad curves.
    pressure, source = median_low(vapor_pressures(cas, 0.7 * Tc))
    return round(chemicals.omega_definition(pressure, Pc), 4), f"from Psat in {source}"


def vapor_pressures(cas: str, T: float) -> Iterator[tuple[float, str]]:
    for source, table, equation in [
        ("Poling", vapor_pressure.Psat_data_WagnerPoling, vapor_pressure.Wagner),
        ("Perry", vapor_pressure.Psat_data_Perrys2_8, EQ101),
        ("VDI", vapor_pressure.Psat_data_VDI_PPDS_3, vapor_pressure.Wagner),
        ("McGarry", vapor_pressure.Psat_data_WagnerMcGarry, vapor_pressure.Wagner_original),
    ]:
        if cas in table.index:
            columns = "C1 C2 C3 C4 C5" if equation is EQ101 else "Tc Pc A B C D"
            yield equation(T, *table.loc[cas, columns.split()]), source


def heat_capacity_polynomial(cas: str, formula: str) -> tuple[np.ndarray, float, float, str]:
    """Coefficients, range and source: Poling's quartic if others confirm it, or else a fit."""
    if formula.isalpha() and formula.istitle():
        return np.array([2.5 * R, 0, 0, 0, 0]), 0, 6000, "5R/2"
    curves = list(heat_capacities(cas))
    low, high = polynomial_range(curves, chemicals.Tm(cas))
    poling = heat_capacity.Cp_data_Poling.dropna(subset=["a0", "Tmin"])
    if cas in poling.index:
        cp = Polynomial(R * poling.loc[cas, [f"a{n}" for n in range(5)]].to_numpy(float))
        start, end = max(low, poling.at[cas, "Tmin"]), min(high, poling.at[cas, "Tmax"])
        if all(is_confirmed(cp(T), T, curves) for T in np.linspace(start, end, 200)):
            return cp.coef, start, end, "Poling"
    return fitted_polynomial(curves, low, high)


def polynomial_range(curves: list[Curve], melting_point: float) -> tuple[float, float]:
    """A quartic cannot follow Cp far below the melting point, where no one needs it."""
    low = max(50, min(np.floor(melting_point), 250), np.ceil(min(c.low for c in curves)))
    return low, min(1000, max(curve.high for curve in curves))


def fitted_polynomial(
    curves: list[Curve], low: float, high: float
) -> tuple[np.ndarray, float, float, str]:
    # Some of CoolProp's curves stray at their hot end, and then do not join the next one.
    for chosen in (curves, [replace(curves[0], high=400), *curves[1:]]):
        for start in [*np.arange(low, 298, 10), 298]:
            cp, misfit, sources = fit_quartic(chosen, start, high)
            if misfit <= FIT_TOLERANCE:
                return cp.coef, start, high, f"fitted to {sources}"
    if len(curves) > 1:  # They do not join.
        return fitted_polynomial(curves[:1], low, min(high, curves[0].high))
    raise ValueError("no quartic fits this heat capacity")


def fit_quartic(curves: list[Curve], low: float, high: float) -> tuple[Polynomial, float, str]:
    """Fit the best curve at each T. Also gives the largest relative misfit, and the sources."""
    temperatures = np.linspace(low, high, 200)
    best = [next(c for c in curves if c.low <= T <= c.high) for T in temperatures]
    values = np.array([curve.cp(T) for curve, T in zip(best, temperatures, strict=True)])
    cp = Polynomial.fit(temperatures, values, 4, w=1 / values).convert()
    sources = " and ".join(curve.source for curve in curves if curve in best)
    return cp, max(abs(cp(temperatures) / values - 1)), sources


def is_confirmed(cp: float, T: float, curves: list[Curve]) -> bool:
    """By CoolProp if it covers T, or else by any other curve."""
    covering = [curve for curve in curves if curve.low <= T <= curve.high]
    judges = [curve for curve in covering if curve.source == "CoolProp"] or covering
    return any(abs(cp / curve.cp(T) - 1) <= POLING_TOLERANCE for curve in judges)


def heat_capacities(cas: str) -> Iterator[Curve]:
    """The curves that a polynomial is checked against or fitted to, best first."""
    if cas in coolprop_names().keys() - DOUBTFUL_IN_COOLPROP:
        state = CoolProp.AbstractState("HEOS", coolprop_names()[cas])
        yield Curve("CoolProp", partial(coolprop_cp, state), state.Tmin(), state.Tmax())
    if cas in heat_capacity.TRC_gas_data.index:
        row = heat_capacity.TRC_gas_data.loc[cas]
        terms = {f"a{n}": row[f"a{n}"] for n in range(8)}
        yield Curve("TRC", partial(heat_capacity.TRCCp, **terms), row["Tmin"], row["Tmax"])
    if cas in heat_capacity.WebBook_Shomate_gases:
        shomate = heat_capacity.WebBook_Shomate_gases[cas]
        yield Curve("WebBook", shomate.calculate, shomate.Tmin, shomate.Tmax)
    if cas in chemsep():
        yield chemsep()[cas]


def coolprop_cp(state: CoolProp.AbstractState, T: float) -> float:
    state.specify_phase(CoolProp.iphase_gas)
    state.update(CoolProp.DmolarT_INPUTS, 1e-6, T)
    return state.cp0molar()


@cache
def chemsep() -> dict[str, Curve]:
    def equation_16(T: float, A: float, B: float, C: float, D: float, E: float) -> float:
        return (A + np.exp(B / T + C + D * T + E * T**2)) / 1000

    curves = {}
    path = Path(chemicals.__file__).parent / "Misc" / "ChemSep8.32.xml"
    for compound in ElementTree.parse(path).getroot():
        cas = compound.find("CAS")
        terms = {
            e.tag: float(e.attrib["value"]) for e in compound.findall("IdealGasHeatCapacityCp/*")
        }
        if cas is not None and terms.pop("eqno", None) == 16:
            low, high = terms.pop("Tmin"), terms.pop("Tmax")
            curves[cas.attrib["value"]] = Curve("ChemSep", partial(equation_16, **terms), low, high)
    return curves


def absent_isomers(fluids: list[dict[str, str]]) -> list[dict[str, str]]:
    """Up to three other isomers of each lone formula, if Poling or Perry tabulates them."""
    formulas = Counter(hill_formula(fluid["formula"]) for fluid in fluids)
    shipped = {fluid["CAS"] for fluid in fluids}
    tables = (vapor_pressure.Psat_data_Perrys2_8, heat_capacity.Cp_data_Poling)
    common = {cas: name for table in tables for cas, name in table["Chemical"].items()}
    isomers = defaultdict(list)
    for cas in sorted(common.keys() - shipped, key=lambda cas: int(cas.replace("-", ""))):
        with suppress(ValueError):  # A few, such as air, have no formula.
            formula = chemicals.search_chemical(cas).formula
            if formulas[formula] == 1 and formula.startswith("C"):
                name = common[cas].split(" (")[0].replace("- ", "-")
                isomers[formula].append(name.strip().lower())
    return [{"formula": f, "isomers": "; ".join(isomers[f][:3])} for f in sorted(isomers)]


def write_csv(path: Path, rows: list[dict[str, str]]) -> None:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    write_atomically(path, text.getvalue().encode())


if __name__ == "__main__":
    main()
