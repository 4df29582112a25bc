import subprocess
import sys

STARVED = """
import time
from eosheet.cli.time_limit import TimeLimit
from eosheet.errors import InputError
try:
    TimeLimit(0.01).run(lambda: time.sleep(1.5))
except InputError as error:
    print(error)
"""
IN_A_FINALIZER = """
from eosheet.cli.time_limit import TimeLimit
from eosheet.errors import InputError

def spin(*_):
    while True:
        pass

class Garbage:
    __del__ = spin

try:
    TimeLimit(0.01).run(lambda: spin(bool(Garbage())))
except InputError as error:
    print(error)
"""


def test_work_that_waits_for_a_processor_is_interrupted_and_not_killed():
    ended = subprocess.run([sys.executable, "-c", STARVED], capture_output=True, text=True)
    assert (ended.returncode, ended.stdout) == (0, "gave up after 0.01 s\n")


def test_an_interrupt_that_python_drops_is_repeated():
    ended = subprocess.run([sys.executable, "-c", IN_A_FINALIZER], capture_output=True, text=True)
    assert (ended.returncode, ended.stdout) == (0, "gave up after 0.01 s\n")
