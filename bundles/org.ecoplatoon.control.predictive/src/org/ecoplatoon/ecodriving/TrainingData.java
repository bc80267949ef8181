package org.ecoplatoon.ecodriving;

import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.numerics.prediction.Excitation;
import org.ecoplatoon.numerics.prediction.Recording;
import org.ecoplatoon.numerics.prediction.WindowShape;

/** Collected data as deviations from its equilibrium, checked to be rich enough to learn from. */
record TrainingData(Recording recording, Equilibrium equilibrium) {
  /** In m/s or m/s². An input that varies less is lost in ordinary sensor noise. */
  private static final double LEAST_DEVIATION = 0.1;

  /** The fundamental lemma asks for excitation of order L + n; a follower has two states. */
  static int order(Channels channels, int depth) {
    return depth + 2 * channels.layout().followers();
  }

  static int requiredSamples(Channels channels, int depth) {
    return Excitation.requiredLength(channels.shape().inputs(), order(channels, depth));
  }

  /**
   * Prepares data for Hankel matrices of the given depth.
   *
   * @throws SetupException if it is too short or too flat
   */
  static TrainingData of(
      List<Measurement> data, Channels channels, int depth, double standstillGap) {
    int required = requiredSamples(channels, depth);
    if (data.size() < required) {
      throw new SetupException(
          "The collected data has "
              + data.size()
              + " samples, but at least "
              + required
              + " are needed. Raise collection.samples, or use a longer recording.");
    }
    Equilibrium equilibrium = Equilibrium.fit(data, channels, standstillGap);
    double[][] samples = new double[data.size()][channels.shape().channels()];
    for (int i = 0; i < samples.length; i++) {
      channels.read(data.get(i), samples[i], 0);
      for (int channel = 0; channel < samples[i].length; channel++) {
        samples[i][channel] -= equilibrium.at(channel, equilibrium.nominalSpeed());
      }
    }
    var recording = new Recording(samples, channels.shape().inputs());
    requireVariation(recording, channels.shape());
    if (!Excitation.isPersistent(recording, order(channels, depth))) {
      throw new SetupException(
          "The collected inputs are not persistently exciting of order "
              + order(channels, depth)
              + ": they can be told from each other and from their own past. Raise"
              + " collection.excitation (1 m/s2 is usual) or collection.samples.");
    }
    return new TrainingData(recording, equilibrium);
  }

  private static void requireVariation(Recording recording, WindowShape shape) {
    double[][] squares = recording.gram(1);
    for (int input = shape.inputs() - 1; input >= 0; input--) {
      double deviation = Math.sqrt(squares[input][input] / recording.length());
      if (!(deviation >= LEAST_DEVIATION)) {
        boolean leader = shape.isDisturbance(input);
        String unit = leader ? " m/s" : " m/s2";
        throw new SetupException(
            "The collected data is too flat: "
                + (leader ? "the leader's speed" : "the acceleration of CAV " + (input + 1))
                + " varies by "
                + Decimals.format(deviation, 3)
                + unit
                + " (RMS), but at least "
                + LEAST_DEVIATION
                + unit
                + " is needed. Raise collection."
                + (leader ? "leaderKick" : "excitation")
                + ", or use a livelier recording.");
      }
    }
  }
}
