package org.ecoplatoon.data;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ecoplatoon.data.table.Layout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The columns that hold the time and the speed, from 0. */
record ColumnChoice(int time, int speed) {
  private static final String SPEED_OPTION = ReadOptions.option("column", "column");
  private static final String TIME_OPTION = ReadOptions.option("time-column", "timeColumn");

  /**
   * Takes what the user named, or else the only candidate.
   *
   * @throws InputException without a place
   */
  static ColumnChoice of(Layout layout, ReadOptions options) {
    int time =
        options.timeColumn().isEmpty() ? findTime(layout) : named(layout, options.timeColumn());
    int speed =
        options.column().isEmpty() ? findSpeed(layout, time) : named(layout, options.column());
    if (time == speed) {
      throw new InputException(
          "column "
              + Wording.quote(layout.label(time))
              + " holds the time. Name the speeds with "
              + SPEED_OPTION
              + ".");
    }
    return new ColumnChoice(time, speed);
  }

  private static int findTime(Layout layout) {
    if (layout.names().isEmpty()) {
      if (layout.width() == 2 || layout.heading().isEmpty()) {
        return layout.numeric().getFirst();
      }
      throw new InputException(
          "the rows have "
              + layout.width()
              + " cells, which does not fit the line above them, "
              + Wording.quote(layout.heading())
              + ". Give each column a name and use decimal points,"
              + " or number the columns with "
              + TIME_OPTION
              + " and "
              + SPEED_OPTION
              + ".");
    }
    List<Integer> plain = matching(layout, Headings::isPlainTime);
    List<Integer> candidates = plain.isEmpty() ? matching(layout, Headings::isSomeTime) : plain;
    if (candidates.size() == 1) {
      return candidates.getFirst();
    }
    throw ambiguity(
        layout, candidates.isEmpty() ? layout.numeric() : candidates, "the time", TIME_OPTION);
  }

  private static int findSpeed(Layout layout, int time) {
    List<Integer> others =
        IntStream.range(0, layout.width()).filter(column -> column != time).boxed().toList();
    List<Integer> named = matching(layout, Headings::isSpeed);
    boolean byElimination = named.isEmpty() && layout.width() == 2;
    List<Integer> candidates = named.isEmpty() ? others : named;
    if (candidates.size() == 1 && (byElimination || !named.isEmpty())) {
      return candidates.getFirst();
    }
    throw ambiguity(layout, candidates, "the speed", SPEED_OPTION);
  }

  private static List<Integer> matching(Layout layout, Predicate<String> test) {
    return IntStream.range(0, layout.names().size())
        .filter(column -> test.test(layout.label(column)))
        .boxed()
        .toList();
  }

  private static InputException ambiguity(
      Layout layout, List<Integer> shown, String what, String option) {
    return new InputException(
        "it is not clear which column holds "
            + what
            + ": "
            + Wording.list(shown.stream().map(layout::label).toList())
            + ". Choose one with "
            + option
            + ".");
  }

  private static int named(Layout layout, String name) {
    List<Predicate<String>> tests =
        List.of(
            name::equals,
            name::equalsIgnoreCase,
            label -> label.replaceFirst("\\s*[\\[(].*", "").equalsIgnoreCase(name));
    for (Predicate<String> test : tests) {
      List<Integer> found = matching(layout, test);
      if (found.size() > 1) {
        throw new InputException(
            "the columns "
                + Wording.list(found.stream().map(i -> Integer.toString(i + 1)).toList())
                + " are all called "
                + Wording.quote(name)
                + ". Give the number of one instead.");
      }
      if (found.size() == 1) {
        return found.getFirst();
      }
    }
    if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= layout.width()) {
      return Integer.parseInt(name) - 1;
    }
    List<String> known = layout.numeric().stream().map(layout::label).toList();
    throw new InputException(
        "there is no column " + Wording.quote(name) + ". " + Wording.suggest(name, known));
  }
}
