"""Trains policy.py by random search. Usage: python train.py STUDY WEIGHTS.npy"""

import sys

import numpy as np
from policy import Vector, act

from ecoplatoon.gym import PlatoonEnv

ROUNDS = 25
EPISODES = 4
# Without a price on the time gap, falling behind would be the best way to save energy.
LONGEST_TIME_GAP = 3.0
PRICE_PER_SECOND = 100.0


def cost(env: PlatoonEnv, weights: Vector, seed: int) -> float:
    """Of one episode, in kJ/km."""
    env.reset(seed=seed)
    while True:
        _, _, collided, ended, info = env.step(act(weights, env.measurement, env.run))
        if collided:
            return np.inf
        if ended:
            run = info["run"]
            excess = max(0, run["mean_time_gap_s"] - LONGEST_TIME_GAP)
            energy = run["energy_equal_speed_kj_per_km"]
            # A ring has no leader whose speed the energy could be corrected to.
            energy = run["energy_adjusted_kj_per_km"] if np.isnan(energy) else energy
            return float(energy + PRICE_PER_SECOND * excess)


def main() -> None:
    study, output = sys.argv[1:]
    random = np.random.default_rng(1)
    best = np.array([0.1, 0.4, 0.2])
    # Fresh seeds keep the training away from the study's own noise and drives.
    with PlatoonEnv(study, fresh_seeds=True) as env:
        for step in range(ROUNDS):
            seeds = range(step * EPISODES, (step + 1) * EPISODES)
            candidates = [best, best * np.exp(random.normal(0, 0.5, best.shape))]
            costs = [np.mean([cost(env, each, seed) for seed in seeds]) for each in candidates]
            best = candidates[int(np.argmin(costs))]
            print(f"round {step + 1} of {ROUNDS}: weights {best.round(3)}")
    np.save(output, best)


if __name__ == "__main__":
    main()
