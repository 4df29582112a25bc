"""A named fluid with some of its constants replaced."""

import pytest

from eosheet import InputError, Substance
from eosheet.functions import EOS_MATCH, EOS_PROP, FLUID, JZG_Z, MIX_PROP, PCSAFT_V, PR_Z

BOOK = "Tc=369.8; Pc=4.249; w=0.152"
CP = "CpA=-4.224; CpB=0.3063; CpC=-1.586e-4; CpD=3.215e-8"


def prop(output, fluid, model="PR", T=400):
    return EOS_PROP(output, "T", T, "P", 1, model, fluid)


def from_table(*names):
    return "; ".join(f"{name}={FLUID('propane', name)!r}" for name in names)


@pytest.mark.parametrize(
    "fluid",
    [
        f"propane; {BOOK}",
        f"R290, {BOOK.replace(';', ',')}",
        f"name=propane; {BOOK}",
        ["propane", "Tc=369.8", "Pc [bar]=42.49", "omega=0.152"],
        [["fluid", "Tc", "Pc", "w"], ["propane", 369.8, 4.249, 0.152]],
    ],
)
def test_the_name_gives_the_rest(fluid):
    written_out = f"{BOOK}; {from_table('MW', 'CpA', 'CpB', 'CpC', 'CpD', 'CpE')}"
    assert prop("H [kJ/kg]", fluid) == pytest.approx(prop("H [kJ/kg]", written_out), rel=1e-12)


def test_wherever_a_name_can_stand():
    fluid = "1,3-butadiene; Tc=430"
    Z = PR_Z(400, 1, 430, FLUID("1,3-butadiene", "Pc"), FLUID("1,3-butadiene", "w"))
    assert PR_Z(400, 1, fluid) == Z
    assert prop("Z", "name=1,3-butadiene; Tc=430") == pytest.approx(Z)
    assert Substance("PR", fluid).state(T=400, P=1).Z == pytest.approx(Z)
    assert MIX_PROP("Z", "T", 400, "P", 1, [1, 0], "PR", [fluid, "argon"]) == pytest.approx(Z)
    assert (FLUID(fluid, "Tc"), FLUID(fluid, "formula")) == (430, "C4H6")


@pytest.mark.parametrize(
    "fluids",
    [
        ["methane; Tc=191", "propane; w=0.16"],
        [["component", "Tc", "w"], ["methane", 191, None], ["propane", None, 0.16]],
        [["methane", 191, FLUID("CH4", "Pc"), None], ["propane", None, None, 0.16]],
    ],
)
def test_a_mixtures_names_give_the_rest(fluids):
    labels = ["Tc", "Pc", "w", "MW", "CpA", "CpB", "CpC", "CpD", "CpE"]
    methane, propane = ([FLUID(name, each) for each in labels] for name in ("CH4", "C3H8"))
    methane[0], propane[2] = 191, 0.16

    def at(output, table):
        return MIX_PROP(output, "T", 300, "P", 3, [3, 7], "PR", table)

    for named, numbered in [("H [kJ/kg]", "H [kJ/kg]"), ("y(propane)", "y(2)")]:
        assert at(named, fluids) == pytest.approx(at(numbered, [labels, methane, propane]))


def test_amounts_beside_names_are_not_taken_for_constants():
    with pytest.raises(InputError, match="has 1 values, but PR takes Tc, Pc, w"):
        MIX_PROP("Z", "T", 300, "P", 3, [3, 7], "PR", [["methane", 0.3], ["propane", 0.7]])


def test_a_books_polynomial_replaces_the_whole_of_the_tables():
    assert prop("Cp", f"propane; {BOOK}; {CP}") == prop("Cp", f"{BOOK}; {CP}")
    assert FLUID(f"propane; {CP}", "CpE") == 0


def test_a_critical_point_replaces_a_reduced_models_own_scale():
    assert JZG_Z(200, 5, "argon; Tc=160") == JZG_Z(200, 5, f"Tc=160; Pc={FLUID('argon', 'Pc')}")


def test_other_units_do_not_reinterpret_the_tables_constants():
    with pytest.raises(InputError, match="needs A0"):
        prop("Z", "methane; R=8.314; units=MPa, K, mol/cm3", "BWR")


def test_an_unknown_name_before_the_labels_is_refused():
    with pytest.raises(InputError, match="did you mean propane"):
        prop("Z", f"propanee; {BOOK}")


def test_a_name_label_leaves_a_whole_equation_as_it_is():
    assert prop("Z", f"name=my oil; {BOOK}") == prop("Z", BOOK)
    chain = "m=1.0656; sigma=3.0007; epsk=366.51"  # and no association
    assert PCSAFT_V(700, 1, f"name=water; {chain}") == PCSAFT_V(700, 1, chain)
    assert prop("Z", "name=argon", "JZG", T=2) == JZG_Z(2, 1)
    matched = EOS_MATCH("PCSAFT", 369.8, 4.249, "name=propane; m=2")
    assert matched.tolist() == EOS_MATCH("PCSAFT", 369.8, 4.249, "m=2").tolist()
