package org.ecoplatoon.data.layouts;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.table.Table;

/**
 * The columns of a table with a row for each vehicle and instant, and the conventions of its kind.
 * A layout fills it in.
 */
final class VehicleColumns {
  private static final Pattern UNIT =
      Pattern.compile(
          " (in )?(m s|km h|ft s|mps|kmh|kph|mph|fps|ms|[kcm]?m|ft|mi|(kilo)?met(er|re)s?|feet|miles?|s|deg(rees)?|rad)$");

  enum Role {
    ID,
    /** Tells apart the recordings of a file, in which ids and times repeat. */
    RECORDING,
    TIME,
    FRAME,
    SPEED,
    VELOCITY_X,
    VELOCITY_Y,
    X,
    Y,
    REAR_X,
    REAR_Y,
    HEADING,
    ALONG,
    ROAD,
    LANE,
    LENGTH,
    /** The id of the vehicle ahead. */
    AHEAD,
    GAP,
    SPEED_AHEAD
  }

  /** What a layout may say of its kind. */
  enum Trait {
    /** Lengths are in metres and speeds in m/s. */
    METRIC,
    /** The time column is in seconds. */
    SECONDS,
    /** X and Y are longitude and latitude. */
    DEGREES,
    /** A position is the vehicle's front. */
    AT_FRONT,
    /** A position is the vehicle's centre. */
    AT_CENTRE,
    /**
     * A position is the end of the vehicle at which positions are lower, whichever way it drives.
     */
    AT_LOW_END,
    /** The id 0 stands for nobody ahead, as -1 and an empty cell always do. */
    ZERO_IS_NOBODY,
    /** Ids are names, so 7.0 is not 7. */
    TEXT_IDS,
    /** The gap is known to be from bumper to bumper. */
    NET_GAPS,
    /** Every vehicle is known to have the usual length. */
    USUAL_LENGTHS
  }

  private final String kind;
  private final List<String> names;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private DoubleUnaryOperator toRadians = DoubleUnaryOperator.identity();
  private String lengthCure = "add a column length_m";

  VehicleColumns(String kind, Table table, Trait... known) {
    this.kind = kind;
    names = table.layout().names().stream().map(VehicleColumns::bare).toList();
    traits.addAll(List.of(known));
  }

  /** In lower case, without its unit and without marks between words: "Pos_X (m)" is "posx". */
  static String bare(String name) {
    return UNIT.matcher(ColumnHeadings.words(name)).replaceFirst("").replace(" ", "");
  }

  /** The columns whose {@link #bare} names match. */
  List<Integer> matching(String pattern) {
    Predicate<String> test = Pattern.compile(pattern).asMatchPredicate();
    return IntStream.range(0, names.size())
        .filter(column -> test.test(names.get(column)))
        .boxed()
        .toList();
  }

  /** Gives a role that has no column yet to the first one that matches. */
  VehicleColumns name(Role role, String pattern) {
    matching(pattern).stream().findFirst().ifPresent(column -> columns.putIfAbsent(role, column));
    return this;
  }

  void put(Role role, int column) {
    columns.put(role, column);
  }

  void remove(Role... roles) {
    List.of(roles).forEach(columns::remove);
  }

  /** -1 if there is none. */
  int get(Role role) {
    return columns.getOrDefault(role, -1);
  }

  boolean has(Role... roles) {
    return Stream.of(roles).allMatch(columns::containsKey);
  }

  void set(Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    } else {
      traits.remove(trait);
    }
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** {@code conversion} gives radians from x towards y. */
  VehicleColumns heading(String pattern, DoubleUnaryOperator conversion) {
    toRadians = conversion;
    return name(Role.HEADING, pattern);
  }

  double radians(double heading) {
    return toRadians.applyAsDouble(heading);
  }

  /** What to do if the file lacks the vehicles' lengths. */
  VehicleColumns withoutLengths(String cure) {
    lengthCure = cure;
    return this;
  }

  String lengthCure() {
    return lengthCure;
  }

  String kind() {
    return kind;
  }

  /** The best that the table has. */
  Optional<Coordinates> coordinates() {
    return has(Role.X, Role.Y)
        ? Optional.of(is(Trait.DEGREES) ? Coordinates.DEGREES : Coordinates.METRES)
        : has(Role.ALONG) ? Optional.of(Coordinates.ALONG) : Optional.empty();
  }
}
