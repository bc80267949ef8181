package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;

/** Two instants, A and B, in s, at which charts over time are read. */
public record Cursors(double first, double second) {
  /** The values of one line at A and at B. They are NaN where the line does not reach. */
  public record Reading(String name, double first, double second) {
    public double difference() {
      return second - first;
    }

    /** Its name, A, B and their difference, for a table. */
    public List<String> cells() {
      return List.of(name, number(first), number(second), number(difference()));
    }

    private static String number(double value) {
      return Comparison.number(value, Math.abs(value) < 1000 ? 2 : 0);
    }
  }

  /** Whether the plot runs over time. */
  public static boolean fit(Plot plot) {
    return plot.isCurves() && plot.x().label().equals(RunPlots.TIME);
  }

  /** One for each line of the plot, from its points nearest to the cursors. */
  public List<Reading> read(Plot plot) {
    return plot.series().stream()
        .filter(each -> each.style().isLine() && each.x().length > 0)
        .map(each -> new Reading(each.fullName(), valueAt(each, first), valueAt(each, second)))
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
