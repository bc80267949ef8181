package org.ecoplatoon.data.layouts;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.Place;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.table.CellPatterns;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Vehicle;

/**
 * Reads a table with a row for each vehicle and instant, once a layout has said what its columns
 * mean.
 */
final class VehicleRows {
  private static final List<Role> LENGTHS =
      List.of(Role.X, Role.Y, Role.REAR_X, Role.REAR_Y, Role.ALONG, Role.LENGTH, Role.GAP);
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}[.,]0+");
  private static final int MOST_LANES = 1_000_000;

  private final SetLayout.Input input;
  private final Table table;
  private final VehicleColumns columns;
  private final Map<Role, Double> scales = new EnumMap<>(Role.class);
  private final Map<String, Integer> lanes = new HashMap<>();

  VehicleRows(SetLayout.Input input, VehicleColumns columns) {
    this.input = input;
    this.columns = columns;
    table = input.table();
  }

  SetLayout.Reading read(SetLayout.Tracks set) {
    if (input.options().declines("idColumn")) {
      columns.remove(Role.ID);
    } else if (input.options().has("idColumn")) {
      columns.put(Role.ID, table.choose(() -> input.columns().find("idColumn", name -> false, "")));
    }
    RowClock clock = SetClock.of(input, columns);
    VehicleSpeeds speeds = table.choose(() -> VehicleSpeeds.of(input, columns));
    String labels =
        speeds.from().stream().map(table.layout()::label).collect(Collectors.joining(", "));
    if (speeds.signed()) {
      input
          .notes()
          .accept(
              speeds.from().size() == 1
                  ? "speed as the size of " + Wording.quote(labels)
                  : "speed as the size of the vector " + Wording.quote(labels));
    }
    Pairing pairing =
        input.withPairs() ? table.choose(() -> PairingChoice.of(input, columns)) : Pairing.IN_ROW;
    keepOnlyNeeded(pairing, speeds);
    settleScales(speeds);
    SpeedUnit unitAhead =
        columns.has(Role.SPEED_AHEAD)
            ? table.choose(
                () -> new VehicleUnits(input, columns).ofSpeeds(columns.get(Role.SPEED_AHEAD)))
            : SpeedUnit.MPS;
    int[] needed = needed(pairing, speeds);
    table.forEachRow(
        (line, row) -> {
          String id = columns.has(Role.ID) ? id(row, Role.ID) : "1";
          // SUMO's table has a row for each person and each empty time step too.
          if (id.isEmpty() && row.lacks(needed[0])) {
            return;
          }
          var key = new SetLayout.Key(id(row, Role.RECORDING), id, "");
          double time = clock.seconds(row, key.site().isEmpty() ? id : key.site() + " " + id);
          if (input
              .quantities()
              .isComplete(
                  line,
                  hasNoFix(row) && speeds.positions().isPresent() ? Double.NaN : time,
                  row,
                  needed)) {
            String ahead = id(row, Role.AHEAD);
            boolean nobody =
                columns.has(Role.AHEAD)
                    && (CellPatterns.isMissing(ahead)
                        || ahead.equals("-1")
                        || ahead.equals("0") && columns.is(Trait.ZERO_IS_NOBODY));
            float length = length(row);
            set.add(
                set.vehicle(key, () -> 0),
                new TrackPoint(
                    line,
                    time,
                    input.wants(id) ? speeds.read(input, columns, line, row) : Double.NaN,
                    nobody || ahead.isEmpty() ? 0 : set.number(ahead),
                    nobody ? Float.NaN : (float) value(row, Role.GAP),
                    nobody ? Float.NaN : (float) speedAhead(line, row, unitAhead),
                    length,
                    place(row, length)));
          }
        },
        input.warnings());
    return new SetLayout.Reading(
        new SetLayout.Source(
            columns.kind(),
            clock.label(),
            clock.description(),
            labels,
            speeds.unit().orElse(SpeedUnit.MPS)),
        pairing,
        speeds.positions());
  }

  /** The columns without which a row is left out. The speed comes first. */
  private int[] needed(Pairing pairing, VehicleSpeeds speeds) {
    List<Role> ofPairs =
        switch (pairing.rule()) {
          case POSITIONS, SEARCH ->
              pairing.coordinates() == Coordinates.ALONG
                  ? List.of(Role.ALONG)
                  : List.of(Role.X, Role.Y);
          // Where rows name the vehicle ahead, one without a gap follows nobody.
          case IN_ROW, GAP, SPACING ->
              columns.has(Role.AHEAD) ? List.of() : List.of(Role.GAP, Role.SPEED_AHEAD);
        };
    return Stream.of(
            speeds.from().stream(),
            ofPairs.stream().map(columns::get),
            Stream.of(columns.get(Role.ID)))
        .flatMap(each -> each)
        .mapToInt(column -> column)
        .filter(column -> column >= 0)
        .toArray();
  }

  /** A column that nothing needs costs no time, and its faults and its unit do not matter. */
  private void keepOnlyNeeded(Pairing pairing, VehicleSpeeds speeds) {
    if (!input.withPairs()) {
      columns.remove(Role.AHEAD, Role.GAP, Role.SPEED_AHEAD);
    }
    if (pairing.rule() == Pairing.Rule.POSITIONS || pairing.rule() == Pairing.Rule.SEARCH) {
      return;
    }
    columns.remove(Role.REAR_X, Role.REAR_Y, Role.HEADING, Role.LENGTH);
    Stream.of(Role.X, Role.Y, Role.ALONG)
        .filter(role -> speeds.positions().isEmpty() || !speeds.from().contains(columns.get(role)))
        .forEach(columns::remove);
    if (!input.withPairs() && !columns.has(Role.ALONG)) {
      columns.remove(Role.ROAD, Role.LANE);
    }
  }

  private void settleScales(VehicleSpeeds speeds) {
    var units = new VehicleUnits(input, columns);
    for (Role role : LENGTHS) {
      int column = columns.get(role);
      if (column >= 0 && columns.is(Trait.DEGREES) && (role == Role.X || role == Role.Y)) {
        scales.put(
            role,
            ColumnHeadings.words(table.layout().label(column)).endsWith(" rad")
                ? Math.toDegrees(1)
                : 1);
      } else if (column >= 0) {
        scales.put(role, table.choose(() -> units.ofLengths(column, speeds.unit())));
      }
    }
  }

  /** A table of numbers writes the id 7 as 7.0. */
  private String id(Table.Row row, Role role) {
    String cell = row.get(columns.get(role));
    return cell.endsWith("0") && !columns.is(Trait.TEXT_IDS) && WHOLE.matcher(cell).matches()
        ? cell.replaceFirst("[.,].*", "")
        : cell;
  }

  private double value(Table.Row row, Role role) {
    int column = columns.get(role);
    return column < 0 || row.lacks(column)
        ? Double.NaN
        : table.numbers().parse(row.get(column)) * scales.getOrDefault(role, 1.0);
  }

  /** Receivers without a fix write zeros. */
  private boolean hasNoFix(Table.Row row) {
    return columns.is(Trait.DEGREES) && value(row, Role.X) == 0 && value(row, Role.Y) == 0;
  }

  private double speedAhead(long line, Table.Row row, SpeedUnit unit) {
    double value = value(row, Role.SPEED_AHEAD) * unit.metresPerSecond();
    return input
        .quantities()
        .checked(
            line,
            row.get(columns.get(Role.SPEED_AHEAD)),
            columns.is(Trait.AT_LOW_END) ? Math.abs(value) : value);
  }

  private float length(Table.Row row) {
    if (columns.has(Role.LENGTH)) {
      return (float) value(row, Role.LENGTH);
    }
    return (float)
        (columns.has(Role.REAR_X, Role.REAR_Y)
            ? StrictMath.hypot(
                value(row, Role.X) - value(row, Role.REAR_X),
                value(row, Role.Y) - value(row, Role.REAR_Y))
            : Vehicle.USUAL_LENGTH);
  }

  private Place place(Table.Row row, double length) {
    if (!columns.has(Role.X) && !columns.has(Role.ALONG) && !columns.has(Role.LANE)) {
      return Place.NONE;
    }
    double x = value(row, Role.X);
    double y = value(row, Role.Y);
    if (columns.is(Trait.DEGREES) && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
      throw new InputException(
          "there is no latitude "
              + Wording.quote(row.get(columns.get(Role.Y)))
              + " with the longitude "
              + Wording.quote(row.get(columns.get(Role.X)))
              + ". Write both in decimal degrees, such as 48.1372.");
    }
    double heading =
        columns.has(Role.REAR_X, Role.REAR_Y)
            ? StrictMath.atan2(y - value(row, Role.REAR_Y), x - value(row, Role.REAR_X))
            : columns.radians(value(row, Role.HEADING));
    return new Place(
        x,
        y,
        (float) heading,
        value(row, Role.ALONG) + (columns.is(Trait.AT_LOW_END) ? length / 2 : 0),
        lane(row));
  }

  private int lane(Table.Row row) {
    if (lanes.size() > MOST_LANES) {
      throw new InputException(
          "the file has more than the limit of " + MOST_LANES + " lanes. Use a part of it.");
    }
    return lanes.computeIfAbsent(
        row.get(columns.get(Role.ROAD)) + " " + row.get(columns.get(Role.LANE)),
        name -> lanes.size());
  }
}
