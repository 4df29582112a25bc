"""Each property has one formula and one guard, for a pure fluid and a mixture alike."""

import CoolProp.CoolProp as CoolProp
import numpy as np
import pytest

from eosheet import EosWarning, InputError, NoSolution, Substance
from eosheet.functions import EOS_PROP, EOS_WHY, FLUID, MIX_CRIT, MIX_PHI, MIX_PROP, STEAM
from support.mixtures import R, slope, table, thermo_flash

NAMES, Z, CP = ["methane", "propane", "n-pentane"], [0.2, 0.3, 0.5], [36.0, 75.0, 120.0]
MASSES = np.array([FLUID(name, "MW") for name in NAMES])
KIJ = [[0, 0.01, 0.03], [0.01, 0, 0], [0.03, 0, 0]]
TABLE = [["name", "Tc", "Pc", "w", "CpA"]]
TABLE += [[name, *row, Cp] for name, row, Cp in zip(NAMES, table(NAMES), CP, strict=True)]
PEER = thermo_flash(table(NAMES), KIJ, heat_capacities=CP)
WATER_AND_OIL = [1, 1], "PR", ["n-hexane", "water"], 0.48


def mix(output, T, P, z=Z):
    return MIX_PROP(output, "T", T, "P", P, z, "PR", TABLE, KIJ)


@pytest.mark.parametrize(("T", "P"), [(280, 8), (480, 0.5), (470, 6)])
def test_a_mixtures_derivatives_are_exact(T, P):
    peer = PEER.flash(T=T, P=P * 1e6, zs=Z).phases[0]
    expected = {
        "Cp": peer.Cp(),
        "Cv": peer.Cv(),
        "Cp/Cv": peer.Cp_Cv_ratio(),
        "ks": peer.isentropic_exponent(),
        "JT [K/Pa]": peer.Joule_Thomson(),
        "kappaT [1/Pa]": peer.kappa(),
        "d(P)/d(T)|V [Pa/K]": peer.dP_dT(),
    }
    assert {name: mix(name, T, P) for name in expected} == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize("model", ["PR", "CSLJ", "PCSAFT", "HEOS"])
def test_third_derivatives_and_partial_properties_follow_from_the_others(model):
    def value(name, T=300.0, z=(0.3, 0.7)):
        return MIX_PROP(name, "T", T, "P", 9, z, model, ["methane", "ethane"])

    assert value("d(Cp)/d(T)|P") == pytest.approx(slope(lambda s: value("Cp", 300 + s), 0.03), 1e-6)
    for name in "VH":
        total = slope(lambda s, name=name: (1 + s) * value(name, z=(0.3 + s, 0.7)), 1e-4)
        assert value(f"{name}bar(methane)") == pytest.approx(total, rel=1e-7)


def test_a_component_that_is_absent_has_its_values_at_infinite_dilution():
    names = ["K(1)", "y(1)", "fug(1)"], ["phi(1)", "gamma(1)", "Vbar(1)", "Hbar(1)"]
    for outputs, P in zip(names, (0.3, 8), strict=True):
        absent, trace = (mix([outputs], 300, P, [x, 1, 1]) for x in (0, 1e-12))
        assert absent == pytest.approx(trace, rel=1e-9, abs=1e-9)


def test_excess_properties_agree_with_the_activity_coefficients():
    z = [0, 0.4, 0.6]
    GE, HE, SE, *gammas = mix([["GE", "HE", "SE", "gamma(2)", "gamma(3)"]], 280, 8, z)[0]
    assert GE == pytest.approx(R * 280 * np.dot(z[1:], np.log(gammas)), rel=1e-9)
    assert GE == pytest.approx(HE - 280 * SE, rel=1e-9)
    assert mix("VE", 280, 8, z) == pytest.approx(slope(lambda s: mix("GE", 280, 8 + s, z)), 1e-6)


def test_an_activity_coefficient_needs_the_pure_fluid_in_the_same_phase():
    with pytest.raises(NoSolution, match="component 3 of fluids: PR has no vapor"):
        mix("gamma(n-pentane)", 300, 1, [1, 0, 1e-3])


def test_each_phase_of_three_is_found_by_name():
    feed = [3, 3, 4], "PR", ["water", "n-hexane", "methane"]
    names = ["y(methane)", "x(hexane)", "x2(H2O)"]
    vapor, oil, water = Substance(feed[1], feed[2], z=feed[0]).state(T=350, P=1).phases
    found = MIX_PROP([names], "T", 350, "P", 1, *feed)[0]
    assert found == pytest.approx([vapor.x[2], oil.x[1], water.x[0]])
    assert min(found) > 0.8


@pytest.mark.parametrize(
    ("output", "T", "P", "error", "message"),
    [
        ("x(1)", 480, 0.5, NoSolution, "no liquid"),
        ("x2(1)", 320, 1.5, NoSolution, "no second liquid"),
        ("phi(1)", 320, 1.5, NoSolution, "not defined for two phases"),
        ("HE", 320, 1.5, NoSolution, "not defined for two phases"),
        ("Hvap", 320, 1.5, NoSolution, "for a pure fluid"),
        ("Hvap", 480, 0.5, NoSolution, "give Q"),
        ("y(4)", 320, 1.5, InputError, "position from 1 to 3"),
        ("y(0)", 320, 1.5, InputError, "position from 1 to 3"),
        ("x", 320, 1.5, InputError, "The quality is Q"),
        ("K(1) [kg/kg]", 320, 1.5, InputError, "kg/kg"),
        ("y(1) [m3/m3]", 320, 1.5, InputError, "cannot be in"),
        ("y(1) or so", 320, 1.5, InputError, "must end with its unit"),
        ("d(VF)/d(T)|P", 320, 1.5, InputError, "no derivatives"),
        ("specific enthalpy", 320, 1.5, InputError, "needs a unit"),
    ],
)
def test_an_output_that_has_no_value_says_why(output, T, P, error, message):
    with pytest.raises(error, match=message):
        mix(output, T, P)


def test_a_name_that_two_components_share_is_refused():
    fluids = [["cut", 500, 3, 0.3], ["cut", 600, 2, 0.5]]
    with pytest.raises(InputError, match="more than one"):
        MIX_PROP("x(cut)", "T", 300, "P", 1, [1, 1], "PR", fluids)


def test_a_unit_by_mass_is_honoured():
    x = mix([[f"x({i})" for i in (1, 2, 3)]], 320, 1.5)[0]
    assert mix("x(2) [wt%]", 320, 1.5) == pytest.approx(100 * x[1] * MASSES[1] / x.dot(MASSES))
    assert mix("Vbar(1) [cm3/g]", 280, 8) == pytest.approx(mix("Vbar(1)", 280, 8) / MASSES[0])
    assert mix("fug (bar)", 280, 8) == pytest.approx(10 * mix("fug", 280, 8))
    peer = PEER.flash(T=320, P=1.5e6, zs=Z)
    Q = peer.VF * MASSES.dot(peer.gas.zs) / MASSES.dot(Z)
    assert MIX_PROP("T", "P", 1.5, "Q [kg/kg]", Q, Z, "PR", TABLE, KIJ) == pytest.approx(320)
    with pytest.raises(InputError, match="needs the molar mass"):
        MIX_PROP("VF [kg/kg]", "T", 320, "P", 1.5, Z, "PR", table(NAMES))
    with pytest.raises(InputError, match="reduced units"):
        EOS_PROP("MW", "T", 2, "P", 1, "JZG")


def test_a_fluid_that_is_listed_twice_is_one_component():
    names = [["S", "G", "y(CO2)", "x(R744)", "y(3)", "K(methane)"]]
    twice = MIX_PROP(names, "T", 230, "P", 3, [3, 3, 4], "PR", ["CO2", "methane", "R744"])
    once = MIX_PROP(names, "T", 230, "P", 3, [0, 3, 7], "PR", ["argon", "methane", "CO2"])
    assert twice == pytest.approx(once, rel=1e-9)
    state = Substance("PR", ["CO2", "R744"], z=[1, 3]).state(T=300, P=1)
    assert state.phases[0].x == (0.25, 0.75)


def test_like_constants_under_two_names_are_two_components():
    fluids = [["name", "Tc", "Pc", "w", "CpA"], ["D", 500, 3, 0.3, 90], ["L", 500, 3, 0.3, 90]]
    mixed, pure = (MIX_PROP("S", "T", 500, "P", 1, z, "PR", fluids) for z in ([1, 1], [1, 0]))
    assert mixed - pure == pytest.approx(R * np.log(2))


@pytest.mark.parametrize("output", ["Cp", "kappaT", "alphaP", "d(V)/d(P)|T"])
def test_a_critical_point_has_no_finite_slope_in_a_mixture_either(output):
    Tc, Pc = FLUID("methane", "Tc"), FLUID("methane", "Pc")
    with pytest.raises(NoSolution):
        MIX_PROP(output, "T", Tc, "P", Pc, [1, 0], "SRK", ["methane", "ethane"])


def test_a_fugacity_coefficient_that_underflows_spoils_only_its_own_cell():
    with pytest.warns(EosWarning) as caught:
        row = MIX_PHI(14, 2, [0.6, 0.4], "SRK", ["n-eicosane", "ethane"])
    assert "beyond what a cell can hold" in str(caught[-1].message)
    assert np.isnan(row[0])
    assert row[1] > 0


@pytest.mark.parametrize("output", ["Cp", "Cv", "Cp/Cv", "ks", "sound", "JT", "d(H)/d(T)|P"])
def test_a_state_with_no_positive_cv_has_no_heat_capacities(output):
    arguments = "P", 1, "BWRS", "propylene"
    assert "no heat capacities" in EOS_WHY("EOS_PROP", output, "T", 150, *arguments)
    with pytest.warns(EosWarning, match="20 of 20 elements failed"):
        EOS_PROP(output, "T", np.linspace(148, 152, 20), *arguments)


def test_a_derivative_at_constant_t_needs_no_heat_capacity():
    found = MIX_PROP("d(H)/d(P)|T", "T", 280, "P", 8, Z, "PR", table(NAMES), KIJ)
    assert found == pytest.approx(PEER.flash(T=280, P=8e6, zs=Z).phases[0].dH_dP() * 1e6)


def test_a_trace_of_water_leaves_a_gas_its_cricondentherm():
    names, dry = ["methane", "ethane", "n-butane", "water"], [0.9, 0.07, 0.03]
    kij = np.zeros((4, 4))
    kij[3, :3] = kij[:3, 3] = 0.5
    expected = MIX_CRIT([*dry, 0], "PR", names, kij, "cricondentherm")
    with pytest.warns(EosWarning, match="still rising .* where water separates"):
        found = MIX_CRIT([*dry, 2e-5], "PR", names, kij, "cricondentherm")
    assert found == pytest.approx(expected, rel=1e-3)
    with pytest.raises(NoSolution, match="give water a fraction of 0"):
        MIX_CRIT([*dry, 1e-3], "PR", names, kij, "cricondentherm")


@pytest.mark.parametrize(
    ("ours", "theirs", "factor"),
    [
        ("h", "H", 1e-3),
        ("entropy", "S", 1e-3),
        ("specific volume", "V", None),
        ("density", "D", 1),
        ("Cp", "C", 1e-3),
        ("H [J/kg]", "H", 1),
        ("d(H)/d(T)|P", "C", 1e-3),
        ("sound", "A", 1),
    ],
)
def test_steam_has_the_units_of_the_tables(ours, theirs, factor):
    T = np.linspace(20, 600, 20)
    peer = CoolProp.PropsSI("D" if theirs == "V" else theirs, "T", T + 273.15, "P", 5e6, "Water")
    expected = peer * factor if factor else 1 / peer
    assert STEAM(ours, "T", T, "P", 5) == pytest.approx(expected, rel=1e-6)
    assert STEAM(ours, "P [bar]", 50, "temperature", 600) == pytest.approx(expected[-1], rel=1e-6)


def test_steam_is_supercritical_only_above_both_critical_values():
    T, P = np.repeat([300, 500, 500], 6), np.repeat([30, 5, 30], 6)
    expected = np.repeat(["liquid", "vapor", "supercritical"], 6)
    assert STEAM("phase", "T", T, "P", P).tolist() == expected.tolist()
    assert STEAM("x [%]", "T", 100, "x", 0.25) == pytest.approx(25)


def test_one_cell_may_list_the_fluids_without_spaces():
    names = ["methane", "1,3-butadiene", "R32", "CO2"]
    expected = np.mean([FLUID(name, "MW") for name in names])
    found = MIX_PROP("MW", "T", 400, "P", 0.1, [1] * 4, "PR", ",".join(names))
    assert found == pytest.approx(expected)
