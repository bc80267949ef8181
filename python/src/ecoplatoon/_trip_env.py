"""The environment in which an agent drives one CAV's trip. TripEpisode is the other end."""

from __future__ import annotations

import json
import math
import operator
import warnings
from collections import deque
from collections.abc import Callable, Iterable

import gymnasium
import numpy as np
from numpy.typing import ArrayLike

from ecoplatoon import _product
from ecoplatoon._controller import HAND_OVER, HandOver, Run
from ecoplatoon._lines import StepReader, numbers_in
from ecoplatoon._product import AnyPath, EcoPlatoonError, EcoPlatoonWarning, Paths, Values
from ecoplatoon._study_env import SEEDS, Info, StudyEnv
from ecoplatoon._vehicles import Vector

Policy = Callable[[Vector], ArrayLike | HandOver]

TRUTH = ("time_s", "position", "speed", "acceleration", "gap")
SUMS = ("loss_kj", "energy_kj", "vehicle_seconds", "distance_m")
#: With few arrivals, a fresh seed may bring no CAV.
MOST_SEEDS_TRIED = 50
MOST_COUNTED = 1000
LONGEST_PERIOD = 5


def avoided_loss(info: Info) -> float:
    """The default reward: minus what the counted vehicles lost in energy and time, in kJ."""
    return -float(info["loss_kj"])


class TripEnv(StudyEnv):
    """An episode is the trip of one CAV, in one case of the study.

    An action is its acceleration in m/s², or HAND_OVER. An observation is a whole trip's
    Measurement's. Its arrival or a collision terminates the episode, and the run's end truncates.
    """

    def __init__(
        self,
        study: AnyPath,
        *,
        values: Values | None = None,
        lead: Paths = (),
        plugins: Paths = (),
        cases: Iterable[int] | None = None,
        fresh_seeds: bool = False,
        use_signals: bool = False,
        use_traffic: bool = False,
        control_period: float = 0,
        others: Policy | None = None,
        time_price: float = 30,
        counted_behind: int = 4,
        reward: Callable[[Info], float] = avoided_loss,
        options: Iterable[str] = (),
        render_mode: None = None,
    ) -> None:
        """The arguments that PlatoonEnv has too mean the same.

        others turns each other CAV's observation into its action. Without it, their own drivers
        drive them. The loss covers the agent's CAV and the next counted_behind vehicles,
        and each of their seconds costs time_price kJ.
        """
        if not 0 <= time_price < math.inf:
            raise ValueError(f"time_price must be 0 or more, in kJ/s, not {time_price}.")
        if not 0 <= operator.index(counted_behind) <= MOST_COUNTED:
            raise ValueError(f"counted_behind must be 0 to {MOST_COUNTED}, not {counted_behind}.")
        if not 0 <= control_period <= LONGEST_PERIOD:
            raise ValueError(
                f"control_period must be 0 to {LONGEST_PERIOD} s, not {control_period}."
            )
        self._order = {
            "useSignals": bool(use_signals),
            "useTraffic": bool(use_traffic),
            "controlPeriod": float(control_period),
            "timePrice": float(time_price),
            "countedBehind": int(counted_behind),
        }
        self._others = others
        #: While a copy catches up: the commands that the original gave, to its CAV and others.
        self._to_repeat: deque[bytes] = deque()
        self._reward = reward
        self._cavs = 1
        self._trips_by_case: dict[int, int] = {}
        self._can_finish = False
        given = _product.study_options(values, lead, plugins)
        super().__init__(study, [*given, *options], cases, fresh_seeds, render_mode)

    def _first_run(self) -> Run:
        # The user's policy may need the spaces that this is to give.
        others, self._others = self._others, None
        self._start_any(self.cases[0], None, 1, np.random.default_rng(0), self._fresh_seeds)
        self._others = others
        return self.run

    def _is_under_way(self) -> bool:
        return self._driving or self._can_finish

    def _drive_again(self, sent: list[bytes]) -> None:
        self._to_repeat = deque(sent)
        if isinstance(self._start(self._case, self._seed, self._trip), int):
            raise EcoPlatoonError(
                f"Case {self._case} no longer has trip {self._trip}. Restore the study's files."
            )
        self._driving = True
        while self._to_repeat and self._driving:
            self._advance(self._to_repeat.popleft())

    def reset(self, *, seed: int | None = None, options: Info | None = None) -> tuple[Vector, Info]:
        """options may fix the "case", the study's "seed", and the "trip", from 1 as CAVs enter."""
        super().reset(seed=seed)
        case, study_seed = self._draw(options, "trip")
        trip = (options or {}).get("trip")
        if trip is not None and not 1 <= operator.index(trip) < SEEDS:
            raise EcoPlatoonError(f"There is no trip {trip}. They count from 1.")
        self._driving = self._can_finish = False
        redraws = self._fresh_seeds and "seed" not in (options or {})
        info = self._start_any(case, study_seed, trip, self.np_random, redraws)
        self._driving = True
        return self.measurement.observation, info

    def _start_any(
        self,
        case: int,
        seed: int | None,
        trip: int | None,
        random: np.random.Generator,
        redraws: bool,
    ) -> Info:
        for _ in range(MOST_SEEDS_TRIED if redraws else 1):
            started = self._start(case, seed, trip) if trip else self._count(case, seed)
            # Other policies than the humans' may let fewer CAVs enter than were counted.
            while isinstance(started, int) and started > 0 and not trip:
                started = self._start(case, seed, int(random.integers(started)) + 1)
            if not isinstance(started, int):
                return started
            seed = int(random.integers(SEEDS))
        raise EcoPlatoonError(
            f"Case {case} has no trip {trip}, only 1 to {started}."
            if started
            else f"Case {case} has no CAV to drive. Leave it out with cases=, or raise cavShare."
        )

    def _count(self, case: int, seed: int | None) -> int:
        """Only a run can tell how many CAVs enter."""
        if seed is None and case in self._trips_by_case:
            return self._trips_by_case[case]
        self._simulator.begin(b"T", case, seed, self._order_for(0))
        count = int(self._simulator.answer()[1])
        if seed is None:
            self._trips_by_case[case] = count
        return count

    def _order_for(self, trip: int) -> bytes:
        order = {**self._order, "trip": int(trip), "others": self._others is not None}
        return json.dumps(order).encode()

    def _start(self, case: int, seed: int | None, trip: int) -> Info | int:
        """The first info. If that CAV never drives, the number of those that do."""
        self._sent = []
        ask = self._simulator.begin(b"T", case, seed, self._order_for(trip))
        kind, content = self._simulator.answer()
        if kind == b"N":
            return int(content)
        facts = json.loads(content)
        self._reader = StepReader(Run._of(facts, ask), ask)
        kind, content = self._past_others(*self._simulator.answer())
        if kind == b"N":
            return int(content)
        if kind == b"L":
            raise EcoPlatoonError(f"Case {case} ends before its first step. Run it to see why.")
        self._warn_of(case, facts)
        self._case, self._seed, self._trip = case, seed, int(trip)
        return self._read(content)

    def _warn_of(self, case: int, facts: Info) -> None:
        texts = [
            f"{argument} has no effect in case {case}, whose {setting} is 0. Set it with values=."
            for argument, wish, setting in [
                ("use_signals", "useSignals", "signalRange"),
                ("use_traffic", "useTraffic", "trafficRange"),
            ]
            if self._order[wish] and not facts[setting]
        ]
        if facts["unsupervised"] and self._reward is avoided_loss:
            texts.append(
                "The default reward has no price on red lights or speeding, and this road is not"
                " supervised. Train with road.supervised=true, or pass a reward of your own."
            )
        for text in texts:
            warnings.warn(text, EcoPlatoonWarning, stacklevel=5)

    def _past_others(self, kind: bytes, content: bytes) -> tuple[bytes, bytes]:
        """Drives the other CAVs until something else comes."""
        while kind == b"O":
            now = self._reader.read(iter(content.decode().splitlines()))
            assert now and self._others
            if self._to_repeat:
                kind, content = self._command(self._to_repeat.popleft())
            else:
                kind, content = self._command(self._encoded(self._others(now.observation)))
        return kind, content

    def _command(self, commands: bytes) -> tuple[bytes, bytes]:
        self._sent.append(commands)
        return self._simulator.exchange(b"C", commands)

    def _encoded(self, action: object) -> bytes:
        return b"" if action is HAND_OVER else self._commands(action)

    def _read(self, content: bytes) -> Info:
        lines = iter(content.decode().splitlines())
        outcome, _, words = next(lines).partition(" ")
        *numbers, guarded = numbers_in(words)
        # A CAV that has left the road is not measured again.
        self.measurement = self._reader.read(lines) or self.measurement
        self._reader.trip = self._trip
        self.run = self._reader.runs[self._trip]
        return {
            "case": self._case,
            "trip": self._trip,
            "outcome": outcome,
            "guarded": bool(guarded),
            **dict(zip(TRUTH + SUMS, numbers, strict=True)),
        }

    def step(self, action: ArrayLike | HandOver) -> tuple[Vector, float, bool, bool, Info]:
        """The info has the CAV's true state, and the sums of the counted vehicles in this step."""
        self._require_episode()
        info = self._advance(self._encoded(action))
        terminated = info["outcome"] in ("arrived", "collided")
        truncated = info["outcome"] == "stopped"
        return self.measurement.observation, self._reward(info), terminated, truncated, info

    def _advance(self, commands: bytes) -> Info:
        self._driving = False
        kind, content = self._past_others(*self._command(commands))
        info = self._read(content)
        self._driving, self._can_finish = kind == b"S", kind == b"L"
        return info

    def finish(self) -> Info:
        """Once the episode is over, this drives its run to the end, and gives its row of runs.csv."""
        if not self._can_finish:
            raise gymnasium.error.ResetNeeded("Call finish once, after an episode's last step.")
        self._can_finish = False
        _, row = self._past_others(*self._simulator.exchange(b"G"))
        return self._simulator.figures_of(json.loads(row))
