package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;

/** Two instants, A and B, in s, at which charts over time are read. */
public record Cursors(double first, double second) {
  /** The values of one line at A and at B. They are NaN where the line does not reach. */
  public record Reading(String name, double first, double second) {
    public double difference() {
      return second - first;
    }

    private Reading or(Reading other) {
      return new Reading(
          name,
          Double.isNaN(first) ? other.first : first,
          Double.isNaN(second) ? other.second : second);
    }

    /** Its name, A, B and their difference, for a table. */
    public List<String> cells() {
      return List.of(name, number(first), number(second), number(difference()));
    }

    private static String number(double value) {
      return Rounded.number(value, Math.abs(value) < 1000 ? 2 : 0);
    }
  }

  /** A time within a span that is well apart from another, for a second cursor. */
  public static double awayFrom(double other, AxisRange span) {
    double share = other > (span.lower() + span.upper()) / 2 ? 0.25 : 0.75;
    return span.lower() + share * (span.upper() - span.lower());
  }

  /** Each at the nearest instant of the plot's first line that reaches it. */
  public Cursors snappedTo(Plot plot) {
    return new Cursors(nearestInstant(plot, first), nearestInstant(plot, second));
  }

  /** Whether the plot runs over time. */
  public static boolean fit(Plot plot) {
    return plot.isCurves() && plot.x().label().equals(RunPlots.TIME);
  }

  /**
   * One for each line of the plot, from its points nearest to the cursors. The pieces of a broken
   * line count as one. Of a diagram's many lines, only those under a cursor are read.
   */
  public List<Reading> read(Plot plot) {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (Series line : plot.series()) {
      if (line.style().isLine() && line.x().length > 0) {
        var reading = new Reading(line.fullName(), valueAt(line, first), valueAt(line, second));
        readings.merge(reading.name(), reading, Reading::or);
      }
    }
    return readings.values().stream()
        .filter(
            each ->
                plot.shading().isEmpty()
                    || !Double.isNaN(each.first())
                    || !Double.isNaN(each.second()))
        .toList();
  }

  private static double valueAt(Series line, double time) {
    double[] x = line.x();
    int before = line.lastUpTo(time);
    int after = Math.min(before + 1, x.length - 1);
    double halfStep = x.length < 2 ? 0 : (x[1] - x[0]) / 2;
    if (time < x[0] - halfStep || time > x[x.length - 1] + halfStep) {
      return Double.NaN;
    }
    return line.y()[time - x[before] <= x[after] - time ? before : after];
  }

  /**
   * The plot with two upright lines across a span of y, which the legend names with their times.
   */
  public Plot drawnOn(Plot plot, AxisRange ySpan) {
    List<Series> series = new ArrayList<>(plot.series());
    double[] ends = {ySpan.lower(), ySpan.upper()};
    series.add(line("A", nearestInstant(plot, first), ends));
    series.add(line("B", nearestInstant(plot, second), ends));
    return plot.withSeries(series);
  }

  private static Series line(String name, double time, double[] ends) {
    return Series.of(
        name + " at " + PlotAxis.linear("").format(time) + " s",
        Palette.INK,
        Series.Style.DASHED,
        new double[] {time, time},
        ends);
  }

  private static double nearestInstant(Plot plot, double time) {
    return plot.series().stream()
        .filter(each -> each.style().isLine() && each.x().length > 0)
        .mapToDouble(each -> valueAt(each.withPoints(each.x(), each.x()), time))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(time);
  }
}
