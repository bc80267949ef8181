package org.ecoplatoon.numerics.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.ecoplatoon.numerics.estimation.KalmanSmoother.Sample;
import org.junit.jupiter.api.Test;

class EstimationTest {
  private static Sample[] samples(double[] walks, double... measured) {
    return Arrays.stream(measured)
        .mapToObj(value -> new Sample(new double[walks.length], walks, new double[] {value}))
        .toArray(Sample[]::new);
  }

  @Test
  void withoutDisturbancesItFitsTheLeastSquaresLine() {
    var model =
        new KalmanSmoother(
            new double[][] {{1, 1}, {0, 1}}, new double[][] {{1, 0}}, new double[] {1});
    Sample[] samples = samples(new double[2], 1, 3, 2, 6, Double.NaN);

    // By hand, the line through the four points is 0.9 + 1.4 t, and its squared errors sum to 4.2.
    double[][] states = model.smooth(samples);
    for (int step = 0; step < states.length; step++) {
      assertEquals(0.9 + 1.4 * step, states[step][0], 1e-6);
    }
    assertEquals(4.2 / 2, model.fit(samples).scale(), 1e-6);
  }

  @Test
  void aRandomWalkSolvesItsNormalEquations() {
    var model = new KalmanSmoother(new double[][] {{1}}, new double[][] {{1}}, new double[] {1});

    // 2a - b = 0, -a + 3b - c = 0 and -b + 2c = 8.
    double[][] states = model.smooth(samples(new double[] {1}, 0, 0, 8));

    assertEquals(1, states[0][0], 1e-6);
    assertEquals(2, states[1][0], 1e-6);
    assertEquals(5, states[2][0], 1e-6);
  }

  @Test
  void aTrendGivesTheVariancesThatMadeIt() {
    var random = new Random(3);
    double[] series = new double[4000];
    double[] pushes = new double[series.length];
    double level = 10;
    double slope = 0;
    for (int step = 0; step < series.length; step++) {
      pushes[step] = random.nextGaussian();
      level += slope + pushes[step];
      slope += 0.02 * random.nextGaussian();
      series[step] = level + 0.3 * random.nextGaussian();
    }

    NoisyTrend trend = NoisyTrend.of(series, pushes, true);

    assertEquals(0.3, Math.sqrt(trend.noise()), 0.015);
    assertEquals(0.02, Math.sqrt(trend.slope()), 0.005);
    assertEquals(0, Math.sqrt(trend.level()), 0.06);
  }
}
