package org.ecoplatoon.data.drivers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The meaning of the columns in a table with a row for each driver, such as calibration.csv. */
final class DriverTable {
  private static final String NAME = "driver";
  private static final String GAP_ERROR = "gap_rmse_m";
  private static final String AT_BOUND = "at_bound";
  private static final Set<String> NO_PARAMETERS =
      Set.of(NAME, GAP_ERROR, "duration_s", AT_BOUND, FitWarning.COLUMN);

  /** Values in these units could pass for ones in SI units. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i).*[_(\\[\\s](km[/_p]?h|kph|mph|mi/h|fps2?|ft(/s[2²]?)?|feet)[)\\]]?");

  private final Table cells;
  private final List<String> header;

  DriverTable(Table cells) {
    this.cells = cells;
    header = cells.layout().names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  Table cells() {
    return cells;
  }

  static String withoutUnit(String label) {
    return label.replaceFirst("\\s*[_(\\[].*", "");
  }

  /** The columns with numbers that are a driver's own, not figures of the fit. */
  List<Integer> valueColumns() {
    return IntStream.range(0, header.size())
        .filter(column -> !NO_PARAMETERS.contains(header.get(column)))
        .filter(column -> cells.layout().numeric().contains(column) || holdsNumber(column))
        .boxed()
        .toList();
  }

  /** Also a number with a unit behind it, so that its column is refused and not passed over. */
  private boolean holdsNumber(int column) {
    return cells
        .firstRows()
        .map(row -> row.get(column).replaceFirst("\\s*[a-z/]+[2²]?$", ""))
        .anyMatch(cell -> Decimals.parse(cell).isPresent());
  }

  /** Throws InputException if the column's name states a unit that no parameter has. */
  void requireSiUnit(int column) {
    String label = cells.layout().label(column);
    if (OTHER_UNIT.matcher(label).matches()) {
      throw InputException.at(
          cells.file(),
          1,
          "the column "
              + Wording.quote(label)
              + " is not in metres and seconds, as a driver's values must be. Convert it, and rename it as in desiredSpeed_mps.");
    }
  }

  /** Throws InputException if a parameter has two columns, or one in a foreign unit. */
  Map<String, Integer> parameterColumns() {
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int column : valueColumns()) {
      String parameter = withoutUnit(cells.layout().label(column));
      if (columns.containsKey(parameter)) {
        throw InputException.at(
            cells.file(), 1, "two columns are named " + Wording.quote(parameter) + ". Remove one.");
      }
      requireSiUnit(column);
      columns.put(parameter, column);
    }
    return columns;
  }

  /** Without the apostrophe that keeps a spreadsheet from seeing a formula. */
  String name(long line, Table.Row row) {
    String name = row.get(header.indexOf(NAME)).replaceFirst("^'", "");
    return name.isEmpty() ? "line " + line : name;
  }

  /** NaN for an empty cell. */
  double number(Table.Row row, int column) {
    return row.lacks(column) ? Double.NaN : cells.numbers().parse(row.get(column));
  }

  Set<FitWarning> warnings(Table.Row row) {
    int codes = header.indexOf(FitWarning.COLUMN);
    return FitWarning.ofRow(
        row.lacks(codes) ? "" : row.get(codes),
        number(row, header.indexOf(GAP_ERROR)),
        number(row, header.indexOf(AT_BOUND)) > 0);
  }
}
