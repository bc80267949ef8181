package org.ecoplatoon.results.writing;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.ecoplatoon.study.StudyPlan;

/** A run that failed only because this process is being ended must not be kept as a result. */
public final class Shutdown {
  /** How long a signal that has ended a study's programs may take to reach this process. */
  private static final long SIGNAL_NANOS = 300_000_000;

  /** For a program that is part of a plug-in. */
  private static final Pattern ENDED_BY_SIGNAL = Pattern.compile("exit code (129|130|143)\\b");

  private Shutdown() {}

  /**
   * For runs of which one has just failed.
   *
   * @throws CancellationException if the process is ending
   */
  public static void requireNoneBehind(List<String> messages, StudyPlan plan) {
    if (!plan.programs().isEmpty() || messages.stream().anyMatch(ENDED_BY_SIGNAL.asPredicate())) {
      LockSupport.parkNanos(SIGNAL_NANOS);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException ending) {
      throw new CancellationException();
    }
  }
}
