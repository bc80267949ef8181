package org.ecoplatoon.charts.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.HeatGrid;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;

/** Charts that are hard to lay out. */
final class Charts {
  static final List<String> LABELS =
      List.of(
          "d3pc",
          "d3pc-adaptive",
          "all-human",
          "deepc",
          "spc",
          "mpc",
          "ovm-cruise",
          "acc",
          "cacc",
          "follower-stopper",
          "pi-saturation");

  private Charts() {}

  static Plot curves(int count) {
    double[] times = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
    return Plot.of(
        "Speed of CAV1",
        "Time (s)",
        "Speed (m/s)",
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Series.of(
                        LABELS.get(i),
                        Palette.of(LABELS.get(i), LABELS),
                        Series.Style.LINE,
                        times,
                        Arrays.stream(times).map(t -> (1 + i / 10.0) * t).toArray()))
            .toList());
  }

  static Plot wordy() {
    double[] x = {-1_250_000, 3_000_000};
    return Plot.of(
        "A title so long that it cannot stand on one line of a column in any journal",
        "Mean time gap of all automated vehicles in the platoon, after the start (s)",
        "Adjusted energy of all followers together, over the measured time (kJ/km)",
        List.of(
            Series.of(
                "W".repeat(40),
                Palette.BLUE,
                Series.Style.DOTS,
                x,
                new double[] {-0.00012, 0.0003})));
  }

  static Plot heat(List<String> columns, List<String> rows) {
    double[][] values = new double[columns.size()][rows.size()];
    for (int column = 0; column < values.length; column++) {
      int x = column;
      Arrays.setAll(values[column], row -> x - 2.5 - row);
    }
    return new Plot(
        "Saving",
        new PlotAxis("Across", false, columns),
        new PlotAxis("Up", false, rows),
        List.of(),
        Optional.of(new HeatGrid("Adjusted saving (%)", values)));
  }

  static List<String> numbers(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Decimals.format(0.6644 + 0.0917 * i, 4))
        .toList();
  }

  static Plot bars() {
    return new Plot(
        "Saving by vehicle",
        PlotAxis.linear("Saved (%)"),
        new PlotAxis("", false, List.of("Speed variation of all", "CAV1")),
        List.of(
            Series.of(
                "Steady",
                0x661133,
                Series.Style.STACKED,
                new double[] {-70, 20},
                new double[] {0, 1}),
            Series.of(
                "Grade",
                Palette.BLUE,
                Series.Style.STACKED,
                new double[] {31.5, 3},
                new double[] {0, 1})),
        Optional.empty());
  }
}
