"""Imports a user's file, and words its faults."""

from __future__ import annotations

import importlib.util
import sys
import traceback
from pathlib import Path
from types import ModuleType


def import_script(script: Path) -> ModuleType:
    """As a module, so that what stands under if __name__ == "__main__" does not run."""
    sys.path.insert(1, str(script.parent))
    # A file such as random.py must not take the place of a module that is loaded already.
    name = script.stem if script.stem not in sys.modules else f"_{script.stem}_controller"
    specification = importlib.util.spec_from_file_location(name, script)
    if specification is None or specification.loader is None:
        raise ImportError(f"{script.name} is no Python file")
    module = importlib.util.module_from_spec(specification)
    sys.modules[name] = module
    specification.loader.exec_module(module)
    return module


def describe(fault: BaseException, folder: Path) -> str:
    """One line with the innermost place among the user's files, which lie in the folder."""
    places = [(each.filename, each.lineno) for each in traceback.extract_tb(fault.__traceback__)]
    cause = f"{type(fault).__name__}: {fault}"
    if isinstance(fault, SyntaxError):
        places.append((fault.filename or "", fault.lineno))
        cause = f"SyntaxError: {fault.msg}"
    elif isinstance(fault, SystemExit):
        cause = f"it calls sys.exit({fault.code!r}), which a controller may not"
    own = [f"{file}:{line}: " for file, line in places if Path(file).is_relative_to(folder)]
    return " ".join(without(folder, "".join(own[-1:]) + cause).split())


def without(folder: Path, text: str) -> str:
    """The user's files run from a copy, whose place would mean nothing to the user."""
    return text.replace(str(folder / "x")[:-1], "")
