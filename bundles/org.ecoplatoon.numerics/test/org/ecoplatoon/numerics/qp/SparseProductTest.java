package org.ecoplatoon.numerics.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.ecoplatoon.numerics.linear.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseProductTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void hasTheBitsOfThePlainSum(int seed) {
    var random = new Random(seed);
    double[][] columns = new double[40][16];
    double[] parameters = random.doubles(columns.length, -9, 9).toArray();
    double[] expected = new double[16];
    for (int column = 0; column < columns.length; column++) {
      for (int entries = random.nextInt(4); entries > 0; entries--) {
        columns[column][random.nextInt(16)] = random.nextGaussian();
      }
      for (int row = 0; row < expected.length; row++) {
        expected[row] += columns[column][row] * parameters[column];
      }
    }
    double[] product = random.doubles(16).toArray();
    new SparseProduct(columns).multiply(parameters, product, Kernels.best());
    assertArrayEquals(expected, product);
  }

  @Test
  void aBoundThatIsNoNumberFailsTheSolutionAlthoughItMovesOneRowAlone() {
    var builder = new QpBuilder(1, 1);
    builder.addSquare(1, new double[] {1});
    builder.constrain(new double[] {1}, Bounds.hard(-9, 9));
    builder.constrain(new double[] {1, -1}, Bounds.hard(0, 9));
    var solver = new DualActiveSetSolver(builder.build());
    assertEquals(QpSolver.Status.NUMERICAL_FAILURE, solver.solve(new double[] {Double.NaN}));
    assertEquals(QpSolver.Status.OPTIMAL, solver.solve(new double[] {2}));
    assertEquals(2, solver.rowValue(0), 1e-12);
  }
}
