import pytest

from eosheet.hosts.libreoffice.snapshot import as_in_excel


@pytest.mark.parametrize(
    ("in_calc", "in_excel"),
    [
        ("SUM($Data.A1:B2;Zoë.$A$1;{1.5;2|3E-3;4})", "SUM(Data!A1:B2,Zoë!$A$1,{1.5,2;3E-3,4})"),
        ("$'a.b; it''s'.A:A&\"$x.y;\"\"|\"", "'a.b; it''s'!A:A&\"$x.y;\"\"|\""),
        (
            "T.DIST.2T(ORG.EOSHEET.FUNCTIONS.PR_Z(A1;;1))",
            "T.DIST.2T(ORG.EOSHEET.FUNCTIONS.PR_Z(A1,,1))",
        ),
        ("COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GETCONVERT(A1;B1;C1)", "CONVERT(A1,B1,C1)"),
        ("Tab[[#This Row];[T. in K]]", "Tab[[#This Row],[T. in K]]"),
        ("'a;b'!$A$1", "'a;b'!$A$1"),
    ],
)
def test_calcs_formulas_are_translated(in_calc, in_excel):
    assert as_in_excel(in_calc) == in_excel
