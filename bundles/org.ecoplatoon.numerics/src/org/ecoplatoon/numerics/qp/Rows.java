package org.ecoplatoon.numerics.qp;

/** The values K θ - G λ of a {@link DualProblem}'s rows, and the search for a violated one. */
abstract sealed class Rows permits AllRows, NearRows {
  final DualProblem dual;

  /** θ. */
  final double[] parameters;

  /** K θ, at least for the rows of the working set. */
  final double[] unconstrained;

  /** As of the last search. It leaves NaN for the rows of the working set, to pass over them. */
  final double[] values;

  /** Theirs, by position. */
  final double[] activeValues;

  /** -λ, by position. */
  final double[] weights;

  Rows(DualProblem dual) {
    this.dual = dual;
    parameters = new double[dual.parameters];
    unconstrained = new double[dual.paddedRows];
    values = new double[dual.paddedRows];
    activeValues = new double[dual.rows];

    weights = new double[dual.rows];
  }

  /** Takes the next θ. False if it is not finite. */
  abstract boolean update(double[] next, WorkingSet active);

  /** Computes the {@link #values} from the {@link #weights}. */
  abstract void evaluate(WorkingSet active);

  abstract int search();

  /** The first row outside the working set that lies farthest beyond its tolerance, or -1. */
  final int mostViolated(WorkingSet active) {
    for (int position = 0; position < active.size; position++) {

      weights[position] = -active.multipliers[position];
    }
    evaluate(active);
    for (int position = 0; position < active.size; position++) {
      activeValues[position] = values[active.rows[position]];
      values[active.rows[position]] = Double.NaN;
    }
    return search();
  }

  /** As of the last search. */
  double value(int row, WorkingSet active) {
    for (int position = 0; Double.isNaN(values[row]) && position < active.size; position++) {
      if (active.rows[position] == row) {
        return activeValues[position];
      }
    }
    return values[row];
  }

  /** The working set has changed since the last search. */
  void forget() {}
}
