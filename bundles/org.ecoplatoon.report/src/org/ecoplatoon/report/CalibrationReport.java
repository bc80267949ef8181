package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotFiles;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.Wording;

/** A calibration as a table and charts. */
public record CalibrationReport(CalibrationFolder calibration) {
  public static final String HISTOGRAM = "histogram";

  /** In s. With edges at 0.5, 0.7 and so on, these are the bins of the paper's study. */
  private static final double HEADWAY_BIN = 0.2;

  private static final int OTHER_BINS = 25;

  private double[] values(ToDoubleFunction<CalibrationFolder.Row> value) {
    return calibration.drivers().stream().mapToDouble(value).filter(Double::isFinite).toArray();
  }

  public String title() {
    return Wording.printable(
        calibration.model()
            + " fitted to "
            + calibration.source()
            + ": "
            + calibration.understood()
            + ".");
  }

  /** Percentiles over the drivers; the first row is the header. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "5%", "median", "95%")));
    for (int i = 0; i < calibration.columns().size(); i++) {
      int column = i;
      rows.add(percentiles(calibration.columns().get(i), values(row -> row.values()[column])));
    }
    rows.add(percentiles("gap_rmse_m", values(CalibrationFolder.Row::gapRmse)));
    return rows;
  }

  private static List<String> percentiles(String name, double[] values) {
    Percentile linear = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return Stream.concat(
            Stream.of(name),
            DoubleStream.of(5, 50, 95)
                .mapToObj(p -> Comparison.number(linear.evaluate(values, p), 2)))
        .toList();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(calibration.warnings());
    warnings.addAll(calibration.fitWarnings());
    return warnings;
  }

  public Plot histogram(int column) {
    String name = calibration.columns().get(column);
    double[] values = values(row -> row.values()[column]);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean headway = name.equals("headway_s");
    double width =
        headway ? HEADWAY_BIN : Math.max(1e-3, range.getMax() - range.getMin()) / OTHER_BINS;
    DoubleToLongFunction binOf = value -> Math.round(value / width + 1e-9);
    long first = values.length == 0 ? 0 : binOf.applyAsLong(range.getMin());
    double[] counts =
        new double
            [values.length == 0
                ? 2
                : (int) Math.max(2, binOf.applyAsLong(range.getMax()) - first + 1)];
    Arrays.stream(values).forEach(value -> counts[(int) (binOf.applyAsLong(value) - first)]++);
    double[] centres =
        IntStream.range(0, counts.length).mapToDouble(i -> (first + i) * width).toArray();
    long marked =
        calibration.drivers().stream()
            .filter(row -> Double.isFinite(row.gapRmse()) && !row.warningCodes().isEmpty())
            .count();
    return Plot.of(
        "Fitted "
            + name.replaceFirst("_.*", "")
            + " of "
            + Wording.count(values.length, "driver")
            + (marked == 0 ? "" : ", " + marked + " with a warning"),
        headway ? "Desired time headway (s)" : name,
        "Drivers",
        List.of(Series.of(calibration.model(), Palette.BLUE, Series.Style.BARS, centres, counts)));
  }

  /** Reads a file, which may be large. */
  public Plot fit(String driver) {
    CalibrationFolder.Gaps gaps = calibration.gaps(driver);
    return Plot.of(
        gaps.times().length > 0
            ? "Gap of driver " + driver + marksOf(driver)
            : "Gaps are kept for the first " + CalibrationFolder.DRIVERS_WITH_GAPS + " drivers",
        "Time (s)",
        "Gap (m)",
        List.of(
            Series.of("measured", Palette.INK, Series.Style.LINE, gaps.times(), gaps.measured()),
            Series.of("fitted", Palette.BLUE, Series.Style.DASHED, gaps.times(), gaps.fitted())));
  }

  private String marksOf(String driver) {
    return calibration.drivers().stream()
        .filter(row -> row.driver().equals(driver) && !row.warningCodes().isEmpty())
        .map(row -> " (" + row.warningCodes() + ")")
        .findFirst()
        .orElse("");
  }

  /** Adds the histogram of the first fitted parameter to the folder. */
  public void writeHistogram() {
    PlotFiles.write(histogram(0), calibration.path(), HISTOGRAM);
  }

  public String toText() {
    Series bars = histogram(0).series().getFirst();
    double half = (bars.x()[1] - bars.x()[0]) / 2;
    double most = Math.max(1, Arrays.stream(bars.y()).max().orElse(0));
    var text =
        new StringBuilder(
            title()
                + "\n"
                + calibration.notes().stream()
                    .map(each -> Wording.printable(each) + "\n")
                    .collect(Collectors.joining())
                + "\n"
                + TextTable.format(rows())
                + "\nDrivers by "
                + calibration.columns().getFirst()
                + ":\n");
    for (int i = 0; i < bars.x().length; i++) {
      if (bars.y()[i] > 0) {
        text.append(
            String.format(
                Locale.ROOT,
                "%7.2f to %5.2f %6.0f %s\n",
                bars.x()[i] - half,
                bars.x()[i] + half,
                bars.y()[i],
                "#".repeat((int) Math.ceil(40 * bars.y()[i] / most))));
      }
    }
    return text.toString();
  }
}
