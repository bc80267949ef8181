package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.results.ConsumptionRow;

/**
 * A saving on a road, by activity, by vehicle type and by place. Shares are in percentage points,
 * and add up to the whole adjusted saving over activities, types and places alike.
 */
public record TripSaving(SavingSplit whole, TripSplit subject, TripSplit baseline) {
  /**
   * Lanes that follow or lie beside each other.
   *
   * @param name empty if there is no other road
   * @param lanes those by which a reader may choose it
   * @param laneStart how far along it a lane begins, in m; NaN for a lane that is elsewhere
   */
  public record Road(String name, List<String> lanes, ToDoubleFunction<String> laneStart) {}

  /** What has been saved, in points, from the start of a road up to each place, in m. */
  public record Profile(double[] places, double[] saved) {
    public double total() {
      return saved.length == 0 ? 0 : saved[saved.length - 1];
    }
  }

  public List<Activity> activities() {
    List<EnergyPart> parts = whole.parts();
    return Arrays.stream(Activity.values()).filter(each -> parts.contains(each.nearest())).toList();
  }

  /** The names of those that either run has. */
  public List<String> types() {
    return Stream.concat(subject.types().keySet().stream(), baseline.types().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** For people to read. */
  public String title(String type) {
    return !type.isEmpty() ? type : types().size() > 1 ? ConsumptionRow.NO_TYPE : "All vehicles";
  }

  /** For each of the {@link #types}. */
  public double[] pointsByType(List<Activity> activities) {
    double before = baseline.all().distance();
    double after = subject.all().distance();
    return GroupChange.shares(
            types().stream()
                .map(
                    name ->
                        GroupChange.of(
                            baseline.ofType(name).distance() / before,
                            subject.ofType(name).distance() / after,
                            baseline.ofType(name).joulesPerMetre(activities),
                            subject.ofType(name).joulesPerMetre(activities)))
                .toList())
        .map(whole::percentOfJoulesPerMetre)
        .toArray();
  }

  public Profile along(Road road, List<Activity> activities) {
    NavigableMap<Integer, Double> pieces = new TreeMap<>();
    addPieces(pieces, baseline, 1, road, activities);
    addPieces(pieces, subject, -1, road, activities);
    if (pieces.isEmpty()) {
      return new Profile(new double[0], new double[0]);
    }
    int first = pieces.firstKey();
    double[] places = new double[pieces.lastKey() - first + 2];
    double[] saved = new double[places.length];
    Arrays.setAll(places, i -> (first + i) * TripSplit.PIECE);
    for (int i = 1; i < saved.length; i++) {
      saved[i] = saved[i - 1] + pieces.getOrDefault(first + i - 1, 0.0);
    }
    double scale = whole.percentOfJoulesPerMetre(1);
    return new Profile(places, Arrays.stream(saved).map(each -> scale * each).toArray());
  }

  /** Each run's joules count over its own distance, as in its energy per km. */
  private static void addPieces(
      NavigableMap<Integer, Double> pieces,
      TripSplit run,
      int sign,
      Road road,
      List<Activity> activities) {
    double distance = run.all().distance();
    run.lanes()
        .forEach(
            (lane, own) -> {
              double start = road.laneStart().applyAsDouble(lane);
              if (!Double.isNaN(start)) {
                int offset = (int) Math.round(start / TripSplit.PIECE);
                own.forEach(
                    (piece, joules) ->
                        pieces.merge(
                            offset + piece,
                            sign * TripSplit.sum(joules, activities) / distance,
                            Double::sum));
              }
            });
  }

  /** The places of the road's stop lines, in m and rising. */
  public double[] lights(Road road) {
    return baseline.lights().stream()
        .mapToDouble(
            light -> Math.rint(road.laneStart().applyAsDouble(light.lane()) + light.position()))
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .toArray();
  }
}
