"""State searches, and tables to chart."""

import numpy as np
import pytest
import thermo
from CoolProp.CoolProp import PropsSI

from eosheet import EosWarning, InputError, NoSolution, Substance
from eosheet.functions import (
    EOS_CONST,
    EOS_ENVELOPE,
    EOS_ISOTHERM,
    EOS_MODELS,
    EOS_SATSTEPS,
    EOS_SPINODAL,
    EOS_VIRIAL,
    FLUID,
    FLUIDS,
    PR_P,
)
from eosheet.plugin import R

CO2 = Substance("PR", "CO2")
BARE = [304.2, 7.382, 0.228]
PAIRS = ["T V", "P V", "P H", "P S", "T S", "U V", "P U", "V S", "V H", "H S"]


def peer_pressure(T):
    return thermo.PR(304.2, 7.382e6, 0.228, T, 1e5).Psat(T, polish=True) / 1e6


def test_throttling_into_the_dome_against_coolprop():
    name = "PR::Propane"
    Tc, Pc, w = (PropsSI(key, name) for key in ("Tcrit", "pcrit", "acentric"))
    table = {key: FLUID("propane", key) for key in ("CpA", "CpB", "CpC", "CpD", "CpE")}
    propane = Substance("PR", Tc=Tc, Pc=Pc / 1e6, w=w, **table)
    outlet = propane.state(P=0.2, H=propane.state(T=300, P=2).H)
    liquid, vapor = (PropsSI("Hmolar", "P", 2e5, "Q", Q, name) for Q in (0, 1))
    inlet = PropsSI("Hmolar", "T", 300, "P", 2e6, name)
    assert outlet.phase == "two-phase"
    assert pytest.approx(PropsSI("T", "P", 2e5, "Q", 0, name), rel=1e-5) == outlet.T
    assert pytest.approx((inlet - liquid) / (vapor - liquid), rel=3e-3) == outlet.Q  # Cp differs


@pytest.mark.filterwarnings("ignore::eosheet.EosWarning")
@pytest.mark.parametrize("fluid", ["helium", "hydrogen", "CO2", "water", "n-decane"])
def test_round_trips_everywhere(fluid):
    substance, random = Substance("PR", fluid), np.random.default_rng(1)
    Tc, Pc = substance.critical.T, substance.critical.P
    for _ in range(24):
        near = 1 + random.choice([-1, 1], 2) * 10 ** random.uniform(-6, -1, 2)
        state = [
            substance.state(T=Tc * random.uniform(0.35, 1.6), P=Pc * 10 ** random.uniform(-8, 1.5)),
            substance.state(T=Tc * random.uniform(0.35, 0.9999), Q=random.choice([0, 0.3, 1])),
            substance.state(T=Tc * near[0], P=Pc * near[1]),
        ][random.integers(3)]
        # A liquid's H rises with P by V dP, so a very low P is lost in the rounding of H.
        for pair in PAIRS[:-1] if state.P * state.V < 0.1 else PAIRS:
            again = substance.state({name: state[name] for name in pair.split()})
            assert pytest.approx((state.T, state.V), rel=1e-8) == (again.T, again.V), (state, pair)


@pytest.mark.parametrize(
    ("phase", "P"), [("liquid", 3.0), ("vapor", 4.6), ("liquid", 9), ("vapor", 1)]
)
@pytest.mark.parametrize("pair", PAIRS)
def test_a_named_phase_may_be_metastable(phase, P, pair):
    state = CO2.state(T=280, P=P, phase=phase)
    again = CO2.state({name: state[name] for name in pair.split()}, phase=phase)
    assert (again.T, again.P, again.phase) == (pytest.approx(280), pytest.approx(P), phase)


@pytest.mark.parametrize("phase", ["liquid", "vapor"])
@pytest.mark.parametrize("P", [3, 9])
@pytest.mark.parametrize("pair", PAIRS)
def test_above_tc_any_name_answers(phase, P, pair):
    state = CO2.state(T=400, P=P)
    again = CO2.state({name: state[name] for name in pair.split()}, phase=phase)
    assert (again.T, again.P, again.phase) == (
        pytest.approx(400),
        pytest.approx(P),
        "supercritical",
    )


@pytest.mark.parametrize("pair", PAIRS)
def test_the_other_phase_is_never_handed_back(pair):
    for P, wanted in [(0.1, "liquid"), (30, "vapor")]:
        state = CO2.state(T=295, P=P)
        try:
            found = CO2.state({name: state[name] for name in pair.split()}, phase=wanted)
        except NoSolution:
            continue
        assert found.phase == wanted  # another state altogether, and metastable


def test_inside_the_dome():
    wet = CO2.state(T=280, Q=0.5)
    for name in ("Cp", "Cv", "sound", "JT", "kappaT", "alphaP", "Cpdep", "d(P)/d(T)|V"):
        with pytest.raises(NoSolution, match="two phases"):
            wet[name]
    liquid, vapor = CO2.saturation(P=wet.P)
    assert liquid.Cp == pytest.approx(CO2.state(T=280, P=wet.P, phase="L").Cp)
    assert (liquid.phase, vapor.phase, wet.G) == ("liquid", "vapor", pytest.approx(vapor.G))
    with pytest.raises(NoSolution, match="single phase"):
        CO2.state(T=280, P=1)["Q"]


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ({"S": 0, "U": 0}, InputError, "S-U is not one of the input pairs"),
        ({"V": 300, "rho": 0.1}, InputError, "not one of the input pairs"),
        ({"T": 300, "t [degC]": 0}, InputError, "both inputs are T"),
        ({"T": 300, "Q": 1.1}, NoSolution, "Q = 1.1 must be at most 1"),
        ({"T [degC]": -300, "P": 1}, NoSolution, "must be above 0"),
        ({"T": 310, "Q": 0}, NoSolution, "above the critical point"),
        ({"P": 1, "V": 20}, NoSolution, "no state with V = 20"),
        ({"P": 1, "H": -1e6}, NoSolution, "no state with H"),
    ],
)
def test_states_that_cannot_be(given, error, message):
    with pytest.raises(error, match=message):
        CO2.state(given)


def test_what_is_infinite_at_the_critical_point():
    for name in ("Cp", "kappaT", "d(V)/d(P)|T"):
        with pytest.raises(NoSolution):
            CO2.critical[name]
    assert CO2.critical["d(P)/d(V)|T"] == 0
    assert CO2.critical.sound > 0


def test_beyond_the_range_of_the_heat_capacity_python_warns():
    with pytest.warns(EosWarning, match="range of the ideal-gas Cp"):
        CO2.state(T=7000, P=1)["H"]


def test_the_isotherm_is_flat_between_its_saturated_volumes():
    V, own, equilibrium = EOS_ISOTHERM(280, "PR", BARE).T
    assert len(V) == 100
    assert (np.diff(V) > 0).all()
    np.testing.assert_allclose(own, PR_P(280, V, *BARE), rtol=1e-12)
    flat = np.flatnonzero(np.isclose(equilibrium, peer_pressure(280), rtol=1e-9, atol=0))
    assert len(flat) > 10
    assert own[flat[[0, -1]]] == pytest.approx([peer_pressure(280)] * 2, rel=1e-9)
    np.testing.assert_allclose(np.delete(own, flat), np.delete(equilibrium, flat), rtol=1e-12)
    assert np.isfinite(EOS_ISOTHERM(400, "PR", BARE, 2)).all()


def test_the_envelope_ends_at_the_critical_point():
    *rows, last = EOS_ENVELOPE("PR", BARE, 7)
    assert [P for _, P, _, _ in rows] == pytest.approx(
        [peer_pressure(T) for T, *_ in rows], rel=1e-9
    )
    assert last == pytest.approx([304.2, 7.382, *[thermo.PR.Zc * R * 304.2 / 7.382] * 2])


@pytest.mark.parametrize("P0", [1e-9, 1, 4.5])
def test_the_saturation_search_arrives(P0):
    rows = EOS_SATSTEPS(272.76, P0, "PR", BARE)
    peer = thermo.PR(304.2, 7.382e6, 0.228, 272.76, P0 * 1e6)
    assert rows[0, :3] == pytest.approx([P0, peer.fugacity_l / 1e6, peer.fugacity_g / 1e6])
    assert rows[-1, [0, 3]] == pytest.approx([peer_pressure(272.76), 1], rel=1e-11)


def test_the_saturation_search_says_where_to_start():
    high = EOS_SPINODAL(272.76, "PR", BARE)[3]
    with pytest.raises(NoSolution, match=f"start between P = 0 MPa and P = {high:.9g}"):
        EOS_SATSTEPS(272.76, 6, "PR", BARE)


@pytest.mark.parametrize("order", [3, 4, 5, 6])
def test_van_der_waals_virial_coefficients_are_powers_of_b(order):
    b = R * 304.2 / (8 * 7.382)
    assert EOS_VIRIAL(order, 300, "VDW", BARE[:2]) == pytest.approx(b ** (order - 1), rel=1e-12)
    assert EOS_CONST("zc", "VDW", BARE[:2]) == pytest.approx(3 / 8, rel=1e-14)


def test_the_tables_have_headers():
    assert FLUIDS()[0, :4].tolist() == ["name", "formula", "CAS", "Tc"]
    assert len(FLUIDS()) > 140
    assert {"name", "PR", "CSLJ"} <= set(EOS_MODELS()[:, 0])
    assert FLUID("water", "Tc [degC]") == pytest.approx(PropsSI("Tcrit", "water") - 273.15)
