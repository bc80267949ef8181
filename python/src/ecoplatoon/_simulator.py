"""One EcoPlatoon process that runs cases step by step. Its class Frames is the other end."""

from __future__ import annotations

import contextlib
import functools
import json
import os
import struct
import subprocess
import tempfile
import weakref
from collections.abc import Iterable
from typing import IO, Any

import numpy as np

from ecoplatoon import _product
from ecoplatoon._controller import Run
from ecoplatoon._product import EcoPlatoonError
from ecoplatoon._table import column
from ecoplatoon._vehicles import Ask, Vector

PROTOCOL = 1
HEAD = struct.Struct("<ci")
GRACE_SECONDS = 5
QUESTIONS = {"power": b"P", "maxAcceleration": b"M"}
#: A whole number of points, in less than the longest request.
MOST_ASKED = 120_000


def _end(process: subprocess.Popen[bytes], errors: IO[bytes]) -> None:
    with contextlib.suppress(OSError):
        if process.stdin:
            process.stdin.close()
    try:
        process.wait(GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    if process.stdout:
        process.stdout.close()
    errors.close()


class Simulator:
    def __init__(self, arguments: Iterable[str], folder: str | None = None) -> None:
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115 - It lasts as long as the process.
        process = subprocess.Popen(
            _product.command_line(["environment", *arguments]),
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            # A forked worker would keep the pipes open after this process has died.
            env=_product.environment(f"-Decoplatoon.owner={os.getpid()}"),
            # Ctrl-C in a notebook is meant for the cell, not for the simulator.
            start_new_session=os.name != "nt",
        )
        assert process.stdin and process.stdout
        self._requests, self._answers = process.stdin, process.stdout
        self.close = weakref.finalize(self, _end, process, self._errors)
        self._awaiting = False
        self._episode = 0
        hello = json.loads(self._receive()[1])
        _product.pass_on_warnings(self._error_text())
        if hello["protocol"] != PROTOCOL:
            self.close()
            raise EcoPlatoonError("This package does not suit that EcoPlatoon. Install its own.")
        self.cases: int = hello["cases"]
        axes = hello.get("axes", {}).items()
        self._worded = {name for name, cells in axes if column(name, cells).dtype == object}

    def figures_of(self, row: dict[str, str]) -> dict[str, Any]:
        """A row of runs.csv. Each column has one type in all cases, as vectors of infos need."""
        return {
            name: cell.removeprefix("'") if name in self._worded else column(name, [cell]).item()
            for name, cell in row.items()
        }

    def _error_text(self) -> str:
        self._errors.seek(0)
        return self._errors.read().decode("utf-8", "replace")

    def _send(self, kind: bytes, content: bytes) -> None:
        if self._awaiting or not self.close.alive:
            # An answer that nobody took would pass for that of this request.
            raise EcoPlatoonError("The environment was closed or interrupted. Make a new one.")
        self._awaiting = True
        # If the process has ended, the missing answer says why.
        with contextlib.suppress(OSError):
            self._requests.write(HEAD.pack(kind, len(content)) + content)
            self._requests.flush()

    def _receive(self) -> tuple[bytes, bytes]:
        head = self._answers.read(HEAD.size)
        if len(head) < HEAD.size or head[:1] not in b"HBSLFEAON" or head[4] > 0:
            refusal = _product.refusal(self._error_text() or head.decode("utf-8", "replace"))
            self.close()
            raise refusal
        kind, length = HEAD.unpack(head)
        content = self._answers.read(length)
        if kind == b"E":
            self._awaiting = False
            raise EcoPlatoonError(content.decode())
        return kind, content

    def _state(self) -> tuple[Vector, dict[str, Any] | None]:
        kind, content = self._receive()
        row = json.loads(self._receive()[1]) if kind == b"L" else None
        self._awaiting = False
        return np.frombuffer(content, dtype="<f8"), row and self.figures_of(row)

    def exchange(self, kind: bytes, content: bytes = b"") -> tuple[bytes, bytes]:
        """For a request that has one answer."""
        self._send(kind, content)
        return self.answer()

    def answer(self) -> tuple[bytes, bytes]:
        kind, content = self._receive()
        # The facts of a run are always followed by more.
        self._awaiting = kind == b"B"
        return kind, content

    def begin(self, kind: bytes, case: int, seed: int | None, order: bytes = b"") -> Ask:
        """Asks for a new episode, and returns the way to ask about its types."""
        self._send(kind, struct.pack("<ii", case, -1 if seed is None else seed) + order)
        self._episode += 1
        return functools.partial(self._ask, self._episode)

    def reset(self, case: int, seed: int | None) -> tuple[Run, Vector]:
        ask = self.begin(b"R", case, seed)
        run = Run._of(json.loads(self._receive()[1]), ask)
        state, figures = self._state()
        if figures:
            raise EcoPlatoonError(f"Case {case} ends before its first step. {figures['message']}")
        return run, state

    def _ask(self, episode: int, question: str, numbers: Vector) -> Vector:
        if episode != self._episode:
            raise EcoPlatoonError(
                "This type is that of an earlier episode. Take env.run.types anew."
            )
        parts: list[Vector] = [np.empty(0)]
        for start in range(1, len(numbers), MOST_ASKED):
            part = np.append(numbers[0], numbers[start : start + MOST_ASKED])
            _, answer = self.exchange(QUESTIONS[question], part.astype("<f8").tobytes())
            parts.append(np.frombuffer(answer, dtype="<f8"))
        return np.concatenate(parts)

    def step(self, commands: bytes) -> tuple[Vector, dict[str, Any] | None]:
        """The next state. After the last step, also the run's row of runs.csv."""
        self._send(b"C", commands)
        return self._state()
