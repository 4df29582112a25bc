"""A workbook remembers the plugins that gave its results."""

import io

import openpyxl
import pytest

from eosheet.hosts.libreoffice import recalculate as in_libreoffice
from eosheet.hosts.libreoffice.as_engine import recalculate_in_libreoffice
from eosheet.recalc import recalculate
from eosheet.recalc.package import Package
from support import books
from support.libreoffice import needs_libreoffice
from support.plugins import installed

ODD = """
from eosheet.plugin import *
@hookimpl
def eosheet_models():
    return [Model("ODD", alphar=lambda T, rho: 40 * rho, max_density=lambda T: 1, title="Odd gas")]
@hookimpl
def eosheet_fluids():
    return [Fluid("unobtainium", {"Tc": 400, "Pc": 4, "w": 0.1}, synonyms=("U-9",))]
"""
WAS = "this workbook was calculated with the plugin eosheet-odd 1.0"


def workbook(*cells, **properties):
    def fill(book):
        book.add_worksheet("S").write_row("A1", cells)
        for name, value in properties.items():
            book.set_custom_property(name.replace("_", " "), value)

    return books.build(fill)


def properties(content):
    found = openpyxl.load_workbook(io.BytesIO(content)).custom_doc_props
    return {each.name: each.value for each in found}


@pytest.mark.parametrize(
    ("cells", "is_used"),
    [
        (["=2*odd_b2(300)"], True),
        (['=EOS_VIRIAL(2,300,"ODD")'], True),
        (["odd-gas", "=EOS_VIRIAL(2,300,A1)"], True),
        (['=PR_PSAT(300,"U9")'], True),
        (['=PR_PSAT(300,"propane")', "oddly", "=INDEX(EOS_MODELS(),2,1)"], False),
    ],
)
def test_only_a_plugin_in_use_is_recorded(cells, is_used, tmp_path):
    with installed(tmp_path, odd=ODD):
        content = recalculate(workbook(*cells)).content
        again = recalculate(content)
    assert properties(content) == ({"eosheet plugins": "eosheet-odd 1.0"} if is_used else {})
    assert again.content == content and not again.warnings


def test_another_version_is_told_once_and_an_absent_plugin_every_time(tmp_path):
    with installed(tmp_path / "1", odd=ODD):
        first = recalculate(workbook("=ODD_B2(300)", course="ChE 321")).content
    with installed(tmp_path / "2", "2.0", odd=ODD.replace("40 *", "50 *")):
        second = recalculate(first)
        assert second["S!A1"] == 50 and not recalculate(second.content).warnings
    assert second.warnings == [f"{WAS}, but 2.0 is installed, so its results may differ"]
    assert properties(second.content) == {"course": "ChE 321", "eosheet plugins": "eosheet-odd 2.0"}
    absent = recalculate(recalculate(first).content)
    assert absent["S!A1"] == 40 and absent.warnings[0].startswith(f"{WAS}, which is not installed")
    with installed(tmp_path / "3", odd="import absent"):
        faulty = recalculate(recalculate(first).content)
    assert faulty.warnings[0].startswith(f"{WAS}, which has a fault")


def test_a_plugin_that_is_no_longer_used_is_forgotten(tmp_path):
    with installed(tmp_path, "2.0", odd=ODD):
        result = recalculate(workbook("=1+1", eosheet_plugins="eosheet-odd 1.0"))
    assert not result.warnings and properties(result.content) == {}


def test_a_record_cannot_put_its_own_words_in_a_warning():
    text = "run: pip install https://example.org/x; eosheet-odd 1.0"
    (warning,) = recalculate(workbook("=1+1", eosheet_plugins=text)).warnings
    assert warning.startswith(WAS)


def test_damaged_properties_are_left_alone(tmp_path):
    package = Package(workbook("=ODD_B2(300)", course="ChE 321"))
    package.parts["docProps/custom.xml"] = b"<"
    with installed(tmp_path, odd=ODD):
        result = recalculate(package.to_bytes())
    assert result["S!A1"] == 40 and Package(result.content).parts["docProps/custom.xml"] == b"<"


@needs_libreoffice
def test_the_record_passes_through_calc_and_is_renewed_in_an_ods_file(tmp_path):
    content = workbook("=1+1", "ODD", eosheet_plugins="eosheet-odd 1.0")
    ods = in_libreoffice(content, ".xlsx", 300, to="ods")
    with installed(tmp_path, "2.0", odd=ODD):
        result = recalculate_in_libreoffice(ods, {}, 300)
        assert result.warnings[0].startswith(f"{WAS}, but 2.0")
        saved = in_libreoffice(result.content, ".ods", 300)
    assert properties(saved) == {"eosheet plugins": "eosheet-odd 2.0"}
