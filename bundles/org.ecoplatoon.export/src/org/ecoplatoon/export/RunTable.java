package org.ecoplatoon.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;

/** The recorded run as CSV, in the order of columns that host/replay.c reads. */
final class RunTable {
  private RunTable() {}

  static String of(TrainedController trained) {
    Ports ports = Ports.of(trained);
    boolean previewed = !ports.preview().isEmpty();
    var heading = new StringJoiner(",", "", "\n").add("time").add("reset");
    ports.inputs().forEach(port -> heading.add(port.name()));
    if (previewed) {
      heading.add("preview_steps");
    }
    if (trained.guard().isOnboard()) {
      heading.add("stale");
    }
    ports.outputs().forEach(port -> heading.add(port.name()));
    var text = new StringBuilder(heading.add("status").toString());
    BigDecimal time = BigDecimal.ZERO;
    for (RecordedStep step : trained.steps()) {
      text.append(time.toPlainString()).append(",0");
      append(text, step.inputs());
      if (previewed) {
        text.append(',').append(step.previewSteps());
      }
      if (trained.guard().isOnboard()) {
        text.append(step.stale() ? ",1" : ",0");
      }
      append(text, step.commands());
      append(text, step.unguarded());
      text.append(',').append(step.status()).append('\n');
      time = time.add(BigDecimal.valueOf(trained.scenario().timeStep()));
    }
    return text.toString();
  }

  private static void append(StringBuilder text, double[] values) {
    Arrays.stream(values).forEach(value -> text.append(',').append(value));
  }
}
