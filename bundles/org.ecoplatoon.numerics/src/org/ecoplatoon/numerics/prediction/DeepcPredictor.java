package org.ecoplatoon.numerics.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * Regularised DeePC: the trajectory is H g, at the cost λ_g ‖g‖² + λ_y ‖Y_p g - y_ini‖². Past
 * inputs and the held disturbances are matched exactly.
 *
 * @param lambdaG λ_g, positive
 * @param lambdaY λ_y, positive
 */
public record DeepcPredictor(Recording data, WindowShape shape, double lambdaG, double lambdaY) {

  /** The textbook form: x is g, one variable for each column of the Hankel matrix. */
  public Behaviour full() {
    var rows = new HankelRows(shape);
    double[][] hankel = data.hankel(rows.depth());
    int variables = Matrices.columns(hankel);
    int width = variables + shape.windowSize();
    double[][] future = Behaviour.heldFuture(shape, variables);
    var penalties = new ArrayList<double[]>();
    var equalities = new ArrayList<double[]>();
    for (int row = 0; row < hankel.length; row++) {
      double[] coefficients = Arrays.copyOf(hankel[row], width);
      if (!rows.isKnown(row)) {
        future[row - shape.windowSize()] = coefficients;
        continue;
      }
      coefficients[variables + rows.sourceInWindow(row)] = -1;
      if (hasSlack(row)) {
        penalties.add(Arrays.stream(coefficients).map(c -> c * Math.sqrt(lambdaY)).toArray());
      } else {
        equalities.add(coefficients);
      }
    }
    return new Behaviour(
        shape,
        variables,
        future,
        lambdaG,
        penalties.toArray(new double[0][]),
        equalities.toArray(new double[0][]));
  }

  /**
   * The same problem with g eliminated, so that its size does not depend on the data's length.
   *
   * <p>The least cost of a trajectory w is wᵀ Σ⁻¹ w, with Σ = H Hᵀ / λ_g plus 1 / λ_y on the
   * diagonal of the past outputs. Order w as known rows k, then free rows f, and factorise Σ = L
   * Lᵀ. Then f = L₂₁ L₁₁⁻¹ k + L₂₂ x costs ‖x‖² plus a constant.
   */
  public Behaviour condensed() {
    return condensed(channel -> true);
  }

  /**
   * The same, but faster to set up if the cost and the constraints use only some channels. The
   * others come last in f, so that no used row depends on their variables.
   */
  public Behaviour condensed(IntPredicate usedChannels) {
    var rows = new HankelRows(shape);
    IntPredicate used = row -> usedChannels.test(row % shape.channels());
    int[] free =
        IntStream.concat(rows.free().filter(used), rows.free().filter(used.negate())).toArray();
    double[][] future = rows.future(sigma(rows, free), free);
    return new Behaviour(shape, free.length, future, 1, new double[0][], new double[0][]);
  }

  private double[][] sigma(HankelRows rows, int[] free) {
    int[] known = rows.known();
    double[][] sigma = rows.gram(data, free);
    double jitter = HankelRows.RELATIVE_JITTER * Matrices.largestDiagonal(sigma) / lambdaG;
    for (int i = 0; i < sigma.length; i++) {
      HankelRows.divideFrom(sigma[i], i, lambdaG);
      if (i >= known.length) {
        sigma[i][i] += jitter;
      } else if (hasSlack(known[i])) {
        sigma[i][i] += 1 / lambdaY;
      }
    }
    return sigma;
  }

  private boolean hasSlack(int hankelRow) {
    return hankelRow < shape.windowSize() && hankelRow % shape.channels() >= shape.inputs();
  }
}
