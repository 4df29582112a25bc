import numpy as np
import pytest
from sweeps.flashes import draw, sweep, thermo_phases

from eosheet import NoSolution
from eosheet.functions import (
    MIX_BUBBLE_P,
    MIX_BUBBLE_T,
    MIX_CRIT,
    MIX_DEW_P,
    MIX_DEW_T,
    MIX_FLASH,
    MIX_PHI,
    MIX_PXY,
    MIX_V,
    PR_PSAT,
    PR_V,
)
from support.mixtures import PengRobinson, table

LIGHT = table(["methane", "propane"])
THREE = table(["methane", "propane", "n-pentane"])


def assert_equilibrium(rows, T, P, z, fluids, kij=0.0):
    """Material balance and equal fugacities, each to its own digits, however small."""
    shares, x = rows[:, 0], rows[:, 2:]
    np.testing.assert_allclose(shares @ x, np.divide(z, sum(z)), rtol=1e-11)
    np.testing.assert_allclose(x.sum(axis=1), 1, rtol=1e-14)
    assert np.ptp(PengRobinson(fluids, kij, T).log_fugacities(P, x), axis=0).max() < 1e-9


@pytest.mark.parametrize("first", range(0, 600, 150))
def test_random_flashes_agree_with_thermo_or_beat_it(first):
    counts, faults = sweep(range(first, first + 150))
    assert not faults
    assert counts["agree, 2 phases"] > 60
    assert counts["agree, 1 phase"] > 30


@pytest.mark.parametrize("seed", range(30))
def test_the_order_of_the_components_does_not_matter(seed):
    T, P, z, fluids, kij = draw(seed)

    def flashed(order):
        try:
            rows = MIX_FLASH(T, P, z[order], "PR", np.array(fluids)[order], kij[order][:, order])
        except NoSolution:
            return []
        return np.column_stack([rows[:, :2], rows[:, 2:][:, order.argsort()]]).ravel().tolist()

    shuffled = flashed(np.random.default_rng(seed).permutation(len(z)))
    assert shuffled == pytest.approx(flashed(np.arange(len(z))), rel=1e-9, abs=0)


def test_the_thinnest_phase_is_first_and_has_its_own_volume():
    vapor, liquid = MIX_FLASH(320, 1.2, [2, 3, 5], "PR", THREE)
    assert vapor[1] == pytest.approx(MIX_V(320, 1.2, vapor[2:], "PR", THREE, None, "vapor"))
    assert liquid[1] == pytest.approx(MIX_V(320, 1.2, liquid[2:], "PR", THREE, None, "liquid"))


def test_compressed_gas_comes_before_oil_although_its_molar_volume_is_less():
    gas, oil = MIX_FLASH(300, 30, [0.9, 0.1], "PR", ["methane", "n-hexadecane"])
    assert gas[2] > 0.99 > oil[2]
    assert gas[1] < oil[1]


@pytest.mark.parametrize("z", [[1e-12, 0.5, 0.5], [0.5, 1e-12, 0.5], [0.3, 0.7, 1e-12]])
def test_a_trace_keeps_its_digits(z):
    P = 0.3 if z[0] < 0.1 else 2
    assert_equilibrium(MIX_FLASH(300, P, z, "PR", THREE), 300, P, z, THREE)


def test_a_trace_can_be_a_phase_of_its_own():
    fluids, z = table(["methane", "n-hexadecane"]), [1, 1e-12]
    rows = MIX_FLASH(200, 1, z, "PR", fluids)
    assert 0 < rows[1, 0] < 2e-12
    assert_equilibrium(rows, 200, 1, z, fluids)


def test_an_absent_component_changes_nothing():
    rows = MIX_FLASH(250, 2, [0.5, 0.5, 0], "PR", THREE)
    assert rows[:, :4] == pytest.approx(MIX_FLASH(250, 2, [0.5, 0.5], "PR", LIGHT), rel=1e-12)
    assert not rows[:, 4].any()


@pytest.mark.parametrize("ratio", [0.999, 1.001])
def test_a_pure_feed_is_one_phase(ratio):
    P = ratio * PR_PSAT(300, *LIGHT[1])
    (row,) = MIX_FLASH(300, P, [0, 1], "PR", LIGHT)
    assert row == pytest.approx([1, PR_V(300, P, *LIGHT[1]), 0, 1], rel=1e-10)


@pytest.mark.parametrize(("boundary", "inward"), [(MIX_BUBBLE_P, -1), (MIX_DEW_P, 1)])
def test_the_second_phase_appears_at_the_boundary(boundary, inward):
    z = [0.2, 0.3, 0.5]
    P, *other = boundary(320, z, "PR", THREE)
    assert len(MIX_FLASH(320, P * (1 - inward * 1e-8), z, "PR", THREE)) == 1
    rows = MIX_FLASH(320, P * (1 + inward * 1e-8), z, "PR", THREE)
    assert rows[rows[:, 0].argmin(), 2:] == pytest.approx(other, rel=1e-6)


@pytest.mark.parametrize("below", [1e-3, 1e-4, 1e-5, 1e-6])
def test_a_critical_feed_splits_in_halves_just_below_its_pressure(below):
    """A classical critical point: the shares tend to 1/2, as the square root of the distance."""
    P, x1, *_ = MIX_PXY(300, "PR", LIGHT, 0, 2)[-1]
    rows = MIX_FLASH(300, P * (1 - below), [x1, 1 - x1], "PR", LIGHT)
    assert rows[:, 0] == pytest.approx([0.5, 0.5], abs=below**0.5)
    assert len(MIX_FLASH(300, P * (1 + below), [x1, 1 - x1], "PR", LIGHT)) == 1


@pytest.mark.parametrize(
    ("names", "kij", "T", "P"),
    [(["water", "n-hexane"], 0.0, 350, 1), (["n-hexane", "benzene"], 0.1, 250, 0.1)],
)
def test_two_liquids(names, kij, T, P):
    fluids, z = table(names), np.array([0.5, 0.5])
    rows = MIX_FLASH(T, P, z, "PR", fluids, kij)
    assert (rows[:, 1] < 200).all()
    assert_equilibrium(rows, T, P, z, fluids, kij)
    assert PengRobinson(fluids, kij, T).least_distance(P, rows[0, 2:]) > -1e-9


def test_three_phases():
    fluids, z = table(["water", "n-hexane", "methane"]), np.array([0.3, 0.3, 0.4])
    rows = MIX_FLASH(350, 1, z, "PR", fluids)
    shares, x = thermo_phases(350, 1, z, fluids, np.zeros((3, 3)), liquids=2)
    assert rows[:, 2:].argmax(axis=1).tolist() == [2, 1, 0]
    order = (-x.argmax(axis=1)).argsort()
    assert rows[:, 0] == pytest.approx(shares[order], rel=1e-6)
    assert rows[:, 2:] == pytest.approx(x[order], rel=1e-5)
    assert_equilibrium(rows, 350, 1, z, fluids)


def test_a_fourth_phase_is_refused():
    """Three liquids that all but refuse to mix, under a gas."""
    names, kij = ["nitrogen", "n-decane", "methanol", "water"], 0.3 * (1 - np.eye(4))
    assert len(MIX_FLASH(300, 1, [0, 1, 1, 1], "PR", names, kij)) == 3
    with pytest.raises(NoSolution, match="a fourth phase would form at T = 300 K"):
        MIX_FLASH(300, 1, [1, 1, 1, 1], "PR", names, kij)


def test_a_hundred_components():
    fluids, z = np.linspace([190, 4.6, 0], [720, 1.4, 0.7], 100), np.ones(100)
    assert_equilibrium(MIX_FLASH(400, 1, z, "PR", fluids), 400, 1, z, fluids)


@pytest.mark.parametrize("model", ["VDW", "RK", "SRK", "CSLJ", "NICOLAS", "SPHCT", "CSPHCT"])
def test_other_models_balance_too(model):
    names, z = ["ethane", "propane", "n-butane"], [0.3, 0.4, 0.3]
    P = (MIX_BUBBLE_P(290, z, model, names)[0] + MIX_DEW_P(290, z, model, names)[0]) / 2
    rows = MIX_FLASH(290, P, z, model, names)
    assert rows[:, 0] @ rows[:, 2:] == pytest.approx(z, rel=1e-12)
    thin, dense = (x * MIX_PHI(290, P, x, model, names) for x in rows[:, 2:])
    assert thin == pytest.approx(dense, rel=1e-9)


@pytest.mark.parametrize(
    ("T", "P", "z", "model", "names"),
    [
        (122.4, 0.0978, [0.217, 0.783], "CSLJ", ["nitrogen", "ethane"]),
        (69.13, 0.916, [0.744, 0.256], "NICOLAS", ["hydrogen", "propane"]),
    ],
)
def test_a_liquid_too_cold_for_the_model_is_told_as_such(T, P, z, model, names):
    with pytest.raises(NoSolution, match=f"a liquid would form that {model} cannot describe"):
        MIX_FLASH(T, P, z, model, names)


@pytest.mark.parametrize("below", [3e-3, 3e-4])
@pytest.mark.parametrize(
    "feed",
    [
        ([2e-4, 1, 13e-4], "PR", ["water", "carbon dioxide", "nitrogen"]),
        ([1, 7e-5], "PR", ["n-hexane", "propane"]),
        ([1, 3e-5, 7e-5], "CSLJ", ["n-hexane", "carbon dioxide", "n-butane"]),
    ],
)
def test_a_nearly_pure_feed_splits_in_its_narrow_band_below_the_critical_point(feed, below):
    """Its phases differ in little but their density. The band's edges are found by tie lines."""
    P = MIX_CRIT(*feed)[1] * (1 - below)
    for T in np.linspace(MIX_BUBBLE_T(P, *feed)[0], MIX_DEW_T(P, *feed)[0], 6)[1:-1]:
        thin, dense = MIX_FLASH(T, P, *feed)
        assert thin[1] > 1.01 * dense[1]
