"""The shipped table, screened against CoolProp, other compilations and corresponding states."""

import subprocess
import sys
from pathlib import Path

import chemicals
import numpy as np
import pytest
from chemicals.heat_capacity import CRC_standard_data
from CoolProp import CoolProp

from eosheet.fluids.fluid import KNOWN, Fluid, LaterName
from eosheet.fluids.formula import hill_formula
from eosheet.fluids.lookup import FluidIndex
from eosheet.fluids.table import absent_isomers, shipped_fluids

R = CoolProp.PropsSI("gas_constant", "helium")
FLUIDS = shipped_fluids()
INDEX = FluidIndex(FLUIDS)
# "Dichloroethane" fits two isomers.
COOLPROP = {
    INDEX.find("1,2-dichloroethane" if name == "Dichloroethane" else name).name: name
    for name in CoolProp.FluidsList()
}
SHARED = [fluid for fluid in FLUIDS if fluid.name in COOLPROP]


def each(fluids):
    return pytest.mark.parametrize("fluid", fluids, ids=lambda fluid: fluid.name)


def cp(fluid, T):
    return sum(fluid.constants[f"Cp{letter}"] * T**n for n, letter in enumerate("ABCDE"))


def test_the_table_is_large_and_complete():
    assert len(FLUIDS) >= 140
    assert len(SHARED) == len(CoolProp.FluidsList())
    for fluid in FLUIDS:
        assert set(fluid.constants) - {"Ttriple", "glide"} == set(KNOWN)
        credited = [part.split(": ")[0] for part in fluid.source.split("; ")]
        assert credited == ["Tc, Pc", "w", "Vc", "MW", "Cp"]


def test_the_table_holds_the_fluids_that_the_script_is_given():
    text = (Path(__file__).parents[2] / "scripts" / "fluid_names.txt").read_text(encoding="utf-8")
    listed = [line.split("; ") for line in text.splitlines() if line and line[0] not in "#["]
    for (cas, name, *synonyms), fluid in zip(listed, FLUIDS, strict=True):
        assert (cas, name) == (fluid.cas or COOLPROP[name], fluid.name)
        assert set(synonyms) - {fluid.formula} == {
            each for each in fluid.synonyms if not isinstance(each, LaterName)
        }


@each(SHARED)
def test_constants_agree_with_coolprop(fluid):
    state = CoolProp.AbstractState("HEOS", COOLPROP[fluid.name])
    constants = fluid.constants
    assert fluid.cas in ("", CoolProp.get_fluid_param_string(COOLPROP[fluid.name], "CAS"))
    # An old equation's own critical point can lie 2 K above the measured one that reduces it.
    own = (state.T_critical(), state.p_critical(), state.rhomolar_critical())
    measured = (
        state.T_reducing(),
        state.keyed_output(CoolProp.iP_reducing),
        state.rhomolar_reducing(),
    )
    Tc, Pc, rhoc = min(own, measured, key=lambda point: abs(point[0] - constants["Tc"]))
    assert constants["Tc"] == pytest.approx(Tc, rel=0.003)
    assert constants["Pc"] == pytest.approx(Pc / 1e6, rel=0.025)
    assert constants["Vc"] == pytest.approx(1e6 / rhoc, rel=0.05)
    w = state.acentric_factor()
    if fluid.name == "propylene glycol":  # It stores 0.33, but its vapor pressure gives 0.72.
        state.update(CoolProp.QT_INPUTS, 0, 0.7 * state.T_critical())
        w = -1 - np.log10(state.p() / state.p_critical())
    assert constants["w"] == pytest.approx(w, abs=0.012)
    assert constants["MW"] == pytest.approx(state.molar_mass() * 1000, rel=2e-4)


@each([fluid for fluid in SHARED if fluid.name != "1,2-dichloroethane"])  # See docs/fluids.md.
def test_cp_agrees_with_coolprop(fluid):
    state = CoolProp.AbstractState("HEOS", COOLPROP[fluid.name])
    state.specify_phase(CoolProp.iphase_gas)
    low = max(fluid.constants["CpTmin"], state.Tmin())
    high = min(fluid.constants["CpTmax"], state.Tmax())
    if fluid.name == "R124":  # Hotter, CoolProp leaves both TRC's curve and Poling's.
        high = 400
    for T in np.linspace(low, high, 20):
        state.update(CoolProp.DmolarT_INPUTS, 1e-6, T)
        assert cp(fluid, T) == pytest.approx(state.cp0molar(), rel=0.016), T


def test_cp_agrees_with_the_crc_handbook_at_25_celsius():
    handbook = CRC_standard_data["Cpg"].dropna()
    # Its 184.2 for R115 is above the classical limit for eight atoms, 22R.
    # For the others see docs/fluids.md.
    differing = ("R115", "R13I1", "R1132a")
    listed = [fluid for fluid in FLUIDS if fluid.cas in handbook and fluid.name not in differing]
    assert len(listed) >= 80
    for fluid in listed:
        assert cp(fluid, 298.15) == pytest.approx(handbook[fluid.cas], rel=0.035), fluid.name


def test_cp_covers_the_reference_state_within_physical_limits():
    for fluid in FLUIDS:
        low, high = fluid.constants["CpTmin"], fluid.constants["CpTmax"]
        assert low <= 298.15 < 400 <= high, fluid.name
        atoms = sum(chemicals.simple_formula_parser(fluid.formula).values()) or np.inf  # a blend
        values = cp(fluid, np.linspace(low, high, 50)) / R
        assert 2.499 < min(values) <= max(values) < 3 * atoms, fluid.name


def test_triple_points_and_glides():
    glides = {f.name: f.constants["glide"] for f in FLUIDS if "glide" in f.constants}
    assert glides.keys() == {"air", "R404A", "R407C", "R410A", "R507A", "SES36"}
    assert (round(glides["R407C"]), round(glides["R410A"])) == (7, 0)
    triple = {f.name: f.constants["Ttriple"] for f in FLUIDS if "Ttriple" in f.constants}
    assert len(triple) >= len(FLUIDS) - len(glides) - 3
    for name in ("water", "carbon dioxide", "argon", "benzene"):
        assert triple[name] == pytest.approx(CoolProp.PropsSI("Ttriple", COOLPROP[name]), abs=1e-3)
    for name in ("propyne", "R114", "diethyl ether"):  # CoolProp's is the end of its range
        assert triple[name] == pytest.approx(chemicals.Tm(INDEX.find(name).cas), abs=2)


def test_refprops_names():
    for fluid in SHARED:
        name = CoolProp.get_fluid_param_string(COOLPROP[fluid.name], "REFPROP_name")
        assert name == "N/A" or (name in INDEX and INDEX.find(name) is fluid)


def test_a_plugin_keeps_a_name_that_is_also_refprops():
    own = Fluid("DMC", {"Tc": 591})
    assert not INDEX.conflict(own)
    assert FluidIndex([*FLUIDS, own]).find("dmc") is own


def test_critical_compressibility_is_plausible():
    associating = {"hydrogen fluoride", "formic acid"}
    for fluid in FLUIDS:
        constants = fluid.constants
        Zc = constants["Pc"] * constants["Vc"] / (R * constants["Tc"])
        assert (0.11 if fluid.name in associating else 0.18) < Zc < 0.31, fluid.name


def test_the_acentric_factor_fits_the_boiling_point():
    sublime = {"carbon dioxide", "sulfur hexafluoride"}
    associating = {"hydrogen fluoride", "sulfur trioxide"}
    for fluid in FLUIDS:
        if fluid.name not in sublime and "w: CoolProp" not in fluid.source:
            Tc, Pc, w = (fluid.constants[name] for name in ("Tc", "Pc", "w"))
            estimate = chemicals.LK_omega(chemicals.Tb(fluid.cas), Tc, Pc * 1e6)
            margin = 0.06 if fluid.name in associating else 0.03
            assert w == pytest.approx(estimate, abs=margin), fluid.name


def test_synonyms_that_are_formulas_have_the_right_atoms():
    checked = 0
    for fluid in FLUIDS:
        for synonym in fluid.synonyms:
            formula = synonym.split("-")[-1]
            if "H" in formula and hill_formula(formula) and any(map(str.isdigit, formula)):
                assert hill_formula(formula) == hill_formula(fluid.formula), synonym
                checked += 1
    assert checked > 80


def test_refrigerant_numbers_spell_their_formulas():
    """Rxyz has x + 1 carbon, y - 1 hydrogen and z fluorine atoms; R7nn has a molar mass of nn."""
    for fluid in (fluid for fluid in FLUIDS if fluid.formula and fluid.name != "R13I1"):
        atoms = chemicals.simple_formula_parser(fluid.formula)
        for label in (fluid.name, *fluid.synonyms):
            digits = "".join(filter(str.isdigit, label)).zfill(3)[-3:]
            if label.startswith("R") and digits[0] == "7":
                assert round(fluid.constants["MW"]) == int(digits[1:]), label
            elif label.startswith("R") and digits[0] != "6":
                counts = (atoms["C"] - 1, atoms.get("H", 0) + 1, atoms.get("F", 0))
                assert "".join(map(str, counts)) == digits, label


def test_absent_isomers_belong_to_shipped_formulas():
    assert set(absent_isomers()) < {hill_formula(fluid.formula) for fluid in FLUIDS}


def test_the_table_and_units_import_nothing_slow():
    code = (
        "import sys, eosheet.cells.units, eosheet.fluids.lookup as l, eosheet.fluids.table as t;"
        "l.FluidIndex(t.shipped_fluids()).find('CO2');"
        "sys.exit(bool({'chemicals', 'CoolProp', 'pint', 'pandas'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
