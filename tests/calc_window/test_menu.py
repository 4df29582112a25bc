"""The commands of eosheet's menu."""

from eosheet.recalc import recalculate
from support import books

ROOTS = '{=PR_ROOTS(400,4,"CO2")}'
EXPLAIN, CHECK = "Explain this cell", "Check this workbook"


def test_in_a_new_workbook_and_once_it_is_an_ods(desk, tmp_path):
    desk.open()
    desk.enter("A1", '=PR_PSAT(400,"CO2")')
    desk.enter("B2", '=2*PR_Z(400,A1,"CO2")')
    desk.enter("A4:F6", ROOTS)
    desk.go("B2")
    steps = desk.sees.undo_steps()
    assert desk.choose(EXPLAIN).startswith("Error in Sheet1!B2, which comes from Sheet1!A1:")
    assert desk.sees.undo_steps() == steps and desk.sees.is_modified()
    desk.save_as(tmp_path / "mine.ods")
    words = desk.choose(CHECK)
    assert "Error in Sheet1!A1" in words and "is repeated to fill A4:F6" in words
    assert "PR_FUG(" in (listed := desk.choose("Common functions")) and "BWRSG" not in listed
    assert not desk.close()


def test_on_a_later_sheet_of_an_xlsx(desk, tmp_path):
    def fill(workbook):
        hidden = workbook.add_worksheet("Her data")
        hidden.write_column("A1", [0.7, 1])
        hidden.write_array_formula("B1:C2", "{=GMS_ZRHO(A1:A2,{0.1,0.2})}")
        hidden.hide()
        workbook.define_name("cold", "='Her data'!$A$1")
        sheet = workbook.add_worksheet("Zoë's")
        sheet.write("C9000", "='Her data'!C2*ABS(GMS_ZRHO(cold-0.1,0.1))")
        sheet.set_selection("C9000")
        sheet.activate()
        sheet.protect()

    (path := tmp_path / "hers.xlsx").write_bytes(content := recalculate(books.build(fill)).content)
    desk.open(path)
    own, _, upstream, _ = desk.choose(EXPLAIN).split("\n\n")
    assert own.startswith("Warning in 'Zoë''s'!C9000: T* = 0.6 is outside")
    assert upstream.startswith("Warning in 'Her data'!B1:C2: T* = 0.7 is outside")
    assert not desk.sees.undo_steps()
    assert not desk.close() and path.read_bytes() == content
