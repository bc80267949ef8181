package org.ecoplatoon.analysis.search;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** CMA-ES over ranges. A point holds a share from 0 to 1 of each. */
public final class BoxSearch {
  /** The first spread, as a share of each range. */
  private static final double SPREAD = 0.2;

  private BoxSearch() {}

  /** Asks {@code cost} at most {@code evaluations} times, which keeps whatever it wants to. */
  public static void minimise(
      ToDoubleFunction<double[]> cost, double[] start, int evaluations, long seed) {
    int size = start.length;
    new CMAESOptimizer(
            evaluations,
            Double.NEGATIVE_INFINITY,
            true,
            0,
            10,
            new MersenneTwister(seed),
            false,
            null)
        .optimize(
            new MaxEval(evaluations),
            GoalType.MINIMIZE,
            new ObjectiveFunction(cost::applyAsDouble),
            new InitialGuess(start),
            new SimpleBounds(filled(size, 0), filled(size, 1)),
            new CMAESOptimizer.Sigma(filled(size, SPREAD)),
            new CMAESOptimizer.PopulationSize(4 + (int) (3 * StrictMath.log(size))));
  }

  private static double[] filled(int size, double value) {
    return DoubleStream.generate(() -> value).limit(size).toArray();
  }
}
