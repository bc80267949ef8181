package org.ecoplatoon.data.layouts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.PlatoonColumns;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.Place;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.Wording;

/**
 * Reads rows that each hold the speeds of one or more vehicles, perhaps with the gap and the speed
 * ahead.
 */
record PlainRows(SetLayout.Input input) {
  /** The columns of one vehicle in a row; -1 for none. Without an id column it has the name. */
  record Part(String name, int id, int speed, int speedAhead, int gap) {}

  /**
   * The vehicles of a platoon, named by numbers from {@code first}. The leader is in no pair as a
   * follower.
   */
  static List<Part> parts(PlatoonColumns platoon, int first, boolean withPairs) {
    return IntStream.range(withPairs ? 1 : 0, platoon.speeds().size())
        .mapToObj(
            i ->
                new Part(
                    Integer.toString(first + i),
                    -1,
                    platoon.speeds().get(i),
                    withPairs ? platoon.speeds().get(i - 1) : -1,
                    withPairs ? platoon.gaps().get(i - 1) : -1))
        .toList();
  }

  static void warnUnlessNet(SetLayout.Input input, int gap) {
    String label = input.table().layout().label(gap);
    if (!ColumnHeadings.words(label).matches(".*\\b(gap|net|ivs|clearance)\\b.*")) {
      input
          .warnings()
          .say(
              Wording.quote(label)
                  + " was read as bumper to bumper; if it is front to front, subtract the length first");
    }
  }

  SetLayout.Reading read(SetLayout.Tracks set, String kind, List<Part> parts) {
    Table table = input.table();
    var times = new RowClock(table, table.choose(input.columns()::timeIfAny), input.options());
    List<Table.RowHandler> readers = parts.stream().map(part -> reader(set, times, part)).toList();
    table.forEachRow(
        (line, row) -> readers.forEach(reader -> reader.accept(line, row)), input.warnings());
    int speed = parts.getFirst().speed();
    var source =
        new SetLayout.Source(
            kind,
            times.label(),
            times.description(),
            table.layout().label(speed),
            input.columns().speedUnit(speed, repeated -> {}));
    return new SetLayout.Reading(source, Pairing.IN_ROW, Optional.empty());
  }

  private Table.RowHandler reader(SetLayout.Tracks set, RowClock times, Part part) {
    Table table = input.table();
    SpeedAndGapReader quantities = input.quantities();
    boolean follows = part.gap() >= 0;
    SpeedUnit unit = table.choose(() -> input.columns().speedUnit(part.speed(), input.warnings()));
    SpeedUnit unitAhead =
        follows
            ? table.choose(() -> input.columns().speedUnit(part.speedAhead(), input.warnings()))
            : unit;
    double metres =
        follows
            ? table.choose(() -> input.columns().gapScale(part.gap(), unit, input.warnings()))
            : 1;
    int[] needed =
        IntStream.of(part.id(), part.speed(), part.speedAhead(), part.gap())
            .filter(column -> column >= 0)
            .toArray();
    return (line, row) -> {
      String name = part.id() < 0 ? part.name() : row.get(part.id());
      double time = times.seconds(row, name);
      if (quantities.isComplete(line, time, row, needed)) {
        set.add(
            set.vehicle(new SetLayout.Key("", name, ""), () -> 0),
            new TrackPoint(
                line,
                time,
                input.wants(name)
                    ? quantities.speed(line, row.get(part.speed()), unit)
                    : Double.NaN,
                0,
                follows ? (float) (metres * table.numbers().parse(row.get(part.gap()))) : Float.NaN,
                follows
                    ? (float) quantities.speed(line, row.get(part.speedAhead()), unitAhead)
                    : Float.NaN,
                Float.NaN,
                Place.NONE));
      }
    };
  }
}
