"""PRWS. The reference rows hold its equations, and these hold what they are for."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from thermo import NRTL

from eosheet import EosWarning, NoSolution
from eosheet.functions import MIX_BUBBLE_T, MIX_FLASH, MIX_PHI, MIX_TXY, MIX_V, PR_B2, PR_V
from eosheet_models.wong_sandler import ETHANOL_WATER, nrtl

pytestmark = pytest.mark.filterwarnings("error::eosheet.EosWarning")

PAIR, ATMOSPHERE = ["ethanol", "water"], 0.101325
# x1, y1 and °C at 1 atm: Carey and Lewis, Ind. Eng. Chem. 24 (1932) 882. They were not fitted.
CAREY_AND_LEWIS = [
    (0.0190, 0.1700, 95.5),
    (0.0966, 0.4375, 86.7),
    (0.2337, 0.5445, 82.7),
    (0.3965, 0.6122, 80.7),
    (0.5732, 0.6841, 79.3),
    (0.7472, 0.7815, 78.41),
    (0.8943, 0.8943, 78.15),
]


def test_the_diagram_of_ethanol_and_water_shows_the_azeotrope():
    T, x1, y1 = MIX_TXY(ATMOSPHERE, "PRWS", PAIR, "published")[:, :3].T
    assert sorted([x1[0], x1[-1]]) == [0, 1]
    azeotrope = T.argmin()
    assert x1[azeotrope] == pytest.approx(0.8943, abs=0.01)
    assert T[azeotrope] == pytest.approx(273.15 + 78.15, abs=1)
    assert (y1 > x1)[(x1 > 0) & (x1 < 0.88)].all() and (y1 < x1)[(x1 > 0.91) & (x1 < 1)].all()


@pytest.mark.parametrize(("x1", "y1", "celsius"), CAREY_AND_LEWIS)
def test_measurements_that_were_not_fitted(x1, y1, celsius):
    found = MIX_BUBBLE_T(ATMOSPHERE, [x1, 1 - x1], "PRWS", PAIR, "published")
    assert found[0] == pytest.approx(273.15 + celsius, abs=1.2)
    assert found[1] == pytest.approx(y1, abs=0.045)


def test_far_from_the_fitted_isobar_there_is_a_warning():
    with pytest.warns(EosWarning, match="350 to 375 K"):
        MIX_BUBBLE_T(0.01, [1, 1], "PRWS", PAIR, "published")


def test_the_order_of_the_fluids_does_not_matter():
    one = MIX_BUBBLE_T(ATMOSPHERE, [1, 9], "PRWS", PAIR, "published")
    other = MIX_BUBBLE_T(ATMOSPHERE, [9, 1], "PRWS", ["H2O", "C2H5OH"], "published")
    assert other[[0, 2, 1]] == pytest.approx(one, rel=1e-9)


def test_the_liquid_does_not_split_as_it_does_with_pr():
    assert len(MIX_FLASH(350, 1, [3, 7], "PR", PAIR)) == 2
    assert np.atleast_2d(MIX_FLASH(350, 1, [3, 7], "PRWS", PAIR, "published")).shape[0] == 1


def test_the_parameters_are_those_that_the_script_fits():
    script = runpy.run_path(Path(__file__).parents[2] / "scripts" / "fit_ethanol_water.py")
    assert script["fit"]() == pytest.approx(ETHANOL_WATER.values, abs=1.5e-3)


def test_nrtl_for_three_components_is_thermos():
    rng = np.random.default_rng(0)
    x, tau = rng.dirichlet(np.ones(3)), rng.uniform(-1, 2, (3, 3)) * (1 - np.eye(3))
    alpha = np.array([[0.3, 0.2, 0.4], [0.2, 0.3, 0.47], [0.4, 0.47, 0.3]])
    theirs = NRTL(T=300.0, xs=x.tolist(), tau_as=tau.tolist(), alpha_cs=alpha.tolist())
    assert nrtl(x, tau, alpha) == pytest.approx(x @ np.log(theirs.gammas()), rel=1e-12)


def test_g_is_the_part_of_tau_that_is_divided_by_T():
    found = [
        MIX_PHI(350, 1, [1, 2], "PRWS", PAIR, kij)
        for kij in ("tau12=0.2; tau21=2", "tau12=0.1; g12=35; g21=700")
    ]
    assert found[0] == pytest.approx(found[1], rel=1e-12)


def test_the_second_virial_coefficient_is_quadratic_whatever_gE_is():
    T, P, x = 400, 1e-5, np.array([0.3, 0.7])
    B1, B2 = (PR_B2(T, name) for name in PAIR)
    expected = x @ np.array([[B1, 0.4 * (B1 + B2)], [0.4 * (B1 + B2), B2]]) @ x
    V = MIX_V(T, P, x, "PRWS", PAIR, "kij=0.2; tau12=1; tau21=2")
    assert V - 8.31446261815324 * T / P == pytest.approx(expected, rel=1e-4)


def test_a_pure_fluid_is_pr():
    V = MIX_V(350, 1, [1, 0], "PRWS", PAIR, "published")
    assert V == pytest.approx(PR_V(350, 1, "ethanol"), rel=1e-12)


def test_a_pair_with_no_parameters_draws_a_warning():
    with pytest.warns(EosWarning, match="methanol with water"):
        MIX_V(350, 1, [1, 1], "PRWS", ["methanol", "water"], "published")


def test_where_the_rule_gives_a_negative_b_there_is_no_state():
    with pytest.raises(NoSolution, match=r"density limit.* not above 0"):
        MIX_V(300, 1, [0.96, 0.04], "PRWS", ["hydrogen", "n-butane"])
