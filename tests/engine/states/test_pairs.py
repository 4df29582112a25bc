"""The input pairs, which are the same for a pure fluid and a mixture."""

import CoolProp.CoolProp as CoolProp
import numpy as np
import pytest

from eosheet import NoSolution, Substance
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.functions import (
    EOS_PROP,
    EOS_WHY,
    LK_V,
    MIX_BUBBLE_T,
    MIX_DEW_P,
    MIX_FLASH,
    MIX_PROP,
    STEAM,
)
from support.mixtures import PengRobinson, table

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

GAS = Substance("PR", ["methane", "ethane", "n-butane"], z=[7, 2, 1])


def again(substance, state, pair, **options):
    return substance.state({name: state[name] for name in pair.split()}, **options)


def steam(output, *given):
    """CoolProp's, in kJ."""
    return CoolProp.PropsSI(output, *given, "Water") / 1000


@pytest.mark.parametrize("pair", ["T S", "T H", "T U", "P V", "P U", "V H", "V S", "H S"])
@pytest.mark.parametrize(("T", "P"), [(250, 6), (330, 3)])
def test_a_mixture_has_every_pair_of_a_pure_fluid(pair, T, P):
    found = again(GAS, GAS.state(T=T, P=P), pair)
    assert (found.T, found.P) == pytest.approx((T, P), rel=1e-7)


@pytest.mark.parametrize(
    ("pair", "T", "Q"),
    [("Q H", 200, 0), ("Q S", 265, 0.3), ("Q H", 269.9, 0), ("Q S", 290, 1), ("V Q", 250, 0.6)],
)
def test_a_mixtures_line_of_constant_q_is_followed_to_its_critical_point(pair, T, Q):
    assert again(GAS, GAS.state(T=T, Q=Q), pair).T == pytest.approx(T, rel=1e-7)


def test_q_and_s_reach_the_retrograde_dew_points():
    P = MIX_DEW_P(280, [7, 2, 1], "PR", ["methane", "ethane", "n-butane"], None, "upper")[0]
    found = GAS.state(Q=1, S=GAS.state(T=280, P=P * (1 + 1e-9)).S)
    assert (found.T, found.P) == pytest.approx((280, P), rel=1e-6)


@pytest.mark.parametrize("name", ["H", "U"])
@pytest.mark.parametrize(("T", "P"), [(400, 1e-3), (400, 0.2), (700, 30), (650, 22.5)])
def test_t_and_an_energy_fix_a_gas(name, T, P):
    value = steam(name, "T", T, "P", P * 1e6)
    assert STEAM("P", "T [K]", T, name, value) == pytest.approx(P, rel=1e-5)


def test_t_and_h_give_the_wet_state_before_the_compressed_liquid():
    H, (liquid, vapor) = steam("H", "T", 400, "P", 1e7), steam("H", "T", 400, "Q", [0, 1])
    assert STEAM("x", "T [K]", 400, "H", H) == pytest.approx((H - liquid) / (vapor - liquid), 1e-6)
    found = EOS_PROP("P", "T", 400, "H [kJ/kg]", H, "HEOS", "water", "liquid", "triple")
    assert found == pytest.approx(10, rel=1e-5)


@pytest.mark.parametrize(("name", "T", "P"), [("U", 400, 50), ("H", 620, 25)])
def test_t_and_an_energy_below_the_saturated_liquids_fix_a_liquid(name, T, P):
    value = steam(name, "T", T, "P", P * 1e6)
    assert STEAM("P", "T [K]", T, name, value) == pytest.approx(P, rel=1e-5)


def test_t_and_h_do_not_fix_an_ideal_gas():
    with pytest.raises(NoSolution, match="do not fix this state"):
        EOS_PROP("P", "T", 300, "H", 500, "IDEAL", "argon")


@pytest.mark.parametrize("T", [273.16, 300, 450])
def test_of_two_saturated_vapors_with_one_h_the_colder_is_returned(T):
    H = steam("H", "T", T, "Q", 1)
    assert STEAM("T [K]", "x", 1, "H", H) == pytest.approx(T, rel=1e-6)


@pytest.mark.parametrize("Q", [0, 0.45, 0.5, 0.52])
@pytest.mark.parametrize("depth", [1e-8, 1e-5, 5e-4])
def test_q_and_h_reach_the_critical_point(Q, depth):
    propane = Substance("PR", "propane")
    state = propane.state(T=propane.critical.T * (1 - depth), Q=Q)
    found = again(propane, state, "Q H")
    assert found.H == pytest.approx(state.H, rel=1e-10)
    assert found.T <= state.T * (1 + 1e-9)


def test_a_state_that_would_be_frozen_is_the_last_choice():
    water = Substance("PR", "water")
    assert again(water, water.state(T=646, Q=1), "Q H").T == pytest.approx(646)
    assert again(water, water.state(T=250, Q=0), "Q H").T == pytest.approx(250)


@pytest.mark.parametrize("name", ["H", "S"])
def test_q_and_an_energy_with_an_equation_that_goes_wild_when_cold(name):
    fluid = Substance("JZG")
    assert again(fluid, fluid.state(T=0.95, Q=0), f"Q {name}").T == pytest.approx(0.95)


@pytest.mark.parametrize("oil", ["propane", "n-hexane", "n-decane", "toluene"])
@pytest.mark.parametrize("given", [("T", 330), ("P", 0.5)])
def test_the_first_bubble_from_two_liquids(oil, given):
    names = [oil, "water"]
    state = Substance("PR", names, z=[1, 1], kij=0.48).state(dict([given]), Q=0)
    peer = PengRobinson(table(names), 0.48, state.T)
    assert [phase.share > 0 for phase in state.phases] == [False, True, True]
    assert sum(phase.share * phase.x[0] for phase in state.phases) == pytest.approx(0.5)
    # The peer takes each composition's stable root, so P is nudged to that phase's side.
    levels = [
        peer.log_fugacities(state.P * (1 + (1e-9 if share else -1e-9)), np.array(x))
        for share, x, _ in state.phases
    ]
    assert np.ptp(levels, axis=0).max() < 1e-7


@pytest.mark.parametrize("w", [-0.2, 0.62, 0.65])
@pytest.mark.parametrize(("Tr", "Pr"), [(0.45, 0.01), (0.55, 0.4), (0.66, 0.1), (0.8, 3)])
def test_lee_kesler_takes_back_its_own_liquid_volume(w, Tr, Pr):
    fluid, T = f"Tc=500; Pc=5; w={w}; CpA=150", 500 * Tr
    V, U = LK_V(T, 5 * Pr, 500, 5, w), EOS_PROP("U", "T", T, "P", 5 * Pr, "LK", fluid)
    assert EOS_PROP("P", "T", T, "V", V, "LK", fluid) == pytest.approx(5 * Pr, rel=1e-7)
    if Tr == 0.66:
        assert EOS_PROP("T", "U", U, "V", V, "LK", fluid) == pytest.approx(T, rel=1e-8)


@pytest.mark.parametrize(("w", "P"), [(0.9, 10), (0.9, 30), (1.2, 30), (1.2, 100)])
def test_lee_keslers_liquid_that_swells_with_pressure_is_found_and_doubted(w, P):
    V = LK_V(330, P, 500, 5, w)
    found = EOS_PROP("P", "T", 330, "V", V, "LK", [500, 5, w], "liquid")
    assert LK_V(330, found, 500, 5, w) == pytest.approx(V, rel=1e-10)
    assert "V rises with P" in EOS_WHY("EOS_PROP", "P", "T", 330, "V", V, "LK", [[500, 5, w]])
    assert "V rises with P" in EOS_WHY("LK_V", 330, 3, 500, 5, w)


def test_a_blend_by_name_may_be_asked_for_a_metastable_phase():
    blend = Substance("HEOS", "R454B")
    liquid = blend.state(T=273.15, Q=0)
    assert blend.state(T=273.15, P=0.75, phase="liquid").V == pytest.approx(liquid.V, rel=1e-3)


def test_cells_that_ask_about_one_state_share_its_flash(caplog):
    feed = [1, 1], "PR", ["methane", "propane"]
    MIX_PROP("VF", "T", 251.5, "P", 2, *feed)
    with caplog.at_level("DEBUG", "eosheet"):
        MIX_PROP("y(1)", "P [MPa]", 2, "T", 251.5, *feed)
    assert not caplog.records


def test_a_mixtures_shortcuts_change_no_answer():
    def answers():
        system = [1, 1], "CSLJ", ["methane", "propane"]
        found = [MIX_FLASH(250, 2, *system), MIX_BUBBLE_T(2, *system)]
        return np.concatenate([*map(np.ravel, found), [MIX_PROP("T", "P", 2, "H", -8000, *system)]])

    quick = answers()
    with switched_off():
        assert answers() == pytest.approx(quick, rel=1e-9)
