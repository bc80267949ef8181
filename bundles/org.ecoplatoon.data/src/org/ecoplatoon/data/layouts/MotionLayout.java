package org.ecoplatoon.data.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.PlatoonColumns;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.IdChanges;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.Wording;

/**
 * Any table that has velocity components or positions in place of speeds, or that places its
 * vehicles in place of giving pairs.
 */
final class MotionLayout implements SetLayout {
  private static final String OWNER = "(gps|gnss|ego|veh(icle)?|car)?";
  private static final String VELOCITY =
      OWNER + "((v|vel|velocity|speed)(AXIS)|(AXIS)(vel|velocity|speed))|.*twistlinear(AXIS)";
  private static final String POSITION =
      "(.*(pos|position|coord|coordinate|location)|world|global|local|cent(er|re)|utm|gps|ego|veh(icle)?)?(AXIS)(pos|position|coord|coordinate|cent(er|re))?";
  private static final String ALONG =
      OWNER
          + "(total|cum|cumulative|travell?ed|lane|road)?(pos|position|dist|distance|odo|odometer|station|chainage|mileage|weg|strecke)(travell?ed|total|alongroad|gps)?\\d*";

  static final String LATITUDE =
      "((gps|gnss|pos|position|vehicle)?lat|.*latitude)(gps|gnss|dd|wgs84)?\\d*";
  static final String LONGITUDE =
      "((gps|gnss|pos|position|vehicle)?(lon|lng|long)|.*longitude)(gps|gnss|dd|wgs84)?\\d*";

  private static VehicleColumns columns(Input input) {
    var columns =
        new VehicleColumns("table of vehicles", input.table())
            .name(Role.VELOCITY_X, VELOCITY.replace("AXIS", "x|e|east"))
            .name(Role.VELOCITY_Y, VELOCITY.replace("AXIS", "y|n|north"))
            .name(Role.X, POSITION.replace("AXIS", "x|east|easting"))
            .name(Role.Y, POSITION.replace("AXIS", "y|north|northing"))
            .name(Role.LANE, "lane(id|no|number|index)?")
            .name(Role.LENGTH, "(veh|vehicle|v|car)?length")
            .name(Role.AHEAD, "(lead|leader|preceding|ahead)(veh|vehicle)?id|leader|preceding");
    List<Integer> along = new ArrayList<>(columns.matching(ALONG));
    if (!columns.has(Role.X, Role.Y)) {
      columns.matching(POSITION.replace("AXIS", "[xs]") + "|[xs]\\d+").stream()
          .filter(column -> isPosition(input, column))
          .forEach(along::add);
      columns.remove(Role.X, Role.Y);
      columns.name(Role.X, LONGITUDE).name(Role.Y, LATITUDE).set(Trait.DEGREES, true);
    }
    if (!along.isEmpty()) {
      columns.put(Role.ALONG, along.getFirst());
    }
    List<Integer> gaps = input.columns().matching(ColumnHeadings::isGap);
    if (gaps.size() == 1 && columns.has(Role.AHEAD)) {
      columns.put(Role.GAP, gaps.getFirst());
    }
    return columns;
  }

  /**
   * Whether a column holds positions: its name says so, or is as short as "x" and its values run
   * one way.
   */
  static boolean isPosition(Input input, int column) {
    String label = input.table().layout().label(column);
    String bare = VehicleColumns.bare(label);
    if (ColumnHeadings.isSpeed(label)) {
      return false;
    }
    if (bare.matches(ALONG)
        || VehicleUnits.metresStatedIn(label).isPresent()
        || bare.matches(POSITION.replace("AXIS", "[xys]")) && bare.length() > 1) {
      return true;
    }
    double[] values = numbers(input, column).toArray();
    double path =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .sum();
    // A lone "s" is more often a unit of time.
    return bare.matches("[xy]\\d*")
        && (!input.columns().matching(ColumnHeadings::isVehicleId).isEmpty()
            || path > 0 && Math.abs(values[values.length - 1] - values[0]) > 0.9 * path);
  }

  private static DoubleStream numbers(Input input, int column) {
    return input
        .table()
        .firstRows()
        .mapToDouble(row -> roughly(row.get(column)))
        .filter(Double::isFinite);
  }

  /** The speeds that are no components. */
  private static List<Integer> speeds(Input input, VehicleColumns columns) {
    List<Integer> components =
        columns.matching(VELOCITY.replace("AXIS", "[xyzenud]|east|north|up|down"));
    return input.columns().matching(ColumnHeadings::isSpeed).stream()
        .filter(column -> !components.contains(column))
        .toList();
  }

  @Override
  public boolean fits(Input input) {
    VehicleColumns columns = columns(input);
    ReadOptions options = input.options();
    if (input.withPairs()) {
      boolean ofPairs =
          options.has("leaderColumn")
              || options.has("gapColumn") && !columns.has(Role.AHEAD)
              || PlatoonColumns.fits(input.columns())
              || !input
                  .columns()
                  .matching(name -> ColumnHeadings.isSpeed(name) && ColumnHeadings.isOfLeader(name))
                  .isEmpty();
      boolean hasIds =
          options.has("idColumn")
              || !input.columns().matching(ColumnHeadings::isVehicleId).isEmpty();
      // A "distance" that does not grow may as well be the gap.
      boolean mayBeGap =
          !columns.has(Role.X, Role.Y)
              && !columns.has(Role.AHEAD)
              && columns.matching("dist(ance)?").contains(columns.get(Role.ALONG))
              && !input.table().layout().shape().rising().contains(columns.get(Role.ALONG));
      return !ofPairs
          && !mayBeGap
          && hasIds
          && (columns.coordinates().isPresent() || columns.has(Role.AHEAD));
    }
    if (options.has("column")) {
      List<Integer> named = input.table().choose(() -> VehicleSpeeds.named(input));
      return named.size() > 1
          || named.size() == 1
              && (isPosition(input, named.getFirst())
                  || columns.coordinates().equals(Optional.of(Coordinates.DEGREES))
                      && List.of(columns.get(Role.X), columns.get(Role.Y)).containsAll(named)
                  || named.getFirst() == columns.get(Role.VELOCITY_X)
                      && mayRunBackwards(input, columns));
    }
    if (!speeds(input, columns).isEmpty()) {
      return false;
    }
    return columns.has(Role.VELOCITY_X)
        ? columns.has(Role.VELOCITY_Y) || mayRunBackwards(input, columns)
        : columns.coordinates().isPresent();
  }

  /** One component is an ordinary speed, unless vehicles drive both ways. */
  private static boolean mayRunBackwards(Input input, VehicleColumns columns) {
    return input.options().has("vehicle")
        || input.options().has("join")
        || numbers(input, columns.get(Role.VELOCITY_X)).anyMatch(value -> value < -1);
  }

  @Override
  public Reading read(Input input, Tracks set) {
    VehicleColumns columns = columns(input);
    ColumnFinder finder = input.columns();
    if (!input.options().has("column")) {
      if (!speeds(input, columns).isEmpty()) {
        List<String> labels =
            speeds(input, columns).stream().map(input.table().layout()::label).toList();
        columns.put(
            Role.SPEED,
            input.table().choose(() -> finder.find("column", labels::contains, "the speed")));
      } else if (!columns.has(Role.VELOCITY_X)
          && !columns.has(Role.X, Role.Y)
          && columns.has(Role.ALONG)) {
        Predicate<String> isAlong =
            name ->
                VehicleColumns.bare(name).matches(ALONG + "|[xs]\\d+")
                    || name.equals(input.table().layout().label(columns.get(Role.ALONG)));
        columns.put(
            Role.ALONG, input.table().choose(() -> finder.find("column", isAlong, "the position")));
      }
    }
    if (!input.options().has("column")
        && !columns.has(Role.SPEED)
        && !columns.has(Role.VELOCITY_X)
        && columns.is(Trait.DEGREES)
        && columns.matching(LATITUDE).size() > 1) {
      TableLayout layout = input.table().layout();
      throw input.refusal(
          "several columns hold latitudes. Name one with its longitude in ",
          ReadOptions.option("column"),
          ", as in "
              + Wording.quote(
                  layout.label(columns.get(Role.Y))
                      + ","
                      + layout.label(Math.max(0, columns.get(Role.X))))
              + ".");
    }
    if (!input.options().has("idColumn")
        && (input.withPairs() || input.options().has("vehicle") || hasIds(input, columns))) {
      columns.put(
          Role.ID,
          input
              .table()
              .choose(
                  () -> finder.find("idColumn", ColumnHeadings::isVehicleId, "the vehicles' ids")));
    }
    if (columns.has(Role.X, Role.Y) && !columns.has(Role.LANE)) {
      columns.remove(Role.ALONG);
    }
    return new VehicleRows(input, columns).read(set);
  }

  /**
   * A number for each row, which is often called id, tells no vehicles apart. Nor does a radar's
   * id, which some rows lack, or which changes within one series.
   */
  private static boolean hasIds(Input input, VehicleColumns columns) {
    return input.columns().matching(ColumnHeadings::isVehicleId).stream()
        .filter(column -> input.table().firstRows().noneMatch(row -> row.lacks(column)))
        .filter(
            column ->
                input.table().firstRows().map(row -> row.get(column)).distinct().count()
                    < input.table().firstRows().count())
        .anyMatch(column -> input.options().has("join") || !isOneSeries(input, columns, column));
  }

  private static boolean isOneSeries(Input input, VehicleColumns columns, int id) {
    Table table = input.table();
    if (table.choose(input.columns()::timeIfAny) < 0) {
      return false;
    }
    RowClock clock = SetClock.of(input, columns);
    int[] motion =
        Stream.of(Role.VELOCITY_X, Role.X, Role.Y, Role.ALONG)
            .filter(columns::has)
            .mapToInt(columns::get)
            .toArray();
    var ids = new IdChanges(table.layout().label(id), true);
    table.forEachRow(
        (line, row) -> {
          double time = clock.seconds(row, row.get(id));
          if (!Double.isNaN(time) && IntStream.of(motion).noneMatch(row::lacks)) {
            ids.add(
                row.get(id),
                time,
                IntStream.of(motion).mapToDouble(column -> roughly(row.get(column))).sum());
          }
        },
        saidByReading -> {});
    return ids.areOfOneSeries(input.options());
  }

  /** NaN for a cell that reading will refuse. */
  private static double roughly(String cell) {
    return Decimals.parse(cell.replace(',', '.')).orElse(Double.NaN);
  }
}
