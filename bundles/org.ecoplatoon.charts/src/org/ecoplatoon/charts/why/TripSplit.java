package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.study.run.Replay;

/**
 * The energy of a run in which vehicles make trips, by {@link Activity}, for each vehicle type and
 * each piece of road.
 *
 * @param types by their names; the name is empty for vehicles without a type
 * @param lanes for each lane's pieces of {@link #PIECE} m, the joules of each activity
 */
public record TripSplit(
    SortedMap<String, Sums> types,
    Map<String, NavigableMap<Integer, double[]>> lanes,
    List<World.Light> lights) {
  /** In m. */
  static final double PIECE = 10;

  /**
   * Of some vehicles together, over the measured time.
   *
   * @param distance in m
   * @param standing in s
   * @param joules for each activity
   */
  public record Sums(int vehicles, double distance, double standing, int stops, double[] joules) {
    static Sums none() {
      return new Sums(0, 0, 0, 0, new double[Activity.values().length]);
    }

    Sums plus(Sums other) {
      double[] both = new double[joules.length];
      Arrays.setAll(both, i -> joules[i] + other.joules[i]);
      return new Sums(
          vehicles + other.vehicles,
          distance + other.distance,
          standing + other.standing,
          stops + other.stops,
          both);
    }

    /** NaN if none moved. */
    public double joulesPerMetre(List<Activity> activities) {
      return distance > 0 ? sum(joules, activities) / distance : Double.NaN;
    }

    public double stopsOfOne() {
      return (double) stops / vehicles;
    }

    public double standingOfOne() {
      return standing / vehicles;
    }
  }

  /** For a run whose {@link EnergySplit} could be made, which checks its energy models. */
  public static TripSplit of(Replay run) {
    return new TripSplitter(run).split();
  }

  static double sum(double[] joules, List<Activity> activities) {
    return activities.stream().mapToDouble(each -> joules[each.ordinal()]).sum();
  }

  public Sums ofType(String name) {
    return types.getOrDefault(name, Sums.none());
  }

  public Sums all() {
    return types.values().stream().reduce(Sums.none(), Sums::plus);
  }
}
