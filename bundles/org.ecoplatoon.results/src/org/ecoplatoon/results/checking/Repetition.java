package org.ecoplatoon.results.checking;

import java.util.Optional;
import java.util.function.Supplier;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.run.Progress;

/** Tells a controller that has changed from one that never gives the same results twice. */
public final class Repetition {
  private Repetition() {}

  /**
   * What differs from the stored results, if it does so twice in the same way. Of a controller that
   * does not repeat itself, the progress is warned.
   *
   * @param rerun runs a sample again, and compares it
   */
  public static Optional<Differences> changeOf(
      String label, Supplier<Differences> rerun, Progress progress) {
    Differences found = rerun.get();
    if (!found.areDifferent()) {
      return Optional.empty();
    }
    if (rerun.get().examples().equals(found.examples())) {
      return Optional.of(found);
    }
    progress.warn(
        "the runs of "
            + Wording.printable(label)
            + " give other results each time, so they were NOT checked for a change. Take anything random from the seed that the controller is sent.");
    return Optional.empty();
  }
}
