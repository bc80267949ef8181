package org.ecoplatoon.data.drivers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * The whole drivers of a calibration, or of any table with a row for each driver.
 *
 * @param model the car-following model's id; empty for a table without its calibration.json
 * @param fixed the values that the calibration set for all drivers, by parameter
 * @param parameters the fitted ones, of which each driver has a value
 * @param drivers in the table's order, with those whose fit has warnings
 * @param leftOut a sentence for each reason that drivers of the table are missing
 */
public record FittedDrivers(
    Path table,
    Optional<String> model,
    Map<String, String> fixed,
    List<String> parameters,
    List<Driver> drivers,
    List<Message> leftOut) {
  /** The file of a calibration folder that describes how it was made. */
  public static final String MANIFEST = "calibration.json";

  /** One driver. Its values are by parameter, as text that a study can assign. */
  public record Driver(String name, Map<String, String> values, Set<FitWarning> warnings) {}

  /**
   * Reads a calibration folder or a table. Only drivers that lack a value are left out.
   *
   * @throws InputException if no driver has all its values
   */
  public static FittedDrivers read(Path folderOrTable) {
    Path file =
        Files.isDirectory(folderOrTable)
            ? folderOrTable.resolve(DriverValues.CALIBRATION_TABLE)
            : folderOrTable;
    var table = new DriverTable(Table.open(file));
    Map<String, Integer> columns = table.parameterColumns();
    List<Driver> drivers = new ArrayList<>();
    List<String> incomplete = new ArrayList<>();
    List<Message> leftOut = new ArrayList<>();
    table
        .cells()
        .forEachRow(
            (line, row) -> {
              String name = table.name(line, row);
              if (columns.values().stream().anyMatch(row::lacks)) {
                incomplete.add(name);
                return;
              }
              Map<String, String> values = new LinkedHashMap<>();
              columns.forEach(
                  (parameter, column) ->
                      values.put(parameter, Decimals.format(table.number(row, column))));
              drivers.add(new Driver(name, values, table.warnings(row)));
            },
            leftOut::add);
    if (columns.isEmpty() || drivers.isEmpty()) {
      throw InputException.at(
          file,
          1,
          "no driver has a value for every parameter. Name a folder that calibrate wrote, or a table with a header such as driver,headway_s.");
    }
    if (!incomplete.isEmpty()) {
      leftOut.add(Message.of("left out ", named(incomplete), ", for lack of a fitted value"));
    }
    Optional<CalibrationSetup> setup = CalibrationSetup.beside(file);
    return new FittedDrivers(
        file,
        setup.map(CalibrationSetup::model),
        setup.map(CalibrationSetup::fixed).orElse(Map.of()),
        List.copyOf(columns.keySet()),
        drivers,
        leftOut);
  }

  /** All that makes a driver behave as in its fit: the fixed values, and its own. */
  public Map<String, String> settingsOf(Driver driver) {
    Map<String, String> settings = new LinkedHashMap<>(fixed);
    settings.putAll(driver.values());
    return settings;
  }

  /** What a study must say that has drawn these drivers. Empty if all their fits are sound. */
  public static List<Message> warningsAbout(Collection<Driver> drawn) {
    return byWarning(drawn).entrySet().stream()
        .map(
            each ->
                Message.of(
                    "the draw includes "
                        + named(each.getValue())
                        + " marked "
                        + each.getKey().code()
                        + ": "
                        + each.getKey().cause()
                        + ". Delete those rows from the table, or calibrate again. ",
                    each.getKey().cure()))
        .toList();
  }

  private static Map<FitWarning, List<String>> byWarning(Collection<Driver> drivers) {
    Map<FitWarning, List<String>> names = new TreeMap<>();
    drivers.stream()
        .distinct()
        .forEach(
            driver ->
                driver
                    .warnings()
                    .forEach(
                        warning ->
                            names
                                .computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(driver.name())));
    return names;
  }

  /** Such as "2 drivers (7, 12)". Of many, only the first few are named. */
  public static String named(List<String> names) {
    int shown = Math.min(names.size(), 5);
    return Wording.count(names.size(), "driver")
        + " ("
        + Wording.list(names.subList(0, shown))
        + (shown < names.size() ? ", ...)" : ")");
  }
}
