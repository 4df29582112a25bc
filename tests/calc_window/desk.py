"""A user at a desk: Calc in a real window on a virtual screen, worked from the keyboard."""

import os
import subprocess
import sys
import time
import uuid
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from PIL import ImageGrab

from eosheet.hosts.libreoffice import extension
from eosheet.hosts.libreoffice.component.names import MENU
from eosheet.hosts.libreoffice.office import SYSTEM_PYTHON, kill_tree, office_environment
from support.libreoffice import Calc, processes

GRID = (0, 150, 1500, 1320)  # of the screen, without the toolbars, tabs and scroll bars
FILE_TYPES = {".ods": 0, ".xlsx": 4}  # their places in the list of the Save dialog
PATIENCE = 120  # seconds
# Seconds without work. After the first Calc has finished with a key, and after the second it has
# also drawn the window and shown any dialog. It holds its charts still for 0.66 s after every key.
PAUSE, REST, CHARTS_FOLLOW = 0.04, 0.3, 0.8
# All else is as LibreOffice comes. These only keep its greetings from taking the keyboard.
NO_GREETINGS = (
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Office.Common/Misc">'
    f"{extension.setting('ShowTipOfTheDay', 'false')}</item>"
    '<item oor:path="/org.openoffice.Setup/Product">'
    f"{extension.setting('ooSetupLastVersion', '9999.0')}</item></oor:items>"
)


@contextmanager
def started(command, **options):
    with_us = ["setpriv", "--pdeathsig", "KILL"]  # even if the tests are killed
    process = subprocess.Popen([*with_us, *command], start_new_session=True, **options)
    with process:
        try:
            yield process
        finally:
            kill_tree(process)


@contextmanager
def screen(size="1600x1400"):
    """The name of a new display, which has a window manager."""
    quietly = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", f"{size}x24"]
    with started(command, **quietly) as server:
        display = f":{int(server.stdout.readline())}"
        manager = ["openbox", "--sm-disable", "--startup", "echo ready"]
        with started(manager, env=os.environ | {"DISPLAY": display}, **quietly) as openbox:
            assert b"ready\n" in openbox.stdout
            yield display


@contextmanager
def observer(soffice, pipe):
    command = [SYSTEM_PYTHON, Path(__file__).with_name("observer.py"), pipe]
    its_own_uno = dict.fromkeys(["PYTHONPATH", "LD_LIBRARY_PATH"], str(soffice.resolve().parent))
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with started(command, env=its_own_uno, **pipes) as process:
        yield Calc(process.stdin, process.stdout)


class Desk:
    """`sees` has the methods of `observer.Observer`."""

    def __init__(self, display, home, soffice):
        self.display, self.home, self.soffice = display, home, soffice
        self.variables = {
            "DISPLAY": display,
            "EOSHEET_SOFFICE": str(soffice),
            "UserInstallation": (home / "profile").as_uri(),
            "UNO_SHARED_PACKAGES": (home / "shared").as_uri(),
            "LC_ALL": "C.UTF-8",
        }
        self.running = ExitStack()
        self.office = None
        self.is_clear = True  # of workbooks
        self.is_patient = True

    def silence_greetings(self):
        (user := self.home / "profile/user").mkdir(parents=True)
        (user / "registrymodifications.xcu").write_text(NO_GREETINGS)

    def install(self, python=sys.executable):
        self.silence_greetings()
        command = [python, "-m", "eosheet", "install", "libreoffice"]
        subprocess.run(command, env=os.environ | self.variables, check=True, cwd=self.home)

    def open(self, path=None):
        """As by a double click on the file. With no file, a new workbook."""
        command = [self.soffice, "--norestore", "--nologo", path or "--calc"]
        environment = office_environment() | self.variables
        self.is_clear = False
        if self.office:
            with started(command, env=environment) as messenger:
                messenger.wait(PATIENCE)
        else:
            pipe = f"eosheet-{uuid.uuid4().hex}"
            listening = [*command, f"--accept=pipe,name={pipe};urp;"]
            self.office = self.running.enter_context(started(listening, env=environment))
            self.sees = self.running.enter_context(observer(self.soffice, pipe))
        self.wait_until(self.sees.is_open)
        self.wait_until(lambda: "Calc" in self.title())
        self.wait()

    def quit(self):
        """At once, whatever state Calc is in."""
        self.running.close()
        self.office, self.is_clear = None, True
        (self.home / "profile/.lock").unlink(missing_ok=True)

    def close(self):
        """Close the workbook without saving. Returns whether Calc asked about that."""
        self.press("ctrl+w")
        self.wait_until(lambda: "Calc" not in self.title() and self.title())
        if asked := "Save" in self.title():
            self.press("alt+n")
        self.wait_until(lambda: not self.sees.is_open())
        self.is_clear = True
        return asked

    def save(self):
        self.press("ctrl+s")
        self.keep_format()

    def save_as(self, path):
        self.press("ctrl+shift+s")
        self.wait_until(lambda: "Save" in self.title())
        self.wait()
        self.press("alt+t", "alt+Down")
        self.press("Home", *["Down"] * FILE_TYPES[path.suffix], "Return")
        self.press("alt+n", "ctrl+a")
        self.write(str(path))
        self.press("Return")
        self.keep_format()

    def keep_format(self):
        self.wait()
        if "Calc" not in self.title():
            assert "Format" in self.title(), f'Calc asks "{self.title()}"'
            self.press("alt+u")
        self.wait_until(lambda: "Calc" in self.title())
        self.wait()

    def go(self, address):
        """Select a cell or range, such as `'Ex 7.4'!B3`, through the Name Box."""
        sheet, _, cells = address.rpartition("!")
        self.xdotool("key", "ctrl+shift+F5", "ctrl+a")
        self.write(f"${sheet}.{cells}" if sheet else cells)
        self.press("Delete", "Return")  # Delete drops whatever Calc has offered to complete it with

    def enter(self, address, content):
        """None clears the cell, and "{=…}" is entered as an array formula."""
        self.go(address)
        if content is None:
            return self.press("Delete")
        text, key = str(content), "Return"
        if text.startswith("{="):
            text, key = text[1:-1], "ctrl+shift+Return"
        self.write(text)
        return self.press("Delete", key)

    def choose(self, title):
        """Use an item of eosheet's menu, and copy the words in its dialog."""
        self.press("alt+w", "Left", *["Down"] * list(MENU.values()).index(title), "Return")
        self.wait_until(lambda: self.title() == f"eosheet: {title}")
        self.press("Tab", "ctrl+a", "ctrl+c")
        words = self.sees.clipboard()
        self.press("Escape")
        self.wait_until(lambda: "Calc" in self.title())
        return words

    def write(self, text):
        self.xdotool("type", "--delay", "10", "--", text)

    def press(self, *keys):
        self.xdotool("key", *keys)
        if self.is_patient:
            self.wait(PAUSE)

    @contextmanager
    def in_a_hurry(self):
        self.is_patient = False
        try:
            yield
        finally:
            self.is_patient = True
        self.wait()

    def title(self):
        """Of the window that has the keyboard, which may be a dialog."""
        with suppress(subprocess.CalledProcessError):
            return self.xdotool("getactivewindow", "getwindowname").strip()
        return ""

    def picture(self, part=None):
        return ImageGrab.grab(part, xdisplay=self.display)

    def look_at(self, sheet):
        """A picture of its cells and charts, from the top."""
        self.go(f"{sheet}!A1")
        self.wait()
        return self.picture(GRID)

    def xdotool(self, *arguments):
        command, environment = ["xdotool", *arguments], os.environ | self.variables
        ended = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
        return ended.stdout

    def wait(self, seconds=REST):
        """Until Calc and its worker are idle. Asking Calc itself could prod it into calculating."""

        def is_idle():
            family = self.family()
            before = activity(family)
            time.sleep(seconds)
            after = activity(family)
            return None not in (before, after) and after - before < 0.02 * seconds

        self.wait_until(is_idle)

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert self.office.poll() is None, "Calc has crashed"
            assert time.monotonic() < deadline, f'Calc is stuck, at "{self.title()}"'
            time.sleep(0.02)
        assert self.office.poll() is None, "Calc has crashed"

    def has_worker(self):
        living = processes()
        return any(b"libreoffice.worker" in living[pid][1] for pid in self.family() & living.keys())

    def family(self):
        """The launcher, Calc and the worker."""
        found, living = {self.office.pid}, processes()
        while more := {pid for pid, (parent, _) in living.items() if parent in found} - found:
            found |= more
        return found


def activity(pids):
    """The processor seconds that they have had, or None if one is running or wants to."""
    seconds = 0.0
    for thread in (each for pid in pids for each in Path(f"/proc/{pid}/task").glob("*")):
        with suppress(OSError):
            if (thread / "stat").read_text().rpartition(")")[2].split()[0] in "RD":
                return None
            seconds += int((thread / "schedstat").read_text().split()[0]) / 1e9
    return seconds
