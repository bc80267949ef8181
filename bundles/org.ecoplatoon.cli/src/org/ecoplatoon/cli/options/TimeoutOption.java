package org.ecoplatoon.cli.options;

import java.util.Optional;
import org.ecoplatoon.study.Timeout;
import picocli.CommandLine.Option;

/** How long code from elsewhere may take. */
public final class TimeoutOption {
  private static final int LONGEST = 1_000_000;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The longest that a plug-in's check, a run's set-up or one step may take; default: 60, and more for the set-up of a very large problem.")
  private Optional<Double> seconds = Optional.empty();

  public Timeout timeout() {
    seconds.ifPresent(each -> OptionRange.requireSeconds("--timeout", each, 1, LONGEST));
    return seconds.map(each -> new Timeout(each, true)).orElse(Timeout.USUAL);
  }
}
