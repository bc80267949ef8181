package org.ecoplatoon.numerics.prediction;

import java.util.Arrays;

/**
 * The futures that a predictor allows, as linear functions of decision variables x and the past
 * window z. D3PC and both forms of DeePC differ only in this, so they share one control problem.
 *
 * <p>Every row holds the coefficients of x, then those of z. Rows are not copied.
 *
 * @param future one row for each channel of each future sample
 * @param ridge the predictor's own cost on ‖x‖²
 * @param penalties rows whose squares the predictor adds to the cost
 * @param equalities rows that must be zero
 */
public record Behaviour(
    WindowShape shape,
    int variables,
    double[][] future,
    double ridge,
    double[][] penalties,
    double[][] equalities) {

  /** The row of a channel; step 0 is the next sample. */
  public double[] future(int step, int channel) {
    return future[step * shape.channels() + channel];
  }

  /** D3PC: x is the sequence of controls, and the outputs are M z + S u. */
  public static Behaviour of(MultiStepModel model, WindowShape shape) {
    int variables = shape.horizon() * shape.controls();
    double[][] future = heldFuture(shape, variables);
    for (int step = 0; step < shape.horizon(); step++) {
      int first = step * shape.channels();
      for (int control = 0; control < shape.controls(); control++) {
        future[first + control][step * shape.controls() + control] = 1;
      }
      for (int output = 0; output < shape.outputs(); output++) {
        double[] row = future[first + shape.inputs() + output];
        int index = step * shape.outputs() + output;
        System.arraycopy(model.fromWindow()[index], 0, row, variables, shape.windowSize());
        double[] fromInputs = model.fromInputs()[index];
        for (int input = 0; input < shape.inputs(); input++) {
          boolean held = shape.isDisturbance(input);
          int target = held ? variables + shape.newest(input) : input;
          for (int column = input; column < fromInputs.length; column += shape.inputs()) {
            row[target] += fromInputs[column];
            target += held ? 0 : shape.controls();
          }
        }
      }
    }
    return new Behaviour(shape, variables, future, 0, new double[0][], new double[0][]);
  }

  /** Future rows with the disturbances held, and all others still zero. */
  static double[][] heldFuture(WindowShape shape, int variables) {
    double[][] future =
        new double[shape.horizon() * shape.channels()][variables + shape.windowSize()];
    for (int row = 0; row < future.length; row++) {
      int channel = row % shape.channels();
      if (shape.isDisturbance(channel)) {
        future[row][variables + shape.newest(channel)] = 1;
      }
    }
    return future;
  }

  /**
   * As {@link #of}, with disturbances that need not stay as they are. After z, each row has the
   * coefficients of their departures from their newest values, step by step.
   */
  public static Behaviour withPreview(MultiStepModel model, WindowShape shape) {
    Behaviour held = of(model, shape);
    int first = held.variables() + shape.windowSize();
    double[][] future = held.future();
    Arrays.setAll(
        future, row -> Arrays.copyOf(future[row], first + shape.horizon() * shape.disturbances()));
    for (int step = 0; step < shape.horizon(); step++) {
      for (int disturbance = 0; disturbance < shape.disturbances(); disturbance++) {
        int column = first + step * shape.disturbances() + disturbance;
        int input = shape.controls() + disturbance;
        held.future(step, input)[column] = 1;
        for (int row = 0; row < model.fromInputs().length; row++) {
          held.future(row / shape.outputs(), shape.inputs() + row % shape.outputs())[column] =
              model.fromInputs()[row][step * shape.inputs() + input];
        }
      }
    }
    return held;
  }
}
