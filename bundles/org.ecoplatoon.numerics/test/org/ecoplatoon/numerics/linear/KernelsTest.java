package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Test
  void vectorKernelsAreInUse() {
    assertTrue(Kernels.fastest().name().startsWith("vector"), Kernels.fastest().name());
  }

  @Test
  void bothKernelsGiveTheBitsOfTheDefinition() {
    var random = new Random(1);
    for (int length = 1; length < 120; length++) {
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
      for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
        double[] sum = new double[length];
        kernels.addRows(rows, weights, 1, 11, sum);
        assertArrayEquals(expected, sum);
      }
    }
  }

  @Test
  void bothKernelsGiveTheBitsOfTheDefinitionForATile() {
    var random = new Random(1);
    double[][] right = new double[23][];
    Arrays.setAll(right, k -> random.doubles(Panel.WIDTH, -1, 1).toArray());
    double[][] left = new double[2 * Panel.TILE_ROWS][];
    Arrays.setAll(left, row -> random.doubles(right.length, -1, 1).toArray());
    for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
      var panel = new Panel(right.length, kernels);
      panel.load(right, right.length, 0);
      var sums = new Panel(left.length, kernels);
      for (int top = 0; top < left.length; top += Panel.TILE_ROWS) {
        sums.addProduct(left, top, panel, 0, 5);
        sums.addProduct(left, top, panel, 5, right.length);
      }
      double[][] product = new double[left.length][Panel.WIDTH];
      sums.store(product, left.length, 0);
      assertArrayEquals(PanelProductTest.byDefinition(left, right), product);
    }
  }

  @Test
  void fasterKernelsAreLoadedOnceAndOnlyAfterEnoughWork() {
    var loads = new AtomicInteger();
    var kernels =
        new GradualKernels(
            25,
            () -> {
              loads.incrementAndGet();
              return Kernels.fastest();
            });
    double[] sum = new double[10];
    double[][] ones = {DoubleStream.generate(() -> 1).limit(10).toArray()};
    for (int call = 1; call <= 5; call++) {
      kernels.addRows(ones, new double[] {2}, 0, 1, sum);
      assertEquals(call < 3 ? 0 : 1, loads.get());
      assertEquals(2 * call, sum[9]);
    }
  }

  @Test
  void findsTheFirstWorstViolationAnywhere() {
    double[] lower = new double[21];
    double[] upper = new double[21];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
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
