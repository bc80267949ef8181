package org.ecoplatoon.charts.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;

/** The errors of a learnt predictor, and the rank of its data. */
public record IdentificationCharts(Plot speedError, Plot gapError, Plot singularValues) {
  public static final String MODEL = "model.mat";
  public static final String SINGULAR_VALUES = "singular-values";
  public static final String SPEED_ERROR = "speed-error";
  public static final String GAP_ERROR = "gap-error";
  private static final String LEARNT = "model";
  private static final String STEADY = "constant speed";

  /** A model.mat alone may be any program's. */
  public static boolean areIn(Path folder) {
    return Stream.of(MODEL, SPEED_ERROR + ".csv")
        .allMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** Throws InputException if the folder is damaged. */
  public static IdentificationCharts read(Path folder) {
    var charts =
        new IdentificationCharts(
            errors(StoredChart.read(folder, SPEED_ERROR)),
            errors(StoredChart.read(folder, GAP_ERROR)),
            singularValues(
                StoredChart.read(folder, SINGULAR_VALUES).points().stream()
                    .mapToDouble(StoredChart.Point::y)
                    .toArray()));
    if (charts.errors().stream().map(each -> each.y().length).distinct().count() > 1) {
      throw InputException.in(
          folder, "the tables of errors differ in length. Restore them, or learn the model again.");
    }
    return charts;
  }

  /** Of the speeds and then the gaps: the model's, and those of a forecast of constant speeds. */
  public List<Series> errors() {
    return Stream.concat(speedError.series().stream(), gapError.series().stream()).toList();
  }

  public Catalogue catalogue() {
    return Catalogue.of(
        List.of(
            Chart.fixed(SPEED_ERROR, "Error of the predicted speeds", this::speedError),
            Chart.fixed(GAP_ERROR, "Error of the predicted gaps", this::gapError),
            Chart.fixed(
                SINGULAR_VALUES, "Singular values of the Hankel matrix", this::singularValues)));
  }

  private static Plot errors(StoredChart chart) {
    return errors(
        chart.yLabel(),
        chart.values(LEARNT, StoredChart.Point::x),
        chart.values(LEARNT, StoredChart.Point::y),
        chart.values(STEADY, StoredChart.Point::y));
  }

  public static Plot singularValues(double[] values) {
    double[] numbers = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    return new Plot(
        "Singular values of the Hankel matrix",
        PlotAxis.linear("Number"),
        new PlotAxis("Singular value", true, List.of()),
        List.of(
            Series.of("above rounding error", Palette.BLUE, Series.Style.DOTS, numbers, values)),
        Optional.empty());
  }

  public static Plot errors(String label, double[] ahead, double[] model, double[] steady) {
    return Plot.of(
        "RMS prediction error on the held-out part",
        "Time ahead (s)",
        label,
        List.of(
            Series.of(LEARNT, Palette.BLUE, Series.Style.LINE, ahead, model),
            Series.of(STEADY, Palette.INK, Series.Style.DASHED, ahead, steady)));
  }
}
