package org.ecoplatoon.control.classic;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/** FollowerStopper (Stern et al., 2018): a fixed speed, given up only when the gap is short. */
public final class FollowerStopper implements ControlMethod {
  private static final NumberParameter DESIRED_SPEED =
      new NumberParameter(
          "desiredSpeed",
          "m/s",
          15,
          0.1,
          70,
          "U. It damps waves if this is just under the traffic's mean speed.");

  private static final NumberParameter SMOOTHING = SmoothedLaw.parameter(0);

  /** In m, while the gap is steady. */
  private static final double EDGE_SPACING = 0.75;

  @Override
  public List<Parameter> parameters() {
    return List.of(DESIRED_SPEED, PerCavControl.TRACKING_TIME, SMOOTHING);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    double desired = settings.get(DESIRED_SPEED);
    double tracking = Math.max(context.timeStep(), settings.get(PerCavControl.TRACKING_TIME));
    PerCavControl.Law law =
        (gap, speed, ahead) -> (commandedSpeed(desired, gap, speed, ahead) - speed) / tracking;
    return PerCavControl.of(context, () -> SmoothedLaw.of(law, context, settings.get(SMOOTHING)));
  }

  private static double commandedSpeed(double desired, double gap, double speed, double ahead) {
    double closing = Math.max(0, speed - ahead);
    double stop = edge(4.5, 1.5, closing);
    double follow = edge(4.5 + EDGE_SPACING, 1, closing);
    double free = edge(4.5 + 2 * EDGE_SPACING, 0.5, closing);
    double matched = Math.clamp(ahead, 0, desired);
    return matched * Math.clamp((gap - stop) / (follow - stop), 0, 1)
        + (desired - matched) * Math.clamp((gap - follow) / (free - follow), 0, 1);
  }

  private static double edge(double gap, double braking, double closing) {
    return gap + closing * closing / (2 * braking);
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(DESIRED_SPEED);
  }

  /**
   * Its command can rise from 0 to the desired speed between two edges. That loop is unstable once
   * a step at this speed covers two spacings, and rings earlier if the tracking is quick.
   */
  @Override
  public double longestTimeStep(Settings settings) {
    double tracking = settings.get(PerCavControl.TRACKING_TIME);
    double share = Math.min(1, tracking / PerCavControl.TRACKING_TIME.defaultValue());
    return Math.min(tracking / 2, share * share * 2 * EDGE_SPACING / settings.get(DESIRED_SPEED));
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy filtered = SmoothedLaw.remedy(symptom, settings, SMOOTHING);
    // The filter alone leaves the swings that its narrow edges cause even without noise.
    return filtered.values().isEmpty()
        ? filtered
        : filtered.atLeast(PerCavControl.TRACKING_TIME, 2);
  }
}
