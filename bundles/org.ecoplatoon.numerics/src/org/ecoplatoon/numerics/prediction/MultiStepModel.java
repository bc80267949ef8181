package org.ecoplatoon.numerics.prediction;

import org.ecoplatoon.numerics.linear.Matrices;

/**
 * A predictor y = M z + S u over a horizon.
 *
 * @param fromWindow M
 * @param fromInputs S; of a recursive model, block lower triangular and Toeplitz
 */
public record MultiStepModel(double[][] fromWindow, double[][] fromInputs) {

  /**
   * Builds M_i = M_z A_p^(i-1) and S_ij = M_z A_p^(i-j-1) B_p. A_p only shifts the window and
   * appends the prediction, so it is applied without being formed.
   */
  public static MultiStepModel of(OneStepModel model, int horizon) {
    int inputs = model.inputs();
    int outputs = model.outputs();
    int window = Matrices.columns(model.fromWindow());
    int newest = window - inputs - outputs;
    double[][] fromWindow = new double[horizon * outputs][];
    double[][] fromInputs = new double[horizon * outputs][horizon * inputs];

    double[][] windowBlock = model.fromWindow();
    double[][] inputBlock = model.fromInput();
    for (int step = 0; step < horizon; step++) {
      System.arraycopy(windowBlock, 0, fromWindow, step * outputs, outputs);
      fillDiagonal(fromInputs, inputBlock, step, horizon);

      double[][] onNewestOutput = Matrices.block(windowBlock, 0, outputs, newest + inputs, window);
      double[][] nextBlock = Matrices.multiply(onNewestOutput, model.fromWindow());
      inputBlock = Matrices.multiply(onNewestOutput, model.fromInput());
      for (int row = 0; row < outputs; row++) {
        for (int column = 0; column < newest; column++) {
          nextBlock[row][column + inputs + outputs] += windowBlock[row][column];
        }
        for (int input = 0; input < inputs; input++) {
          inputBlock[row][input] += windowBlock[row][newest + input];
        }
      }
      windowBlock = nextBlock;
    }
    return new MultiStepModel(fromWindow, fromInputs);
  }

  private static void fillDiagonal(double[][] matrix, double[][] block, int lag, int blocks) {
    int width = Matrices.columns(block);
    for (int step = lag; step < blocks; step++) {
      for (int row = 0; row < block.length; row++) {
        System.arraycopy(
            block[row], 0, matrix[step * block.length + row], (step - lag) * width, width);
      }
    }
  }
}
