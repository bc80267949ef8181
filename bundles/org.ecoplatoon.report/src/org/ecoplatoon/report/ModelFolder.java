package org.ecoplatoon.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.tools.IdentificationCharts;

/**
 * What {@link IdentificationReport} wrote, read back.
 *
 * @param table the errors by the time ahead; the first row is the header
 */
public record ModelFolder(IdentificationCharts charts, List<List<String>> table) {
  /** The model's matrices, and the data of its charts. */
  public static final List<String> TABLES =
      List.of(
          "M.csv",
          "S.csv",
          "mean.csv",
          IdentificationCharts.SINGULAR_VALUES + ".csv",
          IdentificationCharts.SPEED_ERROR + ".csv",
          IdentificationCharts.GAP_ERROR + ".csv");

  /** Throws InputException if the folder is damaged. */
  public static ModelFolder read(Path folder) {
    var charts = IdentificationCharts.read(folder);
    List<Series> columns = charts.errors();
    double[] ahead = columns.getFirst().x();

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
                            columns.stream().map(column -> Rounded.number(column.y()[step], 3)))
                        .toList()));
    return new ModelFolder(charts, table);
  }

  /** Of the Hankel matrix. */
  public int rank() {
    return charts.singularValues().series().getFirst().x().length;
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
