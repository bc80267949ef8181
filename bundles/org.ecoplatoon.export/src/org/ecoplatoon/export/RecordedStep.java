package org.ecoplatoon.export;

import java.util.Arrays;

/**
 * What the C code must answer in one step.
 *
 * @param inputs in the order of {@link Ports#inputs}
 * @param previewSteps how many of the preview's speeds are known
 */
record RecordedStep(
    double[] inputs, int previewSteps, double[] commands, double[] unguarded, boolean fellBack) {

  boolean isGuarded() {
    return !Arrays.equals(commands, unguarded);
  }

  /** As the C header numbers it. */
  int status() {
    return fellBack ? 2 : isGuarded() ? 1 : 0;
  }
}
