package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelCholeskyTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 15, 16, 17, 40, 131})
  void givesTheSameBitsAsEjml(int size) {
    var random = new Random(size);
    double[][] root = new double[size][];
    Arrays.setAll(root, row -> random.doubles(size + 3, -1, 1).toArray());
    double[][] matrix = Matrices.multiply(root, Matrices.transpose(root));
    var ejml = DecompositionFactory_DDRM.chol(size, true);
    assertTrue(ejml.decompose(new DMatrixRMaj(matrix)));
    assertArrayEquals(
        ejml.getT(null).get2DData(), Cholesky.factorise(matrix).orElseThrow().lower());
    assertArrayEquals(
        ejml.getT(null).get2DData(), Cholesky.factoriseInPlace(matrix).orElseThrow().lower());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 16, 18, 37})
  void solvesWithBothTrianglesAndTheirLeadingBlocks(int rows) {
    var random = new Random(rows);
    double[][] root = new double[37][];
    Arrays.setAll(root, row -> random.doubles(60, -1, 1).toArray());
    Cholesky factor =
        Cholesky.factorise(Matrices.multiply(root, Matrices.transpose(root))).orElseThrow();
    double[][] rightSide = new double[rows][35];
    for (int row = 0; row < rows; row++) {
      // Later columns start with more zeros.
      for (int column = 0; column < Math.min(35, 2 * row + 1); column++) {
        rightSide[row][column] = random.nextGaussian();
      }
    }
    double[][] block = Matrices.block(factor.lower(), 0, rows, 0, rows);
    double[][] forwards = PanelProductTest.byDefinition(block, factor.solveLower(rightSide));
    double[][] backwards =
        PanelProductTest.byDefinition(Matrices.transpose(block), factor.solveUpper(rightSide));
    for (int row = 0; row < rows; row++) {
      assertArrayEquals(rightSide[row], forwards[row], 1e-12);
      assertArrayEquals(rightSide[row], backwards[row], 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesWhatIsNotPositiveDefinite(double coupling) {
    assertTrue(Cholesky.factorise(new double[][] {{1, coupling}, {coupling, 1}}).isEmpty());
  }
}
