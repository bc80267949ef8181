package org.ecoplatoon.cli;

import org.ecoplatoon.input.InputException;
import picocli.CommandLine.Option;

/** How many runs go at a time. */
final class JobsOption {
  private static final int MOST_JOBS = 1024;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Runs at a time; default: one for each core.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  int count() {
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs is " + jobs + ", but must be from 1 to " + MOST_JOBS + ".");
    }
    return jobs;
  }
}
