"""What the Gymnasium environments share: a study's cases, and the process that runs them."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterable
from typing import Any

import gymnasium
import numpy as np

from ecoplatoon import _product
from ecoplatoon._commands import CommandError, as_commands
from ecoplatoon._controller import Measurement, Run
from ecoplatoon._product import AnyPath, EcoPlatoonError
from ecoplatoon._simulator import Simulator
from ecoplatoon._vehicles import Vector

Info = dict[str, Any]

# A car that stands for a whole day falls less far behind than this, in m.
LARGEST_OBSERVATION = 1e7
SEEDS = 2**31
OF_THE_PROCESS = ("_simulator", "_reader")


class StudyEnv(gymnasium.Env[Vector, Vector]):
    #: What a controller would know of the present episode, such as the vehicles' types.
    run: Run
    #: The latest one, for a policy that is written as a Controller's step.
    measurement: Measurement

    def __init__(
        self,
        study: AnyPath,
        options: Iterable[str],
        cases: Iterable[int] | None,
        fresh_seeds: bool,
        render_mode: None,
    ) -> None:
        if render_mode is not None:
            raise ValueError(
                f"This draws nothing, so render_mode must be None, not {render_mode!r}."
            )
        self._arguments = [_product.path(study), *options]
        self._folder = os.getcwd()
        #: The commands of the present episode, with which a copy drives it again.
        self._sent: list[bytes] = []
        self._simulator = Simulator(self._arguments)
        self._fresh_seeds = fresh_seeds
        self._driving = False
        try:
            everyone = range(1, self._simulator.cases + 1)
            #: Their numbers, as in runs.csv.
            self.cases = everyone if cases is None else [self._known(each) for each in cases]
            if not self.cases:
                raise EcoPlatoonError("cases is empty. Name some, or leave it out.")
            self.run = self._first_run()
        except BaseException:
            self.close()
            raise
        self._cavs = len(self.run.cavs)
        self.action_space = gymnasium.spaces.Box(
            self.run.min_command, self.run.max_command, (self._cavs,), np.float64
        )
        self.observation_space = gymnasium.spaces.Box(
            -LARGEST_OBSERVATION, LARGEST_OBSERVATION, (self.run.observation_size,), np.float64
        )

    def _first_run(self) -> Run:
        """That of an episode of the first case, which gives the spaces."""
        raise NotImplementedError

    def _is_under_way(self) -> bool:
        return self._driving

    def _drive_again(self, sent: list[bytes]) -> None:
        """Starts the present episode in a new process, and gives it these commands."""
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        """All but the process. A copy starts its own, and drives the episode up to this step."""
        own = {name: value for name, value in vars(self).items() if name not in OF_THE_PROCESS}
        return {**own, "_sent": list(self._sent)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        # The study's paths start where the original was made, unless this is another computer.
        folder = self._folder if os.path.isdir(self._folder) else None
        self._simulator = Simulator(self._arguments, folder)
        try:
            if self._is_under_way():
                self._catch_up()
            else:
                self.run = self._first_run()
        except BaseException:
            self.close()
            raise

    def _catch_up(self) -> None:
        original = self.measurement
        self._drive_again(self._sent)
        if self.measurement.time != original.time or not np.array_equal(
            self.measurement.observation, original.observation
        ):
            raise EcoPlatoonError(
                "The copy's episode went otherwise than the original's, so the study or its files"
                " have changed. Restore them, or make a new environment."
            )

    def _known(self, case: int) -> int:
        if not 1 <= operator.index(case) <= self._simulator.cases:
            raise EcoPlatoonError(f"There is no case {case}, only 1 to {self._simulator.cases}.")
        return int(case)

    def _draw(self, options: Info | None, *further: str) -> tuple[int, int | None]:
        """The case and the study's seed, unless the options fix them."""
        chosen = options or {}
        case = self._known(chosen.get("case", self.cases[self.np_random.integers(len(self.cases))]))
        drawn = int(self.np_random.integers(SEEDS)) if self._fresh_seeds else None
        seed = chosen.get("seed", drawn)
        if chosen.keys() - {"case", "seed", *further} or not 0 <= (seed or 0) < SEEDS:
            named = "".join(f'"{each}", ' for each in ("case", *further))
            raise EcoPlatoonError(f'options takes {named}and a "seed" below {SEEDS}: {options}')
        return case, seed

    def _require_episode(self) -> None:
        if not self._driving:
            raise gymnasium.error.ResetNeeded("No episode is under way. Call reset first.")

    def _commands(self, action: object) -> bytes:
        try:
            return as_commands(action, self._cavs).astype("<f8", copy=False).tobytes()
        except CommandError as wrong:
            raise ValueError(f"An action needs {self._cavs} finite numbers, not {wrong}.") from None

    def close(self) -> None:
        self._simulator.close()
