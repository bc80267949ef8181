package org.ecoplatoon.numerics.estimation;

import java.util.function.DoubleUnaryOperator;
import org.ecoplatoon.numerics.estimation.KalmanSmoother.Sample;

/**
 * One measured series as a level with a slope, which both walk at random, plus white noise. All are
 * variances for one step, found by maximum likelihood.
 */
public record NoisyTrend(double noise, double level, double slope) {
  /** The range of a walk's variance over the noise's, as powers of ten. */
  private static final double LEAST = -9;

  private static final double MOST = 5;
  private static final double RESOLUTION = 0.25;

  /**
   * @param series NaN where it was not measured
   * @param known how much the level is known to have risen in the step to each value
   * @param sloping whether there is a slope
   */
  public static NoisyTrend of(double[] series, double[] known, boolean sloping) {
    var search = new Search(series, known, sloping);
    double slope = sloping ? best(power -> search.fit(LEAST, power).deviance()) : LEAST;
    double level = best(power -> search.fit(power, slope).deviance());
    double refined = sloping ? best(power -> search.fit(level, power).deviance()) : LEAST;
    double noise = search.fit(level, refined).scale();
    return new NoisyTrend(noise, noise * ratio(level), sloping ? noise * ratio(refined) : 0);
  }

  private static double ratio(double power) {
    return power <= LEAST ? 0 : StrictMath.pow(10, power);
  }

  /** A coarse scan comes first, since the likelihood is flat towards both ends. */
  private static double best(DoubleUnaryOperator deviance) {
    double best = LEAST;
    double least = deviance.applyAsDouble(best);
    for (double width = 2; width >= RESOLUTION; width /= 2) {
      double from = width == 2 ? LEAST + width : Math.max(LEAST + width, best - width);
      double to = width == 2 ? MOST : best + width;
      for (double power = from; power <= to; power += width == 2 ? width : 2 * width) {
        double value = deviance.applyAsDouble(power);
        if (value < least) {
          least = value;
          best = power;
        }
      }
    }
    return best;
  }

  private static final class Search {
    private final KalmanSmoother model;
    private final Sample[] samples;
    private final double[] walks;

    Search(double[] series, double[] known, boolean sloping) {
      model =
          sloping
              ? new KalmanSmoother(
                  new double[][] {{1, 1}, {0, 1}}, new double[][] {{1, 0}}, new double[] {1})
              : new KalmanSmoother(new double[][] {{1}}, new double[][] {{1}}, new double[] {1});
      walks = new double[2];
      samples = new Sample[series.length];
      for (int step = 0; step < series.length; step++) {
        double[] rise = {step == 0 ? series[0] : known[step], 0};
        samples[step] = new Sample(rise, walks, new double[] {series[step]});
      }
    }

    KalmanSmoother.Fit fit(double levelPower, double slopePower) {
      walks[0] = ratio(levelPower);
      walks[1] = ratio(slopePower);
      return model.fit(samples);
    }
  }
}
