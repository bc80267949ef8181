"""OVM cruise control over EcoPlatoon's line protocol. p1 is alpha, and p2 is beta."""

import math
import sys


def optimal_speed(gap: float) -> float:
    share = min(1.0, max(0.0, (gap - 5) / 30))
    return 15 * (1 - math.cos(math.pi * share))


def main() -> None:
    start = dict(word.split("=") for word in sys.stdin.readline().split()[1:])
    alpha, beta, platoon = float(start["p1"]), float(start["p2"]), start["platoon"]
    for _ in range(int(start["samples"])):
        sys.stdin.readline()  # Training data, which this controller does not need.
    print(f"ready; Python {sys.version.split()[0]}", flush=True)  # The result records it.

    count = len(platoon)
    for line in sys.stdin:
        numbers = [float(word) for word in line.split()[2:]]
        speeds = numbers[: count + 1]  # The leader's comes first.
        gaps = numbers[count + 1 : 2 * count + 1]
        commands = [
            alpha * (optimal_speed(gaps[i]) - speeds[i + 1]) + beta * (speeds[i] - speeds[i + 1])
            for i in range(count)
            if platoon[i] == "c"
        ]
        print(*commands, flush=True)


if __name__ == "__main__":
    main()
