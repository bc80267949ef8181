package org.ecoplatoon.data.layouts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.data.table.Table;

/** SUMO's floating-car data, from its XML or as the table that xml2csv makes of it. */
final class FcdLayout implements SetLayout {
  /**
   * As degrees, no vehicle gets this far from one row to the next. As metres, every one that drives
   * does.
   */
  private static final double LONGEST_STEP = 0.05;

  private static VehicleColumns columns(Input input) {
    return new VehicleColumns(
            "SUMO floating-car data",
            input.table(),
            Trait.METRIC,
            Trait.SECONDS,
            Trait.AT_FRONT,
            Trait.NET_GAPS,
            Trait.TEXT_IDS)
        .name(Role.ID, "vehicleid")
        .name(Role.TIME, "timesteptime")
        .name(Role.SPEED, "vehiclespeed")
        .name(Role.X, "vehiclex")
        .name(Role.Y, "vehicley")
        .heading("vehicleangle", clockwiseFromNorth -> Math.toRadians(90 - clockwiseFromNorth))
        .name(Role.ALONG, "vehicle(pos|odometer)")
        .name(Role.LANE, "vehicle(lane|edge)")
        .name(Role.LENGTH, "vehiclelength")
        .name(Role.AHEAD, "vehicleleaderid")
        .name(Role.GAP, "vehicleleadergap")
        .name(Role.SPEED_AHEAD, "vehicleleaderspeed")
        .withoutLengths("for exact gaps, run SUMO with --fcd-output.max-leader-distance 150");
  }

  @Override
  public boolean fits(Input input) {
    return columns(input).has(Role.ID, Role.TIME);
  }

  @Override
  public Reading read(Input input, Tracks set) {
    VehicleColumns columns = columns(input);
    List<Table.Row> rows =
        input.table().firstRows().filter(row -> !row.get(columns.get(Role.ID)).isEmpty()).toList();
    columns.set(Trait.DEGREES, isGeographic(input.table().numbers(), rows, columns));
    List<Integer> type = columns.matching("vehicletype");
    if (!type.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    row.get(columns.get(Role.LANE)).equals("road_0")
                        && row.get(type.getFirst()).matches("leader|human|cav"))) {
      // What EcoPlatoon itself exports.
      columns.set(Trait.USUAL_LENGTHS, true);
    }
    if (columns.has(Role.AHEAD, Role.GAP)) {
      // The lane's name changes with every edge, and the file's gaps need no positions.
      if (columns.has(Role.SPEED)) {
        columns.remove(Role.X, Role.Y, Role.ALONG);
      }
      columns.remove(Role.LANE);
    } else if (!columns.has(Role.LANE) || columns.matching("vehiclepos").isEmpty()) {
      // A distance in an unknown lane, or from the vehicle's own start, places nobody.
      if (columns.has(Role.X, Role.Y) || input.withPairs()) {
        columns.remove(Role.ALONG, Role.LANE);
      }
    } else {
      columns.put(Role.ALONG, columns.matching("vehiclepos").getFirst());
    }
    return new VehicleRows(input, columns).read(set);
  }

  /** With --fcd-output.geo, x and y keep their names but hold degrees, with six decimals. */
  private static boolean isGeographic(
      NumberFormat numbers, List<Table.Row> rows, VehicleColumns columns) {
    Map<String, double[]> last = new HashMap<>();
    boolean fine = false;
    for (Table.Row row : rows) {
      String x = row.get(columns.get(Role.X));
      String y = row.get(columns.get(Role.Y));
      if (!Stream.of(x, y).allMatch(cell -> cell.matches("-?\\d{1,3}([.,]\\d*)?"))) {
        return false;
      }
      double[] place = {numbers.parse(x), numbers.parse(y)};
      double[] before = last.getOrDefault(row.get(columns.get(Role.ID)), place);
      if (Math.abs(place[0]) > 180
          || Math.abs(place[1]) > 90
          || Math.abs(place[0] - before[0]) + Math.abs(place[1] - before[1]) > LONGEST_STEP) {
        return false;
      }
      last.put(row.get(columns.get(Role.ID)), place);
      fine |= Stream.of(x, y).allMatch(cell -> cell.matches(".*[.,]\\d{3,}[1-9]0*"));
    }
    return fine;
  }
}
