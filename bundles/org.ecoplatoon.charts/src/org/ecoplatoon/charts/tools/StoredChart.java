package org.ecoplatoon.charts.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.ResultFile;

/**
 * The data of a chart of series, read back from the CSV file that was written beside its picture.
 */
public record StoredChart(String yLabel, List<Point> points) {
  /** {@code series} is the full name. */
  public record Point(String series, double x, double y) {}

  /** Without points it has no label. Throws InputException if the file is missing or damaged. */
  public static StoredChart read(Path folder, String name) {
    Path file = folder.resolve(name + ".csv");
    List<String> header = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    ResultFile.forEachRow(
        file,
        row -> {
          if (header.isEmpty()) {
            header.addAll(row.header());
          }
          if (header.size() != 3) {
            throw InputException.at(
                file,
                1,
                "the data of a chart has three columns. Restore the file, or make it again.");
          }
          points.add(
              new Point(row.text("series"), row.number(header.get(1)), row.number(header.get(2))));
        });
    return new StoredChart(header.isEmpty() ? "" : header.getLast(), points);
  }

  double[] values(String series, ToDoubleFunction<Point> value) {
    return points.stream()
        .filter(point -> point.series().equals(series))
        .mapToDouble(value)
        .toArray();
  }
}
