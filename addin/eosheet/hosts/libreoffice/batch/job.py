"""The service that runs one task inside LibreOffice, writes its outcome, and quits."""

from __future__ import annotations

import json
import os
import runpy
import threading
from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.task import XJobExecutor


class Batch(unohelper.Base, XJobExecutor, XCallback):
    def __init__(self, context: Any) -> None:
        self.context = context

    def trigger(self, argument: str) -> None:
        """LibreOffice refuses to quit while it handles its command line, so the work waits."""
        later = self.context.ServiceManager.createInstance("com.sun.star.awt.AsyncCallback")
        later.addCallback(self, None)

    def notify(self, data: Any) -> None:
        order = Path(os.environ["EOSHEET_ORDER"]).read_text(encoding="utf-8")
        task, request, reply, seconds = json.loads(order)
        if seconds:
            last_resort = threading.Timer(seconds + 5, os._exit, [1])  # if eosheet has been killed
            last_resort.daemon = True
            last_resort.start()
        desktop = self.context.getValueByName("/singletons/com.sun.star.frame.theDesktop")
        try:
            outcome = json.dumps({"result": runpy.run_path(task)["run"](desktop, request)})
        except Exception as error:
            outcome = json.dumps({"failure": f"{type(error).__name__}: {error}"})
        Path(reply).write_text(outcome, encoding="utf-8")
        if not desktop.terminate():
            os._exit(0)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Batch, "org.eosheet.Batch", ())
