package org.ecoplatoon.ecodriving;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.numerics.prediction.WindowShape;

/**
 * The heap that one run takes, from the sizes of the matrices that its set-up holds at one time.
 * Sizes are doubles, since their products overflow.
 *
 * @param depth of the Hankel matrix that the predictor is learnt from
 * @param variables of the QP
 * @param penalised whether the cost has a row for each variable
 * @param pseudoInverse whether learning takes an eigendecomposition, not a Cholesky factor
 */
record MemoryNeed(
    Channels channels,
    int depth,
    int samples,
    double variables,
    boolean penalised,
    boolean pseudoInverse) {
  private static final double GIGABYTE = 1 << 30;

  /** The collector cannot use every byte, and the heap holds the program too. */
  private static final double HEADROOM = 1.25;

  /** Errs on the large side. */
  long bytes() {
    WindowShape shape = channels.shape();
    double data = 4.0 * samples * (shape.channels() + 10);
    // A Gram matrix and its Cholesky factor.
    double excitation = 2 * square((double) shape.inputs() * TrainingData.order(channels, depth));
    double learning = (pseudoInverse ? 8 : 5) * square((double) depth * shape.channels());
    return (long) (Double.BYTES * (data + Math.max(excitation, Math.max(learning, problem()))));
  }

  private double problem() {
    WindowShape shape = channels.shape();
    double window = shape.windowSize();
    double width = variables + window;
    // DeePC over g has a row for each entry of its window, and builds a solver beside the last one.
    boolean overG = variables > (double) shape.horizon() * shape.channels();
    double knownRows = overG ? window + shape.horizon() : 0;
    double future =
        (double) shape.horizon() * shape.channels() + knownRows + (penalised ? variables : 0);
    double constraints = 3.0 * shape.horizon() * shape.controls() + knownRows;
    double builder =
        future * (width + 2 * variables) + constraints * width + variables * (width + window);
    double solver =
        variables * (3 * variables + window)
            + constraints * (2 * variables + 2 * constraints + 2.5 * window);
    return (future + variables + constraints) * width
        + Math.max(builder, overG ? 2 * solver : solver);
  }

  /**
   * Refuses windows that are each in range, but cannot be held for this platoon. It counts only two
   * matrices that every predictor needs, so it refuses nothing that would fit.
   *
   * @throws SetupException if they alone exceed the heap
   */
  void requireRoom() {
    WindowShape shape = channels.shape();
    double perSample = shape.controls() + shape.outputs();
    double columns = (double) shape.horizon() * shape.controls() + shape.past() * perSample;
    double least = Double.BYTES * columns * (shape.horizon() * perSample + columns);
    double heap = Runtime.getRuntime().maxMemory();
    if (least > heap) {
      double enough = Math.max(least, bytes());
      throw new SetupException(
          "horizon "
              + shape.horizon()
              + " and past "
              + shape.past()
              + " need about "
              + gigabytes(enough)
              + " for "
              + channels.layout().followers()
              + " followers, but the limit is the heap of "
              + gigabytes(heap)
              + ". Shorten them, or start EcoPlatoon with JAVA_OPTS=-Xmx"
              + (long) Math.ceil(HEADROOM * enough / GIGABYTE)
              + "g.");
    }
  }

  private static double square(double size) {
    return size * size;
  }

  private static String gigabytes(double bytes) {
    return Decimals.format(bytes / GIGABYTE, 1) + " GB";
  }
}
