package org.ecoplatoon.cli.options;

import java.util.Optional;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.study.Timeout;
import picocli.CommandLine.Option;

/** How long code from elsewhere may take. */
public final class TimeoutOption {
  private static final Parameter RANGE =
      new NumberParameter("--timeout", "s", 60, 1, 1_000_000, "");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The longest that a plug-in's check, a run's set-up or one step may take; default: 60, and more for the set-up of a very large problem.")
  private Optional<String> seconds = Optional.empty();

  public Timeout timeout() {
    return seconds
        .map(
            text ->
                RANGE
                    .normalise(text)
                    .orElseThrow(
                        () -> new InputException(Problem.notAllowed(RANGE.name(), text, RANGE))))
        .map(value -> new Timeout(Double.parseDouble(value), true))
        .orElse(Timeout.USUAL);
  }
}
