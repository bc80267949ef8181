package org.ecoplatoon.data.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * The columns of the JRC's OpenACC database, in metres and seconds. IVSn is the gap between the
 * cars of Speedn and Speedn+1. Any car may be missing.
 */
public final class OpenAccColumns {
  private OpenAccColumns() {}

  /** Cars that follow each other without a hole, of which the first has that number. */
  public record Run(int first, PlatoonColumns columns) {
    int last() {
      return first + columns.gaps().size();
    }

    @Override
    public String toString() {
      return first == last() ? Integer.toString(first) : first + " to " + last();
    }
  }

  /** A speed and a gap with OpenACC's names, or a speed with its car's coordinates. */
  public static boolean isOf(TableLayout layout) {
    Set<Integer> cars = numbered(layout, "Speed").keySet();
    Function<String, Boolean> beside =
        name -> !Collections.disjoint(cars, numbered(layout, name).keySet());
    return !cars.isEmpty() && !numbered(layout, "IVS").isEmpty()
        || beside.apply("E") && beside.apply("N");
  }

  /** The columns of a name, by the number of their car. */
  public static SortedMap<Integer, Integer> numbered(TableLayout layout, String name) {
    SortedMap<Integer, Integer> columns = new TreeMap<>();
    Pattern pattern = Pattern.compile("(?i)" + name + "[ _]?(\\d{1,3})( ?[\\[(].*)?");
    for (int column = 0; column < layout.names().size(); column++) {
      Matcher matcher = pattern.matcher(layout.label(column));
      if (matcher.matches()) {
        columns.putIfAbsent(Integer.valueOf(matcher.group(1)), column);
      }
    }
    return columns;
  }

  /** From front to back. A column without any value is as good as absent. */
  public static List<Run> runs(Table table) {
    SortedMap<Integer, Integer> speeds = numbered(table.layout(), "Speed");
    SortedMap<Integer, Integer> gaps = numbered(table.layout(), "IVS");
    Set<Integer> empty = new HashSet<>(speeds.values());
    empty.addAll(gaps.values());
    table.firstRows().forEach(row -> empty.removeIf(column -> !row.lacks(column)));
    if (!empty.isEmpty()) {
      table.forEachRow(
          (line, row) -> empty.removeIf(column -> !row.lacks(column)), saidByReading -> {});
    }
    speeds.values().removeAll(empty);
    gaps.values().removeAll(empty);
    IntPredicate follows =
        car -> speeds.containsKey(car) && speeds.containsKey(car - 1) && gaps.containsKey(car - 1);
    List<Run> runs = new ArrayList<>();
    for (int first : speeds.keySet()) {
      if (!follows.test(first)) {
        int last =
            IntStream.iterate(first, car -> car + 1)
                .filter(car -> !follows.test(car + 1))
                .findFirst()
                .orElseThrow();
        runs.add(
            new Run(
                first,
                new PlatoonColumns(
                    List.copyOf(speeds.subMap(first, last + 1).values()),
                    List.copyOf(gaps.subMap(first, last).values()))));
      }
    }
    if (runs.isEmpty()) {
      throw table.at(
          table.layout().firstLine(),
          "every column of speeds is empty. Check that it is the right file.");
    }
    return runs;
  }

  /** The label of the speeds of the car that the option "vehicle" numbers. */
  public static String speedsOf(Table table, String vehicle) {
    List<Run> runs = runs(table);
    Run run = table.choose(() -> runOf(runs, vehicle));
    return table
        .layout()
        .label(run.columns().speeds().get(Integer.parseInt(vehicle) - run.first()));
  }

  private static Run runOf(List<Run> runs, String vehicle) {
    int car = vehicle.matches("\\d{1,3}") ? Integer.parseInt(vehicle) : -1;
    return runs.stream()
        .filter(run -> run.first() <= car && car <= run.last())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the log has no speeds of car " + Wording.quote(vehicle) + ". Set ",
                    ReadOptions.option("vehicle"),
                    " to one of: "
                        + Wording.list(
                            runs.stream()
                                .flatMap(
                                    run -> IntStream.rangeClosed(run.first(), run.last()).boxed())
                                .map(String::valueOf)
                                .toList())
                        + "."));
  }

  /**
   * The car that the option "vehicle" numbers and those behind it. Without the option, it is the
   * first run that is long enough, or the longest.
   *
   * @param wanted followers, or 0 for all
   */
  public static PlatoonColumns platoon(
      Table table, ReadOptions options, int wanted, Warnings warnings) {
    List<Run> runs = runs(table);
    return table.choose(
        () -> {
          int longest =
              runs.stream().mapToInt(each -> each.last() - each.first()).max().orElseThrow();
          int enough = wanted > 0 ? Math.min(wanted, longest) : longest;
          Run run =
              options.has("vehicle")
                  ? runOf(runs, options.text("vehicle"))
                  : runs.stream()
                      .filter(each -> each.last() - each.first() >= enough)
                      .findFirst()
                      .orElseThrow();
          int leader =
              options.has("vehicle") ? Integer.parseInt(options.text("vehicle")) : run.first();
          int followers = wanted > 0 ? wanted : Math.max(1, run.last() - leader);
          String whole =
              "the log has speeds and gaps without a hole for the cars "
                  + Wording.list(runs.stream().map(Run::toString).toList());
          if (leader + followers > run.last()) {
            throw new InputException(
                whole
                    + ", so "
                    + Wording.count(followers, "follower")
                    + " cannot come behind car "
                    + leader
                    + ". Use fewer followers, or another ",
                ReadOptions.option("vehicle"),
                ".");
          }
          if (runs.size() > 1 && !options.has("vehicle")) {
            warnings.say(
                whole + "; car " + leader + " was taken as the leader, and ",
                ReadOptions.option("vehicle"),
                " chooses another");
          }
          run.columns().requireTrueOrder(table);
          return run.columns().part(leader - run.first(), followers);
        });
  }
}
