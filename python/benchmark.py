"""Times the Gymnasium environment, beside a bare exchange over pipes in the same run.

Usage: python benchmark.py STUDY
"""

import statistics
import subprocess
import sys
import time

import numpy as np

from ecoplatoon.gym import PlatoonEnv

WARM_UP_EPISODES = 10
EPISODES = 40
EXCHANGES = 50_000
ECHO = "import os\nwhile data := os.read(0, 4096): os.write(1, data)"


def bare_exchanges_per_second() -> float:
    pipe = subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", ECHO], stdin=pipe, stdout=pipe, bufsize=0) as echo:
        assert echo.stdin and echo.stdout
        start = time.perf_counter()
        for _ in range(EXCHANGES):
            echo.stdin.write(bytes(200))
            echo.stdout.read(200)
        return EXCHANGES / (time.perf_counter() - start)


def episode(env: PlatoonEnv, seed: int) -> tuple[float, float]:
    """The milliseconds of its reset, and its steps a second."""
    start = time.perf_counter()
    env.reset(seed=seed)
    begun = time.perf_counter()
    # The guard keeps the cars apart, so that no policy's time counts.
    action = np.full(len(env.run.cavs), 0.5)
    steps = 1
    while not any(env.step(action)[2:4]):
        steps += 1
    return 1000 * (begun - start), steps / (time.perf_counter() - begun)


def main() -> None:
    start = time.perf_counter()
    with PlatoonEnv(sys.argv[1], fresh_seeds=True) as env:
        print(f"Start: {time.perf_counter() - start:.1f} s")
        timed = [episode(env, seed) for seed in range(WARM_UP_EPISODES + EPISODES)]
    resets, rates = zip(*timed[WARM_UP_EPISODES:], strict=True)
    rate, bare = statistics.median(rates), bare_exchanges_per_second()
    print(f"Reset: {statistics.median(resets):.1f} ms, at most {max(resets):.1f}")
    print(f"Steps a second: {rate:.0f}, at least {min(rates):.0f}; first episode {timed[0][1]:.0f}")
    print(f"A step takes {bare / rate:.1f} times a bare exchange, of which {bare:.0f} fit a second")


if __name__ == "__main__":
    main()
