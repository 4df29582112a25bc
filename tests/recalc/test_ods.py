"""Reading .ods files. test_against_libreoffice.py reads one that LibreOffice has saved."""

import pytest

from eosheet.errors import InputError
from eosheet.recalc.ods import as_in_excel, read_ods
from eosheet.recalc.package import Package
from support import books

SPACES = " ".join(
    f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
    for each in ("office", "table", "text")
)


def ods(rows, **parts):
    body = f'<office:spreadsheet><table:table table:name="S">{rows}</table:table>'
    content = (
        f"<office:x {SPACES}><office:body>{body}</office:spreadsheet></office:body></office:x>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return Package(books.zipped({"mimetype": kind, "content.xml": content, **parts}))


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ("of:=SUM([$'It''s [1]'.$A$1:.B2];[.A:.A])", "SUM('It''s [1]'!$A$1:B2,A:A)"),
        ("of:=SUM([$S.A1:$T.A1];[$S.A1:$S.B2])", "SUM('S:T'!A1:A1,'S'!A1:B2)"),
        ('of:=COM.MICROSOFT.CONCAT("[.A1];|";{1;2|3;4})', 'CONCAT("[.A1];|",{1,2;3,4})'),
        ("of:=[.#REF!]+#DIV/0!+['file:///a.ods'#$S.A1]", "#REF!+#DIV/0!+#REF!"),
        ("msoxl:=SUM(S!A1,{1;2})", "SUM(S!A1,{1;2})"),
    ],
)
def test_formulas(theirs, ours):
    assert as_in_excel(theirs) == ours


def test_a_few_bytes_cannot_fill_every_cell():
    cell = '<table:table-cell office:value-type="float" office:value="1" {}/>'
    row = '<table:table-row table:number-rows-repeated="1000000">{}</table:table-row>'
    with pytest.raises(InputError, match="too large"):
        read_ods(ods(row.format(cell.format('table:number-columns-repeated="1000"'))))
    with pytest.raises(InputError, match="corrupt"):
        read_ods(ods(row.format(cell.format('table:number-columns-repeated="many"'))))


def test_a_password_is_named():
    with pytest.raises(InputError, match="encrypted"):
        read_ods(ods("", **{"META-INF/manifest.xml": "<manifest:encryption-data/>"}))
