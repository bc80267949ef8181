package org.ecoplatoon.data;

import java.util.Comparator;
import java.util.List;
import org.ecoplatoon.data.table.Layout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The columns of a table with a whole platoon on each row, front to back as they stand. */
record PlatoonColumns(List<Integer> speeds, List<Integer> gaps) {
  static boolean fits(Columns columns) {
    int gaps = columns.matching(Headings::isGap).size();
    return gaps > 0 && columns.matching(Headings::isSpeed).size() == gaps + 1;
  }

  /** Throws InputException without a place. */
  static PlatoonColumns of(Columns columns) {
    Layout layout = columns.layout();
    List<Integer> speeds = columns.matching(Headings::isSpeed);
    List<Integer> gaps = columns.matching(Headings::isGap);
    if (!fits(columns)) {
      throw new InputException(
          "a platoon's log needs a speed for each vehicle and a gap for each follower, but this has "
              + Wording.count(speeds.size(), "speed")
              + " and "
              + Wording.count(gaps.size(), "gap")
              + ". Name them as in time_s, speed0_mps, speed1_mps, gap1_m.");
    }
    // A column named as the leader's comes first, and numbers count before the order in the file.
    Comparator<Integer> byName =
        Comparator.comparing(column -> !Headings.isOfLeader(layout.label(column)));
    return new PlatoonColumns(
        byNumber(speeds, layout).stream().sorted(byName).toList(), byNumber(gaps, layout));
  }

  private static List<Integer> byNumber(List<Integer> columns, Layout layout) {
    boolean oneSeries =
        columns.stream()
                .map(column -> layout.label(column).replaceAll("\\d", ""))
                .distinct()
                .count()
            == 1;
    Comparator<String> numerically =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return oneSeries
        ? columns.stream().sorted(Comparator.comparing(layout::label, numerically)).toList()
        : columns;
  }
}
