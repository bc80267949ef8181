"""Runs a user's file in a process of EcoPlatoon's, and words its faults."""

from __future__ import annotations

import contextlib
import importlib.util
import inspect
import io
import os
import signal
import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any

from ecoplatoon._contribution import ContractError


def take_over() -> tuple[Path, str, str, int, int]:
    """The folder, script and class to run, and the descriptors for requests and for answers.

    It keeps the protocol away from the user's code, whose prints go to the run's log.
    """
    folder, script, name = sys.argv[1:]
    del sys.argv[1:]
    # Ctrl-C is for EcoPlatoon, which then ends this process.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests, answers = os.dup(0), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True)
    return Path(folder), script, name, requests, answers


def import_script(script: Path) -> ModuleType:
    """As a module, so that what stands under if __name__ == "__main__" does not run."""
    # A file such as random.py must not take the place of a module that the package or NumPy needs.
    if any(each.stem in sys.stdlib_module_names for each in script.parent.iterdir()):
        with contextlib.suppress(ModuleNotFoundError):
            importlib.import_module("ecoplatoon._results")
            importlib.import_module("ecoplatoon._metric")
    if str(script.parent) not in sys.path[1:2]:
        sys.path.insert(1, str(script.parent))
    name = script.stem if script.stem not in sys.modules else f"_{script.stem}_controller"
    specification = importlib.util.spec_from_file_location(name, script)
    if specification is None or specification.loader is None:
        raise ImportError(f"{script.name} is no Python file")
    module = importlib.util.module_from_spec(specification)
    sys.modules[name] = module
    specification.loader.exec_module(module)
    return module


def software() -> list[str]:
    """This Python, and NumPy once it has been imported, each with its version."""
    numpy = getattr(sys.modules.get("numpy"), "__version__", None)
    return [f"Python {sys.version.split()[0]}", *([f"NumPy {numpy}"] if numpy else [])]


def as_number(given: Any) -> float | None:
    """None unless it is one real number, perhaps alone in an array or a tensor."""
    try:
        single = given.item() if hasattr(given, "item") else given
        return float(single) if hasattr(single, "__float__") else None
    except (TypeError, ValueError, RuntimeError):
        return None


def place_in(fault: BaseException, folder: Path) -> str:
    """The innermost place among the user's files, which lie in the folder, to start a message."""
    places = [(each.filename, each.lineno) for each in traceback.extract_tb(fault.__traceback__)]
    if isinstance(fault, SyntaxError):
        places.append((fault.filename or "", fault.lineno))
    own = [f"{file}:{line}: " for file, line in places if Path(file).is_relative_to(folder)]
    return without(folder, "".join(own[-1:]))


def place_of(function: Any) -> str:
    """Where it is defined, to start a message."""
    code = getattr(inspect.unwrap(function), "__code__", None)
    return f"{Path(code.co_filename).name}:{code.co_firstlineno}: " if code else ""


def describe(fault: BaseException, folder: Path) -> str:
    """In one line."""
    cause = f"{type(fault).__name__}: {fault}"
    if isinstance(fault, ContractError):
        cause = str(fault)
    elif isinstance(fault, SyntaxError):
        cause = f"SyntaxError: {fault.msg}"
    elif isinstance(fault, SystemExit):
        cause = f"it calls sys.exit({fault.code!r}), which a plug-in may not"
    return " ".join((place_in(fault, folder) + without(folder, cause)).split())


def reported(fault: BaseException, folder: Path) -> str:
    """Prints its traceback for the run's log, and describes it."""
    trace = traceback.TracebackException.from_exception(fault)
    package = Path(__file__).parent
    trace.stack[:] = [each for each in trace.stack if Path(each.filename).parent != package]
    print(without(folder, "".join(trace.format())), end="", flush=True)
    return describe(fault, folder)


def without(folder: Path, text: str) -> str:
    """The user's files run from a copy, whose place would mean nothing to the user."""
    return text.replace(str(folder / "x")[:-1], "")
