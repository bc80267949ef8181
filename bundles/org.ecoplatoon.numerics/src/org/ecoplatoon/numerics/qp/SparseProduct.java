package org.ecoplatoon.numerics.qp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Kernels;

/**
 * The product K θ, where many parameters are only the bound of one row and so move no other. The
 * terms keep their order, so the bits are those of the plain product. Solvers may share it.
 */
final class SparseProduct {
  private final double[][] columns;

  /** The parameters that move a single row, ascending, with that row and their factor. */
  private final int[] lone;

  private final int[] rows;
  private final double[] factors;

  SparseProduct(double[][] columns) {
    this.columns = columns;
    lone =
        IntStream.range(0, columns.length).filter(each -> onlyRowOf(columns[each]) >= 0).toArray();
    rows = Arrays.stream(lone).map(each -> onlyRowOf(columns[each])).toArray();
    factors = new double[lone.length];
    Arrays.setAll(factors, i -> columns[lone[i]][rows[i]]);
  }

  /** Or -1. */
  private static int onlyRowOf(double[] column) {
    int found = -1;
    for (int row = 0; row < column.length; row++) {
      if (column[row] != 0) {
        if (found >= 0) {
          return -1;
        }
        found = row;
      }
    }
    return found;
  }

  void multiply(double[] parameters, double[] product, Kernels kernels) {
    Arrays.fill(product, 0);
    int done = 0;
    for (int i = 0; i < lone.length; i++) {
      if (done < lone[i]) {
        kernels.addRows(columns, parameters, done, lone[i], product);
      }
      product[rows[i]] += factors[i] * parameters[lone[i]];
      done = lone[i] + 1;
    }
    kernels.addRows(columns, parameters, done, columns.length, product);
  }
}
