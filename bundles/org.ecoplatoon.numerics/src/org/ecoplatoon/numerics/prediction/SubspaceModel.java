package org.ecoplatoon.numerics.prediction;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Matrices;

/** The predictor of subspace predictive control: all future outputs in one regression. */
public final class SubspaceModel {
  private SubspaceModel() {}

  /** Y_f [Z; U_f]⁺. Unlike that of a recursive model, its S is neither causal nor Toeplitz. */
  public static MultiStepModel fit(Recording data, int past, int horizon, double ridge) {
    double[][] gram = data.gram(past + horizon);
    int window = past * data.channels();
    IntPredicate isGiven = row -> row < window || row % data.channels() < data.inputs();
    int[] given = IntStream.range(0, gram.length).filter(isGiven).toArray();
    int[] predicted = IntStream.range(0, gram.length).filter(isGiven.negate()).toArray();
    double[][] gains =
        Regression.gains(
            Matrices.select(gram, given, given), Matrices.select(gram, given, predicted), ridge);
    return new MultiStepModel(
        Matrices.block(gains, 0, gains.length, 0, window),
        Matrices.block(gains, 0, gains.length, window, given.length));
  }
}
