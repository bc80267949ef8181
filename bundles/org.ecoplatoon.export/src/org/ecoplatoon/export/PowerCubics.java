package org.ecoplatoon.export;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The power at a steady speed, as cubics that C can evaluate. One gives any built-in energy model
 * exactly. A plug-in's may need many, and is then only approximated.
 *
 * @param pieces from speed 0 on; each has the factors of 1, x, x² and x³, where x is the speed
 *     beyond its start. The last goes on for ever
 * @param width of a piece, in m/s
 * @param error the largest that was found, in kW
 */
record PowerCubics(double[][] pieces, double width, double error) {
  /** In m/s. */
  static final double TOP_SPEED = 75;

  private static final int MANY_PIECES = 300;
  private static final int PROBES = 6001;

  /** In kW. Less is rounding. */
  private static final double EXACT = 1e-10;

  /** {@code power} gives kW for m/s. */
  static PowerCubics of(DoubleUnaryOperator power) {
    PowerCubics one = fit(power, 1);
    return one.isExact() ? one : fit(power, MANY_PIECES);
  }

  private static PowerCubics fit(DoubleUnaryOperator power, int count) {
    double width = TOP_SPEED / count;
    double[][] pieces =
        IntStream.range(0, count)
            .mapToObj(piece -> through(power, piece * width, width / 3))
            .toArray(double[][]::new);
    var fitted = new PowerCubics(pieces, width, 0);
    double error =
        IntStream.rangeClosed(0, PROBES)
            .mapToDouble(probe -> TOP_SPEED * probe / PROBES)
            .map(speed -> Math.abs(fitted.at(speed) - power.applyAsDouble(speed)))
            .max()
            .orElseThrow();
    return new PowerCubics(pieces, width, error);
  }

  /** Newton's forward differences of four evenly spaced values. */
  private static double[] through(DoubleUnaryOperator power, double start, double spacing) {
    double[] values =
        IntStream.range(0, 4).mapToDouble(i -> power.applyAsDouble(start + i * spacing)).toArray();
    double first = values[1] - values[0];
    double second = values[2] - 2 * values[1] + values[0];
    double third = values[3] - 3 * values[2] + 3 * values[1] - values[0];
    return new double[] {
      values[0],
      (first - second / 2 + third / 3) / spacing,
      (second - third) / (2 * spacing * spacing),
      third / (6 * spacing * spacing * spacing)
    };
  }

  double at(double speed) {
    int piece = (int) Math.min(speed / width, pieces.length - 1);
    double beyond = speed - piece * width;
    double[] cubic = pieces[piece];
    return cubic[0] + beyond * (cubic[1] + beyond * (cubic[2] + beyond * cubic[3]));
  }

  boolean isExact() {
    return error <= EXACT;
  }
}
