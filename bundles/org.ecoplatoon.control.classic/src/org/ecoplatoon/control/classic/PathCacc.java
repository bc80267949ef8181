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

/** PATH's cooperative cruise control, with SUMO's gap-control gains, behind any vehicle. */
public final class PathCacc implements ControlMethod {
  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 0.6, 0.1, 10, "Time gap to keep.");
  private static final NumberParameter GAP_GAIN =
      new NumberParameter(
          "gapGain", "1/s", 0.45, 0, 10, "Speed change per update and gap error, kp.");
  private static final NumberParameter RATE_GAIN =
      new NumberParameter("rateGain", "", 0.0125, 0, 10, "The same for the error's rate, kd.");
  private static final NumberParameter PERIOD =
      new NumberParameter(
          "period", "s", 0.05, 0.01, 1, "The update period that the gains are meant for.");

  private static final NumberParameter SMOOTHING = SmoothedLaw.parameter(4);
  private static final NumberParameter CLOSING_TIME =
      new NumberParameter(
          "closingTime",
          "s",
          15,
          0,
          600,
          "Time constant in which it closes a gap that is far too long; 0 is at once.");

  @Override
  public List<Parameter> parameters() {
    return List.of(
        HEADWAY,
        GAP_GAIN,
        RATE_GAIN,
        PERIOD,
        PathAcc.STANDSTILL_GAP,
        PathAcc.SET_SPEED,
        SMOOTHING,
        CLOSING_TIME);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    return PerCavControl.of(
        context,
        () -> SmoothedLaw.of(new Cav(settings, context), context, settings.get(SMOOTHING)));
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return Optional.of(PathAcc.SET_SPEED);
  }

  @Override
  public OptionalDouble equilibriumGap(Settings settings, double speed) {
    return OptionalDouble.of(settings.get(PathAcc.STANDSTILL_GAP) + settings.get(HEADWAY) * speed);
  }

  /** It is stable at longer steps too, but reacts so late that the guard has to brake. */
  @Override
  public double longestTimeStep(Settings settings) {
    return settings.get(HEADWAY) / 2;
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    return PathAcc.remedy(symptom, settings, HEADWAY)
        .and(SmoothedLaw.remedy(symptom, settings, SMOOTHING));
  }

  /** a = (kp e + kd de/dt) / period, for the gap error e. */
  private static final class Cav implements PerCavControl.Law {
    private final double step;
    private final double headway;
    private final double gapGain;
    private final double rateGain;
    private final double standstill;
    private final double setSpeed;
    private final double surplusKept;

    /** The error at which the law asks for all the acceleration that there is. */
    private final double largestError;

    /** The part of a long gap that is not yet counted as an error, in m. */
    private double surplus;

    private boolean started;

    Cav(Settings settings, ControlContext context) {
      step = context.timeStep();
      headway = settings.get(HEADWAY);
      gapGain = settings.get(GAP_GAIN) / settings.get(PERIOD);
      rateGain = settings.get(RATE_GAIN) / settings.get(PERIOD);
      standstill = settings.get(PathAcc.STANDSTILL_GAP);
      setSpeed = settings.get(PathAcc.SET_SPEED);
      surplusKept = StrictMath.exp(-step / settings.get(CLOSING_TIME));
      largestError = context.maxCommand() / gapGain;
    }

    @Override
    public double command(double gap, double speed, double ahead) {
      double error = gap - standstill - headway * speed;
      // These gains are for errors of centimetres. On metres, the car would rush up and overshoot.
      surplus = surplusKept * Math.max(surplus, started ? error - largestError : error);
      started = true;
      return Math.min(
          PathAcc.CRUISE_GAIN * (setSpeed - speed), solve(error - surplus, ahead - speed));
    }

    /**
     * The acceleration with which the law holds at the end of the step. Both e and its rate depend
     * on that acceleration, and taking them from the step before makes the command alternate.
     */
    private double solve(double error, double opening) {
      return (gapGain * (error + step * opening) + rateGain * opening)
          / (1 + gapGain * step * (headway + step / 2) + rateGain * (headway + step));
    }
  }
}
