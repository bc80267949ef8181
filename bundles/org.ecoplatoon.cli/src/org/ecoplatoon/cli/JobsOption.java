package org.ecoplatoon.cli;

import org.ecoplatoon.input.InputException;
import picocli.CommandLine.Option;

/** How many runs go at a time. */
final class JobsOption {
  static final int MOST = 1024;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time; default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  int count() {
    return inRange("--jobs", jobs, MOST);
  }

  static int inRange(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw new InputException(option + " is " + value + ", but must be from 1 to " + most + ".");
    }
    return value;
  }
}
