package org.ecoplatoon.api;

/**
 * What a run showed, for which a controller or a driver is asked for a {@link Remedy}. Later
 * releases may add kinds, so give a switch over them a default.
 */
public interface Symptom {
  /**
   * It fell so far behind that it no longer follows. Drivers are asked too.
   *
   * @param leaderTopSpeed in m/s
   */
  record Detached(double leaderTopSpeed) implements Symptom {}

  /**
   * The safety guard often overrules it.
   *
   * @param margin the gap in m that the guard keeps at standstill
   * @param headway in s; at this time gap, the guard leaves a CAV alone
   * @param topSpeedAhead of the vehicle ahead, in m/s
   * @param guardIsCautious whether the study's guard keeps more room than the default one
   */
  record GuardDriven(double margin, double headway, double topSpeedAhead, boolean guardIsCautious)
      implements Symptom {
    /** In m; at this gap, the guard leaves a standing CAV alone. */
    public double standstillGap() {
      return margin + 1;
    }
  }

  /**
   * It stays beyond its gap band, on a ring that may leave it no choice.
   *
   * @param gap the longest that there can be, in m
   */
  record BandTooNarrow(double gap) implements Symptom {}

  /**
   * It does not hold the gaps that it plans, perhaps since it has fitted the noise in its data.
   *
   * @param samples the length of the training data
   */
  record PoorPrediction(int samples) implements Symptom {}

  /** It does not hold the gaps that it plans, and neither its data nor the step is the cause. */
  record LooseGaps() implements Symptom {}

  /** Its measurements or its training drive are too noisy for it, or it drives as if they were. */
  record Noise() implements Symptom {}

  /** It swings between braking and accelerating. Drivers are asked too. */
  record Oscillating() implements Symptom {}

  /** It often finds no command. */
  record FallbackDriven() implements Symptom {}
}
