package org.ecoplatoon.charts.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.simulation.Course;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.LaneTraffic;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** The vehicles that a reader can choose from in the runs of one case. */
public final class Vehicles {
  private Vehicles() {}

  /** Whether they follow a leader or each other on a ring, be there cut-ins or not. */
  static boolean areInLine(Replay run) {
    return run.scenario().hasFixedPlatoon() || run.scenario().hasLeader();
  }

  /** Those that start behind the leader, or on the ring. */
  public static List<Follower> followers(Scenario scenario) {
    return scenario.simulator().isPresent()
            && scenario.simulator().get() instanceof LaneTraffic lane
            && lane.course() instanceof Course.BehindLeader platoon
        ? platoon.followers()
        : scenario.platoon().followers();
  }

  /** Of a platoon, from the front, without those that cut in later. */
  public static List<Track> atStart(Replay run) {
    return run.record().tracks().stream().filter(track -> track.first() == 0).toList();
  }

  /**
   * The ids of a platoon's followers from the front and then of its newcomers, or else of the CAVs
   * and then the others.
   */
  public static List<String> of(List<Replay> runs) {
    if (!runs.isEmpty() && runs.getFirst().scenario().hasFixedPlatoon()) {
      // They are known even if no run could be set up.
      return runs.getFirst().scenario().platoon().followers().stream().map(Follower::name).toList();
    }
    return tracks(runs)
        .sorted(
            Comparator.comparing(
                track -> areInLine(runs.getFirst()) ? track.first() > 0 : !track.isAutomated()))
        .map(Track::id)
        .distinct()
        .toList();
  }

  /**
   * A platoon's first CAV, or else one from the middle of the run. Without CAVs it is another
   * vehicle, and without any it is empty.
   */
  public static String usual(List<Replay> runs) {
    List<String> cavs = tracks(runs).filter(Track::isAutomated).map(Track::id).distinct().toList();
    List<String> among = cavs.isEmpty() ? of(runs) : cavs;
    if (among.isEmpty()) {
      return "";
    }
    return among.get(areInLine(runs.getFirst()) ? 0 : among.size() / 2);
  }

  /** The times at which a vehicle enters and leaves each run that has it. */
  public static List<Double> stay(List<Replay> runs, String id) {
    return runs.stream()
        .map(Replay::record)
        .flatMap(
            record ->
                record.track(id).stream()
                    .flatMap(track -> Stream.of(track.first(), track.last()))
                    .filter(instant -> instant >= 0 && instant < record.instants())
                    .map(record::time))
        .toList();
  }

  /** The first time at which its speed differs most between two runs, if it differs at all. */
  public static Optional<Double> mostApart(Replay run, Replay other, String id) {
    return run.record()
        .track(id)
        .flatMap(
            own ->
                other
                    .record()
                    .track(id)
                    .flatMap(
                        twin ->
                            IntStream.rangeClosed(own.first(), own.last())
                                .filter(k -> Math.abs(own.speed(k) - twin.speed(k)) > 0)
                                .boxed()
                                .max(
                                    Comparator.comparingDouble(
                                        k -> Math.abs(own.speed(k) - twin.speed(k))))))
        .map(run.record()::time);
  }

  private static Stream<Track> tracks(List<Replay> runs) {
    return runs.stream().flatMap(run -> run.record().tracks().stream());
  }
}
