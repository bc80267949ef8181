package org.ecoplatoon.numerics.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Singular values from a Gram matrix. */
public final class Spectrum {
  /** Squaring halves the digits, so smaller shares of the largest are rounding error. */
  private static final double RANK_TOLERANCE = 1e-6;

  private Spectrum() {}

  /** Those of H, given H Hᵀ; the largest first. */
  public static double[] singularValues(double[][] gram) {
    var decomposition = DecompositionFactory_DDRM.eig(gram.length, false, true);
    if (!decomposition.decompose(new DMatrixRMaj(gram))) {
      throw new ArithmeticException("the singular values did not converge");
    }
    return IntStream.range(0, gram.length)
        .mapToDouble(i -> -Math.sqrt(Math.max(0, decomposition.getEigenvalue(i).real)))
        .sorted()
        .map(Math::abs)
        .toArray();
  }

  public static int rank(double[] singularValues) {
    return (int)
        Arrays.stream(singularValues)
            .filter(value -> value > RANK_TOLERANCE * singularValues[0])
            .count();
  }
}
