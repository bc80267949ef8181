"""Gymnasium environments over the cases of a study: a whole platoon, or one CAV's trip."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import gymnasium
from numpy.typing import ArrayLike

from ecoplatoon import _product
from ecoplatoon._controller import Measurement, Run
from ecoplatoon._product import AnyPath, EcoPlatoonError, Paths, Values
from ecoplatoon._study_env import LARGEST_OBSERVATION, SEEDS, Info, StudyEnv
from ecoplatoon._trip_env import TripEnv, avoided_loss
from ecoplatoon._vehicles import Vector

__all__ = [
    "LARGEST_OBSERVATION",
    "SEEDS",
    "Info",
    "PlatoonEnv",
    "TripEnv",
    "avoided_loss",
    "saved_energy",
]


def saved_energy(info: Info) -> float:
    """The default reward: minus the energy that the measured followers used in the step, in kJ."""
    return -float(info["energy_kj"])


class PlatoonEnv(StudyEnv):
    """An episode is one case of the study, in which the actions drive all CAVs.

    An action has one acceleration for each CAV, in m/s². An observation is a Measurement's.
    A collision terminates the episode, and the end of the leader's drive truncates it.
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
        use_preview: bool = False,
        reward: Callable[[Info], float] = saved_energy,
        options: Iterable[str] = (),
        render_mode: None = None,
    ) -> None:
        """values, lead, plugins and options change the study, as they do for ecoplatoon.run.

        Each reset draws one of the cases, by default of all. With fresh_seeds it also draws the
        study's seed, and so gets new noise, and a new drive of a synthetic leader.
        """
        given = _product.study_options(values, lead, plugins)
        arguments = [*given, *["--use-preview"] * use_preview, *options]
        super().__init__(study, arguments, cases, fresh_seeds, render_mode)
        self._reward = reward
        self._followers = len(self.run.platoon)

    def _first_run(self) -> Run:
        return self._simulator.reset(self.cases[0], None)[0]

    def reset(self, *, seed: int | None = None, options: Info | None = None) -> tuple[Vector, Info]:
        """options may fix the "case", and the study's "seed"."""
        super().reset(seed=seed)
        return self._start(*self._draw(options))

    def _drive_again(self, sent: list[bytes]) -> None:
        self._start(self._case, self._seed)
        for commands in sent:
            if self._driving:
                self._advance(commands)

    def _start(self, case: int, study_seed: int | None) -> tuple[Vector, Info]:
        self._driving = False
        run, state = self._simulator.reset(case, study_seed)
        sizes = (len(run.platoon), len(run.cavs), run.observation_size)
        if sizes != (self._followers, self._cavs, self.run.observation_size):
            raise EcoPlatoonError(
                f"Case {case} has another number of CAVs or another preview than case"
                f" {self.cases[0]}. Fix that with values=, or choose alike ones with cases=."
            )
        self.run, self._case, self._seed = run, case, study_seed
        self._sent, self._driving = [], True
        return self._read(state)

    def _read(self, state: Vector) -> tuple[Vector, Info]:
        followers = self._followers
        truth = state[2 : 2 + 3 * followers].copy()
        self.measurement = Measurement(self.run, state[2 + 3 * followers :])
        info = {
            "case": self._case,
            "time_s": self.measurement.time,
            "energy_kj": float(state[0]),
            "guarded": bool(state[1]),
            "speeds": truth[:followers],
            "gaps": truth[followers : 2 * followers],
            "accelerations": truth[2 * followers :],
        }
        return self.measurement.observation, info

    def step(self, action: ArrayLike) -> tuple[Vector, float, bool, bool, Info]:
        """The info has the true state. That of the last step adds the "run", a row of runs.csv."""
        self._require_episode()
        observation, info = self._advance(self._commands(action))
        ended = "run" in info
        collided = ended and info["run"]["status"] == "collision"
        return observation, self._reward(info), collided, ended and not collided, info

    def _advance(self, commands: bytes) -> tuple[Vector, Info]:
        self._driving = False
        self._sent.append(commands)
        state, figures = self._simulator.step(commands)
        observation, info = self._read(state)
        if figures is None:
            self._driving = True
        else:
            info["run"] = figures
        return observation, info


gymnasium.register("EcoPlatoon-v0", entry_point="ecoplatoon.gym:PlatoonEnv")
gymnasium.register("EcoPlatoonTrip-v0", entry_point="ecoplatoon.gym:TripEnv")
