package org.ecoplatoon.control.classic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;

/** Adaptive cruise control by the optimal velocity model: α (V(s) - v) + β (v_ahead - v). */
public final class OvmCruise implements ControlMethod {
  private static final NumberParameter ALPHA =
      new NumberParameter("alpha", "1/s", 0.8, 0, 10, "Gain towards the optimal velocity.");
  private static final NumberParameter BETA =
      new NumberParameter("beta", "1/s", 0.5, 0, 10, "Gain towards the speed ahead.");

  @Override
  public List<Parameter> parameters() {
    return Parameters.of(
        ALPHA.labelled("Gap gain"),
        BETA.labelled("Speed gain"),
        OptimalVelocity.STOP_GAP,
        OptimalVelocity.FREE_GAP,
        OptimalVelocity.MAX_SPEED);
  }

  @Override
  public void check(Settings settings) {
    OptimalVelocity.of(settings);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    OptimalVelocity curve = OptimalVelocity.of(settings);
    double alpha = settings.get(ALPHA);
    double beta = settings.get(BETA);
    return PerCavControl.of(
        context,
        () -> (gap, speed, ahead) -> alpha * (curve.speedAt(gap) - speed) + beta * (ahead - speed));
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(OptimalVelocity.MAX_SPEED);
  }

  @Override
  public OptionalDouble equilibriumGap(Settings settings, double speed) {
    return OptionalDouble.of(OptimalVelocity.of(settings).gapAt(speed));
  }

  /** The curve is steepest in its middle. */
  @Override
  public double longestTimeStep(Settings settings) {
    OptimalVelocity curve = OptimalVelocity.of(settings);
    double slope = Math.PI / 2 * curve.maxSpeed() / (curve.freeGap() - curve.stopGap());
    return PerCavControl.longestStep(
        settings.get(ALPHA) * slope, settings.get(ALPHA) + settings.get(BETA));
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return symptom instanceof Symptom.GuardDriven guard && !guard.guardIsCautious()
        ? remedy
            .atLeast(OptimalVelocity.STOP_GAP, guard.standstillGap())
            .atLeast(
                OptimalVelocity.FREE_GAP,
                Math.ceil(guard.margin() + 1.25 * guard.headway() * guard.topSpeedAhead()))
        : remedy;
  }
}
