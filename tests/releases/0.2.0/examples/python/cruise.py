"""A controller as a class. Load it with --plugins examples/python/cruise.py."""

from numpy.typing import ArrayLike

from ecoplatoon import Controller, Measurement, Number, Signal


class Cruise(Controller):
    """Constant time gap, in Python."""

    headway = Number(2, 0.5, 5, unit="s", description="Time gap to keep.")
    gap_gain = Number(0.2, 0.01, 2, unit="1/s2", description="Response to the gap's error.")
    speed_gain = Number(0.5, 0.05, 2, unit="1/s", description="Response to the speed ahead.")
    gap_error = Signal("m")

    def step(self, now: Measurement) -> ArrayLike:
        cavs = self.run.cavs
        self.gap_error = (now.gaps - 2 - self.headway * now.speeds)[cavs]
        opening = (now.speeds_ahead - now.speeds)[cavs]
        return self.gap_gain * self.gap_error + self.speed_gain * opening
