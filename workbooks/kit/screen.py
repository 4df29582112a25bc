"""A laptop's screen of 1366 by 768, on which no sheet may need scrolling sideways."""

from kit import style

# Measured in a full window of Calc, which shows less than Excel: the pixels left for the cells,
# and how much wider it draws a column if it has neither Calibri nor Carlito.
WIDTH, WITHOUT_CARLITO = 1267, 1.41
ZOOM = 85  # per cent


def fits(columns: int) -> bool:
    return style.width(columns) * WITHOUT_CARLITO * ZOOM / 100 <= WIDTH
