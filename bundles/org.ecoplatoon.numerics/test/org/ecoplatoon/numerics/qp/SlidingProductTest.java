package org.ecoplatoon.numerics.qp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import org.ecoplatoon.numerics.linear.Kernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlidingProductTest {
  private static final int OTHER_PARAMETERS = 3;

  @ParameterizedTest
  @CsvSource({"20, 11, 240", "0, 1, 7", "1, 4, 16", "2, 3, 17", "3, 1, 1", "5, 2, 33"})
  void aRowHasTheBitsOfThePlainProductOrIsWithinItsDoubt(int samples, int sampleSize, int rows) {
    var random = new Random(samples);
    var window = new SlidingWindow(samples * sampleSize, sampleSize);
    double[][] columns = new double[window.size() + OTHER_PARAMETERS][];
    Arrays.setAll(columns, column -> random.doubles(rows, -1, 1).toArray());
    Kernels kernels = Kernels.fastest();
    var product =
        new SlidingProduct(SlidingProduct.Factor.of(columns, rows, window, kernels), kernels);
    double[] parameters = new double[columns.length];
    int stale = 0;
    for (int step = 0; step < 300; step++) {
      int kept = Math.max(0, window.size() - sampleSize);
      System.arraycopy(parameters, window.size() - kept, parameters, 0, kept);
      for (int i = kept; i < parameters.length; i++) {
        parameters[i] = random.nextGaussian();
      }
      if (random.nextInt(10) == 0) {
        parameters[random.nextInt(parameters.length)] = step % 7 == 0 ? Double.NaN : step;
      }
      double[] expected = new double[rows];
      Kernels.plain().addRows(columns, parameters, 0, columns.length, expected);
      product.update(parameters, row -> random.nextInt(40) > 0);
      if (step % 5 == 0 && product.isStale(rows - 1)) {
        product.refresh(rows - 1, parameters);
        assertFalse(product.isStale(rows - 1));
      }
      for (int row = 0; row < rows; row++) {
        stale += product.isStale(row) ? 1 : 0;
        double allowed = product.doubt[row] * (1 + 1e-12);
        assertEquals(expected[row], product.values[row], allowed, "step " + step);
      }
    }
    assertEquals(samples > 0, stale > 0);
  }
}
