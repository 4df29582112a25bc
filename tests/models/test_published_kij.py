"""The cubics' table of kij, and how its values were chosen."""

import csv
import runpy
from importlib.resources import files
from pathlib import Path

import pytest
from thermo.interaction_parameters import IPDB

from eosheet import EosWarning
from eosheet.functions import FLUID, MIX_KIJ

ROWS = list(csv.DictReader((files("eosheet_models") / "kij.csv").read_text("utf-8").splitlines()))
JUDGE = runpy.run_path(Path(__file__).parents[2] / "scripts" / "judge_kij.py")


def test_each_value_has_its_source_and_chemseps_are_as_thermo_holds_them():
    for row in ROWS:
        pair, kij = [row["first"], row["second"]], float(row["kij"])
        assert row["source"] and MIX_KIJ(row["model"], pair)[0, 1] == kij
        if row["model"] == "PR" and row["source"].startswith("ChemSep"):
            numbers = [FLUID(name, "CAS") for name in pair]
            assert IPDB.get_ip_specific("ChemSep PR", numbers, "kij") == kij


@pytest.mark.parametrize(
    ("model", "pair", "published"),
    [
        ("PR", ["CO2", "hydrogen"], -0.1622),
        ("PR", ["hydrogen", "n-butane"], -0.397),
        ("SRK", ["ethylene", "n-butane"], 0.1),
    ],
)
def test_a_value_that_is_clearly_worse_than_zero_is_left_out(model, pair, published):
    assert JUDGE["fails"](JUDGE["judge"](model, pair, published))
    with pytest.warns(EosWarning, match="no published kij"):
        assert not MIX_KIJ(model, pair).any()


def test_a_value_that_is_kept_beats_zero():
    pair = ["methane", "CO2"]
    (errors,) = JUDGE["judge"]("PR", pair, MIX_KIJ("PR", pair)[0, 1])
    assert errors.with_kij < 0.03 < 0.1 < errors.with_zero


def test_a_value_with_water_is_kept_for_the_water_in_the_gas():
    pair = ["methane", "water"]
    solubility, water_content = JUDGE["judge"]("PR", pair, MIX_KIJ("PR", pair)[0, 1])
    assert solubility.is_clearly_worse
    assert water_content.with_kij < water_content.with_zero / 3


def test_a_pair_that_heos_only_estimates_is_not_judged():
    assert JUDGE["judge"]("PR", ["carbon monoxide", "helium"], 0.5463) == []
