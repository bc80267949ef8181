package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.linear.Panel;

/**
 * The product K θ, for a θ that starts with a {@link SlidingWindow}. It saves time in two ways.
 *
 * <p>Fetching K takes longer than multiplying by it. So one pass over K also sums what the present
 * samples will add in the next few steps, and those steps need only the columns of their new
 * samples. The terms keep their order, so the bits are those of the plain product.
 *
 * <p>A pass may also leave a panel of rows stale. Such a row is wrong by at most its length times
 * the distance that the window has moved since, which is its {@link #doubt}.
 */
final class SlidingProduct {
  /** K θ after the last update. */
  final double[] values;

  /** For each row, the most that its value can be off. */
  final double[] doubt;

  private final double[][] columns;
  private final SlidingWindow window;
  private final Kernels kernels;
  private final Panel[] panels;
  private final Panel tile;
  private final double[] rowLengths;

  /** For each panel, how far the window has moved since it was summed. */
  private final double[] moved;

  /** For each step from a pass on: the samples that the pass knew, where they will then stand. */
  private final double[][] known;

  private final double[][] sumsOfKnown;
  private int stepsSincePass = Panel.TILE_ROWS;

  /** K, in the forms that the product reads. It never changes, so products may share it. */
  record Factor(double[][] columns, SlidingWindow window, Panel[] panels, double[] rowLengths) {
    /** {@code columns} are those of K, each with so many rows. */
    static Factor of(double[][] columns, int rows, SlidingWindow window, Kernels kernels) {
      Panel[] panels = new Panel[window.size() == 0 ? 0 : Math.ceilDiv(rows, Panel.WIDTH)];
      for (int panel = 0; panel < panels.length; panel++) {
        panels[panel] = new Panel(window.size(), kernels);
        panels[panel].load(columns, window.size(), panel * Panel.WIDTH);
      }
      double[] rowLengths = new double[rows];
      for (int column = 0; column < window.size(); column++) {
        for (int row = 0; row < rows; row++) {
          rowLengths[row] += columns[column][row] * columns[column][row];
        }
      }
      Arrays.setAll(rowLengths, row -> Math.sqrt(rowLengths[row]));
      return new Factor(columns, window, panels, rowLengths);
    }
  }

  SlidingProduct(Factor factor, Kernels kernels) {
    columns = factor.columns();
    window = factor.window();
    panels = factor.panels();
    rowLengths = factor.rowLengths();
    this.kernels = kernels;
    int rows = rowLengths.length;
    values = new double[rows];
    doubt = new double[rows];
    known = new double[Panel.TILE_ROWS][window.size()];
    sumsOfKnown = new double[Panel.TILE_ROWS][rows];
    tile = new Panel(Panel.TILE_ROWS, kernels);
    moved = new double[panels.length];
    Arrays.fill(moved, Double.POSITIVE_INFINITY);
  }

  /**
   * Takes the next θ, and says whether any doubt has changed.
   *
   * @param mayGoStale is asked about a row once that has the doubt that it would be left with
   */
  boolean update(double[] parameters, IntPredicate mayGoStale) {
    stepsSincePass++;
    boolean passes = stepsSincePass >= known.length || !slidAsForeseen(parameters);
    if (passes) {
      pass(parameters, mayGoStale);
    }
    addNewSamples(parameters);
    return passes && panels.length > 0;
  }

  /** Makes a row exact, with the others of its panel. θ is that of the last update. */
  void refresh(int row, double[] parameters) {
    sum(row / Panel.WIDTH);
    addNewSamples(parameters);
  }

  boolean isStale(int row) {
    return doubt[row] != 0;
  }

  private boolean slidAsForeseen(double[] parameters) {
    int length = knownAfter(stepsSincePass);
    return Arrays.equals(parameters, 0, length, known[stepsSincePass], 0, length);
  }

  private void pass(double[] parameters, IntPredicate mayGoStale) {
    double distance = distanceMoved(parameters);
    stepsSincePass = 0;
    for (int step = 0; step < known.length; step++) {
      int length = knownAfter(step);
      System.arraycopy(parameters, window.size() - length, known[step], 0, length);
    }
    for (int panel = 0; panel < panels.length; panel++) {
      moved[panel] += distance;
      boolean stale = true;
      for (int row = panel * Panel.WIDTH; stale && row < endOf(panel); row++) {
        doubt[row] = rowLengths[row] * moved[panel];
        stale = Double.isFinite(doubt[row]) && mayGoStale.test(row);
      }
      if (!stale) {
        sum(panel);
      }
    }
  }

  /** Since the last pass. The samples of its later steps are a part of those, so moved no more. */
  private double distanceMoved(double[] parameters) {
    double squares = 0;
    for (int i = 0; i < window.size(); i++) {
      squares += (parameters[i] - known[0][i]) * (parameters[i] - known[0][i]);
    }
    return Math.sqrt(squares);
  }

  private void sum(int panel) {
    tile.clear();
    tile.addProduct(known, 0, panels[panel], 0, window.size());
    tile.store(sumsOfKnown, known.length, panel * Panel.WIDTH);
    moved[panel] = 0;
    Arrays.fill(doubt, panel * Panel.WIDTH, endOf(panel), 0);
  }

  private void addNewSamples(double[] parameters) {
    System.arraycopy(sumsOfKnown[stepsSincePass], 0, values, 0, values.length);
    kernels.addRows(columns, parameters, knownAfter(stepsSincePass), columns.length, values);
  }

  private int knownAfter(int steps) {
    return Math.max(0, window.size() - steps * window.sampleSize());
  }

  private int endOf(int panel) {
    return Math.min(values.length, (panel + 1) * Panel.WIDTH);
  }
}
