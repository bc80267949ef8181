package org.ecoplatoon.numerics.prediction;

/**
 * The signals and lengths of a predictive controller.
 *
 * @param controls leading inputs, which the controller chooses
 * @param disturbances the other inputs: measured, and held at their last value over the horizon
 * @param past T_ini, in samples
 * @param horizon N, in samples
 */
public record WindowShape(int controls, int disturbances, int outputs, int past, int horizon) {
  public int inputs() {
    return controls + disturbances;
  }

  public int channels() {
    return inputs() + outputs;
  }

  /** The length of the past window z. */
  public int windowSize() {
    return past * channels();
  }

  /** Where a channel of the newest sample stands in the window. */
  public int newest(int channel) {
    return windowSize() - channels() + channel;
  }

  public boolean isDisturbance(int channel) {
    return channel >= controls && channel < inputs();
  }
}
