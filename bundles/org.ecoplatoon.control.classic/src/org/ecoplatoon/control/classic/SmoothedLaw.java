package org.ecoplatoon.control.classic;

import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/**
 * Gives a law an estimate of its gap and speed. The estimate moves on by the kinematics, and then
 * part of the way to the measurement, so it is exact where measurement and car are ideal.
 *
 * <p>It moves on by the command, not by the measured acceleration. That keeps a stiff law's fast
 * loop clear of the actuator's lag and the sensors' delay, which would make it oscillate.
 */
final class SmoothedLaw implements PerCavControl.Law {
  private final PerCavControl.Law law;
  private final ControlContext context;
  private final double trust;
  private boolean started;
  private double gap;
  private double speed;
  private double speedAhead;
  private double command;

  private SmoothedLaw(PerCavControl.Law law, ControlContext context, double smoothing) {
    this.law = law;
    this.context = context;
    trust = context.timeStep() / (context.timeStep() + smoothing);
  }

  static NumberParameter parameter(double defaultSeconds) {
    return new NumberParameter(
        "smoothing",
        "s",
        defaultSeconds,
        0,
        10,
        "Time constant of the filter on its gap and speed; 0 is none.");
  }

  /** Switches the filter on if there is noise. */
  static Remedy remedy(Symptom symptom, Settings settings, NumberParameter smoothing) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.Noise
        ? remedy.change(smoothing, value -> value > 0 ? value : 2)
        : remedy;
  }

  static PerCavControl.Law of(PerCavControl.Law law, ControlContext context, double smoothing) {
    return smoothing > 0 ? new SmoothedLaw(law, context, smoothing) : law;
  }

  @Override
  public double command(double measuredGap, double measuredSpeed, double measuredAhead) {
    double step = context.timeStep();
    double share = started ? trust : 1;
    double next = Math.max(0, speed + command * step);
    gap += (speedAhead + measuredAhead - speed - next) * step / 2;
    gap += share * (measuredGap - gap);
    speed = next + share * (measuredSpeed - next);
    speedAhead = measuredAhead;
    started = true;
    command =
        Math.clamp(law.command(gap, speed, speedAhead), context.minCommand(), context.maxCommand());
    return command;
  }
}
