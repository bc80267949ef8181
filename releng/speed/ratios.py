"""Measures two sides in turns, and prints their ratios."""

import statistics
from collections.abc import Callable

# The figures of one measurement, by name.
Figures = dict[str, float]


def compare(
    rounds: int,
    first: Callable[[], Figures],
    second: Callable[[], Figures],
    limit: float | None = None,
    least: float | None = None,
) -> bool:
    """Prints a row for each figure, and says whether every median ratio keeps the limit, or the least."""
    pairs = []
    for turn in range(rounds):
        order = -1 if turn % 2 else 1
        pairs.append([side() for side in [first, second][::order]][::order])
    kept = True
    for name in pairs[0][0]:
        medians = [statistics.median(pair[side][name] for pair in pairs) for side in (0, 1)]
        row = f"{name:44}{medians[0]:10.2f}{medians[1]:10.2f}"
        # Bytes are 0 if all is well, so they have no ratio.
        if not name.endswith("bytes"):
            ratios = [after[name] / before[name] for before, after in pairs]
            ratio = statistics.median(ratios)
            row += f"{ratio:8.3f}   {min(ratios):.2f} to {max(ratios):.2f}"
            if limit:
                within = sum(each <= limit for each in ratios)
                row += f"   {'kept' if ratio <= limit else 'MISSED'}: {within} of {rounds} rounds within {limit}"
                kept &= ratio <= limit
            if least:
                row += f"   {'kept' if ratio >= least else 'MISSED'}: at least {least}"
                kept &= ratio >= least
        print(row, flush=True)
    return kept


def print_heading(first: str, second: str) -> None:
    print(f"\n{'':44}{first:>10}{second:>10}{'Ratio':>8}   Range")
