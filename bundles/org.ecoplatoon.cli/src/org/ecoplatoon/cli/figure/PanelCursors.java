package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.TextTable;

/** The two cursors that a chart over time may have, and the table of what they read. */
record PanelCursors(Figure.Subject subject, Optional<Cursors> cursors) {
  static PanelCursors of(PanelRequest request, Figure.Subject subject) {
    return new PanelCursors(
        subject,
        request
            .value(PanelOption.CURSORS.flag(), Cursors.fit(subject.plot()))
            .map(text -> parse(text, subject)));
  }

  Figure.Subject marked() {
    return cursors
        .map(pair -> subject.withPlot(pair.drawnOn(subject.plot(), subject.ySpan())))
        .orElse(subject);
  }

  Optional<String> table() {
    return cursors.map(
        pair -> {
          List<List<String>> rows =
              new ArrayList<>(List.of(List.of(subject.plot().y().label(), "A", "B", "B - A")));
          pair.read(subject.plot()).forEach(reading -> rows.add(reading.cells()));
          return TextTable.format(rows);
        });
  }

  private static Cursors parse(String text, Figure.Subject subject) {
    String flag = PanelOption.CURSORS.flag();
    if (!Cursors.fit(subject.plot())) {
      throw new InputException(flag + ": this chart does not run over time. Leave the option out.");
    }
    double[] times = PanelRequest.numbers(text);
    AxisRange span = subject.xSpan();
    if (times.length != 2
        || !Arrays.stream(times).allMatch(time -> time >= span.lower() && time <= span.upper())) {
      PlotAxis axis = subject.plot().x();
      throw new InputException(
          flag
              + ": "
              + Wording.quote(text)
              + " is not two instants in this chart. Give two numbers from "
              + axis.format(span.lower())
              + " to "
              + axis.format(span.upper())
              + ", with a comma between them.");
    }
    return new Cursors(times[0], times[1]);
  }
}
