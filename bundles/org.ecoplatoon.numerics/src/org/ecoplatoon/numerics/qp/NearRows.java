package org.ecoplatoon.numerics.qp;

import static org.ecoplatoon.numerics.linear.Blocks.WIDTH;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Blocks;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * Computes only the blocks of rows that may be near their bounds. A block that had room when it was
 * last computed cannot be violated until the {@link Movement} has used that room up, and costs
 * nothing until then. So every search finds the row that a search of all rows would.
 */
final class NearRows extends Rows {
  /** The rest of a row's room is left for rounding errors. */
  private static final double SHARE_OF_ROOM = 0.999;

  private final Kernels kernels;
  private final SlidingProduct product;
  private final Movement movement;
  private final double[] distancePerValue;
  private final Blocks near;
  private final Blocks taken;

  /** For each other block, the distance from the mark within which it keeps its bounds. */
  private final double[] reach;

  /** The blocks with a row whose value the caller has asked for, and so will again. */
  private final boolean[] read;

  private double leastReach;

  /** Whether the values are those of the present working set. */
  private boolean searched;

  NearRows(
      DualProblem dual, SlidingProduct.Factor factor, Movement.Measure measure, Kernels kernels) {
    super(dual);
    this.kernels = kernels;
    product = new SlidingProduct(factor, kernels);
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
      markLastOptimum(active);
    }
    searched = false;
    System.arraycopy(next, 0, parameters, 0, parameters.length);
    movement.moveParameters(parameters);
    takeBlocksInReach();
    product.multiply(parameters, near, unconstrained);
    // A parameter that is not finite brings every row in reach, and spoils it.
    return !near.contains(0) || Double.isFinite(unconstrained[0]);
  }

  private void markLastOptimum(WorkingSet active) {
    double moved = movement.distance();
    for (int block = 0; block < reach.length; block++) {
      reach[block] -= moved;
    }
    for (int i = 0; i < near.count(); i++) {
      int block = near.get(i);
      reach[block] = read[block] ? 0 : reachOf(block);
    }
    for (int position = 0; position < active.size; position++) {
      reach[active.rows[position] / WIDTH] = 0;
    }
    if (!searched) {
      Arrays.fill(reach, 0);
    }
    movement.mark(this, active);
    near.clear();
    leastReach = 0;
  }

  /** Positive numbers have the order of their bits, whose minimum takes no branch. */
  private double reachOf(int block) {
    long least = Double.doubleToRawLongBits(Double.MAX_VALUE);
    for (int row = block * WIDTH; row < (block + 1) * WIDTH; row++) {
      double below = (values[row] - dual.toleratedLower[row]) * distancePerValue[row];
      double above = (dual.toleratedUpper[row] - values[row]) * distancePerValue[row];
      least =
          Math.min(
              least,
              Math.min(Double.doubleToRawLongBits(below), Double.doubleToRawLongBits(above)));
    }
    return SHARE_OF_ROOM * Double.longBitsToDouble(least);
  }

  /** Says whether there were any. */
  private boolean takeBlocksInReach() {
    double moved = movement.distance();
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

    kernels.addRows(unconstrained, activeCoupling, weights, 0, active.size, near, values);
    movement.moveMultipliers(this, active);
    if (takeBlocksInReach()) {

      product.multiply(parameters, near, unconstrained);
      kernels.addRows(unconstrained, activeCoupling, weights, 0, active.size, near, values);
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
