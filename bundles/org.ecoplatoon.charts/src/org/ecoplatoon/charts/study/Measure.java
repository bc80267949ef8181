package org.ecoplatoon.charts.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.RoadFigure;

/**
 * A figure of each run that can be charted: an energy, or a plug-in's metric.
 *
 * @param column in runs.csv
 * @param subject what a title calls it
 * @param unit empty where there is none
 */
public record Measure(
    String column, String subject, String name, String unit, ToDoubleFunction<RunRow> reader) {
  public static Measure leadingEnergy(Summary summary) {
    return ofEnergy(summary.leadingEnergy().metric(), summary.manifest());
  }

  public static Measure energy(Manifest manifest) {
    return ofEnergy(BuiltInMetric.ENERGY, manifest);
  }

  public static Measure ofEnergy(BuiltInMetric figure, Manifest manifest) {
    Quantity words = Quantity.of(figure, manifest.unit());
    return new Measure(
        figure.column(), "Energy", words.name(), words.unit(), run -> run.get(figure));
  }

  public static Measure metric(MetricColumn metric) {
    return new Measure(
        metric.column(),
        metric.label(),
        metric.label(),
        metric.unit(),
        run -> run.metric(metric.label()));
  }

  /** The leading energy comes first. */
  public static List<Measure> all(Summary summary) {
    Manifest manifest = summary.manifest();
    return Stream.concat(
            Stream.of(
                    summary.leadingEnergy().metric(), BuiltInMetric.ADJUSTED, BuiltInMetric.ENERGY)
                .distinct()
                .map(figure -> ofEnergy(figure, manifest)),
            manifest.metrics().stream().map(Measure::metric))
        .toList();
  }

  /** Whether vehicles enter and leave, so that the result has the figures of their trips. */
  public static boolean hasTrips(Manifest manifest) {
    return manifest
        .metric(RoadFigure.TRAVEL_TIME.label())
        .flatMap(column -> column.roadFigure(manifest))
        .isPresent();
  }

  /** For an axis. */
  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  public double of(RunRow run) {
    return reader.applyAsDouble(run);
  }
}
