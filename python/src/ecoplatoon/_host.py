"""Runs one controller for one run, over the line protocol of external controllers."""

from __future__ import annotations

import dataclasses
import io
import os
import signal
import sys
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO
from urllib.parse import unquote_plus

import numpy as np

from ecoplatoon._commands import CommandError, as_commands
from ecoplatoon._controller import Controller, Measurement, Run
from ecoplatoon._declarations import Signal, declared, parameters_of
from ecoplatoon._loading import describe, import_script, without


class AnswerError(Exception):
    """The controller gave something that cannot be passed on."""


def take_pipes() -> tuple[TextIO, TextIO]:
    """Keeps the protocol away from the controller. What it prints goes to the run's log."""
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", buffering=1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True)
    return requests, answers


def measurement(run: Run, line: str) -> Measurement:
    return Measurement(run, [float(word) for word in line.split()[1:]])


def create(owner: type[Controller], requests: Iterator[str]) -> Controller:
    facts = dict(word.split("=", 1) for word in next(requests).split()[1:])
    run = Run._of(facts)
    data = [measurement(run, next(requests)) for _ in range(int(facts["samples"]))]
    # The values come first, so that a class's own __init__ sees them and not the defaults.
    controller = owner.__new__(owner)
    for each in parameters_of(owner):
        setattr(controller, each.attribute, each.parse(unquote_plus(facts[f"value.{each.name}"])))
    controller.run = dataclasses.replace(run, data=data)
    owner.__init__(controller)
    controller.start()
    return controller


def commands(controller: Controller, now: Measurement, cavs: int) -> str:
    answer = controller.step(now)
    if answer is None:
        return "fallback"
    try:
        numbers = as_commands(answer, cavs)
    except CommandError as wrong:
        raise AnswerError(
            f"{type(controller).__name__}.step returned {' '.join(str(wrong).split())}"
            f" at {now.time:g} s."
            f" It must return one finite number for each CAV, and this platoon has {cavs}."
        ) from None
    return " ".join(map(repr, numbers.tolist()))


def recorded(controller: Controller, signals: list[Signal], cavs: int) -> str:
    words = []
    for number, each in enumerate(signals):
        value = each.take(controller)
        if value is None:
            continue
        if value.size not in (1, cavs):
            raise AnswerError(
                f"The signal {each.attribute} got {value.size} values."
                f" Give it one, or one for each CAV, of which this platoon has {cavs}."
            )
        for cav, single in enumerate(np.broadcast_to(value.ravel(), cavs).tolist()):
            spelt = repr(single).replace("inf", "Infinity").replace("nan", "NaN")
            words.append(f"{number} {cav} {spelt}")
    return " ; " + " ".join(words) if words else ""


def drive(script: Path, name: str, requests: TextIO, answers: TextIO) -> None:
    owner = getattr(import_script(script), name)
    controller = create(owner, requests)
    run, signals = controller.run, declared(owner, Signal)
    answers.write("ready\n")
    for line in requests:
        answer = commands(controller, measurement(run, line), len(run.cavs))
        answers.write(answer + recorded(controller, signals, len(run.cavs)) + "\n")


def main() -> None:
    """Takes the folder of the sources, the script's name and that of its class."""
    folder, script, name = Path(sys.argv[1]), sys.argv[2], sys.argv[3]
    del sys.argv[1:]
    # Ctrl-C is for EcoPlatoon, which then ends this process.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests, answers = take_pipes()
    try:
        drive(folder / script, name, requests, answers)
    except (Exception, SystemExit) as fault:
        trace = traceback.TracebackException.from_exception(fault)
        trace.stack[:] = [each for each in trace.stack if each.filename != __file__]
        print(without(folder, "".join(trace.format())), end="", flush=True)
        cause = str(fault) if isinstance(fault, AnswerError) else describe(fault, folder)
        answers.write(f"error {cause}\n")
        # EcoPlatoon may still be sending, and would take a closed pipe for the fault.
        requests.read()
