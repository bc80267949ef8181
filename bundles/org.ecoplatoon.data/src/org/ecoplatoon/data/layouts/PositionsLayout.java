package org.ecoplatoon.data.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.Place;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.table.CellPatterns;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Vehicle;

/**
 * A table whose rows each hold the positions of a pair or a platoon along the road, in place of
 * their gaps. Speeds may stand beside them.
 */
final class PositionsLayout implements SetLayout {
  private static final String POSITION = "\\b(pos|position|location|station|x|dist|distance)\\b";

  /** What is left of a heading without these words names the vehicle. */
  private static final String QUANTITY =
      POSITION
          + "|\\b(speed|velocity|vel|spd|v|length|len|of|in|veh|vehicle|car|m|met(er|re)s?|ft|feet|km|s|h|mps|kmh|kph|mph|fps)\\b";

  /** The columns of one vehicle; -1 for none. */
  private record Car(String name, int position, int speed, int length) {}

  private static String owner(String heading) {
    return ColumnHeadings.words(heading).replaceAll(QUANTITY, "").strip().replaceAll(" +", " ");
  }

  private static boolean names(String heading, String quantity) {
    return ColumnHeadings.words(heading).matches(".*(" + quantity + ").*")
        && !ColumnHeadings.words(heading)
            .matches(".*\\b(y|z|lat|lateral|lon|rel|relative|acc|error)\\b.*");
  }

  /** In the order of their columns. */
  private static List<Car> cars(Input input) {
    ColumnFinder columns = input.columns();
    List<Car> cars = new ArrayList<>();
    for (int position :
        columns.matching(name -> names(name, POSITION) && !ColumnHeadings.isSpeed(name))) {
      String owner = owner(columns.layout().label(position));
      ToIntFunction<Predicate<String>> own =
          test ->
              columns.matching(test.and(name -> owner(name).equals(owner))).stream()
                  .findFirst()
                  .orElse(-1);
      cars.add(
          new Car(
              owner,
              position,
              own.applyAsInt(ColumnHeadings::isSpeed),
              own.applyAsInt(name -> names(name, "\\blen(gth)?\\b"))));
    }
    return cars;
  }

  @Override
  public boolean fits(Input input) {
    List<Car> cars = cars(input);
    boolean ofPair =
        cars.size() == 2
            && cars.stream().filter(car -> ColumnHeadings.isOfLeader(car.name())).count() == 1;
    boolean numbered =
        cars.size() > 1
            && cars.stream()
                .allMatch(
                    car -> car.name().matches(".*\\d") || ColumnHeadings.isOfLeader(car.name()));
    return input.withPairs()
        && (ofPair || numbered)
        && cars.stream().map(Car::name).distinct().count() == cars.size()
        && !input.options().has("gapColumn")
        && input.columns().matching(ColumnHeadings::isGap).isEmpty()
        // One axis of a plane is no distance along the road.
        && input
            .columns()
            .matching(name -> ColumnHeadings.words(name).matches(".*\\by\\b.*"))
            .isEmpty()
        // A distance that does not run one way is rather a gap.
        && cars.stream()
            .allMatch(
                car ->
                    !names(input.table().layout().label(car.position()), "\\bdist")
                        || input.table().layout().shape().rising().contains(car.position()));
  }

  @Override
  public Reading read(Input input, Tracks set) {
    Table table = input.table();
    List<Car> cars = table.choose(() -> withChosenSpeeds(input, frontToBack(input)));
    boolean withSpeeds = cars.stream().allMatch(car -> car.speed() >= 0);
    boolean withLengths = cars.stream().limit(cars.size() - 1L).allMatch(car -> car.length() >= 0);
    int group = table.choose(() -> input.columns().idsIfAny("the pairs' ids"));
    var clock = new RowClock(table, table.choose(input.columns()::timeIfAny), input.options());
    var units = new VehicleUnits(input, new VehicleColumns("table of positions", table));
    List<CarReader> readers =
        table.choose(() -> cars.stream().map(car -> CarReader.of(car, withSpeeds, units)).toList());
    table.forEachRow(
        (line, row) -> {
          String id = row.get(group);
          double time = clock.seconds(row, id);
          int ahead = 0;
          for (int i = 0; i < cars.size(); i++) {
            String name = nameOf(id, i, cars.size());
            CarReader reader = readers.get(i);
            if (input.quantities().isComplete(line, time, row, reader.needed())) {
              set.add(
                  set.vehicle(new Key("", name, ""), () -> 0),
                  reader.read(input, line, row, time, ahead));
            }
            ahead = set.number(name);
          }
        },
        input.warnings());
    describe(input, cars, withLengths);
    Car last = cars.getLast();
    return new Reading(
        new Source(
            "table of positions",
            clock.label(),
            clock.description(),
            table.layout().label(withSpeeds ? last.speed() : last.position()),
            readers.getLast().unit().orElse(SpeedUnit.MPS)),
        new Pairing(Pairing.Rule.POSITIONS, Coordinates.ALONG, 0),
        withSpeeds ? Optional.empty() : Optional.of(Coordinates.ALONG));
  }

  /** As in tables with gaps, a pair's id is its follower's name, and a platoon counts from 1. */
  private static String nameOf(String id, int place, int cars) {
    return cars > 2
        ? (id.isEmpty() ? "" : id + "-") + (place + 1)
        : (id.isEmpty() ? "1" : id) + (place == 0 ? "-leader" : "");
  }

  private static void describe(Input input, List<Car> cars, boolean withLengths) {
    String usual = "vehicles " + Decimals.format(Vehicle.USUAL_LENGTH) + " m long";
    input
        .notes()
        .accept(
            "gaps from the positions "
                + Wording.list(
                    cars.stream()
                        .map(car -> Wording.quote(input.table().layout().label(car.position())))
                        .toList())
                + ", with "
                + (withLengths ? "the vehicles' lengths" : usual));
    input
        .warnings()
        .say(
            withLengths
                ? PairingChoice.AT_FRONT
                : "the file has no lengths, so gaps are those of "
                    + usual
                    + "; add a column such as leader_length_m");
  }

  /** By where they are in the first whole row, and by the way in which they go on. */
  private static List<Car> frontToBack(Input input) {
    Table table = input.table();
    List<Car> cars = cars(input);
    List<Table.Row> rows =
        table
            .firstRows()
            .filter(
                row ->
                    cars.stream().allMatch(car -> CellPatterns.isNumber(row.get(car.position()))))
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(
          "none of the first rows has every vehicle's position. Remove the rows above the first that has.");
    }
    ToDoubleBiFunction<Car, Integer> at =
        (car, row) -> table.numbers().parse(rows.get(row).get(car.position()));
    double trend =
        IntStream.range(1, rows.size())
            .mapToDouble(
                row ->
                    Math.signum(
                        at.applyAsDouble(cars.getFirst(), row)
                            - at.applyAsDouble(cars.getFirst(), row - 1)))
            .sum();
    double forwards = trend < -rows.size() / 4.0 ? -1 : 1;
    List<Car> ordered =
        cars.stream()
            .sorted(Comparator.comparingDouble(car -> -forwards * at.applyAsDouble(car, 0)))
            .toList();
    for (Car car : ordered.subList(1, ordered.size())) {
      if (ColumnHeadings.isOfLeader(car.name())
          || at.applyAsDouble(car, 0) == at.applyAsDouble(ordered.getFirst(), 0)) {
        throw new InputException(
            "at first, the leader is not ahead of "
                + (ColumnHeadings.isOfLeader(car.name())
                    ? "its follower"
                    : Wording.quote(table.layout().label(car.position())))
                + ". Measure all positions from one point of the road, or add a column of gaps.");
      }
    }
    return ordered;
  }

  /** The options "column" and "leaderColumn" name the speeds of a pair. */
  private static List<Car> withChosenSpeeds(Input input, List<Car> cars) {
    BiFunction<Car, String, Car> chosen =
        (car, option) ->
            input.options().has(option)
                ? new Car(
                    car.name(),
                    car.position(),
                    input.columns().find(option, name -> false, ""),
                    car.length())
                : car;
    List<Car> named =
        cars.size() > 2
            ? cars
            : List.of(
                chosen.apply(cars.getFirst(), "leaderColumn"),
                chosen.apply(cars.getLast(), "column"));
    if (named.stream().anyMatch(car -> car.speed() < 0)
        && !input.columns().matching(ColumnHeadings::isSpeed).isEmpty()) {
      input
          .warnings()
          .say(
              "not every position has a column of speeds that is named like it, so all speeds were derived from the positions");
    }
    return named;
  }

  /** {@code unit} is empty if the speeds are to be derived. The scales give metres. */
  private record CarReader(
      Car car, Optional<SpeedUnit> unit, double positionScale, double lengthScale) {
    static CarReader of(Car car, boolean withSpeeds, VehicleUnits units) {
      Optional<SpeedUnit> unit =
          withSpeeds ? Optional.of(units.ofSpeeds(car.speed())) : Optional.empty();
      return new CarReader(
          car,
          unit,
          units.ofLengths(car.position(), unit),
          car.length() < 0 ? 1 : units.ofLengths(car.length(), unit));
    }

    int[] needed() {
      return IntStream.of(car.position(), unit.isPresent() ? car.speed() : -1, car.length())
          .filter(column -> column >= 0)
          .toArray();
    }

    TrackPoint read(Input input, long line, Table.Row row, double time, int ahead) {
      NumberFormat numbers = input.table().numbers();
      return new TrackPoint(
          line,
          time,
          unit.isPresent()
              ? input.quantities().speed(line, row.get(car.speed()), unit.get())
              : Double.NaN,
          ahead,
          Float.NaN,
          Float.NaN,
          (float)
              (car.length() < 0
                  ? Vehicle.USUAL_LENGTH
                  : lengthScale * numbers.parse(row.get(car.length()))),
          new Place(
              Double.NaN,
              Double.NaN,
              Float.NaN,
              positionScale * numbers.parse(row.get(car.position())),
              0));
    }
  }
}
