package org.ecoplatoon.data.layouts;

import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.PlatoonColumns;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;

/**
 * A table of no known kind: vehicles with ids and speeds, followers with their leaders, or a whole
 * platoon on each row.
 */
final class PlainLayout implements SetLayout {
  @Override
  public boolean fits(Input input) {
    return true;
  }

  @Override
  public Reading read(Input input, Tracks set) {
    Table table = input.table();
    ColumnFinder columns = input.columns();
    var rows = new PlainRows(input);
    if (!input.withPairs()) {
      int id =
          table.choose(
              () -> columns.find("idColumn", ColumnHeadings::isVehicleId, "the vehicles' ids"));
      return rows.read(
          set,
          "table of vehicles",
          List.of(
              new PlainRows.Part(
                  "", id, table.choose(() -> columns.speed(columns.timeIfAny())), -1, -1)));
    }
    boolean chosen =
        Stream.of("column", "leaderColumn", "gapColumn").anyMatch(input.options()::has);
    if (!chosen
        && columns.matching(ColumnHeadings::isGap).size() > 1
        && PlatoonColumns.fits(columns)) {
      return rows.read(
          set,
          "platoon table",
          PlainRows.parts(table.choose(() -> PlatoonColumns.of(table, columns)), 1, true));
    }
    PlainRows.Part pair = table.choose(() -> pair(columns));
    PlainRows.warnUnlessNet(input, pair.gap());
    return rows.read(set, "leader-follower table", List.of(pair));
  }

  private static PlainRows.Part pair(ColumnFinder columns) {
    int ahead =
        columns.find(
            "leaderColumn",
            name -> ColumnHeadings.isSpeed(name) && ColumnHeadings.isOfLeader(name),
            "the leader's speed");
    int own =
        columns.find(
            "column",
            name ->
                columns.speeds().stream().map(columns.layout()::label).anyMatch(name::equals)
                    && !name.equals(columns.layout().label(ahead)),
            "the follower's speed");
    int gap = columns.find("gapColumn", ColumnHeadings::isGap, "the gap");
    if (own == ahead || gap == own || gap == ahead) {
      throw new InputException(
          "one column, "
              + Wording.quote(columns.layout().label(own == ahead ? own : gap))
              + ", cannot hold two things. Give different columns to ",
          Mention.option("column"),
          ", ",
          Mention.option("leaderColumn"),
          " and ",
          Mention.option("gapColumn"),
          ".");
    }
    return new PlainRows.Part("1", columns.idsIfAny("the drivers' ids"), own, ahead, gap);
  }
}
