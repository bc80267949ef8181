package org.ecoplatoon.simulation;

import java.util.Locale;

/**
 * How a run ended.
 *
 * @param message why, unless it is OK
 * @param metrics up to the collision if there was one; empty for a failed run
 */
public record RunResult(Status status, String message, RunMetrics metrics, Timing timing) {
  /** The ways to end. */
  public enum Status {
    OK,
    COLLISION,
    /** The controller could not be set up, or a contribution threw or returned no number. */
    FAILED;

    /** As written in result files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static RunResult failed(String message) {
    return new RunResult(Status.FAILED, message, RunMetrics.NONE, Timing.NONE);
  }
}
