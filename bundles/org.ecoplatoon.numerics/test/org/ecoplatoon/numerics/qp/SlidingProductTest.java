package org.ecoplatoon.numerics.qp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlidingProductTest {
  private static final int OTHER_PARAMETERS = 3;

  @ParameterizedTest
  @CsvSource({"20, 11, 30", "1, 4, 2", "2, 3, 3", "3, 1, 1", "5, 2, 5"})
  void aBlockHasTheBitsOfThePlainProductWheneverItJoins(int samples, int sampleSize, int blocks) {
    var random = new Random(samples);
    var window = new SlidingWindow(samples * sampleSize, sampleSize);
    int rows = blocks * Blocks.WIDTH;
    double[][] columns = new double[window.size() + OTHER_PARAMETERS][];
    Arrays.setAll(columns, column -> random.doubles(rows, -1, 1).toArray());
    var product = new SlidingProduct(SlidingProduct.Factor.of(columns, window), Kernels.fastest());
    double[] parameters = new double[columns.length];
    var summed = new Blocks(blocks);
    int passes = 0;
    for (int step = 0; step < 300; step++) {
      double[] last = parameters.clone();
      System.arraycopy(last, sampleSize, parameters, 0, window.size() - sampleSize);
      for (int i = window.size() - sampleSize; i < parameters.length; i++) {
        parameters[i] = random.nextGaussian();
      }
      if (random.nextInt(10) == 0) {
        parameters[random.nextInt(parameters.length)] = step % 7 == 0 ? Double.NaN : step;
      }
      if (product.advance(last, parameters)) {
        summed.clear();
        passes++;
      }
      var joining = new Blocks(blocks);
      for (int block = 0; block < blocks; block++) {
        if (!summed.contains(block) && random.nextBoolean()) {
          joining.add(block);
          summed.add(block);
        }
      }
      product.sum(joining);
      double[] values = new double[rows];
      product.multiply(parameters, summed, values);
      double[] expected = new double[rows];
      Kernels.plain().addRows(columns, parameters, 0, columns.length, expected);
      for (int row = 0; row < rows; row++) {
        assertEquals(
            summed.contains(row / Blocks.WIDTH) ? expected[row] : 0, values[row], "step " + step);
      }
    }
    assertTrue(passes < 120, passes + " passes");
  }
}
