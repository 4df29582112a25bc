"""Bubble and dew points."""

import numpy as np
import pytest
from sweeps.feeds import sweep
from sweeps.flashes import draw

from eosheet import EosWarning, NoSolution
from eosheet.functions import (
    MIX_BUBBLE_P,
    MIX_BUBBLE_T,
    MIX_DEW_P,
    MIX_DEW_T,
    MIX_FLASH,
    MIX_PXY,
    MIX_TXY,
    PR_PSAT,
    PR_TSAT,
)
from support.mixtures import PengRobinson, table, thermo_flash

LIGHT = table(["methane", "propane"])
THREE = table(["methane", "propane", "n-pentane"])
WET = table(["water", "n-hexane"])


def assert_boundary(T, P, z, other, fluids, kij=0.0):
    peer = PengRobinson(fluids, kij, T)
    assert peer.log_fugacities(P, other) == pytest.approx(peer.log_fugacities(P, z), abs=1e-8)
    assert peer.least_distance(P, z) > -1e-8
    assert abs(np.log(np.divide(other, z))).max() > 1e-4


@pytest.mark.parametrize("seed", range(8))
def test_against_thermo(seed):
    random = np.random.default_rng(seed)
    z, T, P = random.dirichlet([1, 4, 4]), random.uniform(250, 360), random.uniform(0.3, 3)
    flash = thermo_flash(THREE, np.zeros((3, 3))).flash
    for at_T, at_P, VF in ((MIX_BUBBLE_P, MIX_BUBBLE_T, 0), (MIX_DEW_P, MIX_DEW_T, 1)):
        for ours, given in ((at_T, {"T": T}), (at_P, {"P": P * 1e6})):
            state = flash(**given, VF=VF, zs=z.tolist())
            other = (state.liquid0 if VF else state.gas).zs
            value, expected = (T, state.P / 1e6) if "T" in given else (P, state.T)
            found, *x = ours(value, z, "PR", THREE)
            assert found == pytest.approx(expected, rel=1e-6)
            assert x == pytest.approx(other, abs=1e-5)  # thermo stops short of the rest
            assert_boundary(*((T, found) if "T" in given else (found, P)), z, x, THREE)


@pytest.mark.parametrize("seed", range(25))
def test_a_phase_from_a_flash_is_at_its_own_boundary(seed):
    """So it has one, which is found even where the peers have no guess to start from."""
    T, P, z, fluids, _ = draw(seed)
    fluids = [[Tc, Pc, w] if Tc > 100 else LIGHT[0] for Tc, Pc, w in fluids]  # no hydrogen
    rows = MIX_FLASH(T, P, z, "PR", fluids)
    if len(rows) == 1:
        lowest, *drop = MIX_DEW_P(0.8 * T, z, "PR", fluids)
        assert_boundary(0.8 * T, lowest, z, drop, fluids)
        return
    y, x = rows[:, 2:]
    assert MIX_BUBBLE_P(T, x, "PR", fluids) == pytest.approx([P, *y], rel=1e-7)
    assert MIX_DEW_P(T, y, "PR", fluids)[0] <= P * (1 + 1e-7)
    assert MIX_DEW_T(P, y, "PR", fluids)[0] >= T * (1 - 1e-7)


def test_of_two_dew_pressures_the_lower():
    y = [0.68, 0.32]  # richer in methane than the critical mixture, 0.623
    P, *x = MIX_DEW_P(300, y, "PR", LIGHT)
    assert_boundary(300, P, y, x, LIGHT)
    counts = [len(MIX_FLASH(300, each, y, "PR", LIGHT)) for each in (0.999 * P, 1.001 * P, 9.5)]
    assert counts == [1, 2, 1]
    with pytest.raises(NoSolution, match="no bubble point at T = 300 K: they end near"):
        MIX_BUBBLE_P(300, y, "PR", LIGHT)


def test_of_two_dew_temperatures_the_hotter():
    y = [0.9, 0.1]
    T, *x = MIX_DEW_T(8.2, y, "PR", LIGHT)
    assert_boundary(T, 8.2, y, x, LIGHT)
    counts = [len(MIX_FLASH(each, 8.2, y, "PR", LIGHT)) for each in (T + 0.1, T - 0.1, 220)]
    assert counts == [1, 2, 1]


@pytest.mark.parametrize("short", [1e-2, 1e-3, 1e-4])
def test_up_to_the_critical_composition_and_no_further(short):
    critical = MIX_PXY(300, "PR", LIGHT, 0, 2)[-1, 1]
    x = [critical - short, 1 - critical + short]
    P, *y = MIX_BUBBLE_P(300, x, "PR", LIGHT)
    assert_boundary(300, P, x, y, LIGHT)
    assert y[0] - critical == pytest.approx(short, rel=0.1)
    with pytest.raises(NoSolution):
        MIX_BUBBLE_P(300, [critical + short, 1 - critical - short], "PR", LIGHT)


@pytest.mark.parametrize("function", [MIX_BUBBLE_P, MIX_DEW_P, MIX_BUBBLE_T, MIX_DEW_T])
def test_the_trivial_solution_is_no_answer(function):
    given = 400 if function.__name__.endswith("P") else 15
    with pytest.raises(NoSolution, match=r"no (bubble|dew) point"):
        function(given, [0.5, 0.5], "PR", LIGHT)


@pytest.mark.parametrize("trace", [0, 1e-12])
@pytest.mark.parametrize("kind", [(MIX_BUBBLE_P, MIX_BUBBLE_T), (MIX_DEW_P, MIX_DEW_T)])
@pytest.mark.parametrize("T", [200, 369.8])
def test_the_pure_limit(T, kind, trace):
    P, z = PR_PSAT(T, *LIGHT[1]), [trace, 1]
    assert kind[0](T, z, "PR", LIGHT) == pytest.approx([P, 0, 1], rel=1e-9, abs=1e-9)
    assert kind[1](P, z, "PR", LIGHT)[0] == pytest.approx(PR_TSAT(P, *LIGHT[1]), rel=1e-9)


def test_a_supercritical_trace_follows_henry():
    first, second = (MIX_BUBBLE_P(300, [x, 1], "PR", LIGHT)[1] / x for x in (1e-12, 1e-9))
    assert first == pytest.approx(second, rel=1e-7)


def test_an_absent_component_stays_absent():
    found = MIX_DEW_T(1, [0.4, 0.6, 0], "PR", THREE)
    assert found == pytest.approx([*MIX_DEW_T(1, [0.4, 0.6], "PR", LIGHT), 0], rel=1e-12, abs=0)


@pytest.mark.parametrize("x1", [0.5, 0.8, 0.9, 0.94])
def test_gas_in_oil_at_high_pressure(x1):
    fluids, x = table(["methane", "n-hexadecane"]), [x1, 1 - x1]
    P, *y = MIX_BUBBLE_P(300, x, "PR", fluids)
    assert_boundary(300, P, x, y, fluids)


@pytest.mark.parametrize("x1", [0.92441, 0.92442, 0.92443])
def test_a_boundary_that_bends_sharply_at_its_critical_point(x1):
    """As it does beside an azeotrope."""
    fluids, x = table(["water", "acetone"]), [x1, 1 - x1]
    P, *y = MIX_BUBBLE_P(604.7, x, "PR", fluids, 0.0696)
    assert_boundary(604.7, P, x, y, fluids, 0.0696)


def test_a_very_low_pressure():
    P, *x = MIX_DEW_P(70, [0.5, 0.5], "PR", LIGHT)
    assert pytest.approx(2 * PR_PSAT(70, *LIGHT[1]), rel=1e-6) == P
    assert MIX_DEW_T(P, [0.5, 0.5], "PR", LIGHT) == pytest.approx([70, *x], rel=1e-8)


@pytest.mark.parametrize(("y1", "is_water"), [(0.1, False), (0.5, True)])
def test_the_first_drop_is_of_whichever_liquid_condenses_first(y1, is_water):
    P, *x = MIX_DEW_P(350, [y1, 1 - y1], "PR", WET)
    assert_boundary(350, P, [y1, 1 - y1], x, WET)
    assert (x[0] > 0.99) == is_water


@pytest.mark.parametrize(("function", "given"), [(MIX_BUBBLE_P, 350), (MIX_BUBBLE_T, 0.2)])
def test_a_liquid_that_would_split_has_no_bubble_point(function, given):
    with pytest.raises(NoSolution, match="third phase"):
        function(given, [0.1, 0.9], "PR", WET)
    with pytest.warns(EosWarning, match="would split"):
        found, *y = function(given, [0.1, 0.9], "PR", WET, 0, "ignore")
    assert 0 < y[0] < 1 and found > 0


def test_bubble_temperatures_lie_on_the_diagram():
    for T, x1, y1, *_ in MIX_TXY(3, "PR", LIGHT, 0.02, 6):
        found = MIX_BUBBLE_T(3, [x1, 1 - x1], "PR", LIGHT, 0.02)
        assert found[:2] == pytest.approx([T, y1], rel=1e-9)


@pytest.mark.filterwarnings("ignore::eosheet.EosWarning")
def test_random_feeds_of_every_kind():
    """The last three have curves that bend at a critical point, dip below P = 0, and run away."""
    counts, faults = sweep([*range(32), 2623, 2983, 3406])
    assert not faults
    assert counts.total() == 70


def test_the_other_dew_point():
    y = [0.9, 0.1]
    T, *x = MIX_DEW_T(8.2, y, "PR", LIGHT, 0, "lower")
    assert_boundary(T, 8.2, y, x, LIGHT)
    assert MIX_DEW_T(8.2, y, "PR", LIGHT, 0, "upper")[0] - 1 > T
    assert MIX_DEW_P(T, y, "PR", LIGHT, 0, "upper") == pytest.approx([8.2, *x])
    with pytest.warns(EosWarning, match="only one dew point"):
        only = MIX_DEW_P(200, y, "PR", LIGHT, 0, "upper")
    assert only == pytest.approx(MIX_DEW_P(200, y, "PR", LIGHT))


def test_a_liquid_with_more_gas_than_it_can_dissolve_has_no_bubble_point():
    with pytest.raises(NoSolution, match="never one liquid"):
        MIX_BUBBLE_P(300, [0.9, 0.1], "PR", ["hydrogen", "water"])


def test_a_cold_split_into_liquids_is_not_taken_for_condensation():
    with pytest.raises(NoSolution, match=r"they end near P = [\d.]+ MPa, and beyond that it only"):
        MIX_BUBBLE_T(40, [0.5, 0.5], "PR", LIGHT, 0.1)


@pytest.mark.filterwarnings("ignore::eosheet.EosWarning")
def test_a_liquid_that_ceases_to_exist_far_below_does_not_spoil_a_dew_point():
    """The reference equation of water has no liquid below about 220 K."""
    gas = [0.9, 0.06, 0.0399, 0.0001], "HEOS", "methane, ethane, CO2, water"
    T, *drop = MIX_DEW_T(15, *gas)
    assert drop[-1] > 0.99
    assert [len(MIX_FLASH(T + change, 15, *gas)) for change in (-1e-3, 1e-3)] == [2, 1]


def test_a_third_dew_point_is_warned_of():
    """Methane with a trace of butane condenses, dries, and condenses again."""
    gas = [0.999, 0.001], "PR", ["methane", "n-butane"], 0.02
    assert [len(MIX_FLASH(190.7, P, *gas)) for P in (1, 2.5, 4, 4.55)] == [1, 2, 1, 2]
    with pytest.warns(EosWarning, match="has 3 dew points"):
        assert 2.5 < MIX_DEW_P(190.7, *gas, "upper")[0] < 4
