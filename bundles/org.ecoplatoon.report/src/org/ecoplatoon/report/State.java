package org.ecoplatoon.report;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.Track;

/**
 * A value of a vehicle at an instant, as exported files name it.
 *
 * @param text how a CSV file writes it
 */
record State(String name, Track.Quantity value, DoubleFunction<String> text) {
  static final State AUTOMATED = flag("automated", (track, instant) -> track.isAutomated());
  static final State POSITION = new State("position_m", Track::position, CsvCells::number);
  static final State SPEED = new State("speed_mps", Track::speed, CsvCells::number);
  static final State GAP = new State("gap_m", Track::gap, CsvCells::number);
  static final State ACCELERATION =
      new State("acceleration_mps2", Track::acceleration, CsvCells::number);
  static final State CONTROLLED = flag("controlled", Track::wasControlled);
  static final State GUARDED = flag("guarded", Track::wasGuarded);

  static final List<State> OF_FOLLOWER = List.of(SPEED, GAP, ACCELERATION, GUARDED);

  static final List<State> OF_HILL =
      List.of(
          new State("grade_ratio", Track::grade, CsvCells::number),
          new State("height_m", Track::height, CsvCells::number));

  /** Of a vehicle that comes and goes. */
  static final List<State> OF_TRIP =
      List.of(POSITION, SPEED, GAP, ACCELERATION, CONTROLLED, GUARDED);

  private static State flag(String name, BiPredicate<Track, Integer> holds) {
    return new State(
        name,
        (track, instant) -> holds.test(track, instant) ? 1 : 0,
        value -> value == 0 ? "0" : "1");
  }

  static State signal(String name) {
    return new State(
        "signal_" + name, (track, instant) -> track.signal(name, instant), CsvCells::exact);
  }

  /** The road's, at the leader's front. */
  static State gradeAhead(Road road) {
    return new State(
        "leader_grade_ratio",
        (leader, instant) -> road.grade(leader.position(instant), leader.position(instant)),
        CsvCells::number);
  }

  /** The instants at which a file has a row of this vehicle. */
  static int[] located(Track track) {
    return IntStream.rangeClosed(track.first(), track.last()).filter(track::isLocated).toArray();
  }

  String cell(Track track, int instant) {
    return text.apply(value.of(track, instant));
  }
}
