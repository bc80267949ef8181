package org.ecoplatoon.results.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.RunRow;

/**
 * One controller over a group of cases. Means cover its finished runs, except that of the speed of
 * impact; counts and extremes cover all. Its savings are those of its pair, as {@link Pairing} has
 * it.
 */
public final class ControllerSummary {
  private final String label;
  private final LeadingEnergy leading;
  private final List<Average> figures = several(BuiltInMetric.values().length, Average::new);
  private final List<Average> vehicles;
  private final List<PairedSaving> vehicleSavings;
  private final Map<String, Average> metrics = new HashMap<>();
  private final Map<String, PairedSaving> metricSavings = new HashMap<>();
  private final PairedSaving rawSaving = new PairedSaving();
  private final List<PairedSaving> savings =
      several(LeadingEnergy.values().length, PairedSaving::new);
  private final Average stepMicros = new Average();
  private final Average setupMillis = new Average();
  private final Set<String> warnings = new TreeSet<>();
  private double minGap = Double.NaN;
  private double minTimeToCollision = Double.NaN;
  private int finished;
  private int collisions;
  private int failures;
  private int skipped;
  private int outOfMemory;
  private int warned;
  private long guardSteps;
  private long fallbackSteps;
  private Optional<RunRow> firstTrouble = Optional.empty();
  private Optional<RunRow> firstSkipped = Optional.empty();

  ControllerSummary(
      String label, int followers, List<MetricColumn> columns, LeadingEnergy leading) {
    this.label = label;
    this.leading = leading;
    vehicles = several(followers, Average::new);
    vehicleSavings = several(followers, PairedSaving::new);
    for (MetricColumn column : columns) {
      metrics.put(column.label(), new Average());
      metricSavings.put(column.label(), new PairedSaving());
    }
  }

  private static <T> List<T> several(int count, Supplier<T> make) {
    return Stream.generate(make).limit(count).toList();
  }

  void add(RunRow run, Members members) {
    if (run.wasSkipped()) {
      skipped++;
      firstSkipped = firstSkipped.or(() -> Optional.of(run));
      return;
    }
    guardSteps += run.guardSteps();
    fallbackSteps += run.fallbackSteps();
    minGap = least(minGap, run.get(BuiltInMetric.MIN_GAP));
    minTimeToCollision = least(minTimeToCollision, run.get(BuiltInMetric.MIN_TTC));
    stepMicros.add(run.timing().stepMeanMicros(), Members.NONE);
    setupMillis.add(run.timing().setupMillis(), Members.NONE);
    warned += run.warnings().isEmpty() ? 0 : 1;
    warnings.addAll(run.warnings());
    if (!run.isOk()) {
      average(BuiltInMetric.IMPACT_SPEED).add(run.get(BuiltInMetric.IMPACT_SPEED), Members.NONE);
      collisions += run.collided() ? 1 : 0;
      failures += run.collided() ? 0 : 1;
      outOfMemory += run.ranOutOfMemory() ? 1 : 0;
      firstTrouble = firstTrouble.or(() -> Optional.of(run));
      return;
    }
    finished++;
    for (BuiltInMetric figure : BuiltInMetric.values()) {
      average(figure).add(run.get(figure), members);
    }
    for (int i = 0; i < vehicles.size(); i++) {
      vehicles.get(i).add(run.vehicleEnergies()[i], Members.NONE);
    }
    metrics.forEach((id, average) -> average.add(run.metric(id), members));
  }

  void addPair(RunRow subject, RunRow baseline, Members members) {
    if (!subject.isOk() || !baseline.isOk()) {
      return;
    }

    rawSaving.add(subject.get(BuiltInMetric.ENERGY), baseline.get(BuiltInMetric.ENERGY), members);
    for (LeadingEnergy energy : LeadingEnergy.values()) {
      saving(energy).add(energy.of(subject), energy.of(baseline), members);
    }
    metricSavings.forEach(
        (id, saving) -> saving.add(subject.metric(id), baseline.metric(id), members));
    for (int i = 0; i < vehicles.size(); i++) {
      vehicleSavings
          .get(i)
          .add(subject.vehicleEnergies()[i], baseline.vehicleEnergies()[i], Members.NONE);
    }
  }

  private static double least(double soFar, double value) {
    return Double.isNaN(soFar) || value < soFar ? value : soFar;
  }

  public String label() {
    return label;
  }

  public Average average(BuiltInMetric figure) {
    return figures.get(figure.ordinal());
  }

  public double mean(BuiltInMetric figure) {
    return average(figure).mean();
  }

  /** Followers count from 0. */
  public double meanEnergy(int follower) {
    return vehicles.get(follower).mean();
  }

  /** Of one follower, without an interval. */
  public PairedSaving saving(int follower) {
    return vehicleSavings.get(follower);
  }

  /** Of the metric with this id, such as "travel-time". It is empty if the result has none. */
  public Average averageOfMetric(String id) {
    return metrics.getOrDefault(id, new Average());
  }

  public double meanOfMetric(String id) {
    return averageOfMetric(id).mean();
  }

  /** How much lower the subject's mean of a metric is than the baseline's. */
  public PairedSaving metricSaving(String id) {
    return metricSavings.getOrDefault(id, new PairedSaving());
  }

  /** Those of the failures that ran out of memory. */
  int outOfMemory() {
    return outOfMemory;
  }

  public PairedSaving rawSaving() {
    return rawSaving;
  }

  /** In the energy that the result leads with. */
  public PairedSaving saving() {
    return saving(leading);
  }

  public PairedSaving saving(LeadingEnergy energy) {
    return savings.get(energy.ordinal());
  }

  public double meanStepMicros() {
    return stepMicros.mean();
  }

  public double meanSetupMillis() {
    return setupMillis.mean();
  }

  public double minGap() {
    return minGap;
  }

  public double minTimeToCollision() {
    return minTimeToCollision;
  }

  /** In m/s; NaN without a collision. */
  public double maxImpactSpeed() {
    Average impacts = average(BuiltInMetric.IMPACT_SPEED);
    return Double.isNaN(impacts.mean()) ? Double.NaN : impacts.highest();
  }

  public int finished() {
    return finished;
  }

  public int collisions() {
    return collisions;
  }

  public int failures() {
    return failures;
  }

  public int skipped() {
    return skipped;
  }

  public int runsWithWarnings() {
    return warned;
  }

  /** The codes that any of its runs has. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether its means rest on a run with a warning, or leave out one that collided or failed. */
  public boolean isDoubtful() {
    return warned + collisions + failures > 0;
  }

  public long guardSteps() {
    return guardSteps;
  }

  public long fallbackSteps() {
    return fallbackSteps;
  }

  /** The first run that collided or failed. */
  public Optional<RunRow> firstTrouble() {
    return firstTrouble;
  }

  public Optional<RunRow> firstSkipped() {
    return firstSkipped;
  }
}
