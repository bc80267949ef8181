package org.ecoplatoon.numerics.qp;

/** The rows held at a bound, with their multipliers and the factors of their block of G. */
final class WorkingSet {
  final int[] rows;

  /** +1 at the upper bound, -1 at the lower: the sign that the multiplier must keep. */
  final double[] sides;

  final double[] bounds;

  /** Their rows of G. */
  final double[][] coupling;

  final double[] multipliers;
  final UpdatedLdl factors;

  int size;

  /** How many leading positions have stayed as they were when the solver last set this. */
  int unchanged;

  private final DualProblem dual;
  private final double[] newRow;

  WorkingSet(DualProblem dual) {
    this.dual = dual;
    rows = new int[dual.rows];
    sides = new double[dual.rows];
    bounds = new double[dual.rows];
    coupling = new double[dual.rows][];
    multipliers = new double[dual.rows];
    factors = new UpdatedLdl(dual.rows);
    newRow = new double[dual.rows];
  }

  void clear() {
    size = 0;
    unchanged = 0;
    factors.clear();
  }

  /** An equality's multiplier may take either sign. */
  boolean isEquality(int position) {
    return dual.lower[rows[position]] == dual.upper[rows[position]];
  }

  void add(int row, double side) {
    double[] entries = dual.coupling[row];
    for (int position = 0; position < size; position++) {
      newRow[position] = entries[rows[position]];
    }
    newRow[size] = entries[row] + dual.compliance[row];
    factors.append(newRow);
    rows[size] = row;
    sides[size] = side;
    bounds[size] = side > 0 ? dual.upper[row] : dual.lower[row];
    coupling[size] = entries;
    multipliers[size] = 0;
    size++;
  }

  void remove(int position) {

    factors.remove(position);
    size--;
    unchanged = Math.min(unchanged, position);
    for (int later = position; later < size; later++) {
      rows[later] = rows[later + 1];
      sides[later] = sides[later + 1];
      bounds[later] = bounds[later + 1];
      coupling[later] = coupling[later + 1];
      multipliers[later] = multipliers[later + 1];
    }
  }
}
