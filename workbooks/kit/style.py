"""Sizes, colors and cell formats. Sizes are in pixels."""

from typing import Any

from xlsxwriter.utility import xl_pixel_width

Style = dict[str, Any]

COLUMNS, COLUMN_WIDTH, MARGIN = 12, 86, 16
ROW_HEIGHT = 20
FONT_SIZE = 11  # points

# Okabe and Ito's palette for color-blind readers, with grey for its pale yellow.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#888888")
NAVY, GREY, RULE = "#1F3A5F", "#595959", "#D9DEE4"

TITLE: Style = {"font_size": 18, "bold": True, "font_color": NAVY}
HEADING: Style = {"font_size": 13, "bold": True, "font_color": NAVY, "bottom": 1}
HEADING |= {"bottom_color": NAVY}
TEXT: Style = {"text_wrap": True}
NOTE: Style = TEXT | {"font_color": GREY}
MESSAGE: Style = TEXT | {"italic": True, "font_color": NAVY}
WARNING: Style = {"italic": False, "font_color": "#B00020", "bg_color": "#FDE3E3"}
CODE: Style = {"bg_color": "#F2F4F7", "indent": 1, "align": "left"}
LINK: Style = {"font_color": PALETTE[0], "underline": 1}
LABEL: Style = {}
UNIT: Style = {"font_color": GREY, "align": "left", "indent": 1}
HEADER: Style = {"bold": True, "font_color": NAVY, "bg_color": "#E4EBF3", "text_wrap": True}
HEADER |= {"left": 2, "right": 2, "border_color": "white"}
CELL: Style = {"align": "right", "bottom": 1, "bottom_color": RULE}
RESULT: Style = {"align": "right", "bold": True}
INPUT: Style = {"align": "right", "font_color": "#0033CC", "bg_color": "#FFF8DC", "border": 1}
INPUT |= {"border_color": "#C9B870"}
LEFT: Style = {"align": "left", "indent": 1}
MISPRINT: Style = {"font_color": "#B00020", "font_strikeout": True}

SCIENTIFIC = "0.0000E+00"
ANY_SIZE = f"[<0.001]{SCIENTIFIC};[<100]0.000000;0.000"  # for a positive number, such as P or V


def width(columns: int) -> int:
    return MARGIN + columns * COLUMN_WIDTH


def lines_needed(text: str, columns: int, style: Style) -> int:
    """How many lines the text takes when wrapped, with some room to spare for other fonts."""
    scale = style.get("font_size", 11) / 11 * (1.08 if style.get("bold") else 1.03)
    room = (columns * COLUMN_WIDTH - 6 - 9 * style.get("indent", 0)) / scale
    lines = 0
    for paragraph in text.split("\n"):
        lines, line = lines + 1, ""
        for word in paragraph.split(" "):
            if line and xl_pixel_width(line + word) > room:
                lines, line = lines + 1, ""
            lines += int(xl_pixel_width(word) // room)
            line += word + " "
    return lines
