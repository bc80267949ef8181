package org.ecoplatoon.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.table.Cells;
import org.ecoplatoon.data.table.Layout;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.SpeedProfile;

/** Reads one vehicle's speed over time. What the file leaves open, it asks for. */
public final class SpeedLogReader {
  /** In m/s. Beyond these, a value is a misreading or a code for "unknown". */
  private static final double LOWEST_SPEED = -0.5;

  private static final double HIGHEST_SPEED = 150;

  private final Table table;
  private final ColumnChoice columns;
  private final SpeedUnit unit;
  private final TimeReader times;
  private final List<String> warnings = new ArrayList<>();
  private final Samples samples;
  private final LongSummaryStatistics incompleteLines = new LongSummaryStatistics();
  private final LongSummaryStatistics negativeLines = new LongSummaryStatistics();

  private SpeedLogReader(Table table, ReadOptions options) {
    this.table = table;
    Layout layout = table.layout();
    try {
      columns = ColumnChoice.of(layout, options);
      unit = unit(layout, columns.speed(), options, warnings);
    } catch (InputException fault) {
      long header = Math.max(1, layout.firstLine() - 1);
      throw InputException.at(table.file(), header, String.valueOf(fault.getMessage()));
    }
    String timeUnit =
        options.timeUnit().equals("stated")
            ? Headings.timeUnit(layout.label(columns.time())).orElse("")
            : options.timeUnit();
    times = new TimeReader(table.numbers(), timeUnit);
    samples = new Samples(table.file(), warnings::add);
  }

  /**
   * Reads a file.
   *
   * @throws InputException naming the line, and the option that would settle an ambiguity
   */
  public static SpeedLog read(Path file, ReadOptions options) {
    return new SpeedLogReader(Table.open(file), options).read(options.gaps());
  }

  private static SpeedUnit unit(
      Layout layout, int column, ReadOptions options, List<String> warnings) {
    boolean headingOnly = layout.names().isEmpty() && layout.width() == 2;
    Optional<SpeedUnit> stated =
        SpeedUnit.statedIn(headingOnly ? layout.heading() : layout.label(column));
    Optional<SpeedUnit> given = SpeedUnit.of(options.speedUnit());
    if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
      warnings.add(
          "the header says "
              + stated.get().symbol()
              + ", but the speeds were read as "
              + given.get().symbol()
              + ", as asked");
    }
    return given
        .or(() -> stated)
        .orElseThrow(
            () ->
                new InputException(
                    "the unit of the speeds in column "
                        + Wording.quote(layout.label(column))
                        + " is not stated. Set "
                        + ReadOptions.option("speed-unit", "speedUnit")
                        + " to mps, kmh, mph or fps."));
  }

  private SpeedLog read(String gaps) {
    table.forEachRow(this::addRow, warnings::add);
    warn(incompleteLines, "without a time or a speed", "left out");
    warn(negativeLines, "with a slightly negative speed", "set to 0");
    SpeedProfile profile = samples.toProfile(gaps);
    Layout layout = table.layout();
    return new SpeedLog(
        profile,
        table.charset()
            + ", separated by "
            + layout.separator().word()
            + (table.numbers().hasDecimalComma() ? ", decimal comma" : ""),
        layout.label(columns.time()),
        times.description(),
        layout.label(columns.speed()),
        unit,
        List.copyOf(warnings));
  }

  private void addRow(long line, List<String> cells) {
    String time = columns.time() < cells.size() ? cells.get(columns.time()) : "";
    String speed = columns.speed() < cells.size() ? cells.get(columns.speed()) : "";
    if (Cells.isMissing(time) || Cells.isMissing(speed)) {
      incompleteLines.accept(line);
      return;
    }
    double seconds = times.seconds(time);
    double value = table.numbers().parse(speed) * unit.metresPerSecond();
    if (value < LOWEST_SPEED || value > HIGHEST_SPEED) {
      throw new InputException(
          "the speed "
              + Wording.quote(speed)
              + " means "
              + Decimals.format(value, 1)
              + " m/s, but must be from 0 to "
              + Decimals.format(HIGHEST_SPEED)
              + " m/s. Check the column and the unit, or leave the cell empty.");
    }
    if (value < 0) {
      negativeLines.accept(line);
    }
    samples.add(line, seconds, Math.max(0, value));
  }

  private void warn(LongSummaryStatistics lines, String fault, String action) {
    if (lines.getCount() > 0) {
      warnings.add(
          Wording.count(lines.getCount(), "row")
              + " "
              + fault
              + " "
              + action
              + ", first on line "
              + lines.getMin());
    }
  }
}
