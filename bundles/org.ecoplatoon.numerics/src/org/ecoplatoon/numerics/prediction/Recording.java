package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.numerics.linear.Panel;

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
    double[] flat = new double[length() * channels];
    for (int sample = 0; sample < length(); sample++) {
      System.arraycopy(samples[sample], 0, flat, sample * channels, channels);
    }
    double[][] gram = new double[size][size];
    sumFirstBlockRow(flat, windows, gram);
    for (int row = channels; row < size; row++) {
      for (int column = 0; column < channels; column++) {
        gram[row][column] = gram[column][row];
      }
      slide(gram[row - channels], gram[row], flat, row - channels, windows * channels);
    }
    return gram;
  }

  /** {@code flat} has the dropped samples from 0 on, and the added ones from {@code end} on. */
  private void slide(double[] above, double[] row, double[] flat, int up, int end) {
    int channels = channels();
    double added = flat[end + up];
    double dropped = flat[up];
    for (int left = 0; left < row.length - channels; left++) {
      row[left + channels] = above[left] + (added * flat[end + left] - dropped * flat[left]);
    }
  }

  private void sumFirstBlockRow(double[] flat, int windows, double[][] gram) {
    int channels = channels();
    double[][] series = Matrices.transpose(samples);
    var shifted = new Panel(windows, Kernels.best());
    var sums = new Panel(channels, Kernels.best());
    for (int column = 0; column < gram.length; column += Panel.WIDTH) {
      for (int window = 0; window < windows; window++) {
        shifted.loadRow(window, flat, window * channels + column);
      }
      sums.clear();
      for (int top = 0; top < channels; top += Panel.TILE_ROWS) {
        sums.addProduct(series, top, shifted, 0, windows);
      }
      sums.store(gram, channels, column);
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
