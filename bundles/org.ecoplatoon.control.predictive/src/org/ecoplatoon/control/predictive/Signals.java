package org.ecoplatoon.control.predictive;

import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.numerics.prediction.Behaviour;
import org.ecoplatoon.numerics.prediction.MultiStepModel;
import org.ecoplatoon.numerics.prediction.WindowShape;

/**
 * The channels of one sample: the CAVs' last accelerations, the leader's speed, the followers'
 * speeds, their gaps. So the inputs stand beside the outputs that they led to.
 *
 * @param previewed whether the leader's coming speeds are given too
 */
record Signals(PlatoonLayout layout, WindowShape shape, boolean previewed) {
  static Signals of(Settings settings, PlatoonLayout layout) {
    return of(settings, layout, false);
  }

  static Signals of(Settings settings, PlatoonLayout layout, boolean previewed) {
    var shape =
        new WindowShape(
            layout.cavs(),
            settings.get(PredictiveParameters.LEADER_INPUT) ? 1 : 0,
            2 * layout.followers(),
            settings.get(PredictiveParameters.PAST),
            settings.get(PredictiveParameters.HORIZON));
    return new Signals(layout, shape, previewed);
  }

  int speed(int follower) {
    return shape.inputs() + follower;
  }

  int gap(int follower) {
    return shape.inputs() + layout.followers() + follower;
  }

  boolean isHumanGap(int channel) {
    return channel >= gap(0) && !layout.isAutomated(channel - gap(0));
  }

  /** How many values a prediction starts from: the window, then any preview. */
  int known() {
    return shape.windowSize() + (previewed ? shape.horizon() : 0);
  }

  Behaviour behaviourOf(MultiStepModel model) {
    return previewed ? Behaviour.withPreview(model, shape) : Behaviour.of(model, shape);
  }

  void read(Measurement measurement, double[] target, int offset) {
    for (int cav = 0; cav < shape.controls(); cav++) {
      target[offset + cav] = measurement.appliedAcceleration(cav);
    }
    if (shape.disturbances() > 0) {
      target[offset + shape.controls()] = measurement.leaderSpeed();
    }
    for (int follower = 0; follower < layout.followers(); follower++) {
      target[offset + speed(follower)] = measurement.speed(follower);
      target[offset + gap(follower)] = measurement.gap(follower);
    }
  }
}
