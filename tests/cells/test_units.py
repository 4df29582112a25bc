"""Expected factors come from scipy.constants, which does not use Pint."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import constants as si

from eosheet.cells.units import conversion, fraction, split_unit
from eosheet.cells.units.vocabulary import OTHERS, SPELLINGS
from eosheet.errors import InputError

MW = 44.0
LBMOL = si.pound / si.gram
RANKINE = si.degree_Fahrenheit
FACTORS = [
    ("MPa", 1, ["MPa", "mpa", "Mpa", "MPA", "N/mm2", "MPa(a)", "J/cm3", ""]),
    ("MPa", si.psi / 1e6, ["psi", "psia", "PSIA", "psi (abs)", "lbf/in²", "lbf/in^2"]),
    ("MPa", si.bar / 1e6, ["bar", "bara", "Bar", "bar(a)", "bar abs", " bar\xa0"]),
    ("MPa", si.atm / 1e6, ["atm"]),
    ("MPa", si.torr / 1e6, ["torr", "Torr", "mmHg", "mm Hg", "MMHG"]),
    ("MPa", 1e-3, ["kPa", "KPa", "kpa", "kPaa", "kN/m2"]),
    ("MPa", 1e-4, ["mbar", "hPa"]),
    ("MPa", si.kgf / 100, ["kgf/cm2"]),
    ("mol/cm**3", 1e-3 / MW, ["kg/m3", "kg/m³", "kg/m^3", "kg/m**3", "kg m-3", "kg·m⁻³", "g/L"]),
    ("mol/cm**3", 1 / MW, ["g/cc", "g/cm3", "g/mL", "g/ml", "Mg/m3", "g cm^(-3)", "g.cm^{-3}"]),
    ("mol/cm**3", 1e-3, ["mol/L", "mol/l", "mol/dm3", "kmol/m3", "kgmol/m3", "kg-mol/m3"]),
    ("mol/cm**3", LBMOL / si.foot**3 / 1e6, ["lbmol/ft3", "lb-mol/ft3", "lb mole/ft³"]),
    ("mol/cm**3", LBMOL / si.foot**3 / 1e6 / MW, ["lb/ft3", "lbm/ft3", "LB/FT3"]),
    ("cm**3/mol", 1e3 * MW, ["m3/kg", "m3 kg-1", "m3kg-1"]),
    ("cm**3/mol", 1, ["cm3/mol", "cc/gmol", "cm3/g-mol", "cm3/g mol", "L/kmol"]),
    ("cm**3/mol", si.gallon_US * 1e6 / LBMOL, ["gal/lbmol", "US gal/lbmol", "U.S. gallon/lbmol"]),
    ("mol/cm**3", LBMOL / si.gallon_US / 1e6 / MW, ["lb/gal", "lbm/USgal", "lb/gallon"]),
    ("J/mol", si.psi * si.foot**3 / LBMOL, ["lbf ft3/(in2 lbmol)"]),
    ("mol/cm**3", 1e-3 / MW, ["kg/m 3", "kg m -3", "g dm − 3", "kg (1/m3)"]),
    ("cm**3/mol", 1, ["cm 3 /mol", "cm 3 mol -1"]),
    ("J/mol", MW, ["kJ/kg", "KJ/Kg", "J/g"]),
    ("J/mol", si.calorie_th, ["cal/mol", "kcal/kmol"]),
    ("J/mol", si.calorie_IT * MW, ["kcal_IT/kg"]),
    ("J/mol", si.Btu_IT / LBMOL, ["Btu/lbmol", "BTU/lb-mol"]),
    ("J/mol", si.atm / 1000, ["L atm/mol", "L·atm/mol", "L-atm/mol"]),
    ("J/mol/K", 1, ["J/(mol K)", "J/mol/K", "J/mol-K", "J/mol·K", "J/mol*K", "J/molK", "J/mol.K"]),
    ("J/mol/K", 1, ["J mol-1 K-1", "J mol⁻¹ K⁻¹", "J (mol K)^-1", "J/(mol °C)", "J/K mol"]),
    (
        "J/mol/K",
        MW,
        ["kJ/kg K", "kJ/kgK", "kj/kgk", "kJ/kg°C", "kJ/(kg deg C)", "kJ/kg-C", "J/g/K"],
    ),
    ("J/mol/K", si.Btu_IT / LBMOL / RANKINE * MW, ["Btu/(lb degR)", "Btu/lbm-R", "Btu/lb F"]),
    ("J/mol/K", si.psi * si.foot**3 / LBMOL / RANKINE, ["ft3-psia/lbmol-R"]),
    ("g/mol", 1000, ["kg/mol", "kg mol-1", "kg·mol⁻¹"]),
    ("m/s", si.foot, ["ft/s", "ft/sec"]),
    ("m/s", si.kmh, ["km/h"]),
    ("K/MPa", 10, ["K/bar", "degC/bar", "°C/bar"]),
    ("K/MPa", RANKINE / si.psi * 1e6, ["degF/psi", "R/psia"]),
    ("1/MPa", 10, ["1/bar", "/bar", "bar-1", "bar^-1", "1 / bar"]),
    ("1/K", 1 / RANKINE, ["1/°F", "1/R"]),
    ("", 0.01, ["%"]),
    ("", 1, ["-", "1"]),
    ("(K)/()", 1, ["degC"]),
    ("(J/mol)/(cm**3/mol)", 0.1, ["bar"]),
    ("(J/mol)/(cm**3/mol)", 1e-3, ["(kJ/kg)/(m3/kg)"]),
    ("(J/mol)/(mol/cm**3)", 1000 * MW**2, ["(kJ/kg)/(kg/m3)"]),
]


@pytest.mark.parametrize(
    ("unit", "native", "factor"),
    [(unit, native, factor) for native, factor, units in FACTORS for unit in units],
)
def test_factors(unit, native, factor):
    converter = conversion(unit, native, MW)
    # The conventional mmHg is 1.4e-7 above the torr.
    tolerance = 2e-7 if "hg" in unit.lower() else 1e-13
    assert converter.to_native(3.0) == pytest.approx(3 * factor, rel=tolerance)
    assert converter.from_native(3 * factor) == pytest.approx(3, rel=tolerance)


@pytest.mark.parametrize(
    ("scale", "units"),
    [
        ("Celsius", ["degC", "°C", "ºC", "˚C", "℃", "deg C", "deg. C", "C", "c", "oC", "° C"]),
        ("Celsius", ["Celsius", "degrees Celsius"]),
        ("Fahrenheit", ["degF", "°F", "℉", "F", "degrees F"]),
        ("Rankine", ["degR", "°R", "R", "Rankine"]),
        ("Kelvin", ["K", "k", "°K", "kelvin", "\u212a"]),
    ],
)
def test_absolute_temperatures(scale, units):
    values = np.array([0.0, 25.0, 451.0])
    kelvin = si.convert_temperature(values, scale, "Kelvin")
    for unit in units:
        assert conversion(unit, "K").to_native(values) == pytest.approx(kelvin, rel=1e-14)
        assert conversion(unit, "K").from_native(kelvin) == pytest.approx(values, abs=1e-12)


@pytest.mark.parametrize(
    ("units", "native", "message"),
    [
        (["psig", "barg", "bar(g)"], "(J/mol)/(cm**3/mol)", "only for a pressure by itself"),
        (["K/psig", "degC/bar(g)", "K/kPa g"], "K/MPa", "only for a pressure by itself"),
        (["psig*L/L", "barg2/bar"], "MPa", "only for a pressure by itself"),
        (["J kg/kg/mol", "J g/kg/mol", "J L/m3/mol", "kJ mol/mol/kg"], "J/mol", "cancels"),
        (["K*kg/kg", "degC bar/bar", "K m/m"], "K", "cancels"),
        (["kg/kg", "-", "%", "mol/g"], "g/mol", "does not measure"),
        (["mPa", "Mbar", "MBAR", "mJ/cm3", "Cal/L", "MJ/ML"], "MPa", "letter case"),
        (["bar"], "K", "'bar' does not measure the same thing as K"),
        (["K2", "K g/mol", "%", "-"], "K", "does not measure"),
        (["kg/cm2", "lb/in2", "C"], "MPa", "does not measure the same thing as MPa"),
        (["g/mol", "kg/kg", "m/m", "bar/MPa", "L bar/J"], "", "a pure number"),
        (["kg/m3"], "mol/cm**3", "give the fluid's MW"),
        (["furlong", "Nm3/mol", "gr", "imp gal/lbmol", "__import__"], "cm**3/mol", "unknown unit"),
        (["9**9**9", "m**9**9", "m^99", "10 bar", "1e3 Pa", "m3.1", "m^0.5"], "MPa", "cannot read"),
        (["bar/", "(bar", "bar)(", "()", "*bar", "bar//K", "bar;K", "^2"], "MPa", "cannot read"),
        (["((((km9)9)9)9)9"], "MPa", "power above"),
        (["(" * 10**6], "MPa", "longer than"),
    ],
)
def test_refusals(units, native, message):
    for unit in units:
        with pytest.raises(InputError, match=message):
            conversion(unit, native)


@pytest.mark.parametrize(
    ("size", "units"),
    [
        (si.psi, ["psig", "PSIG", "psi(g)", "psi gauge", "psi (gage)", "psi_g"]),
        (si.bar, ["barg", "bar(g)", "bar g", "bar [g]", "barG", "bar-g"]),
        (si.kilo, ["kPag", "kPa g", "kPaG", "kPa (gauge)"]),
        (si.mega, ["MPag", "MPa(g)"]),
        (100, ["mbarg"]),
    ],
)
def test_a_gauge_counts_from_the_standard_atmosphere(size, units):
    for unit in units:
        gauge = conversion(unit, "MPa")
        assert gauge.to_native(3.0) == pytest.approx((3 * size + si.atm) / 1e6, rel=1e-13)
        assert gauge.from_native(si.atm / 1e6) == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(
    ("by_mass", "scale", "units"),
    [
        (False, 1, ["", "-", "1", "mol/mol", "kmol/kmol", "mol mol-1", "mole fraction"]),
        (False, 0.01, ["%", "mol%", "mol %", "Mole %", "% mol", "mol-%", "% (molar)"]),
        (False, 0.001, ["mmol/mol"]),
        (True, 1, ["kg/kg", "lb/lbm", "g/g", "kg kg⁻¹", "mass fraction", "w/w", "by weight"]),
        (True, 0.01, ["wt%", "wt. %", "mass%", "% by mass", "% w/w", "weight percent"]),
        (True, 0.001, ["g/kg"]),
    ],
)
def test_a_fraction_is_by_moles_or_by_mass(by_mass, scale, units):
    for unit in units:
        assert fraction(unit) == (by_mass, pytest.approx(scale)), unit


@pytest.mark.parametrize(
    "unit", ["m3/m3", "vol%", "v/v", "ppm", "kg/mol", "mol/kg", "mol", "kg", "K/K", "kg2/kg2"]
)
def test_no_other_unit_is_a_fraction(unit):
    with pytest.raises(InputError, match="a fraction cannot be in"):
        fraction(unit)


@pytest.mark.parametrize("molar_mass", [0, -1, float("nan"), float("inf")])
def test_an_impossible_molar_mass(molar_mass):
    with pytest.raises(InputError, match="MW is"):
        conversion("kJ/kg", "J/mol", molar_mass)


def test_pint_knows_every_unit_in_the_vocabulary():
    for spelling in " ".join(OTHERS.values()).split():
        with pytest.raises(InputError, match="does not measure"):
            conversion(spelling, "K")


@settings(derandomize=True, deadline=None, database=None, max_examples=300)
@given(st.text() | st.lists(st.sampled_from([*SPELLINGS, *"()/*^-. 123°" * 9])).map("".join))
def test_any_text_gives_a_factor_or_a_message(unit):
    try:
        assert 0 < conversion(unit, "J/mol", MW).scale < np.inf
    except InputError as error:
        assert "unit" in str(error)


@pytest.mark.parametrize(
    ("label", "name", "unit"),
    [
        ("T [degC]", "T", "degC"),
        ("T (°C)", "T", "degC"),
        (" T[ K ]\xa0", "T", "K"),
        ("P(bar)", "P", "bar"),
        ("P (bar(a))", "P", "bar(a)"),
        ("T/K", "T", "K"),
        ("P, MPa", "P", "MPa"),
        ("rho / (mol/L)", "rho", "(mol/L)"),
        ("H [J/(mol K)]", "H", "J/(mol K)"),
        ("Cp (J/(mol K))", "Cp", "J/(mol K)"),
        ("d(P)/d(T)|V [bar/K]", "d(P)/d(T)|V", "bar/K"),
        ("d(P)/d(T)|V (bar/K)", "d(P)/d(T)|V", "bar/K"),
        ("d(P)/d(T)|V", "d(P)/d(T)|V", ""),
        ("d(P)/d(T)", "d(P)/d(T)", ""),
        ("T", "T", ""),
        ("T []", "T", ""),
        ("T [degC", "T [degC", ""),
        ("T degC]", "T degC]", ""),
        ("[K]", "[K]", ""),
    ],
)
def test_split_unit(label, name, unit):
    assert split_unit(label) == (name, unit)
