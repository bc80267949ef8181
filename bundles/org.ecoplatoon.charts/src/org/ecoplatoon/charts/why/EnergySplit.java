package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.Warning;

/**
 * One run's energy, by vehicle and by {@link EnergyPart}.
 *
 * @param times in s, evenly spread over the measured time; the same for every run of a case
 * @param warnings the codes of the run's warnings
 * @param pooled whether vehicles come and go. Each of {@code vehicles} is then a class of them, and
 *     figures per km are over all their distance
 * @param behindLeader whether all follow one leader, so that none has a trip of its own to end
 * @param energy what its parts per km add up to
 */
public record EnergySplit(
    String label,
    boolean bound,
    EnergyUnit unit,
    RunResult result,
    List<String> warnings,
    double[] times,
    List<VehicleSplit> vehicles,
    boolean pooled,
    boolean behindLeader,
    LeadingEnergy energy) {
  /** More would not show in a chart. */
  private static final int MOST_INTERVALS = 360;

  /**
   * Throws InputException if the run failed or was skipped, or its energy model cannot be split.
   */
  public static EnergySplit of(Replay run) {
    Scenario scenario = run.scenario();
    RunResult result = run.result();
    if (!result.status().hasFigures()) {
      throw new InputException(
          Wording.printable(
              run.label()
                  + " has no energy to split, since its run has the status "
                  + result.status().word()
                  + ": "
                  + result.message()));
    }
    int last = Math.min(scenario.measured().lastInstant(), scenario.steps());
    int first = Math.min(scenario.measured().firstInstant(), last);
    int intervals = Math.clamp(last - first, 1, MOST_INTERVALS);
    int[] instants =
        IntStream.rangeClosed(0, intervals)
            .map(i -> first + (int) ((long) i * (last - first) / intervals))
            .toArray();
    return new EnergySplit(
        run.label(),
        run.isBound(),
        run.unit(),
        result,
        run.warnings().stream().map(Warning::code).toList(),
        Arrays.stream(instants).mapToDouble(run.record()::time).toArray(),
        splitVehicles(run, instants),
        !scenario.hasFixedPlatoon(),
        scenario.hasLeader(),
        LeadingEnergy.of(scenario));
  }

  /** The same run, counted in another energy. */
  public EnergySplit in(LeadingEnergy other) {
    return new EnergySplit(
        label, bound, unit, result, warnings, times, vehicles, pooled, behindLeader, other);
  }

  /** Over the measured steps that were driven; 0 without a leader. */
  private static double leaderSpeed(Replay run, int[] instants) {
    if (LeadingEnergy.of(run.scenario()) == LeadingEnergy.ADJUSTED) {
      return 0;
    }
    Track leader = run.record().pacemaker().orElseThrow();
    return IntStream.rangeClosed(
            instants[0] + 1, Math.min(instants[instants.length - 1], leader.last()))
        .mapToDouble(leader::meanSpeed)
        .average()
        .orElse(0);
  }

  /** The model is asked about motions that the run did not have, which a plug-in may not expect. */
  private static List<VehicleSplit> splitVehicles(Replay run, int[] instants) {
    String need =
        "The energy cannot be split. That needs the energy model's power at every speed of the run, also without acceleration, but the model ";
    List<VehicleSplit> vehicles;
    try {
      vehicles =
          rows(run, new VehicleSplitter(run.scenario(), instants, leaderSpeed(run, instants)));
    } catch (RuntimeException fault) {
      throw new InputException(need + "threw " + Simulation.describe(fault));
    }
    if (!vehicles.stream().allMatch(each -> Double.isFinite(each.totalJoules()))) {
      throw new InputException(need + "returned no number.");
    }
    return vehicles;
  }

  /** One for each row of the run in vehicles.csv. */
  private static List<VehicleSplit> rows(Replay run, VehicleSplitter splitter) {
    List<Track> tracks = run.record().tracks();
    if (run.scenario().hasFixedPlatoon()) {
      return tracks.stream().map(splitter::split).toList();
    }
    return run.result().metrics().vehicles().stream()
        .map(
            row ->
                splitter.pool(
                    row.name(),
                    tracks.stream()
                        .filter(
                            track -> track.isMeasured() && track.isAutomated() == row.automated())
                        .toList()))
        .toList();
  }

  /** The label for people to read, which marks a bound, or what it was told. */
  public String name() {
    return bound ? label + " (bound)" : result.foresight().mark(label);
  }

  public List<VehicleSplit> measured() {
    return vehicles.stream().filter(VehicleSplit::measured).toList();
  }

  public boolean collided() {
    return result.status() == RunResult.Status.COLLISION;
  }

  /** Whether it has a warning, or a collision. */
  public boolean isDoubtful() {
    return collided() || !warnings.isEmpty();
  }

  /** In the run's unit. */
  public double inUnit(double joules) {
    return joules / unit.joules();
  }

  /** Over the measured followers, in the run's unit. */
  public double total(ToDoubleFunction<VehicleSplit> joules) {
    return inUnit(measured().stream().mapToDouble(joules).sum());
  }

  /** How much one of the measured counts in the run's figures per km. */
  double weight(VehicleSplit vehicle) {
    return pooled ? vehicle.distance() / distance() : 1.0 / measured().size();
  }

  /** The mean by {@link #weight}, each over its own distance, in the run's unit per km. */
  public double perKilometre(ToDoubleFunction<VehicleSplit> joules) {
    return 1000
        * (pooled
            ? total(joules) / distance()
            : total(each -> each.perMetre(joules.applyAsDouble(each))) / measured().size());
  }

  public double perKilometre(EnergyPart part) {
    return perKilometre(each -> each.joules(part, energy));
  }

  /** Up to each of the {@link #times}. */
  double[] perKilometreSoFar(EnergyPart part) {
    double[] sums = new double[times.length];
    List<VehicleSplit> measured = measured();
    for (VehicleSplit vehicle : measured) {
      double share =
          1000 * inUnit(pooled ? 1 / distance() : vehicle.perMetre(1.0 / measured.size()));
      for (int mark = 0; mark < sums.length; mark++) {
        sums[mark] += share * vehicle.joulesUpTo(mark, part, energy);
      }
    }
    return sums;
  }

  /** The sum of the parts, in the run's unit per km. */
  public double perKilometre() {
    return perKilometre(each -> each.spentJoules(energy));
  }

  /** The adjusted energy, in the run's unit per km. */
  public double adjusted() {
    return in(LeadingEnergy.ADJUSTED).perKilometre();
  }

  /** Of all the measured together, in m. */
  public double distance() {
    return measured().stream().mapToDouble(VehicleSplit::distance).sum();
  }

  /** In m/s. */
  public double meanSpeed() {
    return distance() / measured().stream().mapToDouble(VehicleSplit::duration).sum();
  }

  /** Why it has no energy per km, such as "HDV2 never moved". */
  public String whoStood() {
    return pooled
        ? "no vehicle moved"
        : measured().stream()
                .filter(each -> each.distance() <= 0)
                .map(VehicleSplit::name)
                .findFirst()
                .orElse("the leader")
            + " never moved";
  }

  /** The parts that this run has: grade only on a hill, and wake only if it counts. */
  public List<EnergyPart> parts() {
    boolean hilly =
        vehicles.stream()
            .anyMatch(each -> each.joules(EnergyPart.GRADE) != 0 || each.inHeight() != 0);
    boolean sheltered = vehicles.stream().anyMatch(each -> each.joules(EnergyPart.WAKE) != 0);
    return Arrays.stream(EnergyPart.values())
        .filter(part -> hilly || part != EnergyPart.GRADE)
        .filter(part -> sheltered || part != EnergyPart.WAKE)
        .toList();
  }
}
