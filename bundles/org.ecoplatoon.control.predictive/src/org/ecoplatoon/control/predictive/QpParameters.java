package org.ecoplatoon.control.predictive;

import java.util.Arrays;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Preview;

/**
 * The parameters θ of the control problem, kept up to date from measurements. First come the past
 * window as it was measured, and any preview as departures from the leader's speed. Then come 1,
 * the reference speed v*, the power P(v*, 0) in kW, and any extreme accelerations.
 */
final class QpParameters {
  /** Positions in θ after the window and the preview. */
  static final int ONE = 0;

  static final int REFERENCE_SPEED = 1;
  static final int CRUISE_POWER = 2;
  private static final int EXTRAS = 3;

  /** In s. Over a single step, an acceleration would be mostly noise. */
  private static final double SLOPE_TIME = 1;

  private final Signals signals;
  private final PowerMap powerMap;
  private final int windowSize;
  private final double[] leaderSpeeds;
  private final double[] parameters;
  private final double timeStep;
  private final boolean robust;
  private double leaderSum;
  private long updates;

  QpParameters(Signals signals, ControlContext context, int averagedSamples, boolean robust) {
    this.signals = signals;
    this.robust = robust;
    powerMap = context.powerMap();
    timeStep = context.timeStep();
    windowSize = signals.shape().windowSize();
    leaderSpeeds = new double[averagedSamples];
    parameters = new double[count(signals, robust)];
    parameters[signals.known() + ONE] = 1;
  }

  static int count(Signals signals, boolean robust) {
    return signals.known() + (robust ? extremesAhead(signals.layout().cavs()) : EXTRAS);
  }

  /**
   * Where the least recent acceleration of the vehicle ahead of a CAV stands. The greatest follows.
   */
  static int extremesAhead(int cav) {
    return EXTRAS + 2 * cav;
  }

  /** Returns θ, in an array that the next call overwrites. */
  double[] update(Measurement now) {
    int channels = signals.shape().channels();
    if (updates == 0) {
      // A run starts in equilibrium, so its past looked like its first measurement.
      for (int offset = 0; offset < windowSize; offset += channels) {
        signals.read(now, parameters, offset);
      }
      Arrays.fill(leaderSpeeds, now.leaderSpeed());
      leaderSum = now.leaderSpeed() * leaderSpeeds.length;
    }
    System.arraycopy(parameters, channels, parameters, 0, windowSize - channels);
    signals.read(now, parameters, windowSize - channels);
    int oldest = (int) (updates++ % leaderSpeeds.length);
    leaderSum += now.leaderSpeed() - leaderSpeeds[oldest];
    leaderSpeeds[oldest] = now.leaderSpeed();

    double referenceSpeed = Math.max(0, leaderSum / leaderSpeeds.length);
    parameters[signals.known() + REFERENCE_SPEED] = referenceSpeed;
    parameters[signals.known() + CRUISE_POWER] = powerMap.power(referenceSpeed, 0) / 1000;
    if (signals.previewed()) {
      readPreview(now);
    }
    for (int cav = 0; robust && cav < signals.layout().cavs(); cav++) {
      findExtremesAhead(cav);
    }
    return parameters;
  }

  private void readPreview(Measurement now) {
    Preview preview = now.preview();
    for (int step = 0; step < signals.shape().horizon(); step++) {
      parameters[windowSize + step] =
          preview.seconds() > 0 ? preview.speed((step + 1) * timeStep) - now.leaderSpeed() : 0;
    }
  }

  private void findExtremesAhead(int cav) {
    int channels = signals.shape().channels();
    int follower = signals.layout().followerOf(cav);
    int channel = follower == 0 ? signals.shape().controls() : signals.speed(follower - 1);
    int span = Math.clamp(Math.round(SLOPE_TIME / timeStep), 1, signals.shape().past() - 1);
    double least = 0;
    double greatest = 0;
    for (int i = channel + span * channels; i < windowSize; i += channels) {
      double slope = (parameters[i] - parameters[i - span * channels]) / (span * timeStep);
      least = Math.min(least, slope);
      greatest = Math.max(greatest, slope);
    }
    parameters[signals.known() + extremesAhead(cav)] = least;
    parameters[signals.known() + extremesAhead(cav) + 1] = greatest;
  }

  /** θ after the last update. */
  double[] parameters() {
    return parameters;
  }
}
