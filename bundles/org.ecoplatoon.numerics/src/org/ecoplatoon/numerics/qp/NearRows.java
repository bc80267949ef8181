package org.ecoplatoon.numerics.qp;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;

import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * Computes only the blocks of rows that may be near their bounds. A block in which the {@link
 * Screen} has found room cannot be violated until the {@link Movement} has used that room up, and
 * costs nothing until then. So every search finds the row that a search of all rows would.
 */
final class NearRows extends Rows {
  /** The rest of a row's room is left for rounding errors. */
  private static final double SHARE_OF_ROOM = 0.999;

  /** A block with less than this share of the reach that it needs will be near anyway. */
  private static final double WORTH_SCREENING = 0.85;

  private final Kernels kernels;
  private final SlidingProduct product;
  private final Screen screen;
  private final Movement movement;
  private final double[] distancePerValue;
  private final Blocks near;
  private final Blocks taken;

  /** For each other block, the distance from the mark within which it keeps its bounds. */
  private final double[] reach;

  /** The blocks with a row whose value the caller has asked for, and so will again. */
  private final boolean[] read;

  private double leastReach;

  /** From the mark, in this pass. The next will go about as far. */
  private double farthest;

  /** Whether the values are those of the present working set. */
  private boolean searched;

  NearRows(
      DualProblem dual,
      SlidingProduct.Factor factor,
      Screen.Matrix rounded,
      Movement.Measure measure,
      Kernels kernels) {
    super(dual);
    this.kernels = kernels;
    product = new SlidingProduct(factor, kernels);
    screen = new Screen(rounded, factor.window(), measure, kernels);
    movement = new Movement(dual, measure, kernels);
    distancePerValue = measure.distancePerValue();
    reach = new double[dual.paddedRows / WIDTH];
    read = new boolean[reach.length];
    near = new Blocks(reach.length);
    taken = new Blocks(reach.length);
  }

  @Override
  boolean update(double[] next, WorkingSet active) {
    if (product.advance(parameters, next)) {
      beginPass(next, active);
    }
    searched = false;
    System.arraycopy(next, 0, parameters, 0, parameters.length);
    movement.moveParameters(parameters);
    takeBlocksInReach();
    product.multiply(parameters, near, unconstrained);
    // A parameter that is not finite brings every row in reach, and spoils it.
    return !near.contains(0) || Double.isFinite(unconstrained[0]);
  }

  /**
   * Finds each block's reach from a new mark, which lies where θ will be in the middle of the pass.
   */
  private void beginPass(double[] next, WorkingSet active) {
    double[] middle = screen.foresee(next);
    double moved = movement.mark(middle, this, active);
    taken.clear();
    for (int block = 0; block < reach.length; block++) {
      boolean wasNear = near.contains(block);
      reach[block] = wasNear || !searched ? 0 : reach[block] - moved;
      if (searched
          && (wasNear
              ? !read[block] && reachOf(block) > WORTH_SCREENING * farthest
              : reach[block] < farthest / WORTH_SCREENING)) {
        taken.add(block);
      }
    }
    double doubt = screen.estimate(taken, unconstrained);
    kernels.addRows(unconstrained, active.coupling, weights, 0, active.size, taken, values);
    for (int i = 0; i < taken.count(); i++) {
      reach[taken.get(i)] = reachOf(taken.get(i)) - doubt;
    }
    near.clear();
    leastReach = 0;
    farthest = 0;
  }

  /**
   * 0 with the NaN of an active row. Positive numbers have the order of their bits, whose minimum
   * takes no branch.
   */
  private double reachOf(int block) {
    long least = Double.doubleToRawLongBits(Double.MAX_VALUE);
    double total = 0;
    for (int row = block * WIDTH; row < (block + 1) * WIDTH; row++) {
      total += values[row];
      double below = (values[row] - dual.toleratedLower[row]) * distancePerValue[row];
      double above = (dual.toleratedUpper[row] - values[row]) * distancePerValue[row];
      least =
          Math.min(
              least,
              Math.min(Double.doubleToRawLongBits(below), Double.doubleToRawLongBits(above)));
    }
    return Double.isFinite(total) ? SHARE_OF_ROOM * Double.longBitsToDouble(least) : 0;
  }

  /** Says whether there were any. */
  private boolean takeBlocksInReach() {
    double moved = movement.distance();
    farthest = moved > farthest ? moved : farthest;
    if (moved < leastReach) {
      return false;
    }
    taken.clear();
    leastReach = Double.POSITIVE_INFINITY;
    for (int block = 0; block < reach.length; block++) {
      if (moved < reach[block]) {
        leastReach = Math.min(leastReach, reach[block]);
      } else if (!near.contains(block)) {
        taken.add(block);
        near.add(block);
        reach[block] = Double.POSITIVE_INFINITY;
      }
    }
    product.sum(taken);
    return taken.count() > 0;
  }

  @Override
  void evaluate(WorkingSet active) {
    kernels.addRows(unconstrained, active.coupling, weights, 0, active.size, near, values);
    movement.moveMultipliers(this, active);
    if (takeBlocksInReach()) {
      product.multiply(parameters, near, unconstrained);
      kernels.addRows(unconstrained, active.coupling, weights, 0, active.size, near, values);
    }
    searched = true;
  }

  @Override
  int search() {
    return kernels.mostViolated(values, dual.toleratedLower, dual.toleratedUpper, near);
  }

  @Override
  double value(int row, WorkingSet active) {
    read[row / WIDTH] = true;
    if (!near.contains(row / WIDTH)) {
      reach[row / WIDTH] = 0;
      leastReach = 0;
      mostViolated(active);
    }
    return super.value(row, active);
  }

  @Override
  void forget() {
    searched = false;
  }
}
