package org.ecoplatoon.analysis.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RecordedSteps;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;

/** Times every variant on the same recorded steps, along one size of the problem at a time. */
public final class Benchmark {

  private static final int WARM_UP_PASSES = 12;
  private static final int MOST_PASSES = 15;

  /** A size of the problem, with the values that it takes. */
  public enum Axis {
    SAMPLES("Data length T", 500, 1000, 2000, 5000, 10_000),
    HORIZON("Horizon (steps)", 10, 20, 40, 80),
    FOLLOWERS("Followers", 4, 8, 16, 40);

    private final String label;
    private final int[] values;

    Axis(String label, int... values) {
      this.label = label;
      this.values = values;
    }

    public String label() {
      return label;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Catalog catalog;
  private final double budget;

  /**
   * {@code budget} is the seconds of stepping for each figure; ten times that caps a set-up or
   * step.
   */
  public Benchmark(Catalog catalog, double budget) {
    this.catalog = catalog;
    this.budget = budget;
  }

  public List<BenchRow> run(List<Axis> axes, Progress progress) {
    // The kernels must not change while a form is timed.
    Kernels.fastest();
    warmUp(progress);
    List<BenchRow> rows = new ArrayList<>();
    int points = axes.stream().mapToInt(axis -> axis.values.length).sum();
    int done = 0;
    for (Axis axis : axes) {
      Map<SolverVariant, Double> lastSeconds = new HashMap<>();
      List<TimingSamples> figures = new ArrayList<>();
      for (int i = 0; i < axis.values.length; i++) {
        double growth = i == 0 ? 1 : Math.pow((double) axis.values[i] / axis.values[i - 1], 3);
        lastSeconds.replaceAll(
            (variant, seconds) ->
                axis == Axis.SAMPLES && variant != SolverVariant.DEEPC_FULL
                    ? seconds
                    : seconds * growth);
        figures.addAll(firstPasses(axis, axis.values[i], lastSeconds, progress));
        progress.report(++done, points);
      }
      // In turns, so that a machine whose speed drifts slows all sizes and variants alike.
      for (int round = 1; round < MOST_PASSES; round++) {
        for (TimingSamples figure : figures) {
          progress.stopIfCancelled();
          figure.repeat();
        }
      }
      figures.forEach(figure -> rows.add(figure.row()));
    }
    return rows;
  }

  private void warmUp(Progress progress) {
    Case usual = build(Axis.SAMPLES, 1000, SolverVariant.D3PC);
    RecordedSteps recorded = RecordedSteps.of(usual.scenario(), usual.controllers().getFirst());
    for (SolverVariant variant : SolverVariant.values()) {
      Configured<ControlMethod> method =
          build(Axis.SAMPLES, 1000, variant).controllers().getFirst();
      double spent = 0;
      for (int pass = 0; pass < WARM_UP_PASSES && spent < 2 * budget; pass++) {
        progress.stopIfCancelled();
        spent += TimedPass.over(recorded, method, budget).seconds();
      }
    }
  }

  /**
   * One case of the paper's study, with one size changed. Larger platoons need more data to be
   * exciting.
   */
  private Case build(Axis axis, int value, SolverVariant variant) {
    int samples =
        axis == Axis.SAMPLES ? value : axis == Axis.FOLLOWERS ? Math.max(1000, 125 * value) : 1000;
    String text =
        "<study format='1'><platoon>"
            + "<cav/><human headway='1.2'/><cav/><human headway='1.8'/>"
                .repeat(axis == Axis.FOLLOWERS ? value / 4 : 1)
            + "</platoon><collection samples='"
            + samples
            + "'/><controller type='"
            + variant.type
            + "' horizon='"
            + (axis == Axis.HORIZON ? value : 40)
            + "' "
            + variant.attributes
            + "/>"
            + (axis == Axis.FOLLOWERS ? "<leader duration='60'/>" : "")
            + "</study>";
    return new StudyPlan(StudyReader.parse(text, Path.of("bench")), catalog).caseAt(1);
  }

  /** {@code expected} holds each variant's set-up plus one step, scaled up from the last point. */
  private List<TimingSamples> firstPasses(
      Axis axis, int value, Map<SolverVariant, Double> expected, Progress progress) {
    List<TimingSamples> figures = new ArrayList<>();
    Optional<TimingSamples.Timed> reference = Optional.empty();
    for (SolverVariant variant : SolverVariant.values()) {
      progress.stopIfCancelled();
      if (variant.isReference()) {
        reference = Optional.empty();
      }
      if (expected.getOrDefault(variant, 0.0) > 10 * budget
          || !variant.isReference() && reference.isEmpty()) {
        figures.add(() -> BenchRow.skipped(axis, value, variant, "not run: over the time cap"));
        continue;
      }
      try {
        var timed =
            new TimingSamples.Timed(
                axis, value, variant, build(axis, value, variant), reference, budget);
        reference = reference.or(() -> Optional.of(timed));
        TimedPass pass = timed.median();
        expected.put(
            variant, pass.setupSeconds() + pass.secondsOfFirst(pass.steps()) / pass.steps());
        figures.add(timed);
      } catch (OutOfMemoryError | SetupException fault) {
        expected.put(variant, Double.POSITIVE_INFINITY);
        figures.add(() -> BenchRow.skipped(axis, value, variant, "not run: " + fault.getMessage()));
      }
    }
    return figures;
  }
}
