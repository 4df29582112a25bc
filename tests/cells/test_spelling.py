"""Other spellings that are taken, and suggestions that are offered only when they are likely."""

import pytest

from support.formulas import in_cells


def Z(model, fluid="propane", output="Z"):
    return in_cells(f'=EOS_PROP("{output}","T",400,"P",1,"{model}","{fluid}")')


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("PR", ["Peng-Robinson", "peng robinson", "PengRobinson", "Peng–Robinson EOS", "P-R"]),
        ("SRK", ["Soave-Redlich-Kwong", "Soave", "Redlich Kwong Soave"]),
        ("RK", ["Redlich-Kwong equation of state"]),
        ("VDW", ["van der Waals", "vdW"]),
        ("LK", ["Lee-Kesler"]),
        ("PCSAFT", ["PC-SAFT"]),
        ("IDEAL", ["ideal gas"]),
    ],
)
def test_a_model_by_its_title(name, spellings):
    assert [Z(each) for each in spellings] == [pytest.approx(Z(name))] * len(spellings)


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ({"model": "SKR"}, "SRK"),
        ({"model": "Peng-Robbinsen"}, "Peng-Robinson"),
        ({"model": "Lee-Kes"}, "Lee-Kesler"),
        ({"model": "PR", "output": "kapaT"}, "kappaT"),
        ({"model": "PR", "output": "enthalphy"}, "enthalpy"),
        ({"model": "PR", "fluid": "R134"}, "R134a"),
        ({"model": "PR", "fluid": "amonia"}, "ammonia"),
        ({"model": "HEOS", "fluid": "nitorgen"}, "nitrogen"),
    ],
)
def test_a_slip_gets_a_suggestion(given, meant):
    assert f"did you mean {meant}?" in Z(**given).reason


@pytest.mark.parametrize(
    "given",
    [
        *({"model": model} for model in ("steam", "NRTL", "UNIFAC", "CPA", "Wilson", "real")),
        *({"model": "PR", "output": name} for name in ("Hfus", "exergy", "work", "Pr")),
        *({"model": "PR", "fluid": name} for name in ("NO2", "R500x1", "diesel", "glycerol")),
        *({"model": "HEOS", "fluid": name} for name in ("mercury", "R152b7", "kerosene")),
    ],
    ids=str,
)
def test_another_word_gets_none(given):
    assert "did you mean" not in Z(**given).reason


def test_a_fluid_in_the_models_place_is_called_one():
    assert "it is a fluid" in Z("steam").reason
