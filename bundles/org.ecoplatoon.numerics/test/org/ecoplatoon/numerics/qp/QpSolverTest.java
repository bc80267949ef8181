package org.ecoplatoon.numerics.qp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QpSolverTest {
  private static final int PARAMETERS = 3;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  private static double[] row(Random random, int variables, boolean withParameters) {
    return random.doubles(variables + (withParameters ? PARAMETERS : 0), -1, 1).toArray();
  }

  /** Hard rows do not depend on the parameters and hold at x = 0, so a solution exists. */
  private static QpBuilder randomProblem(Random random, int variables) {
    var builder = new QpBuilder(variables, PARAMETERS);
    builder.addRidge(0.05);
    for (int i = 0; i < variables; i++) {
      builder.addSquare(1, row(random, variables, true));
      builder.constrain(row(random, variables, false), Bounds.hard(-random.nextDouble(), 0.3));
      builder.constrain(row(random, variables, false), Bounds.hard(-INFINITY, random.nextDouble()));
      builder.constrain(
          row(random, variables, true), new Bounds(-0.2, 0.2, 1 + 50 * random.nextDouble()));
    }
    builder.constrain(row(random, variables, false), Bounds.hard(0, 0));
    return builder;
  }

  /** Solves a sequence, so that warm starts are covered too. */
  private static void assertSolves(ParametricQp problem, Random random) {
    var ours = new DualActiveSetSolver(problem);
    var second = new OjAlgoSolver(problem);
    for (int i = 0; i < 8; i++) {
      double[] parameters = random.doubles(PARAMETERS, -4, 4).toArray();
      assertEquals(QpSolver.Status.OPTIMAL, ours.solve(parameters));
      assertEquals(
          0, KktResidual.of(problem, parameters, ours.solution(), ours.multipliers()), 1e-7);
      assertEquals(QpSolver.Status.OPTIMAL, second.solve(parameters));
      assertArrayEquals(second.solution(), ours.solution(), 1e-6);
      assertEquals(second.rowValue(2), ours.rowValue(2), 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solvesRandomProblems(int seed) {
    var random = new Random(seed);
    assertSolves(randomProblem(random, 2 + seed).build(), random);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solvesProblemsWithRepeatedDependentAndEmptyRows(int seed) {
    var random = new Random(seed);
    int variables = 3 + seed % 6;
    QpBuilder builder = randomProblem(random, variables);
    double[] first = row(random, variables, false);
    double[] second = row(random, variables, false);
    double[] sum = IntStream.range(0, variables).mapToDouble(i -> first[i] + second[i]).toArray();
    for (double[] row :
        List.of(first, first, second, Arrays.stream(second).map(c -> 2 * c).toArray())) {
      builder.constrain(row, Bounds.hard(-INFINITY, 0));
    }
    builder.constrain(sum, Bounds.hard(-0.05, 0));
    builder.constrain(new double[variables], Bounds.hard(-1, 1));
    assertSolves(builder.build(), random);
  }

  /** Most rows are far from their bounds, until a jump in the signal reaches them. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aSlidingWindowChangesNoBit(int seed) {
    var random = new Random(seed);
    var window = new SlidingWindow(2 * (1 + seed % 7), 2);
    int width = 6 + window.size() + 1;
    var builder = new QpBuilder(6, window.size() + 1);
    builder.addRidge(0.05);
    for (int row = 0; row < 70; row++) {
      builder.addSquare(1, random.doubles(width, -1, 1).toArray());
      double limit = 0.3 + row / 16 * 2;
      builder.constrain(
          random.doubles(width, -1, 1).toArray(),
          new Bounds(-limit, limit, row % 9 == 0 ? INFINITY : 50));
    }
    ParametricQp problem = builder.build();
    var plain = new DualActiveSetSolver(problem);
    var sliding = new DualActiveSetSolver(problem, Kernels.best(), window);
    double[] parameters = new double[window.size() + 1];
    for (int step = 0; step < 400; step++) {
      System.arraycopy(parameters, 2, parameters, 0, window.size() - 2);
      for (int i = window.size() - 2; i < parameters.length; i++) {
        parameters[i] =
            3 * Math.sin(step / 30.0) + random.nextGaussian() * (step % 37 == 0 ? 4 : 0.05);
      }
      QpSolver.Status status = plain.solve(parameters);
      assertEquals(status, sliding.solve(parameters));
      if (status == QpSolver.Status.OPTIMAL) {
        assertArrayEquals(plain.multipliers(), sliding.multipliers());
        int row = step < 350 ? 0 : random.nextInt(70);
        assertEquals(plain.rowValue(row), sliding.rowValue(row));
      }
    }
  }

  /** Minimises (x - θ)² within the given bounds. */
  private static ParametricQp nearest(Bounds... bounds) {
    var builder = new QpBuilder(1, 1);
    builder.addSquare(1, new double[] {1, -1});
    Arrays.stream(bounds).forEach(range -> builder.constrain(new double[] {1}, range));
    return builder.build();
  }

  @Test
  void softBoundYieldsAsTheClosedFormSays() {
    var solver = new DualActiveSetSolver(nearest(new Bounds(-INFINITY, 1, 6)));
    solver.solve(new double[] {5});
    // 2 (x - 5) + 6 (x - 1) = 0
    assertEquals(2, solver.rowValue(0), 1e-12);
  }

  @Test
  void residualExposesAWrongAnswer() {
    ParametricQp problem = nearest(Bounds.hard(0, 1));
    double[] five = {5};
    assertEquals(0, KktResidual.of(problem, five, new double[] {1}, new double[] {8}), 1e-12);
    assertTrue(KktResidual.of(problem, five, new double[] {5}, new double[] {0}) > 0.1);
    assertTrue(KktResidual.of(problem, five, new double[] {0}, new double[] {10}) > 0.1);
    assertTrue(KktResidual.of(problem, five, new double[] {1}, new double[] {3}) > 0.1);
  }

  @Test
  void reportsContradictoryBounds() {
    ParametricQp problem = nearest(Bounds.hard(0, 1), Bounds.hard(2, 3));
    assertEquals(
        QpSolver.Status.INFEASIBLE, new DualActiveSetSolver(problem).solve(new double[] {0}));
    assertNotEquals(QpSolver.Status.OPTIMAL, new OjAlgoSolver(problem).solve(new double[] {0}));
  }

  @Test
  void recoversFromAParameterThatIsNoNumber() {
    var solver = new DualActiveSetSolver(nearest(Bounds.hard(0, 1)));
    assertEquals(QpSolver.Status.NUMERICAL_FAILURE, solver.solve(new double[] {Double.NaN}));
    assertEquals(QpSolver.Status.OPTIMAL, solver.solve(new double[] {7}));
    assertEquals(1, solver.rowValue(0), 1e-12);
  }

  @Test
  void reportsTheIterationLimitAndStartsWarm() {
    ParametricQp problem = randomProblem(new Random(1), 20).build();
    double[] parameters = {4, -4, 4};
    assertEquals(
        QpSolver.Status.ITERATION_LIMIT,
        new DualActiveSetSolver(problem, Kernels.best(), 2).solve(parameters));
    var solver = new DualActiveSetSolver(problem);
    solver.solve(parameters);
    assertTrue(solver.iterations() > 5);
    solver.solve(parameters);
    assertEquals(1, solver.iterations());
  }
}
