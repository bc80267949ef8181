package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.ecoplatoon.numerics.linear.Matrices;

/** A random stable system: x' = A x + B u, with y = C x' recorded beside u. */
final class LinearSystem {
  private final Random random;
  private final double[][] dynamics;
  private final double[][] gain;
  private final double[][] sensor;
  private final int inputs;

  LinearSystem(long seed, int states, int inputs, int outputs) {
    random = new Random(seed);
    this.inputs = inputs;
    dynamics = matrix(states, states, 0.95 / states);
    gain = matrix(states, inputs, 1);
    sensor = matrix(outputs, states, 1);
  }

  private double[][] matrix(int rows, int columns, double size) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, row -> random.doubles(columns, -size, size).toArray());
    return matrix;
  }

  /** From a new random state, under new random inputs. */
  Recording record(int length, double noise) {
    double[] state = matrix(1, dynamics.length, 1)[0];
    double[][] samples = new double[length][];
    for (int k = 0; k < length; k++) {
      double[] input = matrix(1, inputs, 1)[0];
      double[] free = Matrices.multiply(dynamics, state);
      double[] forced = Matrices.multiply(gain, input);
      Arrays.setAll(state, i -> free[i] + forced[i]);
      DoubleStream outputs =
          Arrays.stream(Matrices.multiply(sensor, state))
              .map(y -> y + noise * random.nextGaussian());
      samples[k] = DoubleStream.concat(Arrays.stream(input), outputs).toArray();
    }
    return new Recording(samples, inputs);
  }

  /** Channels [left, right) of samples [from, to), in one vector. */
  static double[] stack(Recording data, int from, int to, int left, int right) {
    return Arrays.stream(Matrices.block(data.samples(), from, to, left, right))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
