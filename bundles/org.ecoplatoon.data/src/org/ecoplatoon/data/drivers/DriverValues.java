package org.ecoplatoon.data.drivers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;

/**
 * One parameter of calibrated drivers, read from a table such as calibration.csv.
 *
 * @param drivers the one that each value belongs to
 */
public record DriverValues(
    List<Double> values, List<FittedDrivers.Driver> drivers, List<String> otherParameters) {
  /** The file of a calibration folder that lists its drivers. */
  public static final String CALIBRATION_TABLE = "calibration.csv";

  /**
   * Takes the column that is named as the parameter, with or without a unit.
   *
   * @throws InputException if there is none
   */
  public static DriverValues read(Path file, String parameter) {
    var table = new DriverTable(Table.open(file));
    TableLayout layout = table.cells().layout();
    List<Integer> found =
        new ColumnFinder(layout, ReadOptions.NONE)
            .matching(name -> DriverTable.withoutUnit(name).equalsIgnoreCase(parameter));
    if (found.size() != 1) {
      throw InputException.at(
          file,
          1,
          "one column must be named "
              + parameter
              + ", with or without a unit. Name the calibration.csv of a calibration that fitted it.");
    }
    table.requireSiUnit(found.getFirst());
    List<Double> values = new ArrayList<>();
    List<FittedDrivers.Driver> drivers = new ArrayList<>();
    table
        .cells()
        .forEachRow(
            (line, row) -> {
              if (!row.lacks(found.getFirst())) {
                double value = table.number(row, found.getFirst());
                values.add(value);
                drivers.add(
                    new FittedDrivers.Driver(
                        table.name(line, row),
                        Map.of(parameter, Decimals.format(value)),
                        table.warnings(row)));
              }
            },
            cutOff -> {});
    List<String> others =
        table.valueColumns().stream()
            .filter(column -> !found.contains(column))
            .map(layout::label)
            .toList();
    return new DriverValues(values, drivers, others);
  }

  /** What a study must say that has drawn these values. Empty if all their fits are sound. */
  public List<Message> warningsAbout(Collection<String> drawn) {
    Set<String> wanted = new HashSet<>(drawn);
    return FittedDrivers.warningsAbout(
        drivers.stream().filter(driver -> wanted.containsAll(driver.values().values())).toList());
  }
}
