package org.ecoplatoon.numerics.prediction;

import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * γ-DDPC. With [Z; U; Y] / √columns = L Q, the window fixes γ₁ = L₁₁⁻¹ z, and the future is u = L₂₁
 * γ₁ + L₂₂ γ₂ and y = L₃₁ γ₁ + L₃₂ γ₂ + L₃₃ γ₃, at the cost β₂ ‖γ₂‖² + β₃ ‖γ₃‖². The held
 * disturbances count as part of z.
 *
 * @param inputWeight β₂; 0 leaves the projection regulariser alone
 * @param slackWeight β₃, positive; as it grows, the prediction becomes that of {@link
 *     SubspaceModel}
 * @param ridge as in that model, and positive, since Z is rank deficient without noise
 */
public record GammaPredictor(
    Recording data, WindowShape shape, double inputWeight, double slackWeight, double ridge) {

  /** x is γ₂, then γ₃. */
  public Behaviour behaviour() {
    var rows = new HankelRows(shape);
    int[] free =
        IntStream.concat(
                rows.free().filter(row -> !rows.isOutput(row)), rows.free().filter(rows::isOutput))
            .toArray();
    int controls = shape.horizon() * shape.controls();
    double[][] penalties = new double[free.length][free.length + shape.windowSize()];
    for (int i = 0; i < free.length; i++) {
      penalties[i][i] = Math.sqrt(i < controls ? inputWeight : slackWeight);
    }
    double[][] future = rows.future(covariance(rows, free), free);
    return new Behaviour(shape, free.length, future, 0, penalties, new double[0][]);
  }

  /** L Lᵀ, which gives L without Q. */
  private double[][] covariance(HankelRows rows, int[] free) {
    double[][] covariance = rows.gram(data, free);
    double jitter = HankelRows.RELATIVE_JITTER * Matrices.largestDiagonal(covariance);
    int regressors = covariance.length - shape.horizon() * shape.outputs();
    int columns = data.windows(rows.depth());
    for (int i = 0; i < covariance.length; i++) {
      covariance[i][i] += i < regressors ? Math.max(ridge, jitter) : jitter;
      HankelRows.divideFrom(covariance[i], i, columns);
    }
    return covariance;
  }
}
