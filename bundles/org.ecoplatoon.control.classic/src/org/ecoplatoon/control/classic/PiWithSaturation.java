package org.ecoplatoon.control.classic;

import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Settings;

/** PI with saturation (Stern et al., 2018): the CAV's own recent mean speed, mended by the gap. */
public final class PiWithSaturation implements ControlMethod {
  private static final NumberParameter WINDOW =
      new NumberParameter("window", "s", 38, 1, 600, "The CAV's speed is averaged over this.");
  private static final NumberParameter CATCH_UP =
      new NumberParameter("catchUp", "m/s", 1, 0, 20, "Speed added at a large gap.");
  private static final NumberParameter LOWER_GAP =
      new NumberParameter("lowerGap", "m", 7, 0, 200, "Gap from which it catches up.");
  private static final NumberParameter UPPER_GAP =
      new NumberParameter("upperGap", "m", 30, 1, 500, "Gap from which it adds all of catchUp.");
  private static final NumberParameter BLEND =
      new NumberParameter(
          "blend", "m", 2, 0.1, 50, "Gap over which it turns to the speed ahead, gamma.");

  @Override
  public List<Parameter> parameters() {
    return Parameters.of(
        WINDOW.inWholeSteps(), CATCH_UP, LOWER_GAP, UPPER_GAP, BLEND, PerCavControl.TRACKING_TIME);
  }

  @Override
  public void check(Settings settings) {
    settings.requireBelow(LOWER_GAP, UPPER_GAP);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    return PerCavControl.of(context, () -> new Cav(settings, context.timeStep()));
  }

  private static final class Cav implements PerCavControl.Law {
    private final double[] speeds;
    private final double catchUp;
    private final double lowerGap;
    private final double upperGap;
    private final double blend;
    private final double tracking;
    private double sum;
    private double commanded;
    private int steps;

    Cav(Settings settings, double timeStep) {
      speeds = new double[(int) Math.round(settings.get(WINDOW) / timeStep)];
      catchUp = settings.get(CATCH_UP);
      lowerGap = settings.get(LOWER_GAP);
      upperGap = settings.get(UPPER_GAP);
      blend = settings.get(BLEND);
      tracking = Math.max(timeStep, settings.get(PerCavControl.TRACKING_TIME));
    }

    @Override
    public double command(double gap, double speed, double ahead) {
      commanded = steps == 0 ? speed : commanded;
      sum += speed - speeds[steps % speeds.length];
      speeds[steps++ % speeds.length] = speed;
      double target =
          sum / Math.min(steps, speeds.length)
              + catchUp * Math.clamp((gap - lowerGap) / (upperGap - lowerGap), 0, 1);
      double freedom = Math.clamp((gap - Math.max(2 * (ahead - speed), 4)) / blend, 0, 1);
      commanded += (1 - freedom / 2) * (freedom * target + (1 - freedom) * ahead - commanded);
      return (commanded - speed) / tracking;
    }
  }

  /** While it blends two speeds that are far apart, its gain is several times the tracking's. */
  @Override
  public double longestTimeStep(Settings settings) {
    return settings.get(PerCavControl.TRACKING_TIME) / 4;
  }
}
