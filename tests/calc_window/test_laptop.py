"""The build holds each sheet's width to a figure. This holds that figure to a real window."""

import sources
from calc_window.desk import Desk, screen
from calc_window.test_workbooks import open_copy
from kit import style

from eosheet.hosts.libreoffice.office import Office

WITHOUT_CARLITO = """<fontconfig><include>/etc/fonts/fonts.conf</include><selectfont><rejectfont>
<glob>*Carlito*</glob><glob>*alibri*</glob></rejectfont></selectfont></fontconfig>"""


def test_a_whole_sheet_is_in_view_on_a_small_screen_without_carlito(tmp_path):
    (fonts := tmp_path / "fonts.conf").write_text(WITHOUT_CARLITO)
    with screen("1366x768") as display:
        desk = Desk(display, tmp_path, Office.required().program("soffice"))
        desk.variables["FONTCONFIG_FILE"] = str(fonts)
        desk.silence_greetings()
        try:
            open_copy(desk, sources.file("problems").read_bytes(), tmp_path)
            desk.go("Volumes!A1")
            margin = 1
            assert desk.sees.columns_in_view() >= margin + style.COLUMNS
        finally:
            desk.quit()
