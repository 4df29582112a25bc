"""A fluid's name in place of a model's parameters."""

import numpy as np
import pytest

from eosheet import InputError, Substance, functions
from eosheet.functions import FLUID, PR_CUBIC, PR_NEWTON, PR_PSAT, PR_V, PR_Z
from eosheet.functions.catalogue import catalogue
from eosheet.registry import registry
from support.formulas import in_cells

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

METHANE, CO2 = ([FLUID(name, each) for each in ("Tc", "Pc", "w")] for name in ("methane", "CO2"))


@pytest.mark.parametrize("name", ["VDW", "PR", "LK", "BWRSG", "CSLJ", "SPHCT", "MBWR"])
def test_a_name_means_what_it_means_to_eos_prop(name):
    Z = getattr(functions, f"{name}_Z")(300, 1, "methane")
    assert pytest.approx(Substance(name, "methane").state(T=300, P=1).Z, rel=1e-14) == Z
    assert in_cells(f'={name}_Z(300,1," CH4 ")') == Z


def test_every_function_of_a_model_with_parameters_takes_a_name():
    for function in catalogue().values():
        names = {each.name for each in function.arguments}
        if function.category in registry().models and names & {"Tc", "epsk"}:
            assert function.name_position is not None, function.name


def test_a_name_gives_the_constants_of_the_table():
    assert PR_PSAT(280, "CO2") == PR_PSAT(280, *CO2)
    assert in_cells('=PR_V(280,4,"CO2",,,"liquid")') == PR_V(280, 4, *CO2, "liquid")
    assert PR_CUBIC(300, 1, "methane").tolist() == PR_CUBIC(300, 1, *METHANE).tolist()
    assert PR_NEWTON(280, 4, "CO2", Z0=0).tolist() == PR_NEWTON(280, 4, *CO2, 0).tolist()


@pytest.mark.parametrize("name", ["VDW", "PR", "LK", "BWRSG", "CSLJ", "SPHCT", "PCSAFT", "HEOS"])
def test_a_phase_may_follow_the_name(name):
    propane = Substance(name, "propane")
    P = propane.saturation(T=300).vapor.P
    for phase, off in (("liquid", 0.98), ("Vapor", 1.02)):  # so that it is not the stable one
        V = in_cells(f'={name}_V(300,{P * off},"propane","{phase}")')
        assert pytest.approx(propane.state(T=300, P=P * off, phase=phase).V, rel=1e-12) == V


def test_a_phase_after_the_name_in_ranges():
    T = np.linspace(298, 302, 20)
    both = [PR_V(T, 1, "propane", phase=phase) for phase in ("liquid", "vapor")]
    assert PR_V(T, 1, "propane", "liquid") == pytest.approx(both[0], rel=1e-12)
    assert PR_V(T, 1, "propane", [["L", "V"]]) == pytest.approx(np.column_stack(both), rel=1e-12)
    liquid = PR_V(300, 0.9, "propane", phase="liquid")
    assert in_cells('=PR_V(300,0.9,"propane",,"liquid")') == liquid
    assert in_cells('=PR_V(300,0.9,"propane","liquid",0,0)') == liquid  # blanks, in LibreOffice


def test_ranges_of_names():
    T = np.linspace(200, 400, 20)
    assert PR_Z(T, 1, "methane") == pytest.approx(PR_Z(T, 1, *METHANE), rel=1e-14)
    expected = np.column_stack([PR_Z(T, 1, *METHANE), PR_Z(T, 1, *CO2)])
    assert PR_Z(T, 1, [["methane", "CO2"]]) == pytest.approx(expected, rel=1e-12)
    mixed = PR_Z(300, 1, ["methane", CO2[0]], [None, CO2[1]], [None, CO2[2]])
    assert mixed.tolist() == [PR_Z(300, 1, *METHANE), PR_Z(300, 1, *CO2)]
    (good,), (bad,) = in_cells('=PR_Z(300,1,{"methane";"methan"})')
    assert (good, bad.code) == (PR_Z(300, 1, *METHANE), "#VALUE!")


def test_zero_is_a_value_beside_numbers_and_a_blank_where_it_can_be_nothing_else():
    simple = Substance("PR", Tc=190.6, Pc=4.6, w=0).state(T=300, P=1).Z
    assert PR_Z(300, 1, 190.6, 4.6, 0) == in_cells('=PR_Z(300,1,190.6,4.6,"0")') == simple
    assert PR_Z(300, 1, 190.6, 4.6, [0] * 20).tolist() == [simple] * 20
    assert PR_Z(300, 1, "methane", 0, 0) == PR_Z(300, 1, *METHANE)
    assert in_cells("=PR_Z(300,1,190.6,0,0)").code == "#NUM!"


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ('PR_Z(300,1,"methane",4.6,0.01)', "leave out Pc"),
        ('PR_Z(300,1,"methane",0,0.01)', "leave out w"),
        ('PR_Z(300,1,"methane",,0)', "leave out w"),
        ('CSLJ_Z(300,1,"methane",3.7)', "leave out sigma"),
        ('PR_V(280,4,304.2,"liquid")', 'Pc = "liquid" is not a number'),
        ('PR_PSAT(280,"CO2","liquid")', 'Pc = "liquid" is not a number'),
        ('PR_V(280,4,"CO2","liqiud")', 'phase = "liqiud" is not one of'),
        ('PR_V(280,4,"CO2","liquid",,"vapor")', "phase is given twice"),
        ('PR_V(280,4,"CO2","liquid","vapor")', 'w = "vapor" is not a number'),
        ('PR_V(280,4,"CO2","liquid",0.2)', "leave out w"),
        ("PR_Z(300,1,190.6)", "Pc is blank"),
        ("PR_Z(-1,1,190.6,4.6)", "w is blank"),
        ('PR_Z(300,1,"1,000")', "ambiguous"),
        ('PR_Z(300,1,"methan")', "did you mean methane"),
        ('PR_NEWTON(300,1,"methane")', "Z0 is blank"),
    ],
)
def test_what_is_refused(formula, cause):
    error = in_cells(f"={formula}")
    assert error.code == "#VALUE!"
    assert cause in error.reason


def test_python_raises_for_a_missing_number():
    with pytest.raises(InputError, match="w is blank"):
        PR_Z(300, 1, 190.6, 4.6)
