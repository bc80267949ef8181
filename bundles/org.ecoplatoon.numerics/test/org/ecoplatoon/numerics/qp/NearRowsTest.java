package org.ecoplatoon.numerics.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are left out must change nothing, so the solver that takes all rows is the judge. */
class NearRowsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final SlidingWindow WINDOW = new SlidingWindow(4, 1);

  /** Counts the blocks that are summed. */
  private static final class Counting implements Kernels {
    private int summed;

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public void addRows(double[][] rows, double[] weights, int from, int to, double[] sum) {
      Kernels.plain().addRows(rows, weights, from, to, sum);
    }

    @Override
    public int mostViolated(double[] values, double[] lower, double[] upper) {
      return Kernels.plain().mostViolated(values, lower, upper);
    }

    @Override
    public void slide(
        double[][] matrix, Blocks blocks, double[] window, int shift, double[][] sums) {
      summed += blocks.count();
      Kernels.super.slide(matrix, blocks, window, shift, sums);
    }
  }

  /** Returns the share of the blocks that a pass summed. */
  private static double assertSameAnswers(ParametricQp problem, double[] signal) {
    var kernels = new Counting();
    var all = new DualActiveSetSolver(problem);
    var near = new DualActiveSetSolver(problem, kernels, WINDOW);
    for (int step = 0; step + WINDOW.size() <= signal.length; step++) {
      double[] parameters = Arrays.copyOfRange(signal, step, step + WINDOW.size());
      assertEquals(all.solve(parameters), near.solve(parameters), "step " + step);
      assertArrayEquals(all.multipliers(), near.multipliers(), "step " + step);
    }
    return kernels.summed / (signal.length / 4.0) / Math.ceilDiv(problem.rows(), Blocks.WIDTH);
  }

  private static void addBlock(QpBuilder builder, double[] row, Bounds bounds) {
    builder.constrain(row, bounds);
    for (int i = 1; i < Blocks.WIDTH; i++) {
      builder.constrain(row, Bounds.hard(-INFINITY, INFINITY));
    }
  }

  /** The rows point the way that θ moves, so the bound on their change has next to no slack. */
  @Test
  void aRampReachesEachBoundInTheSameStep() {
    var builder = new QpBuilder(1, 4);
    builder.addRidge(1);
    builder.addSquare(0, new double[] {1});
    for (int block = 0; block < 20; block++) {
      addBlock(
          builder, new double[] {1e-4, 1, 1, 1, 1}, new Bounds(-INFINITY, 1 + 1.37 * block, 1));
    }
    double[] ramp = IntStream.range(0, 400).mapToDouble(step -> 0.02 * step).toArray();
    double share = assertSameAnswers(builder.build(), ramp);
    assertTrue(share < 0.7, "summed " + share);
  }

  /** θ does not enter these rows. Only the multiplier of the first one pushes x to their bounds. */
  @Test
  void aMultiplierAloneReachesEachBoundInTheSameStep() {
    var builder = new QpBuilder(1, 4);
    builder.addSquare(1, new double[] {1});
    addBlock(builder, new double[] {1, 0, 0, 0, -1}, Bounds.hard(0, INFINITY));
    for (int block = 0; block < 20; block++) {
      addBlock(builder, new double[] {1}, new Bounds(-INFINITY, 50 + 370 * block, 1));
    }
    double[] ramp = IntStream.range(0, 400).mapToDouble(step -> 20.0 * step).toArray();
    assertSameAnswers(builder.build(), ramp);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, INFINITY, 1e200, 1e12, -40})
  void itRecoversFromAWildSample(double wild) {
    var random = new Random(1);
    var builder = new QpBuilder(3, 4);
    builder.addRidge(0.1);
    for (int row = 0; row < 43; row++) {
      builder.addSquare(1, random.doubles(7, -1, 1).toArray());
      double limit = 9 - row / 5.0;
      builder.constrain(
          random.doubles(7, -1, 1).toArray(),
          new Bounds(-limit, limit, row % 4 == 0 ? INFINITY : 10));
    }
    double[] signal =
        IntStream.range(0, 200)
            .mapToDouble(step -> step % 41 == 40 ? wild : Math.sin(step / 9.0))
            .toArray();
    assertSameAnswers(builder.build(), signal);
  }

  /** Floats round these samples to multiples of 8, and so cannot see them pass a bound. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3, 4, 5, 6})
  void aRowThatSinglePrecisionCannotResolveIsStillFound(double penalty) {
    var builder = new QpBuilder(1, 4);
    builder.addSquare(1, new double[] {1});
    builder.constrain(new double[] {1, 0, 0, 1, 0}, new Bounds(-INFINITY, 1e8 + 0.4, penalty));
    assertSameAnswers(
        builder.build(), IntStream.range(0, 100).mapToDouble(step -> 1e8 + 0.01 * step).toArray());
  }
}
