"""Pair parameters of a plugin, and the forms of `kij` that give them, on van der Waals's fluid."""

import numpy as np
import pytest
from pytest import approx

from eosheet import InputError, NoSolution, Substance, plugin
from eosheet import functions as f
from eosheet.plugin import Mixing, MixtureEquation, Model, Pair, Published, R, log, sqrt, where
from eosheet.testing import check_plugin
from support.plugins import installed

NAMES, X = ["methane", "ethane", "propane"], np.array([0.2, 0.3, 0.5])
PAIRS = [
    Pair("kij", at_most=1),
    Pair("lij", "for the covolume", above=-1, below=1),
    Pair("tau", symmetric=False),
    Pair("beta", default=1, above=0, reverse=lambda beta: 1 / beta),
]
PUBLISHED = [
    Published("C2H6", "R50", {"kij": 0.02, "tau12": 0.1, "beta": 1.25}, T=(150, 280)),
    Published("74-98-6", "methane", {"lij": 0.03}),
]


def a_and_b(Tc, Pc):
    return 27 * (R * Tc) ** 2 / (64 * Pc), R * Tc / (8 * Pc)


def covolume(x, lij, Tc, Pc):
    b = a_and_b(Tc, Pc)[1]
    return x @ (np.add.outer(b, b) / 2 * (1 - lij)) @ x


def alphar(T, rho, x, kij, lij, tau, beta, Tc, Pc):
    a = a_and_b(Tc, Pc)[0]
    cross = sqrt(np.outer(a, a)) * (1 - kij - x[:, None] * (tau + beta - 1))
    return -log(1 - covolume(x, lij, Tc, Pc) * rho) - x @ cross @ x * rho / (R * T)


def max_density(T, x, kij, lij, tau, beta, Tc, Pc):
    return 1 / covolume(x, lij, Tc, Pc)


def pair(T, i, j, kij, lij):
    (ai, bi), (aj, bj) = a_and_b(i.Tc, i.Pc), a_and_b(j.Tc, j.Pc)
    return (1 - kij) * sqrt(ai * aj), (1 - lij) * (bi + bj) / 2


def one_fluid(T, rho, a, b):
    return -log(1 - b * rho) - a * rho / (R * T)


def branching(T, rho, x, kij, Tc, Pc):
    """Each condition holds, in a mixture of light alkanes at 250 K."""
    a, b = a_and_b(Tc, Pc)
    a = where((Tc > 100) & (T < 2 * Tc), a, 0) * where(T > 0, np.ones(len(x)), 2)
    cross = where(np.outer(a, a) > 0, sqrt(np.outer(a, a)), 1) * where(kij < 0.5, 1 - kij, 0)
    return one_fluid(T, rho, x @ cross @ x, x @ b)


def blind_limit(T, x, Tc, Pc):
    return 1 / (x @ a_and_b(Tc, Pc)[1])


VDW = plugin.built_in("VDW")
FLUID = Model("AB", alphar=one_fluid, max_density=lambda T, a, b: 1 / b)
MODELS = [
    Model("FOUR", mixing=MixtureEquation(alphar, max_density), pairs=PAIRS, published=PUBLISHED),
    Model("TWO", pure=VDW, mixing=Mixing(pair, FLUID), pairs=PAIRS[:2]),
    Model("BRANCHING", mixing=MixtureEquation(branching, blind_limit)),
    Model(
        "UNDEFINED",
        mixing=MixtureEquation(
            lambda T, rho, x, kij, Tc, Pc, m=0: -rho * (x @ (m / m)), lambda T, x, Tc, Pc, m: 1
        ),
    ),
]


@pytest.fixture(scope="module", autouse=True)
def models(tmp_path_factory):
    source = "from eosheet.plugin import *\nfrom eosheet.plugin import MODELS\n"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plugin, "MODELS", MODELS, raising=False)
        source += "eosheet_models = hookimpl(lambda: MODELS)"
        with installed(tmp_path_factory.mktemp("pairs"), pairs=source):
            yield


def expected_volume(names, x, **entries):
    """The liquid's at 160 K and 5 MPa, from the cubic in V. An entry is (i, j, value)."""
    matrices = {each.name: np.full((len(x), len(x)), float(each.default)) for each in PAIRS}
    for name, places in entries.items():
        for i, j, value in places:
            matrices[name][i, j] = value
    kij, lij, tau, beta = matrices.values()
    Tc, Pc = (np.array([f.FLUID(name, what) for name in names]) for what in ("Tc", "Pc"))
    a, b, x = a_and_b(Tc, Pc)[0], covolume(x, lij, Tc, Pc), np.array(x)
    a = x @ (np.sqrt(np.outer(a, a)) * (1 - kij - x[:, None] * (tau + beta - 1))) @ x
    return min(V.real for V in np.roots([5, -5 * b - R * 160, a, -a * b]) if not V.imag)


def both(i, j, value):
    return [(i, j, value), (j, i, value)]


BINARY = {
    "text": "kij=0.05; lij=0.2; tau12=0.1; tau21=-0.3; beta=1.25",
    "capitals": "K12=0.05, Lij=0.2, TAU12=0.1, tau21=-0.3, Beta=1.25",
    "two rows": [["kij", "lij", "tau12", "tau21", "beta"], [0.05, 0.2, 0.1, -0.3, 1.25]],
    "table": [
        ["fluid1", "fluid2", "kij", "lij", "tau12", "tau21", "beta"],
        ["CH4", "ethane", 0.05, 0.2, 0.1, -0.3, 1.25],
    ],
    "the other way round": [
        ["Tau12", "Fluid 1", "Fluid 2", "k12", "lij", "tau21", "beta", "source"],
        [-0.3, 2, 1, 0.05, 0.2, 0.1, 0.8, "a paper"],
        [None] * 8,
        [9, "water", "methane", 0.5, None, None, None, None],
    ],
}


@pytest.mark.parametrize("kij", BINARY.values(), ids=BINARY)
def test_each_form_reaches_alphar_and_max_density(kij):
    expected = expected_volume(
        NAMES[:2],
        [0.4, 0.6],
        kij=both(0, 1, 0.05),
        lij=both(0, 1, 0.2),
        tau=[(0, 1, 0.1), (1, 0, -0.3)],
        beta=[(0, 1, 1.25), (1, 0, 0.8)],
    )
    assert f.MIX_V(160, 5, [0.4, 0.6], "FOUR", NAMES[:2], kij) == approx(expected, rel=1e-10)


def test_a_released_form_gives_kij_and_leaves_the_defaults():
    assert f.MIX_V(160, 5, X[:2], "FOUR", NAMES[:2], 0.05) == approx(
        f.MIX_V(160, 5, X[:2], "VDW", NAMES[:2], "kij=0.05"), rel=1e-10
    )


def test_a_mixing_rule_of_another_model_s_fluids():
    table = [["fluid1", "fluid2", "kij", "lij"], ["propane", "methane", None, 0.1]]
    expected = expected_volume(NAMES, X, lij=both(0, 2, 0.1))
    assert f.MIX_V(160, 5, X, "TWO", NAMES, table) == approx(expected, rel=1e-10)
    assert f.EOS_PROP("V", "T", 160, "P", 5, "TWO", "ethane") == f.VDW_V(160, 5, "ethane")
    assert not hasattr(f, "TWO_V")


def test_published_values_are_found_by_any_name_and_in_either_order():
    entries = {"kij": both(0, 1, 0.02), "tau": [(1, 0, 0.1)], "beta": [(1, 0, 1.25), (0, 1, 0.8)]}
    expected = expected_volume(NAMES, X, lij=both(0, 2, 0.03), **entries)
    for _ in range(2):  # the mixture is kept, and must warn again
        with pytest.warns(UserWarning, match="defaults hold, for ethane with propane$"):
            assert f.MIX_V(160, 5, X, "FOUR", NAMES, "Published") == approx(expected, rel=1e-10)


@pytest.mark.parametrize("function", ["MIX_Z", "MIX_FLASH"])
def test_a_published_value_outside_its_range_draws_a_warning(function):
    why = f.EOS_WHY(function, 300, 1, [0.5, 0.5], "FOUR", NAMES[:2], "published")
    assert "T = 300 K is outside" in why and "150 to 280 K" in why
    assert "outside" not in f.EOS_WHY(function, 300, 1, [1, 0], "FOUR", NAMES[:2], "published")


HEADER = ["fluid1", "fluid2", "kij"]
CONSTANTS = [[190.6, 4.6], [305.3, 4.9]]
REFUSED = [
    (NAMES, "kij=0.1", "for 2 components, but fluids has 3: give a table"),
    (NAMES[:2], "tau=0.1", "tau12"),
    (NAMES[:2], "kij=0.1; k12=0.2", "gives kij twice"),
    (NAMES[:2], "publishd", 'or "published"'),
    (CONSTANTS, "published", "component 1 of fluids has none"),
    (CONSTANTS, [HEADER, ["methane", "ethane", 0.1]], "neither the name nor the number"),
    (NAMES[:2], [HEADER, ["methane", "ethne", 0.1]], "neither the name nor the number"),
    (NAMES[:2], [HEADER, [1, 3, 0.1]], "neither the name nor the number"),
    (NAMES[:2], [HEADER, [1, None, 0.1]], "lacks one of its two fluids"),
    (NAMES[:2], [HEADER, [1, "CH4", 0.1]], "must be two fluids"),
    (NAMES[:2], [HEADER, [1, 2, 0.1], [2, 1, 0.2]], "has two rows"),
    (NAMES[:2], [[*HEADER, "gij"], [1, 2, 0.1, 3]], "gij"),
    (NAMES[:2], [[*HEADER, None], [1, 2, 0.1, 3]], "column 4 of kij has no heading"),
]


@pytest.mark.parametrize(("fluids", "kij", "message"), REFUSED)
def test_what_is_refused(fluids, kij, message):
    with pytest.raises(InputError, match=message):
        f.MIX_V(160, 5, [1] * len(fluids), "FOUR", fluids, kij)


def test_a_pair_parameter_has_bounds():
    with pytest.raises(NoSolution, match="beta = -1 must be above 0"):
        f.MIX_V(160, 5, [1, 1], "FOUR", NAMES[:2], "beta=-1")


def test_where_takes_arrays():
    state = 250, 5, X[:2]
    expected = f.MIX_PHI(*state, "VDW", NAMES[:2], 0.1)
    assert f.MIX_PHI(*state, "BRANCHING", NAMES[:2], 0.1) == approx(expected, rel=1e-10)
    assert f.BRANCHING_Z(250, 1, "ethane") == approx(f.VDW_Z(250, 1, "ethane"), rel=1e-12)


def test_zero_over_zero_is_no_ideal_gas():
    with pytest.raises(InputError, match="no finite value"):
        f.MIX_Z(250, 5, X, "UNDEFINED", NAMES)


def test_check_plugin_finds_a_limit_that_ignores_the_pair_parameters():
    assert "ok     mixtures" in check_plugin("FOUR", "ethane")
    assert "ok     mixing rule" in check_plugin("TWO", "ethane")
    with pytest.raises(AssertionError, match=r"max_density\s+must\s+take\s+them"):
        check_plugin(Model("M", mixing=MixtureEquation(alphar, blind_limit), pairs=PAIRS), "ethane")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"mixing": MixtureEquation(alphar, max_density), "pairs": PAIRS[::-1]}, "x, beta, tau"),
        ({"pure": VDW, "mixing": Mixing(pair, FLUID), "pairs": PAIRS[1::-1]}, "i, j, lij, kij"),
        ({"pure": VDW, "mixing": Mixing(pair, FLUID), "pairs": [PAIRS[0]] * 2}, "name of its own"),
        ({"cubic": VDW.cubic, "pairs": PAIRS}, "take kij alone"),
        ({"cubic": VDW.cubic, "pairs": ["kij"]}, "list of Pair"),
        ({"pure": VDW}, "mixing must say"),
    ],
)
def test_a_wrong_declaration_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        Model("M", **arguments)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([("methane", "ethane")], "a list of Published"),
        ([Published("methane", "ethane", {"tau": 1})], "must be one of kij, lij, tau12"),
        ([Published("methane", "ethane", {"lij": 1})], "within its bounds"),
        ([*PUBLISHED, Published("CH4", "ethane", {})], "twice"),
        ([Published("CH4", "ethane", {}, departure=max)], "is for a MultiFluid"),
        (lambda: 1 / 0, "ZeroDivisionError"),
    ],
)
def test_check_plugin_finds_a_wrong_table(rows, message):
    model = Model("M", mixing=MixtureEquation(alphar, max_density), pairs=PAIRS, published=rows)
    with pytest.raises(AssertionError) as caught:
        check_plugin(model, "ethane")
    assert message in " ".join(str(caught.value).split())


def with_a_table(T, rho, Tc, Pc, epsk, shift=0):
    a, b = a_and_b(Tc, Pc)
    return one_fluid(T, rho, a * (1 + shift), b)


TABLED = Model(
    "TABLED",
    alphar=with_a_table,
    max_density=lambda T, Tc, Pc, epsk, shift: 1 / a_and_b(Tc, Pc)[1],
    fluids={"CO2": {"epsk": 200, "shift": 0.001}},
)


@pytest.mark.parametrize("name", ["carbon dioxide", "R744", "124-38-9", "co2"])
def test_a_key_of_fluids_names_a_fluid_however_it_is_spelt(name):
    Tc, Pc = (f.FLUID("CO2", what) for what in ("Tc", "Pc"))
    expected = f.VDW_Z(350, 5, Tc * 1.001, Pc * 1.001)
    assert Substance(TABLED, name).state(T=350, P=5).Z == approx(expected, rel=1e-10)


def test_a_missing_constant_s_message_names_the_fluid_and_the_table():
    with pytest.raises(
        InputError, match=r"epsk, which its own table does not give for .*: that has"
    ):
        Substance(TABLED, "R134a")


def test_check_plugin_tries_only_the_fluids_that_are_offered():
    assert "passes, tried with CO2\n" in check_plugin(TABLED)
    light = Model("LIGHT", cubic=VDW.cubic, valid=[plugin.Range("Tc", high=400)])
    assert "tried with methane, carbon dioxide\n" in check_plugin(light)
