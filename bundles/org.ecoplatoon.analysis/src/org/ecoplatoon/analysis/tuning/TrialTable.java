package org.ecoplatoon.analysis.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.files.CsvCells;

/**
 * The table of all trials, in the order in which they ended. Its figures have every digit, since a
 * search that goes on from them must take the same turns.
 */
public final class TrialTable {
  public static final String FILE = "trials.csv";

  /** Warnings are printable, so none holds it. */
  private static final String BETWEEN_WARNINGS = "\t";

  private static final Pattern VALUE = Pattern.compile("(\\S+)=(\\S*)");

  /** Trials count from 1. */
  public record Row(int number, Trial trial, TuningScore score) {}

  /** The columns that say whether two trials ended alike. */
  enum Figure {
    EQUAL_SPEED(LeadingEnergy.EQUAL_SPEED.metric().column(), TuningScore::equalSpeedEnergy),
    ADJUSTED(LeadingEnergy.ADJUSTED.metric().column(), TuningScore::adjustedEnergy),
    TIME_GAP("mean_time_gap_s", TuningScore::timeGap),
    BAND_EXCESS("band_excess_m", TuningScore::bandExcess),
    MIN_GAP("min_gap_m", TuningScore::minGap),
    GUARD_SHARE("guard_share", TuningScore::guardShare),
    EXTRA_TIME("extra_time_percent", score -> score.traffic().extraTime()),
    EXTRA_TIME_SPENT("extra_time_spent_percent", score -> score.traffic().extraTimeSpent()),
    THROUGHPUT_LOSS("throughput_loss_percent", score -> score.traffic().throughputLoss()),
    RUNS("runs", TuningScore::cases),
    UNFINISHED("unfinished", TuningScore::unfinished);

    final String column;
    private final ToDoubleFunction<TuningScore> value;

    Figure(String column, ToDoubleFunction<TuningScore> value) {
      this.column = column;
      this.value = value;
    }

    String cell(TuningScore score) {
      double number = value.applyAsDouble(score);
      return this == RUNS || this == UNFINISHED
          ? Integer.toString((int) number)
          : CsvCells.exact(number);
    }

    private double in(ResultFile row) {
      return row.number(column);
    }
  }

  private TrialTable() {}

  static List<String> header() {
    List<String> columns = new ArrayList<>(List.of("trial", "controller", "cases", "values"));
    Stream.of(Figure.values()).forEach(each -> columns.add(each.column));
    columns.addAll(List.of("warnings", "message", "explanations"));
    return columns;
  }

  static List<String> cells(Row row) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                Integer.toString(row.number),
                CsvCells.text(row.trial.label()),
                row.trial.isTest() ? "test" : "training",
                CsvCells.text(Trial.text(row.trial.values()))));
    Stream.of(Figure.values()).forEach(each -> cells.add(each.cell(row.score)));
    Stream.of(
            String.join(" ", row.score.codes()),
            row.score.trouble(),
            String.join(BETWEEN_WARNINGS, row.score.warnings()))
        .forEach(text -> cells.add(CsvCells.text(text)));
    return cells;
  }

  /**
   * Of an unfinished tuning, the rows that were written whole. Throws InputException for damage.
   */
  static List<Row> read(Path folder, boolean finished) {
    List<Row> rows = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(FILE),
        finished,
        row -> {
          if (row.number("trial") != rows.size() + 1) {
            throw row.damaged("trial " + (rows.size() + 1) + " belongs here");
          }
          var trial =
              new Trial(
                  row.text("controller"),
                  row.text("cases").equals("test"),
                  values(row.text("values")));
          rows.add(new Row(rows.size() + 1, trial, score(row)));
        });
    return rows;
  }

  /** The reverse of {@link Trial#text}. */
  public static Map<String, String> values(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    VALUE.matcher(text).results().forEach(pair -> values.put(pair.group(1), pair.group(2)));
    return values;
  }

  private static TuningScore score(ResultFile row) {
    return new TuningScore(
        Figure.EQUAL_SPEED.in(row),
        Figure.ADJUSTED.in(row),
        Figure.TIME_GAP.in(row),
        Figure.BAND_EXCESS.in(row),
        Figure.MIN_GAP.in(row),
        Figure.GUARD_SHARE.in(row),
        new TrafficCost(
            Figure.EXTRA_TIME.in(row),
            Figure.EXTRA_TIME_SPENT.in(row),
            Figure.THROUGHPUT_LOSS.in(row)),
        (int) Figure.UNFINISHED.in(row),
        row.text("message"),
        Stream.of(row.text("explanations").split(BETWEEN_WARNINGS))
            .filter(each -> !each.isEmpty())
            .toList(),
        (int) Figure.RUNS.in(row));
  }
}
