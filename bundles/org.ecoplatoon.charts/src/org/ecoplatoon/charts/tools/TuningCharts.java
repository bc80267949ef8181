package org.ecoplatoon.charts.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFile;

/**
 * Energy against time gap. Lines join the tuned points; a cross marks the values that the study
 * gives.
 *
 * @param points gives the time gaps and energies of a controller: with true as given, else tuned
 */
public record TuningCharts(
    List<String> labels, String energyLabel, BiFunction<String, Boolean, List<double[]>> points) {
  public static final String TABLE = "frontier.csv";
  public static final String ALL = "energy-against-time-gap";

  /** Without the given values, which are often so much worse that they flatten the lines. */
  public static final String TUNED = "tuned-energy-against-time-gap";

  public static boolean areIn(Path folder) {
    return Stream.of(TABLE, ALL + ".csv")
        .allMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** Throws InputException if the folder is damaged. */
  public static TuningCharts read(Path folder) {
    Set<String> labels = new LinkedHashSet<>();
    ResultFile.forEachRow(folder.resolve(TABLE), row -> labels.add(labelOf(row)));
    StoredChart chart = StoredChart.read(folder, ALL);
    return new TuningCharts(
        List.copyOf(labels),
        chart.yLabel(),
        (label, given) ->
            chart.points().stream()
                .filter(point -> point.series().equals(label + ", " + part(given)))
                .distinct()
                .map(point -> new double[] {point.x(), point.y()})
                .toList());
  }

  /** Of a row of the table, with any preview marked. */
  public static String labelOf(ResultFile row) {
    return Manifest.marked(
        row.text("controller"), row.has("previewed") && row.text("previewed").equals("true"));
  }

  public Catalogue catalogue() {
    return Catalogue.of(
        List.of(
            Chart.fixed(
                ALL,
                "Energy against time gap, tuned and as given",
                () ->
                    plot(
                        "Test cases: tuned (dots) and as given (crosses)",
                        Series.Style.LINE,
                        Series.Style.DOTS,
                        Series.Style.CROSSES)),
            Chart.fixed(
                TUNED,
                "The same for the tuned values alone",
                () -> plot("Test cases, tuned", Series.Style.LINE, Series.Style.DOTS))));
  }

  private Plot plot(String title, Series.Style... styles) {
    List<Series> series = new ArrayList<>();
    for (String label : labels) {
      for (Series.Style style : styles) {
        boolean given = style == Series.Style.CROSSES;
        List<double[]> own = points.apply(label, given);
        series.add(
            new Series(
                label,
                part(given),
                Palette.of(label, labels),
                style,
                own.stream().mapToDouble(point -> point[0]).toArray(),
                own.stream().mapToDouble(point -> point[1]).toArray()));
      }
    }
    return Plot.of(title, "Mean time gap (s)", energyLabel, series);
  }

  private static String part(boolean given) {
    return given ? "as given" : "tuned";
  }
}
