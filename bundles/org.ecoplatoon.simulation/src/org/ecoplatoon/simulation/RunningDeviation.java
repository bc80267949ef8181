package org.ecoplatoon.simulation;

/** Mean and standard deviation by Welford's method. Both are NaN without a value. */
final class RunningDeviation {
  private long count;
  private double mean;
  private double squares;

  void add(double value) {
    double offset = value - mean;
    mean += offset / ++count;
    squares += offset * (value - mean);
  }

  double mean() {
    return count > 0 ? mean : Double.NaN;
  }

  double deviation() {
    return Math.sqrt(squares / count);
  }
}
