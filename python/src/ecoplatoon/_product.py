"""Finds and starts EcoPlatoon's command line."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from importlib import metadata
from pathlib import Path
from typing import TypeAlias
from urllib.parse import urlparse
from urllib.request import url2pathname

AnyPath: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = AnyPath | Iterable[AnyPath]
Values: TypeAlias = Mapping[str, object]

SCRIPT = "ecoplatoon.cmd" if os.name == "nt" else "ecoplatoon"
RUNS_FAILED = 1


class EcoPlatoonError(Exception):
    """EcoPlatoon refused something. The message gives the cause and the cure."""


class EcoPlatoonWarning(UserWarning):
    """A result may not mean what it seems."""


def _homes() -> Iterator[Path]:
    """The checkout or archive that this package lies in, or that pip installed it from."""
    yield from Path(__file__).resolve().parents[3:4]
    try:
        origin = metadata.distribution("ecoplatoon").read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        return
    if origin:
        yield Path(url2pathname(urlparse(json.loads(origin)["url"]).path)).parent


def find() -> str:
    named = os.environ.get("ECOPLATOON")
    if named:
        if not Path(named).is_file():
            raise EcoPlatoonError(f"ECOPLATOON is {named}, which is no file. Name {SCRIPT}.")
        return str(Path(named).absolute())
    beside = (str(home / SCRIPT) for home in _homes() if (home / SCRIPT).is_file())
    found = next(beside, None) or shutil.which(SCRIPT)
    if found is None:
        raise EcoPlatoonError(
            f"{SCRIPT} was not found. Put it on the PATH, or name it in the variable ECOPLATOON."
        )
    return found


def command_line(arguments: Iterable[str]) -> list[str] | str:
    words = [find(), *arguments]
    if os.name != "nt":
        return words
    # cmd reads the arguments of a script, and no quoting keeps it from acting on these.
    for word in words:
        if re.search(r'["%\r\n]', word):
            raise EcoPlatoonError(f'Windows cannot pass on the " or % in {word!r}. Rename it.')
    return " ".join('"' + re.sub(r"(\\+)$", r"\1\1", word) + '"' for word in words)


def environment(*java_options: str) -> dict[str, str]:
    """Controllers run in this Python, with its packages, and messages come in UTF-8."""
    encodings = ["-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"]
    options = " ".join([os.environ.get("JAVA_OPTS", ""), *encodings, *java_options])
    return {"ECOPLATOON_PYTHON": sys.executable, **os.environ, "JAVA_OPTS": options}


def path(value: AnyPath) -> str:
    """Never with a hyphen in front, which would make it an option."""
    text = os.fspath(value)
    return os.path.join(os.curdir, text) if text.startswith("-") else text


def repeated(option: str, values: Paths) -> list[str]:
    several = [values] if isinstance(values, str | os.PathLike) else values
    return [f"{option}={os.fspath(each)}" for each in several]


def study_options(values: Values | None, lead: Paths, plugins: Paths) -> list[str]:
    assignments = [f"{name}={value}" for name, value in (values or {}).items()]
    return [
        *repeated("--set", assignments),
        *repeated("--lead", lead),
        *repeated("--plugins", plugins),
    ]


def pass_on_warnings(errors: str) -> None:
    for line in errors.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), EcoPlatoonWarning, stacklevel=4)


def refusal(errors: str) -> EcoPlatoonError:
    lines = errors.splitlines()
    causes = [line.removeprefix("error: ") for line in lines if line.startswith("error: ")]
    return EcoPlatoonError("\n".join(causes or lines[-20:]) or "EcoPlatoon ended unexpectedly.")


def call(arguments: Iterable[str]) -> subprocess.CompletedProcess[str]:
    """Returns also if some runs collided or failed, since the results then say so."""
    done = subprocess.run(
        command_line(arguments),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        env=environment(),
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    pass_on_warnings(done.stderr)
    refused = done.returncode == RUNS_FAILED and re.search("(?im)^error", done.stderr)
    if refused or done.returncode not in (0, RUNS_FAILED):
        raise refusal(done.stderr)
    return done
