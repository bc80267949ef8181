package org.ecoplatoon.control.predictive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.numerics.prediction.Behaviour;

/** Turns a solution back into the speeds and gaps that the predictor expects of it. */
record Forecaster(Signals signals, Equilibrium equilibrium, Behaviour behaviour) {
  /** {@code parameters} are those of {@link QpParameters} that the solution was found for. */
  Prediction predict(double[] solution, double[] parameters) {
    double[] point = Arrays.copyOf(solution, solution.length + signals.known());
    System.arraycopy(parameters, 0, point, solution.length, signals.known());
    double referenceSpeed = parameters[signals.known() + QpParameters.REFERENCE_SPEED];
    for (int i = 0; i < signals.shape().windowSize(); i++) {
      point[solution.length + i] -= equilibrium.at(i % signals.shape().channels(), referenceSpeed);
    }
    int followers = signals.layout().followers();
    double[][] speeds = new double[followers][];
    double[][] gaps = new double[followers][];
    Arrays.setAll(speeds, follower -> future(signals.speed(follower), point, referenceSpeed));
    Arrays.setAll(gaps, follower -> future(signals.gap(follower), point, referenceSpeed));
    return new Prediction(speeds, gaps);
  }

  private double[] future(int channel, double[] point, double referenceSpeed) {
    double steady = equilibrium.at(channel, referenceSpeed);
    return IntStream.range(0, signals.shape().horizon())
        .mapToDouble(
            step -> steady + Matrices.dot(behaviour.future(step, channel), point, point.length))
        .toArray();
  }
}
