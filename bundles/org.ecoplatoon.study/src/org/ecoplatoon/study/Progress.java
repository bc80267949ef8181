package org.ecoplatoon.study;

/** Follows a study's runs. Called several times a second, on the thread that started them. */
public interface Progress {
  Progress NONE = (runsDone, runs) -> {};

  /** {@code runsDone} includes the finished parts of the runs under way. */
  void report(double runsDone, long runs);

  default boolean isCancelled() {
    return false;
  }
}
