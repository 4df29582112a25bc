"""MIX_FIT, on a peer's equilibria."""

from functools import cache

import numpy as np
import pytest
from thermo import PRMIX

from eosheet import EosWarning, InputError, NoSolution
from eosheet.functions import MIX_BUBBLE_P, MIX_FIT, MIX_PXY
from support.mixtures import PengRobinson, table, thermo_flash

pytestmark = pytest.mark.filterwarnings("error::eosheet.EosWarning")

PAIR, IMMISCIBLE = ["carbon dioxide", "propane"], ["methanol", "n-hexane"]
ALCOHOL_WATER = [[516.4, 6.384, 0.637], [647.3, 22.12, 0.344]]


def bubble_points(kij):
    flash = thermo_flash(table(PAIR), kij * (1 - np.eye(2))).flash
    states = [(x1, flash(T=260, VF=0, zs=[x1, 1 - x1])) for x1 in (0.1, 0.3, 0.5, 0.8)]
    return [[260, x1, state.P / 1e6, state.gas.zs[0]] for x1, state in states]


def test_the_fit_finds_the_kij_behind_thermos_points():
    rows = bubble_points(0.13)
    labelled = [["P [bar]", "x1", "T [degC]"], *([10 * P, x1, T - 273.15] for T, x1, P, _ in rows)]
    two_rows = [["P", "x1", "T"], ["bar", None, "degC"], *labelled[1:]]
    for data in (rows, labelled, two_rows):
        found = dict(MIX_FIT(data, "PR", PAIR).tolist())
        expected = {"kij": 0.13, "standard error": 0, "AAD %": 0, "points": 4}
        assert found == pytest.approx(expected, abs=1e-5)


def test_the_standard_error_is_that_of_linear_regression():
    T, x1, P, _ = np.transpose(bubble_points(0.13))
    P *= [1.01, 0.99, 1.02, 0.98]
    kij, error, aad, _ = MIX_FIT(np.column_stack([T, x1, P]), "PR", PAIR)[:, 1]
    below, at, above = (
        np.array([MIX_BUBBLE_P(260, [x, 1 - x], "PR", PAIR, kij + step)[0] for x in x1]) / P - 1
        for step in (-1e-4, 0, 1e-4)
    )
    slopes = (above - below) / 2e-4
    assert slopes @ at == pytest.approx(0, abs=1e-5)
    assert error == pytest.approx((at @ at / 3 / (slopes @ slopes)) ** 0.5, rel=1e-4)
    assert aad == pytest.approx(100 * abs(at).mean())


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        ([[260, 0.5]], InputError, "T, x1 and P"),
        ([["T", "x3", "P"], [260, 0.5, 1]], InputError, "x3"),
        ([[260, 50, 1]], NoSolution, "row 1, column 2"),
        ([[260, 0, 0.3]], InputError, "between 0 and 1"),
    ],
)
def test_bad_data_says_where(data, error, message):
    with pytest.raises(error, match=message):
        MIX_FIT(data, "PR", PAIR)


def test_the_error_names_a_point_beyond_the_critical_one():
    data = [*bubble_points(0.13), [340, 0.9, 8, 0.91]]
    with pytest.raises(NoSolution, match=r"row 5: this mixture has no bubble point"):
        MIX_FIT(data, "PR", PAIR)


@pytest.mark.parametrize("has_y", [True, False])
@pytest.mark.parametrize("kij", [-0.05, 0.03])
def test_points_close_to_a_critical_point(kij, has_y):
    """At the start, kij = 0, the last of them may have no bubble point at all."""
    fluids = ["methane", "ethane"]
    P, x1, y1 = np.array(MIX_PXY(280, "PR", fluids, kij, 41), float)[-9:-1, :3].T
    peer = PengRobinson(table(fluids), kij, 280)
    for each, x, y in zip(P, x1, y1, strict=True):
        liquid, vapor = peer.log_fugacities(each, [[x, 1 - x], [y, 1 - y]])
        assert liquid == pytest.approx(vapor, abs=1e-8)
    data = np.column_stack([np.full(8, 280), x1, P, y1][: 3 + has_y])
    assert MIX_FIT(data, "PR", fluids)[0, 1] == pytest.approx(kij, abs=1e-7)


def alcohol_and_water(kij):
    """T, x1, P and y1 by plain substitution in the textbook's formulas, stable or not."""
    given = dict(
        zip(("Tcs", "Pcs", "omegas"), np.transpose(ALCOHOL_WATER) * [[1], [1e6], [1]], strict=True)
    )
    given = {name: each.tolist() for name, each in given.items()} | {"kijs": [[0, kij], [kij, 0]]}
    for x1 in (0.1, 0.3, 0.5, 0.7):
        P, x, y = 1e5, np.array([x1, 1 - x1]), np.array([0.6, 0.4])
        for _ in range(20):
            liquid, vapor = (PRMIX(T=363, P=P, zs=each.tolist(), **given) for each in (x, y))
            y = x * liquid.phis_l / vapor.phis_g
            P, y = P * y.sum(), y / y.sum()
        yield [363, x1, P / 1e6, y[0]]


def test_liquids_that_would_split_are_named():
    with pytest.warns(EosWarning, match="rows 1, 2: the liquid is not stable"):
        found = MIX_FIT(list(alcohol_and_water(-0.05)), "PR", ALCOHOL_WATER)
    assert found[0, 1] == pytest.approx(-0.05, abs=1e-7)


@pytest.mark.parametrize(
    ("order", "cause"), [([0, 2, 1, 3], "% off on average"), ([0, 3, 2, 1], "off in y1 on average")]
)
def test_columns_in_another_order_give_no_number(order, cause):
    with pytest.raises(NoSolution, match=cause):
        MIX_FIT(np.array(list(alcohol_and_water(-0.1)))[:, order], "PR", ALCOHOL_WATER)


def test_free_gives_a_row_for_each_parameter_and_takes_bounds():
    data = bubble_points(0.13)
    ((name, kij, error),) = MIX_FIT(data, "PR", PAIR, 0.1, "kij")
    assert (name, kij, error) == ("kij", pytest.approx(0.13, abs=1e-6), pytest.approx(0, abs=1e-6))
    with pytest.warns(EosWarning, match="held at its limit"):
        assert MIX_FIT(data, "PR", PAIR, None, "0.05 <= kij <= 0.12")[0, 1] == 0.12
    with pytest.raises(InputError, match="tau12"):
        MIX_FIT(data, "PR", PAIR, None, "tau12")


@cache
def two_liquids(kij):
    flash = thermo_flash(table(IMMISCIBLE), kij * (1 - np.eye(2)), liquids=2).flash
    found = [(T, flash(T=T, P=5e5, zs=[0.5, 0.5])) for T in (290, 300, 310)]
    return [[T, 0.5, *sorted(each.zs[0] for each in state.phases)] for T, state in found]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("x1'|x1''", lambda poor, rich: [poor, rich]),
        ("x(methanol)|x2(methanol)", lambda poor, rich: [rich, poor]),
        ("x1 (org)|x2 (aq)", lambda poor, rich: [poor, 1 - rich]),
        ("x1 I|x1 II", lambda poor, rich: [poor, None]),
        ("x1α|x1β", lambda poor, rich: [rich, None]),
    ],
)
def test_two_liquids_from_a_start_at_which_there_is_only_one(header, cells):
    data = [
        ["T", "P", *header.split("|")],
        *([*row[:2], *cells(*row[2:])] for row in two_liquids(0.08)),
    ]
    assert MIX_FIT(data, "PR", IMMISCIBLE)[0, 1] == pytest.approx(0.08, abs=1e-5)


def test_two_liquids_that_would_boil_are_named():
    data = [["T", "P", "x1'", "x1''"], *([T, 0.045, *x1] for T, _, *x1 in two_liquids(0.08))]
    flash = thermo_flash(table(IMMISCIBLE), 0.08 * (1 - np.eye(2)), liquids=2).flash
    assert [bool(flash(T=T, P=45e3, zs=[0.5, 0.5]).gas) for T in (300, 310)] == [False, True]
    with pytest.warns(EosWarning, match="row 4: the two liquids are not stable"):
        MIX_FIT(data, "PR", IMMISCIBLE)
