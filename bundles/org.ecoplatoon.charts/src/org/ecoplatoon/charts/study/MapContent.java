package org.ecoplatoon.charts.study;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ecoplatoon.charts.plot.HeatGrid;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.Members;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.WhyChoice;

/** What the cells of a {@link SweepMap} show. */
sealed interface MapContent {
  /** The controllers that it is about, the subject first. */
  List<String> labels();

  String title();

  /** Each case holds the runs of {@link #labels}, in that order. NaN if they give no value. */
  double valueOf(List<List<RunRow>> cases);

  HeatGrid grid(double[][] values);

  /** How much lower the subject's value is, over the cases in which both finished. */
  record Saving(WhyChoice pair, Measure measure) implements MapContent {
    @Override
    public List<String> labels() {
      return List.of(pair.subject(), pair.baseline());
    }

    @Override
    public String title() {
      return "Saving of " + pair.subject() + " on " + pair.baseline();
    }

    @Override
    public double valueOf(List<List<RunRow>> cases) {
      var saving = new PairedSaving();
      for (List<RunRow> runs : cases.reversed()) {
        if (runs.stream().allMatch(RunRow::isOk)) {
          saving.add(measure.of(runs.getFirst()), measure.of(runs.getLast()), Members.NONE);
        }
      }
      return saving.pairs() > 0 ? saving.percent() : Double.NaN;
    }

    @Override
    public HeatGrid grid(double[][] values) {
      String name =
          Arrays.stream(LeadingEnergy.values())
              .filter(each -> each.metric().column().equals(measure.column()))
              .map(LeadingEnergy::savingTitle)
              .findFirst()
              .orElse("Saving in " + measure.subject());
      return new HeatGrid(name + " (%)", values);
    }
  }

  /**
   * One controller's own value. A figure of safety is that of the worst run, and a count is the
   * mean over all that were driven. Any other is the mean over the runs that finished.
   */
  record Own(String label, Measure measure) implements MapContent {
    private static final Set<String> LEAST =
        Set.of(BuiltInMetric.MIN_GAP.column(), BuiltInMetric.MIN_TTC.column());
    private static final Set<String> COUNTS =
        Set.of("collisions", "guard_steps", "fallback_steps", "steps");

    @Override
    public List<String> labels() {
      return List.of(label);
    }

    @Override
    public String title() {
      return measure.name() + ": " + label;
    }

    @Override
    public double valueOf(List<List<RunRow>> cases) {
      boolean least = LEAST.contains(measure.column());
      boolean highest = measure.column().equals(BuiltInMetric.IMPACT_SPEED.column());
      boolean withCollisions = least || highest || COUNTS.contains(measure.column());
      DoubleStream values =
          cases.stream()
              .map(List::getFirst)
              .filter(run -> run.isOk() || withCollisions && run.collided())
              .mapToDouble(measure::of)
              .filter(Double::isFinite);
      return (least ? values.min() : highest ? values.max() : values.average()).orElse(Double.NaN);
    }

    @Override
    public HeatGrid grid(double[][] values) {
      return new HeatGrid(measure.label(), values, false);
    }
  }
}
