package org.ecoplatoon.analysis.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.DriverContext;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.data.sets.FollowingStretch;

/**
 * Finds the parameters with the least squared gap error, when the model drives behind the recorded
 * leader from the follower's first sample.
 *
 * @param fixed values for parameters that are not fitted; the rest keep their defaults
 */
public record DriverFitter(
    CarFollowingModel model, Map<String, String> fixed, List<Unknown> unknowns) {
  private static final int GRID_POINTS = 17;
  private static final int EVALUATIONS_PER_UNKNOWN = 400;

  /** In m. A model that touches its leader is scored on, as if it had just not. */
  private static final double LEAST_GAP = 0.01;

  /** The error of values that the model refuses, or with which it returns no number. */
  private static final double HOPELESS = 1e12;

  /** A parameter to fit, within a range. */
  public record Unknown(NumberParameter parameter, double min, double max) {
    /** For a share from 0 to 1. By ratio where the range allows, since most span powers of ten. */
    double valueAt(double share) {
      return Math.clamp(
          min > 0 ? min * StrictMath.pow(max / min, share) : min + share * (max - min), min, max);
    }

    double shareOf(double value) {
      return Math.clamp(
          min > 0
              ? StrictMath.log(Math.max(min, value) / min) / StrictMath.log(max / min)
              : (value - min) / (max - min),
          0,
          1);
    }
  }

  /**
   * One driver's fit.
   *
   * @param values in the order of the unknowns
   * @param atBound whether one ended at an end of its range, and so is not really fitted
   */
  public record Fit(double[] values, double gapRmse, boolean atBound) {}

  private record Context(double timeStep, long seed) implements DriverContext {}

  public Fit fit(List<FollowingStretch> drives) {
    return fit(drives, Map.of());
  }

  /** Starts from the given values, and from their defaults for the other unknowns. */
  Fit fit(List<FollowingStretch> drives, Map<NumberParameter, Double> start) {
    var search = new Search(drives, start);
    for (int i = 0; i < unknowns.size(); i++) {
      search.along(i);
    }
    if (unknowns.size() > 1) {
      search.together();
    }
    boolean atBound =
        Arrays.stream(search.best).anyMatch(share -> share < 1e-3 || share > 1 - 1e-3);
    return new Fit(
        values(search.best),
        search.least < HOPELESS ? Math.sqrt(search.least) : Double.NaN,
        atBound);
  }

  /** Its place among the unknowns, or -1. */
  int indexOf(NumberParameter parameter) {
    return unknowns.stream()
        .map(each -> each.parameter().name())
        .toList()
        .indexOf(parameter.name());
  }

  /** With one more unknown, which comes last. */
  DriverFitter freeing(NumberParameter parameter) {
    Map<String, String> others = new HashMap<>(fixed);
    others.remove(parameter.name());
    var added = new Unknown(parameter, parameter.min(), parameter.max());
    return new DriverFitter(
        model, others, Stream.concat(unknowns.stream(), Stream.of(added)).toList());
  }

  /** With a parameter fixed, even if it was an unknown. */
  DriverFitter fixing(NumberParameter parameter, double value) {
    Map<String, String> more = new HashMap<>(fixed);
    more.put(parameter.name(), Double.toString(value));
    return new DriverFitter(
        model,
        more,
        unknowns.stream()
            .filter(each -> !each.parameter().name().equals(parameter.name()))
            .toList());
  }

  /** In m². Very large if the model refuses the values. */
  double meanSquaredError(List<FollowingStretch> drives, double[] values) {
    double squares = 0;
    long samples = 0;
    try {
      for (FollowingStretch drive : drives) {
        double[] gaps = simulate(drive, values);
        for (int k = 0; k < gaps.length; k++) {
          squares += (gaps[k] - drive.gaps()[k]) * (gaps[k] - drive.gaps()[k]);
        }
        samples += gaps.length;
      }
    } catch (SetupException refused) {
      return HOPELESS;
    }
    return Double.isFinite(squares) ? squares / samples : HOPELESS;
  }

  private double[] values(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> unknowns.get(i).valueAt(shares[i]))
        .toArray();
  }

  /** The gaps that the model keeps with these values. */
  public double[] simulate(FollowingStretch drive, double[] values) {
    Map<String, String> given = new HashMap<>(fixed);
    for (int i = 0; i < values.length; i++) {
      given.put(unknowns.get(i).parameter().name(), Double.toString(values[i]));
    }
    Settings settings = Settings.of(model.parameters(), given);
    model.check(settings);
    double step = drive.step();
    Driver driver = model.create(settings, new Context(step, 1));
    double[] ahead = drive.speedsAhead();
    double[] gaps = new double[ahead.length];
    gaps[0] = drive.gaps()[0];
    double speed = drive.speeds()[0];
    for (int k = 1; k < gaps.length; k++) {
      double next =
          Math.max(
              0,
              speed
                  + step
                      * driver.acceleration(Math.max(LEAST_GAP, gaps[k - 1]), speed, ahead[k - 1]));
      gaps[k] = gaps[k - 1] + (ahead[k - 1] + ahead[k] - speed - next) / 2 * step;
      speed = next;
    }
    return gaps;
  }

  /** Keeps the best point that any optimiser has tried. Points are shares of the ranges. */
  private final class Search {
    private final List<FollowingStretch> drives;
    private double[] best;
    private double least = Double.POSITIVE_INFINITY;

    Search(List<FollowingStretch> drives, Map<NumberParameter, Double> start) {
      this.drives = drives;
      best =
          unknowns.stream()
              .mapToDouble(
                  each ->
                      each.shareOf(
                          start.getOrDefault(each.parameter(), each.parameter().defaultValue())))
              .toArray();
    }

    private double error(double[] shares) {
      double error = meanSquaredError(drives, values(shares));
      if (error < least) {
        least = error;
        best = shares.clone();
      }
      return error;
    }

    /** A coarse grid first, so that Brent's method starts in the right valley. */
    void along(int unknown) {
      double[] point = best.clone();
      DoubleUnaryOperator errorAt =
          share -> {
            point[unknown] = share;
            return error(point);
          };
      double spacing = 1.0 / (GRID_POINTS - 1);
      IntStream.range(0, GRID_POINTS).forEach(i -> errorAt.applyAsDouble(i * spacing));
      new BrentOptimizer(1e-8, 1e-5)
          .optimize(
              new MaxEval(EVALUATIONS_PER_UNKNOWN),
              new UnivariateObjectiveFunction(errorAt::applyAsDouble),
              GoalType.MINIMIZE,
              new SearchInterval(
                  Math.max(0, best[unknown] - spacing), Math.min(1, best[unknown] + spacing)));
    }

    void together() {
      int size = best.length;
      double[] ones = new double[size];
      Arrays.fill(ones, 1);
      try {
        new BOBYQAOptimizer(2 * size + 1, 0.1, 1e-6)
            .optimize(
                new MaxEval(EVALUATIONS_PER_UNKNOWN * size),
                new ObjectiveFunction(this::error),
                GoalType.MINIMIZE,
                new InitialGuess(best),
                new SimpleBounds(new double[size], ones));
      } catch (MathIllegalStateException outOfEvaluations) {
        // The best point so far stands.
        return;
      }
    }
  }
}
