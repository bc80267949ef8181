package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Test
  void vectorKernelsAreInUse() {
    assertTrue(Kernels.best().name().startsWith("vector"), Kernels.best().name());
  }

  @Test
  void bothKernelsGiveTheBitsOfTheDefinition() {
    var random = new Random(1);
    for (int length = 1; length < 70; length++) {
      double[][] rows = new double[11][];
      int columns = length;
      Arrays.setAll(rows, k -> random.doubles(columns, -1, 1).toArray());
      double[] weights = random.doubles(11, -1, 1).toArray();
      double[] expected = new double[length];
      for (int i = 0; i < length; i++) {
        for (int k = 1; k < 11; k++) {
          expected[i] += rows[k][i] * weights[k];
        }
      }
      for (Kernels kernels : List.of(Kernels.best(), Kernels.plain())) {
        double[] sum = new double[length];
        kernels.addRows(rows, weights, 1, 11, sum);
        assertArrayEquals(expected, sum);
      }
    }
  }

  @Test
  void findsTheFirstWorstViolationAnywhere() {
    double[] lower = new double[21];
    double[] upper = new double[21];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    for (Kernels kernels : List.of(Kernels.best(), Kernels.plain())) {
      assertEquals(-1, kernels.mostViolated(upper, lower, upper));
      for (int worst = 1; worst < 21; worst++) {
        double[] values = new double[21];
        values[0] = 2;
        values[20] = 3;
        values[worst] = -3;
        assertEquals(worst, kernels.mostViolated(values, lower, upper));
      }
    }
  }
}
