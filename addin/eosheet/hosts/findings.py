"""What `eosheet doctor` reports."""

from dataclasses import dataclass
from typing import Literal

# Not by its name, which on a package index may be someone else's.
REINSTALL = "in eosheet's folder: python -m pip install --force-reinstall ."


@dataclass(frozen=True)
class Finding:
    """One check. A `note` is something absent that the user may not want."""

    status: Literal["ok", "note", "fault"]
    message: str
    remedy: str = ""
