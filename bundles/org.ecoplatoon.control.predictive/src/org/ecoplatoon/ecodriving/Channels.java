package org.ecoplatoon.ecodriving;

import java.util.Arrays;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.numerics.prediction.Behaviour;
import org.ecoplatoon.numerics.prediction.MultiStepModel;
import org.ecoplatoon.numerics.prediction.WindowShape;

/**
 * The channels of one sample: the CAVs' last accelerations, the leader's speed, the followers'
 * speeds, their gaps. So the inputs stand beside the outputs that they led to.
 *
 * @param previewed whether the leader's coming speeds are given too
 */
public record Channels(PlatoonLayout layout, WindowShape shape, boolean previewed) {
  static Channels of(Settings settings, PlatoonLayout layout) {
    return of(settings, layout, false);
  }

  static Channels of(Settings settings, PlatoonLayout layout, boolean previewed) {
    var shape =
        new WindowShape(
            layout.cavs(),
            settings.get(PredictiveParameters.LEADER_INPUT) ? 1 : 0,
            2 * layout.followers(),
            settings.get(PredictiveParameters.PAST),
            settings.get(PredictiveParameters.HORIZON));
    return new Channels(layout, shape, previewed);
  }

  /** The channel of a follower's speed. */
  public int speed(int follower) {
    return shape.inputs() + follower;
  }

  /** The channel of its gap. */
  public int gap(int follower) {
    return shape.inputs() + layout.followers() + follower;
  }

  /** Neither the cost nor the band needs a prediction of such a channel. */
  public boolean isHumanGap(int channel) {
    return channel >= gap(0) && !layout.isAutomated(channel - gap(0));
  }

  /** How many values a prediction starts from: the window, then any preview. */
  int known() {
    return shape.windowSize() + (previewed ? shape.horizon() : 0);
  }

  /** For a predictor whose outputs follow from the window and the coming inputs. */
  public Behaviour behaviourOf(MultiStepModel model) {
    return previewed ? Behaviour.withPreview(model, shape) : Behaviour.of(model, shape);
  }

  void requireFit(Behaviour behaviour) {
    int width = behaviour.variables() + known();
    if (!behaviour.shape().equals(shape)
        || behaviour.future().length != shape.horizon() * shape.channels()
        || Arrays.stream(behaviour.future()).anyMatch(row -> row.length != width)) {
      throw new SetupException(
          "The predictor's Behaviour does not fit. It needs the shape of channels.shape(), and "
              + shape.horizon() * shape.channels()
              + " future rows of "
              + width
              + " coefficients.");
    }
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
