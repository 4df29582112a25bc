"""The manual's examples give what it says, and its links lead somewhere."""

import doctest
import io
import re
import runpy
from decimal import Decimal

import openpyxl
import pytest

from eosheet.recalc import recalculate
from eosheet.recalc.recalculation import evaluate_formula
from support.reference import ROOT, rows

README = ROOT / "README.md"
PAGES = [README, *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def formulas():
    """Each line of the form `=FORMULA  →  value  value`."""
    text = "".join(block for page in PAGES for block in blocks(page, "text"))
    return re.findall(r"^(=.*?)\s+→\s+(.*)$", text, re.M)


def matches(cell, shown):
    """A number is right to its last digit. An ellipsis stands for what is cut off."""
    start = shown.removesuffix("…")
    if not isinstance(cell, float):
        text = getattr(cell, "code", cell)
        return text.startswith(start) if start != shown else text == shown
    printed = Decimal(start.replace("−", "-"))
    last_digit = 10.0 ** printed.as_tuple().exponent
    return abs(cell - float(printed)) <= last_digit * (1 if start != shown else 0.501)


@pytest.mark.parametrize(("formula", "shown"), formulas(), ids=lambda text: text[:60])
def test_a_formula_gives_what_is_shown(formula, shown):
    value, _ = evaluate_formula(formula)
    cells = [cell for row in value for cell in row] if isinstance(value, list) else [value]
    parts = re.split(r"\s{2,}", shown)
    assert len(parts) == len(cells), value
    assert all(map(matches, cells, parts)), value


def test_the_tutorial_shows_what_it_says():
    page = (ROOT / "docs" / "tutorial.md").read_text("utf-8")
    steps = re.findall(r"^\| ([A-Z]\d\S*) \|([^|]*)\|(?: `(.*)`)? \| ?(.*?) \|$", page, re.M)
    assert len(steps) > 20
    workbook = openpyxl.Workbook()
    for cell, label, typed, shown in steps:
        if label.strip():
            workbook.active[cell].offset(column=-1).value = label.strip()
        if typed:
            workbook.active[cell] = float(typed) if typed[0].isdigit() else typed
        if shown:
            workbook.save(saved := io.BytesIO())
            [[value]] = recalculate(saved.getvalue()).rows(f"Sheet!{cell}")
            assert matches(value, shown), (cell, value)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name
)
def test_python_sessions(page):
    source = "\n".join(blocks(page, "pycon"))
    session = doctest.DocTestParser().get_doctest(source, {}, page.name, str(page), 0)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    failed, attempted = doctest.DocTestRunner(optionflags=flags).run(session)
    assert attempted and not failed


def exists(path, anchor):
    if not (anchor and path.exists()):
        return path.exists()
    headings = re.findall(r"^#+ (.*)$", path.read_text("utf-8"), re.M)
    return anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@each_page
def test_links(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        assert exists(page.parent / path if path else page, anchor), f"{path}#{anchor}"


def test_a_reader_can_follow_the_source_of_each_reference_row():
    needs_no_page = r"the (thermo|teqp|CoolProp) library|closed form, \w+ =|the typed equation"
    for source in {row.source for row in rows()}:
        places = re.findall(r"([\w./-]+\.(?:md|py|csv|txt))#?([\w-]*)", source)
        assert places or re.search(needs_no_page, source), source
        assert all(exists(ROOT / path, anchor) for path, anchor in places), source


def test_the_readme_lists_every_page():
    readme = README.read_text("utf-8")
    assert not [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme]


def test_the_architecture_page_names_every_folder():
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    folders = {path.parent.name for path in ROOT.glob("addin/eosheet/*/**/*.py")}
    assert [name for name in folders if not re.search(rf"[`/]{name}/", page)] == []


def test_the_source_files_that_the_pages_name_exist():
    folders = ("addin", "plugins", "scripts", "tests", "workbooks")
    files = [path.as_posix() for each in folders for path in (ROOT / each).rglob("*.py")]
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    named = re.findall(r"`(?:python )?([a-z_/]+\.py)\b", manual)
    ours = [name for name in named if not name.startswith("eosheet_")]  # those are a plugin's
    assert [name for name in ours if not any(file.endswith(f"/{name}") for file in files)] == []


def test_the_function_reference_is_up_to_date():
    script = runpy.run_path(ROOT / "scripts" / "write_function_reference.py")
    committed = script["PAGE"].read_text("utf-8")
    assert script["page"]() == committed, "run python scripts/write_function_reference.py"
