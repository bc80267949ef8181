package org.ecoplatoon.numerics.linear;

import static org.ecoplatoon.numerics.linear.Panel.TILE_ROWS;
import static org.ecoplatoon.numerics.linear.Panel.WIDTH;

/** The product of two matrices. Causality makes half of most factors zero, which it skips. */
final class PanelProduct {
  /** Terms of a sum that are skipped or taken together. */
  private static final int RUN = 16;

  private PanelProduct() {}

  static double[][] of(double[][] left, double[][] right) {
    int terms = right.length;
    double[][] product = new double[left.length][Matrices.columns(right)];
    boolean[][] usedByTile = usedRuns(left, terms);
    boolean[] usedByPanel = new boolean[Math.ceilDiv(terms, RUN)];
    var panel = new Panel(terms, Kernels.best());
    var sums = new Panel(left.length, Kernels.best());
    for (int column = 0; column < Matrices.columns(right); column += WIDTH) {
      panel.load(right, terms, column);
      for (int run = 0; run < usedByPanel.length; run++) {
        usedByPanel[run] = !panel.isZero(run * RUN, Math.min((run + 1) * RUN, terms));
      }
      sums.clear();
      for (int tile = 0; tile < usedByTile.length; tile++) {
        int first = 0;
        for (int run = 0; run <= usedByPanel.length; run++) {
          if (run == usedByPanel.length || !(usedByPanel[run] && usedByTile[tile][run])) {
            sums.addProduct(left, tile * TILE_ROWS, panel, first * RUN, Math.min(run * RUN, terms));
            first = run + 1;
          }
        }
      }
      sums.store(product, left.length, column);
    }
    return product;
  }

  /** For each tile's rows, and each run of their columns. */
  private static boolean[][] usedRuns(double[][] matrix, int terms) {
    boolean[][] used =
        new boolean[Math.ceilDiv(matrix.length, TILE_ROWS)][Math.ceilDiv(terms, RUN)];
    for (int row = 0; row < matrix.length; row++) {
      boolean[] ofTile = used[row / TILE_ROWS];
      for (int run = 0; run < ofTile.length; run++) {
        ofTile[run] =
            ofTile[run]
                || !Matrices.isZero(matrix[row], run * RUN, Math.min((run + 1) * RUN, terms));
      }
    }
    return used;
  }
}
