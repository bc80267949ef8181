package org.ecoplatoon.data.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ecoplatoon.data.columns.OpenAccColumns;

/** A platoon of the JRC's OpenACC database, as a set of vehicles. */
final class OpenAccLayout implements SetLayout {
  @Override
  public boolean fits(Input input) {
    return OpenAccColumns.isOf(input.table().layout())
        && Stream.of("idColumn", "leaderColumn", "gapColumn").noneMatch(input.options()::has)
        && (!input.options().has("column")
            || Stream.of("vehicle", "join").anyMatch(input.options()::has));
  }

  @Override
  public Reading read(Input input, Tracks set) {
    List<OpenAccColumns.Run> runs = OpenAccColumns.runs(input.table());
    List<PlainRows.Part> parts = new ArrayList<>();
    for (OpenAccColumns.Run run : runs) {
      input.table().choose(() -> run.columns().requireTrueOrder(input.table()));
      parts.addAll(PlainRows.parts(run.columns(), run.first(), input.withPairs()));
    }
    if (parts.isEmpty()) {
      throw input.refusal(
          "no two cars in a row have both their speeds and the gap between them, as Speed1, Speed2 and IVS1 would be. Use another file.");
    }
    if (input.withPairs()) {
      runs.stream()
          .skip(1)
          .forEach(
              run ->
                  input
                      .warnings()
                      .say(
                          "car "
                              + run.first()
                              + " is not fitted, since Speed"
                              + (run.first() - 1)
                              + " or IVS"
                              + (run.first() - 1)
                              + " has no values"));
      warnOfTakeovers(input);
    }
    return new PlainRows(input).read(set, "OpenACC", parts);
  }

  /** Some campaigns say in each row whether the human or the cruise control drives. */
  private static void warnOfTakeovers(Input input) {
    SortedMap<Integer, Integer> drivers = OpenAccColumns.numbered(input.table().layout(), "Driver");
    SortedMap<Integer, String> modes = new TreeMap<>();
    SortedSet<Integer> mixed = new TreeSet<>();
    if (!drivers.isEmpty()) {
      input
          .table()
          .forEachRow(
              (line, row) ->
                  drivers.forEach(
                      (car, column) -> {
                        if (car > 1
                            && !row.lacks(column)
                            && !modes
                                .computeIfAbsent(car, unused -> row.get(column))
                                .equalsIgnoreCase(row.get(column))) {
                          mixed.add(car);
                        }
                      }),
              saidByReading -> {});
    }
    mixed.forEach(
        car ->
            input
                .warnings()
                .say(
                    "Driver"
                        + car
                        + " changes within the file, so the fit of car "
                        + car
                        + " mixes the human and the cruise control; keep the rows of one"));
  }
}
