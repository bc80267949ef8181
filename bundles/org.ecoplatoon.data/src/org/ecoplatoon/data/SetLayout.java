package org.ecoplatoon.data;

import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;

/** What the rows of one kind of trajectory set mean. {@link TrajectorySet} lists them all. */
interface SetLayout {
  /**
   * A file that is being read.
   *
   * @param withPairs whether it matters who follows whom
   * @param notes takes what was derived or assumed, which is always shown
   */
  record Input(
      Table table,
      ReadOptions options,
      boolean withPairs,
      SpeedAndGapReader quantities,
      Consumer<String> notes,
      Consumer<String> warnings) {
    ColumnFinder columns() {
      return new ColumnFinder(table.layout(), options);
    }

    /**
     * Whether the speeds of an id count. Those of one that was not chosen are not looked at, since
     * a log may have a row for each signal. The choice may have a suffix, as 70.1 has.
     */
    boolean wants(String id) {
      String chosen = options.peek("vehicle");
      return withPairs
          || options.has("join")
          || chosen.isEmpty()
          || chosen.equals(id)
          || chosen.startsWith(id + ".");
    }

    /** An error about the columns. */
    InputException refusal(String message) {
      return table.places().atHeader(Math.max(1, table.layout().firstLine() - 1), message);
    }
  }

  /**
   * What the rows that were read still need.
   *
   * @param speedsFrom the positions that give the speeds, if the file has none
   */
  record Reading(TrajectorySet.Source source, Pairing pairing, Optional<Coordinates> speedsFrom) {}

  /** Decides by the columns and the first rows. It takes no option that reading would not take. */
  boolean fits(Input input);

  /** Adds every row to the set. */
  Reading read(Input input, TrajectorySet set);
}
