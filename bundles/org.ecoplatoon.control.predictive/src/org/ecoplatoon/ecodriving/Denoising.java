package org.ecoplatoon.ecodriving;

import java.util.List;
import org.ecoplatoon.api.Measurement;

/**
 * The ridge for a smoothed training drive. Such data hardly varies in the directions that the run's
 * noise takes, so a plain fit has huge gains there. A ridge acts as if some noise had been left in.
 */
final class Denoising {
  /**
   * The share of the noise's variance that is put back. All of it would predict best, but its bias
   * takes the CAVs out of their band.
   */
  private static final double SHARE = 0.0015;

  private Denoising() {}

  /** It grows with the length of the drive, as the sums of squares that it is added to do. */
  static double ridge(List<Measurement> measured, List<Measurement> smoothed, Channels channels) {
    double[] noisy = new double[channels.shape().channels()];
    double[] smooth = new double[noisy.length];
    double squares = 0;
    for (int step = 0; step < measured.size(); step++) {
      channels.read(measured.get(step), noisy, 0);
      channels.read(smoothed.get(step), smooth, 0);
      for (int channel = channels.shape().controls(); channel < noisy.length; channel++) {
        squares += (noisy[channel] - smooth[channel]) * (noisy[channel] - smooth[channel]);
      }
    }
    return SHARE * squares / (noisy.length - channels.shape().controls());
  }
}
