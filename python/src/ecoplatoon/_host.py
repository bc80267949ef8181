"""Runs a controller, and any copies of it in its run, over the line protocol of external controllers."""

from __future__ import annotations

import dataclasses
from pathlib import Path
from typing import TextIO

import numpy as np

from ecoplatoon._commands import CommandError, as_commands
from ecoplatoon._contribution import ContractError, configured, read_facts
from ecoplatoon._controller import HAND_OVER, Controller, Measurement, Run
from ecoplatoon._copies import WithOwnChance, import_anew
from ecoplatoon._declarations import Signal, declared
from ecoplatoon._lines import StepReader, numbers_in
from ecoplatoon._loading import reported, software, take_over
from ecoplatoon._road import QueueStart
from ecoplatoon._vehicles import Vector


def read_start(requests: TextIO, answers: TextIO) -> tuple[dict[str, str], StepReader]:
    def ask(question: str, numbers: Vector) -> Vector:
        answers.write(f"{question} {' '.join(map(repr, numbers.tolist()))}\n")
        return np.array(numbers_in(next(requests)))

    def rows(count: str) -> list[list[float]]:
        return [numbers_in(next(requests).partition(" ")[2]) for _ in range(int(count))]

    facts = read_facts(next(requests).removeprefix("start"))
    run = Run._of(facts, ask)
    training = dataclasses.replace(run, whole_trip=False)
    data = [Measurement(training, row) for row in rows(facts["samples"])]
    queue = [QueueStart(int(place), *rest) for place, *rest in rows(facts.get("queued", "0"))]
    return facts, StepReader(dataclasses.replace(run, data=data, queue_data=queue), ask)


def commands(controller: Controller, now: Measurement, cavs: int) -> str:
    answer = controller.step(now)
    if answer is None:
        return "fallback"
    if answer is HAND_OVER:
        return "handover"
    try:
        numbers = as_commands(answer, cavs)
    except CommandError as wrong:
        raise ContractError(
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
            raise ContractError(
                f"The signal {each.attribute} got {value.size} values."
                f" Give it one, or one for each CAV, of which this platoon has {cavs}."
            )
        for cav, single in enumerate(np.broadcast_to(value.ravel(), cavs).tolist()):
            spelt = repr(single).replace("inf", "Infinity").replace("nan", "NaN")
            words.append(f"{number} {cav} {spelt}")
    return " ; " + " ".join(words) if words else ""


def drive(script: Path, name: str, requests: TextIO, answers: TextIO) -> None:
    facts, reader = read_start(requests, answers)
    whole_trip, cavs = reader.runs[0].whole_trip, len(reader.runs[0].cavs)
    controllers: dict[int, WithOwnChance[Controller]] = {}
    signals: dict[int, list[Signal]] = {}

    def start() -> Controller:
        owner = getattr(import_anew(script), name)
        signals[reader.trip] = declared(owner, Signal)
        controller: Controller = configured(owner, facts, run=reader.runs[reader.trip])
        controller.start()
        return controller

    if not whole_trip:
        controllers[0] = WithOwnChance(start)
    answers.write("; ".join(["ready for copies", *software()]) + "\n")
    served = 0
    while now := reader.read(requests):
        if reader.trip != served:
            if served in controllers:
                controllers[served].leave()
            served = reader.trip
            if served not in controllers:
                for ended in controllers.keys() - reader.runs.keys():
                    del controllers[ended], signals[ended]
                controllers[served] = WithOwnChance(start)
            controllers[served].enter()
        controller = controllers[served].made
        if whole_trip:
            controller.run = reader.runs[served]
        answer = commands(controller, now, cavs)
        answers.write(answer + recorded(controller, signals[served], cavs) + "\n")


def main() -> None:
    """Takes the folder of the sources, the script's name and that of its class."""
    folder, script, name, incoming, outgoing = take_over()
    with (
        open(incoming, encoding="utf-8") as requests,
        open(outgoing, "w", encoding="utf-8", errors="replace", buffering=1) as answers,
    ):
        try:
            drive(folder / script, name, requests, answers)
        except (Exception, SystemExit) as fault:
            answers.write(f"error {reported(fault, folder)}\n")
            # EcoPlatoon may still be sending, and would take a closed pipe for the fault.
            requests.read()
