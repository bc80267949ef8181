package org.ecoplatoon.results.checking;

import org.ecoplatoon.input.Wording;

/** Tells a controller that has changed from one that never gives the same results twice. */
public final class Repetition {
  private Repetition() {}

  /** Whether two reruns of one sample differ from the stored results in the same way. */
  public static boolean showsChange(Differences first, Differences second) {
    return first.areDifferent() && first.examples().equals(second.examples());
  }

  /** For a controller whose first rerun differed, and that showed no change. */
  public static String warning(String label) {
    return "the programs give other results each time that "
        + Wording.printable(label)
        + " is run, so it was NOT checked for a change. Take anything random from the seed that they are sent.";
  }
}
