package org.ecoplatoon.data.format;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Rows are told apart by their numbers, and messages name their lines. So a row that shares its
 * line takes the next number, and all later numbers move up by one.
 */
final class SharedLines {
  private record Run(long line, long lastNumber) {}

  /** By the number of its second row. Each pass over a file finds the same runs. */
  private final NavigableMap<Long, Run> runs = new TreeMap<>();

  /** The number of a row on {@code line} that follows the one with the number {@code last}. */
  long next(long last, long line) {
    long step = line - lineOf(last);
    if (step == 0) {
      Map.Entry<Long, Run> open = runs.floorEntry(last + 1);

      runs.merge(
          open != null && open.getValue().line() == line ? open.getKey() : last + 1,
          new Run(line, last + 1),
          (known, now) -> known.lastNumber() > now.lastNumber() ? known : now);
    }
    return last + Math.max(1, step);
  }

  long lineOf(long number) {
    Map.Entry<Long, Run> before = runs.floorEntry(number);
    return before == null
        ? number
        : before.getValue().line() + Math.max(0, number - before.getValue().lastNumber());
  }
}
