"""A linear policy whose weights come from train.py."""

import numpy as np
from numpy.typing import NDArray

from ecoplatoon import Controller, File, Measurement, Run

Vector = NDArray[np.float64]


def act(weights: Vector, now: Measurement, run: Run) -> Vector:
    """Training and scoring share this, so both drive alike."""
    gap_error = now.gaps - 2 - 2 * now.speeds
    opening = now.speeds_ahead - now.speeds
    features = np.array([gap_error[run.cavs], opening[run.cavs], now.accelerations])
    return np.asarray(weights @ features)


class Policy(Controller):
    """A trained linear policy."""

    weights = File(description="The .npy file that train.py wrote.")

    def start(self) -> None:
        self.gains = np.load(self.weights)

    def step(self, now: Measurement) -> Vector:
        return act(self.gains, now, self.run)
