package org.ecoplatoon.numerics.linear;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The Moore-Penrose inverse of a symmetric positive semidefinite matrix. */
public final class PseudoInverse {
  /** Eigenvalues below this share of the largest are rounding error. */
  private static final double RANK_TOLERANCE = 1e-13;

  private PseudoInverse() {}

  public static double[][] of(double[][] symmetric) {
    int size = symmetric.length;
    var decomposition = DecompositionFactory_DDRM.eig(size, true, true);
    if (!decomposition.decompose(new DMatrixRMaj(symmetric))) {
      throw new ArithmeticException("the eigenvalues of the data's Gram matrix did not converge");
    }
    double[] eigenvalues = new double[size];
    Arrays.setAll(eigenvalues, i -> decomposition.getEigenvalue(i).real);
    double cutOff = RANK_TOLERANCE * Arrays.stream(eigenvalues).max().orElse(0);
    double[][] root = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (eigenvalues[i] > cutOff) {
        DMatrixRMaj eigenvector = Objects.requireNonNull(decomposition.getEigenVector(i));
        double scale = 1 / Math.sqrt(eigenvalues[i]);
        Arrays.setAll(root[i], j -> eigenvector.get(j) * scale);
      }
    }
    return Matrices.multiply(Matrices.transpose(root), root);
  }
}
