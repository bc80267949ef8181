package org.ecoplatoon.data.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.Wording;

/**
 * Decides whether a column of ids tells vehicles apart. It may as well number a radar's targets, or
 * the legs of a drive, and then the rows are one series that runs on wherever the id changes.
 */
public final class IdChanges {
  private record Sample(String id, double time, double value) {}

  private final String label;
  private final boolean ofTracks;
  private final List<Sample> samples = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Map<String, Integer> rowsById = new LinkedHashMap<>();

  /** Without {@code ownTimes}, rows are counted, so only their values can show a break. */
  public IdChanges(String label, boolean ownTimes) {
    this.label = label;
    // A radar numbers its tracks, and may write a row for each of them at one instant.
    ofTracks = ownTimes && ColumnHeadings.words(label).startsWith("track");
  }

  /** {@code value} is one that changes smoothly for one vehicle, such as its speed. */
  public void add(String id, double time, double value) {
    // More rows than one drive may have need not be kept.
    if (!id.isEmpty() && samples.size() <= TrackStore.LONGEST_TRACK) {
      samples.add(new Sample(ids.computeIfAbsent(id, first -> first), time, value));
      rowsById.merge(id, 1, Integer::sum);
    }
  }

  /** In the order in which the ids appear. */
  public Map<String, Integer> rowsById() {
    return rowsById;
  }

  /**
   * Whether there are several ids in one series. Unless they are a radar's, that gets a warning.
   */
  public boolean areOfOneSeries(ReadOptions options) {
    samples.sort(Comparator.comparingDouble(Sample::time));
    int[] changes = IntStream.range(1, samples.size()).filter(i -> !hasIdOfLast(i)).toArray();
    // A few changes may coincide with a flaw of the recording.
    if (samples.size() > TrackStore.LONGEST_TRACK || 3 * breaks(options) >= 2 * changes.length) {
      return false;
    }
    if (ofTracks) {
      return true;
    }
    // Vehicles that were recorded one right after the other differ more than any two rows of one.
    double usual =
        IntStream.range(1, samples.size())
            .filter(this::hasIdOfLast)
            .mapToDouble(this::change)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    if (3 * IntStream.of(changes).filter(i -> change(i) > 1.5 * usual + 1e-9).count()
        >= changes.length) {
      return false;
    }
    options.warn(
        "the column "
            + Wording.quote(label)
            + " changes, but the drive runs on, so all rows were read as one vehicle's; to take the rows of one id, give ",
        ReadOptions.option("vehicle"));
    return true;
  }

  private boolean hasIdOfLast(int index) {
    return samples.get(index).id().equals(samples.get(index - 1).id());
  }

  private double change(int index) {
    return Math.abs(samples.get(index).value() - samples.get(index - 1).value());
  }

  /** The changes of id at a long gap in time, or between vehicles that share their time. */
  private int breaks(ReadOptions options) {
    double longestStep = options.has("gaps") ? Double.POSITIVE_INFINITY : RowClock.LONGEST_STEP;
    Map<String, Sample> latest = new HashMap<>();
    int breaks = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample sample = samples.get(i);
      latest.put(before.id(), before);
      double step = sample.time() - before.time();
      // Where vehicles take turns, a row resembles its own vehicle's last, and not the row above.
      boolean takeTurns =
          Math.abs(sample.value() - latest.getOrDefault(sample.id(), before).value()) < change(i);
      boolean shareTime = step == 0 && (change(i) > 0 || !ofTracks) || takeTurns && !ofTracks;
      // Among vehicles side by side, only some of the changes show it, so those count twice.
      int weight = shareTime ? 2 : step > longestStep || takeTurns ? 1 : 0;
      breaks += hasIdOfLast(i) ? 0 : weight;
    }
    return breaks;
  }
}
