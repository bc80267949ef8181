package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * A recorded trajectory and its block Hankel matrices.
 *
 * @param samples one row for each instant; not copied
 * @param inputs how many leading channels are inputs; the rest are outputs
 */
public record Recording(double[][] samples, int inputs) {
  public int length() {
    return samples.length;
  }

  public int channels() {
    return Matrices.columns(samples);
  }

  public int outputs() {
    return channels() - inputs;
  }

  /** The same recording without its outputs. */
  public Recording inputsOnly() {
    return new Recording(Matrices.block(samples, 0, length(), 0, inputs), inputs);
  }

  /** The Hankel matrix H whose column j is the window of {@code depth} samples from j on. */
  public double[][] hankel(int depth) {
    int channels = channels();
    double[][] hankel = new double[depth * channels][windows(depth)];
    for (int row = 0; row < hankel.length; row++) {
      int lag = row / channels;
      int channel = row % channels;
      Arrays.setAll(hankel[row], column -> samples[column + lag][channel]);
    }
    return hankel;
  }

  /**
   * H Hᵀ without forming H. Each entry is the one a sample up and to the left, with one product
   * dropped and one added, so only the first block row costs time that grows with the length.
   */
  public double[][] gram(int depth) {
    int channels = channels();
    int size = depth * channels;
    int windows = windows(depth);
    double[] flat = Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray();
    double[][] gram = new double[size][size];
    addFirstBlockRow(flat, windows, gram);
    int end = windows * channels;
    for (int row = 0; row < size; row++) {
      for (int column = row; column < size; column++) {
        if (row >= channels) {
          int up = row - channels;
          int left = column - channels;
          gram[row][column] =
              gram[up][left] + (flat[end + up] * flat[end + left] - flat[up] * flat[left]);
        }
        gram[column][row] = gram[row][column];
      }
    }
    return gram;
  }

  private void addFirstBlockRow(double[] flat, int windows, double[][] gram) {
    int channels = channels();
    int batch = 8;
    double[][] columns = new double[batch][gram.length];
    double[] weights = new double[batch];
    for (int first = 0; first < windows; first += batch) {
      int count = Math.min(batch, windows - first);
      for (int k = 0; k < count; k++) {
        System.arraycopy(flat, (first + k) * channels, columns[k], 0, gram.length);
      }
      for (int channel = 0; channel < channels; channel++) {
        for (int k = 0; k < count; k++) {
          weights[k] = columns[k][channel];
        }
        Kernels.best().addRows(columns, weights, 0, count, gram[channel]);
      }
    }
  }

  /** The number of columns of the Hankel matrix. */
  public int windows(int depth) {
    if (depth < 1 || depth > length()) {
      throw new IllegalArgumentException("no window of " + depth + " in " + length() + " samples");
    }
    return length() - depth + 1;
  }
}
