"""Marks from a hand-in's formulas. Z of methane at 250 K and 8 MPa is 0.7152 by Peng-Robinson."""

import pytest

from eosheet.errors import InputError
from eosheet.recalc.marking.key import Key
from support import books

GIVEN = {"A1": 250, "A2": 8, "A3": "methane"}
NAMES = {"T": "=Sheet1!$A$1", "P": "=Sheet1!$A$2", "fluid": "=Sheet1!$A$3"}
NAMES["answer"] = "=Sheet1!$B$1"
Z = "=PR_Z(T,P,fluid)"


def homework(answer, cells=(), names=()):
    """A name that is given as None is left out."""
    defined = {name: text for name, text in (NAMES | dict(names)).items() if text}
    return books.book(GIVEN | {"B1": answer} | dict(cells), defined)


def marked(key, hand_in, tolerance=0.005):
    [mark], note = Key(key, [], tolerance).mark(hand_in)
    return mark, note


@pytest.mark.parametrize(
    ("answer", "mark"),
    [
        (Z, "right"),
        ('=P*PR_V(A1,A2,"CH4")/8.314/T', "right"),
        ("=ROUND(PR_Z(T,P,fluid),3)", "right"),
        ("=1.0049*PR_Z(T,P,fluid)+(250-T)/50000", "right"),
        ('=TEXT(PR_Z(T,P,fluid),"0.0000")', "right"),
        ("=ORG.EOSHEET.FUNCTIONS.PR_Z(T,P,fluid)", "right"),
        ("='C:\\Users\\zoe\\eosheet.xlam'!PR_Z(T,P,fluid)", "right"),
        (0.715, "typed"),
        ("0,715", "typed"),
        ("=0.715+0*T", "typed"),
        ("=PR_Z(250,8,fluid)", "typed"),
        ("=PR_Z(T,8,fluid)", "typed"),
        ("=IF(T=250,0.715,NA())", "typed"),
        ("=1.006*PR_Z(T,P,fluid)", "wrong"),
        ("right", "wrong"),
        (True, "wrong"),
        (None, "blank"),
        (" ", "blank"),
        ("=PR_Z(-T,P,fluid)", "error"),
        ("=B1", "error"),
    ],
)
def test_each_mark(answer, mark):
    assert marked(homework(Z), homework(answer))[0] == mark


def test_an_error_is_traced_to_its_cell():
    _, note = marked(homework(Z), homework("=2*C5", {"C5": '=PR_Z(T,P,"methan")'}))
    assert note.startswith("answer: #VALUE! from Sheet1!C5: ") and "methane" in note


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("=PR_Z(T,P/1000,fluid)", 0.9997),
        ("=PR_Z(T,P/1000,fluid)", "=0.9997+T/1E9"),
        ("=ROUND(T/300,0)", 1),
        ('=FLUID(fluid,"Tc")', 190.6),
        ('=IF(T>191,"Gas","Liquid")', " gas"),
    ],
)
def test_a_typed_answer_is_found_where_a_small_change_shows_nothing(key, typed):
    assert marked(homework(key), homework(key))[0] == "right"
    assert marked(homework(key), homework(typed))[0] == "typed"


def test_an_answer_that_follows_no_input_may_be_typed():
    key = Key(homework(0.715), [], 0.005)
    assert key.fixed_answers() == ["answer"] and key.mark(homework(0.715)) == (["right"], "")
    assert Key(homework(Z), [], 0.005).fixed_answers() == []


def test_tiny_answers_and_zero():
    assert marked(homework("=T*1E-21"), homework("=T*2E-21"))[0] == "wrong"
    assert marked(homework("=T-T"), homework("=T-T+1E-12"))[0] == "right"


@pytest.mark.parametrize(
    ("given", "key", "good", "lazy"),
    [
        (  # 2% colder, it would condense
            {"A1": 302, "A2": 1, "A3": "propane"},
            Z,
            '=PR_Z(T,P,fluid,"vapor")',
            '=PR_Z(302,P,fluid,"vapor")',
        ),
        ({"A2": 2}, "=IF(P=2,T^2,T)", "=T^2", "=250^2"),  # P chooses a case
        ({}, "=T*SQRT(P-8)+P*T", "=T*(P+SQRT(P-8))", "=T*8"),  # P can only go up
        ({"A2": 250}, "=IF(T=P,T,NA())", "=P", "=250"),  # two inputs are tied
    ],
)
def test_the_inputs_are_changed_only_as_far_as_the_method_holds(given, key, good, lazy):
    assert marked(homework(key, given), homework(good, given))[0] == "right"
    assert marked(homework(key, given), homework(lazy, given))[0] == "typed"


def test_fractions_keep_their_sum():
    extra = {"D1": 0.3, "D2": 0.7}, {"x": "=Sheet1!$D$1:$D$2"}
    key = homework("=16*D1+44*D2", *extra)
    assert marked(key, homework("=16*D1+44*(1-D1)", *extra))[0] == "right"


@pytest.mark.parametrize("changed", [300, "=200+100", None])
def test_changed_inputs_are_put_back(changed):
    note = "Changed inputs were put back: T"
    assert marked(homework(Z), homework(Z, {"A1": changed})) == ("right", note)
    assert marked(homework("=2*T"), homework("=T*5/3", {"A1": changed}))[0] == "wrong"


def test_stored_results_count_for_nothing():
    def forged(formula, settings='fullCalcOnLoad="0"'):
        stored = "</f><v>0</v>", "</f><v>0.7152</v>"
        content = books.edited(homework(formula), "xl/worksheets/sheet1.xml", *stored)
        return books.edited(content, "xl/workbook.xml", 'fullCalcOnLoad="1"', settings)

    assert marked(homework(Z), forged("=T/P"))[0] == "wrong"
    assert marked(homework(Z), forged("=MYMACRO(T,P)"))[0] == "error"
    assert marked(homework(Z), forged("=B1", 'iterate="1"'))[0] == "wrong"
    linked = books.linked(homework("=[1]Data!A1*T"), ["friend.xlsx"])
    assert marked(homework("=10*T"), linked)[0] == "error"


def test_a_lambda_does_not_replace_our_function():
    own = {"PR_Z": "=_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.c,0.715)"}
    assert marked(homework(Z), homework(Z, names=own)) == ("right", "")
    own = {"SRK_Z": "=_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.c,PR_Z(_xlpm.a,_xlpm.b,_xlpm.c))"}
    assert marked(homework(Z), homework("=SRK_Z(T,P,fluid)", names=own))[0] == "wrong"


@pytest.mark.parametrize(
    ("cells", "names", "mark", "note"),
    [
        ({"A1": None, "F7": 250}, {"T": "=Sheet1!$F$7"}, "right", ""),
        ({}, {"answer": "=0.715"}, "typed", ""),
        ({}, {"T": "=250"}, "typed", "Inputs not found, or of another size: T"),
        ({}, {"T": "=Sheet1!$A:$A"}, "typed", "Inputs not found, or of another size: T"),
        ({}, {"answer": "=#REF!"}, "error", "answer: #REF!"),
        ({}, {"answer": None}, "right", "taken from the key: answer"),
        ({}, dict.fromkeys(NAMES), "right", "taken from the key: answer, fluid, P, T"),
        ({"F7": 250}, {"T": "=Sheet1!$F$7", "answer": None}, "blank", "Answers not found: answer"),
    ],
)
def test_names_that_are_moved_redefined_or_lost(cells, names, mark, note):
    found, said = marked(homework(Z), homework(Z, cells, names))
    assert found == mark and note in said and bool(note) == bool(said)


def test_a_name_that_only_the_key_has_does_not_overwrite_a_step():
    key = homework(Z, {"C1": 2024}, {"year": "=Sheet1!$C$1"})
    assert marked(key, homework("=C1", {"C1": Z}))[0] == "right"


def test_a_print_area_and_a_range_around_the_answers_are_no_inputs():
    def fill(book):
        sheet = book.add_worksheet("Sheet1")
        sheet.write_column("A1", [250, 7, "Homework"])
        sheet.print_area("A3:A4")
        for name, cells in {"T": "$A$1", "answer": "$A$2", "both": "$A$1:$A$2"}.items():
            book.define_name(name, f"=Sheet1!{cells}")

    assert Key(books.build(fill), [], 0.005).given.inputs == {"T": [250]}


def test_sheets_may_have_their_own_names():
    def workbook(*answers):
        def fill(book):
            for tab, T, answer in zip(["Part 1", "Two"], [250, 300], answers, strict=True):
                book.add_worksheet(tab).write_column("A1", [T, answer])
                book.define_name(f"'{tab}'!T", f"='{tab}'!$A$1")
                book.define_name(f"'{tab}'!Answer", f"='{tab}'!$A$2")
            book.define_name("Two!Answer_only", "=Two!$A$2")

        return books.build(fill)

    key = Key(workbook("=2*T", "=3*T"), [], 0.005)
    marks = dict(zip(key.names, key.mark(workbook("=T+T", 900))[0], strict=True))
    assert marks == {"Part 1!Answer": "right", "Two!Answer": "typed", "Answer_only": "typed"}


def test_an_answer_may_be_a_range():
    names = {"answer": "=Sheet1!$B$1:$B$2"}
    key = homework("=T", {"B2": "=P"}, names)
    cases = {"right": "=P", "typed": 8, "wrong": None, "error": "=1/0"}
    for mark, second in cases.items():
        assert marked(key, homework("=T", {"B2": second}, names))[0] == mark
    assert marked(key, homework(None, {"B1:B2": "#=T*{1;0}+P*{0;1}"}, names))[0] == "right"


@pytest.mark.parametrize(
    ("key", "message"),
    [
        (homework(None), "answer is blank"),
        (homework("=1/0"), "answer is #DIV/0!"),
        (homework(Z, names={"answer": None}), "no name that begins with answer"),
    ],
)
def test_a_key_without_answers_is_refused(key, message):
    with pytest.raises(InputError, match=message):
        Key(key, [], 0.005)
