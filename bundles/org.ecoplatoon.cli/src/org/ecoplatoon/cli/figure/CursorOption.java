package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.TextTable;
import picocli.CommandLine.Option;

/** Two cursors in a chart over time, and the table of what they read. */
final class CursorOption {
  private static final String NAME = "--cursors";

  @Option(
      names = NAME,
      paramLabel = "A,B",
      description = "Mark two instants, in s, and print each line's values there.")
  private Optional<String> given = Optional.empty();

  /** The subject with the cursors, if there are any. */
  Figure.Subject mark(Figure.Subject subject) {
    return cursors(subject)
        .map(
            pair ->
                new Figure.Subject(
                    pair.drawnOn(subject.plot(), subject.ySpan()),
                    subject.xSpan(),
                    subject.ySpan(),
                    subject.labels()))
        .orElse(subject);
  }

  /** Empty without cursors. */
  String table(Figure.Subject subject) {
    return cursors(subject)
        .map(
            pair -> {
              List<List<String>> rows =
                  new ArrayList<>(List.of(List.of(subject.plot().y().label(), "A", "B", "B - A")));
              pair.read(subject.plot()).forEach(reading -> rows.add(reading.cells()));
              return TextTable.format(rows);
            })
        .orElse("");
  }

  private Optional<Cursors> cursors(Figure.Subject subject) {
    return given.map(
        text -> {
          if (!Cursors.fit(subject.plot())) {
            throw new InputException(
                NAME + ": this chart does not run over time. Leave the option out.");
          }
          double[] times =
              Arrays.stream(text.split(",", -1))
                  .mapToDouble(time -> Decimals.parse(time).orElse(Double.NaN))
                  .toArray();
          AxisRange span = subject.xSpan();
          if (times.length != 2
              || !Arrays.stream(times)
                  .allMatch(time -> time >= span.lower() && time <= span.upper())) {
            PlotAxis axis = subject.plot().x();
            throw new InputException(
                NAME
                    + ": "
                    + Wording.quote(text)
                    + " is not two instants in this chart. Give two numbers from "
                    + axis.format(span.lower())
                    + " to "
                    + axis.format(span.upper())
                    + ", with a comma between them.");
          }
          return new Cursors(times[0], times[1]);
        });
  }
}
