"""HEOS, beside IAPWS-95's own check values and beside CoolProp."""

import json
import math
import runpy

import CoolProp
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from eosheet import EosWarning, InputError, Substance
from eosheet import functions as f
from eosheet_models import heos
from support.real_fluids import FLUIDS, our_name, sweep
from support.reference import ROOT

# IAPWS R6-95(2018), Table 7: T (K), ρ (kg/m³), P (MPa), Cv (kJ/(kg K)), sound (m/s), S (kJ/(kg K)).
ONE_PHASE = [
    (300, 996.556, 0.0992418352, 4.13018112, 1501.51914, 0.393062643),
    (300, 1005.308, 20.0022515, 4.06798347, 1534.92501, 0.387405401),
    (300, 1188.202, 700.004704, 3.46135580, 2443.57992, 0.132609616),
    (500, 0.435, 0.0999679423, 1.50817541, 548.314253, 7.94488271),
    (500, 4.532, 0.999938125, 1.66991025, 535.739001, 6.82502725),
    (500, 838.025, 10.0003858, 3.22106219, 1271.28441, 2.56690919),
    (500, 1084.564, 700.000405, 3.07437693, 2412.00877, 2.03237509),
    (647, 358, 22.0384756, 6.18315728, 252.145078, 4.32092307),
    (900, 0.241, 0.100062559, 1.75890657, 724.027147, 9.16653194),
    (900, 52.615, 20.0000690, 1.93510526, 698.445674, 6.59070225),
    (900, 870.769, 700.000006, 2.66422350, 2019.33608, 4.17223802),
]
# Table 8: T and P, then the liquid's and the vapor's ρ, H (kJ/kg) and S.
SATURATION = [
    (275, 6.98451167e-4, 999.887406, 5.50664919e-3, 7.75972202, 2504.28995, .028309467, 9.10660121),
    (450, 0.932203564, 890.341250, 4.81200360, 749.161585, 2774.41078, 2.10865845, 6.60921221),
    (625, 16.9082693, 567.090385, 118.290280, 1686.26976, 2550.71625, 3.80194683, 5.18506121),
]  # fmt: skip


def to_nine_digits(printed):
    return [pytest.approx(x, abs=0.51e-8 * 10 ** math.floor(math.log10(x))) for x in printed]


def steam():
    """The tables have U = S = 0 for the liquid at the triple point."""
    return Substance("HEOS", "water", reference="triple")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("row", ONE_PHASE)
def test_iapws_check_values_in_one_phase(row):
    state = steam().state({"rho [kg/m3]": row[1]}, T=row[0])
    found = [state.P, state["Cv [kJ/kg/K]"], state.sound, state["S [kJ/kg/K]"]]
    assert found == to_nine_digits(row[2:])


@pytest.mark.parametrize("row", SATURATION)
def test_iapws_check_values_at_saturation(row):
    phases = steam().saturation(T=row[0])
    found = [phases.vapor.P, *(each["rho [kg/m3]"] for each in phases)]
    found += [each[name] for name in ("H [kJ/kg]", "S [kJ/kg/K]") for each in phases]
    assert found == to_nine_digits(row[1:])


# The singular terms, the wildest loop, the flattest critical point, and a blend with a wide dome.
@pytest.mark.parametrize("fluid", ["Water", "CarbonDioxide", "Nitrogen", "Chlorine", "R407C"])
def test_a_short_sweep_against_coolprop(fluid):
    report = sweep(fluid, states=4)
    assert report.faults == []
    assert report.checked["P-H"] >= 2


def test_every_fluids_equation_and_name():
    """The plugin's formulas on plain numbers, which takes no time to differentiate."""
    assert sorted(map(our_name, FLUIDS)) == sorted(heos.HEOS.by_fluid)
    for fluid in FLUIDS:
        ours, peer = heos.HEOS.by_fluid[our_name(fluid)](), CoolProp.AbstractState("HEOS", fluid)
        peer.specify_phase(CoolProp.iphase_gas)
        for Tr, delta in ((0.8, 2.3), (1.02, 0.9)):
            T, rho = Tr * peer.T_reducing(), delta * peer.rhomolar_reducing()
            peer.update(CoolProp.DmolarT_INPUTS, rho, T)
            assert ours.alphar(T, rho / 1e6) == pytest.approx(peer.alphar(), rel=1e-11), fluid
            cold, mid, hot = (x * ours.alpha0(x, 1.0) for x in (T * 0.999, T, T * 1.001))
            Cp = ours.R * (1 - (hot - 2 * mid + cold) / 1e-6 / T)  # from Cv = −T ∂²A/∂T²
            assert Cp == pytest.approx(peer.cp0molar(), rel=1e-5), fluid


def test_the_melting_curves_are_coolprops():
    for fluid in set(FLUIDS) - {"Water"}:
        stated = json.loads((heos.FOLDER / f"{our_name(fluid)}.json").read_text("utf-8"))
        for stretch in stated.get("melting", ()):
            low, high = stretch["range"]
            T = 0.9 * max(low, stated["Tmin"]) + 0.1 * high
            P = CoolProp.AbstractState("HEOS", fluid).melting_line(CoolProp.iP, CoolProp.iT, T)
            assert heos.melting_pressure(stated["melting"], T) == pytest.approx(P / 1e6), fluid


def test_the_melting_curve_of_ice_VI_starts_where_that_of_ice_V_ends():
    ice_V, ice_VI = json.loads((heos.FOLDER / "water.json").read_text("utf-8"))["melting"]
    T = ice_VI["range"][0]
    ends = [heos.melting_pressure([each], T) for each in (ice_V, ice_VI)]
    assert ends[1] == pytest.approx(ends[0], rel=1e-4)


def test_the_script_writes_the_files():
    script = runpy.run_path(ROOT / "scripts" / "extract_heos.py")
    for name, constants in map(script["extract"], ["Water", "Air", "Helium"]):
        assert (heos.FOLDER / f"{name}.json").read_text("utf-8") == script["as_text"](constants)


@pytest.mark.parametrize("fluid", ["Water", "CarbonDioxide"])
def test_the_singular_terms_at_exactly_the_critical_density(fluid):
    stated = json.loads((heos.FOLDER / f"{our_name(fluid)}.json").read_text("utf-8"))
    Tc, rho = stated["T_r"], stated["rho_r"]
    for T in (Tc, Tc + 1):
        state = Substance("HEOS", fluid).state(T=T, rho=rho)
        assert 1e6 * state.P == pytest.approx(PropsSI("P", "T", T, "Dmolar", 1e6 * rho, fluid))
        assert f.HEOS_ZRHO(T, rho, fluid) == pytest.approx(state.Z)
        assert math.isfinite(state.H + state.S)
    assert state.Cp == pytest.approx(PropsSI("Cpmolar", "T", T, "Dmolar", 1e6 * rho, fluid))


def test_a_table_of_many_cells_keeps_to_the_right_phase():
    """After the first few dozen, the cells take their phases from the saturation curve."""
    for T in np.linspace(400, 420, 40).tolist():
        for P in (ratio * PropsSI("P", "T", T, "Q", 0, "Water") for ratio in (0.9999, 1.0001, 50)):
            expected = PropsSI("Dmolar", "T", T, "P", P, "Water") / 1e6
            assert f.HEOS_RHO(T, P / 1e6, "water") == pytest.approx(expected, rel=1e-9)
    assert f.HEOS_Z(T, 0.4, "water", "liquid") < 0.01 < f.HEOS_Z(T, 0.5, "water", "vapor")


def test_an_array_gives_what_single_cells_do():
    T, P = np.linspace(230, 330, 300), np.geomspace(30, 0.3, 300)
    single = [f.HEOS_RHO(*state, "CO2") for state in zip(T[::30], P[::30], strict=True)]
    assert f.HEOS_RHO(T, P, "CO2")[::30] == pytest.approx(single, rel=1e-10)


@pytest.mark.parametrize(
    ("T", "P", "doubt"),
    [(2100, 1, "T = 2100"), (210, 0.1, "T = 210"), (900, 820, "P = 820"), (220, 100, "P/Pmelting")],
)
def test_a_state_outside_the_stated_range_warns(T, P, doubt):
    with pytest.warns(EosWarning, match=f"{doubt}.* outside the range stated for HEOS"):
        assert f.HEOS_Z(T, P, "CO2") > 0


@pytest.mark.parametrize(
    ("fluid", "message"),
    [
        ("acetic acid", "HEOS has no equation for acetic acid"),
        ("watr", "did you mean water"),
        ("Tc=300; Pc=5", "takes no constants"),
        (None, "fluid must be a name"),
    ],
)
def test_a_fluid_without_an_equation_is_refused(fluid, message):
    with pytest.raises(InputError, match=message):
        f.EOS_PROP("Z", "T", 300, "P", 1, "HEOS", fluid)
