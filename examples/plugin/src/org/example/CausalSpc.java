package org.example;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.ecodriving.Channels;
import org.ecoplatoon.ecodriving.EcoDrivingMethod;
import org.ecoplatoon.numerics.linear.Cholesky;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.numerics.prediction.Behaviour;
import org.ecoplatoon.numerics.prediction.MultiStepModel;
import org.ecoplatoon.numerics.prediction.Recording;
import org.ecoplatoon.numerics.prediction.WindowShape;

/** Subspace predictive control in which no output depends on a later input. */
public final class CausalSpc extends EcoDrivingMethod {
  private static final NumberParameter RIDGE =
      new NumberParameter("ridge", "", 1e-3, 1e-6, 1e6, "Regularises the regressions.");

  @Override
  protected List<Parameter> predictorParameters() {
    return Parameters.of(RIDGE.labelled("Ridge weight").advanced(), Preview.USE);
  }

  @Override
  protected Behaviour learn(Settings settings, Recording data, Channels channels, double timeStep) {
    return channels.behaviourOf(fit(data, channels.shape(), settings.get(RIDGE)));
  }

  /** Regresses each step's outputs on the past window and on the inputs up to that step. */
  static MultiStepModel fit(Recording data, WindowShape shape, double ridge) {
    double[][] gram = data.gram(shape.past() + shape.horizon());
    IntStream.range(0, gram.length).forEach(i -> gram[i][i] += ridge);
    int window = shape.windowSize();
    int rows = shape.horizon() * shape.outputs();
    double[][] fromWindow = new double[rows][window];
    double[][] fromInputs = new double[rows][shape.horizon() * shape.inputs()];
    for (int step = 0; step < shape.horizon(); step++) {
      int end = window + (step + 1) * shape.channels();
      int[] given =
          IntStream.range(0, end)
              .filter(row -> row < window || row % shape.channels() < shape.inputs())
              .toArray();
      int[] predicted = IntStream.range(end - shape.outputs(), end).toArray();
      double[][] gains =
          Matrices.transpose(
              Cholesky.factorise(Matrices.select(gram, given, given))
                  .orElseThrow(() -> new ArithmeticException("the ridge is too small"))
                  .solve(Matrices.select(gram, given, predicted)));
      for (int output = 0; output < shape.outputs(); output++) {
        int row = step * shape.outputs() + output;
        System.arraycopy(gains[output], 0, fromWindow[row], 0, window);
        System.arraycopy(gains[output], window, fromInputs[row], 0, given.length - window);
      }
    }
    return new MultiStepModel(fromWindow, fromInputs);
  }
}
