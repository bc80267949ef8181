"""Serves one energy model or metric for many runs. The Java class KeptProcess is the other end.

A message is a letter for its kind, the sizes of a text and of some doubles, and then those two.
"""

from __future__ import annotations

import functools
import io
import reprlib
import struct
import sys
from pathlib import Path
from typing import Any

from ecoplatoon._contribution import ContractError, configured, read_facts
from ecoplatoon._energy import EnergyModel
from ecoplatoon._loading import as_number, import_script, place_of, reported, software, take_over
from ecoplatoon._translation import Call, printing_to

HEAD = struct.Struct("<ciq")
KEPT_MODELS = 16


class Host:
    def __init__(
        self, folder: Path, requests: io.BufferedIOBase, answers: io.BufferedIOBase
    ) -> None:
        self._folder, self._requests, self._answers = folder, requests, answers
        self._owner: Any = None
        self._told: list[str] = []
        self._model = functools.lru_cache(KEPT_MODELS)(self._start)

    def _send(self, kind: bytes, text: str = "", numbers: bytes = b"") -> None:
        # What was printed must arrive first, to reach the log of the run that caused it.
        sys.stdout.flush()
        sys.stderr.flush()
        if software() != self._told:
            self._told = software()
            self._write(b"V", "\n".join(self._told), b"")
        self._write(kind, text, numbers)

    def _write(self, kind: bytes, text: str, numbers: bytes) -> None:
        words = text.encode("utf-8", "replace")
        self._answers.write(HEAD.pack(kind, len(words), len(numbers)) + words + numbers)
        self._answers.flush()

    def _receive(self) -> tuple[bytes, str, bytearray]:
        head = self._requests.read(HEAD.size)
        if len(head) < HEAD.size:
            return b"", "", bytearray()
        kind, text_size, numbers_size = HEAD.unpack(head)
        text, numbers = self._requests.read(text_size).decode(), bytearray(numbers_size)
        self._requests.readinto(numbers)
        return kind, text, numbers

    def serve(self, script: str, name: str) -> None:
        try:
            self._owner = getattr(import_script(self._folder / script), name)
        except (Exception, SystemExit) as fault:
            self._send(b"E", reported(fault, self._folder))
            return
        self._send(b"A")
        while (request := self._receive())[0]:
            self._send(*self._answer(*request))

    def _answer(self, kind: bytes, text: str, numbers: bytearray) -> tuple[bytes, str, bytes]:
        call = None
        lines: list[str] = []
        try:
            if kind == b"S":
                return b"A", self._model(text)[1], b""
            if kind == b"M":
                value = self._measure(text, numbers)
            else:
                method, _, values = text.partition(" ")
                call = Call(self._model(values)[0], method, memoryview(numbers).cast("d").tolist())
                value, lines = call.translated(self._folder) if kind == b"T" else (call.value(), [])
            return b"A", "\n".join(lines), struct.pack("<d", value)
        except (Exception, SystemExit) as fault:
            where = f" ({call})" if call and not isinstance(fault, ContractError) else ""
            return b"E", reported(fault, self._folder) + where, b""

    def _start(self, values: str) -> tuple[EnergyModel, str]:
        """With what it printed, which Java repeats in each run."""
        printed = io.StringIO()
        try:
            with printing_to(printed):
                model = configured(self._owner, read_facts(values))
                model.start()
        except BaseException:
            print(printed.getvalue(), end="")
            raise
        return model, printed.getvalue()

    def _measure(self, words: str, numbers: bytearray) -> float:
        # An energy model does without NumPy.
        import numpy as np

        from ecoplatoon._metric import Drive

        def ask(question: str, points: Any) -> Any:
            self._send(b"Q", question, points.astype("<f8").tobytes())
            return np.frombuffer(self._receive()[2], "<f8")

        facts = read_facts(words)
        metric = configured(self._owner, facts)
        given = metric.value(Drive._of(facts, numbers, ask))
        value = as_number(given)
        if value is None:
            raise ContractError(
                f"{place_of(metric.value)}{self._owner.__name__}.value returned"
                f" {' '.join(reprlib.repr(given).split())}."
                " It must return one number, or math.nan if the figure has no meaning in a run."
            )
        return value


def main() -> None:
    """Takes the folder of the sources, the script's name and that of its class."""
    folder, script, name, incoming, outgoing = take_over()
    with open(incoming, "rb") as requests, open(outgoing, "wb") as answers:
        Host(folder, requests, answers).serve(script, name)
