package org.ecoplatoon.numerics.prediction;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Cholesky;

/** Persistency of excitation: the inputs' Hankel matrix has full row rank. */
public final class Excitation {
  /** A row counts if the rows above it leave at least this share of its norm unexplained. */
  private static final double LEAST_NEW_SHARE = 1e-5;

  private Excitation() {}

  /** The shortest recording whose Hankel matrix of this depth has as many columns as rows. */
  public static int requiredLength(int inputs, int order) {
    return (inputs + 1) * order - 1;
  }

  public static boolean isPersistent(Recording recording, int order) {
    if (recording.length() < requiredLength(recording.inputs(), order)) {
      return false;
    }
    double[][] gram = recording.inputsOnly().gram(order);
    Optional<Cholesky> factor = Cholesky.factorise(gram);
    if (factor.isEmpty()) {
      return false;
    }
    double[][] lower = factor.get().lower();
    return IntStream.range(0, gram.length)
        .allMatch(row -> lower[row][row] > LEAST_NEW_SHARE * Math.sqrt(gram[row][row]));
  }
}
