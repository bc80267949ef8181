package org.ecoplatoon.control.classic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/**
 * PATH's adaptive cruise control (Milanés and Shladover, 2014): gap control, or cruising if less.
 */
public final class PathAcc implements ControlMethod {
  static final NumberParameter STANDSTILL_GAP =
      new NumberParameter("standstillGap", "m", 2, 0, 20, "Gap when stopped.");
  static final NumberParameter SET_SPEED =
      new NumberParameter("setSpeed", "m/s", 30, 1, 70, "Speed on a free road.");

  /** In 1/s. */
  static final double CRUISE_GAIN = 0.4;

  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 1.1, 0.1, 10, "Time gap to keep.");
  private static final NumberParameter GAP_GAIN =
      new NumberParameter("gapGain", "1/s2", 0.23, 0, 10, "Gain on the gap error, k1.");
  private static final NumberParameter SPEED_GAIN =
      new NumberParameter("speedGain", "1/s", 0.07, 0, 10, "Gain on the speed difference, k2.");

  @Override
  public List<Parameter> parameters() {
    return List.of(HEADWAY, GAP_GAIN, SPEED_GAIN, STANDSTILL_GAP, SET_SPEED);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    double headway = settings.get(HEADWAY);
    double gapGain = settings.get(GAP_GAIN);
    double speedGain = settings.get(SPEED_GAIN);
    double standstill = settings.get(STANDSTILL_GAP);
    double setSpeed = settings.get(SET_SPEED);
    return PerCavControl.of(
        context,
        () ->
            (gap, speed, ahead) ->
                Math.min(
                    CRUISE_GAIN * (setSpeed - speed),
                    gapGain * (gap - standstill - headway * speed) + speedGain * (ahead - speed)));
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(SET_SPEED);
  }

  @Override
  public OptionalDouble equilibriumGap(Settings settings, double speed) {
    return OptionalDouble.of(settings.get(STANDSTILL_GAP) + settings.get(HEADWAY) * speed);
  }

  /** Beyond half the headway, it reacts so late that the guard has to brake. */
  @Override
  public double longestTimeStep(Settings settings) {
    double headway = settings.get(HEADWAY);
    double gapGain = settings.get(GAP_GAIN);
    return Math.min(
        headway / 2,
        PerCavControl.longestStep(gapGain, gapGain * headway + settings.get(SPEED_GAIN)));
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    return remedy(symptom, settings, HEADWAY);
  }

  /** For a law that keeps the standstill gap plus this time gap. */
  static Remedy remedy(Symptom symptom, Settings settings, NumberParameter headway) {
    Remedy remedy = Remedy.of(settings);
    return switch (symptom) {
      case Symptom.Detached detached -> remedy.atMost(headway, 3);
      case Symptom.GuardDriven guard ->
          remedy.atLeast(headway, guard.headway()).atLeast(STANDSTILL_GAP, guard.standstillGap());
      default -> remedy;
    };
  }
}
