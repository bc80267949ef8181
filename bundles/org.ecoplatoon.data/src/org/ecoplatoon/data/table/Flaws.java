package org.ecoplatoon.data.table;

import java.util.LongSummaryStatistics;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.format.Places;
import org.ecoplatoon.input.Wording;

/** Counts the rows that have one kind of flaw, so that a single warning tells of them all. */
public final class Flaws {
  private final String noun;
  private final String action;
  private final LongSummaryStatistics lines = new LongSummaryStatistics();

  /** As in "3 rows with an empty cell left out", whose noun is "row". */
  public Flaws(String noun, String action) {
    this.noun = noun;
    this.action = action;
  }

  public void add(long line) {
    lines.accept(line);
  }

  /** Says nothing if there are none. */
  public void report(Places places, Warnings warnings) {
    if (lines.getCount() > 0) {
      warnings.say(
          Wording.count(lines.getCount(), noun)
              + " "
              + action
              + ", first "
              + places.where(lines.getMin()));
    }
  }
}
