package org.ecoplatoon.numerics.qp;

/** The rows held at a bound, with their multipliers and the factors of their block of G. */
final class WorkingSet {
  final int[] rows;

  /** +1 at the upper bound, -1 at the lower: the sign that the multiplier must keep. */
  final double[] sides;

  final double[] multipliers;
  final UpdatedLdl factors;

  /** The bounds to search for violations; a row in the set has none. */
  final double[] searchLower;

  final double[] searchUpper;
  int size;

  /** How many leading positions have stayed as they were when the solver last set this. */
  int unchanged;

  private final DualProblem dual;
  private final double[] doubt;
  private final double[] newRow;

  /** The search narrows each row's bounds by its {@code doubt}. That array is not copied. */
  WorkingSet(DualProblem dual, double[] doubt) {
    this.dual = dual;
    this.doubt = doubt;
    rows = new int[dual.rows];
    sides = new double[dual.rows];
    multipliers = new double[dual.rows];
    factors = new UpdatedLdl(dual.rows);
    searchLower = new double[dual.rows];
    searchUpper = new double[dual.rows];
    newRow = new double[dual.rows];
    clear();
  }

  void clear() {
    size = 0;
    unchanged = 0;
    factors.clear();
    updateSearch();
  }

  /** Called when a doubt has changed. */
  void updateSearch() {
    for (int row = 0; row < dual.rows; row++) {
      watch(row);
    }
    for (int position = 0; position < size; position++) {
      ignore(rows[position]);
    }
  }

  /** Also true of a row without any bound. */
  boolean contains(int row) {
    return searchLower[row] == Double.NEGATIVE_INFINITY
        && searchUpper[row] == Double.POSITIVE_INFINITY;
  }

  double bound(int position) {
    return sides[position] > 0 ? dual.upper[rows[position]] : dual.lower[rows[position]];
  }

  /** An equality's multiplier may take either sign. */
  boolean isEquality(int position) {
    return dual.lower[rows[position]] == dual.upper[rows[position]];
  }

  void add(int row, double side) {
    double[] coupling = dual.coupling[row];
    for (int position = 0; position < size; position++) {
      newRow[position] = coupling[rows[position]];
    }
    newRow[size] = coupling[row] + dual.compliance[row];
    factors.append(newRow);
    rows[size] = row;
    sides[size] = side;
    multipliers[size] = 0;
    size++;
    ignore(row);
  }

  private void ignore(int row) {
    searchLower[row] = Double.NEGATIVE_INFINITY;
    searchUpper[row] = Double.POSITIVE_INFINITY;
  }

  void remove(int position) {
    watch(rows[position]);
    factors.remove(position);
    size--;
    unchanged = Math.min(unchanged, position);
    System.arraycopy(rows, position + 1, rows, position, size - position);
    System.arraycopy(sides, position + 1, sides, position, size - position);
    System.arraycopy(multipliers, position + 1, multipliers, position, size - position);
  }

  private void watch(int row) {
    searchLower[row] = dual.lower[row] - dual.tolerance[row] + doubt[row];
    searchUpper[row] = dual.upper[row] + dual.tolerance[row] - doubt[row];
  }
}
