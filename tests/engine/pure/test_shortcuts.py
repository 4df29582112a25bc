"""A range, a single cell and the general path agree: in values, in errors and in warnings."""

import numpy as np
import pytest

from eosheet import NoSolution, Substance
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.engine.states.flash import Flash
from eosheet.errors import CellError
from eosheet.functions import EOS_ISOTHERM, EOS_PROP, FLUID, LK_FUG, LK_PSAT, VIRIAL_HDEP
from eosheet.plugin import R
from support.shortcuts import OUTPUTS, PAIRS, outcome, sweep

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

FEW_OUTPUTS = ["T", "P", "Z", "Q", "phase", "H", "S", "fug", "Cp", "kappaT"]
SINGLE_SEARCHES = [pair for pair in PAIRS if pair != "H S"]  # which is slow where it has no state


@pytest.mark.parametrize(
    ("names", "pairs", "outputs", "phase"),
    [
        (("PR", "propane"), SINGLE_SEARCHES, OUTPUTS, None),
        (("PR", "propane"), ["T P", "P H"], FEW_OUTPUTS, "liquid"),
        (("JZG",), ["T P", "Q P", "P H", "T V"], FEW_OUTPUTS, None),
        (("MBWR", "methane"), ["T P"], FEW_OUTPUTS, "vapor"),
        (("LK", "CO2"), ["T P", "T Q", "T V", "S P"], FEW_OUTPUTS, None),
        (("HEOS", "R134a"), ["T P", "P H"], FEW_OUTPUTS, None),
    ],
    ids=lambda each: each[0] if isinstance(each, tuple) else "",
)
def test_every_route_to_a_property(names, pairs, outputs, phase):
    report = sweep(names, 24, pairs=pairs, outputs=outputs, phase=phase, general=0.2)
    assert report.faults == []


def assert_range_equals_cells(name, *arguments):
    (rows, warning), (cells, expected) = (outcome(arguments, on, name) for on in (True, False))
    assert warning == expected
    for found, right in zip(
        np.ravel(np.array(rows, object)), np.ravel(np.array(cells, object)), strict=True
    ):
        assert found == (pytest.approx(right, rel=1e-9) if type(right) is float else right)
        assert getattr(found, "reason", "") == getattr(right, "reason", "")
    return [row[0] for row in rows], warning


@pytest.mark.parametrize("suffix", ["Z", "SDEP", "PSAT", "SAT", "TSAT"])
@pytest.mark.parametrize("model", ["SRK", "JZG", "MBWR"])
def test_a_family_with_bad_cells_and_states_outside_its_range(model, suffix):
    random = np.random.default_rng(0)
    T, P = random.uniform(100, 200, 30).tolist(), (10 ** random.uniform(-2, 0.8, 30)).tolist()
    T[5:10], P[5:10] = [None, "warm", -1, 3000, 70], [None, "high", -1, 3000, 1e-5]
    given = {"PSAT": [T], "SAT": [T], "TSAT": [P]}.get(suffix, [T, P])
    columns = ([[cell] for cell in column] for column in given)
    first, warning = assert_range_equals_cells(f"{model}_{suffix}", *columns, "methane")
    assert {type(cell) for cell in first} == {float, CellError}
    assert warning or model == "SRK"


def test_a_typed_equation_with_units_and_a_reference_state():
    model, fluid = "Z = 1/(1 - b*rho) - a*rho/(R*T)", "a=3.6e5; b=43; CpA=37; MW=44"
    P, S = np.linspace(1, 120, 20)[:, None].tolist(), np.linspace(0.5, 2.5, 20)[:, None].tolist()
    outputs = [["T [degC]", "phase", "H [kJ/kg]", "H [bar]"]]
    arguments = outputs, "P [bar]", P, "S [kJ/kg/K]", S, model, fluid, None, "IIR"
    first, _ = assert_range_equals_cells("EOS_PROP", *arguments)
    assert all(type(cell) is float for cell in first)


@pytest.mark.parametrize(
    "pair", [pair for pair in PAIRS if pair not in ("P U", "V H", *PAIRS[-4:])]
)
def test_ordinary_states_of_a_range_need_no_search_of_their_own(pair, monkeypatch):
    T, P = np.linspace(230, 360, 60), np.linspace(8, 0.2, 60)
    where = ("T", T, "Q", 0.4) if "Q" in pair else ("T", T, "P", P)
    given = [x for name in pair.split() for x in (name, EOS_PROP(name, *where, "PR", "propane"))]
    monkeypatch.setattr(Flash, "find", None)
    assert EOS_PROP("T", *given, "PR", "propane") == pytest.approx(T, rel=1e-9)


@pytest.mark.parametrize(
    "names", [("CSLJ", "argon"), ("SPHCT", "methane"), ("LK", "methane")], ids=str
)
def test_a_density_has_the_same_last_digit_by_either_path(names):
    random = np.random.default_rng(0)
    states = np.column_stack([random.uniform(110, 300, 80), random.uniform(0.1, 9, 80)]).tolist()
    quick = [EOS_PROP("rho", "T", T, "P", P, *names) for T, P in states]
    with switched_off():
        assert [EOS_PROP("rho", "T", T, "P", P, *names) for T, P in states] == quick


def test_a_blend_with_a_negative_weight_may_have_two_states_for_one_u_and_v():
    U = np.linspace(-7109.5, -7109.6, 16)[:, None].tolist()
    assert_range_equals_cells("EOS_PROP", "T", "U", U, "V", 360.8, "LK", "H2")


def test_a_blend_just_above_its_vapor_pressure_is_a_liquid_in_a_range_too():
    T = np.linspace(240, 290, 60)
    P = LK_PSAT(T, "CO2") * (1 + 1e-8)
    assert set(EOS_PROP("phase", "T", T, "P", P, "LK", "CO2")) == {"liquid"}
    assert LK_FUG(T, P, "CO2") == pytest.approx(LK_FUG(T, P, "CO2", phase="liquid"), rel=1e-12)


@pytest.mark.parametrize("Q", [0, 1])
def test_a_saturated_phase_is_found_again_as_that_phase(Q):
    propane = Substance("PR", "propane")
    for T in np.linspace(200, 360, 20):
        state = propane.state(T=T, Q=Q)
        assert propane.state(P=state.P, H=state.H).Q == Q


def test_a_row_of_outputs_searches_once_for_a_state_that_does_not_exist(monkeypatch):
    with pytest.raises(NoSolution, match="found no state"):
        EOS_PROP("T", "P", 1, "H", -2e7, "PR", "CO2")
    monkeypatch.setattr(Flash, "find", None)
    with pytest.raises(NoSolution, match="found no state"):
        EOS_PROP("S", "P", 1, "H", -2e7, "PR", "CO2")


@pytest.mark.parametrize("model", ["PR", "SRK", "VDW"])
def test_the_critical_isotherm_has_its_dense_half(model):
    Tc, Pc = FLUID("methane", "Tc"), FLUID("methane", "Pc")
    assert EOS_ISOTHERM(Tc, model, "methane", 5)[0, 1] == pytest.approx(2 * Pc)


def test_a_gas_beside_the_pole_of_its_equation_keeps_its_digits():
    T, Tc, Pc, w = 8.5, 33.145, 1.2964, -0.219
    P, Tr = np.linspace(200, 420, 100), T / Tc
    # Elliott and Lira, Eqs 7.8 and 7.9, in Hdep = P (B − T dB/dT). Z reaches nearly 10,000.
    exact = P * R * Tc / Pc * (0.083 - 2.6 * 0.422 / Tr**1.6 + w * (0.139 - 5.2 * 0.172 / Tr**4.2))
    assert VIRIAL_HDEP(T, P, Tc, Pc, w) == pytest.approx(exact, rel=1e-10)
    assert [VIRIAL_HDEP(T, each, Tc, Pc, w) for each in P] == pytest.approx(exact, rel=1e-10)
