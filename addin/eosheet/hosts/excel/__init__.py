"""Excel on Windows: an `.xlam` whose VBA wrappers call one Python process through xlwings.

Only `server` and `udf`, which run in that process, may import xlwings. On Windows, importing it
arranges to kill every Excel without a window when Python exits.
"""

from eosheet.hosts.excel.diagnosis import diagnose, interpreter
from eosheet.hosts.excel.installation import build, install, uninstall

__all__ = ["build", "diagnose", "install", "interpreter", "uninstall"]
