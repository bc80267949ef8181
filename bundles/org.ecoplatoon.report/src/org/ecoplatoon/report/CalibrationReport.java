package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.tools.CalibrationCharts;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.input.Wording;

/** A calibration as a table and as text. */
public record CalibrationReport(CalibrationFolder calibration) {

  private CalibrationCharts charts() {
    return new CalibrationCharts(calibration);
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
      rows.add(
          percentiles(calibration.columns().get(i), charts().values(row -> row.values()[column])));
    }
    rows.add(percentiles("gap_rmse_m", charts().values(CalibrationFolder.Row::gapRmse)));
    return rows;
  }

  private static List<String> percentiles(String name, double[] values) {
    Percentile linear = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return Stream.concat(
            Stream.of(name),
            DoubleStream.of(5, 50, 95).mapToObj(p -> Rounded.number(linear.evaluate(values, p), 2)))
        .toList();
  }

  /** Adds the histogram of the first fitted parameter to the folder. */
  public void writeHistogram() {
    PlotFiles.write(List.of(charts().histogram()), calibration.path());
  }

  public String toText() {
    Series bars = charts().histogram().plot(Choices.none()).series().getFirst();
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
