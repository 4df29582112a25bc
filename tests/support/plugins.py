"""Plugins that are installed for a moment, and found by their entry points as any other is."""

import sys
import zipfile
from contextlib import contextmanager

from eosheet import functions
from eosheet.functions.catalogue import catalogue
from eosheet.registry import registry


@contextmanager
def installed(folder, version="1.0", **sources):
    """Each source becomes the module eosheet_NAME, of the distribution eosheet-NAME."""
    for name, source in sources.items():
        (info := folder / f"eosheet_{name}-{version}.dist-info").mkdir(parents=True)
        (info / "METADATA").write_text(f"Name: eosheet-{name}\nVersion: {version}\n")
        (info / "entry_points.txt").write_text(f"[eosheet]\n{name} = eosheet_{name}\n")
        (folder / f"eosheet_{name}.py").write_text(source, "utf-8")
    sys.path.insert(0, str(folder))
    forget()
    try:
        yield
    finally:
        sys.path.remove(str(folder))
        for name in sources:
            sys.modules.pop(f"eosheet_{name}", None)
        forget()


def wheel(folder, name, version, more=""):
    """An empty package, which claims to be a plugin if its name is like one's."""
    info = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(path := folder / f"{name}-{version}-py3-none-any.whl", "w") as archive:
        about = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{more}"
        archive.writestr(f"{info}/METADATA", about)
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        archive.writestr(f"{info}/RECORD", "")
        if name.startswith("eosheet"):
            archive.writestr(f"{info}/entry_points.txt", f"[eosheet]\n{name} = {name}\n")
    return path


def forget():
    registry.cache_clear()
    catalogue.cache_clear()
    for name in list(filter(str.isupper, vars(functions))):
        delattr(functions, name)
