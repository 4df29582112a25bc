"""The menu's commands. The worker examines the workbook, and a window shows its words."""

from __future__ import annotations

import json
import re
from typing import Any

from com.sun.star.awt.PosSize import POS

from .calls import SETTINGS, link
from .names import MENU
from .snapshot import snapshot

CLOSES = 1  # PushButtonType.OK, as the number that the property takes
WIDTH, HEIGHT, MARGIN = 320, 220, 6  # in a dialog's units, which follow the size of the font


def run(command: str, make: Any) -> None:
    workbook = make("com.sun.star.frame.Desktop").CurrentComponent
    view = workbook.CurrentController
    progress = view.StatusIndicator
    progress.start(f"{MENU[command]}…", 1)
    try:
        if command == "list":
            paragraphs = SETTINGS["common"]
        else:
            cell = active_cell(view) if command == "explain" else None
            request = json.dumps(["review", snapshot(workbook), cell])
            paragraphs = json.loads(link.ask(request.encode() + b"\n"))
    except Exception as failure:  # Calc would show nothing at all
        paragraphs = [f"eosheet cannot examine this workbook: {failure}"]
    progress.end()
    show(MENU[command], "\n\n".join(paragraphs), view.Frame.ContainerWindow, make)


def active_cell(view: Any) -> list[int]:
    """Only the view's saved state tells where the cursor is within a selection."""
    _zoom, sheet, _tab_bar, *states = view.getViewData().split(";")
    column, row, *_ = re.split("[/+]", states[int(sheet)])
    return [int(sheet) + 1, int(row) + 1, int(column) + 1]


def show(title: str, text: str, parent: Any, make: Any) -> None:
    """Unlike a message box, this scrolls, and its text can be copied."""
    model = make("com.sun.star.awt.UnoControlDialogModel")
    model.Title, model.Width, model.Height = f"eosheet: {title}", WIDTH, HEIGHT

    def add(kind: str, x: int, y: int, width: int, height: int, **properties: Any) -> None:
        control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = x, y, width, height
        for name, value in properties.items():
            setattr(control, name, value)
        model.insertByName(kind, control)

    row = HEIGHT - MARGIN - 14
    add(
        "Button",
        WIDTH - MARGIN - 50,
        row,
        50,
        14,
        Label="Close",
        PushButtonType=CLOSES,
        DefaultButton=True,
    )
    box = MARGIN, MARGIN, WIDTH - 2 * MARGIN, row - 2 * MARGIN
    add("Edit", *box, Text=text, MultiLine=True, ReadOnly=True, AutoVScroll=True)
    dialog = make("com.sun.star.awt.UnoControlDialog")
    dialog.setModel(model)
    dialog.createPeer(parent.Toolkit, parent)
    window, size = parent.getPosSize(), dialog.getPosSize()
    dialog.setPosSize(
        (window.Width - size.Width) // 2, (window.Height - size.Height) // 2, 0, 0, POS
    )
    dialog.execute()
    dialog.dispose()
