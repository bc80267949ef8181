package org.ecoplatoon.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  @Test
  void bothKernelsGiveTheBitsOfTheDefinitionForBlocks() {
    var random = new Random(1);
    int length = 11 * Blocks.WIDTH;
    double[][] rows = new double[9][];
    Arrays.setAll(rows, k -> random.doubles(length, -1, 1).toArray());
    double[][] byBlock = new double[11][rows.length * Blocks.WIDTH];
    for (int i = 0; i < rows.length * length; i++) {
      byBlock[i % length / Blocks.WIDTH][i / length * Blocks.WIDTH + i % Blocks.WIDTH] =
          rows[i / length][i % length];
    }
    double[] weights = random.doubles(rows.length + 2 * Panel.TILE_ROWS, -1, 1).toArray();
    var blocks = new Blocks(11);
    for (int added : new int[] {7, 2, 10, 0, 3, 9, 4}) {
      blocks.add(added);
      for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
        double[] sum = new double[length];
        kernels.addRows(rows[0], rows, weights, 1, 9, blocks, sum);
        double[][] slid = new double[Panel.TILE_ROWS][length];
        kernels.slide(byBlock, blocks, weights, 2, slid);
        double[] expected = rows[0].clone();
        Kernels.plain().addRows(rows, weights, 1, 9, expected);
        assertArrayEquals(within(blocks, expected), sum);
        for (int step = 0; step < slid.length; step++) {
          expected = new double[length];
          Kernels.plain()
              .addRows(rows, Arrays.copyOfRange(weights, 2 * step, weights.length), 0, 9, expected);
          assertArrayEquals(within(blocks, expected), slid[step]);
        }
      }
    }
  }

  private static double[] within(Blocks blocks, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> blocks.contains(i / Blocks.WIDTH) ? values[i] : 0)
        .toArray();
  }

  @Test
  void findsTheFirstWorstViolationInTheBlocksAndPassesOverNaN() {
    double[] lower = DoubleStream.generate(() -> -1).limit(32).toArray();
    double[] upper = DoubleStream.generate(() -> 1).limit(32).toArray();
    var blocks = new Blocks(4);
    List.of(3, 0, 1).forEach(blocks::add);
    for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
      assertEquals(-1, kernels.mostViolated(upper, lower, upper, blocks));
      for (int worst = 2; worst < 30; worst++) {
        double[] values = new double[32];
        values[0] = 2;
        values[1] = Double.NaN;
        values[30] = 3;
        values[worst] = -3;
        assertEquals(
            worst / Blocks.WIDTH == 2 ? 30 : worst,
            kernels.mostViolated(values, lower, upper, blocks));
        assertEquals(worst, kernels.mostViolated(values, lower, upper));
      }
    }
  }

  @Test
  void theSquaredDistanceIsTheSumOfSquares() {
    double[] steps = IntStream.rangeClosed(1, 23).asDoubleStream().toArray();
    double[] twos = DoubleStream.generate(() -> 2).limit(23).toArray();
    for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
      assertEquals(23 * 24 * 47 / 3, kernels.squaredDistance(steps, new double[23], twos));
    }
  }

  @Test
  void anEstimateOfSmallWholeNumbersIsExact() {
    float[][] matrix = new float[3][12 * Blocks.WIDTH];
    float[] weights = new float[12];
    for (int k = 0; k < 12; k++) {
      weights[k] = k + 1;
      for (int i = 0; i < 3 * Blocks.WIDTH; i++) {
        matrix[i / Blocks.WIDTH][k * Blocks.WIDTH + i % Blocks.WIDTH] = i * (k + 1);
      }
    }
    var blocks = new Blocks(3);
    List.of(2, 0).forEach(blocks::add);
    for (Kernels kernels : List.of(Kernels.fastest(), Kernels.plain())) {
      double[] sums = new double[3 * Blocks.WIDTH];
      kernels.estimate(matrix, blocks, weights, sums);
      assertArrayEquals(
          within(
              blocks,
              IntStream.range(0, sums.length).mapToDouble(i -> i * 12 * 13 * 25 / 6).toArray()),
          sums);
    }
  }
}
