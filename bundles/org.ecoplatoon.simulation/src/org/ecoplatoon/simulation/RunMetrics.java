package org.ecoplatoon.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The figures of a run. Without vehicles, as after a failure, each is NaN. Totals and means cover
 * the {@link MeasuredPart}, and figures of safety the whole run.
 *
 * @param guardSteps steps in which the guard capped at least one CAV
 * @param fallbackSteps steps in which a controller found no command
 * @param controlled out of the measured steps of all CAVs, those that a controller drove
 * @param meterValues one for each of the scenario's metrics
 * @param road present if each of the vehicles stands for a whole class of them
 */
public record RunMetrics(
    List<VehicleMetrics> vehicles,
    int steps,
    int guardSteps,
    int fallbackSteps,
    Tally controlled,
    List<Double> meterValues,
    Optional<RoadTotals> road) {

  /** The vehicles of a run without a fixed platoon. */
  public static final List<String> CLASSES = List.of("CAVs", "Humans");

  /**
   * What cannot be had from the classes' own figures. Means are over all distance or all time.
   *
   * @param guarded out of the steps that each CAV drove under a controller, as is {@code fellBack}
   * @param unmetered for each of the scenario's metrics, the trips that it had to leave out
   */
  public record RoadTotals(
      double meanSpeed,
      double rmsAcceleration,
      double secondsPerMetre,
      int collisions,
      Tally guarded,
      Tally fellBack,
      Map<RoadFigure, Double> figures,
      List<Tally> unmetered) {}

  /** How often something happened, and how often it could have. */
  public record Tally(long count, long outOf) {
    /** NaN if it never could. */
    public double share() {
      return (double) count / outOf;
    }
  }

  static final RunMetrics NONE =
      new RunMetrics(List.of(), 0, 0, 0, new Tally(0, 0), List.of(), Optional.empty());

  /**
   * The guard's part in the driving. Among many CAVs it caps one in most steps, so where they come
   * and go this counts the steps of each.
   */
  public Tally guarded() {
    return road.map(RoadTotals::guarded).orElse(new Tally(guardSteps, steps));
  }

  /** The same for the fallback law. */
  public Tally fellBack() {
    return road.map(RoadTotals::fellBack).orElse(new Tally(fallbackSteps, steps));
  }

  public double energyJoules() {
    return total(VehicleMetrics::energyJoules);
  }

  public double drawnJoules() {
    return total(VehicleMetrics::drawnJoules);
  }

  public double recoveredJoules() {
    return total(VehicleMetrics::recoveredJoules);
  }

  /** The mean over the followers. */
  public double adjustedJoulesPerMetre() {
    return road.isPresent()
        ? total(each -> each.energyJoules() - each.storedJoules()) / total(VehicleMetrics::distance)
        : mean(VehicleMetrics::adjustedJoulesPerMetre);
  }

  /**
   * The mean over the followers, or with cut-ins over all distance. NaN without a leader that
   * moves, as on a ring or in SUMO.
   */
  public double equalSpeedJoulesPerMetre() {
    return road.isPresent()
        ? consumption().of(Consumption.Amount.ENERGY, Consumption.Basis.EQUAL_SPEED)
        : mean(VehicleMetrics::equalSpeedJoulesPerMetre);
  }

  /** Of the measured vehicles, each under the energy model of its own type. */
  public Consumption consumption() {
    return consumption(VehicleMetrics::byType);
  }

  /** The same motion under each further model, in the order of the study. */
  public List<Consumption> scores() {
    return IntStream.range(0, vehicles.isEmpty() ? 0 : vehicles.getFirst().scores().size())
        .mapToObj(i -> consumption(each -> List.of(each.scores().get(i))))
        .toList();
  }

  private Consumption consumption(Function<VehicleMetrics, List<EnergyUse>> parts) {
    return new Consumption(
        measured().stream().map(parts).flatMap(List::stream).toList(), road.isPresent());
  }

  /** The mean over the CAVs. */
  public double meanTimeGap() {
    return meanOverCavs(measured(), VehicleMetrics::meanTimeGap);
  }

  /** The mean over the CAVs; NaN if their controller has no band. */
  public double bandExcess() {
    return meanOverCavs(vehicles, VehicleMetrics::bandExcess);
  }

  private static double meanOverCavs(
      List<VehicleMetrics> among, ToDoubleFunction<VehicleMetrics> figure) {
    return among.stream()
        .filter(VehicleMetrics::automated)
        .mapToDouble(figure)
        .average()
        .orElse(Double.NaN);
  }

  public double minGap() {
    return least(VehicleMetrics::minGap);
  }

  public double maxGap() {
    return -least(vehicle -> -vehicle.maxGap());
  }

  /** The mean over the followers, in m/s. */
  public double meanSpeed() {
    return road.map(RoadTotals::meanSpeed).orElse(mean(VehicleMetrics::meanSpeed));
  }

  /**
   * All measured time on the road and waiting to enter it, over all measured distance. Unlike the
   * travel time, it counts trips that have not ended. NaN for a run without trips.
   */
  public double secondsPerMetre() {
    return road.map(RoadTotals::secondsPerMetre).orElse(Double.NaN);
  }

  public double minTimeToCollision() {
    return least(VehicleMetrics::minTimeToCollision);
  }

  public double rmsAcceleration() {
    return road.map(RoadTotals::rmsAcceleration)
        .orElse(Math.sqrt(mean(vehicle -> vehicle.rmsAcceleration() * vehicle.rmsAcceleration())));
  }

  /** That of the last follower that is measured. */
  public double speedWaveDamping() {
    return vehicles.isEmpty() ? Double.NaN : measured().getLast().speedWaveDamping();
  }

  /** How many followers touched the vehicle ahead in the step that ended the run. */
  public int collisions() {
    return road.map(RoadTotals::collisions)
        .orElse((int) vehicles.stream().filter(vehicle -> vehicle.minGap() <= 0).count());
  }

  /**
   * The closing speed in m/s at the collision that ended the run of a fixed platoon, or the highest
   * if its last step had several. NaN without one.
   */
  public double impactSpeed() {
    return vehicles.stream()
        .mapToDouble(VehicleMetrics::impactSpeed)
        .filter(speed -> !Double.isNaN(speed))
        .max()
        .orElse(Double.NaN);
  }

  private List<VehicleMetrics> measured() {
    return vehicles.stream().filter(VehicleMetrics::measured).toList();
  }

  private double mean(ToDoubleFunction<VehicleMetrics> figure) {
    return total(figure) / measured().size();
  }

  private double total(ToDoubleFunction<VehicleMetrics> figure) {
    return measured().stream().mapToDouble(figure).reduce(Double::sum).orElse(Double.NaN);
  }

  private double least(ToDoubleFunction<VehicleMetrics> figure) {
    return vehicles.stream().mapToDouble(figure).min().orElse(Double.NaN);
  }
}
