"""The process that computes for LibreOffice, in the environment where eosheet is installed.

It answers each line of JSON, `[name, arguments]`, with a line that holds the result's rows.
An error value travels as `{"code": "#NUM!", "reason": "..."}`. The menu sends
`["review", snapshot, cell]`, which no formula can, and gets a list of paragraphs.
"""

import json
import os
import sys
import threading
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from eosheet.errors import CellError
from eosheet.hosts.libreoffice.component.link import READY, TAKEN, WORKING

if TYPE_CHECKING:
    from eosheet.cells.declarations import Function


def command(module: str = __name__) -> list[str]:
    """How LibreOffice starts the worker.

    `-E` ignores the PYTHONHOME and PYTHONPATH that LibreOffice sets for itself, and the first
    statement takes the current folder off the import path. `-I` would do both, but would also
    hide what `pip install --user` installed. Absolute entries of our own PYTHONPATH carry over.
    """
    entries = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    path = [entry for entry in entries if Path(entry).is_absolute()]
    code = f"import sys; sys.path[:1] = sys.argv[1:]; from {module} import serve; serve()"
    return [sys.executable, "-E", "-c", code, *path]


def installed_functions() -> Mapping[str, "Function"]:
    from eosheet.functions.catalogue import catalogue

    return catalogue()


def serve(load: Callable[[], Mapping[str, "Function"]] = installed_functions) -> None:
    requests, replies = take_pipes()
    has_progressed = threading.Event()
    threading.Thread(target=exit_with_office, args=[replies, has_progressed], daemon=True).start()
    from eosheet.functions.calls import evaluate
    from eosheet.functions.ranges import watcher

    functions = load()
    watcher.set(lambda done, total: has_progressed.set())
    decode = json.JSONDecoder(object_hook=lambda error: CellError(**error)).decode
    encode = json.JSONEncoder(default=vars).encode
    replies.write(b"\n" + READY + b"\n")
    replies.flush()
    for line in requests:
        replies.write(TAKEN)
        replies.flush()
        match decode(line.decode()):
            case name, arguments if name in functions:
                result: object = evaluate(functions[name], arguments)
            case "review", snapshot, cell:
                from eosheet.hosts.libreoffice.snapshot import book_of
                from eosheet.recalc.review import review

                result = review(partial(book_of, *snapshot), cell)
            case name, *_:
                result = CellError("#NAME?", f"no installed plugin offers {name}")
        replies.write(encode(result if isinstance(result, list) else [[result]]).encode() + b"\n")
        replies.flush()
    os._exit(0)  # whatever threads a plugin has left running


def take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Move the pipes to where a plugin's `print` and `input`, or a C library's, cannot reach."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr  # which can encode any character
    return requests, replies


def exit_with_office(replies: BinaryIO, has_progressed: threading.Event) -> None:
    """End even in mid-calculation. JSON ignores the spaces, and they fail once nobody reads."""
    try:
        while True:
            time.sleep(1)
            replies.write(WORKING if has_progressed.is_set() else b" ")
            has_progressed.clear()
            replies.flush()
    finally:
        os._exit(0)
