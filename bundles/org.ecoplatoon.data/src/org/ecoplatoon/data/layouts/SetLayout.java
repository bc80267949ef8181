package org.ecoplatoon.data.layouts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;

/** What the rows of one kind of trajectory set mean. {@link Layouts} lists them all. */
public interface SetLayout {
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
      Warnings warnings) {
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
    InputException refusal(Object... message) {
      return table.places().atHeader(Math.max(1, table.layout().firstLine() - 1), message);
    }
  }

  /** How the file was understood. */
  record Source(
      String kind, String timeColumn, String timeUnit, String speedColumn, SpeedUnit speedUnit) {}

  /** NGSIM uses an id again at each site and in each recording; {@code mark} tells those apart. */
  record Key(String site, String id, String mark) {}

  /** Takes the rows of a file, by vehicle. */
  interface Tracks {
    /** The vehicle's number, which is new for a new key. */
    int vehicle(Key key, DoubleSupplier recordingStart);

    /** What stands for an id in {@link TrackPoint#ahead}, from 1. */
    int number(String id);

    void add(int vehicle, TrackPoint point);
  }

  /**
   * What the rows that were read still need.
   *
   * @param speedsFrom the positions that give the speeds, if the file has none
   */
  record Reading(Source source, Pairing pairing, Optional<Coordinates> speedsFrom) {}

  /** Decides by the columns and the first rows. It takes no option that reading would not take. */
  boolean fits(Input input);

  /** Adds every row to the set. */
  Reading read(Input input, Tracks set);
}
