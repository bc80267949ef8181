package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * The direct data-driven model (D3M): y = M_z z + M_u u for the next sample, given the window z of
 * past samples and the next input u.
 *
 * @param fromWindow M_z
 * @param fromInput M_u
 */
public record OneStepModel(double[][] fromWindow, double[][] fromInput) {

  /**
   * The least-norm predictor Y X⁺ with X = [Z₀; U], computed as Y Xᵀ (X Xᵀ + ridge I)⁺. Its sizes
   * do not grow with the data, unlike those of Xᵀ X, which is singular besides.
   *
   * @param ridge 0 for the exact pseudo-inverse, which is slower
   */
  public static OneStepModel fit(Recording data, int past, double ridge) {
    double[][] gram = data.gram(past + 1);
    int window = past * data.channels();
    int regressors = window + data.inputs();
    double[][] normal = Matrices.block(gram, 0, regressors, 0, regressors);
    double[][] moments = Matrices.block(gram, 0, regressors, regressors, gram.length);
    double[][] gains = Regression.gains(normal, moments, ridge);
    return new OneStepModel(
        Matrices.block(gains, 0, gains.length, 0, window),
        Matrices.block(gains, 0, gains.length, window, regressors));
  }

  public int inputs() {
    return Matrices.columns(fromInput);
  }

  public int outputs() {
    return fromInput.length;
  }

  public double[] predict(double[] window, double[] input) {
    double[] free = Matrices.multiply(fromWindow, window);
    double[] forced = Matrices.multiply(fromInput, input);
    Arrays.setAll(free, output -> free[output] + forced[output]);
    return free;
  }
}
