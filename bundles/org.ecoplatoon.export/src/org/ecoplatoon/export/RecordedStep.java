package org.ecoplatoon.export;

import java.util.Arrays;

/**
 * What the C code must answer in one step.
 *
 * @param inputs in the order of {@link Ports#inputs}
 * @param previewSteps how many of the preview's speeds are known
 * @param stale whether no new measurement has arrived
 */
record RecordedStep(
    double[] inputs,
    int previewSteps,
    boolean stale,
    double[] commands,
    double[] unguarded,
    boolean fellBack) {

  boolean isGuarded() {
    return !Arrays.equals(commands, unguarded);
  }

  /** As the C header numbers it. */
  int status() {
    return fellBack ? 2 : isGuarded() ? 1 : 0;
  }
}
