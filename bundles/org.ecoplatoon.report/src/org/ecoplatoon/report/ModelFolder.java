package org.ecoplatoon.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;

/**
 * What {@link IdentificationReport} wrote, read back.
 *
 * @param table the errors by the time ahead; the first row is the header
 * @param rank of the Hankel matrix
 */
public record ModelFolder(
    Plot speedError, Plot gapError, Plot singularValues, List<List<String>> table, int rank) {
  /** The model's matrices, and the data of its charts. */
  public static final List<String> TABLES =
      List.of(
          "M.csv",
          "S.csv",
          "mean.csv",
          IdentificationReport.SINGULAR_VALUES + ".csv",
          IdentificationReport.SPEED_ERROR + ".csv",
          IdentificationReport.GAP_ERROR + ".csv");

  /** A model.mat alone may be any program's. */
  public static boolean isOne(Path folder) {
    return Stream.of(IdentificationReport.MODEL, IdentificationReport.SPEED_ERROR + ".csv")
        .allMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  /** Throws InputException if the folder is damaged. */
  public static ModelFolder read(Path folder) {
    Plot speed = errors(StoredChart.read(folder, IdentificationReport.SPEED_ERROR));
    Plot gap = errors(StoredChart.read(folder, IdentificationReport.GAP_ERROR));
    List<Series> columns = Stream.concat(speed.series().stream(), gap.series().stream()).toList();
    double[] ahead = columns.getFirst().x();
    if (columns.stream().anyMatch(column -> column.y().length != ahead.length)) {
      throw new InputException(
          folder
              + ": the tables of errors differ in length. Restore them, or learn the model again.");
    }
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "Time ahead, s",
            "Speed error of the model, m/s",
            "At constant speed, m/s",
            "Gap error of the model, m",
            "At constant speed, m"));
    IntStream.range(0, ahead.length)
        .forEach(
            step ->
                table.add(
                    Stream.concat(
                            Stream.of(Decimals.format(ahead[step], 2)),
                            columns.stream().map(column -> Comparison.number(column.y()[step], 3)))
                        .toList()));
    double[] singular =
        StoredChart.read(folder, IdentificationReport.SINGULAR_VALUES).points().stream()
            .mapToDouble(StoredChart.Point::y)
            .toArray();
    return new ModelFolder(
        speed, gap, IdentificationReport.singularValues(singular), table, singular.length);
  }

  private static Plot errors(StoredChart chart) {
    return IdentificationReport.errors(
        chart.yLabel(),
        chart.values(IdentificationReport.LEARNT, StoredChart.Point::x),
        chart.values(IdentificationReport.LEARNT, StoredChart.Point::y),
        chart.values(IdentificationReport.STEADY, StoredChart.Point::y));
  }

  /** The errors at the end of the horizon, in a sentence. */
  public String finding() {
    List<String> last = table.getLast();
    return table.size() == 1
        ? "This folder holds no errors."
        : "Looking "
            + last.get(0)
            + " s ahead, the model misses the speeds by "
            + last.get(1)
            + " m/s and the gaps by "
            + last.get(3)
            + " m. A forecast of constant speeds misses them by "
            + last.get(2)
            + " m/s and "
            + last.get(4)
            + " m.";
  }
}
