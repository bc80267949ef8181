package org.ecoplatoon.data.layouts;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Where a table's speeds come from: a column, the components of the velocity, or positions.
 *
 * @param from the columns
 * @param units one for each column; none for positions
 * @param signed whether the columns may be negative
 */
record VehicleSpeeds(
    List<Integer> from, List<SpeedUnit> units, boolean signed, Optional<Coordinates> positions) {
  /** In m/s. A component that is less negative may be a speed with noise at rest. */
  private static final double BACKWARDS = -0.5;

  /**
   * The columns that the option "column" names: one, or two with a comma between them. None for the
   * word of a wrapped series.
   */
  static List<Integer> named(SetLayout.Input input) {
    String text = input.options().peek("column");
    List<String> names =
        input.columns().matching(text::equalsIgnoreCase).isEmpty() && text.matches("[^,]+,[^,]+")
            ? List.of(text.split(","))
            : List.of(text);
    return names.stream()
        .filter(name -> !name.equals("all"))
        .map(
            name ->
                new ColumnFinder(
                        input.table().layout(), ReadOptions.NONE.with("column", name.strip()))
                    .speed(-1))
        .toList();
  }

  /**
   * Throws InputException without a place. It gives the columns the roles that the option "column"
   * asks for.
   */
  static VehicleSpeeds of(SetLayout.Input input, VehicleColumns columns) {
    Optional<Coordinates> asked =
        input.options().text("column").isEmpty() ? Optional.empty() : choose(input, columns);
    var units = new VehicleUnits(input, columns);
    if (asked.isEmpty() && (columns.has(Role.SPEED) || columns.has(Role.VELOCITY_X))) {
      List<Integer> from =
          roles(
              columns,
              columns.has(Role.SPEED)
                  ? List.of(Role.SPEED)
                  : List.of(Role.VELOCITY_X, Role.VELOCITY_Y));
      return new VehicleSpeeds(
          from,
          from.stream().map(units::ofSpeeds).toList(),
          !columns.has(Role.SPEED),
          Optional.empty());
    }
    Coordinates coordinates =
        asked
            .or(columns::coordinates)
            .orElseThrow(
                () ->
                    new InputException(
                        "none of the columns "
                            + Wording.list(input.table().layout().names())
                            + " is known as a speed or a position. Record one of them too, or name it with ",
                        ReadOptions.option("column"),
                        "."));
    List<Integer> from =
        roles(
            columns,
            coordinates == Coordinates.ALONG ? List.of(Role.ALONG) : List.of(Role.X, Role.Y));
    units.requireAgreement(
        from.getFirst(),
        coordinates == Coordinates.DEGREES
            ? 1
            : units.ofLengths(from.getFirst(), Optional.empty()));
    return new VehicleSpeeds(from, List.of(), false, Optional.of(coordinates));
  }

  private static List<Integer> roles(VehicleColumns columns, List<Role> roles) {
    return roles.stream().filter(columns::has).map(columns::get).toList();
  }

  /** Empty unless the user has named positions. */
  private static Optional<Coordinates> choose(SetLayout.Input input, VehicleColumns columns) {
    List<Integer> named = named(input);
    if (named.isEmpty()) {
      throw new InputException(
          "this is a table, and no series that is wrapped over lines. Leave ",
          ReadOptions.option("column"),
          " out.");
    }
    int first = named.getFirst();
    List<Integer> coordinates = List.of(columns.get(Role.X), columns.get(Role.Y));
    if (coordinates.containsAll(named) && (named.size() == 2 || columns.is(Trait.DEGREES))) {
      return columns.coordinates();
    }
    List<String> labels = named.stream().map(input.table().layout()::label).toList();
    if (named.size() == 2
        && !labels.stream()
            .allMatch(
                label ->
                    ColumnHeadings.isSpeed(label) || VehicleColumns.bare(label).startsWith("v"))) {
      boolean latitudeFirst = VehicleColumns.bare(labels.getFirst()).matches(MotionLayout.LATITUDE);
      columns.put(latitudeFirst ? Role.Y : Role.X, first);
      columns.put(latitudeFirst ? Role.X : Role.Y, named.getLast());
      columns.set(
          Trait.DEGREES,
          latitudeFirst || VehicleColumns.bare(labels.getLast()).matches(MotionLayout.LATITUDE));
      return columns.coordinates();
    }
    if (named.size() == 1
        && (coordinates.contains(first)
            || first == columns.get(Role.ALONG)
            || MotionLayout.isPosition(input, first))) {
      if (input.withPairs() && first != columns.get(Role.ALONG)) {
        columns.remove(Role.X, Role.Y);
      }
      columns.put(Role.ALONG, first);
      return Optional.of(Coordinates.ALONG);
    }
    boolean component =
        named.size() == 2
            || first == columns.get(Role.VELOCITY_X)
            || first == columns.get(Role.VELOCITY_Y)
            || VehicleColumns.bare(input.table().layout().label(first)).equals("lonvelocity");
    if (component
        && named.size() == 1
        && columns.has(Role.VELOCITY_Y)
        && !columns.is(Trait.AT_LOW_END)
        && first != columns.matching("lonvelocity").stream().findFirst().orElse(-1)) {
      input
          .options()
          .warn(
              Wording.quote(input.table().layout().label(first))
                  + " is one component of the velocity; for the whole speed, leave ",
              ReadOptions.option("column"),
              " out");
    }
    columns.remove(Role.SPEED, Role.VELOCITY_X, Role.VELOCITY_Y);
    columns.put(component ? Role.VELOCITY_X : Role.SPEED, first);
    if (named.size() == 2) {
      columns.put(Role.VELOCITY_Y, named.getLast());
    }
    return Optional.empty();
  }

  /** Of the first column; empty for positions. */
  Optional<SpeedUnit> unit() {
    return units.stream().findFirst();
  }

  /** In m/s; NaN for positions. */
  double read(SetLayout.Input input, VehicleColumns columns, long line, Table.Row row) {
    if (positions.isPresent()) {
      return Double.NaN;
    }
    String cell = row.get(from.getFirst());
    if (!signed) {
      return input.quantities().speed(line, cell, units.getFirst());
    }
    double first = input.table().numbers().parse(cell) * units.getFirst().metresPerSecond();
    double second =
        from.size() == 1
            ? 0
            : input.table().numbers().parse(row.get(from.getLast()))
                * units.getLast().metresPerSecond();
    boolean atRest = from.size() == 1 && first >= BACKWARDS && !columns.is(Trait.METRIC);
    return input
        .quantities()
        .checked(line, cell, atRest ? first : Math.sqrt(first * first + second * second));
  }
}
