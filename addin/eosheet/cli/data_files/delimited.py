"""Text files: their encoding, and what separates their cells."""

import codecs
import csv
import io
import re
from itertools import islice

from eosheet.cells.reading import is_number
from eosheet.cli.data_files.grids import check_size
from eosheet.errors import InputError
from eosheet.fitting.headers import is_prose, is_value

MARKS = {  # UTF-32 first, as its little-endian mark starts with UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Code pages agree on digits and Latin letters, so only these signs in a header hang on the choice.
# A wrong one can make a unit unknown, but cannot change a number.
CODE_PAGES = ("cp1252", "cp850", "mac_roman", "cp1253", "cp932", "gbk", "cp949", "cp950")
SIGNS = re.compile(r"[°º] ?[CFRKcfrk]|℃|[mt][²³]|[lg]·K|\bρ[ _]?[LV]?\b|\d\xa0\d|[–−]\d")
COMMENT = re.compile(r"#+(\s|$)|```")
DELIMITERS = "\t;|, "
DECLARED = re.compile(r'"?sep=(.)"?[ \t,;]*\n', re.IGNORECASE)
WORD = re.compile(r'"([^"]*)"|([^ \t]+(?: ?[\[(][^\[\]]{0,80}?[\])]+(?![^ \t]))?)')
SAMPLE_ROWS = 200


def read_delimited(content: bytes) -> tuple[list[list[str]], str]:
    """The rows, and the delimiter."""
    text = re.sub(r"\r*\n|\r", "\n", decode(content)).lstrip("\ufeff").rstrip("\x1a\0")
    text = re.sub(r'(?<!\0)\0+(?=["\t;|,\n])', "", text)  # padding from fixed-width exports
    if not text.strip():
        raise InputError("the file is empty")
    if "\0" in text:
        raise InputError("this is neither a text table nor an .xlsx workbook")
    text = without_comments(text)
    if declared := DECLARED.match(text):
        text, delimiter = text[declared.end() - 1 :], declared[1]
    else:
        delimiter = likeliest_delimiter(text)
    check_size(text.count("\n"), 1)
    rows = split(text, delimiter)
    if delimiter == " ":
        check_aligned(rows)
    return rows, delimiter


def likeliest_delimiter(text: str) -> str:
    """Spaces must win clearly, since they also find numbers in a title or a footnote."""
    merits = {each: merit(split(text, each, SAMPLE_ROWS)) for each in DELIMITERS}
    best = max(DELIMITERS.strip(" "), key=merits.__getitem__)
    is_spaced = merits[" "] > merits[best] and merits[best][0] <= merits[" "][0] / 2
    return " " if is_spaced else best


def decode(content: bytes) -> str:
    encoding = next((name for mark, name in MARKS.items() if content.startswith(mark)), None)
    even, odd = (content[start:400:2].count(0) for start in (0, 1))
    if not encoding and max(even, odd) > len(content[:400]) / 4:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"the file is damaged, or is not {encoding.upper()} text") from None
    content = content.removeprefix(codecs.BOM_UTF8)
    start = content[:20_000]
    signs = {page: len(SIGNS.findall(start.decode(page, "replace"))) for page in CODE_PAGES}
    if SIGNS.search(start.decode("utf-8", "replace")):  # but for a stray byte
        return content.decode("utf-8", "replace")
    return content.decode(max(signs, key=signs.__getitem__), "replace")


def without_comments(text: str) -> str:
    """A comment keeps its line, so that rows keep their numbers. NumPy's header is a comment."""
    lines = text.split("\n")
    top = next((at for at, line in enumerate(lines) if line.strip() and line[0] != "#"), 0)
    if top and re.match(r'[\s"]*[-+.]?\d', lines[top]):
        lines[top - 1] = re.sub(r"^#+ *(?=\w)", "", lines[top - 1])
    return "\n".join("" if COMMENT.match(line) else line for line in lines)


def split(text: str, delimiter: str, count: int | None = None) -> list[list[str]]:
    lines = io.StringIO(text)
    if delimiter == " ":
        return spaced([line.strip() for line in islice(lines, count)])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        return list(islice(reader, count))
    except csv.Error:
        raise InputError(
            f"line {reader.line_num}: a cell is too long, perhaps as a quote above is never closed"
        ) from None


def spaced(lines: list[str]) -> list[list[str]]:
    """A heading of several words stays whole, if wider gaps part the header as the numbers are."""
    rows = [["".join(word) for word in WORD.findall(line)] for line in lines]
    first = next((at for at, row in enumerate(rows) if sum(map(is_number, row)) > 1), 0)
    for at, line in enumerate(lines):
        if len(rows[at]) > len(rows[first]) == len(cells := re.split(r"  +|\t", line)):
            rows[at] = cells
    return rows


def merit(rows: list[list[str]]) -> tuple[int, int, bool]:
    """Above all, how many rows have two numbers, and nothing beyond the widest row of words.

    Words in the last column may run on beyond it, as a citation with bare commas does.
    """
    counts = [(sum(map(is_value, row)), width(row)) for row in rows]
    widest = max((cells for numbers, cells in counts if numbers < 2), default=0)
    fitting = sum(
        numbers > 1 and (cells <= widest or (widest > 2 and is_prose(row[widest - 1])))
        for row, (numbers, cells) in zip(rows, counts, strict=True)
    )
    return fitting, sum(numbers > 1 for numbers, _ in counts), widest > 1


def width(row: list[str]) -> int:
    return max((at for at, cell in enumerate(row, 1) if cell.strip()), default=0)


def check_aligned(rows: list[list[str]]) -> None:
    """Spaces cannot show which cell of a short row is the blank one."""
    widths = {at: len(row) for at, row in enumerate(rows, 1) if row and all(map(is_number, row))}
    for at, count in widths.items():
        if count < max(widths.values()):
            raise InputError(
                f"row {at} has fewer cells than others, and spaces do not show which is blank: "
                "separate the cells with commas or tabs"
            )
