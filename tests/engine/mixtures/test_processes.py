"""MIX_PROP, and `Substance` for a mixture. tests/reference/processes.csv has thermo's values."""

import numpy as np
import pytest

from eosheet import EosWarning, InputError, NoSolution, Substance
from eosheet.engine.mixtures.feeds.flash import FeedFlash
from eosheet.functions import EOS_PROP, MIX_DEW_P, MIX_FLASH, MIX_HDEP, MIX_PROP, MIX_SDEP
from support.mixtures import R, slope

GAS = [0.7, 0.2, 0.1], "PR", ["methane", "ethane", "n-butane"]
WET = [3, 3, 4], "PR", ["water", "n-hexane", "methane"]
PAIRS = [("P", "H"), ("P", "S"), ("T", "V"), ("U", "V"), ("T", "Q"), ("P", "Q")]


def prop(output, feed, **given):
    return MIX_PROP(output, *(each for pair in given.items() for each in pair), *feed)


@pytest.mark.parametrize("pair", PAIRS)
@pytest.mark.parametrize(
    ("feed", "given", "phase"),
    [
        (GAS, {"T": 250, "P": 6}, "two-phase"),
        (WET, {"T": 350, "P": 1}, "three-phase"),
        (([1, 0], "PR", ["propane", "ethane"]), {"T": 300, "Q": 0.3}, "two-phase"),
        (([1, 1e-9], "SRK", ["propane", "ethane"]), {"T": 300, "Q": 0.3}, "two-phase"),
        # A binary has three phases at one T only, so H jumps there.
        (([1, 1], "PR", ["water", "n-hexane"]), {"P": 0.2, "H": -18000}, "three-phase"),
    ],
)
def test_every_pair_leads_back_to_the_state(feed, given, phase, pair):
    state = {name: prop(name, feed, **given) for name in "TPVHSUQ"}
    assert prop("phase", feed, **given) == phase
    back = {name: prop(name, feed, **{each: state[each] for each in pair}) for name in state}
    assert back == pytest.approx(state, rel=2e-6)


@pytest.mark.parametrize("model", ["PR", "CSLJ"])
@pytest.mark.parametrize(("T", "P"), [(300, 0.5), (300, 5)])
def test_one_component_is_as_in_eos_prop(model, T, P):
    names = ["H", "S", "U", "G", "A", "V", "Z", "Cp", "Cv", "sound", "JT", "kappaT", "alphaP"]
    names += ["fug", "Sdep", "Adep", "Cpdep"]
    for name in [*names, "rho [kg/m3]", "d(H)/d(P)|S"]:
        pure = EOS_PROP(name, "T", T, "P", P, model, "propane")
        assert prop(name, ([1], model, ["propane"]), T=T, P=P) == pytest.approx(pure, rel=1e-8)


def test_an_ideal_gas_has_the_entropy_of_mixing():
    air = [0.79, 0.21], "IDEAL", ["nitrogen", "oxygen"]
    assert prop("H", air, T=298.15, P=0.1) == pytest.approx(0, abs=1e-9)
    assert prop("S", air, T=298.15, P=0.1) == pytest.approx(
        -R * air[0][0] * np.log(0.79) - R * 0.21 * np.log(0.21)
    )
    assert prop("T", air, P=1, H=0) == pytest.approx(298.15)


def test_one_phase_has_the_slopes_of_its_neighbors():
    assert prop("Hdep", GAS, T=350, P=8) == pytest.approx(MIX_HDEP(350, 8, *GAS), rel=1e-12)
    assert prop("Sdep", GAS, T=350, P=8) == pytest.approx(MIX_SDEP(350, 8, *GAS), rel=1e-12)
    H = prop("H", GAS, T=350, P=8)
    Cp = slope(lambda step: prop("H", GAS, T=350 + step, P=8), 0.1)
    JT = slope(lambda step: prop("T", GAS, P=8 + step, H=H), 0.02)
    assert [prop(name, GAS, T=350, P=8) for name in ("Cp", "JT")] == pytest.approx([Cp, JT])


def test_the_names_of_one_phase():
    states = (200, 10), (280, 0.5), (285, 15), (400, 1)
    names = [prop("phase", GAS, T=T, P=P) for T, P in states]
    assert names == ["liquid", "vapor", "supercritical", "supercritical"]
    assert [prop("phase", GAS, T=200, Q=Q) for Q in (0, 1)] == ["liquid", "vapor"]


def test_a_retrograde_Q_is_the_one_at_the_lower_pressure():
    P = prop("P", GAS, T=298, Q=0.97)
    assert MIX_FLASH(298, P, *GAS)[0, 0] == pytest.approx(0.97)
    assert MIX_FLASH(298, 1.01 * P, *GAS)[0, 0] < 0.97
    assert prop("P", GAS, T=298, Q=1) == MIX_DEW_P(298, *GAS)[0]


def test_a_wet_oil_begins_to_boil_from_two_liquids():
    oil = [3, 6, 1], *WET[1:]
    P = prop("P", oil, T=350, Q=0)
    assert [len(MIX_FLASH(350, P * each, *oil)) for each in (0.9999, 1.0001)] == [3, 2]
    assert prop("Q", oil, T=350, P=2 * P) == 0


def test_a_reference_state_is_that_of_each_pure_component():
    liquids = [1, 0], "PR", ["n-hexane", "benzene"], None, "T=300; P=0.1; state=liquid"
    assert [prop(name, liquids, T=300, P=0.1) for name in "HS"] == pytest.approx([0, 0], abs=1e-8)


def test_the_range_of_a_heat_capacity_is_told_by_component():
    fluids = [["Tc", "Pc", "w", "CpA", "CpTmax"], [190, 4.6, 0, 35, 900], [305, 4.9, 0.1, 52, 400]]
    with pytest.warns(EosWarning, match="component 2 of fluids: T = 500 K is outside"):
        prop("H", ([1, 1], "PR", fluids), T=500, P=1)


@pytest.mark.parametrize(
    ("output", "given", "error", "message"),
    [
        ("T", {"P": 1, "H": -1e6}, NoSolution, "no state with H = -1000000 J/mol, which is far"),
        ("T", {"V": 900, "U": -1e6}, NoSolution, "no state with U = -1000000 J/mol, which is far"),
        ("T", {"P": 1, "H": -3e4}, NoSolution, "no state with H = -30000 J/mol at P = 1 MPa"),
        ("T", {"Q": 0.5, "H": 1e5}, NoSolution, "no state with H = 100000 J/mol at Q = 0.5"),
        ("T", {"P": 1, "S": -500}, NoSolution, "no state with S = -500, which is far lower"),
        ("T", {"P": 1, "S": -280}, NoSolution, "S is still higher at T = 19"),
        ("P", {"T": 300, "V": 10}, NoSolution, "denser than"),
        ("T", {"P": 1, "V": 10}, NoSolution, "^V = 10 cm³/mol is denser than"),
        ("T", {"Q": 0, "rho": 0.1}, NoSolution, "^V = 10 cm³/mol is denser than"),
        ("P", {"T": 298, "Q": 0.5}, NoSolution, "no state of this mixture has T = 298 K and Q"),
        ("P", {"T": 400, "Q": 0.5}, NoSolution, "no state"),
        ("Q", {"T": 400, "P": 1}, NoSolution, "single phase"),
        ("Cp", {"T": 250, "P": 6}, NoSolution, "not defined for two phases"),
        ("T", {"H": 0, "U": 0}, InputError, "H-U is not one of the input pairs"),
    ],
)
def test_a_refusal_says_why(output, given, error, message):
    with pytest.raises(error, match=message) as raised:
        prop(output, GAS, **given)
    assert raised.type is error


def test_what_the_fluids_lack_is_named():
    bare = [1, 1], "PR", [[190, 4.6, 0], [305, 4.9, 0.1]]
    assert prop("Hdep", bare, T=300, P=1) < 0
    with pytest.raises(InputError, match=r"component 1 of fluids: .* heat capacity"):
        prop("H", bare, T=300, P=1)
    with pytest.raises(InputError, match="MW"):
        prop("rho [kg/m3]", bare, T=300, P=1)


def test_a_substance_may_be_a_mixture():
    z, model, names = GAS
    gas = Substance(model, names, z=z)
    cold = gas.state({"P [bar]": 20}, H=gas.state(T=280, P=15).H)
    assert prop("T", GAS, P=2, H=prop("H", GAS, T=280, P=15)) == pytest.approx(cold.T)
    rows = [[each.share, each.state.V, *each.x] for each in cold.phases]
    assert rows == pytest.approx(MIX_FLASH(cold.T, 2, *GAS))
    assert sum(each.share * each.state.S for each in cold.phases) == pytest.approx(cold.S)
    assert gas.saturation(T=250).vapor.P == MIX_DEW_P(250, *GAS)[0]
    assert [each.T for each in gas.envelope(9) if each.kind == "critical"] == [gas.critical.T]
    with pytest.raises(InputError, match="pure fluid"):
        gas.roots(300, 1)


@pytest.fixture
def flashes(monkeypatch):
    """The T of each flash that a search makes."""
    made, flash = [], FeedFlash.at_equilibrium
    monkeypatch.setattr(
        FeedFlash, "at_equilibrium", lambda self, T, P: made.append(T) or flash(self, T, P)
    )
    return made


@pytest.mark.parametrize("model", ["PR", "RK"])
def test_the_coldest_states_are_not_refused_as_too_low(model):
    """RK's liquids lose energy without limit on cooling."""
    feed = [0.9, 0.1], model, [["Tc", "Pc", "w", "CpA"], [190, 4.6, 0, 35], [305, 4.9, 0.1, 52]]
    for name in "US":
        value = prop(name, feed, T=20, P=1000)
        assert prop("T", feed, P=1000, **{name: value}) == pytest.approx(20)


def test_a_fourth_liquid_ends_a_search_towards_the_cold(flashes):
    feed = [1] * 4, "PR", ["methane", "n-decane", "methanol", "water"], 0.3 * (1 - np.eye(4))
    with pytest.raises(NoSolution, match="V is still higher"):
        prop("T", feed, P=1, V=60)
    assert min(flashes) > 60


def test_a_liquid_that_the_model_lacks_ends_a_search_towards_the_cold(flashes):
    with pytest.raises(NoSolution, match="a liquid would form that PCSAFT cannot describe"):
        prop("T", ([0.8, 0.2], "PCSAFT", ["methane", "n-decane"]), P=1, V=35)
    assert flashes.count(min(flashes)) == 1
    assert min(flashes) > 80


def test_a_Q_of_three_phases_is_found_from_the_dew_point(flashes):
    T = prop("T", WET, P=1, Q=0.5)
    assert MIX_FLASH(T, 1, *WET)[0, 0] == pytest.approx(0.5, abs=1e-9)
    assert len(flashes) < 15


def test_the_volume_of_two_boiling_liquids_leads_back_to_them():
    """It falls on cooling, and the line has no critical point."""
    oil = [1, 1], "PR", ["n-hexane", "water"], 0.48
    assert prop("T", oil, Q=0, V=prop("V", oil, T=450, Q=0)) == pytest.approx(450)
