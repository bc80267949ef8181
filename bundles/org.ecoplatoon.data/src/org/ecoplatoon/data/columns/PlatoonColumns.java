package org.ecoplatoon.data.columns;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ecoplatoon.data.table.CellPatterns;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The columns of a table with a whole platoon on each row, front to back as they stand. */
public record PlatoonColumns(List<Integer> speeds, List<Integer> gaps) {
  private static final int MOST_CHECKED = 40;
  private static final int SPAN = 3;
  private static final double POOR = 0.8;
  private static final double GOOD = 0.95;

  public static boolean fits(ColumnFinder columns) {
    int gaps = columns.matching(ColumnHeadings::isGap).size();
    return gaps > 0 && columns.speeds().size() == gaps + 1;
  }

  /** Throws InputException without a place. */
  public static PlatoonColumns of(Table table, ColumnFinder columns) {
    TableLayout layout = columns.layout();
    List<Integer> speeds = columns.speeds();
    List<Integer> gaps = columns.matching(ColumnHeadings::isGap);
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
        Comparator.comparing(column -> !ColumnHeadings.isOfLeader(layout.label(column)));
    var platoon =
        new PlatoonColumns(
            byNumber(speeds, layout).stream().sorted(byName).toList(), byNumber(gaps, layout));
    return platoon.requireTrueOrder(table);
  }

  /** The vehicle at that place from 0, and so many behind it. */
  public PlatoonColumns part(int first, int followers) {
    return new PlatoonColumns(
        speeds.subList(first, first + followers + 1), gaps.subList(first, first + followers));
  }

  /** A gap changes with the speeds on either side of it, so the first rows show a wrong order. */
  public PlatoonColumns requireTrueOrder(Table table) {
    List<Table.Row> rows =
        table
            .firstRows()
            .filter(
                row ->
                    Stream.concat(speeds.stream(), gaps.stream())
                        .allMatch(column -> CellPatterns.isNumber(row.get(column))))
            .toList();
    if (rows.size() < 20 || speeds.size() > MOST_CHECKED) {
      return this;
    }
    IntFunction<double[]> values =
        column ->
            rows.stream().mapToDouble(row -> table.numbers().parse(row.get(column))).toArray();
    double[][] speedValues = speeds.stream().map(values::apply).toArray(double[][]::new);
    for (int i = 0; i < gaps.size(); i++) {
      double[] gap = values.apply(gaps.get(i));
      double assumed = agreement(gap, speedValues[i], speedValues[i + 1]);
      for (int pair = 0; assumed < POOR && pair < speeds.size() * speeds.size(); pair++) {
        int ahead = pair / speeds.size();
        int behind = pair % speeds.size();
        if (agreement(gap, speedValues[ahead], speedValues[behind]) > GOOD) {
          IntFunction<String> name = column -> Wording.quote(table.layout().label(column));
          throw new InputException(
              name.apply(gaps.get(i))
                  + " changes like the gap from "
                  + name.apply(speeds.get(behind))
                  + " to "
                  + name.apply(speeds.get(ahead))
                  + ", not from "
                  + name.apply(speeds.get(i + 1))
                  + " to "
                  + name.apply(speeds.get(i))
                  + ". Put the columns in the platoon's order, front to back.");
        }
      }
    }
    return this;
  }

  /** The cosine between a gap's changes and the speed difference; it needs no units or times. */
  private static double agreement(double[] gap, double[] ahead, double[] behind) {
    double products = 0;
    double changes = 0;
    double differences = 0;
    for (int k = 0; k + 2 * SPAN < gap.length; k++) {
      double change = gap[k + 2 * SPAN] - gap[k];
      double difference = ahead[k + SPAN] - behind[k + SPAN];
      products += change * difference;
      changes += change * change;
      differences += difference * difference;
    }
    return products / Math.sqrt(changes * differences);
  }

  private static List<Integer> byNumber(List<Integer> columns, TableLayout layout) {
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
