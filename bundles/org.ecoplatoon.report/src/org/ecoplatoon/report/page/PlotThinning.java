package org.ecoplatoon.report.page;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/** Leaves out points that a figure could not show, so that a page stays small. */
final class PlotThinning {
  /** About one for every two pixels. */
  private static final int BUCKETS = 400;

  private static final int MOST_MARKS = 1000;

  private PlotThinning() {}

  static Plot of(Plot plot) {
    return plot.shading().isPresent()
        ? plot
        : plot.withSeries(plot.series().stream().map(PlotThinning::of).toList());
  }

  private static Series of(Series series) {
    int count = series.x().length;
    if (count <= MOST_MARKS) {
      return series;
    }
    if (series.style().isLine()) {
      return series.thinned(new AxisRange(series.x()[0], series.x()[count - 1]), 2 * BUCKETS);
    }
    int[] kept =
        IntStream.range(0, MOST_MARKS)
            .map(i -> (int) ((long) i * (count - 1) / (MOST_MARKS - 1)))
            .toArray();
    return series.withPoints(
        Arrays.stream(kept).mapToDouble(i -> series.x()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> series.y()[i]).toArray());
  }
}
