package org.ecoplatoon.charts.tools;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.Wording;

/** How the fitted values are spread, and how well each driver is fitted. */
public record CalibrationCharts(CalibrationFolder calibration) {
  public static final String HISTOGRAM = "histogram";

  /** In s. With edges at 0.5, 0.7 and so on, these are the bins of the paper's study. */
  private static final double HEADWAY_BIN = 0.2;

  private static final int OTHER_BINS = 25;

  public Catalogue catalogue() {
    return Catalogue.of(List.of(histogram(), fit()));
  }

  /** Its axis has the name of the table's column, which scripts read from its file. */
  public Chart histogram() {
    return histogram(column -> column);
  }

  public Chart histogram(UnaryOperator<String> naming) {
    List<String> columns = calibration.columns();
    List<String> headings = columns.stream().map(CalibrationFolder::heading).toList();
    return new Chart(
        HISTOGRAM,
        "Histogram of a fitted parameter",
        List.of(Choice.QUANTITY),
        "",
        choices -> histogram(choices.place(Choice.QUANTITY, columns, headings, 0), naming));
  }

  public Chart fit() {
    List<String> drivers =
        calibration.drivers().stream().map(CalibrationFolder.Row::driver).toList();
    return new Chart(
        "fit",
        "A driver's gap, measured and fitted",
        List.of(Choice.DRIVER),
        drivers.isEmpty() ? "It has no driver." : "",
        choices -> fit(drivers.get(choices.place(Choice.DRIVER, drivers, 0))));
  }

  /** Of the drivers that have one. */
  public double[] values(ToDoubleFunction<CalibrationFolder.Row> value) {
    return calibration.drivers().stream().mapToDouble(value).filter(Double::isFinite).toArray();
  }

  private Plot histogram(int column, UnaryOperator<String> naming) {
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
    return Plot.histogram(
        "Fitted "
            + uncapitalised(naming.apply(name).replaceFirst("(_| \\().*", ""), name)
            + " of "
            + Wording.count(values.length, "driver")
            + (marked == 0 ? "" : ", " + marked + " with a warning"),
        headway ? "Desired time headway (s)" : naming.apply(name),
        "Drivers",
        List.of(Series.of(calibration.model(), Palette.BLUE, Series.Style.BARS, centres, counts)));
  }

  /** With the first letter that the column has. */
  private static String uncapitalised(String words, String column) {
    return words.isEmpty() ? words : column.charAt(0) + words.substring(1);
  }

  /** Reads a file, which may be large. */
  private Plot fit(String driver) {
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
}
