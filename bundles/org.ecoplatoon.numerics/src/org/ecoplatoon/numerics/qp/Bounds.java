package org.ecoplatoon.numerics.qp;

/**
 * The range of one constraint row; either end may be infinite.
 *
 * @param penalty leaving the range by d costs ½ penalty d²; infinite for a hard constraint
 */
public record Bounds(double lower, double upper, double penalty) {
  public Bounds {
    if (!(lower <= upper && penalty > 0)) {
      throw new IllegalArgumentException("bounds need lower <= upper and a positive penalty");
    }
  }

  public static Bounds hard(double lower, double upper) {
    return new Bounds(lower, upper, Double.POSITIVE_INFINITY);
  }

  public boolean isSoft() {
    return Double.isFinite(penalty);
  }
}
