"""States at which one check alone stands between the user and a wrong answer."""

import numpy as np
import pytest
import thermo
from pytest import approx

from eosheet import EosError, NoSolution
from eosheet.functions import (
    EOS_CONST,
    EOS_PROP,
    EOS_ROOTS,
    EOS_SPINODAL,
    FLUID,
    LK_PSAT,
    LK_Z,
    PR_PSAT,
    PR_TSAT,
    PR_V,
)
from support.mixtures import R
from support.plugins import installed

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

VAN_DER_WAALS = "P = R*T/(V - b) - a/V^2"
PROPANE = [FLUID("propane", name) for name in ("Tc", "Pc", "w")]


def many(value):
    """A range that is long enough for the shortcuts to take it."""
    return np.full(60, float(value))


def peer(**state):
    Tc, Pc, w = PROPANE
    return thermo.PR(Tc=Tc, Pc=1e6 * Pc, omega=w, **state)


def test_nothing_boils_above_the_critical_point():
    with pytest.raises(NoSolution, match="above the critical point"):
        PR_TSAT(5, "propane")
    with pytest.raises(NoSolution, match="above the critical point"):
        EOS_SPINODAL(400, "PR", "propane")


def test_the_curves_end_at_the_critical_point_in_spite_of_rounding():
    Tc, Pc, _ = PROPANE
    assert PR_TSAT(Pc * (1 + 5e-12), "propane") == Tc
    assert LK_PSAT(Tc, "propane") == Pc
    assert np.ravel(EOS_SPINODAL(Tc, "LK", "propane"))[1::2] == approx([Pc, Pc])


def test_a_range_has_no_vapor_pressure_where_alpha_has_turned_back_up():
    """With κ above 1, a/bRT passes its critical value again far above Tc."""
    assert np.isnan(PR_PSAT(np.linspace(1e5, 2e5, 40), 300, 4, 1.0)).all()


@pytest.mark.parametrize(("T", "P"), [(300, 1e-310), (300, 1e19), (1e-4, 1)])
def test_a_state_beyond_double_precision_is_refused_in_a_cell_and_in_a_range(T, P):
    with pytest.raises(NoSolution, match="too extreme"):
        PR_V(T, P, "propane")
    assert np.isnan(PR_V(many(T), P, "propane")).all()


@pytest.mark.parametrize("above", [1e-6, 1e-5])
def test_a_critical_point_just_above_a_temperature_of_the_first_scan(above):
    """At 1000 K the loop is too narrow for that scan to see."""
    Tc, b = 1000 * (1 + above), 40
    assert EOS_CONST("Tc", VAN_DER_WAALS, [27 * R * Tc * b / 8, b]) == approx(Tc, rel=1e-10)


def test_a_vapor_whose_branch_ends_before_the_scan_of_its_isotherm_begins():
    T, V, a, b = 1e-7, 1e16, 365600, 42.83
    P = R * T / (V - b) - a / V**2
    assert EOS_PROP("V", "T", T, "P", P, VAN_DER_WAALS, [a, b], "vapor") == approx(V)


def test_no_unstable_root_is_picked_from_among_wild_loops():
    assert [row[-1] for row in EOS_ROOTS(300, 1, "HEOS", "water")] == ["stable"]


def test_a_superheated_liquid_from_its_temperature_and_enthalpy():
    """A compressed liquid at 14.5 MPa has the same H."""
    H = EOS_PROP("H", "T", 300, "P", 0.3, "PR", "propane", "liquid")
    assert EOS_PROP("P", "T", 300, "H", H, "PR", "propane", "liquid") == approx(0.3)


def test_lee_kesler_has_a_liquid_at_a_pressure_that_hardly_compresses_it():
    helium = 5.1953, 0.22832, -0.3836
    for P in np.geomspace(1e-17, 1e-13, 9):
        V_by_RT = LK_Z(2.3, 1e-9, *helium, "liquid") / 1e-9
        assert LK_Z(2.3, P, *helium, "liquid") / P == approx(V_by_RT)


def test_lee_kesler_says_what_it_cannot_blend():
    with pytest.raises(NoSolution, match="critical volume below 0"):
        LK_Z(300, 1, 300, 4, 5)
    with pytest.raises(NoSolution, match="a blend's properties need P"):
        EOS_PROP("H", "T", 300, "V", 92, "LK", "propane", "liquid")


def test_a_range_gives_no_state_beyond_the_end_of_the_liquids_branch():
    """There the fitted equation's pressure has turned down, and up again."""
    assert np.isnan(EOS_PROP("P", "T", many(177.85), "V", 22.63, "MBWR", "methane")).all()


@pytest.mark.parametrize(
    ("fluid", "given"),
    [
        (("PR", "n-hexadecane"), ("S", 373.708543, "H", 179288.055)),
        (("BWRS", "propane"), ("V", 109.722364, "U", -10650.0054)),
    ],
    ids=lambda each: each[0],
)
def test_a_range_does_not_take_a_superheated_liquid_for_the_stable_state(fluid, given):
    first, value, second, other = given
    T, Q = (EOS_PROP(name, first, many(value), second, other, *fluid)[-1] for name in "TQ")
    assert 0 < Q < 1
    assert [EOS_PROP(name, "T", T, "Q", Q, *fluid) for name in given[::2]] == approx(given[1::2])


def test_a_range_does_not_take_a_compressed_liquid_for_a_wet_state():
    """The lever rule gives this V and U too, at 349.5 K and with Q below 0."""
    V, U = 94.1572758, -9369.21628
    T, P = (EOS_PROP(name, "V", many(V), "U", U, "PR", "propane")[-1] for name in "TP")
    assert 1e6 * P == approx(peer(T=T, V=V / 1e6).P)
    assert EOS_PROP("U", "T", T, "P", P, "PR", "propane") == approx(U)


@pytest.mark.parametrize(
    ("fluid", "given"),
    [
        (("PR", "n-hexadecane"), ("P", 81.7269451, "V", 742.151119)),
        (("LK", "H2"), ("V", 13.5096982, "U", -8672.647)),
    ],
    ids=["shrinking on heating", "a folded blend"],
)
def test_a_range_agrees_with_a_cell_where_the_equation_repeats_its_values(fluid, given):
    first, value, *rest = given
    try:
        cell = EOS_PROP("T", first, value, *rest, *fluid)
    except NoSolution:
        cell = np.nan
    assert EOS_PROP("T", first, many(value), *rest, *fluid) == approx(cell, nan_ok=True)


def test_a_search_that_ends_past_a_negative_cv_gives_way_to_the_coldest_state():
    """Cp = 0.2 (T - 512)² - 5 dips between the atlas's temperatures, so three T share an H."""
    Cp = np.polynomial.Polynomial([0.2 * 512**2 - 5, -0.4 * 512, 0.2])
    fluid = [["Tc", "Pc", "w", "CpA", "CpB", "CpC", "CpD"], [*PROPANE, *Cp.coef, 0]]
    H = EOS_PROP("H", "T", 513, "P", 0.1, "PR", fluid)
    coldest = (Cp.integ() - Cp.integ()(513)).roots().min()  # of the ideal gas
    assert EOS_PROP("T", "P", 0.1, "H", many(H), "PR", fluid) == approx(coldest, abs=0.5)


CARELESS = """
from eosheet.plugin import Cubic, CubicForm, Model, R, hookimpl

def shrinking(T, Tc, Pc):
    # b is van der Waals's at 0 K, and passes through 0 at 10 Tc.
    return 27 * (R * Tc) ** 2 / (64 * Pc), R * Tc / (8 * Pc) * (1 - T / (10 * Tc))

@hookimpl
def eosheet_models():
    return [
        Model("SHRINKING", cubic=Cubic(CubicForm(0, 0), shrinking)),
        Model("LIMITLESS", alphar=lambda T, rho, b: b * rho, max_density=lambda T, b: None),
    ]
"""


class TestCarelessPlugin:
    @pytest.fixture(scope="class", autouse=True)
    @staticmethod
    def plugin(tmp_path_factory):
        with installed(tmp_path_factory.mktemp("plugin"), careless=CARELESS):
            yield

    def test_a_cubic_whose_critical_point_is_not_at_its_parameter_tc(self):
        """a/bRT is 27/8 where Tr (1 − Tr/10) = 1."""
        assert EOS_CONST("Tc", "SHRINKING", [300, 4]) == approx(300 * (5 - 15**0.5))

    def test_a_covolume_below_zero_is_named(self):
        with pytest.raises(NoSolution, match="covolume"):
            EOS_PROP("V", "T", 4000, "P", 1, "SHRINKING", [300, 4])

    def test_a_density_limit_that_is_no_number_is_named(self):
        with pytest.raises(EosError, match="max_density returns None"):
            EOS_PROP("V", "T", 300, "P", 1, "LIMITLESS", [40])
